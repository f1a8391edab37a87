//! What is claimed of a family, before it has been checked.

use super::polynomial::Polynomial;

/// The generators of a family, as polynomials in n.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Formulas {
    pub generators: Vec<Polynomial>,
    /// Whether a member is only the minimal ones among them.
    pub is_reduced: bool,
}

/// The values n = period·m + residue.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Progression {
    pub period: u64,
    pub residue: u64,
}

/// An exchange whose counts are polynomials in m.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct PolynomialRule {
    pub give: Vec<Polynomial>,
    pub get: Vec<Polynomial>,
}

/// What holds in one class, for all large m.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Claim {
    /// This generator is not a whole number.
    Fraction(usize),
    /// The smallest generator is not positive.
    NotPositive,
    CommonDivisor(Polynomial),
    /// The gcd is 1, and these are enough to make any payment greedy.
    Rules(Vec<PolynomialRule>),
}

/// Σ factorᵢ(n)·generatorᵢ(n) = `sum`, where the factors have whole coefficients.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Combination {
    pub factors: Vec<Polynomial>,
    pub sum: Polynomial,
}

impl Formulas {
    /// The distinct generators as polynomials in m, in the order that they have for large m.
    pub fn along(&self, class: Progression) -> Vec<Polynomial> {
        let n = class.n();
        let mut generators: Vec<Polynomial> =
            self.generators.iter().map(|generator| generator.of(&n)).collect();
        generators.sort_unstable();
        generators.dedup();
        generators
    }
}

impl Progression {
    pub fn n(self) -> Polynomial {
        Polynomial::line(self.period, self.residue)
    }

    pub fn at(self, m: u64) -> u64 {
        self.period * m + self.residue
    }
}

impl PolynomialRule {
    /// The number of coins that are given, and that are got.
    pub fn costs(&self) -> [Polynomial; 2] {
        [&self.give, &self.get].map(|counts| counts.iter().cloned().sum())
    }

    /// For all large m.
    pub fn lengthens(&self) -> bool {
        let [given, got] = self.costs();
        got > given
    }
}
