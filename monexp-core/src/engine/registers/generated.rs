//! The loop that the macro writes for a circuit, as an engine. Nothing here is public API.
//!
//! For `_* ab _*` that is a `for` over the bytes with a variable for each of two registers. A [`Loop`] loads those before
//! a chunk and stores them after it. If an accelerator may be faster, the macro also writes its plan, and the loop
//! hands over to that once there has been enough text to pay for [binding](super::deferred) it.

use super::deferred::{Bound, Deferred, Values};
use super::interpreter::{fully_accelerated, sides};
use crate::engine::accel::LONG;
use crate::engine::accel::methods::{Accelerated, Pace, may_be_accelerated};
use crate::engine::accel::plan::{AccelPlan, LinearPlan};
use crate::engine::dynamic::DynEngine;
use crate::engine::interface::{After, End, Engine, RegisterEngine, StateKey, Want};
use crate::engine::progress::Progress;
use crate::engine::vector::{Registers, Vector, spread};
use crate::expr::{Formula, Side};
use crate::input::frame::{Portion, Scalars};
use crate::input::{Haystack, Input};
use crate::plan::circuit::wiring::Wiring;
use crate::prelude::*;
use core::num::NonZeroUsize;
use once_cell::race::{OnceBool, OnceNonZeroUsize, OnceRef};

type Weigh<W> = fn(&Scalars<W>, &Limits, &Input<'_>) -> Result<W>;
type Read<W> = fn(&Scalars<W>, &Limits, &Input<'_>, Portion, &mut [W]) -> Result<W>;
type Finish<W> = fn(&Scalars<W>, &Limits, &[W], Side, Side) -> Result<W>;
type WeighPrefixes<W> = fn(&Scalars<W>, &Limits, &Input<'_>, Side, Stop) -> Result<(End<W>, usize)>;
type Conditions<W> = fn(&Scalars<W>, &Limits, &mut dyn FnMut(&[bool]) -> bool) -> Result<bool>;

/// When a loop over prefixes ends before the word does.
#[derive(Clone, Copy)]
pub struct Stop {
    pub at_first_match: bool,
    pub when_all_are_zero: bool,
}

/// Over tokens, and with any `Sym`, the steps are not here but with the `Sym`s, where they see the symbols
/// themselves. `read` is then called only to start a word.
pub struct Loop<W: 'static> {
    pub registers: usize,
    /// Roughly the operations for each symbol.
    pub cost: u64,
    /// `read` with no registers to carry, which is a tenth quicker on short words.
    pub weigh: Weigh<W>,
    pub read: Read<W>,
    /// Gives the weight of some registers, with a side before the end of the word and one after it.
    pub finish: Finish<W>,
    /// Given if that weight is just one register, which spares the call.
    pub result: Option<usize>,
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

/// A loop reads so many symbols while a weighted table finds one new arc.
const SYMBOLS_PER_ARC: usize = 256;

type Bind<W> = fn(&Generated<W>, &Acceleration<W>) -> Option<DynEngine<W>>;

/// The macro's plan for the accelerators of a loop.
pub struct Acceleration<W: 'static> {
    plan: &'static [u8],
    values: Values<W>,
    /// Whether the loop is as fast as a weighted table, so that only a long text can gain.
    matches_table: bool,
    /// What the values of this one `monexp!` share.
    site: &'static Deferred,
    /// A pointer, so that the accelerators are compiled only into a program that has a plan for them.
    bind: Bind<W>,
}

impl<W: Semiring> Acceleration<W> {
    /// Only `WITH_ALL` links a dense step and the engines for arguments. Accelerators allocate, so without `std` a loop has none.
    pub const fn new<const WITH_ALL: bool>(
        plan: &'static [u8],
        values: Values<W>,
        matches_table: bool,
        site: &'static Deferred,
    ) -> Option<Self> {
        if const { cfg!(feature = "std") && may_be_accelerated::<W>() } {
            Some(Self { plan, values, matches_table, site, bind: Generated::bind::<WITH_ALL> })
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
    own: Deferred,
    /// Those of its site, once they are known to fit.
    shared: OnceRef<'static, Bound<W>>,
    can_die: OnceBool,
    /// The bit `r + 1` tells whether the register `r` [reaches the result alone](Self::is_enough). The bit 0 is always set.
    enough: OnceNonZeroUsize,
}

impl<W: Semiring> Generated<W> {
    pub const fn new(code: Loop<W>, scalars: Scalars<W>, limits: Limits) -> Self {
        Self {
            code,
            scalars,
            limits,
            own: Deferred::new(),
            shared: OnceRef::new(),
            can_die: OnceBool::new(),
            enough: OnceNonZeroUsize::new(),
        }
    }

    pub fn with_limits(&self, limits: Limits) -> Self {
        Self::new(self.code, self.scalars.clone(), limits)
    }

    /// This loop behind the accelerators that the macro planned, unless a scalar has no value.
    fn bind<const WITH_ALL: bool>(&self, acceleration: &Acceleration<W>) -> Option<DynEngine<W>> {
        let plain = Arc::new(Self::new(
            Loop { acceleration: None, ..self.code },
            self.scalars.clone(),
            self.limits,
        ));
        let (scalars, functions) = (acceleration.values)(&self.scalars).ok()?;
        let formula =
            |alphabet| Formula { scalars, functions, ..Formula::empty(alphabet, self.limits) };
        let pace =
            Pace { symbols_per_arc: SYMBOLS_PER_ARC, matches_table: acceleration.matches_table };
        let accelerated = if const { WITH_ALL } {
            let plan = AccelPlan::decode(acceleration.plan);
            let formula = formula(plan.linear.blocks.alphabet);
            fully_accelerated(plan, &formula, plain, pace)
        } else {
            let plan = LinearPlan::decode(acceleration.plan);
            let formula = formula(plan.blocks.alphabet);
            let sides = sides(&plan, &formula);
            let mut accelerated = Accelerated::new(plan, &formula, plain, pace);
            if let Ok(accelerated) = &mut accelerated {
                accelerated.set_parts(sides);
            }
            accelerated
        };
        Some(DynEngine::accelerated(accelerated.ok()?))
    }

    /// The accelerators for these scalars, once they have been bound.
    #[inline(always)]
    fn bound(&self, acceleration: &Acceleration<W>) -> Option<&Bound<W>> {
        self.shared.get().or_else(|| self.look_for_bound(acceleration))
    }

    #[inline(never)]
    fn look_for_bound(&self, acceleration: &Acceleration<W>) -> Option<&Bound<W>> {
        let fits =
            |shared: &&Bound<W>| shared.fits(&self.scalars, acceleration.values, &self.limits);
        acceleration
            .site
            .get()
            .filter(fits)
            .inspect(|shared| _ = self.shared.set(shared))
            .or_else(|| self.own.get())
    }

    /// What should read a text of this length in the loop's place, if anything.
    #[inline(always)]
    pub fn accelerated(&self, length: usize) -> Option<&DynEngine<W>> {
        let acceleration = self.code.acceleration.as_ref()?;
        if length < LONG && acceleration.matches_table {
            return None;
        }
        self.bound(acceleration).or_else(|| self.bind_when_due(acceleration, length))?.engine()
    }

    /// The first value that has read enough binds the accelerators for its whole site.
    #[inline(never)]
    fn bind_when_due(&self, acceleration: &Acceleration<W>, length: usize) -> Option<&Bound<W>> {
        // What a closure has captured cannot be compared, so no other value could use the same.
        let is_alone = acceleration.site.is_taken() || self.scalars.has_captures();
        let slot = if is_alone { &self.own } else { acceleration.site };
        if self.limits.cache == 0 || !slot.is_due_after(length) {
            return None;
        }
        let engine = (acceleration.bind)(self, acceleration);
        slot.set(Bound::new(engine, &self.scalars, acceleration.values, &self.limits));
        self.bound(acceleration)
    }

    #[inline(always)]
    pub fn weigh_by_loop(&self, word: &Input<'_>) -> Result<W> {
        (self.code.weigh)(&self.scalars, &self.limits, word)
    }

    #[inline]
    fn run(&self, word: &Input<'_>, portion: Portion, registers: &mut [W]) -> Result<W> {
        (self.code.read)(&self.scalars, &self.limits, word, portion, registers)
    }

    /// The weight of the `registers` and the `state` of a progress.
    #[inline(always)]
    pub fn finish(&self, state: usize, registers: &[W], after: Side) -> Result<W> {
        match self.code.result {
            Some(register) => Ok(registers[register].clone()),
            None => {
                (self.code.finish)(&self.scalars, &self.limits, registers, Side::ALL[state], after)
            }
        }
    }

    /// Goes on from the `state` of a progress by `read`, whose chunk ends with a symbol of the side `last`. It gives the new state.
    #[inline(always)]
    pub fn read_by(
        state: usize,
        last: Option<Side>,
        read: impl FnOnce(Portion) -> Result<W>,
    ) -> Result<usize> {
        read(Portion { loads: true, stores: true, before: Side::ALL[state], after: Side::Edge })?;
        Ok(last.map_or(state, |side| side as usize))
    }

    /// The same for text or bytes, by the loop alone.
    #[inline]
    pub fn read_by_loop(
        &self,
        state: usize,
        registers: &mut [W],
        chunk: &Input<'_>,
    ) -> Result<usize> {
        Self::read_by(state, chunk.last_side(), |portion| self.run(chunk, portion, registers))
    }

    /// Whether the result is zero for ever, once all registers are.
    #[inline]
    fn can_die(&self) -> bool {
        self.can_die.get_or_init(|| !self.reaches_result(&mut core::iter::empty()))
    }

    /// Whether the result can ever be other than zero, from these `registers`.
    #[inline]
    pub fn can_match_from(&self, registers: &[W]) -> bool {
        let mut non_zero = (0..registers.len()).filter(|&index| !registers[index].is_zero());
        match non_zero.next() {
            _ if !self.can_die() => true,
            None => false,
            Some(first) if self.is_enough(first) => true,
            Some(first) => self.reaches_result(&mut [first].into_iter().chain(non_zero)),
        }
    }

    /// Whether a register is known to reach the result with no other. Most do, which spares a search at each symbol of a feed.
    #[inline]
    fn is_enough(&self, register: usize) -> bool {
        const KNOWN: usize = usize::BITS as usize - 1;
        let enough = self.enough.get_or_init(|| {
            let each = 0..self.code.registers.min(KNOWN);
            let enough = each.filter(|&own| self.reaches_result(&mut core::iter::once(own)));
            enough.fold(NonZeroUsize::MIN, |bits, own| bits | 2 << own)
        });
        register < KNOWN && enough.get() & 2 << register != 0
    }

    fn reaches_result(&self, non_zero: &mut dyn Iterator<Item = usize>) -> bool {
        let Loop { wiring, conditions, .. } = self.code;
        let mut test = |conditions: &[bool]| wiring.reaches_result(conditions, non_zero);
        conditions(&self.scalars, &self.limits, &mut test).unwrap_or(true)
    }
}

impl<W: Semiring> RegisterEngine<W> for Generated<W> {
    fn registers(&self, progress: &Progress<W>) -> Registers<W> {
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
        progress.state = self.read_by_loop(progress.state, &mut progress.registers, chunk)?;
        Ok(())
    }

    fn weight(&self, progress: &Progress<W>, after: After) -> Result<W> {
        self.finish(progress.state, &progress.registers, after.side)
    }

    fn state_key(&self, progress: &Progress<W>) -> Option<StateKey<W>> {
        Some(StateKey::Registers(Vector(self.registers(progress))))
    }

    fn can_match(&self, progress: &Progress<W>) -> bool {
        self.can_match_from(&progress.registers)
    }

    fn weigh(&self, word: &Input<'_>) -> Result<W> {
        match self.accelerated(word.len()) {
            Some(engine) => Engine::weigh(&**engine, word),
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
        if let Some(acceleration) = &self.code.acceleration
            && let Some(engine) = self.bound(acceleration).and_then(Bound::engine)
        {
            return engine.weigh_span(text, span);
        }
        let (before, after) = (text.side_before(span.start), text.side_after(span.end));
        self.run(&text.slice(span), Portion { before, after, ..Portion::WHOLE_WORD }, &mut [])
    }

    fn match_at(
        &self,
        _: &mut Progress<W>,
        text: &Haystack<'_>,
        start: usize,
        want: Want,
        work: &mut u64,
    ) -> Result<End<W>> {
        let stop = Stop { at_first_match: want == Want::Any, when_all_are_zero: self.can_die() };
        let (code, rest) = (&self.code, text.slice(start..text.len()));
        let (found, read) =
            (code.prefixes)(&self.scalars, &self.limits, &rest, text.side_before(start), stop)?;
        *work += (read as u64 + 1) * code.cost;
        Ok(found.map(|(length, weight)| (start + length, weight)))
    }
}
