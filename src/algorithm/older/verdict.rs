//! Whether a set in machine words is greedy.

use crate::algorithm::budget::Budget;
use crate::algorithm::engine::methods::CHEAP_TABLE;
use crate::algorithm::engine::semigroup::NumericalSemigroup;
use crate::algorithm::number::word;
use crate::algorithm::tables::first_failure::first_failure;
use crate::algorithm::tables::generators::{Error, Generators};
use crate::algorithm::tables::residue_table::apery_points;
use crate::algorithm::tables::three_generators::Ends;

/// Whether Algorithm 2 pays every element with the fewest coins.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Verdict {
    /// It always does.
    Greedy,
    /// It does not, and this is the smallest counterexample.
    FailsAt(u64),
}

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
        if generators.count() <= 3 || generators.table_work() > CHEAP_TABLE {
            return Self::by(&NumericalSemigroup::new(generators.into()));
        }
        // A survey asks this of millions of small sets, and needs no engine kept for each.
        let budget = &Budget::default();
        let first = apery_points(generators, budget)
            .and_then(|points| first_failure(generators, &points, budget));
        Self::from_first_failure(first.expect("a table ends unless it is cancelled"))
    }

    pub(super) fn by(engine: &NumericalSemigroup) -> Self {
        let first = engine.first_failure(&Budget::default()).expect("a table always decides");
        Self::from_first_failure(first.as_ref().and_then(word))
    }

    fn from_first_failure(first: Option<u64>) -> Self {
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
    Ok(Verdict::from_first_failure(Ends::new(s1, s3).staircase(s2).first_failure()))
}
