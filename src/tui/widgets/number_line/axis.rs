//! The line itself: dots where they have room, and otherwise a rail with holes.

use std::sync::Arc;

use super::geometry::Geometry;
use crate::algorithm::{Answer, Natural, Stretch};
use crate::tui::state::work::Work;
use crate::tui::widgets::picture::{Dot, Ink, Picture, Sample, Stroke};

/// Which of the amounts in a stretch can be paid.
pub fn holes(amounts: &Stretch, work: &Work) -> Arc<Vec<Answer<bool>>> {
    let weigh = |all: &Vec<_>| size_of_val(&all[..]);
    work.ask_weighed(amounts.clone(), weigh, |semigroup, amounts, budget| {
        amounts.clone().amounts().map(|k| semigroup.contains(&k, budget)).collect()
    })
}

pub fn dot(is_payable: &Answer<bool>) -> Dot {
    match is_payable {
        Ok(true) => Dot::Payable,
        Ok(false) => Dot::Gap,
        Err(_) => Dot::Unknown,
    }
}

/// Whether every amount has a dot, with a free column between any two.
pub fn has_dots(geometry: &Geometry<'_>) -> bool {
    geometry.scale.has_pitch(2)
}

/// Whether the line shows if `amount` is a gap.
pub fn tells(geometry: &Geometry<'_>, amount: &Natural) -> bool {
    *amount >= geometry.gaps_end
        || geometry.scale.has_pitch(1) && *amount <= geometry.scale.even_end
}

pub fn add(geometry: &Geometry<'_>, work: &Work, picture: &mut Picture) {
    let Geometry { line, scale, gaps_end, axis_row: y, .. } = geometry;
    picture.text_before(geometry.left - 1, *y, "0", Ink::Faint);
    if !line.k.is_zero() {
        picture.text(geometry.right + 2, *y, geometry.written(&line.k), Ink::Faint);
    }
    picture.line(geometry.left as f64, geometry.right as f64, *y, Stroke::Rail);
    if has_dots(geometry) {
        picture.line(geometry.left as f64, geometry.x(&scale.even_end), *y, Stroke::Thin);
        picture.explain(Sample::Dot(Dot::Payable), "can be paid");
    } else if scale.has_pitch(1) || *gaps_end < line.k {
        let meaning =
            geometry.set.stride().map(|stride| format!("multiples of {stride} can be paid"));
        picture.explain(Sample::Line(Stroke::Rail), meaning.unwrap_or("can be paid".into()));
    }
    let drawn_end = if scale.has_pitch(1) { &scale.even_end } else { &Natural::ZERO };
    if drawn_end < gaps_end {
        picture.line(geometry.x(drawn_end), geometry.x(gaps_end), *y, Stroke::Dashed);
        picture.explain(Sample::Line(Stroke::Dashed), "gaps too fine to draw");
    }
    if scale.has_pitch(1) {
        add_dots(geometry, work, picture);
    }
    if scale.is_shortened() {
        picture.dot(geometry.x(&scale.even_end).midpoint(geometry.right as f64), *y, Dot::Break);
        picture.explain(Sample::Dot(Dot::Break), "shortened");
    }
    for gap in &line.dead_ends {
        picture.dot(geometry.x(gap), *y, Dot::Cross);
    }
    picture.explain_if_drawn(Sample::Dot(Dot::Cross), "lands in a gap");
}

/// A hole for each gap, and where they have room a dot for every other amount.
fn add_dots(geometry: &Geometry<'_>, work: &Work, picture: &mut Picture) {
    let amounts = Stretch { first: Natural::ZERO, last: geometry.scale.even_end.clone() };
    let answers = holes(&amounts, work);
    for (amount, is_payable) in amounts.amounts().zip(answers.iter()) {
        if has_dots(geometry) || *is_payable != Ok(true) {
            picture.dot(geometry.x(&amount), geometry.axis_row, dot(is_payable));
        }
    }
    picture.explain_if_drawn(Sample::Dot(Dot::Gap), "a gap");
}
