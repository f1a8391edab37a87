//! The semigroup pane: the integers by residue, with the gaps and the Apéry set listed below.

use std::fmt::Display;

use ratatui::layout::Rect;
use ratatui::style::Style;
use ratatui::text::{Line, Span};

use super::canvas::{Border, Canvas};
use crate::algorithm::Semigroup;
use crate::algorithm::trace::{Event, Step};
use crate::tui::state::grid::{Cell, Kind};
use crate::tui::state::{Explorer, Lower};
use crate::tui::theme::{Theme, mark};
use crate::tui::{fit, layout};

const LABEL_WIDTH: u16 = 7;

pub fn draw(explorer: &Explorer, semigroup: &Semigroup, border: Border, canvas: &mut Canvas<'_>) {
    let (grid, theme) = (&explorer.grid, canvas.theme);
    let modulus = grid.modulus(semigroup.generators());
    let is_running = explorer.lower == Lower::Stepper && !explorer.stepper.is_finished();
    let step = explorer.stepper.step().filter(|_| is_running);
    let residues = grid.residues.range();
    let status = if grid.residues.length < modulus {
        format!("columns {}–{}", residues.start, residues.end - 1)
    } else {
        String::new()
    };
    let title = format!("Semigroup, mod {modulus}");
    let legend = legend(step, explorer.areas.grid.width >= 60, canvas);
    canvas.border(explorer.areas.grid, Border { title, status, legend, ..border });

    let area = layout::inside(explorer.areas.grid);
    let row = |cells: &Vec<Cell>| {
        Line::from_iter(cells.iter().flat_map(|cell| spans(cell, explorer, step)))
    };
    canvas.lines(area, grid.cells.iter().map(row));

    let lists = layout::below(area, area.height - 2 * grid.list_height);
    let gaps = Rect { height: grid.list_height, ..lists };
    list(
        gaps,
        "gaps",
        theme.faint,
        semigroup.gaps(),
        &format!("… {}", semigroup.frobenius()),
        canvas,
    );
    if let Ok(apery) = semigroup.apery_set(modulus) {
        list(layout::below(lists, grid.list_height), "Apéry", theme.apery, apery, "…", canvas);
    }
}

fn legend(step: Option<Step>, is_wide: bool, canvas: &Canvas<'_>) -> Vec<Line<'static>> {
    let theme = canvas.theme;
    let running = step.into_iter().flat_map(|step| {
        let name =
            if matches!(step.event, Event::Divided { .. }) { "remainder" } else { "step's k" };
        let remainder = canvas.legend(mark::REMAINDER, theme.strong, name);
        let tested =
            under_test(step).map(|_| canvas.legend(mark::UNDER_TEST, theme.strong, "under test"));
        [remainder].into_iter().chain(tested)
    });
    running
        .chain([
            canvas.legend(mark::GAP, theme.faint, "gap"),
            canvas.legend(
                format!("{}{}", mark::APERY_OPEN, mark::APERY_CLOSE),
                theme.apery,
                "Apéry",
            ),
            canvas.legend(
                mark::COUNTEREXAMPLE,
                theme.losing.bold(),
                if is_wide { "counterexample" } else { "fails" },
            ),
            canvas.legend(mark::GENERATOR, theme.generator, "coin"),
            canvas.legend(mark::FROBENIUS, theme.strong, "last gap"),
        ])
        .collect()
}

fn under_test(step: Step) -> Option<u64> {
    remainder(step).checked_sub(step.generator).filter(|_| step.event != Event::SkippedGap)
}

/// What one more coin would be taken from. A division has taken all the others already.
fn remainder(step: Step) -> u64 {
    if let Event::Divided { remainder, .. } = step.event { remainder } else { step.k }
}

/// The padding of a cell, and its number with a mark on the left and a bracket or pointer on the right.
fn spans(cell: &Cell, explorer: &Explorer, step: Option<Step>) -> [Span<'static>; 2] {
    let theme = &explorer.theme;
    let pointer = match step {
        Some(step) if remainder(step) == cell.k => Some(mark::REMAINDER),
        Some(step) if under_test(step) == Some(cell.k) => Some(mark::UNDER_TEST),
        _ => None,
    };
    let (sign, mut style) = appearance(cell, theme);
    let mut text: String =
        sign.into_iter().chain(cell.is_apery.then_some(mark::APERY_OPEN)).collect();
    text += &fit::short_numbers(&cell.k.to_string(), explorer.grid.kept_digits);
    text.push(pointer.or(cell.is_apery.then_some(mark::APERY_CLOSE)).unwrap_or(' '));
    if cell.k == explorer.k {
        style = style.patch(theme.selected);
    } else if pointer.is_some() {
        style = style.bold().underlined();
    }
    let padding = usize::from(explorer.grid.cell_width).saturating_sub(text.chars().count());
    [fit::spaces(padding), Span::styled(text, style)]
}

fn appearance(cell: &Cell, theme: &Theme) -> (Option<char>, Style) {
    let usual = if cell.is_apery { theme.apery } else { Style::new() };
    match cell.kind {
        Kind::Gap => (Some(mark::GAP), theme.faint),
        Kind::Frobenius => (Some(mark::FROBENIUS), theme.faint.bold()),
        Kind::Generator => (Some(mark::GENERATOR), theme.generator),
        Kind::Counterexample => (Some(mark::COUNTEREXAMPLE), theme.losing.bold()),
        Kind::Undecided(_) => (Some(mark::UNKNOWN), usual),
        Kind::Optimal => (None, usual),
    }
}

fn list(
    area: Rect,
    label: &str,
    style: Style,
    items: impl Iterator<Item = impl Display>,
    ending: &str,
    canvas: &mut Canvas<'_>,
) {
    canvas.line(area, 0, Span::styled(format!(" {label}"), style));
    let area = layout::right_of(area, LABEL_WIDTH);
    let lines = fit::list(items, ending, area.width.into(), area.height.into());
    canvas.lines(area, if lines == [""] { vec!["none".into()] } else { lines });
}
