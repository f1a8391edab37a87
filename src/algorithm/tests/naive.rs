//! The definitions, computed in the plainest way.

use crate::algorithm::Payment;
use crate::algorithm::lattice::rule::{self, Rule};

/// Tables with one entry for each k up to some bound.
pub struct Naive {
    s: Vec<u64>,
    min_cost: Vec<Option<u64>>,
}

impl Naive {
    pub fn new(s: &[u64], bound: u64) -> Self {
        let mut naive = Self { s: s.to_vec(), min_cost: vec![Some(0)] };
        for k in 1..=bound {
            let best = s.iter().filter_map(|&coin| naive.min_cost(k.checked_sub(coin)?)).min();
            naive.min_cost.push(best.map(|cost| cost + 1));
        }
        naive
    }

    pub fn min_cost(&self, k: u64) -> Option<u64> {
        self.min_cost[k as usize]
    }

    pub fn contains(&self, k: u64) -> bool {
        self.min_cost(k).is_some()
    }

    pub fn greedy(&self, k: u64) -> Option<Vec<u64>> {
        self.take_largest(k, |_, rest| self.contains(rest))
    }

    pub fn minimal(&self, k: u64) -> Option<Vec<u64>> {
        self.take_largest(k, |k, rest| self.min_cost(rest).map(|cost| cost + 1) == self.min_cost(k))
    }

    pub fn greedy_cost(&self, k: u64) -> Option<u64> {
        self.greedy(k).map(|counts| counts.iter().sum())
    }

    pub fn excess(&self, k: u64) -> u64 {
        self.greedy_cost(k).zip(self.min_cost(k)).map_or(0, |(greedy, least)| greedy - least)
    }

    fn take_largest(&self, mut k: u64, allows: impl Fn(u64, u64) -> bool) -> Option<Vec<u64>> {
        self.min_cost(k)?;
        let mut counts = vec![0; self.s.len()];
        for (count, &coin) in counts.iter_mut().zip(&self.s).rev() {
            while k >= coin && allows(k, k - coin) {
                *count += 1;
                k -= coin;
            }
        }
        Some(counts)
    }
}

/// Every factorization, in descending order from the largest generator down.
pub fn factorizations(s: &[u64], k: u64) -> Vec<Vec<u64>> {
    let Some((&coin, smaller)) = s.split_last() else {
        return if k == 0 { vec![vec![]] } else { vec![] };
    };
    let with = |count: u64| {
        let rests = factorizations(smaller, k - count * coin).into_iter();
        rests.map(move |rest| [rest, vec![count]].concat())
    };
    (0..=k / coin).rev().flat_map(with).collect()
}

/// The payments that are not greedy, though each with one coin less is.
pub fn rules(set: &[u64]) -> Vec<Rule> {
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
