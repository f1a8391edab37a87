//! How far the gaps go, and how many there are.

use super::number::{Integer, Natural};
use super::{Coins, Stretch};

/// How far the gaps go, and how many there are.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Extent {
    /// F + 1.
    pub conductor: Natural,
    /// The number of gaps.
    pub genus: Natural,
}

impl Extent {
    /// The end of the critical range, or without one, a k that is one sₜ past all the gaps.
    pub(crate) fn horizon(self, critical_range: Option<Stretch>, coins: &Coins) -> Natural {
        critical_range.map_or_else(|| self.conductor + coins.largest(), |range| range.last)
    }

    /// The largest gap F, or −1 if there is none.
    pub fn frobenius(&self) -> Integer {
        Integer::from(self.conductor.clone()) - 1_u8
    }
}
