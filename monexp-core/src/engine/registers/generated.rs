//! The code that the macro writes, as an engine.
//!
//! A table is data, and runs like any other. Registers become a [`Loop`] with a variable for each,
//! which it loads before a chunk and stores after it. Nothing here is public API.

use crate::algebra::semiring::checked;
use crate::engine::accel::engine::{ENDLESS, Fronted, RegisterEngine};
use crate::engine::accel::methods::Accelerators;
use crate::engine::interface::{After, End, Engine, Want};
use crate::engine::progress::Progress;
use crate::engine::vector::{Registers, spread};
use crate::expr::encode::decode;
use crate::expr::{Formula, Side};
use crate::input::{Haystack, Input};
use crate::plan::Plan;
use crate::plan::analysis::Analysis;
use crate::plan::circuit::wiring::Wiring;
use crate::plan::dfa::table::Table;
use crate::prelude::*;
use core::borrow::Borrow;

/// Scalars up to this number need no allocation, so they fit a `static`.
pub const INLINE_SCALARS: usize = 32;

/// The values of an expression's Rust scalars.
#[derive(Clone)]
pub struct Scalars<W> {
    pub inline: [Option<W>; INLINE_SCALARS],
    pub rest: Vec<W>,
}

impl<W: Semiring> Scalars<W> {
    #[inline]
    pub fn get(&self, index: usize) -> Result<W> {
        let scalar = match self.inline.get(index) {
            Some(inline) => inline.as_ref(),
            None => self.rest.get(index - INLINE_SCALARS),
        };
        checked(scalar.cloned().unwrap_or_else(W::zero))
    }
}

/// What the macro compiled.
#[derive(Clone)]
pub enum Code<W> {
    Table(&'static Table),
    Registers(Loop<W>),
    Interpreted,
}

/// What a loop does with the registers that it is lent, and what lies around its word.
#[derive(Clone, Copy)]
pub struct Portion {
    /// Whether it goes on from them, and not from the start of a word.
    pub loads: bool,
    /// Whether it leaves its registers in them, and computes no weight.
    pub stores: bool,
    pub before: Side,
    pub after: Side,
}

impl Portion {
    pub const WHOLE_WORD: Self =
        Self { loads: false, stores: false, before: Side::Edge, after: Side::Edge };
}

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
#[derive(Clone)]
pub struct Loop<W> {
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
    /// Given if a shortcut may be faster than this loop.
    pub origin: Option<Origin<W>>,
}

/// What the macro planned a loop from.
#[derive(Clone)]
pub struct Origin<W> {
    pub tree: &'static [u8],
    pub scalars: fn(&Scalars<W>) -> Result<Vec<W>>,
    /// Whether the macro knew the value of each.
    pub is_literal: &'static [bool],
}

/// A loop of fewer operations for each symbol is as fast as a weighted table.
pub const SHORT_LOOP: u64 = 12;
/// A loop reads this much before it takes the time and the memory to plan shortcuts.
const PATIENCE: usize = 128 << 10;

/// The code, and what it reads besides the word.
#[derive(Clone)]
pub(crate) struct Generated<W> {
    pub code: Code<W>,
    pub scalars: Scalars<W>,
    pub limits: Limits,
}

impl<W: Semiring> Generated<W> {
    pub const fn fronted(self) -> Fronted<W, Self> {
        let has_origin = matches!(self.code, Code::Registers(Loop { origin: Some(_), .. }));
        let may_allocate = cfg!(feature = "std") && self.limits.cache > 0;
        Fronted::after(if has_origin && may_allocate { PATIENCE } else { ENDLESS }, self)
    }

    #[inline]
    fn code(&self) -> &Loop<W> {
        let Code::Registers(code) = &self.code else { unreachable!("only a loop is this engine") };
        code
    }

    #[inline]
    fn portion(&self, word: &Input<'_>, portion: Portion, registers: &mut [W]) -> Result<W> {
        (self.code().read)(&self.scalars, &self.limits, word, portion, registers)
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
        let Loop { wiring, conditions, .. } = self.code();
        let mut non_zero = (0..registers.len()).filter(|&index| !registers[index].is_zero());
        let mut test = |conditions: &[bool]| wiring.reaches_result(conditions, &mut non_zero);
        conditions(&self.scalars, &self.limits, &mut test).unwrap_or(true)
    }
}

impl<W: Semiring> Borrow<dyn RegisterEngine<W>> for Generated<W> {
    #[inline(always)]
    fn borrow(&self) -> &(dyn RegisterEngine<W> + 'static) {
        self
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

    /// The planner is told no more than the macro knew, so that it gives the same registers.
    fn shortcuts(&self) -> Option<Accelerators<W>> {
        let Loop { origin, wiring, cost, .. } = self.code();
        let Origin { tree, scalars, is_literal } = origin.as_ref()?;
        let (tree, scalars) = (decode(tree), scalars(&self.scalars).ok()?);
        let known = Vec::from_iter(
            scalars.iter().zip(*is_literal).map(|(k, is_literal)| is_literal.then(|| k.clone())),
        );
        let analysis = Analysis::new(&tree, &known, &[]);
        let Plan::Circuits(circuits, None) = Plan::new(&tree, &analysis, &Limits::DEFAULT) else {
            return None;
        };
        debug_assert_eq!(circuits[0].wiring().wires, wiring.wires);
        let formula = Formula { tree, scalars, functions: Vec::new(), limits: self.limits };
        let mut shortcuts = Accelerators::new(&circuits[0], &formula, &analysis, 256).ok()?;
        shortcuts.is_table_faster = *cost >= SHORT_LOOP;
        Some(shortcuts)
    }
}

/// Its progress is the registers, and the side of the last symbol.
impl<W: Semiring> Engine<W> for Generated<W> {
    fn start(&self, progress: &mut Progress<W>, before: Side) -> Result<()> {
        progress.registers.resize(self.code().registers, W::zero());
        progress.state = before as usize;
        self.portion(
            &Input::EMPTY,
            Portion { stores: true, ..Portion::WHOLE_WORD },
            &mut progress.registers,
        )
        .map(drop)
    }

    fn read(&self, progress: &mut Progress<W>, chunk: &Input<'_>) -> Result<()> {
        let last = chunk.previous(chunk.len()).map(|(last, _)| Side::of(Some(last)));
        self.read_by(progress, last, |portion, registers| self.portion(chunk, portion, registers))
    }

    fn weight(&self, progress: &mut Progress<W>, after: After) -> Result<W> {
        let portion = Portion {
            loads: true,
            stores: false,
            before: Side::ALL[progress.state],
            after: after.side,
        };
        self.portion(&Input::EMPTY, portion, &mut progress.registers)
    }

    fn can_match(&self, progress: &Progress<W>) -> bool {
        self.can_match_from(&progress.registers)
    }

    #[inline]
    fn weigh(&self, word: &Input<'_>) -> Result<W> {
        (self.code().weigh)(&self.scalars, &self.limits, word)
    }

    fn weigh_span(&self, text: &Haystack<'_>, span: Range<usize>) -> Result<W> {
        let (before, after) = (text.side_before(span.start), text.side_after(span.end));
        self.portion(&text.slice(span), Portion { before, after, ..Portion::WHOLE_WORD }, &mut [])
    }

    fn match_at(
        &self,
        progress: &mut Progress<W>,
        (text, start): (&Haystack<'_>, usize),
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
        let (code, rest) = (self.code(), text.slice(start..text.len()));
        let (found, read) =
            (code.prefixes)(&self.scalars, &self.limits, &rest, text.side_before(start), stop)?;
        *work += (read as u64 + 1) * code.cost;
        Ok(found.map(|(length, weight)| (start + length, weight)))
    }
}
