//! What can lie over the panes and take the keys.

use crossterm::event::KeyEvent;
use ratatui::layout::{Rect, Size};
use ratatui::text::Line;

use super::export::Export;
use super::field::Field;
use super::menu::Menu;
use super::prompt::Prompt;
use super::{Explorer, Lower};
use crate::tui::action::{Action, Motion};
use crate::tui::layout::{self, Pane};
use crate::tui::pages;

pub enum Overlay {
    Reader(Reader),
    Gallery(Menu),
    Prompt(Prompt),
    Export(Export),
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Page {
    Help,
    Row,
}

/// A page of text that scrolls.
pub struct Reader {
    pub page: Page,
    pub area: Rect,
    pub lines: Vec<Line<'static>>,
    pub top: usize,
}

impl Overlay {
    pub fn reader(page: Page) -> Self {
        Self::Reader(Reader { page, area: Rect::ZERO, lines: Vec::new(), top: 0 })
    }

    pub fn field(&mut self) -> Option<&mut Field> {
        match self {
            Self::Prompt(prompt) => Some(&mut prompt.field),
            Self::Export(export) => export.file_name.as_mut(),
            Self::Reader(_) | Self::Gallery(_) => None,
        }
    }

    pub fn edit(&mut self, change: impl FnOnce(&mut Field)) {
        match self {
            Self::Prompt(prompt) => change(&mut prompt.field),
            Self::Export(export) => export.edit_name(change),
            Self::Reader(_) | Self::Gallery(_) => {}
        }
    }
}

impl Reader {
    pub fn height(&self) -> usize {
        layout::inside(self.area).height.into()
    }

    pub fn move_by(&mut self, motion: Motion) {
        let last = self.lines.len().saturating_sub(self.height());
        self.top = motion.applied(self.top as u64, self.height() as u64, last as u64) as usize;
    }
}

impl Explorer {
    /// Returns the overlay that is open afterwards.
    pub(super) fn press_in_overlay(
        &mut self,
        mut overlay: Overlay,
        key: KeyEvent,
        action: Option<Action>,
    ) -> Option<Overlay> {
        match (&mut overlay, action) {
            (Overlay::Prompt(_) | Overlay::Export(_), _) | (_, None) => {}
            (Overlay::Reader(reader), Some(Action::Move(motion))) => reader.move_by(motion),
            (Overlay::Gallery(menu), Some(Action::Move(motion))) => {
                menu.move_by(motion, self.gallery.len())
            }
            (Overlay::Gallery(menu), Some(Action::Confirm)) => {
                self.open_example(menu.cursor);
                return None;
            }
            (Overlay::Reader(Reader { page: Page::Help, .. }), Some(Action::Help))
            | (Overlay::Gallery(_), Some(Action::Gallery))
            | (_, Some(Action::Back | Action::Confirm)) => return None,
            // Any other key does what the help says that it does.
            (_, Some(action)) => {
                self.perform(action);
                return self.overlay.take();
            }
        }
        match overlay {
            Overlay::Prompt(prompt) => {
                self.press_in_prompt(prompt, key, action).map(Overlay::Prompt)
            }
            Overlay::Export(export) => {
                self.press_in_export(export, key, action).map(Overlay::Export)
            }
            other => Some(other),
        }
    }

    pub(super) fn refresh_overlay(&mut self) {
        let body = self.areas.body;
        let mut overlay = self.overlay.take();
        match &mut overlay {
            Some(Overlay::Reader(reader)) => {
                let widest = if reader.page == Page::Help { 160 } else { 120 };
                let width = usize::from(body.width.min(widest).saturating_sub(4));
                reader.lines = self.page(reader.page, width);
                let height = u16::try_from(reader.lines.len() + 2).unwrap_or(u16::MAX);
                reader.area = layout::centered(body, Size::new(widest, height));
                reader.top = reader.top.min(reader.lines.len().saturating_sub(reader.height()));
            }
            Some(Overlay::Gallery(menu)) => menu.refresh(body, self.gallery.len() as u16),
            Some(Overlay::Export(export)) => export.preview = self.preview(export),
            Some(Overlay::Prompt(_)) | None => {}
        }
        self.overlay = overlay;
    }

    fn page(&self, page: Page, width: usize) -> Vec<Line<'static>> {
        match page {
            Page::Help => pages::help(width, &self.theme),
            Page::Row => {
                let is_listing = self.focus == Pane::Lower && self.lower == Lower::Factorizations;
                let listed =
                    self.listing.found.get(self.listing.cursor as usize).filter(|_| is_listing);
                let comparison = self.comparison.as_ref();
                pages::row(self.generators(), comparison, listed, width, &self.theme)
            }
        }
    }
}
