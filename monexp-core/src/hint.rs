//! Hints to the optimiser.

/// Marks a branch as seldom taken, so that the usual way through a loop has no jump.
#[cold]
#[inline(always)]
pub(crate) fn cold_path() {}
