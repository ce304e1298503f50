//! The one place that picks among the accelerators: first by the weights, and then for each chunk of text.
//!
//! A count of `_* "Holmes" _*` starts by skipping. In a text full of near misses that stops paying, and the rest of
//! the chunk goes to masks. The few symbols that are too short for those go to the engine.

use super::best_match::BestMatch;
use super::dense::Dense;
use super::lanes::rows::NO_COSTS;
use super::masks::counting::MaskCounter;
use super::memo::carry::Carry;
use super::memo::table::WeightedTable;
use super::optional::OptionalMethod;
use super::plan::{LinearPlan, NOT_LINEAR};
use super::skip::Skip;
use super::skip::plan::SkipPlan;
use super::tally::Method;
use super::{LONG, Planned};
use crate::engine::general::sparse::SparseCircuit;
use crate::engine::interface::{After, RegisterEngine};
use crate::engine::progress::Progress;
use crate::engine::vector::Registers;
use crate::expr::{Formula, Side};
use crate::input::Input;
use crate::prelude::*;

/// A hit of a skip takes as long as masks do for so many bytes, or as a table does.
const HIT_IN_MASKS: usize = 256;
const HIT_IN_TABLE: usize = 32;
/// Taking the registers from the engine and giving them back takes as long as so many new arcs.
const HANDOVER_IN_ARCS: usize = 4;

/// A shorter word does not pay for the logarithms at the two ends of a scaled step, and keeps its exact sum.
const SHORTEST_DENSE: usize = 8;

const NEVER_RECURS: &str = "probabilities do not recur";

/// How fast the engine behind the accelerators is.
#[derive(Clone, Copy)]
pub(crate) struct Pace {
    /// The symbols that it reads while a weighted table finds one new arc.
    pub symbols_per_arc: usize,
    /// Whether it is as fast as a table whose arcs are known, so that only a skip can gain from one.
    pub matches_table: bool,
}

/// A `registers` engine, and the methods in front of it.
pub(crate) struct Accelerated<W> {
    pub(super) engine: Arc<dyn RegisterEngine<W>>,
    pace: Pace,
    pub(super) lanes: Planned<BestMatch>,
    pub(super) skip: Planned<SkipPlan>,
    pub(super) masks: Planned<MaskCounter<W>>,
    pub table: Planned<Arc<WeightedTable<W>>>,
    dense: Planned<Box<dyn OptionalMethod<W>>>,
    /// Whether that step spares `Log` its logarithms.
    pub(super) is_scaled: bool,
    /// The arguments of a call, or the sides of a pair.
    parts: Option<Box<dyn OptionalMethod<W>>>,
    /// The homogeneous circuit.
    pub(super) circuit: Arc<SparseCircuit<W>>,
    /// The register in which the methods hold the constant one, if the circuit reads it.
    unit: Option<usize>,
}

/// The methods copy weights freely, and do not count the work on large ones. This is a test that the compiler can make, which
/// spares other weights the compiling of all this.
pub(crate) const fn may_be_accelerated<W>() -> bool {
    size_of::<W>() <= 64 && !core::mem::needs_drop::<W>()
}

impl<W: Semiring> Accelerated<W> {
    /// Joins a plan to the scalars, functions and limits of `formula`, whose tree is not read. The `engine` must step the
    /// circuit that the plan was made from.
    pub fn new(
        plan: LinearPlan,
        formula: &Formula<W>,
        engine: Arc<dyn RegisterEngine<W>>,
        pace: Pace,
    ) -> Planned<Self> {
        let LinearPlan { blocks, circuit, has_linear_result, mut skip } = plan;
        let capacity = formula.limits.cache;
        let (homogeneous, unit) = circuit.clone().homogeneous();
        let sparse = Arc::new(
            SparseCircuit::new(homogeneous, formula).map_err(|_| "a scalar has no value")?,
        );

        let masks = MaskCounter::new(&sparse, &blocks, capacity);
        let (mut lanes, mut table) = (Err(NO_COSTS), Err(NOT_LINEAR));
        if const { W::LAWS.is_selective() } {
            lanes = if has_linear_result {
                BestMatch::new(&sparse, &blocks, formula)
            } else {
                Err(NOT_LINEAR)
            };
        }
        if has_linear_result {
            let carry = Carry::new(&circuit, &sparse.constants, skip.is_ok());
            if let Carry::Factor(_) = carry {
                skip = skip.and(Err("all its registers grow together"));
            }
            let (price, skip) = (pace.symbols_per_arc, skip.as_ref().ok());
            table = Ok(Arc::new(WeightedTable::new(
                sparse.clone(),
                carry,
                blocks,
                capacity,
                price,
                skip,
            )));
        }
        Ok(Self {
            engine,
            pace,
            lanes,
            skip,
            masks,
            table,
            dense: Err("its loop is as fast"),
            is_scaled: false,
            parts: None,
            circuit: sparse,
            unit,
        })
    }

    /// Adds a dense step, if the result is linear and one fits.
    pub fn add_dense_step(&mut self, shared: &[usize]) {
        let dense = self
            .table
            .as_ref()
            .map_err(|&reason| reason)
            .and_then(|table| Dense::new(&self.circuit, table.blocks(), shared));
        self.is_scaled = dense.as_ref().is_ok_and(|dense| dense.is_scaled);
        // Probabilities that are not summed up into a total never recur.
        if self.is_scaled && self.total().is_none() {
            (self.table, self.skip) = (Err(NEVER_RECURS), Err(NEVER_RECURS));
        }
        self.dense = dense.map(|dense| Box::new(dense) as _);
    }

    pub fn set_parts(&mut self, parts: Option<Box<dyn OptionalMethod<W>>>) {
        self.parts = parts;
    }

    /// The methods, fastest first, and what rules out those that are faster still.
    pub fn describe(&self) -> String {
        if let Some(parts) = &self.parts {
            let masks =
                if self.masks.is_ok() { "masks, unless a part can skip; then " } else { "" };
            return format!("{masks}{}", parts.name());
        }
        let faster = self
            .obstacles()
            .into_iter()
            .map_while(|(name, obstacle)| Some(format!("; no {name}, as {}", obstacle?)));
        self.methods_in_use() + &String::from_iter(faster)
    }

    fn obstacles(&self) -> [(&str, Option<&&str>); 5] {
        [
            ("lanes", self.lanes.as_ref().err()),
            ("skipping", self.skip.as_ref().err()),
            ("masks", self.masks.as_ref().err()),
            ("weighted table", self.table.as_ref().err()),
            ("dense step", self.dense.as_ref().err()),
        ]
    }

    fn methods_in_use(&self) -> String {
        let used = self.obstacles().into_iter().filter(|(_, obstacle)| obstacle.is_none());
        used.map(|(name, _)| name).chain(["each register in turn"]).collect_vec().join(", then ")
    }

    pub fn has_cache(&self) -> bool {
        self.table.is_ok() || self.parts.is_some()
    }

    /// The register that no step reads, if the table carries one.
    pub(super) fn total(&self) -> Option<usize> {
        self.table.as_ref().ok()?.total()
    }

    /// The table, if it is of use without skipping.
    pub(super) fn plain_table(&self) -> Option<&WeightedTable<W>> {
        self.table.as_deref().ok().filter(|_| !self.pace.matches_table)
    }

    /// Whether it leaves most of `text` out, by lanes or by skipping.
    pub(super) fn skips(&self, text: &Input<'_>) -> bool {
        self.lanes.is_ok()
            || self.skip.as_ref().is_ok_and(|skip| Skip::new(skip, HIT_IN_MASKS).pays_on(text))
    }

    /// The parts, if they read `text` faster than the whole does. Masks read them all in one pass.
    fn parts_for(&self, text: &Input<'_>) -> Option<&dyn OptionalMethod<W>> {
        let parts = self.parts.as_deref()?;
        let is_faster = match &self.masks {
            _ if text.len() < LONG => !self.pace.matches_table,
            Ok(masks) if masks.beat_a_table(text.len()) => parts.skips(text),
            _ => !self.pace.matches_table || parts.skips(text),
        };
        is_faster.then_some(parts)
    }

    /// The weight of a whole word. Where the methods give way or overflow, it is the engine's.
    #[inline(never)]
    pub(super) fn weigh_word(&self, word: &Input<'_>) -> Result<W> {
        if let Some(weight) = self.parts_for(word).and_then(|parts| parts.weigh(word)) {
            Method::Parts.tally(word.len());
            return Ok(weight);
        }
        let has_long_way = self.lanes.is_ok() || self.skip.is_ok() || self.masks.is_ok();
        let weight = if has_long_way && word.len() >= LONG {
            self.weigh_long(word).ok()
        } else {
            self.weigh_each_symbol(word)
        };
        weight.map_or_else(|| self.engine.weigh(word), Ok)
    }

    fn weigh_each_symbol(&self, word: &Input<'_>) -> Option<W> {
        if let Some(weight) = self.plain_table().and_then(|table| table.weigh(word)) {
            Method::WeightedTable.tally(word.len());
            return Some(weight);
        }
        let weight =
            self.dense.as_ref().ok().filter(|_| word.len() >= SHORTEST_DENSE)?.weigh(word)?;
        Method::DenseStep.tally(word.len());
        Some(weight)
    }

    fn weigh_long(&self, word: &Input<'_>) -> Result<W> {
        let progress = &mut Progress::new();
        self.engine.start(progress, Side::Edge)?;
        self.read_chunk(progress, word)?;
        self.engine.weight(progress, After::END)
    }

    pub(super) fn read_chunk(&self, progress: &mut Progress<W>, chunk: &Input<'_>) -> Result<()> {
        if const { W::LAWS.is_selective() }
            && let (Ok(lanes), LONG..) = (&self.lanes, chunk.len())
        {
            return self.read_best_matches(lanes, progress, chunk);
        }
        self.read_all(progress, chunk)
    }

    /// What the engine's `registers` become after `text`, unless it cannot go on from them.
    pub(super) fn after(&self, registers: &[(usize, W)], text: &Input<'_>) -> Option<Registers<W>> {
        let progress = &mut Progress::new();
        self.engine.start(progress, Side::Edge).ok()?;
        self.engine.load(progress, registers).then_some(())?;
        self.read_chunk(progress, text).ok()?;
        Some(self.engine.registers(progress))
    }

    /// Reads every symbol of `chunk`.
    pub(super) fn read_all(&self, progress: &mut Progress<W>, chunk: &Input<'_>) -> Result<()> {
        let mut done = 0;
        if chunk.len() >= LONG.min(HANDOVER_IN_ARCS * self.pace.symbols_per_arc) {
            let mut registers = self.take_registers(progress);
            done = self
                .parts_for(chunk)
                .map_or(0, |parts| Method::Parts.tally(parts.read(&mut registers, chunk)));
            if done == 0 {
                done = self.advance(&mut registers, chunk);
            }
            if done > 0 && !self.give_registers(progress, registers) {
                done = 0;
            }
        }
        self.engine.read(progress, &chunk.slice(done..chunk.len()))
    }

    pub(super) fn take_registers(&self, progress: &mut Progress<W>) -> Registers<W> {
        let mut registers = self.engine.registers(progress);
        registers.extend(self.unit.map(|unit| (unit, W::one())));
        registers
    }

    /// An overflow is refused, as the engine's sums, in their own order, may not have one.
    pub(super) fn give_registers(
        &self,
        progress: &mut Progress<W>,
        mut registers: Registers<W>,
    ) -> bool {
        registers.pop_if(|(register, _)| Some(*register) == self.unit);
        !registers.iter().any(|(_, weight)| weight.is_overflow())
            && self.engine.load(progress, &registers)
    }

    /// Steps `registers` over as much of `chunk` as the methods do well on, and gives its length.
    pub(super) fn advance(&self, registers: &mut Registers<W>, chunk: &Input<'_>) -> usize {
        let rest = |at: usize| chunk.slice(at..chunk.len());
        let (masks, mut at) = (self.masks.as_ref().ok(), 0);
        if let (Ok(table), Ok(plan)) = (&self.table, &self.skip) {
            let skip = Skip::new(plan, if masks.is_some() { HIT_IN_MASKS } else { HIT_IN_TABLE });
            at += Method::Skipping.tally(table.read(registers, chunk, Some(skip)));
        }
        let prefers_masks = masks.is_some_and(|masks| masks.beat_a_table(chunk.len() - at));
        if let Some(table) = self.plain_table().filter(|_| at < chunk.len() && !prefers_masks) {
            at += Method::WeightedTable.tally(table.read(registers, &rest(at), None));
        }
        if let Some(masks) = masks {
            at += Method::Masks.tally(masks.read(core::slice::from_mut(registers), &rest(at)));
        }
        if let Ok(dense) = &self.dense {
            at += Method::DenseStep.tally(dense.read(registers, &rest(at)));
        }
        at
    }
}
