//! Find: every action, tab, word and example, by name.

mod entries;

use ratatui::layout::Rect;
use unicode_width::UnicodeWidthStr;

use self::entries::{Findable, Goal};
use super::dialog::Reply;
use super::picker::{Menu, Outline, Picker};
use crate::tui::state::action::Action;
use crate::tui::state::keys::hint;
use crate::tui::state::{Landing, Scene};
use crate::tui::widgets::content::Content;
use crate::tui::widgets::geometry::Size;
use crate::tui::widgets::number_line::{self, NumberLine};
use crate::tui::widgets::phrase::Phrase;
use crate::tui::widgets::picture::Ink;
use crate::tui::widgets::table::{Column, Row};

pub struct Find {
    all: Vec<Findable>,
    found: Vec<Findable>,
    typed: String,
}

pub fn new(scene: &Scene) -> Picker<Find> {
    let all = entries::all(scene);
    Picker::with_field(Find { found: all.clone(), all, typed: String::new() })
}

impl Menu for Find {
    fn search(&mut self, typed: &str, scene: &Scene) {
        self.found = entries::matching(&self.all, typed, scene);
        self.typed = typed.into();
    }

    fn outline(&self, _: &Scene) -> Outline {
        let columns = vec![
            Column::text("").wide_enough_for("example"),
            Column::text("").wide_enough_for("_".repeat(50)),
            Column::numbers(""),
        ];
        Outline {
            title: "Find".into(),
            count: self.found.len(),
            columns,
            height: 15,
            description_height: 4,
            hints: vec![hint(&[Action::Confirm], "do it")],
        }
    }

    fn row(&self, index: usize, _: &Scene) -> Row {
        const LONGEST_WITH_GIST: usize = 56;
        let item = &self.found[index];
        let with_gist = format!("{}: {}", item.name, item.gist);
        let shows_gist = !item.gist.is_empty() && with_gist.width() <= LONGEST_WITH_GIST;
        let text = if shows_gist { &with_gist } else { &item.name };
        let matched = entries::matched(text, &self.typed);
        let name_length = item.name.chars().count();
        let letter = |(place, letter): (usize, char)| {
            let is_matched = matched.iter().any(|part| part.contains(&place));
            let usual = if place < name_length { Ink::Plain } else { Ink::Faint };
            Phrase::new(letter, if is_matched { Ink::Winning } else { usual })
        };
        let key = item.key.map_or(String::new(), |key| key.name(false));
        Row::of([
            Phrase::faint(item.target.kind()),
            Phrase::joined(text.chars().enumerate().map(letter), ""),
            Phrase::strong(key),
        ])
    }

    fn describe(&self, index: Option<usize>, scene: &Scene, area: Rect, content: &mut Content) {
        let item = index.map(|index| &self.found[index]);
        // A word about gaps has the set's own under it.
        if let (Some(Findable { target: Goal::Word { is_of_gaps: true }, .. }), Ok(extent)) =
            (item, &scene.facts.summary.extent)
        {
            let line = NumberLine {
                k: &extent.conductor + scene.coins().smallest(),
                ..NumberLine::default()
            };
            let size = Size { height: number_line::height(1), ..area.into() };
            content.picture(area, line.picture(scene, size));
        }
        let about = match item {
            None => "Nothing has that name. Try a word such as gap, save or atlas.".into(),
            Some(Findable { key: Some(key), about, .. }) if about.is_empty() => {
                format!("Next time, the key {} does this at once.", key.name(false))
            }
            Some(item) => item.about.clone(),
        };
        content.text(area, vec![about.into()]);
    }

    fn choose(&mut self, index: usize, scene: &mut Scene) -> Reply {
        let item = &self.found[index];
        match item.target.clone() {
            Goal::Action(action) => return Reply::Perform(action),
            Goal::Word { .. } => scene.say(&item.about),
            Goal::Amount(k) => scene.select(k),
            Goal::Set(set) => scene.open((*set).into(), Landing::Failure),
        }
        Reply::Close
    }
}
