//! Standard error: messages, and a line of progress for any command that takes a while.

use std::io::{self, IsTerminal, Write};
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::thread;
use std::time::{Duration, Instant};

use super::locale;
use crate::algorithm::Progress;
use crate::notation::printable;

/// The line shows once the terminal has been quiet for this long.
const DELAY: Duration = Duration::from_millis(800);

const MEGABYTE: u64 = 1_000_000;
const REFRESH: Duration = Duration::from_millis(200);

struct Meter {
    /// Set while a command runs with a terminal for its standard error.
    run: Option<Run>,
    /// The length of the line that is on the screen.
    drawn: usize,
}

struct Run {
    start: Instant,
    quiet_since: Instant,
    progress: Option<Progress>,
    written: u64,
}

static METER: Mutex<Meter> = Mutex::new(Meter { run: None, drawn: 0 });

fn meter() -> MutexGuard<'static, Meter> {
    METER.lock().unwrap_or_else(PoisonError::into_inner)
}

impl Meter {
    /// If standard error is closed, there is nobody left to tell.
    fn draw(&mut self, line: &str) {
        if self.drawn + line.len() > 0 {
            let _ = write!(io::stderr(), "\r{line:0$}\r", self.drawn);
        }
        self.drawn = line.len();
    }

    fn clear(&mut self) {
        self.draw("");
        self.run.iter_mut().for_each(|run| run.quiet_since = Instant::now());
    }
}

impl Run {
    fn line(&self) -> String {
        let seconds = self.start.elapsed().as_secs();
        let megabytes = self.written / MEGABYTE;
        let activity =
            self.progress.map_or("working", |progress| progress.activity).replace('é', "e");
        let percent = self
            .progress
            .and_then(|progress| progress.percent)
            .map_or(String::new(), |percent| format!(" {percent}%"));
        format!(
            "{activity}...{percent} ({seconds} s{})",
            if megabytes > 0 { format!(", {megabytes} MB written") } else { String::new() }
        )
    }
}

/// Shows progress while `work` runs.
pub fn during<T>(work: impl FnOnce() -> T) -> T {
    if !io::stderr().is_terminal() {
        return work();
    }
    meter().run = Some(Run {
        start: Instant::now(),
        quiet_since: Instant::now(),
        progress: None,
        written: 0,
    });
    // Without the thread there is only no line.
    let _ = thread::Builder::new().spawn(|| {
        loop {
            thread::sleep(REFRESH);
            let mut meter = meter();
            let Some(run) = &meter.run else { break };
            if run.quiet_since.elapsed() > DELAY {
                let line = run.line();
                meter.draw(&line);
            }
        }
    });
    let result = work();
    let mut meter = meter();
    meter.clear();
    meter.run = None;
    result
}

/// A watcher for a budget. Only a signal stops a command.
pub fn hear(progress: Progress) -> bool {
    meter().run.iter_mut().for_each(|run| run.progress = Some(progress));
    true
}

pub fn tell_note(note: &str) {
    tell(&format!("note: {note}"));
}

/// Writes one line to standard error.
pub fn tell(line: &str) {
    let mut meter = meter();
    meter.clear();
    let is_plain = io::stderr().is_terminal() && locale::lacks_utf8();
    let _ = writeln!(
        io::stderr(),
        "{}",
        if is_plain { locale::in_ascii(&printable(line)) } else { printable(line) }
    );
}

/// Counts what is written, and takes the line away from before it on a terminal.
pub struct Metered<W> {
    pub out: W,
    pub is_terminal: bool,
}

impl<W: Write> Write for Metered<W> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        let mut meter = meter();
        meter.run.iter_mut().for_each(|run| run.written += bytes.len() as u64);
        if self.is_terminal {
            meter.clear();
        } else {
            drop(meter);
        }
        match self.is_terminal && !bytes.is_ascii() && locale::lacks_utf8() {
            true => {
                self.out.write_all(locale::in_ascii(&String::from_utf8_lossy(bytes)).as_bytes())
            }
            false => self.out.write_all(bytes),
        }
        .map(|()| bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        self.out.flush()
    }
}
