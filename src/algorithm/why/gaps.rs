//! The Apéry set, found by hand.
//!
//! Write the amounts in rows of a payable modulus, and start at 0. Add each coin to each amount that
//! has been found. The least sum in a column that is still empty is that column's Apéry element.

use std::collections::BTreeMap;

use crate::algorithm::number::difference;
use crate::algorithm::{Answer, Budget, Coins, Natural, Unknown, cost, limits};

/// An amount, and the coin that leads to it from a smaller Apéry element. No coin leads to 0.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Sum {
    pub amount: Natural,
    pub coin: Option<usize>,
}

pub struct AperyWalk {
    coins: Coins,
    /// The Apéry set, in the order in which it is found, which is rising.
    pub found: Vec<Sum>,
    /// For each column, the place of its element in `found`.
    places: Vec<usize>,
    pub genus: Natural,
}

impl Sum {
    pub fn from(&self, coins: &Coins) -> Option<Natural> {
        self.coin.map(|index| &self.amount - &coins[index])
    }
}

/// The number of columns, if it is within the limits.
fn columns(coins: &Coins, modulus: &Natural) -> Answer<usize> {
    match usize::try_from(modulus) {
        Ok(..=limits::WALKED_COLUMNS) if modulus * coins.len() > limits::WALKED_SUMS.into() => {
            Err(Unknown::OutOfReach("it would try more than 10,000,000 sums"))
        }
        Ok(columns @ ..=limits::WALKED_COLUMNS) => Ok(columns),
        _ => Err(Unknown::OutOfReach("the rows would have more than 100,000 columns")),
    }
}

impl AperyWalk {
    /// `modulus` is positive, and can be paid. It takes O(m·t·log m) time for m columns.
    pub fn new(coins: &Coins, modulus: &Natural, budget: &Budget) -> Answer<Self> {
        let columns = columns(coins, modulus)?;
        let steps_a_column = coins.len() as u64 * cost::LIST + coins.bytes() as u64;
        budget.announce(steps_a_column * columns as u64)?;
        // For each column, the least sum that has reached it so far.
        let mut least: Vec<Option<Natural>> = vec![None; columns];
        least[0] = Some(Natural::ZERO);
        let mut waiting = BTreeMap::new();
        waiting.insert(Natural::ZERO, None);
        let mut found = Vec::new();
        let mut places = vec![0; columns];

        while let Some((amount, coin)) = waiting.pop_first() {
            budget.report(found.len() as u64, columns as u64)?;
            for (index, coin) in coins.iter().enumerate() {
                let sum = &amount + coin;
                let rival = &mut least[&sum % columns];
                if rival.as_ref().is_none_or(|rival| sum < *rival) {
                    if let Some(beaten) = rival.replace(sum.clone()) {
                        waiting.remove(&beaten);
                    }
                    waiting.insert(sum, Some(index));
                }
            }
            places[&amount % columns] = found.len();
            found.push(Sum { amount, coin });
        }
        let genus = found.iter().map(|sum| &sum.amount / columns).sum();
        Ok(Self { coins: coins.clone(), found, places, genus })
    }

    pub fn columns(&self) -> usize {
        self.found.len()
    }

    /// The place in `found` of the Apéry element of the column of `amount`.
    pub fn place_for(&self, amount: &Natural) -> usize {
        self.places[amount % self.columns()]
    }

    pub fn largest(&self) -> &Natural {
        &self.found[self.columns() - 1].amount
    }

    /// The amount just before the largest element in its column, unless there are no gaps.
    pub fn largest_gap(&self) -> Option<Natural> {
        difference(self.largest(), &self.columns().into())
    }

    /// For each column, the number of amounts before its element.
    pub fn gap_counts(&self) -> impl Iterator<Item = Natural> {
        self.places.iter().map(|&place| &self.found[place].amount / self.columns())
    }

    /// The least `count` sums that are still to be looked at, once the element at `place` is found.
    ///
    /// A coin that stays in its column is left out.
    pub fn sums_after(&self, place: usize, count: usize) -> Vec<Sum> {
        let known = &self.found[..=place];
        let latest = &known[place].amount;
        let mut sums = BTreeMap::new();
        for (index, coin) in self.coins.iter().enumerate() {
            if coin % self.columns() == 0 {
                continue;
            }
            let start = known.partition_point(|from| &from.amount + coin <= *latest);
            // Of two ways to one sum, that with the larger coin was found first.
            let reached = known[start..].iter().take(count).map(|from| &from.amount + coin);
            sums.extend(reached.map(|sum| (sum, Some(index))));
            while sums.len() > count {
                sums.pop_last();
            }
        }
        sums.into_iter().map(|(amount, coin)| Sum { amount, coin }).collect()
    }
}
