//! The ways in: a text as a set, a number or some values of n.

use std::ops::RangeInclusive;
use std::str::FromStr;

use super::error::{Problem, ReadError};
use super::formulas::expression::Evaluator;
use super::formulas::parser::Grammar;
use super::lists::entry::{Entry, Joint};
use super::lists::list::List;
use super::lists::loss::{Loss, Reading};
use super::lists::money::{self, Rescale, Sum};
use super::lists::names::Description;
use super::lists::recipe::{Recipe, Setting};
use super::lists::units::Context;
use super::tokens::{Token, lexer};
use crate::algorithm::NumericalSemigroup;
use crate::algorithm::number::{Rational, word};
use crate::algorithm::{Natural, limits};
use crate::notation::unit::{CoinSystem, Unit};

fn list(text: &str, unit: Option<&Unit>) -> Result<List, ReadError> {
    let sign = unit.map(|unit| unit.sign.as_str());
    let list =
        List::read_in(&lexer::read(text), Context { grammar: Grammar::Numbers, unit: sign })?;
    match list.description() {
        Description::Generators => Ok(list),
        Description::Gaps | Description::Elements => Err(Problem::SeveralNumbers.into()),
    }
}

pub fn set(text: &str, rescale: Rescale) -> Result<CoinSystem, ReadError> {
    of_tokens(&lexer::read(text), rescale).map(|reading| reading.system)
}

/// Bare numbers take the unit of the others in any order, as talk files 1 and 2 have it.
pub fn set_marking_bare(text: &str, rescale: Rescale) -> Result<CoinSystem, ReadError> {
    let mut recipe = Recipe::read(&lexer::read(text), Grammar::Numbers)?;
    recipe.mark_bare();
    recipe.system(Setting { n: &Rational::ZERO, rescale, given: None })
}

/// Every set comes through here, from an argument or from a file.
pub fn of_tokens(tokens: &[Token], rescale: Rescale) -> Result<Reading, ReadError> {
    let n = &Rational::ZERO;
    let recipe = Recipe::read(tokens, Grammar::Numbers)?;
    let system = recipe.system(Setting { n, rescale, given: None })?;
    let kept = system.coins.len();
    let repeats = recipe
        .written_length(n)
        .filter(|&written| written > kept)
        .map(|written| Loss::Repeats { written, kept });
    let rounded = tokens.iter().find_map(Loss::of_rounding);
    let lone_word = Loss::of_lone_word(tokens, &system);
    let losses = [repeats, rounded, lone_word].into_iter().flatten().collect();
    Ok(Reading { system, losses })
}

/// Also gives `note` what was lost of `text`, and what may have been meant otherwise.
pub fn set_noting(
    text: &str,
    rescale: Rescale,
    note: impl Fn(&str),
) -> Result<CoinSystem, ReadError> {
    counting_note(text).inspect(|counting| note(counting));
    let Reading { system, losses } = of_tokens(&lexer::read(text), rescale)?;
    losses.iter().for_each(|loss| note(&loss.to_string()));
    Ok(system)
}

/// Reads a set in any form that the program does. Money is counted in its largest whole unit.
///
/// ```
/// let squares: apery::NumericalSemigroup = "1^2, 2^2, ..., 4^2".parse()?;
/// assert_eq!(squares.coins().to_string(), "{1, 4, 9, 16}");
/// assert!("4 6".parse::<apery::NumericalSemigroup>().unwrap_err().is_common_divisor());
/// # Ok::<(), apery::ReadError>(())
/// ```
impl FromStr for NumericalSemigroup {
    type Err = ReadError;

    fn from_str(text: &str) -> Result<Self, ReadError> {
        Ok(Self::new(set(text, Rescale::MoneyOnly)?.coins))
    }
}

/// What to say of a `text` whose first number may count the others, as a contest's input does.
pub fn counting_note(text: &str) -> Option<String> {
    let mut words = text.split_whitespace();
    let count: usize = words.next()?.parse().ok().filter(|&count| count > 1)?;
    let second: Natural = words.clone().next()?.parse().ok()?;
    let stands_apart =
        second <= count.into() || text.trim().lines().next()?.trim() == count.to_string();
    let is_number = |word: &str| word.bytes().all(|byte| byte.is_ascii_digit());
    (stands_apart && words.clone().count() == count && words.all(is_number)).then(|| {
        format!(
            "the first number, {count}, is also how many follow it; if it is a count and no coin, leave it out: delete it, or put # before a line of its own"
        )
    })
}

/// A number from 0 on, such as `28`, `1_000_000`, `10^18` or `1e18`.
pub fn amount(text: &str) -> Result<Natural, ReadError> {
    match list(text, None)?.entries() {
        [only] => match &only.currency {
            Some(_) => Err(Problem::AmountInMoney.at(only.span)),
            None => only.amount(&Rational::ZERO),
        },
        [] => Err(Problem::NoNumber.into()),
        [_, second, ..] => Err(Problem::SeveralNumbers.at(second.span)),
    }
}

/// What an integer with no sign means, in a set with a unit.
#[derive(Clone, Copy, PartialEq, Eq)]
enum BareInteger {
    Units,
    OwnTerms,
}

/// An amount to pay with a set in `unit`. A plain integer counts units, and anything else is money.
pub fn amount_in(text: &str, unit: Option<&Unit>) -> Result<Natural, ReadError> {
    amount_with(text, unit, BareInteger::Units)
}

/// An amount as the explorer shows it: 40 is 40c for `5c, 25c`.
pub fn amount_as_shown(text: &str, unit: Option<&Unit>) -> Result<Natural, ReadError> {
    amount_with(text, unit, BareInteger::OwnTerms)
}

/// Like [`amount_as_shown`], but an amount between two multiples of the unit gives a fraction.
pub fn worth_in_units(text: &str, unit: Option<&Unit>) -> Result<Rational, ReadError> {
    let list = list(text, unit)?;
    let [only] = list.entries() else { return amount(text).map(Rational::from) };
    let value = Evaluator::at(&Rational::ZERO)
        .value(&only.expression)
        .map_err(|problem| problem.at(only.span))?;
    if value < Rational::ZERO {
        return only.amount(&Rational::ZERO).map(Rational::from);
    }
    let worth = match (unit, only.currency.as_deref()) {
        (Some(unit), mark) => {
            refuse_unclear_decimals(only, unit)?;
            money::worth(Sum { value, mark, span: only.span }, unit)?
        }
        (None, Some(_)) => return Err(Problem::AmountInMoney.at(only.span)),
        (None, None) => value,
    };
    let is_in_range = limits::is_within_digits(&worth.floor().into_parts().1);
    is_in_range.then_some(worth).ok_or(Problem::AmountTooLarge.at(only.span))
}

fn amount_with(text: &str, unit: Option<&Unit>, bare: BareInteger) -> Result<Natural, ReadError> {
    let list = list(text, unit)?;
    let (Some(unit), [only]) = (unit, list.entries()) else { return amount(text) };
    let value = Evaluator::at(&Rational::ZERO)
        .value(&only.expression)
        .map_err(|problem| problem.at(only.span))?;
    let has_decimals = only.literal.as_ref().is_some_and(|number| number.places > 0);
    let is_bare = only.currency.is_none() && value.is_int() && !has_decimals;
    if value < Rational::ZERO || is_bare && bare == BareInteger::Units {
        return only.amount(&Rational::ZERO);
    }
    if bare == BareInteger::OwnTerms {
        refuse_unclear_decimals(only, unit)?;
    }
    money::in_units(Sum { value, mark: only.currency.as_deref(), span: only.span }, unit)
}

/// With coins in cents, `1.00` is more likely a dollar than a cent.
fn refuse_unclear_decimals(amount: &Entry, unit: &Unit) -> Result<(), ReadError> {
    let has_cents = amount.literal.as_ref().is_some_and(|number| number.places == 2);
    if has_cents && amount.currency.is_none() && money::is_hundredth(&unit.sign) {
        return Err(Problem::DecimalsAmongCents.at(amount.span));
    }
    Ok(())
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
    let list = list(text, None)?;
    let value = |entry: &Entry| {
        as_index(&entry.amount(&Rational::ZERO)?).map_err(|problem| problem.at(entry.span))
    };
    let mut ranges: Vec<RangeInclusive<u64>> = Vec::new();
    let skips = |earlier: &[RangeInclusive<u64>]| matches!(earlier, [.., before, from] if before.end() + 1 != *from.start());
    let mut follows_formula = false;
    for entry in list.entries() {
        let last = value(entry)?;
        let first = match (entry.joint, &ranges[..]) {
            // Dots that set a pace of their own can only be held as a whole list.
            (Joint::Ellipsis, earlier) if follows_formula || skips(earlier) => {
                let each = list.amounts(&Rational::ZERO)?;
                return each.iter().map(|n| Ok(as_index(n).map(|n| n..=n)?)).collect();
            }
            (Joint::Range | Joint::Ellipsis, _) => ranges.pop().map_or(last, |from| *from.start()),
            _ => last,
        };
        if first > last {
            return Err(Problem::BackwardRange.at(entry.span));
        }
        ranges.push(first..=last);
        follows_formula = entry.literal.is_none();
    }
    if ranges.is_empty() { Err(Problem::NoNumber.into()) } else { Ok(ranges) }
}
