//! All that Find can reach, and how well each matches what is typed.

use std::ops::Range;

use crate::algorithm::Natural;
use crate::notation::ascii::look_alike;
use crate::notation::printable;
use crate::read::{self, Rescale, SetOrFamily};
use crate::talk::gallery;
use crate::talk::run_name::{RunEntry, RunName};
use crate::talk::tab::Tab;
use crate::tui::dialogs::glossary::TERMS;
use crate::tui::state::Scene;
use crate::tui::state::action::Action;
use crate::tui::state::keys::{self, Key};

/// Longer text is no name, and is not read as a set with each key either.
const LONGEST_QUERY: usize = 200;

#[derive(Clone)]
pub struct Findable {
    pub target: Goal,
    pub name: String,
    /// It follows the name in the list, and is searched too.
    pub gist: String,
    pub about: String,
    pub key: Option<&'static Key>,
}

#[derive(Clone)]
pub enum Goal {
    Action(Action),
    Word { is_of_gaps: bool },

    Amount(Natural),
    Set(Box<SetOrFamily>),
}

/// From the best match to the worst.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Match {
    Whole,
    Start,
    WordsOfName,
    Words,
    Within,
    Misspelled,
}

impl Goal {
    pub fn kind(&self) -> &'static str {
        match self {
            Self::Action(Action::Show(_)) => "tab",
            Self::Action(Action::OpenExample(_)) => "example",
            Self::Action(_) | Self::Amount(_) | Self::Set(_) => "action",
            Self::Word { .. } => "word",
        }
    }
}

impl Findable {
    fn new(target: Goal, name: impl Into<String>, about: impl Into<String>) -> Self {
        Self { target, name: name.into(), gist: String::new(), about: about.into(), key: None }
    }

    fn matches(&self, query: &str) -> Option<Match> {
        let name = folded(&self.name);
        let all = format!("{name} {} {}", folded(&self.gist), self.target.kind());
        let wanted = || words(query);
        let start_words =
            |text: &str| wanted().all(|part| words(text).any(|word| word.starts_with(part)));
        let is_near = |part: &str| {
            part.len() > 3
                && words(&name)
                    .any(|word| strsim::damerau_levenshtein(part, word) <= 1 + part.len() / 8)
        };
        let is_described = query.len() > 3 && start_words(&folded(&self.about));
        [
            (Match::Whole, name == query),
            (Match::Start, name.starts_with(query)),
            (Match::WordsOfName, start_words(&name)),
            (Match::Words, start_words(&all)),
            (Match::Within, is_described || all.contains(query)),
            (Match::Misspelled, wanted().all(is_near)),
        ]
        .into_iter()
        .find_map(|(how, holds)| holds.then_some(how))
    }
}

/// In lower case and without accents, with one character for each of `text`.
fn folded(text: &str) -> String {
    text.chars().map(|sign| look_alike(sign).unwrap_or(sign).to_ascii_lowercase()).collect()
}

fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(|sign: char| !sign.is_alphanumeric()).filter(|word| !word.is_empty())
}

/// The characters of `text` that match a word of `query`.
pub fn matched(text: &str, query: &str) -> Vec<Range<usize>> {
    let text = folded(text);
    let query = folded(query);
    let place = |word: &str| {
        let start = text[..text.find(word)?].chars().count();
        Some(start..start + word.chars().count())
    };
    words(&query).filter_map(place).collect()
}

/// In the order that settles a tie.
pub fn all(scene: &Scene) -> Vec<Findable> {
    let mut all = Vec::new();
    for tab in Tab::all() {
        let key = keys::of(Action::Toggle(tab));
        all.push(Findable {
            key,
            ..Findable::new(Goal::Action(Action::Show(tab)), tab.name(), tab.entry().about)
        });
    }
    for binding in keys::GROUPS.iter().flat_map(|group| group.bindings) {
        for key in binding.keys.iter().filter(|key| !key.title.is_empty()) {
            all.push(Findable {
                key: Some(key),
                ..Findable::new(Goal::Action(key.action), key.title, "")
            });
        }
    }
    for &(action, name) in keys::WITHOUT_KEY {
        all.push(Findable::new(Goal::Action(action), name, ""));
    }
    for &run in RunName::ALL {
        let RunEntry { title, source, about, .. } = run.entry();
        let name = format!("{source}: {title}");
        all.push(Findable::new(Goal::Action(Action::Run(run)), name, about));
    }
    for term in TERMS {
        let about = format!("{}: {}", term.word, term.meaning());
        all.push(Findable {
            gist: term.gist.into(),
            ..Findable::new(Goal::Word { is_of_gaps: term.is_of_gaps }, term.word, about)
        });
    }
    for (index, example) in gallery::examples().iter().enumerate() {
        let Some(set) = &example.set else { continue };
        let point = if scene.shows_verdict() { example.point.as_str() } else { "" };
        let about = if point.is_empty() { set.name() } else { format!("{}: {point}", set.name()) };
        let entry = Findable::new(Goal::Action(Action::OpenExample(index)), &example.title, about);
        all.push(Findable { gist: point.into(), ..entry });
    }
    all
}

/// The best match comes first. A number or a set that is typed is offered too.
pub fn matching(all: &[Findable], typed: &str, scene: &Scene) -> Vec<Findable> {
    let query = folded(typed.trim());
    if query.is_empty() {
        return all.to_vec();
    } else if query.len() > LONGEST_QUERY {
        return Vec::new();
    }
    let has_words = words(&query).next().is_some();
    let candidates = if has_words { all } else { &[] };
    let mut found: Vec<(Match, &Findable)> =
        candidates.iter().filter_map(|entry| Some((entry.matches(&query)?, entry))).collect();
    found.sort_by_key(|(how, _)| *how);
    let typed_entry = if let Ok(k) = read::amount_as_shown(typed, scene.coins().unit.as_ref()) {
        Some(Findable::new(Goal::Amount(k.clone()), format!("Go to k = {}", scene.amount(&k)), ""))
    } else if typed.contains(|sign: char| sign.is_ascii_digit()) && found.is_empty()
        || typed.contains(',')
    {
        read::set_or_family(typed, Rescale::MoneyOnly).ok().map(|set| {
            let name = format!("Open {}", printable(&set.text()));
            Findable::new(Goal::Set(set.into()), name, "")
        })
    } else {
        None
    };
    let mut entries: Vec<Findable> =
        found.iter().map(|(_, entry)| Findable::clone(entry)).collect();
    if let Some(entry) = typed_entry {
        entries.insert(found.iter().take_while(|(how, _)| *how <= Match::Start).count(), entry);
    }
    entries
}
