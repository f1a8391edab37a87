//! Greedy's stack over each amount, a link to what another first coin leaves, and both payments.

use unicode_width::UnicodeWidthStr;

use crate::algorithm::number::difference;
use crate::algorithm::trace::{Event, Step};
use crate::algorithm::{Answer, Budget, Natural, NumericalSemigroup, Stretch};
use crate::notation::phrases;
use crate::tui::panes::stepper::stacks::reach::Reach;
use crate::tui::panes::stepper::stacks::{Link, Pile, StackScale, Stacks, Stand};
use crate::tui::state::Scene;
use crate::tui::state::work::Work;
use crate::tui::widgets::geometry::Size;
use crate::tui::widgets::picture::{Anchor, Area, Ink, Picture};
use crate::tui::widgets::{coins, fit};

/// The tallest stack is looked for among this many amounts at most. Past that, a bound serves.
const MEASURED: u16 = 20_000;

/// A narrower picture has no room for the two payments beside the stacks.
const LEAST_WIDTH_TO_COMPARE: usize = 60;

/// At least as many coins as greedy takes for any of `amounts`, or one more for another start.
fn most_coins(semigroup: &NumericalSemigroup, amounts: &Stretch, budget: &Budget) -> Natural {
    let coins = semigroup.coins();
    if semigroup.has_tables() && amounts.length() <= MEASURED.into() {
        let cost = |k: Natural| {
            budget.announce(20 * coins.len() as u64)?;
            Ok(semigroup.greedy_cost(&k, budget)?.unwrap_or_default())
        };
        if let Ok(costs) = amounts.clone().amounts().map(cost).collect::<Answer<Vec<Natural>>>() {
            return costs.into_iter().fold(Natural::ZERO, Ord::max) + 1_u8;
        }
    }
    let of_smallest = &amounts.last / coins.smallest();
    if !coins.smallest().is_one() {
        return of_smallest;
    }
    // With a coin 1, the smaller coins never add up to a larger one.
    let below_next: Natural = coins.windows(2).map(|pair| &pair[1] / &pair[0]).sum();
    of_smallest.min(below_next + &amounts.last / coins.largest() + 1_u8)
}

/// The run has come to `step`, and will end at the amount `end`.
pub fn of(step: Option<&Step>, end: &Natural, scene: &Scene, size: Size) -> Picture {
    let Some(range) = scene.facts.critical_range() else { return Picture::default() };
    let work = &scene.work;
    let set = scene.coins();
    let first = difference(&range.first, &set[set.len() - 2]).unwrap_or_default();
    // A scale that ended with the run would tell where it ends.
    let last = if range.length() < (MEASURED / 2).into() { &range.last } else { end };
    let searched = Stretch { first: first.clone(), last: last.clone() };
    let most_coins =
        work.ask(searched, |semigroup, amounts, budget| most_coins(semigroup, amounts, budget));
    let side_width = match size.width {
        ..LEAST_WIDTH_TO_COMPARE => 0,
        _ => {
            coins::widest_short_name(set).max(fit::number(&most_coins, 6).width())
                + " first".len()
                + 1
        }
    };
    let size = Size { width: size.width - 2 * side_width - usize::from(side_width > 0), ..size };
    let scale = StackScale { set, size, most_coins, last: &range.last, link_rows: 1 };

    let compared = step.filter(|step| matches!(step.event, Event::Compared { .. }));
    let rest = compared.map(|step| &step.k - &step.generator);
    let reach = Reach {
        whole: &Stretch { first, last: range.last.clone() },
        here: step.map_or(&range.first, |step| &step.k),
        linked: rest.as_slice(),
        capacity: scale.capacity(),
    };
    let stops = reach.columns(work);
    let column = |amounts: Option<Stretch>| {
        let Some(amounts) = amounts else { return Stand::Break };
        let is_reached = step.map_or(amounts.first < range.first, |step| amounts.first <= step.k);
        let ink = match step {
            Some(step) if amounts.contains(&step.k) && step.finds_witness() => Ink::Losing,
            Some(step) if amounts.contains(&step.k) => Ink::Strong,
            _ if rest.as_ref().is_some_and(|rest| amounts.contains(rest)) => Ink::Strong,
            _ => Ink::Faint,
        };
        let content = if is_reached { greedy(&amounts.first, work) } else { Pile::Blank };
        Stand::Amount { amounts, content, ink }
    };
    let columns: Vec<Stand> = stops.into_iter().map(column).collect();
    let stacks = Stacks::new(&scale, &columns);
    let mut picture = stacks.picture("coins", Vec::from_iter(compared.map(link)).as_slice());
    picture.note(if scale.has_row_for_each_coin() {
        "each stack is greedy's payment"
    } else {
        "each bar is greedy's number of coins"
    });
    stacks.add_buttons(&mut picture);
    if let Some(step) = compared
        && side_width > 0
    {
        add_both(step, &scale, side_width, work, &mut picture);
    }
    picture
}

fn greedy(k: &Natural, work: &Work) -> Pile {
    Pile::of(&work.ask(k.clone(), |semigroup, k, budget| semigroup.greedy(k, budget)))
}

/// Greedy's payment of k, and beside it the one that starts with the other coin.
fn add_both(step: &Step, scale: &StackScale<'_>, width: usize, work: &Work, picture: &mut Picture) {
    let left = scale.size.width + 1;
    let y = scale.amount_row();
    let heading = format!("paying {}", scale.set.amount(&step.k).short());
    let heading = fit::short_numbers(&heading, 8);
    picture.text_at((left + width) as f64, 0, Anchor::Middle, heading, Ink::Strong);
    let other = format!("{} first", coins::short_name(scale.set, step.index));
    let sides = [
        ("greedy".into(), None, step.k.clone()),
        (other, Some(step.index), &step.k - &step.generator),
    ];
    for (x, (name, first, rest)) in [left, left + width].into_iter().zip(sides) {
        let middle = (x + width.div_ceil(2)) as f64;
        let ink = if step.finds_witness() { Ink::by_loss(first.is_none()) } else { Ink::Plain };
        picture.text_at(middle, y, Anchor::Middle, name, ink);
        let Pile::Paid(payment) = greedy(&rest, work) else {
            picture.text_at(middle, y + 1, Anchor::Middle, "no way", Ink::Faint);
            continue;
        };
        scale.add_stack(&payment, first, Area::new(x, 0, width, 0), false, picture);
        let cost = payment.cost() + usize::from(first.is_some());
        picture.text_at(middle, y + 1, Anchor::Middle, phrases::coins(fit::number(&cost, 6)), ink);
    }
}

fn link(step: &Step) -> Link {
    let words = match &step.event {
        Event::Compared { cost_of_rest: Some(rest), .. } => {
            format!("1 + {}", phrases::coins(fit::number(rest, 9)))
        }
        _ => "leaves a gap".into(),
    };
    Link {
        from: step.k.clone(),
        to: &step.k - &step.generator,
        index: step.index,
        words,
        ink: if step.finds_witness() { Ink::Winning } else { Ink::Plain },
    }
}
