//! Traces against runs of the printed loops.

use std::sync::Arc;

use proptest::prelude::*;

use super::{engine, seeded, sets};
use crate::algorithm::trace::{Algorithm, Event, Step, Steps, Trace};
use crate::algorithm::{Budget, Natural, Payment, Semigroup, paper};

fn step(index: usize, generator: u64, k: u64, event: Event) -> Step {
    Step { index, generator: generator.into(), k: k.into(), event }
}

fn printed_subtraction(s: &Semigroup, mut k: u64) -> Vec<Step> {
    let mut steps = Vec::new();
    for (index, &generator) in s.generators().as_slice().iter().enumerate().rev() {
        for taken in 0_u64.. {
            if k == 0 {
                return steps;
            }
            let is_member = k >= generator && s.contains(k - generator);
            steps.push(step(index, generator, k, Event::Tested { taken: taken.into(), is_member }));
            if !is_member {
                break;
            }
            k -= generator;
        }
    }
    steps
}

fn printed_search(s: &Semigroup) -> Vec<Step> {
    let all = s.generators().as_slice();
    let mut steps = Vec::new();
    for k in s.critical_range().into_iter().flatten() {
        let Some(cost) = s.greedy_cost(k) else {
            steps.push(step(0, all[0], k, Event::SkippedGap));
            continue;
        };
        for i in 1..all.iter().filter(|&&generator| generator <= k).count() {
            let generator = all[i - 1];
            let cost_of_rest = s.greedy_cost(k - all[i - 1]);
            steps.push(step(
                i - 1,
                generator,
                k,
                Event::Compared {
                    cost: cost.into(),
                    cost_of_rest: cost_of_rest.map(Natural::from),
                },
            ));
            if cost_of_rest.is_some_and(|rest| cost > rest + 1) {
                return steps;
            }
        }
    }
    steps
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn traces_follow_the_printed_loops(set in sets(6, 30), k in 0..200_u64) {
        let front = Arc::new(engine(set.as_slice()));
        let s = Semigroup::new(set);
        for algorithm in Algorithm::ALL {
            let Some(trace) = Trace::new(&front, algorithm, &k.into(), &Budget::default()).unwrap() else {
                prop_assert!(!s.contains(k));
                continue;
            };
            let steps: Vec<Step> = trace.steps(&Budget::default()).collect();
            let paid = trace.paid(trace.last());
            let left = steps.last().map(Step::k_after).unwrap_or_default();
            match algorithm {
                Algorithm::Plain => {
                    let printed = paper::algorithm_1(s.generators(), k);
                    prop_assert_eq!((paid, left), (Some(Payment::from_counts(printed.paid.0)), printed.stranded.into()));
                }
                Algorithm::Subtraction => prop_assert_eq!(&steps, &printed_subtraction(&s, k)),
                Algorithm::Division => {
                    let printed = s.engine.algorithm_2(k, &Budget::default()).unwrap();
                    prop_assert_eq!((paid, left), (printed, Natural::ZERO));
                }
                Algorithm::WitnessSearch => prop_assert_eq!(&steps, &printed_search(&s)),
            }
            let backwards = std::iter::successors(trace.last().cloned(), |at| trace.before(at));
            for at in backwards.clone() {
                let passage = trace.passage(&at);
                prop_assert!(passage.first <= at && at <= passage.last);
                prop_assert_eq!(&trace.passage(&passage.first), &passage);
            }
            prop_assert!(backwards.map(|at| trace.step(&at)).eq(steps.into_iter().rev()));
        }
    }
}

#[test]
fn a_trace_of_ten_to_the_seventeen_steps_is_open_at_both_ends() {
    let s = Arc::new(engine(&[3, 7, 10]));
    let k = 999_999_999_999_999_998_u64.into();
    let trace = Trace::new(&s, Algorithm::Subtraction, &k, &Budget::default()).unwrap().unwrap();
    assert_eq!(trace.steps_made(trace.last()), Some(100_000_000_000_000_006_u64.into()));
    let second_generator = trace.step(&trace.next_round(trace.first().unwrap()));
    assert_eq!((second_generator.generator, second_generator.k), (7_u8.into(), 18_u8.into()));
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn a_run_of_gaps_from_few_payments_is_the_whole_run(coins in prop::collection::btree_set(20..90_u64, 2..5), k in 1..250_usize) {
        let mut is_payable = vec![true];
        for amount in 1..400 {
            is_payable.push(coins.iter().any(|&coin| amount >= coin && is_payable[(amount - coin) as usize]));
        }
        prop_assume!(!is_payable[k]);
        let coins: Vec<Natural> = coins.into_iter().map(Natural::from).collect();
        let run = crate::algorithm::landmarks::gap_run_among_few(&coins, &k.into(), &Budget::default());
        let first = (0..k).rfind(|&amount| is_payable[amount]).unwrap() + 1;
        let last = (k..).find(|&amount| is_payable[amount]).unwrap() - 1;
        prop_assert_eq!(run, Ok(Some(crate::algorithm::Stretch { first: first.into(), last: last.into() })));
    }
}
