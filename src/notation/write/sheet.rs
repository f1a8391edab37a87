//! A table that streams in any format.

use std::io::{self, Write};

use unicode_width::UnicodeWidthStr;

use super::cell::{Cell, Field, write_object};
use super::format::Format;
use super::latex::{self, Typeset};
use super::page::Page;
use super::tabular::{self, Room};
use crate::algorithm::Budget;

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
    is_remark: bool,
}

impl Column {
    /// For people only, once it has a heading.
    pub const SHOWN: Self =
        Self { key: None, heading: None, only: None, is_left_aligned: false, is_remark: false };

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

    /// Its cell stands in for those of the other columns.
    pub const fn remark(self) -> Self {
        Self { is_remark: true, ..self.words("").left() }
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
    Typeset(Vec<Typeset>),
    /// One or more rows of JSON or CSV.
    Lines(Vec<u8>),
}

/// The columns of a table in one format. It encodes rows on any thread.
pub struct Layout {
    pub format: Format,
    columns: Vec<Column>,
    /// Where each column has its cell, among those for all the columns that were given.
    places: Vec<usize>,
}

impl Layout {
    pub fn new(format: Format, columns: impl IntoIterator<Item = Column>) -> Self {
        let shown =
            columns.into_iter().enumerate().filter(|(_, column)| column.title(format).is_some());
        let (places, columns) = shown.unzip();
        Self { format, columns, places }
    }

    /// `cells` has one cell for every column that the layout was given.
    pub fn encode(&self, cells: &[Cell<'_>]) -> io::Result<Row> {
        self.encode_shown(self.shown(cells))
    }

    fn shown<'c>(&self, cells: &'c [Cell<'c>]) -> impl Iterator<Item = &'c Cell<'c>> {
        self.places.iter().map(|&place| &cells[place])
    }

    fn encode_shown<'c>(&self, cells: impl Iterator<Item = &'c Cell<'c>>) -> io::Result<Row> {
        Ok(match self.format {
            Format::Text => Row::Cells(cells.map(Cell::text).collect()),
            Format::Latex => Row::Typeset(cells.map(Cell::latex).collect()),
            Format::Json | Format::Csv => {
                let mut line = Vec::with_capacity(512);
                self.stream(&mut line, cells)?;
                Row::Lines(line)
            }
        })
    }

    /// A row of JSON or CSV, which is never held whole.
    fn stream<'c, W: Write + ?Sized>(
        &self,
        out: &mut W,
        cells: impl Iterator<Item = &'c Cell<'c>>,
    ) -> io::Result<()> {
        if self.format == Format::Json {
            write_object(out, self.columns.iter().filter_map(|column| column.key).zip(cells))?;
        } else {
            for (index, cell) in cells.enumerate() {
                out.write_all(if index == 0 { b"" } else { b"," })?;
                cell.write_csv(out)?;
            }
        }
        out.write_all(b"\n")
    }

    fn header(&self) -> io::Result<Row> {
        let titles: Vec<Cell<'_>> =
            self.columns.iter().filter_map(|column| column.title(self.format)).collect();
        self.encode_shown(titles.iter())
    }
}

/// Writes a whole table, whose rows `fill` gives.
pub fn write(
    mut page: Page<'_>,
    columns: impl IntoIterator<Item = Column>,
    fill: impl FnOnce(&mut Sheet<'_>) -> io::Result<()>,
) -> io::Result<()> {
    page.write_preface()?;
    let labels = page.labels();
    let layout = Layout::new(
        page.format,
        columns.into_iter().chain(labels.iter().map(|label| Column::key(label.name))),
    );
    let mut sheet = Sheet::begin(page.out, &layout)?;
    sheet.labels = labels.into_iter().map(|label| label.cell).collect();
    fill(&mut sheet)?;
    sheet.finish()
}

/// Charges for a row whose numbers take `bytes` of memory, and lets the work be cancelled there.
///
/// Text and LaTeX hold their rows back, so a limit on the output would stop them too late.
pub fn charge_row(bytes: usize, budget: &Budget) -> io::Result<()> {
    /// Each number is turned into digits, for several cells.
    const STEPS_PER_BYTE: u64 = 10;
    budget.spend(STEPS_PER_BYTE * bytes as u64).map_err(io::Error::other)
}

/// The cells that JSON has, as an object.
pub fn object<'a>(columns: &[Column], cells: impl IntoIterator<Item = Cell<'a>>) -> Cell<'a> {
    let mut fields = Vec::with_capacity(columns.len());
    for (column, cell) in columns.iter().zip(cells) {
        if let Some(name) = column.key
            && column.only.is_none_or(|only| only == Format::Json)
        {
            fields.push(Field { name, cell });
        }
    }
    Cell::Object(fields)
}

pub struct Sheet<'a> {
    out: &'a mut dyn Write,
    layout: &'a Layout,
    /// What each LaTeX table may fill.
    pub(super) room: Room,
    /// The cells that end every row.
    labels: Vec<Cell<'a>>,
    held: Vec<Vec<String>>,
    widths: Vec<usize>,
    typeset: Vec<Vec<Typeset>>,
    has_tabular: bool,
    /// The first character that LaTeX could not set.
    lacking: Option<char>,
}

impl<'a> Sheet<'a> {
    pub fn begin(out: &'a mut dyn Write, layout: &'a Layout) -> io::Result<Self> {
        let (labels, held, typeset) = Default::default();
        let mut sheet = Self {
            out,
            layout,
            room: Room::PAGE,
            labels,
            held,
            widths: vec![0; layout.columns.len()],
            typeset,
            has_tabular: false,
            lacking: None,
        };
        if matches!(layout.format, Format::Text | Format::Csv) {
            sheet.write(layout.header()?)?;
        }
        Ok(sheet)
    }

    pub fn row<'c>(&mut self, cells: impl IntoIterator<Item = Cell<'c>>) -> io::Result<()> {
        let mut cells: Vec<Cell<'_>> = cells.into_iter().collect();
        cells.extend(self.labels.iter().cloned());
        match self.layout.format {
            Format::Json | Format::Csv => self.layout.stream(self.out, self.layout.shown(&cells)),
            Format::Text | Format::Latex => self.write(self.layout.encode(&cells)?),
        }
    }

    pub fn write(&mut self, row: Row) -> io::Result<()> {
        match row {
            Row::Lines(lines) => self.out.write_all(&lines),
            Row::Cells(cells) => {
                self.held.push(cells);
                if self.held.len() < MEASURED_ROWS { Ok(()) } else { self.release() }
            }
            Row::Typeset(cells) => {
                if self.typeset.len() == self.room.lines {
                    self.release_tabular()?;
                }
                self.lacking = self.lacking.or(cells.iter().find_map(|cell| cell.lacking));
                self.typeset.push(cells);
                Ok(())
            }
        }
    }

    /// Sends on all that has been written so far, but for a `tabular` that is not full yet.
    pub fn flush(&mut self) -> io::Result<()> {
        self.release()?;
        self.out.flush()
    }

    /// What the format could not hold of the rows so far.
    pub fn note(&self) -> Option<String> {
        self.lacking.map(latex::note)
    }

    pub fn finish(mut self) -> io::Result<()> {
        if self.layout.format != Format::Latex {
            return self.release();
        }
        self.release_tabular()?;
        self.note().map_or(Ok(()), |note| writeln!(self.out, "% {note}."))
    }

    fn release_tabular(&mut self) -> io::Result<()> {
        let heading = |column: &Column| tabular::Heading {
            title: column.title(Format::Latex).map(|title| title.latex()).unwrap_or_default(),
            is_left_aligned: column.is_left_aligned,
            is_remark: column.is_remark,
        };
        if std::mem::replace(&mut self.has_tabular, true) {
            writeln!(self.out)?;
        }
        let headings: Vec<_> = self.layout.columns.iter().map(heading).collect();
        tabular::write(self.out, &headings, &std::mem::take(&mut self.typeset), self.room)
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
            let columns = row.iter().zip(&self.widths).zip(&self.layout.columns);
            for ((cell, width), column) in columns.filter(|&((_, &width), _)| width > 0) {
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
