//! What can be weighed: text, bytes, or a slice of tokens.

use super::input::Input;
use crate::prelude::*;

/// The symbols that are converted at a time, on the stack.
pub(crate) const PIECE: usize = 128;

/// A word: `str` for the `char` alphabet, and a slice for any other.
pub trait Word: sealed::Sealed {
    /// One symbol.
    type Symbol;
    #[doc(hidden)]
    fn encode(&self, readers: &[Reader<Self::Symbol>]) -> Input<'_>;
    /// Gives `then` as much as can be encoded without allocating, and the rest.
    #[doc(hidden)]
    #[inline]
    fn encode_piece<R>(
        &self,
        readers: &[Reader<Self::Symbol>],
        then: impl FnOnce(&Input<'_>, Option<&Self>) -> R,
    ) -> R {
        then(&self.encode(readers), None)
    }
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
    fn bytes_of(word: &Self) -> &[u8] {
        word.as_bytes()
    }
    fn from_bytes(bytes: Vec<u8>) -> String {
        String::from_utf8_lossy(&bytes).into_owned()
    }
    fn valid_prefix(bytes: &[u8]) -> &Self {
        str::from_utf8(bytes)
            .unwrap_or_else(|_| bytes.utf8_chunks().next().map_or("", |chunk| chunk.valid()))
    }
    fn any_bytes(_: &[u8]) -> Option<&Self> {
        None
    }
}

impl Text for [u8] {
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

/// How the engines see a symbol of type `T`. An expression has one reader, and one more for
/// each expression of tokens that was spliced into it.
pub enum Reader<T> {
    /// The symbols of a `str`.
    Chars,
    /// Proves that `T` is `u8`.
    Bytes(fn(&[T]) -> &[u8]),
    /// Shifts a bit for each pattern that a token matches into that token's number. With it, the
    /// count of the patterns.
    Patterns(fn(&[T], &mut [u64]), u32),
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

    #[inline]
    fn encode(&self, readers: &[Reader<T>]) -> Input<'_> {
        if let [Reader::Bytes(view), ..] = readers {
            return Input::Bytes(view(self));
        }
        let mut bits = vec![0; self.len()];
        match_patterns(self, readers, &mut bits);
        Input::Tokens(bits.into())
    }
    #[inline]
    fn encode_piece<R>(
        &self,
        readers: &[Reader<T>],
        then: impl FnOnce(&Input<'_>, Option<&Self>) -> R,
    ) -> R {
        if let [Reader::Bytes(view), ..] = readers {
            return then(&Input::Bytes(view(self)), None);
        }
        let ((piece, rest), mut bits) = (self.split_at(self.len().min(PIECE)), [0; PIECE]);
        match_patterns(piece, readers, &mut bits);
        then(&Input::Tokens(bits[..piece.len()].into()), Some(rest).filter(|rest| !rest.is_empty()))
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

#[inline]
fn match_patterns<T>(tokens: &[T], readers: &[Reader<T>], bits: &mut [u64]) {
    for reader in readers.iter().rev() {
        if let Reader::Patterns(shift_in, _) = reader {
            shift_in(tokens, bits);
        }
    }
}
