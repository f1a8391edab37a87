//! A numerical semigroup and its invariants.

use std::fmt;
use std::ops::RangeInclusive;

use super::lazy_tables::LazyTables;
use super::monitor::Unwatched;
use super::residue_table::{Place, Point, apery_table};
use super::{Generators, Monitor, Verdict, verdict};

/// The numerical semigroup ⟨S⟩, together with the set S that generates it.
///
/// It keeps one table of sₜ entries, from which membership and greedy cost follow for any k in
/// constant time. Tables for minimal representations are added when they are first needed.
///
/// ```
/// use apery::algorithm::{Generators, Semigroup};
///
/// let semigroup = Semigroup::new(Generators::new([3, 7, 10])?);
/// assert!(semigroup.contains(18));
/// assert_eq!(semigroup.gaps().collect::<Vec<_>>(), [1, 2, 4, 5, 8, 11]);
/// assert_eq!((semigroup.frobenius(), semigroup.genus()), (11, 6));
/// assert_eq!(semigroup.minimal_generators().as_slice(), [3, 7]);
/// assert_eq!(semigroup.critical_range(), Some(15..=28));
/// # Ok::<(), apery::algorithm::Error>(())
/// ```
pub struct Semigroup {
    generators: Generators,
    minimal_generators: Generators,
    conductor: u64,
    genus: u64,
    verdict: Verdict,
    pub(super) apery: Vec<Point>,
    pub(super) lazy: LazyTables,
}

impl Semigroup {
    /// Finds the invariants and the verdict, in O(t·sₜ) time and 8·sₜ bytes.
    pub fn new(generators: Generators) -> Self {
        let Ok(semigroup) = Self::build(generators, &Unwatched);
        semigroup
    }

    pub(crate) fn build<M: Monitor + ?Sized>(
        generators: Generators,
        monitor: &M,
    ) -> Result<Self, M::Stop> {
        let apery = apery_table(&generators, monitor)?;
        let modulus = generators.largest();
        let values = (0..).zip(&apery).map(|(r, point)| u64::from(point.level) * modulus + r);
        Ok(Self {
            minimal_generators: minimal_generators(&generators, &apery),
            conductor: values.max().unwrap_or(0) + 1 - modulus,
            genus: apery.iter().map(|point| u64::from(point.level)).sum(),
            verdict: verdict::from_apery_table(&generators, &apery, monitor)?,
            generators,
            apery,
            lazy: LazyTables::default(),
        })
    }

    /// The set S as it was given.
    pub fn generators(&self) -> &Generators {
        &self.generators
    }

    /// The generators that are not sums of others.
    pub fn minimal_generators(&self) -> &Generators {
        &self.minimal_generators
    }

    /// The generators that are sums of others, smallest first.
    pub(crate) fn redundant_generators(&self) -> impl Iterator<Item = u64> {
        let all = self.generators.as_slice().iter().copied();
        all.filter(|&generator| !self.minimal_generators.holds(generator))
    }

    /// The smallest positive element.
    pub fn multiplicity(&self) -> u64 {
        self.generators.smallest()
    }

    /// The Frobenius number F: the largest gap, or −1 when there is none.
    pub fn frobenius(&self) -> i64 {
        self.conductor as i64 - 1
    }

    /// The number of gaps.
    pub fn genus(&self) -> u64 {
        self.genus
    }

    /// Whether S is greedy, and if not, its smallest counterexample.
    pub fn verdict(&self) -> Verdict {
        self.verdict
    }

    /// Whether some combination of the generators pays `k`.
    pub fn contains(&self, k: u64) -> bool {
        if k >= self.conductor {
            return true;
        }
        let place = self.place(k);
        place.reaches(self.apery[place.residue])
    }

    /// The numbers that cannot be paid, in ascending order.
    pub fn gaps(&self) -> impl Iterator<Item = u64> {
        (1..self.conductor).filter(|&k| !self.contains(k))
    }

    /// The range of Theorem 1, which holds the smallest counterexample if there is one.
    ///
    /// It runs from s₃ + s₁ + 2, or from s₃ + 2 when s₁ = 1, to F + sₜ + sₜ₋₁. This is `None`
    /// when the range is empty or there are fewer than three generators.
    pub fn critical_range(&self) -> Option<RangeInclusive<u64>> {
        let s = self.generators.as_slice();
        let start = s.get(2)? + if s[0] == 1 { 2 } else { s[0] + 2 };
        let end = self.conductor + s[s.len() - 1] + s[s.len() - 2] - 1;
        (start <= end).then_some(start..=end)
    }

    /// The end of the critical range, or without one, a k that is one sₜ past all the gaps.
    pub(crate) fn horizon(&self) -> u64 {
        let past_gaps = self.conductor + self.generators.largest();
        self.critical_range().map_or(past_gaps, |range| *range.end())
    }

    pub(super) fn place(&self, k: u64) -> Place {
        Place::of(k, self.generators.largest())
    }
}

impl fmt::Debug for Semigroup {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.debug_tuple("Semigroup").field(&self.generators.as_slice()).finish()
    }
}

fn minimal_generators(generators: &Generators, apery: &[Point]) -> Generators {
    let mut minimal: Vec<u64> = Vec::new();
    for &generator in generators.as_slice() {
        // The difference is below sₜ, so it is its own residue.
        let leaves_element = |&smaller: &u64| apery[(generator - smaller) as usize].level == 0;
        if !minimal.iter().any(leaves_element) {
            minimal.push(generator);
        }
    }
    Generators::already_valid(minimal)
}
