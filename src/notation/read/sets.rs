//! The ways in: a text as a set, a number or some values of n.

use std::ops::RangeInclusive;

use super::arithmetic::Fuel;
use super::entry::{Entry, Joint};
use super::error::{Problem, ReadError};
use super::lexer;
use super::list::List;
use super::money::{self, Rescale, Sum};
use super::parser::Grammar;
use super::recipe::{Recipe, Setting};
use crate::algorithm::number::{Rational, word};
use crate::algorithm::{Natural, limits};
use crate::notation::unit::{CoinSystem, Unit};

fn list(text: &str) -> Result<List, ReadError> {
    List::read(&lexer::read(text)?, Grammar::Numbers)
}

pub fn set(text: &str, rescale: Rescale) -> Result<CoinSystem, ReadError> {
    Recipe::read(&lexer::read(text)?, Grammar::Numbers)?.system(Setting {
        n: &Rational::ZERO,
        rescale,
        given: None,
    })
}

/// A number from 0 on, such as `28`, `1_000_000`, `10^18` or `1e18`.
pub fn amount(text: &str) -> Result<Natural, ReadError> {
    match list(text)?.entries() {
        [only] => match &only.currency {
            Some(_) => Err(Problem::AmountInMoney.at(only.span)),
            None => only.amount(&Rational::ZERO),
        },
        [] => Err(Problem::NoNumber.into()),
        [_, second, ..] => Err(Problem::SeveralNumbers.at(second.span)),
    }
}

/// An amount to pay with a set in `unit`. A plain integer counts units, and anything else is money.
pub fn amount_in(text: &str, unit: Option<&Unit>) -> Result<Natural, ReadError> {
    let list = list(text)?;
    let (Some(unit), [only]) = (unit, list.entries()) else { return amount(text) };
    let value = only
        .expression
        .value(&Rational::ZERO, &mut Fuel::default())
        .map_err(|problem| problem.at(only.span))?;
    let has_decimals = only.literal.as_ref().is_some_and(|number| number.places > 0);
    if value < Rational::ZERO || only.currency.is_none() && value.is_int() && !has_decimals {
        return only.amount(&Rational::ZERO);
    }
    money::in_units(Sum { value, mark: only.currency.as_deref(), span: only.span }, unit)
}

/// A number up to 10¹⁸.
pub fn index(text: &str) -> Result<u64, ReadError> {
    as_index(&amount(text)?).map_err(Into::into)
}

pub fn as_index(value: &Natural) -> Result<u64, Problem> {
    word(value).filter(|&value| value <= limits::AMOUNT).ok_or(Problem::IndexTooLarge)
}

/// Numbers and ranges such as `2..100, 150`, in their order. Both ends of a range are included.
pub fn indices(text: &str) -> Result<Vec<RangeInclusive<u64>>, ReadError> {
    let list = list(text)?;
    let value = |entry: &Entry| {
        as_index(&entry.amount(&Rational::ZERO)?).map_err(|problem| problem.at(entry.span))
    };
    let mut ranges: Vec<RangeInclusive<u64>> = Vec::new();
    for entry in list.entries() {
        let last = value(entry)?;
        let first = match (entry.joint, &ranges[..]) {
            // Dots after two numbers set a step, which only a whole list can hold.
            (Joint::Ellipsis, [.., before, from]) if before.end() + 1 != *from.start() => {
                let each = list
                    .values(&Rational::ZERO)?
                    .into_iter()
                    .map(|sum| as_index(&sum.value.trunc().into_parts().1));
                return each.map(|n| Ok(n.map(|n| n..=n)?)).collect();
            }
            (Joint::Range | Joint::Ellipsis, _) => ranges.pop().map_or(last, |from| *from.start()),
            _ => last,
        };
        if first > last {
            return Err(Problem::BackwardRange.at(entry.span));
        }
        ranges.push(first..=last);
    }
    if ranges.is_empty() { Err(Problem::NoNumber.into()) } else { Ok(ranges) }
}
