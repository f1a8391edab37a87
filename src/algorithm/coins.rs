//! A valid generating set of any size.

use std::ops::Deref;
use std::sync::Arc;

use super::limits;
use super::number::{Natural, gcd, word};
use super::tables::generators::{Error, Generators};

/// A set S = {s₁ < … < sₜ} of positive integers with gcd 1. It is cheap to clone.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Coins(Arc<[Natural]>);

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum CoinsError {
    #[error("{}", Error::Empty)]
    Empty,
    #[error("{}", Error::ZeroGenerator)]
    Zero,
    #[error("the gcd is {divisor}, and it must be 1; divided by {divisor}, the set is {divided}")]
    CommonDivisor { divisor: Natural, divided: Coins },
    #[error("the set is past the limit of 10,000 generators")]
    TooMany,
    #[error("a generator is past the limit of 1,000 digits")]
    TooLarge,
}

impl Coins {
    /// The order and the repeats of `values` do not matter.
    pub fn new(mut values: Vec<Natural>) -> Result<Self, CoinsError> {
        values.sort_unstable();
        values.dedup();
        let largest = values.last().ok_or(CoinsError::Empty)?;
        if values[0].is_zero() {
            return Err(CoinsError::Zero);
        }
        if values.len() > limits::COIN_COUNT {
            return Err(CoinsError::TooMany);
        } else if !limits::is_within_digits(largest) {
            return Err(CoinsError::TooLarge);
        }
        let divisor = gcd(&values);
        if divisor.is_one() {
            return Ok(Self(values.into()));
        }
        let divided = Self(values.iter().map(|value| value / &divisor).collect());
        Err(CoinsError::CommonDivisor { divisor, divided })
    }

    pub fn smallest(&self) -> &Natural {
        &self[0]
    }

    pub fn largest(&self) -> &Natural {
        &self[self.len() - 1]
    }

    /// How many coins are worth at most `amount`.
    pub fn up_to(&self, amount: &Natural) -> usize {
        self.partition_point(|coin| coin <= amount)
    }

    /// The same set in machine words, if it is within the limits of the residue tables.
    pub fn in_words(&self) -> Option<Generators> {
        let largest = word(self.largest()).filter(|&largest| largest <= limits::GENERATOR)?;
        (largest * self.len() as u64 <= limits::TABLE_WORK).then(|| {
            Generators::already_valid(
                self.iter().map(|coin| word(coin).unwrap_or(largest)).collect(),
            )
        })
    }
}

impl Deref for Coins {
    type Target = [Natural];

    fn deref(&self) -> &[Natural] {
        &self.0
    }
}

impl From<&Generators> for Coins {
    fn from(generators: &Generators) -> Self {
        Self(generators.as_slice().iter().copied().map(Natural::from).collect())
    }
}

/// Writes the set as `{3, 7, 10}`.
impl std::fmt::Display for Coins {
    fn fmt(&self, out: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        for (index, coin) in self.iter().enumerate() {
            write!(out, "{}{coin}", if index == 0 { "{" } else { ", " })?;
        }
        out.write_str("}")
    }
}
