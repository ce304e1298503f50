//! The members of a set that have no seeds. They share one lazy table, whose states say which of them match.
//!
//! `\d{4}` and `[A-Z]{2}\b` hold no literal, so either could match anywhere. One run over a line answers for both, and for any
//! number of others. A member with a call, a `~`, a `Sym` or a look-around would make too many states, and runs alone.

use super::cover::Member;
use super::{Goal, Place, Visit, costs};
use crate::engine::pool::Pool;
use crate::engine::table::lazy_dfa::{DfaCache, LazyDfa};
use crate::engine::table::subset::{MATCHED, MatchKind};
use crate::expr::{Alphabet, Node};
use crate::input::Haystack;
use crate::plan::graph::image::BooleanNfa;
use crate::prelude::*;

/// After so many bytes, a run looks whether it still pays.
const LEG: usize = 256;

pub(super) struct SharedTable {
    /// Each has its index in the set, and whether a match of the table is one of its own.
    members: Vec<(usize, bool)>,
    dfa: LazyDfa,
    scratch: Pool<Scratch>,
}

struct Scratch {
    /// It is dropped for good once it has filled up in vain. Each step without it takes as long as one of each member.
    cache: Option<DfaCache>,
    /// The members that have matched, and for each member whether it has. Between runs, none has.
    matched: Vec<usize>,
    has_matched: Vec<bool>,
}

impl SharedTable {
    pub fn admits(Member { tree, is_plain, .. }: Member<'_>) -> bool {
        let facts = tree.facts(tree.root);
        let is_regular =
            !facts.has_reference && !tree.nodes().any(|node| matches!(node, Node::Call(..)));
        is_regular
            && is_plain
            && tree.alphabet != Alphabet::Tokens
            && !facts.has_look
            && !facts.has_near
    }

    /// For some members, each as a search sees it and with its index.
    pub fn new(members: &[(usize, Member<'_>)], capacity: usize) -> Self {
        let parts = members.iter().map(|(_, member)| (member.tree, member.analysis)).collect_vec();
        let is_exact =
            |Member { tree, analysis, .. }: Member<'_>| analysis.has_exact_image(tree, tree.root);
        Self {
            members: members.iter().map(|&(index, member)| (index, is_exact(member))).collect_vec(),
            dfa: LazyDfa::new(BooleanNfa::of_each(&parts), MatchKind::Each, capacity),
            scratch: Pool::new(),
        }
    }

    /// Whether a table for so many `members` is expected to be faster than they are, on a text of this length.
    pub fn pays(members: usize, length: usize) -> bool {
        costs::STOP + costs::BYTE_OF_A_TABLE * length < Self::alone(members, length)
    }

    fn alone(members: usize, length: usize) -> usize {
        costs::alone(members, members * costs::BYTE_OF_CLASSES, length)
    }

    /// Shows `visit` each member that may match in `text`.
    pub fn visit(&self, text: &Haystack<'_>, goal: Goal, visit: Visit<'_>) {
        let new = || Scratch {
            cache: Some(self.dfa.cache()),
            matched: Vec::new(),
            has_matched: vec![false; self.members.len()],
        };
        self.scratch.with(new, |scratch| {
            if !self.run(scratch, text, goal) {
                let unknown = self.members.iter().zip(&scratch.has_matched).filter(|pair| !pair.1);
                unknown.for_each(|(member, _)| _ = visit(member.0, Place::Anywhere));
            }
            for member in scratch.matched.drain(..) {
                let (index, is_exact) = self.members[member];
                scratch.has_matched[member] = false;
                visit(index, if is_exact { Place::Certain } else { Place::Anywhere });
            }
        });
    }

    /// Notes the members that match, and tells whether those are all. If the others can finish sooner alone, it stops.
    fn run(&self, scratch: &mut Scratch, text: &Haystack<'_>, goal: Goal) -> bool {
        let (Scratch { cache: kept, matched, has_matched }, dfa) = (scratch, &self.dfa);
        let Some(cache) = kept else { return false };
        let is_search = goal != Goal::WholeWord;
        let (mut cursor, mut stops) = (dfa.start(cache, text, 0, is_search), 0);
        loop {
            let is_last = cursor.at == text.len();
            if is_last {
                dfa.last_step(cache, &mut cursor, text);
            } else {
                let pause = text.len().min(cursor.at + LEG);
                dfa.run_forward(
                    cache,
                    &mut cursor,
                    text,
                    pause,
                    if is_search { MATCHED } else { 0 },
                );
            }
            if cursor.has_just_matched() && (is_search || is_last) {
                for &state in &dfa.subset(cache, cursor).accepted {
                    let member = state as usize - dfa.nfa.graph.accept;
                    if !core::mem::replace(&mut has_matched[member], true) {
                        matched.push(member);
                    }
                }
            }
            if is_last || cursor.is_dead() {
                return true;
            } else if cache.is_resting() {
                *kept = None;
                return false;
            }
            stops += 1;
            let spent = stops * costs::STOP + cursor.at * costs::BYTE_OF_A_TABLE;
            if spent > Self::alone(self.members.len() - matched.len(), cursor.at + LEG) {
                return false;
            }
        }
    }
}
