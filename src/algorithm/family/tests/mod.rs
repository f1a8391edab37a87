//! Theorems against direct verdicts, the rings against their values, and the checker against wrong claims.

mod checker;

use proptest::prelude::*;

use super::checker::Checker;
use super::claim::{Claim, Combination};
use super::fibonacci::Sequence;
use super::guess::Samples;
use super::{
    Finding, Formulas, Members, Pattern, Polynomial, PolynomialRule, Progression, Ring, Shape,
    Shifts, Study, coprime,
};
use crate::algorithm::tests::{count_passing, seeded};
use crate::algorithm::{Answer, Budget, Coins, Natural, NumericalSemigroup, Rational};

const FIBONACCI: Ring = Ring::Fibonacci { class: Progression::ALL };

impl Members for Formulas {
    fn member(&self, n: u64) -> Answer<Option<Coins>> {
        let whole = |value: Rational| {
            if value.is_int() { Natural::try_from(value.trunc()).ok() } else { None }
        };
        let values: Option<Vec<Natural>> =
            self.generators.iter().map(|generator| whole(generator.at(n))).collect();
        Ok(values.and_then(|values| Coins::new(values).ok()))
    }

    fn formulas(&self) -> Option<Formulas> {
        Some(self.clone())
    }
}

fn powers(base: u64) -> Ring {
    Ring::Powers { base, class: Progression::ALL }
}

fn polynomial(ring: Ring, terms: &[i32], denominator: u8) -> Polynomial {
    let fraction = |&term: &i32| Rational::from_parts(term.into(), denominator.into());
    Polynomial::new(ring, terms.iter().map(fraction).collect())
}

fn family(ring: Ring, coefficients: &[impl AsRef<[i32]>], denominator: u8) -> Formulas {
    let generators = coefficients.iter().map(|terms| polynomial(ring, terms.as_ref(), denominator));
    Formulas { generators: generators.collect(), is_reduced: false, growth: None }
}

/// A family in each ring, with a class that has three rules.
fn samples() -> [(Formulas, Progression); 3] {
    let class = |period, residue| Progression { period, residue };
    [
        (family(Ring::Plain, &[[0, 0, 1], [1, 2, 1], [4, 4, 1]], 1), class(4, 2)),
        (family(powers(10), &[[1, 1], [3, 1], [7, 1]], 1), class(1, 0)),
        (family(FIBONACCI, &[[0, 1, 0], [0, 1, 2], [0, 2, 3]], 1), class(6, 1)),
    ]
}

/// Its shape, if greedy offsets are not looked for.
fn as_shifts(formulas: &Formulas) -> Shape {
    Shifts::of(formulas, &Budget::default()).unwrap().map_or(Shape::Other, Shape::Shifts)
}

/// Whether the checker accepts the guess for a class, after `tamper` has been at it.
fn accepts(
    formulas: &Formulas,
    class: Progression,
    tamper: impl Fn(&mut Claim, &mut [Combination]),
) -> bool {
    let budget = &Budget::default();
    let mut common = coprime::combinations(formulas, budget).unwrap();
    let mut claim = Samples::of(formulas, class, budget).unwrap().rules(budget).unwrap().unwrap();
    tamper(&mut claim, &mut common);
    Checker::new(formulas, &common, &as_shifts(formulas), budget)
        .check(class, claim)
        .unwrap()
        .is_some()
}

/// Compares the verdict and the formulas at each of `values`. Says whether it is proved.
fn agrees(formulas: &Formulas, values: impl Iterator<Item = u64>) -> Result<bool, TestCaseError> {
    let Study::Proved(theorem) = Study::of(formulas, 0, &Budget::of(30_000_000)).unwrap() else {
        return Ok(false);
    };
    let budget = &Budget::default();
    for n in values {
        prop_assert_eq!(theorem.pattern.at(n), formulas.decide(n, budget).unwrap(), "n = {}", n);
        let pieces =
            theorem.frobenius.iter().filter(|piece| piece.class.contains(n) && n >= piece.from);
        for (place, piece) in pieces.enumerate() {
            let member = NumericalSemigroup::new(formulas.member(n).unwrap().unwrap());
            prop_assert_eq!(
                piece.formula.at(n),
                member.frobenius(budget).unwrap().into(),
                "n = {}",
                n
            );
            prop_assert_eq!(place, 0, "two formulas at n = {}", n);
        }
        let pieces =
            theorem.first_failure.iter().filter(|piece| piece.class.contains(n) && n >= piece.from);
        let stated: Vec<Rational> = pieces.map(|piece| piece.formula.at(n)).collect();
        let must_be_stated = n > 1_000_000 && theorem.pattern.at(n) == Finding::NotGreedy;
        if must_be_stated || !stated.is_empty() {
            let member = NumericalSemigroup::new(formulas.member(n).unwrap().unwrap());
            let direct = member.first_failure(budget).unwrap().map(Rational::from);
            prop_assert_eq!(stated, Vec::from_iter(direct), "n = {}", n);
        }
    }
    Ok(true)
}

#[test]
fn a_guess_that_fits_its_samples_can_still_be_refused() {
    let formulas = family(Ring::Plain, &[[0, 1], [1, 2], [5, 3]], 1);
    assert!(!accepts(&formulas, Progression::ALL, |_, _| {}));
    assert!(accepts(&formulas, Progression { period: 5, residue: 0 }, |_, _| {}));
}

#[test]
fn a_tampered_proof_is_refused_in_every_ring() {
    let one = Polynomial::constant(1);
    for (formulas, class) in &samples() {
        let with_rules = |tamper: &dyn Fn(&mut Vec<PolynomialRule>)| {
            accepts(formulas, *class, |claim, _| {
                let Claim::Rules(rules) = claim else { unreachable!() };
                tamper(rules)
            })
        };
        assert!(with_rules(&|rules| assert!(rules.len() >= 2)), "{formulas:?}");
        for at in 0..2 {
            assert!(!with_rules(&|rules| drop(rules.remove(at))));
            assert!(!with_rules(&|rules| rules[at].get[0] = &rules[at].get[0] + &one));
            assert!(!with_rules(&|rules| rules[at].get = rules[at].give.clone()));
            assert!(!with_rules(&|rules| {
                let PolynomialRule { give, get } = &mut rules[at];
                std::mem::swap(give, get)
            }));
            for (added, coin) in
                [(one.clone(), 0), (polynomial(Ring::Plain, &[1], 2), 1), (-&one, 2)]
            {
                assert!(!with_rules(&|rules| {
                    let rule = &mut rules[at];
                    rule.give[coin] = &rule.give[coin] + &added;
                    rule.get[coin] = &rule.get[coin] + &added;
                }));
            }
        }
        assert!(!accepts(formulas, *class, |_, common| common[0].factors[0] =
            &common[0].factors[0] + &one));
        for wrong in [
            Claim::Fraction(0),
            Claim::NotPositive,
            Claim::CommonDivisor(one.clone()),
            Claim::CommonDivisor(Polynomial::constant(2)),
            Claim::CommonDivisor(formulas.along(*class)[0].clone()),
        ] {
            assert!(!accepts(formulas, *class, |claim, _| *claim = wrong.clone()), "{wrong:?}");
        }
    }
}

#[test]
fn narrowness_is_refused_without_a_fixed_shape_or_a_gcd_of_1() {
    let [(squares, class), (shifts, all), _] = samples();
    let narrow = |claim: &mut Claim, _: &mut [Combination]| *claim = Claim::Narrow;
    assert!(accepts(&shifts, all, narrow));
    assert!(!accepts(&squares, class, narrow));

    let budget = &Budget::default();
    let even = family(Ring::Plain, &[[0, 1], [2, 1], [6, 1]], 1);
    let common = coprime::combinations(&even, budget).unwrap();
    let shape = as_shifts(&even);
    let checker = Checker::new(&even, &common, &shape, budget);
    let holds = |period, residue| {
        checker.check(Progression { period, residue }, Claim::Narrow).unwrap().is_some()
    };
    assert_eq!([holds(1, 0), holds(2, 0), holds(2, 1), holds(3, 1)], [false, false, true, false]);
}

#[test]
fn the_samples_are_proved_and_have_formulas_for_f() {
    for (formulas, _) in &samples() {
        assert!(agrees(formulas, 1..120).unwrap());
        let Ok(Study::Proved(theorem)) = Study::of(formulas, 0, &Budget::default()) else {
            unreachable!()
        };
        let is_covered = |n| {
            theorem.frobenius.iter().any(|piece| piece.covers(n))
                == (theorem.pattern.at(n) != Finding::Invalid)
        };
        assert!((40..120).all(is_covered));
    }
}

#[test]
fn the_quick_test_of_shifts_finds_most_failures_and_nothing_else() {
    let budget = &Budget::default();
    for offsets in [[0, 13, 40, 43], [0, 22, 70, 74], [0, 3, 31, 36]] {
        let formulas = family(Ring::Plain, &offsets.map(|offset| [offset, 1]), 1);
        let shifts = Shifts::of(&formulas, budget).unwrap().unwrap();
        let is_shown =
            |&n: &u64| formulas.member(n).unwrap().is_some_and(|set| shifts.shows_failure(&set));
        let fails = |&n: &u64| formulas.decide(n, budget) == Ok(Finding::NotGreedy);
        assert!((1..900).filter(is_shown).all(|n| fails(&n)), "{offsets:?}");
        assert!(
            2 * (1..900).filter(is_shown).count() > (1..900).filter(fails).count(),
            "{offsets:?}"
        );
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

#[test]
fn the_sequences_start_as_they_should() {
    let start = |sequence: Sequence| (0..6).map(|n| sequence.at(n)).collect::<Vec<_>>();
    assert_eq!(start(Sequence::fibonacci().moved(-2)), [-1, 1, 0, 1, 1, 2].map(Rational::from));
    assert_eq!(start(Sequence::lucas().moved(1)), [1, 3, 4, 7, 11, 18].map(Rational::from));
}

fn any_ring() -> impl Strategy<Value = Ring> {
    prop_oneof![Just(Ring::Plain), (2..7_u64).prop_map(powers), Just(FIBONACCI)]
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn a_formula_means_its_values(ring in any_ring(), terms in prop::array::uniform2([-30..30_i32, -9..9, -9..9]), denominator in 1..=8_u8, half in 1..4_u64, residue in 0..2_u64) {
        let class = Progression { period: 2 * half, residue };
        let [one, other] = terms.map(|terms| polynomial(ring, &terms, denominator).along(class));
        let product = &one * &other;
        let difference = &product - &one;
        prop_assert_eq!(product.cmp(&one), product.at(400).cmp(&one.at(400)));
        prop_assert_eq!(difference.nonnegative_from().is_some(), difference.at(400) >= Rational::ZERO);
        prop_assert_eq!(one.whole_from().is_some(), (10..30).all(|m| one.at(m).is_int()));
        for m in 0..12 {
            prop_assert_eq!(product.at(m), one.at(m) * other.at(m));
            prop_assert_eq!(product.in_n(class).at(class.at(m)), product.at(m));
            prop_assert!(difference.nonnegative_from().is_none_or(|start| difference.at(start + m) >= Rational::ZERO));
            prop_assert!(one.whole_from().is_none_or(|start| one.at(start + m).is_int()));
        }
    }
}

/// Each theorem must agree with the members at `values`, and at least half of the families must have one.
fn assert_many_are_proved(families: impl Strategy<Value = Formulas>, values: &[u64]) {
    let proved = count_passing(40, families, |formulas| agrees(&formulas, values.iter().copied()));
    assert!(proved >= 20, "only {proved} of 40 were proved");
}

#[test]
fn a_theorem_on_polynomials_agrees_with_every_member_tried() {
    let terms = prop::collection::vec((-6..12_i32, 0..4_i32, 0..5_i32), 3..=4);
    let families = (terms, 1..=2_u8).prop_map(|(terms, denominator)| {
        let of_term = |&(constant, slope, square): &(i32, i32, i32)| {
            [constant, slope, i32::from(square == 0 && terms.len() == 3)]
        };
        family(Ring::Plain, &Vec::from_iter(terms.iter().map(of_term)), denominator)
    });
    assert_many_are_proved(families, &Vec::from_iter((1..150).chain(1_000_003..1_000_020)));
}

#[test]
fn a_theorem_on_powers_agrees_with_every_member_tried() {
    let terms = prop::collection::vec([-5..8_i32, 0..4], 3..=4);
    let families = (2..6_u64, terms, 1..=2_u8)
        .prop_map(|(base, terms, denominator)| family(powers(base), &terms, denominator));
    assert_many_are_proved(families, &Vec::from_iter(1..50));
}

#[test]
fn a_theorem_on_fibonacci_forms_agrees_with_every_member_tried() {
    let constant = prop_oneof![3 => Just(0), 1 => -2..3_i32];
    let terms =
        prop::collection::vec([constant.boxed(), (-1..4_i32).boxed(), (0..4_i32).boxed()], 3);
    assert_many_are_proved(
        terms.prop_map(|terms| family(FIBONACCI, &terms, 1)),
        &Vec::from_iter(1..80),
    );
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn fixed_offsets_are_used_exactly_if_they_are_greedy(rest in prop::collection::btree_set(2..13_i32, 1..5), smallest in [-9..9_i32, 1..4], step in [1..5_i32, 0..2]) {
        let offsets = Vec::from_iter([1].into_iter().chain(rest));
        let terms = [0].iter().chain(&offsets).map(|offset| [0, 1].map(|power| smallest[power] + offset * step[power]));
        let formulas = family(Ring::Plain, &Vec::from_iter(terms), 1);
        let budget = &Budget::default();
        let are_greedy = NumericalSemigroup::generated_by(&offsets).unwrap().is_greedy(budget).unwrap();
        prop_assert_eq!(matches!(Shape::of(&formulas, budget), Ok(Shape::Offsets(_))), are_greedy);
        prop_assert!(!are_greedy || agrees(&formulas, 1..200)?);
    }

    #[test]
    fn every_family_of_shifts_is_proved_and_none_fails_above_its_bound(offsets in prop::collection::btree_set(0..24_i32, 2..7), step in 1..4_i32) {
        let terms: Vec<[i32; 2]> = offsets.iter().map(|offset| [offset * step, 1]).collect();
        prop_assert!(agrees(&family(Ring::Plain, &terms, 1), 1..600)?);
    }
}
