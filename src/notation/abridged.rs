//! The start of a long set. All of one at the limits takes 10 MB, which no frame can wait for.

use super::phrases::{self, joined};
use super::unit::CoinSystem;

/// More coins than a line of the screen shows.
const LINE: usize = 150;

/// As [`phrases::set`], for one line.
pub fn set(set: &CoinSystem) -> String {
    set_within(set, LINE)
}

/// As [`phrases::set`], but a set that would be written with more than `most` entries ends in dots.
pub fn set_within(set: &CoinSystem, most: usize) -> String {
    format!("{{{}}}", list_within(set, most))
}

/// The same for one line, without the braces.
pub fn list(set: &CoinSystem) -> String {
    list_within(set, LINE)
}

fn list_within(set: &CoinSystem, most: usize) -> String {
    let mut runs = set.chunk_by(|coin, next| set.unit.is_none() && coin + 1_u8 == *next);
    match runs.nth(most) {
        None => phrases::coin_list(set),
        Some(_) => joined((0..most).map(|index| set.coin(index)), ", ") + ", …",
    }
}
