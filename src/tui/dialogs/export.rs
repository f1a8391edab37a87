//! The dialog that takes a result away, to the clipboard or to a file.

use std::io;
use std::mem::discriminant;
use std::path::Path;
use std::sync::Arc;

use ratatui::layout::Constraint::{Fill, Length};
use ratatui::layout::Rect;

use super::dialog::Reply;
use super::field::{Field, Mistake};
use super::form::{Form, Question, Wording};
use crate::algorithm::cost::UNMEASURED;
use crate::algorithm::{Budget, Direction};
use crate::notation::phrases::counted;
use crate::notation::printable;
use crate::talk::pane_name::PaneName;
use crate::talk::run_name::RunName;
use crate::tui::export::Handout;
use crate::tui::export::figure::{self, FigureFormat};
use crate::tui::panes::pane::Context;
use crate::tui::panes::report::{Report, Text};
use crate::tui::state::Scene;
use crate::tui::state::action::{Action, Motion};
use crate::tui::state::keys::{self, VERTICAL, hint};
use crate::tui::state::save::{NewFile, Save};
use crate::tui::state::work::Serial;
use crate::tui::widgets::content::Content;
use crate::tui::widgets::geometry::{rows, span};
use crate::tui::widgets::phrase::Phrase;
use crate::tui::widgets::picture::{Ink, Picture};
use crate::write::Format;

/// The preview stops at what could fill the dialog.
const PREVIEW_BYTES: usize = 4 << 10;

/// Terminals drop a longer OSC 52 sequence without a word.
const CLIPBOARD_BYTES: usize = 64 << 10;

/// A file is held in memory until it is whole. The commands stream anything longer.
const FILE_BYTES: usize = 16 << 20;

const NO_PICTURE: &str = "there is nothing to draw here";

pub struct Export {
    /// It tells this dialog's questions from those of an earlier one.
    serial: Serial,
    is_to_file: bool,
    kind: FileKind,
    /// The index of a report, a figure or a handout, as the kind has it.
    chosen: usize,
    reports: Vec<Report>,
    figures: Vec<PaneName>,
    run: RunName,
    /// The talk if there is one, and the view on the screen.
    handouts: Vec<Arc<Handout>>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum FileKind {
    Data(Format),
    Picture(FigureFormat),
    Page,
}

/// Asks whether a file may be written over.
pub struct Replacing(Box<Save>);

impl FileKind {
    fn all() -> Vec<Self> {
        let others =
            [Self::Picture(FigureFormat::Svg), Self::Picture(FigureFormat::Tikz), Self::Page];
        Format::ALL.into_iter().map(Self::Data).chain(others).collect()
    }

    fn name(self) -> &'static str {
        match self {
            Self::Data(format) => format.name(),
            Self::Picture(FigureFormat::Svg) => "svg",
            Self::Picture(FigureFormat::Tikz) => "tikz",
            Self::Page => "html",
        }
    }

    fn ending(self) -> &'static str {
        match self {
            Self::Data(format) => format.extension(),
            Self::Picture(FigureFormat::Tikz) => Format::Latex.extension(),
            _ => self.name(),
        }
    }

    /// The form that the ending of `name` asks for. This one stays if it has that ending too.
    fn for_name(self, name: &Field) -> Option<Self> {
        let path = Path::new(name.text().trim());
        let ending = path.extension()?;
        let has_ending = |form: &Self| {
            [form.ending(), form.name()].iter().any(|own| ending.eq_ignore_ascii_case(own))
        };
        let own = [self].into_iter().chain(Self::all()).find(has_ending);
        own.or(Format::of_file(path).map(Self::Data))
    }
}

/// There is at least one report.
pub fn form(
    reports: Vec<Report>,
    figures: Vec<PaneName>,
    scene: &Scene,
    is_to_file: bool,
) -> Form<Export> {
    let slide = scene.slide().filter(|slide| slide.set.is_some());
    let shown = slide.cloned().unwrap_or_else(|| scene.as_slide());
    let mut handouts = vec![Arc::new(Handout::of_one(shown))];
    if let Some(talk) = &scene.talk {
        handouts
            .insert(usize::from(scene.presentation.is_none()), Arc::new(Handout::of_talk(talk)));
    }
    let export = Export {
        serial: Serial::fresh(),
        is_to_file,
        kind: FileKind::Data(Format::Text),
        chosen: 0,
        reports,
        figures,
        run: scene.place.view.run,
        handouts,
    };
    Form::new(export, is_to_file.then(|| Field::new("apery.txt".into())))
}

pub fn replacing(save: Box<Save>) -> Form<Replacing> {
    Form::new(Replacing(save), [])
}

impl Export {
    /// What is chosen, in at most `limit` bytes. There is none while it is still being written.
    fn text(&self, limit: usize, scene: &Scene) -> Option<Arc<Text>> {
        let work = &scene.work;
        work.complete(|| match self.kind {
            FileKind::Data(format) => {
                let report = self.reports[self.chosen].clone();
                let unit = scene.coins().unit.clone();
                let key = (self.serial, self.chosen, format, limit);
                work.ask_weighed(key, Text::bytes, move |semigroup, _, budget| {
                    report.text(semigroup, unit.as_ref(), format, limit, budget)
                })
            }
            FileKind::Page => {
                let handout = Arc::clone(&self.handouts[self.chosen]);
                work.ask_weighed((self.serial, self.chosen), Text::bytes, move |_, _, budget| {
                    Text::written(limit, budget, |out| {
                        budget.announce(UNMEASURED)?;
                        handout.write(out, budget)
                    })
                })
            }
            FileKind::Picture(format) => {
                let pane = self.figures.get(self.chosen);
                let file = pane.and_then(|&name| figure::file(name, format, scene));
                Arc::new(Text::written(limit, &Budget::default(), |out| {
                    out.write_all(file.ok_or(io::Error::other(NO_PICTURE))?.as_bytes())
                }))
            }
        })
    }

    /// Pictures and pages have lists of their own.
    fn choose(&mut self, kind: FileKind) {
        if discriminant(&kind) != discriminant(&self.kind) {
            self.chosen = 0;
        }
        self.kind = kind;
    }

    fn names(&self) -> Vec<&str> {
        let extent = |handout: &Arc<Handout>| match handout.slides.len() {
            ..=1 => "this view",
            _ => "the whole talk",
        };
        match self.kind {
            FileKind::Data(_) => self.reports.iter().map(|report| report.name.as_str()).collect(),
            FileKind::Picture(_) => {
                self.figures.iter().filter_map(|name| name.figure(self.run)).collect()
            }
            FileKind::Page => self.handouts.iter().map(extent).collect(),
        }
    }

    /// A name with a known ending gets the new one.
    fn change_kind(&mut self, direction: Direction, fields: &mut [Field]) {
        let all = FileKind::all();
        let here = all.iter().position(|&kind| kind == self.kind).unwrap_or(0);
        self.choose(all[direction.around(here, all.len())]);
        for name in fields.iter_mut().filter(|name| self.kind.for_name(name).is_some()) {
            let renamed = Path::new(name.text().trim()).with_extension(self.kind.ending());
            *name = Field {
                is_offered: name.is_offered,
                ..Field::new(renamed.to_string_lossy().into())
            };
        }
    }

    fn preview(&self, scene: &Scene, area: Rect, content: &mut Content) {
        let about = match self.kind {
            FileKind::Picture(_) if self.figures.is_empty() => NO_PICTURE,
            FileKind::Picture(FigureFormat::Svg) => {
                "The picture in shapes and text, for white paper. It is the same from any window."
            }
            FileKind::Picture(FigureFormat::Tikz) => {
                "The picture for LaTeX, to \\input. It needs \\usepackage{tikz}, and shrinks to fit the line."
            }
            FileKind::Page => {
                "One file for any browser, on which the runs can be stepped through. Printed, it is a handout."
            }
            FileKind::Data(_) => match self.text(PREVIEW_BYTES, scene) {
                None => "Working on it…",
                Some(text) => {
                    let height = usize::from(area.height);
                    let mut picture = Picture::default();
                    let is_cut = text.start.lines().count() > height;
                    for (y, line) in text.start.lines().take(height).enumerate() {
                        let line = if is_cut && y + 1 == height { "…" } else { line };
                        picture.text(0, y, line, Ink::Plain);
                    }
                    return content.picture(area, picture);
                }
            },
        };
        content.text(area, vec![Phrase::faint(about)]);
    }
}

impl Question for Export {
    fn wording(&self, _: usize, _: &Scene) -> Wording {
        let title = if self.is_to_file { "Save to a file" } else { "Copy to the clipboard" };
        let verb = if self.is_to_file { "save" } else { "copy" };
        let hints = vec![
            hint(VERTICAL, "what"),
            hint(&[Action::Focus(Direction::Forward)], "format"),
            hint(&[Action::Confirm], verb),
        ];
        Wording { title, names: &["file"], advice: String::new(), more_height: 24, hints }
    }

    fn answer(&mut self, fields: &[Field], scene: &mut Scene) -> Result<Reply, Mistake> {
        let Some(text) =
            self.text(if self.is_to_file { FILE_BYTES } else { CLIPBOARD_BYTES }, scene)
        else {
            return Ok(Reply::Waiting);
        };
        let name = fields.first().map(|field| field.text().trim().to_owned());
        let is_known = |name: &str| {
            self.kind.for_name(&fields[0]).is_some()
                || Format::check_ending(Path::new(name)).is_ok()
        };
        let cause = match (name, &text.trouble) {
            (None, Some(trouble)) => format!("Nothing was copied: {trouble}."),
            (Some(_), Some(trouble)) => trouble.to_string(),
            (None, None) => return Ok(Reply::Copy(text.start.clone())),
            (Some(name), None) if name.is_empty() => "give the file a name".into(),
            (Some(name), None) if !is_known(&name) => {
                "that ending cannot be written: use .txt, .json, .csv, .tex, .svg or .html".into()
            }
            (Some(name), None) => {
                let what = match self.kind {
                    FileKind::Data(_) => counted(text.start.lines().count(), "line"),
                    FileKind::Picture(_) => "the picture".into(),
                    FileKind::Page => "the page".into(),
                };
                let new =
                    NewFile { name, text: text.start.as_str().into(), what, may_replace: false };
                return Ok(Reply::Save(Save::File(new).into()));
            }
        };
        Err(printable(&cause).into())
    }

    fn act(&mut self, action: Action, fields: &mut [Field]) -> Reply {
        match action {
            Action::Focus(direction) => self.change_kind(direction, fields),
            Action::Move(Motion::Across(direction)) if !self.is_to_file => {
                self.change_kind(direction, fields)
            }
            Action::Move(Motion::Line(direction)) => {
                self.chosen = direction.around(self.chosen, self.names().len().max(1))
            }
            _ => return Reply::Ignored,
        }
        Reply::Stay
    }

    fn show_more(
        &mut self,
        fields: &[Field],
        Context { scene, area, .. }: Context<'_>,
        content: &mut Content,
    ) {
        // A known ending chooses the format.
        self.choose(fields.first().and_then(|name| self.kind.for_name(name)).unwrap_or(self.kind));
        let choice = |name: &str, is_chosen: bool| {
            Phrase::new(format!(" {name} "), if is_chosen { Ink::Selected } else { Ink::Plain })
        };
        let kinds = FileKind::all().into_iter().map(|kind| choice(kind.name(), kind == self.kind));
        let mut lines = vec![Phrase::faint("format ").then(Phrase::joined(kinds, ""))];
        for (index, name) in self.names().into_iter().enumerate() {
            let label = Phrase::faint(if index == 0 { "what   " } else { "       " });
            lines.push(label.then(choice(name, index == self.chosen)));
        }
        let [above, between, below] = rows(area, [Length(span(lines.len())), Length(1), Fill(1)]);
        for (line, row) in lines.into_iter().zip(above.rows()) {
            content.text(row, vec![line]);
        }
        content.rule(between);
        self.preview(scene, below, content);
    }
}

impl Question for Replacing {
    fn wording(&self, _: usize, _: &Scene) -> Wording {
        let advice =
            format!("{} replaces it, and any other key keeps it.", keys::name(Action::Copy));
        Wording {
            title: "That file exists",
            advice,
            hints: vec![hint(&[Action::Copy], "replace it")],
            ..Wording::default()
        }
    }

    fn answer(&mut self, _: &[Field], _: &mut Scene) -> Result<Reply, Mistake> {
        Ok(Reply::Close)
    }

    /// The key of copying is the y of yes.
    fn act(&mut self, action: Action, _: &mut [Field]) -> Reply {
        if action == Action::Copy { Reply::Save(self.0.clone()) } else { Reply::Close }
    }
}
