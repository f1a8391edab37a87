//! The clipboard of the computer that the explorer runs on.

use std::sync::mpsc;
use std::time::Duration;
use std::{env, thread};

#[cfg(not(target_os = "macos"))]
use arboard::Clipboard as Connection;

#[cfg(target_os = "macos")]
use self::pbcopy::Connection;

/// A display that does not answer holds the explorer up for this long.
const ANSWER_TIME: Duration = Duration::from_secs(3);

/// Under X11 a program serves what it has copied, so that may be gone once it ends.
pub const OUTLIVES_US: bool = cfg!(any(windows, target_os = "macos"));

#[derive(Default)]
pub struct Clipboard {
    open: Option<Connection>,
}

impl Clipboard {
    /// Returns whether it took the text. Over ssh it is not the user's, and is left alone.
    pub fn copy(&mut self, text: String) -> bool {
        let is_set = |name| env::var_os(name).is_some_and(|value| !value.is_empty());
        if ["SSH_CONNECTION", "SSH_TTY"].into_iter().any(is_set) {
            return false;
        }
        let (sender, answer) = mpsc::channel();
        let open = self.open.take();
        let copy = move || -> Option<()> {
            let mut clipboard = open.or_else(|| Connection::new().ok())?;
            clipboard.set_text(text).ok()?;
            sender.send(clipboard).ok()
        };
        if thread::Builder::new().name("clipboard".into()).spawn(copy).is_ok() {
            self.open = answer.recv_timeout(ANSWER_TIME).ok();
        }
        self.open.is_some()
    }

    /// A stopped program would hang every paste under X11, so the copy goes to the desktop first.
    #[cfg(unix)]
    pub fn hand_over(&mut self) {
        self.open = None;
    }
}

#[cfg(target_os = "macos")]
mod pbcopy {
    use std::io::{self, ErrorKind, Write};
    use std::process::{Command, Stdio};

    pub struct Connection(Command);

    impl Connection {
        pub fn new() -> io::Result<Self> {
            let mut command = Command::new("pbcopy");
            // It reads its input in the encoding of the locale.
            command.env("LC_ALL", "en_US.UTF-8").stdin(Stdio::piped()).stderr(Stdio::null());
            Ok(Self(command))
        }

        pub fn set_text(&mut self, text: String) -> io::Result<()> {
            let mut child = self.0.spawn()?;
            let sent = child.stdin.take().ok_or(ErrorKind::BrokenPipe)?.write_all(text.as_bytes());
            if child.wait()?.success() { sent } else { Err(ErrorKind::Other.into()) }
        }
    }
}
