//! The preferred way in linear time, for an expression with no back-reference whose calls have automata.
//!
//! In `(\d+),(\d+)` the next symbol always decides, so [one pass](super::one_pass) follows a table. In `(\d+)(\d+)` it does
//! not, and it takes [two passes](super::two_pass).

use super::nfa::TaggedNfa;
use super::one_pass::{OnePass, Outcome};
use super::score::Scores;
use super::two_pass::TwoPass;
use crate::capture::record::{CaptureRecord, GroupCounts};
use crate::capture::trail::Trail;
use crate::expr::{Alphabet, Formula};
use crate::input::{Haystack, Input};
use crate::plan::analysed::Analysed;
use crate::plan::graph::Graph;
use crate::prelude::*;

pub(super) enum TaggedMethod {
    OnePass(OnePass),
    TwoPass(TwoPass),
}

pub(crate) struct TaggedMatcher {
    pub(super) nfa: TaggedNfa,
    pub(super) method: TaggedMethod,
    pub groups: GroupCounts,
    limits: Limits,
}

impl TaggedMatcher {
    pub fn new<W: Semiring>(
        Analysed { formula, analysis, facts, .. }: &Analysed<W>,
    ) -> Option<Self> {
        let Formula { tree, limits, .. } = &**formula;
        let groups = GroupCounts::of(tree);
        if groups.all == 0 || limits.cache == 0 || facts.has_reference || facts.has_weighted {
            return None;
        }
        let graph = match tree.is_searched_by_priority() {
            true => Graph::by_priority(tree, analysis),
            false => Graph::by_posix(tree, analysis, limits),
        };
        let constants = graph.constants.evaluate(formula).ok()?;
        let nfa = TaggedNfa::new(
            tree,
            &graph,
            &Vec::from_iter(constants.iter().map(W::is_zero)),
            limits,
        )?;
        let method = match OnePass::new(&nfa) {
            Some(table) => TaggedMethod::OnePass(table),
            None => TaggedMethod::TwoPass(TwoPass::new(&nfa, Scores::of(&constants)?)),
        };
        Some(Self { nfa, method, groups, limits: *limits })
    }

    /// Whether [`find_at_start`](Self::find_at_start) can tell anything.
    #[inline]
    pub fn can_search(&self) -> bool {
        matches!(&self.method, TaggedMethod::OnePass(table) if table.is_greedy)
    }

    /// Records the match at the start of the text, if one pass can find it. That is then both the longest and the first by priority.
    #[inline]
    pub fn find_at_start(&self, text: &Haystack<'_>, record: &mut CaptureRecord) -> Outcome {
        match &self.method {
            TaggedMethod::OnePass(table) if table.is_greedy => {
                record.prepare(self.groups, 0..0);
                table.find_at_start(&self.nfa.columns, text, record)
            }
            _ => Outcome::Unknown,
        }
    }

    /// Records the preferred way to match all of `span`, and tells whether there is one.
    #[inline]
    pub fn find(
        &self,
        text: &Haystack<'_>,
        span: Range<usize>,
        record: &mut CaptureRecord,
    ) -> Result<bool> {
        self.find_within(text, span, record, &self.limits)
    }

    #[inline]
    fn find_within(
        &self,
        text: &Haystack<'_>,
        span: Range<usize>,
        record: &mut CaptureRecord,
        limits: &Limits,
    ) -> Result<bool> {
        match &self.method {
            TaggedMethod::OnePass(table) => Ok(table.find(&self.nfa.columns, text, span, record)),
            TaggedMethod::TwoPass(passes) => passes.find(&self.nfa, limits, text, span, record),
        }
    }

    /// As [`find`](Self::find), for a trail.
    #[inline]
    pub fn trace(
        &self,
        text: &Haystack<'_>,
        span: Range<usize>,
        trail: &mut Trail,
    ) -> Result<bool> {
        match &self.method {
            TaggedMethod::OnePass(table) => Ok(table.trace(&self.nfa.columns, text, span, trail)),
            TaggedMethod::TwoPass(passes) => {
                passes.find(&self.nfa, &self.limits, text, span, trail)
            }
        }
    }

    /// Every capture of `group` on the way that was found for `span`. The bytes are those of the match, and
    /// of the symbol on each side.
    pub fn captures(&self, bytes: &[u8], span: Range<usize>, group: usize) -> Vec<Range<usize>> {
        let text = str::from_utf8(bytes)
            .ok()
            .filter(|_| self.nfa.columns.blocks.alphabet == Alphabet::Chars);
        let (text, mut record) =
            (text.map_or(Input::Bytes(bytes), Input::Text), CaptureRecord::default());
        record.prepare(self.groups, group..group + 1);
        // It was within the limits once, if only thanks to a warm cache.
        let limits = Limits { work: u64::MAX, memory: usize::MAX, ..self.limits };
        let found = self.find_within(&Haystack::new(text), span, &mut record, &limits);
        debug_assert_eq!(found, Ok(true));
        record.lists.remove(0)
    }
}
