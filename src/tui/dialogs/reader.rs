//! A page of text over the panes: the help, or the selected row in full.

use std::sync::Arc;

use ratatui::layout::Rect;

use super::dialog::{self, Dialog, MARGIN, Reply, Window};
use super::{help, row};
use crate::tui::state::Scene;
use crate::tui::state::action::{Action, Motion};
use crate::tui::state::keys::{HORIZONTAL, Hint, VERTICAL, hint};
use crate::tui::widgets::content::Content;
use crate::tui::widgets::geometry::Size;
use crate::tui::widgets::picture::Picture;
use crate::tui::widgets::theme::Theme;

pub struct Reader {
    /// For the help, the hints of the pane in sight.
    hints: Option<Vec<Hint>>,
    top: usize,
    last_top: usize,
    height: usize,
}

impl Reader {
    pub fn row() -> Self {
        Self { hints: None, top: 0, last_top: 0, height: 0 }
    }

    pub fn help(hints: Vec<Hint>) -> Self {
        Self { hints: Some(hints), ..Self::row() }
    }
}

impl Dialog for Reader {
    fn window(&mut self, scene: &Scene, theme: &Theme, body: Rect) -> Window {
        let room = Size::from(body.inner(MARGIN));
        let width = room.width.min(if self.hints.is_some() { 156 } else { 116 });
        let tab = scene.place.view.tab;
        let (title, lines) = match &self.hints {
            Some(hints) => {
                ("Help", Arc::new(help::lines(tab, hints, Size { width, ..room }, theme)))
            }
            None => ("The selected row in full", row::lines(scene, width, theme)),
        };
        self.height = room.height.min(lines.len());
        self.last_top = lines.len() - self.height;
        self.top = self.top.min(self.last_top);

        let area = dialog::middle(body, Size { width, height: self.height });
        let mut picture = Picture::default();
        for (y, line) in lines[self.top..][..self.height].iter().enumerate() {
            picture.phrase(0, y, line.clone());
        }
        let mut content = Content::titled(title);
        content.picture(area.inner(MARGIN), picture);
        if self.top < self.last_top {
            content.offer(HORIZONTAL[1], "next page");
        }
        content.hints = vec![
            hint(VERTICAL, "scroll"),
            hint(&[Action::Back], "close"),
            hint(&[Action::Quit], "quit"),
        ];
        Window { area, content, cursor: None }
    }

    fn act(&mut self, action: Action, _: &mut Scene) -> Reply {
        let motion = match action {
            Action::Move(Motion::Across(direction)) => Motion::Page(direction),
            Action::Move(motion) => motion,
            Action::Help if self.hints.is_some() => return Reply::Close,
            Action::Confirm => return Reply::Close,
            // Any other key does what the help says that it does.
            _ => return Reply::Perform(action),
        };
        self.top = motion.applied(self.top, self.height, self.last_top);
        Reply::Stay
    }
}
