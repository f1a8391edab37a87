//! The words around the number line. None of them overlaps another.

use unicode_width::UnicodeWidthStr;

use super::axis;
use super::content::{Lane, Misstep};
use super::geometry::Geometry;
use super::lanes::{self, Segment};
use crate::algorithm::{Natural, Stretch};
use crate::tui::widgets::label_row::LabelRow;
use crate::tui::widgets::picture::{Ink, Picture, cells};
use crate::tui::widgets::theme::mark;

pub fn add(geometry: &Geometry<'_>, picture: &mut Picture) {
    let line = geometry.line;
    let row_at = |y| LabelRow::new(y, geometry.size.width);
    let [mut upper, mut lower] = geometry.label_rows.map(|y| y.map(row_at));
    let middle = geometry.coin_height / 2;
    let overshoot =
        line.trial.as_ref().and_then(|trial| Some((trial, lanes::overshoot(geometry, trial)?)));
    if let (Some((trial, over)), Some(row)) = (&overshoot, &mut upper) {
        let start = (lanes::trial_start(geometry, trial) as usize).min(geometry.left - 2);
        row.put(&[start], &format!("{} too much", geometry.written(over)), Ink::Losing, picture);
    }
    if let Some(lane) = &line.above {
        // What sticks out past 0 takes the name's place.
        let name = if overshoot.is_none() { lane.name } else { "" };
        let caption_row = upper.as_ref().map(|row| row.y.saturating_sub(1));
        add_caption(geometry, name, lane, geometry.axis_row - 1 - middle, caption_row, picture);
        add_narrow_coins(geometry, lane, upper.as_mut(), picture);
    }
    if let (Some(misstep), Some(row)) = (&line.misstep, &mut upper) {
        add_misstep(geometry, misstep, row, picture);
    }
    match &line.below {
        Some(lane) => {
            let y = geometry.axis_row + geometry.coin_height - middle;
            add_caption(geometry, lane.name, lane, y, lower.as_ref().map(|row| row.y + 1), picture);
            add_narrow_coins(geometry, lane, lower.as_mut(), picture);
        }
        None => add_amounts(geometry, &mut row_at(geometry.axis_row + 1), picture),
    }
}

/// The lane's name and its cost: at the ends of its row `y`, or together in `caption_row`.
fn add_caption(
    geometry: &Geometry<'_>,
    name: &str,
    lane: &Lane,
    y: usize,
    caption_row: Option<usize>,
    picture: &mut Picture,
) {
    let count = if lane.is_held_back {
        mark::UNKNOWN.into()
    } else if !lane.is_whole() {
        String::new()
    } else if lane.is_stuck {
        "stuck".into()
    } else {
        geometry.counted(&lane.cost())
    };
    let (y, name_x, count_x) = match caption_row.filter(|_| geometry.has_captions()) {
        Some(row) => (row, geometry.left, geometry.left + name.len() + 1),
        None => (y, geometry.left - geometry.name_width, geometry.right + 2),
    };
    picture.text(name_x, y, name, Ink::Faint);
    picture.text(count_x, y, count, lane.ink);
}

/// The labels that do not fit on their coins. Each stands over its own, or else all are a list.
fn add_narrow_coins(
    geometry: &Geometry<'_>,
    lane: &Lane,
    row: Option<&mut LabelRow>,
    picture: &mut Picture,
) {
    const LEAD: &str = "from the left:";
    let Some(row) = row.filter(|_| lane.is_whole()) else { return };
    let mut segments = lanes::segments(geometry, lane);
    segments.retain(|segment| !segment.holds_label());
    segments.reverse();
    let start = |segment: &Segment| {
        cells::column(segment.start.midpoint(segment.end)).saturating_sub(segment.label.width() / 2)
    };
    let is_list =
        segments.windows(2).any(|pair| start(&pair[0]) + pair[0].label.width() >= start(&pair[1]));
    let anywhere: Vec<usize> = (geometry.left..row.width).collect();
    if is_list {
        row.put(&anywhere, LEAD, Ink::Faint, picture);
    }
    for segment in &segments {
        let over_its_coin = [start(segment).min(row.width.saturating_sub(segment.label.width()))];
        let starts = if is_list { &anywhere[..] } else { &over_its_coin };
        row.put(starts, &segment.label, Ink::Tint(segment.index), picture);
    }
}

fn add_misstep(
    geometry: &Geometry<'_>,
    Misstep { index, amount }: &Misstep,
    row: &mut LabelRow,
    picture: &mut Picture,
) {
    let x =
        cells::column(geometry.x(amount).midpoint(geometry.x(&(amount - &geometry.set[*index]))));
    let words = match *amount == geometry.line.k {
        true => "the wrong turn".into(),
        false => format!("the wrong turn, at {}", geometry.written(amount)),
    };
    let width = words.width() + 2;
    if row.take(x, width) {
        picture.text(x, row.y, format!("↓ {words}"), Ink::Losing);
    } else if x >= width && row.take(x + 1 - width, width) {
        picture.text_before(x + 1, row.y, format!("{words} ↓"), Ink::Losing);
    }
}

/// Under the line, the most telling first: the remainder, dead ends, earlier remainders, the rest.
fn add_amounts(geometry: &Geometry<'_>, row: &mut LabelRow, picture: &mut Picture) {
    let line = geometry.line;
    let written = |amount: &Natural| geometry.written(amount);
    let is_inner = |amount: &&Natural| !amount.is_zero() && **amount != line.k;
    if let Some(left) = &line.remainder {
        let number = written(left);
        let text = format!("{number} left");
        let start = cells::column(geometry.x(left)).saturating_sub(number.width() / 2);
        let ink = if line.dead_ends.contains(left) { Ink::Losing } else { Ink::Strong };
        row.put(&[start.min(row.width.saturating_sub(text.width()))], &text, ink, picture);
    }
    for gap in line.dead_ends.iter().filter(is_inner) {
        row.centre(geometry.x(gap), &written(gap), Ink::Losing, picture);
    }
    let stops = line.above.iter().flat_map(|lane| &lane.runs).map(|run| &run.bottom);
    for stop in stops.filter(is_inner) {
        row.centre(geometry.x(stop), &written(stop), Ink::Plain, picture);
    }
    if axis::has_dots(geometry) {
        let amounts =
            Stretch { first: Natural::ZERO, last: geometry.scale.even_end.clone() }.amounts();
        let has_room_for_all =
            geometry.scale.has_pitch(written(&geometry.scale.even_end).width() + 2);
        for amount in
            amounts.filter(|amount| is_inner(&amount) && (has_room_for_all || amount % 5_u8 == 0))
        {
            row.centre(geometry.x(&amount), &written(&amount), Ink::Faint, picture);
        }
    } else if !geometry.gaps_end.is_zero() && geometry.gaps_end < line.k {
        let frobenius = &geometry.gaps_end - 1_u8;
        let label = format!(" F = {} ", written(&frobenius));
        row.centre(geometry.x(&frobenius), &label, Ink::Faint, picture);
    }
}
