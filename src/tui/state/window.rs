//! The visible part of a long run of numbers.

use std::ops::{Range, RangeInclusive};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Window {
    pub start: u64,
    pub length: u64,
}

impl Window {
    /// Keeps `target` in view, with `length` numbers of `all`. A far target lands in the middle.
    pub fn follow(&mut self, target: u64, length: u16, all: RangeInclusive<u64>) {
        let length = u64::from(length).min(all.end() + 1 - all.start());
        let margin = u64::from(length > 3);
        let is_near = (self.start.saturating_sub(2)..self.start + length + 2).contains(&target);
        let start = if is_near && length == self.length && length > 0 {
            let least = (target + margin + 1).saturating_sub(length);
            self.start.clamp(least, target.saturating_sub(margin))
        } else {
            target.saturating_sub(length / 2)
        };
        *self = Self { start: start.clamp(*all.start(), all.end() + 1 - length), length };
    }

    pub fn range(&self) -> Range<u64> {
        self.start..self.start + self.length
    }

    pub fn at(&self, offset: u16) -> Option<u64> {
        Some(self.start + u64::from(offset)).filter(|number| self.range().contains(number))
    }
}
