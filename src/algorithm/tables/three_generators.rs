//! Three generators have a single candidate for the smallest counterexample.
//!
//! This is the walk of `lattice::euclid` in machine words, for a census.

use num_integer::gcd;

use super::arithmetic::inverse;

/// The smallest and the largest generator, which many triples share.
#[derive(Clone, Copy)]
pub struct Ends {
    s1: i64,
    s3: i64,
    divisor: i64,
    inverse: i64,
}

impl Ends {
    pub fn new(s1: u64, s3: u64) -> Self {
        let divisor = gcd(s1, s3);
        Self {
            s1: s1 as i64,
            s3: s3 as i64,
            divisor: divisor as i64,
            inverse: inverse(s1 / divisor, s3 / divisor) as i64,
        }
    }

    pub fn are_coprime_with(&self, s2: u64) -> bool {
        self.divisor == 1 || gcd(self.divisor, s2 as i64) == 1
    }

    /// The smallest counterexample, with an `s2` that lies between the ends and is coprime with them.
    pub fn first_failure(&self, s2: u64) -> Option<u64> {
        let s2 = s2 as i64;
        let period = self.s3 / self.divisor;
        // Solutions of x·s₁ ≡ y·s₂ (mod s₃), with x falling and y rising.
        let surplus = |[x, y]: [i64; 2]| x * self.s1 - y * s2;
        let mut before = [period, 0];
        let mut pair = [s2 * self.inverse % period, self.divisor];
        while surplus(pair) >= 0 {
            let combined = |factor: i64, other: i64| {
                [0, 1].map(|entry| factor * pair[entry] - other * before[entry])
            };
            (before, pair) = if before[0] <= 2 * pair[0] {
                let steps = (pair[0] / (before[0] - pair[0]))
                    .min(surplus(pair) / (surplus(before) - surplus(pair)) + 1);
                (combined(steps, steps - 1), combined(steps + 1, steps))
            } else {
                (pair, combined((before[0] + pair[0] - 1) / pair[0], 1))
            };
        }
        let [x, y] = pair;
        (x * self.s3 - surplus(pair) > y * self.s3).then_some((y * s2) as u64)
    }
}
