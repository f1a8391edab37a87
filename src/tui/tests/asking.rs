//! Ask the room: nothing gives the answer away.

use std::sync::Arc;

use crossterm::event::{Event, KeyCode};
use proptest::prelude::*;
use proptest::sample::select;

use super::Session;
use super::talks::talk;
use crate::algorithm::tests::seeded;
use crate::talk::run_name::RunName;
use crate::tui::state::action::Action;
use crate::tui::state::hand::Hand;
use crate::tui::state::{Mode, keys};
use crate::tui::widgets::theme::{LOSING, Palette, Theme, WINNING};

/// What only an answer says.
const SECRETS: [&str; 19] = [
    "Not greedy",
    "Greedy:",
    "Greedy is minimal",
    "suffice",
    "greedy fails",
    "wrong turn",
    "◆",
    "excess",
    "wasted",
    "more coins",
    "Nobody needs fewer",
    "Can you do it with fewer",
    "Hint: take",
    "is minimal",
    "make it greedy",
    "fails first at",
    "counterexamples are",
    "not greedy",
    "no witness",
];

impl Session {
    /// Whether any number or bar is in the colours of failure or success.
    fn has_verdict_colours(&self) -> bool {
        let theme = Theme::new(Palette::Dark, false);
        let colours = [LOSING, WINNING].map(|shades| theme.ink(shades).fg);
        self.buffer()
            .content
            .iter()
            .filter(|cell| {
                cell.symbol().contains(|sign: char| sign.is_ascii_digit() || sign == '█')
            })
            .any(|cell| colours.contains(&Some(cell.fg)) || colours.contains(&Some(cell.bg)))
    }
}

#[test]
fn a_set_from_the_room_is_asked_stepped_through_and_revealed() {
    let mut session = Session::new("3 7 10");
    session
        .press("v")
        .edit("4 7 9")
        .is_at(15)
        .shows("Greedy or not?")
        .shows("Can it be done with fewer?")
        .shows("between 15 and 26");
    session.press("n").is_at(15).shows("give the answer away");
    session.press("21 enter S").shows("wrong turn").shows("Greedy or not?");
    session.press("esc").shows("+1◆").press("↓").shows("Can it be done with fewer?");
    session.edit("4 7").is_at(7).edit("4 7 9").press("21 enter").lacks("wrong turn");
    session.press("v").is_at(21).shows("Not greedy").shows("wrong turn");
}

#[test]
fn a_detour_from_a_slide_that_holds_back_goes_on_holding_back() {
    let mut session = talk("[[example]]\nset = '3 7 10'");
    session.edit("5 8 9").shows("A detour").shows("Greedy or not?").is_at(16);
    session.press("S").shows("Greedy or not?").press("pgdn S").shows("Not greedy");
}

fn keys() -> impl Strategy<Value = Vec<KeyCode>> {
    // These reveal, or explain the words with examples of their own.
    let is_quiet = |action| {
        !matches!(
            action,
            Action::Reveal | Action::Help | Action::Find | Action::Tabs | Action::Quit
        )
    };
    let bound =
        keys::all().filter(|key| is_quiet(key.action) && !key.has_control).map(|key| key.code);
    prop::collection::vec(
        select(bound.chain("12358".chars().map(KeyCode::Char)).collect::<Vec<_>>()),
        60,
    )
}
proptest! { #![proptest_config(seeded(60))]
#[test]
fn random_keys_give_nothing_away(set in select(vec!["5 8 9", "4 7 9", "3 7 11", "1 3 4", "5c 10c 20c 25c", "2, n, n+1 at n = 6"]), keys in keys(), is_large: bool) {
let mut session = Session::new("2 3").without_files();
if is_large { session.resize(160, 48); }
session.press("v").edit(set);
for key in keys {
let opened = Arc::clone(&session.explorer.scene.place.subject);
let k = session.explorer.scene.chosen_k().clone();
session.send(Event::Key(key.into()));
let scene = &mut session.explorer.scene;
prop_assert!(!scene.shows_verdict());
// The end of a run may tell its own amount, which is taken back here.
if let Mode::HeldBackBut(_) = scene.mode { scene.mode = Mode::HeldBack; scene.stop_run(); scene.place.hand = Hand::default(); }
let is_at_rest = !scene.is_running() && !scene.place.view.tab.is_exercise() && scene.place.view.run != RunName::Plain && scene.notice.is_none() && scene.row(scene.k()).paid().is_some();
if opened.set != scene.place.subject.set && !matches!(key, KeyCode::Char('u' | 'U') | KeyCode::Esc) {
let start = scene.facts.critical_range().map_or(scene.coins().largest(), |range| &range.first);
prop_assert!([&k, start].contains(&scene.chosen_k())); }
let screen = session.settle().screen();
prop_assert_eq!(SECRETS.iter().find(|secret| screen.contains(*secret)), None, "{}", screen);
prop_assert!(!is_at_rest || session.explorer.has_dialog() || !session.has_verdict_colours(), "{}", screen); } } }
