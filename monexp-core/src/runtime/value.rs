//! All that one `monexp!` wrote, as a value: its table or loop if it has one, and the recipe of its expression.

use super::recipe::Recipe;
use crate::engine::any::AnyEngine;
use crate::input::Word;
use crate::input::frame::Scalars;
use crate::plan::PlanKind;
use crate::prelude::*;
use crate::program::linked::Linked;
use crate::program::weigher::{Feeding, Weigher};

#[allow(clippy::large_enum_variant, reason = "a constant cannot box its scalars")]
pub(crate) enum Compilation<W: 'static> {
    /// A table, which has no Rust scalars, or a loop, which holds them.
    Done(AnyEngine<W>),
    /// The expression is left to the interpreters, with these.
    Deferred(Scalars<W>),
}

pub(crate) struct MacroValue<W: Semiring, I: ?Sized + Word> {
    pub compilation: Compilation<W>,
    pub recipe: Recipe<W, I>,
    pub limits: Limits,
}

impl<W: Semiring, I: ?Sized + Word> MacroValue<W, I> {
    /// The macro's own code if there is some, which needs neither the expression nor an allocation.
    #[inline(always)]
    pub fn weigher(&self) -> Option<Weigher<'_, W, I>> {
        let Compilation::Done(engine) = &self.compilation else { return None };
        let feeding = match (engine, &self.recipe.syms) {
            (AnyEngine::Loop(generated), Some(syms)) => Feeding::Fused(generated, syms),
            _ => Feeding::Plain,
        };
        Some(Weigher { engine, view: self.recipe.view, feeding })
    }

    /// The plan of that code.
    pub fn plan(&self) -> Option<PlanKind> {
        match self.compilation {
            Compilation::Done(AnyEngine::Table(_)) => Some(PlanKind::Table),
            Compilation::Done(_) => Some(PlanKind::Registers),
            Compilation::Deferred(_) => None,
        }
    }

    /// The expression, where `depth` splices lead here.
    pub fn link(&self, depth: usize) -> Result<Linked<W, I>> {
        let scalars = match &self.compilation {
            Compilation::Done(AnyEngine::Loop(generated)) => &generated.scalars,
            Compilation::Done(_) => &Scalars::NONE,
            Compilation::Deferred(scalars) => scalars,
        };
        self.recipe.link(scalars, self.limits, depth)
    }

    pub fn with_limits(&self, limits: Limits) -> Self {
        let compilation = match &self.compilation {
            Compilation::Done(engine) => Compilation::Done(engine.with_limits(limits)),
            Compilation::Deferred(scalars) => Compilation::Deferred(scalars.clone()),
        };
        Self { compilation, recipe: self.recipe.clone(), limits }
    }
}
