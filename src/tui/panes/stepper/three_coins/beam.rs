//! Greedy's coins on a beam, each at its value. The beam rests at the middle coin.
//!
//! ```text
//!   3  3
//!   3  3        24 > 3, so it tips to the left        10
//!  ──────────────────────────────────────────────────────
//!                                ▲ 7
//!  6 coins × 4 below = 24            1 coin × 3 above = 3
//! ```

use std::cmp::Ordering;
use std::ops::Range;

use unicode_width::UnicodeWidthStr;

use crate::algorithm::Natural;
use crate::algorithm::number::ratio;
use crate::algorithm::why::three_coins::Multiple;
use crate::notation::phrases;
use crate::notation::unit::CoinSystem;
use crate::tui::widgets::picture::{Anchor, Area, Ink, Paint, Picture, Stroke};
use crate::tui::widgets::{coins, fit};

/// The beam, its rest, and the sums.
const FOOT_ROWS: usize = 3;

const TALLEST_PILE: usize = 6;

const WIDEST_BEAM: usize = 90;

const MOST_PILES: usize = 3;

const DIGITS: usize = 6;

pub fn add(
    multiple: &Multiple,
    set: &CoinSystem,
    width: usize,
    rows: Range<usize>,
    picture: &mut Picture,
) {
    let pile_rows = rows.len().saturating_sub(FOOT_ROWS).clamp(1, TALLEST_PILE);
    let y = rows.start + pile_rows + rows.len().saturating_sub(pile_rows + FOOT_ROWS) / 2;
    let margin = width.saturating_sub(WIDEST_BEAM) / 2;
    let coin_width = coins::widest_short_name(set) + 3;
    let half_tray = (MOST_PILES * coin_width).max(coin_width + DIGITS).min(width / 4) / 2;
    let [left, right] =
        [margin + half_tray, width.saturating_sub(margin + half_tray + 1)].map(|x| x as f64);
    let arms = [&set[1] - &set[0], &set[2] - &set[1]];
    let rest = left + (right - left) * ratio(&arms[0], &(&set[2] - &set[0]));
    picture.line(left - half_tray as f64, right + half_tray as f64, y, Stroke::Rail);
    picture.text_at(rest, y + 1, Anchor::Middle, "▲", Ink::Strong);
    let middle = format!(" {} ", coins::short_name(set, 1));
    picture.text_at(rest + 1.0, y + 1, Anchor::Start, middle, Ink::Tint(1));

    let counts = [0, 2].map(|index| multiple.greedy.count_of(index));
    let tray = |middle: f64| {
        Area::new(0, y - pile_rows, 0, pile_rows)
            .across(middle - half_tray as f64, middle + half_tray as f64)
    };
    add_piles(set, 0, counts[0], tray(left), picture);
    add_piles(set, 2, counts[1], tray(right), picture);

    let pulls = [0, 1].map(|side| counts[side] * &arms[side]);
    let short = |amount: &Natural| fit::short_numbers(&set.amount(amount).short(), DIGITS);
    let sum = |side: usize, place: &str| {
        let [count, arm, pull] =
            [fit::number(counts[side], DIGITS), short(&arms[side]), short(&pulls[side])];
        let in_words = format!("{} × {arm} {place} = {pull}", phrases::coins(&count));
        let in_signs = format!("{count} × {arm} = {pull}");
        fit::first_fitting([in_words, in_signs, pull], width.saturating_sub(1) / 2)
    };
    let ink = if multiple.fails() { Ink::Losing } else { Ink::Plain };
    picture.text(margin, y + 2, sum(0, "below"), ink);
    picture.text_before(width - margin, y + 2, sum(1, "above"), Ink::Plain);

    let (sign, leaning) = match pulls[0].cmp(&pulls[1]) {
        Ordering::Greater => (">", "it tips to the left"),
        Ordering::Equal => ("=", "it is level"),
        Ordering::Less => ("<", "it tips to the right"),
    };
    let comparison = format!("{} {sign} {}, so {leaning}", short(&pulls[0]), short(&pulls[1]));
    let between_trays = ((right - left) as usize).saturating_sub(2 * half_tray);
    let words = fit::first_fitting([comparison, leaning.into()], between_trays);
    let ink = Ink::by_loss(multiple.fails());
    picture.text_at(left.midpoint(right), y - pile_rows.min(2), Anchor::Middle, words, ink);
}

/// The coins at `index` side by side in piles, or as one block with their number if they are too many.
fn add_piles(set: &CoinSystem, index: usize, count: &Natural, tray: Area, picture: &mut Picture) {
    let name = coins::short_name(set, index);
    let width = name.width() + 3;
    let rows = tray.height as usize;
    let Some(count) =
        usize::try_from(count).ok().filter(|&count| count <= rows * (tray.width as usize / width))
    else {
        let block = tray.down(tray.y + tray.height - 1.0, tray.y + tray.height);
        return picture.tile(block, Paint::Coin(index), coins::label(count, &name, DIGITS));
    };
    let start = tray.x as usize + (tray.width as usize - count.div_ceil(rows) * width) / 2;
    for place in 0..count {
        let y = tray.y as usize + rows - 1 - place % rows;
        let area = Area::new(start + place / rows * width, y, width, 1);
        picture.tile(area, Paint::Coin(index), &name);
    }
}
