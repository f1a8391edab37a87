//! Lists of generators whose length depends on n, and in which each is b times the one before plus c.
//!
//! Their terms are kept in a closed form in both n and the index i. Arithmetic on that form is exact,
//! so the recurrence holds as an identity, however long the list is.

use super::polynomial::Polynomial;
use super::ring::Ring;
use crate::algorithm::number::{Integer, Natural, Rational};

/// A term for every whole i. It is `fixed` + `moving`·i if the ratio is 1, and else `fixed` + `moving`·ratioⁱ.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Terms {
    pub fixed: Polynomial,
    pub moving: Polynomial,
    /// It is positive.
    pub ratio: Rational,
}

/// The terms for i from 0 to `steps`. They rise for large n, and their ratio is whole.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Growth {
    pub terms: Terms,
    /// Whether the fixed part is a coin too, as in n, n + 1, n + 2, n + 4, ….
    pub has_fixed_coin: bool,
    pub steps: Polynomial,
    /// With fewer steps, the list would end among the entries that are written out.
    pub least_steps: usize,
    /// The largest coin, unless no one formula of a ring gives it.
    pub last: Option<Polynomial>,
}

fn are_of_one_ring(one: &Polynomial, other: &Polynomial) -> bool {
    one.is_constant() || other.is_in(one.ring())
}

fn sum(one: &Polynomial, other: &Polynomial) -> Option<Polynomial> {
    are_of_one_ring(one, other).then(|| one + other)
}

/// The whole e with baseᵉ = `value`.
fn logarithm(value: &Rational, base: u64) -> Option<Integer> {
    let base = Natural::from(base);
    let of = |whole: &Natural| {
        let exponent = whole.ilog(&base);
        (base.pow(exponent) == *whole).then(|| Integer::from(exponent))
    };
    let numerator =
        Natural::try_from(value.numerator().clone()).ok().filter(|own| !own.is_zero())?;
    Some(of(&numerator)? - of(value.denominator())?)
}

impl Terms {
    pub fn constant(fixed: Polynomial) -> Self {
        Self { fixed, moving: Polynomial::ZERO, ratio: Rational::ONE }
    }

    pub fn adding(start: Polynomial, step: Polynomial) -> Option<Self> {
        are_of_one_ring(&start, &step).then(|| Self { moving: step, ..Self::constant(start) })
    }

    pub fn multiplying(start: Polynomial, ratio: Rational) -> Option<Self> {
        let is_moving = ratio > Rational::ZERO && !ratio.is_one();
        is_moving.then_some(Self { fixed: Polynomial::ZERO, moving: start, ratio })
    }

    pub fn as_constant(&self) -> Option<&Polynomial> {
        self.moving.is_zero().then_some(&self.fixed)
    }

    pub fn plus(&self, other: &Self) -> Option<Self> {
        let ratio = match (self.as_constant(), other.as_constant()) {
            (Some(_), _) => &other.ratio,
            (_, None) if self.ratio != other.ratio => return None,
            _ => &self.ratio,
        };
        let fixed = sum(&self.fixed, &other.fixed)?;
        let moving = sum(&self.moving, &other.moving)?;
        are_of_one_ring(&fixed, &moving).then(|| Self { fixed, moving, ratio: ratio.clone() })
    }

    /// With `change` made to both parts. It must be a multiplication by one formula.
    pub fn scaled(
        &self,
        mut change: impl FnMut(&Polynomial) -> Option<Polynomial>,
    ) -> Option<Self> {
        Some(Self { fixed: change(&self.fixed)?, moving: change(&self.moving)?, ..self.clone() })
    }

    /// The same terms, with the index 0 moved one back.
    pub fn earlier(&self) -> Self {
        match self.ratio.is_one() {
            true => Self { fixed: &self.fixed - &self.moving, ..self.clone() },
            false => {
                Self { moving: self.moving.scaled(&(Rational::ONE / &self.ratio)), ..self.clone() }
            }
        }
    }

    pub fn at(&self, index: usize) -> Polynomial {
        let factor =
            if self.ratio.is_one() { index.into() } else { self.ratio.pow(index as isize) };
        &self.fixed + &self.moving.scaled(&factor)
    }

    /// The formula for the index whose term is `end`, wherever it is whole.
    pub fn index_of(&self, end: &Polynomial) -> Option<Polynomial> {
        let distance = sum(end, &-&self.fixed).filter(|own| are_of_one_ring(own, &self.moving))?;
        let quotient = distance.quotient_by(&self.moving);
        if self.moving.is_zero() || &quotient * &self.moving != distance {
            return None;
        } else if self.ratio.is_one() {
            return Some(quotient);
        }
        let Ring::Powers { base, .. } = quotient.ring() else { return None };
        let (top, lower) = quotient.coefficients().split_last()?;
        let exponent = Polynomial::line(lower.len(), logarithm(top, base)?);
        let per_step = Rational::from(logarithm(&self.ratio, base)?);
        lower.iter().all(Rational::is_zero).then(|| exponent.scaled(&(Rational::ONE / per_step)))
    }

    /// The same terms, counted back from `end`.
    pub fn back_from(&self, end: &Polynomial) -> Option<Self> {
        match self.ratio.is_one() {
            true => Self::adding(end.clone(), -&self.moving),
            false => Self::multiplying(sum(end, &-&self.fixed)?, Rational::ONE / &self.ratio)?
                .plus(&Self::constant(self.fixed.clone())),
        }
    }

    /// Whether they rise for large n, by a whole ratio.
    pub fn rise(&self) -> bool {
        self.ratio.is_int() && self.moving > Polynomial::ZERO
    }

    /// The c with which each term is the ratio times the one before, plus c.
    pub fn addend(&self) -> Polynomial {
        match self.ratio.is_one() {
            true => self.moving.clone(),
            false => self.fixed.scaled(&(Rational::ONE - &self.ratio)),
        }
    }
}

impl Growth {
    /// The coins from the smallest on, past the end too.
    pub fn coins(&self) -> impl Iterator<Item = Polynomial> {
        let fixed = self.has_fixed_coin.then(|| self.terms.fixed.clone());
        fixed.into_iter().chain((0..).map(|index| self.terms.at(index)))
    }
}
