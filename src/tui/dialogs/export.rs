//! The dialog that takes a result away, to the clipboard or to a file.

use std::io::{self, ErrorKind};
use std::path::Path;
use std::sync::Arc;

use anyhow::{Context, bail, ensure};
use crossterm::event::KeyEvent;
use ratatui::style::Style;

use super::dialog::{Dialog, Reply};
use super::field::Field;
use crate::algorithm::Direction;
use crate::notation::phrases::counted;
use crate::notation::unit::Unit;
use crate::notation::write::Format;
use crate::notation::{echo, file, printable};
use crate::tui::action::{Action, Motion};
use crate::tui::draw::canvas::{Canvas, Point, Size};
use crate::tui::draw::fit;
use crate::tui::draw::frame::Frame;
use crate::tui::keys::{self, Hint, VERTICAL, hint};
use crate::tui::report::{Report, Text};
use crate::tui::scene::Scene;
use crate::tui::theme::Theme;
use crate::tui::work::{Memo, Work};

/// The preview stops at what could fill the dialog.
const PREVIEW_BYTES: usize = 4 << 10;

/// Terminals drop a longer OSC 52 sequence without a word.
const CLIPBOARD_BYTES: usize = 64 << 10;

/// A file is held in memory until it is whole. The commands stream anything longer.
const FILE_BYTES: usize = 16 << 20;

const LABEL_WIDTH: usize = 8;

pub struct Export {
    reports: Vec<Report>,
    unit: Option<Unit>,
    chosen: usize,
    format: Format,
    /// Without one, the result goes to the clipboard.
    file_name: Option<Field>,
    stage: Stage,
    preview: Option<Arc<Text>>,
    texts: Memo<Order, Text>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Stage {
    Choosing,
    AskingToReplace,
    /// The result goes out as soon as it is written.
    Delivering {
        may_replace: bool,
    },
}

#[derive(PartialEq, Eq, Hash)]
struct Order {
    report: usize,
    format: Format,
    limit: usize,
}

fn format_of(name: &Field) -> Option<Format> {
    Format::of_file(Path::new(name.text().trim()))
}

impl Export {
    /// There is at least one report.
    pub fn new(reports: Vec<Report>, unit: Option<Unit>, is_to_file: bool) -> Self {
        let file_name = is_to_file.then(|| Field::new("apery.txt".into()));
        Self {
            reports,
            unit,
            chosen: 0,
            format: Format::Text,
            file_name,
            stage: Stage::Choosing,
            preview: None,
            texts: Memo::holding(8),
        }
    }

    /// There is none while it is still being written.
    fn text(&self, limit: usize, work: &mut Work) -> Option<Arc<Text>> {
        let (report, waiting) = (self.reports[self.chosen].clone(), work.tasks.len());
        let unit = self.unit.clone();
        let order = Order { report: self.chosen, format: self.format, limit };
        let text = work.ask(&self.texts, order, move |solver, order, effort| {
            report.text(solver, unit.as_ref(), order.format, order.limit, effort)
        });
        (work.tasks.len() == waiting).then_some(text)
    }

    /// A known ending chooses the format.
    fn edit_name(&mut self, change: impl FnOnce(&mut Field)) {
        let Some(name) = &mut self.file_name else { return };
        change(name);
        (self.format, self.stage) = (format_of(name).unwrap_or(self.format), Stage::Choosing);
    }

    fn change_format(&mut self, direction: Direction) {
        let index = Format::ALL.iter().position(|&format| format == self.format).unwrap_or(0);
        self.format = Format::ALL[direction.around(index, Format::ALL.len())];
        if let Some(name) = self.file_name.as_mut().filter(|name| format_of(name).is_some()) {
            let renamed = Path::new(name.text().trim()).with_extension(self.format.extension());
            *name = Field {
                is_offered: name.is_offered,
                ..Field::new(renamed.to_string_lossy().into())
            };
        }
    }

    fn deliver(&self, text: &Text, may_replace: bool, scene: &mut Scene) -> anyhow::Result<Reply> {
        if let Some(trouble) = &text.trouble {
            bail!("{trouble}");
        }
        let lines = counted(text.start.lines().count(), "line");
        let Some(name) = self.file_name.as_ref().map(|name| name.text().trim()) else {
            scene.say(format!(
                "Sent {lines} to the clipboard. The terminal must allow that (OSC 52)."
            ));
            return Ok(Reply::Copy(text.start.clone()));
        };
        ensure!(!name.is_empty(), "give the file a name");
        file::write(&file::path(name), text.start.as_bytes(), may_replace)
            .with_context(|| format!("cannot write {}", echo(name)))?;
        scene.say(format!("Saved {lines} to {}.", printable(name)));
        Ok(Reply::Close)
    }

    fn report_failure(&mut self, error: &anyhow::Error, scene: &mut Scene) {
        let (kind, cause) = (
            error.downcast_ref::<io::Error>().map(io::Error::kind),
            printable(&format!("{error:#}")),
        );
        self.stage = Stage::Choosing;
        match &mut self.file_name {
            Some(_) if kind == Some(ErrorKind::AlreadyExists) => {
                self.stage = Stage::AskingToReplace
            }
            Some(name) => name.mistake = Some(cause.into()),
            None => scene.complain(format!("Nothing was copied: {cause}.")),
        }
    }

    fn draw_preview(&self, canvas: &mut Canvas<'_>) {
        let Some(text) = &self.preview else {
            canvas.put(0, 0, "Working on it…", canvas.theme.faint);
            return;
        };
        let mut lines: Vec<&str> = text.start.lines().take(canvas.height() + 1).collect();
        if lines.len() > canvas.height().max(1) {
            lines.splice(canvas.height().max(1) - 1.., ["…"]);
        }
        lines
            .into_iter()
            .enumerate()
            .for_each(|(y, line)| _ = canvas.put(0, y, line, Style::new()));
    }
}

impl Dialog for Export {
    fn fetch(&mut self, scene: &mut Scene, _: &Theme, _: Size, work: &mut Work) -> Reply {
        let limit = if self.file_name.is_some() { FILE_BYTES } else { CLIPBOARD_BYTES };
        if let Stage::Delivering { may_replace } = self.stage
            && let Some(text) = self.text(limit, work)
        {
            match self.deliver(&text, may_replace, scene) {
                Ok(reply) => return reply,
                Err(error) => self.report_failure(&error, scene),
            }
        }
        self.preview = self.text(PREVIEW_BYTES, work);
        Reply::Stay
    }

    fn size(&self) -> Size {
        Size { width: 96, height: 26 }
    }

    fn press(&mut self, key: KeyEvent, action: Option<Action>, _: &mut Scene) -> Reply {
        let stage = std::mem::replace(&mut self.stage, Stage::Choosing);
        match action {
            _ if stage == Stage::AskingToReplace && keys::typed(key) == Some('y') => {
                self.stage = Stage::Delivering { may_replace: true }
            }
            _ if stage == Stage::AskingToReplace => {}
            Some(Action::Back) => return Reply::Close,
            // Keys that were meant for afterwards change nothing.
            _ if stage != Stage::Choosing => self.stage = stage,
            Some(Action::Confirm | Action::Copy) => {
                self.stage = Stage::Delivering { may_replace: false }
            }
            Some(Action::Focus(direction)) => self.change_format(direction),
            Some(Action::Move(Motion::Across(direction))) if self.file_name.is_none() => {
                self.change_format(direction)
            }
            Some(Action::Move(Motion::Line(direction))) => {
                self.chosen = direction.around(self.chosen, self.reports.len())
            }
            _ => self.edit_name(|name| name.press(key)),
        }
        Reply::Stay
    }

    fn draw(&self, canvas: &mut Canvas<'_>) -> (Frame, Option<Point>) {
        let (theme, width, mut y, mut cursor) = (canvas.theme, canvas.width(), 0, None);
        if let Some(name) = &self.file_name {
            canvas.put(0, 0, "file", theme.faint);
            let beside = &mut canvas.part(LABEL_WIDTH, 0, width, 3);
            cursor = Some(Point { x: LABEL_WIDTH + name.draw(beside).x, y: 0 });
            let question = (self.stage == Stage::AskingToReplace)
                .then_some("That file exists. y replaces it, and any other key keeps it.");
            y = beside.paragraph(
                1,
                question.or(name.mistake.as_ref().map(|mistake| &*mistake.cause)).unwrap_or(""),
                theme.losing,
            );
        }
        let style = |is_chosen| if is_chosen { theme.selected } else { Style::new() };
        canvas.put(0, y, "format", theme.faint);
        Format::ALL.iter().fold(LABEL_WIDTH, |x, &format| {
            canvas.put(x, y, &format!(" {} ", format.name()), style(format == self.format))
        });
        canvas.put(0, y + 1, "what", theme.faint);
        for (index, report) in self.reports.iter().enumerate() {
            y += 1;
            canvas.put(
                LABEL_WIDTH,
                y,
                &format!(
                    " {} ",
                    fit::shortened(&report.name, width.saturating_sub(LABEL_WIDTH + 2))
                ),
                style(index == self.chosen),
            );
        }
        canvas.fill(0, y + 1, width, "─", theme.line);
        self.draw_preview(&mut canvas.inset(0, y + 2));
        (
            Frame::titled(if self.file_name.is_some() {
                "Save to a file"
            } else {
                "Copy to the clipboard"
            }),
            cursor,
        )
    }

    fn hints(&self) -> Vec<Hint> {
        vec![
            hint(VERTICAL, "what"),
            hint(&[Action::Focus(Direction::Up)], "format"),
            hint(&[Action::Confirm], if self.file_name.is_some() { "save" } else { "copy" }),
            hint(&[Action::Back], "cancel"),
        ]
    }

    fn has_field(&self) -> bool {
        self.file_name.is_some()
    }

    fn paste(&mut self, text: &str) {
        self.edit_name(|name| name.paste(text));
    }
}
