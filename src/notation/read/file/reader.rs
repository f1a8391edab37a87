//! Gives the sets of a file as they arrive.

use std::collections::{HashSet, VecDeque};
use std::io::{self, Read};

use super::item::{FileError, FileOptions, Item};
use super::lines::Lines;
use super::records::{Record, Records};
use super::shape::{Shape, Survey, could_be_data, is_blank, is_comment};
use super::{cells, json, lists};
use crate::notation::echo;
use crate::notation::read::characters::MAX_TEXT_BYTES;
use crate::notation::read::error::{Problem, ReadError};
use crate::notation::read::sets;

/// The shape is judged from this many records, or from this much text.
const SAMPLE_RECORDS: usize = 200;
const SAMPLE_BYTES: usize = 1 << 20;

/// Past this many different notes, one may be given twice.
const REMEMBERED_NOTES: usize = 1000;

pub struct SetFile<'a> {
    records: Records<'a>,
    options: FileOptions,
    /// There is none until the sample has been read.
    shape: Option<Shape>,
    sample: VecDeque<Record>,
    items: VecDeque<Item>,
    notes: HashSet<String>,
    has_sets: bool,
    is_ended: bool,
}

impl<'a> SetFile<'a> {
    pub fn new(source: impl Read + 'a, options: FileOptions) -> io::Result<Self> {
        let (shape, sample, items, notes, has_sets, is_ended) = Default::default();
        Ok(Self {
            records: Records::new(Lines::new(source)?),
            options,
            shape,
            sample,
            items,
            notes,
            has_sets,
            is_ended,
        })
    }

    /// Whether the next item can be had without waiting for the source.
    pub fn has_item_ready(&self) -> bool {
        !self.items.is_empty() || !self.sample.is_empty() || self.records.has_one_ready()
    }

    fn take_sample(&mut self) -> Result<Shape, FileError> {
        let mut bytes = 0;
        while self.sample.len() < SAMPLE_RECORDS && bytes < SAMPLE_BYTES {
            let Some(record) = self.records.next_record()? else { break };
            bytes += record.text.len();
            // A first line that is a set by itself is answered without waiting for a second.
            let is_whole = |set: crate::notation::unit::CoinSystem| set.coins.len() > 1;
            let stands_alone = self.sample.is_empty()
                && !self.records.has_one_ready()
                && sets::set(&record.text, self.options.rescale).is_ok_and(is_whole);
            self.sample.push_back(record);
            if stands_alone {
                break;
            }
        }
        let survey = Survey::of(self.sample.make_contiguous(), &self.options)?;
        self.items.extend(survey.items);
        self.sample.drain(..survey.preamble);
        Ok(survey.shape)
    }

    /// The next record that is neither blank nor a comment.
    fn next_content(&mut self, shape: &Shape) -> io::Result<Option<Record>> {
        loop {
            let Some(record) = self
                .sample
                .pop_front()
                .map_or_else(|| self.records.next_record(), |record| Ok(Some(record)))?
            else {
                return Ok(None);
            };
            let is_row = || matches!(shape, Shape::Table(table) if table.claims(&record.text));
            if is_comment(&record.text) && !is_row() {
                if could_be_data(&record.text) && record.text.contains(char::is_numeric) {
                    self.items.push_back(Item::Note(format!(
                        "line {} is read as a comment: {}",
                        record.line,
                        echo(&record.text)
                    )));
                }
            } else if !is_blank(&record.text) {
                return Ok(Some(record));
            }
        }
    }

    /// Reads one more record. Returns whether there was one.
    fn advance(&mut self, shape: &Shape) -> Result<bool, FileError> {
        let Some(record) = self.next_content(shape)? else { return Ok(false) };
        match shape {
            Shape::Table(table) => self.items.push_back(table.read(&record, self.options.rescale)),
            Shape::Lists if json::has_objects(&record.text) => {
                self.items.extend(json::read(&record, &self.options)?)
            }
            Shape::Lists => lists::read(&record, self.options.rescale, &mut self.items),
            Shape::Column { delimiter } => self.read_column(record, *delimiter, shape)?,
        }
        Ok(true)
    }

    fn read_column(&mut self, first: Record, delimiter: u8, shape: &Shape) -> io::Result<()> {
        let line = first.line;
        let mut next = Some(first);
        let mut numbers = Vec::new();
        let mut bytes = 0;
        let mut is_even = true;
        while let Some(record) = next {
            let mut cells = cells::split(&record.text, delimiter);
            cells.retain(|cell| !cell.is_empty());
            is_even = is_even && cells.len() == 1;
            bytes = bytes + record.text.len();
            numbers.extend(cells.into_iter().filter(|_| bytes <= MAX_TEXT_BYTES));
            next = self.next_content(shape)?;
        }
        let numbers = || numbers.iter().map(String::as_str);
        let text = match cells::joined(numbers(), cells::decimal_mark(numbers())) {
            _ if bytes > MAX_TEXT_BYTES => Err(Problem::TooLong),
            _ if !is_even => Err(Problem::SeveralSets),
            text => text,
        };
        let set =
            text.map_err(ReadError::from).and_then(|text| sets::set(&text, self.options.rescale));
        self.items.push_back(Item::Note(
            "there is one number a line, so the file is read as one set".into(),
        ));
        self.items.push_back(Item::Set { line, set: set.map_err(ReadError::unplaced) });
        Ok(())
    }

    fn fill(&mut self) -> Result<(), FileError> {
        let shape = self.shape.take().map_or_else(|| self.take_sample(), Ok)?;
        while self.items.is_empty() && !self.is_ended {
            self.is_ended = !self.advance(&shape)?;
            if self.is_ended && !self.has_sets {
                self.items.push_back(Item::Note("the file holds no sets".into()));
            }
        }
        self.shape = Some(shape);
        Ok(())
    }
}

impl Iterator for SetFile<'_> {
    type Item = Result<Item, FileError>;

    fn next(&mut self) -> Option<Self::Item> {
        loop {
            if let Some(error) = (!self.is_ended).then(|| self.fill().err()).flatten() {
                self.is_ended = true;
                self.items = VecDeque::new();
                return Some(Err(error));
            }
            match self.items.pop_front()? {
                Item::Note(note) if self.notes.contains(&note) => {}
                Item::Note(note) => {
                    self.notes.extend((self.notes.len() < REMEMBERED_NOTES).then(|| note.clone()));
                    return Some(Ok(Item::Note(note)));
                }
                set => {
                    self.has_sets = true;
                    return Some(Ok(set));
                }
            }
        }
    }
}
