//! The gaps and the Apéry set, listed under the grid.

use std::sync::Arc;

use crate::algorithm::{Answer, Budget, Natural, NumericalSemigroup, landmarks};
use crate::notation::phrases;
use crate::notation::unit::CoinSystem;
use crate::tui::state::Scene;
use crate::tui::widgets::fit;
use crate::tui::widgets::geometry::Size;
use crate::tui::widgets::phrase::Phrase;
use crate::tui::widgets::picture::{Ink, Paint, Picture};
use crate::tui::widgets::theme::mark;

const LABEL_WIDTH: usize = 8;

/// An Apéry set of up to this many elements is listed in ascending order, and not by residue.
const SORTED: u16 = 1000;

#[derive(PartialEq, Eq, Hash)]
struct Room {
    size: Size,
    modulus: Natural,
}

fn lines(
    semigroup: &NumericalSemigroup,
    set: &CoinSystem,
    Room { size, modulus }: &Room,
    budget: &Budget,
) -> [Vec<String>; 2] {
    let width = size.width.saturating_sub(LABEL_WIDTH + 1);
    let most = size.width * size.height / 2 + 1;
    let ending_with = |items: &[String], last: String, width: usize| {
        let more = format!("… {}", fit::number(&last, (width / 2).max(8)));
        fit::list(items.iter(), &more, width, size.height)
    };
    let gaps = || {
        let conductor = semigroup.extent(budget)?.conductor;
        let mut k = Natural::ONE;
        let mut items = Vec::new();
        while k < conductor && items.len() < most {
            let Some(mut run) = landmarks::gap_run(semigroup, &k, budget)? else {
                k += 1_u8;
                continue;
            };
            run.first = k;
            k = &run.last + 1_u8;
            match run.length() > 3_u8.into() {
                true => items.push(phrases::range(&run, set)),
                false => items.extend(run.amounts().map(|gap| set.amount(&gap).short())),
            }
        }
        let last = semigroup.extent(budget)?.frobenius();
        Ok(ending_with(&items, set.amount(&last).short(), width))
    };
    let apery = || {
        let width = size.width.saturating_sub(2);
        let all = semigroup.apery_set(modulus, budget)?;
        if *modulus > SORTED.into() {
            let by_residue = all.map_while(Result::ok).map(|element| set.amount(&element).short());
            semigroup.extent(budget)?;
            return Ok(fit::list(by_residue, "…", width, size.height));
        }
        let mut all = all.collect::<Answer<Vec<Natural>>>()?;
        all.sort();
        let all: Vec<String> = all.iter().map(|element| set.amount(element).short()).collect();
        Ok(ending_with(&all, all.last().cloned().unwrap_or_default(), width))
    };
    [gaps(), apery()].map(|lines: Answer<Vec<String>>| match lines {
        Ok(lines) if lines == [""] => vec!["none".into()],
        Ok(lines) => lines,
        Err(unknown) => vec![fit::unknown(&unknown, width)],
    })
}

pub fn apery_name(scene: &Scene) -> String {
    format!("Apéry set of {}", fit::number(&scene.amount(scene.modulus()), 9))
}

/// There are none where `size` has no room for the Apéry set.
pub fn picture(scene: &Scene, size: Size) -> Option<Picture> {
    let height = (size.height.checked_sub(2)?.div_ceil(2)).max(1);
    let room = Room { size: Size { height, ..size }, modulus: scene.modulus().clone() };
    let subject = Arc::clone(&scene.place.subject);
    let [gaps, apery] = scene.work.ask(room, move |semigroup, room, budget| {
        lines(semigroup, subject.set.system(), room, budget)
    });

    let mut picture = Picture::default();

    let top = usize::from(size.height > 3 && size.height.is_multiple_of(2));
    let gaps = if size.height > 2 { &gaps[..] } else { &[] };
    if !gaps.is_empty() {
        picture.text(1, top, format!("{} gaps", mark::GAP), Ink::Faint);
    }
    for (y, line) in (top..).zip(gaps) {
        picture.text(LABEL_WIDTH, y, line, Ink::Plain);
    }

    let y = top + gaps.len();
    let label = Phrase::new(format!(" {} ", apery_name(scene)), Ink::tile(Paint::Apery));
    let heading = [label, Phrase::faint("first in each column")];
    picture.phrase(0, y, Phrase::those_that_fit(heading, "  ", size.width));
    for (y, line) in (y + 1..).zip(apery) {
        picture.text(1, y, line, Ink::Plain);
    }
    Some(picture)
}
