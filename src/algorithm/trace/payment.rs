//! The steps of Algorithms 1 to 3, worked back from the vector that they return.

use super::{Event, Position, Step};
use crate::algorithm::{Factorization, Generators};

/// One turn of the loop over the generators.
#[derive(Clone, Copy)]
struct Round {
    first: Position,
    index: usize,
    generator: u64,
    k: u64,
}

#[derive(Clone)]
pub struct PaymentRun {
    result: Factorization,
    by_subtraction: bool,
    rounds: Vec<Round>,
    length: u64,
}

impl PaymentRun {
    pub fn new(
        generators: &Generators,
        mut k: u64,
        result: Factorization,
        by_subtraction: bool,
    ) -> Self {
        let (mut rounds, mut length) = (Vec::new(), 0);
        for (index, &generator) in generators.as_slice().iter().enumerate().rev() {
            if k == 0 {
                break;
            }
            rounds.push(Round { first: Position(length), index, generator, k });
            let count = result.counts()[index];
            k -= count * generator;
            // Algorithm 2 passes a test for each coin, and then fails one unless it is done.
            length += if by_subtraction { count + u64::from(k > 0) } else { 1 };
        }
        Self { result, by_subtraction, rounds, length }
    }

    pub fn length(&self) -> u64 {
        self.length
    }

    pub fn step(&self, position: Position) -> Step {
        let Round { first, index, generator, k } = self.rounds[self.rounds_begun(position) - 1];
        let count = self.result.counts()[index];
        let taken = position.0 - first.0;
        let event = if self.by_subtraction {
            Event::Tested { taken, is_member: taken < count }
        } else {
            Event::Divided { quotient: count, remainder: k - count * generator }
        };
        Step { i: index + 1, generator, k: k - taken * generator, event }
    }

    pub fn next_round(&self, position: Position) -> Position {
        self.rounds
            .get(self.rounds_begun(position))
            .map_or(Position(self.length), |next| next.first)
    }

    pub fn paid(&self, position: Option<Position>) -> Factorization {
        let mut counts = vec![0; self.result.counts().len()];
        if let Some(step) = position.map(|position| self.step(position)) {
            counts[step.i - 1..].copy_from_slice(&self.result.counts()[step.i - 1..]);
            if let Event::Tested { taken, is_member } = step.event {
                counts[step.i - 1] = taken + u64::from(is_member);
            }
        }
        Factorization(counts)
    }

    fn rounds_begun(&self, position: Position) -> usize {
        self.rounds.partition_point(|round| round.first <= position)
    }
}
