//! An event becomes an action, the action updates the state, and the state is drawn.

mod actions;
mod dialogs;
mod events;
mod footer;
mod header;
mod screen;

use std::collections::VecDeque;
use std::time::Duration;

use ratatui::Frame;
use ratatui::layout::Rect;

use self::screen::Screen;
use super::state::Scene;
use super::state::work::Task;
use super::widgets::slide_text::SlideText;
use super::widgets::theme::{Palette, Theme};
use crate::algorithm::{Natural, Progress};
use crate::read::SetOrFamily;
use crate::talk::Talk;
use crate::talk::view::View;
use crate::tui::dialogs::dialog::Dialog;
use crate::tui::panes::arrangement::Panes;
use crate::tui::state::Place;
use crate::tui::state::action::Action;
use crate::tui::state::save::Save;

/// How the explorer starts.
pub struct Options {
    pub set: SetOrFamily,
    /// Without it, the smallest counterexample is selected.
    pub k: Option<Natural>,
    pub view: View,
    /// Its first slide stands in for the three above.
    pub talk: Option<Talk>,
    /// Without it, the terminal is asked for its background.
    pub palette: Option<Palette>,
    /// The steps that each search may take.
    pub budget: u64,
    pub is_ascii: bool,
    pub has_mouse: bool,
}

/// What only the runtime can do.
pub enum Effect {
    Copy(String),
    Save(Box<Save>),
    ToggleMouse,
    Redraw,
    Suspend,
    Quit,
}

/// One file is written at a time.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Saving {
    Nothing,
    ForTheDialog,
    /// The dialog that asked for it has been closed.
    Unwatched,
}

pub struct Explorer {
    pub scene: Scene,
    pub theme: Theme,
    pub effects: Vec<Effect>,
    panes: Panes,
    slide_text: SlideText,
    /// The last lies on top, and gets the keys.
    dialogs: Vec<Box<dyn Dialog>>,
    /// The actions that wait for the worker, in their order.
    waiting: VecDeque<Action>,
    saving: Saving,
    /// The example that a walk through the gallery goes on from.
    example: Option<usize>,
    window: Rect,
    screen: Screen,
    /// What the screen waits for. There is no list while the screen is behind the scene.
    tasks: Option<Vec<Task>>,
    /// Esc stops the work, and the next key takes it up again.
    is_work_stopped: bool,
}

impl Explorer {
    pub fn new(options: Options) -> Self {
        let place = Place::new(options.set.into(), options.k.into(), options.view);
        let mut scene = Scene::new(place, options.budget);
        if let Some(talk) = options.talk {
            scene.give(talk, 0);
            scene.forget_history();
        }
        Self {
            scene,
            theme: Theme::new(options.palette.unwrap_or(Palette::Safe), options.is_ascii),
            effects: Vec::new(),
            panes: Panes::default(),
            slide_text: SlideText::default(),
            dialogs: Vec::new(),
            waiting: VecDeque::new(),
            saving: Saving::Nothing,
            example: None,
            window: Rect::ZERO,
            screen: Screen::default(),
            tasks: None,
            is_work_stopped: false,
        }
    }

    pub fn next_tick(&self) -> Option<Duration> {
        self.screen.next_tick
    }

    pub fn tick(&mut self, elapsed: Duration) {
        self.refresh(None);
        self.panes.tick(elapsed, &mut self.scene);
        self.scene.follow_slide();
        self.invalidate();
    }

    /// Says that the screen may be behind, as it is when the worker has found something.
    pub fn invalidate(&mut self) {
        self.tasks = None;
    }

    /// Lays out the screen in a window of this size, and returns the work that it waits for. `progress` is the worker's.
    pub fn update(&mut self, window: Rect, progress: Option<Progress>) -> Vec<Task> {
        self.window = window;
        self.invalidate();
        self.refresh(progress);
        self.tasks.replace(Vec::new()).unwrap_or_default()
    }

    /// Draws what the last update laid out.
    pub fn draw(&self, frame: &mut Frame<'_>) {
        self.screen.draw(frame, &self.theme);
    }

    /// Takes in the new answers, does what waited for them, and lays out the screen once.
    fn refresh(&mut self, progress: Option<Progress>) {
        if self.tasks.is_some() {
            return;
        }
        self.scene.learn();
        self.retry();
        self.lay_out();
        let tasks = self.tasks.insert(self.scene.work.end_frame());
        if self.is_work_stopped {
            tasks.clear();
        }
        let progress =
            tasks.first().map(|task| progress.unwrap_or(Progress::of(task.id.activity, None)));
        self.add_footer(progress);
    }
}
