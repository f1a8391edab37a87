//! The list of examples.

use ratatui::text::Span;

use super::canvas::{Border, Canvas};
use super::columns::{self, Column};
use crate::notation::phrases;
use crate::tui::gallery::Example;
use crate::tui::layout;
use crate::tui::state::menu::Menu;

pub fn draw(menu: &Menu, gallery: &[Example], canvas: &mut Canvas<'_>) {
    let theme = canvas.theme;
    let status = format!("{} of {}", menu.cursor + 1, gallery.len());
    canvas.dialog(menu.area, Border { title: "Gallery".into(), status, ..Border::default() });
    let cells =
        |cell: &dyn Fn(&Example) -> Span<'static>| gallery.iter().map(cell).collect::<Vec<_>>();
    let titles = cells(&|example| Span::styled(example.title.clone(), theme.strong));
    let sets = cells(&|example| phrases::set(example.set.generators()).into());
    let verdicts = cells(&|example| match example.verdict.counterexample() {
        None => Span::styled("greedy", theme.optimal),
        Some(k) => Span::styled(format!("fails at {k}"), theme.losing),
    });
    let algorithms = cells(&|example| {
        Span::styled(format!("Algorithm {}", example.algorithm.number()), theme.faint)
    });
    let all = [&titles, &sets, &verdicts, &algorithms].map(|cells| Column::text("", cells));
    let area = layout::inside(menu.area);
    let list = layout::right_of(area, 2);
    let rows = columns::fit(&[all.to_vec(), all[..3].to_vec()], list.width.into()).rows;
    let visible =
        rows.into_iter().skip(menu.window.start as usize).take(menu.window.length as usize);
    canvas.lines(list, visible);
    if let Some(line) = area.rows().nth(menu.cursor.saturating_sub(menu.window.start as usize)) {
        canvas.select(line);
    }
    let foot = layout::below(list, area.height.saturating_sub(1).max(menu.window.length as u16));
    canvas.line(foot, 0, Span::styled(gallery[menu.cursor].point.clone(), theme.apery));
}
