//! Forward or backward, along the number line or through a list.

use super::number::{Natural, difference};

/// Towards larger or towards smaller numbers.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Direction {
    Forward,
    Backward,
}

impl Direction {
    /// `value` moved by `distance`, stopping at the ends of `u64`.
    pub fn moved(self, value: u64, distance: u64) -> u64 {
        match self {
            Self::Forward => value.saturating_add(distance),
            Self::Backward => value.saturating_sub(distance),
        }
    }

    /// `amount` moved by `distance`, unless that would be negative.
    pub fn shifted(self, amount: &Natural, distance: &Natural) -> Option<Natural> {
        match self {
            Self::Forward => Some(amount + distance),
            Self::Backward => difference(amount, distance),
        }
    }

    /// The index beside `index` in a ring of `count`.
    pub fn around(self, index: usize, count: usize) -> usize {
        (index + if self == Self::Forward { 1 } else { count - 1 }) % count
    }
}
