//! An engine together with the way in which it is given words of the user's type.
//!
//! Text and bytes go to the engine as they are. A slice of the user's events must first be shown to the `Sym`s, which
//! either run a generated loop themselves, or tell an interpreter which patterns each event matches.

use crate::engine::any::AnyEngine;
use crate::engine::interface::After;
use crate::engine::progress::Progress;
use crate::engine::registers::generated::Generated;
use crate::expr::Side;
use crate::input::frame::{LoopFrame, Portion};
use crate::input::inline::Kept;
use crate::input::reader::Reader;
use crate::input::syms::{Chunk, Keep, Observer, Syms};
use crate::input::{Haystack, Input, View, Word};
use crate::prelude::*;

pub(crate) struct Weigher<'m, W: 'static, I: ?Sized + Word> {
    pub engine: &'m AnyEngine<W>,
    pub view: View<I::Symbol>,
    pub feeding: Feeding<'m, W, I>,
}

/// The patterns of tokens are noted on the stack, in so many bytes at a time.
const PIECE_BYTES: usize = 1 << 10;

pub(crate) enum Feeding<'m, W: 'static, I: ?Sized + Word> {
    /// Text or bytes, as they are.
    Plain,
    /// The `Sym`s run the generated loop themselves.
    Fused(&'m Generated<W>, &'m Syms<W, I>),
    /// The engine is told what the `Sym`s saw, a piece at a time.
    Seen(&'m Reader<W, I>),
}

impl<'m, W: Semiring, I: ?Sized + Word> Weigher<'m, W, I> {
    #[inline(always)]
    pub fn interpreted(engine: &'m AnyEngine<W>, reader: &'m Reader<W, I>) -> Self {
        let is_plain = reader.syms.is_empty() && !matches!(reader.view, View::Tokens);
        Self {
            engine,
            view: reader.view,
            feeding: if is_plain { Feeding::Plain } else { Feeding::Seen(reader) },
        }
    }

    /// The engine, if it reads words as they are.
    #[inline]
    pub fn plain_engine(self) -> Option<&'m AnyEngine<W>> {
        matches!(self.feeding, Feeding::Plain).then_some(self.engine)
    }

    /// The word, if the engine needs nothing else.
    #[inline(always)]
    pub fn plain<'a>(&self, word: &'a I) -> Option<Input<'a>> {
        word.view(self.view).filter(|_| matches!(self.feeding, Feeding::Plain))
    }

    #[inline(always)]
    pub fn weigh(self, word: &I) -> Result<W> {
        match (self.plain(word), self.feeding) {
            (Some(input), _) => self.engine.weigh(&input),
            (_, Feeding::Fused(Generated { scalars, limits, .. }, syms)) => {
                let frame =
                    LoopFrame { scalars, limits, portion: Portion::WHOLE_WORD, carried: &mut [] };
                syms.observer.read(Chunk::whole(word), frame)
            }
            _ => self.weigh_pieces(word),
        }
    }

    #[inline(never)]
    fn weigh_pieces(self, word: &I) -> Result<W> {
        let progress = &mut Progress::new();
        self.engine.start(progress, Side::Edge)?;
        self.read(progress, Chunk::whole(word))?;
        self.engine.weight(progress, After::END)
    }

    #[inline]
    pub fn read(&self, progress: &mut Progress<W>, chunk: Chunk<'_, I>) -> Result<()> {
        let input = chunk.word.view(self.view);
        match (self.feeding, input) {
            (Feeding::Fused(code @ Generated { scalars, limits, .. }, syms), input) => {
                let last = match input {
                    Some(input) => input.previous(input.len()).map(|pair| Side::of(Some(pair.0))),
                    None => (chunk.word.units() > 0).then_some(Side::Other),
                };
                code.read_by(progress, last, |portion, carried| {
                    syms.observer.read(chunk, LoopFrame { scalars, limits, portion, carried })
                })
            }
            (Feeding::Seen(reader), _) => self.read_pieces(reader, progress, chunk),
            (Feeding::Plain, input) => self.engine.read(progress, &input.unwrap_or(Input::EMPTY)),
        }
    }

    /// With no weights from symbols, this allocates nothing.
    fn read_pieces(
        &self,
        reader: &Reader<W, I>,
        progress: &mut Progress<W>,
        chunk: Chunk<'_, I>,
    ) -> Result<()> {
        let (whole, length, mut at) = (chunk.word.view(self.view), chunk.word.units(), 0);
        let width = reader.token_width();
        while at < length {
            let (end, mut patterns) = (length.min(at + PIECE_BYTES / width), [0; PIECE_BYTES]);
            let end = whole.as_ref().map_or(end, |whole| whole.floor(end));
            let weights = chunk.with_part(at..end, |piece| reader.see(&piece, &mut patterns))?;
            let tokens = || Input::Tokens { bits: patterns[..(end - at) * width].into(), width };
            let input = whole.as_ref().map_or_else(tokens, |whole| whole.slice(at..end));
            self.engine.read_span(
                progress,
                &Haystack { weights, ..Haystack::new(input) },
                0..end - at,
            )?;
            at = end;
        }
        Ok(())
    }

    /// A copy of `symbol`, if a `Sym` looks back.
    pub fn keep(&self, symbol: &I::Symbol) -> Result<Option<Kept<I::Symbol>>> {
        let keep: Option<Keep<I::Symbol>> = match self.feeding {
            Feeding::Plain => None,
            Feeding::Fused(_, syms) => syms.keep,
            Feeding::Seen(reader) => reader.syms.iter().find_map(|syms| syms.keep),
        };
        let refusal = || {
            let message =
                "a stream must keep the symbol before, which is not `Clone`, `Send` and `Sync`";
            Error::new(ErrorKind::Unsupported, message)
                .with_help("derive `Clone`, or weigh a whole slice")
        };
        keep.map(|keep| keep(symbol).ok_or_else(refusal)).transpose()
    }
}

impl<W, I: ?Sized + Word> Clone for Weigher<'_, W, I> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<W, I: ?Sized + Word> Copy for Weigher<'_, W, I> {}

impl<W, I: ?Sized + Word> Clone for Feeding<'_, W, I> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<W, I: ?Sized + Word> Copy for Feeding<'_, W, I> {}

// As for an engine: a panic can leave nothing here half changed.
impl<W, I: ?Sized + Word> core::panic::UnwindSafe for Feeding<'_, W, I> {}
impl<W, I: ?Sized + Word> core::panic::RefUnwindSafe for Feeding<'_, W, I> {}
