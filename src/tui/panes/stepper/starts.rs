//! Algorithm 4 at one k: greedy's cost, beside the cost of each other first coin so far.

use ratatui::style::Style;
use ratatui::text::{Line, Span};

use super::moment::Moment;
use crate::algorithm::trace::{Event, Position, Step};
use crate::algorithm::{Natural, Stretch};
use crate::notation::phrases::{self, signed};
use crate::tui::draw::canvas::Canvas;
use crate::tui::draw::{coins, fit};
use crate::tui::theme::Theme;

/// The least room in which the comparison can be read.
pub const LEAST_WIDTH: usize = 36;

struct Start {
    way: Line<'static>,
    cost: String,
    finding: Span<'static>,
}

pub fn draw(moment: &Moment<'_>, canvas: &mut Canvas<'_>) {
    let theme = canvas.theme;
    let (Some(trace), Some(position), Some(step)) =
        (moment.trace(), &moment.playback.position, &moment.step)
    else {
        if let Some(range) = moment.scene.facts.critical_range() {
            canvas.paragraph(0, &introduction(range, moment), theme.faint);
        }
        return;
    };
    let Event::Compared { cost, .. } = &step.event else {
        let what = if step.event == Event::SkippedGap {
            "a gap, which no coins pay"
        } else {
            "not computed"
        };
        canvas.paragraph(0, &format!("{} is {what}.", step.k), theme.faint);
        return;
    };
    let first = (step.index + 1).saturating_sub(canvas.height().saturating_sub(2));
    let at =
        |index: usize| trace.step(&Position { round: position.round.clone(), turn: index.into() });
    let steps: Vec<Step> = (first..=step.index).map(at).collect();
    let wordings = [(24, true), (12, true), (7, true), (12, false), (7, false), (4, false)];
    let starts = |&(digits, is_wordy): &(usize, bool)| {
        let greedy = Start {
            way: "greedy".into(),
            cost: fit::number(cost, digits),
            finding: Span::default(),
        };
        let others = steps.iter().map(|step| start(step, moment, digits, is_wordy, theme));
        [greedy].into_iter().chain(others).collect::<Vec<_>>()
    };
    let mut forms = wordings.iter().map(starts);
    let fitting =
        forms.clone().find(|starts| cost_end(starts) + " no better".len() <= canvas.width());
    let Some(starts) = fitting.or(forms.next_back()) else { return };
    let end = cost_end(&starts).max(30).min(canvas.width().saturating_sub(10));
    canvas.fill(0, 0, canvas.width(), " ", theme.faint.underlined());
    let headings = [format!("ways to start {}", step.k), "ways to start".into()];
    canvas.put(0, 0, &fit::first_fitting(headings, end.saturating_sub(6)), theme.faint);
    canvas.put_before(end, 0, "coins", theme.faint);
    for (y, Start { way, cost, finding }) in (1..).zip(&starts) {
        canvas.line(0, y, way);
        canvas.put_before(
            end,
            y,
            cost,
            if y == starts.len() { theme.strong } else { Style::new() },
        );
        canvas.put(end + 1, y, &finding.content, finding.style);
    }
}

fn introduction(range: &Stretch, moment: &Moment<'_>) -> String {
    format!(
        "The critical range is {}. By the paper's Theorem 1, if greedy ever wastes a coin, it first does so there.",
        phrases::range(range, moment.scene.coins())
    )
}

fn cost_end(starts: &[Start]) -> usize {
    starts
        .iter()
        .map(|start| start.way.width() + 1 + start.cost.chars().count())
        .fold(0, usize::max)
}

fn start(step: &Step, moment: &Moment<'_>, digits: usize, is_wordy: bool, theme: &Theme) -> Start {
    let way = |words: String| {
        let words = if is_wordy { words } else { String::new() };
        Line::from_iter([coins::chip(moment.scene.coins(), step.index, theme), words.into()])
    };
    let number = |value: &Natural| fit::number(value, digits);
    match &step.event {
        Event::Compared { cost_of_rest: Some(rest), .. } => Start {
            way: way(" then greedy".into()),
            cost: format!("1 + {}", number(rest)),
            finding: match step.finds_witness() {
                true => Span::styled("better", theme.losing),
                false => Span::styled("no better", theme.faint),
            },
        },
        Event::Compared { .. } => Start {
            way: way(format!(
                " leaves {}",
                fit::short_numbers(&signed(&step.difference()), digits)
            )),
            cost: String::new(),
            finding: Span::styled("a gap", theme.faint),
        },
        _ => Start {
            way: way(String::new()),
            cost: String::new(),
            finding: Span::styled("unknown", theme.faint),
        },
    }
}
