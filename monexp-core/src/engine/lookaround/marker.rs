//! Marks the offsets at which each look-around holds, with one pass over the text for each.
//!
//! `(?<=ab)` holds wherever a search for `ab` sees a match end. `(?=ab)` holds wherever a backward
//! search for `ba` does. Inner look-arounds are marked first, since the outer passes read them.

use super::boundary::{Boundary, LastBytes};
use crate::algebra::semiring::is_non_zero;
use crate::engine::any::AnyEngine;
use crate::engine::interface::{After, Work};
use crate::engine::pool::Pool;
use crate::engine::progress::Progress;
use crate::engine::table::lazy_dfa::{DfaCache, LazyDfa};
use crate::engine::table::subset::{MatchKind, Subset};
use crate::expr::{Assertion, Formula, Node, NodeId};
use crate::input::Haystack;
use crate::plan::analysis::Analysis;
use crate::plan::graph::Direction;
use crate::plan::graph::image::BooleanNfa;
use crate::prelude::*;
use core::panic::AssertUnwindSafe;

/// Where a look-around's body matches, when its Boolean image cannot tell.
trait WeightedBody: Send + Sync {
    /// Gives `visit` the end of each match from `start`, until it returns `false`.
    fn ends(
        &self,
        text: &Haystack<'_>,
        start: usize,
        work: &mut Work,
        visit: &mut dyn FnMut(usize) -> bool,
    ) -> Result<()>;
}

struct BodyEngine<W: 'static> {
    engine: AnyEngine<W>,
    limits: Limits,
}

impl<W: Semiring> WeightedBody for BodyEngine<W> {
    fn ends(
        &self,
        text: &Haystack<'_>,
        start: usize,
        work: &mut Work,
        visit: &mut dyn FnMut(usize) -> bool,
    ) -> Result<()> {
        /// A step through the interface costs about so many semiring operations.
        const STEP_WORK: u64 = 128;
        let Self { engine, limits } = self;
        let (progress, mut at) = (&mut Progress::new(), start);
        engine.start(progress, text.side_before(start))?;
        loop {
            work.steps += STEP_WORK;
            limits.check_work(work.steps)?;
            let matches = is_non_zero(engine.weight(progress, After::of(text, at))?)?;
            let goes_on = !matches || visit(at);
            let Some((_, after)) = text.next(at).filter(|_| goes_on && engine.can_match(progress))
            else {
                return Ok(());
            };
            engine.read_span(progress, text, core::mem::replace(&mut at, after)..after)?;
        }
    }
}

enum MarkerMethod {
    Pass(Box<LazyDfa>, Pool<DfaCache>),
    EachStart(AssertUnwindSafe<Box<dyn WeightedBody>>),
    Boundary(Boundary),
}

struct LookAround {
    number: u32,
    is_ahead: bool,
    is_negated: bool,
    method: MarkerMethod,
}

pub(crate) struct Marker {
    looks: Vec<LookAround>,
    limits: Limits,
}

/// What the marks from some offset of a stream on depend on, of the text before it.
#[derive(Clone, Default)]
pub(super) struct Behind {
    /// The state of each look-behind's pass.
    states: Map<u32, Subset>,
    last_bytes: LastBytes,
}

/// Makes an engine for a node, which is given its marks.
pub(crate) type EngineFor<'a, W> = &'a dyn Fn(NodeId) -> Result<AnyEngine<W>>;

impl Marker {
    pub fn new<W: Semiring>(
        formula: &Formula<W>,
        analysis: &Analysis,
        engine: EngineFor<'_, W>,
    ) -> Result<Self> {
        let (Formula { tree, limits, .. }, mut looks) = (formula, Vec::new());
        let mut nodes = tree.reached(tree.root, |id| tree.facts(id).has_look);
        nodes.sort_unstable();
        let passes = nodes.iter().filter(|&&id| matches!(tree.node(id), Node::Look { .. })).count();
        for id in nodes {
            if let (&Node::Anchor(anchor), Some(Assertion::Amended(_, number))) =
                (tree.node(id), tree.assertion(id))
            {
                let method = MarkerMethod::Boundary(Boundary::new(anchor));
                looks.push(LookAround { number, is_ahead: false, is_negated: false, method });
            }
            if let (&Node::Look { is_ahead, is_negated, body }, Some(Assertion::Mark(number))) =
                (tree.node(id), tree.assertion(id))
            {
                let method = if analysis.has_exact_image(tree, body) {
                    let nfa = BooleanNfa::new(
                        tree,
                        analysis,
                        body,
                        if is_ahead { Direction::Backward } else { Direction::Forward },
                    );
                    MarkerMethod::Pass(
                        Box::new(LazyDfa::new(nfa, MatchKind::All, limits.cache / passes)),
                        Pool::new(),
                    )
                } else {
                    MarkerMethod::EachStart(AssertUnwindSafe(Box::new(BodyEngine {
                        engine: engine(body)?,
                        limits: *limits,
                    })))
                };
                looks.push(LookAround { number, is_ahead, is_negated, method });
            }
        }
        Ok(Self { looks, limits: *limits })
    }

    /// A whole text, with its marks.
    pub fn marked<'a>(&self, mut haystack: Haystack<'a>) -> Result<Haystack<'a>> {
        self.mark(&mut haystack, &mut Behind::default(), 0).map(|()| haystack)
    }

    /// Marks `haystack`, where the look-behinds go on from `behind`. That is moved to the offset `keep`.
    pub(super) fn mark(
        &self,
        haystack: &mut Haystack<'_>,
        behind: &mut Behind,
        keep: usize,
    ) -> Result<()> {
        self.limits.check_memory(haystack.len() / 8 * self.looks.len())?;
        for look in &self.looks {
            let mut bits = vec![0u64; haystack.len() / 64 + 1];
            match &look.method {
                MarkerMethod::Pass(dfa, caches) => {
                    let state = behind.states.entry(look.number);
                    let state = state
                        .or_insert_with(|| Subset::start(&dfa.nfa, haystack.side_before(0), true));
                    caches.with(
                        || dfa.cache(),
                        |cache| pass(dfa, cache, haystack, state, keep, &mut bits),
                    );
                }
                MarkerMethod::Boundary(boundary) => {
                    boundary.mark(&behind.last_bytes, haystack.bytes(), &mut bits)
                }
                MarkerMethod::EachStart(body) => {
                    let work = &mut Work::default();
                    for start in (0..=haystack.len()).filter(|&at| haystack.is_boundary(at)) {
                        work.move_to(start);
                        body.ends(haystack, start, work, &mut |end| {
                            let at = if look.is_ahead { start } else { end };
                            bits[at / 64] |= 1 << (at % 64);
                            !look.is_ahead
                        })?;
                    }
                }
            }
            bits.iter_mut().filter(|_| look.is_negated).for_each(|word| *word = !*word);
            haystack.marks.push((look.number, bits));
        }
        behind.last_bytes.push(haystack.bytes().get(..keep).unwrap_or_default());
        Ok(())
    }
}

/// Sets the bit of each offset at which the automaton sees a match. A forward pass starts in `state`, and
/// leaves in it the state at `keep`.
fn pass(
    dfa: &LazyDfa,
    cache: &mut DfaCache,
    text: &Haystack<'_>,
    state: &mut Subset,
    keep: usize,
    bits: &mut [u64],
) {
    let is_forward = dfa.nfa.direction == Direction::Forward;
    let (mut cursor, limits) = match is_forward {
        true => (dfa.resume(cache, state.clone(), 0), [keep, text.len()]),
        false => (dfa.start(cache, text, text.len(), true), [0, 0]),
    };
    for (leg, limit) in limits.into_iter().enumerate() {
        dfa.mark_matches(cache, &mut cursor, text, limit, bits);
        if is_forward && leg == 0 {
            *state = dfa.subset(cache, cursor).clone();
        }
    }
    dfa.mark_one(cache, &mut cursor, text, bits);
}
