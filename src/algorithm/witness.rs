//! Witnesses: counterexamples that greedy costs alone reveal.

use super::Semigroup;

/// The inequality GreedyCost(k) > GreedyCost(k − sᵢ) + 1, which proves k a counterexample.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Witness {
    /// The amount k.
    pub k: u64,
    /// The generator sᵢ that is a better first coin than greedy's.
    pub generator: u64,
    /// GreedyCost(k).
    pub cost: u64,
    /// GreedyCost(k − sᵢ).
    pub cost_of_rest: u64,
}

impl Semigroup {
    /// The inequality for the smallest generator that makes `k` a witness. Takes O(t) time.
    ///
    /// ```
    /// use apery::algorithm::{Generators, Semigroup};
    ///
    /// let semigroup = Semigroup::new(Generators::new([3, 7, 10])?);
    /// let witness = semigroup.witness(28).unwrap();
    /// assert_eq!((witness.generator, witness.cost, witness.cost_of_rest), (7, 7, 3));
    /// assert_eq!(semigroup.witness(27), None);
    /// # Ok::<(), apery::algorithm::Error>(())
    /// ```
    pub fn witness(&self, k: u64) -> Option<Witness> {
        let cost = self.greedy_cost(k)?;
        self.generators().as_slice().iter().find_map(|&generator| {
            let cost_of_rest = self.greedy_cost(k.checked_sub(generator)?)?;
            (cost > cost_of_rest + 1).then_some(Witness { k, generator, cost, cost_of_rest })
        })
    }
}
