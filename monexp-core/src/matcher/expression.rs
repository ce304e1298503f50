//! [`Expr`]: a checked expression, and the paper's operations on it.

use super::reader::Reader;
use crate::algebra::semiring::checked;
use crate::automaton::Automaton;
use crate::expr::{Formula, Term, Word};
use crate::prelude::*;
use crate::support::{MonadicSupport, derive_weighted};

/// An expression with weights in `W`, over words of type `I`. It is proper, its arities are
/// right, and it prints as text that parses back.
///
/// ```
/// # use monexp_core::{Expr, monad::{LinComb, Support}};
/// let e = Expr::<u64>::parse("a*a*")?;
/// assert_eq!(e.compile()?.weight("aa"), 3);
/// assert_eq!(e.derive::<LinComb<u64>>("aa")?.to_exp().to_string(), "a*a* + [2]*>a*");
/// # Ok::<(), monexp_core::Error>(())
/// ```
pub struct Expr<W: Semiring, I: ?Sized + Word = str> {
    pub(crate) formula: Arc<Formula<W>>,
    pub(super) reader: Reader<W, I>,
}

impl<W: Semiring, I: ?Sized + Word> Expr<W, I> {
    pub(super) fn new(mut formula: Formula<W>, reader: Reader<W, I>) -> Result<Self> {
        formula.prepare()?;
        Ok(Self { formula: Arc::new(formula), reader })
    }

    /// The same expression under other limits.
    #[must_use]
    pub fn with_limits(mut self, limits: Limits) -> Self {
        Arc::make_mut(&mut self.formula).limits = limits;
        self
    }

    /// The normal form, which derivatives act on.
    ///
    /// # Errors
    /// If the expression has assertions, which the paper's derivatives do not know, or takes weights from
    /// symbols, which only [`derive`](Self::derive) can see.
    pub fn term(&self) -> Result<Term<W>> {
        self.formula.refuse_weighted("a term")?;
        self.initial_term()
    }

    fn initial_term(&self) -> Result<Term<W>> {
        self.formula.refuse_assertions("the paper's derivatives")?;
        let tree = &self.formula.tree;
        if tree.facts(tree.root).has_reference && tree.ignore_case {
            let message = "the paper's derivatives have no references that ignore case";
            return Err(Error::new(ErrorKind::Unsupported, message)
                .with_help("only a compiled plan runs this expression"));
        }
        let term = self.formula.term(true);
        self.formula.limits.check_weight_size(term.largest_weight()).map(|()| term)
    }

    /// The paper's `PartNull`: the weight of the empty word, provided that no starred part gives
    /// that word a non-zero weight.
    pub fn part_null(&self) -> Option<W> {
        self.formula.check(|k| k.is_zero().then(W::one)).ok()?;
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
        let (word, mut at, mut work) = (self.reader.scene(word), 0, 0);
        let first = word.as_ref().map_err(Error::clone).and_then(|_| self.initial_term());
        core::iter::successors(Some(first.map(M::unit)), move |last| {
            let word = word.as_ref().ok()?;
            let (symbol, after) = word.next(at)?;
            let weights = word.weights.at(core::mem::replace(&mut at, after));
            let next = derive_weighted(last.as_ref().ok()?, symbol, weights);
            Some(self.check_derivative(&next, &mut work).map(|()| next))
        })
    }

    fn check_derivative(
        &self,
        value: &impl MonadicSupport<Weight = W>,
        work: &mut u64,
    ) -> Result<()> {
        /// Deriving one node of a term costs about so many semiring operations.
        const NODE_WORK: u64 = 32;
        let limits = &self.formula.limits;
        // This comes first, so that nothing walks a term that is too large.
        limits.check_size(
            value.to_op().items().iter().map(Term::size).fold(0, usize::saturating_add),
        )?;
        let term = value.to_exp();
        *work = work.saturating_add(NODE_WORK.saturating_mul(term.breadth() as u64 + 1));
        limits.check_work(*work)?;
        limits.check_weight_size(term.largest_weight())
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
        Automaton::new(&self.formula)
    }

    /// Whether it holds a `~`, so that its captures may have edits.
    pub fn has_near(&self) -> bool {
        self.formula.tree.facts(self.formula.tree.root).has_near
    }

    /// The names of the groups, in the order in which they first open. Those inside a `Re` come last.
    pub fn group_names(&self) -> impl ExactSizeIterator<Item = &str> {
        self.formula.tree.group_names()
    }
}

impl<W: Semiring, I: ?Sized + Word> Clone for Expr<W, I> {
    fn clone(&self) -> Self {
        Self { formula: self.formula.clone(), reader: self.reader.clone() }
    }
}

impl<W: Semiring + fmt::Display, I: ?Sized + Word> fmt::Display for Expr<W, I> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.formula.print(self.formula.tree.root, W::to_string))
    }
}

impl<W: Semiring, I: ?Sized + Word> fmt::Debug for Expr<W, I> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.formula.print(self.formula.tree.root, |k| format!("{k:?}")))
    }
}
