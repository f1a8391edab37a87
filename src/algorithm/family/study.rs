//! A theorem about a family where one can be proved, and otherwise an observation.

use super::members::Members;
use super::pattern::{Finding, Pattern};
use super::theorem::{MOST_SMALL_VALUES, Theorem};
use crate::algorithm::budget::{Answer, Budget, Unknown};

/// What is known of a family.
pub enum Study {
    /// The verdict of every member.
    Proved(Theorem),
    /// The verdicts of the first few.
    Observed(Observation),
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
    /// Whether a larger budget may give one.
    pub(crate) is_past_budget: bool,
    /// Why fewer values were checked than were asked for.
    pub cut_short: Option<Unknown>,
}

impl Study {
    /// The values of n that are checked unless more are asked for.
    pub(crate) const USUAL_RANGE: u64 = 300;

    /// Without a proof, it checks n up to `last`.
    pub(crate) fn of(family: &dyn Members, last: u64, budget: &Budget) -> Answer<Self> {
        let unknown = match budget.during("proving the family", || Theorem::of(family, budget)) {
            Ok(theorem) => return Ok(Self::Proved(theorem)),
            Err(Unknown::Pending) => return Err(Unknown::Pending),
            Err(unknown) => unknown,
        };
        let obstacle = match unknown {
            Unknown::OutOfReach(obstacle) => obstacle,
            Unknown::PastBudget => "a proof would pass the budget of work",
            _ => "a table for one of its members would pass a limit",
        };

        let mut findings = Vec::new();
        let observe = || {
            (1..=last.min(MOST_SMALL_VALUES)).try_for_each(|n| {
                budget.report(n - 1, last)?;
                findings.push(family.decide(n, budget)?);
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
            is_past_budget: unknown == Unknown::PastBudget,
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
