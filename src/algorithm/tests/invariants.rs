//! Invariants, operations and the tree of semigroups, against their definitions.

use std::collections::BTreeSet;

use proptest::prelude::*;

use super::naive::{Naive, factorizations};
use super::{coins, seeded, sets};
use crate::algorithm::number::word;
use crate::algorithm::{
    Budget, ByGenus, Coins, Integer, Invariant, Invariants, Natural, NumericalSemigroup, Operation,
    Part, Semigroup, Unknown, invariants,
};

fn minimal_generators(bound: u64, contains: impl Fn(u64) -> bool) -> Vec<u64> {
    (1..=bound)
        .filter(|&x| contains(x) && !(1..x).any(|part| contains(part) && contains(x - part)))
        .collect()
}

fn distance(one: &[u64], other: &[u64]) -> u64 {
    let excess = |one: &[u64], other: &[u64]| {
        one.iter().zip(other).map(|(a, b)| a.saturating_sub(*b)).sum::<u64>()
    };
    excess(one, other).max(excess(other, one))
}

/// Whether steps that `may_step` allows lead from any of `all` to any other.
fn is_connected(all: &[Vec<u64>], may_step: impl Fn(&[u64], &[u64]) -> bool) -> bool {
    let (mut left, mut reached): (Vec<&Vec<u64>>, Vec<&Vec<u64>>) =
        (all.iter().skip(1).collect(), all.iter().take(1).collect());
    while let Some(from) = reached.pop() {
        reached.extend(left.extract_if(.., |to| may_step(from, to)));
    }
    left.is_empty()
}

fn words(values: &[Natural]) -> Vec<u64> {
    values.iter().filter_map(word).collect()
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn invariants_are_as_defined(set in sets(8, 13), lift in 0..14_u64) {
        let lifted: Vec<u64> = set.as_slice().iter().map(|coin| coin + lift).chain([lift + 14, lift + 15]).collect();
        let semigroup = NumericalSemigroup::new(coins(&lifted));
        let budget = &Budget::default();
        let naive = Naive::new(&lifted, 2000);
        let s = minimal_generators(40, |x| naive.contains(x));
        let frobenius = (0..1000).rfind(|&x| !naive.contains(x)).unwrap_or(0);
        let pseudo = (0..=frobenius).filter(|&x| !naive.contains(x) && s.iter().all(|coin| naive.contains(x + coin)));
        let pseudo: Vec<Integer> = if s == [1] { vec![(-1).into()] } else { pseudo.map(Integer::from).collect() };
        let wanted = [Invariant::Conductor, Invariant::EmbeddingDimension, Invariant::Type, Invariant::Symmetric];
let all = Invariants::among(&wanted, &semigroup, budget);
        let conductor = if s == [1] { 0 } else { frobenius + 1 };
        let is_mirrored = (0..conductor).all(|x| naive.contains(x) != naive.contains(frobenius - x));
        prop_assert_eq!(all.conductor, Ok(conductor.into()));
        prop_assert_eq!(all.embedding_dimension, Ok(s.len()));
        prop_assert_eq!(all.semigroup_type, Ok(pseudo.len()));
        prop_assert_eq!(all.symmetric, Ok(is_mirrored));
        prop_assert_eq!(invariants::pseudo_frobenius(&semigroup, budget).unwrap(), pseudo);

        let mut betti = Vec::new();
        let mut catenary = 0;
        let mut tame = 0;
        for k in 0..=frobenius + 2 * s[s.len() - 1] {
            let all = factorizations(&s, k);
            betti.extend((!is_connected(&all, |one, other| one.iter().zip(other).any(|(a, b)| a * b > 0))).then_some(k));
            catenary = (catenary..).find(|&most| is_connected(&all, |one, other| distance(one, other) <= most)).unwrap();
            for (one, index) in all.iter().flat_map(|one| (0..s.len()).map(move |index| (one, index))) {
                tame = all.iter().filter(|other| other[index] > 0).map(|other| distance(one, other)).min().unwrap_or(0).max(tame);
            }
        }
        prop_assert_eq!(words(&invariants::betti_elements(&semigroup, budget).unwrap()), betti);
        prop_assert_eq!(invariants::catenary_degree(&semigroup, budget).unwrap(), catenary.into());
        prop_assert_eq!(invariants::tame_degree(&semigroup, budget).unwrap(), tame.into());
    }

    #[test]
    fn operations_are_as_defined(set in sets(4, 40), divisor in 1..9_u64, pick in any::<prop::sample::Index>()) {
        let s = set.as_slice();
        let naive = Naive::new(set.as_slice(), 8 * 1700);
        let image = |operation: Operation| words(&operation.on(Coins::from(&set).to_vec()).unwrap());
        prop_assert_eq!(image(Operation::Quotient(divisor.into())), minimal_generators(1700, |x| naive.contains(x * divisor)));

        let b = *s.iter().find(|&coin| coin % 2 == 1).unwrap();
        let e = *pick.get(s);
        let contains = |x: u64| if x.is_multiple_of(2) { naive.contains(x / 2) } else { x >= b + 2 * e && naive.contains((x - b) / 2 - e) };
        prop_assert_eq!(image(Operation::Duplication { b: None, ideal: Some(vec![e.into()]) }), minimal_generators(200, contains));
    }
}

#[test]
fn the_tree_has_each_semigroup_of_a_genus_once() {
    // The counts are those of Bras-Amorós (2008).
    for (genus, count) in (0..).zip([1, 1, 2, 4, 7, 12, 23, 39, 67, 118, 204]) {
        let all: Vec<_> = ByGenus::new(genus, Part::WHOLE).unwrap().collect();
        assert_eq!(
            [all.len(), all.iter().map(|set| set.as_slice()).collect::<BTreeSet<_>>().len()],
            [count; 2]
        );
        for set in all {
            let semigroup = Semigroup::new(set.clone());
            assert_eq!((semigroup.genus(), semigroup.minimal_generators()), (genus, &set));
        }
    }
}

#[test]
fn an_invariant_stops_at_its_budget() {
    let semigroup = NumericalSemigroup::new(coins(&[1009, 1201, 1303, 1511, 1777, 1999]));
    assert_eq!(invariants::tame_degree(&semigroup, &Budget::of(10_000)), Err(Unknown::PastBudget));
    assert!(invariants::tame_degree(&semigroup, &Budget::default()).is_ok());
}
