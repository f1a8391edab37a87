//! Sums of money, and the largest unit that makes them all whole.

use crate::algorithm::formula::{FormulaError, arithmetic};
use crate::algorithm::number::{Gcd, Rational, gcd};
use crate::algorithm::{Coins, Natural};
use crate::notation::echo;
use crate::notation::unit::{CoinSystem, Unit};
use crate::read::error::{Problem, ReadError, Span};
use crate::read::tokens::characters::is_currency_sign;

const CENTS: &[&str] = &["¢", "c", "ct", "cent"];
/// A hundred cents make one of these, or of a currency that is written as a sign or a code.
const OF_CENTS: &[&str] = &["dollar", "euro", "Fr", "kr", "Rs"];
const PENCE: &[&str] = &["p", "pence", "penny", "pennies"];
const STERLING: &[&str] = &["£", "GBP", "pound"];

/// The ways to name one currency.
const NAMES: [&[&str]; 5] = [
    &["$", "dollar", "USD"],
    &["€", "euro", "EUR"],
    STERLING,
    &["¥", "yen", "JPY"],
    &["₹", "Rs", "rupee", "INR"],
];

/// Whether a set with a common divisor is divided by it, or refused. Money always is divided.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Rescale {
    #[default]
    MoneyOnly,
    Always,
}

/// Three capitals, such as `JPY`.
pub fn is_code(mark: &str) -> bool {
    mark.len() == 3 && mark.bytes().all(|byte| byte.is_ascii_uppercase())
}

fn is_among(marks: &[&str], mark: &str) -> bool {
    marks.iter().any(|known| is_same_unit(known, mark))
}

/// Whether `mark` is a currency that has hundredths, or is such a hundredth.
pub fn converts(mark: &str) -> bool {
    mark.ends_with(is_currency_sign)
        || is_code(mark)
        || [CENTS, OF_CENTS, PENCE, STERLING].iter().any(|marks| is_among(marks, mark))
}

/// `lb` and `lbs` are, and so are `Box` and `boxes`. The case of a short symbol matters.
pub fn is_same_unit(one: &str, other: &str) -> bool {
    let is_plural = |plural: &str, singular: &str| {
        let Some((stem, ending)) = plural.split_at_checked(singular.len()) else { return false };
        match singular.len() {
            ..=1 => plural == singular,
            2 => stem == singular && matches!(ending, "" | "s"),
            _ => stem.eq_ignore_ascii_case(singular) && matches!(ending, "" | "s" | "es"),
        }
    };
    is_plural(one, other) || is_plural(other, one)
}

pub fn is_hundredth(mark: &str) -> bool {
    is_among(CENTS, mark) || is_among(PENCE, mark)
}

/// One positive entry of a list.
pub struct Price<'a> {
    pub value: Rational,
    pub mark: Option<&'a str>,
    pub span: Span,
}

/// How the entries of a list were written.
#[derive(Clone, Copy)]
pub struct Spelling {
    pub has_cents: bool,
    pub has_fractions: bool,
}

/// The sign that the unit is named in: the currency's own, or else that of its hundredths.
fn common_sign<'a>(sums: &[Price<'a>]) -> Result<&'a str, ReadError> {
    let marked = || sums.iter().filter_map(|sum| Some((sum.mark?, sum.span)));
    let Some((sign, _)) = marked().find(|(mark, _)| !is_hundredth(mark)).or(marked().next()) else {
        return Ok("");
    };
    let is_sterling = |mark| is_among(PENCE, mark) || is_among(STERLING, mark);
    let belongs = |mark| {
        is_same_unit(mark, sign)
            || is_hundredth(mark) && converts(sign) && is_sterling(mark) == is_sterling(sign)
    };
    if let Some((other, span)) = marked().find(|&(mark, _)| !belongs(mark)) {
        return Err(Problem::MixedCurrencies(sign.into(), other.into()).at(span));
    }
    // A bare 2 among pounds and pence could be either, and so could a bare 0.25 among pence.
    let has_hundredths = marked().any(|(mark, _)| is_hundredth(mark));
    let is_unclear = |sum: &&Price<'_>| {
        sum.mark.is_none() && has_hundredths && (!is_hundredth(sign) || !sum.value.is_int())
    };
    sums.iter().find(is_unclear).map_or(Ok(sign), |bare| Err(Problem::NoUnit.at(bare.span)))
}

/// Bare numbers take the mark of the others only if all rise or fall. In `5, 10, 25, €1` they are cents.
pub fn refuse_unclear_bare(sums: &[Price<'_>]) -> Result<(), ReadError> {
    let sign = common_sign(sums)?;
    let Some(bare) = sums.iter().find(|sum| sum.mark.is_none()) else { return Ok(()) };
    let values = || sums.iter().map(|sum| &sum.value);
    // Nothing is smaller than a cent, so the numbers before one have no other reading.
    let ends_in_hundredths = sums.last().and_then(|last| last.mark).is_some_and(is_hundredth);
    if sign.is_empty() || values().is_sorted() || values().rev().is_sorted() || ends_in_hundredths {
        return Ok(());
    }
    Err(Problem::BareAmongMarked(echo(sign)).at(bare.span))
}

pub fn system(
    sums: Vec<Price<'_>>,
    spelling: Spelling,
    rescale: Rescale,
) -> Result<CoinSystem, ReadError> {
    let sign = common_sign(&sums)?;
    let is_whole = sums.iter().all(|sum| sum.value.is_int());
    if let ([only], false, "") = (&sums[..], is_whole, sign) {
        return Err(FormulaError::NotWholeResult.at(only.span));
    }
    let in_sign = |sum: Price<'_>| match sum.mark {
        Some(mark) if is_hundredth(mark) && !is_hundredth(sign) => {
            sum.value / Natural::from(100_u8)
        }
        _ => sum.value,
    };
    let values: Vec<Rational> = sums.into_iter().map(in_sign).collect();
    let mut denominator = Natural::ONE;
    for value in values.iter().filter(|value| !value.is_int()) {
        denominator = value.denominator() / (&denominator).gcd(value.denominator()) * denominator;
        arithmetic::check_size(denominator.as_ibig())?;
    }
    let whole = |value: Rational| (value * &denominator).into_parts().0.into_parts().1;
    let mut counts: Vec<Natural> = values.into_iter().map(whole).collect();
    let is_money = !is_whole || !sign.is_empty() || spelling.has_cents;
    let is_divided = is_money || rescale == Rescale::Always;
    let divisor = if is_divided { gcd(&counts).max(Natural::ONE) } else { Natural::ONE };
    if !divisor.is_one() {
        counts.iter_mut().for_each(|count| *count /= &divisor);
    }
    let value = Rational::from_parts(divisor.into(), denominator);
    let unit = (!value.is_one() || !sign.is_empty())
        .then(|| Unit::new(value, sign, spelling.has_fractions, spelling.has_cents));
    Ok(CoinSystem { coins: Coins::new(counts)?, unit })
}

/// How many of `unit` make `sum`, which is not negative.
pub fn worth(sum: Price<'_>, unit: &Unit) -> Result<Rational, ReadError> {
    let span = sum.span;
    let mark = Some(unit.sign.as_str()).filter(|sign| !sign.is_empty());
    let names_both = |names: &&[&str]| {
        is_among(names, &unit.sign) && sum.mark.is_some_and(|own| is_among(names, own))
    };
    let own = if NAMES.iter().any(names_both) { mark } else { sum.mark };
    let both = [Price { value: unit.value.clone(), mark, span }, Price { mark: own, ..sum }];
    common_sign(&both)?;
    let [one, all] = both.map(|sum| match sum.mark.or(mark) {
        Some(mark) if is_hundredth(mark) => sum.value / Natural::from(100_u8),
        _ => sum.value,
    });
    Ok(all / one)
}
