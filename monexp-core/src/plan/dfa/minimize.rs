//! Hopcroft's minimisation: states start in one group, and a group is split whenever some symbol leads its members to
//! different groups. What is never split apart behaves alike.
//!
//! `a*` and `(a + aa)*` are different derivatives, but no word tells them apart, so they become one state.

use super::automaton::Dfa;
use crate::expr::Side;
use crate::prelude::*;

/// States in groups, each group a range of `order`.
struct Partition {
    order: Vec<usize>,
    place: Vec<usize>,
    group_of: Vec<usize>,
    groups: Vec<Range<usize>>,
    /// How many states at the front of each group are marked.
    marked: Vec<usize>,
}

impl Partition {
    fn new(states: usize) -> Self {
        let order: Vec<usize> = (0..states).collect_vec();
        let groups = core::iter::once(0..states).collect_vec();
        Self { place: order.clone(), order, group_of: vec![0; states], groups, marked: vec![0] }
    }

    /// Splits `states` from the rest of their groups. The smaller half becomes a new group.
    fn split(&mut self, states: impl Iterator<Item = usize>) {
        let mut touched = Vec::new();
        for state in states {
            let group = self.group_of[state];
            touched.extend((self.marked[group] == 0).then_some(group));
            let (from, to) = (self.place[state], self.groups[group].start + self.marked[group]);
            self.order.swap(from, to);
            (self.place[self.order[from]], self.place[state]) = (from, to);
            self.marked[group] += 1;
        }
        for group in touched {
            let Range { start, end } = self.groups[group];
            let middle = start + core::mem::take(&mut self.marked[group]);
            if middle < end {
                let (front, back) = (start..middle, middle..end);
                let (small, large) =
                    if front.len() <= back.len() { (front, back) } else { (back, front) };
                self.order[small.clone()]
                    .iter()
                    .for_each(|&s| self.group_of[s] = self.groups.len());
                self.groups[group] = large;
                self.groups.push(small);
                self.marked.push(0);
            }
        }
    }
}

pub(super) fn minimize(dfa: Dfa) -> Dfa {
    let (states, width) = (dfa.accepts.len(), dfa.width());
    let mut sources = vec![Vec::new(); states];
    for (entry, &target) in dfa.next.iter().enumerate() {
        sources[target as usize].push((entry % width, entry / width));
    }
    let mut partition = Partition::new(states);
    for side in Side::ALL {
        partition.split((0..states).filter(|&state| dfa.accepts[state].before(side)));
    }

    // Every new group is a splitter once; the first group need not be one.
    let (mut splitter, mut by_block) = (1, vec![Vec::new(); width]);
    while let Some(group) = partition.groups.get(splitter).cloned() {
        for &(block, source) in partition.order[group].iter().flat_map(|&state| &sources[state]) {
            by_block[block].push(source);
        }
        for sources in by_block.iter_mut().filter(|sources| !sources.is_empty()) {
            partition.split(sources.drain(..));
        }
        splitter += 1;
    }

    // Numbering by first member keeps the dead state at 0.
    let mut first_member = Map::default();
    for (state, &group) in partition.group_of.iter().enumerate() {
        first_member.entry(group).or_insert(state);
    }
    let mut numbers = vec![0; first_member.len()];
    first_member.keys().zip(0..).for_each(|(&group, number)| numbers[group] = number);
    let renumber = |state: u32| numbers[partition.group_of[state as usize]];
    Dfa {
        next: first_member.values().flat_map(|&s| dfa.row(s)).map(|&t| renumber(t)).collect_vec(),
        accepts: first_member.values().map(|&state| dfa.accepts[state]).collect_vec(),
        starts: dfa.starts.map(renumber),
        ..dfa
    }
}
