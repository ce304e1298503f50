//! The accelerators of a generated loop, which are bound to its scalars once enough text has been read.
//!
//! Binding allocates, and a loop alone never does, so it waits until it will pay. Each `monexp!` keeps a
//! [`Deferred`] in a `static` of its own. So `monexp!(_* "Holmes" _*).weight(text)`, in a function that is called
//! for each of many texts, binds once and keeps its caches, though each call makes a new value.

use crate::engine::dynamic::DynEngine;
use crate::input::frame::Scalars;
use crate::prelude::*;
use core::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use once_cell::race::OnceBox;

/// The bytes that a loop reads by itself.
const PATIENCE: usize = 128 << 10;

pub struct Deferred<W> {
    read: AtomicUsize,
    bound: OnceBox<Bound<W>>,
}

impl<W> Deferred<W> {
    #[allow(clippy::new_without_default, reason = "only a `static` needs one")]
    pub const fn new() -> Self {
        Self { read: AtomicUsize::new(0), bound: OnceBox::new() }
    }

    #[inline]
    pub(super) fn get(&self) -> Option<&Bound<W>> {
        self.bound.get()
    }

    /// Counts a text of this length. Threads may lose each other's counts, which only makes them wait longer.
    pub(super) fn is_due_after(&self, length: usize) -> bool {
        let read = self.read.load(Relaxed).saturating_add(length);
        self.read.store(read, Relaxed);
        read >= PATIENCE
    }

    /// If another thread came first, that one's stays.
    pub(super) fn set(&self, bound: Bound<W>) {
        drop(self.bound.set(Box::new(bound)));
    }
}

/// An accelerated loop, if there can be one, and what it was made for.
pub(super) struct Bound<W> {
    engine: Option<DynEngine<W>>,
    scalars: Vec<W>,
    cache: usize,
}

impl<W: Semiring> Bound<W> {
    pub fn new(engine: Option<DynEngine<W>>, scalars: &Scalars<W>, limits: &Limits) -> Self {
        Self { engine, scalars: scalars.values().cloned().collect(), cache: limits.cache }
    }

    /// Whether it serves a value of the same `monexp!` too. No other limit matters to machine numbers.
    #[inline(always)]
    pub fn fits(&self, scalars: &Scalars<W>, limits: &Limits) -> bool {
        self.cache == limits.cache
            && (self.scalars.is_empty() || scalars.values().eq(&self.scalars))
    }

    #[inline]
    pub fn engine(&self) -> Option<&DynEngine<W>> {
        self.engine.as_ref()
    }
}
