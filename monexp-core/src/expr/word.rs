//! What can be weighed: text, bytes, or a slice of tokens.

use super::class::Symbol;
use crate::prelude::*;

/// A word: `str` for the `char` alphabet, and a slice for any other.
pub trait Word: sealed::Sealed {
    /// One symbol.
    type Symbol;
    #[doc(hidden)]
    fn encode(&self, readers: &[Reader<Self::Symbol>]) -> Input<'_>;
    #[doc(hidden)]
    fn slice(&self, range: Range<usize>) -> &Self;
    /// The length, in the units that offsets count.
    #[doc(hidden)]
    fn units(&self) -> usize;
    #[doc(hidden)]
    fn with_symbols<R>(symbols: &[Self::Symbol], then: impl FnOnce(&Self) -> R) -> R;
}

/// A word that is made of bytes: `str` or `[u8]`.
pub trait Text: Word + ToOwned {
    #[doc(hidden)]
    fn from_bytes(bytes: Vec<u8>) -> Self::Owned;
    /// The bytes as a word, if any bytes are one.
    #[doc(hidden)]
    fn any_bytes(bytes: &[u8]) -> Option<&Self>;
}

impl Text for str {
    fn from_bytes(bytes: Vec<u8>) -> String {
        String::from_utf8_lossy(&bytes).into_owned()
    }
    fn any_bytes(_: &[u8]) -> Option<&Self> {
        None
    }
}

impl Text for [u8] {
    fn from_bytes(bytes: Vec<u8>) -> Vec<u8> {
        bytes
    }
    fn any_bytes(bytes: &[u8]) -> Option<&Self> {
        Some(bytes)
    }
}

mod sealed {
    pub trait Sealed {}
    impl Sealed for str {}
    impl<T> Sealed for [T] {}
}

/// How the engines see a symbol of type `T`. An expression has one reader, and one more for
/// each expression of tokens that was spliced into it.
pub enum Reader<T> {
    /// The symbols of a `str`.
    Chars,
    /// Proves that `T` is `u8`.
    Bytes(fn(&[T]) -> &[u8]),
    /// A bit for each pattern that a token matches, and the number of patterns.
    Patterns(fn(&T) -> u64, u32),
}

impl<T> Reader<T> {
    pub(crate) fn patterns(&self) -> u32 {
        if let Self::Patterns(_, count) = self { *count } else { 0 }
    }

    /// Whether both are known to test the same patterns.
    pub(crate) fn is_same(&self, other: &Self) -> bool {
        matches!((*self, *other), (Self::Patterns(f, m), Self::Patterns(g, n))
            if core::ptr::fn_addr_eq(f, g) && m == n)
    }
}

impl Reader<u8> {
    /// The reader of bytes.
    pub const BYTES: Self = Self::Bytes(|bytes| bytes);
}

impl<T> Clone for Reader<T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T> Copy for Reader<T> {}

impl Word for str {
    type Symbol = char;

    #[inline]
    fn encode(&self, _: &[Reader<char>]) -> Input<'_> {
        Input::Text(self)
    }
    #[inline]
    fn slice(&self, range: Range<usize>) -> &Self {
        &self[range]
    }
    #[inline]
    fn units(&self) -> usize {
        self.len()
    }
    fn with_symbols<R>(symbols: &[char], then: impl FnOnce(&Self) -> R) -> R {
        then(&symbols.iter().collect::<String>())
    }
}

impl<T> Word for [T] {
    type Symbol = T;

    #[inline]
    fn encode(&self, readers: &[Reader<T>]) -> Input<'_> {
        if let [Reader::Bytes(view), ..] = readers {
            return Input::Bytes(view(self));
        }
        let bits = |token| {
            readers.iter().rfold(0u64, |later, reader| match *reader {
                Reader::Patterns(matches, count) => later.unbounded_shl(count) | matches(token),
                _ => later,
            })
        };
        Input::Tokens(self.iter().map(bits).collect())
    }
    #[inline]
    fn slice(&self, range: Range<usize>) -> &Self {
        &self[range]
    }
    #[inline]
    fn units(&self) -> usize {
        self.len()
    }
    fn with_symbols<R>(symbols: &[T], then: impl FnOnce(&Self) -> R) -> R {
        then(symbols)
    }
}

/// A word as the engines read it. Offsets count bytes, or tokens.
#[derive(Clone, Debug)]
pub enum Input<'a> {
    Text(&'a str),
    Bytes(&'a [u8]),
    Tokens(Cow<'a, [u64]>),
}

impl<'a> Input<'a> {
    #[inline]
    pub(crate) fn len(&self) -> usize {
        if let Self::Tokens(tokens) = self { tokens.len() } else { self.bytes().len() }
    }

    /// The bytes of the word; none for tokens.
    #[inline]
    pub(crate) fn bytes(&self) -> &'a [u8] {
        match *self {
            Self::Text(text) => text.as_bytes(),
            Self::Bytes(bytes) => bytes,
            Self::Tokens(_) => &[],
        }
    }

    /// The symbol that starts at `at`, and the offset after it.
    #[inline]
    pub(crate) fn next(&self, at: usize) -> Option<(Symbol, usize)> {
        match self {
            Self::Text(text) => {
                text.get(at..)?.chars().next().map(|c| (Symbol::Char(c), at + c.len_utf8()))
            }
            Self::Bytes(bytes) => bytes.get(at).map(|&byte| (Symbol::Byte(byte), at + 1)),
            Self::Tokens(tokens) => tokens.get(at).map(|&bits| (Symbol::Token(bits), at + 1)),
        }
    }

    #[inline]
    pub(crate) fn is_boundary(&self, at: usize) -> bool {
        if let Self::Text(text) = self { text.is_char_boundary(at) } else { true }
    }

    #[inline]
    pub(crate) fn symbols(&self) -> impl Iterator<Item = Symbol> {
        let mut at = 0;
        core::iter::from_fn(move || {
            let symbol;
            (symbol, at) = self.next(at)?;
            Some(symbol)
        })
    }
}
