//! A pool of caches and scratch space, on which threads do not meet.
//!
//! An engine never changes, so what it changes while it reads is kept here between calls. Each live thread has
//! a small number, and each number has a shelf of idle values on a cache line of its own. So 64 threads that
//! share one expression build 64 caches, once, and never wait for each other. A thread that ends passes its
//! number on, and with it what is on its shelves.
//!
//! Without `std` threads cannot be told apart. Each then takes the first shelf that no other is at.

use crate::prelude::*;
use core::ops::{Deref, DerefMut};
use once_cell::race::OnceBox;
use try_lock::TryLock;

/// A thread that had more values out at once, as for many unfinished searches, keeps only this many.
const MOST_IDLE: usize = 16;
/// A value is dropped if its shelf is still locked after so many tries.
const MOST_TRIES: usize = 64;

#[repr(align(64))]
struct Shelf<T>(TryLock<Vec<Box<T>>>);

/// Some shelves, and then twice as many, which are made when a thread's number first reaches them.
struct Rack<T> {
    shelves: Box<[Shelf<T>]>,
    larger: OnceBox<Self>,
}

pub(crate) struct Pool<T>(OnceBox<Rack<T>>);

impl<T> Pool<T> {
    pub const fn new() -> Self {
        Self(OnceBox::new())
    }

    /// Gives `work` an idle value, or else a `new` one. If `work` panics, the value is dropped.
    #[inline]
    pub fn with<R>(&self, new: impl FnOnce() -> T, work: impl FnOnce(&mut T) -> R) -> R {
        let (shelf, mut value) = self.take(new);
        let result = work(&mut value);
        shelf.put(value);
        result
    }

    /// The same for work that outlasts a call, as that of an iterator does.
    #[inline(always)]
    pub fn lease(&self, new: impl FnOnce() -> T) -> Lease<'_, T> {
        let (shelf, value) = self.take(new);
        Lease { shelf, value: Some(value) }
    }

    /// A shelf is locked only while a value is moved, so the first try fails only if threads share a number.
    #[inline(always)]
    fn take(&self, new: impl FnOnce() -> T) -> (&Shelf<T>, Box<T>) {
        let mut number = thread_number::current();
        loop {
            let shelf = self.shelf(number);
            if let Some(idle) = shelf.0.try_lock().map(|mut idle| idle.pop()) {
                return (shelf, idle.unwrap_or_else(|| boxed(new)));
            }
            number += 1;
        }
    }

    #[inline]
    fn shelf(&self, mut number: usize) -> &Shelf<T> {
        let mut rack = self.0.get_or_init(|| Rack::new(2));
        while number >= rack.shelves.len() {
            let length = rack.shelves.len();
            number -= length;
            rack = rack.larger.get_or_init(|| Rack::new(2 * length));
        }
        &rack.shelves[number]
    }
}

#[cold]
fn boxed<T>(new: impl FnOnce() -> T) -> Box<T> {
    Box::new(new())
}

impl<T> Shelf<T> {
    /// Another thread is at this shelf only for a moment, if it shares its number or was sent a lease.
    #[inline(always)]
    fn put(&self, value: Box<T>) {
        let mut idle = self.0.try_lock();
        for _ in 0..MOST_TRIES {
            if idle.is_some() {
                break;
            }
            core::hint::spin_loop();
            idle = self.0.try_lock();
        }
        if let Some(mut idle) = idle.filter(|idle| idle.len() < MOST_IDLE) {
            idle.push(value);
        }
    }
}

impl<T> Rack<T> {
    #[cold]
    fn new(length: usize) -> Box<Self> {
        let shelves = (0..length).map(|_| Shelf(TryLock::new(Vec::new()))).collect();
        Box::new(Self { shelves, larger: OnceBox::new() })
    }
}

// A value is outside the pool while it is in use. A lease comes back even after a panic, so one that is held while the user's code
// runs must be reset before its next use.
impl<T> core::panic::RefUnwindSafe for Pool<T> {}
impl<T> core::panic::UnwindSafe for Pool<T> {}
impl<T> core::panic::RefUnwindSafe for Shelf<T> {}

/// A value that goes back to its pool when this is dropped.
pub(crate) struct Lease<'p, T> {
    shelf: &'p Shelf<T>,
    value: Option<Box<T>>,
}

const HELD: &str = "a lease holds its value until it is dropped";

impl<T> Deref for Lease<'_, T> {
    type Target = T;

    #[inline]
    fn deref(&self) -> &T {
        self.value.as_ref().expect(HELD)
    }
}

impl<T> DerefMut for Lease<'_, T> {
    #[inline]
    fn deref_mut(&mut self) -> &mut T {
        self.value.as_mut().expect(HELD)
    }
}

impl<T> Drop for Lease<'_, T> {
    #[inline]
    fn drop(&mut self) {
        if let Some(value) = self.value.take() {
            self.shelf.put(value);
        }
    }
}

#[cfg(feature = "std")]
mod thread_number {
    use alloc::vec::Vec;
    use std::sync::{Mutex, MutexGuard, PoisonError};

    struct Numbers {
        issued: usize,
        /// Those of the threads that have ended.
        free: Vec<usize>,
    }

    fn numbers() -> MutexGuard<'static, Numbers> {
        static NUMBERS: Mutex<Numbers> = Mutex::new(Numbers { issued: 0, free: Vec::new() });
        NUMBERS.lock().unwrap_or_else(PoisonError::into_inner)
    }

    struct Number(usize);

    impl Number {
        fn claim() -> Self {
            let mut numbers = numbers();
            Self(numbers.free.pop().unwrap_or_else(|| {
                numbers.issued += 1;
                numbers.issued - 1
            }))
        }
    }

    impl Drop for Number {
        fn drop(&mut self) {
            numbers().free.push(self.0);
        }
    }

    std::thread_local! {
        static OWN: Number = Number::claim();
    }

    /// A thread that has given its number back, as it is ending, shares the first.
    #[inline]
    pub fn current() -> usize {
        OWN.try_with(|own| own.0).unwrap_or(0)
    }
}

#[cfg(not(feature = "std"))]
mod thread_number {
    #[inline]
    pub fn current() -> usize {
        0
    }
}

#[cfg(all(test, feature = "std"))]
mod tests {
    use super::*;
    use core::sync::atomic::{AtomicUsize, Ordering::Relaxed};
    use std::sync::Barrier;
    use std::thread;

    #[test]
    fn each_of_64_threads_builds_one_cache_and_keeps_it() {
        let (pool, built, all_inside) = (Pool::new(), AtomicUsize::new(0), Barrier::new(64));
        let new = || (built.fetch_add(1, Relaxed), thread::current().id());
        let work = || {
            for _ in 0..20 {
                let builder = pool.with(new, |cache| {
                    all_inside.wait();
                    cache.1
                });
                assert_eq!(builder, thread::current().id());
            }
        };
        thread::scope(|scope| (0..64).for_each(|_| drop(scope.spawn(work))));
        assert_eq!(built.into_inner(), 64);
    }

    #[test]
    fn a_thread_that_ends_leaves_its_cache_to_the_next() {
        static POOL: Pool<usize> = Pool::new();
        static BUILT: AtomicUsize = AtomicUsize::new(0);
        for _ in 0..1000 {
            thread::spawn(|| POOL.with(|| BUILT.fetch_add(1, Relaxed), |_| ())).join().unwrap();
        }
        // The threads of other tests take numbers too.
        assert!(BUILT.load(Relaxed) < 100);
    }

    #[test]
    fn leases_that_overlap_come_back_up_to_a_bound() {
        let (pool, built) = (Pool::new(), AtomicUsize::new(0));
        let lease = |_| pool.lease(|| built.fetch_add(1, Relaxed));
        drop(Vec::from_iter((0..100).map(lease)));
        drop(Vec::from_iter((0..100).map(lease)));
        assert_eq!(built.into_inner(), 200 - MOST_IDLE);
    }
}
