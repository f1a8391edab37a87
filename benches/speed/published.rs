//! The whole commands `check` and `rules` on the sets that papers study, beside 4ti2.

use std::iter::successors;
use std::time::Duration;

use apery::Natural;

use crate::commands::{measure, megabytes, printed};
use crate::report::{heading, row, shown};
use crate::rival::{Rival, race, words};

struct Named {
    name: String,
    set: Vec<Natural>,
}

fn power(base: usize, exponent: usize) -> Natural {
    Natural::from(base).pow(exponent)
}

fn named(name: String, set: impl Iterator<Item = Natural>) -> Named {
    Named { name, set: set.collect() }
}

fn mersenne(n: usize) -> Named {
    named(format!("Mersenne {n}"), (n..2 * n).map(|length| power(2, length) - 1_u8))
}

fn thabit(n: usize) -> Named {
    named(format!("Thabit {n}"), (n..2 * n + 2).map(|length| power(2, length) * 3_u8 - 1_u8))
}

fn repunit(base: usize, n: usize) -> Named {
    let repunit = |length| (power(base, length) - 1_u8) / (base - 1);
    named(format!("repunit {n} in base {base}"), (n..2 * n).map(repunit))
}

fn arithmetic(count: usize, digits: usize) -> Named {
    let terms = (0..count).map(|index| power(10, digits) + 1_u8 + 7 * index);
    named(format!("{count} terms from 10^{digits} + 1, in steps of 7"), terms)
}

fn geometric(a: usize, b: usize, k: usize) -> Named {
    named(
        format!("{a}^({k} − i)·{b}^i"),
        (0..=k).map(|index| power(a, k - index) * power(b, index)),
    )
}

fn shifted(name: &str, digits: usize, offsets: impl IntoIterator<Item = u64>) -> Named {
    named(
        format!("10^{digits} + {name}"),
        offsets.into_iter().map(|offset| power(10, digits) + offset),
    )
}

fn shifted_powers(count: usize, shift: usize) -> Named {
    let terms = (0..count).map(|exponent| power(2, shift) + power(2, exponent));
    named(format!("2^{shift} + the first {count} powers of 2"), terms)
}

fn fibonacci(count: usize) -> Named {
    let numbers = successors(Some([1, 2]), |&[this, next]| Some([next, this + next]));
    let offsets = [0].into_iter().chain(numbers.map(|[this, _]| this).take(count));
    shifted(&format!("0 and the first {count} Fibonacci numbers"), 15, offsets)
}

/// Whether 4ti2 finishes depends on the last digits of a.
fn tripled(count: usize, last_digits: u8) -> Named {
    let start = power(10, 19) + last_digits;
    let term = |index| power(3, index) * &start + (power(3, index) - 1_u8) * 5_u8 / 2_u8;
    named(
        format!("3^i·a + 5(3^i − 1)/2 for i < {count}, with a = 10^19 + {last_digits}"),
        (0..count).map(term),
    )
}

/// It must give the verdict, F and the genus.
fn check(set: &[Natural]) -> String {
    let line = format!("check {} --json", words(set));
    assert!(!printed(&line).contains("not_computed"), "{line}");
    line
}

pub fn against_4ti2() {
    let sets = [
        mersenne(16),
        mersenne(26),
        mersenne(40),
        mersenne(60),
        thabit(12),
        thabit(24),
        thabit(36),
        repunit(10, 12),
        repunit(10, 20),
        repunit(3, 30),
        arithmetic(12, 8),
        arithmetic(30, 12),
        arithmetic(60, 16),
        arithmetic(100, 18),
        geometric(2, 3, 20),
        geometric(2, 3, 30),
        geometric(5, 7, 16),
        shifted("the euro's coins", 30, [1, 2, 5, 10, 20, 50, 100, 200]),
        shifted("the first 12 squares", 12, (1..=12).map(|root| root * root)),
        shifted_powers(12, 30),
        shifted_powers(24, 40),
        shifted_powers(24, 50),
        shifted("the first 24 powers of 2", 15, (0..24).map(|exponent| 1 << exponent)),
        fibonacci(59),
    ];
    heading(&["command and set", "peak memory", "apery", "4ti2", "speed-up"]);
    let mut speedups = Vec::new();
    for Named { name, set } in &sets {
        let ours = measure(&check(set));
        speedups.extend(race(
            &[&format!("`check` {name}"), &megabytes(ours.result)],
            ours.median,
            &Rival::on(set),
            1.0,
        ));
    }
    let for_rules =
        [fibonacci(20), tripled(15, 7), tripled(15, 51), mersenne(26), geometric(2, 3, 20)];
    for Named { name, set } in for_rules {
        let line = format!("rules {} --json", words(&set));
        let rival = Rival::on(&set);
        let theirs = rival.as_ref().ok().and_then(|rival| rival.rules);
        assert!(theirs.is_none_or(|theirs| theirs == printed(&line).lines().count()), "{name}");
        let ours = measure(&line);
        let cells = [&format!("`rules` {name}"), &megabytes(ours.result)];
        speedups.extend(race(&cells.map(String::as_str), ours.median, &rival, 1.0));
    }
    let mean = (speedups.iter().map(|own| own.ln()).sum::<f64>() / speedups.len() as f64).exp();
    let name = format!("geometric mean of the {} that 4ti2 finishes", speedups.len());
    row(&[&name, "", "", "", &format!("{mean:.1}×")], "5×", mean >= 5.0);
}

pub fn many_coins() {
    heading(&["`check` of many coins", "time", "peak memory"]);
    for set in
        ["9999901..9999999", "10^9..10^9+9999", "10^18..10^18+9999", "1000000..1001000", "1..10000"]
    {
        let line = format!("check {set} --json");
        assert!(printed(&line).contains("\"greedy\":true"), "{line}");
        let run = measure(&line);
        let cells = [&format!("`{set}`"), &shown(run.median), &megabytes(run.result)];
        row(&cells.map(String::as_str), "0.1 s", run.median <= Duration::from_millis(100));
    }
}
