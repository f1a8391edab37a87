//! A scan for a small witness, which spares the table when the largest generator is huge.

use super::generators::Generators;
use crate::algorithm::monitor::{Monitor, REPORT_EVERY};

/// The smallest witness up to `last`, which is a few times sₜ at most. Takes O(t·`last`) time.
pub fn early_witness<M: Monitor + ?Sized>(
    generators: &Generators,
    last: u64,
    monitor: &M,
) -> Result<Option<u64>, M::Stop> {
    if last == 0 {
        return Ok(None);
    }
    let all = generators.as_slice();
    // A ring of recent greedy costs, each plus one, so that untouched memory stands for gaps.
    let mut ring = vec![0_u32; (generators.largest().min(last) as usize + 1).next_power_of_two()];
    let mask = ring.len() - 1;
    ring[0] = 1;
    let mut usable = 0;
    for k in generators.smallest() as usize..=last as usize {
        if k % REPORT_EVERY == 0 {
            monitor.report(k as u64, last)?;
        }
        usable += usize::from(all.get(usable) == Some(&(k as u64)));
        let mut greedy_rest = 0;
        let mut best_rest = u32::MAX;
        for &generator in &all[..usable] {
            let rest = ring[(k - generator as usize) & mask];
            if rest != 0 {
                greedy_rest = rest;
                best_rest = best_rest.min(rest);
            }
        }
        if best_rest < greedy_rest {
            return Ok(Some(k as u64));
        }
        ring[k & mask] = greedy_rest + u32::from(greedy_rest != 0);
    }
    Ok(None)
}
