//! Along the number line, with each long run of gaps taken in one stride.

use crate::algorithm::{Direction, Natural, Stretch, landmarks};
use crate::tui::state::work::Work;

/// A run of this many gaps is folded.
pub const LONG_RUN: u8 = 6;

/// The folded run that `k` is in, or else `k` alone.
pub fn stop_at(k: &Natural, work: &Work) -> Stretch {
    match work.ask(k.clone(), |semigroup, k, budget| landmarks::gap_run(semigroup, k, budget)) {
        Ok(Some(run)) if run.length() >= LONG_RUN.into() => run,
        _ => Stretch { first: k.clone(), last: k.clone() },
    }
}

pub fn stop_beside(stop: &Stretch, direction: Direction, work: &Work) -> Option<Stretch> {
    let edge = if direction == Direction::Forward { &stop.last } else { &stop.first };
    Some(stop_at(&direction.shifted(edge, &Natural::ONE)?, work))
}

/// The stops in sight around the selected one, and a page more on either side for the keys.
#[derive(Default)]
pub struct Stops {
    all: Vec<Stretch>,
    selected: usize,
    top: usize,
    length: usize,
}

impl Stops {
    /// The selection moves among the stops in sight, and otherwise they move under it.
    pub fn follow(
        &mut self,
        here: Stretch,
        length: usize,
        mut beside: impl FnMut(&Stretch, Direction) -> Option<Stretch>,
    ) {
        let (length, margin) = (length.max(1), usize::from(length > 3));
        let place = match self.visible().iter().position(|stop| *stop == here) {
            _ if length != self.length => length / 2,
            Some(place) => place,
            None => self.place(),
        };
        let mut run = |direction| -> Vec<Stretch> {
            std::iter::successors(Some(here.clone()), |stop| beside(stop, direction))
                .take(length + 1)
                .collect()
        };
        let backward = run(Direction::Backward);
        let forward = run(Direction::Forward);
        self.selected = backward.len() - 1;
        self.top = self.selected.saturating_sub(place.min(length - 1 - margin).max(margin));
        self.all = backward.into_iter().skip(1).rev().chain(forward).collect();
        self.length = length;
    }

    pub fn visible(&self) -> &[Stretch] {
        &self.all[self.top..self.all.len().min(self.top + self.length)]
    }

    /// Where the selected one is among those in sight.
    pub fn place(&self) -> usize {
        self.selected - self.top
    }

    /// The amount that is `distance` stops away, or as far as they go.
    pub fn away(&self, direction: Direction, distance: usize) -> Option<Natural> {
        let index = (direction.moved(self.selected as u64, distance as u64) as usize)
            .min(self.all.len().checked_sub(1)?);
        (index != self.selected).then(|| self.all[index].first.clone())
    }
}
