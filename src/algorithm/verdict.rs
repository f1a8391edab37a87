//! Whether a set is greedy, in O(t·sₜ) time.

use super::early_search::early_witness;
use super::monitor::Unwatched;
use super::residue_table::{Point, apery_table};
use super::{Generators, Monitor, three_generator_test};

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
    /// Use it to survey many sets. [`Semigroup::verdict`](super::Semigroup::verdict) gives the same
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
        let Ok(verdict) = Self::decide(generators, &Unwatched);
        verdict
    }

    pub(crate) fn decide<M: Monitor + ?Sized>(
        generators: &Generators,
        monitor: &M,
    ) -> Result<Self, M::Stop> {
        let is_large = generators.table_work() > SMALL_TABLE_WORK;
        let scan_to = if is_large { SCANNED_LEVELS * generators.largest() } else { 0 };
        match Self::without_table(generators, scan_to, monitor)? {
            Some(verdict) => Ok(verdict),
            None => from_apery_table(generators, &apery_table(generators, monitor)?, monitor),
        }
    }

    /// The verdict if there are at most three generators, or a counterexample up to `scan_to`.
    pub(crate) fn without_table<M: Monitor + ?Sized>(
        generators: &Generators,
        scan_to: u64,
        monitor: &M,
    ) -> Result<Option<Self>, M::Stop> {
        Ok(match generators.count() {
            1 | 2 => Some(Self::Greedy),
            3 => three_generator_test(generators).ok(),
            _ => early_witness(generators, scan_to, monitor)?.map(Self::FailsAt),
        })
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

/// The smallest counterexample is a witness w + sᵢ, with w in the Apéry set of sₜ and i < t.
pub(super) fn from_apery_table<M: Monitor + ?Sized>(
    generators: &Generators,
    apery: &[Point],
    monitor: &M,
) -> Result<Verdict, M::Stop> {
    let modulus = generators.largest();
    let mut smallest = None;
    for &generator in generators.below_largest() {
        monitor.report(generators.count() as u64 - 1, generators.count() as u64)?;
        let (staying, wrapping) = apery.split_at((modulus - generator) as usize);
        let witnesses = [
            least_overtaking(staying, &apery[generator as usize..], 1, modulus)
                .map(|w| w + generator),
            least_overtaking(wrapping, apery, 0, modulus).map(|w| w + modulus),
        ];
        smallest = witnesses.into_iter().chain([smallest]).flatten().min();
    }
    Ok(smallest.map_or(Verdict::Greedy, Verdict::FailsAt))
}

/// The least level·`modulus` + index at which `from`, with `added` more overhead, beats `to`.
fn least_overtaking(from: &[Point], to: &[Point], added: u32, modulus: u64) -> Option<u64> {
    let levels = || {
        let pairs = from.iter().zip(to);
        pairs.map(|(from, to)| if from.overhead + added < to.overhead { from.level } else { NONE })
    };
    const NONE: u32 = u32::MAX;
    // Two passes, because the first has no branch and runs on vector instructions.
    let least = levels().fold(NONE, u32::min);
    let index = (least != NONE).then(|| levels().position(|level| level == least))??;
    Some(u64::from(least) * modulus + index as u64)
}
