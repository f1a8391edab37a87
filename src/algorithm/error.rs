//! What can go wrong.

use super::Generators;

/// Why a set was refused, or a question about it has no answer.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// No generator was given.
    #[error("the set is empty: give at least one generator")]
    Empty,
    /// Zero was given as a generator.
    #[error("zero cannot be a generator: generators are positive")]
    ZeroGenerator,
    /// The generators share a divisor, so they leave infinitely many gaps.
    #[error("the gcd is {divisor}, and it must be 1; divided by {divisor}, the set is {divided}")]
    CommonDivisor {
        /// The greatest common divisor.
        divisor: u64,
        /// The set divided by it.
        divided: Generators,
    },
    /// This generator is larger than 10⁷.
    #[error("{0} is past the limit of 10^7 for a generator")]
    GeneratorTooLarge(u64),
    /// There are more than 2,000 generators.
    #[error("the set is past the limit of 2000 generators")]
    TooManyGenerators,
    /// The number of generators times the largest one is more than 10⁹.
    #[error("{count} generators times the largest, {largest}, is past the limit of 10^9")]
    SetTooLarge {
        /// The number of generators.
        count: usize,
        /// The largest generator.
        largest: u64,
    },
    /// This number is not in the semigroup.
    #[error("{0} is a gap: no combination of the generators pays it")]
    Gap(u64),
    /// This modulus for an Apéry set is zero or larger than 10¹⁸.
    #[error("the modulus must be positive and within the limit of 10^18, and {0} is not")]
    ModulusOutOfRange(u64),
    /// The three-generator test was given this other number of generators.
    #[error("the test is for three generators, and the set has {0}")]
    NotThreeGenerators(usize),
    /// One of the paper's algorithms would take more than 10⁹ steps as printed.
    #[error("as printed, the algorithm would pass the limit of 10^9 steps")]
    TooManySteps,
    /// A minimal representation would take more than the memory budget of 1 GiB.
    #[error("not computed: it would pass the memory limit of 1 GiB")]
    MemoryLimit,
    /// Finding where each class starts to fail would take too long.
    #[error("not computed: it would pass the limit of 5*10^8 Pareto points")]
    SearchLimit,
}
