//! A theorem about a family where one can be proved, and otherwise an observation.

use super::checker::{Checker, Class};
use super::claim::{Combination, Formulas, Progression};
use super::pattern::{Finding, Pattern};
use super::{coprime, guess};
use crate::algorithm::budget::{Answer, Budget, Unknown};
use crate::algorithm::coins::Coins;
use crate::algorithm::engine::semigroup::NumericalSemigroup;

const LONGEST_PERIOD: u64 = 1000;
/// The values of n that may be decided one by one.
const MOST_SMALL_VALUES: u64 = 1_000_000;
const MOST_GENERATORS: usize = 40;
/// The steps that it takes to work out a member and start on it.
const MEMBER_WORK: u64 = 500;

/// A family of sets, for n from 1 on.
pub trait Members {
    /// There is none where the set is not valid.
    fn member(&self, n: u64) -> Answer<Option<Coins>>;
    fn formulas(&self) -> Option<Formulas>;
}

/// What is known of a family.
pub enum Study {
    /// The verdict of every member.
    Proved(Theorem),
    /// The verdicts of the first few.
    Observed(Observation),
}

/// It holds for all n ≥ 1.
pub struct Theorem {
    /// The verdicts.
    pub pattern: Pattern,
    pub(crate) formulas: Formulas,
    /// What bounds the gcd.
    pub(crate) common: Combination,
    /// By residue. Their number is a multiple of the pattern's period.
    pub(crate) classes: Vec<Class>,
    /// The values of n before their class's start, each decided by itself, in ascending order.
    pub(crate) small: Vec<(u64, Finding)>,
}

/// It says nothing of any n that was not checked.
#[non_exhaustive]
pub struct Observation {
    /// From n = 1 on.
    pub findings: Vec<Finding>,
    /// What the verdicts seem to repeat.
    pub pattern: Option<Pattern>,
    /// Why there is no proof.
    pub obstacle: &'static str,
    /// Why fewer values were checked than were asked for.
    pub cut_short: Option<Unknown>,
}

impl Study {
    /// The values of n that are checked unless more are asked for.
    pub(crate) const USUAL_RANGE: u64 = 300;

    /// Without a proof, it checks n up to `last`.
    pub(crate) fn of(family: &dyn Members, last: u64, budget: &Budget) -> Answer<Self> {
        let obstacle = match budget
            .during("proving the family", || budget.shared(|| prove(family, budget)))
        {
            Ok(theorem) => return Ok(Self::Proved(theorem)),
            Err(Unknown::Pending) => return Err(Unknown::Pending),
            Err(Unknown::OutOfReach(obstacle)) => obstacle,
            Err(_) => "a search for its rules would pass the budget of work, which --budget raises",
        };

        let mut findings = Vec::new();
        let observe = || {
            (1..=last.min(MOST_SMALL_VALUES)).try_for_each(|n| {
                budget.report(n - 1, last)?;
                findings.push(decide(family, n, budget)?);
                Ok(())
            })
        };
        let observed =
            budget.during("checking the family", || budget.limited(budget.steps() / 2, observe));
        let cut_short = match observed {
            Err(Unknown::Pending) => return Err(Unknown::Pending),
            observed => observed.err(),
        };
        Ok(Self::Observed(Observation {
            pattern: Pattern::seen_in(&findings),
            findings,
            obstacle,
            cut_short,
        }))
    }

    /// Whether it holds for all n.
    pub fn is_proved(&self) -> bool {
        matches!(self, Self::Proved(_))
    }

    /// How the verdicts repeat, or seem to.
    pub fn pattern(&self) -> Option<&Pattern> {
        match self {
            Self::Proved(theorem) => Some(&theorem.pattern),
            Self::Observed(observation) => observation.pattern.as_ref(),
        }
    }

    /// What is known of the member `n`. An observed pattern is never extended.
    pub fn at(&self, n: u64) -> Option<Finding> {
        let place = usize::try_from(n.checked_sub(1)?).ok();
        match self {
            Self::Proved(theorem) => Some(theorem.pattern.at(n)),
            Self::Observed(observation) => observation.findings.get(place?).copied(),
        }
    }
}

impl Theorem {
    pub(crate) fn class_of(&self, n: u64) -> &Class {
        &self.classes[(n % self.classes.len() as u64) as usize]
    }
}

fn decide(family: &dyn Members, n: u64, budget: &Budget) -> Answer<Finding> {
    let Some(coins) = family.member(n)? else {
        return budget.spend(MEMBER_WORK).map(|()| Finding::Invalid);
    };
    // Tables are charged to no budget, and only a few generators can do without one.
    let table = coins.in_words().map_or(0, |set| match set.count() {
        ..=3 => 0,
        4..=7 => set.table_work().min(300_000),
        _ => set.table_work(),
    });
    budget.spend(MEMBER_WORK + table)?;
    Ok(if NumericalSemigroup::new(coins).first_failure(budget)?.is_none() {
        Finding::Greedy
    } else {
        Finding::NotGreedy
    })
}

fn prove(family: &dyn Members, budget: &Budget) -> Answer<Theorem> {
    let formulas = family.formulas().ok_or(Unknown::OutOfReach(
        "its generators are not a fixed list of polynomials in n, of degree up to 30",
    ))?;
    if formulas.generators.len() > MOST_GENERATORS {
        return Err(Unknown::OutOfReach("it has more than 40 generators"));
    }
    let common = coprime::combination(&formulas.generators, budget)?;
    let classes = classes(&formulas, &common, budget)?;
    if classes.iter().map(|class| class.start).sum::<u64>() > MOST_SMALL_VALUES {
        return Err(Unknown::OutOfReach(
            "more than 10^6 small values of n would have to be checked",
        ));
    }
    let mut values: Vec<u64> = classes
        .iter()
        .flat_map(|class| (0..class.start).map(|m| class.progression.at(m)))
        .filter(|&n| n > 0)
        .collect();
    values.sort_unstable();
    let small = values
        .into_iter()
        .map(|n| Ok((n, decide(family, n, budget)?)))
        .collect::<Answer<Vec<_>>>()?;
    let pattern = Pattern::new(classes.iter().map(Class::finding).collect(), small.iter().copied());
    Ok(Theorem { pattern, formulas, common, classes, small })
}

/// Those of the shortest period in which every guess is proved.
fn classes(formulas: &Formulas, common: &Combination, budget: &Budget) -> Answer<Vec<Class>> {
    let checker = Checker::new(formulas, common, budget);
    for period in 1..=LONGEST_PERIOD {
        let proved = |residue| {
            let class = Progression { period, residue };
            guess::claim(formulas, common, class, budget)?
                .map_or(Ok(None), |claim| checker.check(class, claim))
        };
        if let Some(classes) = (0..period).map(proved).collect::<Answer<Option<Vec<Class>>>>()? {
            return Ok(classes);
        }
    }
    Err(Unknown::OutOfReach("no period up to 1,000 fits its rules"))
}
