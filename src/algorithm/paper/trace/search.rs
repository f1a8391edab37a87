//! The steps of Algorithm 4: a round for each k of the critical range.

use std::sync::Arc;

use super::recent::Recent;
use super::step::{Event, Passage, Position, Step};
use crate::algorithm::budget::{Answer, Budget};
use crate::algorithm::engine::comparison::Comparison;
use crate::algorithm::engine::landmarks::{Stretch, gap_run};
use crate::algorithm::engine::semigroup::NumericalSemigroup;
use crate::algorithm::number::Natural;

pub struct SearchRun {
    semigroup: Arc<NumericalSemigroup>,
    costs: Recent<Option<Natural>>,
    memberships: Recent<bool>,
    gap_runs: Recent<Option<Stretch>>,
}

impl SearchRun {
    pub fn new(semigroup: &Arc<NumericalSemigroup>) -> Self {
        let (costs, memberships, gap_runs) = Default::default();
        Self { semigroup: Arc::clone(semigroup), costs, memberships, gap_runs }
    }

    /// There are no steps without a critical range.
    pub fn whole(&self, budget: &Budget) -> Answer<Option<Passage>> {
        let set = &self.semigroup;
        let Some(range) = set.critical_range(budget)? else { return Ok(None) };
        let last = match set.first_failure(budget)? {
            Some(k) => {
                let witness = Comparison::at(set, &k, budget).smallest_witness(set, budget)?;
                Position { round: k, turn: witness.map_or(0, |witness| witness.index).into() }
            }
            None => Position { turn: self.steps_in(&range.last, budget) - 1_u8, round: range.last },
        };
        Ok(Some(Passage { first: Position::start_of(range.first), last }))
    }

    /// A gap takes one step. Any other k takes t′ − 1, where t′ generators are at most k.
    pub fn steps_in(&self, k: &Natural, budget: &Budget) -> Natural {
        match self.memberships.get(k, budget, |brief| self.semigroup.contains(k, brief)) {
            Ok(false) => Natural::ONE,
            _ => (self.semigroup.coins().up_to(k) - 1).into(),
        }
    }

    pub fn step(&self, Position { round: k, turn }: &Position, budget: &Budget) -> Step {
        let index = turn.try_into().unwrap_or(0);
        let generator = self.semigroup.coins()[index].clone();
        let cost =
            |k: &Natural| self.costs.get(k, budget, |brief| self.semigroup.greedy_cost(k, brief));
        let event = cost(k).and_then(|paid| {
            let Some(paid) = paid else { return Ok(Event::SkippedGap) };
            Ok(Event::Compared { cost: paid, cost_of_rest: cost(&(k - &generator))? })
        });
        Step { index, generator, k: k.clone(), event: event.unwrap_or(Event::Undecided) }
    }

    /// All the steps at one k, or at neighbouring gaps.
    pub fn passage(&self, Position { round: k, .. }: &Position, budget: &Budget) -> Passage {
        let start_of = |k| Position::start_of(k);
        let gaps = self.gap_runs.get(k, budget, |brief| gap_run(&self.semigroup, k, brief));
        if let Ok(Some(gaps)) = gaps {
            return Passage { first: start_of(gaps.first), last: start_of(gaps.last) };
        }
        let last = Position { round: k.clone(), turn: self.steps_in(k, budget) - 1_u8 };
        Passage { first: start_of(k.clone()), last }
    }
}
