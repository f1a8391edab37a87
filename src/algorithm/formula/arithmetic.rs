//! The functions that an expression may use, each exact and each with a bound on its work.

use std::sync::OnceLock;

use super::FormulaError;
use crate::algorithm::family::fibonacci::Sequence;
use crate::algorithm::number::{BitTest, Rational};
use crate::algorithm::{Integer, Natural};

/// A value on the way to a result may have about 3,000 digits.
const MOST_BITS: usize = 10_000;

const MOST_PRIMES: usize = 1_000_000;

/// The multiplications that one list may take.
const FUEL: usize = 5_000_000;

pub struct Fuel(usize);

impl Default for Fuel {
    fn default() -> Self {
        Self(FUEL)
    }
}

impl Fuel {
    pub fn burn(&mut self, amount: usize) -> Result<(), FormulaError> {
        self.0 = self.0.checked_sub(amount).ok_or(FormulaError::TooMuchArithmetic)?;
        Ok(())
    }
}

pub fn check_size(value: &Integer) -> Result<(), FormulaError> {
    if value.bit_len() > MOST_BITS { Err(FormulaError::Overflow) } else { Ok(()) }
}

pub fn check_parts(value: &Rational) -> Result<(), FormulaError> {
    check_size(value.numerator()).and(check_size(value.denominator().as_ibig()))
}

pub fn whole(value: Rational) -> Result<Integer, FormulaError> {
    if value.is_int() { Ok(value.into_parts().0) } else { Err(FormulaError::NotWholeResult) }
}

/// The argument of a function, up to `most`.
fn index(value: Rational, most: usize) -> Result<usize, FormulaError> {
    let value = Natural::try_from(whole(value)?).or(Err(FormulaError::NegativeIndex))?;
    usize::try_from(value).ok().filter(|&index| index <= most).ok_or(FormulaError::Overflow)
}

pub fn divide(dividend: Rational, divisor: Rational) -> Result<Rational, FormulaError> {
    if divisor.is_zero() { Err(FormulaError::DivisionByZero) } else { Ok(dividend / divisor) }
}

pub fn raise(base: Rational, exponent: Rational) -> Result<Rational, FormulaError> {
    let exponent = whole(exponent)?;
    let base = if exponent < Integer::ZERO { divide(Rational::ONE, base)? } else { base };
    let exponent = exponent.into_parts().1;
    let (numerator, denominator) = base.into_parts();
    let (sign, magnitude) = numerator.into_parts();
    let exponent = match magnitude.bit_len().max(denominator.bit_len()) {
        // For 0 and ±1 only the parity matters.
        ..=1 if !exponent.is_zero() => 2 - usize::from(exponent % 2_u8),
        bits => index(exponent.into(), MOST_BITS / (bits - 1).max(1))?,
    };
    let numerator = Integer::from_parts(sign, magnitude);
    Ok(Rational::from_parts(numerator.pow(exponent), denominator.pow(exponent)))
}

pub fn term_of(
    sequence: &Sequence,
    at: Rational,
    fuel: &mut Fuel,
) -> Result<Rational, FormulaError> {
    const FARTHEST: usize = MOST_BITS * 3 / 2;
    if at < Rational::ZERO {
        let back = index(-at, FARTHEST)?;
        fuel.burn(16 * back)?;
        return Ok(sequence.clone().moved(-(back as i64)).at(0));
    }
    let at = index(at, FARTHEST)?;
    fuel.burn(at / 16)?;
    Ok(sequence.at(at as u64))
}

pub fn factorial(of: Rational, fuel: &mut Fuel) -> Result<Rational, FormulaError> {
    let of = index(of, MOST_BITS / 8)?;
    fuel.burn(of)?;
    Ok((1..=of).map(Natural::from).product::<Natural>().into())
}

pub fn binomial(
    from: Rational,
    chosen: Rational,
    fuel: &mut Fuel,
) -> Result<Rational, FormulaError> {
    let from = whole(from)?;
    let chosen = whole(chosen)?;
    let left_out = &from - &chosen;
    if from >= Integer::ZERO && (left_out < Integer::ZERO || chosen < Integer::ZERO) {
        return Ok(Rational::ZERO);
    }
    let chosen =
        index(if from < Integer::ZERO { chosen } else { chosen.min(left_out) }.into(), MOST_BITS)?;
    fuel.burn(4 * chosen)?;
    let next = |ways: Integer, taken: usize| {
        check_size(&ways).map(|()| ways * (&from - taken) / (taken + 1))
    };
    (0..chosen).try_fold(Integer::ONE, next).map(Into::into)
}

/// The first prime is 2.
pub fn prime(at: Rational) -> Result<Rational, FormulaError> {
    static TABLES: [OnceLock<Vec<u32>>; 2] = [OnceLock::new(), OnceLock::new()];
    let at = index(at, MOST_PRIMES).ok().filter(|&at| at > 0).ok_or(FormulaError::NoSuchPrime)?;
    // The 10,000th prime is 104,729, and the millionth 15,485,863.
    let (table, end) = if at <= 10_000 { (&TABLES[0], 104_730) } else { (&TABLES[1], 15_485_864) };
    Ok(table.get_or_init(|| primes_below(end))[at - 1].into())
}

fn primes_below(end: usize) -> Vec<u32> {
    let mut is_composite = vec![false; end];
    for factor in 2..=end.isqrt() {
        if !is_composite[factor] {
            (factor * factor..end)
                .step_by(factor)
                .for_each(|multiple| is_composite[multiple] = true);
        }
    }
    (2..end).filter(|&number| !is_composite[number]).map(|prime| prime as u32).collect()
}
