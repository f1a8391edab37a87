//! A family's verdicts, folded by their period, under the statement. A single set shows its shifts.

use std::sync::Arc;

use ratatui::style::Style;

use super::questions::{Depth, decide, study};
use crate::algorithm::family::{Finding, Study};
use crate::algorithm::number::word;
use crate::algorithm::{Answer, Direction, Unknown, limits};
use crate::notation::read::{Family, SetOrFamily};
use crate::notation::{algebra, printable, statement, write};
use crate::tui::action::{Action, Motion};
use crate::tui::draw::canvas::{Canvas, Point, Size};
use crate::tui::draw::fit;
use crate::tui::draw::frame::{Frame, legend};
use crate::tui::figure::{Anchor, Area, CHARACTER, Figure};
use crate::tui::keys::{HORIZONTAL, Hint, VERTICAL, hint};
use crate::tui::layout::{Needs, Want};
use crate::tui::panes::pane::{Context, Pane, Reaction};
use crate::tui::panes::window::Window;
use crate::tui::report::Report;
use crate::tui::scene::{Landing, Scene, SelectedMember};
use crate::tui::theme::{Theme, mark, paper};
use crate::tui::work::{Memo, Work};

#[derive(Default)]
pub struct Verdicts {
    /// The scene's opening at which the family was taken from it.
    opening: Option<u64>,
    /// There is none if the shifts of the set are too long to be written.
    selected_member: Option<SelectedMember>,
    statement: Vec<String>,
    fold: Fold,
    rows: Window,
    columns: Window,
    cell: Size,
    tiles: Vec<Tile>,
    studies: Memo<(u64, Depth), Answer<Study>>,
    findings: Memo<[u64; 2], Answer<Finding>>,
}

/// How n runs through the grid.
#[derive(Clone, Copy)]
enum Fold {
    /// Down the columns, so that each row is a class modulo this period.
    Classes(u64),
    /// Along rows of this length.
    Lines(u64),
}

struct Tile {
    n: u64,
    at: Point,
    finding: Option<Finding>,
}

impl Default for Fold {
    fn default() -> Self {
        Self::Lines(10)
    }
}

impl Fold {
    /// What a step across, and a step down, add to n.
    fn steps(self) -> [u64; 2] {
        match self {
            Self::Classes(period) => [period, 1],
            Self::Lines(length) => [1, length],
        }
    }

    fn label_width(self) -> usize {
        if let Self::Classes(period) = self { (period - 1).to_string().len() + 6 } else { 1 }
    }
}

fn appearance(finding: Option<Finding>, theme: &Theme) -> (&'static str, Style) {
    match finding {
        Some(Finding::Greedy) => ("", theme.winning_fill.bold()),
        Some(Finding::NotGreedy) => (
            if theme.needs_marks() { mark::FAILS } else { "" },
            theme.tile.patch(theme.losing).not_bold(),
        ),
        Some(Finding::Invalid) => (mark::NONE, theme.line),
        None => (mark::UNKNOWN, theme.faint),
    }
}

impl Verdicts {
    fn study(&self) -> Option<&Study> {
        self.selected_member.as_ref()?.study.as_ref().as_ref().ok()
    }

    fn period(&self) -> Option<u64> {
        self.study()?.pattern().map(|pattern| pattern.period()).filter(|&period| period > 1)
    }

    fn sentences(&self) -> String {
        match self.selected_member.as_ref().map(|selected_member| &*selected_member.study) {
            None => "The shifts of this set are too long to be written as a family.".into(),
            Some(Err(unknown)) => format!("The statement is {unknown}."),
            Some(Ok(study)) => {
                let lead = if matches!(study, Study::Proved(_)) {
                    "Proved"
                } else {
                    "Observed, not proved"
                };
                format!("{lead}. {}", statement::plain(&statement::sentences(study).join(" ")))
            }
        }
    }

    fn ask_study(&mut self, opening: u64, depth: Depth, work: &mut Work) {
        if let Some(selected_member) =
            self.selected_member.as_mut().filter(|selected_member| selected_member.study.is_err())
        {
            let family = Arc::clone(&selected_member.family);
            selected_member.study =
                work.ask(&self.studies, (opening, depth), move |_, _, effort| {
                    study(&family, depth, effort)
                });
        }
    }

    fn take_family(&mut self, scene: &Scene) {
        let member =
            scene.subject.member().cloned().or_else(|| Family::of_shifts(scene.coins()).ok());
        let old = self.selected_member.take();
        self.selected_member =
            member.map(|member| match old.filter(|old| *old.family == member.family) {
                Some(old) => SelectedMember { n: member.n.max(1), ..old },
                None => SelectedMember {
                    family: member.family.into(),
                    study: Arc::new(Err(Unknown::Pending)),
                    n: member.n.max(1),
                },
            });
    }

    /// The row at which the grid starts.
    fn top(&self) -> usize {
        self.statement.len() + 1
    }

    fn follow(&mut self, n: u64, size: Size) {
        let height = size.height.saturating_sub(self.top());
        let width = (n + 40 * self.period().unwrap_or(0)).to_string().len().clamp(3, 9) + 2;
        let fitting = (size.width.saturating_sub(2) / width).max(1) as u64;
        self.fold = self.period().map_or(
            Fold::Lines(if fitting >= 10 { fitting / 5 * 5 } else { fitting }),
            Fold::Classes,
        );
        let room = size.width.saturating_sub(self.fold.label_width() + 1);
        let [across, down] = self.fold.steps();
        match self.fold {
            Fold::Classes(period) => {
                self.cell = Size { width, height: if height as u64 >= 3 * period { 3 } else { 1 } };
                self.rows.follow(
                    &(n % period).into(),
                    height / self.cell.height,
                    Some(&period.into()),
                );
                self.columns.follow(&(n / across).into(), room / width, None);
            }
            Fold::Lines(length) => {
                self.cell = Size { width: (room / length as usize).max(width), height: 1 };
                self.rows.follow(&(n / down).into(), height, None);
                self.columns = Window { start: 0_u8.into(), length: length as usize };
            }
        }
    }
}

impl Pane for Verdicts {
    fn needs(&self, _: &Scene, body: Size) -> Needs {
        let rows = self.period().map_or(body.height / 4, |period| {
            period as usize * if body.height >= 6 * period as usize + 8 { 3 } else { 1 }
        });
        Needs {
            height: Want {
                least: 8,
                ample: (self.top() + rows + 2).min(body.height * 3 / 5),
                stretch: 0,
            },
            ..Needs::default()
        }
    }

    fn fetch(&mut self, Context { scene, theme, size, work }: Context<'_>) {
        let opening = scene.openings;
        if self.opening.replace(opening) != Some(opening) {
            self.take_family(scene);
        }
        self.ask_study(opening, Depth::Quick, work);
        work.last(|work| self.ask_study(opening, Depth::Thorough, work));
        self.statement =
            fit::paragraph(&theme.spell(&self.sentences()), size.width.saturating_sub(2), 3);
        self.tiles.clear();
        let Some(SelectedMember { family, study, n }) = self.selected_member.clone() else {
            return;
        };
        self.follow(n, size);
        let [across, down] = self.fold.steps();
        let start = |window: &Window| word(&window.start).unwrap_or(0);
        for (x, y) in
            (0..self.columns.length).flat_map(|x| (0..self.rows.length).map(move |y| (x, y)))
        {
            let n =
                (start(&self.columns) + x as u64) * across + (start(&self.rows) + y as u64) * down;
            let family = Arc::clone(&family);
            let alone = || {
                work.ask(&self.findings, [opening, n], move |_, &[_, n], effort| {
                    decide(&family, n, effort)
                })
                .as_ref()
                .clone()
                .ok()
            };
            let finding = (n > 0)
                .then(|| study.as_ref().as_ref().ok().and_then(|study| study.at(n)).or_else(alone))
                .flatten();
            self.tiles.extend((n > 0).then_some(Tile { n, at: Point { x, y }, finding }));
        }
    }

    fn leads(&self) -> bool {
        true
    }

    fn takes_leftovers(&self) -> bool {
        true
    }

    fn share(&self, scene: &mut Scene) {
        scene.selected_member.clone_from(&self.selected_member);
    }

    fn act(&mut self, action: Action, scene: &mut Scene) -> Reaction {
        let (Some(SelectedMember { family, n, .. }), [across, down]) =
            (&mut self.selected_member, self.fold.steps())
        else {
            return Reaction::Ignored;
        };
        let moved = match action {
            Action::Move(Motion::Across(direction)) => direction.moved(*n, across),
            Action::Move(Motion::Line(direction)) => direction.moved(*n, down),
            Action::Move(Motion::Edge(Direction::Down)) => 1,
            Action::Move(Motion::Page(direction) | Motion::Edge(direction)) => direction
                .moved(
                    *n,
                    (across * self.columns.length as u64).max(down * self.rows.length as u64),
                )
                .max(1),
            Action::Confirm => match family.member_at(*n) {
                Ok(member) => {
                    scene.open(SetOrFamily::Family(member).into(), Landing::FailureOrHorizon);
                    return Reaction::Explore;
                }
                Err(error) => {
                    scene.complain(format!("This cannot be opened: {}.", error.unplaced()));
                    *n
                }
            },
            _ => return Reaction::Ignored,
        };
        *n = if (1..=limits::AMOUNT).contains(&moved) { moved } else { *n };
        Reaction::Done
    }

    fn click(&mut self, at: Point, _: &mut Scene) {
        let cell = at.x.checked_sub(self.fold.label_width()).zip(at.y.checked_sub(self.top()));
        let tile = cell.and_then(|(x, y)| {
            self.tiles
                .iter()
                .find(|tile| tile.at == Point { x: x / self.cell.width, y: y / self.cell.height })
        });
        if let Some((selected_member, tile)) = self.selected_member.as_mut().zip(tile) {
            selected_member.n = tile.n;
        }
    }

    fn draw(&self, scene: &Scene, canvas: &mut Canvas<'_>) -> Frame {
        let theme = canvas.theme;
        let Size { width, height } = self.cell;
        self.statement
            .iter()
            .enumerate()
            .for_each(|(y, line)| _ = canvas.put(1, y, line, theme.strong));
        let Some(SelectedMember { family, n, .. }) = &self.selected_member else {
            return Frame::titled("Family");
        };
        for (y, residue) in
            self.rows.numbers().enumerate().filter(|_| matches!(self.fold, Fold::Classes(_)))
        {
            canvas.put(
                1,
                self.top() + y * height + height / 2,
                &format!("n ≡ {residue}"),
                theme.faint,
            );
        }
        for tile in &self.tiles {
            let x = self.fold.label_width() + tile.at.x * width;
            let y = self.top() + tile.at.y * height;
            let (sign, style) = appearance(tile.finding, theme);
            let style = if tile.n == *n { theme.selected } else { style };
            (y..y + height).for_each(|y| canvas.fill(x, y, width, " ", style));
            let sign = if tile.n == *n && !theme.has_color() { mark::CURSOR } else { sign };
            canvas.put_before(
                x + width - 1,
                y + height / 2,
                &format!("{sign}{}", fit::tail(&tile.n.to_string(), width - 2)),
                style,
            );
        }
        let sample = |finding, meaning| {
            let (sign, style) = appearance(finding, theme);
            self.tiles
                .iter()
                .any(|tile| tile.finding == finding)
                .then(|| legend(format!("{sign:1}n "), style, meaning))
        };
        let marks = [
            sample(Some(Finding::Greedy), "greedy"),
            sample(Some(Finding::NotGreedy), "not greedy"),
            sample(Some(Finding::Invalid), "no valid set"),
            sample(None, "not computed"),
        ];
        let kind = if scene.subject.member().is_some() { "The family" } else { "The shifts" };
        Frame {
            title: format!(
                "{kind} {}",
                theme.spell(&printable(&fit::truncated(
                    &fit::short_numbers(&algebra::name(family.text()), 15),
                    400
                )))
            ),
            status: self
                .period()
                .map_or(String::new(), |period| format!("a row for each n mod {period}")),
            legend: marks.into_iter().flatten().collect(),
        }
    }

    fn figure(&self, scene: &Scene) -> Option<Figure> {
        let mut figure = Figure::new("the family", scene);
        let width = self.cell.width as f64 * CHARACTER;
        figure.heading =
            format!("The family {}", algebra::name(self.selected_member.as_ref()?.family.text()));
        for (y, residue) in
            self.rows.numbers().enumerate().filter(|_| matches!(self.fold, Fold::Classes(_)))
        {
            figure.text(
                [-10.0, y as f64 * 30.0 + 15.0],
                Anchor::End,
                &format!("n ≡ {residue}"),
                paper::FAINT,
            );
        }
        for Tile { n, at, finding } in &self.tiles {
            let (fill, ink) = match finding {
                Some(Finding::Greedy) => (paper::WINNING, paper::INK),
                Some(Finding::NotGreedy) => (paper::TILE, paper::LOSING_INK),
                Some(Finding::Invalid) => (paper::WHITE, paper::FAINT),
                None => (paper::UNKNOWN, paper::INK),
            };
            let area = Area { x: at.x as f64 * width, y: at.y as f64 * 30.0, width, height: 30.0 };
            figure.tile(area, fill, &fit::tail(&n.to_string(), self.cell.width - 2), ink);
        }
        let has_invalid = self.tiles.iter().any(|tile| tile.finding == Some(Finding::Invalid));
        figure.legend(
            &[
                (paper::WINNING, "greedy"),
                (paper::TILE, "not greedy"),
                (paper::WHITE, "no valid set"),
            ][..2 + usize::from(has_invalid)],
        );
        figure.note(&self.sentences());
        Some(figure)
    }

    fn hints(&self) -> Vec<Hint> {
        vec![hint(HORIZONTAL, "n"), hint(VERTICAL, "row"), hint(&[Action::Confirm], "explore it")]
    }

    fn reports(&self, _: &Scene) -> Vec<Report> {
        let report = |SelectedMember { family, .. }| {
            Report::new("the statement, with its proof if it has one", move |job| {
                let study =
                    study(&family, Depth::Thorough, job.effort).map_err(std::io::Error::other)?;
                write::family::write(job.page, &family, &study, true, job.effort)
            })
        };
        self.selected_member.clone().map(report).into_iter().collect()
    }
}
