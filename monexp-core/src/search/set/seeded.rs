//! The members of a set that have seeds, and the windows that one pass over a text gives them.

use super::cover::{Coverer, Member};
use super::windows::{Reach, join};
use super::{Goal, Place, Visit, costs};
use crate::engine::pool::{Lease, Pool};
use crate::engine::seeds::Seed;
use crate::engine::seeds::index::SeedIndex;
use crate::input::Input;
use crate::prelude::*;
use core::ops::ControlFlow::{Break, Continue};

/// Where any match will do, a text is taken in rounds. The first has so many bytes, and each later one as many as all before it.
const FIRST_ROUND: usize = 1 << 10;
/// A thread keeps the room for so many hits of each seed.
const KEPT_HITS: usize = 64;

/// One seed of one member.
struct Use {
    /// Its place in [`Seeded::members`].
    member: usize,
    seed: usize,
    reach: Reach,
}

pub(super) struct Seeded {
    /// Each has its index in the set, and the cost of its own search for each byte.
    members: Vec<(usize, usize)>,
    /// The sum of those costs.
    byte_alone: usize,
    index: SeedIndex,
    /// In the order of their members.
    uses: Vec<Use>,
    /// For each seed, the places of its uses.
    uses_of: Vec<Vec<usize>>,
    /// No seed of a match that starts the text ends after so many bytes.
    furthest: usize,
    scratch: Pool<Scratch>,
}

struct Scratch {
    /// For each seed, where it starts.
    hits: Vec<Vec<usize>>,
    /// The seeds that have hits, and the places of their uses.
    seeds: Vec<usize>,
    uses: Vec<usize>,
    windows: Vec<Range<usize>>,
}

/// How far one text has been dealt with.
struct Rounds {
    goal: Goal,
    /// The bytes of this round, and what may still be spent on it.
    range: Range<usize>,
    budget: usize,
    /// For each member, whether an earlier round has settled it. It is empty if there is only one round.
    settled: Vec<bool>,
    /// The number of the others, and what they cost for each byte.
    left: usize,
    byte_alone: usize,
}

impl Rounds {
    fn has_settled(&self, member: usize) -> bool {
        self.settled.get(member) == Some(&true)
    }

    /// Tells whether the budget had so much.
    #[inline(always)]
    fn spend(&mut self, cost: usize) -> bool {
        self.budget.checked_sub(cost).map(|left| self.budget = left).is_some()
    }

    /// Whether a member gets windows at this `cost`, where its own search costs at least so much for a `byte`. That is seldom at its
    /// best where its seeds have hits. So what the others have saved may be spent on it, up to half of what a table would cost.
    fn pays_for_windows(&mut self, cost: usize, byte: usize) -> bool {
        let alone = |byte| costs::alone(1, byte, self.range.len());
        cost <= alone(byte)
            || cost <= costs::WINDOW + alone(costs::BYTE_OF_A_TABLE / 2) && self.spend(cost)
    }
}

impl Seeded {
    /// For the matches that cost at most `bound`. It also gives the indices of the members that have no seeds.
    pub fn new(all: &[Member<'_>], bound: f64) -> (Self, Vec<usize>) {
        let (mut members, mut others) = (Vec::new(), Vec::new());
        let (mut uses, mut uses_of) = (Vec::new(), Map::<Seed, Vec<usize>>::default());
        for (index, &member) in all.iter().enumerate() {
            let takers = |seed: &Seed| uses_of.get(seed).map_or(0, Vec::len);
            let Some(cover) = Coverer::best(member, bound, &takers) else {
                others.push(index);
                continue;
            };
            for (seed, reach) in cover.seeds {
                let entry = uses_of.entry(seed);
                uses.push(Use { member: members.len(), seed: entry.index(), reach });
                entry.or_default().push(uses.len() - 1);
            }
            let has_near = member.tree.facts(member.tree.root).has_near;
            members.push((
                index,
                if has_near { costs::BYTE_OF_A_NEAR } else { costs::BYTE_OF_A_WORD },
            ));
        }
        let lead = uses.iter().map(|own| own.reach.before.symbols).max().unwrap_or(0);
        let seeded = Self {
            byte_alone: members.iter().map(|member| member.1).sum(),
            members,
            index: SeedIndex::new(uses_of.keys().copied().collect_vec()),
            uses,
            uses_of: uses_of.into_values().collect_vec(),
            furthest: lead.saturating_mul(char::MAX.len_utf8()).saturating_add(Seed::LONGEST),
            scratch: Pool::new(),
        };
        (seeded, others)
    }

    /// Shows `visit` each member that may match in `text`.
    pub fn visit(&self, text: &Input<'_>, goal: Goal, visit: Visit<'_>) {
        let length =
            if goal == Goal::WholeWord { text.len().min(self.furthest) } else { text.len() };
        let round = 0..if goal == Goal::AnyMatch { length.min(FIRST_ROUND) } else { length };
        let rounds = &mut Rounds {
            goal,
            settled: if round.end < length { vec![false; self.members.len()] } else { Vec::new() },
            range: round,
            budget: 0,
            left: self.members.len(),
            byte_alone: self.byte_alone,
        };
        while self.visit_round(text, rounds, visit) {
            let end = rounds.range.end;
            if end == length {
                return;
            }
            // A seed may lie across the border.
            rounds.range = end - Seed::LONGEST..length.min(2 * end);
        }
        let left = self.members.iter().enumerate().filter(|pair| !rounds.has_settled(pair.0));
        left.for_each(|(_, member)| _ = visit(member.0, Place::Anywhere));
    }

    /// Tells whether the pass has paid. If not, it has visited no member.
    fn visit_round(&self, text: &Input<'_>, rounds: &mut Rounds, visit: Visit<'_>) -> bool {
        let length = rounds.range.len();
        rounds.budget = costs::alone(rounds.left, rounds.byte_alone, length);
        if !rounds.spend(costs::BYTE_OF_SEEDS * length) {
            return false;
        }
        // Most lines have no hit, and so need no scratch space.
        let mut held = None;
        let scan = self.index.scan(text.bytes(), rounds.range.clone(), &mut |seed, at| {
            held.get_or_insert_with(|| Held(self.scratch.lease(|| self.new_scratch())))
                .0
                .add(seed, at);
            if rounds.spend(costs::HIT) { Continue(()) } else { Break(()) }
        });
        if let Some(Held(scratch)) = &mut held
            && scan.is_continue()
        {
            self.visit_hits(scratch, text, rounds, visit);
        }
        scan.is_continue()
    }

    #[cold]
    fn new_scratch(&self) -> Scratch {
        let hits = vec![Vec::new(); self.uses_of.len()];
        Scratch { hits, seeds: Vec::new(), uses: Vec::new(), windows: Vec::new() }
    }

    fn visit_hits(
        &self,
        scratch: &mut Scratch,
        text: &Input<'_>,
        rounds: &mut Rounds,
        visit: Visit<'_>,
    ) {
        let (Scratch { hits, seeds, uses, windows }, goal) = (scratch, rounds.goal);
        seeds.iter().for_each(|&seed| uses.extend(&self.uses_of[seed]));
        uses.sort_unstable();
        let are_whole = goal == Goal::Spans;
        let add_cost = |total: usize, Use { seed, reach, .. }: &Use| {
            let breadth = reach.breadth(are_whole).min(text.len());
            let each = costs::WINDOW + breadth * costs::BYTE_OF_A_TABLE;
            total.saturating_add(hits[*seed].len().saturating_mul(each))
        };
        for own in uses.chunk_by(|&a, &b| self.uses[a].member == self.uses[b].member) {
            let (member, own) = (self.uses[own[0]].member, own.iter().map(|&at| &self.uses[at]));
            if rounds.has_settled(member) {
                continue;
            }
            let (index, byte_alone) = self.members[member];
            let cost = own.clone().fold(0, add_cost);
            let mut has_windows =
                goal != Goal::WholeWord && rounds.pays_for_windows(cost, byte_alone);
            if has_windows {
                windows.clear();
                own.for_each(|own| {
                    own.reach.add_windows(text, &hits[own.seed], are_whole, windows)
                });
                join(windows);
                // A part with no bound may have made them far wider than was reckoned.
                let width: usize = windows.iter().map(Range::len).sum();
                let further = width.saturating_mul(costs::BYTE_OF_A_TABLE).saturating_sub(cost);
                has_windows = rounds.pays_for_windows(further, byte_alone);
            }
            let place = if has_windows { Place::Windows(windows) } else { Place::Anywhere };
            let is_settled = visit(index, place) || !has_windows;
            if is_settled && let Some(flag) = rounds.settled.get_mut(member) {
                *flag = true;
                rounds.left -= 1;
                rounds.byte_alone -= byte_alone;
            }
        }
    }
}

impl Scratch {
    #[inline(always)]
    fn add(&mut self, seed: usize, at: usize) {
        if self.hits[seed].is_empty() {
            self.seeds.push(seed);
        }
        self.hits[seed].push(at);
    }
}

/// It goes back to its pool empty, even if a member's code panics.
struct Held<'p>(Lease<'p, Scratch>);

impl Drop for Held<'_> {
    fn drop(&mut self) {
        let Scratch { hits, seeds, uses, windows } = &mut *self.0;
        for seed in seeds.drain(..) {
            hits[seed].clear();
            hits[seed].shrink_to(KEPT_HITS);
        }
        uses.clear();
        windows.clear();
        windows.shrink_to(KEPT_HITS);
    }
}
