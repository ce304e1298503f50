//! Every context in which a word can end, with the weight of the ways that leave it.
//!
//! `_* (a)_x _*` matches `aa` in two ways, and both leave `{x = "a"}`: one context, of weight 2.

use crate::algebra::semiring::checked;
use crate::engine::contexts::automaton::{ContextAutomaton, Spans, Weighted};
use crate::engine::contexts::simulation::Simulation;
use crate::expr::{Alphabet, Context, Formula, Tree};
use crate::input::{Haystack, Input};
use crate::prelude::*;
use alloc::rc::Rc;

type Named = Vec<(String, Range<usize>)>;

pub(crate) struct Final<W> {
    pub weight: W,
    /// Each variable that is set, and a span that holds its word.
    pub spans: Named,
    pub context: Context,
}

pub(super) fn all<W: Semiring>(plan: &Weighted<W>, word: &Haystack<'_>) -> Result<Vec<Final<W>>> {
    let Formula { tree, limits, .. } = &*plan.formula;
    let (mut distinct, mut weights) = (Distinct::default(), Vec::<W>::new());
    for (spans, weight) in Simulation::new(plan, word).finals(0)? {
        let index = distinct.index_of(spans, &plan.automaton, tree, word);
        weights.resize(distinct.contexts.len(), W::zero());
        weights[index] = weights[index].plus(&weight);
        limits.check_memory(distinct.bytes)?;
    }
    let reached = distinct.contexts.into_iter().zip(weights).filter(|pair| !pair.1.is_zero());
    reached
        .map(|(((context, _), spans), k)| Ok(Final { weight: checked(k)?, spans, context }))
        .collect()
}

/// The different contexts so far. Those of tokens are told apart by their spans.
#[derive(Default)]
struct Distinct {
    contexts: Map<(Context, Option<Rc<Spans>>), Named>,
    bytes: usize,
}

impl Distinct {
    fn index_of(
        &mut self,
        spans: Rc<Spans>,
        automaton: &ContextAutomaton,
        tree: &Tree,
        word: &Input<'_>,
    ) -> usize {
        let (mut context, mut named) = (Context::new(), Vec::new());
        for binding in &spans.bound {
            let name = &tree.variables[binding.variable].name;
            let held = automaton.word(binding, word.bytes()).concat();
            context = context.with(&name.as_str().into(), &held.into());
            named.push((name.clone(), binding.start..binding.end));
        }
        let size: usize = context.iter().map(|(name, word)| 128 + name.len() + word.len()).sum();
        let entry =
            self.contexts.entry((context, (tree.alphabet == Alphabet::Tokens).then_some(spans)));
        let index = entry.index();
        entry.or_insert_with(|| {
            self.bytes += size;
            named
        });
        index
    }
}
