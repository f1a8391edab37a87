//! The steps so far, as in the paper's Tables 1 and 2, with repeated ones folded into one row.

use ratatui::style::Style;
use unicode_width::UnicodeWidthStr;

use super::moment::Moment;
use crate::algorithm::Natural;
use crate::algorithm::trace::{Event, Position, Step, Trace};
use crate::notation::phrases::{self, signed};
use crate::tui::draw::canvas::Canvas;
use crate::tui::draw::{coins, fit};
use crate::tui::theme::Theme;

/// How far back rows are looked at, for the ones that matter.
const REMEMBERED: usize = 40;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Weight {
    /// A coin that is plainly too large.
    Slight,
    Usual,
    Deciding,
}

struct Row {
    test: String,
    result: &'static str,
    style: Style,
    action: String,
    weight: Weight,
    /// Whether rows that matter were left out before this one.
    follows_break: bool,
}

/// The row for the steps from `first` to `last`, which are alike.
fn row(moment: &Moment<'_>, first: &Step, last: &Step, theme: &Theme) -> Row {
    let k = &first.k;
    let coin = moment.name(first.index);
    let row = |test, result, style, action| Row {
        test,
        result,
        style,
        action,
        weight: Weight::Usual,
        follows_break: false,
    };
    let tried = format!("{k} − {coin} = {}", signed(&first.difference()));
    let several = || format!("{coin} … {}", moment.name(last.index));
    let take = |count: Natural| match count.is_one() {
        true => (format!("{k} − {coin} = {}", last.k_after()), format!("take {coin}")),
        false => (
            format!("{k} − {count}×{coin} = {}", last.k_after()),
            format!("take {coin}, {}", phrases::times(&count)),
        ),
    };
    match &last.event {
        Event::SkippedGap if first.k == last.k => {
            row(k.to_string(), "a gap", theme.faint, String::new())
        }
        Event::SkippedGap => row(format!("{k} … {}", last.k), "gaps", theme.faint, String::new()),
        Event::Undecided => row(k.to_string(), "not computed", theme.faint, String::new()),
        Event::Compared { cost, cost_of_rest } => {
            let other =
                cost_of_rest.as_ref().map_or("a gap".into(), |rest| (rest + 1_u8).to_string());
            let test = format!("{k}: greedy {cost}, {} first {other}", moment.name(last.index));
            match last.finds_witness() {
                true => row(test, "better", theme.losing, String::new()),
                false => row(test, "no better", theme.winning, String::new()),
            }
        }
        Event::Tested { taken, is_member: true } => {
            let (test, action) = take(taken + 1_u8);
            row(test, "payable", theme.winning, action)
        }
        Event::Divided { quotient } if !quotient.is_zero() => {
            let (test, action) = take(quotient.clone());
            let is_checked = moment.algorithm() != crate::algorithm::trace::Algorithm::Plain;
            row(test, if is_checked { "payable" } else { "" }, theme.winning, action)
        }
        _ if *k < first.generator => {
            let which = if first.index == last.index { coin } else { several() };
            Row {
                weight: Weight::Slight,
                ..row(format!("{which} > {k}"), "too large", theme.faint, String::new())
            }
        }
        _ if first.index == last.index => row(tried, "a gap", theme.losing, String::new()),
        _ => row(format!("{k} − {}", several()), "all gaps", theme.losing, String::new()),
    }
}

/// The rows up to the one at `position`, which comes first.
fn rows_back<'a>(
    moment: &'a Moment<'_>,
    trace: &'a Trace,
    position: &Position,
    theme: &'a Theme,
) -> impl Iterator<Item = (Position, Row)> {
    let mut next = Some(position.clone());
    std::iter::from_fn(move || {
        let last = next.take()?;
        let first = trace.passage(&last).first;
        next = trace.before(&first);
        let row = row(moment, &trace.step(&first), &trace.step(&last), theme);
        Some((first, row))
    })
}

fn rows(moment: &Moment<'_>, height: usize, theme: &Theme) -> Vec<Row> {
    let (Some(trace), Some(position)) = (moment.trace(), &moment.playback.position) else {
        // On a gap, each coin shows why it is one.
        let refused = moment.outcome.openings.iter().filter(|_| moment.is_refused()).take(height);
        let test = |index, leaves| format!("{} − {} = {leaves}", moment.row.k, moment.name(index));
        let tests = refused.map(|opening| test(opening.index, &opening.leaves));
        return tests
            .map(|test| Row {
                test,
                result: "a gap",
                style: theme.losing,
                action: String::new(),
                weight: Weight::Usual,
                follows_break: false,
            })
            .collect();
    };
    let looked_at = if moment.is_search() { height } else { REMEMBERED };
    let mut rows: Vec<(Position, Row)> =
        rows_back(moment, trace, position, theme).take(looked_at).collect();
    if let Some(misstep) =
        moment.misstep().and_then(|misstep| trace.position_taking(misstep.index, &misstep.amount))
    {
        let passage = trace.passage(&misstep);
        if rows.last().is_some_and(|(oldest, _)| *oldest > passage.first) {
            rows.extend(rows_back(moment, trace, &passage.last, theme).take(1));
        }
        rows.iter_mut()
            .filter(|(first, _)| *first == passage.first)
            .for_each(|(_, row)| row.weight = Weight::Deciding);
    }
    let mut rows: Vec<Row> = rows.into_iter().rev().map(|(_, row)| row).collect();
    // The oldest of the least telling rows go first, and the newest never.
    while rows.len() > height.max(1) {
        let index = (0..rows.len() - 1).min_by_key(|&index| rows[index].weight).unwrap_or(0);
        let dropped = rows.remove(index);
        rows[index].follows_break |= dropped.follows_break || dropped.weight > Weight::Slight;
    }
    rows
}

pub fn draw(moment: &Moment<'_>, canvas: &mut Canvas<'_>) {
    let theme = canvas.theme;
    let mut rows = rows(moment, canvas.height(), canvas.theme);
    if rows.is_empty() && moment.trace().is_some() && !moment.is_search() {
        return draw_order(moment, canvas);
    }
    let widest = |rows: &[Row], text: fn(&Row) -> &str| {
        rows.iter().map(|row| text(row).width()).max().unwrap_or(0)
    };
    let indent = if rows.iter().any(|row| row.follows_break) { 2 } else { 0 };
    let results = widest(&rows, |row| row.result);
    let room = canvas.width().saturating_sub(indent + results + 2);
    for row in &mut rows {
        row.test = fit::shortened(&row.test, room);
    }
    let tests = widest(&rows, |row| &row.test);
    let spacing = if canvas.height() >= 7.max(2 * rows.len()) { 2 } else { 1 };
    for (index, row) in rows.iter().enumerate() {
        let y = index * spacing;
        let is_newest =
            index + 1 == rows.len() && !moment.playback.is_finished() && !moment.is_refused();
        let style =
            if is_newest || row.weight == Weight::Deciding { theme.strong } else { Style::new() };
        canvas.put(0, y, if row.follows_break { "…" } else { "" }, theme.faint);
        canvas.put(indent, y, &row.test, style);
        canvas.put(indent + tests + 2, y, row.result, row.style.not_bold());
        let x = indent + tests + results + 3 + usize::from(results > 0);
        let brief = row.action.split(',').next().unwrap_or("");
        let mut actions = [&row.action, brief].into_iter();
        if let Some(action) = actions.find(|action| x + action.width() <= canvas.width()) {
            canvas.put(x, y, action, style);
        }
    }
}

/// Before the first step: the coins in the order that they will be tried.
fn draw_order(moment: &Moment<'_>, canvas: &mut Canvas<'_>) {
    let theme = canvas.theme;
    let set = moment.scene.coins();
    let y = canvas.paragraph(0, "The coins are tried in this order:", theme.faint);
    let chips =
        (0..set.len()).rev().take(60).map(|index| coins::chip(set, index, theme).into()).collect();
    let lines = fit::flow(chips, canvas.width().saturating_sub(2));
    let shown = lines.len().min(canvas.height().saturating_sub(y).div_ceil(2));
    for (index, line) in lines.iter().take(shown).enumerate() {
        let y = y + 2 * index + usize::from(canvas.height() > y + 2 * shown - 1);
        let is_cut = shown < lines.len() || set.len() > 60;
        let x = canvas.line(0, y, line);
        canvas.put(x + 1, y, if is_cut && index + 1 == shown { "…" } else { "" }, theme.faint);
    }
}
