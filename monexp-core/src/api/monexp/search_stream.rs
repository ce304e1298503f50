//! Searching a text that arrives in pieces.

use super::captures::{Captures, Groups, Seen};
use super::compiled::Monexp;
use super::find::Match;
use crate::capture::choose::Capturer;
use crate::input::haystack::OwnedHaystack;
use crate::input::reader::Reader;
use crate::input::syms::Chunk;
use crate::input::unfinished::{NotUtf8, Unfinished};
use crate::input::word::{Buffered, Text};
use crate::input::{Haystack, Word};
use crate::prelude::*;
use crate::program::parts::Program;
use crate::search::ranked::pass::{Ranking, Span};
use crate::search::ranked::select::Search;
use crate::search::stream::round::{Round, StreamCursor};
use crate::search::stream::window::{KnownMarks, Margins};
use core::marker::PhantomData;

/// A match that no later text can change. Offsets count from the start of the stream.
pub struct Settled<'a, W, I: ?Sized = str, G = ()> {
    found: Match<'a, W, I>,
    origin: u64,
    capturer: &'a Capturer<W>,
    /// The text that the stream holds, and the same as the engines read it.
    text: &'a I,
    haystack: &'a Haystack<'a>,
    groups: PhantomData<fn() -> G>,
}

impl<'a, W: Semiring, I: ?Sized + Word, G> Settled<'a, W, I, G> {
    /// From the start to the end.
    pub fn range(&self) -> Range<u64> {
        self.origin + self.found.start() as u64..self.origin + self.found.end() as u64
    }

    /// The symbols that matched.
    pub fn word(&self) -> &'a I {
        self.found.word()
    }

    /// Their weight.
    pub fn weight(&self) -> &W {
        self.found.weight()
    }

    /// The offset in the stream from which the offsets of the [`captures`](Self::captures) count.
    pub fn origin(&self) -> u64 {
        self.origin
    }

    /// The preferred captures.
    pub fn captures(&self) -> Result<Captures<'a, W, I, G>>
    where
        G: Groups,
    {
        Captures::of(self.capturer, Seen::whole(self.text, self.haystack), self.found.clone())
    }
}

impl<W: Semiring, I: ?Sized + Word + fmt::Debug, G> fmt::Debug for Settled<'_, W, I, G> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Settled")
            .field(&self.range())
            .field(&self.word())
            .field(self.weight())
            .finish()
    }
}

type OnSettled<'v, W, I, G> = &'v mut dyn FnMut(Settled<'_, W, I, G>);

/// Searches a text that is fed in chunks, and gives each match once it is settled.
///
/// It holds the text from the first offset at which a match may still be under way, within the memory
/// limit. After an error it gives that error until it is finished.
///
/// ```
/// # use monexp_core::{Monexp, Search, Tropical};
/// let cat: Monexp<Tropical> = r#""cat"~"#.parse()?;
/// let (mut stream, mut found) = (cat.search_stream(Search::Within(Tropical::new(1.0)))?, Vec::new());
/// for chunk in ["the c", "ot and the ca", "t"] {
///     stream.feed(chunk, |near| found.push(near.range()))?;
/// }
/// stream.finish(|near| found.push(near.range()))?;
/// assert_eq!(found, [4..7, 16..19]);
/// # Ok::<(), monexp_core::Error>(())
/// ```
pub struct SearchStream<'m, W: Semiring, I: ?Sized + Buffered = str, G = ()> {
    monexp: &'m Monexp<W, I, G>,
    program: &'m Program<W>,
    reader: &'m Reader<W, I>,
    search: Search<W>,
    margins: Option<Margins>,
    state: StreamState<W, I::Owned>,
}

/// A text, and what the `Sym`s saw in it, so that they see no symbol twice.
struct Held<W, T> {
    text: T,
    seen: OwnedHaystack<W>,
}

impl<W, T: Default> Default for Held<W, T> {
    fn default() -> Self {
        Self { text: T::default(), seen: OwnedHaystack::default() }
    }
}

/// The best span so far, the text around it, and that text's offset in the stream.
struct BestSoFar<W, T> {
    span: Span<W>,
    held: Held<W, T>,
    origin: u64,
}

struct StreamState<W, T> {
    held: Held<W, T>,
    marks: KnownMarks,
    /// The offset in the stream of the text held.
    origin: u64,
    /// The units held after the last search that started afresh.
    searched: usize,
    cursor: StreamCursor<W>,
    /// The end of the last match in the stream.
    last_end: Option<u64>,
    best: Option<BestSoFar<W, T>>,
    unfinished: Unfinished,
    error: Option<Error>,
}

impl<W, T: Default> StreamState<W, T> {
    fn new() -> Self {
        Self {
            held: Held::default(),
            marks: KnownMarks::default(),
            origin: 0,
            searched: 0,
            cursor: StreamCursor::new(),
            last_end: None,
            best: None,
            unfinished: Unfinished::default(),
            error: None,
        }
    }
}

impl<W: Semiring, I: ?Sized + Buffered, G> Monexp<W, I, G> {
    /// A search at the start of a text.
    pub fn search_stream(&self, search: Search<W>) -> Result<SearchStream<'_, W, I, G>> {
        let program = self.core.program()?.searched();
        search.check()?;
        program.searcher.check_spans(search == Search::Leftmost)?;
        let margins = Margins::of(program.source.tree(), &program.source.analysis);
        let reader = self.core.reader()?;
        Ok(SearchStream {
            monexp: self,
            program,
            reader,
            search,
            margins,
            state: StreamState::new(),
        })
    }

    /// Searches all that `reader` holds. An [`Error`] of this crate is returned inside an I/O error of
    /// kind `InvalidData`.
    #[cfg(feature = "std")]
    pub fn search_reader(
        &self,
        mut reader: impl std::io::Read,
        search: Search<W>,
        mut visit: impl FnMut(Settled<'_, W, I, G>),
    ) -> std::io::Result<()>
    where
        I: Text,
    {
        let (mut stream, mut buffer) = (self.search_stream(search)?, vec![0; 1 << 16]);
        loop {
            match reader.read(&mut buffer) {
                Ok(0) => return Ok(stream.finish(visit)?),
                Ok(length) => stream.feed_bytes(&buffer[..length], &mut visit)?,
                Err(error) if error.kind() == std::io::ErrorKind::Interrupted => {}
                Err(error) => return Err(error),
            }
        }
    }
}

impl<W: Semiring, I: ?Sized + Buffered, G> SearchStream<'_, W, I, G> {
    /// Reads the next symbols, and gives `visit` the matches that they settle.
    pub fn feed(&mut self, chunk: &I, mut visit: impl FnMut(Settled<'_, W, I, G>)) -> Result<()> {
        let is_cut = !self.state.unfinished.is_empty() && chunk.units() > 0;
        self.read(chunk, is_cut, &mut visit)
    }

    /// Reads the next bytes. For `str` they are UTF-8, and may start or end inside a character.
    pub fn feed_bytes(
        &mut self,
        mut bytes: &[u8],
        mut visit: impl FnMut(Settled<'_, W, I, G>),
    ) -> Result<()>
    where
        I: Text,
    {
        while let (false, [byte, rest @ ..]) = (self.state.unfinished.is_empty(), bytes) {
            self.feed_byte(*byte, &mut visit)?;
            bytes = rest;
        }
        let valid = I::valid_prefix(bytes);
        self.read(valid, false, &mut visit)?;
        bytes[valid.units()..].iter().try_for_each(|&byte| self.feed_byte(byte, &mut visit))
    }

    /// Reads one byte of UTF-8.
    fn feed_byte(&mut self, byte: u8, visit: OnSettled<'_, W, I, G>) -> Result<()>
    where
        I: Text,
    {
        match self.state.unfinished.push(byte) {
            Ok(Some(c)) => {
                self.read(I::valid_prefix(c.encode_utf8(&mut [0; 4]).as_bytes()), false, visit)
            }
            Ok(None) => Ok(()),
            Err(NotUtf8) => self.read(I::valid_prefix(&[]), true, visit),
        }
    }

    /// Ends the text, gives `visit` the last matches, and returns to the start of a text.
    pub fn finish(&mut self, mut visit: impl FnMut(Settled<'_, W, I, G>)) -> Result<()> {
        let done = self
            .check(!self.state.unfinished.is_empty())
            .and_then(|()| self.settle(false, &mut visit));
        let best = core::mem::replace(&mut self.state, StreamState::new()).best;
        if let (Ok(()), Some(BestSoFar { span, held, origin })) = (&done, best) {
            let haystack = self.program.engines.marked(self.haystack(&held))?;
            visit(self.settled(I::held(&held.text), &haystack, origin, span));
        }
        done
    }

    /// No match that is yet to be given starts before this offset.
    pub fn horizon(&self) -> u64 {
        self.state.best.as_ref().map_or(self.state.origin, |best| best.origin)
    }

    fn check(&self, is_not_utf8: bool) -> Result<()> {
        let at = self.state.origin + I::held(&self.state.held.text).units() as u64;
        let not_utf8 =
            || Error::new(ErrorKind::Encoding, format!("the text is not UTF-8 at byte {at}"));
        self.state.error.clone().or_else(|| is_not_utf8.then(not_utf8)).map_or(Ok(()), Err)
    }

    fn read(&mut self, chunk: &I, is_not_utf8: bool, visit: OnSettled<'_, W, I, G>) -> Result<()> {
        let done = self.check(is_not_utf8).and_then(|()| {
            self.append(chunk)?;
            if self.margins.is_some() && chunk.units() > 0 {
                self.state.cursor.earn(chunk.units());
                self.settle(true, visit)?;
            }
            self.monexp.core.limits().check_memory(self.bytes())
        });
        done.inspect_err(|error| self.state.error = Some(error.clone()))
    }

    fn append(&mut self, word: &I) -> Result<()> {
        let Held { text, seen } = &mut self.state.held;
        if self.reader.plain(word).is_none() {
            let origin = self.state.origin + I::held(text).units() as u64;
            let see = |before: Option<&I::Symbol>| {
                self.reader.haystack_of(&Chunk { word, before, origin }, word)
            };
            seen.push(&I::held(text).with_last(see)?, 0..word.units());
        }
        I::append(text, word);
        Ok(())
    }

    fn bytes(&self) -> usize {
        size_of_val(I::held(&self.state.held.text)) + self.state.held.seen.bytes()
    }

    /// The text held, with no marks yet.
    fn haystack<'t>(&self, Held { text, seen }: &'t Held<W, I::Owned>) -> Haystack<'t>
    where
        I: 't,
    {
        self.reader.plain(I::held(text)).map_or_else(|| seen.borrow(), Haystack::new)
    }

    fn settled<'a>(
        &'a self,
        text: &'a I,
        haystack: &'a Haystack<'a>,
        origin: u64,
        span: Span<W>,
    ) -> Settled<'a, W, I, G> {
        let found = Match::new(text, span.range, span.weight);
        Settled {
            found,
            origin,
            capturer: &self.program.capturer,
            text,
            haystack,
            groups: PhantomData,
        }
    }

    /// Gives the matches that are settled, and lets go of what no later match needs.
    ///
    /// A search goes on from where it paused. It starts afresh when the text held has doubled, which tells how much
    /// of it can go, and when half of it has gone. Neither costs more than reading that text did.
    fn settle(&mut self, is_open: bool, visit: OnSettled<'_, W, I, G>) -> Result<()> {
        let units = I::held(&self.state.held.text).units();
        let is_full = self.bytes() > self.monexp.core.limits().memory;
        if !is_open || is_full || units >= 2 * self.state.searched {
            self.state.cursor.start_afresh();
            self.state.searched = units;
        } else if self.search == Search::Best {
            return Ok(());
        }
        let mut held = core::mem::take(&mut self.state.held);
        let unneeded = self.search_in(&held, is_open, visit)?;
        if unneeded > 0 && (is_full || 2 * unneeded >= units) {
            I::forget(&mut held.text, unneeded);
            held.seen.forget(unneeded);
            let state = &mut self.state;
            state.cursor.forget(unneeded);
            state.origin += unneeded as u64;
            (state.marks, state.searched) = (KnownMarks::default(), units - unneeded);
        }
        self.state.held = held;
        Ok(())
    }

    /// Gives the number of units at the start of the text that are no longer needed.
    fn search_in(
        &mut self,
        held: &Held<W, I::Owned>,
        is_open: bool,
        visit: OnSettled<'_, W, I, G>,
    ) -> Result<usize> {
        let (text, program, origin) = (I::held(&held.text), self.program, self.state.origin);
        let Margins { behind, ahead } = self.margins.unwrap_or_default();
        let known = core::mem::take(&mut self.state.marks);
        let haystack = known.extended::<W>(self.haystack(held), behind, &|haystack| {
            program.engines.marked(haystack)
        })?;
        let Some(limit) = haystack.back(haystack.len(), if is_open { ahead } else { 0 }) else {
            return Ok(0);
        };

        let (search, mut cursor) =
            (self.search.clone(), core::mem::replace(&mut self.state.cursor, StreamCursor::new()));
        let floor = self.state.best.as_ref().map(|best| best.span.weight.clone());
        let round = Round {
            searcher: &program.searcher,
            engine: self.monexp.core.engine_of(program),
            haystack: &haystack,
            limit,
            is_open,
        };
        round.run(&search, floor, &mut cursor, &mut |span| {
            let end = Some(origin + span.range.end as u64);
            if search == Search::Best {
                self.keep_if_best(span, held);
            } else if end > self.state.last_end {
                // An end is given once, though the text before it may be searched again.
                self.state.last_end = end;
                visit(self.settled(text, &haystack, origin, span));
            }
        })?;
        let behind = behind.max(self.reader.looks_back().into());
        let unneeded = haystack.back(haystack.floor(cursor.from.min(limit)), behind).unwrap_or(0);
        self.state.cursor = cursor;
        self.state.marks = KnownMarks { marks: haystack.marks, stale: limit };
        Ok(unneeded)
    }

    fn keep_if_best(&mut self, span: Span<W>, Held { text, seen }: &Held<W, I::Owned>) {
        let start = self.state.origin + span.range.start as u64;
        let is_best =
            self.state.best.as_ref().is_none_or(|BestSoFar { span: best, origin, .. }| {
                Ranking::of(self.program.source.tree())
                    .leads((&span.weight, start), (&best.weight, origin + best.range.start as u64))
            });
        if is_best {
            let held = Held { text: I::held(text).to_owned(), seen: seen.clone() };
            self.state.best = Some(BestSoFar { span, held, origin: self.state.origin });
        }
    }
}

impl<W: Semiring, I: ?Sized + Buffered, G> fmt::Debug for SearchStream<'_, W, I, G> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("SearchStream").field("search", &self.search).finish_non_exhaustive()
    }
}
