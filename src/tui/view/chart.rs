//! Greedy and minimal cost against k, beside the description of all counterexamples.

use ratatui::layout::Rect;
use ratatui::style::Style;
use ratatui::text::{Line, Span};

use super::canvas::{Border, Canvas};
use super::footer::HORIZONTAL;
use crate::algorithm::{Failures, Semigroup};
use crate::notation::phrases;
use crate::tui::action::Action;
use crate::tui::state::Explorer;
use crate::tui::state::chart::{Bar, Chart, SCALE_WIDTH};
use crate::tui::theme::{Theme, mark};
use crate::tui::{fit, layout};

/// The marks under the bars, and the values of k.
const AXIS_HEIGHT: u16 = 2;

/// How costs become rows. Either a coin takes several rows, or a row takes several coins.
struct Scale {
    /// The cost at the foot of the bars.
    base: u64,
    rows_a_coin: u64,
    coins_a_row: u64,
    height: u64,
}

impl Scale {
    /// Where a few bars would not fit, they are cut, so that the rest keep a row for each coin.
    fn new(bars: &[Option<Bar>], selected_cost: Option<u64>, height: u64) -> Self {
        let most = bars.iter().flatten().map(|bar| bar.greedy_cost).max().unwrap_or(0);
        let least = bars.iter().flatten().map(minimal_cost).min().unwrap_or(0);
        let base = if most <= height { 0 } else { least.saturating_sub(1) };
        let span = (most - base).max(1);
        if span > 2 * height {
            return Self {
                base,
                rows_a_coin: 1,
                coins_a_row: span.div_ceil(height.max(1)),
                height,
            };
        }
        let base = base.max(selected_cost.unwrap_or(0).saturating_sub(height));
        Self { base, rows_a_coin: (height / span).clamp(1, 4), coins_a_row: 1, height }
    }

    fn rows(&self, cost: u64) -> u64 {
        cost.saturating_sub(self.base).div_ceil(self.coins_a_row) * self.rows_a_coin
    }

    /// The cost at the top of `row`, counted from 1, if that is a whole number.
    fn label(&self, row: u64) -> Option<u64> {
        row.is_multiple_of(self.rows_a_coin)
            .then(|| self.base + row / self.rows_a_coin * self.coins_a_row)
    }
}

fn minimal_cost(bar: &Bar) -> u64 {
    bar.greedy_cost - bar.excess.as_ref().unwrap_or(&0)
}

pub fn draw(explorer: &Explorer, semigroup: &Semigroup, border: Border, canvas: &mut Canvas<'_>) {
    let (chart, theme, k) = (&explorer.chart, canvas.theme, explorer.k);
    let legend = vec![
        canvas.legend(mark::MINIMAL_COST, theme.optimal, "minimal cost"),
        canvas.legend(mark::EXCESS, theme.losing, "greedy's excess"),
        canvas.legend(mark::GAP, theme.faint, "gap"),
        canvas.hint(&HORIZONTAL, "change k"),
        canvas.hint(&[Action::Back], "back"),
    ];
    let status = match (semigroup.greedy_cost(k), explorer.minimal_cost()) {
        (None, _) => format!("{k} is a gap"),
        (Some(greedy), None) => format!("k = {k}: greedy {greedy}"),
        (Some(greedy), Some(minimal)) => format!("k = {k}: greedy {greedy}, minimal {minimal}"),
    };
    let status = fit::short_numbers(
        &status,
        if explorer.areas.lower.width < 120 { 9 } else { fit::ALL_DIGITS },
    );
    canvas.border(
        explorer.areas.lower,
        Border { title: "Cost against k".into(), status, legend, ..border },
    );

    let height = chart.plot.height.saturating_sub(AXIS_HEIGHT);
    let scale = Scale::new(&chart.bars, semigroup.greedy_cost(k), height.into());
    canvas.lines(
        chart.plot,
        (1..=u64::from(height)).rev().map(|row| bars(chart, &scale, row, theme)),
    );
    axis(chart, k, layout::right_of(layout::below(chart.plot, height), SCALE_WIDTH), canvas);
    describe(semigroup, k, chart.description, canvas);
}

fn bars(chart: &Chart, scale: &Scale, row: u64, theme: &Theme) -> Line<'static> {
    let label = scale.label(row).map(|cost| fit::short_numbers(&cost.to_string(), 3) + "┤");
    let label = format!("{:>1$}", label.unwrap_or("│".into()), SCALE_WIDTH.into());
    let block = |bar: &Bar| {
        let top = scale.rows(bar.greedy_cost);
        // However coarse the scale is, an excess keeps a row of its own.
        let minimal_top = scale.rows(minimal_cost(bar)).min(top.saturating_sub(1));
        if top == 0 && bar.greedy_cost > 0 {
            return (row == 1).then_some((mark::BELOW_CHART, theme.faint));
        }
        (row <= top).then_some(match bar.excess {
            _ if row == scale.height && top > row => {
                (mark::ABOVE_CHART, theme.by_loss(bar.excess != Ok(0)))
            }
            Err(_) => (mark::UNKNOWN, theme.faint),
            Ok(1..) if row > minimal_top => (mark::EXCESS, theme.losing),
            Ok(_) => (mark::MINIMAL_COST, theme.optimal),
        })
    };
    let column = |bar: &Option<Bar>| {
        let Some((glyph, style)) = bar.as_ref().and_then(block) else {
            return fit::spaces(chart.pitch.into());
        };
        let across = |column| if column == 0 || column + 1 < chart.pitch { glyph } else { ' ' };
        Span::styled(String::from_iter((0..chart.pitch).map(across)), style)
    };
    [Span::styled(label, theme.faint)].into_iter().chain(chart.bars.iter().map(column)).collect()
}

fn axis(chart: &Chart, selected: u64, area: Rect, canvas: &mut Canvas<'_>) {
    let theme = canvas.theme;
    for (index, (k, bar)) in (0..).zip(chart.amounts.range().zip(&chart.bars)) {
        let (glyph, style) = match bar {
            _ if k == selected => (mark::CURSOR_BELOW, theme.strong),
            None => (mark::GAP, theme.faint),
            Some(Bar { excess: Ok(1..), .. }) => (mark::COUNTEREXAMPLE, theme.losing.bold()),
            Some(_) => (' ', Style::new()),
        };
        let from_here = layout::right_of(area, index * chart.pitch);
        canvas.line(from_here, 0, Span::styled(glyph.to_string(), style));
        let label = Span::styled(fit::short_numbers(&k.to_string(), 6), theme.faint);
        if k.is_multiple_of(10) && label.width() <= from_here.width.into() {
            canvas.line(from_here, 1, label);
        }
    }
}

fn describe(semigroup: &Semigroup, k: u64, area: Rect, canvas: &mut Canvas<'_>) {
    canvas.line(area, 0, Span::styled("All counterexamples", canvas.theme.strong));
    let area = layout::below(area, 1);
    let text = match semigroup.known_failures() {
        _ if semigroup.verdict().is_greedy() => {
            format!("There are none. {}", phrases::why_greedy(semigroup))
        }
        Err(unknown) => format!("They are {unknown}."),
        Ok(failures) => description(failures, semigroup.generators().largest(), k, area),
    };
    canvas.paragraph(area, &text, Style::new());
}

fn description(failures: &Failures, modulus: u64, k: u64, area: Rect) -> String {
    let class = match failures.start_in_class(k) {
        Some(start) => format!("{} mod {modulus} fails from {start}", k % modulus),
        None => format!("{} mod {modulus} never fails", k % modulus),
    };
    let (density, worst) = (failures.density(), failures.worst_excess());
    let multiples = phrases::plus_multiples(failures.starts(), modulus);
    let facts = format!("{multiples}\ndensity {density}\nworst excess {worst}\n{class}");
    let width = usize::from(area.width);
    let room = usize::from(area.height).saturating_sub(fit::wrap(&facts, width).len()).max(1);
    let starts = match failures.starts() {
        few @ ([_] | [_, _] | [_, _, _]) => phrases::listed(few),
        many => {
            fit::list(many.iter(), &format!("… ({} starts)", many.len()), width, room).join("\n")
        }
    };
    format!("{starts}\n{facts}")
}
