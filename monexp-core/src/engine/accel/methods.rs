//! Faster ways to step the registers of a linear circuit, in front of any `registers` engine.
//!
//! | Method | For |
//! |---|---|
//! | [`lanes`] | The least cost of `_* E _*`, where a good match is short |
//! | [`masks`] | Chains of symbols between `_*`s |
//! | [`table`] | Registers that come back to the same values. It skips ahead while they stand still |
//!
//! Each reads as much of a chunk as it does well on, and hands the registers to the next. The engine
//! behind them reads what is left.

use super::engine::RegisterEngine;
use super::lanes::rows::{Extent, RowPlan, Rows};
use super::masks::counting::MaskCounter;
use super::memo::carry::Carry;
use super::memo::table::WeightedTable;
use super::skip::{NO_SUM, Skip, probes};
use super::tally::Method;
use crate::algebra::weights::tropical::{Arctic, Tropical, Viterbi};
use crate::engine::general::sparse::SparseCircuit;
use crate::engine::interface::After;
use crate::engine::progress::Progress;
use crate::engine::vector::Registers;
use crate::expr::{Formula, Side};
use crate::input::Input;
use crate::plan::analysis::Analysis;
use crate::plan::circuit::Circuit;
use crate::prelude::*;
use crate::simd::probes::Probes;
use core::any::TypeId;

/// Below this length, setting out by lanes, masks or skips takes longer than it saves.
pub(crate) const LONG: usize = 1 << 10;

/// A method, or what rules it out.
pub(crate) type Planned<T> = Result<T, &'static str>;

pub(crate) struct Accelerators<W> {
    pub lanes: Planned<Rows>,
    pub skip: Planned<Probes>,
    pub masks: Planned<MaskCounter<W>>,
    pub table: Planned<WeightedTable<W>>,
    #[cfg(feature = "rayon")]
    pub circuit: Arc<SparseCircuit<W>>,
    /// The register in which the methods hold the constant one, if the circuit reads it.
    unit: Option<usize>,
    /// The length from which a whole word has a better way than the table.
    long: usize,
    /// The length from which a chunk is worth taking the registers from the engine.
    worthwhile: usize,
    /// Whether the table is of use without skipping.
    pub is_table_faster: bool,
}

/// A test that the compiler can make, which spares other weights the compiling of all this.
pub(crate) const fn may_have_shortcuts<W>() -> bool {
    size_of::<W>() == 8 && !core::mem::needs_drop::<W>()
}

impl<W: Semiring> Accelerators<W> {
    /// For a circuit without ports. A new arc of the table takes as long as the engine does for `price`
    /// symbols.
    pub fn new(
        circuit: &Circuit,
        formula: &Formula<W>,
        analysis: &Analysis,
        price: usize,
    ) -> Planned<Self> {
        let numbers = [TypeId::of::<u64>(), TypeId::of::<i64>(), TypeId::of::<f64>()];
        let costs = [TypeId::of::<Tropical>(), TypeId::of::<Arctic>(), TypeId::of::<Viterbi>()];
        if const { !may_have_shortcuts::<W>() }
            || ![numbers, costs].as_flattened().contains(&TypeId::of::<W>())
        {
            return Err("the weights are not machine numbers");
        }
        if formula.tree.facts(formula.tree.root).has_weighted {
            return Err("the symbols have weights of their own");
        }
        let (own, unit) = circuit.homogeneous().ok_or("a step has a call or an assertion")?;
        let blocks =
            circuit.blocks(formula.tree.alphabet).map_err(|_| "there are too many patterns")?;
        let sparse =
            Arc::new(SparseCircuit::new(own, formula).map_err(|_| "a scalar has no value")?);
        let masks = MaskCounter::new(&sparse, &blocks, formula.limits.cache);
        let table = match circuit.is_linear() {
            true => Ok(WeightedTable::new(
                sparse.clone(),
                Carry::new(circuit, &sparse.constants),
                blocks,
                formula.limits.cache,
                price,
            )),
            false => Err("the weight is a function of the registers"),
        };
        let skip = match &table {
            Ok(table) if table.total().is_some() => probes(&formula.tree, analysis),
            _ => Err(NO_SUM),
        };
        let lanes = RowPlan::new(&formula.tree, analysis, &formula.limits)
            .and_then(|plan| plan.rows(formula, Extent::Inside));
        let long = if lanes.is_ok() || skip.is_ok() || masks.is_ok() { LONG } else { usize::MAX };
        let worthwhile = LONG.min(4 * price);
        Ok(Self {
            lanes,
            skip,
            masks,
            table,
            #[cfg(feature = "rayon")]
            circuit: sparse,
            unit,
            long,
            worthwhile,
            is_table_faster: true,
        })
    }

    /// The methods, fastest first, and what rules out those that are faster still.
    pub fn describe(&self) -> String {
        describe([
            ("lanes", self.lanes.as_ref().err()),
            ("skipping", self.skip.as_ref().err()),
            ("masks", self.masks.as_ref().err()),
            ("weighted table", self.table.as_ref().err()),
        ])
    }

    pub fn has_cache(&self) -> bool {
        self.table.is_ok()
    }

    pub fn table(&self) -> Option<&WeightedTable<W>> {
        self.table.as_ref().ok().filter(|_| self.is_table_faster)
    }

    /// The weight of `word`, if a method gives it.
    #[inline]
    pub fn weigh(&self, engine: &dyn RegisterEngine<W>, word: &Input<'_>) -> Option<W> {
        match word.len() < self.long {
            true => {
                self.table()?.weigh(word).inspect(|_| _ = Method::WeightedTable.tally(word.len()))
            }
            false => self.weigh_long(engine, word).ok(),
        }
    }

    pub fn weigh_long(&self, engine: &dyn RegisterEngine<W>, word: &Input<'_>) -> Result<W> {
        let progress = &mut Progress::new();
        engine.start(progress, Side::Edge)?;
        self.read(engine, progress, word)?;
        super::engine::weight(engine, progress, After::END)
    }

    pub fn read(
        &self,
        engine: &dyn RegisterEngine<W>,
        progress: &mut Progress<W>,
        chunk: &Input<'_>,
    ) -> Result<()> {
        if const { W::LAWS.is_selective() }
            && let (Ok(rows), LONG..) = (&self.lanes, chunk.len())
        {
            return self.sift(rows, engine, progress, chunk);
        }
        self.step(engine, progress, chunk)
    }

    /// Reads every symbol of `chunk`.
    pub fn step(
        &self,
        engine: &dyn RegisterEngine<W>,
        progress: &mut Progress<W>,
        chunk: &Input<'_>,
    ) -> Result<()> {
        let mut done = 0;
        if chunk.len() >= self.worthwhile {
            let mut registers = self.take(engine, progress);
            done = self.advance(&mut registers, chunk);
            if done > 0 && !self.give(engine, progress, registers) {
                done = 0;
            }
        }
        engine.read(progress, &chunk.slice(done..chunk.len()))
    }

    pub fn take(&self, engine: &dyn RegisterEngine<W>, progress: &mut Progress<W>) -> Registers<W> {
        let mut registers = engine.registers(progress);
        registers.extend(self.unit.map(|unit| (unit, W::one())));
        registers
    }

    /// An overflow is refused, as the engine's sums, in their own order, may not have one.
    pub fn give(
        &self,
        engine: &dyn RegisterEngine<W>,
        progress: &mut Progress<W>,
        mut registers: Registers<W>,
    ) -> bool {
        registers.pop_if(|last| Some(last.0) == self.unit);
        !registers.iter().any(|pair| pair.1.is_overflow()) && engine.load(progress, &registers)
    }

    /// Steps `registers` over as much of `chunk` as the methods do well on, and gives its length.
    pub fn advance(&self, registers: &mut Registers<W>, chunk: &Input<'_>) -> usize {
        let rest = |at: usize| chunk.slice(at..chunk.len());
        let (masks, mut at) = (self.masks.as_ref().ok(), 0);
        if let (Ok(table), Ok(probes)) = (&self.table, &self.skip) {
            // A hit takes as long as masks, or a table, do for so many bytes.
            let gap = if masks.is_some() { 256 } else { 32 };
            at +=
                Method::Skipping.tally(table.read(registers, chunk, Some(Skip::new(probes, gap))));
        }
        let prefers_masks = masks.is_some_and(|masks| masks.beat_a_table(chunk.len() - at));
        if let Some(table) = self.table().filter(|_| at < chunk.len() && !prefers_masks) {
            at += Method::WeightedTable.tally(table.read(registers, &rest(at), None));
        }
        let by_masks =
            masks.map_or(0, |masks| masks.read(core::slice::from_mut(registers), &rest(at)));
        at + Method::Masks.tally(by_masks)
    }
}

fn describe(all: [(&str, Option<&&str>); 4]) -> String {
    let used = all.iter().filter(|method| method.1.is_none()).map(|method| method.0);
    let faster =
        all.iter().map_while(|(name, reason)| Some(format!("; no {name}, as {}", (*reason)?)));
    Vec::from_iter(used.chain(["each register in turn"])).join(", then ")
        + &String::from_iter(faster)
}
