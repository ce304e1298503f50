//! The instances of calls, behind the interface.

use super::instances::{Calls, Live, Spent, Workspace};
use crate::display::count;
use crate::engine::interface::{
    After, Description, End, Engine, PREFIX_WORK, Reason, RegisterEngine, StateKey, Want,
    walk_prefixes,
};
use crate::engine::pool::Pool;
use crate::engine::progress::Progress;
use crate::engine::vector::{Registers, Vector};
use crate::expr::{Formula, Side};
use crate::input::{Haystack, Input};
use crate::plan::circuit::Circuit;
use crate::plan::graph::Obstacle;
use crate::prelude::*;

pub(crate) struct InstanceEngine<W> {
    calls: Calls<W>,
    /// Making room for a large circuit takes longer than weighing a short word. The instances are for a word that has no progress.
    idle: Pool<(Workspace<W>, Live<W>)>,
}

impl<W: Semiring> InstanceEngine<W> {
    pub fn new(circuits: Vec<Circuit>, formula: &Formula<W>) -> Result<Self> {
        Ok(Self { calls: Calls::new(circuits, formula)?, idle: Pool::new() })
    }

    fn live<'a>(&self, progress: &'a mut Progress<W>) -> &'a mut Live<W> {
        progress.memory_or(|| self.calls.new_live())
    }

    #[inline]
    fn with_room<R>(&self, work: impl FnOnce(&mut Workspace<W>, &mut Live<W>) -> R) -> R {
        let new = || (self.calls.new_workspace(), self.calls.new_live());
        self.idle.with(new, |(room, live)| work(room, live))
    }
}

impl<W: Semiring> Engine<W> for InstanceEngine<W> {
    fn start(&self, progress: &mut Progress<W>, before: Side) -> Result<()> {
        self.calls.reset(self.live(progress), before);
        Ok(())
    }

    fn read(&self, progress: &mut Progress<W>, chunk: &Input<'_>) -> Result<()> {
        self.read_span(progress, &Haystack::of(chunk), 0..chunk.len())
    }

    fn read_span(
        &self,
        progress: &mut Progress<W>,
        text: &Haystack<'_>,
        span: Range<usize>,
    ) -> Result<()> {
        self.with_room(|room, _| self.calls.read(self.live(progress), room, text, span))
    }

    fn weight(&self, progress: &Progress<W>, after: After) -> Result<W> {
        self.with_room(|room, _| self.calls.weight(progress.started(), room, after))
    }

    fn state_key(&self, progress: &Progress<W>) -> Option<StateKey<W>> {
        self.calls.has_no_port().then(|| StateKey::Registers(Vector(self.registers(progress))))
    }

    fn can_match(&self, progress: &Progress<W>) -> bool {
        progress.memory().is_none_or(|live| self.calls.can_match(live))
    }

    fn weigh(&self, word: &Input<'_>) -> Result<W> {
        self.weigh_span(&Haystack::of(word), 0..word.len())
    }

    fn weigh_span(&self, text: &Haystack<'_>, span: Range<usize>) -> Result<W> {
        self.with_room(|room, live| {
            self.calls.reset(live, text.side_before(span.start));
            self.calls.read(live, room, text, span.clone())?;
            self.calls.weight(live, room, After::of(text, span.end))
        })
    }

    fn match_at(
        &self,
        _: &mut Progress<W>,
        text: &Haystack<'_>,
        start: usize,
        want: Want,
        work: &mut u64,
    ) -> Result<End<W>> {
        self.with_room(|room, live| {
            self.calls.reset(live, text.side_before(start));
            room.count_from(Spent { operations: 0, steps: *work });
            let found = walk_prefixes(text, start, want, |next| {
                let symbol = text.next(next.start).map(|pair| pair.0);
                let weight = self.calls.step(live, room, text, symbol, next.start)?;
                room.meter().charge(PREFIX_WORK);
                *work = room.work();
                self.calls.limits().check_work(*work)?;
                Ok((weight, !self.calls.is_dead(live)))
            })?;
            let Some((end, weight)) = found else { return Ok(None) };
            let weight = self.calls.reduced(room, weight)?;
            *work = room.work();
            Ok(Some((end, weight)))
        })
    }
}

impl<W: Semiring> RegisterEngine<W> for InstanceEngine<W> {
    fn registers(&self, progress: &Progress<W>) -> Registers<W> {
        progress.started::<Live<W>>().registers().to_vec()
    }

    fn load(&self, progress: &mut Progress<W>, registers: &[(usize, W)]) -> bool {
        self.live(progress).load(registers);
        true
    }
}

impl Description {
    pub(crate) fn of_instances(circuits: &[Circuit], obstacle: Obstacle) -> Self {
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
