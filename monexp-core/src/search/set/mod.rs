//! Which members of a set may match in a text, and where. Each is then run by its own search, and only there.
//!
//! | A member | Is found |
//! |---|---|
//! | Has a [`cover`] of seeds, as `\w+ Holmes` does | In one pass with all such, which gives it [`windows`]: [`seeded`] |
//! | Has none, as `\d{4}` | By one lazy table for all such: [`shared`] |
//! | Would not fit that table, as `!(_* a _*)` | By its own search |
//!
//! Either pass is left out or given up where a loop over its members would be faster, by their [`costs`].

mod costs;
mod cover;
mod seeded;
mod shared;
pub(super) mod windows;

use crate::expr::Node;
use crate::expr::near::costs::Cost;
use crate::input::Haystack;
use crate::prelude::*;
pub(crate) use cover::Member;
use once_cell::race::OnceBox;
pub(crate) use seeded::FIRST_ROUND;
use seeded::Seeded;
use shared::Shared;

/// A bound that pays for so many of the cheapest edits is taken for none.
const MOST_EDITS: usize = 32;
/// It is more than any rounding of a cost.
const MARGIN: f64 = 1e-6;

/// What is asked of the members.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Goal {
    /// Whether each matches somewhere. One may be visited again, with further windows, until it is settled.
    AnyMatch,
    /// The leftmost matches. Each starts in a window.
    Leftmost,
    /// The matches within a bound. Each lies in a window.
    Spans,
    /// The weight of all of the text.
    WholeWord,
}

/// Where a member is to look.
#[derive(Clone, Copy)]
pub(crate) enum Place<'w> {
    /// They are in order, and apart.
    Windows(&'w [Range<usize>]),
    Anywhere,
    /// The same, and it is known to match.
    Certain,
}

/// Is given the index of a member, and tells whether that is settled, so that it needs no more windows.
pub(crate) type Visit<'v> = &'v mut dyn FnMut(usize, Place<'_>) -> bool;

/// Lists the members of a set, for what is built at its first use.
pub(crate) type Members<'f, 'm> = &'f dyn Fn() -> Vec<Member<'m>>;

/// The members, sorted by how their matches within one bound are found.
struct Division {
    seeded: Seeded,
    shared: Shared,
    alone: Vec<usize>,
}

pub(crate) struct SetSearcher {
    /// The least that any edit adds to a weight, unless it is free.
    cheapest_edit: f64,
    /// One for each number of those that a bound pays for, and then one for no bound. Each is built at its first use.
    divisions: Vec<OnceBox<Division>>,
    /// The bytes for the states of a shared table.
    capacity: usize,
}

impl SetSearcher {
    pub fn new(members: &[Member<'_>], capacity: usize) -> Self {
        let mut cheapest_edit = f64::INFINITY;
        for Member { tree, .. } in members {
            for (&id, _) in tree.nears.iter().filter(|(_, near)| near.is_weighted) {
                if let Node::Near(costs, _) = tree.node(id)
                    && let cost @ Cost::FINEST.. = cover::cheapest_edit(costs)
                {
                    cheapest_edit = cheapest_edit.min(cost);
                }
            }
        }
        Self {
            cheapest_edit,
            divisions: (0..=MOST_EDITS).map(|_| OnceBox::new()).collect_vec(),
            capacity,
        }
    }

    /// How many of the cheapest edits `bound` pays for, even by the rounding of costs, unless they are too many to count.
    fn edits_within(&self, bound: f64) -> Option<usize> {
        let is_bounded = bound < f64::INFINITY && self.cheapest_edit < f64::INFINITY;
        let edits = is_bounded.then(|| ((bound + 2.0 * MARGIN) / self.cheapest_edit) as usize);
        edits.filter(|&edits| edits < MOST_EDITS)
    }

    fn division(&self, members: Members<'_, '_>, bound: f64) -> &Division {
        let edits = self.edits_within(bound);
        self.divisions[edits.unwrap_or(MOST_EDITS)].get_or_init(|| {
            // The division for two edits serves each bound that is below three of them.
            let highest = edits.map(|edits| (edits + 1) as f64 * self.cheapest_edit - MARGIN);
            let all = members();
            let (seeded, others) = Seeded::new(&all, highest.unwrap_or(f64::INFINITY));
            // The table is the same for all bounds, and one is enough.
            let is_shared = |&index: &usize| edits.is_none() && Shared::admits(all[index]);
            let (shared, alone): (Vec<_>, _) = others.into_iter().partition(is_shared);
            Box::new(Division { seeded, shared: Shared::new(&all, &shared, self.capacity), alone })
        })
    }

    /// Shows `visit` each member that may have a match in `text` at a cost of at most `bound`, in no order.
    pub fn visit(
        &self,
        members: Members<'_, '_>,
        text: &Haystack<'_>,
        goal: Goal,
        bound: f64,
        visit: Visit<'_>,
    ) {
        let Division { seeded, shared, alone } = self.division(members, bound);
        seeded.visit(text, goal, visit);
        shared.visit(members, text, goal, visit);
        alone.iter().for_each(|&index| _ = visit(index, Place::Anywhere));
    }
}
