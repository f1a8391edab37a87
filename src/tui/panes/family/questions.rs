//! What the Family tab asks. A member may take long to be worked out, so none is tried at a glance.

use std::hash::{Hash, Hasher};
use std::sync::Arc;

use crate::algorithm::cost::UNMEASURED;
use crate::algorithm::family::{Finding, Members, Study};
use crate::algorithm::{Answer, Budget, Coins, Unknown};
use crate::read::{Family, Member};
use crate::tui::state::Scene;

/// Most theorems come at once. Any other study waits for the members in sight.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Depth {
    Quick,
    Thorough,
}

/// The set as a member of the family of its shifts, unless those are too long to be written.
fn shifts(coins: &Coins, budget: &Budget) -> Answer<Option<Member>> {
    /// The family is written out, and read again.
    const STEPS_PER_BYTE: u64 = 10;
    budget.announce(STEPS_PER_BYTE * coins.bytes() as u64)?;
    Ok(Family::of_shifts(coins).ok())
}

/// A member that the study does not reach is decided by itself.
pub fn decide(family: &Family, n: u64, budget: &Budget) -> Answer<Finding> {
    budget.announce(UNMEASURED)?;
    family.decide(n, budget)
}

pub fn study(family: &Family, depth: Depth, budget: &Budget) -> Answer<Study> {
    // It is as much as a family of shifts spends on its formulas for F.
    const QUICK: u64 = 100_000_000;
    budget.announce(UNMEASURED)?;
    match depth {
        Depth::Thorough => Study::of(family, Study::USUAL_RANGE, budget),
        Depth::Quick => Some(budget.lowered(QUICK, || Study::of(family, 0, budget))?)
            .filter(|study| matches!(study, Study::Proved(_)))
            .ok_or(Unknown::Pending),
    }
}

/// The member at the cursor, of the scene's family or of the shifts of its set.
#[derive(Clone)]
pub struct SelectedMember {
    pub family: Family,
    pub study: Answer<Arc<Study>>,
    pub n: u64,
}

/// A family as the key of a question. Its text may take megabytes, which are not hashed.
#[derive(PartialEq, Eq)]
struct FamilyKey(Family);

impl Hash for FamilyKey {
    fn hash<H: Hasher>(&self, hasher: &mut H) {
        self.0.text().len().hash(hasher);
    }
}

impl SelectedMember {
    /// There is none if the shifts of the set are too long to be written.
    pub fn of(scene: &Scene) -> Answer<Option<Self>> {
        let work = &scene.work;
        let of_shifts = || work.ask((), |semigroup, (), budget| shifts(semigroup.coins(), budget));
        let own = match scene.place.subject.member() {
            Some(member) => Some(member.clone()),
            None => work.first(of_shifts)?,
        };
        let Some(Member { family, n, .. }) = own else { return Ok(None) };
        // Another member of the same family keeps its study.
        let bytes = family.text().len();
        let weigh = move |_: &Study| bytes;
        let ask = |depth: Depth| {
            let key = (FamilyKey(family.clone()), depth);
            work.lasting(|| {
                work.ask_whole(key, weigh, |_, (key, depth), budget| study(&key.0, *depth, budget))
            })
        };
        let study = ask(Depth::Quick).or_else(|_| work.last(|| ask(Depth::Thorough)));
        let n = scene.place.view.cursors.member.unwrap_or(n).max(1);
        Ok(Some(Self { family, study, n }))
    }

    pub fn study(&self) -> Option<&Study> {
        self.study.as_deref().ok()
    }

    /// The period of the verdicts, if they have one above 1.
    pub fn period(&self) -> Option<u64> {
        self.study()?.pattern().map(|pattern| pattern.period()).filter(|&period| period > 1)
    }
}
