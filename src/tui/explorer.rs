//! An event becomes an action, the action updates the state, and the state is drawn.

use std::path::PathBuf;
use std::time::Duration;

use crossterm::event::{Event, KeyCode, KeyEvent, MouseButton, MouseEvent, MouseEventKind};
use ratatui::buffer::Buffer;
use ratatui::layout::{Position, Rect};

use super::action::{Action, Control, Motion, Variation};
use super::dialogs::add_to_talk::AddToTalk;
use super::dialogs::dialog::{Dialog, Popup, Reply};
use super::dialogs::export::Export;
use super::dialogs::field::word_request;
use super::dialogs::find::Find;
use super::dialogs::gallery::Menu;
use super::dialogs::operations::Operations;
use super::dialogs::prompt::{Prompt, Question};
use super::dialogs::reader::Reader;
use super::draw::canvas::{Button, Canvas};
use super::keys::{self, Hint};
use super::panes::pane::Reaction;
use super::playlist::{Playlist, Talk};
use super::scene::{Cue, Landing, Scene, what_if};
use super::tabs::Tabs;
use super::theme::{Palette, Theme};
use super::work::Task;
use super::{footer, header};
use crate::algorithm::trace::Algorithm;
use crate::algorithm::{Direction, Natural, Progress};
use crate::notation::read::SetOrFamily;
use crate::notation::view::{PaneName, Tab};

/// How the explorer starts.
pub struct Options {
    pub set: SetOrFamily,
    /// Without it, the smallest counterexample is selected.
    pub k: Option<Natural>,
    pub algorithm: Algorithm,
    /// Its first example stands in for the three above.
    pub talk: Option<Talk>,
    /// Without it, the terminal is asked for its background.
    pub palette: Option<Palette>,
    /// The steps that each search may take.
    pub budget: u64,
    pub is_ascii: bool,
    pub has_mouse: bool,
}

/// What only the runtime can do.
#[derive(PartialEq, Eq)]
pub enum Effect {
    Copy(String),
    ToggleMouse,
    Redraw,
    Suspend,
    Quit,
}

pub struct Explorer {
    pub scene: Scene,
    pub theme: Theme,
    tabs: Tabs,
    popup: Option<Popup>,
    playlist: Playlist,
    /// The file that an example was last added to.
    talk_file: Option<PathBuf>,
    window: Rect,
    /// What the screen waits for. There is no list while the panes are behind the scene.
    tasks: Option<Vec<Task>>,
    next_tick: Option<Duration>,
    /// How far the work that the screen waits for has come.
    pub progress: Option<Progress>,
    /// Esc stops the work, and the next key takes it up again.
    is_work_stopped: bool,
    pub effects: Vec<Effect>,
}

impl Explorer {
    pub fn new(options: Options) -> Self {
        let landing = options.k.map_or(Landing::FailureOrHorizon, Landing::At);
        let mut scene = Scene::new(options.set.into(), landing, options.algorithm, options.budget);
        let talk_file = options.talk.as_ref().map(|talk| talk.path.clone());
        let mut playlist = Playlist::new(options.talk);
        if playlist.is_talk() {
            playlist.open(0, &mut scene);
            scene.forget_history();
        }
        Self {
            scene,
            theme: Theme::new(options.palette.unwrap_or(Palette::Safe), options.is_ascii),
            tabs: Tabs::default(),
            popup: None,
            talk_file,
            playlist,
            window: Rect::ZERO,
            tasks: None,
            next_tick: None,
            progress: None,
            is_work_stopped: false,
            effects: Vec::new(),
        }
    }

    /// Each event meets panes that are up to date, however soon it follows the last.
    pub fn handle(&mut self, event: Event) {
        self.refresh();
        match event {
            Event::Key(key) if key.is_release() => {}
            Event::Key(key) => match keys::after_escape(key)
                .filter(|_| !self.has_field() || word_request(key).is_none())
            {
                Some(second) => [KeyCode::Esc.into(), second]
                    .into_iter()
                    .for_each(|key| self.handle(Event::Key(key))),
                None => self.press(key),
            },
            Event::Paste(text) => self.paste(&text),
            Event::Mouse(mouse) => self.point(mouse),
            _ => {}
        }
        self.invalidate();
        // A result that is ready goes out before any later key, a quit included, is looked at.
        if self.popup.is_some() {
            self.refresh();
        }
    }

    pub fn next_tick(&self) -> Option<Duration> {
        self.next_tick.filter(|_| self.popup.is_none())
    }

    pub fn tick(&mut self, elapsed: Duration) {
        self.refresh();
        self.tabs.tick(elapsed, &mut self.scene);
        self.invalidate();
    }

    /// Says that the panes may be behind, as they are when the worker has found something.
    pub fn invalidate(&mut self) {
        self.tasks = None;
    }

    /// Brings the panes up to date in a window of this size, and returns the work they wait for.
    pub fn update(&mut self, window: Rect) -> Vec<Task> {
        self.window = window;
        self.invalidate();
        self.refresh();
        let tasks = self.tasks.replace(Vec::new());
        tasks.filter(|_| !self.is_work_stopped).unwrap_or_default()
    }

    /// Draws what the last update found.
    pub fn draw(&self, frame: &mut ratatui::Frame<'_>) {
        let cursor = self.paint(&mut Canvas::new(frame.buffer_mut(), &mut Vec::new(), &self.theme));
        self.theme.finish(frame.buffer_mut());
        cursor.inspect(|&cursor| frame.set_cursor_position(cursor));
    }

    /// Returns where the cursor is.
    fn paint(&self, canvas: &mut Canvas<'_>) -> Option<Position> {
        let scene = &self.scene;
        header::draw(scene, &mut canvas.within(Rect { height: self.body().y, ..self.window }));
        let of_pane = self.tabs.draw(scene, self.popup.is_none(), canvas);
        let Some(popup) = &self.popup else {
            footer::draw(scene, self.progress, footer::hints(scene, &self.tabs, of_pane), canvas);
            return None;
        };
        let cursor = popup.draw(canvas);
        footer::draw(scene, self.progress, popup.dialog.hints(), canvas);
        cursor
    }

    /// Draws with `paint` where nobody sees it, to learn what is on the screen.
    fn sketch<T>(&self, buttons: &mut Vec<Button>, paint: impl FnOnce(&mut Canvas<'_>) -> T) -> T {
        paint(&mut Canvas::new(&mut Buffer::empty(self.window), buttons, &self.theme))
    }

    fn button_at(&self, position: Position) -> Option<Action> {
        let mut buttons = Vec::new();
        self.sketch(&mut buttons, |canvas| self.paint(canvas));
        buttons.iter().rfind(|button| button.area.contains(position)).map(|button| button.action)
    }

    fn pane_hints(&self) -> Vec<Hint> {
        self.sketch(&mut Vec::new(), |canvas| self.tabs.draw(&self.scene, true, canvas))
    }

    fn body(&self) -> Rect {
        let top = (header::height(&self.scene, self.window.into()) as u16).min(self.window.height);
        Rect { y: top, height: self.window.height.saturating_sub(top + 1), ..self.window }
    }

    fn refresh(&mut self) {
        while self.tasks.is_none() {
            self.playlist.announce(&mut self.scene);
            let mut work = self.scene.fetch();
            let body = self.body();
            let scene = &mut self.scene;
            let theme = &self.theme;
            self.tabs.fetch(scene, theme, body, &mut work);
            self.playlist.keep_place(scene);
            let reply = match &mut self.popup {
                Some(popup) => work.first(|work| popup.fetch(scene, theme, body, work)),
                None => Reply::Stay,
            };
            self.next_tick = work.next_tick;
            self.tasks = Some(work.into_tasks());
            self.obey(reply);
        }
    }

    fn has_field(&self) -> bool {
        self.popup.as_ref().is_some_and(|popup| popup.dialog.has_field())
    }

    fn press(&mut self, key: KeyEvent) {
        self.scene.notice = None;
        let was_stopped = std::mem::take(&mut self.is_work_stopped);

        let tab = self.popup.is_none().then_some(self.scene.view.tab);
        if let (Some(Tab::YourTurn), Some(typed)) = (tab, keys::typed(key))
            && self.tabs.act(Action::Type(typed), &mut self.scene) == Reaction::Done
        {
            return;
        }
        let action =
            keys::action(key, tab).filter(|_| !self.has_field() || keys::typed(key).is_none());
        match (action, &mut self.popup) {
            (Some(action @ (Action::Quit | Action::Suspend | Action::Redraw)), _) => {
                self.perform(action)
            }
            (_, Some(popup)) => {
                let reply = popup.dialog.press(key, action, &mut self.scene);
                self.obey(reply);
            }
            (Some(Action::Back), None) if was_stopped => {}
            (Some(action), None) => self.perform(action),
            (None, None) if keys::typed(key).is_some_and(|typed| typed.is_ascii_digit()) => {
                self.perform(Action::GoTo);
                self.press(key);
            }
            (None, None) => {}
        }
    }

    /// A paste with no field open is taken for a new set, or in Your turn for coins.
    fn paste(&mut self, text: &str) {
        if self.popup.is_none() && self.scene.view.tab == Tab::YourTurn {
            for sign in text.trim().chars() {
                self.tabs.act(Action::Type(sign), &mut self.scene);
            }
            return;
        }
        if !self.has_field() {
            self.open(Prompt::new(Question::Set, String::new()));
        }
        if let Some(popup) = &mut self.popup {
            popup.dialog.paste(text);
        }
    }

    fn point(&mut self, mouse: MouseEvent) {
        let position = Position::new(mouse.column, mouse.row);
        let direction = match mouse.kind {
            MouseEventKind::ScrollUp => Direction::Down,
            MouseEventKind::ScrollDown => Direction::Up,
            MouseEventKind::Down(MouseButton::Left) => return self.click(position),
            _ => return,
        };
        match &mut self.popup {
            Some(popup) => popup.dialog.scroll(direction),
            None => self.tabs.scroll(position, direction, &mut self.scene),
        }
    }

    fn click(&mut self, position: Position) {
        let button = self.button_at(position);
        self.scene.notice = None;
        match (button, &mut self.popup) {
            (Some(action), None) => self.perform(action),
            (None, None) => self.tabs.click(position, &mut self.scene),
            (Some(action), Some(_)) => {
                if let Some(key) = keys::of(action) {
                    self.press(key.code.into());
                }
            }
            (None, Some(popup)) => {
                let reply = popup.click(position, &mut self.scene);
                self.obey(reply);
            }
        }
    }

    fn open(&mut self, dialog: impl Dialog + 'static) {
        self.popup = Some(Popup::new(dialog));
    }

    fn obey(&mut self, reply: Reply) {
        if matches!(reply, Reply::Stay) {
            return;
        }
        self.popup = None;
        match reply {
            Reply::Stay | Reply::Close => {}
            Reply::Perform(action) => self.perform(action),
            Reply::Copy(text) => self.effects.push(Effect::Copy(text)),
            Reply::OpenExample(index) => self.open_example(index),
            Reply::Added(path, example) => {
                self.playlist.extend(&path, *example);
                self.talk_file = Some(path);
            }
        }
        self.invalidate();
    }

    fn open_example(&mut self, index: usize) {
        self.playlist.open(index, &mut self.scene);
        self.scene.view.tab = Tab::Explore;
    }

    /// What a clicker does: a step of the run, then the verdict, then the next example.
    fn turn_page(&mut self, direction: Direction) {
        self.scene.view.tab = Tab::Explore;
        if self.playlist.is_interrupted(&self.scene) {
            return self.playlist.resume(&mut self.scene);
        }
        let click = Action::Stepper(Control::Clicker(direction));
        self.tabs.bring_into_sight(PaneName::Stepper, &mut self.scene);
        self.invalidate();
        self.refresh();
        if self.tabs.act(click, &mut self.scene) == Reaction::Done
            || direction == Direction::Up && std::mem::take(&mut self.scene.is_held_back)
        {
            return;
        }
        if self.walk(direction) && direction == Direction::Down {
            self.scene.cue = Some(Cue::End);
            self.scene.is_held_back = false;
        }
    }

    /// Returns whether there was an example to go to.
    fn walk(&mut self, direction: Direction) -> bool {
        let index = self.playlist.beside(direction);
        match (index, direction) {
            (Some(index), _) => self.open_example(index),
            (None, Direction::Up) => self.scene.say("This is the end of the talk."),
            (None, Direction::Down) => self.scene.say("This is the start of the talk."),
        }
        index.is_some()
    }

    fn pick(&mut self, index: usize) {
        let nudges =
            [Direction::Down, Direction::Up].map(|way| Action::Vary(Variation::Nudge(way)));
        what_if::pick(&mut self.scene, index, &keys::label(&nudges, &self.theme));
    }

    fn perform(&mut self, action: Action) {
        if let (Action::Move(Motion::Page(direction)), true) = (action, self.playlist.is_talk()) {
            return self.turn_page(direction);
        }
        if action.home().is_some_and(|home| self.tabs.bring_into_sight(home, &mut self.scene)) {
            self.invalidate();
            self.refresh();
        }
        if action == Action::Back && self.scene.stop_seeking()
            || self.tabs.act(action, &mut self.scene) == Reaction::Done
        {
            return;
        }
        match action {
            Action::Back => self.is_work_stopped = true,
            Action::Confirm => self.open(Reader::row()),
            Action::Help => self.open(Reader::help(self.pane_hints())),
            Action::Find => self.open(Find::default()),
            Action::LargestGap => self.scene.move_to_largest_gap(),
            Action::GoTo => self.open(Prompt::new(Question::Amount, String::new())),
            Action::Modulus => self.open(Prompt::new(Question::Modulus, String::new())),
            Action::Edit => self.open(Prompt::new(Question::Set, self.scene.subject.set.text())),
            Action::Operate => self.open(Operations::new(self.scene.coins())),
            Action::Gallery => self.open(Menu::new(&self.playlist)),
            Action::AddToTalk => self.open(AddToTalk::new(&self.scene, self.talk_file.as_deref())),
            Action::Reveal => self.scene.is_held_back = false,
            Action::Copy | Action::Save => {
                let unit = self.scene.subject.set.system().unit.clone();
                self.open(Export::new(
                    self.tabs.exports(&self.scene),
                    unit,
                    action == Action::Save,
                ));
            }
            Action::Example(direction) => _ = self.walk(direction),
            Action::Seek(direction) => self.scene.seek(direction, 1),
            Action::Pick(direction) => self.pick(what_if::beside_picked(&self.scene, direction)),
            Action::Coin(index) => self.pick(index),
            Action::Vary(variation) => what_if::vary(&mut self.scene, variation),
            Action::Undo => self.scene.travel(Direction::Down),
            Action::Redo => self.scene.travel(Direction::Up),
            Action::ToggleMouse => self.effects.push(Effect::ToggleMouse),
            Action::Redraw => self.effects.push(Effect::Redraw),
            Action::Suspend => self.effects.push(Effect::Suspend),
            Action::Quit => self.effects.push(Effect::Quit),
            // The panes have had their chance at the rest.
            _ => {}
        }
    }
}
