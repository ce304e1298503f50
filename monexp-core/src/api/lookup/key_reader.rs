//! An expression that reads keys byte by byte, from states that its caller holds.

use crate::api::monexp::inner::Core;
use crate::decide::memo::{DEAD, Memo, Target};
use crate::engine::stand_in::Use;
use crate::expr::Symbol;
use crate::input::unfinished::{NotUtf8, Unfinished};
use crate::input::word::Text;
use crate::input::{Input, View, Word};
use crate::prelude::*;
use crate::program::remainder::{Remainder, Store, Unpacked};
use crate::program::weigher::Weigher;

/// The row of a state that is outside the memo.
const LOOSE: u32 = DEAD - 1;

type Loose<W, I> = Remainder<Unpacked<W>, <I as Word>::Symbol>;

/// Where the first bytes of a key have led, which may be inside a character.
pub(super) struct Prefix<W: Semiring, I: ?Sized + Text> {
    /// The memo's row after its whole symbols, or [`DEAD`], or [`LOOSE`].
    row: u32,
    unfinished: Unfinished,
    /// Outside the memo, a prefix holds its own progress, or the error that its last step ended in.
    loose: Option<Arc<Loose<W, I>>>,
}

impl<W: Semiring, I: ?Sized + Text> Prefix<W, I> {
    #[inline(always)]
    pub(super) fn at(row: u32) -> Self {
        Self { row, unfinished: Unfinished::default(), loose: None }
    }

    fn loose(remainder: Loose<W, I>) -> Self {
        Self { loose: Some(Arc::new(remainder)), ..Self::at(LOOSE) }
    }

    fn of(target: Result<Target<W>>) -> Self {
        match target {
            Ok(Target::Row(row)) => Self::at(row),
            Ok(Target::Outside(progress)) => Self::loose(Remainder::new(Ok(*progress))),
            Err(error) => Self::loose(Remainder::new(Err(error))),
        }
    }

    #[inline(always)]
    pub(super) fn is_dead(&self) -> bool {
        self.row == DEAD
    }
}

impl<W: Semiring, I: ?Sized + Text> Clone for Prefix<W, I> {
    fn clone(&self) -> Self {
        Self { loose: self.loose.clone(), ..*self }
    }
}

pub(super) struct KeyReader<'m, W: Semiring, I: ?Sized + Text> {
    weigher: Weigher<'m, W, I>,
    /// `None` if a symbol counts for more than its block, as with a `Sym`.
    memo: Option<Memo<'m, W>>,
    pub start: Prefix<W, I>,
}

impl<'m, W: Semiring, I: ?Sized + Text> KeyReader<'m, W, I> {
    const READS_BYTES: bool = matches!(I::VIEW, View::Bytes(_));

    pub fn new(core: &'m Core<W, I>) -> Result<Self> {
        // The memo stands in for a full table, so the engine that is quickest to build will do.
        let (weigher, decider) = (core.weigher(Use::Word(0))?, &core.program()?.decider);
        let mut memo = weigher.plain_engine().and_then(|engine| decider.memo(&**engine));
        let start = match (&mut memo, weigher.start()?) {
            (Some(memo), progress) => Prefix::of(Ok(memo.start(progress))),
            (None, progress) => Prefix::loose(Remainder::new(Ok(progress))),
        };
        Ok(Self { weigher, memo, start })
    }

    #[inline(always)]
    fn is_symbol(state: &Prefix<W, I>, byte: u8) -> bool {
        Self::READS_BYTES || byte.is_ascii() && state.unfinished.is_empty()
    }

    /// The row that each byte leads to from `state`, if the memo has it.
    #[inline(always)]
    fn known_steps(&self, state: &Prefix<W, I>) -> Option<impl Fn(u8) -> Option<u32>> {
        let steps = self.memo.as_ref().filter(|_| state.row < LOOSE)?.known_steps(state.row);
        Some(move |byte| steps(byte).filter(|_| Self::is_symbol(state, byte)))
    }

    #[inline(always)]
    pub fn after(&mut self, state: &Prefix<W, I>, byte: u8) -> Prefix<W, I> {
        match self.known_steps(state).and_then(|steps| steps(byte)) {
            Some(row) => Prefix::at(row),
            None => self.after_new(state, byte),
        }
    }

    /// The first of some `choices` whose `byte` leads from `state` to one that is not dead, and that state.
    #[inline(always)]
    pub fn first_alive(
        &mut self,
        state: &Prefix<W, I>,
        mut choices: Range<usize>,
        byte: impl Fn(usize) -> u8,
    ) -> Option<(usize, Prefix<W, I>)> {
        loop {
            // Most are known to be dead, and this loop passes over them with no call.
            let (choice, known) = match self.known_steps(state) {
                Some(steps) => choices
                    .by_ref()
                    .map(|choice| (choice, steps(byte(choice))))
                    .find(|&(_, row)| row != Some(DEAD))?,
                None => (choices.next()?, None),
            };
            let next = known.map_or_else(|| self.after_new(state, byte(choice)), Prefix::at);
            if !next.is_dead() {
                return Some((choice, next));
            }
        }
    }

    #[inline(never)]
    fn after_new(&mut self, state: &Prefix<W, I>, byte: u8) -> Prefix<W, I> {
        if state.is_dead() {
            return Prefix::at(DEAD);
        }
        let mut unfinished = state.unfinished;
        let symbol = match Self::is_symbol(state, byte) {
            true if Self::READS_BYTES => Symbol::Byte(byte),
            true => Symbol::Char(byte.into()),
            false => match unfinished.push(byte) {
                Ok(Some(c)) => Symbol::Char(c),
                Ok(None) => return Prefix { unfinished, ..state.clone() },
                Err(NotUtf8) => return Prefix::at(DEAD),
            },
        };
        match &state.loose {
            Some(loose) => self.after_loose(loose, symbol),
            None => Prefix::of(self.memo().after(state.row, symbol)),
        }
    }

    /// A state with an error stays alive, so that each key after it gives that.
    #[inline(never)]
    fn after_loose(&self, from: &Loose<W, I>, symbol: Symbol) -> Prefix<W, I> {
        let (weigher, mut next) = (self.weigher, from.clone());
        let is_alive = Input::with_symbol(symbol, |input| {
            next.step(&weigher, I::valid_prefix(input.bytes()), 0)?;
            next.store.look(|progress| Ok(weigher.engine.is_alive(progress)))
        });
        if is_alive == Ok(false) { Prefix::at(DEAD) } else { Prefix::loose(next) }
    }

    /// The weight of a key that leads to `state`, which may be an overflow.
    #[inline]
    pub fn raw_weight(&mut self, state: &Prefix<W, I>) -> Result<W> {
        match &state.loose {
            _ if state.is_dead() || !state.unfinished.is_empty() => Ok(W::zero()),
            Some(loose) => loose.raw_weight(self.weigher.engine),
            None => self.memo().weight(state.row),
        }
    }

    #[inline(always)]
    fn memo(&mut self) -> &mut Memo<'m, W> {
        self.memo.as_mut().expect("a prefix that is not loose has a row in the memo")
    }
}
