//! Algorithm 2: the generalised greedy representation.

use crate::algorithm::{Error, Factorization, Semigroup, limits};

/// Generalised greedy by subtraction: take sᵢ while k − sᵢ stays in ⟨S⟩. Takes a step a coin.
///
/// # Errors
///
/// [`Error::Gap`] when `k` cannot be paid, and [`Error::TooManySteps`] past 10⁹ coins.
/// [`Semigroup::greedy`] gives the same vector at once.
///
/// ```
/// use apery::algorithm::{Generators, Semigroup, paper};
///
/// let semigroup = Semigroup::new(Generators::new([3, 7, 10])?);
/// assert_eq!(paper::algorithm_2(&semigroup, 28)?.counts(), [6, 0, 1]);
/// # Ok::<(), apery::algorithm::Error>(())
/// ```
pub fn algorithm_2(semigroup: &Semigroup, mut k: u64) -> Result<Factorization, Error> {
    if semigroup.greedy_cost(k).ok_or(Error::Gap(k))? > limits::PRINTED_STEPS {
        return Err(Error::TooManySteps);
    }
    let s = semigroup.generators().as_slice();
    let mut a = vec![0; s.len()];
    for i in (0..s.len()).rev() {
        while k >= s[i] && semigroup.contains(k - s[i]) {
            a[i] += 1;
            k -= s[i];
            if k == 0 {
                return Ok(Factorization(a));
            }
        }
    }
    // Only k = 0, which the paper leaves out, comes this far.
    Ok(Factorization(a))
}
