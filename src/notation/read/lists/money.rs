//! Sums of money, and the largest unit that makes them all whole.

use crate::algorithm::number::{Gcd, Rational, gcd};
use crate::algorithm::{Coins, Natural, limits};
use crate::notation::read::error::{Problem, ReadError, Span};
use crate::notation::unit::{CoinSystem, Unit};

const SIGNS: &str = "$£€¥₹₩₽₺₪₱₴₦฿₫₡₸";
const NAMES: &[&str] = &[
    "kr", "zł", "Kč", "Ft", "Fr", "lei", "Rs", "Rp", "euro", "euros", "dollar", "dollars", "pound",
    "pounds", "yen",
];
const CENTS: &[&str] = &["¢", "c", "ct", "cent", "cents"];
const PENCE: &[&str] = &["p", "pence", "penny"];
const STERLING: &[&str] = &["£", "GBP", "pound", "pounds"];

/// Three capitals are a currency's code, unless they are one of these.
const NOT_CODES: &[&str] =
    &["AND", "NAN", "INF", "SET", "GAP", "GCD", "FIB", "ONE", "TWO", "SIX", "TEN", "SUM"];

/// Whether a set with a common divisor is divided by it, or refused. Money always is divided.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Rescale {
    #[default]
    MoneyOnly,
    Always,
}

pub fn is_sign(character: char) -> bool {
    character == '¢' || SIGNS.contains(character)
}

pub fn is_name(word: &str) -> bool {
    let is_code = word.len() == 3
        && word.bytes().all(|byte| byte.is_ascii_uppercase())
        && !NOT_CODES.contains(&word);
    is_code || NAMES.contains(&word) || is_hundredth(word)
}

/// `lb` and `lbs` are.
pub fn is_same_unit(one: &str, other: &str) -> bool {
    one == other || one.strip_suffix('s') == Some(other) || other.strip_suffix('s') == Some(one)
}

pub fn is_hundredth(mark: &str) -> bool {
    CENTS.contains(&mark) || PENCE.contains(&mark)
}

/// One positive entry of a list.
pub struct Sum<'a> {
    pub value: Rational,
    pub mark: Option<&'a str>,
    pub span: Span,
}

/// How the entries of a list were written.
#[derive(Clone, Copy)]
pub struct Writing {
    pub has_cents: bool,
    pub has_fractions: bool,
}

/// The sign that the unit is named in: the currency's own, or else that of its hundredths.
fn common_sign<'a>(sums: &[Sum<'a>]) -> Result<&'a str, ReadError> {
    let marked = || sums.iter().filter_map(|sum| Some((sum.mark?, sum.span)));
    let Some((sign, _)) = marked().find(|(mark, _)| !is_hundredth(mark)).or(marked().next()) else {
        return Ok("");
    };
    let is_sterling = |mark| PENCE.contains(&mark) || STERLING.contains(&mark);
    let belongs = |mark| {
        is_same_unit(mark, sign) || is_hundredth(mark) && is_sterling(mark) == is_sterling(sign)
    };
    if let Some((other, span)) = marked().find(|&(mark, _)| !belongs(mark)) {
        return Err(Problem::MixedCurrencies(sign.into(), other.into()).at(span));
    }
    // A bare 2 among pounds and pence could be either, and so could a bare 0.25 among pence.
    let has_hundredths = marked().any(|(mark, _)| is_hundredth(mark));
    let is_unclear = |sum: &&Sum<'_>| {
        sum.mark.is_none() && has_hundredths && (!is_hundredth(sign) || !sum.value.is_int())
    };
    sums.iter().find(is_unclear).map_or(Ok(sign), |bare| Err(Problem::NoUnit.at(bare.span)))
}

pub fn system(
    sums: Vec<Sum<'_>>,
    writing: Writing,
    rescale: Rescale,
) -> Result<CoinSystem, ReadError> {
    let sign = common_sign(&sums)?;
    let is_whole = sums.iter().all(|sum| sum.value.is_int());
    if let ([only], false, "") = (&sums[..], is_whole, sign) {
        return Err(Problem::NotWholeResult.at(only.span));
    }
    let in_sign = |sum: Sum<'_>| match sum.mark {
        Some(mark) if is_hundredth(mark) && !is_hundredth(sign) => {
            sum.value / Natural::from(100_u8)
        }
        _ => sum.value,
    };
    let values: Vec<Rational> = sums.into_iter().map(in_sign).collect();
    let mut denominator = Natural::ONE;
    for value in values.iter().filter(|value| !value.is_int()) {
        denominator = value.denominator() / (&denominator).gcd(value.denominator()) * denominator;
        crate::notation::read::formulas::arithmetic::check_size(denominator.as_ibig())?;
    }
    let whole = |value: Rational| (value * &denominator).into_parts().0.into_parts().1;
    let mut counts: Vec<Natural> = values.into_iter().map(whole).collect();
    let is_money = !is_whole || !sign.is_empty() || writing.has_cents;
    let divisor = if is_money || rescale == Rescale::Always {
        gcd(&counts).max(Natural::ONE)
    } else {
        Natural::ONE
    };
    if !divisor.is_one() {
        counts.iter_mut().for_each(|count| *count /= &divisor);
    }
    let value = Rational::from_parts(divisor.into(), denominator);
    let unit = (!value.is_one() || !sign.is_empty())
        .then(|| Unit::new(value, sign, writing.has_fractions, writing.has_cents));
    Ok(CoinSystem { coins: Coins::new(counts)?, unit })
}

/// How many of `unit` make `sum`, which is not negative.
pub fn worth(sum: Sum<'_>, unit: &Unit) -> Result<Rational, ReadError> {
    let span = sum.span;
    let mark = Some(unit.sign.as_str()).filter(|sign| !sign.is_empty());
    let both = [Sum { value: unit.value.clone(), mark, span }, sum];
    common_sign(&both)?;
    let [one, all] = both.map(|sum| match sum.mark.or(mark) {
        Some(mark) if is_hundredth(mark) => sum.value / Natural::from(100_u8),
        _ => sum.value,
    });
    Ok(all / one)
}

/// The same, for a `sum` that must be a multiple of `unit`.
pub fn in_units(sum: Sum<'_>, unit: &Unit) -> Result<Natural, ReadError> {
    let span = sum.span;
    let count = worth(sum, unit)?;
    if !count.is_int() {
        return Err(Problem::NotInUnits(unit.to_string()).at(span));
    }
    let count = count.into_parts().0.into_parts().1;
    limits::is_within_digits(&count).then_some(count).ok_or(Problem::AmountTooLarge.at(span))
}
