//! Masks: bit-parallel counting, for chains of symbols between `_*`s.
//!
//! `_* gat _* aca _*` changes its counts only where a `gat` or an `aca` ends. [`chains`] finds that shape in a circuit,
//! and [`counting`] finds those ends 64 offsets at a time.

mod chains;
pub(crate) mod counting;
