//! Where the user is. Undo, Esc and a detour from a talk each keep copies of it.

use std::sync::Arc;

use super::facts::Facts;
use super::hand::Hand;
use crate::algorithm::trace::Position;
use crate::algorithm::{Coins, Natural, Unknown};
use crate::read::{Member, SetOrFamily};
use crate::talk::Slide;
use crate::talk::view::View;

#[derive(Clone)]
pub struct Place {
    pub subject: Arc<Subject>,
    pub k: Landing,
    pub view: View,
    /// The step that the run has come to.
    pub step: Option<Position>,
    pub hand: Hand,
}

/// The set under study, as it was given.
#[derive(Clone, PartialEq, Eq)]
pub struct Subject {
    pub set: SetOrFamily,
    pub caption: Option<Caption>,
}

/// What an example is called, and what it is there to show.
#[derive(Clone, Default, PartialEq, Eq)]
pub struct Caption {
    pub title: String,
    pub point: String,
}

/// Which k is selected. A new set lands on one as soon as its verdict is known.
#[derive(Clone, PartialEq, Eq)]
pub enum Landing {
    At(Natural),
    /// The smallest counterexample, or else the end of the critical range.
    Failure,
    /// The smallest counterexample, or else this amount.
    FailureOr(Natural),
    /// The start of the critical range, or else the largest coin.
    RangeStart,
}

impl Place {
    pub fn new(subject: Subject, k: Landing, view: View) -> Self {
        Self { subject: subject.into(), k, view, step: None, hand: Hand::default() }
    }

    /// Where a slide starts. One with text alone has no set.
    pub fn of_slide(slide: &Slide) -> Option<Self> {
        let set = Arc::unwrap_or_clone(slide.set.as_ref()?.expanded());
        Some(Self::new(set.into(), slide.k.clone().into(), slide.view.clone()))
    }

    /// There is none while it waits for the facts.
    pub fn k<'a>(&'a self, facts: &'a Facts) -> Option<&'a Natural> {
        let largest = self.subject.set.generators().largest();
        match (&self.k, &facts.first_failure, &facts.horizon) {
            (Landing::RangeStart, _, Err(Unknown::Pending)) => None,
            (Landing::RangeStart, ..) => {
                Some(facts.critical_range().map_or(largest, |range| &range.first))
            }
            (Landing::At(k), ..) | (_, Ok(Some(k)), _) => Some(k),
            (_, Err(Unknown::Pending), _) | (Landing::Failure, _, Err(Unknown::Pending)) => None,
            (Landing::FailureOr(k), ..) | (Landing::Failure, _, Ok(k)) => Some(k),
            (Landing::Failure, _, Err(_)) => Some(largest),
        }
    }
}

impl From<Option<Natural>> for Landing {
    fn from(k: Option<Natural>) -> Self {
        k.map_or(Self::Failure, Self::At)
    }
}

impl From<SetOrFamily> for Subject {
    fn from(set: SetOrFamily) -> Self {
        Self { set, caption: None }
    }
}

impl From<Coins> for Subject {
    fn from(coins: Coins) -> Self {
        SetOrFamily::Set(coins.into()).into()
    }
}

impl Subject {
    pub fn member(&self) -> Option<&Member> {
        match &self.set {
            SetOrFamily::Family(member) => Some(member),
            SetOrFamily::Set(_) => None,
        }
    }
}
