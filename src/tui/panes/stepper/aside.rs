//! What a wide window adds: the coins in hand, and at the end what each first coin leads to.

use ratatui::style::Style;
use ratatui::text::Span;
use unicode_width::UnicodeWidthStr;

use super::moment::Moment;
use super::outcome::Opening;
use crate::algorithm::Natural;
use crate::algorithm::number::ratio;
use crate::tui::draw::canvas::Canvas;
use crate::tui::draw::{coins, fit};
use crate::tui::theme::{Theme, mark};

/// A coin, some words on it, and a square for each of so many coins.
struct Fact {
    index: usize,
    words: Span<'static>,
    count: Natural,
    fill: Style,
}

pub fn draw(moment: &Moment<'_>, canvas: &mut Canvas<'_>) {
    let most = canvas.height().saturating_sub(1);
    let is_over = moment.playback.is_finished() && moment.row.paid().is_some();
    if is_over && !moment.outcome.openings.is_empty() {
        let turn = moment.outcome.wrong_turn.as_ref();
        let amount = turn.map_or(&moment.row.k, |turn| &turn.amount);
        let heading = format!("Each first coin for {amount}");
        draw_entries(&heading, &openings(moment, most, canvas.theme), moment, canvas);
    } else if moment.trace().is_some() {
        draw_entries("Coins in hand", &in_hand(moment, most, canvas.theme), moment, canvas);
    }
}

/// The `most` coins nearest to the one that is being tried, largest first.
fn in_hand(moment: &Moment<'_>, most: usize, theme: &Theme) -> Vec<Fact> {
    let length = moment.scene.coins().len();
    let Some(paid) = moment.in_hand() else { return Vec::new() };
    let end = moment.step.as_ref().map_or(length, |step| (step.index + most).min(length));
    let entry = |index| {
        let count = paid.count_of(index).clone();
        let words = match count.is_zero() {
            true => Span::styled("none", theme.faint),
            false => count.to_string().into(),
        };
        Fact { index, words, count, fill: theme.coin(index) }
    };
    (0..end).rev().take(most).map(entry).collect()
}

/// The two coins of a wrong turn are the last to be left out.
fn openings(moment: &Moment<'_>, most: usize, theme: &Theme) -> Vec<Fact> {
    let turn = moment.outcome.wrong_turn.as_ref();
    let is_of_turn = |opening: &Opening| {
        turn.is_some_and(|turn| [turn.taken.index, turn.better.index].contains(&opening.index))
    };
    let mut shown: Vec<&Opening> = moment.outcome.openings.iter().collect();
    while shown.len() > most {
        shown.remove(shown.iter().rposition(|opening| !is_of_turn(opening)).unwrap_or(0));
    }
    let least = shown.iter().filter_map(|opening| opening.needs.as_ref()).min();
    let entry = |opening: &&Opening| {
        let Opening { index, leaves, needs } = opening;
        let [style, fill] = match needs {
            None => [theme.faint; 2],
            Some(needs) if Some(needs) == least => [theme.winning, theme.winning_fill],
            Some(_) if is_of_turn(opening) => [theme.losing, theme.losing_fill],
            Some(_) => [Style::new(), theme.neutral_fill],
        };
        let rest = needs.as_ref().map_or("a gap".into(), |needs| format!("needs {needs}"));
        let words = Span::styled(format!("leaves {leaves}: {rest}"), style);
        Fact { index: *index, words, count: needs.clone().unwrap_or(Natural::ZERO), fill }
    };
    shown.iter().map(entry).collect()
}

fn draw_entries(heading: &str, entries: &[Fact], moment: &Moment<'_>, canvas: &mut Canvas<'_>) {
    let theme = canvas.theme;
    let set = moment.scene.coins();
    canvas.fill(0, 0, canvas.width(), " ", theme.faint.underlined());
    canvas.put(0, 0, &fit::shortened(heading, canvas.width()), theme.faint);
    let chips_end = coins::widest_name(set) + 2;
    let room = canvas.width().saturating_sub(chips_end + 1);
    let texts: Vec<String> =
        entries.iter().map(|entry| fit::shortened(&entry.words.content, room)).collect();
    let squares = chips_end + 3 + texts.iter().map(|text| text.width()).fold(0, usize::max);
    let room = canvas.width().saturating_sub(squares);
    let most = entries.iter().map(|entry| entry.count.clone()).fold(Natural::from(room), Ord::max);
    let pitch = if canvas.height() > 10 && canvas.height() > 2 * entries.len() { 2 } else { 1 };
    for ((y, entry), text) in (pitch..).step_by(pitch).zip(entries).zip(texts) {
        let chip = coins::chip(set, entry.index, theme);
        canvas.put_before(chips_end, y, &chip.content, chip.style);
        canvas.put(chips_end + 1, y, &text, entry.words.style);
        // A square is one coin, so there are none where the coins outnumber the columns.
        if most == room.into() {
            let length = ratio(&entry.count, &Natural::ONE) as usize;
            canvas.fill(squares, y, length, mark::ONE_COIN, Theme::ink_of(entry.fill));
        }
    }
}
