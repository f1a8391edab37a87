//! The run of Algorithm 1, 2 or 3 as a table, with the columns of the paper's Tables 1 and 2.

use unicode_width::UnicodeWidthStr;

use super::moment::Moment;
use super::rows;
use super::rows::TraceRow;
use crate::algorithm::trace::{Algorithm, Position, Trace};
use crate::algorithm::{Integer, Natural, Payment};
use crate::notation::phrases::counted;
use crate::tui::widgets::coins;
use crate::tui::widgets::phrase::Phrase;
use crate::tui::widgets::picture::Ink;
use crate::tui::widgets::table::{Column, Row, Table};

fn amount(value: &(impl Clone + Into<Integer>), moment: &Moment<'_>) -> String {
    moment.scene.coins().amount(value).short()
}

/// They keep their widths all through a run.
fn columns(moment: &Moment<'_>) -> Vec<Column> {
    let set = moment.scene.coins();
    let stacks = moment.trace.as_deref().and_then(Trace::result).map_or(&[][..], Payment::stacks);
    let count =
        stacks.iter().map(|stack| &stack.count).max().map_or_else(String::new, Natural::to_string);
    // Among fractions, the next amount may be the longer.
    let longest =
        |texts: [String; 2]| texts.into_iter().max_by_key(|text| text.width()).unwrap_or_default();
    let k = longest([amount(&moment.row.k, moment), amount(&(&moment.row.k + 1_u8), moment)]);
    let coin = "_".repeat(coins::widest_short_name(set));

    let mut columns = vec![
        Column::numbers("i").wide_enough_for(set.len().to_string()).optional(),
        Column::numbers("k").wide_enough_for(&k),
        Column::numbers("sᵢ ").wide_enough_for(format!(" {coin} ")),
    ];
    let action = |taken: String| {
        Column::text("action").wide_enough_for(longest([taken, "next coin".into()])).optional()
    };
    if moment.algorithm == Algorithm::Subtraction {
        let difference = longest([k, format!("−{}", amount(set.largest(), moment))]);
        columns.extend([
            Column::numbers("aᵢ").wide_enough_for(&count).optional(),
            Column::numbers("k − sᵢ").wide_enough_for(difference),
            Column::text("").wide_enough_for("payable"),
            action(format!("take {coin}")),
        ]);
    } else {
        columns.extend([
            Column::numbers("q").wide_enough_for(&count),
            Column::numbers("rest").wide_enough_for(k),
            action(format!("take {count}×{coin}")),
        ]);
    }
    columns
}

fn row(trace: &Trace, at: &Position, moment: &Moment<'_>) -> Row {
    let set = moment.scene.coins();
    let step = trace.step(at);
    let taken = step.coins_taken();
    let is_under_way =
        !moment.playback.has_landed() && moment.playback.position.as_ref() == Some(at);
    let mut row = Row::of([
        (step.index + 1).to_string().into(),
        amount(&step.k, moment).into(),
        coins::short_chip(set, step.index),
    ]);
    if moment.algorithm == Algorithm::Subtraction {
        let before = trace.paid(Some(at)).unwrap_or_default().count_of(step.index) - &taken;
        let test = match taken.is_zero() {
            _ if is_under_way => Phrase::default(),
            false => Phrase::new("payable", Ink::Winning),
            true if step.k < step.generator => Phrase::faint("below 0"),
            true => Phrase::new("a gap", Ink::Losing),
        };
        row.cells.extend([
            before.to_string().into(),
            amount(&step.difference(), moment).into(),
            test,
        ]);
    } else {
        row.cells.extend([taken.to_string().into(), amount(&step.k_after(), moment).into()]);
    }
    let coin = coins::short_name(set, step.index);
    row.cells.push(match taken.is_zero() {
        _ if is_under_way => Phrase::default(),
        true => Phrase::faint("next coin"),
        false => format!("take {}", coins::label(&taken, &coin, usize::MAX)).into(),
    });
    row
}

/// The latest steps, in at most `height` rows.
pub fn of(moment: &Moment<'_>, height: usize) -> Table {
    let mut table = Table::new(columns(moment), []);
    let (Some(trace), Some(position)) = (&moment.trace, &moment.playback.position) else {
        return table;
    };
    let left_out = |count: &Natural, noun: &str, ending: &str| {
        Row::of([Phrase::faint(format!("… {}{ending}", counted(count, noun)))])
    };
    for own in rows::up_to(trace, position, height) {
        table.rows.push(match own {
            TraceRow::Step(at) => row(trace, &at, moment),
            TraceRow::Fold(count) => left_out(&count, "more step", " like it"),
            TraceRow::Earlier(count) => left_out(&count, "earlier step", ""),
        });
    }
    table.cursor = table.rows.len().checked_sub(1);
    table
}
