//! The members of a set that have seeds, and the windows that one pass over a text gives them.

use super::costs::{self, Alone};
use super::cover::{Coverer, Member};
use super::windows::{Reach, join};
use super::{Goal, Place, Visit};
use crate::engine::pool::{Lease, Pool};
use crate::engine::seeds::Seed;
use crate::engine::seeds::index::SeedIndex;
use crate::input::Input;
use crate::prelude::*;
use core::ops::ControlFlow::{Break, Continue};

/// Where any match will do, a text is taken in rounds. The first has so many bytes, and each later one as many as all before it.
pub(crate) const FIRST_ROUND: usize = 1 << 10;
/// A thread keeps the room for so many hits of each seed.
const KEPT_HITS: usize = 64;

/// One seed of one member.
struct Use {
    /// Its place in [`Seeded::members`].
    member: usize,
    seed: usize,
    reach: Reach,
}

struct SeededMember {
    /// In the set.
    index: usize,
    alone: Alone,
}

pub(super) struct Seeded {
    members: Vec<SeededMember>,
    /// What they all take to search a text, and to weigh a word.
    alone: Alone,
    alone_on_words: Alone,
    index: SeedIndex,
    /// In the order of their members.
    uses: Vec<Use>,
    /// For each seed, the places of its uses.
    uses_of: Vec<Vec<usize>>,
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
    /// What the others would take.
    left: Alone,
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

    /// The most that the windows of a member may cost. Its own search is seldom at its best where its seeds have hits, so what the
    /// others have saved may be spent on it, up to half of what a table would cost.
    fn allowance(&self, alone: Alone) -> usize {
        let most = Alone { byte: costs::BYTE_OF_A_TABLE / 2, ..alone }.cost(self.range.len())
            + costs::WINDOW;
        alone.cost(self.range.len()).max(most.min(self.budget))
    }
}

impl Seeded {
    /// For the matches that cost at most `bound`. It also gives the indices of the members that have no seeds.
    pub fn new(all: &[Member<'_>], bound: f64) -> (Self, Vec<usize>) {
        let (mut members, mut others, mut alone_on_words) =
            (Vec::new(), Vec::new(), Alone::default());
        let (mut uses, mut uses_of) = (Vec::new(), Map::<Seed, Vec<usize>>::default());
        for (index, &member) in all.iter().enumerate() {
            let takers = |seed: &Seed| uses_of.get(seed).map_or(0, Vec::len);
            let Some(cover) = Coverer::best(member, bound, &takers) else {
                others.push(index);
                continue;
            };
            // A word is seldom read far, unless anything may come before a seed.
            let reads_on = cover.seeds.iter().any(|(_, reach)| reach.before.is_open());
            alone_on_words = alone_on_words.and(Alone { members: 1, byte: usize::from(reads_on) });
            for (seed, reach) in cover.seeds {
                let entry = uses_of.entry(seed);
                uses.push(Use { member: members.len(), seed: entry.index(), reach });
                entry.or_default().push(uses.len() - 1);
            }
            members.push(SeededMember { index, alone: Alone::of(member, true) });
        }
        let seeded = Self {
            alone: members.iter().map(|member| member.alone).fold(Alone::default(), Alone::and),
            alone_on_words,
            members,
            index: SeedIndex::new(uses_of.keys().copied().collect_vec()),
            uses,
            uses_of: uses_of.into_values().collect_vec(),
            scratch: Pool::new(),
        };
        (seeded, others)
    }

    /// Shows `visit` each member that may match in `text`.
    pub fn visit(&self, text: &Input<'_>, goal: Goal, visit: Visit<'_>) {
        let length = text.len();
        let round = 0..if goal == Goal::AnyMatch { length.min(FIRST_ROUND) } else { length };
        let rounds = &mut Rounds {
            goal,
            settled: if round.end < length { vec![false; self.members.len()] } else { Vec::new() },
            range: round,
            budget: 0,
            left: if goal == Goal::WholeWord { self.alone_on_words } else { self.alone },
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
        left.for_each(|(_, member)| _ = visit(member.index, Place::Anywhere));
    }

    /// Tells whether the pass has paid. If not, it has visited no member.
    fn visit_round(&self, text: &Input<'_>, rounds: &mut Rounds, visit: Visit<'_>) -> bool {
        let length = rounds.range.len();
        rounds.budget = rounds.left.cost(length);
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
        for own in uses.chunk_by(|&a, &b| self.uses[a].member == self.uses[b].member) {
            let (member, own) = (self.uses[own[0]].member, own.iter().map(|&at| &self.uses[at]));
            if rounds.has_settled(member) {
                continue;
            }
            let SeededMember { index, alone } = self.members[member];
            let count: usize = own.clone().map(|own| hits[own.seed].len()).sum();
            let allowance = rounds.allowance(alone);
            let has_windows = match allowance.checked_sub(count.saturating_mul(costs::WINDOW)) {
                Some(for_bytes) if goal != Goal::WholeWord => {
                    let room = find_windows(
                        text,
                        own,
                        hits,
                        goal,
                        for_bytes / costs::BYTE_OF_A_TABLE,
                        windows,
                    );
                    // Up to what its own search would take, a member pays for itself.
                    let spent = allowance - room.unwrap_or(0) * costs::BYTE_OF_A_TABLE;
                    rounds.budget = rounds
                        .budget
                        .saturating_sub(spent.saturating_sub(alone.cost(rounds.range.len())));
                    room.is_some()
                }
                _ => false,
            };
            let place = if has_windows { Place::Windows(windows) } else { Place::Anywhere };
            let is_settled = visit(index, place) || !has_windows;
            if is_settled && let Some(flag) = rounds.settled.get_mut(member) {
                *flag = true;
                rounds.left = rounds.left.without(alone);
            }
        }
    }
}

/// Finds the `windows` of one member, which has these `uses`. It gives what is left of the `room` for their units, if that is enough.
fn find_windows<'u>(
    text: &Input<'_>,
    mut uses: impl Iterator<Item = &'u Use>,
    hits: &[Vec<usize>],
    goal: Goal,
    room: usize,
    windows: &mut Vec<Range<usize>>,
) -> Option<usize> {
    windows.clear();
    let add = |room, own: &Use| {
        own.reach.add_windows(text, &hits[own.seed], goal == Goal::Spans, room, windows)
    };
    let left = uses.try_fold(room, add)?;
    join(windows);
    Some(left)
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
