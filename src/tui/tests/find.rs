//! Find, the help, buttons, and the way back.

use super::Session;
use crate::talk::gallery;
use crate::talk::tab::Tab;
use crate::tui::dialogs::glossary::TERMS;
use crate::tui::state::keys;

impl Session {
    pub fn find(&mut self, name: &str) -> &mut Self {
        self.press("/").paste(name)
    }

    /// The row at Find's cursor.
    fn best_match(&self) -> String {
        self.screen().lines().find(|line| line.contains("┃ ▶")).unwrap().into()
    }
}

#[test]
fn every_name_finds_its_own_entry_first() {
    let actions = keys::all().map(|key| key.title).filter(|title| !title.is_empty());
    let actions = actions.chain(keys::WITHOUT_KEY.iter().map(|&(_, title)| title));
    let examples = gallery::examples().iter().map(|example| example.title.as_str());
    let mut session = Session::new("3 7 10");
    for name in actions.chain(TERMS.iter().map(|term| term.word)).chain(examples) {
        let row = session.find(name).best_match();
        assert!(row.to_lowercase().contains(&name.to_lowercase()), "{name}: {row}");
        session.press("esc");
    }
}

#[test]
fn every_action_with_a_key_has_a_name() {
    use crate::tui::state::action::Action;
    for key in keys::all().filter(|key| !matches!(key.action, Action::Toggle(_) | Action::Find)) {
        assert!(!keys::of(key.action).unwrap().title.is_empty(), "{key:?}");
    }
}

#[test]
fn a_tab_opens_by_its_name_from_anywhere() {
    let mut session = Session::new("3 7 10");
    for tab in Tab::all() {
        for _ in 0..2 {
            session.find(&tab.name().to_lowercase()).press("enter");
            assert_eq!(session.explorer.scene.place.view.tab, tab);
        }
    }
}

#[test]
fn enter_takes_the_best_match() {
    let mut session = Session::new("3 7 10");
    session.find("nuggets").press("enter").has_set(&[6, 9, 20]);
    session.find("40").press("enter").is_at(40).find("largest gap").press("enter").is_at(43);
    session.find("apery set").shows("first payable amount").press("esc");
    session.find("frobenuis").press("enter").shows("Frobenius number: the largest gap");
    session.find("algorithm 4").press("enter").shows("Algorithm 4 searches");
    session.find("5, 8, 9").press("enter").has_set(&[5, 8, 9]);
    session.find("zzz").press("enter").shows("Nothing has that name");
}

#[test]
fn the_help_starts_with_the_first_keys_and_the_tab_in_sight() {
    Session::new("3 7 10").press("a ?").shows("A map of sets").shows("type your own coins");
    Session::new("3 7 10").press("Y ?").shows("Pay k by hand");
}

#[test]
fn hints_and_coins_are_buttons() {
    let mut session = Session::new("3 7 10");
    session
        .press("→")
        .click("→ step")
        .shows("step 2 of 9")
        .click("← →")
        .click("← →")
        .shows("space shows each step");
    session
        .click("more to watch")
        .click("by division")
        .shows("Algorithm 3")
        .click(" 7 ")
        .shows("s₂ = 7 is picked");
    session
        .click("find")
        .shows("do it")
        .click("close")
        .lacks("do it")
        .press("esc v")
        .click("your turn")
        .shows("Your turn: pay 28");
}

#[test]
fn esc_returns_to_where_the_user_came_from() {
    let mut session = Session::new("5 7 9");
    session
        .press("a ↓ enter")
        .has_set(&[5, 8, 9])
        .shows("back to the atlas")
        .press("Y esc")
        .shows("Algorithm 2");
    session
        .press("esc")
        .has_set(&[5, 7, 9])
        .shows("{5, 8, 9}  Not greedy")
        .press("esc")
        .shows("Algorithm 2");
    session.press("c f esc").shows("Coins used").press("esc T T T esc").shows("Algorithm 2");
    session.press("a enter").edit("6 9 20").press("esc").has_set(&[6, 9, 20]).shows("Algorithm 2");
}
