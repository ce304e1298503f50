//! [`Expr`]: an expression, and the paper's operations on it.

use super::built::Built;
use super::derivation::{Derivation, initial_term};
use crate::algebra::semiring::checked;
use crate::automaton::Automaton;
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

    /// The same expression, without the values that it was built from.
    pub(crate) fn into_linked(self) -> Result<Self> {
        match self.0 {
            Form::Linked(_) => Ok(self),
            Form::Built(built) => Ok(built.linked()?.clone().into()),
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
        initial_term(self.formula()?)
    }

    /// The paper's `PartNull`: the weight of the empty word, provided that no starred part gives
    /// that word a non-zero weight.
    pub fn part_null(&self) -> Option<W> {
        self.formula().ok()?.check(|k| k.is_zero().then(W::one)).ok()?;
        self.null().ok()
    }

    /// The paper's `Null`: the weight of the empty word.
    pub fn null(&self) -> Result<W> {
        checked(initial_term(self.formula()?)?.null())
    }

    /// The derivative by each prefix of `word`, from the empty one to the whole.
    pub fn derivatives<'a, M: MonadicSupport<Weight = W>>(
        &'a self,
        word: &'a I,
    ) -> impl Iterator<Item = Result<M>> + use<'a, M, W, I> {
        let word = self.linked().and_then(|linked| linked.reader.haystack(word));
        let (mut derivation, mut at) = (Derivation::new(self.limits()), 0);
        let first = word.as_ref().map_err(Error::clone).and_then(|_| initial_term(self.formula()?));
        core::iter::successors(Some(first.map(M::unit)), move |last| {
            let word = word.as_ref().ok()?;
            let (symbol, after) = word.next(at)?;
            let weights = word.weights.at(core::mem::replace(&mut at, after));
            Some(derivation.admit(derive_weighted(last.as_ref().ok()?, symbol, weights)))
        })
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

impl<W: Semiring, I: ?Sized + Word> Clone for Expr<W, I> {
    fn clone(&self) -> Self {
        Self(match &self.0 {
            Form::Linked(linked) => Form::Linked(linked.clone()),
            Form::Built(built) => Form::Built(built.clone()),
        })
    }
}
