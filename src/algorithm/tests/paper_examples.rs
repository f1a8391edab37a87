//! The examples and theorems of arXiv:2412.10884, and the places where it needs care.

use super::{engine, set};
use crate::algorithm::{
    Answer, Budget, Natural, Payment, Semigroup, Stretch, Verdict, census, three_generator_test,
};

fn paid(counts: [u8; 3]) -> Answer<Option<Payment>> {
    Ok(Some(Payment::from_counts(counts)))
}

fn range(first: u64, last: u64) -> Answer<Option<Stretch>> {
    Ok(Some(Stretch { first: first.into(), last: last.into() }))
}

/// What Algorithm 4 finds as it is printed. The engine's own verdict must be the same.
fn witness(coins: &[u64]) -> Option<Natural> {
    let budget = &Budget::default();
    let printed = engine(coins).algorithm_4(budget).unwrap();
    assert_eq!(engine(coins).first_failure(budget).unwrap(), printed);
    printed
}

#[test]
fn examples_1_and_2_pay_28_with_seven_coins() {
    let s = engine(&[3, 7, 10]);
    let budget = &Budget::default();
    assert_eq!(s.algorithm_2(28, budget), paid([6, 0, 1]));
    assert_eq!(s.algorithm_3(28, budget), paid([6, 0, 1]));
    assert_eq!(s.minimal(28, budget), paid([0, 4, 0]));
}

#[test]
fn example_3_fails_at_24() {
    let s = engine(&[5, 8, 9]);
    let budget = &Budget::default();
    assert_eq!(witness(&[5, 8, 9]), Some(24_u8.into()));
    assert_eq!(s.algorithm_2(24, budget), paid([3, 0, 1]));
    assert_eq!(s.minimal(24, budget), paid([0, 3, 0]));
}

#[test]
fn examples_4_and_5_search_the_critical_ranges() {
    let [first, second] = [engine(&[3, 7, 10]), engine(&[3, 7, 11])];
    let budget = &Budget::default();
    assert_eq!([first.frobenius(budget), second.frobenius(budget)], [Ok(11.into()), Ok(8.into())]);
    assert_eq!(first.critical_range(budget), range(15, 28));
    assert_eq!(second.critical_range(budget), range(16, 26));
    assert_eq!([witness(&[3, 7, 10]), witness(&[3, 7, 11])], [Some(28_u8.into()), None]);
    assert_eq!(first.algorithm_2(28 - 7, budget), paid([0, 3, 0]));
}

#[test]
fn the_lower_bound_is_tight() {
    for j in (7..200).step_by(2) {
        let coins = [2, j, 2 * j - 4];
        let range = engine(&coins).critical_range(&Budget::default()).unwrap().unwrap();
        assert_eq!([witness(&coins), Some(range.first)], [2 * j; 2].map(|k| Some(k.into())));
    }
}

#[test]
fn the_upper_bound_is_tight() {
    for j in (6..200).step_by(2) {
        let coins = [2, j, j + 1];
        assert_eq!(witness(&coins), Some((3 * j).into()));
        assert_eq!(engine(&coins).critical_range(&Budget::default()), range(j + 5, 3 * j));
    }
}

#[test]
fn theorem_3_three_consecutive_integers_are_greedy() {
    let budget = &Budget::default();
    for n in 2..80 {
        assert_eq!(witness(&[n, n + 1, n + 2]), None);
    }
    for n in (2..300).chain([100_000]) {
        let s = engine(&[n, n + 1, n + 2]);
        assert_eq!(
            (s.is_greedy(budget), s.frobenius(budget)),
            (Ok(true), Ok((n / 2 * n - 1).into()))
        );
    }
}

#[test]
fn a_redundant_generator_changes_the_verdict() {
    let minimal = engine(&[3, 7, 10]).minimal_generators(&Budget::default());
    assert_eq!(minimal, Ok(super::coins(&[3, 7])));
    assert_eq!([witness(&[3, 7]), witness(&[3, 7, 10])], [None, Some(28_u8.into())]);
}

#[test]
fn with_a_coin_of_1_the_range_starts_earlier() {
    let budget = &Budget::default();
    assert_eq!(engine(&[1, 3, 4]).critical_range(budget), range(6, 6));
    assert_eq!(witness(&[1, 3, 4]), Some(6_u8.into()));
    assert_eq!(engine(&[1, 2, 3]).critical_range(budget), Ok(None));
}

#[test]
fn algorithm_1_reaches_some_apery_elements() {
    let s = engine(&[3, 7, 10]);
    assert!(s.apery_set(10, &Budget::default()).unwrap().any(|element| element == Ok(3_u8.into())));
    assert_eq!([3, 28].map(|k| s.algorithm_1(k).stranded), [Natural::ZERO, Natural::ONE]);
}

#[test]
fn greedy_may_beat_the_three_generator_candidate() {
    // The candidate is 2·5, and greedy pays it with one coin.
    assert_eq!(three_generator_test(&set(&[1, 5, 10])), Ok(Verdict::Greedy));
}

#[test]
fn the_triples_up_to_15() {
    let all: Vec<Semigroup> =
        census::sets(3, 2..=15).unwrap().flatten().map(Semigroup::new).collect();
    let minimal = || all.iter().filter(|s| s.minimal_generators() == s.generators());
    let fails = |s: &&Semigroup| witness(s.generators().as_slice()).is_some();
    assert_eq!((all.len(), all.iter().filter(fails).count()), (318, 97));
    assert_eq!((minimal().count(), minimal().filter(fails).count()), (148, 40));
}
