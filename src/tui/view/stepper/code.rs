//! The pseudocode with its current lines lit, and the variables.

use std::ops::Range;

use ratatui::layout::Rect;
use ratatui::style::Style;
use ratatui::text::{Line, Span};
use unicode_width::UnicodeWidthStr;

use crate::algorithm::trace::{Algorithm, Event, Step};
use crate::tui::state::Explorer;
use crate::tui::theme::{Theme, mark};
use crate::tui::view::canvas::{self, Canvas};
use crate::tui::view::vector;
use crate::tui::{fit, layout};

/// Five lines of code and one of variables.
pub const HEIGHT: u16 = 6;

fn pseudocode(algorithm: Algorithm) -> [&'static str; 5] {
    match algorithm {
        Algorithm::Plain => [
            "for i := t downto 1",
            "  aᵢ := k div sᵢ",
            "  k := k mod sᵢ",
            "  if k = 0 return a",
            "k is left unpaid",
        ],
        Algorithm::Subtraction => [
            "for i := t downto 1",
            "  while k − sᵢ ∈ ⟨S⟩",
            "    aᵢ := aᵢ + 1",
            "    k := k − sᵢ",
            "    if k = 0 return a",
        ],
        Algorithm::Division => [
            "for i := t downto 1",
            "  q := max q: k − q×sᵢ ∈ ⟨S⟩",
            "  aᵢ := q",
            "  k := k − q×sᵢ",
            "  if k = 0 return a",
        ],
        Algorithm::WitnessSearch => [
            "for k in the critical range",
            "  for i := 1 to t′ − 1",
            "    if G(k) > G(k − sᵢ) + 1",
            "      return FALSE",
            "return TRUE",
        ],
    }
}

pub fn width(algorithm: Algorithm, theme: &Theme) -> u16 {
    let widest = pseudocode(algorithm).map(|line| theme.spell(line).width()).into_iter().max();
    widest.unwrap_or(0).max(28) as u16 + 3
}

/// The lines that a step carries out.
fn lit(algorithm: Algorithm, step: Option<Step>, is_finished: bool) -> Range<usize> {
    let Some(step) = step else {
        return if is_finished && algorithm == Algorithm::WitnessSearch { 4..5 } else { 0..1 };
    };
    match (algorithm, step.event) {
        _ if step.finds_witness() => 3..4,
        (Algorithm::Plain, _) if step.k_after() == 0 => 3..4,
        _ if is_finished => 4..5,
        (Algorithm::Plain, _) => 1..3,
        (_, Event::Divided { .. }) => 1..4,
        (_, Event::Tested { is_member: true, .. }) => 2..4,
        (_, Event::Tested { is_member: false, .. }) => 1..2,
        (_, Event::SkippedGap) => 0..1,
        (_, Event::Compared { .. }) => 2..3,
    }
}

pub fn draw(explorer: &Explorer, area: Rect, canvas: &mut Canvas<'_>) {
    let (stepper, theme) = (&explorer.stepper, canvas.theme);
    let lit = match stepper.trace {
        Some(_) => lit(stepper.algorithm, stepper.step(), stepper.is_finished()),
        None => 0..0,
    };
    for (index, line) in pseudocode(stepper.algorithm).into_iter().enumerate() {
        let (cursor, style) =
            if lit.contains(&index) { (mark::CURSOR, theme.focused) } else { (' ', Style::new()) };
        canvas.line(area, index, Span::styled(format!("{cursor} {}", theme.spell(line)), style));
    }
    let is_tall = area.height >= HEIGHT + 3;
    let area = layout::right_of(layout::below(area, HEIGHT - 1 + u16::from(is_tall)), 2);
    let variables = variables(explorer, area.width.into(), is_tall);
    if is_tall {
        canvas.lines(area, variables);
    } else {
        canvas.line(area, 0, canvas::pieces(variables, area.width.into()));
    }
}

/// Their values after the current step.
fn variables(explorer: &Explorer, width: usize, is_one_a_line: bool) -> Vec<Line<'static>> {
    let (stepper, generators) = (&explorer.stepper, explorer.generators());
    let Some(trace) = &stepper.trace else { return Vec::new() };
    let variable = |name: &str, value: String| {
        let equals = if is_one_a_line { " = " } else { "=" };
        Line::from_iter([
            Span::styled(format!("{name}{equals}"), explorer.theme.faint),
            Span::styled(value, explorer.theme.strong),
        ])
    };
    let step = stepper.step();
    let k = step.map_or(explorer.k, |step| step.k_after());
    let i = variable("i", step.map_or(generators.count(), |step| step.i).to_string());
    let amount = variable(
        "k",
        fit::short_numbers(&k.to_string(), if is_one_a_line { fit::ALL_DIGITS } else { 8 }),
    );
    match trace.paid(stepper.position) {
        Some(paid) => {
            let used = if is_one_a_line { 4 } else { i.width() + amount.width() + 6 };
            let a = variable("a", vector::fitted(&paid, generators, width.saturating_sub(used)));
            vec![i, amount, a]
        }
        None if step.is_none() => vec![variable("G", "GreedyCost".into())],
        None => {
            let usable = generators.as_slice().partition_point(|&generator| generator <= k);
            vec![amount, i, variable("t′", usable.to_string())]
        }
    }
}
