//! The small functions that a generated loop calls. Nothing here is public API.

use crate::prelude::*;

#[inline]
pub fn star<W: Semiring>(k: &W) -> Result<W> {
    k.star().ok_or_else(crate::expr::check::improper::<W>)
}

#[inline]
pub fn bounded<W: Semiring>(weight: W, limits: &Limits) -> Result<W> {
    limits.check_weight(&weight).map(|()| weight)
}

/// Signed bytes as whole words, so that an instruction can use one straight from memory.
pub const fn widen<const N: usize>(bytes: &[u8; N]) -> [i64; N] {
    let (mut wide, mut index) = ([0; N], 0);
    while index < N {
        wide[index] = bytes[index] as i8 as i64;
        index += 1;
    }
    wide
}

/// The block of the character that starts at `at`, from the first code point of each run of
/// characters that share a block.
pub fn block_at(text: &str, at: usize, runs: &[(u32, u32)]) -> usize {
    let c = text.get(at..).and_then(|rest| rest.chars().next()).map_or(0, u32::from);
    runs[runs.partition_point(|run| run.0 <= c) - 1].1 as usize
}
