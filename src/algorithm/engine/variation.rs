//! Sets near a given one, for asking "what if?".

use crate::algorithm::coins::{Coins, CoinsError};
use crate::algorithm::direction::Direction;
use crate::algorithm::number::{Natural, gcd};

/// The nearest valid set in some direction.
pub struct Variation {
    pub coins: Coins,
    /// More than 1 when nearer sets had a common divisor or a repeated generator.
    pub distance: Natural,
}

impl Variation {
    /// Moves the generator at `index`.
    pub fn nudge(coins: &Coins, index: usize, direction: Direction) -> Result<Self, CoinsError> {
        let divisor = gcd(coins[..index].iter().chain(&coins[index + 1..]));
        let is_free = |value: &Natural| coins.binary_search(value).is_err();
        let distance = nearest_coprime(&coins[index], &divisor, direction, is_free);
        let mut values = coins.to_vec();
        values[index] = direction.shifted(&coins[index], &distance).unwrap_or_default();
        Ok(Self { coins: Coins::new(values)?, distance })
    }

    /// Moves every generator by the same amount.
    pub fn shift(coins: &Coins, direction: Direction) -> Result<Self, CoinsError> {
        // A shift keeps the differences, so only their gcd can be a common divisor.
        let differences: Vec<Natural> = coins.windows(2).map(|pair| &pair[1] - &pair[0]).collect();
        let distance = nearest_coprime(coins.smallest(), &gcd(&differences), direction, |_| true);
        let shifted = |coin| direction.shifted(coin, &distance).unwrap_or_default();
        Ok(Self { coins: Coins::new(coins.iter().map(shifted).collect())?, distance })
    }
}

/// How far `start` moves until it is free and coprime to `divisor`, or else is 0.
///
/// The divisor of a single generator is 0. No distance gives it a valid set, and it moves by 1.
fn nearest_coprime(
    start: &Natural,
    divisor: &Natural,
    direction: Direction,
    is_free: impl Fn(&Natural) -> bool,
) -> Natural {
    let mut distance = Natural::ONE;
    loop {
        let value = direction.shifted(start, &distance).unwrap_or_default();
        let is_hopeless = value.is_zero() || divisor.is_zero();
        if is_hopeless || is_free(&value) && gcd([divisor, &value]).is_one() {
            return distance;
        }
        distance += 1_u8;
    }
}
