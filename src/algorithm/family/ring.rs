//! What a family's formulas are written in, and the classes of n that they are studied in.

use std::collections::HashSet;

use super::fibonacci;
use crate::algorithm::number::{BitTest, Natural};

/// The values n = period·m + residue.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Progression {
    pub period: u64,
    pub residue: u64,
}

/// In each ring a formula is a function of the m of one class.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Ring {
    /// Polynomials in m. The constants are here too.
    #[default]
    Plain,
    /// Polynomials in baseⁿ.
    Powers { base: u64, class: Progression },
    /// Sums of 1, fib(n), fib(n + 1), fib(2n), fib(2n + 1), and so on.
    Fibonacci { class: Progression },
}

/// The largest m from which a polynomial in m is tested.
const LATEST_START: u64 = 1 << 20;
/// The same for a formula that grows exponentially, as the bits of the number that it is written in.
const MOST_BITS: u64 = 1 << 12;

impl Progression {
    /// Every n, so that m is n.
    pub const ALL: Self = Self { period: 1, residue: 0 };

    pub fn classes(period: u64) -> impl Iterator<Item = Self> {
        (0..period).map(move |residue| Self { period, residue })
    }

    pub fn at(self, m: u64) -> u64 {
        self.period * m + self.residue
    }

    /// The least m at which it has reached `n`.
    pub fn reaching(self, n: u64) -> u64 {
        n.saturating_sub(self.residue).div_ceil(self.period)
    }

    /// Whether its n are, where the period is even.
    pub fn is_odd(self) -> bool {
        self.residue % 2 == 1
    }

    pub fn contains(self, n: u64) -> bool {
        n % self.period == self.residue
    }
}

impl Ring {
    pub fn along(self, class: Progression) -> Self {
        match self {
            Self::Plain => Self::Plain,
            Self::Powers { base, .. } => Self::Powers { base, class },
            Self::Fibonacci { .. } => Self::Fibonacci { class },
        }
    }

    /// Every period is a multiple of this. A product of Fibonacci numbers depends on (−1)ⁿ.
    pub fn least_period(self) -> u64 {
        if matches!(self, Self::Fibonacci { .. }) { 2 } else { 1 }
    }

    /// The number that a formula is written in, at `m`: m itself, baseⁿ or fib(n).
    pub fn variable(self, m: u64) -> Natural {
        match self {
            Self::Plain => m.into(),
            Self::Powers { base, class } => Natural::from(base).pow(class.at(m) as usize),
            Self::Fibonacci { class } => fibonacci::Pair::at(class.at(m)).this,
        }
    }

    /// An m at which the variable has at least about this many `bits`, up to 32 for m itself.
    pub fn far(self, bits: u64) -> u64 {
        match self {
            Self::Plain => 1 << bits.min(32),
            Self::Powers { base, class } => class.reaching(bits.div_ceil(base.ilog2().into())),
            Self::Fibonacci { class } => class.reaching(bits * 3 / 2),
        }
    }

    pub fn latest_start(self) -> u64 {
        if self == Self::Plain { LATEST_START } else { self.far(MOST_BITS) }
    }

    /// An m from which the variable repeats modulo `modulus`. Only powers take a while to.
    pub fn repeats_from(self, modulus: &Natural) -> u64 {
        match self {
            Self::Powers { class, .. } => class.reaching(modulus.bit_len() as u64),
            Self::Plain | Self::Fibonacci { .. } => 0,
        }
    }

    /// The m from `start` on, until the variable and all after it repeat modulo `modulus`.
    pub fn cycle(self, start: u64, modulus: u64) -> impl Iterator<Item = u64> {
        let mut seen = HashSet::new();
        (start..).take_while(move |&m| {
            let next = match self {
                Self::Fibonacci { class } => fibonacci::Pair::at(class.at(m)).next % modulus,
                Self::Plain | Self::Powers { .. } => 0,
            };
            seen.insert([self.variable(m) % modulus, next])
        })
    }
}
