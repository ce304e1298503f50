//! Builds a faster method only once the text that was read has paid for it.
//!
//! The full table of `\w{10}.{0,100}x` takes as long to build as its lazy table takes to read a hundred megabytes. Whoever
//! waits until the slower method has lost that much time never takes more than about twice as long as they could have.

use core::sync::atomic::{AtomicUsize, Ordering::Relaxed};

pub(crate) struct Patience {
    /// The bytes that are yet to be read.
    left: AtomicUsize,
    /// On each call, the slower method loses as much time as on so many bytes.
    call: usize,
}

impl Patience {
    pub fn new(bytes: usize, call: usize) -> Self {
        Self { left: AtomicUsize::new(bytes), call }
    }

    /// Counts a text of this length, and tells whether that, or the texts before it, have paid.
    #[inline(always)]
    pub fn runs_out(&self, length: usize) -> bool {
        let before = self.left.load(Relaxed);
        if before == 0 {
            return true;
        }
        // Threads may lose each other's counts, which only makes them wait longer.
        let left = before.saturating_sub(length.saturating_add(self.call));
        self.left.store(left, Relaxed);
        left == 0
    }
}
