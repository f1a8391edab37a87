//! The dialog for typing answers. It lies at the bottom, and leaves the panes in sight.
//!
//! ```text
//!  name   a field, for each thing that is asked
//!  advice, or what is wrong
//!  whatever else the question shows
//! ```

use ratatui::layout::Constraint::{Fill, Length};
use ratatui::layout::Rect;

use super::dialog::{Dialog, Keyboard, MARGIN, Reply, Window};
use super::field::{Field, Mistake};
use crate::tui::panes::pane::{Context, Medium};
use crate::tui::state::Scene;
use crate::tui::state::action::{Action, Motion};
use crate::tui::state::keys::{Hint, Scope, hint};
use crate::tui::widgets::content::Content;
use crate::tui::widgets::fit;
use crate::tui::widgets::geometry::{rows, span};
use crate::tui::widgets::phrase::Phrase;
use crate::tui::widgets::picture::Ink;
use crate::tui::widgets::theme::Theme;

const MOST_MESSAGE_LINES: usize = 3;

/// What a form asks, and does with the answer.
pub trait Question: 'static {
    fn wording(&self, focus: usize, scene: &Scene) -> Wording;

    /// A mistake is shown with the last field, and keeps all that was typed.
    fn answer(&mut self, fields: &[Field], scene: &mut Scene) -> Result<Reply, Mistake>;

    /// It is offered each action before the form is.
    fn act(&mut self, _action: Action, _fields: &mut [Field]) -> Reply {
        Reply::Ignored
    }

    /// Fills the rows that its wording has asked for.
    fn show_more(&mut self, _fields: &[Field], _context: Context<'_>, _content: &mut Content) {}
}

#[derive(Default)]
pub struct Wording {
    pub title: &'static str,
    /// The names of the fields, where they need any.
    pub names: &'static [&'static str],
    pub advice: String,
    pub more_height: usize,
    /// Those besides cancelling.
    pub hints: Vec<Hint>,
}

pub struct Form<Q> {
    question: Q,
    fields: Vec<Field>,
    focus: usize,
}

impl<Q: Question> Form<Q> {
    pub fn new(question: Q, fields: impl IntoIterator<Item = Field>) -> Self {
        Self { question, fields: fields.into_iter().collect(), focus: 0 }
    }
}

impl<Q: Question> Dialog for Form<Q> {
    fn window(&mut self, scene: &Scene, theme: &Theme, body: Rect) -> Window {
        let Wording { title, names, advice, more_height, hints } =
            self.question.wording(self.focus, scene);
        let mistake = self.fields.iter().find_map(|field| field.mistake.as_ref());
        let message = mistake
            .map_or(Phrase::faint(advice), |mistake| Phrase::new(&mistake.cause, Ink::Losing));
        let lines =
            fit::paragraph(&message.text(), body.inner(MARGIN).width.into(), MOST_MESSAGE_LINES)
                .len();
        let [_, area] =
            rows(body, [Fill(1), Length(span(self.fields.len() + lines + more_height + 2))]);
        let heights = [Length(span(self.fields.len())), Length(span(lines)), Fill(1)];
        let [above, middle, below] = rows(area.inner(MARGIN), heights);

        let mut content = Content::titled(title);
        let mut cursor = None;
        for (place, (field, row)) in self.fields.iter().zip(above.rows()).enumerate() {
            let name = names.get(place).map_or(String::new(), |name| format!("{name:8}"));
            let ink = if place == self.focus { Ink::Strong } else { Ink::Faint };
            let own = field.add(Phrase::new(name, ink), row, &mut content);
            cursor = cursor.or((place == self.focus).then_some(own));
        }
        content.text(middle, vec![message]);
        if mistake.is_some_and(|mistake| mistake.can_rescale) {
            content.offer(Action::Confirm, "takes the divided set");
        } else if !self.fields.is_empty() {
            content.legend.push(Phrase::legend("ctrl-u", Ink::Strong, "clears"));
        }
        let context =
            Context { scene, theme, area: below, medium: Medium::Screen, is_alone: false };
        self.question.show_more(&self.fields, context, &mut content);
        content.hints = [hints, vec![hint(&[Action::Back], "cancel")]].concat();
        Window { area, content, cursor }
    }

    fn act(&mut self, action: Action, scene: &mut Scene) -> Reply {
        match (self.question.act(action, &mut self.fields), action) {
            // The key that opened the copy dialog confirms it too.
            (Reply::Ignored, Action::Confirm | Action::Copy) => {
                match (self.question.answer(&self.fields, scene), self.fields.last_mut()) {
                    (Ok(reply), _) => return reply,
                    (Err(mistake), Some(field)) => {
                        field.mistake = Some(mistake);
                        self.focus = self.fields.len() - 1;
                    }
                    (Err(mistake), None) => scene.complain(mistake.cause),
                }
            }
            (Reply::Ignored, Action::Move(Motion::Line(direction)) | Action::Focus(direction))
                if self.fields.len() > 1 =>
            {
                self.focus = direction.around(self.focus, self.fields.len())
            }
            (reply, _) => return reply,
        }
        Reply::Stay
    }

    fn keyboard(&self) -> Keyboard {
        if self.fields.is_empty() { Keyboard::Actions(Scope::Everywhere) } else { Keyboard::Typing }
    }

    fn edit(&mut self, change: &mut dyn FnMut(&mut Field)) {
        self.fields.get_mut(self.focus).into_iter().for_each(change);
    }

    /// One with a field keeps what was typed, if that could not be written.
    fn stays_after_save(&mut self, is_written: bool, _: &Scene) -> bool {
        !is_written && !self.fields.is_empty()
    }
}
