//! The sets that papers study, against the formulas that are known for them.

use crate::algorithm::{Budget, Integer, Natural, NumericalSemigroup};

/// A hundredth of the usual, so that a slower choice of method shows.
fn budget() -> Budget<'static> {
    Budget::of(10_000_000)
}

fn power(base: u32, exponent: usize) -> Integer {
    Integer::from(base).pow(exponent)
}

fn assert_greedy(set: &NumericalSemigroup, frobenius: Integer, twice_the_genus: Integer) {
    let budget = &budget();
    assert_eq!(set.first_failure(budget), Ok(None));
    assert_eq!(set.frobenius(budget), Ok(frobenius.clone()));
    assert_eq!(set.genus(budget).map(|genus| Integer::from(genus) * 2), Ok(twice_the_genus));
    assert_eq!(set.minimal_generators(budget).as_ref(), Ok(set.coins()));
    assert_eq!(set.greedy(&frobenius, budget), Ok(None));
    let next = Natural::try_from(frobenius + 1).unwrap();
    assert_eq!(set.greedy(&next, budget).unwrap().map(|paid| paid.worth(set.coins())), Some(next));
}

/// Rosales, Branco and Torrão (2016). Base 2 gives the Mersenne semigroups.
#[test]
fn repunits() {
    for (base, n) in [(2, 14), (2, 26), (2, 45), (3, 24), (10, 20)] {
        let repunit = |length| (power(base, length) - 1) / (base - 1);
        let set = NumericalSemigroup::generated_by((n..2 * n).map(repunit)).unwrap();
        let twice_the_genus = power(base, n) * (repunit(n) + n - 2);
        assert_greedy(&set, repunit(n) * power(base, n) - 1, twice_the_genus);
        assert_eq!(set.rules(&budget()).unwrap().len(), n * (n - 1) / 2);
    }
}

/// Roberts (1956) and Selmer (1977).
#[test]
fn arithmetic_sequences() {
    for (first, step, count) in [
        (10_u64.pow(18) + 1, 7, 100),
        (9_999_901, 1, 99),
        (1_000_000, 1, 1001),
        (211, 10_u64.pow(12), 30),
    ] {
        let set =
            NumericalSemigroup::generated_by((0..count).map(|index| first + index * step)).unwrap();
        let [a, d, k] = [first, step, count - 1].map(Integer::from);
        let frobenius = (&a - 2) / &k * &a + &d * (&a - 1);
        let [quotient, rest] = [(&a - 1) / &k, (&a - 1) % &k];
        let twice_the_genus = (&a - 1) * (&quotient + d) + rest * (quotient + 1);
        assert_eq!(set.first_failure(&budget()), Ok(None));
        assert_eq!(set.frobenius(&budget()), Ok(frobenius));
        assert_eq!(set.genus(&budget()).map(|genus| Integer::from(genus) * 2), Ok(twice_the_genus));
    }
}

/// Ong and Ponomarenko (2008). These semigroups are symmetric.
#[test]
fn geometric_sequences() {
    for (a, b, k) in [(2, 3, 45), (5, 7, 25)] {
        let term = |index| power(a, k - index) * power(b, index);
        let set = NumericalSemigroup::generated_by((0..=k).map(term)).unwrap();
        let frobenius: Integer = (1..=k).map(term).sum::<Integer>() * (a - 1) - term(0);
        assert_greedy(&set, frobenius.clone(), frobenius + 1);
    }
}

#[test]
fn a_narrow_set_of_ten_thousand_takes_no_search() {
    let set = NumericalSemigroup::generated_by(
        (0..10_000_u64).map(|index| 10_u64.pow(18) + index * index),
    );
    assert_eq!(set.unwrap().first_failure(&Budget::of(0)), Ok(None));
}
