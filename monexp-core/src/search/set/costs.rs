//! Rough costs, by which a set tells whether a shared pass is faster than a loop over its members.
//!
//! The unit is the time that one member's vector scan takes for a byte, about a sixteenth of a nanosecond. The loop is reckoned at
//! its best. So a pass that is given up once it has cost as much takes at most as long again as the loop.

/// For each byte, of a member's own search: by a word's vector scan, by that of some classes, and for a `~`.
pub(super) const BYTE_OF_A_WORD: usize = 1;
pub(super) const BYTE_OF_CLASSES: usize = 4;
pub(super) const BYTE_OF_A_NEAR: usize = 6;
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

/// What it takes at least for so many `members` to search so many bytes alone, at these costs for a `byte` in all.
pub(super) fn alone(members: usize, byte: usize, length: usize) -> usize {
    (members * CALL).saturating_add(byte.saturating_mul(length))
}
