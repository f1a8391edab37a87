//! How a set is looked at. The explorer shows one view, and a slide of a talk keeps one.

use super::pane_name::PaneName;
use super::run_name::RunName;
use super::tab::Tab;
use crate::algorithm::{Coins, Natural};

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct View {
    pub tab: Tab,
    /// The pane that has the window to itself, while its tab is in sight.
    pub zoom: Option<PaneName>,
    pub run: RunName,
    /// Whether the table lists only the counterexamples.
    pub only_counterexamples: bool,
    pub cursors: Cursors,
}

impl View {
    /// Whether the set's verdict belongs with it. It does not where it would give an exercise away,
    /// or use words that a lesson has not come to.
    pub fn goes_with_verdict(&self, is_lesson: bool) -> bool {
        match (self.tab, self.run) {
            (Tab::Explore, RunName::Gaps) => false,
            (Tab::Explore, RunName::Minimal | RunName::Bound | RunName::Plain) => !is_lesson,
            (tab, _) => !tab.is_exercise(),
        }
    }

    /// Without all that its tab does not show.
    pub fn for_slide(self) -> Self {
        let Self { tab, zoom, run, only_counterexamples, cursors } = self;
        let mut kept = Self { tab, zoom: zoom.filter(|&pane| tab.has(pane)), ..Self::default() };
        match tab {
            Tab::Explore => {
                kept.run = run;
                kept.only_counterexamples = only_counterexamples;
                kept.cursors.modulus = cursors.modulus;
            }
            Tab::Rules => kept.cursors.rule = cursors.rule,
            Tab::Factorizations => kept.cursors.factorization = cursors.factorization,
            Tab::Atlas => kept.cursors.atlas = cursors.atlas,
            Tab::Family => kept.cursors.member = cursors.member,
            Tab::Chart | Tab::Invariants | Tab::YourTurn | Tab::BeGreedy => {}
        }
        kept
    }
}

/// What is chosen within one set. Whatever is not chosen is at its usual place.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Cursors {
    /// The element whose Apéry set is shown, if not the largest coin's.
    pub modulus: Option<Natural>,
    /// The index of an exchange rule.
    pub rule: Option<usize>,
    /// The index of a factorization of k.
    pub factorization: usize,
    /// The n of a member of the family.
    pub member: Option<u64>,
    pub atlas: Option<Spot>,
}

/// A place in the atlas: values for two of the generators.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Spot {
    pub axes: Axes,
    pub x: Natural,
    pub y: Natural,
}

impl Spot {
    /// The spot of `set` itself.
    pub fn home(axes: Axes, set: &Coins) -> Self {
        Self { axes, x: set[axes.across].clone(), y: set[axes.down].clone() }
    }
}

/// The indices of the two generators that vary.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Axes {
    pub across: usize,
    pub down: usize,
}

impl Axes {
    /// The two largest generators. A set of one has no atlas.
    pub fn usual(set: &Coins) -> Option<Self> {
        set.len().checked_sub(2).map(|down| Self { across: down + 1, down })
    }
}
