//! The examples and theorems of arXiv:2412.10884, and the places where it needs care.

use super::{semigroup, set};
use crate::algorithm::{Census, Semigroup, Verdict, paper, three_generator_test};

#[test]
fn examples_1_and_2_pay_28_with_seven_coins() {
    let s = semigroup(&[3, 7, 10]);
    assert_eq!(paper::algorithm_2(&s, 28).unwrap().counts(), [6, 0, 1]);
    assert_eq!(paper::algorithm_3(&s, 28).unwrap().counts(), [6, 0, 1]);
    assert_eq!(s.minimal(28).unwrap().counts(), [0, 4, 0]);
}

#[test]
fn example_3_fails_at_24() {
    let s = semigroup(&[5, 8, 9]);
    assert_eq!(s.verdict(), Verdict::FailsAt(24));
    assert_eq!(s.greedy(24).unwrap().counts(), [3, 0, 1]);
    assert_eq!(s.minimal(24).unwrap().counts(), [0, 3, 0]);
}

#[test]
fn examples_4_and_5_search_the_critical_ranges() {
    let first = semigroup(&[3, 7, 10]);
    let second = semigroup(&[3, 7, 11]);
    assert_eq!((first.frobenius(), first.critical_range()), (11, Some(15..=28)));
    assert_eq!((second.frobenius(), second.critical_range()), (8, Some(16..=26)));
    assert_eq!(paper::algorithm_4(&first), Ok(Verdict::FailsAt(28)));
    assert_eq!(paper::algorithm_4(&second), Ok(Verdict::Greedy));
    assert_eq!(first.greedy(28 - 7).unwrap().counts(), [0, 3, 0]);
}

#[test]
fn the_lower_bound_is_tight() {
    for j in (7..200).step_by(2) {
        let s = semigroup(&[2, j, 2 * j - 4]);
        assert_eq!(s.verdict(), Verdict::FailsAt(2 * j));
        assert_eq!(*s.critical_range().unwrap().start(), 2 * j);
    }
}

#[test]
fn the_upper_bound_is_tight() {
    for j in (6..200).step_by(2) {
        let s = semigroup(&[2, j, j + 1]);
        assert_eq!(s.verdict(), Verdict::FailsAt(3 * j));
        assert_eq!(s.critical_range(), Some(j + 5..=3 * j));
    }
}

#[test]
fn theorem_3_three_consecutive_integers_are_greedy() {
    for n in (2..300).chain([100_000]) {
        let s = semigroup(&[n, n + 1, n + 2]);
        assert_eq!(s.verdict(), Verdict::Greedy);
        assert_eq!(s.frobenius() as u64, n / 2 * n - 1);
    }
}

#[test]
fn a_redundant_generator_changes_the_verdict() {
    let s = semigroup(&[3, 7, 10]);
    assert_eq!(Verdict::of(s.minimal_generators()), Verdict::Greedy);
    assert_eq!(s.minimal_generators().as_slice(), [3, 7]);
}

#[test]
fn with_a_coin_of_1_the_range_starts_earlier() {
    let s = semigroup(&[1, 3, 4]);
    assert_eq!((s.critical_range(), s.verdict()), (Some(6..=6), Verdict::FailsAt(6)));
    assert_eq!(semigroup(&[1, 2, 3]).critical_range(), None);
}

#[test]
fn algorithm_1_reaches_some_apery_elements() {
    let s = semigroup(&[3, 7, 10]);
    assert!(s.apery_set(10).unwrap().any(|element| element == 3));
    assert_eq!(paper::algorithm_1(s.generators(), 3).stranded, 0);
}

#[test]
fn greedy_may_beat_the_three_generator_candidate() {
    // The candidate is 2·5, and greedy pays it with one coin.
    assert_eq!(three_generator_test(&set(&[1, 5, 10])), Ok(Verdict::Greedy));
}

#[test]
fn the_triples_up_to_15() {
    let all: Vec<Semigroup> =
        Census::new(3, 2..=15).unwrap().flatten().map(Semigroup::new).collect();
    let minimal = || all.iter().filter(|s| s.minimal_generators() == s.generators());
    let fails = |s: &&Semigroup| !s.verdict().is_greedy();
    assert_eq!((all.len(), all.iter().filter(fails).count()), (318, 97));
    assert_eq!((minimal().count(), minimal().filter(fails).count()), (148, 40));
}
