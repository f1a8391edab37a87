//! The help: the first keys and the tab in sight, then the marks, the keys and the field's words.

use std::mem;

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
    let half = room.width / 2;
    let width = if room.width < TWO_COLUMNS { room.width } else { half - 3 };
    let free_line = Phrase::default();
    let first = [start(tab, hints, width, theme), marks(width, theme)].join(&free_line);
    if room.width < TWO_COLUMNS {
        return [first, keys(width, theme), terms(width, theme)].join(&free_line);
    }
    let mut left = [first, terms(width, theme)].join(&free_line);
    let right = keys(half, theme);
    left.resize(left.len().max(right.len()), Phrase::default());
    for (line, beside) in left.iter_mut().zip(right) {
        let padding = " ".repeat(half.saturating_sub(line.width()));
        *line = mem::take(line).and(padding, Ink::Plain).then(beside);
    }
    left
}

fn start(tab: Tab, hints: &[Hint], width: usize, theme: &Theme) -> Vec<Phrase> {
    let mut page = TermList::new(9, width, theme);
    let add = |hints: &[Hint], page: &mut TermList<'_>| {
        for hint in hints {
            page.entry(Phrase::strong(keys::label(hint.actions, theme.is_ascii)), hint.words);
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
    let needed = |sign| if theme.needs_marks() { sign } else { " " };
    let alone = |sign: &str, ink| Phrase::new(format!(" {sign}"), ink);
    let gap = Phrase::faint(format!("{}11", mark::GAP));
    page.entry(gap, "A gap: no coins pay it. On the number line it is a hole.");
    page.entry(Phrase::faint("F 11"), "The largest gap. The genus is the number of gaps.");
    let apery = Phrase::new(format!("{}12 ", needed(mark::APERY)), Ink::tile(Paint::Apery));
    page.entry(apery, "The Apéry set: the first payable amount in each column.");
    let failure = Phrase::new(format!("{}35 ", needed(mark::FAILS)), Ink::Losing);
    page.entry(failure, "A counterexample: greedy wastes coins here. +3 says how many.");
    let witness = alone(mark::WITNESS, Ink::Losing);
    page.entry(witness, "A witness: another first coin, and then greedy, beats greedy alone.");
    let range = alone(mark::CRITICAL_RANGE, Ink::Range);
    page.entry(range, "The critical range. If greedy ever fails, it fails first in it.");
    let trial = Phrase::new(format!("{0}7{0}", mark::SHADED), Ink::Tint(1));
    page.entry(trial, "A coin on trial. It is taken if it lands on a payable amount.");
    let dead_end = alone(mark::IN_A_HOLE, Ink::Losing);
    page.entry(dead_end, "It landed in a hole, so greedy tries the next coin.");
    let cursor = alone(mark::CURSOR, Ink::Strong);
    page.entry(cursor, "The selected k, which every pane follows. Type a number to move.");
    let unknown = Phrase::plain(format!("{}35", mark::UNKNOWN));
    page.entry(unknown, "Not computed, or not yet. Nothing is ever guessed.");
    let shortened = Phrase::plain("354…9075");
    page.entry(shortened, "Digits are left out. A very long coin goes by its place, as s₂.");
    page.lines
}

fn keys(width: usize, theme: &Theme) -> Vec<Phrase> {
    let mut page = TermList::new(TERM_WIDTH, width, theme);
    for group in keys::GROUPS {
        page.heading(group.title);
        for binding in group.bindings {
            page.entry(Phrase::strong(binding.label(theme.is_ascii)), binding.help);
        }
    }
    page.lines
}

fn terms(width: usize, theme: &Theme) -> Vec<Phrase> {
    let mut page = TermList::new(TERM_WIDTH, width, theme);
    page.heading("Words");
    for term in TERMS {
        page.entry(Phrase::strong(term.word), &term.meaning());
    }
    page.lines
}
