//! Families whose offsets are one greedy list at every n. The theorem on greedy offsets settles them.

use super::claim::Formulas;
use super::polynomial::Polynomial;
use super::ring::Progression;
use crate::algorithm::budget::{Answer, Budget};
use crate::algorithm::coins::Coins;
use crate::algorithm::engine::methods::coin_one;
use crate::algorithm::number::{BitTest, Natural, magnitude};

/// The numbers (sᵢ − s₁)/(s₂ − s₁), if they are two or more whole constants, and a greedy set.
pub fn of(formulas: &Formulas, budget: &Budget) -> Answer<Option<Coins>> {
    let generators = formulas.along(Progression::ALL);
    let [smallest, second, _, ..] = &generators[..] else { return Ok(None) };
    let step = second - smallest;
    let offset = |generator: &Polynomial| {
        let distance = generator - smallest;
        let offset = distance.quotient_by(&step).as_constant()?;
        (offset.is_int() && step.scaled(&offset) == distance).then(|| magnitude(&offset))
    };
    let offsets: Option<Vec<Natural>> = generators[1..].iter().map(offset).collect();
    let Some(offsets) = offsets.and_then(|all| Coins::new(all).ok()) else { return Ok(None) };
    Ok(coin_one::is_greedy(&offsets, budget)?.then_some(offsets))
}

/// Whether s₁ repeats modulo the largest offset within `period`, as it must if the rules are to.
pub fn may_repeat_within(period: u64, offsets: &Coins, formulas: &Formulas) -> bool {
    let Some(smallest) = formulas.generators.iter().min() else { return false };
    // A power takes about this long to start repeating.
    let start = (offsets.largest().bit_len() as u64).min(period);
    let first = smallest.at(start);
    (1..=period).any(|later| ((smallest.at(start + later) - &first) / offsets.largest()).is_int())
}
