//! What is known of the set as a whole.

use std::sync::Arc;

use crate::algorithm::{
    Answer, Budget, Coins, Comparison, Extent, Natural, NumericalSemigroup, Stretch, Unknown,
    landmarks,
};
use crate::notation::phrases;
use crate::notation::unit::CoinSystem;
use crate::tui::work::{Memo, Work};

/// The facts come in two lots, so that the verdict waits for nothing else.
pub struct Facts {
    pub first_failure: Arc<Answer<Option<Natural>>>,
    pub outline: Arc<Outline>,
    verdicts: Memo<(), Answer<Option<Natural>>>,
    outlines: Memo<(), Outline>,
}

pub struct Outline {
    pub first_row: Option<Comparison>,
    pub extent: Answer<Extent>,
    pub critical_range: Answer<Option<Stretch>>,
    pub horizon: Answer<Natural>,
    pub minimal_generators: Answer<Coins>,
}

impl Outline {
    fn of(semigroup: &NumericalSemigroup, budget: &Budget) -> Self {
        Self {
            first_row: semigroup
                .first_failure(budget)
                .ok()
                .flatten()
                .map(|k| Comparison::at(semigroup, &k, budget)),
            extent: semigroup.extent(budget),
            critical_range: landmarks::critical_range(semigroup, budget),
            horizon: landmarks::horizon(semigroup, budget),
            minimal_generators: semigroup.minimal_generators(budget),
        }
    }
}

impl Facts {
    pub fn unknown() -> Self {
        let outline = Outline {
            first_row: None,
            extent: Err(Unknown::Pending),
            critical_range: Err(Unknown::Pending),
            horizon: Err(Unknown::Pending),
            minimal_generators: Err(Unknown::Pending),
        };
        Self {
            first_failure: Arc::new(Err(Unknown::Pending)),
            outline: Arc::new(outline),
            verdicts: Memo::default(),
            outlines: Memo::default(),
        }
    }

    pub fn fetch_verdict(&mut self, work: &mut Work) {
        self.first_failure =
            work.ask(&self.verdicts, (), |semigroup, (), budget| semigroup.first_failure(budget));
    }

    pub fn fetch_outline(&mut self, work: &mut Work) {
        self.outline = work.ask(&self.outlines, (), |semigroup, (), budget| {
            budget.lowered(budget.steps() / 5, || Outline::of(semigroup, budget))
        });
    }

    pub fn is_greedy(&self) -> bool {
        *self.first_failure == Ok(None)
    }

    /// Greedy's cost and the minimal one, at the smallest counterexample.
    pub fn first_costs(&self) -> Option<[Natural; 2]> {
        let payments = self.outline.first_row.as_ref()?.paid()?;
        Some([payments.greedy.cost(), payments.better()?.cost()])
    }

    /// The end of the critical range as its sum, if there is such a range.
    pub fn bound_as_sum(&self, set: &CoinSystem) -> Option<String> {
        self.critical_range()?;
        Some(phrases::bound_as_sum(&self.outline.extent.as_ref().ok()?.frobenius(), set))
    }

    pub fn critical_range(&self) -> Option<&Stretch> {
        self.outline.critical_range.as_ref().ok()?.as_ref()
    }
}
