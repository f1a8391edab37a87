//! The coins to choose from, as buttons.

use unicode_width::UnicodeWidthStr;

use crate::algorithm::Natural;
use crate::tui::state::Scene;
use crate::tui::state::action::Action;
use crate::tui::widgets::coins;
use crate::tui::widgets::geometry::Size;
use crate::tui::widgets::picture::{Anchor, Area, Ink, Paint, Picture};

const WIDEST: usize = 13;

/// What is written under a coin whose name is not its worth.
fn caption(scene: &Scene, index: usize) -> String {
    let set = scene.coins();
    if coins::goes_by_symbol(set, index) {
        coins::value(set, index, WIDEST - 2)
    } else {
        String::new()
    }
}

/// As many coins around `cursor` as fit in one row. One that is more than `left` is dim.
pub fn picture(cursor: usize, left: &Natural, scene: &Scene, size: Size) -> Picture {
    let set = scene.coins();
    let caption_width =
        [0, cursor, set.len() - 1].map(|index| caption(scene, index).width()).into_iter().max();
    let least = (coins::widest_name(set) + 2).max(caption_width.unwrap_or(0) + 1).max(4);
    let is_whole = set.len() * least <= size.width;
    // Where some are left out, their number stands at either end.
    let room =
        size.width.saturating_sub(if is_whole { 0 } else { 2 * (set.len().to_string().len() + 6) });
    let shown = (room / least).clamp(1, set.len());
    let pitch = (room / shown).min(WIDEST).max(least);
    let gap = 1 + (pitch - least) / 3;
    let first = cursor.saturating_sub(shown / 2).min(set.len() - shown);
    let start = size.width.saturating_sub(shown * pitch - gap) / 2;
    let has_captions = caption_width > Some(0);
    let height = size.height.saturating_sub(1 + usize::from(has_captions)).clamp(1, 3);
    let middle = (height - 1) / 2;
    let mut picture = Picture::default();
    for (x, index) in (start..).step_by(pitch).zip(first..first + shown) {
        // A coin keeps its first column free.
        let area = Area::new(x, 0, pitch - gap + 1, height);
        let paint = if set[index] <= *left { Paint::Coin(index) } else { Paint::Dim(index) };
        picture.tile(area, paint, coins::name(set, index));
        picture.button(area, Action::Coin(index));
        let centre = (x + 1 + (pitch - gap) / 2) as f64;
        picture.text_at(centre, height, Anchor::Middle, caption(scene, index), Ink::Faint);
        if index == cursor {
            let y = height + usize::from(has_captions);
            picture.text_at(centre, y, Anchor::Middle, "▲", Ink::Strong);
        }
    }
    let after = set.len() - first - shown;
    if first > 0 {
        picture.text(0, middle, format!("{first} more"), Ink::Faint);
    }
    if after > 0 {
        picture.text_before(size.width, middle, format!("{after} more"), Ink::Faint);
    }
    picture
}
