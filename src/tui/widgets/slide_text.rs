//! The text of a slide: by itself, or beside or above the panes.

use ratatui::layout::Rect;

use super::content::{Layer, Placed};
use super::fit;
use super::picture::{Ink, Picture};
use super::theme::Theme;
use crate::algorithm::Direction;
use crate::talk::prose;
use crate::tui::state::action::Action;
use crate::tui::state::{Scene, keys};

/// Longer lines are hard to read.
const WIDEST: usize = 68;

/// The panes keep this much. With more columns than that to spare, the text stands beside them.
const PANES_WIDTH: u16 = 84;
const PANES_HEIGHT: u16 = 14;
const LEAST_BESIDE: u16 = 36;
const MOST_BESIDE: u16 = 52;

#[derive(Default)]
pub struct SlideText {
    /// The text that `lines` were made of, for the width of `area`.
    text: String,
    lines: Vec<String>,
    area: Rect,
}

/// With a free line between any two paragraphs.
pub fn wrapped(text: &str, width: usize, theme: &Theme) -> Vec<String> {
    let wrap = |line: &String| {
        let line = theme.spell(line);
        let indent = " ".repeat(prose::indent(&line).min(width / 2));
        let options = fit::wrapping(width).subsequent_indent(&indent);
        textwrap::wrap(&line, options).into_iter().map(String::from).collect::<Vec<_>>()
    };
    let paragraphs = prose::paragraphs(text).into_iter();
    let wrapped = paragraphs.map(|lines| Vec::from_iter(lines.iter().flat_map(wrap)));
    Vec::from_iter(wrapped).join(&String::new())
}

impl SlideText {
    /// Takes its part of `body`, and returns what is left for the panes.
    pub fn fit(&mut self, scene: &Scene, theme: &Theme, body: Rect) -> Rect {
        let Some(slide) = scene.slide().filter(|slide| slide.has_text()) else {
            self.area = Rect::ZERO;
            return body;
        };
        let is_beside = body.width >= PANES_WIDTH + LEAST_BESIDE;
        let width = match slide.set {
            None => body.width.saturating_sub(2).min(WIDEST as u16),
            Some(_) if is_beside => (body.width - PANES_WIDTH).min(MOST_BESIDE) - 3,
            Some(_) => body.width.saturating_sub(2),
        };
        if self.text != slide.text || self.area.width != width {
            self.text.clone_from(&slide.text);
            self.lines = wrapped(&slide.text, width.into(), theme);
        }
        let length = u16::try_from(self.lines.len()).unwrap_or(u16::MAX);
        if slide.set.is_none() {
            let height = length.min(body.height);
            let y = body.y + (body.height - height) * 2 / 5;
            self.area = Rect::new(body.x + (body.width - width) / 2, y, width, height);
            Rect { height: 0, ..body }
        } else if is_beside {
            self.area =
                Rect::new(body.x + 1, body.y + 1, width, length.min(body.height.saturating_sub(1)));
            Rect { x: body.x + width + 3, width: body.width - width - 3, ..body }
        } else {
            let height =
                length.min(body.height.saturating_sub(PANES_HEIGHT).max(2)).min(body.height);
            self.area = Rect::new(body.x + 1, body.y, width, height);
            Rect { y: body.y + height, height: body.height - height, ..body }
        }
    }

    /// The lines of text in sight. Where there are more, the last row says so.
    fn page(&self) -> usize {
        let height = usize::from(self.area.height);
        if self.lines.len() > height { height.saturating_sub(1).max(1) } else { height }
    }

    fn top(&self, scene: &Scene) -> usize {
        let top = scene.presentation.as_ref().map_or(0, |presentation| presentation.text_top);
        if top < self.lines.len() && self.lines.len() > self.area.height.into() { top } else { 0 }
    }

    /// Turns to another page of a long text. Returns whether there was one.
    pub fn turn(&self, direction: Direction, scene: &mut Scene) -> bool {
        let top = self.top(scene);
        let new = direction.moved(top as u64, self.page() as u64) as usize;
        match &mut scene.presentation {
            Some(presentation) if !self.area.is_empty() && new != top && new < self.lines.len() => {
                presentation.text_top = new;
                true
            }
            _ => false,
        }
    }

    pub fn layer(&self, scene: &Scene) -> Layer {
        let mut picture = Picture::default();
        let top = self.top(scene);
        for (y, line) in self.lines.iter().skip(top).take(self.page()).enumerate() {
            picture.text(0, y, line, Ink::Plain);
        }
        if top + self.page() < self.lines.len() {
            let key = keys::name(Action::Advance(Direction::Forward));
            let more = format!("{key} shows more of the text");
            picture.text(0, self.page(), more, Ink::Faint);
        }
        Placed { area: self.area, item: picture }
    }
}
