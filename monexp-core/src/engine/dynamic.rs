//! An engine that was built at run time, and is called through `dyn`.
//!
//! Such a call costs a short word about a tenth of its time. So if the engine has a weighted table, which weighs most
//! short words by itself, that is kept beside it and read directly.

use super::accel::memo::table::WeightedTable;
use super::accel::methods::{Accelerated, may_be_accelerated};
use super::interface::Engine;
use crate::input::Input;
use crate::prelude::*;

#[derive(Clone)]
pub(crate) struct DynEngine<W> {
    engine: Arc<dyn Engine<W>>,
    table: Option<Arc<WeightedTable<W>>>,
}

impl<W: Semiring> DynEngine<W> {
    pub fn new(engine: Arc<dyn Engine<W>>) -> Self {
        Self { engine, table: None }
    }

    pub fn accelerated(engine: Accelerated<W>) -> Self {
        Self { table: engine.table.clone().ok(), engine: Arc::new(engine) }
    }

    #[inline(always)]
    pub fn weigh(&self, word: &Input<'_>) -> Result<W> {
        if const { may_be_accelerated::<W>() }
            && let Some(weight) = self.table.as_ref().and_then(|table| table.weigh_short(word))
        {
            return Ok(weight);
        }
        self.engine.weigh(word)
    }
}

impl<W: Semiring> core::ops::Deref for DynEngine<W> {
    type Target = dyn Engine<W>;

    #[inline]
    fn deref(&self) -> &Self::Target {
        &*self.engine
    }
}
