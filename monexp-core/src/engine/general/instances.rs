//! A call that can start anywhere has an instance, with its own registers, for each offset at
//! which it did.
//!
//! After `aa`, the `Max(a*, b)` of `a* Max(a*, b)` has started at the offsets 0, 1 and 2. Instances
//! are shared by all that started them, and equal ones are merged. A step thus costs at most the
//! square of the offset, however deeply the calls nest.

use super::sparse::{Given, Scratch, SparseCircuit};
use crate::algebra::meter::Meter;
use crate::engine::interface::After;
use crate::expr::{Formula, Side, Sides, Symbol};
use crate::input::Haystack;
use crate::plan::circuit::Circuit;
use crate::prelude::*;
use core::mem::needs_drop;

/// The operations for each symbol of a word that do not count against the work limit, and as many steps on
/// large weights.
const FREE_WORK: u64 = 256;

/// An operation of an instance, with its share of the linking and merging, takes about so many steps.
const fn operation_work<W: Semiring>() -> u64 {
    10 + 5 * Meter::overhead::<W>()
}

/// The circuits of an expression and of its calls.
pub(super) struct Calls<W> {
    /// Inner calls first, the whole expression last.
    parts: Vec<SparseCircuit<W>>,
    sides: Sides,
    limits: Limits,
}

/// `weight` times the instance with this index flows out of `port`.
#[derive(Clone, PartialEq)]
struct InstanceLink<W> {
    port: usize,
    instance: usize,
    weight: W,
}

/// The instances of one part, stored flat.
#[derive(Clone)]
struct Instances<W> {
    /// Where each instance ends in the two lists.
    ends: Vec<(usize, usize)>,
    registers: Vec<(usize, W)>,
    links: Vec<InstanceLink<W>>,
}

impl<W: Semiring> Instances<W> {
    const EMPTY: Self = Self { ends: Vec::new(), registers: Vec::new(), links: Vec::new() };

    fn start(&self, index: usize) -> (usize, usize) {
        index.checked_sub(1).map_or((0, 0), |before| self.ends[before])
    }

    fn get(&self, index: usize) -> (&[(usize, W)], &[InstanceLink<W>]) {
        let (start, end) = (self.start(index), self.ends[index]);
        (&self.registers[start.0..end.0], &self.links[start.1..end.1])
    }

    fn close(&mut self) -> usize {
        self.ends.push((self.registers.len(), self.links.len()));
        self.ends.len() - 1
    }

    fn truncate(&mut self, count: usize) {
        let (registers, links) = self.start(count);
        self.ends.truncate(count);
        self.registers.truncate(registers);
        self.links.truncate(links);
    }

    fn hash(&self, index: usize) -> u64 {
        let (registers, links) = self.get(index);
        hash_with(|hasher| {
            let links = links.iter().map(|link| (link.instance, &link.weight));
            for (index, weight) in
                registers.iter().map(|(index, weight)| (*index, weight)).chain(links)
            {
                hasher.write_usize(index);
                weight.hash_weight(hasher);
            }
        })
    }

    /// The bytes that its weights own.
    fn heap_size(&self) -> usize {
        let weights =
            self.registers.iter().map(|pair| &pair.1).chain(self.links.iter().map(|l| &l.weight));
        if needs_drop::<W>() { weights.map(W::heap_size).sum() } else { 0 }
    }

    fn own_size(&self) -> usize {
        size_of_val(&self.ends[..])
            + size_of_val(&self.registers[..])
            + size_of_val(&self.links[..])
    }
}

/// The next symbol, unless the word ends, with its weights and what assertions see of it.
struct NextSymbol<'t, W> {
    symbol: Option<Symbol>,
    weights: &'t [W],
    after: After,
}

/// What a pass learns of each instance of a part. The last one starts at this offset.
#[derive(Clone)]
struct Outcome<W> {
    is_wanted: bool,
    weight: W,
    successor: Option<usize>,
}

/// The instances that are alive within one word.
#[derive(Clone)]
pub(super) struct Live<W> {
    now: Vec<Instances<W>>,
    /// The side of the last symbol.
    before: Side,
    spent: Spent,
}

/// What a workspace has counted for one word.
#[derive(Clone, Copy, Default)]
pub(super) struct Spent {
    pub operations: u64,
    /// Those on its meter.
    pub steps: u64,
}

/// Room for a pass, which all words share.
pub(super) struct Workspace<W> {
    next: Vec<Instances<W>>,
    outcomes: Vec<Vec<Outcome<W>>>,
    scratch: Scratch<W>,
    links: Vec<InstanceLink<W>>,
    by_hash: Map<u64, usize>,
    /// The operations of instances so far. What large weights cost besides is on the scratch's meter.
    operations: u64,
}

impl<W: Semiring> Workspace<W> {
    pub fn work(&self) -> u64 {
        self.scratch.meter.steps.saturating_add(operation_work::<W>() * self.operations)
    }

    pub fn meter(&mut self) -> &mut Meter {
        &mut self.scratch.meter
    }

    pub fn count_from(&mut self, Spent { operations, steps }: Spent) {
        (self.operations, self.scratch.meter.steps) = (operations, steps);
    }
}

impl<W: Semiring> Live<W> {
    /// The registers of a circuit without ports.
    pub fn registers(&self) -> &[(usize, W)] {
        &self.now[0].registers
    }

    pub fn load(&mut self, registers: &[(usize, W)]) {
        self.now[0].truncate(0);
        self.now[0].registers.extend_from_slice(registers);
        self.now[0].close();
    }
}

impl<W: Semiring> Calls<W> {
    pub fn new(circuits: Vec<Circuit>, formula: &Formula<W>) -> Result<Self> {
        let sides = Sides::told_apart_by(circuits.iter().flat_map(Circuit::assertions));
        let parts = circuits.into_iter().map(|circuit| SparseCircuit::new(circuit, formula));
        let parts: Vec<_> = parts.collect::<Result<_>>()?;
        Ok(Self { parts, sides, limits: formula.limits })
    }

    fn circuits(&self) -> impl ExactSizeIterator<Item = &Circuit> {
        self.parts.iter().map(|part| &part.circuit)
    }

    fn root(&self) -> &SparseCircuit<W> {
        &self.parts[self.parts.len() - 1]
    }

    pub fn has_no_port(&self) -> bool {
        self.parts.len() == 1
    }

    pub fn limits(&self) -> &Limits {
        &self.limits
    }

    pub fn new_live(&self) -> Live<W> {
        let now = vec![Instances::EMPTY; self.parts.len()];
        let mut live = Live { now, before: Side::Edge, spent: Spent::default() };
        self.reset(&mut live, Side::Edge);
        live
    }

    pub fn new_workspace(&self) -> Workspace<W> {
        let ops = self.circuits().map(|circuit| circuit.ops.len()).max().unwrap_or(0);
        Workspace {
            next: vec![Instances::EMPTY; self.parts.len()],
            outcomes: vec![Vec::new(); self.parts.len()],
            scratch: Scratch::metered(ops, Meter::deferring(&self.limits)),
            links: Vec::new(),
            by_hash: Map::default(),
            operations: 0,
        }
    }

    /// Returns to the start of a word.
    pub fn reset(&self, live: &mut Live<W>, before: Side) {
        (live.before, live.spent) = (before, Spent::default());
        live.now.iter_mut().for_each(|instances| instances.truncate(0));
        let root = &mut live.now[self.parts.len() - 1];
        root.registers.extend_from_slice(&self.root().initial);
        root.close();
    }

    pub fn read(
        &self,
        live: &mut Live<W>,
        room: &mut Workspace<W>,
        text: &Haystack<'_>,
        Range { start: mut at, end }: Range<usize>,
    ) -> Result<()> {
        room.count_from(live.spent);
        while let Some((symbol, after)) = text.next(at).filter(|_| at < end && !self.is_dead(live))
        {
            // With no port, a step takes no more operations than the circuit has.
            let free = if self.has_no_port() { u64::MAX } else { FREE_WORK };
            room.operations = room.operations.saturating_sub(free);
            room.meter().steps = room.meter().steps.saturating_sub(FREE_WORK);
            self.advance(live, room, self.step_at(text, Some(symbol), at), false)?;
            at = after;
        }
        live.spent = Spent { operations: room.operations, steps: room.meter().steps };
        Ok(())
    }

    /// The weight of the word so far, not yet [reduced](Self::reduced); then reads `symbol`, which is at `at`, if the text goes on.
    pub fn step(
        &self,
        live: &mut Live<W>,
        room: &mut Workspace<W>,
        text: &Haystack<'_>,
        symbol: Option<Symbol>,
        at: usize,
    ) -> Result<W> {
        self.advance(live, room, self.step_at(text, symbol, at), true)
    }

    fn step_at<'t>(
        &self,
        text: &'t Haystack<'_>,
        symbol: Option<Symbol>,
        at: usize,
    ) -> NextSymbol<'t, W> {
        let after = After { side: self.sides.of(symbol), marks: text.marks_at(at) };
        NextSymbol { symbol, weights: text.weights.at(at), after }
    }

    /// The weight of the word so far.
    pub fn weight(&self, live: &Live<W>, room: &mut Workspace<W>, after: After) -> Result<W> {
        room.count_from(live.spent);
        let weight =
            self.pass(live, room, &NextSymbol { symbol: None, weights: &[], after }, true)?;
        self.check_limits(live, room)?;
        self.reduced(room, weight)
    }

    /// A weight as a user may see it.
    pub fn reduced(&self, room: &mut Workspace<W>, mut weight: W) -> Result<W> {
        if W::__HAS_FRACTION {
            room.meter().reduce(&mut weight);
            room.meter().check()?;
        }
        Ok(weight)
    }

    /// Takes a step, and gives the weight before it if it `wants_weight`.
    fn advance(
        &self,
        live: &mut Live<W>,
        room: &mut Workspace<W>,
        step: NextSymbol<'_, W>,
        wants_weight: bool,
    ) -> Result<W> {
        let weight = self.pass(live, room, &step, wants_weight)?;
        if step.symbol.is_some() {
            core::mem::swap(&mut live.now, &mut room.next);
            live.before = step.after.side;
        }
        self.check_limits(live, room).map(|()| weight)
    }

    /// The same, but the instances after the step stay in the workspace.
    fn pass(
        &self,
        live: &Live<W>,
        room: &mut Workspace<W>,
        step: &NextSymbol<'_, W>,
        wants_weight: bool,
    ) -> Result<W> {
        let NextSymbol { symbol, weights, after } = *step;
        let position = after.position(live.before);
        self.mark_wanted(live, &mut room.outcomes);
        for part in 0..self.parts.len() {
            room.next[part].truncate(0);
            room.by_hash.clear();
            let wants_result = wants_weight || part + 1 < self.parts.len();
            for index in 0..room.outcomes[part].len() {
                if room.outcomes[part][index].is_wanted {
                    let given = Given { position, weights, wants_result };
                    self.visit(live, room, part, index, symbol, given)
                        .inspect_err(|_| room.scratch = self.new_workspace().scratch)?;
                }
            }
        }
        let root = &mut room.outcomes[self.parts.len() - 1][0];
        Ok(core::mem::replace(&mut root.weight, W::zero()))
    }

    /// With no port, all that can grow is the weights.
    #[inline]
    fn check_limits(&self, live: &Live<W>, room: &Workspace<W>) -> Result<()> {
        if self.has_no_port() && !needs_drop::<W>() {
            return Ok(());
        }
        let bytes = |instances: &Instances<W>| {
            instances.heap_size() + if self.has_no_port() { 0 } else { instances.own_size() }
        };
        room.scratch.meter.check()?;
        if !self.has_no_port() {
            self.limits
                .check_work(room.work().saturating_sub(FREE_WORK * operation_work::<W>()))?;
        }
        self.limits.check_memory(2 * live.now.iter().map(bytes).sum::<usize>())
    }

    /// Wants the root, whatever a wanted instance links to, and each call's fresh instance.
    fn mark_wanted(&self, live: &Live<W>, all: &mut [Vec<Outcome<W>>]) {
        let root = self.parts.len() - 1;
        for (part, outcomes) in all.iter_mut().enumerate() {
            let outcome = |is_wanted| Outcome { is_wanted, weight: W::zero(), successor: None };
            outcomes.clear();
            outcomes.resize(live.now[part].ends.len(), outcome(part == root));
            outcomes.extend((part != root).then(|| outcome(true)));
        }
        for (part, instances) in live.now.iter().enumerate().skip(1).rev() {
            for index in 0..instances.ends.len() {
                let links = if all[part][index].is_wanted { instances.get(index).1 } else { &[] };
                for link in links {
                    let inner = self.parts[part].circuit.ports[link.port].circuit;
                    all[inner][link.instance].is_wanted = true;
                }
            }
        }
    }

    fn visit(
        &self,
        Live { now, .. }: &Live<W>,
        room: &mut Workspace<W>,
        part: usize,
        index: usize,
        symbol: Option<Symbol>,
        given: Given<'_, W>,
    ) -> Result<()> {
        let Workspace { next, outcomes, scratch, links, by_hash, operations } = room;
        let (sparse, next) = (&self.parts[part], &mut next[part]);
        let is_fresh = index == now[part].ends.len();
        let (registers, old_links) =
            if is_fresh { (&sparse.initial[..], &[][..]) } else { now[part].get(index) };
        let inner = |port: usize| &outcomes[sparse.circuit.ports[port].circuit];
        let flows =
            old_links.iter().map(|l| (l.port, &l.weight, &inner(l.port)[l.instance].weight));
        sparse.evaluate(registers, flows, given, scratch, &self.limits)?;
        *operations += (scratch.active.len() + old_links.len() + sparse.circuit.ports.len()) as u64;
        let weight = scratch.ops.weights[sparse.circuit.result].clone();
        let Some(symbol) = symbol else {
            outcomes[part][index].weight = weight;
            return Ok(());
        };

        let started = sparse.circuit.ports.iter().enumerate().map(|(port, wiring)| {
            (port, inner(port).len() - 1, &scratch.ops.weights[wiring.input])
        });
        let all =
            old_links.iter().map(|link| (link.port, link.instance, &link.weight)).chain(started);
        links.extend(all.filter(|link| !link.2.is_zero()).filter_map(
            |(port, instance, weight)| {
                Some(InstanceLink {
                    port,
                    instance: inner(port)[instance].successor?,
                    weight: weight.clone(),
                })
            },
        ));
        merge_links(links, &mut scratch.meter);
        next.links.append(links);
        sparse.step(symbol, scratch, &mut next.registers);

        let is_root = part + 1 == self.parts.len();
        let successor = if is_root { Some(next.close()) } else { self.settle(part, next, by_hash) };
        outcomes[part][index] = Outcome { is_wanted: true, weight, successor };
        Ok(())
    }

    /// Ends the instance being written, unless it is dead or equal to an earlier one.
    fn settle(
        &self,
        part: usize,
        next: &mut Instances<W>,
        by_hash: &mut Map<u64, usize>,
    ) -> Option<usize> {
        let index = next.close();
        if self.parts[part].liveness.can_die && next.start(index) == next.ends[index] {
            next.truncate(index);
            return None;
        }
        match by_hash.entry(next.hash(index)).or_insert(index) {
            &mut equal if equal != index && next.get(equal) == next.get(index) => {
                next.truncate(index);
                Some(equal)
            }
            latest => {
                *latest = index;
                Some(index)
            }
        }
    }

    /// A quick test that nothing is left alive.
    pub fn is_dead(&self, live: &Live<W>) -> bool {
        let root = self.parts.len() - 1;
        self.root().liveness.can_die && live.now[root].ends[0] == (0, 0)
    }

    /// Whether some continuation might have a non-zero weight.
    pub fn can_match(&self, live: &Live<W>) -> bool {
        let (registers, links) = live.now[self.parts.len() - 1].get(0);
        let ports = links.iter().map(|link| self.root().circuit.registers.len() + link.port);
        self.root().liveness.can_match(&mut registers.iter().map(|pair| pair.0).chain(ports))
    }
}

fn merge_links<W: Semiring>(links: &mut Vec<InstanceLink<W>>, meter: &mut Meter) {
    links.sort_unstable_by_key(|link| (link.instance, link.port));
    links.dedup_by(|link, kept| {
        let same = (link.instance, link.port) == (kept.instance, kept.port);
        if same {
            meter.add(&mut kept.weight, &link.weight);
        }
        same
    });
}
