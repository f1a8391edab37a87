//! The upper part of the stepper: the pseudocode, and beside it what the run has done.

use super::code::Code;
use super::moment::Moment;
use super::{aside, starts, table, vector};
use crate::algorithm::Payment;
use crate::algorithm::trace::Trace;
use crate::tui::draw::canvas::Canvas;
use crate::tui::draw::fit;

/// Between two parts that stand side by side: a rule, with a space after it.
const DIVIDER: usize = 2;
const LEAST_ASIDE: usize = 36;

/// From this width on, each line of the code has its meaning beside it.
const EXPLAINED_FROM: usize = 170;

pub fn draw(moment: &Moment<'_>, canvas: &mut Canvas<'_>) {
    match moment.is_search() {
        _ if canvas.size().is_empty() => {}
        true => draw_search(moment, canvas),
        false => draw_payment(moment, canvas),
    }
}

/// Returns the column after it.
fn draw_divider(x: usize, height: usize, canvas: &mut Canvas<'_>) -> usize {
    for y in 0..height {
        canvas.put(x, y, "│", canvas.theme.line);
    }
    x + DIVIDER
}

fn draw_search(moment: &Moment<'_>, canvas: &mut Canvas<'_>) {
    const WIDEST: usize = 60;
    let code = Code::new(moment.algorithm(), canvas.height(), canvas.width() >= 114);
    let width = code.width(canvas.theme);
    let mut x = 0;
    if width + DIVIDER + starts::LEAST_WIDTH <= canvas.width() && code.height() <= canvas.height() {
        code.draw(moment, canvas);
        x = draw_divider(width, canvas.height(), canvas);
    }
    starts::draw(moment, &mut canvas.part(x, 0, WIDEST, usize::MAX));
}

fn draw_payment(moment: &Moment<'_>, canvas: &mut Canvas<'_>) {
    let theme = canvas.theme;
    let set = moment.scene.coins();
    let mut height = canvas.height();
    let code = Code::new(moment.algorithm(), height - 1, canvas.width() >= EXPLAINED_FROM);
    let code_width = code.width(theme);
    let first_fitting = |room| table::forms(moment).find(|table| table.width(1) <= room);
    let beside_code = first_fitting(canvas.width().saturating_sub(code_width + 1));
    let has_code = beside_code.is_some();
    let table = beside_code
        .or_else(|| first_fitting(canvas.width()))
        .or_else(|| table::forms(moment).last());
    let Some(mut table) = table else { return };

    if let (Some(paid), Some(all)) = (moment.in_hand(), moment.trace().and_then(Trace::result)) {
        let wrapped =
            |paid: &Payment| fit::flow(vector::pieces(paid, set, 14, theme), code_width - 3);
        let top = code.height() + usize::from(height > code.height() + wrapped(all).len());
        if has_code && top + wrapped(all).len() <= height {
            for (y, line) in (top..).zip(wrapped(&paid)) {
                canvas.line(2, y, &line);
            }
        } else {
            height -= 1;
            canvas.line(
                2,
                height,
                &vector::line(&paid, set, canvas.width().saturating_sub(2), theme),
            );
        }
    }

    let mut x = 0;
    if has_code {
        code.draw(moment, canvas);
        x = draw_divider(code_width, height, canvas) - 1;
    }
    let mut room = canvas.width() - x;
    table.offer_vector(moment, room);
    if room >= table.width(3) + 1 + DIVIDER + LEAST_ASIDE {
        room = table.width(3) + 1;
        let start = draw_divider(x + room, height, canvas);
        aside::draw(moment, &mut canvas.part(start, 0, usize::MAX, height));
    }
    table.draw(moment, &mut canvas.part(x, 0, room, height));
}
