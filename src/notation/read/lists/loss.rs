//! What a set lacks of the text that it was read from.

use std::fmt;

use crate::notation::read::tokens::Token;
use crate::notation::unit::CoinSystem;

/// A set, and what its reader should be told.
pub struct Reading {
    pub system: CoinSystem,
    pub losses: Vec<Loss>,
}

pub enum Loss {
    Repeats { written: usize, kept: usize },
    Rounded(String),
}

impl Loss {
    /// A number such as `1.23457E+17`, which has fewer digits than its size calls for.
    pub fn of_rounding(token: &Token) -> Option<Self> {
        let (mantissa, exponent) = token.number().and(token.text.split_once('+'))?;
        let (_, decimals) = mantissa.trim_end_matches(['e', 'E']).split_once('.')?;
        (decimals.len() < exponent.parse().ok()?).then(|| Self::Rounded(token.echo()))
    }
}

impl fmt::Display for Loss {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Repeats { written, kept } => {
                write!(
                    out,
                    "a repeated coin counts once, so the set has {kept} of these {written} numbers"
                )
            }
            Self::Rounded(number) => {
                write!(out, "{number} is read as exact, though a spreadsheet may have rounded it")
            }
        }
    }
}
