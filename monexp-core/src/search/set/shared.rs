//! The members of a set that have no seeds. They share one lazy table, whose states say which of them match.
//!
//! `\d{4}` and `[A-Z]{2}\b` hold no literal, so either could match anywhere. One run over a line answers for both, and for any
//! number of others. A member with a call, a `~`, a `Sym` or a look-around would make too many states, and runs alone.

use super::costs::{self, Alone};
use super::cover::Member;
use super::{Goal, Members, Place, Visit};
use crate::engine::pool::Pool;
use crate::engine::table::lazy_dfa::{DfaCache, LazyDfa};
use crate::engine::table::subset::{MATCHED, MatchKind};
use crate::expr::{Alphabet, Node};
use crate::input::Haystack;
use crate::plan::graph::image::BooleanNfa;
use crate::prelude::*;
use once_cell::race::OnceBox;

/// After so many bytes, a run looks whether it still pays.
const LEG: usize = 256;

struct SharedMember {
    /// In the set.
    index: usize,
    /// Whether a match of the table is one of its own.
    is_exact: bool,
    alone: Alone,
}

pub(super) struct Shared {
    members: Vec<SharedMember>,
    /// What they all take.
    alone: Alone,
    /// It is built once a text has been worth it.
    dfa: OnceBox<LazyDfa>,
    capacity: usize,
    scratch: Pool<Scratch>,
}

struct Scratch {
    /// It is dropped for good once it has filled up in vain. Each step without it takes as long as one of each member.
    cache: Option<DfaCache>,
    /// The members that have matched, and for each member whether it has. Between runs, none has.
    matched: Vec<usize>,
    has_matched: Vec<bool>,
}

impl Shared {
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

    /// For those of `all` the members that have these `indices`. Their table has room for so many bytes.
    pub fn new(all: &[Member<'_>], indices: &[usize], capacity: usize) -> Self {
        let member = |&index: &usize| {
            let member @ Member { tree, analysis, .. } = all[index];
            SharedMember {
                index,
                is_exact: analysis.has_exact_image(tree, tree.root),
                alone: Alone::of(member, false),
            }
        };
        let members = indices.iter().map(member).collect_vec();
        let alone = members.iter().map(|member| member.alone).fold(Alone::default(), Alone::and);
        Self { members, alone, dfa: OnceBox::new(), capacity, scratch: Pool::new() }
    }

    /// Shows `visit` each member that may match in `text`.
    pub fn visit(&self, all: Members<'_, '_>, text: &Haystack<'_>, goal: Goal, visit: Visit<'_>) {
        if costs::STOP + costs::BYTE_OF_A_TABLE * text.len() >= self.alone.cost(text.len()) {
            return self.members.iter().for_each(|member| _ = visit(member.index, Place::Anywhere));
        }
        let dfa = self.dfa.get_or_init(|| {
            let all = all();
            let parts =
                self.members.iter().map(|own| (all[own.index].tree, all[own.index].analysis));
            Box::new(LazyDfa::new(
                BooleanNfa::of_each(&parts.collect_vec()),
                MatchKind::Each,
                self.capacity,
            ))
        });
        let new = || Scratch {
            cache: Some(dfa.cache()),
            matched: Vec::new(),
            has_matched: vec![false; self.members.len()],
        };
        self.scratch.with(new, |scratch| {
            if !self.run(dfa, scratch, text, goal) {
                let unknown = self.members.iter().zip(&scratch.has_matched).filter(|pair| !pair.1);
                unknown.for_each(|(member, _)| _ = visit(member.index, Place::Anywhere));
            }
            for member in scratch.matched.drain(..) {
                let SharedMember { index, is_exact, .. } = self.members[member];
                scratch.has_matched[member] = false;
                visit(index, if is_exact { Place::Certain } else { Place::Anywhere });
            }
        });
    }

    /// Notes the members that match, and tells whether those are all. If the others can finish sooner alone, it stops.
    fn run(&self, dfa: &LazyDfa, scratch: &mut Scratch, text: &Haystack<'_>, goal: Goal) -> bool {
        let (Scratch { cache: kept, matched, has_matched }, mut left) = (scratch, self.alone);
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
                        left = left.without(self.members[member].alone);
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
            if spent > left.cost(cursor.at + LEG) {
                return false;
            }
        }
    }
}
