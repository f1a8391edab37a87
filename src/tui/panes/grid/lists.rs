//! The gaps and the Apéry set, listed under the grid.

use std::sync::Arc;

use crate::algorithm::{Answer, Budget, Natural, NumericalSemigroup, landmarks};
use crate::notation::phrases;
use crate::tui::draw::canvas::Canvas;
use crate::tui::draw::fit;
use crate::tui::draw::geometry::Size;
use crate::tui::scene::Scene;
use crate::tui::theme::mark;
use crate::tui::work::{Memo, Work};

const LABEL_WIDTH: usize = 8;

/// An Apéry set of up to this many elements is listed in ascending order, and not by residue.
const SORTED: u16 = 1000;

#[derive(Default)]
pub struct Lists {
    height: usize,
    lines: Option<Arc<[Vec<String>; 2]>>,
    memo: Memo<Room, [Vec<String>; 2]>,
}

#[derive(PartialEq, Eq, Hash)]
struct Room {
    size: Size,
    modulus: Natural,
}

fn lines(
    semigroup: &NumericalSemigroup,
    Room { size, modulus }: &Room,
    budget: &Budget,
) -> [Vec<String>; 2] {
    let width = size.width.saturating_sub(LABEL_WIDTH + 1);
    let most = size.width * size.height / 2 + 1;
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
                true => items.push(phrases::range(&run, &semigroup.coins().into())),
                false => items.extend(run.amounts().map(|gap| gap.to_string())),
            }
        }
        let last = format!(
            "… {}",
            fit::number(&semigroup.extent(budget)?.frobenius(), (width / 2).max(8))
        );
        Ok(fit::list(items.iter(), &last, width, size.height))
    };
    let apery = || {
        let all = semigroup.apery_set(modulus, budget)?;
        if *modulus > SORTED.into() {
            let by_residue = all.map_while(Result::ok);
            return semigroup
                .extent(budget)
                .map(|_| fit::list(by_residue, "…", width, size.height));
        }
        let mut all = all.collect::<Answer<Vec<Natural>>>()?;
        all.sort_unstable();
        let last = all.last().map(|last| format!("… {}", fit::number(last, (width / 2).max(8))));
        Ok(fit::list(all.iter(), &last.unwrap_or_default(), width, size.height))
    };
    [gaps(), apery()].map(|lines: Answer<Vec<String>>| match lines {
        Ok(lines) if lines == [""] => vec!["none".into()],
        Ok(lines) => lines,
        Err(unknown) => vec![fit::unknown(&unknown, width)],
    })
}

impl Lists {
    /// `size` is that of each list.
    pub fn fetch(&mut self, scene: &Scene, size: Size, work: &mut Work) {
        let room = Room { size, modulus: scene.modulus().clone() };
        self.height = size.height;
        self.lines = (size.height > 0).then(|| {
            work.ask(&self.memo, room, |semigroup, room, budget| lines(semigroup, room, budget))
        });
    }

    pub fn draw(&self, canvas: &mut Canvas<'_>) {
        let (Some(lists), theme) = (&self.lines, canvas.theme) else { return };
        let top = canvas.height().saturating_sub(2 * self.height);
        canvas.put(1, top, &format!("{} gaps", mark::GAP), theme.faint);
        canvas.put(0, top + self.height, " Apéry ", theme.apery);
        for (list, top) in lists.iter().zip([top, top + self.height]) {
            for (y, line) in (top..).zip(list) {
                canvas.put(LABEL_WIDTH, y, line, Default::default());
            }
        }
    }
}
