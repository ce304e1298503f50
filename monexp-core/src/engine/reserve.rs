//! Room for states that the members of a set draw on, once their own is used up.
//!
//! Split evenly among 10,000 rules, the `cache` limit holds a few states for each. Most rules never need one, and some need
//! hundreds. So half of the limit is kept in reserve, and goes to the tables that fill up, for as long as it lasts.

use super::pool::Pool;
use crate::prelude::*;

/// No table grows past so many times what is left, so that some is there for the next.
const MOST_FOR_THE_REST: usize = 3;
/// A table doubles its room, and takes at least so many bytes at a time.
const LEAST_GRANT: usize = 1 << 10;

/// An expression that stands alone has the default, which is empty.
#[derive(Clone, Default)]
pub(crate) struct Reserve(Option<Arc<Accounts>>);

struct Accounts {
    /// For each thread, as is the limit.
    bytes: usize,
    /// What each thread has taken. Its caches keep that for good, and pass to the next thread along with this.
    taken: Pool<usize>,
}

impl Reserve {
    pub fn new(bytes: usize) -> Self {
        Self(Some(Arc::new(Accounts { bytes, taken: Pool::new() })))
    }

    /// Takes more bytes for a table that is full at this `capacity`. They may be none.
    #[cold]
    pub fn grant(&self, capacity: usize) -> usize {
        let Some(Accounts { bytes, taken }) = self.0.as_deref() else { return 0 };
        taken.with(
            || 0,
            |taken| {
                let left = bytes - *taken;
                let fair = left.saturating_sub(capacity / MOST_FOR_THE_REST)
                    / (MOST_FOR_THE_REST + 1)
                    * MOST_FOR_THE_REST;
                let granted = capacity.max(LEAST_GRANT).min(fair);
                *taken += granted;
                granted
            },
        )
    }
}
