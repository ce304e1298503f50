//! Weighing a word that arrives in pieces.

use super::compiled::{Monexp, expect};
use super::inner::Core;
use super::state::Status;
use crate::algebra::semiring::checked;
use crate::engine::stand_in::Use;
use crate::expr::Class;
use crate::input::Word;
use crate::input::unfinished::{NotUtf8, Unfinished};
use crate::input::word::{PIECE, Text};
use crate::prelude::*;
use crate::program::remainder::{Remainder, Store, Unpacked};
use crate::program::weigher::Weigher;
use core::panic::AssertUnwindSafe;
use smallvec::SmallVec;

/// Weighs a word that is fed in chunks. The `table` and `registers` plans use constant memory.
///
/// It is a [`State`](crate::State) with its expression, and with room for 64 registers, so keep states if you need many.
/// After an error a stream gives that error until it is [`reset`](Self::reset).
///
/// ```
/// # use monexp_core::{Monexp, Status};
/// let greeting: Monexp<bool> = r#""héllo" _*"#.parse()?;
/// let mut stream = greeting.stream();
/// stream.feed_bytes(b"h\xc3")?;
/// assert_eq!(stream.status()?, Status::NotYet);
/// stream.feed_bytes(b"\xa9llo!")?;
/// assert!(stream.finish()?);
/// # Ok::<(), monexp_core::Error>(())
/// ```
pub struct Stream<'m, W: Semiring, I: ?Sized + Word = str> {
    core: AssertUnwindSafe<&'m Core<W, I>>,
    weigher: Weigher<'m, W, I>,
    remainder: Remainder<Unpacked<W>, I::Symbol>,
    /// The units of the whole symbols that were fed.
    offset: u64,
    unfinished: Unfinished,
}

impl<W: Semiring, I: ?Sized + Word, G> Monexp<W, I, G> {
    /// A stream at the start of a word.
    #[track_caller]
    pub fn stream(&self) -> Stream<'_, W, I> {
        expect(self.try_stream())
    }

    /// As [`stream`](Self::stream), with errors returned.
    pub fn try_stream(&self) -> Result<Stream<'_, W, I>> {
        let weigher = self.core.weigher(Use::Ongoing)?;
        Ok(Stream {
            core: AssertUnwindSafe(&self.core),
            weigher,
            remainder: Remainder::new(Ok(weigher.start()?)),
            offset: 0,
            unfinished: Unfinished::default(),
        })
    }

    /// The weight of the word that `symbols` spell.
    pub fn weight_of_iter(&self, symbols: impl IntoIterator<Item = I::Symbol>) -> Result<W> {
        let mut stream = self.try_stream()?;
        stream.feed_iter(symbols)?;
        stream.finish()
    }
}

#[cfg(feature = "std")]
impl<W: Semiring, I: ?Sized + Text, G> Monexp<W, I, G> {
    /// The weight of all that `reader` holds. An [`Error`] of this crate is returned inside an I/O
    /// error of kind `InvalidData`.
    pub fn weight_of_reader(&self, mut reader: impl std::io::Read) -> std::io::Result<W> {
        let mut stream = self.try_stream()?;
        std::io::copy(&mut reader, &mut stream)?;
        Ok(stream.finish()?)
    }
}

impl<W: Semiring, I: ?Sized + Word> Stream<'_, W, I> {
    /// Reads the next symbols.
    pub fn feed(&mut self, chunk: &I) -> Result<()> {
        if !self.unfinished.is_empty() && chunk.units() > 0 {
            return self.fail_as_not_utf8();
        }
        self.remainder.step(&self.weigher, chunk, self.offset)?;
        self.offset += chunk.units() as u64;
        Ok(())
    }

    /// Reads each symbol of an iterator.
    pub fn feed_iter(&mut self, symbols: impl IntoIterator<Item = I::Symbol>) -> Result<()> {
        let (mut symbols, mut batch) = (symbols.into_iter(), SmallVec::<[_; PIECE]>::new());
        loop {
            batch.clear();
            batch.extend(symbols.by_ref().take(PIECE));
            I::with_symbols(&batch, |chunk| self.feed(chunk))?;
            if batch.len() < PIECE {
                return Ok(());
            }
        }
    }

    fn check(&self) -> Result<()> {
        self.remainder.store.look(|_| Ok(()))
    }

    fn fail_as_not_utf8(&mut self) -> Result<()> {
        let error = self.not_utf8();
        self.remainder.store.change(|_| Err(error))
    }

    fn not_utf8(&self) -> Error {
        Error::new(ErrorKind::Encoding, format!("the text is not UTF-8 at byte {}", self.offset))
    }

    /// The weight of the whole symbols read so far.
    pub fn weight(&self) -> Result<W> {
        checked(self.remainder.raw_weight(self.weigher.engine)?)
    }

    /// The weight of the word, which must not end inside a character.
    pub fn finish(&self) -> Result<W> {
        self.check()?;
        if self.unfinished.is_empty() { self.weight() } else { Err(self.not_utf8()) }
    }

    /// Whether the word so far matches, may yet match, or never can.
    ///
    /// `Never` is always right. It comes at the first symbol that rules out a match if the plan is
    /// a full table, or if there are no calls, references or assertions and no weights that cancel; otherwise
    /// it may come later.
    pub fn status(&self) -> Result<Status> {
        let (engine, weight) =
            (self.weigher.engine, self.remainder.raw_weight(self.weigher.engine)?);
        let weight = if self.unfinished.is_empty() { weight } else { W::zero() };
        Status::of(weight, || self.remainder.can_match(engine))
    }

    /// Returns to the start of a word.
    pub fn reset(&mut self) {
        (self.offset, self.unfinished) = (0, Unfinished::default());
        self.remainder.restart(self.weigher);
    }
}

impl<W: Semiring, I: ?Sized + Text> Stream<'_, W, I> {
    /// The classes of symbols after which a match is still possible. They do not overlap.
    ///
    /// # Errors
    /// With a back-reference, a look-around or a `Sym`; and at a limit, where a function or weights that
    /// cancel leave endlessly many words to try.
    ///
    /// ```
    /// # use monexp_core::Monexp;
    /// let e: Monexp<bool> = r#"("cat" + "cow" + "cub") & !(_* b)"#.parse()?;
    /// let mut stream = e.stream();
    /// stream.feed("c")?;
    /// assert_eq!(Vec::from_iter(stream.next_symbols()?.iter().map(ToString::to_string)), ["a", "o"]);
    /// # Ok::<(), monexp_core::Error>(())
    /// ```
    pub fn next_symbols(&self) -> Result<Vec<Class>> {
        let engine = &**self.weigher.engine;
        self.remainder
            .store
            .look(|progress| self.core.program()?.decider.next_symbols(engine, progress))
    }

    /// Reads the next bytes. For `str` they are UTF-8, and may start or end inside a character.
    pub fn feed_bytes(&mut self, mut bytes: &[u8]) -> Result<()> {
        if let Some(chunk) = I::any_bytes(bytes) {
            return self.feed(chunk);
        }
        while let (false, [byte, rest @ ..]) = (self.unfinished.is_empty(), bytes) {
            self.feed_byte(*byte)?;
            bytes = rest;
        }
        let valid = I::valid_prefix(bytes);
        self.feed(valid)?;
        bytes[valid.units()..].iter().try_for_each(|&byte| self.feed_byte(byte))
    }

    /// Reads one byte of UTF-8.
    fn feed_byte(&mut self, byte: u8) -> Result<()> {
        match self.unfinished.push(byte) {
            Ok(Some(c)) => self.feed(I::valid_prefix(c.encode_utf8(&mut [0; 4]).as_bytes())),
            Ok(None) => Ok(()),
            Err(NotUtf8) => self.fail_as_not_utf8(),
        }
    }
}

#[cfg(feature = "std")]
impl<W: Semiring, I: ?Sized + Text> std::io::Write for Stream<'_, W, I> {
    fn write(&mut self, bytes: &[u8]) -> std::io::Result<usize> {
        self.feed_bytes(bytes)?;
        Ok(bytes.len())
    }

    fn flush(&mut self) -> std::io::Result<()> {
        Ok(())
    }
}

impl<W: Semiring, I: ?Sized + Word> Clone for Stream<'_, W, I> {
    fn clone(&self) -> Self {
        Self { remainder: self.remainder.clone(), core: AssertUnwindSafe(*self.core), ..*self }
    }
}

impl<W: Semiring, I: ?Sized + Word> fmt::Debug for Stream<'_, W, I> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Stream").field("offset", &self.offset).finish_non_exhaustive()
    }
}
