//! All factorizations of k, one at a time.

use super::monitor::{REPORT_EVERY, Unwatched};
use super::prefix_tables::PrefixTables;
use super::{Factorization, Monitor, Semigroup, limits};

impl Semigroup {
    /// Every factorization of `k`, in descending lexicographic order from sₜ down.
    ///
    /// The first is the greedy one, and a gap has none. They are found as they are asked for, so
    /// it does not matter how many there are.
    ///
    /// ```
    /// use apery::algorithm::{Generators, Semigroup};
    ///
    /// let semigroup = Semigroup::new(Generators::new([3, 7, 10])?);
    /// let all: Vec<String> = semigroup.factorizations(28).map(|a| a.to_string()).collect();
    /// assert_eq!(all, ["(6, 0, 1)", "(0, 4, 0)", "(7, 1, 0)"]);
    /// # Ok::<(), apery::algorithm::Error>(())
    /// ```
    pub fn factorizations(&self, k: u64) -> impl Iterator<Item = Factorization> {
        let mut previous = None;
        let next = move || {
            let Ok(next) = self.factorization_after(k, previous.as_ref(), &Unwatched);
            previous.clone_from(&next);
            next
        };
        std::iter::from_fn(next).fuse()
    }

    /// The factorization of `k` that follows `previous`, or the first one.
    pub(crate) fn factorization_after<M: Monitor + ?Sized>(
        &self,
        k: u64,
        previous: Option<&Factorization>,
        monitor: &M,
    ) -> Result<Option<Factorization>, M::Stop> {
        let Some(previous) = previous else { return Ok(self.greedy_if_element(k)) };
        let tables = match self.lazy.prefixes.get() {
            Some(tables) => tables,
            None => {
                let built =
                    PrefixTables::build(self.generators(), limits::PREFIX_ENTRIES, monitor)?;
                self.lazy.prefixes.get_or_init(|| built)
            }
        };
        self.search_after(previous, tables, monitor)
    }

    /// A depth-first search that resumes at `previous`.
    pub(super) fn search_after<M: Monitor + ?Sized>(
        &self,
        previous: &Factorization,
        tables: &PrefixTables,
        monitor: &M,
    ) -> Result<Option<Factorization>, M::Stop> {
        let s = self.generators().as_slice();
        let mut counts = previous.0.clone();
        // What the generators before `index` have to pay.
        let mut rest = counts[0] * s[0];
        let (mut index, mut is_backtracking, mut tried) = (1, true, 0);
        while (1..s.len()).contains(&index) {
            let most = if is_backtracking {
                rest += counts[index] * s[index];
                counts[index].checked_sub(1)
            } else {
                Some(rest / s[index])
            };
            let mut found = None;
            for count in most.into_iter().flat_map(|m| tables.candidate_counts(index, rest, m)) {
                tried += 1;
                if tried % REPORT_EVERY == 0 {
                    monitor.report(0, 0)?;
                }
                let left = rest - count * s[index];
                if tables.may_pay(index, left) && self.contains(left) {
                    found = Some(count);
                    break;
                }
            }
            is_backtracking = found.is_none();
            counts[index] = found.unwrap_or(0);
            rest -= counts[index] * s[index];
            index = if is_backtracking { index + 1 } else { index - 1 };
        }
        counts[0] = rest / s[0];
        Ok((index == 0).then_some(Factorization(counts)))
    }
}
