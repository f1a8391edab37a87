//! Theorems against direct verdicts, and the checker against wrong claims.

use proptest::prelude::*;

use super::checker::Checker;
use super::claim::{Claim, Combination, Progression};
use super::{Finding, Formulas, Members, Pattern, Polynomial, Study, coprime, guess};
use crate::algorithm::number::Rational;
use crate::algorithm::tests::seeded;
use crate::algorithm::{Answer, Budget, Coins, Natural, NumericalSemigroup};

impl Members for Formulas {
    fn member(&self, n: u64) -> Answer<Option<Coins>> {
        let whole =
            |value: Rational| Natural::try_from(value.trunc()).ok().filter(|_| value.is_int());
        let values: Option<Vec<Natural>> =
            self.generators.iter().map(|generator| whole(generator.at(n))).collect();
        Ok(values.and_then(|values| Coins::new(values).ok()))
    }

    fn formulas(&self) -> Option<Formulas> {
        Some(self.clone())
    }
}

fn family(coefficients: &[&[i32]], denominator: u8) -> Formulas {
    let polynomial = |terms: &&[i32]| {
        Polynomial::new(
            terms
                .iter()
                .map(|&term| Rational::from_parts(term.into(), denominator.into()))
                .collect(),
        )
    };
    Formulas { generators: coefficients.iter().map(polynomial).collect(), is_reduced: false }
}

fn squares() -> Formulas {
    family(&[&[0, 0, 1], &[1, 2, 1], &[4, 4, 1]], 1)
}

fn directly(formulas: &Formulas, n: u64) -> Option<bool> {
    formulas.member(n).unwrap().map(|coins| {
        NumericalSemigroup::new(coins).first_failure(&Budget::default()).unwrap().is_none()
    })
}

/// Whether the checker accepts the guess for a class, after `tamper` has been at it.
fn accepts(
    formulas: &Formulas,
    class: Progression,
    tamper: impl Fn(&mut Claim, &mut Combination),
) -> bool {
    let budget = &Budget::default();
    let mut common = coprime::combination(&formulas.generators, budget).unwrap();
    let mut claim = guess::claim(formulas, &common, class, budget).unwrap().unwrap();
    tamper(&mut claim, &mut common);
    Checker::new(formulas, &common, budget).check(class, claim).unwrap().is_some()
}

#[test]
fn a_guess_that_fits_its_samples_can_still_be_refused() {
    let formulas = family(&[&[0, 1], &[1, 2], &[5, 3]], 1);
    assert!(!accepts(&formulas, Progression { period: 1, residue: 0 }, |_, _| {}));
    assert!(accepts(&formulas, Progression { period: 5, residue: 0 }, |_, _| {}));
}

#[test]
fn a_tampered_proof_is_refused() {
    let class = Progression { period: 4, residue: 2 };
    let one = Polynomial::constant(1);
    let with_rules = |tamper: &dyn Fn(&mut Vec<super::PolynomialRule>)| {
        accepts(&squares(), class, |claim, _| {
            if let Claim::Rules(rules) = claim {
                tamper(rules)
            }
        })
    };
    assert!(with_rules(&|_| {}));
    for at in 0..3 {
        assert!(!with_rules(&|rules| drop(rules.remove(at))));
        assert!(!with_rules(&|rules| rules[at].get[0] = &rules[at].get[0] + &one));
        assert!(!with_rules(&|rules| rules[at].get = rules[at].give.clone()));
        assert!(!with_rules(&|rules| {
            let rule = &mut rules[at];
            rule.give[0] = &rule.give[0] + &one;
            rule.get[0] = &rule.get[0] + &one;
        }));
    }
    assert!(!accepts(&squares(), class, |_, common| common.factors[0] = &common.factors[0] + &one));
    for wrong in [
        Claim::Fraction(0),
        Claim::NotPositive,
        Claim::CommonDivisor(one.clone()),
        Claim::CommonDivisor(Polynomial::constant(2)),
    ] {
        assert!(!accepts(&squares(), class, |claim, _| *claim = wrong.clone()));
    }
}

#[test]
fn an_observed_pattern_needs_four_repeats_and_keeps_its_exceptions() {
    let findings = |last: u64| {
        (1..=last)
            .map(|n| if n % 3 == 1 || n == 2 { Finding::Greedy } else { Finding::NotGreedy })
            .collect::<Vec<_>>()
    };
    let pattern = Pattern::seen_in(&findings(20)).unwrap();
    assert_eq!(pattern.classes, [Finding::NotGreedy, Finding::Greedy, Finding::NotGreedy]);
    assert_eq!(pattern.exceptions, [(2, Finding::Greedy)].into());
    assert_eq!(Pattern::seen_in(&findings(17)), None);
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn a_theorem_agrees_with_every_member_tried(terms in prop::collection::vec((-6..12_i32, 0..4_i32, 0..5_i32), 3..=4), denominator in 1..=2_u8) {
        let terms: Vec<[i32; 3]> = terms.iter().map(|&(constant, slope, square)| [constant, slope, i32::from(square == 0 && terms.len() == 3)]).collect();
        let formulas = family(&terms.iter().map(|terms| &terms[..]).collect::<Vec<_>>(), denominator);
        if let Study::Proved(theorem) = Study::of(&formulas, 0, &Budget::of(30_000_000)).unwrap() {
            for n in (1..150).chain(1_000_003..1_000_020) {
                prop_assert_eq!(theorem.pattern.at(n).is_greedy(), directly(&formulas, n), "n = {}", n);
            }
        }
    }
}
