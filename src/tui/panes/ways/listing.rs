//! The factorizations of k, from the greedy one on, as far as they are wanted.

use std::sync::Arc;

use crate::algorithm::{Answer, Budget, Natural, NumericalSemigroup, Payment, Unknown};
use crate::tui::state::Scene;
use crate::tui::state::work::USUAL_BYTES;

/// The list grows by this many at a time, so a short one has its length known at once.
const BATCH: usize = 64;

/// The list ends here. It is well within what the cache holds.
const MOST_BYTES: usize = 60 << 20;

#[derive(Default)]
pub struct Listing {
    batches: Vec<Arc<Batch>>,
    pub length: usize,
    pub is_complete: bool,
    /// Whether more are wanted, and cannot be listed.
    pub is_cut_short: bool,
}

struct Batch {
    found: Vec<Payment>,
    bytes: usize,
}

impl Batch {
    fn after(
        last: Option<&Payment>,
        semigroup: &NumericalSemigroup,
        k: &Natural,
        budget: &Budget,
    ) -> Answer<Self> {
        let mut found: Vec<Payment> = Vec::new();
        while found.len() < BATCH
            && let Some(next) = semigroup.factorization_after(k, found.last().or(last), budget)?
        {
            found.push(next);
        }
        Ok(Self { bytes: found.iter().map(Payment::bytes).sum(), found })
    }
}

impl Listing {
    /// It goes at least as far as the index `wanted`, if it can.
    pub fn up_to(wanted: usize, scene: &Scene) -> Self {
        let mut listing = Self::default();
        let mut bytes = 0;
        while listing.length <= wanted && !listing.is_complete && !listing.is_cut_short {
            let last = listing.length.checked_sub(1).and_then(|index| listing.get(index)).cloned();
            let key = (scene.k().clone(), listing.length);
            let weigh = |batch: &Batch| batch.bytes;
            let answer = scene.work.ask_whole(key, weigh, move |semigroup, (k, _), budget| {
                Batch::after(last.as_ref(), semigroup, k, budget)
            });
            match answer {
                Ok(batch) => {
                    bytes += batch.bytes + USUAL_BYTES;
                    listing.length += batch.found.len();
                    listing.is_complete = batch.found.len() < BATCH;
                    listing.is_cut_short = bytes > MOST_BYTES;
                    listing.batches.push(batch);
                }
                Err(Unknown::Pending) => break,
                Err(_) => listing.is_cut_short = true,
            }
        }
        listing
    }

    pub fn get(&self, index: usize) -> Option<&Payment> {
        self.batches.get(index / BATCH)?.found.get(index % BATCH)
    }
}
