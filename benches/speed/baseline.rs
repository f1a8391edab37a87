//! Algorithm 4 with memoised costs, written to be fast.
//!
//! One pass finds membership, greedy costs and F together. The memo is a ring of about sₜ entries,
//! so it stays in the cache, and it is reused from one set to the next.

#[derive(Default)]
pub struct Baseline {
    /// Each greedy cost plus one. Zero is a gap.
    ring: Vec<u32>,
}

impl Baseline {
    /// The smallest witness of an ascending, coprime `set` of three or more generators.
    pub fn counterexample(&mut self, set: &[u64]) -> Option<u64> {
        let largest = set[set.len() - 1];
        let reach = largest + set[set.len() - 2];
        let length = (largest as usize + 1).next_power_of_two();
        if self.ring.len() < length {
            self.ring = vec![0; length];
        }
        let (ring, mask) = (&mut self.ring[..length], length as u64 - 1);
        ring[0] = 1;
        let (mut k, mut last_gap, mut usable) = (0, 0, 0);
        while k < last_gap + reach {
            k += 1;
            if k <= largest && set[usable] == k {
                usable += 1;
            }
            let (mut greedy, mut best) = (0, u32::MAX);
            for generator in &set[..usable] {
                let rest = ring[((k - generator) & mask) as usize];
                greedy = if rest == 0 { greedy } else { rest };
                best = best.min(rest.wrapping_sub(1));
            }
            if greedy == 0 {
                last_gap = k;
            } else if best + 1 < greedy {
                return Some(k);
            }
            ring[(k & mask) as usize] = greedy + u32::from(greedy != 0);
        }
        None
    }
}
