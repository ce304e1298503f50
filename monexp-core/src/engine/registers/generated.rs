//! The loop that the macro writes for a circuit, as an engine. Nothing here is public API.
//!
//! For `_* ab _*` that is a `for` over the bytes with a variable for each of two registers. A [`Loop`] loads those before
//! a chunk and stores them after it. If an accelerator may be faster, the macro also writes its plan, and the loop
//! hands over to that once there has been enough text to pay for [binding](super::deferred) it.

use super::deferred::{Bound, Deferred};
use crate::engine::accel::LONG;
use crate::engine::accel::methods::{Accelerated, Pace};
use crate::engine::accel::plan::AccelPlan;
use crate::engine::dynamic::DynEngine;
use crate::engine::interface::{After, End, Engine, RegisterEngine, StateKey, Want};
use crate::engine::progress::Progress;
use crate::engine::vector::{Registers, Vector, spread};
use crate::expr::{Alphabet, Formula, Side};
use crate::input::frame::{Portion, Scalars};
use crate::input::{Haystack, Input};
use crate::plan::circuit::wiring::Wiring;
use crate::prelude::*;

type Weigh<W> = fn(&Scalars<W>, &Limits, &Input<'_>) -> Result<W>;
type Read<W> = fn(&Scalars<W>, &Limits, &Input<'_>, Portion, &mut [W]) -> Result<W>;
type WeighPrefixes<W> = fn(&Scalars<W>, &Limits, &Input<'_>, Side, Stop) -> Result<(End<W>, usize)>;
type Conditions<W> = fn(&Scalars<W>, &Limits, &mut dyn FnMut(&[bool]) -> bool) -> Result<bool>;

/// When a loop over prefixes ends before the word does.
#[derive(Clone, Copy)]
pub struct Stop {
    pub at_first_match: bool,
    pub when_all_are_zero: bool,
}

/// Over tokens, and with any `Sym`, the steps are not here but with the `Sym`s, where they see the symbols
/// themselves. Only `read` is then called, and only on the empty word.
pub struct Loop<W: 'static> {
    pub registers: usize,
    /// Roughly the operations for each symbol.
    pub cost: u64,
    /// `read` with no registers to carry, which is a tenth quicker on short words.
    pub weigh: Weigh<W>,
    pub read: Read<W>,
    /// Gives the last prefix of non-zero weight, and how far it read.
    pub prefixes: WeighPrefixes<W>,
    pub wiring: &'static Wiring,
    /// Shows the conditions of the wiring to a test.
    pub conditions: Conditions<W>,
    /// Given if an accelerator may be faster than this loop.
    pub acceleration: Option<Acceleration<W>>,
}

impl<W> Clone for Loop<W> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<W> Copy for Loop<W> {}

/// A loop of fewer operations for each symbol is as fast as a weighted table.
pub const SHORT_LOOP: u64 = 12;
/// A loop reads so many symbols while a weighted table finds one new arc.
const SYMBOLS_PER_ARC: usize = 256;

/// The values of all an expression's scalars, literal or not.
type AllScalars<W> = fn(&Scalars<W>) -> Result<Vec<W>>;
type Bind<W> = fn(&Generated<W>, &Acceleration<W>) -> Option<DynEngine<W>>;

/// The macro's plan for the accelerators of a loop.
pub struct Acceleration<W: 'static> {
    plan: &'static [u8],
    scalars: AllScalars<W>,
    /// What the values of this one `monexp!` share.
    site: &'static Deferred<W>,
    /// A pointer, so that the accelerators are compiled only into a program that has a plan for them.
    bind: Bind<W>,
}

impl<W: Semiring> Acceleration<W> {
    /// Accelerators allocate, so without `std` a loop has none.
    pub const fn new(
        plan: &'static [u8],
        scalars: AllScalars<W>,
        site: &'static Deferred<W>,
    ) -> Option<Self> {
        if const { cfg!(feature = "std") } {
            Some(Self { plan, scalars, site, bind: Generated::bind })
        } else {
            None
        }
    }
}

impl<W> Clone for Acceleration<W> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<W> Copy for Acceleration<W> {}

/// A loop, and what it reads besides the word.
pub(crate) struct Generated<W: 'static> {
    code: Loop<W>,
    pub scalars: Scalars<W>,
    pub limits: Limits,
    /// Its accelerators, if those of its site are for other scalars or another cache limit.
    own: Deferred<W>,
}

impl<W: Semiring> Generated<W> {
    pub const fn new(code: Loop<W>, scalars: Scalars<W>, limits: Limits) -> Self {
        Self { code, scalars, limits, own: Deferred::new() }
    }

    pub fn with_limits(&self, limits: Limits) -> Self {
        Self::new(self.code, self.scalars.clone(), limits)
    }

    /// This loop behind the accelerators that the macro planned, unless a scalar has no value.
    fn bind(&self, acceleration: &Acceleration<W>) -> Option<DynEngine<W>> {
        let plain =
            Self::new(Loop { acceleration: None, ..self.code }, self.scalars.clone(), self.limits);
        let scalars = (acceleration.scalars)(&self.scalars).ok()?;
        let formula = Formula { scalars, ..Formula::empty(Alphabet::default(), self.limits) };
        let pace =
            Pace { symbols_per_arc: SYMBOLS_PER_ARC, matches_table: self.code.cost < SHORT_LOOP };
        let plan = AccelPlan::decode(acceleration.plan);
        Some(DynEngine::accelerated(Accelerated::new(plan, &formula, Arc::new(plain), pace).ok()?))
    }

    /// The accelerators for these scalars, once they have been bound.
    #[inline(always)]
    fn bound(&self) -> Option<&Bound<W>> {
        let shared = self.code.acceleration.as_ref()?.site.get()?;
        if shared.fits(&self.scalars, &self.limits) { Some(shared) } else { self.own.get() }
    }

    /// The engine that should read a text of this length in the loop's place, if there is one.
    #[inline(always)]
    pub fn accelerated(&self, length: usize) -> Option<&DynEngine<W>> {
        let acceleration = self.code.acceleration.as_ref()?;
        if length < LONG && self.code.cost < SHORT_LOOP {
            return None;
        }
        self.bound().or_else(|| self.bind_when_due(acceleration, length))?.engine()
    }

    /// The first value that has read enough binds the accelerators for its whole site.
    #[inline(never)]
    fn bind_when_due(&self, acceleration: &Acceleration<W>, length: usize) -> Option<&Bound<W>> {
        let slot = if acceleration.site.get().is_none() { acceleration.site } else { &self.own };
        if self.limits.cache == 0 || !slot.is_due_after(length) {
            return None;
        }
        slot.set(Bound::new((acceleration.bind)(self, acceleration), &self.scalars, &self.limits));
        self.bound()
    }

    #[inline(always)]
    pub fn weigh_by_loop(&self, word: &Input<'_>) -> Result<W> {
        (self.code.weigh)(&self.scalars, &self.limits, word)
    }

    #[inline]
    fn run(&self, word: &Input<'_>, portion: Portion, registers: &mut [W]) -> Result<W> {
        (self.code.read)(&self.scalars, &self.limits, word, portion, registers)
    }

    /// Reads a chunk that ends with a symbol of the side `last`, by `read`.
    #[inline]
    pub fn read_by(
        &self,
        progress: &mut Progress<W>,
        last: Option<Side>,
        read: impl FnOnce(Portion, &mut [W]) -> Result<W>,
    ) -> Result<()> {
        let portion = Portion {
            loads: true,
            stores: true,
            before: Side::ALL[progress.state],
            after: Side::Edge,
        };
        progress.state = last.map_or(progress.state, |side| side as usize);
        read(portion, &mut progress.registers).map(drop)
    }

    fn can_match_from(&self, registers: &[W]) -> bool {
        let Loop { wiring, conditions, .. } = self.code;
        let mut non_zero = (0..registers.len()).filter(|&index| !registers[index].is_zero());
        let mut test = |conditions: &[bool]| wiring.reaches_result(conditions, &mut non_zero);
        conditions(&self.scalars, &self.limits, &mut test).unwrap_or(true)
    }
}

impl<W: Semiring> RegisterEngine<W> for Generated<W> {
    fn registers(&self, progress: &mut Progress<W>) -> Registers<W> {
        progress.registers.iter().cloned().enumerate().filter(|pair| !pair.1.is_zero()).collect()
    }

    fn load(&self, progress: &mut Progress<W>, registers: &[(usize, W)]) -> bool {
        spread(registers, &mut progress.registers);
        true
    }
}

/// Its progress is the registers, and the side of the last symbol.
impl<W: Semiring> Engine<W> for Generated<W> {
    fn start(&self, progress: &mut Progress<W>, before: Side) -> Result<()> {
        progress.registers.resize(self.code.registers, W::zero());
        progress.state = before as usize;
        progress.settled = None;
        self.run(
            &Input::EMPTY,
            Portion { stores: true, ..Portion::WHOLE_WORD },
            &mut progress.registers,
        )
        .map(drop)
    }

    fn read(&self, progress: &mut Progress<W>, chunk: &Input<'_>) -> Result<()> {
        if let Some(engine) = self.accelerated(chunk.len()) {
            return engine.read(progress, chunk);
        }
        let last = chunk.previous(chunk.len()).map(|(last, _)| Side::of(Some(last)));
        self.read_by(progress, last, |portion, registers| self.run(chunk, portion, registers))
    }

    fn weight(&self, progress: &mut Progress<W>, after: After) -> Result<W> {
        if progress.settled.is_some()
            && let Some(engine) = self.bound().and_then(Bound::engine)
        {
            return engine.weight(progress, after);
        }
        let portion = Portion {
            loads: true,
            stores: false,
            before: Side::ALL[progress.state],
            after: after.side,
        };
        self.run(&Input::EMPTY, portion, &mut progress.registers)
    }

    fn state_key(&self, progress: &mut Progress<W>) -> Option<StateKey<W>> {
        Some(StateKey::Registers(Vector(self.registers(progress))))
    }

    fn can_match(&self, progress: &Progress<W>) -> bool {
        self.can_match_from(&progress.registers)
    }

    fn weigh(&self, word: &Input<'_>) -> Result<W> {
        match self.accelerated(word.len()) {
            Some(engine) => engine.weigh(word),
            None => self.weigh_by_loop(word),
        }
    }

    #[cfg(feature = "rayon")]
    fn weigh_on_threads(&self, word: &Input<'_>) -> Result<W> {
        match self.accelerated(word.len()) {
            Some(engine) => engine.weigh_on_threads(word),
            None => self.weigh_by_loop(word),
        }
    }

    fn weigh_span(&self, text: &Haystack<'_>, span: Range<usize>) -> Result<W> {
        if let Some(engine) = self.bound().and_then(Bound::engine) {
            return engine.weigh_span(text, span);
        }
        let (before, after) = (text.side_before(span.start), text.side_after(span.end));
        self.run(&text.slice(span), Portion { before, after, ..Portion::WHOLE_WORD }, &mut [])
    }

    fn match_at(
        &self,
        progress: &mut Progress<W>,
        text: &Haystack<'_>,
        start: usize,
        want: Want,
        work: &mut u64,
    ) -> Result<End<W>> {
        // The state remembers whether zero registers stay zero.
        const MORTAL: usize = 1;
        if progress.state == 0 {
            progress.state = MORTAL + usize::from(self.can_match_from(&[]));
        }
        let stop =
            Stop { at_first_match: want == Want::Any, when_all_are_zero: progress.state == MORTAL };
        let (code, rest) = (&self.code, text.slice(start..text.len()));
        let (found, read) =
            (code.prefixes)(&self.scalars, &self.limits, &rest, text.side_before(start), stop)?;
        *work += (read as u64 + 1) * code.cost;
        Ok(found.map(|(length, weight)| (start + length, weight)))
    }
}
