//! A call that can start anywhere has an instance, with its own registers, for each offset at
//! which it did.
//!
//! After `aa`, the `Max(a*, b)` of `a* Max(a*, b)` has started at the offsets 0, 1 and 2. Instances
//! are shared by all that started them, and equal ones are merged. A step thus costs at most the
//! square of the offset, however deeply the calls nest.

use super::sparse::{Scratch, SparseCircuit};
use crate::engine::interface::After;
use crate::expr::{Formula, Position, Scene, Side, Sides, Symbol};
use crate::plan::circuit::Circuit;
use crate::prelude::*;

/// The steps for each symbol of a word that do not count against the work limit.
const FREE_WORK: u64 = 256;

/// The circuits of an expression and of its calls.
pub(super) struct Calls<W> {
    /// Inner calls first, the whole expression last.
    parts: Vec<SparseCircuit<W>>,
    sides: Sides,
    limits: Limits,
}

/// `weight` times the instance with this index flows out of `port`.
#[derive(Clone, PartialEq)]
struct Link<W> {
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
    links: Vec<Link<W>>,
}

impl<W: Semiring> Instances<W> {
    const EMPTY: Self = Self { ends: Vec::new(), registers: Vec::new(), links: Vec::new() };

    fn start(&self, index: usize) -> (usize, usize) {
        index.checked_sub(1).map_or((0, 0), |before| self.ends[before])
    }

    fn get(&self, index: usize) -> (&[(usize, W)], &[Link<W>]) {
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

    fn bytes(&self) -> usize {
        let weights =
            self.registers.iter().map(|pair| &pair.1).chain(self.links.iter().map(|l| &l.weight));
        let heap: usize =
            if core::mem::needs_drop::<W>() { weights.map(W::heap_size).sum() } else { 0 };
        heap + size_of_val(&self.ends[..])
            + size_of_val(&self.registers[..])
            + size_of_val(&self.links[..])
    }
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
    next: Vec<Instances<W>>,
    outcomes: Vec<Vec<Outcome<W>>>,
    scratch: Scratch<W>,
    links: Vec<Link<W>>,
    by_hash: Map<u64, usize>,
    /// The side of the last symbol.
    before: Side,
    pub work: u64,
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
        let empty = vec![Instances::EMPTY; self.parts.len()];
        let scratch =
            Scratch::new(self.circuits().map(|circuit| circuit.ops.len()).max().unwrap_or(0));
        let (outcomes, links) = (vec![Vec::new(); self.parts.len()], Vec::new());
        let mut live = Live {
            now: empty.clone(),
            next: empty,
            outcomes,
            scratch,
            links,
            by_hash: Map::default(),
            before: Side::Edge,
            work: 0,
        };
        self.reset(&mut live, Side::Edge, 0);
        live
    }

    /// Returns to the start of a word, with `work` already spent.
    pub fn reset(&self, live: &mut Live<W>, before: Side, work: u64) {
        (live.before, live.work) = (before, work);
        live.now.iter_mut().for_each(|instances| instances.truncate(0));
        let root = &mut live.now[self.parts.len() - 1];
        root.registers.extend_from_slice(&self.root().initial);
        root.close();
    }

    pub fn read(
        &self,
        live: &mut Live<W>,
        text: &Scene<'_>,
        Range { start: mut at, end }: Range<usize>,
    ) -> Result<()> {
        while let Some((symbol, after)) = text.next(at).filter(|_| at < end && !self.is_dead(live))
        {
            live.work = live.work.saturating_sub(FREE_WORK);
            self.step(live, text, Some(symbol), at)?;
            at = after;
        }
        Ok(())
    }

    /// The weight of the word so far; then reads `symbol`, which is at `at`, if the text goes on.
    pub fn step(
        &self,
        live: &mut Live<W>,
        text: &Scene<'_>,
        symbol: Option<Symbol>,
        at: usize,
    ) -> Result<W> {
        let after = After { side: self.sides.of(symbol), marks: text.marks_at(at) };
        self.pass(live, (symbol, text.weights.at(at)), after)
    }

    /// The weight of the word so far.
    pub fn weight(&self, live: &mut Live<W>, after: After) -> Result<W> {
        self.pass(live, (None, &[]), after)
    }

    fn pass(
        &self,
        live: &mut Live<W>,
        (symbol, weights): (Option<Symbol>, &[W]),
        after: After,
    ) -> Result<W> {
        let position = after.position(live.before);
        self.mark_wanted(live);
        for part in 0..self.parts.len() {
            live.next[part].truncate(0);
            live.by_hash.clear();
            for index in 0..live.outcomes[part].len() {
                if live.outcomes[part][index].is_wanted {
                    self.visit(live, part, index, (symbol, weights, position))
                        .inspect_err(|_| live.scratch = self.new_live().scratch)?;
                }
            }
        }
        if symbol.is_some() {
            core::mem::swap(&mut live.now, &mut live.next);
            live.before = after.side;
        }
        if self.parts.len() > 1 {
            self.limits.check_work(live.work.saturating_sub(FREE_WORK))?;
            self.limits.check_memory(2 * live.now.iter().map(Instances::bytes).sum::<usize>())?;
        }
        let root = &live.outcomes[self.parts.len() - 1][0];
        Ok(root.weight.clone())
    }

    /// Wants the root, whatever a wanted instance links to, and each call's fresh instance.
    fn mark_wanted(&self, live: &mut Live<W>) {
        let root = self.parts.len() - 1;
        for (part, outcomes) in live.outcomes.iter_mut().enumerate() {
            let outcome = |is_wanted| Outcome { is_wanted, weight: W::zero(), successor: None };
            outcomes.clear();
            outcomes.resize(live.now[part].ends.len(), outcome(part == root));
            outcomes.extend((part != root).then(|| outcome(true)));
        }
        for (part, instances) in live.now.iter().enumerate().skip(1).rev() {
            for index in 0..instances.ends.len() {
                let links =
                    if live.outcomes[part][index].is_wanted { instances.get(index).1 } else { &[] };
                for link in links {
                    let inner = self.parts[part].circuit.ports[link.port].circuit;
                    live.outcomes[inner][link.instance].is_wanted = true;
                }
            }
        }
    }

    fn visit(
        &self,
        live: &mut Live<W>,
        part: usize,
        index: usize,
        (symbol, weights, position): (Option<Symbol>, &[W], Position),
    ) -> Result<()> {
        let Live { now, next, outcomes, scratch, links, by_hash, work, .. } = live;
        let (sparse, next) = (&self.parts[part], &mut next[part]);
        let is_fresh = index == now[part].ends.len();
        let (registers, old_links) =
            if is_fresh { (&sparse.initial[..], &[][..]) } else { now[part].get(index) };
        let inner = |port: usize| &outcomes[sparse.circuit.ports[port].circuit];
        let flows =
            old_links.iter().map(|l| (l.port, l.weight.times(&inner(l.port)[l.instance].weight)));
        sparse.evaluate(registers, flows, (position, weights), scratch, &self.limits)?;
        *work += (scratch.active.len() + old_links.len() + sparse.circuit.ports.len()) as u64;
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
                Some(Link {
                    port,
                    instance: inner(port)[instance].successor?,
                    weight: weight.clone(),
                })
            },
        ));
        merge_links(links);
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
        if self.parts[part].prospects.can_die && next.start(index) == next.ends[index] {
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
        self.root().prospects.can_die && live.now[root].ends[0] == (0, 0)
    }

    /// Whether some continuation might have a non-zero weight.
    pub fn can_match(&self, live: &Live<W>) -> bool {
        let (registers, links) = live.now[self.parts.len() - 1].get(0);
        let ports = links.iter().map(|link| self.root().circuit.registers.len() + link.port);
        self.root().prospects.can_match(&mut registers.iter().map(|pair| pair.0).chain(ports))
    }
}

fn merge_links<W: Semiring>(links: &mut Vec<Link<W>>) {
    links.sort_unstable_by_key(|link| (link.instance, link.port));
    links.dedup_by(|link, kept| {
        let same = (link.instance, link.port) == (kept.instance, kept.port);
        if same {
            kept.weight = kept.weight.plus(&link.weight);
        }
        same
    });
}
