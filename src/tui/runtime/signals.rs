//! Unix signals and job control.

use std::io;
use std::sync::mpsc::SyncSender;
use std::thread;

use rustix::process::{self, Signal};
use signal_hook::consts::{SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGTSTP, SIGWINCH};
use signal_hook::iterator::Signals;
use signal_hook::low_level::emulate_default_handler;

use super::message::Message;
use super::screen::{self, Screen};

pub fn forward(sender: SyncSender<Message>) -> io::Result<()> {
    let mut signals = Signals::new([SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGTSTP, SIGWINCH])?;
    let forward =
        move || signals.forever().all(|signal| sender.send(Message::Signal(signal)).is_ok());
    thread::Builder::new().name("signals".into()).spawn(forward).map(drop)
}

/// Restores the terminal and lets the signal end or stop the process. It returns after `fg`.
pub fn obey(signal: i32, screen: &mut Screen) -> io::Result<()> {
    // Every frame is drawn at the size that the window has then.
    if signal == SIGWINCH || signal == SIGTSTP && !has_job_control() {
        return Ok(());
    }
    screen::give_back();
    emulate_default_handler(signal)?;
    screen.take()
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
