//! A tile for each n near the selected one, folded by the period of the verdicts.

use super::questions::{SelectedMember, decide};
use crate::algorithm::family::Finding;
use crate::algorithm::number::word;
use crate::tui::panes::viewport::Viewport;
use crate::tui::state::action::Action;
use crate::tui::state::work::Work;
use crate::tui::widgets::fit;
use crate::tui::widgets::geometry::{Point, Size};
use crate::tui::widgets::picture::{Area, Click, Highlight, Ink, Paint, Picture, Sample};
use crate::tui::widgets::theme::{Theme, mark};

#[derive(Default)]
pub struct Board {
    fold: Fold,
    rows: Viewport,
    columns: Viewport,
    cell: Size,
    tiles: Vec<MemberTile>,
}

/// How n runs through the board.
#[derive(Clone, Copy)]
enum Fold {
    /// Down the columns, so that each row is a class modulo this period.
    Classes(u64),
    /// Along rows of this length.
    Lines(u64),
}

struct MemberTile {
    n: u64,
    /// Its upper left cell.
    corner: Point,
    finding: Option<Finding>,
}

/// What a move by one tile adds to n.
pub struct Strides {
    pub across: u64,
    pub down: u64,
}

impl Default for Fold {
    fn default() -> Self {
        Self::Lines(10)
    }
}

fn paint(finding: Option<Finding>) -> Paint {
    match finding {
        Some(Finding::Greedy) => Paint::Holds,
        Some(Finding::NotGreedy) => Paint::Losing,
        Some(Finding::Invalid) => Paint::Void,
        None => Paint::Unknown,
    }
}

impl Board {
    pub fn steps(&self) -> Strides {
        match self.fold {
            Fold::Classes(period) => Strides { across: period, down: 1 },
            Fold::Lines(length) => Strides { across: 1, down: length },
        }
    }

    /// What a move by a page adds to n.
    pub fn page(&self) -> u64 {
        let Strides { across, down } = self.steps();
        (across * self.columns.length as u64).max(down * self.rows.length as u64)
    }

    pub fn fetch(&mut self, member: &SelectedMember, size: Size, work: &Work) {
        self.follow(member, size);
        self.tiles.clear();
        let Strides { across, down } = self.steps();
        let values = |window: &Viewport| {
            window.numbers().filter_map(|value| word(&value)).collect::<Vec<_>>()
        };
        let rows = values(&self.rows);
        for (x, column) in values(&self.columns).into_iter().enumerate() {
            for (y, row) in rows.iter().enumerate() {
                let n = column * across + row * down;
                let corner =
                    Point { x: self.label_width() + x * self.cell.width, y: y * self.cell.height };
                if n > 0 {
                    self.tiles.push(MemberTile {
                        n,
                        corner,
                        finding: self.finding(member, n, work),
                    });
                }
            }
        }
    }

    pub fn picture(&self, selected: u64, theme: &Theme) -> Picture {
        let Size { width, height } = self.cell;
        let mut picture = Picture::default();
        if let Fold::Classes(_) = self.fold {
            for (row, residue) in self.rows.numbers().enumerate() {
                picture.text(1, row * height + height / 2, format!("n ≡ {residue}"), Ink::Faint);
            }
        }
        for MemberTile { n, corner, finding } in &self.tiles {
            let label = format!("{:>1$} ", fit::tail(&n.to_string(), width - 2), width - 1);
            let area = Area::new(corner.x, corner.y, width, height);
            picture.tile(area, paint(*finding), label);
            picture.button(area, Click::Perform(Action::ChooseMember(*n)));
            if *n == selected {
                // Without colour a greedy tile is reversed too.
                if !theme.has_color() {
                    picture.text(corner.x, corner.y + (height - 1) / 2, mark::CURSOR, Ink::Plain);
                }
                picture.highlight(area, Highlight::Ink(Ink::Selected));
            }
        }
        picture.explain_if_drawn(Sample::Tile(Paint::Holds), "greedy");
        picture.explain_if_drawn(Sample::Tile(Paint::Losing), "not greedy");
        picture.explain_if_drawn(Sample::Tile(Paint::Void), "no valid set");
        picture.explain_if_drawn(Sample::Tile(Paint::Unknown), "not computed");
        picture
    }

    /// A member that the study does not reach is decided by itself.
    fn finding(&self, member: &SelectedMember, n: u64, work: &Work) -> Option<Finding> {
        member.study().and_then(|study| study.at(n)).or_else(|| {
            let family = member.family.clone();
            work.ask(n, move |_, &n, budget| decide(&family, n, budget)).ok()
        })
    }

    fn label_width(&self) -> usize {
        match self.fold {
            Fold::Classes(period) => (period - 1).to_string().len() + 6,
            Fold::Lines(_) => 1,
        }
    }

    fn follow(&mut self, member: &SelectedMember, size: Size) {
        let n = member.n;
        let largest = n + 40 * member.period().unwrap_or(0);
        let width = largest.to_string().len().clamp(3, 9) + 2;
        let fitting = (size.width.saturating_sub(2) / width).max(1) as u64;
        let round_length = if fitting >= 10 { fitting / 5 * 5 } else { fitting };
        self.fold = member.period().map_or(Fold::Lines(round_length), Fold::Classes);
        let room = size.width.saturating_sub(self.label_width() + 1);
        match self.fold {
            Fold::Classes(period) => {
                let height = if size.height as u64 >= 3 * period { 3 } else { 1 };
                self.cell = Size { width, height };
                self.rows.follow(&(n % period).into(), size.height / height, Some(&period.into()));
                self.columns.follow(&(n / period).into(), room / width, None);
            }
            Fold::Lines(length) => {
                self.cell = Size { width: (room / length as usize).max(width), height: 1 };
                self.rows.follow(&(n / length).into(), size.height, None);
                self.columns = Viewport { start: 0_u8.into(), length: length as usize };
            }
        }
    }
}
