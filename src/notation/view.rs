//! How a set is looked at. The explorer shows one view, and a slide of a talk keeps one.

use crate::algorithm::Natural;
use crate::algorithm::trace::Algorithm;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct View {
    pub tab: Tab,
    /// The pane that has the window to itself, while its tab is in sight.
    pub zoom: Option<PaneName>,
    pub algorithm: Algorithm,
    /// Whether the table lists only the counterexamples.
    pub only_counterexamples: bool,
    pub cursors: Cursors,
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

/// The indices of the two generators that vary.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Axes {
    pub across: usize,
    pub down: usize,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Tab {
    #[default]
    Explore,
    Rules,
    Factorizations,
    Chart,
    Atlas,
    Family,
    Invariants,
    YourTurn,
}

impl Tab {
    /// Those that are named along the top of the screen.
    pub const BAR: [Self; 7] = [
        Self::Explore,
        Self::Rules,
        Self::Factorizations,
        Self::Chart,
        Self::Atlas,
        Self::Family,
        Self::Invariants,
    ];

    pub fn all() -> impl Iterator<Item = Self> {
        Self::BAR.into_iter().chain([Self::YourTurn])
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Explore => "Explore",
            Self::Rules => "Rules",
            Self::Factorizations => "Factorizations",
            Self::Chart => "Chart",
            Self::Atlas => "Atlas",
            Self::Family => "Family",
            Self::Invariants => "Invariants",
            Self::YourTurn => "Your turn",
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PaneName {
    Grid,
    Table,
    SideChart,
    Stepper,
    Rules,
    Staircase,
    Factorizations,
    Chart,
    Atlas,
    Verdicts,
    Why,
    Invariants,
    Groups,
    YourTurn,
}
