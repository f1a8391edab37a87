//! The checker, which proves a claim for all large m and trusts nothing about how it was guessed.
//!
//! Each equality is an identity of polynomials. Each inequality says that some polynomial has no
//! negative coefficient in m − start.

use super::claim::{Claim, Combination, Formulas, PolynomialRule, Progression};
use super::pattern::Finding;
use super::polynomial::{Polynomial, dot};
use crate::algorithm::budget::{Answer, Budget};
use crate::algorithm::lattice::staircase;
use crate::algorithm::number::{Natural, Rational, word};

/// The largest start that is looked for, and the largest prime that a gcd is tested for.
const LARGEST: u64 = 1 << 20;

/// The numbers of cells along each side of a box of the staircase.
pub type Sides = Vec<Polynomial>;

/// A class of n, with what has been proved of it from m = `start` on.
#[derive(Clone, Debug)]
pub struct Class {
    pub progression: Progression,
    pub start: u64,
    /// In ascending order, as polynomials in m.
    pub generators: Vec<Polynomial>,
    pub reason: Reason,
}

#[derive(Clone, Debug)]
pub enum Reason {
    Fraction(usize),
    NotPositive,
    CommonDivisor(Polynomial),
    Rules {
        rules: Vec<PolynomialRule>,
        boxes: Vec<Sides>,
        /// A rule that lengthens, and gets a greedy payment.
        witness: Option<usize>,
    },
}

impl Class {
    pub fn finding(&self) -> Finding {
        match self.reason {
            Reason::Rules { witness: None, .. } => Finding::Greedy,
            Reason::Rules { .. } => Finding::NotGreedy,
            _ => Finding::Invalid,
        }
    }
}

pub struct Checker<'a> {
    formulas: &'a Formulas,
    /// The only primes that can divide a whole member, if that has been proved.
    suspects: Option<Vec<u64>>,
    budget: &'a Budget<'a>,
}

/// The least m from which `polynomial` is plainly not negative.
fn start_of(polynomial: &Polynomial) -> Option<u64> {
    let holds = |start| polynomial.is_plainly_nonnegative_from(start);
    let mut high = (0..=LARGEST.ilog2())
        .map(|bits| (1 << bits) - 1)
        .take_while(|_| *polynomial >= Polynomial::ZERO)
        .find(|&start| holds(start))?;
    let mut low = high / 2;
    while low < high {
        let middle = low.midpoint(high);
        if holds(middle) { high = middle } else { low = middle + 1 }
    }
    Some(high)
}

/// The least m from which all of `conditions` are not negative.
fn start_of_all(mut conditions: impl Iterator<Item = Polynomial>) -> Option<u64> {
    conditions.try_fold(0, |start, condition| {
        if condition.is_plainly_nonnegative_from(start) {
            Some(start)
        } else {
            start_of(&condition)
        }
    })
}

fn prime_factors(mut value: Natural) -> Option<Vec<u64>> {
    let mut primes = Vec::new();
    for candidate in 2..LARGEST {
        if value.is_one() {
            return Some(primes);
        }
        while &value % candidate == 0 {
            value /= candidate;
            primes.extend((primes.last() != Some(&candidate)).then_some(candidate));
        }
    }
    None
}

impl<'a> Checker<'a> {
    pub fn new(formulas: &'a Formulas, common: &Combination, budget: &'a Budget<'a>) -> Self {
        let holds = common.factors.iter().all(|factor| factor.denominator().is_one())
            && dot(&common.factors, &formulas.generators) == common.sum;
        let bound = common.sum.as_constant().filter(|sum| holds && sum.is_int() && !sum.is_zero());
        Self {
            formulas,
            suspects: bound.and_then(|bound| prime_factors(bound.trunc().into_parts().1)),
            budget,
        }
    }

    /// There is none if `claim` is wrong, or cannot be proved in this way.
    pub fn check(&self, progression: Progression, claim: Claim) -> Answer<Option<Class>> {
        let generators = self.formulas.along(progression);
        let proved = match claim {
            Claim::Fraction(index) => {
                let is_fraction = |generator: &Polynomial| {
                    !generator.at(0).is_int()
                        && (generator - &Polynomial::constant(generator.at(0))).is_whole()
                };
                generators
                    .get(index)
                    .is_some_and(is_fraction)
                    .then_some((0, Reason::Fraction(index)))
            }
            Claim::NotPositive => start_of(&(&Polynomial::ZERO - &generators[0]))
                .map(|start| (start, Reason::NotPositive)),
            Claim::CommonDivisor(divisor) => {
                let is_multiple = |generator: &Polynomial| matches!(generator.divided_by(&divisor), [quotient, rest] if rest.is_zero() && quotient.is_whole());
                let start = start_of(&divisor.less_one().less_one())
                    .filter(|_| divisor.is_whole() && generators.iter().all(is_multiple));
                start.map(|start| (start, Reason::CommonDivisor(divisor)))
            }
            Claim::Rules(rules) => self.check_rules(&generators, rules)?,
        };
        Ok(proved.map(|(start, reason)| Class { progression, start, generators, reason }))
    }

    /// Modulo a prime, a polynomial repeats after that prime times its denominator.
    fn are_coprime(&self, generators: &[Polynomial]) -> Answer<bool> {
        let Some(suspects) = &self.suspects else { return Ok(false) };
        let denominators =
            generators.iter().map(|generator| Rational::ONE / generator.denominator());
        let denominator =
            word(&Polynomial::new(denominators.collect()).denominator()).unwrap_or(u64::MAX);
        for &prime in suspects {
            for m in 0..prime.saturating_mul(denominator) {
                self.budget.spend(100)?;
                if generators
                    .iter()
                    .all(|generator| generator.at(m).trunc().into_parts().1 % prime == 0)
                {
                    return Ok(false);
                }
            }
        }
        Ok(true)
    }

    fn check_rules(
        &self,
        generators: &[Polynomial],
        rules: Vec<PolynomialRule>,
    ) -> Answer<Option<(u64, Reason)>> {
        let last = generators.len() - 1;
        let zero = &Polynomial::ZERO;
        let is_sound = |PolynomialRule { give, get }: &PolynomialRule| {
            [give.len(), get.len()] == [generators.len(); 2]
                && give[last].is_zero()
                && give.iter().chain(get).all(|count| count.is_whole() && count >= zero)
                && dot(give, generators) == dot(get, generators)
        };
        if !generators.iter().all(Polynomial::is_whole) || !rules.iter().all(is_sound) {
            return Ok(None);
        }

        let corners: Vec<Vec<&Polynomial>> =
            rules.iter().map(|rule| rule.give[..last].iter().collect()).collect();
        let mut boxes = Vec::<Sides>::new();
        let budget = self.budget;
        let is_finite = budget.limited(u64::MAX, || {
            staircase::boxes(&corners, last, zero, budget, |sides| {
                boxes.push(sides.into_iter().map(|side| side.end - side.start).collect());
                self.budget.spend(1000 * last as u64)
            })
        })?;
        let cells =
            |sides: &Sides| sides.iter().fold(Polynomial::constant(1), |cells, side| &cells * side);
        if !is_finite
            || boxes.iter().map(cells).sum::<Polynomial>() != generators[last]
            || !self.are_coprime(generators)?
        {
            return Ok(None);
        }

        // The generators rise, and the counts along each axis keep the order that the boxes rest on.
        let mut conditions: Vec<Polynomial> = [zero]
            .into_iter()
            .chain(generators)
            .zip(generators)
            .map(|(below, above)| (above - below).less_one())
            .collect();
        for axis in 0..last {
            conditions.extend(
                staircase::marks(&corners, axis, zero).windows(2).map(|pair| pair[1] - pair[0]),
            );
        }
        for PolynomialRule { give, get } in &rules {
            let gain =
                give.iter().zip(get).map(|(given, got)| got - given).rfind(|gain| !gain.is_zero());
            conditions.extend(get.iter().cloned().chain([gain.unwrap_or_default().less_one()]));
        }
        if self.formulas.is_reduced {
            conditions.push((&(&generators[0] + &generators[0]) - &generators[last]).less_one());
        }

        self.budget.spend(200 * (rules.len().pow(2) * last) as u64)?;
        let witnesses = (0..rules.len())
            .filter_map(|place| Some((start_as_witness(&rules[place], &rules)?, Some(place))));
        let savings = rules.iter().map(|rule| rule.costs()).map(|[given, got]| &given - &got);
        let verdict = witnesses.min().or_else(|| Some((start_of_all(savings)?, None)));
        let proved = start_of_all(conditions.into_iter()).zip(verdict);
        Ok(proved.map(|(start, (verdicts_start, witness))| {
            (start.max(verdicts_start), Reason::Rules { rules, boxes, witness })
        }))
    }
}

/// From where `rule` takes more coins, and gets fewer of some coin than each of `all` gives.
fn start_as_witness(rule: &PolynomialRule, all: &[PolynomialRule]) -> Option<u64> {
    let [given, got] = rule.costs();
    let lacks = |other: &PolynomialRule| {
        other
            .give
            .iter()
            .zip(&rule.get)
            .filter_map(|(needed, held)| start_of(&(needed - held).less_one()))
            .min()
    };
    all.iter().try_fold(start_of(&(&got - &given).less_one())?, |start, other| {
        Some(start.max(lacks(other)?))
    })
}
