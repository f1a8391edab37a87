//! The rows of the runs that say where the gaps and the fewest coins come from.

use std::io;

use super::cell::{Cell, amount};
use super::field::field;
use super::page::Page;
use super::render::Room;
use super::sheet;
use crate::algorithm::number::bytes;
use crate::algorithm::why::gaps::{AperyWalk, Sum};
use crate::algorithm::why::minimal::Fewest;
use crate::algorithm::{Budget, Coins};

fn coin(index: Option<usize>, coins: &Coins) -> Cell<'static> {
    index.map(|index| amount(coins[index].clone())).into()
}

pub fn gaps(
    mut page: Page<'_>,
    coins: &Coins,
    walk: &AperyWalk,
    budget: &Budget,
) -> io::Result<()> {
    let [for_from, for_coin] = [coins.clone(), coins.clone()];
    let fields = vec![
        field(|sum: &Sum| amount(sum.amount.clone())).key("amount").number("Apéry element"),
        field(move |sum: &Sum| sum.from(&for_from).map(amount).into()).key("from").number("from"),
        field(move |sum: &Sum| coin(sum.coin, &for_coin)).key("generator").number("coin added"),
    ];
    let charged = |sum: &Sum| sheet::charge_row(bytes(&sum.amount), budget).map(|()| sum.clone());
    page.table(fields, Room::FRAME, walk.found.iter().map(charged))
}

pub fn minimal(
    mut page: Page<'_>,
    coins: &Coins,
    rows: Vec<Fewest>,
    budget: &Budget,
) -> io::Result<()> {
    let coins = coins.clone();
    let fields = vec![
        field(|row: &Fewest| amount(row.k.clone())).key("k").symbol("k"),
        field(|row: &Fewest| row.cost.clone().into()).key("cost").number("fewest coins"),
        field(move |row: &Fewest| coin(row.first, &coins))
            .key("generator")
            .number("best first coin"),
    ];
    let charged = |row: Fewest| sheet::charge_row(bytes(&row.k), budget).map(|()| row);
    page.table(fields, Room::FRAME, rows.into_iter().map(charged))
}
