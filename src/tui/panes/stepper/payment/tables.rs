//! The code and the steps of a payment. A gap has no steps, so each first coin is shown in their place.

use ratatui::layout::Constraint::{Fill, Length};
use ratatui::layout::Rect;

use super::moment::Moment;
use super::trace;
use crate::algorithm::Natural;
use crate::notation::phrases::{self, LONGEST_VECTOR};
use crate::tui::panes::stepper::code::{self, CodePart, Gloss};
use crate::tui::widgets::content::Content;
use crate::tui::widgets::geometry::{Size, rows, span};
use crate::tui::widgets::phrase::Phrase;
use crate::tui::widgets::picture::Ink;
use crate::tui::widgets::table::{Column, Row, Table};
use crate::tui::widgets::{coins, fit};

#[derive(Clone, Copy)]
enum Sort {
    Code(Gloss),
    Steps,
    Openings,
}

pub fn of(moment: &Moment<'_>, room: Size) -> Vec<Table> {
    use Gloss::{Beside, LeftOut};
    use Sort::{Code, Openings, Steps};

    let arrangements: &[&[Sort]] =
        if moment.is_refused() && moment.row.k < *moment.scene.coins().smallest() {
            &[&[Code(LeftOut)]]
        } else if moment.is_refused() {
            &[&[Code(LeftOut), Openings], &[Openings]]
        } else {
            &[&[Code(Beside), Steps], &[Code(LeftOut), Steps], &[Steps]]
        };
    // The code gives way before the table loses anything, and the plain reading last of all.
    for (place, kinds) in arrangements.iter().enumerate() {
        let tables: Vec<Table> =
            kinds.iter().map(|kind| make(*kind, moment, room.height)).collect();
        let may_shrink = place + 2 >= arrangements.len();
        let width = |table: &Table| {
            2 + if may_shrink { table.needed_width(fit::SHORTEST) } else { table.whole_width(1) }
        };
        if tables.iter().map(width).sum::<usize>() <= room.width || tables.len() == 1 {
            return tables;
        }
    }
    Vec::new()
}

fn make(kind: Sort, moment: &Moment<'_>, height: usize) -> Table {
    match kind {
        Sort::Code(gloss) => {
            let mut table = code::table(moment.algorithm, lit(moment), gloss);
            if table.rows.len() + 1 < height {
                table.rows.push(Row::default());
            }
            if table.rows.len() < height {
                let fitting =
                    vector(moment).filter(|vector| vector.width() + 2 <= table.whole_width(1));
                table.rows.extend(fitting.map(|vector| Row::of([vector])));
            }
            table
        }
        Sort::Steps => trace::of(moment, height - 1),
        Sort::Openings => openings(moment, height - 1),
    }
}

fn lit(moment: &Moment<'_>) -> Option<CodePart> {
    moment.trace.as_deref()?;
    Some(match &moment.step {
        _ if moment.stranded().is_some() => return None,
        _ if moment.is_over() => CodePart::Return,
        None => CodePart::Loop,
        Some(step) if step.coins_taken().is_zero() || !moment.playback.has_landed() => {
            CodePart::Test
        }
        Some(_) => CodePart::Take,
    })
}

/// `a = (6, 0, 1)`, the coins in hand.
fn vector(moment: &Moment<'_>) -> Option<Phrase> {
    let length = Some(moment.scene.coins().len()).filter(|&length| length <= LONGEST_VECTOR)?;
    let count = |(index, count): (usize, &Natural)| {
        let ink = if count.is_zero() { Ink::Faint } else { Ink::Coin(index) };
        Phrase::new(fit::number(count, 9), ink)
    };
    let counts = Phrase::joined(moment.in_hand()?.counts(length).enumerate().map(count), ", ");
    Some(Phrase::faint("a = (").then(counts).and(")", Ink::Faint))
}

/// Each coin that fits leads into another gap.
fn openings(moment: &Moment<'_>, most: usize) -> Table {
    let set = moment.scene.coins();
    let k = &moment.row.k;
    let fitting = set.up_to(k);
    let shown = if fitting > most { most.saturating_sub(1) } else { fitting };
    let row = |index: usize| {
        Row::of([
            coins::short_chip(set, index),
            format!("leaves {}:", moment.amount(&(k - &set[index])).short()).into(),
            Phrase::faint("a gap"),
        ])
    };
    let mut table =
        Table::new(vec![Column::text(""); 3], (fitting - shown..fitting).rev().map(row));
    table.title = format!("each first coin for {}", fit::number(&moment.amount(k), 12));
    if shown < fitting {
        let others = phrases::counted(fitting - shown, "other coin");
        table.rows.push(Row::of([Phrase::faint(format!("… and {others}"))]));
    }
    table
}

/// The code above the steps. The steps stay if there is no room for both.
pub fn stacked(moment: &Moment<'_>, area: Rect) -> Content {
    const LEAST_STEPS: u16 = 3;
    let mut content = Content::titled("Steps");
    content.status = vector(moment).map(|vector| vector.text()).unwrap_or_default();
    let codes = [Gloss::Beside, Gloss::LeftOut]
        .map(|gloss| code::table(moment.algorithm, lit(moment), gloss));
    let fits = |code: &Table| {
        code.whole_width(1) <= area.width.into()
            && span(code.rows.len()) + LEAST_STEPS <= area.height
    };
    let code = codes.into_iter().find(fits).unwrap_or_default();
    let lines = span(code.rows.len());
    let for_rule = u16::from(lines > 0 && area.height > lines + 4);
    let [above, between, below] = rows(area, [Length(lines), Length(for_rule), Fill(1)]);
    content.table(above, code);
    content.rule(between);
    let kind = if moment.is_refused() { Sort::Openings } else { Sort::Steps };
    content.table(below, make(kind, moment, below.height.max(1).into()));
    content
}
