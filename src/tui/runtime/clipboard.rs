//! The clipboard of the computer that the explorer runs on.

use std::env;
use std::sync::mpsc;
use std::thread;
use std::time::Duration;

/// A display that does not answer holds the explorer up for this long.
const ANSWER_TIME: Duration = Duration::from_secs(3);

/// Under X11 a program serves what it has copied, so that may be gone once it ends.
pub const OUTLIVES_US: bool = cfg!(any(windows, target_os = "macos"));

#[derive(Default)]
pub struct Clipboard {
    open: Option<arboard::Clipboard>,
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
            let mut clipboard = open.or_else(|| arboard::Clipboard::new().ok())?;
            clipboard.set_text(text).ok()?;
            sender.send(clipboard).ok()
        };
        if thread::Builder::new().name("clipboard".into()).spawn(copy).is_ok() {
            self.open = answer.recv_timeout(ANSWER_TIME).ok();
        }
        self.open.is_some()
    }
}
