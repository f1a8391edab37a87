//! The critical range under the chart, with the sums that give its ends.
//!
//! ```text
//!           ┗━━━ critical range ━━━┛
//!  7 + 2 + 2 = 11                 18 = F + 7 + 6, with F = 5
//! ```

use unicode_width::UnicodeWidthStr;

use super::bars::{Bars, SCALE_WIDTH};
use crate::algorithm::{Direction, Natural};
use crate::tui::state::Scene;
use crate::tui::widgets::fit;
use crate::tui::widgets::picture::{Ink, Picture};

pub const HEIGHT: usize = 2;

const NAME: &str = " critical range ";

/// Adds it in row `y` and the next, of a chart that is `width` wide.
pub fn add(bars: &Bars, scene: &Scene, width: usize, y: usize, picture: &mut Picture) {
    let (Some(range), Ok(extent)) = (scene.facts.critical_range(), &scene.facts.summary.extent)
    else {
        return;
    };
    let set = scene.coins();
    let ends = [&range.first, &range.last].map(|end| bars.column_of(end));
    let [left, right] = ends.map(|end| {
        end.unwrap_or_else(|side| {
            if side == Direction::Backward { SCALE_WIDTH } else { width.saturating_sub(2) }
        })
    });
    match ends {
        [_, Err(Direction::Backward)] => picture.text(left, y, format!("←{NAME}"), Ink::Range),
        [Err(Direction::Forward), _] => {
            picture.text_before(width, y, format!("{NAME}→"), Ink::Range)
        }
        _ => {
            let right = right.max(left + 1);
            picture.bracket([left, right], y, ends.map(|end| end.is_ok()));
            if let Some(spare) = (right - left - 1).checked_sub(NAME.len()) {
                picture.text(left + 1 + spare / 2, y, NAME, Ink::Range);
            } else if right + NAME.len() < width {
                picture.text(right + 1, y, NAME, Ink::Range);
            }
        }
    }

    let short = |amount: &Natural| set.amount(amount).short();
    let smallest = if set.smallest().is_one() {
        String::new()
    } else {
        format!(" + {}", short(set.smallest()))
    };
    // The theorem's 2 counts units, and must not pass for a coin.
    let two = set.stride().map_or(short(&2_u8.into()), |unit| format!("2×{}", unit.short()));
    let lower = format!("{}{smallest} + {two} = {}", short(&set[2]), short(&range.first));
    let [largest, second] = [set.largest(), &set[set.len() - 2]].map(short);
    let upper = format!("{} = F + {largest} + {second}", short(&range.last));
    let with_f = format!("{upper}, with F = {}", set.amount(&extent.frobenius()).short());
    let lower = fit::whole_line(&lower, width * 2 / 5)
        .unwrap_or_else(|| fit::number(&short(&range.first), 12));
    let room = width.saturating_sub(lower.width() + 4);
    let upper = fit::whole_line(&with_f, room)
        .or_else(|| fit::whole_line(&upper, room))
        .unwrap_or_else(|| fit::number(&short(&range.last), 12));

    // Each sum stands as near to its end as the other allows.
    let upper_start = right.max(lower.width() + 3).min(width.saturating_sub(upper.width() + 1));
    let lower_end = (left + 2).min(upper_start.saturating_sub(3)).max(lower.width());
    picture.text_before(lower_end, y + 1, lower, Ink::Faint);
    picture.text(upper_start, y + 1, upper, Ink::Faint);
}
