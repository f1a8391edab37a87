//! The dialog that copies or saves a result.

use ratatui::layout::Size;
use ratatui::style::Style;
use ratatui::text::{Line, Span};

use super::canvas::{Border, Canvas};
use super::prompt;
use crate::notation::write::Format;
use crate::tui::state::Explorer;
use crate::tui::state::export::Export;
use crate::tui::state::report::Report;
use crate::tui::{fit, layout};

const LABEL_WIDTH: u16 = 8;

pub fn draw(export: &Export, explorer: &Explorer, canvas: &mut Canvas<'_>) {
    let theme = canvas.theme;
    let pane = layout::centered(explorer.areas.body, Size::new(100, 28));
    let title = if export.file_name.is_some() { "Save to a file" } else { "Copy to the clipboard" };
    canvas.dialog(pane, Border { title: title.into(), ..Border::default() });
    let mut area = layout::padded(pane);
    let label = |text: &str| Span::styled(format!("{text:0$}", LABEL_WIDTH.into()), theme.faint);
    if let Some(name) = &export.file_name {
        canvas.line(area, 0, label("file"));
        let beside = layout::right_of(area, LABEL_WIDTH);
        prompt::field(name, beside, canvas);
        let question = "That file exists. y replaces it, and any other key keeps it.";
        let mistake = name.mistake.as_ref().map(|mistake| mistake.cause.as_str());
        let message = if export.is_asking_to_overwrite { question } else { mistake.unwrap_or("") };
        let lines = fit::paragraph(message, beside.width.into(), 2);
        area = layout::below(area, 1 + lines.len() as u16);
        canvas.lines(
            layout::below(beside, 1),
            lines.into_iter().map(|line| Span::styled(line, theme.losing.bold())),
        );
    }
    let choice = |text: &str, is_chosen| {
        Span::styled(format!(" {text} "), if is_chosen { theme.selected } else { Style::new() })
    };
    let formats = Format::ALL.map(|format| choice(format.name(), format == export.format));
    let mut lines = vec![Line::from_iter([label("format")].into_iter().chain(formats))];
    for (index, &report) in export.reports.iter().enumerate() {
        let heading = label(if index == 0 { "what" } else { "" });
        lines.push(Line::from_iter([
            heading,
            choice(&name(report, explorer), index == export.chosen),
        ]));
    }
    lines.push(Span::styled("─".repeat(area.width.into()), theme.faint).into());
    let room = usize::from(area.height).saturating_sub(lines.len());
    let mut preview: Vec<&str> = export.preview.lines().take(room + 1).collect();
    if preview.len() > room.max(1) {
        preview.splice(room.max(1) - 1.., ["…"]);
    }
    canvas.lines(area, lines.into_iter().chain(preview.into_iter().map(Line::from)));
}

fn name(report: Report, explorer: &Explorer) -> String {
    match report {
        Report::Row => format!("the row of k = {}", explorer.k),
        Report::Table => "the rows of the table on screen".into(),
        Report::Trace => format!("the trace of Algorithm {}", explorer.stepper.algorithm.number()),
        Report::Verdict => "the verdict, with all counterexamples".into(),
        Report::Semigroup => "the gaps and the Apéry set".into(),
        Report::Factorizations if explorer.listing.is_complete => {
            "all the factorizations of k".into()
        }
        Report::Factorizations => {
            format!("the first {} factorizations of k", explorer.listing.found.len())
        }
    }
}
