//! The library as a program written against each release uses it. This must keep compiling.

use std::collections::HashSet;
use std::ffi::OsString;
use std::ops::RangeInclusive;
use std::process::ExitCode;

use apery::algorithm::paper::{self, PlainPayment};
use apery::algorithm::{
    Density, Error, Factorization, Failures, Generators, Semigroup, Term, Verdict, Witness,
    three_generator_test,
};

fn is_shareable<T: Send + Sync + Unpin + std::panic::RefUnwindSafe + std::fmt::Debug>() {}

#[test]
fn a_set_and_its_semigroup() -> Result<(), Box<dyn std::error::Error + Send + Sync>> {
    is_shareable::<(Semigroup, Generators, Failures, Error, Factorization)>();
    let set = Generators::new(vec![10, 3, 7])?;
    let described: (&[u64], usize, u64, u64) =
        (set.as_slice(), set.count(), set.smallest(), set.largest());
    assert_eq!((described, set.to_string()), ((&[3, 7, 10][..], 3, 3, 10), "{3, 7, 10}".into()));
    let s = Semigroup::new(set.clone());
    let invariants: (u64, i64, u64, Option<RangeInclusive<u64>>) =
        (s.multiplicity(), s.frobenius(), s.genus(), s.critical_range());
    assert_eq!(invariants, (3, 11, 6, Some(15..=28)));
    assert_eq!((s.generators(), s.minimal_generators().count(), s.contains(11)), (&set, 2, false));
    assert_eq!((s.gaps().sum::<u64>(), s.apery_set(3)?.sum::<u64>()), (31, 21));

    let verdicts = HashSet::from([
        s.verdict(),
        Verdict::of(&set),
        three_generator_test(&set)?,
        paper::algorithm_4(&s)?,
    ]);
    assert_eq!(verdicts, HashSet::from([Verdict::FailsAt(28)]));
    match s.verdict() {
        Verdict::Greedy => panic!("it is not"),
        Verdict::FailsAt(k) => {
            assert_eq!((Some(k), false), (s.verdict().counterexample(), s.verdict().is_greedy()))
        }
    }

    let greedy: Factorization = s.greedy(28)?;
    assert_eq!((greedy.counts(), greedy.cost(), s.greedy_cost(28)), (&[6, 0, 1][..], 7, Some(7)));
    assert_eq!(greedy.terms(&set).next_back(), Some(Term { count: 1, generator: 10 }));
    assert_eq!(
        [paper::algorithm_2(&s, 28)?, paper::algorithm_3(&s, 28)?],
        [greedy.clone(), greedy]
    );
    let PlainPayment { paid, stranded } = paper::algorithm_1(&set, 28);
    assert_eq!((paid.to_string(), stranded), ("(0, 1, 2)".into(), 1));
    assert_eq!((s.minimal(28)?.cost(), s.factorizations(28).count()), (4, 3));
    assert!(matches!(
        s.witness(28),
        Some(Witness { k: 28, generator: 7, cost: 7, cost_of_rest: 3, .. })
    ));

    let failures: &Failures = s.failures()?;
    assert_eq!((failures.starts(), failures.worst_excess()), (&[28, 35, 42][..], 3));
    assert_eq!(failures.density(), Density { numerator: 3, denominator: 10 });
    assert_eq!((s.next_counterexample(28)?, s.previous_counterexample(35)?), (Some(35), Some(28)));
    Ok(())
}

#[test]
fn errors_and_the_program() {
    let divided = Generators::new([2, 3]).unwrap();
    assert_eq!(Semigroup::new(divided.clone()).greedy(1), Err(Error::Gap(1)));
    assert_eq!(three_generator_test(&divided), Err(Error::NotThreeGenerators(2)));
    assert_eq!(Generators::new([4, 6]), Err(Error::CommonDivisor { divisor: 2, divided }));
    assert_eq!(Generators::new([3, 10_000_001]), Err(Error::GeneratorTooLarge(10_000_001)));
    assert_eq!(apery::run(["apery", "check", "4", "6"].map(OsString::from)), ExitCode::from(2));
}

#[test]
fn generators_of_any_size() -> Result<(), apery::algorithm::big::Error> {
    use apery::algorithm::big::{Error, Number, Rule, Semigroup};

    is_shareable::<(Semigroup, Number, Rule, Error)>();
    let vector = |counts: [u128; 3]| Some(counts.map(Number::from).to_vec());
    let s = Semigroup::new([3.into(), Number::from(7), "10".parse()?])?.with_budget(1_000_000);
    let k: Number = s.counterexample()?.unwrap_or_default();
    assert_eq!(
        (k.to_string(), s.frobenius()?, s.genus()?),
        ("28".into(), Some(11.into()), 6.into())
    );
    assert_eq!((s.greedy(&k)?, s.minimal(&k)?), (vector([6, 0, 1]), vector([0, 4, 0])));
    let Rule { value, give, get, lengthens, .. } = s.rules()?.remove(2);
    assert_eq!(
        (value, Some(give), Some(get), lengthens),
        (k, vector([0, 4, 0]), vector([6, 0, 1]), true)
    );
    assert_eq!(Semigroup::new([1.into()])?.frobenius(), Ok(None));
    assert!(matches!(Semigroup::new([]), Err(Error::Invalid(_))));
    let squares = Semigroup::new((5000..5004).map(|n| Number::from(n * n)))?.with_budget(10);
    assert!(matches!(squares.genus(), Err(Error::NotComputed(_))));
    Ok(())
}
