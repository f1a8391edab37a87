//! The last line: a notice, or else the progress and the key hints.

use ratatui::layout::Rect;
use ratatui::text::{Line, Span};
use ratatui::widgets::{Clear, Widget};

use super::canvas::{self, Canvas};
use crate::algorithm::Direction::{Down, Up};
use crate::tui::action::{Action, Motion};
use crate::tui::state::Explorer;
use crate::tui::state::overlay::Overlay;
use crate::tui::{fit, layout};

/// A long notice grows upward to this many lines.
const NOTICE_HEIGHT: usize = 3;

pub const VERTICAL: [Action; 2] =
    [Action::Move(Motion::Line(Down)), Action::Move(Motion::Line(Up))];
pub const HORIZONTAL: [Action; 2] =
    [Action::Move(Motion::Across(Down)), Action::Move(Motion::Across(Up))];

pub fn draw(explorer: &Explorer, canvas: &mut Canvas<'_>) {
    let footer = explorer.areas.footer;
    let width = usize::from(footer.width.saturating_sub(2));
    if let Some(notice) = &explorer.notice {
        let lines = fit::paragraph(&notice.text, width, NOTICE_HEIGHT.min(footer.bottom().into()));
        let area =
            Rect { y: footer.bottom() - lines.len() as u16, height: lines.len() as u16, ..footer };
        let style =
            if notice.is_trouble { canvas.theme.losing.bold() } else { canvas.theme.strong };
        Clear.render(area, canvas.buffer);
        return canvas.lines(
            layout::right_of(area, 1),
            lines.into_iter().map(|line| Span::styled(line, style)),
        );
    }
    let progress = explorer.work.running.as_ref().map(|running| {
        let percent = running.percent.map_or(String::new(), |percent| format!(" {percent}%"));
        Span::styled(format!("{}…{percent}", running.job.activity()), canvas.theme.apery.bold())
            .into()
    });
    let mut hints: Vec<Line<'static>> =
        progress.into_iter().chain(hints(explorer, canvas)).collect();
    // The way to the help and the way out are the last two, and the last to go.
    while hints.len() > 2 && hints.iter().map(|hint| hint.width() + 2).sum::<usize>() > width + 2 {
        hints.remove(hints.len() - 3);
    }
    canvas.line(layout::right_of(footer, 1), 0, canvas::pieces(hints, width));
}

fn hints(explorer: &Explorer, canvas: &Canvas<'_>) -> Vec<Line<'static>> {
    use Action::*;
    let hint = |actions: &[Action], words| canvas.hint(actions, words);
    let [help, quit] = [hint(&[Help], "help"), hint(&[Quit], "quit")];
    match &explorer.overlay {
        Some(Overlay::Reader(_)) => vec![hint(&VERTICAL, "scroll"), hint(&[Back], "close"), quit],
        Some(Overlay::Gallery(_)) => vec![
            hint(&VERTICAL, "choose"),
            hint(&[Confirm], "open"),
            hint(&[Example(Down), Example(Up)], "walk through them"),
            hint(&[Back], "close"),
        ],
        Some(Overlay::Prompt(_)) => vec![
            canvas.legend("ctrl-u", canvas.theme.key, "clear"),
            hint(&[Confirm], "apply"),
            hint(&[Back], "cancel"),
        ],
        Some(Overlay::Export(export)) => vec![
            hint(&VERTICAL, "what"),
            hint(&[Focus(Up)], "format"),
            hint(&[Confirm], if export.file_name.is_some() { "save" } else { "copy" }),
            hint(&[Back], "cancel"),
        ],
        None if explorer.atlas.is_some() => vec![
            hint(&[HORIZONTAL, VERTICAL].concat(), "move"),
            hint(&[Confirm], "open set"),
            hint(&[Back], "back"),
            hint(&[Pick(Up), Pick(Down)], "change axes"),
            help,
            quit,
        ],
        None => {
            let in_gallery =
                explorer.subject.example.map(|_| hint(&[Example(Down), Example(Up)], "examples"));
            let unzoom = explorer.is_zoomed.then(|| hint(&[Zoom], "unzoom"));
            let usual = [
                hint(&[Edit], "edit"),
                hint(&[GoTo], "go to k"),
                hint(&[Seek(Up)], "next counterexample"),
                hint(&[Focus(Up)], "pane"),
                hint(&[Gallery], "gallery"),
                hint(&[Factorizations], "factorizations"),
                hint(&[Chart], "chart"),
                hint(&[Atlas], "atlas"),
                help,
                quit,
            ];
            unzoom.into_iter().chain(in_gallery).chain(usual).collect()
        }
    }
}
