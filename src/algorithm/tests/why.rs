//! The methods that one would use by hand agree with the engine.

use proptest::prelude::*;

use super::{coins, engine, seeded, sets};
use crate::algorithm::why::bound::{Argument, Case};
use crate::algorithm::why::gaps::AperyWalk;
use crate::algorithm::why::minimal;
use crate::algorithm::{Answer, Budget, Natural, Unknown};

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn the_walk_finds_the_apery_set_in_rising_order(set in sets(6, 60), one in 0..6_usize, other in 0..7_usize) {
        let budget = &Budget::default();
        let semigroup = engine(set.as_slice());
        let coins = semigroup.coins();
        let modulus = &coins[one % coins.len()] + coins.get(other).cloned().unwrap_or_default();
        let walk = AperyWalk::new(coins, &modulus, budget).unwrap();
        let mut expected = semigroup.apery_set(&modulus, budget).unwrap().collect::<Answer<Vec<_>>>().unwrap();
        expected.sort();
        prop_assert_eq!(Vec::from_iter(walk.found.iter().map(|sum| sum.amount.clone())), expected.clone());
        prop_assert_eq!(&walk.genus, &semigroup.genus(budget).unwrap());
        prop_assert_eq!(walk.largest_gap(), semigroup.frobenius(budget).unwrap().try_into().ok());
        for (place, sum) in walk.found.iter().enumerate().skip(1) {
            prop_assert!(expected[..place].contains(&sum.from(coins).unwrap()));
            // It was the least of the sums to come that lay in an empty column.
            let coming = walk.sums_after(place - 1, 1000);
            prop_assert_eq!(coming.iter().find(|next| walk.place_for(&next.amount) >= place), Some(sum));
        }
    }

    #[test]
    fn the_table_has_each_payable_amount_with_its_largest_best_coin(set in sets(6, 40), last in 0..150_u64) {
        let budget = &Budget::default();
        let semigroup = engine(set.as_slice());
        let expected = (0..=last).filter_map(|k| {
            let payment = semigroup.minimal(k, budget).unwrap()?;
            let first = payment.stacks().last().map(|stack| stack.index);
            Some(minimal::Fewest { k: k.into(), cost: payment.cost(), first })
        });
        prop_assert_eq!(minimal::table(semigroup.coins(), &last.into(), budget).unwrap(), Vec::from_iter(expected));
    }

    #[test]
    fn the_argument_for_the_bound_holds(set in sets(6, 40)) {
        let budget = &Budget::default();
        let semigroup = engine(set.as_slice());
        let last = semigroup.coins().len() - 1;
        let Some(argument) = Argument::of(&semigroup, budget).unwrap() else {
            prop_assert_eq!(last, 0);
            return Ok(());
        };
        prop_assert!(argument.k > argument.bound);
        prop_assert_eq!(&argument.payment.worth(semigroup.coins()), &argument.k);
        prop_assert!(argument.kept == last || !argument.greedy_rest.count_of(last).is_zero());
        let fails = matches!(argument.case, Case::Fails { .. });
        prop_assert_eq!(semigroup.fails_at(&argument.k, budget), Ok(fails));
        prop_assert_eq!(semigroup.fails_at(&argument.rest, budget), Ok(fails));
    }
}

#[test]
fn work_past_the_limits_is_refused_before_it_starts() {
    let nothing = &Budget::of(0).with_allowance(0);
    let wide = coins(&[100_001, 100_002]);
    assert!(matches!(AperyWalk::new(&wide, wide.smallest(), nothing), Err(Unknown::OutOfReach(_))));
    let far = Natural::from(10_u8).pow(18);
    assert!(matches!(minimal::table(&coins(&[3, 7]), &far, nothing), Err(Unknown::OutOfReach(_))));
}
