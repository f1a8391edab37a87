//! The runs of Algorithms 1 to 4, step by step in either direction. No step is stored.

mod payment;
mod search;

use std::sync::Arc;

use payment::PaymentRun;
use search::SearchRun;

use super::{Error, Factorization, Semigroup, paper};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Algorithm {
    Plain = 1,
    Subtraction = 2,
    Division = 3,
    WitnessSearch = 4,
}

impl Algorithm {
    pub const ALL: [Self; 4] =
        [Self::Plain, Self::Subtraction, Self::Division, Self::WitnessSearch];

    /// Its number in the paper.
    pub fn number(self) -> u8 {
        self as u8
    }

    pub fn numbered(number: u8) -> Option<Self> {
        Self::ALL.into_iter().find(|algorithm| algorithm.number() == number)
    }
}

/// Names a step of one run. Later steps have larger positions.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Position(u64);

/// One row of a trace.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Step {
    /// The index of the generator, from 1 as in the paper.
    pub i: usize,
    pub generator: u64,
    /// The amount before the step.
    pub k: u64,
    pub event: Event,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Event {
    /// Algorithms 1 and 3 take `quotient` coins at once.
    Divided { quotient: u64, remainder: u64 },
    /// Algorithm 2 tests k − sᵢ, with `taken` copies of sᵢ in hand.
    Tested { taken: u64, is_member: bool },
    /// Algorithm 4 passes over a k that is a gap.
    SkippedGap,
    /// Algorithm 4 compares GreedyCost(k) with that of k − sᵢ, unless that is a gap.
    Compared { cost: u64, cost_of_rest: Option<u64> },
}

impl Step {
    /// k − sᵢ, which may be negative.
    pub fn difference(&self) -> i128 {
        i128::from(self.k) - i128::from(self.generator)
    }

    /// What is left to pay after the step.
    pub fn k_after(&self) -> u64 {
        match self.event {
            Event::Divided { remainder, .. } => remainder,
            Event::Tested { is_member: true, .. } => self.k - self.generator,
            _ => self.k,
        }
    }

    pub fn finds_witness(&self) -> bool {
        matches!(self.event, Event::Compared { cost, cost_of_rest: Some(rest) } if cost > rest + 1)
    }
}

#[derive(Clone)]
enum Run {
    Payment(PaymentRun),
    Search(SearchRun),
}

/// One run of one algorithm.
#[derive(Clone)]
pub struct Trace {
    run: Run,
}

impl Trace {
    /// Algorithm 4 ignores `k`. Algorithms 2 and 3 refuse a gap.
    pub fn new(semigroup: &Arc<Semigroup>, algorithm: Algorithm, k: u64) -> Result<Self, Error> {
        let generators = semigroup.generators();
        let result = match algorithm {
            Algorithm::Plain => paper::algorithm_1(generators, k).paid,
            Algorithm::Subtraction | Algorithm::Division => semigroup.greedy(k)?,
            Algorithm::WitnessSearch => {
                return Ok(Self { run: Run::Search(SearchRun::new(Arc::clone(semigroup))) });
            }
        };
        let by_subtraction = algorithm == Algorithm::Subtraction;
        Ok(Self { run: Run::Payment(PaymentRun::new(generators, k, result, by_subtraction)) })
    }

    /// `None` when there are no steps: k is 0, or there is no critical range.
    pub fn first(&self) -> Option<Position> {
        self.last().map(|_| Position(0))
    }

    pub fn last(&self) -> Option<Position> {
        match &self.run {
            Run::Payment(run) => run.length().checked_sub(1).map(Position),
            Run::Search(run) => run.last,
        }
    }

    pub fn step(&self, position: Position) -> Step {
        match &self.run {
            Run::Payment(run) => run.step(position),
            Run::Search(run) => run.step(position),
        }
    }

    pub fn after(&self, position: Position) -> Option<Position> {
        (position < self.last()?).then(|| match &self.run {
            Run::Payment(_) => Position(position.0 + 1),
            Run::Search(run) => run.after(position),
        })
    }

    pub fn before(&self, position: Position) -> Option<Position> {
        let earlier = Position(position.0.checked_sub(1)?);
        Some(match &self.run {
            Run::Payment(_) => earlier,
            Run::Search(run) => run.at_or_before(earlier),
        })
    }

    /// The first step with the next generator, or in Algorithm 4 with the next k, or else the last.
    pub fn next_round(&self, position: Position) -> Position {
        let next = match &self.run {
            Run::Payment(run) => run.next_round(position),
            Run::Search(run) => run.next_round(position),
        };
        self.last().map_or(position, |last| last.min(next))
    }

    pub fn steps(&self) -> impl Iterator<Item = Step> {
        std::iter::successors(self.first(), |&position| self.after(position))
            .map(|position| self.step(position))
    }

    /// How many steps have been made at `position`. Algorithm 4 does not count them.
    pub fn steps_made(&self, position: Option<Position>) -> Option<u64> {
        matches!(self.run, Run::Payment(_)).then(|| position.map_or(0, |position| position.0 + 1))
    }

    /// The vector a after the step at `position`, or before the first. Algorithm 4 has none.
    pub fn paid(&self, position: Option<Position>) -> Option<Factorization> {
        match &self.run {
            Run::Payment(run) => Some(run.paid(position)),
            Run::Search(_) => None,
        }
    }

    /// The last step that Algorithm 4 makes at `k`, if it comes to `k`.
    pub fn position_of(&self, k: u64) -> Option<Position> {
        match &self.run {
            Run::Payment(_) => None,
            Run::Search(run) => run.position_of(k),
        }
    }
}
