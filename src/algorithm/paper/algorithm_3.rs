//! Algorithm 3: the generalised greedy representation, by division.

use crate::algorithm::{Error, Factorization, Semigroup};

/// The result of Algorithm 2, in one step a generator. Takes O(t log k) time.
///
/// # Errors
///
/// [`Error::Gap`] when `k` cannot be paid.
///
/// ```
/// use apery::algorithm::{Generators, Semigroup, paper};
///
/// let semigroup = Semigroup::new(Generators::new([3, 7, 10])?);
/// assert_eq!(paper::algorithm_3(&semigroup, 28)?.counts(), [6, 0, 1]);
/// # Ok::<(), apery::algorithm::Error>(())
/// ```
pub fn algorithm_3(semigroup: &Semigroup, mut k: u64) -> Result<Factorization, Error> {
    if !semigroup.contains(k) {
        return Err(Error::Gap(k));
    }
    let s = semigroup.generators().as_slice();
    let mut a = vec![0; s.len()];
    for i in (0..s.len()).rev() {
        let q = semigroup.table().largest_quotient(k, s[i]);
        let r = k - q * s[i];
        a[i] = q;
        k = r;
        if k == 0 {
            break;
        }
    }
    Ok(Factorization(a))
}
