//! The results of the paper's algorithms in machine words, with the limits that they were released with.

use crate::algorithm::number::word;
use crate::algorithm::{
    Error, Factorization, Generators, NumericalSemigroup, Semigroup, Verdict, limits,
};

/// What plain greedy pays, and what it leaves unpaid.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct PlainPayment {
    /// The coins that it took.
    pub paid: Factorization,
    /// The remainder that no coin fits. Without a generator 1 it need not be 0.
    pub stranded: u64,
}

/// The result of [`NumericalSemigroup::algorithm_1`].
pub fn algorithm_1(generators: &Generators, k: u64) -> PlainPayment {
    let plain = NumericalSemigroup::new(generators.into()).algorithm_1(k);
    let counts = plain.paid.counts(generators.count()).filter_map(word).collect();
    PlainPayment { paid: Factorization(counts), stranded: word(&plain.stranded).unwrap_or(k) }
}

/// The result of [`NumericalSemigroup::algorithm_2`].
///
/// # Errors
///
/// [`Error::Gap`] when `k` cannot be paid, and [`Error::TooManySteps`] past 10⁹ coins.
pub fn algorithm_2(semigroup: &Semigroup, k: u64) -> Result<Factorization, Error> {
    let paid = semigroup.greedy(k)?;
    if paid.cost() > limits::PRINTED_STEPS { Err(Error::TooManySteps) } else { Ok(paid) }
}

/// The result of [`NumericalSemigroup::algorithm_3`].
///
/// # Errors
///
/// [`Error::Gap`] when `k` cannot be paid.
pub fn algorithm_3(semigroup: &Semigroup, k: u64) -> Result<Factorization, Error> {
    semigroup.greedy(k)
}

/// The result of [`NumericalSemigroup::algorithm_4`].
///
/// # Errors
///
/// [`Error::TooManySteps`] when the search as printed would pass 10⁹ comparisons.
pub fn algorithm_4(semigroup: &Semigroup) -> Result<Verdict, Error> {
    let verdict = semigroup.verdict();
    let Some(critical_range) = semigroup.critical_range() else { return Ok(verdict) };
    let stop = verdict.counterexample().unwrap_or(*critical_range.end());
    let comparisons =
        (stop - critical_range.start()).saturating_mul(semigroup.generators().count() as u64 - 1);
    if comparisons > limits::PRINTED_STEPS { Err(Error::TooManySteps) } else { Ok(verdict) }
}
