//! Sorting that is compiled once.
//!
//! The standard sort is compiled anew for each type and each closure, at some 10 kB a time. These
//! methods sort the places of the items instead. Inner loops and lists of plain numbers keep the standard one.

use std::cmp::Ordering;

/// Equal items keep their order.
pub trait Arrange<T> {
    fn arrange_by(&mut self, compare: impl Fn(&T, &T) -> Ordering);

    fn arrange_by_key<K: Ord>(&mut self, key: impl Fn(&T) -> K) {
        self.arrange_by(|one, other| key(one).cmp(&key(other)));
    }
}

impl<T> Arrange<T> for [T] {
    fn arrange_by(&mut self, compare: impl Fn(&T, &T) -> Ordering) {
        let partners = swaps(self.len(), &|one, other| compare(&self[one], &self[other]));
        for (place, &partner) in partners.iter().enumerate() {
            self.swap(place, partner);
        }
    }
}

/// For each place in turn, the one to swap it with so that it gets its item. Sorted items need none.
fn swaps(length: usize, compare: &dyn Fn(usize, usize) -> Ordering) -> Vec<usize> {
    if (1..length).all(|place| compare(place - 1, place).is_le()) {
        return Vec::new();
    }
    let mut sources: Vec<usize> = (0..length).collect();
    sources.sort_by(|&one, &other| compare(one, other));
    for place in 0..length {
        // An item that stood at an earlier place has been swapped away from there.
        while sources[place] < place {
            sources[place] = sources[sources[place]];
        }
    }
    sources
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::Arrange;
    use crate::algorithm::tests::seeded;

    proptest! {
        #![proptest_config(seeded(300))]

        #[test]
        fn it_agrees_with_the_stable_sort(keys in prop::collection::vec(0..12_u8, 0..80)) {
            let mut arranged: Vec<(usize, u8)> = keys.into_iter().enumerate().collect();
            let mut sorted = arranged.clone();
            arranged.arrange_by_key(|&(_, key)| key);
            sorted.sort_by_key(|&(_, key)| key);
            prop_assert_eq!(arranged, sorted);
        }
    }
}
