//! The words around the number line. None of them overlaps another.

use std::ops::Range;

use unicode_width::UnicodeWidthStr;

use super::axis;
use super::content::{Lane, Misstep};
use super::layout::{Layout, short};
use crate::algorithm::{Natural, Stretch};
use crate::notation::phrases;
use crate::tui::picture::{Anchor, Ink, Picture, cells};

/// A row in which the first label to ask for a place keeps it.
struct Row {
    y: usize,
    width: usize,
    taken: Vec<Range<usize>>,
}

impl Row {
    fn new(y: usize, layout: &Layout<'_>) -> Self {
        Self { y, width: layout.width, taken: Vec::new() }
    }

    /// Returns whether there was room, with a free column at either side.
    fn take(&mut self, start: usize, width: usize) -> bool {
        let end = start + width;
        let is_free = end <= self.width
            && self.taken.iter().all(|other| end < other.start || other.end < start);
        self.taken.extend(is_free.then_some(start..end));
        is_free
    }

    /// Puts `text` at the first of `starts` that has room.
    fn put(&mut self, starts: &[usize], text: &str, ink: Ink, picture: &mut Picture) {
        if let Some(&x) = starts.iter().find(|&&x| self.take(x, text.width())) {
            picture.text(x, self.y, text, ink);
        }
    }

    /// Puts `text` with its middle at `x`, or not at all.
    fn centre(&mut self, x: f64, text: &str, ink: Ink, picture: &mut Picture) {
        let start = cells::column(x).checked_sub(text.width() / 2);
        if start.is_some_and(|start| self.take(start, text.width())) {
            picture.text_at(x, self.y, Anchor::Middle, text, ink);
        }
    }
}

pub fn add(layout: &Layout<'_>, picture: &mut Picture) {
    let line = layout.line;
    let mut top = Row::new(0, layout);
    if let Some(misstep) = &line.misstep {
        add_misstep(layout, misstep, &mut top, picture);
    }
    if let Some(lane) = &line.above {
        add_name(layout, lane, &mut top, layout.axis_row - 1, picture);
    }
    match &line.below {
        Some(lane) => {
            let mut bottom = Row::new(layout.axis_row + layout.coin_height + 1, layout);
            add_name(layout, lane, &mut bottom, layout.axis_row + 1, picture);
        }
        None => add_amounts(layout, &mut Row::new(layout.axis_row + 1, layout), picture),
    }
}

/// The name and the cost go in `row`, or in a low room at the ends of the lane's own row `y`.
fn add_name(layout: &Layout<'_>, lane: &Lane, row: &mut Row, y: usize, picture: &mut Picture) {
    let is_counted = lane.laid >= 1.0 && !lane.runs.is_empty();
    let cost = is_counted.then(|| phrases::coins(short(&lane.cost(), layout.width)));
    if layout.names_are_beside {
        picture.text(0, y, lane.name, Ink::Faint);
        picture.text(layout.right + 2, y, cost.unwrap_or_default(), lane.ink);
        return;
    }
    let text = cost.map_or(lane.name.into(), |cost| format!("{}: {cost}", lane.name));
    let starts = [layout.left + 1, layout.right.saturating_sub(text.width())];
    row.put(&starts, &text, if is_counted { lane.ink } else { Ink::Faint }, picture);
}

fn add_misstep(
    layout: &Layout<'_>,
    Misstep { index, amount }: &Misstep,
    row: &mut Row,
    picture: &mut Picture,
) {
    let x = cells::column(layout.x(amount).midpoint(layout.x(&(amount - &layout.set[*index]))));
    let words = match *amount == layout.line.k {
        true => "the wrong turn".into(),
        false => format!("the wrong turn, at {}", short(amount, layout.width)),
    };
    let width = words.width() + 2;
    if row.take(x, width) {
        picture.text(x, row.y, format!("↓ {words}"), Ink::Losing);
    } else if x >= width && row.take(x + 1 - width, width) {
        picture.text_before(x + 1, row.y, format!("{words} ↓"), Ink::Losing);
    }
}

/// Under the line, the most telling first: the remainder, dead ends, earlier remainders, the rest.
fn add_amounts(layout: &Layout<'_>, row: &mut Row, picture: &mut Picture) {
    let line = layout.line;
    let written = |amount: &Natural| short(amount, layout.width);
    let is_inner = |amount: &&Natural| !amount.is_zero() && **amount != line.k;
    if let Some(left) = &line.remainder {
        let number = written(left);
        let text = format!("{number} left");
        let start = cells::column(layout.x(left)).saturating_sub(number.width() / 2);
        let ink = if line.dead_ends.contains(left) { Ink::Losing } else { Ink::Strong };
        row.put(&[start.min(row.width.saturating_sub(text.width()))], &text, ink, picture);
    }
    for gap in line.dead_ends.iter().filter(is_inner) {
        row.centre(layout.x(gap), &written(gap), Ink::Losing, picture);
    }
    let stops = line.above.iter().flat_map(|lane| &lane.runs).map(|run| &run.bottom);
    for stop in stops.filter(is_inner) {
        row.centre(layout.x(stop), &written(stop), Ink::Plain, picture);
    }
    if axis::has_dots(layout) {
        let amounts = Stretch { first: Natural::ZERO, last: line.k.clone() }.amounts();
        let has_room_for_all = layout.scale.least_pitch(&Natural::ZERO, &line.k)
            >= (written(&line.k).len() + 2) as f64;
        for amount in
            amounts.filter(|amount| is_inner(&amount) && (has_room_for_all || amount % 5_u8 == 0))
        {
            row.centre(layout.x(&amount), &written(&amount), Ink::Faint, picture);
        }
    } else if !layout.gaps_end.is_zero() && layout.gaps_end < line.k {
        let frobenius = &layout.gaps_end - 1_u8;
        row.centre(
            layout.x(&frobenius),
            &format!(" F = {} ", written(&frobenius)),
            Ink::Faint,
            picture,
        );
    }
}
