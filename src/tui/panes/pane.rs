//! What a pane is.

use std::time::Duration;

use crate::algorithm::Direction;
use crate::tui::action::{Action, Motion};
use crate::tui::draw::canvas::{Canvas, Point, Size};
use crate::tui::draw::frame::Frame;
use crate::tui::figure::Figure;
use crate::tui::keys::Hint;
use crate::tui::layout::Needs;
use crate::tui::report::Report;
use crate::tui::scene::Scene;
use crate::tui::theme::Theme;
use crate::tui::work::Work;

/// What came of an action.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Reaction {
    /// It means nothing to this pane.
    Ignored,
    Done,
    /// The scene now holds something to look at in the first tab.
    Explore,
}

/// What a pane has to fetch with.
pub struct Context<'a> {
    pub scene: &'a Scene,
    pub theme: &'a Theme,
    /// The room inside the border.
    pub size: Size,
    pub work: &'a mut Work,
}

/// `fetch` runs between any two events, so the other methods always see the scene as it is now.
pub trait Pane {
    /// The room that it needs in a body of this size, measured from what it has fetched.
    fn needs(&self, _scene: &Scene, _body: Size) -> Needs {
        Needs::default()
    }

    /// Asks for all that will be in sight.
    fn fetch(&mut self, context: Context<'_>);

    fn act(&mut self, action: Action, scene: &mut Scene) -> Reaction;

    fn click(&mut self, _at: Point, _scene: &mut Scene) {}

    fn scroll(&mut self, direction: Direction, scene: &mut Scene) {
        self.act(Action::Move(Motion::Line(direction)), scene);
    }

    /// Draws the inside, and says what goes in the border.
    fn draw(&self, scene: &Scene, canvas: &mut Canvas<'_>) -> Frame;

    /// What its keys do while it has the focus, the most useful first.
    fn hints(&self) -> Vec<Hint>;

    fn reports(&self, scene: &Scene) -> Vec<Report>;

    /// Its picture, for paper.
    fn figure(&self, _scene: &Scene) -> Option<Figure> {
        None
    }

    /// Whether it may be seen while a talk holds the verdict back.
    fn keeps_secrets(&self) -> bool {
        false
    }

    /// Whether its report is the likeliest to be wanted just now.
    fn leads_reports(&self) -> bool {
        false
    }

    /// Whether this pane is what `action` is for, wherever the focus is.
    fn owns(&self, _action: Action) -> bool {
        false
    }

    /// Whether it is offered the motions and the Enter that the focused pane has no use for.
    fn takes_leftovers(&self) -> bool {
        false
    }

    /// Whether it is fetched first, so that the others can follow what it shares.
    fn leads(&self) -> bool {
        false
    }

    /// Tells the scene what the other panes should point at.
    fn share(&self, _scene: &mut Scene) {}

    /// How long until it next moves by itself, if it does.
    fn next_tick(&self) -> Option<Duration> {
        None
    }

    fn tick(&mut self, _elapsed: Duration, _scene: &mut Scene) {}
}
