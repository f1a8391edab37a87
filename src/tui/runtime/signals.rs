//! Unix signals and job control.

use std::sync::Arc;
use std::sync::mpsc::SyncSender;
use std::time::{Duration, Instant};
use std::{io, thread};

use rustix::process::{self, Signal};
use signal_hook::consts::{
    SIGALRM, SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGTSTP, SIGTTIN, SIGUSR1, SIGUSR2, SIGWINCH,
    SIGXCPU, SIGXFSZ,
};
use signal_hook::flag;
use signal_hook::iterator::Signals;
use signal_hook::low_level::emulate_default_handler;

use super::clipboard::Clipboard;
use super::message::Message;
use super::screen::{self, TakenTerminal};

/// The time that a pending signal gets to end the process.
const GRACE: Duration = Duration::from_millis(250);

/// The signals that end the process, and leave it the time to restore the terminal.
const FATAL: [i32; 8] = [SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGALRM, SIGUSR1, SIGUSR2, SIGXCPU];

pub fn forward(sender: SyncSender<Message>) -> io::Result<()> {
    // With nothing to restore, as after Ctrl-Z, a signal ends the process at once.
    for signal in FATAL {
        flag::register_conditional_default(signal, Arc::clone(&screen::IS_FREE))?;
    }
    // Otherwise a read from the background would stop the process before that signal was handled.
    flag::register(SIGTTIN, Arc::default())?;
    // A write past the limit on the size of files then fails as any other does.
    flag::register(SIGXFSZ, Arc::default())?;
    let mut signals = Signals::new(FATAL.into_iter().chain([SIGTSTP, SIGWINCH]))?;
    let forward =
        move || signals.forever().all(|signal| sender.send(Message::Signal(signal)).is_ok());
    thread::Builder::new().name("signals".into()).spawn(forward).map(drop)
}

/// Restores the terminal and lets the signal end or stop the process. It returns after `fg`.
pub fn obey(signal: i32, screen: &mut TakenTerminal, clipboard: &mut Clipboard) -> io::Result<()> {
    // Every frame is drawn at the size that the window has then.
    if signal == SIGWINCH || signal == SIGTSTP && !has_job_control() {
        return Ok(());
    }
    screen::give_back();
    if signal == SIGTSTP {
        clipboard.hand_over();
    }
    emulate_default_handler(signal)?;
    while is_in_background() {
        // `kill %1` wakes the job so that it can end, and `bg` only so that it stops again.
        let deadline = Instant::now() + GRACE;
        // A plain sleep would start afresh at each of the reader's signals, and never end.
        while let Some(left) = deadline.checked_duration_since(Instant::now()) {
            thread::park_timeout(left);
        }
        if is_in_background() {
            emulate_default_handler(SIGTSTP)?;
        }
    }
    screen.take()
}

fn is_in_background() -> bool {
    rustix::termios::tcgetpgrp(io::stdin()).is_ok_and(|foreground| foreground != process::getpgrp())
}

/// Does what Ctrl-Z does outside raw mode: it stops the whole job, wrapper scripts included.
pub fn suspend() -> io::Result<()> {
    if has_job_control() {
        // The shell may have the terminal back before our own signal is handled.
        screen::give_back();
        process::kill_current_process_group(Signal::TSTP)?;
    }
    Ok(())
}

/// In the group that leads the session there is no shell above us to type `fg` in.
fn has_job_control() -> bool {
    process::getsid(None).is_ok_and(|leader| leader != process::getpgrp())
}
