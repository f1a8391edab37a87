//! The help: the first keys and the tab in sight, then the marks, the keys and the field's words.

use std::iter;

use super::glossary::TERMS;
use super::term_list::TermList;
use crate::algorithm::Direction;
use crate::talk::tab::Tab;
use crate::tui::state::action::{Action, Control};
use crate::tui::state::keys::{self, HORIZONTAL, Hint, VERTICAL, hint};
use crate::tui::widgets::geometry::Size;
use crate::tui::widgets::phrase::Phrase;
use crate::tui::widgets::picture::{Ink, Paint};
use crate::tui::widgets::theme::{Theme, mark};

/// From this width on, the keys stand beside the rest.
const TWO_COLUMNS: usize = 140;

const TERM_WIDTH: usize = 16;

/// The dozen keys that a newcomer needs.
const FIRST_KEYS: [Hint; 12] = [
    hint(&[Action::Edit], "type your own coins"),
    hint(VERTICAL, "choose the amount k, or type it"),
    hint(&[Action::Stepper(Control::Play)], "watch greedy pay it"),
    hint(HORIZONTAL, "go through that step by step"),
    hint(&[Action::Seek(Direction::Forward)], "go to the next amount where greedy fails"),
    hint(&[Action::Watch], "list what else there is to watch"),
    hint(&[Action::Toggle(Tab::YourTurn)], "pay by hand, and try to beat greedy"),
    hint(&[Action::Reveal], "ask the room: hold the answers back, or reveal them"),
    hint(&[Action::Gallery], "open an example"),
    hint(&[Action::Find], "find anything by its name, such as the tour"),
    hint(&[Action::Back], "go back"),
    hint(&[Action::Quit], "quit"),
];

/// `hints` are those of the pane in sight.
pub fn lines(tab: Tab, hints: &[Hint], room: Size, theme: &Theme) -> Vec<Phrase> {
    let free_line = || vec![Phrase::default()];
    let first =
        |width| [start(tab, hints, width, theme), free_line(), marks(width, theme)].concat();
    if room.width < TWO_COLUMNS {
        return [
            first(room.width),
            free_line(),
            keys(room.width, theme),
            free_line(),
            terms(room.width, theme),
        ]
        .concat();
    }
    let half = room.width / 2;
    let mut left = [first(half - 3), free_line(), terms(half - 3, theme)].concat();
    let right = keys(half, theme);
    left.resize(left.len().max(right.len()), Phrase::default());
    let beside = |(line, beside): (Phrase, Phrase)| {
        let padding = " ".repeat(half.saturating_sub(line.width()));
        line.and(padding, Ink::Plain).then(beside)
    };
    left.into_iter()
        .zip(right.into_iter().chain(iter::repeat(Phrase::default())))
        .map(beside)
        .collect()
}

fn start(tab: Tab, hints: &[Hint], width: usize, theme: &Theme) -> Vec<Phrase> {
    let mut page = TermList::new(9, width, theme);
    let add = |hints: &[Hint], page: &mut TermList<'_>| {
        for hint in hints {
            page.entry(&keys::label(hint.actions, theme.is_ascii), Ink::Strong, hint.words);
        }
    };
    page.heading("To start with");
    add(&FIRST_KEYS, &mut page);
    page.heading(tab.name());
    page.prose(tab.entry().about);
    if tab != Tab::Explore {
        add(hints, &mut page);
    }
    page.lines
}

fn marks(width: usize, theme: &Theme) -> Vec<Phrase> {
    let mut page = TermList::new(9, width, theme);
    page.heading("Marks");
    let marked = |sign: &str, number: u8| {
        format!("{}{number} ", if theme.needs_marks() { sign } else { " " })
    };
    for (sample, ink, meaning) in [
        (
            format!("{}11", mark::GAP),
            Ink::Faint,
            "A gap: no coins pay it. On the number line it is a hole.",
        ),
        ("F 11".into(), Ink::Faint, "The largest gap. The genus is the number of gaps."),
        (
            marked(mark::APERY, 12),
            Ink::tile(Paint::Apery),
            "The Apéry set: the first payable amount in each column.",
        ),
        (
            marked(mark::FAILS, 35),
            Ink::Losing,
            "A counterexample: greedy wastes coins here. +3 says how many.",
        ),
        (
            format!(" {}", mark::WITNESS),
            Ink::Losing,
            "A witness: another first coin, and then greedy, beats greedy alone.",
        ),
        (
            format!(" {}", mark::CRITICAL_RANGE),
            Ink::Range,
            "The critical range. If greedy ever fails, it fails first in it.",
        ),
        (
            format!("{0}7{0}", mark::SHADED),
            Ink::Tint(1),
            "A coin on trial. It is taken if it lands on a payable amount.",
        ),
        (
            format!(" {}", mark::IN_A_HOLE),
            Ink::Losing,
            "It landed in a hole, so greedy tries the next coin.",
        ),
        (
            format!(" {}", mark::CURSOR),
            Ink::Strong,
            "The selected k, which every pane follows. Type a number to move.",
        ),
        (
            format!("{}35", mark::UNKNOWN),
            Ink::Plain,
            "Not computed, or not yet. Nothing is ever guessed.",
        ),
    ] {
        page.entry(&sample, ink, meaning);
    }
    page.entry(
        "354…9075",
        Ink::Plain,
        "Digits are left out. A very long coin goes by its place, as s₂.",
    );

    page.lines
}

fn keys(width: usize, theme: &Theme) -> Vec<Phrase> {
    let mut page = TermList::new(TERM_WIDTH, width, theme);
    for group in keys::GROUPS {
        page.heading(group.title);
        for binding in group.bindings {
            page.entry(&binding.label(theme.is_ascii), Ink::Strong, binding.help);
        }
    }
    page.lines
}

fn terms(width: usize, theme: &Theme) -> Vec<Phrase> {
    let mut page = TermList::new(TERM_WIDTH, width, theme);
    page.heading("Words");
    for term in TERMS {
        page.entry(term.word, Ink::Strong, &term.meaning());
    }
    page.lines
}
