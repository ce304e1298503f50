//! A reference to any engine.
//!
//! A call through `dyn Engine` costs as much as reading several symbols, which shows on short words.
//! So the engines that are fast enough for that to matter are called directly.

use super::accel::engine::{Fronted, Interpreter};
use super::interface::Engine;
use super::registers::generated::{Code, Generated};
use crate::input::Input;
use crate::plan::PlanKind;
use crate::plan::dfa::table::Table;
use crate::prelude::*;
use core::panic::{RefUnwindSafe, UnwindSafe};

pub(crate) enum Handle<'e, W> {
    Table(&'e Table),
    Generated(&'e Fronted<W, Generated<W>>),
    Interpreter(&'e Interpreter<W>),
    Other(&'e dyn Engine<W>),
}

impl<W: Semiring> Handle<'_, W> {
    #[inline(always)]
    pub fn weigh(self, word: &Input<'_>) -> Result<W> {
        match self {
            Self::Table(table) => table.weigh(word),
            Self::Generated(code) => code.weigh(word),
            Self::Interpreter(engine) => engine.weigh(word),
            Self::Other(engine) => engine.weigh(word),
        }
    }

    #[inline(always)]
    pub fn weigh_pair(self, words: &[Input<'_>; 2]) -> [Result<W>; 2] {
        if let Self::Table(table) = self {
            table.weigh_pair(words)
        } else {
            (*self).weigh_pair(words)
        }
    }
}

impl<'e, W: Semiring> core::ops::Deref for Handle<'e, W> {
    type Target = dyn Engine<W> + 'e;

    #[inline]
    fn deref(&self) -> &Self::Target {
        match *self {
            Self::Table(table) => table,
            Self::Generated(code) => code,
            Self::Interpreter(engine) => engine,
            Self::Other(engine) => engine,
        }
    }
}

impl<W: Semiring> Fronted<W, Generated<W>> {
    /// The engine, unless the expression is left to the interpreters. Only they count the work on weights
    /// that own memory.
    #[inline]
    pub fn engine(&self) -> Option<(Handle<'_, W>, PlanKind)> {
        match self.engine.code {
            Code::Table(table) => Some((Handle::Table(table), PlanKind::Table)),
            Code::Registers(_) if const { core::mem::needs_drop::<W>() } => None,
            Code::Registers(_) => Some((Handle::Generated(self), PlanKind::Registers)),
            Code::Interpreted => None,
        }
    }
}

impl<W> Clone for Handle<'_, W> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<W> Copy for Handle<'_, W> {}

// A panic can leave no engine half changed: all that one changes is caches, behind locks.
impl<W> UnwindSafe for Handle<'_, W> {}
impl<W> RefUnwindSafe for Handle<'_, W> {}
