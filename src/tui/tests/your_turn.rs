//! Paying by hand.

use super::Session;

fn turn(set: &str, keys: &str) -> Session {
    let mut session = Session::new(set);
    session.press(keys).press("Y");
    session
}

#[test]
fn a_gap_is_named_and_a_coin_can_be_taken_back() {
    let mut session = turn("5 8 9", "");
    session.shows("Greedy needs 4 coins. Can you do it with fewer?").lacks("3 suffice");
    session
        .press("enter ← enter")
        .shows("7 is a gap: no coins can pay it. Take the 8 back.")
        .shows("✗");
    session.press("backspace").shows("15 left").press("h").shows("Take the 9 back");
    session.press("backspace h").shows("take 8 next").press("enter enter enter");
    session.shows("You beat greedy, and no payment has fewer coins.").shows("4 coins");
    session
        .press("enter")
        .shows("0 coins so far")
        .press("n")
        .is_at(29)
        .press("esc")
        .shows("Algorithm 2 pays 29");
}

#[test]
fn the_ending_compares_with_greedy_and_with_the_minimum() {
    for [set, k, coins, ending] in [
        ["3 7 10", "28", "10+6x3", "You matched greedy. There is a shorter payment, with 4 coins."],
        ["1 5 10", "20", "2x10", "You matched greedy, and no payment has fewer coins."],
        [
            "1 5 10",
            "20",
            "4x5",
            "You took 2 coins more than greedy, whose payment is the shortest.",
        ],
        ["1 7 9 20", "14", "7+7", "You beat greedy, and no payment"],
        [
            "1 10 11 25",
            "30",
            "11+11+8x1",
            "You took 4 coins more than greedy. There is a shorter payment, with 3",
        ],
        ["1 9 13 20", "27", "2x13+1", "You beat greedy, and no payment"],
        ["1 13 14 20", "39", "2x14+11x1", "You took 6 coins more"],
        ["1 10 14 25", "32", "3x10+2x1", "You beat greedy, and no payment"],
        ["3 7 10", "10^18", "10^17x10", "You matched greedy, and no payment"],
        ["5p 20p 25p", "40p", "20p space 20", "You beat greedy"],
        ["10^20+1, 10^20+3", "3*10^20+7", "2xs2 space s1", "You matched greedy"],
    ] {
        turn(set, &format!("g {k} enter")).press(coins).press("enter").shows(ending);
    }
}

#[test]
fn a_wrong_call_changes_nothing() {
    for [call, message] in [
        ["6", "'6' is not one of the coins"],
        ["3x9", "3×9 is too much: only 16 is left"],
        ["8+9", "17 in all is too much"],
        ["0x5", "'0' is not a number of coins"],
        ["5+4", "'4' is not one of the coins"],
        ["s4", "'s4' is not one of the coins"],
        ["5x", "'' is not one of the coins"],
    ] {
        turn("5 8 9", "")
            .press("8 enter")
            .press(call)
            .press("enter")
            .shows(message)
            .shows("16 left")
            .is_at(24);
    }
}

#[test]
fn coins_are_buttons_and_a_greedy_set_is_to_be_matched() {
    let mut session = turn("6 9 20", "g 29 enter");
    session
        .shows("Can you match it?")
        .click(" 20 ")
        .shows("9 left")
        .click(" 9 ")
        .shows("You matched greedy");
    session.press("n").shows("Can you match it?").press("g 43 enter").shows("43 is a gap");
    turn("1000..1400", "g 2500 enter").shows("more").press("1100+1400 enter").shows("You matched");
}

#[test]
fn the_hint_on_a_gap_speaks_of_no_payment() {
    Session::new("6 9 20").press("4 3 enter Y 2 0 enter h").shows("every coin leaves another gap");
}
