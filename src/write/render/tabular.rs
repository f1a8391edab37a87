//! LaTeX tables that fit the page of a default `article`, or a default `beamer` frame.
//!
//! A `tabular` cannot break across pages, so a long one is cut into several. One that is too wide is
//! set smaller, and failing that each row becomes a block with one cell a line.
//!
//! Widths are in points of 10 pt type. They are written in `em`, so that they grow with the type.

use std::io::{self, Write};

use itertools::Itertools;

use super::Typeset;
use crate::write::field::FieldNames;

/// What one table may fill.
#[derive(Clone, Copy)]
pub struct PrintArea {
    width: f64,
    /// Without its heading.
    pub lines: usize,
}

impl PrintArea {
    pub const PAGE: Self = Self { width: 343.0, lines: 40 };
    /// Below a title. It is 307 pt wide, but its type is of 11 pt.
    pub const FRAME: Self = Self { width: 279.0, lines: 14 };
}

/// A size of type, with its measures against the normal size.
struct TypeSize {
    opening: &'static str,
    scale: f64,
    column_spacing: f64,
    line_height: f64,
}

const NORMAL: TypeSize =
    TypeSize { opening: "", scale: 1.0, column_spacing: 12.0, line_height: 1.0 };
const SMALL: TypeSize = TypeSize {
    opening: "{\\footnotesize\\tabcolsep 3pt\n",
    scale: 0.85,
    column_spacing: 6.0,
    line_height: 0.8,
};
const SMALLEST: TypeSize = TypeSize {
    opening: "{\\scriptsize\\tabcolsep 2pt\n",
    scale: 0.8,
    column_spacing: 4.0,
    line_height: 0.7,
};

/// The largest first.
const SIZES: [&TypeSize; 3] = [&NORMAL, &SMALL, &SMALLEST];

impl TypeSize {
    /// How much text fits across `room` in so many columns.
    fn text_width(&self, room: PrintArea, columns: usize) -> f64 {
        (room.width - columns as f64 * self.column_spacing) / self.scale
    }

    fn lines(&self, room: PrintArea) -> usize {
        (room.lines as f64 / self.line_height).ceil() as usize
    }
}

pub struct Heading {
    pub title: Typeset,
    pub column: FieldNames,
    /// In text, the width of its column so far.
    pub width: usize,
}

struct SourceRow {
    source: String,
    /// In lines.
    height: usize,
}

/// How many lines `cell` takes in a paragraph that is `width` wide.
fn lines(cell: &Typeset, width: f64) -> usize {
    if cell.width <= width { 1 } else { (cell.width * 1.3 / width) as usize + 1 }
}

fn paragraph(cell: &Typeset, width: f64) -> String {
    if cell.width <= width {
        return cell.source.clone();
    }
    format!("\\parbox[t]{{{:.1}em}}{{\\raggedright {}\\strut}}", width / 10.0, cell.source)
}

/// Writes `rows` in as many tables as they take.
fn write_tables(
    out: &mut dyn Write,
    alignment: &str,
    heading: Option<&str>,
    rows: impl Iterator<Item = SourceRow>,
    size: &TypeSize,
    room: PrintArea,
) -> io::Result<()> {
    let heading = heading.map_or(String::new(), |heading| format!("{heading} \\\\\n\\hline\n"));
    let tabular = format!("\\begin{{tabular}}{{{alignment}}}");
    let opening = format!("\\noindent\n{}{tabular}\n\\hline\n{heading}", size.opening);
    let closing =
        format!("\\hline\n\\end{{tabular}}{}", if size.opening.is_empty() { "" } else { "}" });
    write!(out, "{opening}")?;
    let mut used = 0;
    for SourceRow { source, height } in rows {
        if used + height > size.lines(room) && used > 0 {
            write!(out, "{closing}\n\n{opening}")?;
            used = 0;
        }
        used += height;
        writeln!(out, "{source} \\\\")?;
    }
    writeln!(out, "{closing}")
}

/// A name and a value on each line. A value that would fill a page comes as running text.
pub fn write_pairs(
    out: &mut dyn Write,
    pairs: &[[&Typeset; 2]],
    room: PrintArea,
) -> io::Result<()> {
    let names = pairs.iter().map(|[name, _]| name.width).fold(0.0, f64::max);
    let height = |size: &TypeSize| -> usize {
        pairs.iter().map(|[_, value]| lines(value, size.text_width(room, 2) - names)).sum()
    };
    // Smaller type is worth it only if it keeps the table in one piece.
    let fits = |size: &&TypeSize| height(size) <= size.lines(room);
    let size = SIZES.into_iter().find(fits).unwrap_or(&NORMAL);
    let width = size.text_width(room, 2) - names;
    let is_long = |value: &Typeset| lines(value, width) > size.lines(room);
    let parts = pairs.chunk_by(|[_, one], [_, next]| !is_long(one) && !is_long(next));
    for (index, part) in parts.enumerate() {
        out.write_all(if index == 0 { b"" } else { b"\n" })?;
        if let [[name, value]] = part
            && is_long(value)
        {
            writeln!(out, "\\noindent{{\\raggedright {}: {}\\par}}", name.source, value.source)?;
            continue;
        }
        let row = |[name, value]: &[&Typeset; 2]| SourceRow {
            source: format!("{} & {}", name.source, paragraph(value, width)),
            height: lines(value, width),
        };
        write_tables(out, "ll", None, part.iter().map(row), size, room)?;
    }
    Ok(())
}

/// Leaves out the columns that have neither a title nor a cell.
pub fn write(
    out: &mut dyn Write,
    headings: &[Heading],
    rows: &[Vec<Typeset>],
    room: PrintArea,
) -> io::Result<()> {
    let remark = headings.iter().position(|heading| heading.column.is_remark);
    let width = |column: usize| {
        rows.iter().map(|row| row[column].width).fold(headings[column].title.width, f64::max)
    };
    let columns: Vec<usize> = (0..headings.len())
        .filter(|&column| Some(column) != remark && width(column) > 0.0)
        .collect();
    let text: f64 = columns.iter().map(|&column| width(column)).sum();
    let fits = |size: &&TypeSize| text <= size.text_width(room, columns.len());
    let Some(size) = SIZES.into_iter().find(fits) else {
        return rows.iter().enumerate().try_for_each(|(index, row)| {
            let pairs = headings.iter().zip(row).map(|(heading, cell)| [&heading.title, cell]);
            out.write_all(if index == 0 { b"" } else { b"\n\\smallskip" })?;
            write_pairs(out, &pairs.filter(|[_, cell]| cell.width > 0.0).collect::<Vec<_>>(), room)
        });
    };
    let row = |row: &Vec<Typeset>| {
        let Some(cell) = remark.map(|remark| &row[remark]).filter(|cell| cell.width > 0.0) else {
            let source = columns.iter().map(|&column| &row[column].source).join(" & ");
            return SourceRow { source, height: 1 };
        };
        // It takes the width of the other columns, and no more.
        let gaps = columns.len().saturating_sub(2) as f64;
        let span = text - width(columns[0]) + gaps * size.column_spacing / size.scale;
        let source =
            format!("{} & {}", row[columns[0]].source, spanning(columns.len() - 1, cell, span));
        SourceRow { source, height: lines(cell, span) }
    };
    let side = |&column: &usize| if headings[column].column.is_left_aligned { 'l' } else { 'r' };
    let alignment: String = columns.iter().map(side).collect();
    let heading = columns.iter().map(|&column| &headings[column].title.source).join(" & ");
    write_tables(out, &alignment, Some(&heading), rows.iter().map(row), size, room)
}

fn spanning(columns: usize, cell: &Typeset, width: f64) -> String {
    format!("\\multicolumn{{{columns}}}{{l}}{{{}}}", paragraph(cell, width))
}

/// Lines of numbers under a title. None is longer than the first.
pub fn write_numbers(
    out: &mut dyn Write,
    title: &Typeset,
    lines_of_numbers: &[Vec<Typeset>],
    room: PrintArea,
) -> io::Result<()> {
    let width = NORMAL.text_width(room, 1);
    let across = lines_of_numbers.first().map_or(1, Vec::len);
    let row = |line: &Vec<Typeset>| SourceRow {
        source: line.iter().map(|number| paragraph(number, width)).join(" & ")
            + &" &".repeat(across + 1 - line.len()),
        height: line.iter().map(|number| lines(number, width)).max().unwrap_or(1),
    };
    // An empty last column takes up a title that is wider than the numbers.
    let alignment = "r".repeat(across) + "@{}l@{}";
    let heading = spanning(across + 1, title, width);
    write_tables(out, &alignment, Some(&heading), lines_of_numbers.iter().map(row), &NORMAL, room)
}

/// How many numbers like `widest` fit across `room`.
pub fn numbers_across(widest: &Typeset, room: PrintArea) -> usize {
    ((room.width / (widest.width + NORMAL.column_spacing)) as usize).max(1)
}
