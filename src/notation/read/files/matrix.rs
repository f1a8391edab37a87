//! 4ti2's `.mat` files: the numbers of rows and of columns, and then the entries.

use std::io;

use super::cells::{self, Cell};
use super::item::Item;
use super::records::Record;
use crate::notation::read::error::{Problem, ReadError};
use crate::notation::read::lists::money::Rescale;
use crate::notation::read::sets;

pub struct Matrix {
    columns: usize,
    /// The entries of a row that is not complete yet, and the line that it starts on.
    row: Vec<Cell>,
    line: u64,
}

impl Matrix {
    /// Reads the size from the front of `first`, and any entries after it.
    pub fn open(
        first: &Record,
        rescale: Rescale,
        items: &mut impl Extend<Item>,
    ) -> io::Result<Self> {
        let mut words = first.text.split_whitespace();
        let mut size = || words.next()?.parse::<usize>().ok();
        let Some(columns) = size().and(size()).filter(|&columns| columns > 0) else {
            return Err(io::Error::other(
                "a .mat file starts with its numbers of rows and columns, as 4ti2 writes it",
            ));
        };
        let mut matrix = Self { columns, row: Vec::new(), line: first.line };
        words.for_each(|entry| items.extend(matrix.take(entry, first.line, rescale)));
        Ok(matrix)
    }

    /// Each row is a set, however the lines are broken.
    pub fn read(&mut self, record: &Record, rescale: Rescale, items: &mut impl Extend<Item>) {
        let entries = record.text.split_whitespace();
        items.extend(entries.filter_map(|entry| self.take(entry, record.line, rescale)));
    }

    /// Gives the row that `entry` completes.
    fn take(&mut self, entry: &str, line: u64, rescale: Rescale) -> Option<Item> {
        if self.row.is_empty() {
            self.line = line;
        }
        self.row.push(Cell::new(entry, false));
        (self.row.len() == self.columns).then(|| {
            let list = cells::list(&std::mem::take(&mut self.row), None).map_err(ReadError::from);
            let set = list.and_then(|list| sets::of_tokens(&list, rescale));
            Item::unnamed(self.line, set.map_err(ReadError::unplaced))
        })
    }

    /// The error for a last row that is too short.
    pub fn finish(&self) -> Option<Item> {
        let short = Problem::RowLength(self.row.len(), self.columns);
        (!self.row.is_empty()).then(|| Item::unnamed(self.line, Err(short.into())))
    }
}
