//! LaTeX that needs no package.

use std::io::{self, Write};

use super::{NumberList, PrintArea, ProseKind, TablePart, Typeset, Typesetter, tabular, typeset};
use crate::algorithm::Answer;
use crate::notation::unit::Unit;
use crate::write::cell::{Cell, amount};

pub struct Latex;

/// A comment on the first character among `cells` that pdflatex cannot set.
fn note_lacking<'a>(
    out: &mut dyn Write,
    cells: impl IntoIterator<Item = &'a Typeset>,
) -> io::Result<()> {
    let lacking = cells.into_iter().find_map(|cell| cell.lacking);
    lacking.map_or(Ok(()), |lacking| writeln!(out, "% {}.", typeset::note(lacking)))
}

impl Typesetter for Latex {
    fn cell(&self, cell: &Cell<'_>, unit: Option<&Unit>) -> Typeset {
        let spelled = cell.spelled(unit);
        if cell.is_words(unit) { typeset::text(&spelled) } else { typeset::formula(&spelled) }
    }

    fn is_full(&self, part: &TablePart) -> bool {
        part.rows.len() == part.room.lines
    }

    fn is_read_at_once(&self) -> bool {
        false
    }

    fn table(&self, out: &mut dyn Write, part: &mut TablePart) -> io::Result<()> {
        if !part.is_first {
            writeln!(out)?;
        }
        tabular::write(out, &part.headings, &part.rows, part.room)?;
        note_lacking(out, part.rows.iter().flatten())
    }

    fn facts(&self, out: &mut dyn Write, facts: &[[Typeset; 2]]) -> io::Result<()> {
        let pairs = Vec::from_iter(facts.iter().map(<[Typeset; 2]>::each_ref));
        tabular::write_pairs(out, &pairs, PrintArea::FRAME)?;
        note_lacking(out, facts.iter().flatten())
    }

    fn numbers(&self, out: &mut dyn Write, mut numbers: NumberList<'_>) -> io::Result<()> {
        let room = numbers.room;
        let widest = self.cell(&amount(numbers.largest.clone()), numbers.unit.as_ref());
        let across = tabular::numbers_across(&widest, room);
        loop {
            let lines = (0..room.lines).map(|_| numbers.next_line(across, self));
            let mut lines = lines.collect::<Answer<Vec<_>>>()?;
            lines.retain(|line| !line.is_empty());
            if lines.is_empty() {
                return Ok(());
            }
            write!(out, "\n\\smallskip")?;
            tabular::write_numbers(out, &typeset::text(&numbers.title), &lines, room)?;
        }
    }

    fn sentence(&self, out: &mut dyn Write, parts: &[Typeset]) -> io::Result<()> {
        note_lacking(out, parts)?;
        let source = String::from_iter(parts.iter().map(|part| part.source.as_str()));
        writeln!(out, r"\noindent{{\raggedright {source}\par}}\nobreak\smallskip")
    }

    fn afterword(&self, out: &mut dyn Write, words: &str) -> io::Result<()> {
        writeln!(out, "% {words}")
    }

    fn prose(&self, out: &mut dyn Write, kind: ProseKind<'_>, sentences: &str) -> io::Result<()> {
        let source = match kind {
            ProseKind::Command => {
                typeset::text(sentences).source.replace('\'', r"\textquotesingle{}")
            }
            _ => typeset::prose(sentences),
        };
        let paragraph = match kind {
            ProseKind::Paragraph { lead } => {
                write!(out, r"\medskip\noindent")?;
                format!(r"\textbf{{{}}} {source}", typeset::prose(lead))
            }
            ProseKind::Line => format!(r"\noindent {source}"),
            ProseKind::Indented => format!(r"\leftskip 3em\parindent -1.5em {source}"),
            ProseKind::Command => format!(r"\leftskip 1.5em\noindent\texttt{{{source}}}"),
        };
        writeln!(out, r"{{\raggedright{paragraph}\par}}")
    }
}
