//! [`Expr`]: an expression, and the paper's operations on it.

use super::built::Built;
use crate::algebra::meter::Meter;
use crate::algebra::semiring::checked;
use crate::automaton::Automaton;
use crate::engine::interface::Work;
use crate::expr::{Formula, Term};
use crate::input::Word;
use crate::prelude::*;
use crate::program::linked::Linked;
use crate::support::{MonadicSupport, derive_weighted};

/// An expression with weights in `W`, over words of type `I`. It prints as text that parses back.
///
/// One that is parsed is proper, and its arities are right. One that is [built](Self::word) from Rust values
/// is checked when it is first used: a mistake is then the error of `compile`, and prints as `<…>`.
///
/// Two are equal if they are written alike, but for spaces, `let`s and needless parentheses. Whether they
/// give the same weights is a question for [`Monexp::equivalence`](crate::Monexp::equivalence).
///
/// ```
/// # use monexp_core::{Expr, monad::{LinComb, Support}};
/// let e = Expr::<u64>::parse("a*a*")?;
/// assert_eq!(e, Expr::word("a").star() * Expr::word("a").star());
/// assert_eq!(e.compile()?.weight("aa"), 3);
/// assert_eq!(e.derive::<LinComb<u64>>("aa")?.to_exp().to_string(), "a*a* + [2]*>a*");
/// # Ok::<(), monexp_core::Error>(())
/// ```
pub struct Expr<W: Semiring, I: ?Sized + Word = str>(pub(crate) Form<W, I>);

pub(crate) enum Form<W: Semiring, I: ?Sized + Word> {
    Linked(Linked<W, I>),
    Built(Arc<Built<W, I>>),
}

#[doc(hidden)]
impl<W: Semiring, I: ?Sized + Word> From<Linked<W, I>> for Expr<W, I> {
    fn from(linked: Linked<W, I>) -> Self {
        Self(Form::Linked(linked))
    }
}

impl<W: Semiring, I: ?Sized + Word> Expr<W, I> {
    #[inline]
    pub(crate) fn linked(&self) -> Result<&Linked<W, I>> {
        match &self.0 {
            Form::Linked(linked) => Ok(linked),
            Form::Built(built) => built.linked(),
        }
    }

    pub(crate) fn formula(&self) -> Result<&Formula<W>> {
        Ok(&self.linked()?.formula)
    }

    pub(crate) fn limits(&self) -> &Limits {
        match &self.0 {
            Form::Linked(linked) => &linked.formula.limits,
            Form::Built(built) => &built.limits,
        }
    }

    /// The same expression under other limits. An expression that is built from it has limits of its own.
    #[must_use]
    pub fn with_limits(mut self, limits: Limits) -> Self {
        match &mut self.0 {
            Form::Linked(linked) => Arc::make_mut(&mut linked.formula).limits = limits,
            Form::Built(built) => *built = Arc::new(built.with_limits(limits)),
        }
        self
    }

    /// The normal form, which derivatives act on.
    ///
    /// # Errors
    /// If the expression has assertions, which the paper's derivatives do not know, or takes weights from
    /// symbols, which only [`derive`](Self::derive) can see.
    pub fn term(&self) -> Result<Term<W>> {
        self.formula()?.refuse_weighted("a term")?;
        self.initial_term()
    }

    fn initial_term(&self) -> Result<Term<W>> {
        let formula = self.formula()?;
        formula.refuse_assertions("the paper's derivatives")?;
        let tree = &formula.tree;
        if tree.facts(tree.root).has_reference && tree.ignore_case {
            let message = "the paper's derivatives have no references that ignore case";
            return Err(Error::new(ErrorKind::Unsupported, message)
                .with_help("only a compiled plan runs this expression"));
        }
        let term = formula.term(true);
        formula.limits.check_weight_size(term.largest_weight()).map(|()| term)
    }

    /// The paper's `PartNull`: the weight of the empty word, provided that no starred part gives
    /// that word a non-zero weight.
    pub fn part_null(&self) -> Option<W> {
        self.formula().ok()?.check(|k| k.is_zero().then(W::one)).ok()?;
        self.null().ok()
    }

    /// The paper's `Null`: the weight of the empty word.
    pub fn null(&self) -> Result<W> {
        checked(self.initial_term()?.null())
    }

    /// The derivative by each prefix of `word`, from the empty one to the whole.
    pub fn derivatives<'a, M: MonadicSupport<Weight = W>>(
        &'a self,
        word: &'a I,
    ) -> impl Iterator<Item = Result<M>> + use<'a, M, W, I> {
        let (word, mut at, mut work) =
            (self.linked().and_then(|linked| linked.reader.haystack(word)), 0, 0);
        let first = word.as_ref().map_err(Error::clone).and_then(|_| self.initial_term());
        core::iter::successors(Some(first.map(M::unit)), move |last| {
            let word = word.as_ref().ok()?;
            let (symbol, after) = word.next(at)?;
            let weights = word.weights.at(core::mem::replace(&mut at, after));
            let next = derive_weighted(last.as_ref().ok()?, symbol, weights);
            Some(self.check_derivative(&next, &mut work).map(|()| next))
        })
    }

    fn check_derivative<M: MonadicSupport<Weight = W>>(
        &self,
        value: &M,
        work: &mut u64,
    ) -> Result<()> {
        let (limits, operation) = (self.limits(), value.to_op());
        // This comes first, so that nothing walks a term that is too large.
        limits
            .check_size(operation.items().iter().map(Term::size).fold(0, usize::saturating_add))?;
        let term = value.to_exp();
        let spent = derivative_work(&term, operation.items().len()).saturating_mul(M::__WORK);
        *work = work.saturating_sub(Work::PER_UNIT).saturating_add(spent);
        limits.check_weight_size(term.largest_weight())?;
        limits.check_work(*work)
    }

    /// The derivative by `word`, in the monad `M`.
    ///
    /// # Errors
    /// At a limit, or if a coefficient of the derivative overflows.
    pub fn derive<M: MonadicSupport<Weight = W>>(&self, word: &I) -> Result<M> {
        let last = self.derivatives::<M>(word).try_fold(M::zero(), |_, next| next)?;
        last.to_exp().check_overflow()?;
        Ok(last)
    }

    /// The weight of `word` by the paper's theorem, `d_word >>= Null`, in the monad `M`. It is
    /// the same for every monad, and far slower than a compiled plan.
    pub fn weight_via<M: MonadicSupport<Weight = W>>(&self, word: &I) -> Result<W> {
        checked(self.derivatives::<M>(word).try_fold(M::zero(), |_, next| next)?.weigh(Term::null))
    }

    /// The derivative automaton in the monad `M`. Groups are left out of it.
    ///
    /// # Errors
    /// If the expression has back-references or assertions.
    pub fn automaton<M: MonadicSupport<Weight = W>>(&self) -> Result<Automaton<M>> {
        Automaton::new(self.formula()?)
    }

    /// Whether it holds a `~`, so that its captures may have edits.
    pub fn has_near(&self) -> bool {
        self.formula().is_ok_and(|Formula { tree, .. }| tree.facts(tree.root).has_near)
    }

    /// The names of the groups, in the order in which they first open. Those inside a `Re` come last.
    pub fn group_names(&self) -> impl ExactSizeIterator<Item = &str> {
        Vec::from_iter(self.formula().into_iter().flat_map(|formula| formula.tree.group_names()))
            .into_iter()
    }
}

/// About the steps that it takes to derive a monadic value, which denotes `term` and holds so many `items`.
fn derivative_work<W: Semiring>(term: &Term<W>, items: usize) -> u64 {
    const PART_WORK: u64 = 192;
    /// Past the first few parts, each of a term with groups carries captured words, and takes this much more.
    const CONTEXT_WORK: u64 = 1024;
    const FEW: u64 = 8;
    let parts = (term.breadth() + items) as u64;
    let contexts = if term.is_contextual() { parts.saturating_sub(FEW) } else { 0 };
    let for_each = PART_WORK + Meter::estimate::<W>(term.largest_weight());
    for_each.saturating_mul(parts).saturating_add(CONTEXT_WORK * contexts)
}

impl<W: Semiring, I: ?Sized + Word> Clone for Expr<W, I> {
    fn clone(&self) -> Self {
        Self(match &self.0 {
            Form::Linked(linked) => Form::Linked(linked.clone()),
            Form::Built(built) => Form::Built(built.clone()),
        })
    }
}
