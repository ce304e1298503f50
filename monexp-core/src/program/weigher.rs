//! An engine together with the way in which it is given words of the user's type.
//!
//! Text and bytes go to the engine as they are. A slice of the user's events must first be shown to the `Sym`s, which
//! either run a generated loop themselves, or tell an interpreter which patterns each event matches.

use crate::engine::accel::LONG;
use crate::engine::any::AnyEngine;
use crate::engine::interface::After;
use crate::engine::progress::Progress;
use crate::engine::registers::generated::Generated;
use crate::expr::Side;
use crate::input::frame::{LoopFrame, Portion};
use crate::input::inline::Kept;
use crate::input::reader::Reader;
use crate::input::syms::{Chunk, Keep, Observer, Syms};
use crate::input::{Input, View, Word};
use crate::prelude::*;
use smallvec::SmallVec;

pub(crate) struct Weigher<'m, W: 'static, I: ?Sized + Word> {
    pub engine: &'m AnyEngine<W>,
    pub view: View<I::Symbol>,
    pub feeding: Feeding<'m, W, I>,
}

/// The patterns of tokens are noted on the stack, in so many bytes at a time, and so many of their weights.
const PIECE_BYTES: usize = 1 << 10;
const PIECE_WEIGHTS: usize = 128;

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

    /// A progress at the start of a word.
    #[inline]
    pub fn start(&self) -> Result<Progress<W>> {
        let mut progress = Progress::new();
        self.engine.start(&mut progress, Side::Edge).map(|()| progress)
    }

    #[inline]
    pub fn read(&self, progress: &mut Progress<W>, chunk: Chunk<'_, I>) -> Result<()> {
        match self.feeding {
            Feeding::Fused(code, syms) => {
                progress.state =
                    self.read_fused(code, syms, progress.state, &mut progress.registers, chunk)?;
                Ok(())
            }
            Feeding::Seen(reader) => self.read_pieces(reader, progress, chunk),
            Feeding::Plain => {
                self.engine.read(progress, &chunk.word.view(self.view).unwrap_or(Input::EMPTY))
            }
        }
    }

    /// The same for a progress that is given by its `state` and its `registers`, and gives the new state. It is `None` unless a
    /// table or a loop reads the chunk by itself.
    #[inline(always)]
    pub fn read_in_place(
        &self,
        state: usize,
        registers: &mut [W],
        chunk: Chunk<'_, I>,
    ) -> Option<Result<usize>> {
        if let Feeding::Fused(code, syms) = self.feeding {
            return Some(self.read_fused(code, syms, state, registers, chunk));
        }
        match (self.engine, self.plain(chunk.word)?) {
            (AnyEngine::Table(table), input) => {
                Some(Ok(table.run(state as u32, input.bytes()) as usize))
            }
            (AnyEngine::Loop(code), input) if input.len() < LONG => {
                Some(code.read_by_loop(state, registers, &input))
            }
            _ => None,
        }
    }

    #[inline(always)]
    fn read_fused(
        &self,
        Generated { scalars, limits, .. }: &Generated<W>,
        syms: &Syms<W, I>,
        state: usize,
        carried: &mut [W],
        chunk: Chunk<'_, I>,
    ) -> Result<usize> {
        let last = match chunk.word.view(self.view) {
            Some(input) => input.last_side(),
            None => (chunk.word.units() > 0).then_some(Side::Other),
        };
        Generated::read_by(state, last, |portion| {
            syms.observer.read(chunk, LoopFrame { scalars, limits, portion, carried })
        })
    }

    /// Bytecode reads the pieces with no allocation.
    fn read_pieces(
        &self,
        reader: &Reader<W, I>,
        progress: &mut Progress<W>,
        chunk: Chunk<'_, I>,
    ) -> Result<()> {
        let (whole, length, mut at) = (chunk.word.view(self.view), chunk.word.units(), 0);
        let (width, row) = (reader.token_width(), reader.weights());
        let longest = (PIECE_BYTES / width).min(PIECE_WEIGHTS.checked_div(row).unwrap_or(length));
        let mut patterns = SmallVec::<[u8; PIECE_BYTES]>::new();
        let mut weights = SmallVec::<[W; PIECE_WEIGHTS]>::new();
        while at < length {
            let end = length.min(at + longest);
            let end = whole.as_ref().map_or(end, |whole| whole.ceiling(end));
            patterns.clear();
            patterns.resize(if whole.is_some() { 0 } else { (end - at) * width }, 0);
            weights.clear();
            weights.resize((end - at) * row, W::zero());
            chunk.with_part(at..end, |piece| reader.see(&piece, &mut patterns, &mut weights))?;
            let tokens = || Input::Tokens { bits: patterns[..].into(), width };
            let input = whole.as_ref().map_or_else(tokens, |whole| whole.slice(at..end));
            self.engine.read_weighted(progress, &input, &weights, row)?;
            at = end;
        }
        Ok(())
    }

    /// What copies a symbol, if a `Sym` looks back.
    #[inline(always)]
    fn keep(&self) -> Option<Keep<I::Symbol>> {
        match self.feeding {
            Feeding::Plain => None,
            Feeding::Fused(_, syms) => syms.keep,
            Feeding::Seen(reader) => reader.syms.iter().find_map(|syms| syms.keep),
        }
    }

    #[inline(always)]
    pub fn looks_back(&self) -> bool {
        self.keep().is_some()
    }

    /// Puts a copy of the last symbol of `word` in `last`, if it has one and a `Sym` looks back.
    #[inline]
    pub fn keep_last(&self, word: &I, last: &mut Option<Kept<I::Symbol>>) -> Result<()> {
        if let Some(copy) = self.keep().and_then(|keep| word.with_last(|symbol| symbol.map(keep))) {
            *last = Some(copy.ok_or_else(cannot_keep)?);
        }
        Ok(())
    }
}

#[cold]
fn cannot_keep() -> Error {
    let message =
        "a state or a stream must keep the symbol before, which is not `Clone`, `Send` and `Sync`";
    Error::new(ErrorKind::Unsupported, message).with_help("derive `Clone`, or weigh a whole slice")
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
