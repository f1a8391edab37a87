//! The prover. It seeks a period in whose classes every guess passes the checker, and decides the
//! members below those classes one by one.

use super::checker::Checker;
use super::claim::{Claim, Combination, Formulas};
use super::class::Class;
use super::guess::Samples;
use super::members::{MEMBER_WORK, Members};
use super::pattern::{Finding, Pattern};
use super::pieces::{self, Piece, Quantity};
use super::polynomial::Polynomial;
use super::ring::{Progression, Ring};
use super::shape::Shape;
use super::{coprime, offsets, shifts};
use crate::algorithm::budget::{Answer, Budget, Unknown, if_known};

/// The values of n that may be decided one by one.
pub const MOST_SMALL_VALUES: u64 = 1_000_000;
const LONGEST_PERIOD: u64 = 1000;
/// The same where no rules are sought, and the period is only that of the gcd.
const LONGEST_PERIOD_OF_GCD: u64 = 100_000;
const MOST_GENERATORS_WITH_RULES: usize = 40;
/// The steps spent on the rules of a family of shifts, which only its formula for F needs.
const FROBENIUS_WORK: u64 = 100_000_000;
const OF_NO_KIND: &str = "its generators are not a fixed list of polynomials in n or in one power b^n, or of sums of fib(n + c) and lucas(n + c)";

/// It holds for all n ≥ 1.
pub struct Theorem {
    /// The verdicts.
    pub pattern: Pattern,
    pub(crate) formulas: Formulas,
    /// What bounds the gcd.
    pub(crate) common: Vec<Combination>,
    pub(crate) shape: Shape,
    /// By residue. Their number is a multiple of the pattern's period.
    pub(crate) classes: Vec<Class>,
    /// The values of n before their class's start, each decided by itself, in ascending order.
    pub(crate) small: Vec<Decided>,
    /// Where `classes` rest on the shape, these have the rules, if they were found.
    pub(crate) for_frobenius: Vec<Class>,
    pub(crate) frobenius: Vec<Piece>,
    pub(crate) first_failure: Vec<Piece>,
}

#[derive(Clone, Copy)]
pub struct Decided {
    pub n: u64,
    pub finding: Finding,
}

/// How the valid classes are to be proved.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Way {
    Offsets,
    Narrow,
    Rules,
}

struct Prover<'a> {
    family: &'a dyn Members,
    formulas: &'a Formulas,
    common: &'a [Combination],
    shape: &'a Shape,
    budget: &'a Budget<'a>,
}

impl Theorem {
    /// [`Unknown::OutOfReach`] says why there is none.
    pub(crate) fn of(family: &dyn Members, budget: &Budget) -> Answer<Self> {
        let no_formulas = || Unknown::OutOfReach(family.obstacle().unwrap_or(OF_NO_KIND));
        let formulas = &family.formulas().ok_or_else(no_formulas)?;
        let common = &budget.shared(|| coprime::combinations(formulas, budget))?;
        if common.iter().any(|own| own.sum.is_zero()) && formulas.ring() != Ring::Plain {
            return Err(Unknown::OutOfReach("no constant bounds the gcd of its members"));
        }
        let shape = &Shape::of(formulas, budget)?;
        let prover = Prover { family, formulas, common, shape, budget };
        let mut theorem = match shape {
            Shape::Growing => prover.prove(Way::Offsets)?,
            Shape::Offsets(_) => prover.prove_by_shape(Way::Offsets)?,
            Shape::Shifts(_) => prover.prove_by_shape(Way::Narrow)?,
            Shape::Other => prover.prove(Way::Rules)?,
        };
        theorem.frobenius = pieces::of(Quantity::Frobenius, theorem.with_rules(), family, budget)?;
        theorem.first_failure =
            pieces::of(Quantity::FirstFailure, &theorem.classes, family, budget)?;
        Ok(theorem)
    }

    /// Whether a class rests on the theorem on narrow sets.
    pub(crate) fn uses_narrowness(&self) -> bool {
        self.classes.iter().any(|class| matches!(class.reason, Claim::Narrow))
    }

    /// Whether one rests on the theorem on greedy offsets.
    pub(crate) fn uses_offsets(&self) -> bool {
        self.classes.iter().any(|class| matches!(class.reason, Claim::Offsets))
    }

    /// Whether it is a growing list whose number of steps is not a whole number, or negative, at some n.
    pub(crate) fn may_miss_its_end(&self) -> bool {
        let is_always_whole = |steps: &Polynomial| {
            steps.whole_from().is_some_and(|start| start <= 1)
                && steps.is_plainly_nonnegative_from(1)
        };
        self.formulas.growth.as_ref().is_some_and(|growth| !is_always_whole(&growth.steps))
    }

    /// The classes that have the rules, if any have.
    pub(crate) fn with_rules(&self) -> &[Class] {
        if self.for_frobenius.is_empty() { &self.classes } else { &self.for_frobenius }
    }

    /// The class that speaks for `n`, with its rules if they are known.
    pub(crate) fn class_of(&self, n: u64) -> Option<&Class> {
        let of = |classes: &[Class]| (n % classes.len() as u64) as usize;
        let candidates = [self.with_rules(), &self.classes].map(|classes| &classes[of(classes)]);
        candidates.into_iter().find(|class| class.covers(n))
    }
}

impl Prover<'_> {
    /// It has no formulas for F or the first failure yet.
    fn prove(&self, way: Way) -> Answer<Theorem> {
        let with_small =
            |classes: Vec<Class>| self.small_values(&classes).map(|small| (classes, small));
        let (classes, small) = self.budget.shared(|| self.classes(way).and_then(with_small))?;
        let known = small.iter().map(|small| (small.n, small.finding));
        Ok(Theorem {
            pattern: Pattern::new(classes.iter().map(Class::finding).collect(), known),
            formulas: self.formulas.clone(),
            common: self.common.to_vec(),
            shape: self.shape.clone(),
            classes,
            small,
            for_frobenius: Vec::new(),
            frobenius: Vec::new(),
            first_failure: Vec::new(),
        })
    }

    /// The rules are then needed only for F. They take over if the shape does not settle it.
    fn prove_by_shape(&self, way: Way) -> Answer<Theorem> {
        match self.prove(way) {
            Ok(theorem) => Ok(Theorem { for_frobenius: self.rules_for_frobenius()?, ..theorem }),
            Err(Unknown::Pending) => Err(Unknown::Pending),
            Err(obstacle) => if_known(self.prove(Way::Rules))?.ok_or(obstacle),
        }
    }

    /// There are none if they would take long.
    fn rules_for_frobenius(&self) -> Answer<Vec<Class>> {
        if let Shape::Offsets(list) = self.shape
            && !offsets::may_repeat_within(LONGEST_PERIOD, list, self.formulas)
        {
            return Ok(Vec::new());
        }
        let is_shifted = shifts::differences(self.formulas).is_some();
        let steps = if is_shifted { FROBENIUS_WORK } else { u64::MAX };
        let classes = self.budget.limited(steps, || self.classes(Way::Rules));
        Ok(if_known(classes)?.unwrap_or_default())
    }

    /// Those of the shortest period in which every guess is proved.
    fn classes(&self, way: Way) -> Answer<Vec<Class>> {
        if way == Way::Rules && self.formulas.generators.len() > MOST_GENERATORS_WITH_RULES {
            return Err(Unknown::OutOfReach("it has more than 40 generators"));
        }
        let checker = Checker::new(self.formulas, self.common, self.shape, self.budget);
        let step = self.formulas.ring().least_period();
        let of_gcd = checker.product_of_suspects().filter(|period| {
            way != Way::Rules && (LONGEST_PERIOD..=LONGEST_PERIOD_OF_GCD).contains(period)
        });
        for period in (step..=LONGEST_PERIOD).step_by(step as usize).chain(of_gcd) {
            let proved = |class| match self.guess(class, way)? {
                Some(claim) => checker.check(class, claim),
                None => Ok(None),
            };
            let classes = Progression::classes(period).map(proved).collect::<Answer<_>>()?;
            if let Some(classes) = classes {
                return Ok(classes);
            }
        }
        Err(Unknown::OutOfReach(match way {
            Way::Rules => "no period up to 1,000 fits its rules",
            Way::Offsets | Way::Narrow => {
                "no period up to 1,000 tells which members are valid sets"
            }
        }))
    }

    fn guess(&self, class: Progression, way: Way) -> Answer<Option<Claim>> {
        let samples = Samples::of(self.formulas, class, self.budget)?;
        let common = &self.common[class.residue as usize % self.common.len()];
        match (samples.flaw(common, class), way) {
            (Some(flaw), _) => Ok(Some(flaw)),
            (None, Way::Offsets) => Ok(Some(Claim::Offsets)),
            (None, Way::Narrow) => Ok(Some(Claim::Narrow)),
            (None, Way::Rules) => samples.rules(self.budget),
        }
    }

    fn small_values(&self, classes: &[Class]) -> Answer<Vec<Decided>> {
        if classes.iter().map(|class| class.start).sum::<u64>() > MOST_SMALL_VALUES {
            return Err(Unknown::OutOfReach(
                "more than 10^6 small values of n would have to be checked",
            ));
        }
        let below =
            classes.iter().flat_map(|class| (0..class.start).map(|m| class.progression.at(m)));
        let mut values: Vec<u64> = below.filter(|&n| n > 0).collect();
        values.sort_unstable();
        let decided = |n| Ok(Decided { n, finding: self.decide(n)? });
        values.into_iter().map(decided).collect()
    }

    fn decide(&self, n: u64) -> Answer<Finding> {
        if let Some(shifts) = self.shape.shifts()
            && self.family.member(n)?.is_some_and(|member| shifts.shows_failure(&member))
        {
            return self.budget.spend(MEMBER_WORK).map(|()| Finding::NotGreedy);
        }
        self.family.decide(n, self.budget)
    }
}
