//! Reading the rows of a table, once its columns are chosen.

use super::cells::{self, Content, content};
use super::columns::{self, Column, SET_HEADINGS};
use super::item::Item;
use super::records::Record;
use super::splitter::{CLOSING, OPENING, Splitter};
use crate::notation::echo;
use crate::notation::read::error::{Problem, ReadError};
use crate::notation::read::lists::money::Rescale;
use crate::notation::read::lists::names;
use crate::notation::read::sets;
use crate::notation::unit::CoinSystem;

/// A row with one of these for its label is worked out from the others.
const SUMMARIES: &[&str] = &["total", "totals", "sum", "average", "mean"];

pub struct Table {
    splitter: Splitter,
    header: Vec<String>,
    pub used: Vec<usize>,
    /// The column that names the rows.
    pub names: Option<usize>,
    /// The heading of a column that holds something else than generators, such as gaps.
    other_list: Option<String>,
    /// The columns that were left out for holding only words.
    labels: Vec<usize>,
    width: usize,
    /// Whether cells past the last column go on with it.
    takes_overflow: bool,
    holds_lists: bool,
    decimal_mark: Option<char>,
}

impl Table {
    /// `is_by_choice` says that the user named the columns, so that no other is looked at.
    pub fn new(delimiter: u8, columns: &[Column], used: Vec<usize>, is_by_choice: bool) -> Self {
        let has_header = columns.iter().any(|column| column.name.is_some());
        let is_label = |index: &usize| {
            !has_header && !is_by_choice && !used.contains(index) && !columns[*index].is_numeric()
        };
        let holds_lists = matches!(used[..], [only] if columns[only].holds(Content::List) || SET_HEADINGS.contains(&&*columns[only].key()));
        Self {
            splitter: Splitter::new(delimiter),
            names: columns::of_labels(columns, &used),
            other_list: used
                .first()
                .map(|&first| columns[first].key())
                .filter(|key| names::mentions_other_list(key)),
            header: columns.iter().filter_map(|column| column.name.clone()).collect(),
            labels: (0..columns.len()).filter(is_label).collect(),
            width: columns.len(),
            takes_overflow: used.contains(&(columns.len().max(1) - 1))
                && (!is_by_choice || holds_lists),
            decimal_mark: cells::decimal_mark(
                used.iter().flat_map(|&index| &columns[index].cells).map(String::as_str),
            ),
            holds_lists,
            used,
        }
    }

    pub fn note(&self, columns: &[Column]) -> Item {
        let is_left_out = |index: &usize| {
            !self.used.contains(index)
                && self.names != Some(*index)
                && (!columns[*index].key().is_empty()
                    || columns[*index].cells.iter().any(|cell| !cell.is_empty()))
        };
        let left_out = Some(columns::names(columns, (0..columns.len()).filter(is_left_out)))
            .filter(|names| !names.is_empty());
        let used = columns::names(columns, self.used.iter().copied());
        let names = self.names.map_or(String::new(), |index| {
            format!("; labels: {}", columns::names(columns, [index]))
        });
        Item::Note(format!(
            "columns used: {used}{names}; left out: {}",
            left_out.unwrap_or("none".into())
        ))
    }

    fn used_in<'a>(&self, cells: &'a [String]) -> impl Iterator<Item = &'a str> {
        self.used.iter().filter_map(|&index| cells.get(index)).map(String::as_str)
    }

    /// A row that is sound as CSV is read so, whatever brackets its other cells hold.
    fn cells(&self, row: &str) -> Vec<String> {
        let cells = self.splitter.strictly(row);
        let is_plain = |cell: &str| !cell.contains(OPENING) && !cell.contains(CLOSING);
        if cells.len() == self.width && self.used_in(&cells).all(is_plain) {
            cells
        } else {
            self.splitter.cells(row)
        }
    }

    /// Whether a cell of generators leaves a bracket open, so that the row is no whole one.
    pub fn is_broken(&self, row: &str) -> bool {
        let is_open = |cell: &str| cell.matches(OPENING).count() > cell.matches(CLOSING).count();
        self.used_in(&self.cells(row)).any(is_open)
    }

    /// Whether a line that starts like a comment is a row whose label starts that way.
    pub fn claims(&self, text: &str) -> bool {
        let cells = self.cells(text);
        let is_filled = |&index: &usize| {
            cells
                .get(index)
                .is_some_and(|cell| matches!(content(cell), Content::Number | Content::List))
        };
        self.splitter.delimiter != b' '
            && !self.used.contains(&0)
            && (!text.starts_with("# ") || cells.len() == self.header.len())
            && self.used.iter().any(is_filled)
    }

    pub fn read(&self, record: &Record, rescale: Rescale) -> Item {
        let line = record.line;
        let cells = self.cells(&record.text);
        let is_subheading =
            self.used_in(&cells).all(str::is_empty) && !record.text.contains(char::is_numeric);
        if is_subheading || cells == self.header {
            return Item::Note(format!("line {line} is read as a heading: {}", echo(&record.text)));
        }
        let label = self.names.and_then(|index| cells.get(index)).filter(|name| !name.is_empty());
        Item::Set { line, label: label.cloned(), set: self.set(&cells, rescale) }
    }

    /// Reads the `text` of the used cells, as what their heading says that they are.
    pub fn set_of(&self, text: &str, rescale: Rescale) -> Result<CoinSystem, ReadError> {
        let set = match &self.other_list {
            Some(heading) => sets::set(&format!("{heading}: {text}"), rescale),
            None => sets::set(text, rescale),
        };
        // A place in the kept cells would not be a place in the line.
        set.map_err(ReadError::unplaced)
    }

    pub fn set(&self, cells: &[String], rescale: Rescale) -> Result<CoinSystem, ReadError> {
        let overflow = cells.get(self.width..).unwrap_or_default();
        if !self.takes_overflow
            && !self.header.is_empty()
            && overflow.iter().any(|cell| !cell.is_empty())
        {
            return Err(Problem::ExtraCells.into());
        } else if let Some(cell) = self
            .labels
            .iter()
            .filter_map(|&index| cells.get(index))
            .find(|cell| content(cell) == Content::Number)
        {
            return Err(Problem::NumberAmongLabels(echo(cell)).into());
        } else if let Some(cell) = cells
            .first()
            .filter(|cell| SUMMARIES.iter().any(|word| cell.eq_ignore_ascii_case(word)))
        {
            return Err(Problem::NotGenerators(echo(cell)).into());
        }
        let kept = self
            .used
            .iter()
            .filter_map(|&index| cells.get(index))
            .chain(if self.takes_overflow { overflow } else { &[] });
        let kept: Vec<&str> = kept.map(String::as_str).filter(|cell| !cell.is_empty()).collect();
        let text = match kept[..] {
            [list] if self.holds_lists => list.into(),
            _ if self.holds_lists && self.splitter.delimiter == b',' => kept.join(","),
            _ => cells::joined(kept.into_iter(), self.decimal_mark)?,
        };
        self.set_of(&text, rescale)
    }
}
