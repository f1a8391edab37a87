//! The one table of keys. It drives dispatch, the hints, the help and Find.

use crossterm::event::KeyCode::{self, Char};
use crossterm::event::{KeyEvent, KeyModifiers};

use super::action::{Action, Control, Motion, OperationName, SlideEdit, Variation};
use crate::algorithm::Direction::{Backward, Forward};
use crate::notation::phrases::joined;
use crate::talk::CaptionPart;
use crate::talk::tab::Tab;

#[derive(Clone, Copy, Debug)]
pub struct Key {
    pub code: KeyCode,
    pub has_control: bool,
    pub action: Action,
    /// What Find calls the action. A second key for it has no name.
    pub title: &'static str,
}

/// Keys that share a line of the help.
pub struct Binding {
    pub keys: &'static [Key],
    pub help: &'static str,
}

/// Where a key has its meaning. Those of a narrower scope go before the others.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Scope {
    Everywhere,
    YourTurn,
    Chart,
    Slides,
    /// While a talk is being given.
    Talk,
}

pub struct KeyGroup {
    pub title: &'static str,
    pub scope: Scope,
    pub bindings: &'static [Binding],
}

const fn key(code: KeyCode, action: Action, title: &'static str) -> Key {
    Key { code, has_control: false, action, title }
}

const fn letter(letter: char, action: Action, title: &'static str) -> Key {
    key(Char(letter), action, title)
}

const fn control(letter: char, action: Action, title: &'static str) -> Key {
    Key { code: Char(letter), has_control: true, action, title }
}

const fn bind(help: &'static str, keys: &'static [Key]) -> Binding {
    Binding { keys, help }
}

/// Actions that only Find reaches.
pub const WITHOUT_KEY: &[(Action, &str)] = &[
    (Action::Tour, "Tour: a lesson of fifteen minutes"),
    (Action::Paper, "The whole paper, statement by statement"),
    (Action::NextTab(Forward), "Next tab"),
    (Action::LargestGap, "Go to the largest gap"),
    (Action::Operate(OperationName::Duplication), "Operation: duplication of the set"),
    (Action::Operate(OperationName::Shift), "Operation: shift of the set"),
];

#[rustfmt::skip]
pub const GROUPS: &[KeyGroup] = {
    use Action::*;
    use Control::{Finish, NextRound, Play, Restart, Speed};
    use Motion::{Across, Edge, Line, Page};
    use Variation::{Family, Nudge, Reduce, Shift};
    &[
        KeyGroup { title: "Choose k", scope: Scope::Everywhere, bindings: &[
            bind("move a row", &[
                key(KeyCode::Up, Move(Line(Backward)), "Move a row up"),
                key(KeyCode::Down, Move(Line(Forward)), "Move a row down"),
                letter('k', Move(Line(Backward)), ""),
                letter('j', Move(Line(Forward)), "")]),
            bind("move a page; in a talk, through the steps and the slides", &[
                key(KeyCode::PageUp, Move(Page(Backward)), "Page up, or back in a talk"),
                key(KeyCode::PageDown, Move(Page(Forward)), "Page down, or on in a talk")]),
            bind("to 0, or to the end of the critical range", &[
                key(KeyCode::Home, Move(Edge(Backward)), "Go to the start"),
                key(KeyCode::End, Move(Edge(Forward)), "Go to the end of the critical range")]),
            bind("go to a typed k or n; a digit starts one too", &[
                letter('g', GoTo, "Go to an amount k, or in a family to an n")]),
            bind("next or previous counterexample", &[
                letter('n', Seek(Forward), "Next counterexample"),
                letter('N', Seek(Backward), "Previous counterexample")]),
            bind("list only the counterexamples", &[
                letter('o', OnlyCounterexamples, "List only the counterexamples")]),
            bind("read the selected row in full", &[
                key(KeyCode::Enter, Confirm, "Read the selected row in full")]),
        ]},
        KeyGroup { title: "Run an algorithm", scope: Scope::Everywhere, bindings: &[
            bind("play or pause", &[
                letter(' ', Stepper(Play), "Play or pause")]),
            bind("step back or forward; in other panes, move across", &[
                key(KeyCode::Left, Move(Across(Backward)), "Step back, or move left"),
                key(KeyCode::Right, Move(Across(Forward)), "Step forward, or move right"),
                letter('h', Move(Across(Backward)), ""),
                letter('l', Move(Across(Forward)), "")]),
            bind("skip to the next generator, or to the end", &[
                letter('s', Stepper(NextRound), "Skip to the next generator"),
                letter('S', Stepper(Finish), "Skip to the end of the run")]),
            bind("restart", &[
                letter('r', Stepper(Restart), "Restart the run")]),
            bind("slower or faster", &[
                letter('-', Stepper(Speed(Backward)), "Slower speed"),
                letter('+', Stepper(Speed(Forward)), "Faster speed"),
                letter('=', Stepper(Speed(Forward)), "")]),
            bind("the list of things to watch", &[
            letter('W', Watch, "Watch: the algorithms, and why the answers hold"),
            letter('A', Watch, "")]),
        bind("ask the room: hold the answers back, or reveal them", &[
            letter('v', Reveal, "Ask the room, or reveal the answers")]),
            bind("your turn: pay k by hand", &[
                letter('Y', Toggle(Tab::YourTurn), "")]),
            bind("be greedy: choose each coin as Algorithm 2 would", &[
                letter('G', Toggle(Tab::BeGreedy), "")]),
        ]},
        KeyGroup { title: "In Your turn and Be greedy", scope: Scope::YourTurn, bindings: &[
            bind("take the last coin back", &[
                key(KeyCode::Backspace, TakeBack, "Take a coin back, in Your turn")]),
            bind("a hint", &[
                letter('h', Hint, "Hint, in Your turn")]),
            bind("another amount, where greedy can be beaten if there is one", &[
                letter('n', AnotherAmount, "Another amount to pay, in Your turn")]),
        ]},
        KeyGroup { title: "Change the set", scope: Scope::Everywhere, bindings: &[
            bind("type or paste a set, or a family in n", &[
                letter('e', Edit, "Edit the set of coins")]),
            bind("the gallery of examples", &[
                letter('x', Gallery, "Gallery of examples")]),
            bind("previous or next example, or slide", &[
                letter('[', Example(Backward), "Previous example"),
                letter(']', Example(Forward), "Next example")]),
            bind("pick a generator; in the atlas, change an axis", &[
                letter('i', Pick(Forward), "Pick the next generator"),
                letter('I', Pick(Backward), "Pick the previous generator")]),
            bind("nudge the picked generator down or up", &[
                letter(',', Vary(Nudge(Backward)), "Nudge the picked generator down"),
                letter('.', Vary(Nudge(Forward)), "Nudge the picked generator up")]),
            bind("shift all the generators down or up", &[
                letter('<', Vary(Shift(Backward)), "Shift all the generators down"),
                letter('>', Vary(Shift(Forward)), "Shift all the generators up")]),
            bind("previous or next n of a family", &[
                letter('(', Vary(Family(Backward)), "Previous n of the family"),
                letter(')', Vary(Family(Forward)), "Next n of the family")]),
            bind("reduce to the minimal generators", &[
                letter('R', Vary(Reduce), "Reduce to the minimal generators")]),
            bind("make it greedy: the coins to add or to remove", &[
                letter('X', Repair, "Make it greedy: repair or fix the set")]),
            bind("edit the set as a quotient; Find has the duplication and the shift", &[
                letter('O', Operate(OperationName::Quotient), "Operation: quotient of the set")]),
            bind("undo or redo", &[
                letter('u', Undo, "Undo"),
                letter('U', Redo, "Redo"),
                control('r', Redo, "")]),
        ]},
        KeyGroup { title: "See more", scope: Scope::Everywhere, bindings: &[
            bind("find any action, tab, word or example by name", &[
                letter('/', Find, "")]),
            bind("next or previous pane", &[
                key(KeyCode::Tab, Focus(Forward), "Next pane"),
                key(KeyCode::BackTab, Focus(Backward), "Previous pane")]),
            bind("zoom the pane to the full window", &[
                letter('z', Zoom, "Zoom the pane to the full window")]),
            bind("the list of all tabs, or the previous tab", &[
            letter('t', Tabs, "More: the list of all tabs"),
            letter('T', NextTab(Backward), "Previous tab")]),
            bind("the exchange rules, and the staircase of the Apéry set", &[
                letter('E', Toggle(Tab::Rules), "")]),
            bind("all factorizations of k", &[
                letter('f', Toggle(Tab::Factorizations), "")]),
            bind("chart the costs, and describe all counterexamples", &[
                letter('c', Toggle(Tab::Chart), "")]),
            bind("the atlas of verdicts as two generators vary", &[
                letter('a', Toggle(Tab::Atlas), "")]),
            bind("the theorem on a family, or on the shifts of a set", &[
                letter('F', Toggle(Tab::Family), "")]),
            bind("Betti elements and the other invariants", &[
                letter('b', Toggle(Tab::Invariants), "")]),
            bind("change the modulus of the grid", &[
                letter('m', Modulus, "Change the modulus of the grid")]),
            bind("back to where you came from, or stop the work", &[
                key(KeyCode::Esc, Back, "Back, or stop the work")]),
        ]},
        KeyGroup { title: "In the chart", scope: Scope::Chart, bindings: &[
            bind("zoom the chart out or in", &[
                letter('-', ZoomChart(Backward), "Zoom the chart out"),
                letter('+', ZoomChart(Forward), "Zoom the chart in"),
                letter('=', ZoomChart(Forward), "")]),
        ]},
        KeyGroup { title: "Talks", scope: Scope::Everywhere, bindings: &[
            bind("add what is on screen to a talk, as a slide", &[
                letter('p', AddToTalk, "Add this to a talk, as a slide")]),
            bind("the talk's slides, to show or to change", &[
                letter('P', Slides, "Slides of the talk: show or edit them")]),
            bind("leave the talk, and explore freely", &[
                letter('Q', LeaveTalk, "Leave the talk")]),
        ]},
        KeyGroup { title: "While a talk is given", scope: Scope::Talk, bindings: &[
            bind("on a slide, back or on; in an exercise, first along the coins", &[
                key(KeyCode::Left, Advance(Backward), "Back on a slide"),
                key(KeyCode::Right, Advance(Forward), "On with a slide")]),
            bind("blank the screen until the next key", &[
                letter('.', Blank, "Blank the screen, in a talk"),
            letter('b', Blank, "")]),
        bind("the slides, in place of the gallery", &[
            letter('x', Slides, "")]),
        ]},
        KeyGroup { title: "In the list of slides", scope: Scope::Slides, bindings: &[
            bind("rename the slide, or change its point or its text", &[
                letter('r', Slide(SlideEdit::Write(CaptionPart::Title)), "Rename a slide"),
                letter('e', Slide(SlideEdit::Write(CaptionPart::Point)), "Change the point of a slide"),
                letter('t', Slide(SlideEdit::Write(CaptionPart::Text)), "Write the text of a slide")]),
            bind("add a slide with text alone", &[
                letter('n', Slide(SlideEdit::AddText), "New slide with text alone")]),
            bind("move the slide down or up", &[
                letter('J', Slide(SlideEdit::Move(Forward)), "Move a slide down"),
                letter('K', Slide(SlideEdit::Move(Backward)), "Move a slide up")]),
            bind("delete the slide", &[
                letter('d', Slide(SlideEdit::Delete), "Delete a slide")]),
        ]},
        KeyGroup { title: "And", scope: Scope::Everywhere, bindings: &[
            bind("copy a result or a picture, or save it to a file", &[
                letter('y', Copy, "Copy a result to the clipboard"),
                letter('w', Save, "Save or export: text, JSON, CSV, LaTeX, SVG, TikZ, HTML")]),
            bind("release the mouse, to select text", &[
                letter('M', ToggleMouse, "Release the mouse, or take it back")]),
            bind("redraw, or suspend", &[
                control('l', Redraw, "Redraw the screen"),
                control('z', Suspend, "Suspend")]),
            bind("help, starting with the tab in sight", &[
                letter('?', Help, "Help")]),
            bind("quit", &[
                letter('q', Quit, "Quit"),
                control('c', Quit, "")]),
        ]},
    ]
};

impl KeyGroup {
    pub fn keys(&self) -> impl Iterator<Item = &'static Key> + use<> {
        self.bindings.iter().flat_map(|binding| binding.keys)
    }
}

pub fn all() -> impl Iterator<Item = &'static Key> {
    GROUPS.iter().flat_map(KeyGroup::keys)
}

/// The first of `scopes` that has the key decides, and otherwise it means what it does everywhere.
pub fn action(event: KeyEvent, scopes: &[Scope]) -> Option<Action> {
    let has_control = match event.modifiers - KeyModifiers::SHIFT {
        KeyModifiers::CONTROL => true,
        _ if is_unmodified(event) => false,
        _ => return None,
    };
    let on =
        |scope| GROUPS.iter().filter(move |group| group.scope == scope).flat_map(KeyGroup::keys);
    let mut keys = scopes.iter().copied().chain([Scope::Everywhere]).flat_map(on);
    keys.find(|key| key.code == event.code && key.has_control == has_control).map(|key| key.action)
}

/// The first key for `action`.
pub fn of(action: Action) -> Option<&'static Key> {
    all().find(|key| key.action == action)
}

/// What a sentence calls that key.
pub fn name(action: Action) -> String {
    of(action).map_or_else(String::new, |key| key.name(false))
}

/// Some terminals and remotes send a line feed for Enter.
pub fn normalised(event: KeyEvent) -> KeyEvent {
    if event.code == Char('j') && event.modifiers == KeyModifiers::CONTROL {
        KeyCode::Enter.into()
    } else {
        event
    }
}

/// The character that a key types, if any.
pub fn typed(event: KeyEvent) -> Option<char> {
    if is_unmodified(event) { event.code.as_char() } else { None }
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

pub const VERTICAL: &[Action] =
    &[Action::Move(Motion::Line(Backward)), Action::Move(Motion::Line(Forward))];
pub const HORIZONTAL: &[Action] =
    &[Action::Move(Motion::Across(Backward)), Action::Move(Motion::Across(Forward))];

/// Some keys, and a word or two on what they do just now.
#[derive(Clone, Copy)]
pub struct Hint {
    pub actions: &'static [Action],
    pub words: &'static str,
}

pub const fn hint(actions: &'static [Action], words: &'static str) -> Hint {
    Hint { actions, words }
}

/// The names of the first key for each of `actions`.
pub fn label(actions: &[Action], is_ascii: bool) -> String {
    let keys = actions.iter().filter_map(|&action| of(action));
    joined(keys.map(|key| key.name(is_ascii)), " ")
}

impl Binding {
    pub fn label(&self, is_ascii: bool) -> String {
        joined(self.keys.iter().map(|key| key.name(is_ascii)), " ")
    }
}

impl Key {
    pub fn name(&self, is_ascii: bool) -> String {
        match self.code {
            Char(letter) if self.has_control => format!("ctrl-{letter}"),
            KeyCode::Left if !is_ascii => "←".into(),
            KeyCode::Right if !is_ascii => "→".into(),
            KeyCode::Up if !is_ascii => "↑".into(),
            KeyCode::Down if !is_ascii => "↓".into(),
            KeyCode::Enter => "enter".into(),
            KeyCode::PageUp => "pgup".into(),
            KeyCode::PageDown => "pgdn".into(),
            KeyCode::BackTab => "shift-tab".into(),
            Char(letter) if letter != ' ' => letter.into(),
            other => other.to_string().to_lowercase(),
        }
    }
}
