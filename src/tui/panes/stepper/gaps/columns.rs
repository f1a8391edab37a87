//! The amounts in rows of the modulus, as far as the run has settled them.

use std::ops::Range;

use unicode_width::UnicodeWidthStr;

use super::WalkStage;
use crate::algorithm::Natural;
use crate::algorithm::number::difference;
use crate::algorithm::why::gaps::AperyWalk;
use crate::notation::unit::CoinSystem;
use crate::tui::widgets::fit;
use crate::tui::widgets::geometry::Size;
use crate::tui::widgets::picture::{Anchor, Area, Ink, Paint, Picture, Sample};

/// The heading, and a free row.
const TOP: usize = 2;
const MOST_DIGITS: usize = 9;
const WIDEST_PITCH: usize = 9;

/// With a coin 1, this many rows show how the column goes on.
const LEAST_ROWS: usize = 5;

fn paint(walk: &AperyWalk, stage: WalkStage, amount: &Natural) -> Paint {
    let latest = stage.latest(walk);
    let place = walk.place_for(amount);
    let element = &walk.found[place].amount;
    if stage == WalkStage::Frobenius && walk.largest_gap().as_ref() == Some(amount) {
        Paint::Losing
    } else if place > latest {
        // The sums come in rising order, so nothing smaller can reach an empty column any more.
        if *amount < walk.found[latest].amount { Paint::Gap } else { Paint::Open }
    } else if amount < element {
        Paint::Gap
    } else if amount > element {
        Paint::Payable
    } else if stage == WalkStage::Finding(place) {
        Paint::Winning
    } else {
        Paint::Apery
    }
}

/// `length` of the numbers below `count`, around `middle`.
fn around(middle: usize, length: usize, count: usize) -> Range<usize> {
    let length = length.clamp(1, count);
    let start = middle.saturating_sub(length / 2).min(count - length);
    start..start + length
}

pub fn add(
    walk: &AperyWalk,
    stage: WalkStage,
    set: &CoinSystem,
    size: Size,
    picture: &mut Picture,
) {
    let modulus = walk.columns();
    let here = &walk.found[stage.latest(walk)].amount;
    let all_rows = all_rows(walk);
    let written = |amount: &Natural| fit::tail(&set.amount(amount).short(), MOST_DIGITS);
    let digits = digits(walk, set);
    let least_pitch = digits + 2;
    let columns = around(here % modulus, size.width / least_pitch, modulus);
    let pitch = (size.width / columns.len()).min(WIDEST_PITCH).max(least_pitch);
    let tile_width = (pitch - 1).clamp(least_pitch, least_pitch + 2);

    let room = size.height.saturating_sub(TOP).max(1);
    let has_steps = height(walk) <= size.height;
    let rows = usize::try_from(&all_rows).map_or(room, |rows| rows.min(room));
    let first_row =
        difference(&(here / modulus), &(rows / 2).into()).unwrap_or_default().min(&all_rows - rows);

    let step = set.amount(&modulus);
    let heading =
        [format!("In rows of {step}, a step down adds {step}."), format!("In rows of {step}")];
    picture.text(0, 0, fit::first_fitting(heading, size.width), Ink::Faint);

    for row in 0..rows {
        let y = TOP + if has_steps { 2 * row } else { row };
        for (x, column) in (0..).step_by(pitch).zip(columns.clone()) {
            let amount = (&first_row + row) * modulus + column;
            let paint = paint(walk, stage, &amount);

            let label = format!(" {:>digits$} ", written(&amount));
            picture.tile(Area::new(x, y, tile_width, 1), paint, label);
            if has_steps && paint == Paint::Payable {
                let ink = set.binary_search(&modulus.into()).map_or(Ink::Faint, Ink::Tint);
                let end = x + (tile_width + digits) / 2;
                picture.text_at(end as f64, y - 1, Anchor::End, format!("+{}", step.short()), ink);
            }
        }
    }

    picture.explain(Sample::Tile(Paint::Gap), "a gap");
    picture.explain(Sample::Tile(Paint::Apery), "first in its column");
    picture.explain_if_drawn(Sample::Tile(Paint::Winning), "just found");
    picture.explain_if_drawn(Sample::Tile(Paint::Losing), "the largest gap");
    picture.explain_if_drawn(Sample::Tile(Paint::Open), "not known yet");
    if columns.len() < modulus || all_rows > rows.into() {
        picture.text(0, 1, "Only this part has room.", Ink::Faint);
    } else if let Some(stride) = set.stride() {
        let wordings = [format!("Only multiples of {stride} count."), String::new()];
        picture.text(0, 1, fit::first_fitting(wordings, size.width), Ink::Faint);
    }
}

fn all_rows(walk: &AperyWalk) -> Natural {
    (walk.largest() / walk.columns() + 2_u8).max(LEAST_ROWS.into())
}

/// The rows that show it all, with the steps down.
pub fn height(walk: &AperyWalk) -> usize {
    usize::try_from(all_rows(walk) * 2_u8 + TOP - 1_u8).unwrap_or(usize::MAX)
}

fn digits(walk: &AperyWalk, set: &CoinSystem) -> usize {
    set.amount(&(all_rows(walk) * walk.columns())).short().width().clamp(2, MOST_DIGITS)
}

/// The least width that shows all the columns.
pub fn width(walk: &AperyWalk, set: &CoinSystem) -> usize {
    walk.columns() * (digits(walk, set) + 2)
}
