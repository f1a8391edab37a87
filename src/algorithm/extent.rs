//! How far the gaps go, and how many there are.

use super::number::{Integer, Natural};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Extent {
    /// F + 1.
    pub conductor: Natural,
    pub genus: Natural,
}

impl Extent {
    pub fn frobenius(&self) -> Integer {
        Integer::from(self.conductor.clone()) - 1_u8
    }
}
