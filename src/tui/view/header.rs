//! The set, its verdict and its invariants.

use ratatui::text::{Line, Span};
use unicode_width::UnicodeWidthStr;

use super::canvas::{self, Canvas};
use crate::algorithm::{Direction, Semigroup, Verdict};
use crate::notation::phrases::{self, coins, generator_list, signed};
use crate::notation::printable;
use crate::tui::action::{Action, Variation};
use crate::tui::state::Explorer;
use crate::tui::theme::Theme;
use crate::tui::{fit, layout};

pub fn draw(explorer: &Explorer, canvas: &mut Canvas<'_>) {
    let area = layout::right_of(explorer.areas.header, 1);
    let width = usize::from(area.width);
    let verdict = verdict(explorer.verdict(), canvas.theme);
    let mut first = set(explorer, width.saturating_sub(verdict.width() + 2));
    first.push_span("  ");
    first.spans.extend(verdict.spans);
    let reason = explorer.semigroup().map(|semigroup| reason(semigroup));
    first.extend(reason.filter(|reason| first.width() + reason.width() <= width).map(Span::from));
    canvas.line(area, 0, first);
    if let Some(semigroup) = explorer.semigroup() {
        canvas.line(area, 1, canvas::pieces(invariants(semigroup, canvas), width));
    }
    canvas.line(area, 2, caption(explorer, canvas, width));
}

/// The picked generator is underlined, when the whole set has room.
fn set(explorer: &Explorer, width: usize) -> Line<'static> {
    let (generators, strong) = (explorer.generators(), explorer.theme.strong);
    let values = generators.as_slice();
    if values.iter().map(|&value| fit::digits(value) + 2).sum::<usize>() > width.min(100) {
        let around = |shown: usize| {
            let start = phrases::joined(&values[..shown], ", ");
            format!("{{{start}, …, {}}}, t = {}", generators.largest(), values.len())
        };
        let shortened = (1..values.len().saturating_sub(1).min(6)).rev().map(around);
        let wordings = [phrases::set(generators)].into_iter().chain(shortened);
        return Span::styled(fit::first_fitting(wordings, width.max(8)), strong).into();
    }
    let mut line = Line::default();
    for (index, value) in values.iter().enumerate() {
        let style = if index == explorer.picked { strong.underlined() } else { strong };
        line.push_span(Span::styled(if index == 0 { "{" } else { ", " }, strong));
        line.push_span(Span::styled(value.to_string(), style));
    }
    line.push_span(Span::styled("}", strong));
    line
}

pub fn verdict(verdict: Option<Verdict>, theme: &Theme) -> Line<'static> {
    match verdict {
        None => Span::styled("no verdict yet", theme.faint).into(),
        Some(Verdict::Greedy) => Span::styled("GREEDY", theme.optimal.bold()).into(),
        Some(Verdict::FailsAt(k)) => Line::from_iter([
            Span::styled("NOT GREEDY", theme.losing.bold()),
            format!(", first at {k}").into(),
        ]),
    }
}

fn reason(semigroup: &Semigroup) -> String {
    let costs = |k| Some((semigroup.greedy_cost(k)?, semigroup.known_excess(k).ok()?));
    match semigroup.verdict().counterexample().and_then(costs) {
        Some((cost, excess)) => format!(": greedy pays {}, {} suffice", coins(cost), cost - excess),
        None => ": it always pays with the fewest coins".into(),
    }
}

fn invariants(semigroup: &Semigroup, canvas: &Canvas<'_>) -> Vec<Line<'static>> {
    let fact = |name: &str, value: String| canvas.legend(name, canvas.theme.faint, &value);
    let range = semigroup.critical_range().map(phrases::range);
    let mut facts = vec![
        fact("F", signed(semigroup.frobenius())),
        fact("genus", semigroup.genus().to_string()),
        fact("critical range", range.unwrap_or("none".into())),
    ];
    if let Some(redundancy) = phrases::redundancy(semigroup) {
        let minimal = generator_list(semigroup.minimal_generators());
        facts.extend([redundancy.into(), fact("minimal generators", minimal)]);
    }
    facts.push(fact("multiplicity", semigroup.multiplicity().to_string()));
    facts
}

fn caption(explorer: &Explorer, canvas: &Canvas<'_>, width: usize) -> Line<'static> {
    if let Some(example) = explorer.subject.example.map(|index| &explorer.gallery[index]) {
        let title = format!("{}:", example.title);
        return canvas.legend(title, canvas.theme.apery.bold(), &example.point);
    }
    let Some(member) = explorer.subject.member() else { return Line::default() };
    let steps = [Direction::Down, Direction::Up].map(|way| Action::Vary(Variation::Family(way)));
    let mut line = canvas.legend("Family:", canvas.theme.apery.bold(), "");
    let ending = format!(" at n = {}   ", member.n);
    let hint = canvas.hint(&steps, "step n");
    let room = width.saturating_sub(line.width() + ending.width() + hint.width());
    line.push_span(fit::head(&printable(member.family.text()), room));
    line.push_span(ending);
    line.spans.extend(hint.spans);
    line
}
