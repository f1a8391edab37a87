//! The visible rows of the table of k.

use ratatui::layout::Rect;

use crate::algorithm::{self, Comparison, Direction, Semigroup, Unknown, limits};

#[derive(Default)]
pub struct Table {
    /// Whether only counterexamples are listed. The selected k has its row all the same.
    pub is_filtered: bool,
    pub rows: Vec<Comparison>,
    height: usize,
    selected_row: usize,
}

impl Table {
    pub fn page(&self) -> u64 {
        self.height.max(1) as u64
    }

    /// Returns a table that the rows are waiting for.
    pub fn refresh(
        &mut self,
        semigroup: &Semigroup,
        k: u64,
        area: Rect,
    ) -> Option<algorithm::Table> {
        let height = usize::from(area.height.saturating_sub(1));
        self.place_selection(k, height);
        let mut needed = None;
        let mut beside = |&k: &u64, direction: Direction| {
            let next = if self.is_filtered {
                let found = semigroup.known_counterexample(k, direction);
                found.inspect_err(|unknown| needed = unknown.needed()).ok()??
            } else {
                direction.moved(k, 1)
            };
            (next != k && next <= limits::AMOUNT).then_some(next)
        };
        let mut run = |direction| -> Vec<u64> {
            std::iter::successors(Some(k), |k| beside(k, direction)).take(height).collect()
        };
        let (backward, forward) = (run(Direction::Down), run(Direction::Up));
        let above = self.selected_row.max(height - forward.len());
        self.selected_row = above.min(backward.len().saturating_sub(1));
        let earlier = backward.iter().skip(1).take(self.selected_row).rev();
        let amounts = earlier.chain(&forward).take(height);

        let mut old = std::mem::take(&mut self.rows);
        old.retain(|row| row.unknown().is_none());
        self.rows.extend(amounts.map(|&k| match old.iter().position(|row| row.k == k) {
            Some(index) => old.swap_remove(index),
            None => semigroup.known_comparison(k),
        }));
        self.rows.iter().find_map(|row| row.unknown().and_then(Unknown::needed)).or(needed)
    }

    /// The selection moves within the rows on screen, and otherwise the rows move under it.
    fn place_selection(&mut self, k: u64, height: usize) {
        let margin = usize::from(height > 3);
        let row = match self.rows.iter().position(|row| row.k == k) {
            _ if height != self.height || self.rows.is_empty() => height / 2,
            Some(row) => row,
            None => self.selected_row,
        };
        self.selected_row = row.min(height.saturating_sub(1 + margin)).max(margin);
        self.height = height;
    }
}
