//! The last line: a notice, or else the progress and the key hints.

use ratatui::layout::Constraint::{Fill, Length};
use ratatui::layout::Rect;
use unicode_width::UnicodeWidthStr;

use crate::algorithm::{Direction, Progress};
use crate::talk::tab::Tab;
use crate::tui::state::Scene;
use crate::tui::state::action::{Action, Motion};
use crate::tui::state::keys::{self, Hint, hint};
use crate::tui::widgets::content::{Layer, Placed};
use crate::tui::widgets::fit;
use crate::tui::widgets::geometry::{Point, rows, span};
use crate::tui::widgets::phrase::Phrase;
use crate::tui::widgets::picture::{Area, Highlight, Ink, Paint, Picture};
use crate::tui::widgets::theme::Theme;

/// A long notice grows upward to this many lines.
const NOTICE_HEIGHT: usize = 3;
/// Besides the one for quitting.
const MOST_HINTS: usize = 5;

/// What the keys do while no dialog is open: about six things, and the rest can be found.
pub fn hints(scene: &Scene, of_pane: Vec<Hint>) -> Vec<Hint> {
    const NEXT: &[Action] = &[Action::Move(Motion::Page(Direction::Forward))];

    const ON: &[Action] = &[Action::Advance(Direction::Forward)];

    const BACK: &[Action] = &[Action::Advance(Direction::Backward)];
    let tab = scene.place.view.tab;
    let is_running = tab == Tab::Explore && scene.is_running();
    let edit = (!is_running).then_some(hint(&[Action::Edit], "your coins"));
    let reveal = (!scene.shows_verdict()).then_some(hint(&[Action::Reveal], "reveal"));
    let way_out = match (scene.zoomed(), scene.way_back()) {
        _ if scene.is_on_detour() => Some(hint(NEXT, "back to the talk")),
        _ if is_running => None,
        (Some(_), _) => Some(hint(&[Action::Zoom], "unzoom")),
        (None, Some(Tab::Atlas)) => Some(hint(&[Action::Back], "back to the atlas")),
        (None, back) => back.map(|_| hint(&[Action::Back], "back")),
    };

    let offer = |actions, words| Some(hint(actions, words));
    let mut hints = of_pane;
    let others = match scene.slide() {
        Some(_) if tab.is_exercise() && reveal.is_some() => {
            hints.truncate(3);
            vec![offer(NEXT, "show me"), reveal]
        }
        Some(_) => {
            hints = vec![hint(ON, "next"), hint(BACK, "back")];
            let leave = offer(&[Action::LeaveTalk], "leave the talk");
            vec![reveal, edit, offer(&[Action::Slides], "slides"), leave]
        }
        None if is_running => vec![way_out, reveal, offer(&[Action::Save], "save")],
        None if tab != Tab::Explore => {
            hints.truncate(3);
            vec![way_out, edit, reveal]
        }
        None if reveal.is_some() => {
            vec![edit, way_out.or(offer(&[Action::Toggle(Tab::YourTurn)], "your turn")), reveal]
        }
        None => {
            let watch = offer(&[Action::Watch], "more to watch");
            vec![edit, way_out, watch, offer(&[Action::Reveal], "ask the room")]
        }
    };
    hints.extend(others.into_iter().flatten());
    hints.truncate(MOST_HINTS);
    hints.push(hint(&[Action::Quit], "quit"));
    hints
}

/// The last of `hints` is the way out, and the last to go.
pub fn layer(
    scene: &Scene,
    progress: Option<Progress>,
    mut hints: Vec<Hint>,
    theme: &Theme,
    window: Rect,
) -> Layer {
    let width = usize::from(window.width.saturating_sub(2));
    let mut picture = Picture::default();
    let mut height = 1;
    if let Some(notice) = &scene.notice {
        let lines = fit::paragraph(&theme.spell(&notice.text), width, NOTICE_HEIGHT);
        height = lines.len();
        picture.highlight(Area::new(0, 0, window.width.into(), height), Highlight::Blank);
        for (y, line) in lines.into_iter().enumerate() {
            picture.text(1, y, line, if notice.is_trouble { Ink::Losing } else { Ink::Strong });
        }
    } else {
        let mut x = 1;
        if let Some(Progress { activity, percent, .. }) = progress {
            let percent = percent.map_or(String::new(), |percent| format!(" {percent}%"));
            // The kind of work could tell the verdict.
            let work = if scene.shows_verdict() {
                format!(" {activity}…{percent} ")
            } else {
                " working… ".into()
            };
            let text = theme.spell(&work);
            x += text.width() + 2;
            picture.text(1, 0, text, Ink::tile(Paint::Muted));
        }
        let room = (width + 1).saturating_sub(x);
        while !hints.is_empty() && hints_width(&hints, 2, theme) > room {
            let is_kept = |hint: &Hint| {
                [[Action::Edit], [Action::Back]].iter().any(|kept| hint.actions == kept)
            };
            let others = &hints[..hints.len() - 1];
            hints.remove(others.iter().rposition(|hint| !is_kept(hint)).unwrap_or(0));
        }
        let gap = if hints_width(&hints, 3, theme) <= room { 3 } else { 2 };
        add_hints(&hints, gap, Point { x, y: 0 }, theme, &mut picture);
    }
    let [_, area] = rows(window, [Fill(1), Length(span(height))]);
    Placed { area, item: picture }
}

pub fn hints_width(hints: &[Hint], gap: usize, theme: &Theme) -> usize {
    let width = |hint: &Hint| {
        keys::label(hint.actions, theme.is_ascii).width()
            + 1
            + theme.spell(hint.words).width()
            + gap
    };
    hints.iter().map(width).sum::<usize>().saturating_sub(gap)
}

/// Each key is a button, and the words go with the last one.
pub fn add_hints(
    hints: &[Hint],
    gap: usize,
    Point { mut x, y }: Point,
    theme: &Theme,
    picture: &mut Picture,
) {
    for hint in hints {
        for (place, &action) in (1..).zip(hint.actions) {
            let words =
                if place == hint.actions.len() { theme.spell(hint.words) } else { String::new() };
            let phrase =
                Phrase::legend(keys::label(&[action], theme.is_ascii), Ink::Strong, &words);
            picture.button(Area::new(x, y, phrase.width(), 1), action);
            let start = x;
            x += phrase.width();
            picture.phrase(start, y, phrase);
        }
        x += gap;
    }
}
