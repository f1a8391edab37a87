//! The thread that reads the terminal.

use std::sync::mpsc::SyncSender;

use super::message::Message;
use crate::tui::theme::Palette;

/// The palette for a background of this lightness, from 0 to 1.
fn palette(lightness: f32) -> Palette {
    if lightness > 0.5 { Palette::Light } else { Palette::Dark }
}

/// Reads the bytes itself, because crossterm would take the terminal's answer for keys.
#[cfg(unix)]
pub fn forward(messages: &SyncSender<Message>, _asks_background: bool) {
    use std::io::{self, ErrorKind, Read};

    use super::decoder::{Decoded, Decoder};

    let mut decoder = Decoder::default();
    let mut bytes = vec![0; 1 << 16];
    loop {
        let length = match io::stdin().read(&mut bytes) {
            Err(error) if error.kind() == ErrorKind::Interrupted => continue,
            Ok(0) | Err(_) => {
                let _ = messages.send(Message::Input(Err(io::Error::other("it was closed"))));
                return;
            }
            Ok(length) => length,
        };
        for decoded in decoder.decode(&bytes[..length]) {
            let _ = messages.send(match decoded {
                Decoded::Event(event) => Message::Input(Ok(event)),
                Decoded::Background { lightness } => Message::Background(palette(lightness)),
            });
        }
    }
}

#[cfg(not(unix))]
pub fn forward(messages: &SyncSender<Message>, asks_background: bool) {
    use crossterm::event::{self, Event, MouseEventKind};

    if asks_background && let Ok(color) = terminal_colorsaurus::background_color(Default::default())
    {
        let _ = messages.send(Message::Background(palette(color.perceived_lightness())));
    }
    // The mouse reports every movement, and none of them is worth a frame.
    let is_movement = |event: &std::io::Result<Event>| matches!(event, Ok(Event::Mouse(mouse)) if mouse.kind == MouseEventKind::Moved);
    let mut events = std::iter::repeat_with(event::read).filter(|event| !is_movement(event));
    let _ = events.try_for_each(|event| messages.send(Message::Input(event)));
}
