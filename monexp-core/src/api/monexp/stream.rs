//! Weighing a word that arrives in pieces.

use super::compiled::{Monexp, expect};
use super::inner::Core;
use crate::algebra::semiring::checked;
use crate::engine::interface::After;
use crate::engine::progress::Progress;
use crate::engine::stand_in::Use;
use crate::expr::{Class, Side};
use crate::input::Word;
use crate::input::inline::Kept;
use crate::input::syms::Chunk;
use crate::input::word::{PIECE, Text};
use crate::prelude::*;
use crate::program::weigher::Weigher;
use core::cell::RefCell;
use core::panic::AssertUnwindSafe;
use smallvec::SmallVec;

/// What can become of the word read so far.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Status {
    /// Its weight is not zero.
    Match,
    /// Its weight is zero, but that of a longer word may not be.
    NotYet,
    /// Nothing that follows can give it a weight.
    Never,
}

/// Weighs a word that is fed in chunks. The `table` and `registers` plans use constant memory.
///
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
    /// The last symbol, if a `Sym` looks back.
    last: Option<Kept<I::Symbol>>,
    /// Asking for the weight uses it as scratch space.
    progress: RefCell<Progress<W>>,
    error: Option<Error>,
    /// The bytes fed so far, and those of them that begin an unfinished character.
    offset: u64,
    unfinished: ([u8; 4], usize),
}

impl<W: Semiring, I: ?Sized + Word, G> Monexp<W, I, G> {
    /// A stream at the start of a word.
    #[track_caller]
    pub fn stream(&self) -> Stream<'_, W, I> {
        expect(self.try_stream())
    }

    /// As [`stream`](Self::stream), with errors returned.
    pub fn try_stream(&self) -> Result<Stream<'_, W, I>> {
        let (weigher, mut progress) = (self.core.weigher(Use::Ongoing)?, Progress::new());
        weigher.engine.start(&mut progress, Side::Edge)?;
        let progress = RefCell::new(progress);
        Ok(Stream {
            core: AssertUnwindSafe(&self.core),
            weigher,
            last: None,
            progress,
            error: None,
            offset: 0,
            unfinished: ([0; 4], 0),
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
        if self.unfinished.1 > 0 && chunk.units() > 0 {
            self.fail(self.not_utf8());
        }
        self.read(chunk)
    }

    fn read(&mut self, word: &I) -> Result<()> {
        self.check()?;
        let chunk = Chunk { word, before: self.last.as_ref().map(Kept::get), origin: self.offset };
        self.offset += word.units() as u64;
        let read = self.weigher.read(self.progress.get_mut(), chunk).and_then(|()| {
            word.with_last(|last| last.map(|last| self.weigher.keep(last))).transpose()
        });
        if let Some(last) = read.map_err(|error| self.fail(error))? {
            self.last = last;
        }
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
        self.error.clone().map_or(Ok(()), Err)
    }

    fn fail(&mut self, error: Error) -> Error {
        self.error.get_or_insert(error).clone()
    }

    fn not_utf8(&self) -> Error {
        Error::new(ErrorKind::Encoding, format!("the text is not UTF-8 at byte {}", self.offset))
    }

    fn raw_weight(&self) -> Result<W> {
        self.check()?;
        self.weigher.engine.weight(&mut self.progress.borrow_mut(), After::END)
    }

    /// The weight of the whole symbols read so far.
    pub fn weight(&self) -> Result<W> {
        checked(self.raw_weight()?)
    }

    /// The weight of the word, which must not end inside a character.
    pub fn finish(&self) -> Result<W> {
        self.check()?;
        if self.unfinished.1 > 0 { Err(self.not_utf8()) } else { self.weight() }
    }

    /// Whether the word so far matches, may yet match, or never can.
    ///
    /// `Never` is always right. It comes at the first symbol that rules out a match if the plan is
    /// a full table, or if there are no calls, references or assertions and no weights that cancel; otherwise
    /// it may come later.
    pub fn status(&self) -> Result<Status> {
        let weight = self.raw_weight()?;
        if self.unfinished.1 == 0 && (weight.is_positive() || !checked(weight)?.is_zero()) {
            return Ok(Status::Match);
        }
        let can_match = self.weigher.engine.can_match(&self.progress.borrow());
        Ok(if can_match { Status::NotYet } else { Status::Never })
    }

    /// Returns to the start of a word.
    pub fn reset(&mut self) {
        (self.offset, self.unfinished.1, self.last) = (0, 0, None);
        self.error = self.weigher.engine.start(self.progress.get_mut(), Side::Edge).err();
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
        self.check()?;
        self.core.program()?.decider.next_symbols(&**self.weigher.engine, &self.progress.borrow())
    }

    /// Reads the next bytes. For `str` they are UTF-8, and may start or end inside a character.
    pub fn feed_bytes(&mut self, mut bytes: &[u8]) -> Result<()> {
        if let Some(chunk) = I::any_bytes(bytes) {
            return self.feed(chunk);
        }
        while let (&(mut character, length @ 1..), [byte, rest @ ..]) = (&self.unfinished, bytes) {
            (character[length], bytes) = (*byte, rest);
            self.read_utf8(&character[..=length])?;
        }
        if bytes.is_empty() { self.check() } else { self.read_utf8(bytes) }
    }

    fn read_utf8(&mut self, bytes: &[u8]) -> Result<()> {
        let valid = I::valid_prefix(bytes);
        self.read(valid)?;
        let rest = &bytes[valid.units()..];
        if str::from_utf8(rest).is_err_and(|error| error.error_len().is_some()) {
            return Err(self.fail(self.not_utf8()));
        }
        self.unfinished.0[..rest.len()].copy_from_slice(rest);
        self.unfinished.1 = rest.len();
        Ok(())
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
        let last = self.last.as_ref().and_then(|last| self.weigher.keep(last.get()).ok()?);
        Self {
            progress: self.progress.clone(),
            error: self.error.clone(),
            last,
            core: AssertUnwindSafe(*self.core),
            ..*self
        }
    }
}

impl<W: Semiring, I: ?Sized + Word> fmt::Debug for Stream<'_, W, I> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Stream").field("offset", &self.offset).finish_non_exhaustive()
    }
}
