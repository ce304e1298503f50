//! What a `#name` may hold. Nothing here is public API.

use crate::api::expr::expression::Expr;
use crate::api::monexp::compiled::Monexp;
use crate::input::Word;
use crate::prelude::*;
use crate::program::linked::Linked;
use core::marker::PhantomData;

/// `Spliced::of(&name).__splice(&name, depth)` takes the value as it is, if its weights are `W` or yet to be inferred. If not, the
/// call reaches `OfOtherWeights`. One trait could not say both, since `W` may itself be `bool`.
pub struct Spliced<W, I: ?Sized, T: ?Sized>(OfOtherWeights<W, I>, PhantomData<T>);

pub struct OfOtherWeights<W, I: ?Sized>(PhantomData<(W, I)>);

impl<W, I: ?Sized, T: ?Sized> Spliced<W, I, T> {
    pub fn of(_: &T) -> Self {
        Self(OfOtherWeights(PhantomData), PhantomData)
    }
}

impl<W: Semiring, I: ?Sized + Word, T: ?Sized + Splice<W, I>> Spliced<W, I, T> {
    pub fn __splice(&self, value: &T, depth: usize) -> Result<Linked<W, I>> {
        value.to_expr(depth)
    }
}

impl<W, I: ?Sized, T: ?Sized> core::ops::Deref for Spliced<W, I, T> {
    type Target = OfOtherWeights<W, I>;

    fn deref(&self) -> &Self::Target {
        &self.0
    }
}

impl<W: Semiring, I: ?Sized + Word> OfOtherWeights<W, I> {
    pub fn __splice<T: ?Sized + BooleanSplice<W, I>>(
        &self,
        value: &T,
        depth: usize,
    ) -> Result<Linked<W, I>> {
        value.to_indicator(depth)
    }
}

#[diagnostic::on_unimplemented(
    message = "`#name` needs a word, or an expression over `{I}` whose weights are `{W}` or `bool`, and this is `{Self}`",
    label = "bind this name with `let name = …;` inside the macro, or make it such an expression"
)]
pub trait BooleanSplice<W: Semiring, I: ?Sized + Word> {
    fn to_indicator(&self, depth: usize) -> Result<Linked<W, I>>;
}

#[diagnostic::do_not_recommend]
impl<W: Semiring, I: ?Sized + Word, T: ?Sized + Splice<bool, I>> BooleanSplice<W, I> for T {
    fn to_indicator(&self, depth: usize) -> Result<Linked<W, I>> {
        self.to_expr(depth)?.indicator()
    }
}

pub trait Splice<W: Semiring, I: ?Sized + Word> {
    /// The expression, for a value that `depth` splices lead to.
    fn to_expr(&self, depth: usize) -> Result<Linked<W, I>>;
}

impl<W: Semiring, I: ?Sized + Word, G> Splice<W, I> for Monexp<W, I, G> {
    fn to_expr(&self, depth: usize) -> Result<Linked<W, I>> {
        self.core.limits().check_depth(depth).map_err(|error| {
            error.with_help("a `static` cannot splice itself: expressions are not recursive")
        })?;
        self.core.expr_at(depth + 1)?.linked().cloned()
    }
}

impl<W: Semiring, I: ?Sized + Word> Splice<W, I> for Expr<W, I> {
    fn to_expr(&self, _: usize) -> Result<Linked<W, I>> {
        self.linked().cloned()
    }
}

macro_rules! splice_through {
    ($($pointer:ty),*) => {$(
        impl<W: Semiring, I: ?Sized + Word, T: ?Sized + Splice<W, I>> Splice<W, I> for $pointer {
            fn to_expr(&self, depth: usize) -> Result<Linked<W, I>> {
                T::to_expr(self, depth)
            }
        }
    )*};
}
splice_through!(&T, &mut T, Box<T>, alloc::rc::Rc<T>, Arc<T>);

#[cfg(feature = "std")]
impl<W: Semiring, I: ?Sized + Word, T: Splice<W, I>> Splice<W, I> for std::sync::LazyLock<T> {
    fn to_expr(&self, depth: usize) -> Result<Linked<W, I>> {
        T::to_expr(self, depth)
    }
}

macro_rules! splice_word {
    ($($word:ty: $ty:ty $(where const $length:ident)? = |$this:ident| $as_word:expr;)*) => {$(
        impl<W: Semiring $(, const $length: usize)?> Splice<W, $word> for $ty {
            fn to_expr(&self, _: usize) -> Result<Linked<W, $word>> {
                let $this = self;
                Expr::word($as_word).linked().cloned()
            }
        }
    )*};
}

splice_word! {
    str: char = |c| c;
    str: str = |text| text;
    str: String = |text| text;
    str: Cow<'_, str> = |text| text;
    [u8]: str = |text| text.as_bytes();
    [u8]: String = |text| text.as_bytes();
    [u8]: [u8] = |bytes| bytes;
    [u8]: Vec<u8> = |bytes| bytes;
    [u8]: [u8; N] where const N = |bytes| bytes;
}
