//! The panes, and the tabs that they are on. Each has one home, with its state, keys and drawing.

mod atlas;
mod chart;
mod factorizations;
mod family;
mod grid;
mod groups;
mod invariants;
pub mod pane;
mod rules;
mod staircase;
mod stepper;
mod table;
mod walk;
pub mod window;
mod your_turn;

use crate::notation::view::{PaneName, Tab};
use pane::Pane;

/// The panes of a tab.
pub struct Plan {
    pub rows: &'static [&'static [PaneName]],
    /// The pane that the others follow.
    pub lead: PaneName,
    /// The pane that has the focus at first.
    pub focus: PaneName,
}

impl Plan {
    pub fn of(tab: Tab) -> Self {
        use PaneName::*;
        let led_by = |lead, rows| Self { rows, lead, focus: lead };
        match tab {
            Tab::Explore => {
                Self { rows: &[&[Grid, Table, SideChart], &[Stepper]], lead: Stepper, focus: Table }
            }
            Tab::Rules => led_by(Rules, &[&[Rules], &[Staircase]]),
            Tab::Factorizations => led_by(Factorizations, &[&[Factorizations]]),
            Tab::Chart => led_by(Chart, &[&[Chart]]),
            Tab::Atlas => led_by(Atlas, &[&[Atlas]]),
            Tab::Family => led_by(Verdicts, &[&[Verdicts], &[Why]]),
            Tab::Invariants => led_by(Groups, &[&[Invariants], &[Groups]]),
            Tab::YourTurn => led_by(YourTurn, &[&[YourTurn]]),
        }
    }
}

pub fn new(name: PaneName) -> Box<dyn Pane> {
    match name {
        PaneName::Grid => Box::<grid::Grid>::default(),
        PaneName::Table => Box::<table::Table>::default(),
        PaneName::SideChart => Box::new(chart::Chart::beside_others()),
        PaneName::Stepper => Box::<stepper::Stepper>::default(),
        PaneName::Rules => Box::<rules::Rules>::default(),
        PaneName::Staircase => Box::<staircase::Staircase>::default(),
        PaneName::Factorizations => Box::<factorizations::Factorizations>::default(),
        PaneName::Chart => Box::<chart::Chart>::default(),
        PaneName::Atlas => Box::<atlas::Atlas>::default(),
        PaneName::Verdicts => Box::<family::Verdicts>::default(),
        PaneName::Why => Box::<family::Why>::default(),
        PaneName::Invariants => Box::<invariants::Invariants>::default(),
        PaneName::YourTurn => Box::<your_turn::YourTurn>::default(),
        PaneName::Groups => Box::<groups::Groups>::default(),
    }
}

/// Whether a pane would give away a verdict that a talk holds back.
pub fn tells_verdict(name: PaneName) -> bool {
    !matches!(name, PaneName::Grid | PaneName::Stepper | PaneName::YourTurn)
}
