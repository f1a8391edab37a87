//! A valid generating set in machine words, and what can go wrong with one.

use std::collections::BTreeSet;
use std::fmt;

use num_integer::gcd;

use crate::algorithm::limits;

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

    /// For callers that already hold ascending, coprime values that a table can take.
    pub(crate) fn already_valid(values: Vec<u64>) -> Self {
        debug_assert!(
            values.is_sorted_by(|a, b| a < b) && values.iter().copied().fold(0, gcd) == 1
        );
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

/// Why a set was refused, or a question about it has no answer.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// No generator was given.
    #[error("the set is empty: give at least one generator")]
    Empty,
    /// Zero was given as a generator.
    #[error("zero cannot be a generator: generators are positive")]
    ZeroGenerator,
    /// The generators share a divisor, so they leave infinitely many gaps.
    #[error("the gcd is {divisor}, and it must be 1; divided by {divisor}, the set is {divided}")]
    CommonDivisor {
        /// The greatest common divisor.
        divisor: u64,
        /// The set divided by it.
        divided: Generators,
    },
    /// This generator is larger than 10⁷.
    #[error("{0} is past the limit of 10^7 for a generator")]
    GeneratorTooLarge(u64),
    /// There are more than 2,000 generators.
    #[error("the set is past the limit of 2000 generators")]
    TooManyGenerators,
    /// The number of generators times the largest one is more than 10⁹.
    #[error("{count} generators times the largest, {largest}, is past the limit of 10^9")]
    SetTooLarge {
        /// The number of generators.
        count: usize,
        /// The largest generator.
        largest: u64,
    },
    /// This number is not in the semigroup.
    #[error("{0} is a gap: no combination of the generators pays it")]
    Gap(u64),
    /// This modulus for an Apéry set is zero or larger than 10¹⁸.
    #[error("the modulus must be positive and within the limit of 10^18, and {0} is not")]
    ModulusOutOfRange(u64),
    /// The three-generator test was given this other number of generators.
    #[error("the test is for three generators, and the set has {0}")]
    NotThreeGenerators(usize),
    /// One of the paper's algorithms would take more than 10⁹ steps as printed.
    #[error("as printed, the algorithm would pass the limit of 10^9 steps")]
    TooManySteps,
    /// A minimal representation would take more than the memory budget of 1 GiB.
    #[error("not computed: it would pass the memory limit of 1 GiB")]
    MemoryLimit,
    /// Finding where each class starts to fail would take too long.
    #[error("not computed: it would pass the limit of 5*10^8 Pareto points")]
    SearchLimit,
}
