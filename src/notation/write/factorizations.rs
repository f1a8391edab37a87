//! Factorizations of one k, with their lengths.

use std::io;
use std::sync::Arc;

use super::cell::{Cell, amount};
use super::field::field;
use super::page::Page;
use super::render::Room;
use super::table;
use crate::algorithm::{Answer, Budget, Natural, NumericalSemigroup, Payment, Row};

/// One way to pay the amount of `row`.
struct Way {
    row: Arc<Row>,
    payment: Payment,
}

/// The first `most` factorizations of `k`, as they are found.
pub fn write(
    mut page: Page<'_>,
    semigroup: &NumericalSemigroup,
    k: &Natural,
    most: usize,
    budget: &Budget,
) -> io::Result<()> {
    let fields = vec![
        field(|way: &Way| amount(way.row.comparison.k.clone())).key("k").symbol("k"),
        field(|way: &Way| Cell::Vector(&way.payment, &way.row.coins))
            .key("factorization")
            .text("factorization"),
        field(|way: &Way| way.payment.cost().into()).key("length"),
        field(|way: &Way| (table::greedy(&way.row) == Some(&way.payment)).into())
            .key("greedy")
            .text("greedy"),
        field(|way: &Way| {
            table::minimal(&way.row).map(|minimal| minimal.cost() == way.payment.cost()).into()
        })
        .key("minimal")
        .text("minimal"),
        field(|way: &Way| way.payment.cost().into()).key("cost").number("cost"),
    ];
    let row = Arc::new(semigroup.row(k.clone(), budget));
    let way = |payment: Answer<Payment>| {
        Ok(Way { row: Arc::clone(&row), payment: payment.map_err(io::Error::other)? })
    };
    page.table(fields, Room::PAGE, semigroup.factorizations(k, budget).take(most).map(way))
}
