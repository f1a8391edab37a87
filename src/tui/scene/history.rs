//! Undo and redo.

use std::collections::VecDeque;

use super::subject::Subject;
use crate::algorithm::{Direction, Natural};

const UNDO_DEPTH: usize = 1000;

pub struct Visit {
    pub subject: Subject,
    pub k: Natural,
}

#[derive(Default)]
pub struct History {
    past: VecDeque<Visit>,
    future: VecDeque<Visit>,
}

impl History {
    pub fn leave(&mut self, here: Visit) {
        if self.past.len() == UNDO_DEPTH {
            self.past.pop_front();
        }
        self.past.push_back(here);
        self.future.clear();
    }

    /// `Backward` goes back.
    pub fn travel(&mut self, here: Visit, direction: Direction) -> Option<Visit> {
        let (from, to) = match direction {
            Direction::Backward => (&mut self.past, &mut self.future),
            Direction::Forward => (&mut self.future, &mut self.past),
        };
        from.pop_back().inspect(|_| to.push_back(here))
    }
}
