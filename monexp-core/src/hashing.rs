//! Hash maps and hashes that are the same in every run.

use core::hash::{BuildHasher, Hasher};
use foldhash::fast::FixedState;

/// Maps and sets keep insertion order, so that all output is deterministic.
pub(crate) type Map<K, V> = indexmap::IndexMap<K, V, FixedState>;
pub(crate) type OrderedSet<T> = indexmap::IndexSet<T, FixedState>;

/// The hash of whatever `write` feeds to the hasher.
pub(crate) fn hash_with(write: impl FnOnce(&mut dyn Hasher)) -> u64 {
    let state = FixedState::default();
    let mut hasher = state.build_hasher();
    write(&mut hasher);
    hasher.finish()
}
