//! From a tagged NFA to a [`LexerTable`]: the subset construction, with a label for each state; then minimisation, and the layout by bytes.

use super::{LABELLED, Label, LexerState, LexerTable, NO_GROUP, NO_MATCH, WIDE};
use crate::capture::tagged::matcher::{TaggedMatcher, TaggedMethod};
use crate::capture::tagged::nfa::TaggedNfa;
use crate::capture::tagged::run::Run;
use crate::capture::tagged::state::TaggedState;
use crate::expr::{Node, NodeId, Tree};
use crate::plan::blocks::Blocks;
use crate::plan::dfa::minimize::Merged;
use crate::prelude::*;

const MOST_ARCS: usize = 1 << 20;
/// A row takes half a kilobyte.
const MOST_ROWS: usize = 1 << 14;

/// The state that leads nowhere, and the one in which a match starts.
const DEAD: u32 = 0;
const START: usize = 1;

/// An entry of the tagged NFA, and the group that its way opened first.
type LexerThread = (usize, Label);

/// Whether each alternative of the node is a group or has none, so that its order decides the group.
fn is_sum_of_groups(tree: &Tree, id: NodeId) -> bool {
    let is_group = |id: NodeId| tree.node(id).is_group();
    match tree.node(id) {
        _ if is_group(id) => true,
        node @ (Node::Sum(_) | Node::Left(..) | Node::Right(..) | Node::Language(_)) => {
            node.children().iter().all(|&part| is_sum_of_groups(tree, part))
        }
        _ => !tree.under(id).into_iter().any(is_group),
    }
}

impl LexerTable {
    /// For an expression that is searched for its longest matches, and whose weights never cancel. A match is
    /// labelled with what `label_of_group` makes of its group.
    pub fn new(
        tree: &Tree,
        TaggedMatcher { nfa, method, groups, .. }: &TaggedMatcher,
        label_of_group: &dyn Fn(usize) -> Label,
    ) -> Option<Self> {
        let is_weighted = matches!(method, TaggedMethod::TwoPass(passes) if passes.is_weighted());
        if is_weighted
            || !nfa.columns.tests.is_empty()
            || groups.named < groups.all
            || groups.all >= NO_GROUP.into()
            || !is_sum_of_groups(tree, tree.root)
        {
            return None;
        }
        let (next, mut labels) = determinise(nfa)?;
        let mut by_label = Map::<Label, Vec<usize>>::default();
        for (state, label) in labels.iter_mut().enumerate() {
            if *label < NO_GROUP {
                *label = label_of_group(usize::from(*label));
            }
            by_label.entry(*label).or_default().push(state);
        }
        let merged = Merged::new(&next, nfa.columns.end(), by_label.into_values());
        let labels = merged.representatives.iter().map(|&state| labels[state]).collect_vec();
        (labels.len() <= MOST_ROWS)
            .then(|| Self::lay_out(nfa.columns.blocks.clone(), merged, &labels))
    }

    fn lay_out(blocks: Blocks, merged: Merged, labels: &[Label]) -> Self {
        let arcs = Vec::from_iter(merged.next.chunks(blocks.count()));
        let (start, block_of_byte) = (merged.numbers[START] as usize, blocks.by_byte());
        let by_byte =
            |state: usize| block_of_byte.map(|block| arcs[state].get(block as usize).copied());

        let state = |(state, &label): (usize, &Label)| {
            let entry = |next| if next == DEAD { LABELLED | label } else { next as u16 };
            let stays =
                |block: usize| arcs[state][block] as usize == state && state != DEAD as usize;
            let next = by_byte(state).map(|next| next.map_or(WIDE, entry));
            LexerState { next, label, run: Run::new(&blocks, stays).map(Box::new) }
        };
        let is_last = |state: u32| arcs[state as usize].iter().all(|&next| next == DEAD);
        let entry =
            |next: u32| if is_last(next) { LABELLED | labels[next as usize] } else { next as u16 };
        // A match of blanks goes on only where another would start, so it makes no difference where one ends.
        let is_blank = |state: u32| {
            let is_alike =
                |(&next, &first): (&u32, &u32)| next == DEAD || next == state && first == state;
            labels[state as usize] == NO_GROUP
                && arcs[state as usize].iter().zip(arcs[start]).all(is_alike)
        };
        Self {
            matches_empty: labels[start] != NO_MATCH,
            blanks: by_byte(start).map(|next| next.is_some_and(is_blank)),
            first: by_byte(start).map(|next| next.map_or(WIDE, entry)),
            states: labels.iter().enumerate().map(state).collect_vec(),
            blocks,
            start,
            by_block: merged.next,
        }
    }
}

/// The subset construction. It gives the next state for each state and block, and the label of each state.
fn determinise(nfa: &TaggedNfa) -> Option<(Vec<u32>, Vec<Label>)> {
    let blocks_of_classes = nfa.blocks_of_classes();
    let mut states = OrderedSet::<Vec<LexerThread>>::from_iter([Vec::new(), vec![(0, NO_GROUP)]]);
    let (mut next, mut labels, mut work) = (Vec::new(), Vec::new(), 0);
    while let Some(threads) = states.get_index(labels.len()) {
        let (successors, label) = step(nfa, &blocks_of_classes, threads, &mut work);
        if work > 4 * MOST_ARCS || next.len() > MOST_ARCS {
            return None;
        }
        next.extend(successors.into_iter().map(|threads| states.insert_full(threads).0 as u32));
        labels.push(label.unwrap_or(NO_MATCH));
    }
    Some((next, labels))
}

/// The threads after each block, and the group of the first that can end here.
fn step(
    nfa: &TaggedNfa,
    blocks_of_classes: &[Vec<usize>],
    threads: &[LexerThread],
    work: &mut usize,
) -> (Vec<Vec<LexerThread>>, Option<Label>) {
    let (mut successors, mut label) = (vec![Vec::new(); nfa.columns.end()], None);
    let seen = &mut OrderedSet::default();
    for &(entry, group) in threads {
        nfa.follow(nfa.entries[entry], 0, seen, &mut |state, tags| {
            let group = match (group, tags) {
                (NO_GROUP, [first, ..]) => first.group() as Label,
                _ => group,
            };
            if let TaggedState::Read(class, entry) = *state {
                blocks_of_classes[class]
                    .iter()
                    .for_each(|&block| successors[block].push((entry, group)));
            } else {
                label = label.or(Some(group));
            }
        });
    }
    *work += seen.len() + successors.iter().map(Vec::len).sum::<usize>() + nfa.columns.width();
    (successors, label)
}
