//! Asking for a set, a k or a modulus.

use crossterm::event::KeyEvent;

use super::Explorer;
use super::field::{Field, Mistake};
use super::overlay::Overlay;
use super::subject::Landing;
use crate::notation::read;
use crate::tui::action::Action;
use crate::tui::layout::Pane;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Question {
    Set,
    Amount,
    Modulus,
}

pub struct Prompt {
    pub question: Question,
    pub field: Field,
}

impl Explorer {
    pub(super) fn ask(&mut self, question: Question, text: String) {
        self.overlay = Some(Overlay::Prompt(Prompt { question, field: Field::new(text) }));
    }

    /// Returns the prompt if it stays open.
    pub(super) fn press_in_prompt(
        &mut self,
        mut prompt: Prompt,
        key: KeyEvent,
        action: Option<Action>,
    ) -> Option<Prompt> {
        let remedy = prompt.field.mistake.as_ref().and_then(|mistake| mistake.remedy.as_ref());
        match (action, remedy) {
            (Some(Action::Back), _) => return None,
            (Some(Action::Confirm | Action::Focus(_)), Some(divided)) => {
                self.open(divided.clone().into(), Landing::FailureOrHorizon);
                return None;
            }
            (Some(Action::Confirm), None) => {
                prompt.field.mistake = Some(self.answer(&prompt).err()?)
            }
            _ => prompt.field.press(key),
        }
        Some(prompt)
    }

    fn answer(&mut self, prompt: &Prompt) -> Result<(), Mistake> {
        let text = prompt.field.text();
        match prompt.question {
            Question::Set => {
                self.open(read::set_or_family(text)?.into(), Landing::FailureOrHorizon);
            }
            Question::Amount => self.select(read::amount(text)?),
            Question::Modulus => {
                let is_default = text.trim().is_empty();
                self.grid.chosen_modulus =
                    if is_default { None } else { Some(self.modulus(text)?) };
                self.reveal(Pane::Grid);
            }
        }
        Ok(())
    }

    fn modulus(&self, text: &str) -> Result<u64, Mistake> {
        let modulus = read::amount(text)?;
        let semigroup = self.semigroup().ok_or(String::from("the semigroup is not built yet"))?;
        semigroup.check_modulus(modulus).map_err(|error| error.to_string())?;
        Ok(modulus)
    }
}
