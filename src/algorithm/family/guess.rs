//! Guesses at what holds in a class of n, from a few large members. They prove nothing.

use super::claim::{Claim, Combination, Formulas, PolynomialRule, Progression};
use super::polynomial::Polynomial;
use crate::algorithm::budget::{Answer, Budget, Unknown};
use crate::algorithm::coins::{Coins, CoinsError};
use crate::algorithm::engine::semigroup::NumericalSemigroup;
use crate::algorithm::lattice::rule::Rule;
use crate::algorithm::number::{Natural, Rational, gcd};
use crate::algorithm::payment::Payment;

/// The m of the first sample, far past any that could be checked directly.
const FAR: u64 = 1 << 32;
/// One sample may take this share of the budget.
const SAMPLE_SHARE: u64 = 25;
const UNBOUNDED: Unknown =
    Unknown::OutOfReach("the rules of its large members are too many, or too hard to find");

/// There is none if the samples fit no polynomials.
pub fn claim(
    formulas: &Formulas,
    common: &Combination,
    class: Progression,
    budget: &Budget,
) -> Answer<Option<Claim>> {
    let generators = formulas.along(class);
    let degree = generators.iter().map(Polynomial::degree).max().unwrap_or(0) as u64;
    budget.spend(300 * generators.len() as u64 * (degree + 1).pow(2))?;
    if let Some(index) = generators.iter().position(|generator| !generator.is_whole()) {
        return Ok(Some(Claim::Fraction(index)));
    } else if generators[0] <= Polynomial::ZERO {
        return Ok(Some(Claim::NotPositive));
    }
    let divisor = divisor(&generators, &common.sum.of(&class.n()));
    if divisor != Polynomial::constant(1) {
        return Ok(Some(Claim::CommonDivisor(divisor)));
    }
    let mut samples = Vec::new();
    // No count is above t·sₜ, so none has a higher degree than the generators.
    for m in FAR..=FAR + degree {
        let values = generators.iter().map(|generator| generator.at(m).trunc().into_parts().1);
        let coins = match Coins::new(values.collect()) {
            Err(CoinsError::CommonDivisor { .. }) => return Ok(None),
            coins => coins.or(Err(UNBOUNDED))?,
        };
        let rules = budget.limited(budget.steps() / SAMPLE_SHARE, || {
            NumericalSemigroup::new(coins).rules(budget)
        });
        let rules = rules
            .map_err(|unknown| if unknown == Unknown::Pending { unknown } else { UNBOUNDED })?;
        budget.spend(5000 + 500 * (rules.len() * generators.len()) as u64 * (degree + 1))?;
        samples.push(rules);
        if samples[0].len() != samples[samples.len() - 1].len() {
            return Ok(None);
        }
    }
    let counts = |place: usize, side: fn(&Rule) -> &Payment| {
        let count = |index| {
            Polynomial::through(
                FAR,
                samples
                    .iter()
                    .map(|rules| side(&rules[place]).count_of(index).clone().into())
                    .collect(),
            )
        };
        (0..generators.len()).map(count).collect()
    };
    let rule = |place| PolynomialRule {
        give: counts(place, |rule| &rule.give),
        get: counts(place, |rule| &rule.get),
    };
    Ok(Some(Claim::Rules((0..samples[0].len()).map(rule).collect())))
}

/// The largest multiple of `factor` that leaves every generator a whole quotient.
fn divisor(generators: &[Polynomial], factor: &Polynomial) -> Polynomial {
    let quotients = generators.iter().map(|generator| generator.divided_by(factor)[0].clone());
    let values = Polynomial::new(
        quotients
            .flat_map(|quotient| (0..=quotient.degree() as u64).map(move |m| quotient.at(m)))
            .collect(),
    );
    let denominator = values.denominator();
    let whole: Vec<Natural> = values
        .coefficients()
        .iter()
        .map(|value| (value * &denominator).trunc().into_parts().1)
        .collect();
    factor.scaled(&Rational::from_parts(gcd(&whole).into(), denominator))
}
