//! Families in which one set is shifted. The theorem on narrow sets settles all their large members.

use super::claim::Formulas;
use super::polynomial::Polynomial;
use super::ring::Progression;
use crate::algorithm::budget::{Answer, Budget};
use crate::algorithm::engine::methods::narrow::Spread;
use crate::algorithm::number::{Natural, magnitude, word};
use crate::algorithm::tables::generators::Generators;
use crate::algorithm::tables::pareto_sweep::ParetoSweep;

/// Up to here the theorem's plain bound is kept, since a reader can work it out at sight.
const SMALL_BOUND: u64 = 60;

/// The shape that all members have.
#[derive(Clone, Debug)]
pub struct Shifts {
    /// sₜ − sᵢ for each i < t, in descending order.
    pub deficits: Vec<Natural>,
    /// Their gcd g.
    pub step: Natural,
    /// A member with gcd 1 is greedy if s₁ is above this.
    pub bound: Natural,
    /// Whether the bound is the largest excess, which is below the plain one.
    pub is_sharpened: bool,
}

impl Shifts {
    /// There are none unless two or more generators differ by whole constants.
    pub fn of(formulas: &Formulas, budget: &Budget) -> Answer<Option<Self>> {
        let Some(offsets) = offsets(formulas) else { return Ok(None) };
        let (Some(spread), [below @ .., width]) = (Spread::of(&offsets), &offsets[..]) else {
            return Ok(None);
        };
        let deficits: Vec<Natural> = below.iter().map(|offset| width - offset).collect();
        let plain = spread.last_unsettled();
        let reduced = deficits.iter().map(|deficit| word(&(deficit / &spread.step)));
        let reduced =
            reduced.collect::<Option<Vec<u64>>>().and_then(|all| Generators::new(all).ok());
        let sharp = match reduced {
            Some(deficits) if plain > SMALL_BOUND.into() => {
                largest_excess(&deficits, budget)?.into()
            }
            _ => plain.clone(),
        };
        let is_sharpened = sharp < plain;
        Ok(Some(Self { deficits, step: spread.step, bound: sharp.min(plain), is_sharpened }))
    }
}

/// sᵢ − s₁, in ascending order.
fn offsets(formulas: &Formulas) -> Option<Vec<Natural>> {
    let generators = formulas.along(Progression::ALL);
    let offset = |generator: &Polynomial| {
        let offset = (generator - &generators[0]).as_constant()?;
        offset.is_int().then(|| magnitude(&offset))
    };
    generators.iter().map(offset).collect()
}

/// The most that w·P(D) is above D, where P(D) is the fewest `deficits` that add up to D, and w the
/// largest. Adding w changes nothing, so it is taken at a Pareto point.
fn largest_excess(deficits: &Generators, budget: &Budget) -> Answer<u64> {
    let mut largest = 0;
    for swept in ParetoSweep::new(deficits) {
        budget.spend(5 + deficits.count() as u64)?;
        largest = largest.max(deficits.largest() * swept.point.coins() - swept.value);
    }
    Ok(largest)
}
