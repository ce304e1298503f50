//! The one place that picks among the accelerators: first by the weights, and then for each chunk of text.
//!
//! A count of `_* "Holmes" _*` starts by skipping. In a text full of near misses that stops paying, and the rest of
//! the chunk goes to masks. The few symbols that are too short for those go to the engine.

use super::lanes::rows::{Extent, NO_COSTS, Rows};
use super::masks::counting::MaskCounter;
use super::memo::carry::Carry;
use super::memo::table::WeightedTable;
use super::plan::AccelPlan;
use super::skip::{NO_SUM, Skip};
use super::tally::Method;
use super::{LONG, Planned};
use crate::algebra::weights::tropical::{Arctic, Tropical, Viterbi};
use crate::engine::general::sparse::SparseCircuit;
use crate::engine::interface::{After, RegisterEngine};
use crate::engine::progress::Progress;
use crate::engine::vector::Registers;
use crate::expr::{Formula, Side};
use crate::input::Input;
use crate::prelude::*;
use crate::simd::probes::Probes;
use core::any::TypeId;

/// A hit of a skip takes as long as masks do for so many bytes, or as a table does.
const HIT_IN_MASKS: usize = 256;
const HIT_IN_TABLE: usize = 32;
/// Taking the registers from the engine and giving them back takes as long as so many new arcs.
const HANDOVER_IN_ARCS: usize = 4;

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
    pub(super) lanes: Planned<Rows>,
    pub(super) skip: Planned<Probes>,
    pub(super) masks: Planned<MaskCounter<W>>,
    pub table: Planned<Arc<WeightedTable<W>>>,
    #[cfg(feature = "rayon")]
    pub(super) circuit: Arc<SparseCircuit<W>>,
    /// The register in which the methods hold the constant one, if the circuit reads it.
    unit: Option<usize>,
    /// The length from which a whole word has a better way than the table.
    long: usize,
}

/// A test that the compiler can make, which spares other weights the compiling of all this.
pub(crate) const fn may_be_accelerated<W>() -> bool {
    size_of::<W>() == 8 && !core::mem::needs_drop::<W>()
}

pub(crate) fn is_machine_number<W: Semiring>() -> bool {
    let numbers = [TypeId::of::<u64>(), TypeId::of::<i64>(), TypeId::of::<f64>()];
    let costs = [TypeId::of::<Tropical>(), TypeId::of::<Arctic>(), TypeId::of::<Viterbi>()];
    [numbers, costs].as_flattened().contains(&TypeId::of::<W>())
}

impl<W: Semiring> Accelerated<W> {
    /// Joins a plan to the scalars and the limits of `formula`, whose tree is not read. The weights must be machine
    /// numbers, and `engine` must step the circuit that the plan was made from.
    pub fn new(
        plan: AccelPlan,
        formula: &Formula<W>,
        engine: Arc<dyn RegisterEngine<W>>,
        pace: Pace,
    ) -> Planned<Self> {
        let AccelPlan { blocks, circuit, has_linear_result, probes, rows } = plan;
        let (alphabet, capacity) = (blocks.alphabet, formula.limits.cache);
        let (homogeneous, unit) = circuit.clone().homogeneous();
        let sparse = Arc::new(
            SparseCircuit::new(homogeneous, formula).map_err(|_| "a scalar has no value")?,
        );

        let masks = MaskCounter::new(&sparse, &blocks, capacity);
        let table = if has_linear_result {
            let carry = Carry::new(&circuit, &sparse.constants);
            Ok(Arc::new(WeightedTable::new(
                sparse.clone(),
                carry,
                blocks,
                capacity,
                pace.symbols_per_arc,
            )))
        } else {
            Err("the weight is a function of the registers")
        };
        let skip = match &table {
            Ok(table) if table.total().is_some() => probes,
            _ => Err(NO_SUM),
        };
        let lanes = match rows {
            Ok(plan) if const { W::LAWS.is_selective() } => {
                plan.rows(formula, alphabet, Extent::Inside)
            }
            other => Err(other.err().unwrap_or(NO_COSTS)),
        };
        let long = if lanes.is_ok() || skip.is_ok() || masks.is_ok() { LONG } else { usize::MAX };
        Ok(Self {
            engine,
            pace,
            lanes,
            skip,
            masks,
            table,
            #[cfg(feature = "rayon")]
            circuit: sparse,
            unit,
            long,
        })
    }

    /// The methods, fastest first, and what rules out those that are faster still.
    pub fn describe(&self) -> String {
        let all = [
            ("lanes", self.lanes.as_ref().err()),
            ("skipping", self.skip.as_ref().err()),
            ("masks", self.masks.as_ref().err()),
            ("weighted table", self.table.as_ref().err()),
        ];
        let used = all.iter().filter(|(_, obstacle)| obstacle.is_none()).map(|&(name, _)| name);
        let faster = all
            .iter()
            .map_while(|&(name, obstacle)| Some(format!("; no {name}, as {}", obstacle?)));
        Vec::from_iter(used.chain(["each register in turn"])).join(", then ")
            + &String::from_iter(faster)
    }

    pub fn has_cache(&self) -> bool {
        self.table.is_ok()
    }

    /// The table, if it is of use without skipping.
    pub(super) fn plain_table(&self) -> Option<&WeightedTable<W>> {
        self.table.as_deref().ok().filter(|_| !self.pace.matches_table)
    }

    /// The weight of a whole word. Where the methods give way or overflow, it is the engine's.
    #[inline(never)]
    pub(super) fn weigh_word(&self, word: &Input<'_>) -> Result<W> {
        let weight = if word.len() < self.long {
            let weight = self.plain_table().and_then(|table| table.weigh(word));
            weight.inspect(|_| _ = Method::WeightedTable.tally(word.len()))
        } else {
            self.weigh_long(word).ok()
        };
        weight.map_or_else(|| self.engine.weigh(word), Ok)
    }

    fn weigh_long(&self, word: &Input<'_>) -> Result<W> {
        let progress = &mut Progress::new();
        self.engine.start(progress, Side::Edge)?;
        self.read_chunk(progress, word)?;
        self.weight_so_far(progress, After::END)
    }

    /// The weight of all that was read, with the parts that were settled before the engine last started.
    pub(super) fn weight_so_far(&self, progress: &mut Progress<W>, after: After) -> Result<W> {
        let weight = self.engine.weight(progress, after)?;
        Ok(progress.settled.iter().fold(weight, |weight, settled| weight.plus(settled)))
    }

    pub(super) fn read_chunk(&self, progress: &mut Progress<W>, chunk: &Input<'_>) -> Result<()> {
        if const { W::LAWS.is_selective() }
            && let (Ok(rows), LONG..) = (&self.lanes, chunk.len())
        {
            return self.read_best_matches(rows, progress, chunk);
        }
        self.read_all(progress, chunk)
    }

    /// Reads every symbol of `chunk`.
    pub(super) fn read_all(&self, progress: &mut Progress<W>, chunk: &Input<'_>) -> Result<()> {
        let mut done = 0;
        if chunk.len() >= LONG.min(HANDOVER_IN_ARCS * self.pace.symbols_per_arc) {
            let mut registers = self.take_registers(progress);
            done = self.advance(&mut registers, chunk);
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
        if let (Ok(table), Ok(probes)) = (&self.table, &self.skip) {
            let skip = Skip::new(probes, if masks.is_some() { HIT_IN_MASKS } else { HIT_IN_TABLE });
            at += Method::Skipping.tally(table.read(registers, chunk, Some(skip)));
        }
        let prefers_masks = masks.is_some_and(|masks| masks.beat_a_table(chunk.len() - at));
        if let Some(table) = self.plain_table().filter(|_| at < chunk.len() && !prefers_masks) {
            at += Method::WeightedTable.tally(table.read(registers, &rest(at), None));
        }
        if let Some(masks) = masks {
            at += Method::Masks.tally(masks.read(core::slice::from_mut(registers), &rest(at)));
        }
        at
    }
}
