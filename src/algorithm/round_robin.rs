//! The round-robin method of Böcker and Lipták, which adds a generator to a table of residues.

use std::hint::select_unpredictable;

use num_integer::gcd;

/// Lets every entry of `table` improve on the entry `generator` places further round.
///
/// `improve(from, wraps, current)` gives the better of `current` and `from` plus one `generator`,
/// where `wraps` says that the step passed the end of the table. Takes O(`table.len()`) steps.
pub fn add_generator<T: Copy + PartialEq>(
    table: &mut [T],
    generator: u64,
    improve: impl Fn(T, bool, T) -> T,
) {
    let modulus = table.len();
    let stride = generator as usize % modulus;
    let cycles = gcd(stride, modulus);
    for start in 0..cycles {
        let mut residue = start;
        let mut carried = table[start];
        let mut step_improves = || {
            let wraps = residue >= modulus - stride;
            residue = select_unpredictable(
                wraps,
                residue.wrapping_sub(modulus - stride),
                residue + stride,
            );
            let current = table[residue];
            carried = improve(carried, wraps, current);
            table[residue] = carried;
            carried != current
        };
        for _ in 0..modulus / cycles {
            step_improves();
        }
        // The lap may not have begun at the cycle's best entry, whose effect is still spreading.
        while step_improves() {}
    }
}
