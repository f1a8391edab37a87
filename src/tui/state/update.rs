//! An event becomes an action, and the action updates the state.

use crossterm::event::{Event, KeyEvent};

use super::overlay::{Overlay, Page};
use super::prompt::Question;
use super::{Effect, Explorer, Lower};
use crate::algorithm::Direction;
use crate::algorithm::trace::Algorithm;
use crate::tui::action::{Action, Control};
use crate::tui::keys;
use crate::tui::layout::Pane;

impl Explorer {
    pub fn handle(&mut self, event: Event) {
        match event {
            Event::Key(key) if !key.is_release() => self.press(key),
            Event::Paste(text) => self.paste(&text),
            Event::Mouse(mouse) if self.has_mouse => self.point(mouse),
            _ => {}
        }
    }

    pub fn tick(&mut self) {
        self.stepper.tick();
        self.follow_search();
    }

    fn press(&mut self, key: KeyEvent) {
        self.notice = None;
        let has_field = self.overlay.as_mut().is_some_and(|overlay| overlay.field().is_some());
        let action = keys::action(key).filter(|_| !has_field || keys::typed(key).is_none());
        match (action, self.overlay.take()) {
            (Some(action @ (Action::Quit | Action::Suspend | Action::Redraw)), overlay) => {
                self.overlay = overlay;
                self.perform(action);
            }
            (_, Some(overlay)) => self.overlay = self.press_in_overlay(overlay, key, action),
            (Some(action), None) => self.perform(action),
            (None, None) => {}
        }
    }

    /// A paste with no field open is taken for a new set.
    fn paste(&mut self, text: &str) {
        if self.overlay.as_mut().and_then(Overlay::field).is_none() {
            self.ask(Question::Set, String::new());
        }
        if let Some(overlay) = &mut self.overlay {
            overlay.edit(|field| field.paste(text));
        }
    }

    pub(super) fn perform(&mut self, action: Action) {
        if self.perform_in_atlas(action) {
            return;
        }
        match action {
            Action::Move(motion) => self.move_by(motion),
            Action::Confirm => self.overlay = Some(Overlay::reader(Page::Row)),
            Action::Back => self.back(),
            Action::Focus(direction) => self.move_focus(direction),
            Action::Zoom => self.is_zoomed = !self.is_zoomed,
            Action::Help => self.overlay = Some(Overlay::reader(Page::Help)),
            Action::GoTo => self.ask(Question::Amount, String::new()),
            Action::Seek(direction) => self.seek(direction),
            Action::OnlyCounterexamples => self.toggle_filter(),
            Action::Modulus => self.ask(Question::Modulus, String::new()),
            Action::Factorizations => self.toggle_lower(Lower::Factorizations),
            Action::Chart => self.toggle_lower(Lower::Chart),
            Action::Atlas => self.open_atlas(),
            Action::Stepper(control) => self.control_stepper(control),
            Action::Edit => self.ask(Question::Set, self.subject.text()),
            Action::Gallery => self.open_gallery(),
            Action::Example(direction) => self.walk_gallery(direction),
            Action::Pick(direction) => self.pick(direction),
            Action::Vary(variation) => self.vary(variation),
            Action::Undo => self.travel(Direction::Down),
            Action::Redo => self.travel(Direction::Up),
            Action::Copy => self.open_export(false),
            Action::Save => self.open_export(true),
            Action::ToggleMouse => self.toggle_mouse(),
            Action::Redraw => self.effects.push(Effect::Redraw),
            Action::Suspend => self.effects.push(Effect::Suspend),
            Action::Quit => self.effects.push(Effect::Quit),
        }
    }

    fn back(&mut self) {
        if self.seeks != 0 {
            self.seeks = 0;
        } else if self.is_zoomed {
            self.is_zoomed = false;
        } else if self.lower != Lower::Stepper {
            self.toggle_lower(self.lower);
        } else {
            self.table.is_filtered = false;
            self.stepper.is_playing = false;
        }
    }

    fn move_focus(&mut self, direction: Direction) {
        self.focus = match (self.focus, direction) {
            (Pane::Grid, Direction::Up) | (Pane::Lower, Direction::Down) => Pane::Table,
            (Pane::Table, Direction::Up) | (Pane::Grid, Direction::Down) => Pane::Lower,
            (Pane::Lower, Direction::Up) | (Pane::Table, Direction::Down) => Pane::Grid,
        };
    }

    /// Gives `pane` the focus if that is the only way to see it.
    pub(super) fn reveal(&mut self, pane: Pane) {
        if self.areas.of(pane).is_empty() {
            self.focus = pane;
        }
    }

    fn toggle_lower(&mut self, view: Lower) {
        self.stepper.is_playing = false;
        if self.lower == view && (self.focus == Pane::Lower || !self.areas.lower.is_empty()) {
            (self.lower, self.focus) = (Lower::Stepper, Pane::Table);
        } else {
            (self.lower, self.focus) = (view, Pane::Lower);
        }
    }

    pub(super) fn control_stepper(&mut self, control: Control) {
        self.lower = Lower::Stepper;
        self.reveal(Pane::Lower);
        self.stepper.control(control);
        if matches!(control, Control::Choose(_)) {
            self.load_stepper();
        }
        self.follow_search();
    }

    pub(super) fn load_stepper(&mut self) {
        let semigroup = self.semigroup().cloned();
        self.stepper.load(semigroup.as_ref(), self.k);
    }

    /// Algorithm 4 chooses k itself, and the other panes go along.
    fn follow_search(&mut self) {
        if let (Algorithm::WitnessSearch, Some(step)) =
            (self.stepper.algorithm, self.stepper.step())
        {
            self.k = step.k;
        }
    }

    fn toggle_mouse(&mut self) {
        self.has_mouse = !self.has_mouse;
        self.effects.push(Effect::CaptureMouse(self.has_mouse));
        self.say(if self.has_mouse {
            "The mouse scrolls and selects in the explorer."
        } else {
            "The mouse is released: drag to select text."
        });
    }
}
