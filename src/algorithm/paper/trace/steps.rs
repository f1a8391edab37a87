//! The way through the steps of any run, in either direction.

use super::step::{Passage, Position};
use crate::algorithm::budget::Budget;
use crate::algorithm::number::Natural;

pub trait Steps {
    /// From the first step to the last, unless there are none.
    fn whole(&self) -> Option<&Passage>;

    fn steps_in(&self, round: &Natural, budget: &Budget) -> Natural;

    /// The steps that are told together with the one at `position`.
    fn passage(&self, position: &Position) -> Passage;

    /// How many steps have been made at `position`, if they are counted.
    fn steps_made(&self, position: Option<&Position>) -> Option<Natural>;

    fn first(&self) -> Option<&Position> {
        self.whole().map(|whole| &whole.first)
    }

    fn last(&self) -> Option<&Position> {
        self.whole().map(|whole| &whole.last)
    }

    fn after(&self, position: &Position) -> Option<Position> {
        self.charged_after(position, &Budget::default())
    }

    fn charged_after(&self, position: &Position, budget: &Budget) -> Option<Position> {
        let turn = &position.turn + 1_u8;
        (position < self.last()?).then(|| match turn < self.steps_in(&position.round, budget) {
            true => Position { round: position.round.clone(), turn },
            false => Position::start_of(&position.round + 1_u8),
        })
    }

    fn before(&self, position: &Position) -> Option<Position> {
        let Position { round, turn } = position;
        let end_of =
            |round| Position { turn: self.steps_in(&round, &Budget::default()) - 1_u8, round };
        (position > self.first()?).then(|| match turn.is_zero() {
            true => end_of(round - 1_u8),
            false => Position { round: round.clone(), turn: turn - 1_u8 },
        })
    }

    /// The first step with the next generator, or in Algorithm 4 with the next k, or else the last.
    fn next_round(&self, position: &Position) -> Position {
        self.within(Position::start_of(&position.round + 1_u8))
    }

    fn within(&self, position: Position) -> Position {
        let Some(whole) = self.whole().cloned() else { return position };
        position.clamp(whole.first, whole.last)
    }
}
