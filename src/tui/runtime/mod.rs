//! The event loop. Input, signals and the worker's findings arrive on one channel.

#[cfg(debug_assertions)]
mod faults;
mod screen;
#[cfg(unix)]
mod signals;
mod worker;

use std::io::{self, IsTerminal};
use std::sync::mpsc::{self, Receiver, SyncSender};
use std::thread;
use std::time::{Duration, Instant};

use anyhow::{Context, ensure};
use crossterm::event::{self, Event, MouseEventKind};

use super::Options;
use super::job::{Finding, JobId};
use super::state::{Effect, Explorer};
use screen::Screen;
use worker::Worker;

/// A flood of messages holds a frame back for at most this long.
const FRAME: Duration = Duration::from_millis(16);

/// How often an idle explorer checks that its terminal is still there.
const WATCH_INTERVAL: Duration = Duration::from_millis(500);

/// A worker that is this many messages ahead waits, so keys never queue behind many findings.
const CHANNEL_LENGTH: usize = 1024;

enum Message {
    Input(io::Result<Event>),
    Work(JobId, Finding),
    #[cfg(unix)]
    Signal(i32),
}

struct Runtime {
    explorer: Explorer,
    screen: Screen,
    worker: Worker,
    messages: Receiver<Message>,
    next_tick: Option<Instant>,
    is_running: bool,
}

/// Runs the explorer until it is quit. The terminal is restored on every way out.
pub fn run(options: Options) -> anyhow::Result<()> {
    let (sender, messages) = mpsc::sync_channel(CHANNEL_LENGTH);
    #[cfg(unix)]
    signals::forward(sender.clone())?;
    let runtime = Runtime {
        screen: Screen::open(options.has_mouse).context("cannot set up the terminal")?,
        explorer: Explorer::new(options)?,
        worker: Worker::start(sender.clone())?,
        messages,
        next_tick: None,
        is_running: true,
    };
    thread::Builder::new().name("input".into()).spawn(move || forward_input(&sender))?;
    runtime.run()
}

fn forward_input(sender: &SyncSender<Message>) {
    // The mouse reports every movement, and none of them is worth a frame.
    let is_movement = |event: &io::Result<Event>| matches!(event, Ok(Event::Mouse(mouse)) if mouse.kind == MouseEventKind::Moved);
    for event in std::iter::repeat_with(event::read).filter(|event| !is_movement(event)) {
        if sender.send(Message::Input(event)).is_err() {
            break;
        }
    }
}

impl Runtime {
    fn run(mut self) -> anyhow::Result<()> {
        while self.is_running {
            self.screen.draw(&mut self.explorer).context("cannot draw")?;
            self.carry_out_effects()?;
            self.wait()?;
            self.catch_up()?;
        }
        Ok(())
    }

    /// Returns when a message or a tick has changed the state.
    fn wait(&mut self) -> anyhow::Result<()> {
        let interval = self.explorer.stepper.tick_interval();
        self.next_tick = interval.map(|interval| {
            let fresh = Instant::now() + interval;
            self.next_tick.map_or(fresh, |planned| planned.min(fresh))
        });
        loop {
            let until_tick = self.next_tick.map(|at| at.saturating_duration_since(Instant::now()));
            if until_tick == Some(Duration::ZERO) {
                self.next_tick = None;
                self.explorer.tick();
                return Ok(());
            }
            let timeout = until_tick.unwrap_or(WATCH_INTERVAL).min(WATCH_INTERVAL);
            if let Ok(message) = self.messages.recv_timeout(timeout) {
                return self.handle(message);
            }
            // On a closed terminal crossterm's reader spins for ever, so it cannot tell us.
            ensure!(io::stdout().is_terminal(), "the terminal was closed");
        }
    }

    /// Handles all that is waiting before the next frame, so that a held key leaves no backlog.
    fn catch_up(&mut self) -> anyhow::Result<()> {
        let deadline = Instant::now() + FRAME;
        while self.is_running && Instant::now() < deadline {
            let Ok(message) = self.messages.try_recv() else { break };
            self.handle(message)?;
        }
        Ok(())
    }

    fn handle(&mut self, message: Message) -> anyhow::Result<()> {
        match message {
            Message::Input(event) => {
                let event = event.context("cannot read from the terminal")?;
                #[cfg(debug_assertions)]
                faults::on_input()?;
                self.explorer.handle(event);
            }
            Message::Work(id, finding) => self.explorer.learn(id, finding),
            #[cfg(unix)]
            Message::Signal(signal) => signals::obey(signal, &mut self.screen)?,
        }
        self.carry_out_effects()
    }

    fn carry_out_effects(&mut self) -> anyhow::Result<()> {
        for effect in self.explorer.take_effects() {
            match effect {
                Effect::Start(id, job) => self.worker.replace(id, job),
                Effect::Cancel => self.worker.cancel(),
                Effect::Copy(text) => self.screen.copy(&text)?,
                Effect::CaptureMouse(has_mouse) => self.screen.capture_mouse(has_mouse)?,
                Effect::Redraw => self.screen.forget()?,
                Effect::Suspend => {
                    #[cfg(unix)]
                    signals::suspend()?;
                }
                Effect::Quit => self.is_running = false,
            }
        }
        Ok(())
    }
}
