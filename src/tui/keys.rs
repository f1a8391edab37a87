//! The one table of keys. It drives dispatch, the hints and the help page.

use crossterm::event::KeyCode::{self, Char};
use crossterm::event::{KeyEvent, KeyModifiers};

use super::action::{Action, Control, Motion, Variation};
use super::theme::Theme;
use crate::algorithm::Direction::{Down, Up};
use crate::notation::phrases::joined;
use crate::notation::view::Tab;

#[derive(Clone, Copy, Debug)]
pub struct Key {
    pub code: KeyCode,
    pub has_control: bool,
    pub action: Action,
}

/// Keys that share a line of the help.
pub struct Binding {
    pub keys: &'static [Key],
    pub help: &'static str,
}

pub struct Group {
    pub title: &'static str,
    pub bindings: &'static [Binding],
}

const fn key(code: KeyCode, action: Action) -> Key {
    Key { code, has_control: false, action }
}

const fn letter(letter: char, action: Action) -> Key {
    key(Char(letter), action)
}

const fn control(letter: char, action: Action) -> Key {
    Key { code: Char(letter), has_control: true, action }
}

const fn bind(keys: &'static [Key], help: &'static str) -> Binding {
    Binding { keys, help }
}

#[rustfmt::skip]
pub const GROUPS: &[Group] = {
    use Action::*;
    use Motion::{Across, Edge, Line, Page};
    use Variation::{Family, Nudge, Reduce, Shift};
    &[
        Group { title: "Choose k", bindings: &[
            bind(&[key(KeyCode::Up, Move(Line(Down))), key(KeyCode::Down, Move(Line(Up))),
                   letter('k', Move(Line(Down))), letter('j', Move(Line(Up)))],
                 "move a row"),
            bind(&[key(KeyCode::PageUp, Move(Page(Down))), key(KeyCode::PageDown, Move(Page(Up)))],
                 "move a page; in a talk, through the steps and the examples"),
            bind(&[key(KeyCode::Home, Move(Edge(Down))), key(KeyCode::End, Move(Edge(Up)))],
                 "to 0, or to the end of the critical range"),
            bind(&[letter('g', GoTo)], "go to a typed k; a digit starts one too"),
            bind(&[letter('n', Seek(Up)), letter('N', Seek(Down))],
                 "next or previous counterexample"),
            bind(&[letter('o', OnlyCounterexamples)], "list only the counterexamples"),
            bind(&[key(KeyCode::Enter, Confirm)], "read the selected row in full"),
        ]},
        Group { title: "Run an algorithm", bindings: &[
            bind(&[letter(' ', Stepper(Control::Play))], "play or pause"),
            bind(&[key(KeyCode::Left, Move(Across(Down))), key(KeyCode::Right, Move(Across(Up))),
                   letter('h', Move(Across(Down))), letter('l', Move(Across(Up)))],
                 "step back or forward; in other panes, move across"),
            bind(&[letter('s', Stepper(Control::NextRound)), letter('S', Stepper(Control::Finish))],
                 "skip to the next generator, or to the end"),
            bind(&[letter('r', Stepper(Control::Restart))], "restart"),
            bind(&[letter('-', Stepper(Control::Speed(Down))), letter('+', Stepper(Control::Speed(Up))),
                   letter('=', Stepper(Control::Speed(Up)))],
                 "slower or faster"),
            bind(&[letter('A', NextAlgorithm)], "the next of the paper's four algorithms"),
        ]},
        Group { title: "Change the set", bindings: &[
            bind(&[letter('e', Edit)], "type or paste a set, or a family in n"),
            bind(&[letter('x', Gallery)], "the gallery of examples, or those of the talk"),
            bind(&[letter('[', Example(Down)), letter(']', Example(Up))], "previous or next example"),
            bind(&[letter('i', Pick(Up)), letter('I', Pick(Down))],
                 "pick a generator; in the atlas, change an axis"),
            bind(&[letter(',', Vary(Nudge(Down))), letter('.', Vary(Nudge(Up)))],
                 "nudge the picked generator down or up"),
            bind(&[letter('<', Vary(Shift(Down))), letter('>', Vary(Shift(Up)))],
                 "shift all the generators down or up"),
            bind(&[letter('(', Vary(Family(Down))), letter(')', Vary(Family(Up)))],
                 "previous or next n of a family"),
            bind(&[letter('R', Vary(Reduce))], "reduce to the minimal generators"),
            bind(&[letter('O', Operate)], "take a quotient, a duplication or a shift"),
            bind(&[letter('u', Undo), letter('U', Redo), control('r', Redo)], "undo or redo"),
        ]},
        Group { title: "See more", bindings: &[
            bind(&[key(KeyCode::Tab, Focus(Up)), key(KeyCode::BackTab, Focus(Down))],
                 "next or previous pane"),
            bind(&[letter('z', Zoom)], "zoom the pane to the full window"),
            bind(&[letter('t', NextTab(Up)), letter('T', NextTab(Down))], "next or previous tab"),
            bind(&[letter('E', Show(Tab::Rules))], "the exchange rules, and the staircase of the Apéry set"),
            bind(&[letter('f', Show(Tab::Factorizations))], "all factorizations of k"),
            bind(&[letter('c', Show(Tab::Chart))], "chart the costs, and describe all counterexamples"),
            bind(&[letter('a', Show(Tab::Atlas))], "the atlas of verdicts as two generators vary"),
            bind(&[letter('F', Show(Tab::Family))], "the theorem on a family, or on the shifts of a set"),
            bind(&[letter('b', Show(Tab::Invariants))], "Betti elements and the other invariants"),
            bind(&[letter('m', Modulus)], "change the modulus of the grid"),
            bind(&[key(KeyCode::Esc, Back)], "back, or stop the work"),
        ]},
        Group { title: "And", bindings: &[
            bind(&[letter('y', Copy), letter('w', Save)], "copy a result or a picture, or save it to a file"),
            bind(&[letter('p', AddToTalk)], "put what is on screen into a talk file"),
            bind(&[letter('v', Reveal)], "in a talk, reveal the verdict"),
            bind(&[letter('M', ToggleMouse)], "release the mouse, to select text"),
            bind(&[control('l', Redraw), control('z', Suspend)], "redraw, or suspend"),
            bind(&[letter('?', Help)], "this help"),
            bind(&[letter('q', Quit), control('c', Quit)], "quit"),
        ]},
    ]
};

pub fn all() -> impl Iterator<Item = &'static Key> {
    GROUPS.iter().flat_map(|group| group.bindings).flat_map(|binding| binding.keys)
}

pub fn action(event: KeyEvent) -> Option<Action> {
    let has_control = match event.modifiers - KeyModifiers::SHIFT {
        KeyModifiers::CONTROL => true,
        _ if is_unmodified(event) => false,
        _ => return None,
    };
    all().find(|key| key.code == event.code && key.has_control == has_control).map(|key| key.action)
}

/// The character that a key types, if any.
pub fn typed(event: KeyEvent) -> Option<char> {
    event.code.as_char().filter(|_| is_unmodified(event))
}

/// The key after an Esc, where the two came together and were read as that key with Alt.
pub fn after_escape(event: KeyEvent) -> Option<KeyEvent> {
    let is_alt = event.modifiers.contains(KeyModifiers::ALT) && !is_unmodified(event);
    (is_alt && cfg!(unix)).then(|| KeyEvent::new(event.code, event.modifiers - KeyModifiers::ALT))
}

/// Windows reports AltGr as Ctrl and Alt together.
fn is_unmodified(event: KeyEvent) -> bool {
    let modifiers = event.modifiers - KeyModifiers::SHIFT;
    modifiers.is_empty() || modifiers == KeyModifiers::CONTROL | KeyModifiers::ALT
}

pub const VERTICAL: &[Action] = &[Action::Move(Motion::Line(Down)), Action::Move(Motion::Line(Up))];
pub const HORIZONTAL: &[Action] =
    &[Action::Move(Motion::Across(Down)), Action::Move(Motion::Across(Up))];

/// Some keys, and a word or two on what they do just now.
pub struct Hint {
    pub actions: &'static [Action],
    pub words: &'static str,
}

pub const fn hint(actions: &'static [Action], words: &'static str) -> Hint {
    Hint { actions, words }
}

/// The names of the first key for each of `actions`.
pub fn label(actions: &[Action], theme: &Theme) -> String {
    let keys = actions.iter().filter_map(|&action| all().find(|key| key.action == action));
    joined(keys.map(|key| key.name(theme)), " ")
}

impl Binding {
    pub fn label(&self, theme: &Theme) -> String {
        joined(self.keys.iter().map(|key| key.name(theme)), " ")
    }
}

impl Key {
    pub fn name(&self, theme: &Theme) -> String {
        match self.code {
            Char(letter) if self.has_control => format!("ctrl-{letter}"),
            KeyCode::Left if !theme.is_ascii => "←".into(),
            KeyCode::Right if !theme.is_ascii => "→".into(),
            KeyCode::Up if !theme.is_ascii => "↑".into(),
            KeyCode::Down if !theme.is_ascii => "↓".into(),
            KeyCode::Enter => "enter".into(),
            KeyCode::PageUp => "pgup".into(),
            KeyCode::PageDown => "pgdn".into(),
            KeyCode::BackTab => "shift-tab".into(),
            Char(letter) if letter != ' ' => letter.into(),
            other => other.to_string().to_lowercase(),
        }
    }
}
