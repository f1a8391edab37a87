//! An integer of any size that is quick while it fits a machine word, as nearly all counts do.

use std::cmp::Ordering;

use crate::algorithm::number::{BitTest, Integer};

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Count {
    /// It is never `i64::MIN`, so it can be negated and divided.
    Small(i64),
    Large(Box<Integer>),
}

use Count::{Large, Small};

impl Count {
    pub const ZERO: Self = Small(0);
    pub const ONE: Self = Small(1);

    pub fn integer(&self) -> Integer {
        match self {
            Small(value) => (*value).into(),
            Large(value) => (**value).clone(),
        }
    }

    pub fn is_positive(&self) -> bool {
        *self > Self::ZERO
    }

    pub fn bits(&self) -> usize {
        match self {
            Small(value) => (u64::BITS - value.unsigned_abs().leading_zeros()) as usize,
            Large(value) => value.bit_len(),
        }
    }

    #[inline]
    pub fn negate(&mut self) {
        match self {
            Small(value) => *value = -*value,
            Large(value) => **value = -std::mem::take(&mut **value),
        }
    }

    /// Subtracts `factor` times `other`.
    #[inline]
    pub fn subtract(&mut self, factor: &Self, other: &Self) {
        if let (Small(own), Small(factor), Small(other)) = (&mut *self, factor, other)
            && let Some(product) = factor.checked_mul(*other)
            && let Some(rest @ (-0x7FFF_FFFF_FFFF_FFFF..)) = own.checked_sub(product)
        {
            *own = rest;
        } else {
            *self = (self.integer() - factor.integer() * other.integer()).into();
        }
    }

    /// Rounds towards zero.
    #[inline]
    pub fn divided_by(&self, divisor: &Self) -> Self {
        match (self, divisor) {
            (Small(own), Small(divisor)) => Small(own / divisor),
            _ => (self.integer() / divisor.integer()).into(),
        }
    }
}

impl From<Integer> for Count {
    fn from(value: Integer) -> Self {
        match i64::try_from(&value) {
            Ok(small) if small != i64::MIN => Small(small),
            _ => Large(Box::new(value)),
        }
    }
}

impl Ord for Count {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        match (self, other) {
            (Small(own), Small(other)) => own.cmp(other),
            (Large(own), Large(other)) => own.cmp(other),
            (Large(own), Small(_)) => (**own).cmp(&Integer::ZERO),
            (Small(_), Large(other)) => Integer::ZERO.cmp(other),
        }
    }
}

impl PartialOrd for Count {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}
