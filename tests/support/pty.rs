//! A program in a pseudo-terminal, and the screen that it draws.

use std::io::{Read, Write};
use std::sync::mpsc::{self, Receiver};
use std::thread;
use std::time::{Duration, Instant};

use portable_pty::{Child, CommandBuilder, MasterPty, PtySize, native_pty_system};

pub const APERY: &str = env!("CARGO_BIN_EXE_apery");

/// Only a hung program takes this long. No test depends on speed.
pub const TIMEOUT: Duration = Duration::from_secs(120);

/// The explorer ends every frame with this.
const END_OF_FRAME: &[u8] = b"\x1b[?2026l";

pub struct Pty {
    pub master: Box<dyn MasterPty + Send>,
    pub child: Box<dyn Child + Send + Sync>,
    pub parser: vt100::Parser,
    /// Everything that the program has written.
    pub output: Vec<u8>,
    /// When the last of it came.
    pub arrival: Instant,
    keyboard: Box<dyn Write + Send>,
    chunks: Receiver<Chunk>,
}

struct Chunk {
    bytes: Vec<u8>,
    arrival: Instant,
}

pub fn command(program: &str, arguments: &[&str]) -> CommandBuilder {
    let mut command = CommandBuilder::new(program);
    command.args(arguments);
    command.env("TERM", "xterm-256color");
    command.env("LC_ALL", "C.UTF-8");
    command.env_remove("NO_COLOR");
    command
}

pub fn size(cols: u16, rows: u16) -> PtySize {
    PtySize { rows, cols, ..PtySize::default() }
}

impl Pty {
    pub fn spawn(command: CommandBuilder, size: PtySize) -> Self {
        let pair = native_pty_system().openpty(size).unwrap();
        let child = pair.slave.spawn_command(command).unwrap();
        let mut reader = pair.master.try_clone_reader().unwrap();
        let (sender, chunks) = mpsc::channel();
        thread::spawn(move || {
            let mut buffer = vec![0; 1 << 16];
            while let Ok(length @ 1..) = reader.read(&mut buffer) {
                let _ = sender
                    .send(Chunk { bytes: buffer[..length].to_vec(), arrival: Instant::now() });
            }
        });
        Self {
            keyboard: pair.master.take_writer().unwrap(),
            master: pair.master,
            child,
            parser: vt100::Parser::new(
                if size.rows == 0 { 24 } else { size.rows }.try_into().unwrap(),
                if size.cols == 0 { 80 } else { size.cols }.try_into().unwrap(),
                0,
            ),
            output: Vec::new(),
            arrival: Instant::now(),
            chunks,
        }
    }

    pub fn send(&mut self, keys: &str) -> &mut Self {
        self.keyboard.write_all(keys.as_bytes()).unwrap();
        self
    }

    pub fn screen(&self) -> String {
        self.parser.screen().contents()
    }

    pub fn has_whole_frame(&self) -> bool {
        self.output.ends_with(END_OF_FRAME)
    }

    /// Takes in more output, unless none comes within `timeout`.
    pub fn receive(&mut self, timeout: Duration) -> bool {
        let Ok(chunk) = self.chunks.recv_timeout(timeout) else { return false };
        self.parser.process(&chunk.bytes);
        self.output.extend(chunk.bytes);
        self.arrival = chunk.arrival;
        true
    }

    #[track_caller]
    pub fn wait_until(&mut self, is_done: impl Fn(&Self) -> bool) -> &mut Self {
        let deadline = Instant::now() + TIMEOUT;
        while !is_done(self) {
            let is_alive = self.receive(deadline.saturating_duration_since(Instant::now()));
            assert!(is_alive, "it never came; the screen is:\n{}", self.screen());
        }
        self
    }

    /// Waits for a whole frame that shows `text`.
    #[track_caller]
    pub fn shows(&mut self, text: &str) -> &mut Self {
        self.wait_until(|pty| pty.has_whole_frame() && pty.screen().contains(text))
    }
}

impl Drop for Pty {
    fn drop(&mut self) {
        if let Ok(None) = self.child.try_wait() {
            let _ = self.child.kill();
        }
    }
}
