//! The one place that picks the method for captures, and keeps the automata of one expression.

use super::finals::Final;
use super::record::{CaptureRecord, GroupCounts};
use super::tagged::lexer::{Label, LexerTable};
use super::tagged::matcher::TaggedMatcher;
use super::tagged::state::Tagger;
use super::trail::Trail;
use super::{finals, posix, priority};
use crate::engine::contexts::automaton::{Goal, Weighted};
use crate::engine::contexts::simulation::Simulation;
use crate::engine::pool::{Lease, Pool};
use crate::expr::Alphabet;
use crate::input::Haystack;
use crate::plan::analysed::Analysed;
use crate::plan::graph::Graph;
use crate::plan::graph::image::BooleanNfa;
use crate::plan::lazy_repeats::check_captures;
use crate::prelude::*;
use once_cell::race::OnceBox;

/// Each part is built at its first use.
pub(crate) struct Capturer<W> {
    pub source: Arc<Analysed<W>>,
    /// Whether the bytes of a match and its two neighbours are enough to find its way again.
    is_replayable: bool,
    tagged: OnceBox<Option<Arc<TaggedMatcher>>>,
    records: Pool<CaptureRecord>,
    lexer: OnceBox<Option<LexerTable>>,
    by_posix: OnceBox<Result<Weighted<W>>>,
    by_priority: OnceBox<Graph>,
    finals: OnceBox<Result<Weighted<W>>>,
    /// For the body of each `~`.
    pub(super) bodies: Vec<OnceBox<Self>>,
}

impl<W: Semiring> Capturer<W> {
    pub fn new(source: Arc<Analysed<W>>) -> Self {
        let (tree, facts) = (source.tree(), source.facts);
        Self {
            is_replayable: !facts.has_look
                && tree.nears.is_empty()
                && tree.alphabet != Alphabet::Tokens
                && (!facts.has_lazy || tree.is_searched_by_priority()),
            tagged: OnceBox::new(),
            records: Pool::new(),
            lexer: OnceBox::new(),
            by_posix: OnceBox::new(),
            by_priority: OnceBox::new(),
            finals: OnceBox::new(),
            bodies: tree.nears.iter().map(|_| OnceBox::new()).collect(),
            source,
        }
    }

    #[inline]
    fn tagged(&self) -> Option<&Arc<TaggedMatcher>> {
        self.tagged
            .get_or_init(|| Box::new(TaggedMatcher::new(&self.source).map(Arc::new)))
            .as_ref()
    }

    /// The tagged matcher, if it can find a way again when more than a group's last capture is asked for.
    #[inline]
    pub fn replayer(&self) -> Option<&Arc<TaggedMatcher>> {
        if self.is_replayable { self.tagged() } else { None }
    }

    /// The lexer whose labels are the indices of the groups.
    pub fn lexer(&self) -> Option<&LexerTable> {
        self.lexer.get_or_init(|| Box::new(self.new_lexer(&|group| group as Label))).as_ref()
    }

    pub fn new_lexer(&self, label_of_group: &dyn Fn(usize) -> Label) -> Option<LexerTable> {
        let (source, tree) = (&self.source, self.source.tree());
        let fits = source.is_exact && !source.facts.has_lazy && !tree.is_searched_by_priority();
        if fits { LexerTable::new(tree, self.tagged()?, label_of_group) } else { None }
    }

    /// A record that was used before, so that it need not allocate.
    #[inline(always)]
    pub fn lease_record(&self) -> Lease<'_, CaptureRecord> {
        self.records.lease(CaptureRecord::default)
    }

    /// Fills `record` with the preferred way to match `span`, and lists all captures only if they could
    /// not be found again. Without a [`replayer`](Self::replayer), the span must be known to match.
    #[inline]
    pub fn record(
        &self,
        text: &Haystack<'_>,
        span: Range<usize>,
        record: &mut CaptureRecord,
    ) -> Result<bool> {
        match self.replayer().filter(|_| text.before.is_none()) {
            Some(tagged) => {
                record.prepare(tagged.groups, 0..0);
                tagged.find(text, span, record)
            }
            None => self.list(text, span, record).map(|()| true),
        }
    }

    #[inline(never)]
    fn list(
        &self,
        text: &Haystack<'_>,
        span: Range<usize>,
        record: &mut CaptureRecord,
    ) -> Result<()> {
        check_captures(self.source.tree())?;
        *record = self.preferred(text, span, 0)?;
        Ok(())
    }

    /// The preferred way to match `span`, with every capture listed. So many bytes are `held` already.
    pub(super) fn preferred(
        &self,
        text: &Haystack<'_>,
        span: Range<usize>,
        held: usize,
    ) -> Result<CaptureRecord> {
        let (tree, limits) = (self.source.tree(), self.source.limits());
        let groups = GroupCounts::of(tree);
        let mut record = CaptureRecord::listing(groups, held, limits);
        if let Some(index) = tree.nears.get_index_of(&tree.root) {
            record.push(groups.named + index, span);
        } else if let Some(tagged) = self.tagged() {
            tagged.find(text, span, &mut record)?;
        } else if groups.all > 0 {
            self.search(text, span, &mut record)?;
        }
        limits.check_memory(record.bytes)?;
        if groups.named < groups.all {
            for (index, spans) in record.lists.split_off(groups.named).into_iter().enumerate() {
                for span in spans {
                    self.add_near(index, text, span, &mut record)?;
                }
            }
            record.sort();
        }
        Ok(record)
    }

    /// Whether [`trace`](Self::trace) tells if a span matches.
    #[inline]
    pub fn decides(&self) -> bool {
        self.source.is_exact && self.tagged().is_some()
    }

    /// Adds the preferred way to match `span` to a trail, with nothing of what is inside a `~`.
    #[inline]
    pub(super) fn trace(
        &self,
        text: &Haystack<'_>,
        span: Range<usize>,
        trail: &mut Trail,
    ) -> Result<bool> {
        match self.tagged() {
            Some(tagged) => tagged.trace(text, span, trail),
            None if GroupCounts::of(self.source.tree()).all == 0 => Ok(true),
            None => self.search(text, span, trail).map(|()| true),
        }
    }

    /// The last resort, for a span that matches.
    #[inline(never)]
    fn search(
        &self,
        text: &Haystack<'_>,
        span: Range<usize>,
        tagger: &mut dyn Tagger,
    ) -> Result<()> {
        let Analysed { formula, analysis, .. } = &*self.source;
        let tree = &formula.tree;
        if tree.is_searched_by_priority() {
            let build = || Box::new(BooleanNfa::by_priority(tree, analysis).graph);
            let graph = self.by_priority.get_or_init(build);
            return priority::first_way(graph, tree, &formula.limits, text, span, tagger);
        }
        let plan = self.with_contexts(&self.by_posix, Goal::PreferredParse)?;
        posix::preferred(&mut Simulation::until(plan, text, span.end), span.start, tagger)
    }

    /// Every context in which `word` can end.
    pub fn finals(&self, word: &Haystack<'_>) -> Result<Vec<Final<W>>> {
        finals::all(self.with_contexts(&self.finals, Goal::FinalContexts)?, word)
    }

    fn with_contexts<'a>(
        &self,
        part: &'a OnceBox<Result<Weighted<W>>>,
        goal: Goal,
    ) -> Result<&'a Weighted<W>> {
        once(part, || Weighted::new(&self.source.formula, &self.source.analysis, goal))
    }
}
