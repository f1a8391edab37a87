//! Whether a set is greedy, in O(t·sₜ) time.

use super::early_search::early_witness;
use super::first_failure::first_failure;
use super::generators::{Error, Generators};
use super::residue_table::apery_points;
use super::three_generators::Ends;
use crate::algorithm::monitor::Unwatched;

/// Whether Algorithm 2 pays every element with the fewest coins.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Verdict {
    /// It always does.
    Greedy,
    /// It does not, and this is the smallest counterexample.
    FailsAt(u64),
}

/// Up to this much work, a table takes only a few milliseconds.
const SMALL_TABLE_WORK: u64 = 1_000_000;

/// Scanning this many multiples of sₜ takes about as long as building a large table.
const SCANNED_LEVELS: u64 = 4;

impl Verdict {
    /// The verdict alone, by the quickest method for the set.
    ///
    /// Use it to survey many sets. [`Semigroup::verdict`](crate::algorithm::Semigroup::verdict) gives the same
    /// answer along with the invariants.
    ///
    /// ```
    /// use apery::algorithm::{Generators, Verdict};
    ///
    /// assert_eq!(Verdict::of(&Generators::new([3, 7, 11])?), Verdict::Greedy);
    /// assert_eq!(Verdict::of(&Generators::new([1, 3, 4, 10_000_000])?), Verdict::FailsAt(6));
    /// # Ok::<(), apery::algorithm::Error>(())
    /// ```
    pub fn of(generators: &Generators) -> Self {
        if generators.count() <= 3 {
            return three_generator_test(generators).unwrap_or(Self::Greedy);
        }
        let is_large = generators.table_work() > SMALL_TABLE_WORK;
        let scan_to = if is_large { SCANNED_LEVELS * generators.largest() } else { 0 };
        let Ok(early) = early_witness(generators, scan_to, &Unwatched);
        Self::from_first_failure(early.or_else(|| {
            let Ok(points) = apery_points(generators, &Unwatched);
            let Ok(first) = first_failure(generators, &points, &Unwatched);
            first
        }))
    }

    pub(super) fn from_first_failure(first: Option<u64>) -> Self {
        first.map_or(Self::Greedy, Self::FailsAt)
    }

    /// The smallest counterexample, if there is one.
    pub fn counterexample(self) -> Option<u64> {
        match self {
            Self::Greedy => None,
            Self::FailsAt(k) => Some(k),
        }
    }

    /// Whether there is no counterexample.
    pub fn is_greedy(self) -> bool {
        self == Self::Greedy
    }
}

/// The verdict on {s₁, s₂, s₃}, after Section 4 of the paper, with no table.
///
/// The candidate is y·s₂ for the least y that solves y·s₂ = x·s₁ + z·s₃ with z ≥ 1. Greedy pays it
/// with x + z coins, and the set is greedy exactly when that is at most y. Takes O(log s₃) time.
///
/// # Errors
///
/// [`Error::NotThreeGenerators`] for any other number of generators.
///
/// ```
/// use apery::algorithm::{Generators, Verdict, three_generator_test};
///
/// assert_eq!(three_generator_test(&Generators::new([5, 8, 9])?)?, Verdict::FailsAt(3 * 8));
/// # Ok::<(), apery::algorithm::Error>(())
/// ```
pub fn three_generator_test(generators: &Generators) -> Result<Verdict, Error> {
    let triple = generators.as_slice().try_into();
    let [s1, s2, s3]: [u64; 3] = triple.or(Err(Error::NotThreeGenerators(generators.count())))?;
    Ok(Verdict::from_first_failure(Ends::new(s1, s3).first_failure(s2)))
}
