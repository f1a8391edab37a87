//! A paste on Windows, where it arrives as keys that come faster than anyone types.

use crossterm::event::{Event, KeyCode, KeyEventKind};

/// Events that are closer than this are one burst.
#[cfg(not(unix))]
pub const PAUSE: std::time::Duration = std::time::Duration::from_millis(2);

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
    use super::*;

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
