//! Reports for people that are not rows and columns: named facts, and long lists of numbers.

use std::io::{self, Write};

use super::cell::Field;
use super::{Format, latex};
use crate::algorithm::Semigroup;
use crate::notation::phrases;

const TEXT_WIDTH: usize = 80;

/// Digits and spacing that fit across a LaTeX page.
const LATEX_WIDTH: usize = 60;

pub fn invariants(semigroup: &Semigroup) -> Vec<Field<'_>> {
    let mut facts = vec![
        Field::new("generators", semigroup.generators()),
        Field::new("minimal generators", semigroup.minimal_generators()),
        Field::new("multiplicity", semigroup.multiplicity()),
        Field::new("Frobenius number", semigroup.frobenius()),
        Field::new("genus", semigroup.genus()),
    ];
    facts.push(match semigroup.critical_range() {
        Some(range) => Field::new("critical range", range),
        None => Field::new("critical range", "none"),
    });
    facts
}

/// One fact a line, in text or LaTeX.
pub fn write(out: &mut dyn Write, format: Format, facts: &[Field<'_>]) -> io::Result<()> {
    if format == Format::Latex {
        latex::begin(out, "ll", None)?;
        for fact in facts {
            writeln!(out, "{}", latex::row(&[latex::text(fact.name), fact.cell.latex()]))?;
        }
        return latex::end(out);
    }
    let width = facts.iter().map(|fact| fact.name.len()).max().unwrap_or(0);
    facts.iter().try_for_each(|fact| writeln!(out, "{:width$}  {}", fact.name, fact.cell.text()))
}

/// A titled block of `numbers`, none above `largest`, in text or LaTeX.
pub fn write_numbers(
    out: &mut dyn Write,
    format: Format,
    title: &str,
    largest: u64,
    mut numbers: impl Iterator<Item = u64>,
) -> io::Result<()> {
    let digits = largest.to_string().len();
    let across = if format == Format::Latex { LATEX_WIDTH } else { TEXT_WIDTH } / (digits + 2);
    let next_line =
        || Some(numbers.by_ref().take(across).collect()).filter(|line: &Vec<u64>| !line.is_empty());
    let mut lines = std::iter::from_fn(next_line).peekable();
    if format != Format::Latex {
        writeln!(out, "\n{title}:{}", if lines.peek().is_none() { " none" } else { "" })?;
        return lines.try_for_each(|line| {
            line.iter().try_for_each(|number| write!(out, "  {number:digits$}"))?;
            writeln!(out)
        });
    }
    let heading = format!("\\multicolumn{{{across}}}{{l}}{{{}}} \\\\", latex::text(title));
    while lines.peek().is_some() {
        writeln!(out)?;
        latex::begin(out, &"r".repeat(across), Some(&heading))?;
        for line in lines.by_ref().take(latex::ROWS_PER_TABLE) {
            writeln!(out, "{} \\\\", phrases::joined(line, " & "))?;
        }
        latex::end(out)?;
    }
    Ok(())
}
