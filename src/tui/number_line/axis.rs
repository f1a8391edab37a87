//! The line itself: dots where they have room, and otherwise a rail with holes.

use super::layout::{Layout, short};
use crate::algorithm::{Answer, Natural, Stretch};
use crate::tui::picture::{Dot, Ink, Picture, Sample, Stroke};
use crate::tui::work::{Memo, Work};

/// Which of the amounts from 0 to the key can be paid.
#[derive(Default)]
pub struct Holes(Memo<Natural, Vec<Answer<bool>>>);

fn up_to(last: &Natural) -> impl Iterator<Item = Natural> + use<> {
    Stretch { first: Natural::ZERO, last: last.clone() }.amounts()
}

/// Whether every amount has a dot, with a free column between any two.
pub fn has_dots(layout: &Layout<'_>) -> bool {
    layout.scale.least_pitch(&Natural::ZERO, &layout.line.k) >= 2.0
}

pub fn add(layout: &Layout<'_>, holes: &Holes, work: &mut Work, picture: &mut Picture) {
    let Layout { line, scale, gaps_end, axis_row: y, .. } = layout;
    let start = layout.left as f64;
    let end = layout.x(&line.k);
    picture.text_before(layout.left - 1, *y, "0", Ink::Faint);
    if !line.k.is_zero() {
        picture.text(layout.right + 2, *y, short(&line.k, layout.width), Ink::Faint);
    }
    if has_dots(layout) {
        picture.line(start, end, *y, Stroke::Thin);
        picture.explain(Sample::Dot(Dot::Payable), "can be paid");
        add_dots(layout, &line.k, Some(Dot::Payable), holes, work, picture);
    } else if scale.least_pitch(&Natural::ZERO, gaps_end) >= 1.0 {
        picture.line(start, end, *y, Stroke::Rail);
        picture.explain(Sample::Line(Stroke::Rail), "can be paid");
        add_dots(layout, gaps_end, None, holes, work, picture);
    } else {
        picture.line(start, layout.x(gaps_end), *y, Stroke::Dashed);
        picture.explain(Sample::Line(Stroke::Dashed), "gaps too fine to draw");
        if *gaps_end < line.k {
            picture.line(layout.x(gaps_end), end, *y, Stroke::Rail);
            picture.explain(Sample::Line(Stroke::Rail), "no gaps");
        }
    }
    add_distortions(layout, picture);
    for gap in &line.dead_ends {
        picture.dot(layout.x(gap), *y, Dot::Cross);
    }
    if !line.dead_ends.is_empty() {
        picture.explain(Sample::Dot(Dot::Cross), "lands in a gap");
    }
}

/// A hole for each gap up to `last`, and the dot `payable` for every other amount.
fn add_dots(
    layout: &Layout<'_>,
    last: &Natural,
    payable: Option<Dot>,
    holes: &Holes,
    work: &mut Work,
    picture: &mut Picture,
) {
    let answers = work.ask(&holes.0, last.clone(), |semigroup, last, budget| {
        up_to(last).map(|k| semigroup.contains(&k, budget)).collect()
    });
    for (amount, is_payable) in up_to(last).zip(answers.iter()) {
        let dot = match is_payable {
            Ok(true) => payable,
            Ok(false) => Some(Dot::Gap),
            Err(_) => Some(Dot::Unknown),
        };
        if let Some(dot) = dot {
            picture.dot(layout.x(&amount), layout.axis_row, dot);
        }
    }
    if answers.contains(&Ok(false)) {
        picture.explain(Sample::Dot(Dot::Gap), "a gap");
    }
}

/// Marks each way in which the line is not to scale.
fn add_distortions(layout: &Layout<'_>, picture: &mut Picture) {
    let scale = &layout.scale;
    let broken = scale.segments.iter().filter(|segment| segment.is_broken);
    for segment in broken.clone() {
        let x = layout.left as f64 + segment.start.midpoint(segment.end) - 0.5;
        picture.dot(x, layout.axis_row, Dot::Break);
    }
    if broken.count() > 0 {
        picture.explain(Sample::Dot(Dot::Break), "shortened");
    }
    if scale.is_magnified && layout.gaps_end < layout.line.k {
        picture.note(format!("magnified up to {}", &layout.gaps_end - 1_u8));
    } else if scale.is_magnified || scale.is_widened {
        picture.note("not to scale");
    }
}
