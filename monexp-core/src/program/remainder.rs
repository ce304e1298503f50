//! What is left of an expression after a prefix: the paper's derivative, in the form that an engine gives it.
//!
//! For `_* ab _*` after `aba`, that is two registers: one way has just read an `a`, and one has matched. A `State`, a `Stream` and a
//! lookup each hold a [`Remainder`], and differ only in how they [store](Store) its progress.

use super::packed::Packed;
use super::weigher::Weigher;
use crate::engine::any::AnyEngine;
use crate::engine::interface::After;
use crate::engine::progress::Progress;
use crate::expr::Side;
use crate::input::Word;
use crate::input::inline::Kept;
use crate::input::syms::Chunk;
use crate::prelude::*;

/// A progress, or the error that has taken its place.
pub(crate) trait Store<W> {
    fn look<R>(&self, ask: impl FnOnce(&Progress<W>) -> Result<R>) -> Result<R>;

    /// A `step` that fails may have left the progress half changed, so its error is kept instead.
    fn change(&mut self, step: impl FnOnce(&mut Progress<W>) -> Result<()>) -> Result<()>;
}

/// The store that is quickest to use, and has room for the most registers.
pub(crate) type Unpacked<W> = Result<Progress<W>>;

impl<W> Store<W> for Unpacked<W> {
    #[inline(always)]
    fn look<R>(&self, ask: impl FnOnce(&Progress<W>) -> Result<R>) -> Result<R> {
        ask(self.as_ref().map_err(Error::clone)?)
    }

    #[inline(always)]
    fn change(&mut self, step: impl FnOnce(&mut Progress<W>) -> Result<()>) -> Result<()> {
        step(self.as_mut().map_err(|error| error.clone())?)
            .inspect_err(|error| *self = Err(error.clone()))
    }
}

pub(crate) struct Remainder<S, Symbol> {
    pub store: S,
    /// The last symbol, if a `Sym` looks back.
    last: Option<Kept<Symbol>>,
}

/// Each method must be given the weigher that started the progress.
impl<S, Symbol> Remainder<S, Symbol> {
    pub fn new(store: S) -> Self {
        Self { store, last: None }
    }

    /// Reads `word`, which an error takes to start at the offset `origin`.
    #[inline]
    pub fn step<W: Semiring, I: ?Sized + Word<Symbol = Symbol>>(
        &mut self,
        weigher: &Weigher<'_, W, I>,
        word: &I,
        origin: u64,
    ) -> Result<()>
    where
        S: Store<W>,
    {
        let Self { store, last } = self;
        store.change(|progress| {
            weigher.read(progress, Chunk { word, before: last.as_ref().map(Kept::get), origin })?;
            weigher.keep_last(word, last)
        })
    }

    /// The weight of what was read, which may be an overflow.
    #[inline]
    pub fn raw_weight<W: Semiring>(&self, engine: &AnyEngine<W>) -> Result<W>
    where
        S: Store<W>,
    {
        self.store.look(|progress| engine.weight(progress, After::END))
    }

    #[inline]
    pub fn can_match<W: Semiring>(&self, engine: &AnyEngine<W>) -> Result<bool>
    where
        S: Store<W>,
    {
        self.store.look(|progress| Ok(engine.can_match(progress)))
    }
}

impl<W: Semiring, Symbol> Remainder<Packed<W>, Symbol> {
    /// A [`step`](Self::step) with no unpacking, if the weigher can take one and no `Sym` looks back.
    #[inline(always)]
    pub fn step_in_place<I: ?Sized + Word<Symbol = Symbol>>(
        &mut self,
        weigher: Weigher<'_, W, I>,
        word: &I,
    ) -> Option<Result<()>> {
        let (state, registers) = self.store.in_place_mut().filter(|_| !weigher.looks_back())?;
        let stepped = weigher.read_in_place(state, registers, Chunk::whole(word))?;
        Some(self.store.settle(stepped))
    }
}

impl<W: Semiring, Symbol> Remainder<Unpacked<W>, Symbol> {
    /// Returns to the start of a word, in the memory that it has.
    pub fn restart<I: ?Sized + Word>(&mut self, weigher: Weigher<'_, W, I>) {
        self.last = None;
        if self.store.change(|progress| weigher.engine.start(progress, Side::Edge)).is_err() {
            self.store = weigher.start();
        }
    }
}

impl<S: Clone, Symbol> Clone for Remainder<S, Symbol> {
    fn clone(&self) -> Self {
        Self { store: self.store.clone(), last: self.last.clone() }
    }
}
