//! What a pane or a dialog has to show: text, tables and pictures. The screen and the page both render it.

use std::mem;
use std::time::Duration;

use ratatui::layout::Constraint::{self, Length};
use ratatui::layout::{Flex, Layout, Position as ScreenPosition, Rect};

use super::fit;
use super::geometry::{Point, Size, span};
use super::phrase::{self, Phrase};
use super::picture::{Click, Ink, Picture, Stroke, cells};
use super::table::{Table, WIDEST_GAP};
use super::theme::Theme;
use crate::tui::state::action::Action;
use crate::tui::state::keys;
use crate::tui::state::keys::Hint;

#[derive(Default)]
pub struct Content {
    pub title: String,
    /// At the top right of the border, if there is room.
    pub status: String,
    /// Along the bottom of the border, after the legends of the pictures.
    pub legend: Vec<Phrase>,
    /// What its keys do while it has the focus, the most useful first.
    pub hints: Vec<Hint>,
    pub parts: Vec<Placed<Part>>,
    /// How long until something in it moves by itself, if anything does.
    pub next_tick: Option<Duration>,
}

pub enum Part {
    Text(Vec<Phrase>),
    Table(Table),
    Picture(Picture),
}

#[derive(Clone)]
pub struct Placed<T> {
    pub area: Rect,
    pub item: T,
}

/// A picture on the screen.
pub type Layer = Placed<Picture>;

pub fn inked(sentences: impl IntoIterator<Item = impl Into<String>>, ink: Ink) -> Vec<Phrase> {
    sentences.into_iter().map(|sentence| Phrase::new(sentence, ink)).collect()
}

impl Content {
    pub fn titled(title: impl Into<String>) -> Self {
        Self { title: title.into(), ..Self::default() }
    }

    /// With this one sentence in `area`.
    pub fn saying(mut self, area: Rect, sentence: impl Into<Phrase>) -> Self {
        self.text(area, vec![sentence.into()]);
        self
    }

    pub fn text(&mut self, area: Rect, sentences: Vec<Phrase>) {
        self.parts.push(Placed { area, item: Part::Text(sentences) });
    }

    /// Says in the border what the key for `action` does.
    pub fn offer(&mut self, action: Action, words: &str) {
        self.legend.push(Phrase::legend(keys::name(action), Ink::Strong, words));
    }

    pub fn table(&mut self, area: Rect, table: Table) {
        self.parts.push(Placed { area, item: Part::Table(table) });
    }

    pub fn picture(&mut self, area: Rect, picture: Picture) {
        self.parts.push(Placed { area, item: Part::Picture(picture) });
    }

    /// A line across `area`, which parts what is above it from what is below.
    pub fn rule(&mut self, area: Rect) {
        let mut picture = Picture::default();
        picture.line(0.0, area.width.into(), 0, Stroke::Thin);
        self.picture(area, picture);
    }

    /// Side by side, in the middle of `area`. Where they are too wide, each gives way as far as it can.
    pub fn tables(&mut self, area: Rect, tables: Vec<Table>) {
        let total =
            |gap: usize| tables.iter().map(|table| table.whole_width(gap) + 2).sum::<usize>();
        let gap = (1..=WIDEST_GAP).rfind(|&gap| total(gap) <= area.width.into());
        let width = |table: &Table| match gap {
            None if table.needed_width(fit::SHORTEST) < table.whole_width(1)
                || tables.len() == 1 =>
            {
                Constraint::Min(span(table.needed_width(fit::SHORTEST) + 1))
            }
            _ => Length(span(table.whole_width(gap.unwrap_or(1)) + 1)),
        };
        let widths = Layout::horizontal(tables.iter().map(width)).flex(Flex::Center).spacing(1);
        for (area, table) in widths.split(area).iter().zip(tables) {
            self.table(*area, table);
        }
    }

    /// For the screen, inside a border that goes around `area`.
    pub fn layers(mut self, area: Rect, is_focused: bool, theme: &Theme) -> Vec<Layer> {
        let mut legend = Vec::new();
        let mut layers = Vec::new();
        for Placed { area, item } in mem::take(&mut self.parts) {
            let picture = item.into_picture(area.into(), theme);
            legend.extend(cells::legend(&picture, theme));
            layers.push(Placed { area, item: picture });
        }
        self.legend.splice(..0, legend);
        layers.insert(0, Placed { area, item: self.border(area.into(), is_focused, theme) });
        layers
    }
}

impl Part {
    pub fn into_picture(self, size: Size, theme: &Theme) -> Picture {
        match self {
            Self::Picture(picture) => picture,
            Self::Table(mut table) => {
                if theme.is_ascii {
                    table.spell(theme);
                }
                table.picture(size)
            }
            Self::Text(sentences) => {
                let spelled: Vec<Phrase> =
                    sentences.iter().map(|sentence| sentence.spelled(theme).into_owned()).collect();
                let mut picture = Picture::default();
                for (y, line) in phrase::lines(&spelled, size).into_iter().enumerate() {
                    picture.phrase(0, y, line);
                }
                picture
            }
        }
    }
}

impl Layer {
    /// What a click at this place of the screen does.
    pub fn click_at(&self, position: ScreenPosition) -> Option<&Click> {
        let point = Point {
            x: position.x.checked_sub(self.area.x)?.into(),
            y: position.y.checked_sub(self.area.y)?.into(),
        };
        self.item.click_at(point).filter(|_| self.area.contains(position))
    }
}
