//! [`Monexp`]: a compiled expression, and the weighing of whole words.

use super::inner::{Core, Source};
use crate::algebra::semiring::{checked, is_non_zero};
use crate::api::expr::expression::Expr;
use crate::engine::any::AnyEngine;
use crate::engine::stand_in::Use;
use crate::input::Word;
use crate::plan::PlanKind;
use crate::prelude::*;
use core::marker::PhantomData;

/// A compiled expression: what `monexp!` and [`Expr::compile`] give.
///
/// `W` is the weight, and `I` the word: `str`, `[u8]` or a slice of your own tokens. `G` holds
/// the names of a macro's groups, if it has any.
///
/// A method either returns a `Result`, or has a `try_` twin and panics where that returns an
/// error: on an overflow, at a limit, or on an improper star that the macro could not see.
pub struct Monexp<W: Semiring, I: ?Sized + Word = str, G = ()> {
    pub(crate) core: Core<W, I>,
    groups: PhantomData<fn() -> G>,
}

/// Panics with the message of an error.
#[inline]
#[track_caller]
pub(crate) fn expect<T>(result: Result<T>) -> T {
    match result {
        Ok(value) => value,
        Err(error) => panic!("{error}"),
    }
}

impl<W: Semiring, I: ?Sized + Word> Expr<W, I> {
    /// Picks the fastest plan that fits. Its automata are built as they are needed, and a full table only once the words
    /// that were weighed have paid for it.
    pub fn compile(&self) -> Result<Monexp<W, I>> {
        let core = Core::interpreted(Source::Parsed(self.linked()?.clone().into()));
        core.program()?.engines.check()?;
        Ok(Monexp::new(core))
    }
}

impl<W: Semiring, I: ?Sized + Word, G> Monexp<W, I, G> {
    pub(crate) const fn new(core: Core<W, I>) -> Self {
        Self { core, groups: PhantomData }
    }

    /// The weight of `word`.
    #[inline]
    #[track_caller]
    pub fn weight(&self, word: &I) -> W {
        expect(self.try_weight(word))
    }

    /// The weight of `word`, or the reason that it has none.
    #[inline]
    pub fn try_weight(&self, word: &I) -> Result<W> {
        checked(self.core.weigher(Use::Word(word.units()))?.weigh(word)?)
    }

    /// Whether the weight of the whole of `word` is not zero.
    #[inline]
    #[track_caller]
    pub fn is_match(&self, word: &I) -> bool {
        expect(self.try_is_match(word))
    }

    /// As [`is_match`](Self::is_match). An overflow is no error where it cannot be zero.
    #[inline]
    pub fn try_is_match(&self, word: &I) -> Result<bool> {
        is_non_zero(self.core.weigher(Use::Word(word.units()))?.weigh(word)?)
    }

    /// The weight of each word, in order. A table reads two words at once, so it may take a word
    /// from `words` before the weight of the previous one is asked for.
    pub fn weights<S: AsRef<I>>(
        &self,
        words: impl IntoIterator<Item = S>,
    ) -> impl Iterator<Item = W> {
        self.try_weights(words).map(expect)
    }

    /// As [`weights`](Self::weights), with an error in the place of each word that has no weight.
    pub fn try_weights<S: AsRef<I>>(
        &self,
        words: impl IntoIterator<Item = S>,
    ) -> impl Iterator<Item = Result<W>> {
        let (mut words, mut ahead, mut paired) = (words.into_iter().fuse(), None, None);
        core::iter::from_fn(move || {
            let Some((table, view)) = paired else {
                let word = words.next()?;
                let weigher = self.core.weigher(Use::Word(word.as_ref().units()));
                return Some(weigher.and_then(|weigher| {
                    let table = weigher.plain_engine().and_then(AnyEngine::as_table);
                    paired = table.map(|table| (table, weigher.view));
                    checked(weigher.weigh(word.as_ref())?)
                }));
            };
            if ahead.is_some() {
                return ahead.take();
            }
            let (first, second) = (words.next()?, words.next());
            let other = second.as_ref().unwrap_or(&first);
            let pair = [first.as_ref().view(view)?, other.as_ref().view(view)?];
            let [first, other] = table.weigh_pair(&pair);
            ahead = second.map(|_| checked(other));
            Some(checked(first))
        })
    }

    /// The expression, to derive, print or draw.
    #[track_caller]
    pub fn expr(&self) -> &Expr<W, I> {
        expect(self.try_expr())
    }

    /// The expression, or the reason that its scalars or splices leave it with no meaning.
    #[inline]
    pub fn try_expr(&self) -> Result<&Expr<W, I>> {
        self.core.expr_at(0)
    }

    /// The plan that weighs words.
    #[track_caller]
    pub fn plan(&self) -> PlanKind {
        expect(self.try_plan())
    }

    /// As [`plan`](Self::plan), with errors returned.
    pub fn try_plan(&self) -> Result<PlanKind> {
        self.core.plan()
    }

    /// The same expression under other limits.
    #[must_use]
    pub fn with_limits(self, limits: Limits) -> Self {
        Self::new(self.core.with_limits(limits))
    }
}

impl<W: Semiring, I: ?Sized + Word, G> Clone for Monexp<W, I, G> {
    fn clone(&self) -> Self {
        Self::new(self.core.clone())
    }
}

impl<W: Semiring, I: ?Sized + Word, G> fmt::Debug for Monexp<W, I, G> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.try_expr() {
            Ok(expr) => write!(f, "Monexp({expr:?})"),
            Err(error) => write!(f, "Monexp(<{error}>)"),
        }
    }
}

impl<W: Semiring + fmt::Display, I: ?Sized + Word, G> fmt::Display for Monexp<W, I, G> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.try_expr() {
            Ok(expr) => expr.fmt(f),
            Err(error) => write!(f, "<{error}>"),
        }
    }
}
