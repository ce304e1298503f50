//! The instances of calls, behind the interface.

use super::instances::{Calls, Live};
use crate::display::count;
use crate::engine::interface::{Description, End, Engine, Reason, Want, walk_prefixes};
use crate::engine::pool::Pool;
use crate::engine::progress::Progress;
use crate::expr::{Formula, Input};
use crate::plan::circuit::Circuit;
use crate::plan::graph::Obstacle;
use crate::prelude::*;

pub(crate) struct InstanceEngine<W> {
    calls: Calls<W>,
    /// Making room for a large circuit takes longer than weighing a short word.
    idle: Box<Pool<Live<W>>>,
}

impl<W: Semiring> InstanceEngine<W> {
    pub fn new(circuits: Vec<Circuit>, formula: &Formula<W>) -> Result<Self> {
        Ok(Self { calls: Calls::new(circuits, formula)?, idle: Pool::new() })
    }

    fn live<'a>(&self, progress: &'a mut Progress<W>) -> &'a mut Live<W> {
        progress.memory_or(|| self.calls.new_live())
    }
}

impl<W: Semiring> Engine<W> for InstanceEngine<W> {
    fn start(&self, progress: &mut Progress<W>) -> Result<()> {
        self.calls.reset(self.live(progress), 0);
        Ok(())
    }

    fn read(&self, progress: &mut Progress<W>, chunk: &Input<'_>) -> Result<()> {
        self.calls.read(self.live(progress), chunk)
    }

    fn weight(&self, progress: &mut Progress<W>) -> Result<W> {
        self.calls.pass(self.live(progress), None)
    }

    fn can_match(&self, progress: &Progress<W>) -> bool {
        progress.memory().is_none_or(|live| self.calls.can_match(live))
    }

    fn weigh(&self, word: &Input<'_>) -> Result<W> {
        let weigh = |live: &mut Live<W>| {
            self.calls.reset(live, 0);
            self.calls.read(live, word)?;
            self.calls.pass(live, None)
        };
        self.idle.with(|| self.calls.new_live(), weigh)
    }

    fn match_at(
        &self,
        progress: &mut Progress<W>,
        (text, start): (&Input<'_>, usize),
        want: Want,
        work: &mut u64,
    ) -> Result<End<W>> {
        let live = self.live(progress);
        self.calls.reset(live, *work);
        walk_prefixes(text, start, want, |next| {
            let symbol = next.and_then(|next| text.next(next.start)).map(|pair| pair.0);
            let weight = self.calls.pass(live, symbol)?;
            *work = live.work;
            Ok((weight, !self.calls.is_dead(live)))
        })
    }
}

impl Description {
    pub(in crate::engine) fn of_instances(circuits: &[Circuit], obstacle: Obstacle) -> Self {
        let registers = count(circuits.iter().map(|c| c.registers.len()).sum(), "register");
        let cost = count(circuits.iter().map(Circuit::cost).sum(), "semiring operation");
        Self {
            size: format!("{registers}, in {} and the whole", count(circuits.len() - 1, "call")),
            cost: format!("at most {cost} for each live instance of a call"),
            memory: "grows with the word: an instance for each start, equal ones merged".into(),
            reason: Reason::Call(obstacle),
        }
    }
}
