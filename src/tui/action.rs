//! What a user can ask for.

use crate::algorithm::Direction;
use crate::algorithm::trace::Algorithm;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Action {
    Move(Motion),
    Confirm,
    Back,
    Focus(Direction),
    Zoom,
    Help,
    GoTo,
    Seek(Direction),
    OnlyCounterexamples,
    Modulus,
    Factorizations,
    Chart,
    Atlas,
    Stepper(Control),
    Edit,
    Gallery,
    Example(Direction),
    Pick(Direction),
    Vary(Variation),
    Undo,
    Redo,
    Copy,
    Save,
    ToggleMouse,
    Redraw,
    Suspend,
    Quit,
}

/// Each pane gives these its own meaning.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Motion {
    /// `Up` is to the right.
    Across(Direction),
    /// `Up` is towards larger numbers, which is down the screen.
    Line(Direction),
    Page(Direction),
    /// Home is `Down`, and End is `Up`.
    Edge(Direction),
}

impl Motion {
    /// Where this takes a cursor in a plain list from 0 to `last`.
    pub fn applied(self, cursor: u64, page: u64, last: u64) -> u64 {
        let moved = match self {
            Self::Line(direction) | Self::Across(direction) => direction.moved(cursor, 1),
            Self::Page(direction) => direction.moved(cursor, page),
            Self::Edge(direction) => direction.moved(cursor, u64::MAX),
        };
        moved.min(last)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Control {
    Play,
    Step(Direction),
    NextRound,
    Finish,
    Restart,
    Speed(Direction),
    Choose(Algorithm),
}

/// A way to change the set with one key.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Variation {
    Nudge(Direction),
    Shift(Direction),
    Reduce,
    Family(Direction),
}
