//! The Apéry set of any element.

use super::arithmetic::largest_holding;
use super::{Error, Semigroup, limits};

impl Semigroup {
    /// Ap(⟨S⟩, `modulus`): the smallest element of each class, indexed by residue as in GAP.
    ///
    /// Each one is found in O(log F) time as the iterator reaches it.
    ///
    /// # Errors
    ///
    /// The modulus must be a positive element, up to 10¹⁸.
    ///
    /// ```
    /// use apery::algorithm::{Generators, Semigroup};
    ///
    /// let semigroup = Semigroup::new(Generators::new([3, 7, 10])?);
    /// assert_eq!(semigroup.apery_set(3)?.collect::<Vec<_>>(), [0, 7, 14]);
    /// # Ok::<(), apery::algorithm::Error>(())
    /// ```
    pub fn apery_set(&self, modulus: u64) -> Result<impl Iterator<Item = u64>, Error> {
        self.check_modulus(modulus)?;
        Ok((0..modulus).map(move |residue| self.apery_element(residue, modulus)))
    }

    pub(crate) fn check_modulus(&self, modulus: u64) -> Result<(), Error> {
        if !(1..=limits::AMOUNT).contains(&modulus) {
            Err(Error::ModulusOutOfRange(modulus))
        } else if !self.contains(modulus) {
            Err(Error::Gap(modulus))
        } else {
            Ok(())
        }
    }

    pub(crate) fn is_apery(&self, k: u64, modulus: u64) -> bool {
        self.contains(k) && !self.contains_difference(k, modulus)
    }

    /// Whether `k` − `less` is an element. A negative number is not.
    pub(crate) fn contains_difference(&self, k: u64, less: u64) -> bool {
        k.checked_sub(less).is_some_and(|rest| self.contains(rest))
    }

    fn apery_element(&self, residue: u64, modulus: u64) -> u64 {
        let gaps = if modulus == self.generators().largest() {
            u64::from(self.apery[residue as usize].level)
        } else {
            // A class holds its gaps first, and none of them is above F.
            let most = self.frobenius().unsigned_abs() / modulus + 1;
            largest_holding(most, |gaps| !self.contains(residue + (gaps - 1) * modulus))
        };
        residue + gaps * modulus
    }
}
