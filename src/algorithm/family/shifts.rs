//! Families in which one set is shifted. The theorem on narrow sets settles all their large members.

use std::sync::Arc;

use super::claim::Formulas;
use super::deficits::Deficits;
use super::polynomial::Polynomial;
use super::ring::Progression;
use crate::algorithm::budget::{Answer, Budget};
use crate::algorithm::coins::Coins;
use crate::algorithm::engine::methods::narrow::Spread;
use crate::algorithm::number::{Natural, magnitude, word};
use crate::algorithm::tables::generators::Generators;

/// Up to here the theorem's plain bound is kept, since a reader can work it out at sight.
const SMALL_BOUND: u64 = 60;

/// The shape that all members have.
#[derive(Clone)]
pub struct Shifts {
    /// sₜ − sᵢ for each i < t, in descending order.
    pub deficits: Vec<Natural>,
    /// Their gcd g.
    pub step: Natural,
    /// A member with gcd 1 is greedy if s₁ is above this.
    pub bound: Natural,
    /// Whether the bound is the largest excess, which is below the plain one.
    pub is_sharpened: bool,
    /// There is none where the plain bound is small, or the shape too wide.
    table: Option<Arc<Deficits>>,
}

impl Shifts {
    /// There are none unless two or more generators differ by whole constants.
    pub fn of(formulas: &Formulas, budget: &Budget) -> Answer<Option<Self>> {
        let Some(offsets) = differences(formulas) else { return Ok(None) };
        let (Some(spread), [below @ .., width]) = (Spread::of(&offsets), &offsets[..]) else {
            return Ok(None);
        };
        let deficits: Vec<Natural> = below.iter().map(|offset| width - offset).collect();
        let plain = spread.last_unsettled();
        let reduced = deficits.iter().map(|deficit| word(&(deficit / &spread.step)));
        let reduced =
            reduced.collect::<Option<Vec<u64>>>().and_then(|all| Generators::new(all).ok());
        let reduced = if plain > SMALL_BOUND.into() { reduced } else { None };
        let table =
            reduced.map(|deficits| Deficits::of(&deficits, budget)).transpose()?.map(Arc::new);
        let sharp = table.as_ref().map_or(plain.clone(), |table| table.largest_excess().into());
        let is_sharpened = sharp < plain;
        Ok(Some(Self { deficits, step: spread.step, bound: sharp.min(plain), is_sharpened, table }))
    }

    /// Whether a quick test shows that `member` is not greedy. It finds most that are not.
    pub fn shows_failure(&self, member: &Coins) -> bool {
        let is_whole_shape = member.len() == self.deficits.len() + 1;
        match (&self.table, word(member.largest()), word(&self.step)) {
            (Some(table), Some(largest), Some(step)) if is_whole_shape => {
                table.shows_failure(largest, step)
            }
            _ => false,
        }
    }
}

/// sᵢ − s₁, in ascending order, if they are whole constants.
pub fn differences(formulas: &Formulas) -> Option<Vec<Natural>> {
    let generators = formulas.along(Progression::ALL);
    let offset = |generator: &Polynomial| {
        let offset = (generator - &generators[0]).as_constant()?;
        offset.is_int().then(|| magnitude(&offset))
    };
    generators.iter().map(offset).collect()
}
