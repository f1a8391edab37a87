//! Running text with formulas in it.

use std::io::{self, Write};

use super::format::Format;
use super::latex;
use crate::notation::ascii;

const TEXT_WIDTH: usize = 80;
/// A space at which no line ends.
const TIE: &str = "\u{a0}";
const SHORT_FORMULA: usize = 30;

/// Writes paragraphs, in which formulas stand between dollar signs, as text or LaTeX.
pub struct Pen<'a> {
    pub out: &'a mut dyn Write,
    pub format: Format,
}

impl Pen<'_> {
    pub fn paragraph(&mut self, lead: &str, sentences: &str) -> io::Result<()> {
        match self.format {
            Format::Latex => writeln!(
                self.out,
                "\\medskip\\noindent{{\\raggedright\\textbf{{{}}} {}\\par}}",
                latex::prose(lead),
                latex::prose(sentences)
            ),
            _ => self.wrapped(format!("{lead} {sentences}").trim(), ""),
        }
    }

    /// A line that goes on with the paragraph before it.
    pub fn line(&mut self, is_indented: bool, sentences: &str) -> io::Result<()> {
        let indent = if is_indented { "\\leftskip=3em\\parindent=-1.5em " } else { "\\noindent " };
        match self.format {
            Format::Latex => {
                writeln!(self.out, "{{\\raggedright{indent}{}\\par}}", latex::prose(sentences))
            }
            _ => self.wrapped(sentences, if is_indented { "    " } else { "" }),
        }
    }

    /// A line to be typed, which may hold a user's text.
    pub fn command(&mut self, command: &str) -> io::Result<()> {
        match self.format {
            Format::Latex => {
                let source = latex::text(command).source.replace('\'', "\\textquotesingle{}");
                writeln!(
                    self.out,
                    "{{\\raggedright\\leftskip=1.5em\\noindent\\texttt{{{source}}}\\par}}"
                )
            }
            _ => writeln!(self.out, "    {command}"),
        }
    }

    fn wrapped(&mut self, sentences: &str, indent: &str) -> io::Result<()> {
        let further = indent.repeat(2);
        let options = textwrap::Options::new(TEXT_WIDTH)
            .initial_indent(indent)
            .subsequent_indent(&further)
            .break_words(false);
        let options = options.word_splitter(textwrap::WordSplitter::NoHyphenation);
        let text = ascii::spell(&with_short_formulas_tied(sentences));
        writeln!(self.out, "{}", textwrap::fill(&text, options).replace(TIE, " "))
    }

    pub fn section(&mut self, lead: &str, sentences: &str) -> io::Result<()> {
        writeln!(self.out)?;
        self.paragraph(lead, sentences)
    }
}

fn with_short_formulas_tied(sentences: &str) -> String {
    let tied = |(place, part): (usize, &str)| {
        let is_short_formula = place % 2 == 1 && part.chars().count() <= SHORT_FORMULA;
        if is_short_formula { part.replace(' ', TIE) } else { part.into() }
    };
    sentences.split('$').enumerate().map(tied).collect()
}
