//! The pseudocode, with one line lit.

use unicode_width::UnicodeWidthStr;

use super::moment::Moment;
use crate::algorithm::trace::{Algorithm, Event};
use crate::tui::draw::canvas::Canvas;
use crate::tui::theme::mark;

/// Each line, and what it means.
fn pseudocode(algorithm: Algorithm) -> [[&'static str; 2]; 4] {
    const EACH_COIN: [&str; 2] = ["for i := t downto 1", "each coin, largest first"];
    match algorithm {
        Algorithm::Plain => [
            EACH_COIN,
            ["  aᵢ := k div sᵢ", "take all that fit"],
            ["  k := k mod sᵢ", "this much is left"],
            ["  if k = 0 return a", "stop when all is paid"],
        ],
        Algorithm::Subtraction => [
            EACH_COIN,
            ["  while k − sᵢ ∈ ⟨S⟩", "while the rest can be paid"],
            ["    aᵢ := aᵢ + 1; k := k − sᵢ", "take one"],
            ["    if k = 0 return a", "stop when all is paid"],
        ],
        Algorithm::Division => [
            EACH_COIN,
            ["  q := max q: k − q×sᵢ ∈ ⟨S⟩", "as many as leave a payable rest"],
            ["  aᵢ := q; k := k − q×sᵢ", "take them"],
            ["  if k = 0 return a", "stop when all is paid"],
        ],
        Algorithm::WitnessSearch => [
            ["for k in the critical range", "each amount that could fail first"],
            ["  if G(k) > G(k − sᵢ) + 1", "is some first coin better? G is greedy's cost"],
            ["    return FALSE", "not greedy"],
            ["return TRUE", "greedy"],
        ],
    }
}

fn lit(moment: &Moment<'_>) -> Option<usize> {
    let is_over = moment.playback.is_finished();
    let has_landed = moment.playback.has_landed();
    moment.trace()?;
    let Some(step) = &moment.step else { return Some(if is_over { 3 } else { 0 }) };
    Some(match step.event {
        Event::SkippedGap if !is_over => 0,
        _ if !has_landed => 1,
        _ if step.finds_witness() => 2,
        _ if is_over => 3,
        _ if step.coins_taken().is_zero() => 1,
        _ => 2,
    })
}

/// Returns the width that it took.
pub fn draw(moment: &Moment<'_>, is_explained: bool, canvas: &mut Canvas<'_>) -> usize {
    let theme = canvas.theme;
    let lit = lit(moment);
    let lines = pseudocode(moment.algorithm()).map(|[code, meaning]| (theme.spell(code), meaning));
    let mut width = lines.iter().map(|(code, _)| code.width()).max().unwrap_or(0) + 2;
    let meanings = width + 2;
    let spacing = if canvas.height() >= 7 { 2 } else { 1 };
    for (index, (code, meaning)) in lines.iter().enumerate() {
        let y = index * spacing;
        let style = if lit == Some(index) { theme.strong } else { theme.faint };
        canvas.put(0, y, if lit == Some(index) { mark::CURSOR } else { "" }, style);
        canvas.put(2, y, code, style);
        if is_explained {
            width = width.max(canvas.put(
                meanings,
                y,
                meaning,
                if lit == Some(index) { Default::default() } else { theme.faint },
            ));
        }
    }
    width
}
