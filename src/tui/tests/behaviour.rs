//! What the keys and the mouse do.

use std::collections::HashSet;

use crossterm::event::{Event, KeyCode, KeyEvent, KeyEventKind, KeyModifiers, MouseEventKind};

use super::Session;
use crate::notation::phrases::joined;
use crate::tui::state::keys;

#[test]
fn no_key_has_two_meanings() {
    let mut seen = HashSet::new();
    for group in keys::GROUPS {
        for key in group.keys() {
            assert!(seen.insert((key.code, key.has_control, group.scope)), "{key:?}");
        }
    }
}

#[test]
fn k_moves_within_its_limits() {
    let mut session = Session::new("3 7 10");
    session
        .press("n")
        .is_at(35)
        .press("n n")
        .is_at(42)
        .press("N N N N")
        .is_at(28)
        .shows("the smallest is 28");
    session.press("home ↑ pgup").is_at(0).press("pgdn").is_at(7).press("end").is_at(28);
    session.press("35 enter").is_at(35).shows("Algorithm 2 pays 35");
    session.press("g 28 enter shift-tab ↓ →").is_at(39).press("pgup").is_at(9).press("↑").is_at(9);
}

#[test]
fn a_run_of_gaps_is_one_row() {
    let mut session = Session::new("100 131 177");
    session.press("g 100 enter").shows("30 gaps").press("↓").is_at(101).press("↓").is_at(131);
    session.press("g 120 enter").shows("▶ 120").press("↑").is_at(100);
}

#[test]
fn the_selected_row_shows_in_full_or_says_how_to_see_it() {
    for [set, k, row] in [
        ["1 10 11", "20", "20 9 · 1 10 · 2 · 2 +8"],
        ["125000 132651 140608", "218608848", "1745 coins: 1714×125000 + 31×140608"],
        ["3 7 10", "10^18-2", "4×7 + 99999999999999997×10"],
        ["3 7 10", "10^300-2", "enter shows it in full"],
    ] {
        let screen = Session::new(set).press(&format!("g {k} enter")).screen();
        let table = screen.lines().filter_map(|line| line.split(['┃', '┗']).nth(1));
        assert!(joined(table.flat_map(str::split_whitespace), " ").contains(row), "{screen}");
    }
}

#[test]
fn the_hint_for_the_arrows_is_true_in_every_pane() {
    for keys in ["→ ← →", "tab tab", "f", "c"] {
        let mut session = Session::new("3 7 10");
        match session.press(keys).screen().lines().last().unwrap() {
            hints if hints.contains("← → step") => {
                session.press("→").is_at(28).shows("step 2 of 9")
            }
            hints if hints.contains("← → k") => session.press("→").is_at(29),
            hints => panic!("{hints}"),
        };
    }
}

#[test]
fn tabs_are_reached_by_key_and_by_mouse() {
    let mut session = Session::new("3 7 10");
    session
        .press("c")
        .shows("Coins used")
        .press("c")
        .shows("What can be paid")
        .click("More")
        .click("Atlas")
        .shows("across");
    session.press("tab T").shows("Atlas  t").shows("across").press("space").shows("playing");
}

#[test]
fn only_counterexamples_can_be_listed() {
    let mut session = Session::new("3 7 10");
    session.press("↓ o").is_at(35).press("↓ ↓").is_at(42).press("home").is_at(28);
    session.shows("┃  35 ").shows("┃  38 ").lacks("┃  29");
    session.edit("3 7 11").shows("There are none:").press("n").shows("the set is greedy.");
}

#[test]
fn the_modulus_must_be_an_element() {
    let mut session = Session::new("3 7 10");
    session.press("m 8 enter").shows("8 is a gap").press("ctrl-u 3 enter").shows("│ 0 7 14");
    session.press("m 10^18 enter").shows("part of rows of 1000…0000");
    session.press("m enter").shows("in rows of 10 ");
}

#[test]
fn a_mistake_keeps_the_text_and_the_set() {
    let mut session = Session::new("3 7 10");
    session.edit("5 8 nine").shows("5 8 nine").shows("'nine' is not a number").has_set(&[3, 7, 10]);
    session.press("ctrl-w 9 enter").has_set(&[5, 8, 9]).is_at(24);
    session
        .edit("4 6 10")
        .shows("the gcd is 2")
        .has_set(&[5, 8, 9])
        .press("enter")
        .has_set(&[2, 3, 5]);
}

#[test]
fn new_text_replaces_the_offered_set_and_an_edit_keeps_it() {
    let mut session = Session::new("3 7 11");
    session.press("e").paste("5, 8, 9").press("enter").has_set(&[5, 8, 9]);
    session
        .press("e ,11 enter")
        .has_set(&[5, 8, 9, 11])
        .press("e ← 0 enter")
        .has_set(&[5, 8, 9, 101]);
    session.press("e 4 space 7 enter").has_set(&[4, 7]);
}

#[test]
fn money_keeps_its_unit_on_screen_and_in_what_is_saved() {
    let mut session = Session::new("£0.05, 15p, 20p");
    session
        .shows("£0.30 takes 3 coins")
        .shows("Algorithm 2 pays £0.30")
        .press("e")
        .shows("£0.05, £0.15, £0.20")
        .press("enter y enter");
    assert!(session.clipboard.take().unwrap().starts_with("The coins are {£0.05, £0.15, £0.20}."));
    session.edit("10 30 40").press("enter").shows("60 takes 3 coins");
}

#[test]
fn a_paste_is_only_ever_text() {
    let mut session = Session::new("3 7 10");
    session
        .paste("5\r\n8\n9\n")
        .shows("5↵8↵9")
        .has_set(&[3, 7, 10])
        .press("enter")
        .has_set(&[5, 8, 9]);
    session.edit("3 \u{1b}[2J\u{9b}\u{202e} 7").shows("3 �[2J�� 7").shows("\\u{1b}");
    session.paste(&"1, ".repeat(5 << 20)).shows("limit of 12 MiB").shows("3 �[2J�� 7");
}

#[test]
fn releases_are_ignored_and_alt_gr_types() {
    let mut session = Session::new("3 7 10");
    let release =
        KeyEvent::new_with_kind(KeyCode::Char('n'), KeyModifiers::NONE, KeyEventKind::Release);
    session.send(Event::Key(release)).is_at(28);
    let alt_gr = |sign| {
        Event::Key(KeyEvent::new(KeyCode::Char(sign), KeyModifiers::CONTROL | KeyModifiers::ALT))
    };
    session.press("e ctrl-u").send(alt_gr('{')).press("4,9").send(alt_gr('}')).shows("{4,9}");
    session.press("enter").has_set(&[4, 9]).send(alt_gr(']')).shows("Proposition 1:");
}

#[test]
fn what_if_can_be_undone_and_redone() {
    let mut session = Session::new("3 7 10");
    session.press(".").has_set(&[3, 7, 11]).shows("  Greedy:").press("I ,").has_set(&[3, 6, 11]);
    session
        .press(">")
        .has_set(&[4, 7, 12])
        .press("R")
        .has_set(&[4, 7])
        .press("R")
        .shows("no coin is a sum of others");
    session.press("u u u u").has_set(&[3, 7, 10]).is_at(28).press("u").shows("nothing to undo");
    session
        .press("U ctrl-r")
        .has_set(&[3, 6, 11])
        .press("< < <")
        .has_set(&[1, 4, 9])
        .shows("zero cannot be");
    session.press("U").shows("nothing to redo");
    session.edit("6 9 20").press(".").has_set(&[6, 9, 22]).shows("20 went to 22");
}

#[test]
fn one_key_steps_a_family() {
    let mut session = Session::new("3 7 10");
    session.press(")").shows("not a family").edit("2, n, 2n-4 at n = 7").is_at(14);
    session.press(")").has_set(&[2, 9, 14]).is_at(18).shows("n went from 7 to 9");
    session.press("e").shows("┃ 2, n, 2n-4 at n = 9").press("enter (").has_set(&[2, 7, 10]);
}

#[test]
fn the_atlas_names_and_opens_sets() {
    let mut session = Session::new("5 7 9");
    session.press("a ↓").shows("{5, 8, 9}  Not greedy, first at 24").has_set(&[5, 7, 9]);
    session
        .press("↓ ↓ → enter")
        .shows("the gcd is 5")
        .press("↑ ↑ ← enter")
        .has_set(&[5, 8, 9])
        .is_at(24);
    session.press("a i").shows("s₁ across, s₂ down").press("I").shows("s₁ across, s₃ down");
    session.edit("1").shows("only one");
}

#[test]
fn billions_of_factorizations_are_listed_as_they_are_reached() {
    let mut session = Session::new("3 7 10");
    session.press("f").shows("1 of 3").press("g 10^9 enter").shows("1 of 2380952428571430");
    session
        .press("end end")
        .shows("128 of 2380952428571430")
        .press("←")
        .shows("The ways to pay 999999999");
}

#[test]
fn the_mouse_scrolls_and_selects() {
    let mut session = Session::new("3 7 10");
    session.resize(80, 32).click("35").is_at(35).click("36   ").is_at(36);
    session
        .point(MouseEventKind::ScrollDown, "minimal")
        .is_at(37)
        .point(MouseEventKind::ScrollUp, "○11")
        .is_at(27);
    session.point(MouseEventKind::ScrollDown, "Greedy pays 27").shows("step 1 of");
    session.press("esc c").click("20 ").is_at(20);
    session.press("x end").click("McNuggets").has_set(&[6, 9, 20]);
}

#[test]
fn the_family_tab_explains_a_class_and_opens_its_member() {
    let mut session = Session::new("n^2, (n+1)^2, (n+2)^2");
    session
        .press("F → →")
        .shows("Proved. For all n ≥ 1, it is greedy exactly when n ≡ 2 (mod 4).")
        .shows("Why, for n = 4m + 2");
    session
        .press("↓")
        .shows("Why, for n = 4m + 3")
        .shows("greedy fails")
        .shows("The first failure is k = 4n³ + 5n² − 2n − 3")
        .press("enter")
        .has_set(&[121, 144, 169])
        .shows("What can be paid");
    Session::new("2^n, 3^n, 5^n").press("F").shows("Observed, not proved").lacks("Proved");
    Session::new("3 7 10").press("F → enter").has_set(&[4, 8, 11]);
}

#[test]
fn on_the_family_tab_digits_go_to_an_n_and_the_exchanges_scroll() {
    let mut session = Session::new("n..n+12");
    session.press("F 1 0 0 enter").shows("n = 100: ").shows("F = (n² + 8n − 12)/12");
    session.shows("exchanges 1 to").press("tab ↓ ↓").shows("exchanges 3 to").shows("n = 100: ");
    session.press("end").shows(" to 75 of 75");
    session.press("0 enter").shows("n starts at 1");
}

#[test]
fn the_shifts_of_a_set_say_first_from_where_all_are_greedy() {
    Session::new("101 137 211 350")
        .press("F")
        .shows("greedy whenever the smallest coin is above 3415.");
}

#[test]
fn an_operation_is_offered_in_the_edit_field() {
    let mut session = Session::new("5 18 27");
    session.press("O").shows("quotient([5, 18, 27], 2)").press("enter").has_set(&[5, 9, 16]);
    session.press("u").has_set(&[5, 18, 27]).press("O backspace 5 enter").has_set(&[1]);
    session.press("u").find("duplication of").press("enter backspace 4 enter").shows("must be odd");
    session.press("esc").find("shift of the set").press("enter enter").has_set(&[6, 19, 28]);
}

#[test]
fn the_groups_show_what_makes_a_betti_element() {
    let mut session = Session::new("6 9 20");
    session
        .press("b ←")
        .is_at(60)
        .shows("no coin in common")
        .shows("60 has 2 groups that share no coin, so it is a Betti element");
    session
        .press("g 36 enter")
        .lacks("no coin in common")
        .shows("36 has one group, linked by shared coins, so it is no Betti element");
}

#[test]
fn keys_are_taken_as_people_have_them() {
    let mut session = Session::new("3 7 10");
    session.press("e home ctrl-d 4 ctrl-j").has_set(&[4, 7, 10]);
    session.press("ж").shows("The keys are Latin letters").press("e ж").shows("┃ ж").lacks("Latin");
}

#[test]
fn the_last_line_offers_few_things_and_your_coins_at_rest() {
    for keys in
        ["", "v", "tab", "shift-tab", "z", "o", "E", "f", "c", "a", "F", "b", "Y", "G", "v E"]
    {
        let screen = Session::new("3 7 10").press(keys).screen();
        let last = screen.lines().last().unwrap();
        assert!(
            last.contains("e your coins") && last.trim().split("  ").count() <= 6,
            "{keys}: {last}"
        );
    }
}

#[test]
fn long_coins_of_different_lengths_keep_their_sizes() {
    let mut session = Session::new("10^20+1 10^21+1 3*10^22+3");
    session.shows("1.00…e20").shows("1.00…e21").shows("3.00…e22").press("Y").shows("1.00000…e21");
    Session::new("10^20+1 10^20+3 10^20+8").shows("…0003").lacks("e20");
}
