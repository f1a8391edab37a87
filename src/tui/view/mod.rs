//! Drawing, one file for each pane. It reads the state, and neither changes it nor builds a table.

mod atlas;
mod canvas;
mod chart;
mod columns;
mod export;
mod factorizations;
mod footer;
mod gallery;
mod grid;
mod header;
mod prompt;
mod reader;
mod stepper;
mod table;
mod vector;

use ratatui::Frame;

use super::layout::{self, Pane};
use super::state::overlay::Overlay;
use super::state::{Explorer, Lower};
use canvas::{Border, Canvas};

pub fn draw(explorer: &Explorer, frame: &mut Frame<'_>) {
    let canvas = &mut Canvas { buffer: frame.buffer_mut(), theme: &explorer.theme, cursor: None };
    header::draw(explorer, canvas);
    match &explorer.atlas {
        Some(atlas) => atlas::draw(atlas, explorer.areas.body, canvas),
        None => panes(explorer, canvas),
    }
    match &explorer.overlay {
        Some(Overlay::Reader(reader)) => reader::draw(reader, canvas),
        Some(Overlay::Gallery(menu)) => gallery::draw(menu, &explorer.gallery, canvas),
        Some(Overlay::Prompt(prompt)) => prompt::draw(prompt, explorer.areas.body, canvas),
        Some(Overlay::Export(export)) => export::draw(export, explorer, canvas),
        None => {}
    }
    footer::draw(explorer, canvas);
    let cursor = canvas.cursor;
    explorer.theme.finish(frame.buffer_mut());
    if let Some(cursor) = cursor {
        frame.set_cursor_position(cursor);
    }
}

fn panes(explorer: &Explorer, canvas: &mut Canvas<'_>) {
    for pane in [Pane::Grid, Pane::Table, Pane::Lower] {
        let area = explorer.areas.of(pane);
        let is_focused = explorer.focus == pane && explorer.overlay.is_none();
        let border = Border { is_focused, ..Border::default() };
        match (explorer.semigroup(), pane, explorer.lower) {
            _ if area.is_empty() => {}
            (None, ..) => waiting(explorer, pane, border, canvas),
            (Some(semigroup), Pane::Grid, _) => grid::draw(explorer, semigroup, border, canvas),
            (Some(semigroup), Pane::Table, _) => table::draw(explorer, semigroup, border, canvas),
            (Some(semigroup), _, Lower::Stepper) => {
                stepper::draw(explorer, semigroup, border, canvas)
            }
            (Some(semigroup), _, Lower::Chart) => chart::draw(explorer, semigroup, border, canvas),
            (Some(_), _, Lower::Factorizations) => factorizations::draw(explorer, border, canvas),
        }
    }
}

fn waiting(explorer: &Explorer, pane: Pane, border: Border, canvas: &mut Canvas<'_>) {
    let area = explorer.areas.of(pane);
    let title = match pane {
        Pane::Grid => "Semigroup".into(),
        Pane::Table => table::TITLE.into(),
        Pane::Lower => format!("Algorithm {}", explorer.stepper.algorithm.number()),
    };
    canvas.border(area, Border { title, ..border });
    let text = if explorer.work.has_failed() {
        "The Apéry set could not be built. Edit the set to try again.".into()
    } else {
        format!("Waiting for the Apéry set of {}.", explorer.generators().largest())
    };
    canvas.paragraph(layout::padded(area), &text, canvas.theme.faint);
}
