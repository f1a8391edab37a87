//! Sums of Fibonacci numbers, by their coefficients of 1, fib(n), fib(n + 1), fib(2n), fib(2n + 1), …

use std::cmp::Ordering;

use crate::algorithm::number::{Natural, Rational, add_product};

/// fib(n) and fib(n + 1).
pub struct Pair {
    pub this: Natural,
    pub next: Natural,
}

/// `this`·fib(N) + `next`·fib(N + 1). Any sequence with the Fibonacci recurrence is one of these.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Sequence {
    pub this: Rational,
    pub next: Rational,
}

/// The sequence that a coefficient belongs to is at N = `multiple`·n + `offset`.
#[derive(Clone, Copy)]
struct Index {
    multiple: usize,
    offset: usize,
}

impl Pair {
    /// By doubling, in O(log n) products.
    pub fn at(n: u64) -> Self {
        let mut pair = Self { this: Natural::ZERO, next: Natural::ONE };
        for bit in (0..u64::BITS - n.leading_zeros()).rev() {
            let odd = pair.this.sqr() + pair.next.sqr();
            let even = (pair.next * 2_u8 - &pair.this) * pair.this;
            pair = match n >> bit & 1 {
                0 => Self { this: even, next: odd },
                _ => Self { next: even + &odd, this: odd },
            };
        }
        pair
    }
}

impl Sequence {
    pub fn fibonacci() -> Self {
        Self { this: Rational::ONE, next: Rational::ZERO }
    }

    pub fn lucas() -> Self {
        Self { this: Rational::NEG_ONE, next: 2.into() }
    }

    /// The sequence whose value at N is this one's at N + 1.
    pub fn later(&self) -> Self {
        Self { this: self.next.clone(), next: &self.this + &self.next }
    }

    /// The sequence whose value at N is this one's at N − 1.
    pub fn earlier(&self) -> Self {
        Self { this: &self.next - &self.this, next: self.this.clone() }
    }

    pub fn moved(self, distance: i64) -> Self {
        let step = if distance < 0 { Self::earlier } else { Self::later };
        (0..distance.unsigned_abs()).fold(self, |sequence, _| step(&sequence))
    }

    pub fn at(&self, index: u64) -> Rational {
        let pair = Pair::at(index);
        &self.this * pair.this + &self.next * pair.next
    }

    /// For all large N it has the sign of 2·`this` + (1 + √5)·`next`.
    fn sign(&self) -> Ordering {
        let signed_square = |value: &Rational| value * value * value.signum();
        let rational = &self.this + &self.this + &self.next;
        (signed_square(&rational) + signed_square(&self.next) * Natural::from(5_u8))
            .cmp(&Rational::ZERO)
    }
}

impl Index {
    /// The constant is the coefficient of fib(0·n + 1).
    fn of(place: usize) -> Self {
        Self { multiple: place.div_ceil(2), offset: (place + 1) % 2 }
    }
}

/// The sequence at N = j·n, for each j from 0 on.
pub fn sequences(coefficients: &[Rational]) -> Vec<Sequence> {
    let at = |place: Option<usize>| {
        place.and_then(|place| coefficients.get(place)).cloned().unwrap_or(Rational::ZERO)
    };
    (0..=coefficients.len() / 2)
        .map(|j| Sequence { this: at((2 * j).checked_sub(1)), next: at(Some(2 * j)) })
        .collect()
}

pub fn value(coefficients: &[Rational], n: u64) -> Rational {
    let parts = (0..).zip(sequences(coefficients)).map(|(j, sequence)| sequence.at(j * n));
    parts.fold(Rational::ZERO, |sum, part| sum + part)
}

/// For all large n.
pub fn sign(coefficients: &[Rational]) -> Ordering {
    let signs = sequences(coefficients).into_iter().rev().map(|sequence| sequence.sign());
    signs.fold(Ordering::Equal, Ordering::then)
}

/// At n = `first` + d, each sequence G is G(j·first − 1)·fib(jd) + G(j·first)·fib(jd + 1).
/// Those Fibonacci numbers rise with j, so it is enough that no sum from the top down is negative.
pub fn is_plainly_nonnegative_from(coefficients: &[Rational], first: u64) -> bool {
    let mut before = Rational::ZERO;
    let mut at_first = Rational::ZERO;
    for (j, sequence) in sequences(coefficients).iter().enumerate().rev() {
        before += sequence.earlier().at(j as u64 * first);
        at_first += sequence.at(j as u64 * first);
        if before < Rational::ZERO || at_first < Rational::ZERO {
            return false;
        }
    }
    true
}

/// By 5·fib(a)·fib(b) = lucas(a + b) − (−1)ᵇ·lucas(a − b), for the odd n or for the even ones.
pub fn product(left: &[Rational], right: &[Rational], is_n_odd: bool) -> Vec<Rational> {
    let mut product = vec![Rational::ZERO; left.len() + right.len() + 1];
    let mut add_lucas = |multiple: usize, offset: i64, factor: &Rational| {
        let lucas = Sequence::lucas().moved(offset);
        add_product(&mut product[2 * multiple], factor, &lucas.next);
        if multiple > 0 {
            add_product(&mut product[2 * multiple - 1], factor, &lucas.this);
        }
    };
    let is_used = |(_, term): &(usize, &Rational)| !term.is_zero();
    for (place, one) in left.iter().enumerate().filter(is_used) {
        for (others_place, other) in right.iter().enumerate().filter(is_used) {
            let a = Index::of(place.max(others_place));
            let b = Index::of(place.min(others_place));
            let fifth = one * other / Natural::from(5_u8);
            add_lucas(a.multiple + b.multiple, (a.offset + b.offset) as i64, &fifth);
            let is_odd = (b.multiple * usize::from(is_n_odd) + b.offset) % 2 == 1;
            let signed = if is_odd { fifth } else { -fifth };
            add_lucas(a.multiple - b.multiple, a.offset as i64 - b.offset as i64, &signed);
        }
    }
    product
}

/// The coefficients of 1, fib(n) and fib(n + 1) that give `values` at three evenly spaced `indices`.
pub fn through(indices: [u64; 3], values: &[Rational]) -> Vec<Rational> {
    let pairs = indices.map(Pair::at);
    let this = [1, 2].map(|place| Rational::from(&pairs[place].this - &pairs[0].this));
    let next = [1, 2].map(|place| Rational::from(&pairs[place].next - &pairs[0].next));
    let rises = [1, 2].map(|place| &values[place] - &values[0]);
    let determinant = |a: &[Rational; 2], b: &[Rational; 2]| &a[0] * &b[1] - &a[1] * &b[0];
    let sequence = Sequence {
        this: determinant(&rises, &next) / determinant(&this, &next),
        next: determinant(&this, &rises) / determinant(&this, &next),
    };
    vec![&values[0] - sequence.at(indices[0]), sequence.this, sequence.next]
}
