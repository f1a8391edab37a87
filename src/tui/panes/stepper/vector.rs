//! The vector a, which counts the coins in hand.

use ratatui::text::{Line, Span};

use crate::algorithm::Payment;
use crate::notation::phrases::{self, LONGEST_VECTOR};
use crate::notation::unit::CoinSystem;
use crate::tui::draw::{coins, fit};
use crate::tui::theme::Theme;

/// `a = (6, 0, 1)` in pieces that a line may break between. Many coins make a sum instead.
pub fn pieces(
    paid: &Payment,
    set: &CoinSystem,
    digits: usize,
    theme: &Theme,
) -> Vec<Line<'static>> {
    let mut pieces = vec![Span::styled("a =", theme.faint).into()];
    if set.len() > LONGEST_VECTOR {
        pieces.extend(coins::terms(paid, set, digits, theme));
        return pieces;
    }
    for (index, count) in paid.counts(set.len()).enumerate() {
        let style = if count.is_zero() { theme.faint } else { theme.coin(index) };
        pieces.push(Line::from_iter([
            Span::styled(if index == 0 { "(" } else { "" }, theme.faint),
            Span::styled(fit::number(count, digits), style),
            Span::styled(if index + 1 == set.len() { ")" } else { "," }, theme.faint),
        ]));
    }
    pieces
}

/// The same on one line of at most `width` columns. If it is too long, only its cost is given.
pub fn line(paid: &Payment, set: &CoinSystem, width: usize, theme: &Theme) -> Line<'static> {
    let whole = |digits| fit::flow(pieces(paid, set, digits, theme), usize::MAX / 2).swap_remove(0);
    fit::SQUEEZES.into_iter().map(whole).find(|line| line.width() <= width).unwrap_or_else(|| {
        fit::shortened(&format!("a holds {}", phrases::coins(paid.cost())), width).into()
    })
}
