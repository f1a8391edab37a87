//! The steps of Algorithm 4.
//!
//! Each k of the critical range has t positions, one a generator, and uses the first few of them.

use std::sync::Arc;

use super::{Event, Position, Step};
use crate::algorithm::Semigroup;

#[derive(Clone)]
pub struct SearchRun {
    semigroup: Arc<Semigroup>,
    start: u64,
    pub last: Option<Position>,
}

impl SearchRun {
    pub fn new(semigroup: Arc<Semigroup>) -> Self {
        let range = semigroup.critical_range();
        let start = range.as_ref().map_or(0, |range| *range.start());
        let mut run = Self { semigroup, start, last: None };
        let witness =
            run.semigroup.verdict().counterexample().and_then(|k| run.semigroup.witness(k));
        run.last = match witness {
            Some(witness) => {
                let generators = run.semigroup.generators().as_slice();
                Some(
                    run.position(witness.k, generators.partition_point(|&s| s < witness.generator)),
                )
            }
            None => range.map(|range| run.last_at(*range.end())),
        };
        run
    }

    pub fn step(&self, position: Position) -> Step {
        let (k, index) = (self.k_at(position), (position.0 % self.width()) as usize);
        let generator = self.semigroup.generators().as_slice()[index];
        let event = self.semigroup.greedy_cost(k).map_or(Event::SkippedGap, |cost| {
            Event::Compared { cost, cost_of_rest: self.semigroup.greedy_cost(k - generator) }
        });
        Step { i: index + 1, generator, k, event }
    }

    pub fn after(&self, position: Position) -> Position {
        if position < self.last_at(self.k_at(position)) {
            Position(position.0 + 1)
        } else {
            self.next_round(position)
        }
    }

    pub fn at_or_before(&self, position: Position) -> Position {
        position.min(self.last_at(self.k_at(position)))
    }

    pub fn next_round(&self, position: Position) -> Position {
        self.position(self.k_at(position) + 1, 0)
    }

    pub fn position_of(&self, k: u64) -> Option<Position> {
        let last = self.last?;
        (self.start..=self.k_at(last)).contains(&k).then(|| last.min(self.last_at(k)))
    }

    /// A gap takes one step. Any other k takes t′ − 1, where t′ generators are at most k.
    fn last_at(&self, k: u64) -> Position {
        let t_prime = self.semigroup.generators().as_slice().partition_point(|&s| s <= k);
        self.position(k, if self.semigroup.contains(k) { t_prime - 2 } else { 0 })
    }

    fn position(&self, k: u64, index: usize) -> Position {
        Position((k - self.start) * self.width() + index as u64)
    }

    fn k_at(&self, position: Position) -> u64 {
        self.start + position.0 / self.width()
    }

    fn width(&self) -> u64 {
        self.semigroup.generators().count() as u64
    }
}
