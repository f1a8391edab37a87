//! A corner of a staircase, by its rank along each axis.

/// The place of a count among the marks of its axis.
pub type Rank = usize;

pub trait Corner: Clone + FromIterator<Rank> {
    fn rank(&self, axis: usize) -> Rank;

    /// Gives the rank along `axis`, and leaves 0 there.
    fn take(&mut self, axis: usize) -> Rank;

    /// Whether it is nowhere below `part`.
    fn holds(&self, part: &Self) -> bool;

    /// The lowest corner that holds both.
    fn raised_to(&self, other: &Self) -> Self;

    /// The steps that one comparison is counted as.
    fn steps(&self) -> usize;
}

impl Corner for Vec<Rank> {
    fn rank(&self, axis: usize) -> Rank {
        self[axis]
    }

    fn take(&mut self, axis: usize) -> Rank {
        std::mem::take(&mut self[axis])
    }

    fn holds(&self, part: &Self) -> bool {
        self.iter().zip(part).all(|(own, other)| own >= other)
    }

    fn raised_to(&self, other: &Self) -> Self {
        self.iter().zip(other).map(|(own, other)| *own.max(other)).collect()
    }

    fn steps(&self) -> usize {
        self.len().div_ceil(Packed::AXES)
    }
}

/// A few small ranks in one number, so that one subtraction compares them all.
///
/// Each has 16 bits, of which the highest is kept free to borrow from.
#[derive(Clone, Copy)]
pub struct Packed(u128);

impl Packed {
    pub const AXES: usize = 8;
    pub const HIGHEST_RANK: Rank = 0x7FFF;
    const BITS: usize = 16;
    const FREE_BITS: u128 = 0x8000_8000_8000_8000_8000_8000_8000_8000;

    /// The free bit of each axis along which it is not below `other`.
    fn reaches(self, other: Self) -> u128 {
        ((self.0 | Self::FREE_BITS) - other.0) & Self::FREE_BITS
    }
}

impl FromIterator<Rank> for Packed {
    fn from_iter<I: IntoIterator<Item = Rank>>(ranks: I) -> Self {
        let placed = |(axis, rank): (usize, Rank)| (rank as u128) << (Self::BITS * axis);
        Self(ranks.into_iter().enumerate().map(placed).sum())
    }
}

impl Corner for Packed {
    fn rank(&self, axis: usize) -> Rank {
        (self.0 >> (Self::BITS * axis)) as Rank & Self::HIGHEST_RANK
    }

    fn take(&mut self, axis: usize) -> Rank {
        let rank = self.rank(axis);
        self.0 -= (rank as u128) << (Self::BITS * axis);
        rank
    }

    fn holds(&self, part: &Self) -> bool {
        self.reaches(*part) == Self::FREE_BITS
    }

    fn raised_to(&self, other: &Self) -> Self {
        let reaches = self.reaches(*other);
        let own_bits = reaches - (reaches >> (Self::BITS - 1));
        Self(self.0 & own_bits | other.0 & !own_bits)
    }

    fn steps(&self) -> usize {
        1
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::algorithm::tests::seeded;

    fn ranks() -> impl Strategy<Value = Vec<Rank>> {
        let rank = prop_oneof![0..2_usize, Just(Packed::HIGHEST_RANK), 0..=Packed::HIGHEST_RANK];
        prop::collection::vec(rank, Packed::AXES)
    }

    fn unpacked(corner: Packed) -> Vec<Rank> {
        (0..Packed::AXES).map(|axis| corner.rank(axis)).collect()
    }

    proptest! {
        #![proptest_config(seeded(1000))]

        #[test]
        fn a_packed_corner_acts_as_its_list(mut one in ranks(), other in ranks(), axis in 0..Packed::AXES) {
            let [mut packed, packed_other] = [&one, &other].map(|all| Packed::from_iter(all.clone()));
            let raised = packed.raised_to(&packed_other);
            prop_assert_eq!(unpacked(raised), one.raised_to(&other));
            prop_assert!(raised.holds(&packed) && raised.holds(&packed_other));
            prop_assert_eq!(packed.holds(&packed_other), one.holds(&other));
            prop_assert_eq!(packed.take(axis), one.take(axis));
            prop_assert_eq!(unpacked(packed), one);
        }
    }
}
