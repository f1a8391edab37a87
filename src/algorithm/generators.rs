//! A valid generating set.

use std::collections::BTreeSet;
use std::fmt;

use num_integer::gcd;

use super::{Error, limits};

/// A set S = {s₁ < … < sₜ} of positive integers with gcd 1.
///
/// Greediness belongs to the set and not to the semigroup that it generates, so redundant
/// generators are kept.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Generators(Vec<u64>);

impl Generators {
    /// Makes a set of `values`. Their order and repeats do not matter.
    ///
    /// # Errors
    ///
    /// The set must be non-empty, positive and coprime. It may hold 2,000 generators up to 10⁷,
    /// and their number times the largest may be 10⁹.
    ///
    /// ```
    /// use apery::algorithm::{Error, Generators};
    ///
    /// assert_eq!(Generators::new([10, 3, 7, 7])?.as_slice(), [3, 7, 10]);
    /// assert!(matches!(Generators::new([4, 6]), Err(Error::CommonDivisor { divisor: 2, .. })));
    /// # Ok::<(), Error>(())
    /// ```
    pub fn new(values: impl IntoIterator<Item = u64>) -> Result<Self, Error> {
        let mut set = BTreeSet::new();
        for value in values {
            match value {
                0 => return Err(Error::ZeroGenerator),
                1..=limits::GENERATOR => set.insert(value),
                _ => return Err(Error::GeneratorTooLarge(value)),
            };
            if set.len() > limits::GENERATOR_COUNT {
                return Err(Error::TooManyGenerators);
            }
        }
        Self::check_size(set.len(), *set.last().ok_or(Error::Empty)?)?;
        match set.iter().copied().fold(0, gcd) {
            1 => Ok(Self(set.into_iter().collect())),
            divisor => {
                let divided = Self(set.iter().map(|value| value / divisor).collect());
                Err(Error::CommonDivisor { divisor, divided })
            }
        }
    }

    /// For callers that already hold ascending, coprime values within the limits.
    pub(super) fn already_valid(values: Vec<u64>) -> Self {
        debug_assert_eq!(Self::new(values.clone()), Ok(Self(values.clone())));
        Self(values)
    }

    pub(super) fn check_size(count: usize, largest: u64) -> Result<(), Error> {
        if largest > limits::GENERATOR {
            Err(Error::GeneratorTooLarge(largest))
        } else if count > limits::GENERATOR_COUNT {
            Err(Error::TooManyGenerators)
        } else if count as u64 * largest > limits::TABLE_WORK {
            Err(Error::SetTooLarge { count, largest })
        } else {
            Ok(())
        }
    }

    /// The generators, smallest first.
    pub fn as_slice(&self) -> &[u64] {
        &self.0
    }

    /// The number t of generators.
    pub fn count(&self) -> usize {
        self.0.len()
    }

    /// The smallest generator s₁.
    pub fn smallest(&self) -> u64 {
        self.0[0]
    }

    /// The largest generator sₜ.
    pub fn largest(&self) -> u64 {
        self.0[self.0.len() - 1]
    }

    /// s₁ … sₜ₋₁.
    pub(super) fn below_largest(&self) -> &[u64] {
        &self.0[..self.0.len() - 1]
    }

    pub(crate) fn holds(&self, value: u64) -> bool {
        self.0.binary_search(&value).is_ok()
    }

    /// The steps that it takes to build one table modulo the largest generator.
    pub(crate) fn table_work(&self) -> u64 {
        self.count() as u64 * self.largest()
    }
}

/// Writes the set as `{3, 7, 10}`.
impl fmt::Display for Generators {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.debug_set().entries(&self.0).finish()
    }
}
