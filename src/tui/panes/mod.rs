//! The panes. Each has one home, with its content and its keys.

pub mod arrangement;
mod atlas;
mod chart;
mod family;
mod grid;
mod invariants;
pub mod pane;
mod plain;
pub mod report;
mod rules;
mod staircase;
mod stepper;
mod table;
mod viewport;
mod walk;
pub mod ways;
pub mod your_turn;

use self::pane::Pane;
use crate::talk::pane_name::PaneName;
use crate::talk::tab::Tab;

pub fn new(name: PaneName) -> Box<dyn Pane> {
    match name {
        PaneName::Grid => Box::<grid::Grid>::default(),
        PaneName::Table => Box::<table::Comparisons>::default(),
        PaneName::SideChart => Box::new(chart::Chart::beside_others()),
        PaneName::Stepper => Box::new(stepper::Stepper),
        PaneName::Steps => Box::new(stepper::StepsPane),
        PaneName::Rules => Box::<rules::Rules>::default(),
        PaneName::Staircase => Box::new(staircase::StaircasePane),
        PaneName::Factorizations => Box::<ways::Ways>::default(),
        PaneName::Chart => Box::<chart::Chart>::default(),
        PaneName::Atlas => Box::<atlas::Atlas>::default(),
        PaneName::Verdicts => Box::<family::VerdictsPane>::default(),
        PaneName::Why => Box::<family::Why>::default(),
        PaneName::Invariants => Box::new(invariants::Invariants),
        PaneName::Groups => Box::new(ways::Groups),
        PaneName::YourTurn => Box::new(your_turn::YourTurn),
    }
}

/// The pane of a tab that gets the motions that the focused one has no use for.
pub fn lead(tab: Tab) -> PaneName {
    match tab {
        Tab::Explore => PaneName::Stepper,
        Tab::Invariants => PaneName::Groups,
        _ => tab.panes()[0],
    }
}
