//! Sets near a given one, for asking "what if?".

use super::{Error, Generators};

/// Towards larger or towards smaller numbers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Direction {
    Up,
    Down,
}

impl Direction {
    /// `value` moved by `distance`, stopping at the ends of `u64`.
    pub fn moved(self, value: u64, distance: u64) -> u64 {
        match self {
            Self::Up => value.saturating_add(distance),
            Self::Down => value.saturating_sub(distance),
        }
    }

    /// The index beside `index` in a ring of `count`.
    pub fn around(self, index: usize, count: usize) -> usize {
        (index + if self == Self::Up { 1 } else { count - 1 }) % count
    }
}

/// The nearest valid set in some direction.
pub struct Variation {
    pub generators: Generators,
    /// More than 1 when nearer sets had a common divisor or a repeated generator.
    pub distance: u64,
}

impl Generators {
    /// Moves the generator at `index`.
    pub(crate) fn nudged(&self, index: usize, direction: Direction) -> Result<Variation, Error> {
        self.nearest(|distance| {
            let mut values = self.as_slice().to_vec();
            values[index] = direction.moved(values[index], distance);
            (!self.holds(values[index])).then_some(values)
        })
    }

    /// Moves every generator by the same amount.
    pub(crate) fn shifted(&self, direction: Direction) -> Result<Variation, Error> {
        self.nearest(|distance| {
            Some(self.as_slice().iter().map(|&value| direction.moved(value, distance)).collect())
        })
    }

    fn nearest(&self, at: impl Fn(u64) -> Option<Vec<u64>>) -> Result<Variation, Error> {
        let mut distance = 0;
        loop {
            distance += 1;
            match at(distance).map(Self::new) {
                None => {}
                // With two or more generators a coprime set is never far. With one it never comes.
                Some(Err(Error::CommonDivisor { .. })) if self.count() > 1 => {}
                Some(set) => return set.map(|generators| Variation { generators, distance }),
            }
        }
    }
}
