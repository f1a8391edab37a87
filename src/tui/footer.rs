//! The last line: a notice, or else the progress and the key hints.

use ratatui::text::{Line, Span};

use super::action::{Action, Control, Motion};
use super::draw::canvas::Canvas;
use super::draw::fit;
use super::keys::{self, Hint, hint};
use super::scene::Scene;
use super::tabs::Tabs;
use crate::algorithm::{Direction, Progress};

/// A long notice grows upward to this many lines.
const NOTICE_HEIGHT: usize = 3;

/// What the keys do while no dialog is open, the most useful first.
pub fn hints(scene: &Scene, tabs: &Tabs, of_pane: Vec<Hint>) -> Vec<Hint> {
    const NEXT: &[Action] = &[Action::Move(Motion::Page(Direction::Up))];
    const EXAMPLES: &[Action] = &[Action::Example(Direction::Down), Action::Example(Direction::Up)];
    let mut hints = match scene.talk {
        None => of_pane,
        Some(place) if place.is_interrupted => {
            [hint(NEXT, "back to the talk")].into_iter().chain(of_pane).collect()
        }
        Some(_) => vec![
            hint(NEXT, "next"),
            hint(&[Action::Move(Motion::Page(Direction::Down))], "back"),
            hint(&[Action::Stepper(Control::Play)], "play/pause"),
        ],
    };
    hints.extend(scene.is_held_back.then_some(hint(&[Action::Reveal], "reveal")));
    hints.push(hint(&[Action::Edit], "edit"));
    hints.extend(scene.subject.caption.is_some().then_some(hint(EXAMPLES, "examples")));
    hints.push(hint(&[Action::Gallery], if scene.talk.is_some() { "list" } else { "gallery" }));
    hints.extend(
        tabs.has_several_panes(scene).then_some(hint(&[Action::Focus(Direction::Up)], "pane")),
    );
    hints.extend([
        hint(&[Action::Save], "save"),
        hint(&[Action::GoTo], "go to k"),
        hint(&[Action::Operate], "operations"),
        hint(&[Action::AddToTalk], "add to a talk"),
        hint(&[Action::Quit], "quit"),
    ]);
    hints
}

/// `canvas` is the whole window. The last of `hints` is the way out, and the last to go.
pub fn draw(scene: &Scene, progress: Option<Progress>, hints: Vec<Hint>, canvas: &mut Canvas<'_>) {
    let theme = canvas.theme;
    let width = canvas.width().saturating_sub(2);
    let height = canvas.height();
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
