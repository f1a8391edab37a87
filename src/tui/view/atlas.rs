//! The map of verdicts.

use ratatui::layout::Rect;
use ratatui::style::Style;
use ratatui::text::{Line, Span};

use super::canvas::{Border, Canvas};
use super::header;
use crate::algorithm::Verdict;
use crate::notation::phrases::{self, subscript};
use crate::tui::state::atlas::{Atlas, CELL_WIDTH, Spot};
use crate::tui::theme::{Theme, mark};
use crate::tui::{fit, layout};

pub fn draw(atlas: &Atlas, body: Rect, canvas: &mut Canvas<'_>) {
    let (theme, plane) = (canvas.theme, &atlas.plane);
    let [across, down] =
        [plane.across, plane.down].map(|index| format!("s{}", subscript(index + 1)));
    let status = format!("{across} = {}, {down} = {}", atlas.cursor.x, atlas.cursor.y);
    let legend = vec![
        canvas.legend(cell(mark::FAILING_SET), theme.losing, "not greedy"),
        canvas.legend(cell(mark::GREEDY_SET), theme.optimal, "greedy"),
        canvas.legend("blank:", theme.faint, "invalid"),
        canvas.legend(mark::ATLAS_CURSOR, theme.selected, "cursor"),
        canvas.legend(mark::ATLAS_HOME, theme.strong, "your set"),
        canvas.legend(mark::UNKNOWN, theme.faint, "pending"),
    ];
    let mut pattern: Vec<String> = plane.base.as_slice().iter().map(u64::to_string).collect();
    (pattern[plane.across], pattern[plane.down]) = (across.clone(), down.clone());
    let subjects = [format!("Atlas of {{{}}}", pattern.join(", ")), "Atlas".into()];
    let titles = subjects.map(|subject| format!("{subject}: {across} across, {down} down"));
    let title = fit::first_fitting(titles, usize::from(body.width) * 2 / 3);
    canvas.border(body, Border { title, status, legend, is_focused: true });

    let area = layout::padded(body);
    let row = |y| Line::from_iter(atlas.columns.range().map(|x| spot(atlas, Spot { x, y }, theme)));
    canvas.lines(atlas.map, atlas.rows.range().map(row));
    labels(atlas, area, canvas);
    let last_line = layout::below(area, area.height.saturating_sub(1));
    canvas.line(last_line, 0, readout(atlas, area.width.into(), theme));
}

fn cell(glyph: char) -> String {
    glyph.to_string().repeat(CELL_WIDTH.into())
}

fn spot(atlas: &Atlas, spot: Spot, theme: &Theme) -> Span<'static> {
    let (text, style) = match atlas.verdicts.get(&spot) {
        None => (format!("{} ", mark::UNKNOWN), theme.faint),
        Some(None) => (cell(' '), Style::new()),
        Some(Some(Verdict::Greedy)) => (cell(mark::GREEDY_SET), theme.optimal),
        Some(Some(Verdict::FailsAt(_))) => (cell(mark::FAILING_SET), theme.losing),
    };
    match spot {
        _ if spot == atlas.cursor => Span::styled(mark::ATLAS_CURSOR, theme.selected),
        _ if spot == atlas.plane.home() => Span::styled(mark::ATLAS_HOME, theme.strong),
        _ => Span::styled(text, style),
    }
}

fn labels(atlas: &Atlas, area: Rect, canvas: &mut Canvas<'_>) {
    let theme = canvas.theme;
    let style = |is_at_cursor| if is_at_cursor { theme.selected } else { theme.faint };
    let label_width = atlas.map.x.saturating_sub(area.x);
    let width = usize::from(label_width.saturating_sub(1));
    let down =
        atlas.rows.range().map(|y| Span::styled(format!("{y:width$}"), style(y == atlas.cursor.y)));
    canvas.lines(layout::below(area, 1), down);
    for (index, x) in (0..).zip(atlas.columns.range()).filter(|(_, x)| x.is_multiple_of(5)) {
        let from_here = layout::right_of(area, label_width + index * CELL_WIDTH);
        if fit::digits(x) <= from_here.width.into() {
            canvas.line(from_here, 0, Span::styled(x.to_string(), style(x == atlas.cursor.x)));
        }
    }
}

/// The set at the cursor, and its first counterexample.
fn readout(atlas: &Atlas, width: usize, theme: &Theme) -> Line<'static> {
    let set = match atlas.plane.set_at(atlas.cursor) {
        Ok(set) => set,
        Err(error) => return Span::styled(format!("Not a valid set: {error}"), theme.faint).into(),
    };
    let verdict = header::verdict(atlas.verdicts.get(&atlas.cursor).copied().flatten(), theme);
    let name = phrases::set(&set);
    let mut line = Line::from(Span::styled(
        fit::head(&name, width.saturating_sub(verdict.width() + 2)),
        theme.strong,
    ));
    line.push_span("  ");
    line.spans.extend(verdict.spans);
    line
}
