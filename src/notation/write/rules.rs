//! The exchange rules, one a row.

use std::io;

use super::cell::{Cell, amount, formula};
use super::field::field;
use super::page::Page;
use super::render::Room;
use crate::algorithm::{Coins, Rule};

struct Exchange {
    rule: Rule,
    coins: Coins,
}

pub fn write(mut page: Page<'_>, coins: &Coins, rules: &[Rule]) -> io::Result<()> {
    let fields = vec![
        field(|one: &Exchange| amount(one.rule.value.clone())).key("value").number("worth"),
        field(|one: &Exchange| Cell::Vector(&one.rule.give, &one.coins)).key("give"),
        field(|one: &Exchange| Cell::Vector(&one.rule.get, &one.coins)).key("get"),
        field(|one: &Exchange| one.rule.lengthens().into()).key("lengthens"),
        field(|one: &Exchange| Cell::Sum(&one.rule.give, &one.coins)).text("give"),
        field(|one: &Exchange| Cell::Sum(&one.rule.get, &one.coins)).text("get"),
        field(|one: &Exchange| formula![one.rule.give.cost(), " → ", one.rule.get.cost()])
            .text("coins"),
        field(|one: &Exchange| one.rule.lengthens().then_some("lengthens").into()).text(""),
    ];
    page.table(
        fields,
        Room::PAGE,
        rules.iter().map(|rule| Ok(Exchange { rule: rule.clone(), coins: coins.clone() })),
    )
}
