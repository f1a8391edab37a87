//! The explorer driven as a user drives it, on a screen in memory and with no threads.

mod background;
mod behaviour;
mod exports;
mod gallery;
mod robustness;
mod screens;

use std::cell::RefCell;

use crossterm::event::{
    Event, KeyCode, KeyEvent, KeyModifiers, MouseButton, MouseEvent, MouseEventKind,
};
use ratatui::Terminal;
use ratatui::backend::TestBackend;
use ratatui::buffer::{Buffer, Cell};

use super::job::{Job, JobId};
use super::state::{Effect, Explorer};
use super::theme::Theme;
use super::{Options, keys, view};
use crate::notation::read;

struct Session {
    explorer: Explorer,
    terminal: Terminal<TestBackend>,
    /// While this is false, the worker never gets round to its job.
    is_worker_quick: bool,
    job: Option<Assignment>,
    clipboard: Option<String>,
}

struct Assignment {
    id: JobId,
    job: Job,
}

fn options(set: &str) -> Options {
    let set = read::set_or_family(set).unwrap();
    Options { set, k: None, is_ascii: false, has_color: true, has_mouse: true }
}

impl Session {
    fn new(set: &str) -> Self {
        Self::with(options(set), true)
    }

    fn with(options: Options, is_worker_quick: bool) -> Self {
        let explorer = Explorer::new(options).unwrap();
        let terminal = Terminal::new(TestBackend::new(80, 24)).unwrap();
        let mut session = Self { explorer, terminal, is_worker_quick, job: None, clipboard: None };
        session.settle();
        session
    }

    /// Draws, and runs jobs until the screen waits for none.
    fn settle(&mut self) -> &mut Self {
        loop {
            let drawn = self.terminal.draw(|frame| {
                self.explorer.refresh(frame.area());
                view::draw(&self.explorer, frame);
            });
            drawn.unwrap();
            for effect in self.explorer.take_effects() {
                match effect {
                    Effect::Start(id, job) => self.job = Some(Assignment { id, job }),
                    Effect::Cancel => self.job = None,
                    Effect::Copy(text) => self.clipboard = Some(text),
                    _ => {}
                }
            }
            let Some(assignment) = self.job.take_if(|_| self.is_worker_quick) else { return self };
            self.deliver(assignment);
        }
    }

    fn deliver(&mut self, Assignment { id, job }: Assignment) {
        let findings = RefCell::new(Vec::new());
        job.run(&findings);
        findings.take().into_iter().for_each(|finding| self.explorer.learn(id, finding));
    }

    fn send(&mut self, event: Event) -> &mut Self {
        self.explorer.handle(event);
        self.settle()
    }

    /// Presses keys by their names in the help. Any other word is typed.
    fn press(&mut self, words: &str) -> &mut Self {
        let theme = Theme::new(false, false);
        for word in words.split_whitespace() {
            let named = keys::all().find(|key| key.name(&theme) == word).map(|key| key.code);
            let events: Vec<KeyEvent> = match (word.strip_prefix("ctrl-"), named) {
                (Some(letter), _) => letter.chars().map(control).collect(),
                (None, Some(code)) => vec![code.into()],
                (None, None) => word.chars().map(|letter| KeyCode::Char(letter).into()).collect(),
            };
            for event in events {
                self.send(Event::Key(event));
            }
        }
        self
    }

    fn paste(&mut self, text: &str) -> &mut Self {
        self.send(Event::Paste(text.into()))
    }

    fn edit(&mut self, set: &str) -> &mut Self {
        self.press("e ctrl-u").paste(set).press("enter")
    }

    fn resize(&mut self, width: u16, height: u16) -> &mut Self {
        self.terminal.backend_mut().resize(width, height);
        self.send(Event::Resize(width, height))
    }

    /// Uses the mouse on the first place where `text` shows.
    fn point(&mut self, kind: MouseEventKind, text: &str) -> &mut Self {
        let screen = self.screen();
        let (row, line) = (0..).zip(screen.lines()).find(|(_, line)| line.contains(text)).unwrap();
        let column = line[..line.find(text).unwrap()].chars().count() as u16;
        self.send(Event::Mouse(MouseEvent { kind, column, row, modifiers: KeyModifiers::NONE }))
    }

    fn click(&mut self, text: &str) -> &mut Self {
        self.point(MouseEventKind::Down(MouseButton::Left), text)
    }

    fn buffer(&self) -> &Buffer {
        self.terminal.backend().buffer()
    }

    fn screen(&self) -> String {
        let rows = self.buffer().content.chunks(self.buffer().area.width.max(1).into());
        let line = |cells: &[Cell]| cells.iter().map(Cell::symbol).collect::<String>();
        rows.map(|cells| line(cells).trim_end().to_owned() + "\n").collect()
    }

    #[track_caller]
    fn shows(&mut self, text: &str) -> &mut Self {
        assert!(self.screen().contains(text), "no {text:?} in\n{}", self.screen());
        self
    }

    #[track_caller]
    fn lacks(&mut self, text: &str) -> &mut Self {
        assert!(!self.screen().contains(text), "{text:?} in\n{}", self.screen());
        self
    }

    #[track_caller]
    fn is_at(&mut self, k: u64) -> &mut Self {
        assert_eq!(self.explorer.k, k, "\n{}", self.screen());
        self
    }

    #[track_caller]
    fn has_set(&mut self, generators: &[u64]) -> &mut Self {
        assert_eq!(self.explorer.generators().as_slice(), generators);
        self
    }
}

fn control(letter: char) -> KeyEvent {
    KeyEvent::new(KeyCode::Char(letter), KeyModifiers::CONTROL)
}
