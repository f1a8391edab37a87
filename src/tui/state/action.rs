//! What a user can ask for.

use std::time::Duration;

use crate::algorithm::Direction;
use crate::talk::CaptionPart;
use crate::talk::pane_name::PaneName;
use crate::talk::run_name::RunName;
use crate::talk::tab::Tab;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Action {
    Move(Motion),
    Confirm,
    Back,
    Focus(Direction),
    Zoom,
    /// `Forward` is closer.
    ZoomChart(Direction),
    Help,
    GoTo,
    LargestGap,
    Seek(Direction),
    OnlyCounterexamples,
    Modulus,
    Find,
    Show(Tab),
    /// Shows a tab, or goes back from it.
    Toggle(Tab),
    NextTab(Direction),
    /// Lists all the tabs.
    Tabs,
    /// Goes to the first step of a run.
    Run(RunName),
    /// Lists the runs and the exercises.
    Watch,
    Stepper(Control),
    Edit,
    /// Offers an operation on the set in the edit field.
    Operate(OperationName),
    /// Lists the single changes that make the set greedy.
    Repair,
    /// On a slide: moves the cursor of an exercise, or else does what a clicker does.
    Advance(Direction),
    /// Goes to the end of the slide's run, or shows the answer to its exercise.
    EndOfSlide,
    Blank,
    /// Holds the answers back, or reveals them.
    Reveal,
    AddToTalk,
    Slides,
    Slide(SlideEdit),
    Tour,
    Paper,
    LeaveTalk,
    Gallery,
    Example(Direction),
    /// The example of the gallery at this index.
    OpenExample(usize),
    Pick(Direction),
    Vary(Variation),
    /// The coin at this index is clicked.
    Coin(usize),
    /// A character is typed in Your turn.
    Type(char),
    TakeBack,
    Hint,
    AnotherAmount,
    Undo,
    Redo,
    Copy,
    Save,
    ToggleMouse,
    Redraw,
    Suspend,
    Quit,
    /// The item at this index is clicked, in the pane or the dialog that has the focus.
    Choose(usize),
    /// The member of the family with this n is clicked.
    ChooseMember(u64),
    Wheel(Direction),
    /// Time has passed for whatever moves.
    Tick(Duration),
}

impl Action {
    /// The pane that it is for, wherever the focus is.
    pub fn home(self) -> Option<PaneName> {
        match self {
            Self::Stepper(_) | Self::Run(_) => Some(PaneName::Stepper),
            Self::OnlyCounterexamples => Some(PaneName::Table),
            Self::ZoomChart(_) => Some(PaneName::Chart),
            Self::Modulus => Some(PaneName::Grid),
            Self::TakeBack | Self::Hint | Self::AnotherAmount => Some(PaneName::YourTurn),
            _ => None,
        }
    }
}

/// Each pane gives these its own meaning.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Motion {
    /// `Forward` is to the right.
    Across(Direction),
    /// `Forward` is towards larger numbers, which is down the screen.
    Line(Direction),
    Page(Direction),
    /// Home is `Backward`, and End is `Forward`.
    Edge(Direction),
}

impl Motion {
    /// Where this takes a cursor in a plain list from 0 to `last`.
    pub fn applied(self, cursor: usize, page: usize, last: usize) -> usize {
        let cursor = cursor as u64;
        let page = page as u64;
        let moved = match self {
            Self::Line(direction) | Self::Across(direction) => direction.moved(cursor, 1),
            Self::Page(direction) => direction.moved(cursor, page),
            Self::Edge(direction) => direction.moved(cursor, u64::MAX),
        };
        moved.min(last as u64) as usize
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Control {
    Play,
    Step(Direction),
    /// The step that a clicker asks for.
    Clicker(Direction),
    NextRound,
    Finish,
    Restart,
    Speed(Direction),
}

/// A way to change the set with one key.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Variation {
    Nudge(Direction),
    Shift(Direction),
    Reduce,
    Family(Direction),
}

/// What can be done in the list of a talk's slides.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SlideEdit {
    Write(CaptionPart),
    /// A new slide with text alone.
    AddText,
    Move(Direction),
    Delete,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum OperationName {
    Quotient,
    Duplication,
    Shift,
}

/// What came of an action.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Reaction {
    /// It means nothing here.
    Ignored,
    Done,
    /// This action is to be tried again when the worker has found more.
    Waiting(Action),
}
