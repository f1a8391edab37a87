//! A pane's picture as a file, for paper. It has a size of its own, so the window has no say in it.

use ratatui::layout::Rect;

use crate::notation::{abridged, phrases};
use crate::talk::pane_name::PaneName;
use crate::tui::panes;
use crate::tui::panes::pane::{Context, Medium};
use crate::tui::state::Scene;
use crate::tui::widgets::content::{Content, Part, Placed};
use crate::tui::widgets::fit;
use crate::tui::widgets::geometry::{Size, span};
use crate::tui::widgets::picture::paper::Drawing;
use crate::tui::widgets::picture::{Picture, svg, tikz};
use crate::tui::widgets::table::Table;
use crate::tui::widgets::theme::{Palette, Theme};

/// Only a number line gains from more columns than a slide of LaTeX shows well.
const WIDTH: usize = 88;
const LINE_WIDTH: usize = 98;

const LONGEST_TITLE: usize = 200;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum FigureFormat {
    Svg,
    Tikz,
}

/// What a pane shows on paper of this width.
pub fn content(name: PaneName, scene: &Scene, width: usize) -> Content {
    let mut pane = panes::new(name);
    let height = pane.height_on_paper(scene, width).unwrap_or(name.entry().height);
    let area = Rect::new(0, 0, span(width), span(height));
    let theme = &Theme::new(Palette::Light, false);
    pane.content(Context { scene, theme, area, medium: Medium::Paper, is_alone: true })
}

/// The first picture of `content`, or else its rows of coins.
fn picture(content: Content) -> Option<Picture> {
    let has_strips = |table: &Table| table.rows.iter().any(|row| row.strip.is_some());
    let picture = |Placed { area, item }| match item {
        Part::Picture(picture) => Some(picture),
        Part::Table(table) if has_strips(&table) => {
            let size = Size::from(area);
            Some(Table { cursor: None, ..table }.picture_on_paper(size.width))
        }
        Part::Table(_) | Part::Text(_) => None,
    };
    content.parts.into_iter().find_map(picture).filter(|picture| !picture.is_empty())
}

/// There is none where there is nothing to draw.
pub fn file(name: PaneName, format: FigureFormat, scene: &Scene) -> Option<String> {
    let figure = name.figure(scene.place.view.run)?;
    let content =
        content(name, scene, if figure == "the number line" { LINE_WIDTH } else { WIDTH });
    let caption = [&content.title, &content.status].into_iter().filter(|text| !text.is_empty());
    let caption = phrases::joined(caption, ": ");
    let mut picture = picture(content)?;
    if !matches!(name, PaneName::Stepper | PaneName::YourTurn) {
        picture.note(caption);
    }
    let drawing = Drawing::of(&picture, Size::default());
    let title = format!("S = {}: {figure}", abridged::set(scene.coins()));
    let title = fit::shortened(&title, LONGEST_TITLE);
    Some(match format {
        FigureFormat::Svg => svg::file(&drawing, &title),
        FigureFormat::Tikz => tikz::file(&drawing, &title),
    })
}
