//! A *cover* of an expression: seeds of which each of its matches holds at least one.
//!
//! A sum needs a cover of each part. A product needs one of any factor, or the seeds with which some run of its factors starts, so
//! `(GET|PUT) /api/\d+` is covered by `GET /api/` and `PUT /api/`. Under a `~` it needs one of each [piece](pieces).

use super::windows::{Extent, Reach, SHORT};
use crate::algebra::Builtin;
use crate::engine::accel::fingerprint::together;
use crate::engine::accel::frequencies::Frequencies;
use crate::engine::seeds::{MOST_SPELLINGS, Prefixes, Seed, pieces, spellings};
use crate::expr::near::costs::{Cost, Costs};
use crate::expr::{Alphabet, Callee, Node, NodeId, Tree};
use crate::plan::analysis::Analysis;
use crate::prelude::*;
use crate::search::prefilter::factors;

/// A seed of fewer bytes is too common to be of use.
const SHORTEST: usize = 3;
/// A run of factors has filled a seed by then, unless most of them are assertions.
const LONGEST_RUN: usize = 2 * Seed::LONGEST;
/// A cover that costs no more is taken with no look at the others. One seed of the greatest length does.
const NEGLIGIBLE: f64 = 1e-8;
/// Times the square of the members that have a seed already, this is added to its rate. What many rules have in common, as the
/// start of 10,000 addresses, is likely to be common in the text, and each hit would run them all.
const CROWDING: f64 = 1e-7;

/// A member of a set, with the edges of its patterns made anchors.
#[derive(Clone, Copy)]
pub(crate) struct Member<'m> {
    pub tree: &'m Tree,
    pub analysis: &'m Analysis,
    /// Whether it is read as it is, with no `Sym`.
    pub is_plain: bool,
    /// Whether some scalar is a negative cost, which could pay for any number of edits.
    pub has_gain: bool,
}

#[derive(Default)]
pub(super) struct Cover {
    pub seeds: Vec<(Seed, Reach)>,
    /// A guess at the bytes that its windows will hold for each byte of text.
    cost: f64,
}

impl Cover {
    /// The same, as a cover of a product that has more on each side.
    fn between(mut self, before: Extent, after: Extent) -> Self {
        for (_, reach) in &mut self.seeds {
            *reach = Reach { before: before.then(reach.before), after: reach.after.then(after) };
        }
        Self { cost: self.cost * lead_factor(before), ..self }
    }
}

/// By how much a window grows if it starts so far `before` its hit.
fn lead_factor(before: Extent) -> f64 {
    1.0 + before.usual_length() as f64 / SHORT as f64
}

/// A cover of what any of these covers.
fn union(mut covers: impl Iterator<Item = Option<Cover>>) -> Option<Cover> {
    covers.try_fold(Cover::default(), |mut all, more| {
        let more = more?;
        all.seeds.extend(more.seeds);
        Some(Cover { cost: all.cost + more.cost, ..all })
    })
}

/// What a `~` may do to the words of its body.
#[derive(Clone, Copy, Default)]
struct Edits {
    most: usize,
    /// One edit changes at most one letter more than this.
    gap: usize,
    /// All of them together add at most so many symbols.
    growth: usize,
}

/// The least that an edit of this `~` costs.
pub(super) fn cheapest_edit(costs: &Costs) -> f64 {
    let rules = costs.rules.iter().map(|rule| &rule.cost);
    costs.options[1..].iter().chain(rules).map(|cost| cost.0).fold(f64::INFINITY, f64::min)
}

/// Finds the covers of one member.
pub(super) struct Coverer<'a> {
    member: Member<'a>,
    /// What a match may cost, where that limits the edits of each `~`.
    bound: f64,
    /// For each seed, the members that have it so far.
    takers: &'a dyn Fn(&Seed) -> usize,
    frequencies: Frequencies,
    /// These two have an entry for each node.
    extents: Vec<Extent>,
    spellings: Vec<Option<Vec<Seed>>>,
}

impl<'a> Coverer<'a> {
    /// The best cover of the matches that cost at most `bound`, if they have one.
    pub fn best(
        member: Member<'a>,
        bound: f64,
        takers: &'a dyn Fn(&Seed) -> usize,
    ) -> Option<Cover> {
        let tree = Some(member.tree).filter(|tree| tree.alphabet != Alphabet::Tokens)?;
        let hides_costs = |node: &Node| matches!(node, Node::Call(..) | Node::Weighted(..));
        let of_class = |node: &Node| match node {
            Node::Class(class) => spellings(class, tree.alphabet),
            _ => None,
        };
        let mut coverer = Self {
            member,
            bound: if tree.nodes().any(hides_costs) { f64::INFINITY } else { bound },
            takers,
            frequencies: Frequencies::in_text_for_tree(tree),
            extents: Vec::new(),
            spellings: tree.nodes().map(of_class).collect_vec(),
        };
        for id in 0..=tree.root {
            coverer.extents.push(coverer.extent(id));
        }
        coverer.of_node(tree.root, Edits::default())
    }

    /// Its children must have theirs.
    fn extent(&self, id: NodeId) -> Extent {
        let Member { tree, analysis, .. } = self.member;
        let parts = tree.node(id).children().iter().map(|&part| self.extents[part]);
        let by_length_alone = || Extent::of_any(analysis.lengths(id).max.unwrap_or(usize::MAX));
        match *tree.node(id) {
            Node::Class(ref class) => Extent::of_class(class, tree.alphabet),
            Node::Sum(_) => parts.fold(Extent::EMPTY, Extent::or),
            Node::Repeat { body, max, .. } => self.extents[body].repeated(max),
            Node::Look { .. } => Extent::EMPTY,
            Node::Near(ref costs, body) => match self.edits(id, costs) {
                Some(edits) => self.extents[body].then(Extent::of_any(edits.growth)),
                None => by_length_alone(),
            },
            Node::Call(..) | Node::Reference(_) | Node::Splice(_) => by_length_alone(),
            _ => parts.fold(Extent::EMPTY, Extent::then),
        }
    }

    /// `None` if nothing limits them.
    fn edits(&self, id: NodeId, costs: &Costs) -> Option<Edits> {
        let is_weighted = self.member.tree.near(id)?.is_weighted;
        let budget = costs.max().0.min(if is_weighted { self.bound } else { f64::INFINITY });
        let most = (budget + Cost::FINEST) / cheapest_edit(costs);
        let is_limited = most < f64::from(u16::MAX) && !(is_weighted && self.member.has_gain);
        let most = is_limited.then_some(most as usize)?;
        let has_swaps = costs.options[4] != Cost::NEVER;
        let (froms, tos) = (
            costs.rules.iter().map(|rule| rule.from.len()),
            costs.rules.iter().map(|rule| rule.to.len()),
        );
        Some(Edits {
            most,
            gap: froms.fold(1 + usize::from(has_swaps), usize::max) - 1,
            growth: most * tos.fold(1, usize::max),
        })
    }

    /// One that holds even after these `edits` to the node's words.
    fn of_node(&self, id: NodeId, edits: Edits) -> Option<Cover> {
        self.of_product(&factors(self.member.tree, id), edits)
    }

    fn of_product(&self, parts: &[NodeId], edits: Edits) -> Option<Cover> {
        let rests = self.extents_from(parts);
        let mut best = if edits.most > 0 { self.of_pieces(parts, edits) } else { None };
        let mut before = Extent::EMPTY;
        for (at, &part) in parts.iter().enumerate() {
            if best.as_ref().is_some_and(|best| best.cost <= NEGLIGIBLE) {
                break;
            }
            let run = if edits.most == 0 { self.of_run(&parts[at..], rests[at]) } else { None };
            let options = [(run, Extent::EMPTY), (self.of_factor(part, edits), rests[at + 1])];
            for (cover, after) in options {
                let Some(cover) = cover.map(|cover| cover.between(before, after)) else { continue };
                if best.as_ref().is_none_or(|best| cover.cost < best.cost) {
                    best = Some(cover);
                }
            }
            before = before.then(self.extents[part]);
        }
        best
    }

    /// The extent of a product from each of its factors on, and that of none.
    fn extents_from(&self, parts: &[NodeId]) -> Vec<Extent> {
        let mut rests = vec![Extent::EMPTY; parts.len() + 1];
        for (at, &part) in parts.iter().enumerate().rev() {
            rests[at] = self.extents[part].then(rests[at + 1]);
        }
        rests
    }

    /// One that lies inside a factor, which is no product.
    fn of_factor(&self, id: NodeId, edits: Edits) -> Option<Cover> {
        let of_part = |&part: &NodeId| self.of_node(part, edits);
        match *self.member.tree.node(id) {
            Node::Sum(ref parts) => union(parts.iter().map(of_part)),
            Node::Repeat { body, min: 1.., max } => {
                let later_copies =
                    self.extents[body].repeated(max.map(|max| max.saturating_sub(1)));
                Some(of_part(&body)?.between(Extent::EMPTY, later_copies))
            }
            Node::Call(Callee::Builtin(Builtin::And), ref parts) => {
                parts.iter().filter_map(of_part).min_by(|a, b| a.cost.total_cmp(&b.cost))
            }
            Node::Call(_, ref parts) if self.member.analysis.preserves_zero(id) => {
                union(parts.iter().map(of_part))
            }
            Node::Near(ref costs, body) if edits.most == 0 => {
                let own = self.edits(id, costs)?;
                let added = if own.most == 0 { Extent::EMPTY } else { Extent::of_any(own.growth) };
                Some(self.of_node(body, own)?.between(added, added))
            }
            _ => None,
        }
    }

    /// Cuts a product by the letters of its shortest word. A piece keeps the factors that lie wholly in it.
    fn of_pieces(&self, parts: &[NodeId], edits: Edits) -> Option<Cover> {
        // The letters before each factor, and then all.
        let mut letters = vec![0];
        for (at, &part) in parts.iter().enumerate() {
            letters.push(letters[at] + self.member.analysis.lengths(part).min);
        }
        let (rests, mut before, mut passed) = (self.extents_from(parts), Extent::EMPTY, 0);
        union(pieces(letters[parts.len()], edits.most, edits.gap).map(|piece| {
            let first = letters.partition_point(|&count| count < piece.start).max(passed);
            let end = letters.partition_point(|&count| count <= piece.end) - 1;
            let own = parts.get(first..end)?;
            let past = |before: Extent, &part: &NodeId| before.then(self.extents[part]);
            let start = parts[passed..first].iter().fold(before, past);
            (before, passed) = (own.iter().fold(start, past), end);
            Some(self.of_product(own, Edits::default())?.between(start, rests[end]))
        }))
    }

    /// The seeds with which a product starts, which has this `extent`.
    fn of_run(&self, parts: &[NodeId], extent: Extent) -> Option<Cover> {
        let mut prefixes = Prefixes::new();
        self.grow_by_each(&mut prefixes, parts);
        let seeds = prefixes.finish(SHORTEST)?;
        let reach = Reach { before: Extent::EMPTY, after: extent };
        Some(Cover {
            cost: SHORT as f64 * seeds.iter().map(|seed| self.rate(seed)).sum::<f64>(),
            seeds: seeds.into_iter().map(|seed| (seed, reach)).collect_vec(),
        })
    }

    /// A guess at the share of offsets that have this seed. It goes by length, as it would for DNA, and among equals by the letters.
    fn rate(&self, seed: &Seed) -> f64 {
        let by_length = 1.0 / (1u64 << (2 * seed.len())) as f64;
        let by_letters = together(seed.bytes().map(|byte| self.frequencies.share(byte)));
        let takers = (self.takers)(seed) as f64;
        by_length + by_letters + CROWDING * takers * takers
    }

    fn grow_by_each(&self, prefixes: &mut Prefixes, parts: &[NodeId]) {
        parts.iter().take(LONGEST_RUN).for_each(|&part| self.grow(prefixes, part));
        if parts.len() > LONGEST_RUN {
            prefixes.stop();
        }
    }

    fn grow(&self, prefixes: &mut Prefixes, id: NodeId) {
        match *self.member.tree.node(id) {
            _ if prefixes.growing.is_empty() => {}
            Node::Class(_) => prefixes.add(self.spellings[id].as_deref()),
            Node::Anchor(_) | Node::Look { .. } => {}
            Node::Sum(ref parts) => self.grow_by_any(prefixes, parts.chunks(1)),
            Node::Repeat { body, min, max } => {
                self.grow_by_each(prefixes, &[body; LONGEST_RUN + 1][..min.min(LONGEST_RUN + 1)]);
                match max.map(|max| max - min) {
                    Some(0) => {}
                    Some(1) => self.grow_by_any(prefixes, [&[][..], &[body]].into_iter()),
                    _ => prefixes.stop(),
                }
            }
            Node::Call(..) | Node::Near(..) | Node::Reference(_) | Node::Splice(_) => {
                prefixes.stop()
            }
            ref node => self.grow_by_each(prefixes, node.children()),
        }
    }

    /// Adds a sum of these `products`, unless that makes too many.
    fn grow_by_any<'p>(
        &self,
        prefixes: &mut Prefixes,
        products: impl Iterator<Item = &'p [NodeId]>,
    ) {
        prefixes.stop_the_long();
        let mut all = Prefixes { growing: Vec::new(), cut: prefixes.cut.clone() };
        for parts in products {
            let mut own = Prefixes { growing: prefixes.growing.clone(), cut: Vec::new() };
            self.grow_by_each(&mut own, parts);
            all.growing.extend(own.growing);
            all.cut.extend(own.cut);
            if all.count() > MOST_SPELLINGS {
                return prefixes.stop();
            }
        }
        *prefixes = all;
    }
}
