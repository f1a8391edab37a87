//! Greedy beside minimal at one k: a row of the table.

use super::{Factorization, Semigroup, Unknown, Witness};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Comparison {
    pub k: u64,
    /// `None` on a gap.
    pub payments: Option<Payments>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Payments {
    pub greedy: Factorization,
    pub minimal: Result<Factorization, Unknown>,
    pub witness: Option<Witness>,
}

impl Payments {
    /// How many coins greedy wastes, if that is known.
    pub fn excess(&self) -> Option<u64> {
        self.minimal.as_ref().ok().map(|minimal| self.greedy.cost() - minimal.cost())
    }
}

impl Comparison {
    /// What keeps the minimal representation from being known.
    pub fn unknown(&self) -> Option<&Unknown> {
        self.payments.as_ref()?.minimal.as_ref().err()
    }
}

impl Semigroup {
    /// Compares at `k` with the tables at hand.
    pub(crate) fn known_comparison(&self, k: u64) -> Comparison {
        let payments = self.greedy_if_element(k).map(|greedy| match self.known_improvement(k) {
            Ok(None) => Payments { minimal: Ok(greedy.clone()), greedy, witness: None },
            Ok(Some(better)) => Payments { greedy, minimal: Ok(better), witness: self.witness(k) },
            Err(unknown) => Payments { greedy, minimal: Err(unknown), witness: self.witness(k) },
        });
        Comparison { k, payments }
    }

    /// Compares at `k`, and builds the tables that it takes. A passed limit shows in the result.
    pub(crate) fn compare(&self, k: u64) -> Comparison {
        let _ = self.settle(|| self.known_excess(k));
        self.known_comparison(k)
    }
}
