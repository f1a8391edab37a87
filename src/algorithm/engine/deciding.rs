//! The verdict, by the first method that gives one.

use super::by_lattice::{ByLattice, FEW_GENERATORS};
use super::methods::{Methods, Source};
use crate::algorithm::budget::{Answer, Budget, Unknown, or_else};
use crate::algorithm::coins::Coins;
use crate::algorithm::lattice::pearson;
use crate::algorithm::lattice::rule::Failure;
use crate::algorithm::number::{Natural, gcd};
use crate::algorithm::tables::early_search::early_witness;
use crate::algorithm::tables::verdict::three_generator_test;

/// The comparisons spent looking for an early counterexample before a large table is built.
const EARLY_SCAN_WORK: u64 = 4_000_000;

/// The steps that each prefix may take.
const PREFIX_WORK: u64 = 5_000_000;

pub enum Decision {
    Greedy,
    FailsAt(Natural),
    /// The method found both payments on its way.
    Fails(Failure),
}

impl From<Option<Failure>> for Decision {
    fn from(failure: Option<Failure>) -> Self {
        failure.map_or(Self::Greedy, Self::Fails)
    }
}

impl From<Option<u64>> for Decision {
    fn from(first: Option<u64>) -> Self {
        first.map_or(Self::Greedy, |k| Self::FailsAt(k.into()))
    }
}

pub fn decide(coins: &Coins, methods: &Methods, budget: &Budget) -> Answer<Decision> {
    if coins.len() < 3 {
        return Ok(Decision::Greedy);
    } else if let Some(verdict) =
        methods.tables.as_ref().and_then(|tables| three_generator_test(&tables.generators).ok())
    {
        budget.announce(100)?;
        return Ok(verdict.counterexample().into());
    }
    let by_tables = || match &methods.tables {
        Some(tables) => Ok(tables.apery(budget)?.first_failure.into()),
        None => Err(Unknown::PastBudget),
    };
    if methods.worthwhile_tables().is_some() {
        return by_tables();
    } else if coins.smallest().is_one() {
        return or_else(
            budget.limited(u64::MAX, || pearson::first_failure(coins, budget)).map(Decision::from),
            by_tables,
        );
    } else if let Some(tables) = &methods.tables {
        if let Source::Lattice(lattice) = methods.source(budget)? {
            return lattice.first_failure(budget).map(Decision::from);
        }
        let scan_to = tables.generators.largest().min(EARLY_SCAN_WORK / coins.len() as u64);
        budget.announce(scan_to * coins.len() as u64)?;
        return early_witness(&tables.generators, scan_to, budget)?
            .map_or_else(by_tables, |k| Ok(Some(k).into()));
    }
    match in_a_prefix(coins, methods, budget)? {
        Some(decision) => Ok(decision),
        None => methods.lattice.first_failure(budget).map(Decision::from),
    }
}

/// A counterexample of the first few coins is the set's own, if it is below the next coin.
fn in_a_prefix(coins: &Coins, methods: &Methods, budget: &Budget) -> Answer<Option<Decision>> {
    if let Some(head) = methods.head().filter(|_| coins.len() > 3) {
        let first = head.tables.apery(budget)?.first_failure.map(|k| &head.divisor * k);
        if let Some(k) = first.filter(|k| *k < head.end) {
            return Ok(Some(Decision::FailsAt(k)));
        }
    }
    // A counterexample is above the largest coin, so there is room for one only before a leap.
    for length in (3..coins.len().min(FEW_GENERATORS + 1))
        .filter(|&length| coins[length] > &coins[length - 1] * 4_u8)
    {
        let divisor = gcd(&coins[..length]);
        let Ok(prefix) = Coins::new(coins[..length].iter().map(|coin| coin / &divisor).collect())
        else {
            continue;
        };
        let found = or_else(
            budget.limited(PREFIX_WORK, || ByLattice::new(prefix).first_failure(budget)),
            || Ok(None),
        )?;
        if let Some(failure) = found.filter(|failure| &failure.k * &divisor < coins[length]) {
            return Ok(Some(Decision::Fails(Failure { k: failure.k * divisor, ..failure })));
        }
    }
    Ok(None)
}
