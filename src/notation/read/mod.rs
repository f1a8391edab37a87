//! One reader for sets, families and numbers, as people type and paste them.
//!
//! Text becomes `tokens`, loses its `wrapping` (prompts, labels, calls, brackets), and is read as a
//! `list` of `expression`s. What cannot be read for certain is refused, with its cause and place.

mod characters;
mod columns;
mod entry;
mod error;
mod expression;
mod family;
mod latex;
mod lexer;
mod list;
mod number;
mod separators;
mod set_file;
mod tokens;
mod wrapping;

#[cfg(test)]
mod tests;

use std::ops::RangeInclusive;

pub use characters::MAX_TEXT_BYTES;
pub use error::{ReadError, Span};
pub use family::{Family, Member};
pub use set_file::{Line, SetFile};

use crate::algorithm::{Coins, limits};
use entry::{Entry, Joint};
use error::Problem;
use expression::Grammar;
use list::List;

/// What the edit field can hold.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum SetOrFamily {
    Set(Coins),
    Family(Member),
}

impl SetOrFamily {
    pub fn generators(&self) -> &Coins {
        match self {
            Self::Set(generators) | Self::Family(Member { generators, .. }) => generators,
        }
    }
}

pub fn set(text: &str) -> Result<Coins, ReadError> {
    List::read(&lexer::read(text)?, Grammar::Numbers)?.generators(0)
}

/// A set, or a family in n, which may end with the n to start at: `n, n+1, n+2 at n = 5`.
pub fn set_or_family(text: &str) -> Result<SetOrFamily, ReadError> {
    match Member::read(text)? {
        Some(member) => Ok(SetOrFamily::Family(member)),
        None => set(text).map(SetOrFamily::Set),
    }
}

/// A number from 0 to 10¹⁸, such as `28`, `1_000_000`, `10^18` or `1e18`.
pub fn amount(text: &str) -> Result<u64, ReadError> {
    let list = List::read(&lexer::read(text)?, Grammar::Numbers)?;
    match list.entries() {
        [only] => within_amount_limit(only),
        [] => Err(Problem::NoNumber.into()),
        [_, second, ..] => Err(Problem::SeveralNumbers.at(second.span)),
    }
}

/// `2..100`, both ends included, or a single number.
pub fn range(text: &str) -> Result<RangeInclusive<u64>, ReadError> {
    let list = List::read(&lexer::read(text)?, Grammar::Numbers)?;
    let (first, last) = match list.entries() {
        [only] => (only, only),
        [first, last] if matches!(last.joint, Joint::Range | Joint::Ellipsis) => (first, last),
        _ => return Err(Problem::NotARange.into()),
    };
    let range = within_amount_limit(first)?..=within_amount_limit(last)?;
    if range.is_empty() { Err(Problem::BackwardRange.at(last.span)) } else { Ok(range) }
}

fn within_amount_limit(entry: &Entry) -> Result<u64, ReadError> {
    match entry.value(0)? {
        value @ ..0 => Err(Problem::NegativeAmount(value).at(entry.span)),
        value if value > limits::AMOUNT.into() => Err(Problem::AmountTooLarge.at(entry.span)),
        value => Ok(value as u64),
    }
}
