//! What a dialog is, and where it lies.

use crossterm::event::KeyEvent;
use ratatui::layout::{Constraint, Margin, Position, Rect};

use crate::algorithm::Direction;
use crate::tui::action::Action;
use crate::tui::draw::canvas::Canvas;
use crate::tui::draw::frame::Frame;
use crate::tui::draw::geometry::{Point, Size};
use crate::tui::keys::{Hint, Scope};
use crate::tui::scene::Scene;
use crate::tui::theme::Theme;
use crate::tui::work::Work;

/// All but the first close the dialog.
pub enum Reply {
    Stay,
    Close,
    Perform(Action),
    Copy(String),
    /// The index of an example of the gallery.
    OpenExample(usize),
}

pub trait Dialog {
    /// Asks for what it shows, with at most `room` inside its border.
    fn fetch(&mut self, scene: &mut Scene, theme: &Theme, room: Size, work: &mut Work) -> Reply;

    /// The room that it takes inside its border.
    fn size(&self) -> Size;

    /// `action` is what the key means elsewhere, unless it types into a field.
    fn press(&mut self, key: KeyEvent, action: Option<Action>, scene: &mut Scene) -> Reply;

    /// Draws the inside, and says what goes in the border and where the cursor is.
    fn draw(&self, canvas: &mut Canvas<'_>) -> (Frame, Option<Point>);

    fn hints(&self) -> Vec<Hint>;

    /// A question lies at the bottom, and anything else in the middle.
    fn lies_low(&self) -> bool {
        false
    }

    fn scope(&self) -> Scope {
        Scope::Everywhere
    }

    fn has_field(&self) -> bool {
        false
    }

    /// Random tests keep out of such a dialog.
    #[cfg(test)]
    fn may_write_a_file(&self) -> bool {
        false
    }

    fn paste(&mut self, _text: &str) {}

    fn scroll(&mut self, _direction: Direction) {}

    fn click(&mut self, _at: Point, _scene: &mut Scene) -> Reply {
        Reply::Stay
    }
}

/// A dialog in its place.
pub struct Popup {
    pub dialog: Box<dyn Dialog>,
    area: Rect,
}

/// A border, and a space at either side.
const MARGIN: Margin = Margin::new(2, 1);

impl Popup {
    pub fn new(dialog: impl Dialog + 'static) -> Self {
        Self { dialog: Box::new(dialog), area: Rect::ZERO }
    }

    pub fn fetch(
        &mut self,
        scene: &mut Scene,
        theme: &Theme,
        body: Rect,
        work: &mut Work,
    ) -> Reply {
        let reply = self.dialog.fetch(scene, theme, body.inner(MARGIN).into(), work);
        let Size { width, height } = self.dialog.size();
        let [width, height] =
            [(width + 4).min(body.width.into()), (height + 2).min(body.height.into())]
                .map(|length| length as u16);
        self.area = body.centered(Constraint::Length(width), Constraint::Length(height));
        if self.dialog.lies_low() {
            self.area.y = body.bottom() - height;
        }
        reply
    }

    pub fn click(&mut self, position: Position, scene: &mut Scene) -> Reply {
        let inside = self.area.inner(MARGIN);
        if inside.contains(position) {
            let at = Point { x: (position.x - inside.x).into(), y: (position.y - inside.y).into() };
            self.dialog.click(at, scene)
        } else {
            Reply::Stay
        }
    }

    /// Returns where the cursor is. `window` is the whole screen.
    pub fn draw(&self, window: &mut Canvas<'_>) -> Option<Position> {
        window.within(self.area).clear();
        let canvas = &mut window.within(self.area.inner(MARGIN));
        let (frame, cursor) = self.dialog.draw(canvas);
        canvas.forget_buttons();
        let cursor = cursor.and_then(|cursor| canvas.position(cursor));
        frame.draw(true, &mut window.within(self.area));
        cursor
    }
}
