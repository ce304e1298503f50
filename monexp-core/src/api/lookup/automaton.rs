//! [`FstAutomaton`]: an expression as the `fst` crate wants it.

use super::key_reader::{KeyReader, Prefix};
use crate::algebra::semiring::{checked, is_non_zero};
use crate::decide::memo::DEAD;
use crate::input::word::Text;
use crate::prelude::*;
use crate::program::serial::{LazySerial, Serial};
use core::cell::{OnceCell, RefCell, RefMut};

/// From [`fst_automaton`](crate::Monexp::fst_automaton). It matches the keys whose weight is not zero.
///
/// An [`fst::Automaton`] cannot return an error. So a key that a limit or an overflow leaves undecided is taken to match, an
/// expression that cannot be compiled matches none, and [`error`](Self::error) tells afterwards. A complement turns both round, so always ask.
/// Lend the automaton to a search, as `&automaton`, to be able to.
///
/// It remembers its steps, within the `cache` limit, and so serves one thread.
///
/// ```
/// use fst::IntoStreamer;
/// # use monexp_core::Monexp;
/// let index = fst::Set::from_iter(["bat", "cat", "cow", "hat"])?;
/// let rhymes: Monexp<bool> = "_* at".parse()?;
/// let automaton = rhymes.fst_automaton();
/// assert_eq!(index.search(&automaton).ge("c").into_stream().into_strs()?, ["cat", "hat"]);
/// assert_eq!(automaton.error(), None);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub struct FstAutomaton<'m, W: Semiring, I: ?Sized + Text = str> {
    reader: Result<RefCell<KeyReader<'m, W, I>>>,
    serial: Serial,
    first_error: OnceCell<Error>,
}

/// A state of an [`FstAutomaton`], which may stand inside a character. It is an error with any other automaton.
pub struct FstState<W: Semiring, I: ?Sized + Text = str> {
    owner: Serial,
    prefix: Prefix<W, I>,
}

impl<'m, W: Semiring, I: ?Sized + Text> FstAutomaton<'m, W, I> {
    pub(super) fn new(reader: Result<KeyReader<'m, W, I>>) -> Self {
        let (reader, serial) = (reader.map(RefCell::new), LazySerial::new().get());
        Self { reader, serial, first_error: OnceCell::new() }
    }

    /// The first error that a search has met. `fst` asks about prefixes too, so that may be of one that is no key. An overflow is
    /// none where the weight cannot be zero.
    pub fn error(&self) -> Option<&Error> {
        self.reader.as_ref().err().or(self.first_error.get())
    }

    /// The weight of a key that leads to `state`, as `search_with_state` gives it.
    pub fn weight(&self, state: &FstState<W, I>) -> Result<W> {
        checked(self.reader_of(state)?.raw_weight(&state.prefix)?)
    }

    #[inline]
    fn reader_of(&self, state: &FstState<W, I>) -> Result<RefMut<'_, KeyReader<'m, W, I>>> {
        if state.owner != self.serial {
            return Err(of_another_automaton());
        }
        Ok(self.reader.as_ref().map_err(Error::clone)?.borrow_mut())
    }

    /// Keeps `error` if it is the first, and goes on with a `guess`.
    #[cold]
    fn after_error<T>(&self, error: Error, guess: T) -> T {
        _ = self.first_error.set(error);
        guess
    }
}

#[cold]
fn of_another_automaton() -> Error {
    Error::new(ErrorKind::Unsupported, "this state is of another automaton")
        .with_help("lend one automaton to the search, as `&automaton`, and ask that one")
}

impl<W: Semiring, I: ?Sized + Text> fst::Automaton for FstAutomaton<'_, W, I> {
    type State = FstState<W, I>;

    fn start(&self) -> Self::State {
        let prefix =
            self.reader.as_ref().map_or(Prefix::at(DEAD), |own| own.borrow().start.clone());
        FstState { owner: self.serial, prefix }
    }

    #[inline]
    fn is_match(&self, state: &Self::State) -> bool {
        let matches = || is_non_zero(self.reader_of(state)?.raw_weight(&state.prefix)?);
        self.can_match(state) && matches().unwrap_or_else(|error| self.after_error(error, true))
    }

    #[inline]
    fn can_match(&self, state: &Self::State) -> bool {
        !state.prefix.is_dead()
    }

    #[inline]
    fn accept(&self, state: &Self::State, byte: u8) -> Self::State {
        let prefix = match self.reader_of(state) {
            Ok(mut reader) => reader.after(&state.prefix, byte),
            Err(error) => self.after_error(error, Prefix::at(DEAD)),
        };
        FstState { owner: self.serial, prefix }
    }
}

impl<W: Semiring, I: ?Sized + Text> Clone for FstState<W, I> {
    fn clone(&self) -> Self {
        Self { owner: self.owner, prefix: self.prefix.clone() }
    }
}

impl<W: Semiring, I: ?Sized + Text> fmt::Debug for FstState<W, I> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("FstState").finish_non_exhaustive()
    }
}

impl<W: Semiring, I: ?Sized + Text> fmt::Debug for FstAutomaton<'_, W, I> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("FstAutomaton").field("error", &self.error()).finish_non_exhaustive()
    }
}
