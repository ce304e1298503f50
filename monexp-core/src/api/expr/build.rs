//! The constructors and operators of [`Expr`]. None can fail: a mistake shows at `compile`.

use super::as_word::{AsWord, classes};
use super::built::Constructor;
use super::expression::Expr;
use super::near::Near;
use crate::algebra::function::Function;
use crate::algebra::operad::{Arity, Count};
use crate::algebra::semiring::indicator;
use crate::algebra::{Builtin, Operator};
use crate::expr::{Alphabet, Class, Formula, Node, Symbol, Term};
use crate::input::reader::Reader;
use crate::input::syms::Syms;
use crate::input::word::Text;
use crate::input::{View, Word};
use crate::prelude::*;
use crate::program::linked::{Linked, Linker};
use crate::syntax::lexer::{Token, TokenKind, lex};
use crate::syntax::parser::check_counts;
use core::ops::{
    Add, AddAssign, BitAnd, BitAndAssign, Bound, Mul, MulAssign, Not, RangeBounds, RangeInclusive,
};

impl<W: Semiring, I: ?Sized + Text> Expr<W, I> {
    /// Just this word. Whatever it holds is text, never syntax.
    ///
    /// Expressions are joined by `+`, `*`, `&` and `!`, or summed and multiplied as iterators.
    ///
    /// ```
    /// # use monexp_core::Expr;
    /// let names: Expr<u64> = ["a*", "say \"hi\""].into_iter().map(Expr::word).sum();
    /// let anywhere = Expr::any().star() * names * Expr::any().star();
    /// assert_eq!(anywhere.compile()?.weight("aaa a* a*"), 2);
    /// # Ok::<(), monexp_core::Error>(())
    /// ```
    pub fn word(word: impl AsWord<Word = I>) -> Self {
        Self::leaf(Constructor::Symbols(classes(&word)), I::VIEW)
    }

    /// Any one symbol of a range, such as `'a'..='z'` or `b'0'..=b'9'`.
    pub fn range<S: AsWord<Word = I> + Into<Symbol>>(range: RangeInclusive<S>) -> Self {
        let (low, high) = range.into_inner();
        let constructor =
            match low.into().rank().zip(high.into().rank()).filter(|(low, high)| low <= high) {
                Some(ranks) => Constructor::Symbols(vec![Class::new(I::VIEW.alphabet(), [ranks])]),
                None => Constructor::Mistake(
                    Error::new(ErrorKind::Syntax, "this range runs backwards")
                        .with_help("swap its ends"),
                ),
            };
        Self::leaf(constructor, I::VIEW)
    }

    /// `$name`: the word that a [group](Self::group) captured.
    pub fn reference(name: &str) -> Self {
        Self::leaf(named(name, Constructor::Reference), I::VIEW)
    }
}

impl<W: Semiring, I: ?Sized + Word> Expr<W, I> {
    /// `0`, which matches nothing.
    pub fn zero() -> Self {
        Self::built(Constructor::Sum, [])
    }

    /// `1`, the empty word.
    pub fn one() -> Self {
        Self::built(Constructor::Product, [])
    }

    /// `_`, any one symbol.
    pub fn any() -> Self {
        Self::built(Constructor::Symbols(vec![Class::ANY]), [])
    }

    /// Any one symbol that passes `test`, as with `Sym(symbol if test(&symbol))`.
    pub fn symbol(test: impl Fn(&I::Symbol) -> bool + Send + Sync + 'static) -> Self {
        let test = Arc::new(test);
        let own = test.clone();
        let pattern =
            Syms::new(1, None, move |_, symbol| (own(symbol).into(), []), |_, _, _| unreachable!());
        Self::sym(Some(Arc::new(pattern)), move |symbol| indicator(test(symbol)))
    }

    /// Any one symbol, with the weight that `weight` gives it, as with `Sym(symbol => weight(&symbol))`.
    pub fn weighted_symbol(weight: impl Fn(&I::Symbol) -> W + Send + Sync + 'static) -> Self {
        Self::sym(None, weight)
    }

    fn sym(
        pattern: Option<Arc<Syms<W, I>>>,
        weight: impl Fn(&I::Symbol) -> W + Send + Sync + 'static,
    ) -> Self {
        let weight = Arc::new(weight);
        let weight =
            Syms::new(0, None, move |_, symbol| (0, [weight(symbol)]), |_, _, _| unreachable!());
        Self::built(Constructor::Sym(pattern, Arc::new(weight)), [])
    }

    /// A call of your function `F`, as in `Expr::call::<Gap>([a, b])`. A wrong number of arguments does not
    /// compile.
    pub fn call<F: Function<W, Arity: Count>>(
        arguments: impl Arguments<Self, <F::Arity as Count>::Number>,
    ) -> Self {
        Self::built(Constructor::Call(Operator::of::<F>()), arguments)
    }

    /// A call of a built-in function.
    pub fn builtin(builtin: Builtin, arguments: impl IntoIterator<Item = Self>) -> Self {
        Self::built(Constructor::Call(Operator::builtin(builtin)), Vec::from_iter(arguments))
    }

    /// `self*`.
    #[must_use]
    pub fn star(self) -> Self {
        self.repeat(..)
    }

    /// `self{2,5}` for `2..=5`, `self{1,}` for `1..`, and so on.
    #[must_use]
    pub fn repeat(self, counts: impl RangeBounds<usize>) -> Self {
        let counts = inclusive(&counts)
            .ok_or_else(|| Error::new(ErrorKind::Syntax, "bad repetition: it has no count"));
        let counts = counts.and_then(|(min, max)| check_counts(min, max));
        Self::built(
            counts.map_or_else(Constructor::Mistake, |(min, max)| Constructor::Repeat(min, max)),
            [self],
        )
    }

    /// `[k]*>self`.
    #[must_use]
    pub fn scale_left(self, k: W) -> Self {
        Self::built(Constructor::Left(k), [self])
    }

    /// `self<*[k]`.
    #[must_use]
    pub fn scale_right(self, k: W) -> Self {
        Self::built(Constructor::Right(k), [self])
    }

    /// `(self)_name`.
    #[must_use]
    pub fn group(self, name: &str) -> Self {
        Self::built(named(name, Constructor::Group), [self])
    }

    /// `self~2` for `2`, or `self~{…}` for a [`Near`].
    #[must_use]
    pub fn near(self, options: impl Into<Near>) -> Self {
        let costs = options.into().checked(self.view().alphabet());
        Self::built(
            costs.map_or_else(Constructor::Mistake, |costs| Constructor::Near(costs.into())),
            [self],
        )
    }

    /// A term of one of this expression's derivatives, as an expression over the same symbols. Over text,
    /// `Expr::from(term)` does as well.
    pub fn with_term(&self, term: &Term<W>) -> Self {
        let linked =
            self.linked().and_then(|own| link_term(term, own.reader.clone(), own.formula.limits));
        linked.map_or_else(|error| Self::built(Constructor::Mistake(error), []), Self::from)
    }

    fn all(constructor: Constructor<W, I>, parts: impl Iterator<Item = Self>) -> Self {
        match <[Self; 1]>::try_from(Vec::from_iter(parts)) {
            Ok([only]) => only,
            Err(parts) => Self::built(constructor, parts),
        }
    }
}

/// The least number in `range`, and the greatest if it has one. `None` if it ends before zero.
pub(crate) fn inclusive(range: &impl RangeBounds<usize>) -> Option<(usize, Option<usize>)> {
    let min = match range.start_bound() {
        Bound::Included(&min) => min,
        Bound::Excluded(&before) => before.checked_add(1)?,
        Bound::Unbounded => 0,
    };
    Some(match range.end_bound() {
        Bound::Included(&max) => (min, Some(max)),
        Bound::Excluded(&after) => (min, Some(after.checked_sub(1)?)),
        Bound::Unbounded => (min, None),
    })
}

/// A name must be one that the grammar reads back.
fn named<W, I: ?Sized + Word>(
    name: &str,
    constructor: fn(String) -> Constructor<W, I>,
) -> Constructor<W, I> {
    let is_one_token = |text: &str| matches!(lex(text, Alphabet::Chars).as_deref(), Ok([Token { kind: TokenKind::Name(all) | TokenKind::Digits(all), .. }]) if all == text);
    if name.starts_with(char::is_alphanumeric)
        && is_one_token(name)
        && is_one_token(&format!("_{name}"))
    {
        return constructor(name.into());
    }
    let message = format!("{} is not a name for a group", abridge(format!("{name:?}"), 40));
    Constructor::Mistake(
        Error::new(ErrorKind::Syntax, message)
            .with_help("use letters, digits and `_`, and start with a letter"),
    )
}

fn link_term<W: Semiring, I: ?Sized + Word>(
    term: &Term<W>,
    reader: Reader<W, I>,
    limits: Limits,
) -> Result<Linked<W, I>> {
    limits.check_size(term.size())?;
    let mut formula = Formula { limits, ..Formula::from_term(term) };
    formula.tree.alphabet = reader.view.alphabet();
    let weights: usize = reader.syms.iter().map(|syms| syms.weights).sum();
    let fits = |node: &Node| match node {
        Node::Class(class) => class.is_over(reader.view.alphabet()),
        Node::Weighted(index, _) => *index < weights,
        _ => true,
    };
    if !formula.tree.nodes().all(fits) {
        return Err(Error::new(ErrorKind::Unsupported, "this term is over other symbols")
            .with_help("call `with_term` on the expression that it was derived from"));
    }
    Linker { formula, reader }.finish()
}

impl<W: Semiring> From<Term<W>> for Expr<W> {
    fn from(term: Term<W>) -> Self {
        let linked = link_term(&term, Reader::new(View::Chars), Limits::DEFAULT);
        linked.map_or_else(|error| Self::built(Constructor::Mistake(error), []), Self::from)
    }
}

/// An array with an expression for each argument of a function.
#[diagnostic::on_unimplemented(
    message = "this function has `{Number}`, and needs an array of that many expressions",
    label = "this is `{Self}`"
)]
pub trait Arguments<E, Number>: Into<Vec<E>> {}
#[diagnostic::do_not_recommend]
impl<E, const N: usize> Arguments<E, Arity<N>> for [E; N] {}

macro_rules! operators {
    ($($trait:ident $method:ident, $assign:ident $assign_method:ident: $constructor:expr;)*) => {$(
        impl<W: Semiring, I: ?Sized + Word> $trait for Expr<W, I> {
            type Output = Self;
            fn $method(self, other: Self) -> Self {
                Self::built($constructor, [self, other])
            }
        }

        impl<W: Semiring, I: ?Sized + Word> $trait for &Expr<W, I> {
            type Output = Expr<W, I>;
            fn $method(self, other: Self) -> Expr<W, I> {
                self.clone().$method(other.clone())
            }
        }

        impl<W: Semiring, I: ?Sized + Word> $assign for Expr<W, I> {
            fn $assign_method(&mut self, other: Self) {
                *self = self.clone().$method(other);
            }
        }
    )*};
}

operators! {
    Add add, AddAssign add_assign: Constructor::Sum;
    Mul mul, MulAssign mul_assign: Constructor::Product;
    BitAnd bitand, BitAndAssign bitand_assign: Constructor::Call(Operator::builtin(Builtin::And));
}

impl<W: Semiring, I: ?Sized + Word> Not for Expr<W, I> {
    type Output = Self;
    fn not(self) -> Self {
        Self::builtin(Builtin::Not, [self])
    }
}

impl<W: Semiring, I: ?Sized + Word> core::iter::Sum for Expr<W, I> {
    fn sum<T: Iterator<Item = Self>>(parts: T) -> Self {
        Self::all(Constructor::Sum, parts)
    }
}

impl<W: Semiring, I: ?Sized + Word> core::iter::Product for Expr<W, I> {
    fn product<T: Iterator<Item = Self>>(parts: T) -> Self {
        Self::all(Constructor::Product, parts)
    }
}
