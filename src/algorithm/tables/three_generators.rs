//! Three generators have a single candidate for the smallest counterexample.

use num_integer::gcd;

use super::arithmetic::inverse;

/// The smallest counterexample of an ascending, coprime triple, if it has one.
pub fn first_failure([s1, s2, s3]: [u64; 3]) -> Option<u64> {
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
    (x + z > y).then_some(y * s2)
}
