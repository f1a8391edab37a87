//! The items that wait to be given. No note is given twice.

use std::collections::{HashSet, VecDeque};

use super::item::Item;
use crate::notation::read::error::ReadError;
use crate::notation::read::lists::loss::Reading;

/// Past this many different notes, one may be given twice.
const REMEMBERED_NOTES: usize = 1000;

/// More notes on single rows would hide those on the whole file.
const MOST_LOSSES: usize = 10;

#[derive(Default)]
pub struct Items {
    waiting: VecDeque<Item>,
    notes: HashSet<String>,
    losses: usize,
    pub has_had_sets: bool,
}

impl Items {
    pub fn is_empty(&self) -> bool {
        self.waiting.is_empty()
    }

    pub fn take(&mut self) -> Option<Item> {
        self.waiting.pop_front()
    }

    pub fn note(&mut self, note: impl Into<String>) {
        let note = note.into();
        if !self.notes.contains(&note) {
            self.notes.extend((self.notes.len() < REMEMBERED_NOTES).then(|| note.clone()));
            self.waiting.push_back(Item::Note(note));
        }
    }

    pub fn set(&mut self, line: u64, label: Option<String>, reading: Result<Reading, ReadError>) {
        for loss in reading.iter().flat_map(|reading| &reading.losses) {
            match self.losses {
                ..MOST_LOSSES => self.note(format!("line {line}: {loss}")),
                MOST_LOSSES => self.note("further lines get no such note"),
                _ => {}
            }
            self.losses += 1;
        }
        self.has_had_sets = true;
        self.waiting.push_back(Item::Set {
            line,
            label,
            set: reading.map(|reading| reading.system),
        });
    }

    pub fn error(&mut self, line: u64, error: impl Into<ReadError>) {
        self.set(line, None, Err(error.into()));
    }
}
