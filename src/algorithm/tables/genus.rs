//! All numerical semigroups of one genus, by the tree walk of Fromentin and Hivert.
//!
//! A child is its parent without one minimal generator above F. Each node counts the ways to write x
//! as a sum of two elements, 0 included, so the minimal generators are those with exactly one.

use super::generators::Generators;

struct Node {
    ways: Vec<u8>,
    /// The next number that may be taken away.
    next: usize,
}

/// Goes through the tree depth first, taking smaller generators away before larger ones.
pub struct ByGenus {
    genus: usize,
    path: Vec<Node>,
}

impl ByGenus {
    /// The next has more than 10¹² semigroups.
    pub const LARGEST: u64 = 54;

    pub fn new(genus: u64) -> Option<Self> {
        let genus = (genus <= Self::LARGEST).then_some(genus as usize)?;
        // No minimal generator is above 2g + 1.
        let ways = (0..=2 * genus + 1).map(|x| (x / 2 + 1) as u8).collect();
        Some(Self { genus, path: vec![Node { ways, next: 1 }] })
    }
}

impl Iterator for ByGenus {
    type Item = Generators;

    fn next(&mut self) -> Option<Generators> {
        while self.path.len() <= self.genus {
            let Node { ways, next } = self.path.last_mut()?;
            let Some(taken) = (*next..ways.len()).find(|&x| ways[x] == 1) else {
                self.path.pop();
                continue;
            };
            *next = taken + 1;
            let mut fewer = ways.clone();
            fewer[taken..]
                .iter_mut()
                .zip(ways)
                .for_each(|(sum, other)| *sum -= u8::from(*other > 0));
            self.path.push(Node { ways: fewer, next: taken + 1 });
        }
        let ways = self.path.pop()?.ways;
        let mut generators = Vec::with_capacity(self.genus + 1);
        generators.extend((1..ways.len()).filter(|&x| ways[x] == 1).map(|x| x as u64));
        Some(Generators::already_valid(generators))
    }
}
