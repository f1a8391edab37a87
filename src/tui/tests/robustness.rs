//! No window size and no sequence of events breaks the explorer, or holds up a frame.

use std::cell::Cell;

use crossterm::event::{
    Event, KeyCode, KeyEvent, KeyModifiers, MouseButton, MouseEvent, MouseEventKind,
};
use proptest::prelude::*;
use proptest::sample::select;

use super::screens::VIEWS;
use super::{Session, events, options};
use crate::algorithm::tests::seeded;
use crate::algorithm::trace::Algorithm;
use crate::algorithm::{Budget, HURRIED_STEPS};
use crate::read;
use crate::talk::run_name::RunName;
use crate::talk::tab::Tab;
use crate::tui::Options;
use crate::tui::state::keys;
use crate::tui::widgets::fit;

#[test]
fn every_view_survives_every_size_in_mid_animation() {
    let widths = (0..=16).chain([20, 31, 45, 59, 62, 69, 70, 79, 80, 81, 143, 144]);
    for [_, set, keys] in VIEWS {
        let mut session = Session::new(set);
        let before = session.press(keys).screen();
        // A dialog would take the key, and another tab would be left.
        if session.explorer.scene.place.view.tab == Tab::Explore && !session.explorer.has_dialog() {
            session.press("r space");
            let scene = &session.explorer.scene;
            // A gap has no run.
            assert!(scene.pace.is_playing || before.contains("cannot pay"), "{}", session.screen());
        } else if session.explorer.scene.place.view.tab == Tab::Rules {
            assert!(session.burst("enter").explorer.next_tick().is_some());
        }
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
        let mut session = Session::with(Options { is_ascii, ..options("3 7 10") }, true).without_files();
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

        }
    }
}

/// Each greedy payment with these coins takes about a million steps.
const COSTLY_SEARCH: [&str; 2] = ["2^60-3, 2^61-3, ..., 2^119-3", "2^119"];

/// Each has the k that it opens at.
const SETS_AT_THE_LIMITS: [[&str; 2]; 8] = [
    ["10^999..10^999+9999", "0"],
    ["10^40..10^40+9999", "10^999"],
    COSTLY_SEARCH,
    ["10^999+1, 10^999+3, ..., 10^999+19999", "0"],
    ["1..10000", "10^999"],
    ["$0.05, $0.10, ..., $500.00", "10^900"],
    ["10^999+1, 2*10^999+7, 3*10^999+11", "9*10^999"],
    ["n..n+9999 at n = 10000000000", "0"],
];

/// The most that a frame may take. Steps count the engine's work, and allocations all the rest.
const MOST_STEPS: u64 = 20_000_000;
const MOST_ALLOCATIONS: u64 = 200_000;
/// The edit field writes out a set at the limits, which is 10 MB of text.
const MOST_ALLOCATED_BYTES: u64 = 80 << 20;

impl Session {
    /// Its worker does only what [`Self::work_a_little`] lets it.
    fn at_the_limits([set, k]: [&str; 2], algorithm: Algorithm) -> Self {
        let k = Some(read::amount_in(k, None).unwrap());
        let mut session =
            Self::with(Options { k, ..super::running(RunName::of(algorithm), set) }, false)
                .without_files();
        session.work_a_little(200);
        session
    }

    /// Does the most pressing tasks, until they have reported their progress so many times.
    fn work_a_little(&mut self, reports: u32) {
        const MOST_TASKS: usize = 6;
        let made = Cell::new(0);
        let goes_on = |_| made.replace(made.get() + 1) < reports;
        for _ in 0..MOST_TASKS {
            let Some(task) = self.tasks.drain(..).next() else { break };
            (task.run)(&Budget::default().watched(&goes_on));
            self.has_quick_frame("the worker's news", |session| session.explorer.invalidate());
        }
    }

    /// Counts the work of `happen` and of the frame after it.
    fn has_quick_frame(&mut self, cause: impl std::fmt::Debug, happen: impl FnOnce(&mut Self)) {
        HURRIED_STEPS.set(0);
        let memory = allocation_counter::measure(|| {
            happen(self);
            self.settle();
        });
        let steps = HURRIED_STEPS.get();
        assert!(
            steps <= MOST_STEPS
                && memory.count_total <= MOST_ALLOCATIONS
                && memory.bytes_total <= MOST_ALLOCATED_BYTES,
            "{cause:?} took {steps} steps and {memory:?}\n{}",
            self.screen()
        );
    }

    fn has_quick_frames(&mut self, keys: &str) {
        for event in events(keys) {
            self.has_quick_frame(event.clone(), |session| session.explorer.handle(event));
        }
    }
}

#[test]
fn a_search_with_costly_steps_holds_up_no_frame() {
    let mut session = Session::at_the_limits(COSTLY_SEARCH, Algorithm::WitnessSearch);
    session.work_a_little(2000);
    session.has_quick_frames("→ s S");
    assert!(session.explorer.scene.place.step.is_some(), "no run in\n{}", session.screen());
    session.has_quick_frames("← y");
    session.shows("Working on it");
}

#[test]
fn no_tab_and_no_export_holds_up_a_frame_at_the_limits() {
    for set in SETS_AT_THE_LIMITS {
        let mut session = Session::at_the_limits(set, Algorithm::WitnessSearch);
        for keys in [
            "S y esc",
            "watch:minimal",
            "watch:minimal S",
            "watch:minimal S",
            "esc G enter",
            "E",
            "f",
            "c",
            "a",
            "F",
            "b",
            "Y",
            "Y , .",
        ] {
            session.has_quick_frames(keys);
            session.work_a_little(2);
            session.has_quick_frames("pgdn y esc");
        }
    }
}

proptest! {
    #![proptest_config(ProptestConfig { max_shrink_iters: 0, ..seeded(1) })]

    #[test]
    fn no_random_event_holds_up_a_frame_at_the_limits(all in prop::array::uniform8(prop::collection::vec(happenings(), 100))) {
        for (set, happenings) in SETS_AT_THE_LIMITS.into_iter().zip(all) {
            let mut session = Session::at_the_limits(set, Algorithm::Subtraction);
            for happening in happenings {
                match happening.clone() {
                    Happening::Event(event) => session.has_quick_frame(happening, |session| session.explorer.handle(event)),
                    Happening::Keys(keys) => session.has_quick_frames(keys),
                    Happening::Resize { width, height } => session.has_quick_frame(happening, |session| _ = session.resize(width, height)),
                    Happening::Tick => session.has_quick_frame(happening, |session| _ = session.wait(200)),
                    Happening::Set(_) | Happening::WorkerChangesPace => session.work_a_little(10),
                }

                // An example of the gallery has taken the place of the set.
                if session.explorer.scene.place.subject.caption.is_some() || session.explorer.scene.presentation.is_some() {
                    session = Session::at_the_limits(set, Algorithm::Subtraction);
                }
            }
        }
    }
}

#[test]
fn undo_keeps_few_large_sets_and_many_small_ones() {
    let undone = |set: &str| {
        let mut session = Session::with(options(set), false);
        session.burst(&".".repeat(30));
        (0..).take_while(|_| !session.burst("u").screen().contains("nothing to undo")).count()
    };
    assert_eq!(undone("3 7 10"), 30);
    assert_eq!(undone("10^999..10^999+9999"), 11);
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
