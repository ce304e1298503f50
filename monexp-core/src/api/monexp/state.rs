//! [`State`]: what is left of an expression after a prefix, as a value of its own.

use super::compiled::Monexp;
use crate::algebra::semiring::{checked, is_non_zero};
use crate::engine::any::AnyEngine;
use crate::engine::stand_in::Use;
use crate::input::Word;
use crate::prelude::*;
use crate::program::packed::Packed;
use crate::program::remainder::Remainder;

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

impl Status {
    /// That of a word with this `weight`.
    #[inline(always)]
    pub(super) fn of<W: Semiring>(
        weight: W,
        can_match: impl FnOnce() -> Result<bool>,
    ) -> Result<Self> {
        if is_non_zero(weight)? {
            return Ok(Self::Match);
        }
        Ok(if can_match()? { Self::NotYet } else { Self::Never })
    }
}

/// How far an expression has come in one word: its derivative by what it has read. [`Monexp::start`] gives the first.
///
/// It borrows nothing, so a map can hold one for each user or connection. It belongs to its expression and that expression's clones,
/// and is an error with any other. With a full table, or up to four registers of machine numbers and no look-around that takes a pass of
/// its own, it allocates nothing. It then takes
/// 48 bytes and room for one symbol, which a `Sym` may look back at.
///
/// It has no stored form, since its layout is the planner's. To restore one, replay its symbols.
///
/// ```
/// # use monexp_core::{Monexp, Status};
/// let pairs: Monexp<u64> = "_* a _* b _*".parse()?;
/// let mut state = pairs.start()?;
/// pairs.step(&mut state, "aa")?;
/// assert_eq!(pairs.status_at(&state)?, Status::NotYet);
///
/// let mut other = state.clone();
/// pairs.step(&mut state, "b")?;
/// pairs.step(&mut other, "abb")?;
/// assert_eq!((pairs.weight_at(&state)?, pairs.weight_at(&other)?), (2, 6));
/// # Ok::<(), monexp_core::Error>(())
/// ```
pub struct State<W: Semiring, I: ?Sized + Word = str>(Remainder<Packed<W>, I::Symbol>);

impl<W: Semiring, I: ?Sized + Word, G> Monexp<W, I, G> {
    /// The state before the first symbol of a word.
    pub fn start(&self) -> Result<State<W, I>> {
        let progress = self.core.weigher(Use::State)?.start()?;
        Ok(State(Remainder::new(Packed::new(self.core.serial.get(), progress))))
    }

    /// Moves `state` on by the next symbols.
    ///
    /// # Errors
    /// The state of another expression is left as it was. Any other error, as at a limit, stays in the state, which gives it from
    /// then on. An offset in its message counts from the start of `chunk`.
    #[inline(always)]
    pub fn step(&self, state: &mut State<W, I>, chunk: &I) -> Result<()> {
        self.check_owner(state)?;
        if let Some(weigher) = self.core.generated_weigher()
            && let Some(done) = state.0.step_in_place(weigher, chunk)
        {
            return done;
        }
        self.step_unpacked(state, chunk)
    }

    /// The weight of the word that led to `state`.
    #[inline]
    pub fn weight_at(&self, state: &State<W, I>) -> Result<W> {
        checked(self.raw_weight_at(state)?)
    }

    /// Whether the word that led to `state` matches, may yet match, or never can. It is as [`Stream::status`](crate::Stream::status).
    #[inline]
    pub fn status_at(&self, state: &State<W, I>) -> Result<Status> {
        Status::of(self.raw_weight_at(state)?, || {
            let in_place = self.core.generated_weigher().zip(state.0.store.in_place());
            match in_place.and_then(|(own, (state, registers))| {
                own.engine.can_match_in_place(state, registers)
            }) {
                Some(can_match) => Ok(can_match),
                None => self.ask_unpacked(|engine| state.0.can_match(engine)),
            }
        })
    }

    #[inline(always)]
    fn raw_weight_at(&self, state: &State<W, I>) -> Result<W> {
        self.check_owner(state)?;
        let in_place = self.core.generated_weigher().zip(state.0.store.in_place());
        match in_place
            .and_then(|(own, (state, registers))| own.engine.weight_in_place(state, registers))
        {
            Some(weight) => weight,
            None => self.ask_unpacked(|engine| state.0.raw_weight(engine)),
        }
    }

    #[inline(always)]
    fn check_owner(&self, state: &State<W, I>) -> Result<()> {
        if self.core.serial.is(state.0.store.owner()) {
            Ok(())
        } else {
            Err(of_another_expression())
        }
    }

    // These two are apart, so that the macro's code is reached with nothing copied through memory. Such a copy waits
    // for the state to be loaded, and in a large map that is a cache miss.

    #[inline(never)]
    fn step_unpacked(&self, state: &mut State<W, I>, chunk: &I) -> Result<()> {
        state.0.step(self.core.weigher(Use::State).as_ref().map_err(Error::clone)?, chunk, 0)
    }

    #[inline(never)]
    fn ask_unpacked<R>(&self, ask: impl FnOnce(&AnyEngine<W>) -> Result<R>) -> Result<R> {
        ask(self.core.weigher(Use::State)?.engine)
    }
}

#[cold]
fn of_another_expression() -> Error {
    Error::new(ErrorKind::Unsupported, "this state was started by another expression").with_help(
        "use the value that started it, or a clone of that: each run of `monexp!`, each use of a `const` and `with_limits` make a new one",
    )
}

impl<W: Semiring, I: ?Sized + Word> Clone for State<W, I> {
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}

impl<W: Semiring, I: ?Sized + Word> fmt::Debug for State<W, I> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("State").finish_non_exhaustive()
    }
}
