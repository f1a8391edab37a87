//! Each method by itself, against brute force on small sets and against the others on large ones.

use proptest::prelude::*;

use super::naive::{self, Naive};
use super::{coins, seeded, semigroup, sets};
use crate::algorithm::lattice::certificate::Certified;
use crate::algorithm::lattice::kernel::Kernel;
use crate::algorithm::lattice::listing::Listing;
use crate::algorithm::lattice::rule::{self, Failure, Rule};
use crate::algorithm::lattice::{branching, completion, euclid, pearson};
use crate::algorithm::number::word;
use crate::algorithm::{Budget, Coins, Generators, Natural, NumericalSemigroup, Payment};

type Change<'a> = &'a dyn Fn(&mut Vec<Rule>, usize);

fn fibonacci(n: u64) -> Natural {
    (0..n).fold([Natural::ZERO, Natural::ONE], |[a, b], _| [b.clone(), a + b])[0].clone()
}

/// Random sets, runs, shifts, powers, Fibonacci numbers, and sets like cuww1, near `scale`.
fn skewed(scale: u64) -> impl Strategy<Value = Generators> {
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

fn completed(coins: &Coins) -> Certified {
    let budget = &Budget::default();
    completion::rules(&Kernel::of(coins, budget).unwrap(), budget).unwrap()
}

fn naive_failure(set: &[u64]) -> Option<Failure> {
    let bound = (set[0] + 2) * set[set.len() - 1];
    let naive = Naive::new(set, bound);
    let k = (0..=bound).find(|&k| naive.excess(k) > 0)?;
    let [greedy, minimal] = [naive.greedy(k)?, naive.minimal(k)?].map(Payment::from_counts);
    Some(Failure { k: k.into(), greedy, minimal })
}

/// The payments that are not greedy, though each with one coin less is.
fn naive_rules(set: &[u64]) -> Vec<Rule> {
    let bound = (set[0] + 2) * set[set.len() - 1];
    let naive = Naive::new(set, bound);
    let mut rules = Vec::new();
    for (k, (index, coin)) in
        (0..=bound).flat_map(|k| set.iter().enumerate().map(move |coin| (k, coin)))
    {
        let Some(mut give) = k.checked_sub(*coin).and_then(|rest| naive.greedy(rest)) else {
            continue;
        };
        give[index] += 1;
        let is_greedy_without = |index: usize| {
            let mut part = give.clone();
            part[index] -= 1;
            naive.greedy(k - set[index]) == Some(part)
        };
        let get = naive.greedy(k).unwrap();
        if give != get && (0..set.len()).all(|index| give[index] == 0 || is_greedy_without(index)) {
            rules.push(Rule {
                value: k.into(),
                give: Payment::from_counts(give),
                get: Payment::from_counts(get),
            });
        }
    }
    rule::sort(&mut rules);
    rules.dedup();
    rules
}

proptest! {
    #![proptest_config(seeded(120))]

    #[test]
    fn rules_are_the_least_payments_that_are_not_greedy(set in prop_oneof![sets(6, 30), skewed(14)]) {
let coins = Coins::from(&set);
let expected = naive_rules(set.as_slice());
        prop_assert_eq!(&NumericalSemigroup::new(coins.clone()).rules(&Budget::default()).unwrap()[..], &expected);
        if set.count() > 2 {
            prop_assert_eq!(completed(&coins).rules().to_vec(), expected.clone());
        }
        prop_assert_eq!(rule::first_failure(expected.iter()), naive_failure(set.as_slice()));
    }

    #[test]
    fn the_checker_refuses_a_missing_or_changed_rule(set in skewed(1000), pick in any::<prop::sample::Index>()) {
        let coins = Coins::from(&set);
        let rules = completed(&coins).rules().to_vec();
        let changes: [Change<'_>; 4] = [
            &|rules, at| drop(rules.remove(at)),
            &|rules, at| rules[at].get = rules[at].get.clone().plus(0, Natural::ONE),
            &|rules, at| { let Rule { give, get, .. } = &mut rules[at]; std::mem::swap(give, get) },
            &|rules, at| {
                let Rule { value, give, get } = rules[at].clone();
                rules[at] = Rule { value: value + &coins[0], give: give.plus(0, Natural::ONE), get: get.plus(0, Natural::ONE) };
            },
        ];
        for change in changes {
            let mut changed = rules.clone();
            change(&mut changed, pick.index(rules.len()));
            prop_assert!(Certified::check(&coins, changed, &Budget::default()).unwrap().is_none());
        }
    }

    #[test]
    fn completion_and_listing_agree_with_the_tables(set in skewed(3000)) {
let coins = Coins::from(&set);
let tables = semigroup(set.as_slice());
let budget = &Budget::default();
let certified = completed(&coins);
let kernel = Kernel::of(&coins, budget).unwrap();
        let failure = rule::first_failure(certified.rules().iter());
        prop_assert_eq!(failure.as_ref().and_then(|failure| word(&failure.k)), crate::algorithm::Verdict::of(&set).counterexample());
        prop_assert_eq!(word(&certified.extent().genus), Some(tables.genus()));
        prop_assert_eq!(word(&certified.extent().conductor), u64::try_from(tables.frobenius() + 1).ok());
        let listed = Listing::of(&kernel, budget).and_then(|listing| budget.limited(300_000, || listing.first_failure(&kernel, budget)));
        prop_assert!(listed.is_err() || listed.ok() == failure);
    }

    #[test]
    fn euclid_agrees_with_completion(values in prop::collection::vec(any::<u128>(), 3), shifts in prop::collection::vec(0..126_u32, 3)) {
        let set = Coins::new(values.iter().zip(shifts).map(|(value, shift)| (value >> shift | 1).into()).collect());
        if let Some(set) = set.ok().filter(|set| set.len() == 3) {
            let mut rules = euclid::rules(&set);
            rule::sort(&mut rules);
            prop_assert_eq!(completed(&set).rules().to_vec(), rules);
        }
    }

    #[test]
    fn pearson_finds_the_first_failure(mut values in prop::collection::btree_set(2..90_u64, 2..9)) {
        values.insert(1);
        let set = Vec::from_iter(values);
        prop_assert_eq!(pearson::first_failure(&coins(&set), &Budget::default()).unwrap(), naive_failure(&set));
    }

    #[test]
    fn searches_of_the_lattice_find_the_payments(set in skewed(40), k in 1..700_u64) {
let naive = Naive::new(set.as_slice(), k);
let amount = Natural::from(k);
let budget = &Budget::default();
        let kernel = Kernel::of(&Coins::from(&set), budget).unwrap();
        let greedy = naive.greedy(k).map(Payment::from_counts);
        prop_assert_eq!(branching::contains(&kernel, &amount, budget).unwrap(), naive.contains(k));
        prop_assert_eq!(&branching::greedy(&kernel, &amount, budget).unwrap(), &greedy);
        if let Some(greedy) = greedy {
            let better = naive.minimal(k).filter(|_| naive.excess(k) > 0).map(Payment::from_counts);
            prop_assert_eq!(branching::can_improve(&kernel, &amount, &greedy.cost(), budget).unwrap(), better.is_some());
            prop_assert_eq!(branching::improvement(&kernel, &amount, &greedy.cost(), budget).unwrap(), better);
        }
        if k < 12 * set.as_slice()[0] {
            let all: Vec<Payment> = naive::factorizations(set.as_slice(), k).into_iter().map(Payment::from_counts).collect();
            let listed = Listing::of(&kernel, budget).unwrap().factorizations(&kernel, &amount, budget).unwrap();
            prop_assert!(listed.len() == all.len() && all.iter().all(|payment| listed.contains(payment)));
            for (place, payment) in all.iter().enumerate().take(3) {
                prop_assert_eq!(branching::factorization_after(&kernel, payment, budget).unwrap(), all.get(place + 1).cloned());
            }
        }
    }

    #[test]
    fn a_small_coin_among_huge_ones_agrees_with_completion(small in 2..500_u64, large in prop::collection::vec(1_u64 << 40..1 << 50, 3), k in 0..1_u64 << 56) {
        if let Ok(set) = Coins::new(large.into_iter().chain([small]).map(Natural::from).collect()) {
let semigroup = NumericalSemigroup::new(set.clone());
let certified = completed(&set);
let budget = &Budget::default();
            prop_assert_eq!(&semigroup.extent(budget).unwrap().genus, &certified.extent().genus);
            prop_assert_eq!(semigroup.first_failure(budget).unwrap(), rule::first_failure(certified.rules().iter()).map(|failure| failure.k));
            let by_branching = branching::greedy(&Kernel::of(&set, budget).unwrap(), &k.into(), budget).unwrap();
            prop_assert_eq!(semigroup.greedy(&k.into(), budget).unwrap(), by_branching);
        }
    }
}

#[test]
fn completion_does_not_crawl_along_a_drift() {
    let set = Coins::new([100, 102, 105, 107].map(fibonacci).into()).unwrap();
    let first = rule::first_failure(completed(&set).rules().iter()).unwrap();
    assert_eq!(first.k.to_string(), "278308353870638338629127249036332115573140");
}

#[test]
fn pearson_keeps_the_least_failure_and_not_the_cheapest() {
    let set = [1, 3, 9, 27, 81, 90];
    assert_eq!(
        pearson::first_failure(&coins(&set), &Budget::default()).unwrap().unwrap().k,
        108_u8.into()
    );
}
