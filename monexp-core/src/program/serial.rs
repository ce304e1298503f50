//! The numbers by which a state knows what it belongs to: an expression and its clones, or one automaton for `fst`.

use core::sync::atomic::{AtomicU32, Ordering::Relaxed};

pub(crate) type Serial = u32;

/// It is drawn when it is first needed, since a constant cannot draw one.
pub(crate) struct LazySerial(AtomicU32);

impl LazySerial {
    const NONE: Serial = 0;

    pub const fn new() -> Self {
        Self(AtomicU32::new(Self::NONE))
    }

    pub fn get(&self) -> Serial {
        static NEXT: AtomicU32 = AtomicU32::new(1);
        while self.is(Self::NONE) {
            // If another thread came first, that one's stays.
            _ = self.0.compare_exchange(Self::NONE, NEXT.fetch_add(1, Relaxed), Relaxed, Relaxed);
        }
        self.0.load(Relaxed)
    }

    #[inline(always)]
    pub fn is(&self, serial: Serial) -> bool {
        self.0.load(Relaxed) == serial
    }
}

impl Clone for LazySerial {
    fn clone(&self) -> Self {
        Self(AtomicU32::new(self.get()))
    }
}
