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
    pub whole: Option<Passage>,
    costs: Recent<Option<Natural>>,
    memberships: Recent<bool>,
    gap_runs: Recent<Option<Stretch>>,
}

impl SearchRun {
    pub fn new(semigroup: &Arc<NumericalSemigroup>, budget: &Budget) -> Answer<Self> {
        let mut run = Self {
            semigroup: Arc::clone(semigroup),
            whole: None,
            costs: Recent::default(),
            memberships: Recent::default(),
            gap_runs: Recent::default(),
        };
        let Some(range) = semigroup.critical_range(budget)? else { return Ok(run) };
        let last = match semigroup.first_failure(budget)? {
            Some(k) => {
                let witness =
                    Comparison::at(semigroup, &k, budget).smallest_witness(semigroup, budget)?;
                Position { round: k, turn: witness.map_or(0, |witness| witness.index).into() }
            }
            None => Position { turn: run.steps_in(&range.last, budget) - 1_u8, round: range.last },
        };
        run.whole =
            Some(Passage { first: Position { round: range.first, turn: Natural::ZERO }, last });
        Ok(run)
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
        let event = cost(k).and_then(|paid| match paid {
            None => Ok(Event::SkippedGap),
            Some(paid) => {
                Ok(Event::Compared { cost: paid, cost_of_rest: cost(&(k - &generator))? })
            }
        });
        Step { index, generator, k: k.clone(), event: event.unwrap_or(Event::Undecided) }
    }

    /// All the steps at one k, or at neighbouring gaps.
    pub fn passage(&self, Position { round: k, .. }: &Position, budget: &Budget) -> Passage {
        let start_of = |k| Position { round: k, turn: Natural::ZERO };
        match self.gap_runs.get(k, budget, |brief| gap_run(&self.semigroup, k, brief)) {
            Ok(Some(gaps)) => Passage { first: start_of(gaps.first), last: start_of(gaps.last) },
            _ => Passage {
                first: start_of(k.clone()),
                last: Position { round: k.clone(), turn: self.steps_in(k, budget) - 1_u8 },
            },
        }
    }
}
