//! Algorithm 4: whether a set is greedy.

use crate::algorithm::{Error, Semigroup, Verdict, limits};

/// Searches the critical range for a witness. Takes O(t·F) time.
///
/// The printed version takes costs of gaps, which have none. This one skips them.
///
/// # Errors
///
/// [`Error::TooManySteps`] when the search would pass 10⁹ comparisons.
/// [`Semigroup::verdict`] gives the same answer at once.
///
/// ```
/// use apery::algorithm::{Generators, Semigroup, Verdict, paper};
///
/// let semigroup = Semigroup::new(Generators::new([3, 7, 10])?);
/// assert_eq!(paper::algorithm_4(&semigroup)?, Verdict::FailsAt(28));
/// # Ok::<(), apery::algorithm::Error>(())
/// ```
pub fn algorithm_4(semigroup: &Semigroup) -> Result<Verdict, Error> {
    let s = semigroup.generators().as_slice();
    let Some(critical_range) = semigroup.critical_range() else { return Ok(Verdict::Greedy) };
    let stop = semigroup.verdict().counterexample().unwrap_or(*critical_range.end());
    if (stop - critical_range.start()) * (s.len() as u64 - 1) > limits::PRINTED_STEPS {
        return Err(Error::TooManySteps);
    }
    for k in critical_range {
        let Some(cost) = semigroup.greedy_cost(k) else { continue };
        let t_prime = s.partition_point(|&s_j| s_j <= k);
        for s_i in &s[..t_prime - 1] {
            if semigroup.greedy_cost(k - s_i).is_some_and(|rest| cost > rest + 1) {
                return Ok(Verdict::FailsAt(k));
            }
        }
    }
    Ok(Verdict::Greedy)
}
