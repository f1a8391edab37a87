//! The next or previous counterexample from any k.

use super::{Direction, Error, Semigroup, Table, Unknown};

/// The lookups spent on the neighbours of k, which take up to t each.
const NEARBY_WORK: u64 = 8192;

impl Semigroup {
    /// The smallest counterexample above `k`, or `None` if no `u64` is one.
    ///
    /// # Errors
    ///
    /// As for [`failures`](Self::failures), unless the answer is very near `k`.
    ///
    /// ```
    /// use apery::algorithm::{Generators, Semigroup};
    ///
    /// let semigroup = Semigroup::new(Generators::new([3, 7, 10])?);
    /// assert_eq!(semigroup.next_counterexample(28)?, Some(35));
    /// assert_eq!(semigroup.previous_counterexample(28)?, None);
    /// # Ok::<(), apery::algorithm::Error>(())
    /// ```
    pub fn next_counterexample(&self, k: u64) -> Result<Option<u64>, Error> {
        self.settle(|| self.known_counterexample(k, Direction::Up))
    }

    /// The largest counterexample below `k`.
    ///
    /// # Errors
    ///
    /// As for [`failures`](Self::failures), unless the answer is very near `k`.
    pub fn previous_counterexample(&self, k: u64) -> Result<Option<u64>, Error> {
        self.settle(|| self.known_counterexample(k, Direction::Down))
    }

    pub(crate) fn known_counterexample(
        &self,
        k: u64,
        direction: Direction,
    ) -> Result<Option<u64>, Unknown> {
        let Some(first) = self.verdict().counterexample() else { return Ok(None) };
        match (direction, self.known_failures()) {
            (Direction::Up, _) if k < first => Ok(Some(first)),
            (Direction::Down, _) if k <= first => Ok(None),
            (_, Ok(failures)) => Ok(failures.beside(k, direction)),
            (_, Err(undescribed)) => match self.nearby_counterexample(k, direction) {
                Ok(Some(near)) => Ok(Some(near)),
                // The description takes far less memory than the staircase, so it is tried first.
                Err(Unknown::Needs(Table::Staircase { .. })) if undescribed.needed().is_some() => {
                    Err(undescribed)
                }
                Err(needs @ Unknown::Needs(_)) => Err(needs),
                Ok(None) | Err(Unknown::PastLimit(_)) => Err(undescribed),
            },
        }
    }

    /// Tries the neighbours of `k` in turn, since describing all counterexamples can take long.
    fn nearby_counterexample(&self, k: u64, direction: Direction) -> Result<Option<u64>, Unknown> {
        for distance in 1..=NEARBY_WORK / self.generators().count() as u64 {
            let near = direction.moved(k, distance);
            if near != k && self.known_excess(near)? > 0 {
                return Ok(Some(near));
            }
        }
        Ok(None)
    }
}
