//! Euclid's algorithm on a family's polynomials, which bounds the gcd of every member.

use dashu_int::ops::ExtendedGcd;

use super::claim::Combination;
use super::polynomial::Polynomial;
use crate::algorithm::budget::{Answer, Budget};
use crate::algorithm::number::{BitTest, Natural, Rational};

fn plus_multiple(one: &Combination, factor: &Polynomial, other: &Combination) -> Combination {
    let entry = |own: &Polynomial, others: &Polynomial| own + &(factor * others);
    Combination {
        factors: one
            .factors
            .iter()
            .zip(&other.factors)
            .map(|(own, others)| entry(own, others))
            .collect(),
        sum: entry(&one.sum, &other.sum),
    }
}

fn scaled(combination: &Combination, factor: &Rational) -> Combination {
    Combination {
        factors: combination.factors.iter().map(|own| own.scaled(factor)).collect(),
        sum: combination.sum.scaled(factor),
    }
}

/// The least multiple whose coefficients are all whole, and whose sum leads with a positive one.
fn cleared(combination: Combination) -> Combination {
    let mut whole = scaled(
        &combination,
        &combination.sum.coefficients().last().map_or(Rational::ONE, |top| Rational::ONE / top),
    );
    for index in 0..=whole.factors.len() {
        whole =
            scaled(&whole, &whole.factors.get(index).unwrap_or(&whole.sum).denominator().into());
    }
    whole
}

fn euclid(mut one: Combination, mut other: Combination, budget: &Budget) -> Answer<Combination> {
    while !other.sum.is_zero() {
        let words: usize = other
            .factors
            .iter()
            .chain([&other.sum])
            .flat_map(Polynomial::coefficients)
            .map(|term| (1 + term.numerator().bit_len() / 64).pow(2))
            .sum();
        budget.spend(
            200 * words as u64 * (1 + one.sum.degree().abs_diff(other.sum.degree()) as u64),
        )?;
        let [quotient, _] = one.sum.divided_by(&other.sum);
        let remainder = cleared(plus_multiple(&one, &(&Polynomial::ZERO - &quotient), &other));
        one = std::mem::replace(&mut other, remainder);
    }
    Ok(cleared(one))
}

/// Its sum is the polynomials' gcd. Where that is a constant, it is made small.
pub fn combination(generators: &[Polynomial], budget: &Budget) -> Answer<Combination> {
    let alone = |index: usize| Combination {
        factors: (0..generators.len())
            .map(|other| Polynomial::constant(u8::from(other == index)))
            .collect(),
        sum: generators[index].clone(),
    };
    let constant = |combination: &Combination| {
        Natural::try_from(combination.sum.as_constant()?.numerator().clone())
            .ok()
            .filter(|sum| !sum.is_zero())
    };
    let mut best = (1..generators.len())
        .try_fold(cleared(alone(0)), |so_far, index| euclid(so_far, alone(index), budget))?;
    for (one, other) in
        (0..generators.len()).flat_map(|one| (0..one).map(move |other| (one, other)))
    {
        let Some(sum) = constant(&best).filter(|sum| !sum.is_one()) else { break };
        let pair = euclid(alone(other), alone(one), budget)?;
        if let Some(others) = constant(&pair).filter(|others| !(others % &sum).is_zero()) {
            let (_, own_factor, factor) = sum.gcd_ext(others);
            best = plus_multiple(
                &scaled(&best, &own_factor.into()),
                &Polynomial::constant(factor),
                &pair,
            );
        }
    }
    Ok(best)
}
