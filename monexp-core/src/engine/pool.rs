//! Scratch values that threads reuse without waiting for each other.

/// Keeps a bounded number of idle values. Without `std` there are no locks, so it keeps none.
pub(crate) struct Pool<T> {
    #[cfg(feature = "std")]
    idle: [std::sync::Mutex<Option<T>>; 16],
    #[cfg(not(feature = "std"))]
    idle: core::marker::PhantomData<fn() -> T>,
}

#[cfg(feature = "std")]
impl<T> Pool<T> {
    fn free_slots(&self) -> impl Iterator<Item = std::sync::MutexGuard<'_, Option<T>>> {
        self.idle.iter().filter_map(|slot| slot.try_lock().ok())
    }

    pub fn take(&self) -> Option<T> {
        self.free_slots().find_map(|mut slot| slot.take())
    }

    pub fn put(&self, value: T) {
        if let Some(mut slot) = self.free_slots().find(|slot| slot.is_none()) {
            *slot = Some(value);
        }
    }
}

#[cfg(not(feature = "std"))]
impl<T> Pool<T> {
    pub fn take(&self) -> Option<T> {
        None
    }

    pub fn put(&self, _: T) {}
}

impl<T> Pool<T> {
    pub fn new() -> crate::prelude::Box<Self> {
        Self { idle: Default::default() }.into()
    }

    /// Lends `work` an idle value, or else a new one. No lock is held meanwhile.
    pub fn with<R>(&self, new: impl FnOnce() -> T, work: impl FnOnce(&mut T) -> R) -> R {
        let mut value = self.take().unwrap_or_else(new);
        let result = work(&mut value);
        self.put(value);
        result
    }
}
