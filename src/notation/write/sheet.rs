//! A table that streams in any format.

use std::io::{self, Write};

use super::cell::{Cell, Named};
use super::field::{Field, Heading};
use super::format::Format;
use super::render::{self, Renderer, Room, TablePart, Typeset, typeset};
use crate::algorithm::Budget;
use crate::notation::unit::Unit;

/// A row that is ready to be written.
pub enum Encoded {
    /// One or more rows for programs.
    Lines(Vec<u8>),
    /// A row for people is still in cells, which are measured together with other rows.
    Cells(Vec<Typeset>),
}

/// The fields that one format has of a result. It encodes rows on any thread.
pub struct Layout<'a, R> {
    renderer: Renderer,
    fields: Vec<Field<R>>,
    /// Programs find these in every row, after so many fields.
    labels: Vec<Cell<'a>>,
    labels_at: usize,
    keys: Vec<&'static str>,
    headings: Vec<render::Heading>,
}

impl<'a, R> Layout<'a, R> {
    pub fn new(format: Format, mut fields: Vec<Field<R>>, labels: Vec<Named<'a>>) -> Self {
        let renderer = Renderer::of(format);
        let mut keys = Vec::new();
        let mut headings = Vec::new();
        fields.retain(|Field { column, .. }| match renderer {
            Renderer::ForPrograms(encoder) => {
                encoder.key(column).map(|key| keys.push(key)).is_some()
            }
            Renderer::ForPeople(setter) => {
                let title = match column.heading {
                    None => return false,
                    Some(Heading::Words(words)) => words.into(),
                    Some(Heading::Formula(formula)) => Cell::Formula(vec![formula.into()]),
                };
                headings.push(render::Heading {
                    title: setter.cell(&title, None),
                    is_left_aligned: column.is_left_aligned,
                    is_remark: column.is_remark,
                });
                true
            }
        });
        let labels_at = fields.iter().take_while(|field| !field.column.is_after_labels).count();
        if let Renderer::ForPrograms(_) = renderer {
            keys.splice(labels_at..labels_at, labels.iter().map(|label| label.name));
        }
        Self {
            renderer,
            fields,
            labels: labels.into_iter().map(|label| label.cell).collect(),
            labels_at,
            keys,
            headings,
        }
    }

    pub fn encode(&self, result: &R, unit: Option<&Unit>) -> Encoded {
        let cells = self.fields.iter().map(|field| (field.value)(result));
        match self.renderer {
            Renderer::ForPrograms(encoder) => {
                let mut line = Vec::with_capacity(512);
                let mut cells = Vec::from_iter(cells);
                cells.splice(self.labels_at..self.labels_at, self.labels.iter().cloned());
                encoder.row(&self.keys, &cells, &mut line);
                Encoded::Lines(line)
            }
            Renderer::ForPeople(setter) => {
                // A column has no room for the reason.
                let brief =
                    |cell| if let Cell::Unknown(_) = cell { "not computed".into() } else { cell };
                Encoded::Cells(cells.map(|cell| setter.cell(&brief(cell), unit)).collect())
            }
        }
    }

    pub fn begin<'s>(&'s self, out: &'s mut dyn Write, room: Room) -> io::Result<Sheet<'s>> {
        if let Renderer::ForPrograms(encoder) = self.renderer {
            let mut header = Vec::new();
            encoder.header(&self.keys, &mut header);
            out.write_all(&header)?;
        }
        Ok(Sheet {
            out,
            renderer: self.renderer,
            headings: &self.headings,
            room,
            held: Vec::new(),
            widths: vec![0; self.headings.len()],
            has_begun: false,
            lacking: None,
        })
    }
}

/// Charges for a row whose numbers take `bytes` of memory, and lets the work be cancelled there.
///
/// Rows for people are held back, so a limit on the output would stop them too late.
pub fn charge_row(bytes: usize, budget: &Budget) -> io::Result<()> {
    /// Each number is turned into digits, for several cells.
    const STEPS_PER_BYTE: u64 = 10;
    budget.spend(STEPS_PER_BYTE * bytes as u64).map_err(io::Error::other)
}

pub struct Sheet<'a> {
    out: &'a mut dyn Write,
    renderer: Renderer,
    headings: &'a [render::Heading],
    room: Room,
    held: Vec<Vec<Typeset>>,
    widths: Vec<usize>,
    has_begun: bool,
    /// The first character that could not be set.
    lacking: Option<char>,
}

impl Sheet<'_> {
    pub fn write(&mut self, row: Encoded) -> io::Result<()> {
        let cells = match row {
            Encoded::Lines(lines) => return self.out.write_all(&lines),
            Encoded::Cells(cells) => cells,
        };
        if matches!(self.renderer, Renderer::ForPeople(setter) if self.held.len() == setter.rows_at_once(self.room, !self.has_begun))
        {
            self.release()?;
        }
        self.lacking = self.lacking.or(cells.iter().find_map(|cell| cell.lacking));
        self.held.push(cells);
        Ok(())
    }

    /// Sends on all that has been written so far, but for a `tabular` that is not full yet.
    pub fn flush(&mut self) -> io::Result<()> {
        if matches!(self.renderer, Renderer::ForPeople(setter) if setter.is_read_at_once()) {
            self.release()?;
        }
        self.out.flush()
    }

    /// What the format could not hold of the rows so far.
    pub fn note(&self) -> Option<String> {
        self.lacking.map(typeset::note)
    }

    pub fn finish(mut self) -> io::Result<()> {
        self.release()
    }

    fn release(&mut self) -> io::Result<()> {
        let Renderer::ForPeople(setter) = self.renderer else { return Ok(()) };
        let part = TablePart {
            headings: self.headings,
            rows: &std::mem::take(&mut self.held),
            is_first: !std::mem::replace(&mut self.has_begun, true),
            widths: &mut self.widths,
            room: self.room,
        };
        setter.table(self.out, part)
    }
}
