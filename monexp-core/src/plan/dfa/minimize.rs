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

/// An automaton with the states that behave alike made one. They are numbered by their first members, so the first stays first.
pub(crate) struct Merged {
    /// The new state for each old one, and an old one for each new.
    pub numbers: Vec<u32>,
    pub representatives: Vec<usize>,
    pub next: Vec<u32>,
}

impl Merged {
    /// `next` has rows of this `width`. The states in each of the `kinds` differ from all others.
    pub fn new(next: &[u32], width: usize, kinds: impl Iterator<Item = Vec<usize>>) -> Self {
        let states = next.len() / width;
        let mut sources = vec![Vec::new(); states];
        for (entry, &target) in next.iter().enumerate() {
            sources[target as usize].push((entry % width, entry / width));
        }
        let mut partition = Partition::new(states);
        kinds.for_each(|kind| partition.split(kind.into_iter()));

        // Every new group is a splitter once; the first group need not be one.
        let (mut splitter, mut by_block) = (1, vec![Vec::new(); width]);
        while let Some(group) = partition.groups.get(splitter).cloned() {
            for &(block, source) in partition.order[group].iter().flat_map(|&state| &sources[state])
            {
                by_block[block].push(source);
            }
            for sources in by_block.iter_mut().filter(|sources| !sources.is_empty()) {
                partition.split(sources.drain(..));
            }
            splitter += 1;
        }

        let (mut first_member, mut numbers) = (Map::default(), Vec::new());
        for (state, &group) in partition.group_of.iter().enumerate() {
            let entry = first_member.entry(group);
            numbers.push(entry.index() as u32);
            entry.or_insert(state);
        }
        let representatives = first_member.into_values().collect_vec();
        let rows = representatives.iter().flat_map(|&state| &next[state * width..][..width]);
        Self { next: rows.map(|&to| numbers[to as usize]).collect_vec(), numbers, representatives }
    }
}

pub(super) fn minimize(dfa: Dfa) -> Dfa {
    let accepting = |side| {
        (0..dfa.accepts.len()).filter(|&state| dfa.accepts[state].before(side)).collect_vec()
    };
    let merged = Merged::new(&dfa.next, dfa.width(), Side::ALL.into_iter().map(accepting));
    Dfa {
        accepts: merged.representatives.iter().map(|&state| dfa.accepts[state]).collect_vec(),
        starts: dfa.starts.map(|state| merged.numbers[state as usize]),
        next: merged.next,
        ..dfa
    }
}
