//! The fixed lists to choose from: the tabs, the things to watch, and the gallery.

use itertools::Itertools;
use ratatui::layout::Rect;

use super::dialog::Reply;
use super::picker::{Menu, Outline, Picker};
use crate::talk::run_name::{RunName, Topic};
use crate::talk::tab::Tab;
use crate::talk::{Slide, gallery};
use crate::tui::state::Scene;
use crate::tui::state::action::Action;
use crate::tui::state::keys::{self, hint};
use crate::tui::widgets::content::{Content, inked};
use crate::tui::widgets::fit;
use crate::tui::widgets::phrase::Phrase;
use crate::tui::widgets::picture::Ink;
use crate::tui::widgets::table::{Column, Row};

pub struct Choices {
    title: &'static str,
    /// The action that opens the list closes it too.
    opener: Action,
    verb: &'static str,
    about_height: usize,
    all: Vec<MenuItem>,
}

struct MenuItem {
    name: String,
    gist: String,
    remark: Phrase,
    about: &'static str,
    action: Action,
}

pub fn tabs(scene: &Scene) -> Picker<Choices> {
    let choice = |tab: Tab| MenuItem {
        name: tab.name().into(),
        gist: tab.entry().purpose.into(),
        remark: Phrase::strong(keys::name(Action::Toggle(tab))),
        about: tab.entry().about,
        action: Action::Show(tab),
    };
    let all = Tab::all().map(choice).collect();
    let choices =
        Choices { title: "Tabs", opener: Action::Tabs, verb: "open", about_height: 4, all };
    choices.at(Action::Show(scene.place.view.tab))
}

/// The runs and the exercises, with the cursor on `run`.
pub fn to_watch(run: RunName, scene: &Scene) -> Picker<Choices> {
    let is_of_set = |run: &RunName| run.entry().topic != Topic::Amount;
    let of_run = |run: &RunName| MenuItem {
        name: match is_of_set(run) {
            true => "The set".into(),
            false => format!("Paying {}", fit::number(&scene.amount(scene.k()), 12)),
        },
        gist: run.entry().title.into(),
        remark: Phrase::faint(run.entry().source),
        about: run.entry().about,
        action: Action::Run(*run),
    };
    let by_hand = |tab: Tab| MenuItem {
        name: "Do it yourself".into(),
        gist: tab.name().into(),
        remark: Phrase::faint(keys::name(Action::Toggle(tab))),
        about: tab.entry().about,
        action: Action::Show(tab),
    };
    // The gaps come before all else that is said of a set.
    let runs = RunName::ALL.iter().sorted_by_key(|&run| (is_of_set(run), *run != RunName::Gaps));
    let all = runs.map(of_run).chain([Tab::YourTurn, Tab::BeGreedy].map(by_hand)).collect();
    let choices =
        Choices { title: "Watch", opener: Action::Watch, verb: "watch it", about_height: 2, all };
    choices.at(Action::Run(run))
}

/// With the cursor on the example that was opened `last`.
pub fn gallery(last: Option<usize>, scene: &Scene) -> Picker<Choices> {
    let choice = |(index, example): (usize, &'static Slide)| MenuItem {
        name: example.title.clone(),
        gist: example.set.as_ref().map_or(String::new(), |set| set.name()),
        remark: Phrase::faint(example.kind()),
        about: if scene.shows_verdict() { &example.point } else { "" },
        action: Action::OpenExample(index),
    };
    let all = gallery::examples().iter().enumerate().map(choice).collect();
    let choices =
        Choices { title: "Gallery", opener: Action::Gallery, verb: "open", about_height: 1, all };
    Picker::new(choices, last.unwrap_or(0))
}

impl Choices {
    fn at(self, action: Action) -> Picker<Self> {
        let cursor = self.all.iter().position(|choice| choice.action == action);
        Picker::new(self, cursor.unwrap_or(0))
    }
}

impl Menu for Choices {
    fn outline(&self, _: &Scene) -> Outline {
        Outline {
            title: self.title.into(),
            count: self.all.len(),
            columns: vec![Column::text(""); 3],
            height: self.all.len(),
            description_height: self.about_height,
            hints: vec![hint(&[Action::Confirm], self.verb)],
        }
    }

    /// Of neighbours with one name, only the first shows it.
    fn row(&self, index: usize, _: &Scene) -> Row {
        let MenuItem { name, gist, remark, .. } = &self.all[index];
        let is_repeated = self.all[..index].last().is_some_and(|before| before.name == *name);
        Row::of([Phrase::strong(if is_repeated { "" } else { name }), gist.into(), remark.clone()])
    }

    fn describe(&self, index: Option<usize>, _: &Scene, area: Rect, content: &mut Content) {
        content.text(area, inked(index.map(|index| self.all[index].about), Ink::Plain));
    }

    fn choose(&mut self, index: usize, _: &mut Scene) -> Reply {
        Reply::Perform(self.all[index].action)
    }

    fn act(&mut self, action: Action, _: usize, _: &mut Scene) -> Reply {
        if action == self.opener { Reply::Close } else { Reply::Perform(action) }
    }
}
