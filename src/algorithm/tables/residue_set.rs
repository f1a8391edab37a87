//! A set of residues that finds its next member quickly, however sparse it is.

/// A tree of 64-bit words. A bit in one layer says that a word of the layer below is not zero.
pub struct ResidueSet {
    layers: Vec<Vec<u64>>,
}

impl ResidueSet {
    pub fn new(modulus: usize) -> Self {
        let mut layers = vec![vec![0; modulus.div_ceil(64)]];
        while let Some(words @ 2..) = layers.last().map(Vec::len) {
            layers.push(vec![0; words.div_ceil(64)]);
        }
        Self { layers }
    }

    pub fn insert(&mut self, residue: usize) {
        let mut index = residue;
        for layer in &mut self.layers {
            let before = layer[index / 64];
            layer[index / 64] |= 1 << (index % 64);
            if before != 0 {
                return;
            }
            index /= 64;
        }
    }

    /// Removes and returns the smallest member that is at least `start`.
    pub fn take_from(&mut self, start: usize) -> Option<usize> {
        let residue = self.first_from(start)?;
        let mut index = residue;
        for layer in &mut self.layers {
            layer[index / 64] &= !(1 << (index % 64));
            if layer[index / 64] != 0 {
                break;
            }
            index /= 64;
        }
        Some(residue)
    }

    fn first_from(&self, start: usize) -> Option<usize> {
        let mut index = start;
        for (height, layer) in self.layers.iter().enumerate() {
            let ahead = layer.get(index / 64)? >> (index % 64);
            if ahead != 0 {
                let found = index + ahead.trailing_zeros() as usize;
                let descend = |word: usize, below: &Vec<u64>| {
                    word * 64 + below[word].trailing_zeros() as usize
                };
                return Some(self.layers[..height].iter().rev().fold(found, descend));
            }
            index = index / 64 + 1;
        }
        None
    }
}
