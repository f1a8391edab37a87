//! The steps of Algorithm 4: a round for each k of the critical range.

use std::sync::Arc;

use super::step::{Event, Passage, Position, Step};
use crate::algorithm::effort::{Answer, Effort};
use crate::algorithm::number::Natural;
use crate::algorithm::solver::comparison::Comparison;
use crate::algorithm::solver::front::Solver;
use crate::algorithm::solver::landmarks::{critical_range, gap_run};

/// The work that one step may take, once the verdict and F are known.
const STEP_WORK: u64 = 2_000_000;

pub struct SearchRun {
    solver: Arc<Solver>,
    pub whole: Option<Passage>,
}

fn brief() -> Effort<'static> {
    Effort::full().glance(STEP_WORK)
}

impl SearchRun {
    pub fn new(solver: &Arc<Solver>, effort: &Effort) -> Answer<Self> {
        let mut run = Self { solver: Arc::clone(solver), whole: None };
        let Some(range) = critical_range(solver, effort)? else { return Ok(run) };
        let last = match solver.first_failure(effort)? {
            Some(k) => {
                let witness =
                    Comparison::at(solver, &k, effort).smallest_witness(solver, effort)?;
                Position { round: k, turn: witness.map_or(0, |witness| witness.index).into() }
            }
            None => Position { turn: run.steps_in(&range.last) - 1_u8, round: range.last },
        };
        run.whole =
            Some(Passage { first: Position { round: range.first, turn: Natural::ZERO }, last });
        Ok(run)
    }

    /// A gap takes one step. Any other k takes t′ − 1, where t′ generators are at most k.
    pub fn steps_in(&self, k: &Natural) -> Natural {
        match self.solver.contains(k, &brief()) {
            Ok(false) => Natural::ONE,
            _ => (self.solver.coins().up_to(k) - 1).into(),
        }
    }

    pub fn step(&self, Position { round: k, turn }: &Position) -> Step {
        let index = turn.try_into().unwrap_or(0);
        let generator = self.solver.coins()[index].clone();
        let cost = |k: &Natural| self.solver.greedy_cost(k, &brief());
        let event = cost(k).and_then(|paid| match paid {
            None => Ok(Event::SkippedGap),
            Some(paid) => {
                Ok(Event::Compared { cost: paid, cost_of_rest: cost(&(k - &generator))? })
            }
        });
        Step { index, generator, k: k.clone(), event: event.unwrap_or(Event::Undecided) }
    }

    /// All the steps at one k, or at neighbouring gaps.
    pub fn passage(&self, Position { round: k, .. }: &Position) -> Passage {
        let start_of = |k| Position { round: k, turn: Natural::ZERO };
        match gap_run(&self.solver, k, &brief()) {
            Ok(Some(gaps)) => Passage { first: start_of(gaps.first), last: start_of(gaps.last) },
            _ => Passage {
                first: start_of(k.clone()),
                last: Position { round: k.clone(), turn: self.steps_in(k) - 1_u8 },
            },
        }
    }
}
