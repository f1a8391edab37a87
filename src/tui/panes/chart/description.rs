//! All the counterexamples, in a few sentences.

use crate::algorithm::{Budget, Natural, NumericalSemigroup};
use crate::notation::phrases;
use crate::notation::unit::CoinSystem;

/// Of more starts than this, only the first few are named.
const LISTED: usize = 8;

pub const NONE: &str = "There are no counterexamples: greedy never wastes a coin.";

/// The second line tells of the class of `residue` too.
pub fn describe(
    semigroup: &NumericalSemigroup,
    set: &CoinSystem,
    residue: &Natural,
    budget: &Budget,
) -> String {
    let failures = match semigroup.failures(budget) {
        Ok(failures) => failures,
        Err(unknown) => return format!("The description of all counterexamples is {unknown}."),
    };
    let starts = failures.starts();
    let first: Vec<_> = starts.iter().take(LISTED).map(|start| set.amount(start)).collect();
    let which = match starts.len() {
        ..=LISTED => phrases::listed(&first),
        many => {
            let named = phrases::joined(&first[..LISTED / 2], ", ");
            format!("{named} and {} more", many - LISTED / 2)
        }
    };
    let class = match failures.start_in_class(residue % failures.modulus()) {
        Some(start) => format!("fails from {} on", set.amount(&start)),
        None => "never fails".into(),
    };
    let modulus = set.amount(&failures.modulus());
    let among =
        set.stride().map_or(String::new(), |unit| format!(" among the multiples of {unit}"));
    format!(
        "The counterexamples are {which}, {}.\n\
         Their density is {}{among}, and the worst excess is {}. \
         The class {} mod {modulus} {class}.",
        phrases::plus_multiples(starts, &modulus),
        failures.density(),
        phrases::coins(failures.worst_excess()),
        set.amount(residue),
    )
}
