//! LaTeX tables that fit the page of a default `article`.
//!
//! A `tabular` cannot break across pages, so a long one is cut into several. One that is too wide is
//! set smaller, and failing that each row becomes a block with one cell a line.

use std::io::{self, Write};

use super::latex::Typeset;

/// In points.
const LINE_WIDTH: f64 = 343.0;
const COLUMN_SPACING: f64 = 12.0;

/// The same in `\footnotesize`, with the columns drawn closer.
const SMALL_SCALE: f64 = 0.85;
const SMALL_SPACING: f64 = 6.0;

pub const LINES_PER_TABLE: usize = 40;

pub struct Heading {
    pub title: Typeset,
    pub is_left_aligned: bool,
    /// Whether its cell runs over the empty columns before it, as an error does.
    pub is_remark: bool,
}

/// How many lines `cell` takes in a paragraph that is `width` wide.
fn lines(cell: &Typeset, width: f64) -> usize {
    if cell.width <= width { 1 } else { (cell.width * 1.3 / width) as usize + 1 }
}

fn paragraph(cell: &Typeset, width: f64) -> String {
    match cell.width <= width {
        true => cell.source.clone(),
        false => format!("\\parbox[t]{{{width:.0}pt}}{{\\raggedright {}\\strut}}", cell.source),
    }
}

/// Rows of source, each with its height in lines, in as many tables as they take.
fn write_tables(
    out: &mut dyn Write,
    alignment: &str,
    heading: Option<&str>,
    rows: &[(String, usize)],
    is_small: bool,
) -> io::Result<()> {
    let mut used = 0;
    let mut parts: Vec<&[(String, usize)]> = Vec::new();
    let mut start = 0;
    for (index, (_, height)) in rows.iter().enumerate() {
        if used + height > LINES_PER_TABLE && used > 0 {
            parts.push(&rows[std::mem::replace(&mut start, index)..index]);
            used = 0;
        }
        used += height;
    }
    for (index, part) in parts.into_iter().chain([&rows[start..]]).enumerate() {
        let [before, after] =
            if is_small { ["{\\footnotesize\\tabcolsep=3pt\n", "}"] } else { ["", ""] };
        writeln!(
            out,
            "{}\\noindent\n{before}\\begin{{tabular}}{{{alignment}}}\n\\hline",
            if index == 0 { "" } else { "\n" }
        )?;
        heading.map_or(Ok(()), |heading| writeln!(out, "{heading} \\\\\n\\hline"))?;
        part.iter().try_for_each(|(row, _)| writeln!(out, "{row} \\\\"))?;
        writeln!(out, "\\hline\n\\end{{tabular}}{after}")?;
    }
    Ok(())
}

/// A name and a value on each line. A value that would fill a page comes as running text.
pub fn write_pairs(out: &mut dyn Write, pairs: &[[&Typeset; 2]]) -> io::Result<()> {
    let width = LINE_WIDTH
        - 2.0 * COLUMN_SPACING
        - pairs.iter().map(|[name, _]| name.width).fold(0.0, f64::max);
    let is_long = |value: &Typeset| lines(value, width) > LINES_PER_TABLE;
    for (index, part) in
        pairs.chunk_by(|[_, one], [_, next]| !is_long(one) && !is_long(next)).enumerate()
    {
        out.write_all(if index == 0 { b"" } else { b"\n" })?;
        if let [[name, value]] = part
            && is_long(value)
        {
            writeln!(out, "\\noindent{{\\raggedright {}: {}\\par}}", name.source, value.source)?;
            continue;
        }
        let row = |[name, value]: &[&Typeset; 2]| {
            (format!("{} & {}", name.source, paragraph(value, width)), lines(value, width))
        };
        write_tables(out, "ll", None, &part.iter().map(row).collect::<Vec<_>>(), false)?;
    }
    Ok(())
}

/// Leaves out the columns that have neither a title nor a cell.
pub fn write(out: &mut dyn Write, headings: &[Heading], rows: &[Vec<Typeset>]) -> io::Result<()> {
    let remark = headings.iter().position(|heading| heading.is_remark);
    let width = |column: usize| {
        rows.iter().map(|row| row[column].width).fold(headings[column].title.width, f64::max)
    };
    let columns: Vec<usize> = (0..headings.len())
        .filter(|&column| Some(column) != remark && width(column) > 0.0)
        .collect();
    let (text, count): (f64, f64) =
        (columns.iter().map(|&column| width(column)).sum(), columns.len() as f64);
    let is_small = text + count * COLUMN_SPACING > LINE_WIDTH;
    if text * SMALL_SCALE + count * SMALL_SPACING > LINE_WIDTH {
        return rows.iter().enumerate().try_for_each(|(index, row)| {
            let pairs = headings.iter().zip(row).map(|(heading, cell)| [&heading.title, cell]);
            out.write_all(if index == 0 { b"" } else { b"\n\\smallskip" })?;
            write_pairs(out, &pairs.filter(|[_, cell]| cell.width > 0.0).collect::<Vec<_>>())
        });
    }
    let joined = |cell: &dyn Fn(usize) -> String| {
        columns.iter().map(|&column| cell(column)).collect::<Vec<_>>().join(" & ")
    };
    let row = |row: &Vec<Typeset>| match remark
        .map(|remark| &row[remark])
        .filter(|cell| cell.width > 0.0)
    {
        None => (joined(&|column| row[column].source.clone()), 1),
        Some(cell) => {
            // It takes the width of the other columns, and no more.
            let spacing = if is_small { SMALL_SPACING } else { COLUMN_SPACING };
            let room = (text - width(columns[0])) * if is_small { SMALL_SCALE } else { 1.0 }
                + (count - 2.0) * spacing;
            let spanning =
                format!("\\multicolumn{{{}}}{{l}}{{{}}}", columns.len() - 1, paragraph(cell, room));
            (format!("{} & {spanning}", row[columns[0]].source), lines(cell, room))
        }
    };
    let alignment: String = columns
        .iter()
        .map(|&column| if headings[column].is_left_aligned { 'l' } else { 'r' })
        .collect();
    let heading = joined(&|column| headings[column].title.source.clone());
    write_tables(
        out,
        &alignment,
        Some(&heading),
        &rows.iter().map(row).collect::<Vec<_>>(),
        is_small,
    )
}

/// Lines of `across` numbers under a title.
pub fn write_numbers(
    out: &mut dyn Write,
    title: &Typeset,
    across: usize,
    lines_of_numbers: &[Vec<Typeset>],
) -> io::Result<()> {
    let width = LINE_WIDTH - COLUMN_SPACING;
    let used = lines_of_numbers.first().map_or(1, Vec::len).min(across);
    let heading = format!("\\multicolumn{{{}}}{{l}}{{{}}}", used + 1, paragraph(title, width));
    let row = |line: &Vec<Typeset>| {
        let cells: Vec<String> = line.iter().map(|number| paragraph(number, width)).collect();
        (
            cells.join(" & ") + &" &".repeat(used + 1 - cells.len()),
            line.iter().map(|number| lines(number, width)).max().unwrap_or(1),
        )
    };
    // An empty last column takes up a title that is wider than the numbers.
    write_tables(
        out,
        &format!("{}@{{}}l@{{}}", "r".repeat(used)),
        Some(&heading),
        &lines_of_numbers.iter().map(row).collect::<Vec<_>>(),
        false,
    )
}

/// How many numbers of `digits` digits fit across the page.
pub fn numbers_across(digits: usize) -> usize {
    ((LINE_WIDTH / (5.0 * digits as f64 + COLUMN_SPACING)) as usize).max(1)
}
