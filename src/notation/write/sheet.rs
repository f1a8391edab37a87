//! A table that streams in any format.

use std::io::{self, Write};

use unicode_width::UnicodeWidthStr;

use super::cell::{Cell, Field};
use super::format::Format;
use super::latex;

/// Text is held back this many rows at a time, to find how wide its columns are.
const MEASURED_ROWS: usize = 1000;

#[derive(Clone, Copy)]
enum Heading {
    Words(&'static str),
    Formula(&'static str),
}

/// A column has a key for programs (JSON and CSV), a heading for people (text and LaTeX), or both.
#[derive(Clone, Copy)]
pub struct Column {
    key: Option<&'static str>,
    heading: Option<Heading>,
    only: Option<Format>,
    is_left_aligned: bool,
}

impl Column {
    /// For people only, once it has a heading.
    pub const SHOWN: Self = Self { key: None, heading: None, only: None, is_left_aligned: false };

    pub const fn key(key: &'static str) -> Self {
        Self { key: Some(key), ..Self::SHOWN }
    }

    pub const fn words(self, heading: &'static str) -> Self {
        Self { heading: Some(Heading::Words(heading)), ..self }
    }

    pub const fn formula(self, heading: &'static str) -> Self {
        Self { heading: Some(Heading::Formula(heading)), ..self }
    }

    pub const fn left(self) -> Self {
        Self { is_left_aligned: true, ..self }
    }

    pub const fn only(self, format: Format) -> Self {
        Self { only: Some(format), ..self }
    }

    /// The column's title in `format`, if it appears there.
    fn title(&self, format: Format) -> Option<Cell<'static>> {
        if self.only.is_some_and(|only| only != format) {
            return None;
        }
        Some(match format {
            Format::Json | Format::Csv => self.key?.into(),
            Format::Text | Format::Latex => match self.heading? {
                Heading::Words(words) => words.into(),
                Heading::Formula(formula) => Cell::Formula(formula.into()),
            },
        })
    }
}

/// A row that is ready to be written.
pub enum Row {
    /// Text and LaTeX are still in cells, which are measured together with other rows.
    Cells(Vec<String>),
    Line(Vec<u8>),
}

/// The columns of a table in one format. It encodes rows on any thread.
pub struct Layout {
    format: Format,
    columns: Vec<Column>,
    is_shown: Vec<bool>,
}

impl Layout {
    pub fn new(format: Format, columns: impl IntoIterator<Item = Column>) -> Self {
        let mut columns: Vec<Column> = columns.into_iter().collect();
        let is_shown = columns.iter().map(|column| column.title(format).is_some()).collect();
        columns.retain(|column| column.title(format).is_some());
        Self { format, columns, is_shown }
    }

    /// `cells` has one cell for every column that the layout was given.
    pub fn encode<'a>(&self, cells: impl IntoIterator<Item = Cell<'a>>) -> io::Result<Row> {
        self.encode_shown(self.shown(cells))
    }

    fn shown<'a>(
        &self,
        cells: impl IntoIterator<Item = Cell<'a>>,
    ) -> impl Iterator<Item = Cell<'a>> {
        cells
            .into_iter()
            .zip(&self.is_shown)
            .filter(|(_, is_shown)| **is_shown)
            .map(|(cell, _)| cell)
    }

    fn encode_shown<'a>(&self, cells: impl Iterator<Item = Cell<'a>>) -> io::Result<Row> {
        Ok(match self.format {
            Format::Text => Row::Cells(cells.map(|cell| cell.text()).collect()),
            Format::Latex => Row::Line(
                (latex::row(&cells.map(|cell| cell.latex()).collect::<Vec<_>>()) + "\n").into(),
            ),
            Format::Json | Format::Csv => {
                let mut line = Vec::new();
                self.stream(&mut line, cells)?;
                Row::Line(line)
            }
        })
    }

    /// A row of JSON or CSV, which is never held whole.
    fn stream<'a>(
        &self,
        out: &mut dyn Write,
        cells: impl Iterator<Item = Cell<'a>>,
    ) -> io::Result<()> {
        if self.format == Format::Json {
            object(&self.columns, cells).write_json(out)?;
        } else {
            for (index, cell) in cells.enumerate() {
                out.write_all(if index == 0 { b"" } else { b"," })?;
                cell.write_csv(out)?;
            }
        }
        writeln!(out)
    }

    fn header(&self) -> io::Result<Row> {
        self.encode_shown(self.columns.iter().filter_map(|column| column.title(self.format)))
    }
}

/// Writes a whole table, whose rows `fill` gives.
pub fn write(
    out: &mut dyn Write,
    format: Format,
    columns: impl IntoIterator<Item = Column>,
    fill: impl FnOnce(&mut Sheet<'_>) -> io::Result<()>,
) -> io::Result<()> {
    let layout = Layout::new(format, columns);
    let mut sheet = Sheet::begin(out, &layout)?;
    fill(&mut sheet)?;
    sheet.finish()
}

/// The cells that have a key, as a JSON object.
pub fn object<'a>(columns: &[Column], cells: impl IntoIterator<Item = Cell<'a>>) -> Cell<'a> {
    let keyed =
        columns.iter().zip(cells).filter_map(|(column, cell)| Some(Field::new(column.key?, cell)));
    Cell::Object(keyed.collect())
}

pub struct Sheet<'a> {
    out: &'a mut dyn Write,
    layout: &'a Layout,
    rows: usize,
    held: Vec<Vec<String>>,
    widths: Vec<usize>,
}

impl<'a> Sheet<'a> {
    pub fn begin(out: &'a mut dyn Write, layout: &'a Layout) -> io::Result<Self> {
        let widths = vec![0; layout.columns.len()];
        let mut sheet = Self { out, layout, rows: 0, held: Vec::new(), widths };
        match layout.format {
            Format::Json => {}
            Format::Text | Format::Csv => sheet.write(layout.header()?)?,
            Format::Latex => sheet.begin_tabular()?,
        }
        Ok(sheet)
    }

    pub fn row<'c>(&mut self, cells: impl IntoIterator<Item = Cell<'c>>) -> io::Result<()> {
        match self.layout.format {
            Format::Json | Format::Csv => self.layout.stream(self.out, self.layout.shown(cells)),
            Format::Text | Format::Latex => self.write(self.layout.encode(cells)?),
        }
    }

    pub fn write(&mut self, row: Row) -> io::Result<()> {
        let line = match row {
            Row::Line(line) => line,
            Row::Cells(cells) => {
                self.held.push(cells);
                return if self.held.len() < MEASURED_ROWS { Ok(()) } else { self.release() };
            }
        };
        if self.layout.format == Format::Latex && self.rows == latex::ROWS_PER_TABLE {
            latex::end(self.out)?;
            writeln!(self.out)?;
            self.begin_tabular()?;
        }
        self.rows += 1;
        self.out.write_all(&line)
    }

    /// Sends on all that has been written so far.
    pub fn flush(&mut self) -> io::Result<()> {
        self.release()?;
        self.out.flush()
    }

    pub fn finish(mut self) -> io::Result<()> {
        self.release()?;
        if self.layout.format == Format::Latex { latex::end(self.out) } else { Ok(()) }
    }

    fn begin_tabular(&mut self) -> io::Result<()> {
        self.rows = 0;
        let letter = |column: &Column| if column.is_left_aligned { 'l' } else { 'r' };
        let alignment: String = self.layout.columns.iter().map(letter).collect();
        let titles = self.layout.columns.iter().filter_map(|column| column.title(Format::Latex));
        let heading = latex::row(&titles.map(|title| title.latex()).collect::<Vec<_>>());
        latex::begin(self.out, &alignment, Some(&heading))
    }

    /// Writes the held text. Columns only ever widen.
    fn release(&mut self) -> io::Result<()> {
        for row in &self.held {
            for (width, cell) in self.widths.iter_mut().zip(row) {
                *width = cell.width().max(*width);
            }
        }
        for row in self.held.drain(..) {
            let mut line = String::new();
            for ((cell, width), column) in row.iter().zip(&self.widths).zip(&self.layout.columns) {
                let padding = " ".repeat(width - cell.width());
                let padded =
                    if column.is_left_aligned { [cell, &padding] } else { [&padding, cell] };
                line.extend([padded[0], padded[1], "  "]);
            }
            writeln!(self.out, "{}", line.trim_end())?;
        }
        Ok(())
    }
}
