//! The wording that the commands and the explorer share.

use std::fmt::Display;
use std::ops::RangeInclusive;

use crate::algorithm::{Factorization, Generators, Semigroup, Term, Witness};

/// A run of at least this many consecutive generators is written with dots.
const LONG_RUN: usize = 8;

/// People read a vector with more entries than this as a sum.
pub const LONGEST_VECTOR: usize = 12;

/// `1 coin`, `7 coins`.
pub fn counted(count: u64, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

pub fn coins(count: u64) -> String {
    counted(count, "coin")
}

pub fn joined(items: impl IntoIterator<Item = impl Display>, separator: &str) -> String {
    items.into_iter().map(|item| item.to_string()).collect::<Vec<_>>().join(separator)
}

/// `28, 35 and 42`.
pub fn listed(values: &[u64]) -> String {
    match values {
        [most @ .., last] if !most.is_empty() => format!("{} and {last}", joined(most, ", ")),
        _ => joined(values, ""),
    }
}

pub fn subscript(index: usize) -> String {
    let lowered = |digit: char| char::from_u32(u32::from('₀') + digit.to_digit(10)?);
    index.to_string().chars().filter_map(lowered).collect()
}

/// With a true minus sign.
pub fn signed(value: impl Into<i128>) -> String {
    value.into().to_string().replace('-', "−")
}

/// `3, 7, 10` or `20, 21, …, 40`, which reads back as the same set.
pub fn generator_list(generators: &Generators) -> String {
    let runs = generators.as_slice().chunk_by(|a, b| a + 1 == *b).map(|run| match run {
        [first, second, .., last] if run.len() >= LONG_RUN => {
            format!("{first}, {second}, …, {last}")
        }
        _ => joined(run, ", "),
    });
    joined(runs, ", ")
}

/// `{3, 7, 10}`, with a long run written with dots.
pub fn set(generators: &Generators) -> String {
    format!("{{{}}}", generator_list(generators))
}

/// `15–28`.
pub fn range(range: RangeInclusive<u64>) -> String {
    format!("{}–{}", range.start(), range.end())
}

/// `6×3`.
pub fn term(term: Term) -> String {
    format!("{}×{}", term.count, term.generator)
}

/// `6×3 + 1×10`.
pub fn sum(factorization: &Factorization, generators: &Generators) -> String {
    match factorization.cost() {
        0 => "0".into(),
        _ => joined(factorization.terms(generators).map(term), " + "),
    }
}

pub fn inequality(witness: &Witness) -> String {
    let Witness { k, generator, cost, cost_of_rest } = witness;
    format!("GreedyCost({k}) = {cost} > GreedyCost({k} − {generator}) + 1 = {}", cost_of_rest + 1)
}

/// What turns the starts of the failing classes into all the counterexamples.
pub fn plus_multiples(starts: &[u64], modulus: u64) -> String {
    format!("{}plus multiples of {modulus}", if starts.len() > 1 { "each " } else { "" })
}

/// Why it is certain that a greedy set has no counterexample.
pub fn why_greedy(semigroup: &Semigroup) -> String {
    match semigroup.critical_range() {
        _ if semigroup.generators().count() < 3 => {
            "Every set of fewer than three generators is greedy.".into()
        }
        None => {
            "The smallest counterexample would lie in the critical range, which is empty.".into()
        }
        Some(critical) => format!(
            "The smallest counterexample would be a witness in the critical range {}, and \
             there is none.",
            range(critical)
        ),
    }
}

/// `10 is redundant`, if any generator is.
pub fn redundancy(semigroup: &Semigroup) -> Option<String> {
    let redundant: Vec<u64> = semigroup.redundant_generators().collect();
    match redundant.len() {
        0 => None,
        1 => Some(format!("{} is redundant", redundant[0])),
        2 | 3 => Some(format!("{} are redundant", listed(&redundant))),
        many => Some(format!("{many} generators are redundant")),
    }
}
