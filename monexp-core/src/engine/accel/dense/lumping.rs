//! Lumping: one register holds the sum of all that have the same future, as states of a Markov chain are lumped.
//!
//! A model that is written as `low (high low)*` has two registers for `low`. The first fades away, and would soon be too
//! small for the scale of the others. The classes are found by refining a partition until it is stable.

use super::matrices::Matrices;
use crate::algebra::weights::log::Log;
use crate::prelude::*;

/// Two sums of the same costs in another order differ by less than this share.
const ROUNDING: f64 = 4.0 * f64::EPSILON;

fn are_alike(a: &Log, b: &Log) -> bool {
    a == b || (a.value() - b.value()).abs() <= ROUNDING * a.value().abs().min(b.value().abs())
}

impl Matrices<Log> {
    /// The registers that are `pinned` keep their own weights.
    pub fn lump(&mut self, pinned: &[bool]) {
        let is_free = |index: usize| !pinned[self.fed[index]];
        let same_result = |a: usize, b: usize| {
            is_free(a) && is_free(b) && are_alike(&self.result[a], &self.result[b])
        };
        let mut leaders = leaders_by(self.fed.len(), &same_result);
        loop {
            let alike = |a: usize, b: usize| {
                let sums =
                    |rows: &Vec<Vec<Log>>, index: usize| lumped(&rows[self.fed[index]], &leaders);
                leaders[a] == leaders[b]
                    && self.rows.iter().all(|rows| {
                        sums(rows, a).iter().zip(&sums(rows, b)).all(|(a, b)| are_alike(a, b))
                    })
            };
            match leaders_by(self.fed.len(), &alike) {
                finer if finer == leaders => break,
                finer => leaders = finer,
            }
        }
        self.rows.iter_mut().flatten().for_each(|row| *row = lumped(row, &leaders));
        let kept = (0..leaders.len()).filter(|&index| leaders[index] == index);
        self.result = kept.clone().map(|index| self.result[index]).collect_vec();
        self.fed = kept.map(|index| self.fed[index]).collect_vec();
    }
}

/// For each index below `count`, the first leader that it is `alike` with, or else itself.
fn leaders_by(count: usize, alike: &dyn Fn(usize, usize) -> bool) -> Vec<usize> {
    let mut leaders = Vec::new();
    for index in 0..count {
        // Being alike is not transitive, so it is not enough to be like one that a leader leads.
        let leads = |&earlier: &usize| leaders[earlier] == earlier && alike(earlier, index);
        leaders.push((0..index).find(leads).unwrap_or(index));
    }
    leaders
}

/// For each leader, the sum of the entries that it leads.
fn lumped(row: &[Log], leaders: &[usize]) -> Vec<Log> {
    let mut sums = vec![Log::zero(); row.len()];
    for (entry, &leader) in row.iter().zip(leaders) {
        sums[leader] = sums[leader].plus(entry);
    }
    (0..row.len()).filter(|&index| leaders[index] == index).map(|index| sums[index]).collect_vec()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn no_weight_is_lost_where_only_neighbours_are_alike() {
        let leaders = leaders_by(3, &|a, b| a.abs_diff(b) == 1);
        assert_eq!(leaders, [0, 0, 2]);
        let row = [Log::new(1.0), Log::zero(), Log::new(3.0)];
        assert_eq!(lumped(&row, &leaders), [row[0], row[2]]);
    }
}
