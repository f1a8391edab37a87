//! The greedy representation, without running Algorithm 2.

use super::arithmetic::largest_holding;
use super::{Error, Factorization, Semigroup};

impl Semigroup {
    /// The number of coins that Algorithm 2 uses for `k`, or `None` on a gap. Takes O(1) time.
    pub fn greedy_cost(&self, k: u64) -> Option<u64> {
        let place = self.place(k);
        let apery = self.apery[place.residue];
        place.reaches(apery).then(|| place.cost_by(apery))
    }

    /// The vector that Algorithm 2 returns for `k`, in O(t log k) time.
    ///
    /// # Errors
    ///
    /// [`Error::Gap`] when `k` cannot be paid.
    ///
    /// ```
    /// use apery::algorithm::{Generators, Semigroup};
    ///
    /// let semigroup = Semigroup::new(Generators::new([3, 7, 10])?);
    /// assert_eq!(semigroup.greedy(1_000_000_008)?.counts(), [6, 0, 99_999_999]);
    /// # Ok::<(), apery::algorithm::Error>(())
    /// ```
    pub fn greedy(&self, k: u64) -> Result<Factorization, Error> {
        self.greedy_if_element(k).ok_or(Error::Gap(k))
    }

    pub(super) fn greedy_if_element(&self, k: u64) -> Option<Factorization> {
        let mut rest = self.contains(k).then_some(k)?;
        let mut counts = vec![0; self.generators().count()];
        for (count, &generator) in counts.iter_mut().zip(self.generators().as_slice()).rev() {
            if self.contains_difference(rest, generator) {
                *count = self.largest_quotient(rest, generator);
                rest -= *count * generator;
            }
        }
        Some(Factorization(counts))
    }

    /// The largest q that leaves `k` − q·`generator` in the semigroup, for an element `k`.
    pub(super) fn largest_quotient(&self, k: u64, generator: u64) -> u64 {
        largest_holding(k / generator, |q| self.contains(k - q * generator))
    }
}
