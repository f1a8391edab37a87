//! The dialog for choosing one of a list.
//!
//! ```text
//!  / a field that narrows the list, if the menu has one
//!    the items
//!  ▶ the one at the cursor
//!  more about that one
//! ```

use ratatui::layout::Constraint::{Fill, Length};
use ratatui::layout::Rect;

use super::dialog::{self, Dialog, Keyboard, MARGIN, Reply, Window};
use super::field::Field;
use crate::tui::state::Scene;
use crate::tui::state::action::{Action, Motion};
use crate::tui::state::keys::{Hint, Scope, VERTICAL, hint};
use crate::tui::widgets::content::Content;
use crate::tui::widgets::geometry::{Size, rows, span};
use crate::tui::widgets::phrase::Phrase;
use crate::tui::widgets::scroll::Scroll;
use crate::tui::widgets::table::{Column, Row};
use crate::tui::widgets::theme::Theme;

/// What there is to choose from.
pub trait Menu: 'static {
    fn outline(&self, scene: &Scene) -> Outline;

    fn row(&self, index: usize, scene: &Scene) -> Row;

    /// Fills the room under the list. There is no `index` if the list is empty.
    fn describe(&self, index: Option<usize>, scene: &Scene, area: Rect, content: &mut Content);

    fn choose(&mut self, index: usize, scene: &mut Scene) -> Reply;

    /// Any other action, with the cursor at `index`.
    fn act(&mut self, _action: Action, _index: usize, _scene: &mut Scene) -> Reply {
        Reply::Ignored
    }

    fn scope(&self) -> Scope {
        Scope::Everywhere
    }

    /// Narrows the list to what is typed.
    fn search(&mut self, _typed: &str, _scene: &Scene) {}

    /// Where the cursor goes when a save has ended.
    fn cursor_after_save(&mut self, _is_written: bool, _scene: &Scene) -> Option<usize> {
        None
    }
}

pub struct Outline {
    pub title: String,
    pub count: usize,
    pub columns: Vec<Column>,
    /// The most rows that the list takes.
    pub height: usize,
    pub description_height: usize,
    /// Those besides moving and closing.
    pub hints: Vec<Hint>,
}

const WIDTH: usize = 86;

pub struct Picker<M> {
    menu: M,
    scroll: Scroll,
    field: Option<Field>,
    /// What the menu was last searched for.
    searched: String,
}

impl<M: Menu> Picker<M> {
    pub fn new(menu: M, cursor: usize) -> Self {
        Self { menu, scroll: Scroll::at(cursor), field: None, searched: String::new() }
    }

    pub fn with_field(menu: M) -> Self {
        Self { field: Some(Field::new(String::new())), ..Self::new(menu, 0) }
    }
}

impl<M: Menu> Dialog for Picker<M> {
    fn window(&mut self, scene: &Scene, _: &Theme, body: Rect) -> Window {
        if let Some(field) = self.field.as_ref().filter(|field| field.text() != self.searched) {
            self.searched = field.text().into();
            self.menu.search(field.text(), scene);
            self.scroll = Scroll::default();
        }
        let Outline { title, count, columns, height, description_height, hints } =
            self.menu.outline(scene);
        let top = if self.field.is_some() { 2 } else { 0 };
        let rule = usize::from(height > 0);
        let inside = Size { width: WIDTH, height: top + height + rule + description_height };
        let area = dialog::middle(body, inside);
        let heights =
            [Length(span(top)), Fill(1), Length(span(rule)), Length(span(description_height))];
        let [above, middle, between, below] = rows(area.inner(MARGIN), heights);

        let mut content = Content::titled(title);
        let cursor =
            self.field.as_ref().map(|field| field.add(Phrase::faint("/ "), above, &mut content));
        self.scroll.fit(middle.height.into(), count);
        content.table(middle, self.scroll.table(columns, |index| self.menu.row(index, scene)));
        content.rule(between);
        if count > 0 {
            content.status = self.scroll.place();
        }
        self.menu.describe((count > 0).then_some(self.scroll.cursor), scene, below, &mut content);
        content.hints =
            [vec![hint(VERTICAL, "choose")], hints, vec![hint(&[Action::Back], "close")]].concat();
        Window { area, content, cursor }
    }

    fn act(&mut self, action: Action, scene: &mut Scene) -> Reply {
        let is_typing = self.field.is_some();
        match action {
            Action::Move(Motion::Across(_) | Motion::Edge(_)) if is_typing => {
                return Reply::Ignored;
            }
            Action::Move(motion) => self.scroll.move_by(motion),
            Action::Focus(direction) => self.scroll.move_by(Motion::Line(direction)),
            Action::Confirm if self.menu.outline(scene).count > 0 => {
                return self.menu.choose(self.scroll.cursor, scene);
            }
            Action::Choose(index) => return self.menu.choose(index, scene),
            _ => return self.menu.act(action, self.scroll.cursor, scene),
        }
        Reply::Stay
    }

    fn keyboard(&self) -> Keyboard {
        if self.field.is_some() { Keyboard::Typing } else { Keyboard::Actions(self.menu.scope()) }
    }

    fn edit(&mut self, change: &mut dyn FnMut(&mut Field)) {
        self.field.iter_mut().for_each(change);
    }

    fn stays_after_save(&mut self, is_written: bool, scene: &Scene) -> bool {
        self.scroll.cursor =
            self.menu.cursor_after_save(is_written, scene).unwrap_or(self.scroll.cursor);
        true
    }
}
