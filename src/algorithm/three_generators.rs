//! Three generators have a single candidate for the smallest counterexample.

use num_integer::gcd;

use super::arithmetic::inverse;
use super::{Error, Generators, Verdict};

/// The verdict on {s₁, s₂, s₃}, after Section 4 of the paper, with no table.
///
/// The candidate is y·s₂ for the least y that solves y·s₂ = x·s₁ + z·s₃ with z ≥ 1. Greedy pays it
/// with x + z coins, and the set is greedy exactly when that is at most y. Takes O(y) time.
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
    let &[s1, s2, s3] = generators.as_slice() else {
        return Err(Error::NotThreeGenerators(generators.count()));
    };
    // y is a multiple of gcd(s₁, s₃), and x is the least solution of x·s₁ ≡ y·s₂ (mod s₃).
    let y_step = gcd(s1, s3);
    let x_modulus = s3 / y_step;
    let x_step = s2 * inverse(s1 / y_step, x_modulus) % x_modulus;
    let (mut x, mut y) = (x_step, y_step);
    while x * s1 >= y * s2 {
        y += y_step;
        x += x_step;
        if x >= x_modulus {
            x -= x_modulus;
        }
    }
    let z = (y * s2 - x * s1) / s3;
    Ok(if x + z <= y { Verdict::Greedy } else { Verdict::FailsAt(y * s2) })
}
