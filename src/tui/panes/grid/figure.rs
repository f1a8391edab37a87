//! The semigroup for paper: every class where that can be read, and otherwise its shape.

use super::numbers::Numbers;
use super::shape::Shape;
use crate::algorithm::Natural;
use crate::tui::draw::geometry::Size;
use crate::tui::figure::Figure;
use crate::tui::picture::{Paint, Picture, Sample};
use crate::tui::scene::Scene;
use crate::tui::work::Work;

const MOST_CLASSES: usize = 40;
const MOST_ROWS: usize = 30;
const SHAPE_SIZE: Size = Size { width: 80, height: 16 };

pub fn new() -> Figure {
    let mut numbers = Numbers::default();
    let mut shape = Shape::default();
    Figure::new("the grid", move |scene, work| {
        if *scene.modulus() <= MOST_CLASSES.into() || !Shape::is_telling(scene) {
            return Some(of_numbers(&mut numbers, scene, work));
        }
        let width = usize::try_from(scene.modulus())
            .map_or(SHAPE_SIZE.width, |all| all.min(SHAPE_SIZE.width));
        shape.fetch(scene, Size { width, ..SHAPE_SIZE }, work);
        let mut picture = shape.picture();
        let which = if *scene.modulus() > width.into() {
            format!("A sample of {width} of the")
        } else {
            "The".into()
        };
        picture.note(format!(
            "{which} classes mod {}, sorted by their gaps. Each runs down from 0 to about {}.",
            scene.modulus(),
            shape.end(scene)
        ));
        Some(picture)
    })
}

/// The rows go down to the whole Apéry set and the end of the critical range.
fn of_numbers(numbers: &mut Numbers, scene: &Scene, work: &mut Work) -> Picture {
    let modulus = scene.modulus();
    let outline = &scene.facts.outline;
    let last_apery = outline.extent.as_ref().map(|extent| &extent.conductor + modulus);
    let wanted =
        outline.horizon.clone().ok().max(last_apery.ok()).map(|last| last / modulus + 1_u8);
    let rows = wanted.and_then(|rows| usize::try_from(rows).ok()).filter(|&rows| rows <= MOST_ROWS);
    let classes = usize::try_from(modulus).ok().filter(|&classes| classes <= MOST_CLASSES);
    numbers.follow_rows(
        scene,
        &Natural::ZERO,
        Size { width: usize::MAX, height: rows.unwrap_or(MOST_ROWS) },
        false,
    );
    let width = classes.unwrap_or(MOST_CLASSES / 2) * numbers.least_cell_width;
    numbers.fetch(scene, &Natural::ZERO, width, work);
    let mut picture = numbers.picture(scene);
    picture.explain(Sample::Tile(Paint::Gap), "gap");
    picture.explain(Sample::Tile(Paint::Apery), "Apéry set");
    picture.explain(Sample::Tile(Paint::Payable), "payable");
    if scene.marks_counterexamples() {
        picture.explain(Sample::Tile(Paint::Fails), "greedy fails");
    }
    if numbers.has_unknown() {
        picture.explain(Sample::Tile(Paint::Unknown), "not computed");
    }
    if classes.is_none() {
        picture
            .note(format!("Only the first {} classes mod {modulus} are drawn.", MOST_CLASSES / 2));
    }
    if rows.is_none() {
        picture.note(format!("Only the first {MOST_ROWS} rows are drawn."));
    }
    picture
}
