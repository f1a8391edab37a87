//! Tests of the mathematics, and what the other modules' property tests share with them.

mod against_naive;
mod front;
mod invariants;
mod limits;
mod methods;
mod naive;
mod paper_examples;
mod traces;

use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::{Coins, Error, Generators, NumericalSemigroup, Semigroup};

/// The same `cases` on every run, unless proptest's own variables ask for others.
pub fn seeded(cases: u32) -> ProptestConfig {
    let asked = ProptestConfig { failure_persistence: None, ..ProptestConfig::default() };
    let is_set = |name| std::env::var_os(name).is_some();
    ProptestConfig {
        cases: if is_set("PROPTEST_CASES") { asked.cases } else { cases },
        rng_seed: if is_set("PROPTEST_RNG_SEED") { asked.rng_seed } else { RngSeed::Fixed(10_884) },
        ..asked
    }
}

pub fn set(values: &[u64]) -> Generators {
    Generators::new(values.iter().copied()).unwrap()
}

pub fn semigroup(values: &[u64]) -> Semigroup {
    Semigroup::new(set(values))
}

pub fn coins(values: &[u64]) -> Coins {
    Coins::new(values.iter().map(|&value| value.into()).collect()).unwrap()
}

pub fn engine(values: &[u64]) -> NumericalSemigroup {
    NumericalSemigroup::new(coins(values))
}

/// Sets of up to `count` generators, none above `largest`.
pub fn sets(count: usize, largest: u64) -> impl Strategy<Value = Generators> {
    prop::collection::vec(1..=largest, 1..=count).prop_map(|values| match Generators::new(values) {
        Ok(set) | Err(Error::CommonDivisor { divided: set, .. }) => set,
        Err(other) => panic!("{other}"),
    })
}
