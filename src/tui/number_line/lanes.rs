//! The coins above and below the number line.

use unicode_width::UnicodeWidthStr;

use super::content::{Lane, Run, Trial};
use super::layout::Layout;
use crate::algorithm::Natural;
use crate::tui::picture::{Area, Paint, Picture};

pub fn add(layout: &Layout<'_>, picture: &mut Picture) {
    let rows = |y| Area::new(0, y, 0, layout.coin_height);
    if let Some(lane) = &layout.line.above {
        add_lane(layout, lane, rows(1), picture);
    }
    if let Some(lane) = &layout.line.below {
        add_lane(layout, lane, rows(layout.axis_row + 1), picture);
    }
    if let Some(trial) = &layout.line.trial {
        add_trial(layout, trial, rows(1), picture);
    }
}

/// A coin ends in the middle of an amount's column.
fn edge(layout: &Layout<'_>, amount: &Natural) -> f64 {
    layout.x(amount) + 0.5
}

fn add_lane(layout: &Layout<'_>, lane: &Lane, rows: Area, picture: &mut Picture) {
    let shown_from = layout.right as f64 * (1.0 - lane.laid);
    for block in lane.runs.iter().flat_map(|run| blocks(layout, run)) {
        let start = edge(layout, &block.bottom).max(shown_from);
        let end = edge(layout, &block.top);
        if start < end {
            let label = layout.brevity.label(layout.set, block.index, &block.count);
            picture.tile(rows.across(start, end), Paint::Coin(block.index), label);
        }
    }
}

/// Coin by coin where each has room for its name, and otherwise as one block.
fn blocks(layout: &Layout<'_>, run: &Run) -> Vec<Run> {
    let coin = &layout.set[run.index];
    let needed = (layout.brevity.name(layout.set, run.index).width() + 1) as f64;
    let count = usize::try_from(&run.count).ok().filter(|&count| count <= layout.width / 2);
    let single = |place: usize| {
        let bottom = &run.bottom + coin * place;
        Run { index: run.index, count: Natural::ONE, top: &bottom + coin, bottom }
    };
    let has_room = |coin: &Run| layout.x(&coin.top) - layout.x(&coin.bottom) + 1e-6 >= needed;
    let singles = count.map(|count| (0..count).map(single).collect::<Vec<_>>());
    singles.filter(|singles| singles.iter().all(has_room)).unwrap_or_else(|| vec![run.clone()])
}

/// It comes out from the remainder, and is only a shadow until it is taken.
fn add_trial(layout: &Layout<'_>, trial: &Trial, rows: Area, picture: &mut Picture) {
    let end = edge(layout, &trial.top);
    let past_zero = layout.left as f64 - 2.0;
    let goal = trial.bottom.as_ref().map_or(past_zero, |bottom| edge(layout, bottom));
    let length = ((end - goal) * trial.slid).max(1.0);
    let label = layout.brevity.label(layout.set, trial.index, &trial.count);
    let label = if (label.width() + 9) as f64 <= length { format!("try {label}") } else { label };
    picture.tile(rows.across(end - length, end), Paint::Trial(trial.index), label);
}
