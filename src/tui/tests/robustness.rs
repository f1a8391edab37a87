//! No window size and no sequence of events breaks the explorer.

use crossterm::event::{
    Event, KeyCode, KeyEvent, KeyModifiers, MouseButton, MouseEvent, MouseEventKind,
};
use proptest::prelude::*;
use proptest::sample::select;

use super::screens::VIEWS;
use super::{Session, options};
use crate::algorithm::tests::seeded;
use crate::tui::draw::fit;
use crate::tui::{Options, keys};

#[test]
fn every_view_survives_every_size_in_mid_animation() {
    let widths = (0..=16).chain([20, 31, 45, 59, 62, 69, 70, 79, 80, 81, 143, 144]);
    for [_, set, keys] in VIEWS {
        let mut session = Session::new(set);
        let before = session.press(keys).screen();
        session.press(if before.contains("space play") { "space" } else { "" });
        for width in widths.clone() {
            for height in (0..=13).chain([17, 21, 22, 23, 37]) {
                session.resize(width, height).wait(20);
            }
        }
        assert_eq!(session.resize(80, 24).screen().lines().next(), before.lines().next());
    }
}

#[derive(Clone, Debug)]
enum Happening {
    Event(Event),
    Keys(&'static str),
    Set(&'static str),
    Resize { width: u16, height: u16 },
    Tick,
    WorkerChangesPace,
}

fn happenings() -> impl Strategy<Value = Happening> {
    let bound = keys::all().map(|key| {
        KeyEvent::new(
            key.code,
            if key.has_control { KeyModifiers::CONTROL } else { KeyModifiers::NONE },
        )
    });
    let others = [
        KeyCode::Backspace,
        KeyCode::Delete,
        KeyCode::F(1),
        KeyCode::Char('界'),
        KeyCode::Char('\u{301}'),
    ];
    let presses: Vec<KeyEvent> = bound.chain(others.map(KeyEvent::from)).collect();
    let kinds = vec![
        MouseEventKind::Down(MouseButton::Left),
        MouseEventKind::ScrollUp,
        MouseEventKind::ScrollDown,
    ];
    let mouse = (select(kinds), 0..130_u16, 0..45_u16).prop_map(|(kind, column, row)| {
        Event::Mouse(MouseEvent { kind, column, row, modifiers: KeyModifiers::NONE })
    });
    let sets = vec![
        "1",
        "2 3",
        "1 3 4",
        "6 9 20",
        "329 829 1000",
        "40..120",
        "n, 2n+1, 3n+5",
        "4 6",
        "2, 30001",
    ];
    let phrases = vec![
        "esc esc",
        "esc g 10^18 enter",
        "esc g 0 enter",
        "esc g 123456 enter",
        "esc m 10^18 enter",
        "esc m 1 enter",
    ];
    prop_oneof![
        40 => select(presses).prop_map(|key| Happening::Event(Event::Key(key))),
        6 => mouse.prop_map(Happening::Event),
        1 => ".{0,12}".prop_map(|text| Happening::Event(Event::Paste(text))),
        5 => select(phrases).prop_map(Happening::Keys),
        2 => select(sets).prop_map(Happening::Set),
        2 => (0..130_u16, 0..45_u16).prop_map(|(width, height)| Happening::Resize { width, height }),
        1 => Just(Happening::Resize { width: 80, height: 24 }),
        4 => Just(Happening::Tick),
        1 => Just(Happening::WorkerChangesPace),
    ]
}

proptest! {
    #![proptest_config(seeded(24))]

    #[test]
    fn thousands_of_random_events_leave_it_sound(is_ascii: bool, all in prop::collection::vec(happenings(), 250)) {
        let mut session = Session::with(Options { is_ascii, ..options("3 7 10") }, true);
        for happening in all {
            match happening {
                Happening::Event(event) => session.explorer.handle(event),
                Happening::Keys(keys) => _ = session.press(keys),
                Happening::Set(set) => _ = session.press("esc").edit(set),
                Happening::Resize { width, height } => _ = session.resize(width, height),
                Happening::Tick => _ = session.wait(200),
                Happening::WorkerChangesPace => session.is_worker_quick = !session.is_worker_quick,
            }
            let screen = session.settle().screen();
            prop_assert!(!screen.contains(|character: char| character.is_control() && character != '\n'));
            prop_assert!(!is_ascii || screen.is_ascii());
            while session.may_write_a_file() {
                session.press("esc");
            }
        }
    }
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn shortened_text_fits_and_says_so(text in "[0-9]{0,20}[ a界×]{0,4}[0-9]{0,12}", room in 1..24_usize) {
        use unicode_width::UnicodeWidthStr;
        let head = fit::truncated(&text, room);
        let short = fit::short_numbers(&text, room);
        prop_assert!(head.width() <= room && (head == text || head.ends_with('…')));
        prop_assert!(short == text || short.contains('…'));
    }
}
