//! The Apéry set of s₁, for a set whose smallest coin is small however large the rest are.

use crate::algorithm::budget::{Answer, Budget};
use crate::algorithm::coins::Coins;
use crate::algorithm::extent::Extent;
use crate::algorithm::number::{BitTest, Natural, difference, largest_holding, word};
use crate::algorithm::payment::{Payment, Stack};

/// The bytes that the table may take.
const MOST_BYTES: u64 = 400 << 20;

pub struct ByMultiplicity {
    coins: Coins,
    least: Vec<Natural>,
}

impl ByMultiplicity {
    /// The steps that it takes, if it fits in memory.
    pub fn work(coins: &Coins) -> Option<u64> {
        let modulus = word(coins.smallest())?;
        let words = coins.largest().bit_len() as u64 / 64;
        (modulus <= MOST_BYTES / (48 + 8 * words))
            .then(|| modulus * coins.len() as u64 * (8 + words))
    }

    /// The round-robin method of Böcker and Lipták.
    pub fn build(coins: &Coins, budget: &Budget) -> Answer<Self> {
        let modulus = usize::try_from(coins.smallest()).unwrap_or(1);
        budget.announce(Self::work(coins).unwrap_or(0))?;
        let mut least = vec![coins.largest() * modulus; modulus];
        least[0] = Natural::ZERO;
        for coin in &coins[1..] {
            let stride = coin % modulus;
            if least[stride] <= *coin {
                continue;
            }
            budget.spend(Self::work(coins).unwrap_or(0) / coins.len() as u64)?;
            let cycles = num_integer::gcd(stride, modulus);
            for start in 0..cycles {
                let mut residue = (start..modulus)
                    .step_by(cycles)
                    .min_by_key(|&residue| &least[residue])
                    .unwrap_or(start);
                for _ in 1..modulus / cycles {
                    let reached = &least[residue] + coin;
                    residue = (residue + stride) % modulus;
                    if reached < least[residue] {
                        least[residue] = reached;
                    }
                }
            }
        }
        Ok(Self { coins: coins.clone(), least })
    }

    pub fn contains(&self, k: &Natural) -> bool {
        self.least[k % self.least.len()] <= *k
    }

    pub fn extent(&self) -> Extent {
        let modulus = self.least.len();
        let highest = self.least.iter().max().cloned().unwrap_or_default();
        Extent {
            conductor: highest + 1_u8 - modulus,
            genus: self.least.iter().map(|least| least / modulus).sum(),
        }
    }

    /// Algorithm 3, with a binary search for each quotient.
    pub fn greedy(&self, k: &Natural, budget: &Budget) -> Answer<Option<Payment>> {
        let mut left = k.clone();
        let mut stacks = Vec::new();
        if !self.contains(k) {
            return Ok(None);
        }
        for (index, coin) in self.coins.iter().enumerate().take(self.coins.up_to(k)).rev() {
            // Most of the copies that fit can usually be taken at once.
            let sure = difference(&(&left / coin), self.coins.smallest())
                .filter(|sure| self.contains(&(&left - sure * coin)))
                .unwrap_or_default();
            left -= &sure * coin;
            let stays = |count: &Natural| {
                budget
                    .spend(20 + k.bit_len() as u64 / 16)
                    .map(|()| self.contains(&(&left - count * coin)))
            };
            let count = largest_holding(&(&left / coin), stays)?;
            left -= &count * coin;
            stacks.push(Stack { index, count: count + sure });
        }
        Ok(Some(stacks.into_iter().collect()))
    }
}
