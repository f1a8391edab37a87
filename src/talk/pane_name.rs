//! The list of the panes.

use super::run_name::RunName::{self, Bound, Gaps};
use super::tab::Tab;
use crate::algorithm::listed;

pub struct PaneEntry {
    /// Its name in a talk file.
    pub key: &'static str,
    pub tabs: &'static [Tab],
    /// The panes of one row stand side by side, in the order of the list.
    pub row: usize,
    /// The run that explains what it shows.
    explained_by: RunName,
    /// The name of the figure that it makes, unless that is empty.
    figure: &'static str,
    /// The rows that it takes on paper.
    pub height: usize,
}

const fn pane(key: &'static str, tabs: &'static [Tab], row: usize) -> PaneEntry {
    PaneEntry { key, tabs, row, explained_by: RunName::Minimal, figure: "", height: 20 }
}

impl PaneEntry {
    const fn explained_by(self, explained_by: RunName) -> Self {
        Self { explained_by, ..self }
    }

    const fn figure(self, figure: &'static str, height: usize) -> Self {
        Self { figure, height, ..self }
    }
}

listed! {
    pub enum PaneName: PaneEntry {
        Grid => pane("grid", &[Tab::Explore], 0).figure("the grid", 30).explained_by(Gaps),
        Table => pane("table", &[Tab::Explore], 0),
        Steps => pane("table", &[Tab::Explore], 0),
        SideChart => pane("chart", &[Tab::Explore], 0).figure("the chart", 20),
        Stepper => pane("algorithm", &[Tab::Explore], 1),
        Rules => pane("rules", &[Tab::Rules], 0).explained_by(Bound),
        Staircase => pane("staircase", &[Tab::Rules], 1).figure("the staircase", 20).explained_by(Gaps),
        Factorizations => pane("factorizations", &[Tab::Factorizations], 0).figure("the ways to pay", 28),
        Chart => pane("chart", &[Tab::Chart], 0).figure("the chart", 20),
        Atlas => pane("atlas", &[Tab::Atlas], 0).figure("the atlas", 33).explained_by(Bound),
        Verdicts => pane("verdicts", &[Tab::Family], 0).figure("the family", 12).explained_by(Bound),
        Why => pane("why", &[Tab::Family], 1).explained_by(Bound),
        Invariants => pane("invariants", &[Tab::Invariants], 0),
        Groups => pane("groups", &[Tab::Invariants], 1).figure("the groups of payments", 28),
        YourTurn => pane("your-turn", &[Tab::YourTurn, Tab::BeGreedy], 0).figure("your payment", 17),
    }
}

impl PaneName {
    pub fn key(self) -> &'static str {
        self.entry().key
    }

    /// The stepper's is that of its `run`.
    pub fn figure(self, run: RunName) -> Option<&'static str> {
        let name = if self == Self::Stepper { run.entry().figure } else { self.entry().figure };
        (!name.is_empty()).then_some(name)
    }

    /// The stepper is explained by its own `run`.
    pub fn explained_by(self, run: RunName) -> RunName {
        if self == Self::Stepper { run } else { self.entry().explained_by }
    }
}
