//! The whole semigroup as a dense picture.
//!
//! Each column is a class, and runs down from 0: its gaps, its Apéry element, the amounts that greedy
//! pays well, and then perhaps counterexamples for ever. The classes are sorted by how many gaps they
//! have. Where they outnumber the columns, an even sample stands for them.

use std::sync::Arc;

use crate::algorithm::number::{largest_holding, ratio};
use crate::algorithm::{Answer, Budget, Natural, NumericalSemigroup};
use crate::tui::draw::canvas::Canvas;
use crate::tui::draw::geometry::{Point, Size};
use crate::tui::picture::{self, Area, Paint, Picture, cells};
use crate::tui::scene::Scene;
use crate::tui::work::{Memo, Work};

#[derive(Default)]
pub struct Shape {
    sample: Option<Arc<Sample>>,
    size: Size,
    /// The rows of the grid that the picture covers.
    depth: Natural,
    selected: Option<Point>,
    samples: Memo<Request, Sample>,
    classes: Memo<[Natural; 2], Answer<Natural>>,
}

#[derive(PartialEq, Eq, Hash)]
struct Request {
    modulus: Natural,
    columns: usize,
    depth: Natural,
}

type Sample = Answer<Vec<Class>>;

/// Rows are counted from 0.
struct Class {
    residue: Natural,
    apery_row: Natural,
    /// The first row that fails, or the picture's depth.
    failing_row: Answer<Natural>,
}

fn sample(
    semigroup: &NumericalSemigroup,
    Request { modulus, columns, depth }: &Request,
    budget: &Budget,
) -> Sample {
    let class = |column: usize| {
        let residue = scattered(modulus, column, *columns);
        let apery_row = semigroup.least_in_class(&residue, modulus, budget)? / modulus;
        // No picture shows more rows than this, so a deep one is only sampled.
        let levels = depth.clone().min(256_u16.into());
        let rows = |level: &Natural| level * depth / &levels;
        let is_sound = |level: &Natural| {
            Ok(!semigroup.fails_at(&((rows(level) - 1_u8) * modulus + &residue), budget)?)
        };
        Ok(Class {
            failing_row: largest_holding(&levels, is_sound).map(|level| rows(&level)),
            apery_row,
            residue,
        })
    };
    let mut classes = (0..*columns).map(class).collect::<Sample>()?;
    classes.sort_by(|one, other| {
        let lowest_first = other.failing_row.as_ref().ok().cmp(&one.failing_row.as_ref().ok());
        one.apery_row.cmp(&other.apery_row).then(lowest_first)
    });
    Ok(classes)
}

/// A residue from the `column`-th of `columns` equal parts. Even steps could keep time with a coin.
fn scattered(modulus: &Natural, column: usize, columns: usize) -> Natural {
    let jitter = (column as u64).wrapping_mul(0x9E37_79B9_7F4A_7C15);
    let [start, end] = [column, column + 1].map(|part| modulus * part / columns);
    (((&end - &start) * jitter) >> 64) + start
}

impl Shape {
    /// Only modulo sₜ does a class that fails once fail for ever.
    pub fn is_telling(scene: &Scene) -> bool {
        let is_featureless = scene.coins().smallest().is_one() && scene.facts.is_greedy();
        scene.modulus() == scene.coins().largest()
            && scene.facts.outline.horizon.is_ok()
            && !is_featureless
            && scene.shows_outcome()
    }

    pub fn fetch(&mut self, scene: &Scene, size: Size, work: &mut Work) {
        let (Ok(horizon), modulus) = (&scene.facts.outline.horizon, scene.modulus()) else {
            return;
        };
        self.size = size;
        self.depth = horizon / modulus * 3_u8 / 2_u8 + 2_u8;
        let request =
            Request { modulus: modulus.clone(), columns: size.width, depth: self.depth.clone() };
        let sample = work.ask(&self.samples, request, |semigroup, request, budget| {
            sample(semigroup, request, budget)
        });
        let least = work.ask(
            &self.classes,
            [scene.k() % modulus, modulus.clone()],
            |semigroup, [residue, modulus], budget| {
                semigroup.least_in_class(residue, modulus, budget)
            },
        );
        self.selected = sample.as_ref().as_ref().ok().zip(least.as_ref().as_ref().ok()).map(
            |(classes, least)| {
                let row = least / modulus;
                let fails =
                    scene.row(scene.k(), work).paid().is_some_and(|paid| paid.better().is_some());
                // Of the classes with as many gaps, the last fails soonest.
                let alike = classes.partition_point(|class| class.apery_row < row)
                    ..classes.partition_point(|class| class.apery_row <= row);
                let x = if fails { alike.end.saturating_sub(1) } else { alike.start }
                    .min(size.width.saturating_sub(1));
                Point { x, y: (self.pixel_row(&(scene.k() / modulus)) / 2).min(size.height) }
            },
        );
        self.sample = Some(sample);
    }

    pub fn amount_at(&self, at: Point, scene: &Scene) -> Option<Natural> {
        let class = self.sample.as_deref()?.as_ref().ok()?.get(at.x.checked_sub(1)?)?;
        (at.y < self.size.height)
            .then(|| &self.depth * at.y / self.size.height * scene.modulus() + &class.residue)
    }

    /// Each cell is two pixels tall.
    fn pixel_row(&self, row: &Natural) -> usize {
        usize::try_from(row * (2 * self.size.height) / &self.depth).unwrap_or(usize::MAX)
    }

    /// `picture`, with the selected k.
    pub fn draw(&self, picture: &Picture, canvas: &mut Canvas<'_>) {
        let theme = canvas.theme;
        if let Some(Err(unknown)) = self.sample.as_deref() {
            canvas.paragraph(0, &format!("The picture is {unknown}."), theme.faint);
            return;
        }
        cells::draw(picture, canvas);
        match self.selected {
            Some(Point { x, y }) if y < self.size.height => {
                canvas.fill(x, y, 1, "k", theme.selected)
            }
            Some(Point { x, y }) => canvas.fill(x, y.saturating_sub(1), 1, "↓", theme.selected),
            None => {}
        }
    }

    /// About where the picture ends.
    pub fn end(&self, scene: &Scene) -> Natural {
        &self.depth * scene.modulus()
    }

    pub fn picture(&self) -> Picture {
        let mut picture = Picture::default();
        let mut classes = self.sample.iter().flat_map(|sample| sample.iter()).flatten();
        let height = self.size.height as f64;
        let level = |row: &Natural| ratio(row, &self.depth).min(1.0) * height;
        for (x, class) in classes.clone().enumerate() {
            let column = Area::new(x, 0, 1, 0);
            let apery = level(&class.apery_row);
            // The Apéry element keeps half a row, however deep the picture goes.
            let below = level(&(&class.apery_row + 1_u8)).max(apery + 0.5);
            let failing = class.failing_row.as_ref().map_or(below, |row| level(row).max(below));
            let rest = if class.failing_row.is_ok() { Paint::Losing } else { Paint::Unknown };
            picture.band(column.down(apery, below), Paint::Apery);
            picture.band(column.down(below, failing), Paint::Payable);
            picture.band(column.down(failing, height), rest);
        }
        if classes.any(|class| class.failing_row.as_ref().is_ok_and(|row| *row < self.depth)) {
            picture.explain(picture::Sample::Band(Paint::Losing), "fails");
        }
        picture.explain(picture::Sample::Band(Paint::Payable), "optimal");
        picture.explain(picture::Sample::Band(Paint::Apery), "Apéry");
        picture
    }
}
