//! Any engine, whether the macro wrote it or it was built at run time.
//!
//! A call through `dyn Engine` costs as much as reading several symbols, which shows on short words, and a `static`
//! cannot allocate. So the two engines that the macro writes are held in place, and called directly.

use super::dynamic::DynEngine;
use super::interface::Engine;
use super::registers::generated::Generated;
use crate::algebra::semiring::indicator;
use crate::expr::Side;
use crate::input::Input;
use crate::plan::dfa::table::Table;
use crate::prelude::*;
use core::panic::{RefUnwindSafe, UnwindSafe};

#[allow(clippy::large_enum_variant, reason = "a constant cannot box its scalars")]
pub(crate) enum AnyEngine<W: 'static> {
    Table(Cow<'static, Table>),
    Loop(Generated<W>),
    Dyn(DynEngine<W>),
}

impl<W: Semiring> AnyEngine<W> {
    pub fn new(engine: impl Engine<W> + 'static) -> Self {
        Self::Dyn(DynEngine::new(Arc::new(engine)))
    }

    /// A copy. Only a loop has a use for the new `limits`.
    pub fn with_limits(&self, limits: Limits) -> Self {
        match self {
            Self::Table(table) => Self::Table(table.clone()),
            Self::Loop(generated) => Self::Loop(generated.with_limits(limits)),
            Self::Dyn(engine) => Self::Dyn(engine.clone()),
        }
    }

    #[inline(always)]
    pub fn weigh(&self, word: &Input<'_>) -> Result<W> {
        let engine = match self {
            Self::Table(table) => return table.weigh(word),
            Self::Loop(generated) => match generated.accelerated(word.len()) {
                Some(engine) => engine,
                None => return generated.weigh_by_loop(word),
            },
            Self::Dyn(engine) => engine,
        };
        engine.weigh(word)
    }

    /// The weight of a progress that is given by its `state` and its `registers`, if this is a table or a loop.
    #[inline(always)]
    pub fn weight_in_place(&self, state: usize, registers: &[W]) -> Option<Result<W>> {
        match self {
            Self::Table(table) => Some(Ok(indicator(table.accepts_at_end(state as u32)))),
            Self::Loop(generated) => Some(generated.finish(state, registers, Side::Edge)),
            Self::Dyn(_) => None,
        }
    }

    /// Likewise, whether it [can match](Engine::can_match).
    #[inline(always)]
    pub fn can_match_in_place(&self, state: usize, registers: &[W]) -> Option<bool> {
        match self {
            Self::Table(_) => Some(Table::is_live(state)),
            Self::Loop(generated) => Some(generated.can_match_from(registers)),
            Self::Dyn(_) => None,
        }
    }

    /// The table, if it is one. That reads two words at once faster than one after the other.
    #[inline(always)]
    pub fn as_table(&self) -> Option<&Table> {
        if let Self::Table(table) = self { Some(table) } else { None }
    }
}

impl<W: Semiring> core::ops::Deref for AnyEngine<W> {
    type Target = dyn Engine<W>;

    #[inline]
    fn deref(&self) -> &Self::Target {
        match self {
            Self::Table(table) => &**table,
            Self::Loop(generated) => generated,
            Self::Dyn(engine) => &**engine,
        }
    }
}

// A panic can leave no engine half changed: all that one changes is caches, which are dropped with it.
impl<W> UnwindSafe for AnyEngine<W> {}
impl<W> RefUnwindSafe for AnyEngine<W> {}
