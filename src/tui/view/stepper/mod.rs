//! The stepper.
//!
//! ```text
//!  pseudocode          trace
//!  variables
//!  explanation
//!  coins, as the algorithm takes them
//!  coins, to compare with
//! ```

mod bars;
mod code;
mod coins;
mod explanation;
mod trace;

use ratatui::layout::Rect;
use ratatui::style::Style;
use ratatui::text::Line;

use super::canvas::{Border, Canvas};
use super::footer::HORIZONTAL;
use crate::algorithm::Direction::{Down, Up};
use crate::algorithm::Semigroup;
use crate::algorithm::trace::Algorithm;
use crate::tui::action::{Action, Control};
use crate::tui::layout;
use crate::tui::state::Explorer;
use crate::tui::state::stepper::Stepper;

const EXPLANATION_HEIGHT: u16 = 2;

/// Below this width the trace has no room beside the pseudocode, and takes its place.
const SIDE_BY_SIDE: u16 = 66;

pub fn draw(explorer: &Explorer, semigroup: &Semigroup, border: Border, canvas: &mut Canvas<'_>) {
    let (stepper, pane) = (&explorer.stepper, explorer.areas.lower);
    let title = match stepper.algorithm {
        Algorithm::Plain => format!("Algorithm 1: plain greedy, k = {}", explorer.k),
        Algorithm::Subtraction => format!("Algorithm 2: greedy, k = {}", explorer.k),
        Algorithm::Division => format!("Algorithm 3: by division, k = {}", explorer.k),
        Algorithm::WitnessSearch => "Algorithm 4: search for a witness".into(),
    };
    canvas.border(
        pane,
        Border { title, status: status(stepper), legend: legend(stepper, canvas), ..border },
    );

    let area = layout::padded(pane);
    let is_tall = area.height >= 16;
    let (bar_height, gap) = if is_tall { (3, 1) } else { (1, 0) };
    let explanation_height = EXPLANATION_HEIGHT + u16::from(area.width < SIDE_BY_SIDE) * 2;
    let top = Rect {
        height: area.height.saturating_sub(2 * bar_height + explanation_height + gap),
        ..area
    };
    if area.width >= SIDE_BY_SIDE {
        let code_width = (area.width / 3).max(code::width(stepper.algorithm, canvas.theme));
        code::draw(explorer, Rect { width: code_width, ..top }, canvas);
        trace::draw(stepper, layout::right_of(top, code_width + 1), canvas);
    } else if top.height >= code::HEIGHT + 4 {
        code::draw(explorer, Rect { height: code::HEIGHT, ..top }, canvas);
        trace::draw(stepper, layout::below(top, code::HEIGHT), canvas);
    } else {
        trace::draw(stepper, top, canvas);
    }
    let rest = layout::below(area, top.height + gap);
    let style = if stepper.is_finished() { canvas.theme.strong } else { Style::new() };
    let explanation = Rect { height: explanation_height.min(rest.height), ..rest };
    canvas.paragraph(explanation, &explanation::text(explorer, semigroup), style);
    coins::draw(
        &bars::of(explorer, semigroup),
        layout::below(rest, explanation_height),
        bar_height,
        canvas,
    );
}

fn status(stepper: &Stepper) -> String {
    let Some(trace) = &stepper.trace else { return String::new() };
    let place = match (trace.steps_made(stepper.position), trace.steps_made(trace.last())) {
        (Some(made), Some(all)) if all < 1_000_000_000 => format!("step {made} of {all}, "),
        (Some(made), Some(_)) if made < 1_000_000_000 => format!("step {made}, "),
        _ => String::new(),
    };
    let mode = match stepper.is_playing {
        true => "playing",
        false if stepper.is_finished() => "done",
        false => "paused",
    };
    place + mode
}

fn legend(stepper: &Stepper, canvas: &Canvas<'_>) -> Vec<Line<'static>> {
    let hint = |controls: &[Control], words: &str| {
        canvas.hint(&controls.iter().copied().map(Action::Stepper).collect::<Vec<_>>(), words)
    };
    let speed = match stepper.steps_a_minute() {
        slow @ ..60 => format!("speed {slow}/min"),
        fast => format!("speed {}/s", fast / 60),
    };
    vec![
        hint(&[Control::Play], if stepper.is_playing { "pause" } else { "play" }),
        canvas.hint(&HORIZONTAL, "step"),
        hint(&[Control::NextRound, Control::Finish], "skip"),
        hint(&[Control::Restart], "restart"),
        hint(&[Control::Speed(Down), Control::Speed(Up)], &speed),
        hint(&Algorithm::ALL.map(Control::Choose), "algorithm"),
    ]
}
