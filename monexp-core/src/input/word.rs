//! What can be weighed: text, bytes, or a slice of tokens.

use super::symbols::Input;
use crate::expr::Alphabet;
use crate::prelude::*;

/// The symbols that are converted at a time, on the stack.
pub(crate) const PIECE: usize = 128;

/// A word: `str` for the `char` alphabet, and a slice for any other.
pub trait Word: sealed::Sealed {
    /// One symbol.
    type Symbol;
    /// How it is read if an expression names no symbol.
    #[doc(hidden)]
    const PLAINEST: View<Self::Symbol>;
    /// The word as the engines read it, unless it is of tokens.
    #[doc(hidden)]
    fn view(&self, view: View<Self::Symbol>) -> Option<Input<'_>>;
    /// Gives `visit` each offset, the symbol before it and the symbol at it.
    #[doc(hidden)]
    fn try_each<E>(
        &self,
        before: Option<&Self::Symbol>,
        visit: impl FnMut(usize, Option<&Self::Symbol>, &Self::Symbol) -> Result<(), E>,
    ) -> Result<(), E>;
    #[doc(hidden)]
    fn with_last<R>(&self, then: impl FnOnce(Option<&Self::Symbol>) -> R) -> R;
    #[doc(hidden)]
    fn slice(&self, range: Range<usize>) -> &Self;
    #[doc(hidden)]
    fn has_span(&self, range: Range<usize>) -> bool;
    /// The length, in the units that offsets count.
    #[doc(hidden)]
    fn units(&self) -> usize;
    /// Gives `then` the word that up to a piece of symbols spell.
    #[doc(hidden)]
    fn with_symbols<R>(symbols: &[Self::Symbol], then: impl FnOnce(&Self) -> R) -> R;
}

/// A word that is made of bytes: `str` or `[u8]`.
pub trait Text: Word + ToOwned {
    #[doc(hidden)]
    const VIEW: View<Self::Symbol>;
    #[doc(hidden)]
    fn bytes_of(word: &Self) -> &[u8];
    #[doc(hidden)]
    fn from_bytes(bytes: Vec<u8>) -> Self::Owned;
    /// The bytes as a word, if any bytes are one.
    #[doc(hidden)]
    fn any_bytes(bytes: &[u8]) -> Option<&Self>;
    /// As many of the first bytes as make a word.
    #[doc(hidden)]
    fn valid_prefix(bytes: &[u8]) -> &Self;
}

impl Text for str {
    const VIEW: View<char> = View::Chars;
    fn bytes_of(word: &Self) -> &[u8] {
        word.as_bytes()
    }
    fn from_bytes(bytes: Vec<u8>) -> String {
        String::from_utf8_lossy(&bytes).into_owned()
    }
    fn valid_prefix(bytes: &[u8]) -> &Self {
        // A chunk often ends inside a character, which is left out at once so that the text is checked only once.
        let last = bytes.iter().rposition(|&byte| byte & 0xc0 != 0x80).unwrap_or(0);
        let is_cut = str::from_utf8(&bytes[last..]).is_err_and(|error| error.valid_up_to() == 0);
        let whole = if is_cut { &bytes[..last] } else { bytes };
        simdutf8::basic::from_utf8(whole)
            .unwrap_or_else(|_| bytes.utf8_chunks().next().map_or("", |chunk| chunk.valid()))
    }
    fn any_bytes(_: &[u8]) -> Option<&Self> {
        None
    }
}

impl Text for [u8] {
    const VIEW: View<u8> = View::BYTES;
    fn bytes_of(word: &Self) -> &[u8] {
        word
    }
    fn from_bytes(bytes: Vec<u8>) -> Vec<u8> {
        bytes
    }
    fn valid_prefix(bytes: &[u8]) -> &Self {
        bytes
    }
    fn any_bytes(bytes: &[u8]) -> Option<&Self> {
        Some(bytes)
    }
}

/// A word that a search can keep a part of: `str`, or a slice of symbols that are `Clone`.
pub trait Buffered: Word + ToOwned<Owned: Default> {
    #[doc(hidden)]
    fn append(buffer: &mut Self::Owned, chunk: &Self);
    #[doc(hidden)]
    fn forget(buffer: &mut Self::Owned, units: usize);
    #[doc(hidden)]
    fn held(buffer: &Self::Owned) -> &Self {
        core::borrow::Borrow::borrow(buffer)
    }
}

impl Buffered for str {
    fn append(buffer: &mut String, chunk: &Self) {
        buffer.push_str(chunk);
    }
    fn forget(buffer: &mut String, units: usize) {
        buffer.drain(..units);
    }
}

impl<T: Clone> Buffered for [T] {
    fn append(buffer: &mut Vec<T>, chunk: &Self) {
        buffer.extend_from_slice(chunk);
    }
    fn forget(buffer: &mut Vec<T>, units: usize) {
        buffer.drain(..units);
    }
}

mod sealed {
    pub trait Sealed {}
    impl Sealed for str {}
    impl<T> Sealed for [T] {}
}

/// How the engines see a symbol of type `T`.
pub enum View<T> {
    /// The symbols of a `str`.
    Chars,
    /// Proves that `T` is `u8`.
    Bytes(fn(&[T]) -> &[u8]),
    /// As the `Sym` patterns that it matches.
    Tokens,
}

impl<T> View<T> {
    pub(crate) fn alphabet(self) -> Alphabet {
        match self {
            Self::Chars => Alphabet::Chars,
            Self::Bytes(_) => Alphabet::Bytes,
            Self::Tokens => Alphabet::Tokens,
        }
    }
}

impl View<u8> {
    /// The view of bytes.
    pub const BYTES: Self = Self::Bytes(|bytes| bytes);
}

impl<T> Clone for View<T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T> Copy for View<T> {}

impl Word for str {
    type Symbol = char;
    const PLAINEST: View<char> = View::Chars;

    #[inline]
    fn view(&self, _: View<char>) -> Option<Input<'_>> {
        Some(Input::Text(self))
    }
    #[inline]
    fn try_each<E>(
        &self,
        before: Option<&char>,
        mut visit: impl FnMut(usize, Option<&char>, &char) -> Result<(), E>,
    ) -> Result<(), E> {
        let mut before = before.copied();
        self.char_indices().try_for_each(|(at, c)| visit(at, before.replace(c).as_ref(), &c))
    }
    fn with_last<R>(&self, then: impl FnOnce(Option<&char>) -> R) -> R {
        then(self.chars().next_back().as_ref())
    }
    #[inline]
    fn slice(&self, range: Range<usize>) -> &Self {
        &self[range]
    }
    #[inline]
    fn units(&self) -> usize {
        self.len()
    }
    fn has_span(&self, range: Range<usize>) -> bool {
        self.get(range).is_some()
    }
    fn with_symbols<R>(symbols: &[char], then: impl FnOnce(&Self) -> R) -> R {
        let mut bytes = [0; 4 * PIECE];
        let end = symbols.iter().fold(0, |at, c| at + c.encode_utf8(&mut bytes[at..]).len());
        then(str::from_utf8(&bytes[..end]).unwrap_or_default())
    }
}

impl<T> Word for [T] {
    type Symbol = T;
    const PLAINEST: View<T> = View::Tokens;

    #[inline]
    fn view(&self, view: View<T>) -> Option<Input<'_>> {
        if let View::Bytes(bytes) = view { Some(Input::Bytes(bytes(self))) } else { None }
    }
    #[inline]
    fn try_each<E>(
        &self,
        before: Option<&T>,
        mut visit: impl FnMut(usize, Option<&T>, &T) -> Result<(), E>,
    ) -> Result<(), E> {
        // With the first apart, the compiler sees that every other has a symbol before it.
        self.first().map_or(Ok(()), |first| visit(0, before, first))?;
        (1..).zip(self.windows(2)).try_for_each(|(at, pair)| visit(at, Some(&pair[0]), &pair[1]))
    }
    #[inline]
    fn with_last<R>(&self, then: impl FnOnce(Option<&T>) -> R) -> R {
        then(self.last())
    }
    #[inline]
    fn slice(&self, range: Range<usize>) -> &Self {
        &self[range]
    }
    #[inline]
    fn units(&self) -> usize {
        self.len()
    }
    fn has_span(&self, range: Range<usize>) -> bool {
        self.get(range).is_some()
    }
    fn with_symbols<R>(symbols: &[T], then: impl FnOnce(&Self) -> R) -> R {
        then(symbols)
    }
}
