//! The line of the coins, with their verdict and the facts that have room.

use unicode_width::UnicodeWidthStr;

use crate::notation::phrases;
use crate::notation::unit::CoinSystem;
use crate::talk::Slide;
use crate::tui::state::Scene;
use crate::tui::state::action::Action;
use crate::tui::widgets::coins::{chip, goes_by_symbol, short_chip, value};
use crate::tui::widgets::phrase::{Phrase, Piece};
use crate::tui::widgets::picture::{Area, Highlight, Ink, Picture};
use crate::tui::widgets::{fit, verdict};

/// The coins keep this many columns before the verdict is made shorter for them.
const LEAST_FOR_COINS: usize = 30;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Naming {
    Full,
    /// A word such as `kg` stands on the last coin alone.
    UnitOnce,
}

/// Adds it as row `y` of a window of this width.
pub fn add(scene: &Scene, window_width: usize, y: usize, picture: &mut Picture) {
    let width = window_width.saturating_sub(2);
    let is_lesson = scene.slide().is_some_and(Slide::has_text);
    let whole = coins(scene.coins(), width).width();
    let room = width.saturating_sub(whole.min(LEAST_FOR_COINS.max(width / 2 + 2)) + 2);
    let verdict = match scene.shown_verdict() {
        _ if !scene.place.view.goes_with_verdict(is_lesson) => Phrase::default(),
        None => Phrase::strong("Greedy or not?"),
        Some(first) => verdict::line(first, scene.facts.first_costs(), scene.coins(), room),
    };
    let line = coins(scene.coins(), width.saturating_sub(verdict.width() + 2))
        .and("  ", Ink::Plain)
        .then(verdict);

    let mut x = 1;
    let mut chips = Vec::new();
    for Piece { text, ink } in &line.pieces {
        if let Ink::Coin(index) = *ink {
            chips.push((index, Area::new(x, y, text.width(), 1)));
        }
        x += text.width();
    }
    picture.phrase(1, y, line);
    for (index, area) in chips {
        picture.button(area, Action::Coin(index));
        if scene.picked == Some(index) {
            picture.highlight(area, Highlight::Underline);
        }
    }
    if !is_lesson && !scene.is_finding_gaps() {
        let room = width.saturating_sub(x + 2);
        let facts = Phrase::those_that_fit(facts(scene, room), "   ", room);
        picture.phrase(1 + width - facts.width(), y, facts);
    }
}

/// All the coins if they fit, and otherwise the first few and the last.
fn coins(set: &CoinSystem, width: usize) -> Phrase {
    let line = |shown: usize, digits: usize, naming: Naming| {
        let coin = |index: usize| {
            let is_bare = naming == Naming::UnitOnce && index + 1 < set.len();
            let chip = if is_bare { short_chip(set, index) } else { chip(set, index) };
            let value = (goes_by_symbol(set, index) && digits > 0)
                .then(|| format!(" {}", value(set, index, digits)));
            Phrase::faint(if index > shown { "… " } else { "" })
                .then(chip)
                .and(value.unwrap_or_default(), Ink::Plain)
        };
        let count = (shown + 1 < set.len()).then(|| Phrase::faint(phrases::coins(set.len())));
        Phrase::joined((0..shown).chain([set.len() - 1]).map(coin).chain(count), " ")
    };
    let most = (set.len() - 1).min(width / 4);
    let squeezes = fit::SQUEEZES.into_iter().filter(|_| most + 1 == set.len());
    let whole = squeezes.map(|digits| line(most, digits.min(width), Naming::Full));
    let squeezed =
        (1..=most.min(11)).rev().map(|shown| line(shown, fit::SHORTEST, Naming::UnitOnce));
    let fitting = whole.chain(squeezed).find(|line| line.width() <= width);
    fitting.unwrap_or_else(|| line(most.min(1), 0, Naming::UnitOnce))
}

/// In plain words where `room` allows.
fn facts(scene: &Scene, room: usize) -> Vec<Phrase> {
    let outline = &scene.facts.summary;
    let Ok(extent) = &outline.extent else { return Vec::new() };
    let set = scene.coins();
    let frobenius = set.amount(&extent.frobenius()).to_string();
    let mut facts = match &extent.genus {
        genus if genus.is_zero() => match set.stride() {
            Some(stride) => vec![format!("pays every multiple of {stride}")],
            None => vec!["no gaps".into()],
        },
        genus if room >= 2 * frobenius.len().min(24) + 32 => {
            vec![format!("largest gap F = {frobenius}"), format!("genus {genus}")]
        }
        genus => vec![format!("F {frobenius}"), format!("genus {genus}")],
    };
    let minimal = outline.minimal_generators.as_ref().ok();
    let fewer = minimal.filter(|&minimal| {
        *minimal != set.coins && !extent.genus.is_zero() && minimal.len() < room
    });
    facts.extend(fewer.map(|minimal| {
        format!("minimal generators {}", phrases::coin_list(&set.with_coins(minimal.clone())))
    }));
    let range = scene.facts.critical_range().zip(scene.facts.bound_as_sum(set));
    facts.extend(range.map(|(range, sum)| {
        let [first, last] = [&range.first, &range.last].map(|end| set.amount(end));
        format!("critical range {} to {last} = {sum}", first.short())
    }));
    facts.iter().map(|fact| Phrase::faint(fit::short_numbers(fact, 24))).collect()
}
