//! Rough costs, by which a set tells whether a shared pass is faster than a loop over its members.
//!
//! The unit is the time that one member's vector scan takes for a byte, about a sixteenth of a nanosecond. The loop is reckoned at
//! its best. So a pass that is given up once it has cost as much takes at most as long again as the loop.

use super::cover::Member;
use crate::search::outline::Outline;

/// For each byte, of a member's own search: by a word's vector scan, by that of some classes, and for a `~`.
const BYTE_OF_A_WORD: usize = 1;
const BYTE_OF_CLASSES: usize = 4;
const BYTE_OF_A_NEAR: usize = 6;
/// Of setting one up.
const CALL: usize = 160;

/// Of the pass for seeds, and of each hit.
pub(super) const BYTE_OF_SEEDS: usize = 10;
pub(super) const HIT: usize = 160;
/// Of searching a window, apart from its bytes.
pub(super) const WINDOW: usize = 400;

/// Of a lazy table, and of each stop at a match.
pub(super) const BYTE_OF_A_TABLE: usize = 24;
pub(super) const STOP: usize = 160;

/// The least that some members take to search a text alone.
#[derive(Clone, Copy, Default)]
pub(super) struct Alone {
    pub members: usize,
    /// For each byte, in all.
    pub byte: usize,
}

impl Alone {
    pub fn of(Member { tree, analysis, .. }: Member<'_>, has_seeds: bool) -> Self {
        let Outline { starts_text, ends_text, .. } = Outline::new(tree, analysis);
        let byte = match () {
            // It may be done after a few bytes.
            () if starts_text || ends_text => 0,
            () if tree.facts(tree.root).has_near => BYTE_OF_A_NEAR,
            () if has_seeds => BYTE_OF_A_WORD,
            () => BYTE_OF_CLASSES,
        };
        Self { members: 1, byte }
    }

    pub fn and(self, other: Self) -> Self {
        Self { members: self.members + other.members, byte: self.byte + other.byte }
    }

    pub fn without(self, some: Self) -> Self {
        Self { members: self.members - some.members, byte: self.byte - some.byte }
    }

    /// For a text of this length.
    pub fn cost(self, length: usize) -> usize {
        (self.members * CALL).saturating_add(self.byte.saturating_mul(length))
    }
}
