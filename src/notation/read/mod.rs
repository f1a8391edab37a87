//! One reader for sets, families and numbers, as people type and paste them.
//!
//! Text becomes `tokens`, loses its `wrapping` (prompts, labels, calls, brackets), and is read as a
//! `list` of `expression`s. What cannot be read for certain is refused, with its cause and place.

mod error;
mod family;
mod files;
mod formulas;
mod handful;
mod lists;
mod sets;
mod tokens;

#[cfg(test)]
mod tests;

pub use error::{ReadError, Span};
pub use family::{Family, Member, SetOrFamily, set_or_family};
pub use files::{FileError, FileOptions, Item, Origin, SetFile, read_to_string};
pub use handful::handful;
pub use lists::money::{Rescale, is_sign as is_currency_sign};
pub use lists::recipe::Mapping;
pub use sets::{
    amount, amount_as_shown, amount_in, counting_note, index, indices, set, worth_in_units,
};
pub use tokens::characters::MAX_TEXT_BYTES;
