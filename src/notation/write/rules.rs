//! The exchange rules, one a row.

use std::io;

use super::cell::Cell;
use super::page::Page;
use super::sheet::{self, Column};
use crate::algorithm::{Coins, Rule};
use crate::notation::phrases;

const COLUMNS: [Column; 8] = [
    Column::key("value").words("worth"),
    Column::key("give"),
    Column::key("get"),
    Column::key("lengthens"),
    Column::SHOWN.words("give").left(),
    Column::SHOWN.words("get").left(),
    Column::SHOWN.words("coins").left(),
    Column::SHOWN.words("").left(),
];

pub fn write(page: Page<'_>, coins: &Coins, rules: &[Rule]) -> io::Result<()> {
    sheet::write(page, COLUMNS, |sheet| {
        rules.iter().try_for_each(|rule| {
            sheet.row([
                (&rule.value).into(),
                Cell::Vector(&rule.give, coins),
                Cell::Vector(&rule.get, coins),
                rule.lengthens().into(),
                Cell::Formula(phrases::sum(&rule.give, &coins.into())),
                Cell::Formula(phrases::sum(&rule.get, &coins.into())),
                Cell::Formula(format!("{} → {}", rule.give.cost(), rule.get.cost())),
                if rule.lengthens() { "lengthens" } else { "" }.into(),
            ])
        })
    })
}
