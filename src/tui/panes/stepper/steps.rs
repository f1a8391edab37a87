//! The steps of a run, as the playback moves through them.

use std::ops::Range;
use std::time::Duration;

use crate::algorithm::trace::{Algorithm, Passage, Position, Steps};
use crate::algorithm::{Budget, Natural};
use crate::talk::run_name::RunName;

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum Manner {
    /// A coin is tried at each step.
    #[default]
    Paying,
    /// The steps at one amount belong together, and a clicker takes them at once.
    Searching,
    /// Each step has sentences to read. The run has no rest, and opens on its first step.
    Explaining,
}

impl Manner {
    pub fn of(run: RunName) -> Self {
        match run.paper() {
            Some(Algorithm::WitnessSearch) => Self::Searching,
            Some(_) => Self::Paying,
            None => Self::Explaining,
        }
    }

    /// How long play stays on a step that does not repeat the last.
    pub fn dwell(self) -> Duration {
        Duration::from_millis(match self {
            Self::Paying => 1400,
            Self::Searching => 600,
            Self::Explaining => 4000,
        })
    }
}

/// Steps that are numbered from 0. There is at least one.
pub struct Numbered {
    whole: Passage,
    hurried: Range<Natural>,
}

/// The number of the step at `position`, among numbered steps.
pub fn number(position: Option<&Position>) -> usize {
    position.and_then(|position| usize::try_from(&position.round).ok()).unwrap_or(0)
}

impl Numbered {
    /// The first `alike` of its `count` steps repeat one idea. If they are many, the middle ones hurry.
    pub fn new(count: impl Into<Natural>, alike: impl Into<Natural>) -> Self {
        const MOST_UNHURRIED: u8 = 16;

        const SLOW_AT_FIRST: u8 = 8;

        const SLOW_AT_LAST: u8 = 1;
        let alike: Natural = alike.into();
        let hurried = match alike > MOST_UNHURRIED.into() {
            true => SLOW_AT_FIRST.into()..alike - SLOW_AT_LAST,
            false => Range::default(),
        };
        let [first, last] = [Natural::ZERO, count.into() - 1_u8].map(Position::start_of);
        Self { whole: Passage { first, last }, hurried }
    }
}

impl Steps for Numbered {
    fn whole(&self) -> Option<&Passage> {
        Some(&self.whole)
    }

    fn steps_in(&self, _: &Natural, _: &Budget) -> Natural {
        Natural::ONE
    }

    fn next_round(&self, at: &Position) -> Position {
        self.after(&self.passage(at).last).unwrap_or(self.whole.last.clone())
    }

    fn passage(&self, at: &Position) -> Passage {
        let [first, last] = match self.hurried.contains(&at.round) {
            true => [self.hurried.start.clone(), &self.hurried.end - 1_u8].map(Position::start_of),
            false => [at.clone(), at.clone()],
        };
        Passage { first, last }
    }

    fn steps_made(&self, at: Option<&Position>) -> Option<Natural> {
        Some(at.map_or(Natural::ZERO, |at| &at.round + 1_u8))
    }
}
