//! Tests of the mathematics, and what the other modules' property tests share with them.

mod against_naive;
mod asked;
mod each_method;
mod invariants;
mod lattice;
mod limits;
pub mod naive;
mod paper_examples;
mod published;
mod questions;
mod traces;
mod why;

use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::number::word;
use super::{Coins, Error, Generators, Natural, NumericalSemigroup, Semigroup};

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

pub fn fibonacci(n: u64) -> Natural {
    (0..n).fold([Natural::ZERO, Natural::ONE], |[a, b], _| [b.clone(), a + b])[0].clone()
}

/// Random sets, runs, shifts, powers, Fibonacci numbers, and sets like cuww1, near `scale`.
pub fn skewed(scale: u64) -> impl Strategy<Value = Generators> {
    let shaped = (
        0..6,
        2..scale,
        prop::collection::vec(0..12_u64, 3..=5),
        prop::collection::vec(2..scale * 4, 5),
    );
    shaped.prop_filter_map("three coprime values", |(shape, base, offsets, random)| {
        let value = |(index, &offset): (usize, &u64)| match shape {
            0 => random[index],
            1 => base + index as u64 * (offsets[0] + 1),
            2 => base + offset,
            3 => (base.isqrt() + offset).pow(2),
            4 => word(&fibonacci(u64::from(base.ilog2()) + 2 + offset / 2)).unwrap(),
            _ => base * (1 + offset / 2) + random[index] % 4,
        };
        Generators::new(offsets.iter().enumerate().map(value)).ok().filter(|set| set.count() >= 3)
    })
}

/// Runs a seeded property that applies only to some values, and counts those to which it said it did.
pub fn count_passing<S: Strategy>(
    cases: u32,
    values: S,
    property: impl Fn(S::Value) -> Result<bool, TestCaseError>,
) -> u32 {
    let count = std::cell::Cell::new(0);
    let counted =
        |value| property(value).map(|applies| count.set(count.get() + u32::from(applies)));
    proptest::test_runner::TestRunner::new(seeded(cases)).run(&values, counted).unwrap();
    count.get()
}
