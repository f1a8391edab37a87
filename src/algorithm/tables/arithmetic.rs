//! Two pieces of integer arithmetic that several methods share.

use num_integer::Integer;

/// The largest q in `0..=most` for which `holds(q)`, where `holds` is true from 0 up to some point
/// and false after it.
#[inline]
pub fn largest_holding(most: u64, holds: impl Fn(u64) -> bool) -> u64 {
    // With many generators the answer is nearly always 0.
    if most == 0 || !holds(1) {
        return 0;
    }
    let mut low = 1;
    let mut high = most;
    while low < high {
        let middle = high - (high - low) / 2;
        if holds(middle) {
            low = middle;
        } else {
            high = middle - 1;
        }
    }
    low
}

/// The inverse of `value` modulo `modulus`. They are coprime, and no larger than a generator.
pub fn inverse(value: u64, modulus: u64) -> u64 {
    let value = value as i32;
    let modulus = modulus as i32;
    value.extended_gcd(&modulus).x.rem_euclid(modulus) as u64
}
