//! The rows of the runs that say where the gaps and the fewest coins come from.

use std::io;

use super::cell::Cell;
use super::page::Page;
use super::sheet::{self, Column};
use super::tabular::Room;
use crate::algorithm::number::bytes;
use crate::algorithm::why::gaps::AperyWalk;
use crate::algorithm::why::minimal::Fewest;
use crate::algorithm::{Budget, Coins};

pub fn gaps(page: Page<'_>, coins: &Coins, walk: &AperyWalk, budget: &Budget) -> io::Result<()> {
    let columns = [
        Column::key("amount").words("Apéry element"),
        Column::key("from").words("from"),
        Column::key("generator").words("coin added"),
    ];
    sheet::write(page, columns, |sheet| {
        sheet.room = Room::FRAME;
        walk.found.iter().try_for_each(|sum| {
            sheet::charge_row(bytes(&sum.amount), budget)?;
            let coin = sum.coin.map(|index| &coins[index]);
            sheet.row([Cell::from(&sum.amount), sum.from(coins).into(), coin.into()])
        })
    })
}

pub fn minimal(page: Page<'_>, coins: &Coins, rows: &[Fewest], budget: &Budget) -> io::Result<()> {
    let columns = [
        Column::key("k").formula("k"),
        Column::key("cost").words("fewest coins"),
        Column::key("generator").words("best first coin"),
    ];
    sheet::write(page, columns, |sheet| {
        sheet.room = Room::FRAME;
        rows.iter().try_for_each(|Fewest { k, cost, first }| {
            sheet::charge_row(bytes(k), budget)?;
            sheet.row([Cell::from(k), cost.into(), first.map(|index| &coins[index]).into()])
        })
    })
}
