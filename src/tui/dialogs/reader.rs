//! A page of text over the panes: the help, or the selected row in full.

use crossterm::event::KeyEvent;
use ratatui::text::Line;

use super::dialog::{Dialog, Reply};
use super::help;
use super::row::RowPage;
use crate::algorithm::Direction;
use crate::tui::action::{Action, Motion};
use crate::tui::draw::canvas::Canvas;
use crate::tui::draw::frame::{Frame, legend};
use crate::tui::draw::geometry::{Point, Size};
use crate::tui::keys::{Hint, VERTICAL, hint};
use crate::tui::scene::Scene;
use crate::tui::theme::Theme;
use crate::tui::work::Work;

#[derive(Default)]
pub struct Reader {
    /// Without one, it is the help.
    row: Option<RowPage>,
    lines: Vec<Line<'static>>,
    size: Size,
    top: usize,
}

impl Reader {
    pub fn help() -> Self {
        Self::default()
    }

    pub fn row() -> Self {
        Self { row: Some(RowPage::default()), ..Self::default() }
    }

    fn move_by(&mut self, motion: Motion) {
        self.top = motion.applied(self.top, self.size.height, self.lines.len() - self.size.height);
    }
}

impl Dialog for Reader {
    fn fetch(&mut self, scene: &mut Scene, theme: &Theme, room: Size, work: &mut Work) -> Reply {
        let width = room.width.min(if self.row.is_some() { 116 } else { 156 });
        self.lines = match &self.row {
            Some(row) => row.lines(scene, width, theme, work),
            None => help::lines(Size { width, ..room }, theme),
        };
        self.size = Size { width, height: room.height.min(self.lines.len()) };
        self.top = self.top.min(self.lines.len() - self.size.height);
        Reply::Stay
    }

    fn size(&self) -> Size {
        self.size
    }

    fn press(&mut self, _: KeyEvent, action: Option<Action>, _: &mut Scene) -> Reply {
        match action {
            None => {}
            Some(Action::Move(Motion::Across(direction))) => self.move_by(Motion::Page(direction)),
            Some(Action::Move(motion)) => self.move_by(motion),
            Some(Action::Help) if self.row.is_none() => return Reply::Close,
            Some(Action::Back | Action::Confirm) => return Reply::Close,
            // Any other key does what the help says that it does.
            Some(action) => return Reply::Perform(action),
        }
        Reply::Stay
    }

    fn draw(&self, canvas: &mut Canvas<'_>) -> (Frame, Option<Point>) {
        self.lines[self.top..]
            .iter()
            .take(self.size.height)
            .enumerate()
            .for_each(|(y, line)| _ = canvas.line(0, y, line));
        let [title, more] = match self.row {
            Some(_) => ["The selected row in full", "more"],
            None if self.top == 0 => ["Help", "next page: every key"],
            None => ["Help", "next page"],
        };
        let has_more = self.top + self.size.height < self.lines.len();
        let marks = has_more.then(|| legend("→", canvas.theme.strong, more)).into_iter().collect();
        (Frame { legend: marks, ..Frame::titled(title) }, None)
    }

    fn hints(&self) -> Vec<Hint> {
        vec![
            hint(VERTICAL, "scroll"),
            hint(&[Action::Back], "close"),
            hint(&[Action::Quit], "quit"),
        ]
    }

    fn scroll(&mut self, direction: Direction) {
        self.move_by(Motion::Line(direction));
    }
}
