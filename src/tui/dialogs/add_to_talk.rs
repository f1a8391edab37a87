//! Putting what is on screen at the end of a talk file.

use super::dialog::Reply;
use super::field::{Field, Mistake};
use super::form::{Form, Question, Wording};
use crate::algorithm::Direction;
use crate::talk::{Slide, Talk};
use crate::tui::state::action::Action;
use crate::tui::state::keys::{self, hint};
use crate::tui::state::save::{Save, USUAL_FILE};
use crate::tui::state::{Caption, Scene};
use crate::write::file;

pub struct AddToTalk;

pub fn form(scene: &Scene) -> Form<AddToTalk> {
    let Caption { title, point } = scene.place.subject.caption.clone().unwrap_or_default();
    let path = scene.talk.as_ref().and_then(Talk::path);
    let name = path.map_or(USUAL_FILE.into(), |path| path.to_string_lossy().into());
    Form::new(AddToTalk, [title, point, name].map(Field::new))
}

impl Question for AddToTalk {
    fn wording(&self, focus: usize, _: &Scene) -> Wording {
        let slides = keys::name(Action::Slides);
        let advice = match focus {
            0 => "The title shows from the start. It may be empty.".into(),
            1 => "The point shows when the run has ended, or at once if there is none.".into(),
            _ => format!("A new file is started if there is none. {slides} lists its slides."),
        };
        let hints = vec![
            hint(&[Action::Focus(Direction::Forward)], "next field"),
            hint(&[Action::Confirm], "add"),
        ];
        Wording {
            title: "Add this to a talk",
            names: &["title", "point", "file"],
            advice,
            more_height: 0,
            hints,
        }
    }

    fn answer(&mut self, fields: &[Field], scene: &mut Scene) -> Result<Reply, Mistake> {
        let [title, point, name] = [0, 1, 2].map(|place| fields[place].text().trim().to_owned());
        if name.is_empty() {
            return Err(String::from("Give the file a name.").into());
        }
        let slide = Slide { title, point, ..scene.as_slide() };
        let open = scene.talk.clone().filter(|talk| talk.is_at(&file::path(&name)));
        Ok(Reply::Save(Save::Slide { name, slide: slide.into(), open }.into()))
    }
}
