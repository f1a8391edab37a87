//! Every fast method against the definition that it replaces.

use std::collections::BTreeSet;

use proptest::prelude::*;

use super::naive::{self, Naive};
use super::{seeded, semigroup, sets};
use crate::algorithm::tables::factorizations::search_after;
use crate::algorithm::tables::prefix_tables::PrefixTables;
use crate::algorithm::tables::residue_set::ResidueSet;
use crate::algorithm::{
    Budget, Generators, NumericalSemigroup, Payment, Semigroup, Verdict, census,
    three_generator_test,
};

/// A semigroup, and naive tables that reach past every threshold: all are below sₜ².
fn both(set: &Generators) -> (Semigroup, Naive, u64) {
    let bound = set.largest() * (set.largest() + 3);
    (Semigroup::new(set.clone()), Naive::new(set.as_slice(), bound), bound)
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn invariants(set in sets(7, 45)) {
        let (fast, naive, bound) = both(&set);
        let gaps: Vec<u64> = (0..=bound).filter(|&k| !naive.contains(k)).collect();
        prop_assert_eq!(&fast.gaps().collect::<Vec<_>>(), &gaps);
        prop_assert_eq!(fast.genus(), gaps.len() as u64);
        prop_assert_eq!(fast.frobenius(), gaps.last().map_or(-1, |&gap| gap as i64));
        prop_assert_eq!(Some(fast.multiplicity()), (1..).find(|&k| naive.contains(k)));
        let is_sum = |k: u64| (1..k).any(|part| naive.contains(part) && naive.contains(k - part));
        let minimal: Vec<u64> = set.as_slice().iter().copied().filter(|&s| !is_sum(s)).collect();
        prop_assert_eq!(fast.minimal_generators().as_slice(), minimal);
    }

    #[test]
    fn apery_sets(set in sets(5, 30)) {
        let (fast, naive, _) = both(&set);
        for modulus in 1..=2 * set.largest() {
            let least = |r: u64| (r..).step_by(modulus as usize).find(|&k| naive.contains(k));
            let expected = naive.contains(modulus).then(|| (0..modulus).filter_map(least).collect());
            prop_assert_eq!(fast.apery_set(modulus).ok().map(Vec::from_iter), expected);
        }
    }

    #[test]
    fn representations_and_witnesses(set in sets(7, 45)) {
        let (fast, naive, bound) = both(&set);
        for k in 0..=bound {
            prop_assert_eq!(fast.greedy_cost(k), naive.greedy_cost(k));
            prop_assert_eq!(fast.greedy(k).ok().map(|a| a.0), naive.greedy(k));
            prop_assert_eq!(fast.minimal(k).ok().map(|a| a.0), naive.minimal(k), "k = {}", k);
            let greedy = Ok(naive.greedy(k).map(Payment::from_counts));
            prop_assert_eq!(&fast.engine.algorithm_2(k, &Budget::default()), &greedy);
            prop_assert_eq!(&fast.engine.algorithm_3(k, &Budget::default()), &greedy);
            let shows = |&s: &u64| {
                s <= k && naive.greedy_cost(k - s).is_some_and(|c| naive.greedy_cost(k) > Some(c + 1))
            };
            let generator = set.as_slice().iter().copied().find(shows);
            prop_assert_eq!(fast.witness(k).map(|witness| witness.generator), generator);
        }
    }

    #[test]
    fn far_amounts_only_add_the_largest_coin(set in sets(6, 40), back in 0..40_u64) {
        let (fast, naive, bound) = both(&set);
        let near = bound - back % set.largest();
        for far in [1_000_000_000_000_000_000, u64::MAX] {
            let extra = (far - near) / set.largest();
            let k = near + extra * set.largest();
            let lifted = |mut counts: Vec<u64>| { counts[set.count() - 1] += extra; counts };
            prop_assert_eq!(fast.greedy(k).ok().map(|a| a.0), naive.greedy(near).map(lifted));
            prop_assert_eq!(fast.minimal(k).ok().map(|a| a.0), naive.minimal(near).map(lifted));
        }
    }

    #[test]
    fn verdicts(set in sets(8, 60)) {
        let (fast, naive, bound) = both(&set);
        let first = (0..=bound).find(|&k| naive.excess(k) > 0);
        prop_assert_eq!(fast.verdict().counterexample(), first);
        prop_assert_eq!(Verdict::of(&set), fast.verdict());
        prop_assert_eq!(fast.engine.algorithm_4(&Budget::default()), Ok(first.map(Into::into)));
    }

    #[test]
    fn all_counterexamples(set in sets(7, 45)) {
        let (fast, naive, bound) = both(&set);
        let modulus = set.largest();
        let all: BTreeSet<u64> = (0..=bound).filter(|&k| naive.excess(k) > 0).collect();
        let is_start = |&k: &u64| k < modulus || !all.contains(&(k - modulus));
        let failures = fast.failures().unwrap();
        prop_assert_eq!(failures.starts(), all.iter().copied().filter(is_start).collect::<Vec<_>>());
        prop_assert_eq!(Some(failures.worst_excess()), (0..=bound).map(|k| naive.excess(k)).max());
        let density = failures.density();
        let in_last_lap = all.range(bound - modulus + 1..).count();
        prop_assert_eq!(density.numerator * modulus, in_last_lap as u64 * density.denominator);
        let undescribed = Semigroup::new(set);
        for k in 0..bound - modulus {
            let next = all.range(k + 1..).next();
            let previous = all.range(..k).next_back();
            for semigroup in [&fast, &undescribed] {
                prop_assert_eq!(semigroup.next_counterexample(k), Ok(next.copied()));
                prop_assert_eq!(semigroup.previous_counterexample(k), Ok(previous.copied()));
            }
        }
    }

    #[test]
    fn factorizations(set in sets(6, 30), k in 0..70_u64, most_entries in 1..60_u64) {
        let fast = Semigroup::new(set.clone());
        let expected = naive::factorizations(set.as_slice(), k);
        prop_assert_eq!(&fast.factorizations(k).map(|a| a.0).collect::<Vec<_>>(), &expected);

        let budget = &Budget::default();
        let sparse = PrefixTables::build(&set, most_entries, budget).unwrap();
        let next = |previous: &_| search_after(fast.table(), &sparse, previous, budget).unwrap();
        let listed = std::iter::successors(fast.greedy(k).ok(), next);
        prop_assert_eq!(listed.map(|a| a.0).collect::<Vec<_>>(), expected);
    }

    #[test]
    fn residue_set(moves in prop::collection::vec((any::<bool>(), 0..300_000_usize), 0..200)) {
        let mut fast = ResidueSet::new(300_000);
        let mut plain = BTreeSet::new();
        for (inserts, residue) in moves {
            if inserts {
                fast.insert(residue);
                plain.insert(residue);
            } else {
                let next = plain.range(residue..).next().copied();
                prop_assert_eq!(fast.first_from(residue).inspect(|&residue| fast.remove(residue)), next.and_then(|next| plain.take(&next)));
            }
        }
    }
}

#[test]
fn the_three_generator_test_agrees_with_algorithm_4() {
    for set in census::sets(3, 1..=40).unwrap().flatten() {
        let engine = NumericalSemigroup::new((&set).into());
        let printed = engine.algorithm_4(&Budget::default()).unwrap();
        assert_eq!(
            three_generator_test(&set).unwrap().counterexample().map(Into::into),
            printed,
            "{set}"
        );
        let by_table = Semigroup::new(set).engine;
        let budget = &Budget::default();
        assert_eq!(engine.extent(budget), by_table.extent(budget));
        assert_eq!(engine.minimal_generators(budget), by_table.minimal_generators(budget));
    }
}

#[test]
fn sets_with_many_pareto_points_or_many_blocks() {
    for values in [&[329, 829, 1000][..], &[97, 2113, 4099, 6007]] {
        let fast = semigroup(values);
        let naive = Naive::new(values, 400_000);
        let mut previous = None;
        for k in 0..=400_000 {
            if k % 7 == 0 {
                assert_eq!(fast.minimal(k).ok().map(|a| a.0), naive.minimal(k), "k = {k}");
            }
            if fast.greedy_cost(k) > naive.min_cost(k) {
                assert_eq!(fast.previous_counterexample(k), Ok(previous));
                assert_eq!(fast.next_counterexample(previous.unwrap_or(0)), Ok(Some(k)));
                previous = Some(k);
            }
        }
    }
}

#[test]
fn a_census_lists_each_coprime_subset_once_and_in_order() {
    for size in 1..=9 {
        let census = census::sets(size, 1..=8).unwrap();
        let subsets: BTreeSet<Vec<u64>> = (0..256_u32)
            .filter(|bits| bits.count_ones() as usize == size)
            .map(|bits| (1..=8).filter(|value| bits >> (value - 1) & 1 == 1).collect())
            .collect();
        assert_eq!(census::subsets(size, 8), Some(subsets.len() as u64));
        let coprime = subsets.into_iter().filter_map(|values| Generators::new(values).ok());
        assert_eq!(census.flatten().collect::<Vec<_>>(), coprime.collect::<Vec<_>>());
    }
}
