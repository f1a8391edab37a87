//! A Unix terminal's bytes as events.

use std::time::{Duration, Instant};

use crossterm::event::{
    Event, KeyCode, KeyEvent, KeyModifiers, MouseButton, MouseEvent, MouseEventKind,
};
use termina::escape::osc::{ColorOrQuery, DynamicColorNumber, Osc};
use termina::event as theirs;

const ESC: u8 = 0x1B;
const PASTE_START: &[u8] = b"\x1b[200~";

/// The rest of a sequence comes sooner than this, if it comes at all.
const PATIENCE: Duration = Duration::from_millis(500);

/// The standard input hands over at most this much of a burst, so the rest is still to come.
const FULL_READ: usize = 1024;

#[derive(Debug, PartialEq)]
pub enum Decoded {
    Event(Event),
    Background { lightness: f32 },
}

#[derive(Default)]
pub struct Decoder {
    parser: termina::Parser,
    last_read: Option<Instant>,
    /// The last few bytes.
    recent: [u8; PASTE_START.len()],
    is_in_paste: bool,
}

impl Decoder {
    /// `bytes` are those of one read.
    pub fn decode(&mut self, bytes: &[u8]) -> Vec<Decoded> {
        // Alt-] and the like look like the start of a sequence, and would swallow the keys after them.
        if self.last_read.replace(Instant::now()).is_some_and(|last| last.elapsed() > PATIENCE)
            && !self.is_in_paste
        {
            self.parser = termina::Parser::default();
        }
        let mut all = Vec::new();
        for (index, &byte) in bytes.iter().enumerate() {
            self.recent.rotate_left(1);
            self.recent[PASTE_START.len() - 1] = byte;
            self.is_in_paste |= self.recent == PASTE_START;
            // An Esc before another Esc is a key of its own.
            let may_go_on =
                bytes.get(index + 1).map_or(bytes.len() >= FULL_READ - 2, |&next| next != ESC);
            self.parser.parse(&[byte], may_go_on);
            while let Some(event) = self.parser.pop() {
                self.is_in_paste = false;
                all.extend(decoded(event));
            }
        }
        all
    }
}

fn decoded(event: termina::Event) -> Option<Decoded> {
    Some(Decoded::Event(match event {
        termina::Event::Key(key) if key.kind != theirs::KeyEventKind::Release => {
            Event::Key(key_event(key)?)
        }
        termina::Event::Mouse(mouse) => {
            let kind = match mouse.kind {
                theirs::MouseEventKind::Down(theirs::MouseButton::Left) => {
                    MouseEventKind::Down(MouseButton::Left)
                }
                theirs::MouseEventKind::ScrollUp => MouseEventKind::ScrollUp,
                theirs::MouseEventKind::ScrollDown => MouseEventKind::ScrollDown,
                _ => return None,
            };
            Event::Mouse(MouseEvent {
                kind,
                column: mouse.column,
                row: mouse.row,
                modifiers: KeyModifiers::NONE,
            })
        }
        termina::Event::Paste(text) => Event::Paste(text),
        termina::Event::Osc(Osc::ChangeDynamicColors(
            DynamicColorNumber::TextBackgroundColor,
            colors,
        )) => {
            let ColorOrQuery::Color(color) = colors.first()? else { return None };
            let weighted = 0.299 * f32::from(color.red)
                + 0.587 * f32::from(color.green)
                + 0.114 * f32::from(color.blue);
            return Some(Decoded::Background { lightness: weighted / 255.0 });
        }
        _ => return None,
    }))
}

fn key_event(key: theirs::KeyEvent) -> Option<KeyEvent> {
    let code = match key.code {
        theirs::KeyCode::Char(character) => KeyCode::Char(character),
        theirs::KeyCode::Enter => KeyCode::Enter,
        theirs::KeyCode::Escape => KeyCode::Esc,
        theirs::KeyCode::Backspace => KeyCode::Backspace,
        theirs::KeyCode::Delete => KeyCode::Delete,
        theirs::KeyCode::Tab => KeyCode::Tab,
        theirs::KeyCode::BackTab => KeyCode::BackTab,
        theirs::KeyCode::Left => KeyCode::Left,
        theirs::KeyCode::Right => KeyCode::Right,
        theirs::KeyCode::Up => KeyCode::Up,
        theirs::KeyCode::Down => KeyCode::Down,
        theirs::KeyCode::Home => KeyCode::Home,
        theirs::KeyCode::End => KeyCode::End,
        theirs::KeyCode::PageUp => KeyCode::PageUp,
        theirs::KeyCode::PageDown => KeyCode::PageDown,
        _ => return None,
    };
    let pairs = [
        (theirs::Modifiers::SHIFT, KeyModifiers::SHIFT),
        (theirs::Modifiers::CONTROL, KeyModifiers::CONTROL),
        (theirs::Modifiers::ALT, KeyModifiers::ALT),
    ];
    let held = pairs.into_iter().filter(|&(modifier, _)| key.modifiers.contains(modifier));
    Some(KeyEvent::new(code, held.map(|(_, modifier)| modifier).collect()))
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::algorithm::tests::seeded;

    #[test]
    fn the_answer_about_the_background_is_no_key() {
        let decoded = Decoder::default().decode(b"n\x1b]11;rgb:0000/0000/0000\x1b\\q");
        let key = |letter| Decoded::Event(Event::Key(KeyCode::Char(letter).into()));
        assert_eq!(decoded, [key('n'), Decoded::Background { lightness: 0.0 }, key('q')]);
    }

    proptest! {
        #![proptest_config(seeded(20_000))]

        #[test]
        fn no_bytes_break_it(text in "(\x1b\\[|\x1b\\]11;|\x1b|<|;|:|0|1|200|~|M|m|R|u|rgb:|/|#|é|\x07|\\\\|\\?|[ -~]){0,14}") {
            prop_assert!(Decoder::default().decode(text.as_bytes()).len() <= text.len());
        }
    }
}
