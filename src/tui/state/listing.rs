//! The factorizations of k that have been listed so far.

use std::sync::Arc;

use ratatui::layout::Rect;

use super::window::Window;
use crate::algorithm::{Factorization, Semigroup};
use crate::tui::action::Motion;
use crate::tui::job::Job;

/// The memory for the list, in vector entries. Each vector also costs a few for its bookkeeping.
const MOST_ENTRIES: usize = 4_000_000;

/// The list is kept this far ahead of the screen, so a short one has its length known at once.
const LOOK_AHEAD: usize = 200;

/// The lines above the rows: a summary and the headings.
pub const HEAD_HEIGHT: u16 = 2;

#[derive(Default)]
pub struct Listing {
    k: u64,
    pub found: Vec<Factorization>,
    pub is_complete: bool,
    /// Whether the list has reached its memory limit.
    pub is_full: bool,
    pub cursor: u64,
    pub window: Window,
}

impl Listing {
    pub fn add(&mut self, k: u64, next: Option<Factorization>) {
        if k == self.k {
            self.is_complete = next.is_none();
            self.found.extend(next);
        }
    }

    pub fn move_by(&mut self, motion: Motion) {
        self.cursor = motion.applied(self.cursor, self.window.length, self.last());
    }

    fn last(&self) -> u64 {
        self.found.len().saturating_sub(1) as u64
    }

    /// Returns the job that lists more, if the screen is near the end of what there is.
    pub fn refresh(&mut self, semigroup: &Arc<Semigroup>, k: u64, area: Rect) -> Option<Job> {
        if k != self.k {
            *self = Self { k, ..Self::default() };
        }
        let height = area.height.saturating_sub(HEAD_HEIGHT);
        self.window.follow(self.cursor, height, 0..=self.last());
        let capacity = MOST_ENTRIES / (semigroup.generators().count() + 5);
        self.is_full = self.found.len() >= capacity;
        let wanted = (self.cursor as usize + usize::from(height) + LOOK_AHEAD).min(capacity);
        let count = wanted.saturating_sub(self.found.len());
        (count > 0 && !self.is_complete).then(|| Job::List {
            semigroup: Arc::clone(semigroup),
            k,
            after: self.found.last().cloned(),
            count,
        })
    }
}
