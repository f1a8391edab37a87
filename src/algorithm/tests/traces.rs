//! Traces against runs of the printed loops.

use std::sync::Arc;

use proptest::prelude::*;

use super::{seeded, semigroup, sets};
use crate::algorithm::trace::{Algorithm, Event, Step, Trace};
use crate::algorithm::{Semigroup, paper};

fn printed_subtraction(s: &Semigroup, mut k: u64) -> Vec<Step> {
    let mut steps = Vec::new();
    for (index, &generator) in s.generators().as_slice().iter().enumerate().rev() {
        for taken in 0.. {
            if k == 0 {
                return steps;
            }
            let is_member = k >= generator && s.contains(k - generator);
            steps.push(Step {
                i: index + 1,
                generator,
                k,
                event: Event::Tested { taken, is_member },
            });
            if !is_member {
                break;
            }
            k -= generator;
        }
    }
    steps
}

fn printed_search(s: &Semigroup) -> Vec<Step> {
    let (all, mut steps) = (s.generators().as_slice(), Vec::new());
    for k in s.critical_range().into_iter().flatten() {
        let Some(cost) = s.greedy_cost(k) else {
            steps.push(Step { i: 1, generator: all[0], k, event: Event::SkippedGap });
            continue;
        };
        for i in 1..all.iter().filter(|&&generator| generator <= k).count() {
            let (generator, cost_of_rest) = (all[i - 1], s.greedy_cost(k - all[i - 1]));
            steps.push(Step { i, generator, k, event: Event::Compared { cost, cost_of_rest } });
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
        let s = Arc::new(Semigroup::new(set));
        for algorithm in Algorithm::ALL {
            let Ok(trace) = Trace::new(&s, algorithm, k) else {
                prop_assert!(!s.contains(k));
                continue;
            };
            let steps: Vec<Step> = trace.steps().collect();
            let (paid, left) = (trace.paid(trace.last()), steps.last().map_or(0, Step::k_after));
            match algorithm {
                Algorithm::Plain => {
                    let printed = paper::algorithm_1(s.generators(), k);
                    prop_assert_eq!((paid, left), (Some(printed.paid), printed.stranded));
                }
                Algorithm::Subtraction => prop_assert_eq!(&steps, &printed_subtraction(&s, k)),
                Algorithm::Division => {
                    prop_assert_eq!((paid, left), (paper::algorithm_2(&s, k).ok(), 0));
                }
                Algorithm::WitnessSearch => prop_assert_eq!(&steps, &printed_search(&s)),
            }
            let backwards = std::iter::successors(trace.last(), |&at| trace.before(at));
            prop_assert!(backwards.map(|at| trace.step(at)).eq(steps.into_iter().rev()));
        }
    }
}

#[test]
fn a_trace_of_ten_to_the_seventeen_steps_is_open_at_both_ends() {
    let s = Arc::new(semigroup(&[3, 7, 10]));
    let trace = Trace::new(&s, Algorithm::Subtraction, 999_999_999_999_999_998).unwrap();
    assert_eq!(trace.steps_made(trace.last()), Some(100_000_000_000_000_006));
    let second_generator = trace.step(trace.next_round(trace.first().unwrap()));
    assert_eq!((second_generator.generator, second_generator.k), (7, 18));
}
