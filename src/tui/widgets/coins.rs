//! Coins and payments: as chips, as sums, and as columns of counts.

use unicode_width::UnicodeWidthStr;

use super::fit;
use super::phrase::Phrase;
use super::picture::Ink;
use super::table::Column;
use super::theme::mark;
use crate::algorithm::number::BitTest;
use crate::algorithm::{Natural, Payment, Stack};
use crate::notation::phrases::{self, LONGEST_VECTOR, subscript};
use crate::notation::unit::CoinSystem;

/// A coin with more digits than this goes by its index, and the header gives its value.
const MOST_DIGITS: usize = 8;

/// `s₃`.
pub fn symbol(index: usize) -> String {
    format!("s{}", subscript(index + 1))
}

pub fn goes_by_symbol(coins: &CoinSystem, index: usize) -> bool {
    is_long(coins, &coins[index])
}

fn is_long(coins: &CoinSystem, coin: &Natural) -> bool {
    coin.bit_len() > 64
        || coins.amount(coin).short().bytes().filter(u8::is_ascii_digit).count() > MOST_DIGITS
}

/// What is written on a coin.
pub fn name(coins: &CoinSystem, index: usize) -> String {
    if goes_by_symbol(coins, index) { symbol(index) } else { coins.coin(index).to_string() }
}

/// The same for a narrow place, without a word such as `dollars`.
pub fn short_name(coins: &CoinSystem, index: usize) -> String {
    if goes_by_symbol(coins, index) { symbol(index) } else { coins.coin(index).short() }
}

/// A coin's value in about `widest` digits. Among coins of different lengths it keeps its size, as
/// in `1.00…e20`, since their ends would look alike.
pub fn value(coins: &CoinSystem, index: usize, widest: usize) -> String {
    let digits = coins[index].to_string();
    let length = |coin: &Natural| coin.to_string().len();
    let shortest = coins.get(coins.partition_point(|coin| !is_long(coins, coin))).map_or(0, length);
    if digits.len() <= widest || coins.unit.is_some() || shortest == length(coins.largest()) {
        return fit::number(&coins.coin(index), widest);
    }
    let exponent = format!("…e{}", digits.len() - 1);
    let kept = widest.saturating_sub(exponent.width() + 1).max(2);
    format!("{}.{}{exponent}", &digits[..1], &digits[1..kept])
}

/// The columns that any coin's name fits in.
pub fn widest_name(coins: &CoinSystem) -> usize {
    widest(coins, name)
}

fn widest(coins: &CoinSystem, name: fn(&CoinSystem, usize) -> String) -> usize {
    let last_by_value = coins.partition_point(|coin| !is_long(coins, coin)).saturating_sub(1);
    // Among fractions, a smaller coin may have the longer name.
    let longest = (0..coins.len().min(LONGEST_VECTOR)).chain([last_by_value, coins.len() - 1]);
    longest.map(|index| name(coins, index).width()).fold(0, usize::max)
}

pub fn widest_short_name(coins: &CoinSystem) -> usize {
    widest(coins, short_name)
}

pub fn chip(coins: &CoinSystem, index: usize) -> Phrase {
    Phrase::new(format!(" {} ", name(coins, index)), Ink::Coin(index))
}

pub fn short_chip(coins: &CoinSystem, index: usize) -> Phrase {
    Phrase::new(format!(" {} ", short_name(coins, index)), Ink::Coin(index))
}

/// `6×3`, or a single coin's name.
pub fn label(count: &Natural, name: &str, widest: usize) -> String {
    if count.is_one() { name.into() } else { format!("{}×{name}", fit::number(count, widest)) }
}

/// `6×3 + 10`.
pub fn sum(payment: &Payment, coins: &CoinSystem) -> Phrase {
    /// No pane has room for more.
    const MOST_TERMS: usize = 60;
    let term = |Stack { index, count }: &Stack| {
        Phrase::plain(label(count, "", usize::MAX)).and(name(coins, *index), Ink::Coin(*index))
    };
    let stacks = payment.stacks();
    let more = (stacks.len() > MOST_TERMS).then(|| "…".into());
    match stacks {
        [] => "0".into(),
        _ => Phrase::joined(stacks.iter().take(MOST_TERMS).map(term).chain(more), " + "),
    }
}

/// `7 coins: 6×3 + 10`.
pub fn counted_sum(payment: &Payment, coins: &CoinSystem, ink: Ink) -> Phrase {
    Phrase::new(format!("{}: ", phrases::coins(payment.cost())), ink).then(sum(payment, coins))
}

/// A column of counts for each coin. There are none for more coins than people read as a vector.
pub fn count_columns(coins: &CoinSystem) -> Option<Vec<Column>> {
    let column = |index| {
        Column::numbers(Phrase::new(format!("{:>2}", short_name(coins, index)), Ink::Coin(index)))
    };
    (coins.len() <= LONGEST_VECTOR).then(|| (0..coins.len()).map(column).collect())
}

/// The cells of those columns.
pub fn counts(payment: &Payment, coins: &CoinSystem, ink: Ink) -> Vec<Phrase> {
    let cell = |count: &Natural| match count.is_zero() {
        true => Phrase::new(mark::NONE, Ink::Line),
        false => Phrase::new(count.to_string(), ink),
    };
    payment.counts(coins.len()).map(cell).collect()
}
