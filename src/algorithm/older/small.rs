//! Generators in machine words. A thin layer over [`NumericalSemigroup`] and its table.

use std::fmt;
use std::ops::RangeInclusive;

use crate::algorithm::budget::{Answer, Budget, Unknown};
use crate::algorithm::direction::Direction;
use crate::algorithm::engine::semigroup::NumericalSemigroup;
use crate::algorithm::engine::turn::{Method, Methods};
use crate::algorithm::limits;
use crate::algorithm::number::word;
use crate::algorithm::older::verdict::Verdict;
use crate::algorithm::payment::Payment;
use crate::algorithm::tables::apery_table::AperyTable;
use crate::algorithm::tables::factorization::Factorization;
use crate::algorithm::tables::failures::Failures;
use crate::algorithm::tables::generators::{Error, Generators};

/// The numerical semigroup ⟨S⟩, together with the set S that generates it.
///
/// It keeps one table of sₜ entries, from which membership and greedy cost follow for any k in
/// constant time. Tables for minimal representations are added when they are first needed.
///
/// ```
/// use apery::algorithm::{Generators, Semigroup};
///
/// let semigroup = Semigroup::new(Generators::new([3, 7, 10])?);
/// assert!(semigroup.contains(18));
/// assert_eq!(semigroup.gaps().collect::<Vec<_>>(), [1, 2, 4, 5, 8, 11]);
/// assert_eq!((semigroup.frobenius(), semigroup.genus()), (11, 6));
/// assert_eq!(semigroup.minimal_generators().as_slice(), [3, 7]);
/// assert_eq!(semigroup.critical_range(), Some(15..=28));
/// # Ok::<(), apery::algorithm::Error>(())
/// ```
pub struct Semigroup {
    pub(crate) engine: NumericalSemigroup,
    minimal_generators: Generators,
}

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
    /// Finds the invariants and the verdict, in O(t·sₜ) time and 8·sₜ bytes.
    pub fn new(generators: Generators) -> Self {
        let methods = Methods::only(&[Method::Table, Method::FirstCoin, Method::Membership]);
        let engine = NumericalSemigroup::with_methods((&generators).into(), methods);
        Self { minimal_generators: table_of(&engine).minimal_generators(), engine }
    }

    /// The set S as it was given.
    pub fn generators(&self) -> &Generators {
        &self.table().generators
    }

    /// The generators that are not sums of others.
    pub fn minimal_generators(&self) -> &Generators {
        &self.minimal_generators
    }

    /// The smallest positive element.
    pub fn multiplicity(&self) -> u64 {
        self.table().generators.smallest()
    }

    /// The Frobenius number F: the largest gap, or −1 when there is none.
    pub fn frobenius(&self) -> i64 {
        self.table().conductor as i64 - 1
    }

    /// The number of gaps.
    pub fn genus(&self) -> u64 {
        self.table().genus
    }

    /// Whether S is greedy, and if not, its smallest counterexample.
    pub fn verdict(&self) -> Verdict {
        Verdict::by(&self.engine)
    }

    /// Whether some combination of the generators pays `k`.
    pub fn contains(&self, k: u64) -> bool {
        self.table().contains(k)
    }

    /// The numbers that cannot be paid, in ascending order.
    pub fn gaps(&self) -> impl Iterator<Item = u64> {
        (1..self.table().conductor).filter(|&k| !self.contains(k))
    }

    /// The range of Theorem 1, which holds the smallest counterexample if there is one.
    ///
    /// It runs from s₃ + s₁ + 2, or from s₃ + 2 when s₁ = 1, to F + sₜ + sₜ₋₁. This is `None`
    /// when the range is empty or there are fewer than three generators.
    pub fn critical_range(&self) -> Option<RangeInclusive<u64>> {
        let range = self.engine.critical_range(&Budget::default()).ok()??;
        Some(word(&range.first)?..=word(&range.last)?)
    }

    /// Ap(⟨S⟩, `modulus`): the smallest element of each class, indexed by residue as in GAP.
    ///
    /// Each one is found in O(log F) time as the iterator reaches it.
    ///
    /// # Errors
    ///
    /// The modulus must be a positive element, up to 10¹⁸.
    ///
    /// ```
    /// use apery::algorithm::{Generators, Semigroup};
    ///
    /// let semigroup = Semigroup::new(Generators::new([3, 7, 10])?);
    /// assert_eq!(semigroup.apery_set(3)?.collect::<Vec<_>>(), [0, 7, 14]);
    /// # Ok::<(), apery::algorithm::Error>(())
    /// ```
    pub fn apery_set(&self, modulus: u64) -> Result<impl Iterator<Item = u64>, Error> {
        if !(1..=limits::AMOUNT).contains(&modulus) {
            return Err(Error::ModulusOutOfRange(modulus));
        } else if !self.contains(modulus) {
            return Err(Error::Gap(modulus));
        }
        Ok((0..modulus).map(move |residue| self.table().least_in_class(residue, modulus)))
    }

    /// The number of coins that Algorithm 2 uses for `k`, or `None` on a gap. Takes O(1) time.
    pub fn greedy_cost(&self, k: u64) -> Option<u64> {
        self.table().greedy_cost(k)
    }

    /// The vector that Algorithm 2 returns for `k`, in O(t log k) time.
    ///
    /// # Errors
    ///
    /// [`Error::Gap`] when `k` cannot be paid.
    ///
    /// ```
    /// use apery::algorithm::{Generators, Semigroup};
    ///
    /// let semigroup = Semigroup::new(Generators::new([3, 7, 10])?);
    /// assert_eq!(semigroup.greedy(1_000_000_008)?.counts(), [6, 0, 99_999_999]);
    /// # Ok::<(), apery::algorithm::Error>(())
    /// ```
    pub fn greedy(&self, k: u64) -> Result<Factorization, Error> {
        self.table().greedy(k).ok_or(Error::Gap(k))
    }

    /// A representation of `k` with the fewest coins.
    ///
    /// Of those, it is the lexicographically largest from sₜ down, so it is the greedy one whenever
    /// that is optimal. The first call past the smallest counterexample may build tables; after
    /// that a call takes O(t log k) lookups.
    ///
    /// # Errors
    ///
    /// [`Error::Gap`] when `k` cannot be paid, and [`Error::MemoryLimit`] when the tables would not
    /// fit in 1 GiB. They always fit when sₜ ≤ 10⁴.
    ///
    /// ```
    /// use apery::algorithm::{Generators, Semigroup};
    ///
    /// let semigroup = Semigroup::new(Generators::new([3, 7, 10])?);
    /// assert_eq!(semigroup.minimal(1_000_000_008)?.counts(), [0, 4, 99_999_998]);
    /// # Ok::<(), apery::algorithm::Error>(())
    /// ```
    pub fn minimal(&self, k: u64) -> Result<Factorization, Error> {
        let minimal = by_tables(|budget| self.engine.minimal(k, budget))?;
        minimal.map(|payment| self.vector(&payment)).ok_or(Error::Gap(k))
    }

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

    /// The description of all counterexamples. The first call takes O(t) time a Pareto point.
    ///
    /// # Errors
    ///
    /// [`Error::SearchLimit`] past 5·10⁸ Pareto points, which no set with sₜ ≤ 10⁴ has.
    pub fn failures(&self) -> Result<&Failures, Error> {
        by_tables(|budget| self.engine.failures(budget))
    }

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
        self.counterexample_beside(k, Direction::Forward)
    }

    /// The largest counterexample below `k`.
    ///
    /// # Errors
    ///
    /// As for [`failures`](Self::failures), unless the answer is very near `k`.
    pub fn previous_counterexample(&self, k: u64) -> Result<Option<u64>, Error> {
        self.counterexample_beside(k, Direction::Backward)
    }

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
        let after = move |previous: Option<&Payment>| {
            by_tables(|budget| self.engine.factorization_after(&k.into(), previous, budget)).ok()?
        };
        std::iter::successors(after(None), move |previous| after(Some(previous)))
            .map(|payment| self.vector(&payment))
    }

    pub(crate) fn table(&self) -> &AperyTable {
        table_of(&self.engine)
    }

    fn counterexample_beside(&self, k: u64, direction: Direction) -> Result<Option<u64>, Error> {
        let found =
            by_tables(|budget| self.engine.counterexample_beside(&k.into(), direction, budget))?;
        Ok(found.as_ref().and_then(word))
    }

    /// No count of a payment is above the amount, which is a machine word.
    fn vector(&self, payment: &Payment) -> Factorization {
        Factorization(payment.counts(self.generators().count()).filter_map(word).collect())
    }
}

fn table_of(engine: &NumericalSemigroup) -> &AperyTable {
    let tables = engine.tables.as_ref().expect("`Generators` are within the limits of a table");
    let build = || tables.apery(&Budget::default()).expect("a table ends unless it is cancelled");
    tables.apery.at_hand().unwrap_or_else(build)
}

fn by_tables<T>(question: impl FnOnce(&Budget) -> Answer<T>) -> Result<T, Error> {
    question(&Budget::of(u64::MAX)).map_err(|unknown| match unknown {
        Unknown::PastLimit(error) => error,
        other => unreachable!("only their own limits stop the tables, and not this: {other}"),
    })
}

impl fmt::Debug for Semigroup {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.debug_tuple("Semigroup").field(&self.table().generators.as_slice()).finish()
    }
}
