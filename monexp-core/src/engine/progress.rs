//! How far an engine has come in one word.
//!
//! It is one type for all engines, so that a stream or a search holds it without knowing the engine
//! and, for a table or a few registers, without allocating.

use crate::prelude::*;
use core::any::Any;
use core::panic::AssertUnwindSafe;
use smallvec::SmallVec;

/// Up to this many registers are held in place.
const INLINE_REGISTERS: usize = 64;

/// Each engine uses the fields that it needs.
pub(crate) struct Progress<W> {
    /// A state of a finite automaton.
    pub state: usize,
    pub registers: SmallVec<[W; INLINE_REGISTERS]>,
    memory: AssertUnwindSafe<Option<Box<dyn Memory>>>,
}

/// Whatever else an engine must remember.
pub(crate) trait Memory: Any + Send + Sync {
    fn duplicate(&self) -> Box<dyn Memory>;

    /// Overwrites `target`, and tells whether it could, as that has the same type.
    fn copy_to(&self, target: &mut dyn Any) -> bool;
}

impl<T: Any + Send + Sync + Clone> Memory for T {
    fn duplicate(&self) -> Box<dyn Memory> {
        Box::new(self.clone())
    }

    fn copy_to(&self, target: &mut dyn Any) -> bool {
        target.downcast_mut::<T>().map(|target| target.clone_from(self)).is_some()
    }
}

impl<W> Progress<W> {
    #[inline]
    pub fn new() -> Self {
        Self { state: 0, registers: SmallVec::new(), memory: AssertUnwindSafe(None) }
    }

    /// The engine's own memory, if it has made it.
    pub fn memory<T: Memory>(&self) -> Option<&T> {
        (self.memory.as_deref()? as &dyn Any).downcast_ref()
    }

    /// The memory that the engine made at the start.
    pub fn started<T: Memory>(&self) -> &T {
        self.memory().expect("a progress is started by the engine that reads it")
    }

    /// Whether it is nothing but its state and its registers, and holds those in place.
    #[inline]
    pub fn is_flat(&self) -> bool {
        self.memory.is_none() && !self.registers.spilled()
    }

    /// The engine's own memory, which `new` makes at its first use.
    pub fn memory_or<T: Memory>(&mut self, new: impl FnOnce() -> T) -> &mut T {
        let memory: &mut dyn Any = &mut **self.memory.get_or_insert_with(|| Box::new(new()));
        memory.downcast_mut().expect("a progress serves one engine")
    }
}

impl<W: Clone> Progress<W> {
    /// Gives a new progress this state and these registers. It works in place, since returning a progress would copy all its room.
    #[inline(always)]
    pub fn fill(&mut self, state: usize, registers: &[W]) -> &mut Self {
        self.state = state;
        registers.iter().for_each(|register| self.registers.push(register.clone()));
        self
    }
}

impl<W: Clone> Clone for Progress<W> {
    fn clone(&self) -> Self {
        let memory = AssertUnwindSafe(self.memory.as_deref().map(Memory::duplicate));
        Self { state: self.state, registers: self.registers.clone(), memory }
    }

    fn clone_from(&mut self, source: &Self) {
        self.state = source.state;
        self.registers.clone_from(&source.registers);
        let memory = source.memory.as_deref();
        if !memory.zip(self.memory.as_deref_mut()).is_some_and(|(new, own)| new.copy_to(own)) {
            *self.memory = memory.map(Memory::duplicate);
        }
    }
}
