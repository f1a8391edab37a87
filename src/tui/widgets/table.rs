//! A table. It declares its columns, and is fitted to its room here.
//!
//! Where it is too wide, the optional columns go first, then the middles of long numbers, and
//! then the ends of the widest cells.

use std::mem;
use std::ops::Range;

use unicode_width::UnicodeWidthStr;

use super::fit;
use super::geometry::Size;
use super::phrase::Phrase;
use super::picture::{Area, Click, Highlight, Ink, Picture};
use super::strip::Strip;
use super::theme::{Theme, mark};

/// The columns of the cursor and of a row's mark.
const MARGIN: usize = 2;

pub const WIDEST_GAP: usize = 3;

/// Less room than this is not worth a picture of the coins.
const LEAST_STRIP: usize = 20;

const TALLEST_ROW: usize = 4;

#[derive(Default)]
pub struct Table {
    /// It stands in place of the columns' headings.
    pub title: String,
    pub columns: Vec<Column>,
    pub rows: Vec<Row>,
    pub cursor: Option<usize>,
}

#[derive(Clone, Default)]
pub struct Column {
    pub heading: Phrase,
    /// A heading over this column and its neighbours of the same group.
    pub group: &'static str,
    pub is_number: bool,
    is_optional: bool,
    /// The column is wide enough for this, so that it holds still while its rows change.
    sample: Phrase,
}

/// In a row with fewer cells than there are columns, the last cell runs on.
#[derive(Default)]
pub struct Row {
    pub cells: Vec<Phrase>,
    /// One sign, in the margin.
    pub mark: Phrase,
    /// It takes what the columns leave.
    pub strip: Option<Strip>,
    pub click: Option<Click>,
}

/// The widths of the columns. One that is left out has none.
type Widths = Vec<Option<usize>>;

impl Column {
    pub fn text(heading: impl Into<Phrase>) -> Self {
        let mut heading = heading.into();
        for piece in heading.pieces.iter_mut().filter(|piece| piece.ink == Ink::Plain) {
            piece.ink = Ink::Faint;
        }
        Self { heading, ..Self::default() }
    }

    pub fn numbers(heading: impl Into<Phrase>) -> Self {
        Self { is_number: true, ..Self::text(heading) }
    }

    pub fn optional(self) -> Self {
        Self { is_optional: true, ..self }
    }

    pub fn wide_enough_for(self, sample: impl Into<Phrase>) -> Self {
        Self { sample: sample.into(), ..self }
    }
}

impl Row {
    pub fn of(cells: impl IntoIterator<Item = Phrase>) -> Self {
        Self { cells: cells.into_iter().collect(), ..Self::default() }
    }
}

impl Table {
    pub fn new(
        columns: impl IntoIterator<Item = Column>,
        rows: impl IntoIterator<Item = Row>,
    ) -> Self {
        Self {
            columns: columns.into_iter().collect(),
            rows: rows.into_iter().collect(),
            ..Self::default()
        }
    }

    /// The width with nothing left out, and `gap` columns between any two.
    pub fn whole_width(&self, gap: usize) -> usize {
        self.width(&self.widths(usize::MAX), gap)
    }

    /// The least width that shows the columns that are not optional, with no number wider than `widest`.
    pub fn needed_width(&self, widest: usize) -> usize {
        let mut widths = self.widths(widest);
        while self.leave_out_one(&mut widths) {}
        self.width(&widths, 1)
    }

    pub fn has_heading(&self) -> bool {
        !self.title.is_empty() || self.columns.iter().any(|column| column.heading.width() > 0)
    }

    pub fn has_groups(&self) -> bool {
        self.columns.iter().any(|column| !column.group.is_empty())
    }

    fn widths(&self, widest: usize) -> Widths {
        let width = |phrase: &Phrase| {
            if phrase.width() > widest { phrase.squeezed(widest).width() } else { phrase.width() }
        };
        let column = |(place, column): (usize, &Column)| {
            let is_within =
                |row: &&Row| place + 1 < row.cells.len() || row.cells.len() == self.columns.len();
            let rows = self.rows.iter().filter(is_within);
            let cells = rows.map(|row| &row.cells[place]);
            cells.chain([&column.heading, &column.sample]).map(width).max()
        };
        self.columns.iter().enumerate().map(column).collect()
    }

    /// The columns of the screen that each column takes. A new group stands a little apart.
    fn places(&self, widths: &Widths, gap: usize) -> Vec<Option<Range<usize>>> {
        let mut x = MARGIN;
        let mut group = self.columns.first().map_or("", |column| column.group);
        let place = |(column, width): (&Column, &Option<usize>)| {
            let start = x + usize::from(group != column.group && !column.group.is_empty());
            let end = start + (*width)?;
            group = column.group;
            x = end + gap;
            Some(start..end)
        };
        self.columns.iter().zip(widths).map(place).collect()
    }

    fn width(&self, widths: &Widths, gap: usize) -> usize {
        let end =
            self.places(widths, gap).into_iter().flatten().last().map_or(0, |place| place.end);
        end.max(MARGIN + self.title.width())
    }

    /// Returns whether an optional column was still there.
    fn leave_out_one(&self, widths: &mut Widths) -> bool {
        let mut columns = self.columns.iter().zip(widths);
        let last = columns.rfind(|(column, width)| column.is_optional && width.is_some());
        last.and_then(|(_, width)| width.take()).is_some()
    }

    fn fitted_widths(&self, room: usize) -> Widths {
        let mut widths = Widths::new();
        for widest in fit::SQUEEZES {
            widths = self.widths(widest);
            while self.width(&widths, 1) > room && self.leave_out_one(&mut widths) {}
            if self.width(&widths, 1) <= room {
                return widths;
            }
        }
        let capped = |most: usize| -> Widths {
            widths.iter().map(|width| width.map(|width| width.min(most))).collect()
        };
        (1..room).rev().map(capped).find(|widths| self.width(widths, 1) <= room).unwrap_or(widths)
    }

    /// For a page, where words can wrap: without the columns and the digits that have no room.
    pub fn fit_to(&mut self, room: usize) {
        let widths = self.fitted_widths(room);
        let kept = |(cell, width): (Phrase, &Option<usize>)| {
            Some(cell.squeezed((*width)?.max(fit::SHORTEST)))
        };
        for row in &mut self.rows {
            row.cells =
                mem::take(&mut row.cells).into_iter().zip(&widths).filter_map(kept).collect();
        }
        let mut widths = widths.iter();
        self.columns.retain(|_| widths.next().is_some_and(Option::is_some));
    }

    pub fn spell(&mut self, theme: &Theme) {
        let headings = self.columns.iter_mut().map(|column| &mut column.heading);
        for phrase in self.rows.iter_mut().flat_map(|row| &mut row.cells).chain(headings) {
            *phrase = phrase.spelled(theme).into_owned();
        }
    }

    /// Of more rows than there is room for, it has those around the cursor.
    pub fn picture(&self, size: Size) -> Picture {
        let widths = self.fitted_widths(size.width);
        let has_strips = self.rows.iter().any(|row| row.strip.is_some());
        let room = if has_strips { size.width / 2 } else { size.width };
        let gap = (2..=WIDEST_GAP).rfind(|&gap| self.width(&widths, gap) <= room).unwrap_or(1);
        let places = self.places(&widths, gap);
        let strip_start = self.width(&widths, gap) + 2;
        let has_strips = has_strips && strip_start + LEAST_STRIP <= size.width;

        let mut picture = Picture::default();
        let top = self.add_headings(&places, size.width, &mut picture);
        let height = size.height.saturating_sub(top);
        let pitch = if has_strips {
            ((height + usize::from(top == 0)) / self.rows.len()).clamp(1, TALLEST_ROW)
        } else {
            1
        };
        let pitch = if pitch == 3 { 2 } else { pitch };
        let thickness = (pitch - 1).max(1);
        let centred = self.cursor.unwrap_or(0).saturating_sub(height / 2);
        let first = centred.min(self.rows.len().saturating_sub(height));
        for (top, (index, row)) in
            (top..size.height).step_by(pitch).zip(self.rows.iter().enumerate().skip(first))
        {
            let y = top + thickness / 2;
            picture.phrase(1, y, row.mark.clone());
            self.add_cells(&row.cells, &places, size.width, y, &mut picture);
            if let Some(strip) = row.strip.as_ref().filter(|_| has_strips) {
                let area = Area::new(strip_start, top, size.width - strip_start - 1, thickness);
                strip.add(area, &mut picture);
            }
            if let Some(click) = &row.click {
                picture.button(Area::new(0, top, size.width, thickness), click.clone());
            }
            if self.cursor == Some(index) {
                picture.text(0, y, mark::CURSOR, Ink::Strong);
                picture.highlight(Area::new(0, y, size.width, 1), Highlight::Row);
            }
        }
        picture
    }

    /// With every row, each on one line.
    pub fn picture_on_paper(&self, width: usize) -> Picture {
        self.picture(Size {
            width,
            height: self.rows.len()
                + usize::from(self.has_heading())
                + usize::from(self.has_groups()),
        })
    }

    /// Returns the rows that they take.
    fn add_headings(
        &self,
        places: &[Option<Range<usize>>],
        width: usize,
        picture: &mut Picture,
    ) -> usize {
        let groups = self.columns.iter().map(|column| column.group).zip(places);
        let shown =
            Vec::from_iter(groups.filter_map(|(group, place)| Some((group, place.as_ref()?))));
        for group in shown.chunk_by(|one, next| one.0 == next.0) {
            let (name, first) = group[0];
            let spare = (group[group.len() - 1].1.end - first.start).saturating_sub(name.width());
            picture.text(first.start + spare / 2, 0, name, Ink::Faint);
        }
        let y = usize::from(self.has_groups());
        if self.has_heading() {
            let headings: Vec<Phrase> =
                self.columns.iter().map(|column| column.heading.clone()).collect();
            self.add_cells(&headings, places, width, y, picture);
            picture.text(MARGIN, y, &self.title, Ink::Faint);
        }
        y + usize::from(self.has_heading())
    }

    fn add_cells(
        &self,
        cells: &[Phrase],
        places: &[Option<Range<usize>>],
        width: usize,
        y: usize,
        picture: &mut Picture,
    ) {
        for (index, cell) in cells.iter().enumerate() {
            let runs_on = index + 1 == cells.len() && cells.len() < self.columns.len();
            if runs_on {
                let start =
                    places[index..].iter().flatten().next().map_or(width, |place| place.start);
                picture.phrase(start, y, cell.fitted(width.saturating_sub(start)));
            } else if let Some(place) = &places[index] {
                let cell = cell.fitted(place.len());
                let is_number = self.columns[index].is_number;
                let x = if is_number { place.end - cell.width() } else { place.start };
                picture.phrase(x, y, cell);
            }
        }
    }
}
