//! A row in which the first label to ask for a place keeps it.

use std::ops::Range;

use unicode_width::UnicodeWidthStr;

use super::picture::{Anchor, Ink, Picture, cells};

pub struct LabelRow {
    pub y: usize,
    pub width: usize,
    taken: Vec<Range<usize>>,
}

impl LabelRow {
    pub fn new(y: usize, width: usize) -> Self {
        Self { y, width, taken: Vec::new() }
    }

    /// Returns whether there was room, with a free column at either side.
    pub fn take(&mut self, start: usize, width: usize) -> bool {
        let end = start + width;
        let is_free = end <= self.width
            && self.taken.iter().all(|other| end < other.start || other.end < start);
        self.taken.extend(is_free.then_some(start..end));
        is_free
    }

    /// Puts `text` at the first of `starts` that has room.
    pub fn put(&mut self, starts: &[usize], text: &str, ink: Ink, picture: &mut Picture) {
        if let Some(&x) = starts.iter().find(|&&x| self.take(x, text.width())) {
            picture.text(x, self.y, text, ink);
        }
    }

    /// Puts `text` with its middle at `x`, or not at all.
    pub fn centre(&mut self, x: f64, text: &str, ink: Ink, picture: &mut Picture) {
        let start = cells::column(x).checked_sub(text.width() / 2);
        if start.is_some_and(|start| self.take(start, text.width())) {
            picture.text_at(x, self.y, Anchor::Middle, text, ink);
        }
    }
}
