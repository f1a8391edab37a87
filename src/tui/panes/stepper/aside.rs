//! What a wide window adds: the variables during a run, and at its end what each first coin leads to.

use ratatui::style::Style;
use unicode_width::UnicodeWidthStr;

use super::moment::Moment;
use super::outcome::Opening;
use crate::algorithm::Natural;
use crate::algorithm::number::ratio;
use crate::tui::draw::canvas::Canvas;
use crate::tui::draw::{coins, fit};
use crate::tui::theme::{Theme, mark};

pub fn draw(moment: &Moment<'_>, canvas: &mut Canvas<'_>) {
    if moment.playback.is_finished()
        && moment.row.paid().is_some()
        && !moment.outcome.openings.is_empty()
    {
        draw_openings(moment, canvas);
    } else if moment.trace().is_some() {
        draw_variables(moment, canvas);
    }
}

fn draw_variables(moment: &Moment<'_>, canvas: &mut Canvas<'_>) {
    let theme = canvas.theme;
    let set = moment.scene.coins();
    let width = canvas.width().saturating_sub(5);
    let index = moment
        .step
        .as_ref()
        .map_or(if moment.is_search() { 0 } else { set.len() - 1 }, |step| step.index);
    let spacing = if canvas.height() >= 7 { 2 } else { 1 };
    let mut rows = (0..).step_by(spacing);
    let mut variable = |name: &str, value: Option<String>, canvas: &mut Canvas<'_>| {
        let y = rows.next().unwrap_or(0);
        canvas.put(0, y, &format!("{name:2} ="), theme.faint);
        match value {
            Some(value) => canvas.put(5, y, &fit::shortened(&value, width), theme.strong),
            None => canvas.line(5, y, &coins::chip(set, index, theme).into()),
        };
    };
    variable(
        "k",
        Some(format!("{}{}", moment.remainder(), if moment.is_search() { "" } else { " left" })),
        canvas,
    );
    variable("i", Some((index + 1).to_string()), canvas);
    variable("sᵢ", None, canvas);
    if let Some(paid) = moment.in_hand() {
        let is_short = set.len() <= crate::notation::phrases::LONGEST_VECTOR;
        let text = if is_short {
            paid.vector(set.len()).to_string()
        } else {
            crate::notation::phrases::sum(&paid, set)
        };
        variable("a", Some(text), canvas);
    }
}

fn draw_openings(moment: &Moment<'_>, canvas: &mut Canvas<'_>) {
    let theme = canvas.theme;
    let set = moment.scene.coins();
    let turn = moment.outcome.wrong_turn.as_ref();
    let amount = turn.map_or(&moment.row.k, |turn| &turn.amount);
    canvas.put(
        0,
        0,
        &fit::shortened(&format!("Each first coin for {amount}"), canvas.width()),
        theme.faint,
    );
    let is_of_turn = |opening: &Opening| {
        turn.is_some_and(|turn| [turn.taken.index, turn.better.index].contains(&opening.index))
    };
    let mut shown: Vec<&Opening> = moment.outcome.openings.iter().collect();
    while shown.len() > canvas.height().saturating_sub(1) {
        shown.remove(shown.iter().rposition(|opening| !is_of_turn(opening)).unwrap_or(0));
    }
    let spacing = if canvas.height() > 2 * shown.len() { 2 } else { 1 };
    let needs = || shown.iter().filter_map(|opening| opening.needs.as_ref());
    let least = needs().min();
    let most = needs().max().cloned().unwrap_or_default();
    let names =
        shown.iter().map(|opening| moment.name(opening.index).width() + 2).max().unwrap_or(0);
    let text = |opening: &Opening| {
        let rest = opening.needs.as_ref().map_or("a gap".into(), |needs| format!("needs {needs}"));
        fit::shortened(
            &format!("leaves {}: {rest}", opening.leaves),
            canvas.width().saturating_sub(names + 1),
        )
    };
    let texts: Vec<String> = shown.iter().map(|opening| text(opening)).collect();
    let bars = names + 2 + texts.iter().map(|text| text.width()).max().unwrap_or(0);
    let room = canvas.width().saturating_sub(bars);
    for (y, (opening, text)) in (spacing..).step_by(spacing).zip(shown.iter().zip(texts)) {
        let (style, fill) = match &opening.needs {
            None => (theme.faint, Style::new()),
            Some(needs) if Some(needs) == least => (theme.winning, theme.winning_fill),
            Some(_) if is_of_turn(opening) => (theme.losing, theme.losing_fill),
            Some(_) => (Style::new(), theme.neutral_fill),
        };
        let chip = coins::chip(set, opening.index, theme);
        canvas.put_before(names, y, &chip.content, chip.style);
        canvas.put(names + 1, y, &text, style);
        let share = opening
            .needs
            .as_ref()
            .map_or(0.0, |needs| ratio(needs, &most.clone().max(Natural::from(room))));
        canvas.fill(
            bars,
            y,
            (share * room as f64).round() as usize,
            mark::ONE_COIN,
            Theme::ink_of(fill),
        );
    }
}
