//! Coins that a user calls out: `8`, `8 8 8`, `40x7`, `s2` or `20p`.

use super::amounts::{amount, amount_as_shown};
use super::error::ReadError;
use crate::algorithm::{Natural, Stack};
use crate::notation::ascii::look_alike;
use crate::notation::echo;
use crate::notation::unit::CoinSystem;

const TIMES: [char; 4] = ['x', 'X', '×', '*'];

#[derive(Debug, thiserror::Error)]
pub enum HandfulError {
    #[error("{} is not one of the coins", echo(.0))]
    NoCoin(String),
    #[error("{} is not a number of coins, as in 40x7", echo(.0))]
    NoCount(String),
    #[error("{0}")]
    Unreadable(ReadError),
}

/// The coins that `text` names, in their order.
pub fn handful(text: &str, system: &CoinSystem) -> Result<Vec<Stack>, HandfulError> {
    let joined = text.split(TIMES).map(str::trim).collect::<Vec<_>>().join("x");
    let mut terms: Vec<String> = Vec::new();
    for word in
        joined.replace(", ", " ").split(['+', ' ', '\n', '\t']).filter(|word| !word.is_empty())
    {
        match terms.last_mut() {
            // The name of a currency belongs to the number before it.
            Some(number) if word.chars().all(char::is_alphabetic) => *number += word,
            _ => terms.push(word.into()),
        }
    }
    terms.iter().map(|term| stack(term, system)).collect()
}

fn stack(term: &str, system: &CoinSystem) -> Result<Stack, HandfulError> {
    let (count, coin) = term.split_once('x').unwrap_or(("1", term));
    let positive = amount(count).ok().filter(|count| !count.is_zero());
    Ok(Stack {
        count: positive.ok_or_else(|| HandfulError::NoCount(count.into()))?,
        index: index(coin, system)?,
    })
}

fn index(coin: &str, CoinSystem { coins, unit }: &CoinSystem) -> Result<usize, HandfulError> {
    let found = match coin.strip_prefix('s') {
        Some(place) => {
            let digits: String =
                place.chars().map(|digit| look_alike(digit).unwrap_or(digit)).collect();
            let place = digits.parse::<usize>().ok();
            place.filter(|place| (1..=coins.len()).contains(place)).map(|place| place - 1)
        }
        None if coin.is_empty() => None,
        None => {
            let value: Natural = amount_as_shown(coin, unit.as_ref())
                .map_err(|error| HandfulError::Unreadable(error.unplaced()))?;
            coins.binary_search(&value).ok()
        }
    };
    found.ok_or_else(|| HandfulError::NoCoin(coin.into()))
}
