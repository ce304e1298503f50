//! The values that users hold: [`Expr`](expression::Expr), which derives and prints, and
//! [`Monexp`], which weighs.

pub(crate) mod captures;
pub(crate) mod explain;
pub(crate) mod expression;
pub(crate) mod find;
#[allow(missing_docs, reason = "public only for the macro")]
pub(crate) mod generated;
#[cfg(feature = "rayon")]
mod parallel;
pub(crate) mod parser;
pub(crate) mod questions;
pub(crate) mod replace;
#[allow(missing_docs, reason = "public only for the macro")]
pub(crate) mod splice;
pub(crate) mod stream;

use crate::algebra::semiring::{checked, indicator};
use crate::expr::{Reader, Word};
use crate::plan::PlanKind;
use crate::plan::table::Table;
use crate::prelude::*;
use crate::run::program::{Engine, Program};
use core::marker::PhantomData;
use expression::Expr;
use generated::{Code, Recipe};
use once_cell::race::OnceBox;

/// A compiled expression: what `monexp!` and [`Expr::compile`] give.
///
/// `W` is the weight, and `I` the word: `str`, `[u8]` or a slice of your own tokens. `G` holds
/// the names of a macro's groups, if it has any.
///
/// A method either returns a `Result`, or has a `try_` twin and panics where that returns an
/// error: on an overflow, at a limit, or on an improper star that the macro could not see.
pub struct Monexp<W: Semiring, I: ?Sized + Word = str, G = ()> {
    code: Code<W, I>,
    reader: Reader<I::Symbol>,
    source: Source<W, I>,
    limits: Limits,
    /// Built on first use, so that a macro's value can be a `static`.
    linked: OnceBox<Result<Expr<W, I>>>,
    program: OnceBox<Result<Arc<Program<W>>>>,
    groups: PhantomData<fn() -> G>,
}

// A value is built once and seldom moved, and a constant cannot box its scalars.
#[allow(clippy::large_enum_variant)]
enum Source<W: Semiring, I: ?Sized + Word> {
    Parsed(Expr<W, I>),
    Generated(Recipe<W, I>),
}

/// Panics with the message of an error.
#[inline]
#[track_caller]
fn expect<T>(result: Result<T>) -> T {
    match result {
        Ok(value) => value,
        Err(error) => panic!("{error}"),
    }
}

impl<W: Semiring, I: ?Sized + Word, G> Monexp<W, I, G> {
    const fn new(
        code: Code<W, I>,
        reader: Reader<I::Symbol>,
        source: Source<W, I>,
        limits: Limits,
    ) -> Self {
        Self {
            code,
            reader,
            source,
            limits,
            linked: OnceBox::new(),
            program: OnceBox::new(),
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
        checked(self.raw_weight(word)?)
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
        let weight = self.raw_weight(word)?;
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
        let (table, mut words, mut ahead) = (self.table(), words.into_iter().fuse(), None);
        core::iter::from_fn(move || {
            let Some(table) = table else {
                return words.next().map(|word| self.try_weight(word.as_ref()));
            };
            let matches = ahead.take().or_else(|| {
                let (first, second) = (words.next()?, words.next());
                let both = [&first, second.as_ref().unwrap_or(&first)];
                let [first, other] =
                    table.match_both(both.map(|word| word.as_ref().encode(&[self.reader]).bytes()));
                ahead = second.map(|_| other);
                Some(first)
            });
            matches.map(|matches| Ok(indicator(matches)))
        })
    }

    #[inline]
    fn raw_weight(&self, word: &I) -> Result<W> {
        if let (Code::Registers(weigh), Source::Generated(recipe)) = (&self.code, &self.source) {
            return weigh(&recipe.scalars, &self.limits, word);
        }
        match self.table() {
            Some(table) => Ok(indicator(table.matches(word.encode(&[self.reader]).bytes()))),
            None => self.interpret(word),
        }
    }

    /// The table, if the plan is one that was built in full.
    #[inline]
    fn table(&self) -> Option<&Table> {
        match self.code {
            Code::Table(table) => Some(table),
            Code::Registers(_) => None,
            Code::Interpreted => match &self.program().ok()?.engine {
                Engine::Table(table) => Some(table),
                _ => None,
            },
        }
    }

    fn interpret(&self, word: &I) -> Result<W> {
        self.program()?.weigh(&self.try_expr()?.encode(word))
    }

    /// The expression, to derive, print or draw.
    #[track_caller]
    pub fn expr(&self) -> &Expr<W, I> {
        expect(self.try_expr())
    }

    /// The expression, or the reason that its scalars or splices leave it with no meaning.
    #[inline]
    pub fn try_expr(&self) -> Result<&Expr<W, I>> {
        self.expr_at(0)
    }

    /// The same, where `depth` splices lead here.
    #[inline]
    fn expr_at(&self, depth: usize) -> Result<&Expr<W, I>> {
        match &self.source {
            Source::Parsed(expr) => Ok(expr),
            Source::Generated(recipe) => {
                let link = || Box::new(recipe.link(self.reader, self.limits, depth));
                self.linked.get_or_init(link).as_ref().map_err(Error::clone)
            }
        }
    }

    #[inline]
    fn program(&self) -> Result<&Program<W>> {
        let compile = || Program::new(&self.try_expr()?.formula).map(Arc::new);
        self.program.get_or_init(|| Box::new(compile())).as_deref().map_err(Error::clone)
    }

    /// The plan that weighs words.
    #[track_caller]
    pub fn plan(&self) -> PlanKind {
        expect(self.try_plan())
    }

    /// As [`plan`](Self::plan), with errors returned.
    pub fn try_plan(&self) -> Result<PlanKind> {
        Ok(match self.code {
            Code::Table(_) => PlanKind::Table,
            Code::Registers(_) => PlanKind::Registers,
            Code::Interpreted => self.program()?.kind,
        })
    }

    /// The same expression under other limits.
    #[must_use]
    pub fn with_limits(self, limits: Limits) -> Self {
        let source = match self.source {
            Source::Parsed(expr) => Source::Parsed(expr.with_limits(limits)),
            generated => generated,
        };
        Self::new(self.code, self.reader, source, limits)
    }
}

impl<W: Semiring, I: ?Sized + Word, G> Clone for Monexp<W, I, G> {
    fn clone(&self) -> Self {
        let source = match &self.source {
            Source::Parsed(expr) => Source::Parsed(expr.clone()),
            Source::Generated(recipe) => Source::Generated(recipe.clone()),
        };
        Self {
            program: self.program.clone(),
            ..Self::new(self.code, self.reader, source, self.limits)
        }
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

impl<W: Semiring> core::str::FromStr for Monexp<W> {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        Expr::parse(text)?.compile()
    }
}
