//! One run of one algorithm.

use std::iter::successors;
use std::sync::Arc;

use super::payment::PaymentRun;
use super::search::SearchRun;
use super::step::{Algorithm, Passage, Position, Step};
use super::steps::Steps;
use crate::algorithm::budget::{Answer, Budget};
use crate::algorithm::engine::methods::coin_one::plain_payment;
use crate::algorithm::engine::semigroup::NumericalSemigroup;
use crate::algorithm::number::Natural;
use crate::algorithm::payment::Payment;

enum Kind {
    Payment(PaymentRun),
    Search(Box<SearchRun>),
}

pub struct Trace {
    pub algorithm: Algorithm,
    run: Kind,
    /// There are no steps when k is 0, or there is no critical range.
    whole: Option<Passage>,
}

impl Trace {
    /// Algorithm 4 ignores `k`. Algorithms 2 and 3 have no run on a gap.
    pub fn new(
        semigroup: &Arc<NumericalSemigroup>,
        algorithm: Algorithm,
        k: &Natural,
        budget: &Budget,
    ) -> Answer<Option<Self>> {
        let result = match algorithm {
            Algorithm::Plain => Some(plain_payment(semigroup.coins(), k)),
            Algorithm::Subtraction | Algorithm::Division => semigroup.greedy(k, budget)?,
            Algorithm::WitnessSearch => {
                let run = Box::new(SearchRun::new(semigroup));
                let whole = run.whole(budget)?;
                return Ok(Some(Self { algorithm, whole, run: Kind::Search(run) }));
            }
        };
        let Some(result) = result else { return Ok(None) };
        let by_subtraction = algorithm == Algorithm::Subtraction;
        let run = PaymentRun::new(semigroup.coins(), k.clone(), result, by_subtraction);
        Ok(Some(Self { algorithm, whole: run.whole(), run: Kind::Payment(run) }))
    }

    pub fn step(&self, position: &Position) -> Step {
        self.charged_step(position, &Budget::default())
    }

    fn charged_step(&self, position: &Position, budget: &Budget) -> Step {
        match &self.run {
            Kind::Payment(run) => run.step(position),
            Kind::Search(run) => run.step(position, budget),
        }
    }

    /// What each step takes is deducted from the allowance of `budget`, if it has one.
    pub fn steps(&self, budget: &Budget) -> impl Iterator<Item = Step> {
        let after = |position: &Position| self.charged_after(position, budget);
        successors(self.first().cloned(), after)
            .map(|position| self.charged_step(&position, budget))
    }

    /// The vector a after the step at `position`, or before the first. Algorithm 4 has none.
    pub fn paid(&self, position: Option<&Position>) -> Option<Payment> {
        self.paying().map(|run| position.map(|at| run.paid(at)).unwrap_or_default())
    }

    /// The vector that the run returns.
    pub fn result(&self) -> Option<&Payment> {
        self.paying().map(|run| &run.result)
    }

    fn paying(&self) -> Option<&PaymentRun> {
        match &self.run {
            Kind::Payment(run) => Some(run),
            Kind::Search(_) => None,
        }
    }
}

impl Steps for Trace {
    fn whole(&self) -> Option<&Passage> {
        self.whole.as_ref()
    }

    fn steps_in(&self, round: &Natural, budget: &Budget) -> Natural {
        match &self.run {
            Kind::Payment(run) => run.steps_in(round),
            Kind::Search(run) => run.steps_in(round, budget),
        }
    }

    fn passage(&self, position: &Position) -> Passage {
        let Passage { first, last } = match &self.run {
            Kind::Payment(run) => run.passage(position),
            Kind::Search(run) => run.passage(position, &Budget::default()),
        };
        Passage { first: self.within(first), last: self.within(last) }
    }

    /// Algorithm 4 does not count them.
    fn steps_made(&self, position: Option<&Position>) -> Option<Natural> {
        self.paying().map(|run| position.map(|at| run.steps_made(at)).unwrap_or_default())
    }
}
