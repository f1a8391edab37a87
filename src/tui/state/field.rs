//! A line of text being typed. A mistake in it keeps the text.

use crossterm::event::{Event, KeyEvent};
use tui_input::backend::crossterm::to_input_request;
use tui_input::{Input, InputRequest};

use crate::algorithm::Generators;
use crate::notation::read::{MAX_TEXT_BYTES, ReadError, Span};
use crate::tui::keys;

pub struct Field {
    pub input: Input,
    pub mistake: Option<Mistake>,
}

#[derive(Default)]
pub struct Mistake {
    pub cause: String,
    pub span: Option<Span>,
    /// The set divided by its gcd, which one key accepts.
    pub remedy: Option<Generators>,
}

impl From<ReadError> for Mistake {
    fn from(error: ReadError) -> Self {
        Self { cause: error.to_string(), span: error.span, remedy: error.divided_set().cloned() }
    }
}

impl From<String> for Mistake {
    fn from(cause: String) -> Self {
        Self { cause, ..Self::default() }
    }
}

impl Field {
    pub fn new(text: String) -> Self {
        Self { input: Input::new(text), mistake: None }
    }

    pub fn text(&self) -> &str {
        self.input.value()
    }

    pub fn press(&mut self, key: KeyEvent) {
        let typed = keys::typed(key).map(InputRequest::InsertChar);
        let Some(request) = typed.or(to_input_request(&Event::Key(key))) else { return };
        let adds_text = matches!(request, InputRequest::InsertChar(_) | InputRequest::Yank);
        if (!adds_text || self.has_room_for(1))
            && self.input.handle(request).is_some_and(|changed| changed.value)
        {
            self.mistake = None;
        }
    }

    /// tui-input ignores pastes. A line break in one is kept as text, and submits nothing.
    pub fn paste(&mut self, pasted: &str) {
        let pasted = pasted.trim_end_matches(['\r', '\n']);
        if self.has_room_for(pasted.len()) {
            let pasted = pasted.replace("\r\n", "\n");
            let cursor = self.input.cursor();
            let (before, after) =
                (self.text().chars().take(cursor), self.text().chars().skip(cursor));
            let text = before.chain(pasted.chars()).chain(after).collect();
            self.input = Input::new(text).with_cursor(cursor + pasted.chars().count());
            self.mistake = None;
        }
    }

    fn has_room_for(&mut self, bytes: usize) -> bool {
        let has_room = self.text().len() + bytes <= MAX_TEXT_BYTES;
        if !has_room {
            self.mistake = Some(String::from("that would pass the limit of 64 KiB of text").into());
        }
        has_room
    }
}
