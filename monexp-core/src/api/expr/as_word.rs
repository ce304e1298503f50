//! The Rust values that stand for a word.

use crate::expr::{Class, Symbol};
use crate::input::word::Text;
use crate::prelude::*;

/// A string, a byte string or one symbol, which stands for itself.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a word",
    label = "give a string, a byte string, a `char` or a `u8`"
)]
pub trait AsWord {
    /// `str` or `[u8]`.
    type Word: ?Sized + Text;
    #[doc(hidden)]
    fn symbols(&self) -> Vec<Symbol>;
}

/// A class for each symbol.
pub(crate) fn classes<S: ?Sized + AsWord>(word: &S) -> Vec<Class> {
    let ranks = word.symbols().into_iter().filter_map(Symbol::rank);
    ranks.map(|rank| Class::single(S::Word::VIEW.alphabet(), rank)).collect()
}

macro_rules! words {
    ($($ty:ty $(where const $length:ident)?: $word:ty = |$this:ident| $symbols:expr;)*) => {$(
        impl $(<const $length: usize>)? AsWord for $ty {
            type Word = $word;
            fn symbols(&self) -> Vec<Symbol> {
                let $this = self;
                $symbols.into_iter().map(Symbol::from).collect()
            }
        }
    )*};
}

words! {
    char: str = |c| [*c];
    str: str = |text| text.chars();
    String: str = |text| text.chars();
    Cow<'_, str>: str = |text| text.chars();
    u8: [u8] = |byte| [*byte];
    [u8]: [u8] = |bytes| bytes.iter().copied();
    Vec<u8>: [u8] = |bytes| bytes.iter().copied();
    [u8; N] where const N: [u8] = |bytes| *bytes;
}

macro_rules! words_behind {
    ($($pointer:ty),*) => {$(
        impl<T: ?Sized + AsWord> AsWord for $pointer {
            type Word = T::Word;
            fn symbols(&self) -> Vec<Symbol> {
                T::symbols(self)
            }
        }
    )*};
}
words_behind!(&T, Box<T>, alloc::rc::Rc<T>, Arc<T>);
