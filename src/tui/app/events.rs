//! From keys, pastes and the mouse to actions.

use crossterm::event::{
    Event, KeyCode, KeyEvent, KeyModifiers, MouseButton, MouseEvent, MouseEventKind,
};
use ratatui::layout::Position;

use super::Explorer;
use crate::algorithm::Direction;
use crate::talk::tab::Tab;
use crate::tui::dialogs::dialog::Keyboard;
use crate::tui::dialogs::field::word_request;
use crate::tui::dialogs::prompt::Prompt;
use crate::tui::state::action::{Action, Motion, Reaction};
use crate::tui::state::keys::{self, Scope};
use crate::tui::widgets::picture::Click;

const LAYOUT_ADVICE: &str = "The keys are Latin letters, so switch the keyboard's layout. \
    The arrows and the mouse work in any.";

impl Explorer {
    /// Each event meets panes that are up to date, however soon it follows the last.
    pub fn handle(&mut self, event: Event) {
        self.refresh(None);
        match event {
            Event::Key(key) if key.is_release() => {}
            Event::Key(key)
                if self.keyboard() == Keyboard::Typing && word_request(key).is_some() =>
            {
                self.press(key)
            }
            Event::Key(key) => match keys::after_escape(key) {
                Some(second) => [KeyCode::Esc.into(), second]
                    .into_iter()
                    .for_each(|key| self.handle(Event::Key(key))),
                None => self.press(key),
            },
            Event::Paste(text) => self.paste(&text),
            Event::Mouse(mouse) => self.point(mouse),
            Event::FocusGained | Event::FocusLost | Event::Resize(..) => {}
        }
        self.scene.follow_slide();
        self.invalidate();
    }

    fn keyboard(&self) -> Keyboard {
        match self.dialogs.last() {
            Some(dialog) => dialog.keyboard(),
            None if self.scene.place.view.tab.is_exercise() => Keyboard::Actions(Scope::YourTurn),
            None if self.scene.place.view.tab == Tab::Chart => Keyboard::Actions(Scope::Chart),
            None => Keyboard::Actions(Scope::Everywhere),
        }
    }

    /// Returns whether Your turn took it, as a part of a coin that is being typed.
    fn type_in_turn(&mut self, sign: char) -> bool {
        self.keyboard() == Keyboard::Actions(Scope::YourTurn)
            && self.panes.act(Action::Type(sign), &mut self.scene) == Reaction::Done
    }

    /// Returns whether the screen was blank.
    fn unblank(&mut self) -> bool {
        let presentation = self.scene.presentation.as_mut();
        presentation.is_some_and(|presentation| std::mem::take(&mut presentation.is_blank))
    }

    fn press(&mut self, key: KeyEvent) {
        let key = keys::normalised(key);
        self.scene.notice = None;
        if self.unblank() && !key.modifiers.contains(KeyModifiers::CONTROL) {
            return;
        }
        let was_stopped = std::mem::take(&mut self.is_work_stopped);
        let typed = keys::typed(key);
        if typed.is_some_and(|sign| self.type_in_turn(sign)) {
            return;
        }
        let action = match self.keyboard() {
            Keyboard::Actions(scope)
                if self.scene.presentation.is_some() && self.dialogs.is_empty() =>
            {
                keys::action(key, &[Scope::Talk, scope])
            }
            Keyboard::Actions(scope) => keys::action(key, &[scope]),
            Keyboard::Typing if typed.is_some() => None,
            Keyboard::Typing => keys::action(key, &[]),
        };
        let is_foreign = typed.is_some_and(|sign| sign.is_alphabetic() && !sign.is_ascii());
        match action {
            None if is_foreign && self.keyboard() != Keyboard::Typing => {
                self.scene.say(LAYOUT_ADVICE)
            }
            _ if self.has_dialog() => self.press_in_dialog(key, action),
            Some(Action::Back) if was_stopped => {}
            Some(action) => self.perform(action),
            None if typed.is_some_and(|sign| sign.is_ascii_digit()) => {
                self.perform(Action::GoTo);
                self.press(key);
            }
            None => {}
        }
    }

    /// A paste with no field open is taken for a new set, or in Your turn for coins.
    fn paste(&mut self, text: &str) {
        self.unblank();
        if self.keyboard() == Keyboard::Actions(Scope::YourTurn) {
            text.trim().chars().all(|sign| self.type_in_turn(sign));
            return;
        } else if self.keyboard() != Keyboard::Typing {
            self.dialogs.clear();
            self.open(Prompt::Set.form(""));
        }
        if let Some(dialog) = self.dialogs.last_mut() {
            dialog.edit(&mut |field| field.paste(text));
        }
    }

    fn point(&mut self, mouse: MouseEvent) {
        let position = Position::new(mouse.column, mouse.row);
        let direction = match mouse.kind {
            MouseEventKind::ScrollUp => Direction::Backward,
            MouseEventKind::ScrollDown => Direction::Forward,
            MouseEventKind::Down(MouseButton::Left) => return self.click(position),
            _ => return,
        };
        match self.panes.at(position) {
            _ if self.has_dialog() => self.perform(Action::Move(Motion::Line(direction))),
            Some(name) => self.panes.scroll(name, direction, &mut self.scene),
            None => {}
        }
    }

    fn click(&mut self, position: Position) {
        if self.unblank() {
            return;
        }
        self.scene.notice = None;

        if let Some(name) = self.panes.at(position).filter(|_| self.dialogs.is_empty()) {
            self.scene.focus_on(name);
        }
        match self.screen.click_at(position) {
            Some(Click::Perform(action)) => self.perform(action),
            Some(Click::Select(k)) => self.scene.select(k),
            None => {}
        }
    }
}
