//! Betti elements, whose factorizations fall into groups that share no coin, and the catenary degree.

use super::probe::Probe;
use crate::algorithm::budget::{Answer, Budget};
use crate::algorithm::engine::semigroup::NumericalSemigroup;
use crate::algorithm::number::Natural;

/// The minimal generators, by index, that the factorizations of one group use.
pub type Group = Vec<usize>;

/// Two coins are linked when one factorization of `k` holds both.
fn linked(probe: &Probe<'_>, k: &Natural) -> Answer<Vec<Group>> {
    let mut groups = Vec::new();
    let mut unplaced = Vec::new();
    for index in 0..probe.coins.up_to(k) {
        unplaced.extend(probe.can_use(k, index)?.then_some(index));
    }
    while let Some(first) = unplaced.pop() {
        let mut group = vec![first];
        let mut visited = 0;
        while let Some(&index) = group.get(visited) {
            let rest = k - &probe.coins[index];
            for other in std::mem::take(&mut unplaced) {
                if probe.can_use(&rest, other)? { &mut group } else { &mut unplaced }.push(other);
            }
            visited += 1;
        }
        group.sort_unstable();
        groups.push(group);
    }
    Ok(groups)
}

/// The groups of `k`, that of the largest coin first.
pub fn groups(semigroup: &NumericalSemigroup, k: &Natural, budget: &Budget) -> Answer<Vec<Group>> {
    Probe::run(semigroup, budget, |probe| linked(probe, k))
}

/// Each Betti element is the worth of a rule, because the rules connect all factorizations.
fn visit_all(
    probe: &Probe<'_>,
    mut visit: impl FnMut(&Natural, Vec<Group>) -> Answer<()>,
) -> Answer<()> {
    for alike in probe.semigroup.rules(probe.budget)?.chunk_by(|one, next| one.value == next.value)
    {
        let groups = linked(probe, &alike[0].value)?;
        if groups.len() > 1 {
            visit(&alike[0].value, groups)?;
        }
    }
    Ok(())
}

/// The elements whose factorizations fall into groups that share no coin, in ascending order.
///
/// It takes the rules, and O(t²) tests of membership for each.
///
/// # Errors
///
/// [`Unknown`](crate::Unknown) past the budget.
///
/// ```
/// # use apery::{Budget, NumericalSemigroup, invariants};
/// let boxes = NumericalSemigroup::generated_by([6, 9, 20])?;
/// assert_eq!(invariants::betti_elements(&boxes, &Budget::default())?, [18_u8, 60].map(Into::into));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn betti_elements(semigroup: &NumericalSemigroup, budget: &Budget) -> Answer<Vec<Natural>> {
    let mut all = Vec::new();
    Probe::run(semigroup, budget, |probe| {
        visit_all(probe, |element, _| {
            all.push(element.clone());
            Ok(())
        })
    })?;
    Ok(all)
}

/// The longest among the shortest factorizations of each group of each Betti element.
///
/// It takes the Betti elements, and t minimal payments for each.
///
/// # Errors
///
/// [`Unknown`](crate::Unknown) past the budget.
///
/// ```
/// # use apery::{Budget, NumericalSemigroup, invariants};
/// let boxes = NumericalSemigroup::generated_by([6, 9, 20])?;
/// assert_eq!(invariants::catenary_degree(&boxes, &Budget::default())?, 7_u8.into());
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn catenary_degree(semigroup: &NumericalSemigroup, budget: &Budget) -> Answer<Natural> {
    let mut degree = Natural::ZERO;
    Probe::run(semigroup, budget, |probe| {
        visit_all(probe, |element, groups| {
            for group in groups {
                let mut shortest = probe.cost_using(element, group[0])?;
                for &index in &group[1..] {
                    shortest = shortest.min(probe.cost_using(element, index)?);
                }
                degree = shortest.max(degree.clone());
            }
            Ok(())
        })
    })?;
    Ok(degree)
}
