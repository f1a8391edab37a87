//! Tests of the mathematics, and what the other modules' property tests share with them.

mod against_naive;
mod limits;
mod naive;
mod paper_examples;
mod traces;

use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::{Error, Generators, Semigroup};

/// The same `cases` on every run.
pub fn seeded(cases: u32) -> ProptestConfig {
    ProptestConfig {
        cases,
        rng_seed: RngSeed::Fixed(241_210_884),
        failure_persistence: None,
        ..ProptestConfig::default()
    }
}

pub fn set(values: &[u64]) -> Generators {
    Generators::new(values.iter().copied()).unwrap()
}

pub fn semigroup(values: &[u64]) -> Semigroup {
    Semigroup::new(set(values))
}

/// Sets of up to `count` generators, none above `largest`.
pub fn sets(count: usize, largest: u64) -> impl Strategy<Value = Generators> {
    prop::collection::vec(1..=largest, 1..=count).prop_map(|values| match Generators::new(values) {
        Ok(set) | Err(Error::CommonDivisor { divided: set, .. }) => set,
        Err(other) => panic!("{other}"),
    })
}
