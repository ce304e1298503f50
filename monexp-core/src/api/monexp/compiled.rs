//! [`Monexp`]: a compiled expression, and the weighing of whole words.

use crate::algebra::semiring::checked;
use crate::api::expr::expression::Expr;
use crate::engine::accel::engine::Fronted;
use crate::engine::handle::Handle;
use crate::engine::registers::generated::Generated;
use crate::input::reader::Reader;
use crate::input::{Haystack, Word};
use crate::plan::PlanKind;
use crate::prelude::*;
use crate::program::parts::Program;
use crate::program::weigher::{Feeding, Weigher};
use crate::runtime::recipe::Recipe;
use core::marker::PhantomData;
use once_cell::race::OnceBox;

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

/// All of a [`Monexp`] but the type of its groups.
pub(crate) struct Core<W: Semiring, I: ?Sized + Word> {
    source: Source<W, I>,
    /// Built on first use, so that a macro's value can be a `static`.
    linked: OnceBox<Result<Expr<W, I>>>,
    program: OnceBox<Result<Arc<Program<W>>>>,
}

impl<W: Semiring, I: ?Sized + Word> Core<W, I> {
    /// The expression, where `depth` splices lead here.
    #[inline]
    pub fn expr_at(&self, depth: usize) -> Result<&Expr<W, I>> {
        match &self.source {
            Source::Parsed(expr) => Ok(expr),
            Source::Macro(generated, recipe) => {
                once(&self.linked, || recipe.link(&generated.engine, depth))
            }
        }
    }

    #[inline]
    pub fn program(&self) -> Result<&Program<W>> {
        Ok(once(&self.program, || {
            Ok(Arc::new(Program::new(self.expr_at(0)?.linked()?.formula.clone())))
        })?)
    }
}

// A value is built once and seldom moved, and a constant cannot box its scalars.
#[allow(clippy::large_enum_variant)]
pub(crate) enum Source<W: Semiring, I: ?Sized + Word> {
    Parsed(Expr<W, I>),
    Macro(Fronted<W, Generated<W>>, Recipe<W, I>),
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
    /// Picks the fastest plan that fits, and builds it.
    pub fn compile(&self) -> Result<Monexp<W, I>> {
        let compiled = Monexp::new(Source::Parsed(self.linked()?.clone().into()));
        compiled.weigher()?;
        Ok(compiled)
    }
}

impl<W: Semiring, I: ?Sized + Word, G> Monexp<W, I, G> {
    pub(crate) const fn new(source: Source<W, I>) -> Self {
        Self {
            core: Core { source, linked: OnceBox::new(), program: OnceBox::new() },
            groups: PhantomData,
        }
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
        checked(self.weigher()?.weigh(word)?)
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
        let weight = self.weigher()?.weigh(word)?;
        Ok(weight.is_positive() || !checked(weight)?.is_zero())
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
        let paired = self.weigher().ok().filter(|weigher| {
            matches!(weigher.feeding, Feeding::Plain) && weigher.engine.prefers_pairs()
        });
        let (mut words, mut ahead) = (words.into_iter().fuse(), None);
        core::iter::from_fn(move || {
            let Some(weigher) = paired else {
                return words.next().map(|word| self.try_weight(word.as_ref()));
            };
            if ahead.is_some() {
                return ahead.take();
            }
            let (first, second) = (words.next()?, words.next());
            let other = second.as_ref().unwrap_or(&first);
            let pair = [first.as_ref().view(weigher.view)?, other.as_ref().view(weigher.view)?];
            let [first, other] = weigher.engine.weigh_pair(&pair);
            ahead = second.map(|_| other.and_then(checked));
            Some(first.and_then(checked))
        })
    }

    /// The macro's own code if there is some, which needs neither the expression nor an allocation.
    #[inline(always)]
    pub(crate) fn weigher(&self) -> Result<Weigher<'_, W, I>> {
        if let Source::Macro(generated, Recipe { view, syms, .. }) = &self.core.source
            && let Some((engine, _)) = generated.engine()
        {
            let feeding = syms
                .as_ref()
                .map_or(Feeding::Plain, |syms| Feeding::Fused(&generated.engine, syms));
            return Ok(Weigher { engine, view: *view, feeding });
        }
        match (&self.core.source, self.core.linked.get(), self.core.program.get()) {
            (Source::Parsed(expr), _, Some(Ok(program)))
            | (_, Some(Ok(expr)), Some(Ok(program))) => {
                Ok(Weigher::interpreted(program.chosen()?.engine(), &expr.linked()?.reader))
            }
            _ => self.interpreter(),
        }
    }

    #[inline(never)]
    fn interpreter(&self) -> Result<Weigher<'_, W, I>> {
        Ok(Weigher::interpreted(self.program()?.chosen()?.engine(), self.reader()?))
    }

    /// `text` as `program` reads it, which is this value's own or the one that searches for it.
    #[inline(always)]
    pub(crate) fn haystack<'t>(&self, program: &Program<W>, text: &'t I) -> Result<Haystack<'t>> {
        program.marked(self.reader()?.haystack(text)?)
    }

    /// The engine of such a `program` that is given haystacks.
    #[inline]
    pub(crate) fn engine_of<'m>(&'m self, program: &'m Program<W>) -> Result<Handle<'m, W>> {
        if core::ptr::eq(program, self.program()?)
            && let Weigher { engine, feeding: Feeding::Plain, .. } = self.weigher()?
        {
            return Ok(engine);
        }
        Ok(program.chosen()?.engine())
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

    #[inline]
    pub(crate) fn reader(&self) -> Result<&Reader<W, I>> {
        Ok(&self.try_expr()?.linked()?.reader)
    }

    #[inline]
    pub(crate) fn program(&self) -> Result<&Program<W>> {
        self.core.program()
    }

    /// The plan that weighs words.
    #[track_caller]
    pub fn plan(&self) -> PlanKind {
        expect(self.try_plan())
    }

    /// As [`plan`](Self::plan), with errors returned.
    pub fn try_plan(&self) -> Result<PlanKind> {
        match &self.core.source {
            Source::Macro(generated, _) if let Some((_, kind)) = generated.engine() => Ok(kind),
            _ => Ok(self.program()?.chosen()?.kind),
        }
    }

    pub(crate) fn limits(&self) -> &Limits {
        match &self.core.source {
            Source::Parsed(expr) => expr.limits(),
            Source::Macro(generated, _) => &generated.engine.limits,
        }
    }

    /// The same expression under other limits.
    #[must_use]
    pub fn with_limits(self, limits: Limits) -> Self {
        let source = match self.core.source {
            Source::Parsed(expr) => Source::Parsed(expr.with_limits(limits)),
            Source::Macro(code, recipe) => {
                Source::Macro(Generated { limits, ..code.engine }.fronted(), recipe)
            }
        };
        Self::new(source)
    }
}

impl<W: Semiring, I: ?Sized + Word, G> Clone for Monexp<W, I, G> {
    fn clone(&self) -> Self {
        let source = match &self.core.source {
            Source::Parsed(expr) => Source::Parsed(expr.clone()),
            Source::Macro(code, recipe) => {
                Source::Macro(code.engine.clone().fronted(), recipe.clone())
            }
        };
        let core = Core { source, linked: OnceBox::new(), program: self.core.program.clone() };
        Self { core, groups: PhantomData }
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
