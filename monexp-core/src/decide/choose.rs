//! The one place that picks the method for a question, and keeps what it has built for the next.

#[cfg(feature = "fst")]
use super::memo::Memo;
use super::mismatch::Impasse;
use super::next::Continuations;
use super::open_groups::OpenGroups;
use super::refusals::{refuse_context, refuse_irregular, refuse_looks, undecided};
#[cfg(feature = "rand")]
use super::sample::Sampler;
use super::{best, boolean, total, words};
use crate::algebra::semiring::is_boolean;
use crate::engine::interface::Engine;
#[cfg(feature = "rand")]
use crate::engine::pool::Pool;
use crate::engine::progress::Progress;
use crate::expr::weighted_nfa::WeightedNfa;
use crate::expr::{Class, Formula, Node, Symbol};
use crate::input::Input;
use crate::plan::analysed::Analysed;
use crate::plan::analysis::Analysis;
use crate::plan::weighted_nfa;
use crate::prelude::*;
use once_cell::race::OnceBox;

/// Answers questions about one expression.
pub(crate) struct Decider<W> {
    source: Arc<Analysed<W>>,
    nfa: OnceBox<Result<WeightedNfa<W>>>,
    continuations: OnceBox<Result<Continuations>>,
    open_groups: OnceBox<OpenGroups>,
    /// A sampler keeps its table for the next draw.
    #[cfg(feature = "rand")]
    samplers: Pool<Result<Sampler>>,
}

impl<W: Semiring> Decider<W> {
    pub fn new(source: Arc<Analysed<W>>) -> Self {
        Self {
            source,
            nfa: OnceBox::new(),
            continuations: OnceBox::new(),
            open_groups: OnceBox::new(),
            #[cfg(feature = "rand")]
            samplers: Pool::new(),
        }
    }

    fn nfa(&self) -> Result<&WeightedNfa<W>> {
        once(&self.nfa, || {
            refuse_irregular(self.source.tree())?;
            weighted_nfa::of_weights(&self.source.formula, &self.source.analysis)
        })
    }

    pub fn total_weight(&self) -> Result<W> {
        total::of_all(
            &total::by_classes(self.nfa()?, self.source.tree().alphabet)?,
            self.source.limits(),
        )
    }

    pub fn weight_of_length(&self, length: usize) -> Result<W> {
        let (nfa, tree) = (self.nfa()?, self.source.tree());
        if self.source.analysis.lengths(tree.root).max.is_some_and(|longest| longest < length) {
            return Ok(W::zero());
        }
        total::of_length(&total::by_classes(nfa, tree.alphabet)?, length, self.source.limits())
    }

    pub fn best_words(&self, count: usize) -> Result<Vec<best::SharedWord>> {
        best::words(self.nfa()?, count, self.source.tree().alphabet, self.source.limits())
    }

    /// Shows `weigh` the first words that may match, until `count` do.
    pub fn first_words(&self, count: usize, weigh: words::WeighWord<'_>) -> Result<()> {
        words::first(self.source.tree(), &self.source.analysis, self.source.limits(), count, weigh)
    }

    /// A word of `min` to `max` symbols, drawn in proportion to its weight.
    #[cfg(feature = "rand")]
    pub fn draw(
        &self,
        min: usize,
        max: usize,
        random: &mut dyn FnMut() -> u64,
    ) -> Result<Vec<Symbol>> {
        let new = || Sampler::new(&self.source.formula, &self.source.analysis);
        self.samplers.with(new, |sampler| match sampler {
            Ok(sampler) => sampler.draw(min, max, random),
            Err(error) => Err(error.clone()),
        })
    }

    /// The classes of symbols after which the word that led `engine` to `progress` can still match.
    pub fn next_symbols(
        &self,
        engine: &dyn Engine<W>,
        progress: &Progress<W>,
    ) -> Result<Vec<Class>> {
        self.continuations()?.inquiry(engine, usize::MAX).next_symbols(progress)
    }

    /// How far `engine` can read `word` before no match is possible, if a search of `budget` states can tell.
    pub fn impasse(
        &self,
        engine: &dyn Engine<W>,
        word: &Input<'_>,
        budget: usize,
    ) -> Result<Impasse> {
        self.continuations()?.inquiry(engine, budget).impasse(word)
    }

    /// An empty memo of `engine`, unless the expression has no automaton on blocks of symbols.
    #[cfg(feature = "fst")]
    pub fn memo<'a>(&'a self, engine: &'a dyn Engine<W>) -> Option<Memo<'a, W>> {
        Some(Memo::new(self.continuations().ok()?, engine, self.source.limits()))
    }

    /// The innermost group around every way to read one of the `next` blocks after `prefix`, by the `name` of its index.
    pub fn open_group<'n>(
        &self,
        prefix: &Input<'_>,
        next: &[Class],
        name: &dyn Fn(usize) -> Option<&'n str>,
    ) -> Option<&'n str> {
        let source = &self.source;
        if source.tree().group_names().len() == 0 {
            return None;
        }
        let build = || Box::new(OpenGroups::new(source.tree(), &source.analysis, source.limits()));
        self.open_groups.get_or_init(build).common(prefix, next, name)
    }

    fn continuations(&self) -> Result<&Continuations> {
        let source = &self.source;
        once(&self.continuations, || {
            Continuations::new(source.tree(), &source.analysis, source.limits())
        })
    }
}

/// A shortest word of non-zero weight.
pub(crate) fn any_word<W: Semiring>(formula: &Formula<W>) -> Result<Option<Vec<Symbol>>> {
    let mut zero = Formula::empty(formula.tree.alphabet, formula.limits);
    zero.tree.push(Node::ZERO, None);
    match is_boolean::<W>() || Analysis::of(formula).is_exact(formula.tree.root) {
        true => boolean::witness(formula, &zero, |matches, _| matches),
        false => difference(formula, &zero),
    }
}

/// A shortest word that `a` matches and `b` does not.
pub(crate) fn only_in_first<W: Semiring>(
    a: &Formula<W>,
    b: &Formula<W>,
) -> Result<Option<Vec<Symbol>>> {
    boolean::witness(a, b, |in_a, in_b| in_a && !in_b)
}

/// A shortest word on which the weights of `a` and `b` differ.
pub(crate) fn difference<W: Semiring>(
    a: &Formula<W>,
    b: &Formula<W>,
) -> Result<Option<Vec<Symbol>>> {
    if is_boolean::<W>() {
        return boolean::witness(a, b, |a, b| a != b);
    }
    refuse_looks(&a.tree).and(refuse_looks(&b.tree))?;
    if a.tree.ignore_case == b.tree.ignore_case && a.term(true) == b.term(true) {
        return Ok(None);
    }
    refuse_context(a).and(refuse_context(b))?;
    #[cfg(feature = "num")]
    if let Some(answer) = super::linear::difference(a, b) {
        return answer;
    }
    let help = "it is decided for bool, and with the feature `num` for nat, int, bigint and rat without functions of your own";
    Err(undecided(&format!("equivalence over {}", W::NAME)).with_help(help))
}
