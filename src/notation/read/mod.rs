//! One reader for sets, families and numbers, as people type and paste them.
//!
//! Text becomes `tokens`, loses its `wrapping` (prompts, labels, calls, brackets), and is read as a
//! `list` of `expression`s. What cannot be read for certain is refused, with its cause and place.

mod arithmetic;
mod characters;
mod dots;
mod entry;
mod error;
mod expression;
mod family;
mod file;
mod handful;
mod latex;
mod lexer;
mod list;
mod money;
mod names;
mod number;
mod parser;
mod polynomials;
mod recipe;
mod separators;
mod sets;
mod template;
mod tokens;
mod units;
mod wrapping;

#[cfg(test)]
mod tests;

pub use characters::MAX_TEXT_BYTES;
pub use error::{ReadError, Span};
pub use family::{Family, Member, SetOrFamily, set_or_family};
pub use file::{FileError, FileOptions, Item, Origin, SetFile, read_to_string};
pub use handful::handful;
pub use money::{Rescale, is_sign as is_currency_sign};
pub use recipe::Mapping;
pub use sets::{
    amount, amount_as_shown, amount_in, counting_note, index, indices, set, worth_in_units,
};
