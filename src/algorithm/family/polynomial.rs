//! Polynomials in one variable, with exact rational coefficients.

use std::cmp::Ordering;
use std::iter::Sum;
use std::ops::{Add, Mul, Sub};

use crate::algorithm::number::{Gcd, Natural, Rational};

/// They are ordered as their values are for all large arguments.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Polynomial(Vec<Rational>);

impl Polynomial {
    pub const ZERO: Self = Self(Vec::new());

    /// The constant coefficient comes first.
    pub fn new(mut coefficients: Vec<Rational>) -> Self {
        while coefficients.pop_if(|last| last.is_zero()).is_some() {}
        Self(coefficients)
    }

    pub fn constant(value: impl Into<Rational>) -> Self {
        Self::new(vec![value.into()])
    }

    pub fn line(slope: u64, offset: impl Into<Rational>) -> Self {
        Self::new(vec![offset.into(), slope.into()])
    }

    /// The one of least degree that takes `values` at `first`, `first` + 1, and so on.
    pub fn through(first: u64, mut values: Vec<Rational>) -> Self {
        let mut sum = Self::ZERO;
        let mut basis = Self::constant(1);
        for order in 0..values.len() as u64 {
            sum = &sum + &basis.scaled(&values[0]);
            values = values
                .windows(2)
                .map(|pair| (&pair[1] - &pair[0]) / Natural::from(order + 1))
                .collect();
            if values.iter().all(Rational::is_zero) {
                break;
            }
            basis = &basis * &Self::line(1, -Rational::from(first + order));
        }
        sum
    }

    pub fn coefficients(&self) -> &[Rational] {
        &self.0
    }

    pub fn is_zero(&self) -> bool {
        self.0.is_empty()
    }

    /// It is 0 for the zero polynomial too.
    pub fn degree(&self) -> usize {
        self.0.len().saturating_sub(1)
    }

    pub fn as_constant(&self) -> Option<Rational> {
        (self.degree() == 0).then(|| self.at(0))
    }

    pub fn at(&self, argument: u64) -> Rational {
        let argument = Natural::from(argument);
        self.0
            .iter()
            .rev()
            .fold(Rational::ZERO, |value, coefficient| value * &argument + coefficient)
    }

    /// With `inner` in place of the variable.
    pub fn of(&self, inner: &Self) -> Self {
        self.0.iter().rev().fold(Self::ZERO, |value, coefficient| {
            &(&value * inner) + &Self::constant(coefficient.clone())
        })
    }

    pub fn scaled(&self, factor: &Rational) -> Self {
        Self::new(self.0.iter().map(|coefficient| coefficient * factor).collect())
    }

    pub fn less_one(&self) -> Self {
        self - &Self::constant(1)
    }

    /// The least common denominator of the coefficients.
    pub fn denominator(&self) -> Natural {
        self.0
            .iter()
            .map(Rational::denominator)
            .fold(Natural::ONE, |common, next| &common / (&common).gcd(next) * next)
    }

    /// Whether it is whole at every integer, as it is if it is at one more in a row than its degree.
    pub fn is_whole(&self) -> bool {
        (0..=self.degree() as u64).all(|argument| self.at(argument).is_int())
    }

    /// Whether none of its coefficients in x − `start` is negative. Then nor is any value from there on.
    pub fn is_plainly_nonnegative_from(&self, start: u64) -> bool {
        let is_plain = |polynomial: &Self| {
            polynomial.0.iter().all(|coefficient| *coefficient >= Rational::ZERO)
        };
        is_plain(self) || is_plain(&self.of(&Self::line(1, start)))
    }

    /// The quotient and the remainder, for a `divisor` that is not zero.
    pub fn divided_by(&self, divisor: &Self) -> [Self; 2] {
        let mut quotient = Self::ZERO;
        let mut remainder = self.clone();
        while let Some((top, divisors_top)) = remainder
            .0
            .last()
            .zip(divisor.0.last())
            .filter(|_| remainder.0.len() >= divisor.0.len())
        {
            let mut term = vec![Rational::ZERO; remainder.0.len() - divisor.0.len()];
            term.push(top / divisors_top);
            let term = Self(term);
            quotient = &quotient + &term;
            remainder = &remainder - &(&term * divisor);
        }
        [quotient, remainder]
    }

    fn coefficient(&self, power: usize) -> &Rational {
        static ZERO: Rational = Rational::ZERO;
        self.0.get(power).unwrap_or(&ZERO)
    }

    fn termwise(&self, other: &Self, combine: fn(&Rational, &Rational) -> Rational) -> Self {
        Self::new(
            (0..self.0.len().max(other.0.len()))
                .map(|power| combine(self.coefficient(power), other.coefficient(power)))
                .collect(),
        )
    }
}

fn convolution(left: &[Rational], right: &[Rational]) -> Vec<Rational> {
    let mut product = vec![Rational::ZERO; left.len() + right.len()];
    for (power, one) in left.iter().enumerate() {
        product[power..].iter_mut().zip(right).for_each(|(sum, other)| *sum += one * other);
    }
    product
}

/// The sum of the products of two lists.
pub fn dot(left: &[Polynomial], right: &[Polynomial]) -> Polynomial {
    left.iter().zip(right).map(|(left, right)| left * right).sum()
}

impl Add for &Polynomial {
    type Output = Polynomial;

    fn add(self, other: Self) -> Polynomial {
        self.termwise(other, |one, other| one + other)
    }
}

impl Sub for &Polynomial {
    type Output = Polynomial;

    fn sub(self, other: Self) -> Polynomial {
        self.termwise(other, |one, other| one - other)
    }
}

impl Mul for &Polynomial {
    type Output = Polynomial;

    fn mul(self, other: Self) -> Polynomial {
        Polynomial::new(convolution(&self.0, &other.0))
    }
}

impl Sum for Polynomial {
    fn sum<I: Iterator<Item = Self>>(terms: I) -> Self {
        terms.fold(Self::ZERO, |sum, term| &sum + &term)
    }
}

impl Ord for Polynomial {
    fn cmp(&self, other: &Self) -> Ordering {
        let powers = (0..self.0.len().max(other.0.len())).rev();
        powers
            .clone()
            .map(|power| self.coefficient(power))
            .cmp(powers.map(|power| other.coefficient(power)))
    }
}

impl PartialOrd for Polynomial {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}
