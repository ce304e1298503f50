//! Scratch values that threads reuse without waiting for each other.

use crate::prelude::*;
use try_lock::TryLock;

/// Keeps a bounded number of idle values.
pub(crate) struct Pool<T>(Box<[TryLock<Option<T>>; 16]>);

impl<T> Pool<T> {
    pub fn new() -> Self {
        Self(Box::default())
    }

    pub fn take(&self) -> Option<T> {
        self.0.iter().find_map(|slot| slot.try_lock()?.take())
    }

    pub fn put(&self, value: T) {
        if let Some(mut slot) =
            self.0.iter().filter_map(TryLock::try_lock).find(|slot| slot.is_none())
        {
            *slot = Some(value);
        }
    }

    /// Lends `work` a value where it lies, which is quicker than [`with`](Self::with) for short work.
    /// If that panics, the value stays as it was left.
    #[inline]
    pub fn lend<R>(&self, new: impl FnOnce() -> T, work: impl FnOnce(&mut T) -> R) -> R {
        match self.0.iter().find_map(TryLock::try_lock) {
            Some(mut slot) => work(slot.get_or_insert_with(new)),
            None => work(&mut new()),
        }
    }

    /// Lends `work` an idle value, or else a new one. No lock is held meanwhile.
    pub fn with<R>(&self, new: impl FnOnce() -> T, work: impl FnOnce(&mut T) -> R) -> R {
        let mut value = self.take().unwrap_or_else(new);
        let result = work(&mut value);
        self.put(value);
        result
    }
}

// A value is outside the pool while it is in use, unless it is lent, and only work on machine numbers
// borrows one.
impl<T> core::panic::RefUnwindSafe for Pool<T> {}
