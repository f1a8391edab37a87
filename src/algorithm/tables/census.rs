//! All coprime sets of one size within a range.

use std::ops::RangeInclusive;

use itertools::Itertools;
use num_integer::gcd;

use super::generators::{Error, Generators};
use super::three_generators::Ends;

/// Whether each coprime triple from `smallest` to `largest` is greedy.
pub fn triple_verdicts(smallest: u64, largest: u64) -> impl Iterator<Item = bool> {
    let ends = Ends::new(smallest, largest);
    (smallest + 1..largest)
        .filter(move |&middle| ends.are_coprime_with(middle))
        .map(move |middle| ends.staircase(middle).first_failure().is_none())
}

/// The ways to choose `size` of `values` things, unless they are too many for a `u64`.
pub fn subsets(size: usize, values: u64) -> Option<u64> {
    let Some(left_out) = values.checked_sub(size as u64) else { return Some(0) };
    (0..left_out.min(size as u64)).try_fold(1, |ways: u64, chosen| {
        u64::try_from(u128::from(ways) * u128::from(values - chosen) / u128::from(chosen + 1)).ok()
    })
}

/// The subsets in lexicographic order. One whose gcd is not 1 comes as `None`, so that a caller can
/// count its way to [`subsets`].
pub fn sets(
    size: usize,
    range: RangeInclusive<u64>,
) -> Result<impl Iterator<Item = Option<Generators>>, Error> {
    match (size, *range.start()) {
        (0, _) => return Err(Error::Empty),
        (_, 0) => return Err(Error::ZeroGenerator),
        _ => Generators::check_size(size, *range.end())?,
    }
    let common = |divisor, value| if divisor == 1 { 1 } else { gcd(divisor, value) };
    let valid = move |set: Vec<u64>| {
        (set.iter().copied().fold(0, common) == 1).then(|| Generators::already_valid(set))
    };
    Ok(range.combinations(size).map(valid))
}
