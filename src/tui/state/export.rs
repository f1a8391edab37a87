//! The dialog that takes a result away, to the clipboard or to a file.

use std::io::{self, ErrorKind};
use std::path::Path;

use anyhow::{Context, ensure};
use crossterm::event::KeyEvent;

use super::field::Field;
use super::overlay::Overlay;
use super::report::Report;
use super::{Effect, Explorer};
use crate::algorithm::Direction;
use crate::notation::phrases::counted;
use crate::notation::write::Format;
use crate::notation::{echo, printable};
use crate::tui::action::{Action, Motion};
use crate::tui::{keys, save};

const PREVIEW_BYTES: usize = 8 << 10;

/// Terminals drop a longer OSC 52 sequence without a word.
const CLIPBOARD_BYTES: usize = 64 << 10;

/// This much is written in about a frame. The commands stream anything longer.
const FILE_BYTES: usize = 1 << 20;

pub struct Export {
    /// What can be taken away just now.
    pub reports: Vec<Report>,
    pub chosen: usize,
    pub format: Format,
    /// Without one, the result goes to the clipboard.
    pub file_name: Option<Field>,
    pub is_asking_to_overwrite: bool,
    pub preview: String,
}

impl Export {
    fn report(&self) -> Report {
        self.reports[self.chosen]
    }

    /// A known extension chooses the format.
    pub fn edit_name(&mut self, change: impl FnOnce(&mut Field)) {
        let Some(name) = &mut self.file_name else { return };
        change(name);
        self.is_asking_to_overwrite = false;
        self.format = format_of(name.text()).unwrap_or(self.format);
    }

    fn change_format(&mut self, direction: Direction) {
        let index = Format::ALL.iter().position(|&format| format == self.format).unwrap_or(0);
        self.format = Format::ALL[direction.around(index, Format::ALL.len())];
        if let Some(name) = self.file_name.as_mut().filter(|name| format_of(name.text()).is_some())
        {
            let renamed = Path::new(name.text()).with_extension(extension(self.format));
            *name = Field {
                is_offered: name.is_offered,
                ..Field::new(renamed.to_string_lossy().into())
            };
        }
    }
}

fn extension(format: Format) -> &'static str {
    match format {
        Format::Text => "txt",
        Format::Latex => "tex",
        Format::Json | Format::Csv => format.name(),
    }
}

fn format_of(name: &str) -> Option<Format> {
    let written = Path::new(name).extension()?;
    Format::ALL.into_iter().find(|&format| written.eq_ignore_ascii_case(extension(format)))
}

impl Explorer {
    pub(super) fn open_export(&mut self, is_to_file: bool) {
        let (reports, in_focus) = (self.reports(), self.report_in_focus());
        self.stepper.is_playing = false;
        self.overlay = Some(Overlay::Export(Export {
            chosen: reports.iter().position(|&report| report == in_focus).unwrap_or(0),
            reports,
            format: Format::Text,
            file_name: is_to_file.then(|| Field::new("apery.txt".into())),
            is_asking_to_overwrite: false,
            preview: String::new(),
        }));
    }

    /// Returns the dialog if it stays open.
    pub(super) fn press_in_export(
        &mut self,
        mut export: Export,
        key: KeyEvent,
        action: Option<Action>,
    ) -> Option<Export> {
        let was_asking = std::mem::take(&mut export.is_asking_to_overwrite);
        let is_to_file = export.file_name.is_some();
        match action {
            _ if was_asking && keys::typed(key) == Some('y') => return self.deliver(export, true),
            _ if was_asking => {}
            Some(Action::Back) => return None,
            Some(Action::Confirm | Action::Copy) => return self.deliver(export, false),
            Some(Action::Focus(direction)) => export.change_format(direction),
            Some(Action::Move(Motion::Across(direction))) if !is_to_file => {
                export.change_format(direction)
            }
            Some(Action::Move(Motion::Line(direction))) => {
                export.chosen = direction.around(export.chosen, export.reports.len());
            }
            _ => export.edit_name(|name| name.press(key)),
        }
        Some(export)
    }

    fn deliver(&mut self, mut export: Export, may_overwrite: bool) -> Option<Export> {
        let outcome = match &export.file_name {
            None => self.copy(&export),
            Some(name) => self.save(&export, name.text(), may_overwrite),
        };
        let error = outcome.map(|done| self.say(done)).err()?;
        let kind = error.downcast_ref::<io::Error>().map(io::Error::kind);
        let cause = printable(&format!("{error:#}"));
        match &mut export.file_name {
            Some(_) if kind == Some(ErrorKind::AlreadyExists) => {
                export.is_asking_to_overwrite = true
            }
            Some(name) => name.mistake = Some(cause.into()),
            None => self.complain(format!("Nothing was copied: {cause}.")),
        }
        Some(export)
    }

    fn copy(&mut self, export: &Export) -> anyhow::Result<String> {
        let text = self.whole_text(export, CLIPBOARD_BYTES)?;
        let lines = counted(text.lines().count() as u64, "line");
        self.effects.push(Effect::Copy(text));
        Ok(format!("Sent {lines} to the clipboard. The terminal must allow that (OSC 52)."))
    }

    fn save(&self, export: &Export, name: &str, may_overwrite: bool) -> anyhow::Result<String> {
        let name = name.trim();
        ensure!(!name.is_empty(), "give the file a name");
        let text = self.whole_text(export, FILE_BYTES)?;
        let write = if may_overwrite { save::replace } else { save::create };
        write(&save::path(name), &text).with_context(|| format!("cannot write {}", echo(name)))?;
        Ok(format!(
            "Saved {} to {}.",
            counted(text.lines().count() as u64, "line"),
            printable(name)
        ))
    }

    fn whole_text(&self, export: &Export, limit: usize) -> anyhow::Result<String> {
        let text = self
            .report(export.report(), export.format, limit)
            .context("the semigroup is not built yet")?;
        ensure!(
            text.is_whole,
            "it is past the limit of {} KiB; the commands have none",
            limit >> 10
        );
        Ok(text.start)
    }

    pub(super) fn preview(&self, export: &Export) -> String {
        self.report(export.report(), export.format, PREVIEW_BYTES)
            .map_or_else(String::new, |text| text.start)
    }
}
