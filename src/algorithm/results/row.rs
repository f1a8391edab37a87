//! All that is said of one amount.

use crate::algorithm::{
    Answer, BetterStart, Budget, Coins, Comparison, Natural, NumericalSemigroup, Unknown,
};

/// All that is said of one amount: a row of `apery table`.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Row {
    /// The set that it is paid with.
    pub coins: Coins,
    /// The amount and its two payments.
    pub comparison: Comparison,
    /// The first coin that makes the amount a witness, if one does.
    pub witness: Answer<Option<BetterStart>>,
}

impl Row {
    /// What keeps a part of it from being known.
    pub fn unknown(&self) -> Option<&Unknown> {
        self.comparison.unknown().or(self.witness.as_ref().err())
    }
}

impl NumericalSemigroup {
    /// Greedy beside minimal at `k`, and whether `k` is a witness. Each part that is not known says why.
    ///
    /// ```
    /// # use apery::{Budget, NumericalSemigroup};
    /// let coins = NumericalSemigroup::generated_by([3, 7, 10])?;
    /// let row = coins.row(28_u8, &Budget::default());
    /// assert_eq!(row.comparison.paid().unwrap().excess(), Some(3_u8.into()));
    /// assert_eq!(row.witness?.map(|start| start.index), Some(1));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn row(&self, k: impl Into<Natural>, budget: &Budget) -> Row {
        let comparison = Comparison::at(self, &k.into(), budget);
        Row { coins: self.coins().clone(), witness: comparison.witness(self, budget), comparison }
    }
}
