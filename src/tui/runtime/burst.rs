//! A paste on Windows, where it arrives as keys that come faster than anyone types.

use crossterm::event::{Event, KeyCode, KeyEventKind, KeyModifiers};

/// Events that are closer than this are one burst.
#[cfg(not(unix))]
pub const PAUSE: std::time::Duration = std::time::Duration::from_millis(2);

/// The console sends a character that is not on the keyboard as an Alt code, which crossterm reports
/// as a release with no press. This tells those from the releases of keys.
#[derive(Default)]
pub struct AltCodes {
    /// A key's release may come in a later burst than its press.
    down: Vec<KeyCode>,
    follows_press: bool,
}

impl AltCodes {
    /// Turns each Alt code in `burst` into a press.
    pub fn restore(&mut self, burst: &mut [Event]) {
        let is_long = burst.len() > 2;
        for event in burst {
            let Event::Key(key) = event else { continue };
            let was_down = self.down.contains(&key.code);
            self.down.retain(|&code| code != key.code);
            let follows_press = std::mem::replace(&mut self.follows_press, !key.is_release());
            if !key.is_release() {
                self.down.push(key.code);
            } else if !was_down && follows_press {
                // Shift or AltGr was let go first, so the key has another name now.
                self.down.pop();
            } else if !was_down && let KeyCode::Char(character) = key.code {
                // The terminal keeps the press of a shortcut such as Ctrl-V to itself.
                let is_shortcut = key.modifiers.contains(KeyModifiers::CONTROL);
                if !is_shortcut && (is_long || !character.is_ascii()) {
                    *key = key.code.into();
                }
            }
        }
    }
}

/// `burst` as one paste, if it is text. A held key repeats one character, and stays keys.
pub fn with_paste(burst: Vec<Event>) -> Vec<Event> {
    let is_release =
        |event: &&Event| matches!(event, Event::Key(key) if key.kind == KeyEventKind::Release);
    let character = |event: &Event| match event.as_key_event()?.code {
        KeyCode::Char(character) => Some(character),
        KeyCode::Enter => Some('\n'),
        KeyCode::Tab => Some('\t'),
        _ => None,
    };
    let typed: Option<Vec<char>> =
        burst.iter().filter(|event| !is_release(event)).map(character).collect();
    match typed {
        Some(text) if text.len() > 2 && text.iter().any(|other| *other != text[0]) => {
            vec![Event::Paste(text.into_iter().collect())]
        }
        _ => burst,
    }
}

#[cfg(test)]
mod tests {
    use crossterm::event::KeyEvent;

    use super::*;

    fn key(sign: char, kind: KeyEventKind) -> Event {
        Event::Key(KeyEvent::new_with_kind(KeyCode::Char(sign), KeyModifiers::NONE, kind))
    }

    /// The events of `text` on a keyboard that lacks the characters of `foreign`.
    fn pasted(text: &str, foreign: &str) -> Vec<Event> {
        let events = |sign| {
            let both = [key(sign, KeyEventKind::Press), key(sign, KeyEventKind::Release)];
            both.into_iter().skip(foreign.contains(sign).into())
        };
        text.chars().flat_map(events).collect()
    }

    #[test]
    fn a_paste_keeps_the_characters_that_the_keyboard_lacks() {
        for (text, foreign) in [("5, 8, …, 17", "…"), ("⟨n, n²⟩", "⟨n²⟩")] {
            let mut burst = pasted(text, foreign);
            AltCodes::default().restore(&mut burst);
            assert_eq!(with_paste(burst), [Event::Paste(text.into())]);
        }
    }

    #[test]
    fn the_release_of_a_key_types_nothing() {
        let mut codes = AltCodes::default();
        for (pressed, released) in [('é', 'é'), ('2', 'é')] {
            codes.restore(&mut [key(pressed, KeyEventKind::Press)]);
            let mut burst = [key(released, KeyEventKind::Release)];
            codes.restore(&mut burst);
            assert_eq!(burst, [key(released, KeyEventKind::Release)]);
        }
    }

    #[test]
    fn a_burst_of_text_is_a_paste_but_a_held_key_is_not() {
        let keys = |text: &str| {
            Vec::from_iter(text.chars().map(|sign| Event::Key(KeyCode::Char(sign).into())))
        };
        assert_eq!(with_paste(keys("5 8 9")), [Event::Paste("5 8 9".into())]);
        assert_eq!(with_paste(keys("nnnn")), keys("nnnn"));
        assert_eq!(with_paste(keys("28")), keys("28"));
    }
}
