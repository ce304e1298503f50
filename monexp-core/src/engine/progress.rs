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
}

impl<T: Any + Send + Sync + Clone> Memory for T {
    fn duplicate(&self) -> Box<dyn Memory> {
        Box::new(self.clone())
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

    /// The engine's own memory, which `new` makes at its first use.
    pub fn memory_or<T: Memory>(&mut self, new: impl FnOnce() -> T) -> &mut T {
        let memory: &mut dyn Any = &mut **self.memory.get_or_insert_with(|| Box::new(new()));
        memory.downcast_mut().expect("a progress serves one engine")
    }
}

impl<W: Clone> Clone for Progress<W> {
    fn clone(&self) -> Self {
        let memory = AssertUnwindSafe(self.memory.as_deref().map(Memory::duplicate));
        Self { state: self.state, registers: self.registers.clone(), memory }
    }
}
