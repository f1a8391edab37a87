//! Why the run for one k ends as it does.

use crate::algorithm::{Budget, Choice, Comparison, Natural, NumericalSemigroup, WrongTurn};

/// The first coins that are compared, besides the two of a wrong turn.
const COMPARED: usize = 8;

#[derive(Default)]
pub struct Outcome {
    pub wrong_turn: Option<WrongTurn>,
    /// What each coin leads to at the wrong turn, or else at k. The largest comes first.
    pub openings: Vec<Opening>,
}

pub struct Opening {
    pub index: usize,
    pub leaves: Natural,
    /// The fewest coins for the rest. A gap has none.
    pub needs: Option<Natural>,
}

impl Outcome {
    pub fn at(semigroup: &NumericalSemigroup, k: &Natural, budget: &Budget) -> Self {
        let wrong_turn =
            WrongTurn::of(semigroup, &Comparison::at(semigroup, k, budget), budget).ok().flatten();
        let amount = wrong_turn.as_ref().map_or(k, |turn| &turn.amount);
        let mut indices: Vec<usize> =
            (0..semigroup.coins().up_to(amount)).rev().take(COMPARED).collect();
        indices.extend(wrong_turn.iter().flat_map(|turn| [turn.taken.index, turn.better.index]));
        indices.sort_unstable();
        indices.reverse();
        indices.dedup();
        let opening = |index: usize| {
            let needs =
                Choice::of(semigroup, amount, index, budget).ok()?.map(|choice| choice.needs);
            Some(Opening { index, leaves: amount - &semigroup.coins()[index], needs })
        };
        Self { openings: indices.into_iter().filter_map(opening).collect(), wrong_turn }
    }
}
