//! Plain text, whose mathematics is in ASCII.

use std::io::{self, Write};
use std::iter::repeat_n;

use unicode_width::UnicodeWidthStr;

use super::{NumberList, ProseKind, TablePart, Typeset, Typesetter};
use crate::notation::ascii;
use crate::notation::unit::Unit;
use crate::write::cell::{Cell, amount};

const WIDTH: usize = 80;

/// Rows are held back this many at a time, to find how wide their columns are.
const MEASURED_ROWS: usize = 1000;

/// A space at which no line ends, and the longest formula that has those.
const TIE: &str = "\u{a0}";
const SHORT_FORMULA: usize = 30;

pub struct PlainText;

pub fn plain(cell: &Cell<'_>, unit: Option<&Unit>) -> String {
    match cell {
        Cell::Range(range) => {
            [&range.first, &range.last].map(|end| plain(&amount(end.clone()), unit)).join(" to ")
        }
        Cell::Text(_) | Cell::Sentence(_) | Cell::Count(_) => cell.spelled(unit),
        _ => match cell.spelled(unit) {
            spelled if spelled.is_ascii() => spelled,
            spelled => ascii::spell(&spelled),
        },
    }
}

fn push_padded(line: &mut String, spaces: usize, cell: &Typeset) {
    line.extend(repeat_n(' ', spaces));
    line.push_str(&cell.source);
}

fn with_short_formulas_tied(sentences: &str) -> String {
    let tied = |(place, part): (usize, &str)| {
        let is_short_formula = place % 2 == 1 && part.chars().count() <= SHORT_FORMULA;
        if is_short_formula { part.replace(' ', TIE) } else { part.into() }
    };
    sentences.split('$').enumerate().map(tied).collect()
}

impl Typesetter for PlainText {
    fn cell(&self, cell: &Cell<'_>, unit: Option<&Unit>) -> Typeset {
        let source = plain(cell, unit);
        let is_simple = source.bytes().all(|byte| (b' '..=b'~').contains(&byte));
        let width = if is_simple { source.len() } else { source.width() };
        Typeset { width: width as f64, source, lacking: None }
    }

    /// The headings are a row of the first part.
    fn is_full(&self, part: &TablePart) -> bool {
        part.rows.len() + usize::from(part.is_first) == MEASURED_ROWS
    }

    fn is_read_at_once(&self) -> bool {
        true
    }

    /// Columns only ever widen.
    fn table(&self, out: &mut dyn Write, part: &mut TablePart) -> io::Result<()> {
        let TablePart { headings, rows, is_first, .. } = part;
        if *is_first {
            rows.insert(0, headings.iter().map(|heading| heading.title.clone()).collect());
        }
        for (place, heading) in headings.iter_mut().enumerate() {
            let widths = rows.iter().map(|row| row[place].width as usize);
            heading.width = widths.fold(heading.width, usize::max);
        }
        for row in rows {
            let mut line = String::with_capacity(WIDTH);
            for (cell, heading) in row.iter().zip(&*headings).filter(|(_, own)| own.width > 0) {
                let padding = heading.width - cell.width as usize;
                let before = if heading.column.is_left_aligned { 0 } else { padding };
                push_padded(&mut line, before, cell);
                line.extend(repeat_n(' ', padding - before + 2));
            }
            writeln!(out, "{}", line.trim_end())?;
        }
        Ok(())
    }

    fn facts(&self, out: &mut dyn Write, facts: &[[Typeset; 2]]) -> io::Result<()> {
        let width = facts.iter().map(|[name, _]| name.width as usize).max().unwrap_or(0);
        for [name, value] in facts {
            writeln!(out, "{:width$}  {}", name.source, value.source)?;
        }
        Ok(())
    }

    fn numbers(&self, out: &mut dyn Write, mut numbers: NumberList<'_>) -> io::Result<()> {
        let width =
            self.cell(&amount(numbers.largest.clone()), numbers.unit.as_ref()).width as usize;
        let across = (WIDTH / (width + 2)).max(1);
        let mut line = numbers.next_line(across, self)?;
        writeln!(out, "\n{}:{}", numbers.title, if line.is_empty() { " none" } else { "" })?;
        while !line.is_empty() {
            let mut text = String::with_capacity(WIDTH);
            for number in &line {
                push_padded(&mut text, 2 + width.saturating_sub(number.width as usize), number);
            }
            writeln!(out, "{text}")?;
            line = numbers.next_line(across, self)?;
        }
        Ok(())
    }

    fn sentence(&self, out: &mut dyn Write, parts: &[Typeset]) -> io::Result<()> {
        writeln!(out, "{}", String::from_iter(parts.iter().map(|part| part.source.as_str())))
    }

    fn afterword(&self, out: &mut dyn Write, words: &str) -> io::Result<()> {
        writeln!(out, "\n{words}")
    }

    fn prose(&self, out: &mut dyn Write, kind: ProseKind<'_>, sentences: &str) -> io::Result<()> {
        let (lead, indent) = match kind {
            ProseKind::Command => return writeln!(out, "    {sentences}"),
            ProseKind::Paragraph { lead } => (lead, ""),
            ProseKind::Line => ("", ""),
            ProseKind::Indented => ("", "    "),
        };
        let further = indent.repeat(2);
        let options = textwrap::Options::new(WIDTH)
            .initial_indent(indent)
            .subsequent_indent(&further)
            .break_words(false)
            .word_splitter(textwrap::WordSplitter::NoHyphenation);
        let text = ascii::spell(&with_short_formulas_tied(format!("{lead} {sentences}").trim()));
        writeln!(out, "{}", textwrap::fill(&text, options).replace(TIE, " "))
    }
}
