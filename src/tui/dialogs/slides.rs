//! The slides of the open talk, to show or to change. Every change goes to the file at once.

use std::path::Path;

use ratatui::layout::Rect;

use super::dialog::Reply;
use super::field::{Field, Mistake};
use super::form::{Form, Question, Wording};
use super::picker::{Menu, Outline};
use crate::algorithm::Direction;
use crate::notation::printable;
use crate::talk::{CaptionPart, Edit, Slide, Talk};
use crate::tui::panes::pane::Context;
use crate::tui::state::Scene;
use crate::tui::state::action::{Action, Motion, SlideEdit};
use crate::tui::state::keys::{Scope, hint};
use crate::tui::state::save::{Save, USUAL_FILE};
use crate::tui::widgets::content::{Content, inked};
use crate::tui::widgets::phrase::Phrase;
use crate::tui::widgets::picture::Ink;
use crate::tui::widgets::slide_text;
use crate::tui::widgets::table::{Column, Row};

#[derive(Default)]
pub struct Slides {
    /// The slide that the last change was made at.
    seen: Option<Seen>,
    /// Where the cursor goes if that change is written.
    next: Option<usize>,
}

/// A slide as the user saw it. The file may have changed since.
#[derive(Clone)]
struct Seen {
    index: usize,
    slide: Slide,
}

/// What is typed over the list.
enum SlideField {
    Caption { seen: Box<Seen>, part: CaptionPart },
    NewText,
    FileName,
}

/// A slide with no title goes by its set, or by its text.
fn name(slide: &Slide) -> String {
    match &slide.set {
        _ if !slide.title.is_empty() => printable(&slide.title),
        Some(set) => set.name(),
        None => printable(slide.text.trim().lines().next().unwrap_or_default()),
    }
}

impl SlideField {
    fn is_text(&self) -> bool {
        matches!(self, Self::Caption { part: CaptionPart::Text, .. } | Self::NewText)
    }

    fn ask(self, offered: &str) -> Reply {
        let mut field = Field::new(offered.into());
        // One key must not wipe out several paragraphs.
        field.is_offered &= !self.is_text();
        Reply::Open(Box::new(Form::new(self, [field])))
    }
}

impl Question for SlideField {
    fn wording(&self, _: usize, _: &Scene) -> Wording {
        let title = match self {
            Self::Caption { part: CaptionPart::Title, .. } => "The slide's title",
            Self::Caption { part: CaptionPart::Point, .. } => "The slide's point",
            Self::Caption { part: CaptionPart::Text, .. } => "The slide's text",
            Self::NewText => "A new slide, with text alone",
            Self::FileName => "Save the talk as",
        };
        let paragraph =
            self.is_text().then_some(hint(&[Action::Focus(Direction::Forward)], "new paragraph"));
        let hints = paragraph.into_iter().chain([hint(&[Action::Confirm], "save")]).collect();
        Wording {
            title,
            hints,
            more_height: if self.is_text() { 8 } else { 0 },
            ..Wording::default()
        }
    }

    fn answer(&mut self, fields: &[Field], scene: &mut Scene) -> Result<Reply, Mistake> {
        let text = fields[0].text().trim().to_owned();
        let Some(talk) = scene.talk.clone() else { return Ok(Reply::Close) };
        let save = match self {
            Self::Caption { seen, part } => {
                let gone = || {
                    String::from(
                        "That slide has been changed or deleted in the file, so nothing is written.",
                    )
                };
                let index = talk.place_of(&seen.slide, seen.index).ok_or_else(gone)?;
                Save::Edit { talk, edit: Edit::Write { index, part: *part, text } }
            }
            Self::NewText | Self::FileName if text.is_empty() => return Ok(Reply::Close),
            Self::NewText => {
                Save::Edit { talk, edit: Edit::Add(Slide { text, ..Slide::default() }.into()) }
            }
            Self::FileName => Save::As { talk, name: text },
        };
        Ok(Reply::Save(save.into()))
    }

    fn act(&mut self, action: Action, fields: &mut [Field]) -> Reply {
        if action != Action::Focus(Direction::Forward) || !self.is_text() {
            return Reply::Ignored;
        }
        fields[0].insert("\n\n");
        Reply::Stay
    }

    /// What is typed last stays in sight.
    fn show_more(
        &mut self,
        fields: &[Field],
        Context { area, theme, .. }: Context<'_>,
        content: &mut Content,
    ) {
        if self.is_text() {
            let lines = slide_text::wrapped(fields[0].text(), area.width.into(), theme);
            let last = &lines[lines.len().saturating_sub(area.height.into())..];
            content.text(area, inked(last, Ink::Plain));
        }
    }
}

impl Menu for Slides {
    fn outline(&self, scene: &Scene) -> Outline {
        const MOVE: &[Action] = &[
            Action::Slide(SlideEdit::Move(Direction::Forward)),
            Action::Slide(SlideEdit::Move(Direction::Backward)),
        ];
        let file = scene.talk.as_ref().and_then(Talk::path).and_then(Path::file_name);
        let hints = vec![
            hint(&[Action::Confirm], "show"),
            hint(&[Action::Slide(SlideEdit::Write(CaptionPart::Title))], "rename"),
            hint(MOVE, "move"),
            hint(&[Action::Slide(SlideEdit::Delete)], "delete"),
            hint(&[Action::Slide(SlideEdit::Write(CaptionPart::Point))], "point"),
            hint(&[Action::Slide(SlideEdit::Write(CaptionPart::Text))], "text"),
            hint(&[Action::Slide(SlideEdit::AddText)], "new"),
            hint(&[Action::Undo], "undo"),
        ];
        Outline {
            title: file
                .map_or("The slides, in no file".into(), |name| printable(&name.to_string_lossy())),
            count: scene.slides().len(),
            columns: vec![Column::numbers(""), Column::text(""), Column::text("")],
            height: scene.slides().len(),
            description_height: 3,
            hints,
        }
    }

    fn row(&self, index: usize, scene: &Scene) -> Row {
        let slide = &scene.slides()[index];
        Row::of([
            Phrase::faint((index + 1).to_string()),
            name(slide).into(),
            Phrase::faint(slide.kind()),
        ])
    }

    fn describe(&self, index: Option<usize>, scene: &Scene, area: Rect, content: &mut Content) {
        let Some(slide) = index.map(|index| &scene.slides()[index]) else { return };
        let set = slide.set.as_ref().map(|set| format!("{} on {}.", slide.kind(), set.name()));
        let point = (!slide.point.is_empty() && !scene.is_asking())
            .then(|| format!("The point: {}", printable(&slide.point)));
        content.text(area, inked(set.into_iter().chain(point), Ink::Faint));
        content.offer(Action::Save, "saves it as a new file");
    }

    fn choose(&mut self, index: usize, scene: &mut Scene) -> Reply {
        scene.show_slide(index);
        Reply::Close
    }

    fn act(&mut self, action: Action, index: usize, scene: &mut Scene) -> Reply {
        let Some(talk) = scene.talk.clone() else { return Reply::Close };
        let count = talk.slides().len();
        let seen = self.seen.insert(Seen { index, slide: talk.slides()[index].clone() });
        self.next = None;
        let save = match action {
            Action::Slide(_) if talk.path().is_none() => {
                scene.say("To change this talk, first save it as a file of your own.");
                return SlideField::FileName.ask(USUAL_FILE);
            }
            Action::Slide(SlideEdit::Write(part)) => {
                return SlideField::Caption { seen: seen.clone().into(), part }
                    .ask(seen.slide.part(part));
            }
            Action::Slide(SlideEdit::AddText) => {
                self.next = Some(count);
                return SlideField::NewText.ask("");
            }
            Action::Slide(SlideEdit::Move(direction)) => {
                let other = *self.next.insert(Motion::Line(direction).applied(index, 1, count - 1));
                if other == index {
                    return Reply::Stay;
                }
                Save::Edit { talk, edit: Edit::Swap([index, other]) }
            }
            Action::Slide(SlideEdit::Delete) => Save::Edit { talk, edit: Edit::Delete(index) },
            Action::Undo => Save::Undo(talk),
            Action::Save => return SlideField::FileName.ask(USUAL_FILE),
            Action::Slides | Action::Gallery => return Reply::Close,
            Action::Help | Action::Find | Action::LeaveTalk => return Reply::Perform(action),
            _ => return Reply::Ignored,
        };
        Reply::Save(save.into())
    }

    fn scope(&self) -> Scope {
        Scope::Slides
    }

    /// If the file had changed, the cursor stays with its slide.
    fn cursor_after_save(&mut self, is_written: bool, scene: &Scene) -> Option<usize> {
        let Seen { index, slide } = self.seen.as_ref()?;
        if is_written { self.next } else { scene.talk.as_ref()?.place_of(slide, *index) }
    }
}
