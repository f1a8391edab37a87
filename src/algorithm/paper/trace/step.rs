//! The steps that a run is made of.

use crate::algorithm::number::{Integer, Natural};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum Algorithm {
    Plain = 1,
    #[default]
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
}

/// Names a step of one run. Later steps have larger positions.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Position {
    /// The turn of the outer loop. In Algorithm 4 it is k.
    pub round: Natural,
    /// The turn of the inner loop, from 0.
    pub turn: Natural,
}

/// Neighbouring steps that do the same thing, and so are told as one.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Passage {
    pub first: Position,
    pub last: Position,
}

/// One row of a trace.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Step {
    /// The index of the generator, from 0. The paper's i is one more.
    pub index: usize,
    pub generator: Natural,
    /// The amount before the step.
    pub k: Natural,
    pub event: Event,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Event {
    /// Algorithms 1 and 3 take `quotient` coins at once.
    Divided { quotient: Natural },
    /// Algorithm 2 tests k − sᵢ, with `taken` copies of sᵢ in hand.
    Tested { taken: Natural, is_member: bool },
    /// Algorithm 4 passes over a k that is a gap.
    SkippedGap,
    /// Algorithm 4 compares GreedyCost(k) with that of k − sᵢ, unless that is a gap.
    Compared { cost: Natural, cost_of_rest: Option<Natural> },
    /// Algorithm 4 comes to a cost that was not computed.
    Undecided,
}

impl Position {
    pub fn start_of(round: Natural) -> Self {
        Self { round, turn: Natural::ZERO }
    }
}

impl Passage {
    /// From its first step to the last of a `later` one.
    pub fn through(&self, later: &Self) -> Self {
        Self { first: self.first.clone(), last: later.last.clone() }
    }
}

impl Step {
    /// k − sᵢ, which may be negative.
    pub fn difference(&self) -> Integer {
        self.k.as_ibig() - self.generator.as_ibig()
    }

    /// How many coins the step takes.
    pub fn coins_taken(&self) -> Natural {
        match &self.event {
            Event::Divided { quotient } => quotient.clone(),
            Event::Tested { is_member, .. } => u8::from(*is_member).into(),
            _ => Natural::ZERO,
        }
    }

    /// What is left to pay after the step.
    pub fn k_after(&self) -> Natural {
        &self.k - self.coins_taken() * &self.generator
    }

    pub fn finds_witness(&self) -> bool {
        matches!(&self.event, Event::Compared { cost, cost_of_rest: Some(rest) } if *cost > rest + 1_u8)
    }
}
