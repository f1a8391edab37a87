//! The steps so far, as in the paper's Tables 1 and 2.

use ratatui::layout::Rect;
use ratatui::text::Span;

use crate::algorithm::Direction;
use crate::algorithm::trace::{Algorithm, Event, Step};
use crate::notation::phrases::signed;
use crate::notation::write::trace::test;
use crate::tui::action::{Action, Control, Motion};
use crate::tui::layout;
use crate::tui::state::stepper::Stepper;
use crate::tui::view::canvas::{self, Canvas};
use crate::tui::view::columns::{self, Column};

pub fn draw(stepper: &Stepper, area: Rect, canvas: &mut Canvas<'_>) {
    let (Some(trace), theme) = (&stepper.trace, canvas.theme) else { return };
    let latest = std::iter::successors(stepper.position, |&position| trace.before(position));
    let mut steps: Vec<Step> =
        latest.take(area.height.saturating_sub(1).into()).map(|at| trace.step(at)).collect();
    steps.reverse();

    let cells = |cell: &dyn Fn(&Step) -> String| -> Vec<Span<'static>> {
        steps.iter().map(|step| cell(step).into()).collect()
    };
    let tested = |cell: &dyn Fn(&Step) -> String| {
        cells(&|step| if step.event == Event::SkippedGap { String::new() } else { cell(step) })
    };
    let (i, k) = (tested(&|step| step.i.to_string()), cells(&|step| step.k.to_string()));
    let generators = tested(&|step| step.generator.to_string());
    let differences = tested(&|step| signed(step.difference()));
    let remainders = cells(&|step| step.k_after().to_string());
    let actions = cells(&action);
    let test = |step: &Step| {
        let style = match step.event {
            _ if step.finds_witness() => theme.losing.bold(),
            Event::Tested { is_member: true, .. }
            | Event::Compared { cost_of_rest: Some(_), .. } => theme.optimal,
            _ => theme.faint,
        };
        Span::styled(theme.spell(&test(step).unwrap_or_default()), style)
    };
    let tests: Vec<Span<'static>> = steps.iter().map(test).collect();

    let (i, k, generator) =
        (Column::numbers("i", &i), Column::numbers("k", &k), Column::numbers("sᵢ", &generators));
    let (difference, test) = (Column::numbers("k−sᵢ", &differences), Column::text("test", &tests));
    let action = Column::text("action", &actions);
    let choices = match stepper.algorithm {
        Algorithm::Plain | Algorithm::Division => {
            let (quotient, remainder) =
                (Column::numbers("quotient", &actions), Column::numbers("remainder", &remainders));
            vec![vec![i, k, generator, quotient, remainder]]
        }
        Algorithm::Subtraction => vec![
            vec![i, k, generator, difference, test, action],
            vec![i, k, generator, test, action],
            vec![i, k, generator, test],
        ],
        Algorithm::WitnessSearch => vec![
            vec![k, i, generator, difference, test, action],
            vec![k, i, generator, test, action],
            vec![k, i, generator, test],
        ],
    };
    let mut fitted = columns::fit(&choices, area.width.into());
    if let Some(current) = fitted.rows.last_mut() {
        current.style = theme.strong;
    }
    canvas.line(area, 0, fitted.heading.style(theme.faint));
    canvas.lines(layout::below(area, 1), fitted.rows);
    if steps.is_empty() && !stepper.is_finished() {
        let play = canvas.hint(&[Action::Stepper(Control::Play)], "plays the run");
        let step = canvas.hint(&[Action::Move(Motion::Across(Direction::Up))], "takes one step");
        canvas.line(area, 2, canvas::pieces(vec![play, step], area.width.into()));
    }
}

/// What a step does. For a division that is its quotient.
fn action(step: &Step) -> String {
    match step.event {
        Event::Divided { quotient, .. } => quotient.to_string(),
        Event::Tested { is_member: true, .. } => format!("take {}", step.generator),
        Event::Tested { is_member: false, .. } => "next coin".into(),
        Event::SkippedGap | Event::Compared { cost_of_rest: None, .. } => "skip".into(),
        Event::Compared { .. } => if step.finds_witness() { "witness" } else { "go on" }.into(),
    }
}
