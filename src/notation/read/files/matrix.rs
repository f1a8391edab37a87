//! 4ti2's `.mat` files: the numbers of rows and of columns, and then the entries.

use std::io;

use super::item::Item;
use super::records::Record;
use crate::notation::read::error::Problem;
use crate::notation::read::lists::money::Rescale;
use crate::notation::read::sets;

pub struct Matrix {
    columns: usize,
    /// The entries of a row that is not complete yet, and the line that it starts on.
    row: Vec<String>,
    line: u64,
}

impl Matrix {
    /// Takes the size from the front of `first`.
    pub fn open(first: &mut Record) -> io::Result<Self> {
        let mut words = first.text.split_whitespace();
        let mut size = || words.next()?.parse::<usize>().ok();
        let Some(columns) = size().and(size()).filter(|&columns| columns > 0) else {
            return Err(io::Error::other(
                "a .mat file starts with its numbers of rows and columns, as 4ti2 writes it",
            ));
        };
        first.text = words.collect::<Vec<_>>().join(" ");
        Ok(Self { columns, row: Vec::new(), line: first.line })
    }

    /// Each row is a set, however the lines are broken.
    pub fn read(&mut self, record: &Record, rescale: Rescale, items: &mut impl Extend<Item>) {
        for entry in record.text.split_whitespace() {
            if self.row.is_empty() {
                self.line = record.line;
            }
            self.row.push(entry.into());
            if self.row.len() == self.columns {
                let set = sets::set(&std::mem::take(&mut self.row).join("; "), rescale);
                items.extend([Item::unnamed(self.line, set.map_err(|error| error.unplaced()))]);
            }
        }
    }

    /// The error for a last row that is too short.
    pub fn finish(&self) -> Option<Item> {
        let short = Problem::RowLength(self.row.len(), self.columns);
        (!self.row.is_empty()).then(|| Item::unnamed(self.line, Err(short.into())))
    }
}
