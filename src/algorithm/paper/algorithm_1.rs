//! Algorithm 1: the greedy payment method.

use crate::algorithm::{Factorization, Generators};

/// What plain greedy pays, and what it leaves unpaid.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct PlainPayment {
    /// The coins that it took.
    pub paid: Factorization,
    /// The remainder that no coin fits. Without a generator 1 it need not be 0.
    pub stranded: u64,
}

/// Plain greedy, by div and mod. Takes O(t) time.
///
/// ```
/// use apery::algorithm::{Generators, paper};
///
/// let payment = paper::algorithm_1(&Generators::new([3, 7, 10])?, 28);
/// assert_eq!((payment.paid.counts(), payment.stranded), (&[0, 1, 2][..], 1));
/// # Ok::<(), apery::algorithm::Error>(())
/// ```
pub fn algorithm_1(generators: &Generators, mut k: u64) -> PlainPayment {
    let s = generators.as_slice();
    let mut a = vec![0; s.len()];
    for i in (0..s.len()).rev() {
        a[i] = k / s[i];
        k %= s[i];
        if k == 0 {
            break;
        }
    }
    PlainPayment { paid: Factorization(a), stranded: k }
}
