//! Vectors of integers.

use crate::algorithm::number::{BitTest, Integer, Natural};
use crate::algorithm::payment::Payment;

pub type Vector = Vec<Integer>;

pub fn unit(index: usize, length: usize) -> Vector {
    (0..length).map(|place| u8::from(place == index).into()).collect()
}

pub fn dot(left: &[Integer], right: &[Integer]) -> Integer {
    let mut small = 0_i128;
    let mut large = Integer::ZERO;
    for (left, right) in left.iter().zip(right) {
        match small_product(left, right).and_then(|product| small.checked_add(product)) {
            Some(sum) => small = sum,
            None => large += left * right,
        }
    }
    if large.is_zero() { small.into() } else { large + small }
}

/// Most entries fit a machine word, whose arithmetic is several times quicker.
#[inline]
fn small(value: &Integer) -> Option<i64> {
    match value.as_sign_words() {
        (_, []) => Some(0),
        (sign, &[word]) => i64::try_from(word).ok().map(|size| sign * size),
        _ => None,
    }
}

#[inline]
fn small_product(left: &Integer, right: &Integer) -> Option<i128> {
    Some(i128::from(small(left)?) * i128::from(small(right)?))
}

/// `a`·`d` − `b`·`c`.
pub fn determinant([a, b]: [&Integer; 2], [c, d]: [&Integer; 2]) -> Integer {
    match (small_product(a, d), small_product(b, c)) {
        (Some(one), Some(other)) => (one - other).into(),
        _ => a * d - b * c,
    }
}

/// Adds `factor` times `other`.
pub fn add_multiple(vector: &mut [Integer], factor: &Integer, other: &[Integer]) {
    for (entry, other) in vector.iter_mut().zip(other).filter(|(_, other)| !other.is_zero()) {
        match small(entry).zip(small_product(factor, other)) {
            Some((own, product)) => *entry = (i128::from(own) + product).into(),
            None => *entry += factor * other,
        }
    }
}

/// The same for two rows of one matrix.
pub fn add_row(rows: &mut [Vector], target: usize, factor: &Integer, source: usize) {
    let mut row = std::mem::take(&mut rows[target]);
    add_multiple(&mut row, factor, &rows[source]);
    rows[target] = row;
}

pub fn minus(left: &[Integer], right: &[Integer]) -> Vector {
    left.iter().zip(right).map(|(left, right)| left - right).collect()
}

pub fn negated(vector: &[Integer]) -> Vector {
    vector.iter().map(|entry| -entry).collect()
}

pub fn positive_part(vector: &[Integer]) -> Vector {
    vector.iter().map(|entry| entry.max(&Integer::ZERO).clone()).collect()
}

/// The positive entries, as coins.
pub fn payment(vector: &[Integer]) -> Payment {
    Payment::from_counts(vector.iter().map(|entry| entry.as_ubig().cloned().unwrap_or_default()))
}

pub fn counts(payment: &Payment, length: usize) -> Vector {
    payment.counts(length).cloned().map(Integer::from).collect()
}

pub fn signed(values: &[Natural]) -> Vector {
    values.iter().cloned().map(Integer::from).collect()
}

/// The steps that one multiplication of numbers like `value` is counted as.
pub fn work(value: &Integer) -> u64 {
    match value.bit_len() as u64 / 64 {
        0 => 2,
        words => 6 + words * words / 6,
    }
}

/// `dividend`/`divisor`, to the nearest integer. The divisor is positive.
pub fn rounded(dividend: &Integer, divisor: &Integer) -> Integer {
    floor(&(dividend * 2_u8 + divisor), &(divisor * 2_u8))
}

pub fn floor(dividend: &Integer, divisor: &Integer) -> Integer {
    match (small(dividend), small(divisor)) {
        (Some(dividend), Some(divisor)) => dividend.div_euclid(divisor).into(),
        _ => dashu_int::ops::DivEuclid::div_euclid(dividend, divisor),
    }
}

pub fn ceiling(dividend: &Integer, divisor: &Integer) -> Integer {
    -floor(&-dividend, divisor)
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::algorithm::tests::seeded;

    /// Around 0, and on both sides of the ends of a machine word.
    fn entry() -> impl Strategy<Value = Integer> {
        let power = prop::sample::select(vec![0, 31, 63, 63, 63, 64, 130]);
        (power, -2..3_i8, -1..2_i8)
            .prop_map(|(power, offset, sign)| ((Integer::ONE << power as usize) + offset) * sign)
    }

    proptest! {
        #![proptest_config(seeded(2000))]

        #[test]
        fn machine_words_agree_with_integers_of_any_size(left in prop::collection::vec(entry(), 8), right in prop::collection::vec(entry(), 8)) {
            let products = || left.iter().zip(&right).map(|(left, right)| left * right);
            prop_assert_eq!(dot(&left, &right), products().sum::<Integer>());
            prop_assert_eq!(dot(&left, &left), left.iter().map(|entry| entry * entry).sum::<Integer>());
            let [a, b, c, d] = [&left[0], &left[1], &right[0], &right[1]];
            prop_assert_eq!(determinant([a, b], [c, d]), a * d - b * c);
            let mut sum = left.clone();
            add_multiple(&mut sum, c, &right);
            prop_assert_eq!(minus(&sum, &left), Vec::from_iter(right.iter().map(|entry| entry * c)));
            let divisor = d * d + 1_u8;
            let rest = a - floor(a, &divisor) * &divisor;
            prop_assert!(Integer::ZERO <= rest && rest < divisor);
        }
    }
}
