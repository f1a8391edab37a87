//! What is known of the set as a whole.

use std::sync::Arc;

use super::work::Work;
use crate::algorithm::{Answer, Coins, Effort, Extent, Natural, Stretch, Summary, Unknown};
use crate::notation::phrases;
use crate::notation::unit::CoinSystem;

/// The facts come in two lots, so that the verdict waits for nothing else.
pub struct Facts {
    pub first_failure: Answer<Option<Natural>>,
    pub summary: Arc<Summary>,
    /// The end of the critical range.
    pub horizon: Answer<Natural>,
    is_whole: bool,
}

impl Facts {
    pub fn unknown(coins: &Coins) -> Self {
        Self {
            first_failure: Err(Unknown::Pending),
            summary: Arc::new(Summary::pending(coins.clone())),
            horizon: Err(Unknown::Pending),
            is_whole: false,
        }
    }

    /// Asks for what is still lacking. `between` is more pressing than the summary.
    pub fn learn(&mut self, work: &Work, between: impl FnOnce(&Self)) {
        if self.is_whole {
            return;
        }
        self.first_failure = work.ask((), |semigroup, (), budget| semigroup.first_failure(budget));
        between(self);
        self.summary = work.ask((), |semigroup, (), budget| {
            let summary = || Arc::new(semigroup.summary(Effort::Thorough, budget));
            budget.lowered(budget.steps() / 5, summary)
        });
        self.horizon = self.summary.horizon();
        self.is_whole = work.is_settled();
    }

    pub fn is_greedy(&self) -> bool {
        self.first_failure == Ok(None)
    }

    /// The smallest counterexample, if there is known to be one.
    pub fn counterexample(&self) -> Option<&Natural> {
        self.first_failure.as_ref().ok()?.as_ref()
    }

    pub fn extent(&self) -> Option<&Extent> {
        self.summary.extent.as_ref().ok()
    }

    /// Greedy's cost and the minimal one, at the smallest counterexample.
    pub fn first_costs(&self) -> Option<[Natural; 2]> {
        let payments = self.summary.counterexample()?.comparison.paid()?;
        Some([payments.greedy.cost(), payments.better()?.cost()])
    }

    /// The end of the critical range as its sum, if there is such a range.
    pub fn bound_as_sum(&self, set: &CoinSystem) -> Option<String> {
        self.critical_range()?;
        Some(phrases::bound_as_sum(&self.extent()?.frobenius(), set))
    }

    /// Whether Algorithm 4 looks at `k` before it ends.
    pub fn search_comes_to(&self, k: &Natural) -> bool {
        let is_before_end =
            self.is_greedy() || self.counterexample().is_some_and(|first| k <= first);
        is_before_end && self.critical_range().is_some_and(|range| range.contains(k))
    }

    pub fn critical_range(&self) -> Option<&Stretch> {
        self.summary.critical_range.as_ref().ok()?.as_ref()
    }
}
