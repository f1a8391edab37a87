//! The last line: a notice, or else the progress and the key hints.

use ratatui::text::{Line, Span};

use super::draw::canvas::Canvas;
use super::draw::fit;
use super::keys::{self, Hint};
use super::scene::Scene;
use crate::algorithm::Progress;

/// A long notice grows upward to this many lines.
const NOTICE_HEIGHT: usize = 3;

/// `canvas` is the whole window. The last of `hints` is the way out, and the last to go.
pub fn draw(scene: &Scene, progress: Option<Progress>, hints: Vec<Hint>, canvas: &mut Canvas<'_>) {
    let (theme, width, height) = (canvas.theme, canvas.width().saturating_sub(2), canvas.height());
    if let Some(notice) = &scene.notice {
        let lines = fit::paragraph(&notice.text, width, NOTICE_HEIGHT.min(height)).len();
        canvas.inset(0, height - lines).clear();
        let style = if notice.is_trouble { theme.losing } else { theme.strong };
        canvas.inset(1, height - lines).paragraph(0, &notice.text, style);
        return;
    }
    let progress = progress.map(|Progress { activity, percent }| {
        let percent = percent.map_or(String::new(), |percent| format!(" {percent}%"));
        Span::styled(format!(" {activity}…{percent} "), theme.neutral_fill).into()
    });
    let shown = |hint: Hint| {
        let words = Span::styled(format!(" {}", hint.words), theme.faint);
        Line::from_iter([Span::styled(keys::label(hint.actions, theme), theme.strong), words])
    };
    let mut pieces: Vec<Line<'static>> =
        progress.into_iter().chain(hints.into_iter().map(shown)).collect();
    while pieces.len() > 1
        && pieces.iter().map(|piece| piece.width() + 2).sum::<usize>() > width + 2
    {
        pieces.remove(pieces.len() - 2);
    }
    canvas.line(1, height.saturating_sub(1), &fit::pieces(pieces, width));
}
