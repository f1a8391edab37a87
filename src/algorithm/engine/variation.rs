//! Sets near a given one, for asking "what if?".

use crate::algorithm::coins::{Coins, CoinsError};
use crate::algorithm::direction::Direction;
use crate::algorithm::number::Natural;

/// The nearest valid set in some direction.
pub struct Variation {
    pub coins: Coins,
    /// More than 1 when nearer sets had a common divisor or a repeated generator.
    pub distance: Natural,
}

impl Variation {
    /// Moves the generator at `index`.
    pub fn nudge(coins: &Coins, index: usize, direction: Direction) -> Result<Self, CoinsError> {
        Self::nearest(coins, |distance| {
            let mut values = coins.to_vec();
            values[index] = direction.shifted(&coins[index], distance).unwrap_or_default();
            coins.binary_search(&values[index]).is_err().then_some(values)
        })
    }

    /// Moves every generator by the same amount.
    pub fn shift(coins: &Coins, direction: Direction) -> Result<Self, CoinsError> {
        Self::nearest(coins, |distance| {
            Some(
                coins
                    .iter()
                    .map(|coin| direction.shifted(coin, distance).unwrap_or_default())
                    .collect(),
            )
        })
    }

    fn nearest(
        coins: &Coins,
        at: impl Fn(&Natural) -> Option<Vec<Natural>>,
    ) -> Result<Self, CoinsError> {
        let mut distance = Natural::ZERO;
        loop {
            distance += 1_u8;
            match at(&distance).map(Coins::new) {
                None => {}
                // With two or more generators a coprime set is never far. With one it never comes.
                Some(Err(CoinsError::CommonDivisor { .. })) if coins.len() > 1 => {}
                Some(set) => return set.map(|coins| Self { coins, distance }),
            }
        }
    }
}
