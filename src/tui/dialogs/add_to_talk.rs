//! Putting what is on screen at the end of a talk file.

use std::path::Path;

use crossterm::event::KeyEvent;
use ratatui::style::Style;

use super::dialog::{Dialog, Reply};
use super::field::Field;
use crate::algorithm::Direction;
use crate::notation::talk::Example;
use crate::notation::{echo, file, phrases, printable};
use crate::tui::action::{Action, Motion};
use crate::tui::draw::canvas::Canvas;
use crate::tui::draw::fit;
use crate::tui::draw::frame::Frame;
use crate::tui::draw::geometry::{Point, Size};
use crate::tui::keys::{Hint, hint};
use crate::tui::scene::Scene;
use crate::tui::theme::Theme;
use crate::tui::work::Work;

/// Each field's name, and what it is for.
const FIELDS: [[&str; 2]; 3] = [
    ["title", "The title shows from the start. It may be empty."],
    ["point", "The point shows when the run has ended. It may be empty."],
    ["file", "A new file is started if there is none. Give the talk with apery --talk FILE."],
];
const LABEL_WIDTH: usize = 7;

pub struct AddToTalk {
    fields: [Field; 3],
    focus: usize,
    what: String,
    mistake: Option<String>,
}

impl AddToTalk {
    pub fn new(scene: &Scene, last_file: Option<&Path>) -> Self {
        let (title, point) = scene
            .subject
            .caption
            .clone()
            .map(|caption| (caption.title, caption.point))
            .unwrap_or_default();
        let name = last_file.map_or("talk.toml".into(), |path| path.to_string_lossy().into());
        Self {
            fields: [title, point, name].map(Field::new),
            focus: 0,
            what: String::new(),
            mistake: None,
        }
    }

    fn add(&self, scene: &mut Scene) -> Result<Reply, String> {
        let [title, point, name] = self.fields.each_ref().map(|field| field.text().trim());
        if name.is_empty() {
            return Err("Give the file a name.".into());
        }
        let k = (!scene.is_landing()).then(|| scene.k().clone());
        let example = Example {
            title: title.into(),
            point: point.into(),
            set: scene.subject.set.clone(),
            k,
            algorithm: scene.view.algorithm,
        };
        let path = file::path(name);
        let count = example
            .append_to(&path)
            .map_err(|error| printable(&format!("{} is unchanged: {error}", echo(name))))?;
        scene.say(format!(
            "Added as example {count}. To give the talk: apery --talk {}",
            printable(name)
        ));
        Ok(Reply::Added(path, example.into()))
    }
}

impl Dialog for AddToTalk {
    fn fetch(&mut self, scene: &mut Scene, _: &Theme, _: Size, _: &mut Work) -> Reply {
        self.what = format!(
            "Algorithm {} at k = {}, on {}",
            scene.view.algorithm.number(),
            scene.k(),
            phrases::set(scene.coins())
        );
        Reply::Stay
    }

    fn size(&self) -> Size {
        Size { width: 96, height: FIELDS.len() + 3 }
    }

    fn press(&mut self, key: KeyEvent, action: Option<Action>, scene: &mut Scene) -> Reply {
        self.mistake = None;
        match action {
            Some(Action::Back) => return Reply::Close,
            Some(Action::Confirm) => match self.add(scene) {
                Ok(reply) => return reply,
                Err(mistake) => (self.mistake, self.focus) = (Some(mistake), FIELDS.len() - 1),
            },
            Some(Action::Move(Motion::Line(direction)) | Action::Focus(direction)) => {
                self.focus = direction.around(self.focus, FIELDS.len())
            }
            _ => self.fields[self.focus].press(key),
        }
        Reply::Stay
    }

    fn draw(&self, canvas: &mut Canvas<'_>) -> (Frame, Option<Point>) {
        let theme = canvas.theme;
        let mut cursor = None;
        canvas.put(
            LABEL_WIDTH,
            0,
            &fit::shortened(&self.what, canvas.width().saturating_sub(LABEL_WIDTH)),
            theme.faint,
        );
        for (place, ([name, _], field)) in FIELDS.into_iter().zip(&self.fields).enumerate() {
            canvas.put(
                0,
                place + 1,
                name,
                if place == self.focus { theme.strong } else { theme.faint },
            );
            let room = &mut canvas.part(LABEL_WIDTH, place + 1, usize::MAX, 1);
            if place == self.focus {
                cursor = Some(Point { x: LABEL_WIDTH + field.draw(room).x, y: place + 1 });
            } else {
                room.put(0, 0, &printable(field.text()), Style::new());
            }
        }
        let style = if self.mistake.is_some() { theme.losing } else { theme.faint };
        canvas.paragraph(
            FIELDS.len() + 1,
            self.mistake.as_deref().unwrap_or(FIELDS[self.focus][1]),
            style,
        );
        (Frame::titled("Add this to a talk"), cursor)
    }

    fn hints(&self) -> Vec<Hint> {
        vec![
            hint(&[Action::Focus(Direction::Up)], "next field"),
            hint(&[Action::Confirm], "add"),
            hint(&[Action::Back], "cancel"),
        ]
    }

    fn lies_low(&self) -> bool {
        true
    }

    fn has_field(&self) -> bool {
        true
    }

    fn paste(&mut self, text: &str) {
        self.fields[self.focus].paste(text);
    }
}
