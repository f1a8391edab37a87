//! What one unit of a rescaled set is worth.

use std::fmt;

use crate::algorithm::number::Rational;
use crate::algorithm::{Coins, Natural};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Unit {
    pub value: Rational,
    /// A currency's sign or name, as it was written.
    pub sign: String,
    /// Whether the set was written in fractions rather than decimals.
    pub is_fraction: bool,
}

/// A set, with the unit that it was rescaled to, if it was.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct CoinSystem {
    pub coins: Coins,
    pub unit: Option<Unit>,
}

impl From<Coins> for CoinSystem {
    fn from(coins: Coins) -> Self {
        Self { coins, unit: None }
    }
}

impl Unit {
    /// What `count` units are worth, in a form that reads back: `£0.05`, `50p`, `1/2`.
    pub fn times(&self, count: &Natural) -> String {
        let value = &self.value * count;
        let ten = Natural::from(10_u8);
        let places = (0..=12).find(|&places| (ten.pow(places) % value.denominator()).is_zero());
        let number = match places.filter(|_| !self.is_fraction) {
            None | Some(0) => value.to_string(),
            Some(places) => {
                let places = places.max(if self.sign.is_empty() { 1 } else { 2 });
                let digits = format!("{:01$}", (value * ten.pow(places)).trunc(), places + 1);
                format!("{}.{}", &digits[..digits.len() - places], &digits[digits.len() - places..])
            }
        };
        match self.sign.as_str() {
            "" | "¢" | "p" | "c" => number + &self.sign,
            name if name.starts_with(char::is_alphabetic) => format!("{number} {name}"),
            sign => format!("{sign}{number}"),
        }
    }
}

impl fmt::Display for Unit {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(&self.times(&Natural::ONE))
    }
}
