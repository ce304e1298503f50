//! The accelerators of a generated loop, which are bound to its scalars once enough text has been read.
//!
//! Binding allocates, and a loop alone never does, so it waits until it will pay. Each `monexp!` keeps a
//! [`Deferred`] in a `static` of its own. So `monexp!(_* "Holmes" _*).weight(text)`, in a function that is called
//! for each of many texts, binds once and keeps its caches, though each call makes a new value.

use crate::algebra::Operator;
use crate::engine::dynamic::DynEngine;
use crate::input::frame::Scalars;
use crate::prelude::*;
use core::any::{Any, TypeId};
use core::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use once_cell::race::OnceBox;

/// The bytes that a loop reads by itself.
const PATIENCE: usize = 128 << 10;

/// The values of all an expression's scalars, literal or not, and its functions.
pub(super) type Values<W> = fn(&Scalars<W>) -> Result<(Vec<W>, Vec<Operator<W>>)>;

/// It does not name the weights, since a `static` in a generic function cannot.
pub struct Deferred {
    read: AtomicUsize,
    bound: OnceBox<Box<dyn Any + Send + Sync>>,
}

impl Deferred {
    #[allow(clippy::new_without_default, reason = "only a `static` needs one")]
    pub const fn new() -> Self {
        Self { read: AtomicUsize::new(0), bound: OnceBox::new() }
    }

    /// What was bound, if that was for these weights.
    #[inline]
    pub(super) fn get<W: Semiring>(&self) -> Option<&Bound<W>> {
        self.bound.get()?.downcast_ref()
    }

    pub(super) fn is_taken(&self) -> bool {
        self.bound.get().is_some()
    }

    /// Counts a text of this length. Threads may lose each other's counts, which only makes them wait longer.
    pub(super) fn is_due_after(&self, length: usize) -> bool {
        let read = self.read.load(Relaxed).saturating_add(length);
        self.read.store(read, Relaxed);
        read >= PATIENCE
    }

    /// If another thread came first, that one's stays.
    pub(super) fn set<W: Semiring>(&self, bound: Bound<W>) {
        drop(self.bound.set(Box::new(Box::new(bound))));
    }
}

/// An accelerated loop, if there can be one, and what it was made for.
pub(super) struct Bound<W> {
    engine: Option<DynEngine<W>>,
    scalars: Vec<W>,
    /// Given if there are functions, which in generic code may be others for each value.
    values: Option<Values<W>>,
    /// That address says nothing of closures: its code only hands them on, so a linker may merge its instances.
    closures: Option<TypeId>,
    cache: usize,
}

impl<W: Semiring> Bound<W> {
    pub fn new(
        engine: Option<DynEngine<W>>,
        scalars: &Scalars<W>,
        values: Values<W>,
        limits: &Limits,
    ) -> Self {
        let has_functions = values(scalars).is_ok_and(|(_, functions)| !functions.is_empty());
        Self {
            engine,
            scalars: scalars.values().cloned().collect(),
            values: has_functions.then_some(values),
            closures: scalars.kind_of_closures(),
            cache: limits.cache,
        }
    }

    /// Whether it serves a value of the same `monexp!` too. No other limit matters to weights that own no memory.
    #[inline(always)]
    pub fn fits(&self, scalars: &Scalars<W>, values: Values<W>, limits: &Limits) -> bool {
        self.cache == limits.cache
            && !scalars.has_captures()
            && self.closures == scalars.kind_of_closures()
            && self.values.is_none_or(|own| core::ptr::fn_addr_eq(own, values))
            && (self.scalars.is_empty() || scalars.values().eq(&self.scalars))
    }

    #[inline]
    pub fn engine(&self) -> Option<&DynEngine<W>> {
        self.engine.as_ref()
    }
}
