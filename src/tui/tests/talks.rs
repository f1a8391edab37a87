//! Giving a talk.

use std::path::Path;

use crossterm::event::{Event, KeyEvent, KeyModifiers};
use proptest::prelude::*;

use super::any_example::cut_text;
use super::{Session, options};
use crate::algorithm::tests::seeded;
use crate::read::Rescale;
use crate::talk::{Talk, gallery};
use crate::tui::Options;
use crate::tui::state::action::Action;
use crate::tui::state::keys;

const TWO: &str = "[[example]]\ntitle = 'First'\nset = '3 7 10'\npoint = 'sevens win'\n[[example]]\ntitle = 'Second'\nset = '5 8 9'\n";

pub fn giving(talk: Talk) -> Session {
    Session::with(Options { talk: Some(talk), ..options("1") }, true)
}

pub fn talk(text: &str) -> Session {
    giving(Talk::of_text(text, Rescale::MoneyOnly).unwrap())
}

impl Session {
    /// Gives the rest of the talk with PgDn alone, and returns each screen.
    pub fn click_through(&mut self) -> Vec<String> {
        let mut screens = vec![self.screen()];
        while !self.press("pgdn").screen().contains("end of the talk") {
            screens.push(self.screen());
            assert!(screens.len() < 300, "{}", self.screen());
        }
        screens
    }
}

#[test]
fn the_verdict_is_held_back_until_the_run_ends() {
    let mut session = talk(TWO);
    session.resize(120, 35);
    for _ in 0..9 {
        session.shows("First").shows("1 of 2").shows("Greedy or not?").shows("What can be paid");
        for secret in ["Not greedy", "sevens win", "4 coins, where", "+3", "greedy fails", "◆"] {
            session.lacks(secret);
        }
        session.press("enter").shows("give the answer away").press("pgdn");
    }
    session
        .shows("Not greedy")
        .shows("sevens win")
        .shows("needs only 3")
        .shows("Greedy vs minimal");
    session.press("pgdn").shows("Second").shows("2 of 2").lacks("Not greedy");
    session.press("z").shows("Algorithm 2").lacks("What can be paid").lacks("detour");
    session.press("v").shows("Not greedy").press("pgup").shows("1 of 2").shows("needs only 3");
    session.press("pgup").shows("step 8 of 9");
}

#[test]
fn a_search_does_not_show_its_witness_early() {
    let mut session = talk("[[example]]\nset = '5 8 9'\nalgorithm = 4");
    session.resize(160, 48);
    for k in 16..24 {
        session
            .is_at(if k == 16 { 16 } else { k - 1 })
            .lacks("So 24")
            .lacks("start 24")
            .press("pgdn");
    }
    session.press("pgdn").is_at(24).shows("So 24 is a witness");
    let mut session = talk("[[example]]\nset = '2 3'\nalgorithm = 4");
    session.lacks("▶ return TRUE").lacks("nothing to search");
    session.press("v").shows("▶ return TRUE").shows("nothing to search");
}

#[test]
fn a_title_is_shown_as_text_with_its_accents() {
    talk("[[example]]\nset = '2 3'\ntitle = \"Ape\\u0301ry \\u001b[2J\"").shows("Apéry \\u{1b}[2J");
    for title in ["सिक्कों का खेल", "เหรียญที่น้อยที่สุด"]
    {
        talk(&format!("[[example]]\nset = '2 3'\ntitle = '{title}'")).shows(title);
    }
}

#[test]
fn every_way_of_leaving_a_slide_is_a_detour() {
    for question in [
        "40 enter",
        "tab ↓",
        "e 6,9,20 enter → →",
        "E",
        "watch:3",
        "Y 7 enter",
        ",",
        "m 3 enter",
        "/ nuggets enter",
    ] {
        for way_back in ["pgdn", "pgup", "u", "? pgdn"] {
            let mut session = talk(TWO);
            let before = session.resize(120, 35).press("pgdn pgdn pgdn").screen();
            session
                .press(question)
                .shows("A detour")
                .shows("back to slide 1 of 2")
                .lacks("First")
                .lacks("Not greedy");
            assert_eq!(
                session
                    .press(way_back)
                    .lacks("detour")
                    .screen()
                    .replace(['┃', '━', '┏', '┓', '┗', '┛', '│', '─', '╭', '╮', '╰', '╯'], ""),
                before.replace(['┃', '━', '┏', '┓', '┗', '┛', '│', '─', '╭', '╮', '╰', '╯'], ""),
                "{question}"
            );
            session.press("pgdn").shows("step 4 of 9");
        }
    }
}

#[test]
fn your_turn_is_played_by_the_room_or_by_the_clicker() {
    let mut session = talk("[[example]]\nset = '5 8 9'\nview = 'your-turn'\npoint = 'eights'");
    session
        .press("9 enter")
        .shows("15 left")
        .press("n")
        .shows("A detour")
        .press("pgdn")
        .shows("15 left");
    session.press("pgdn").shows("24 left").press("pgdn pgdn").lacks("eights").press("pgdn");
    session.shows("eights").shows("This answer beats greedy");
}

#[test]
fn a_clicker_gets_through_any_run() {
    for example in [
        "set = '3 7 10'\nk = '10^18'",
        "set = '3 7 10'\nk = 11",
        "set = '1000..1003'\nalgorithm = 4",
        "set = '2 3'\nalgorithm = 4",
    ] {
        let mut session = talk(&format!("[[example]]\n{example}"));
        session
            .shows("Greedy or not?")
            .press(&"pgdn ".repeat(32))
            .lacks("Greedy or not?")
            .shows("end of the talk");
    }
}

#[test]
fn the_tour_opens_from_find_and_is_given_whole() {
    for (width, height) in [(80, 24), (160, 48)] {
        let mut session = Session::new("2 3");
        let screens = session.resize(width, height).find("tour").press("enter").click_through();
        assert_eq!(screens.iter().find_map(|screen| cut_text(screen)), None);
        for slide in gallery::tour().slides() {
            let start: String = slide.point.chars().take(15).collect();
            assert!(
                screens
                    .iter()
                    .any(|screen| screen.contains(&slide.title) && screen.contains(&start)),
                "{start}"
            );
        }
        session.press("Q").lacks("19 of 19").press("P").shows("in no file");
        for _ in gallery::tour().slides() {
            assert_eq!(
                cut_text(&session.press("↓").screen().replace("…│", "").replace("… │", "")),
                None,
                "{}",
                session.screen()
            );
        }
    }
}

/// Slides of every kind, with the point `POINT1` and so on.
fn every_view() -> Talk {
    let sample = std::fs::read_to_string(Path::new("tests/talks/version-2.toml")).unwrap();
    let text =
        sample.replace("point = \"seven coins\"", "") + "[[example]]\nset = '5 8 9'\nalgorithm = 4";
    let mut parts = text.split("[[example]]");
    let start = parts.next().unwrap().to_owned();
    let pointed = parts.enumerate().fold(start, |text, (index, part)| {
        format!("{text}[[example]]\npoint = 'POINT{index}'{part}")
    });
    Talk::of_text(&pointed, Rescale::MoneyOnly).unwrap()
}

fn random_keys() -> impl Strategy<Value = Vec<KeyEvent>> {
    // These write files, or leave the talk for good.
    let is_harmless = |action| {
        !matches!(
            action,
            Action::Save | Action::AddToTalk | Action::LeaveTalk | Action::Find | Action::Slide(_)
        )
    };
    let blanks = |code| keys::all().any(|key| key.code == code && key.action == Action::Blank);
    let keys = keys::all()
        .filter(|key| is_harmless(key.action) && !key.has_control && !blanks(key.code))
        .map(|key| key.code);
    let all: Vec<KeyEvent> = keys
        .chain("0479".chars().map(crossterm::event::KeyCode::Char))
        .map(|code| KeyEvent::new(code, KeyModifiers::NONE))
        .collect();
    prop::collection::vec(prop::sample::select(all), 12)
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn a_point_stays_with_its_slide_and_pgdn_comes_back(clicks in 0..30_usize, keys in random_keys()) {
        let mut session = giving(every_view()).without_files();
        session.press(&"pgdn ".repeat(clicks));
        let state = |session: &Session| {
            let scene = &session.explorer.scene;
            (scene.place.subject.set.clone(), scene.chosen_k().clone(), scene.place.view.tab, scene.place.step.clone(), scene.place.hand.clone())
        };
        let mut last_on_slide = state(&session);
        for key in keys {

            let screen = session.send(Event::Key(key)).screen();
            let header: String = screen.lines().take(4).collect();
            let scene = &session.explorer.scene;
            if let Some(place) = header.find("POINT") && !screen.contains("The point:") {
                let slide = &scene.slides()[header[place + 5..place + 6].parse::<usize>().unwrap()];
                prop_assert!(*slide.set.as_ref().unwrap().expanded() == scene.place.subject.set && slide.view.tab == scene.place.view.tab, "{}", screen);
                prop_assert!(slide.k.as_ref().is_none_or(|k| k == scene.chosen_k()), "{}", screen);
                prop_assert!(slide.view.tab != crate::talk::tab::Tab::Explore || slide.view.run == scene.place.view.run);
            }
            if !header.contains("A detour") {
                last_on_slide = state(&session);
            }
        }
        if session.screen().contains("A detour") {
            session.press("pgdn").lacks("A detour");
            prop_assert_eq!(state(&session), last_on_slide);
        }
    }
}
