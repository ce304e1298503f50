//! The three ways in which `monexp!` makes a [`Monexp`]. Nothing here is public API: the facade pins the macro's
//! version to this crate's.
//!
//! Only the last names the interpreters. So a program whose expressions are all tables and loops, and that only
//! weighs words, does not compile them in.

use crate::api::monexp::compiled::Monexp;
use crate::api::monexp::inner::{Core, Source};
use crate::engine::any::AnyEngine;
use crate::engine::registers::generated::{Generated, Loop};
use crate::input::Word;
use crate::input::frame::Scalars;
use crate::plan::dfa::table::Table;
use crate::prelude::*;
use crate::runtime::recipe::Recipe;
use crate::runtime::value::{Compilation, MacroValue};

pub const fn from_table<W: Semiring, I: ?Sized + Word, G>(
    table: &'static Table,
    recipe: Recipe<W, I>,
) -> Monexp<W, I, G> {
    compiled(AnyEngine::Table(Cow::Borrowed(table)), recipe)
}

pub const fn from_loop<W: Semiring, I: ?Sized + Word, G>(
    code: Loop<W>,
    scalars: Scalars<W>,
    recipe: Recipe<W, I>,
) -> Monexp<W, I, G> {
    // Only the interpreters count the work on weights that own memory.
    if const { core::mem::needs_drop::<W>() } {
        interpreted(scalars, recipe)
    } else {
        compiled(AnyEngine::Loop(Generated::new(code, scalars, Limits::DEFAULT)), recipe)
    }
}

pub const fn interpreted<W: Semiring, I: ?Sized + Word, G>(
    scalars: Scalars<W>,
    recipe: Recipe<W, I>,
) -> Monexp<W, I, G> {
    let value =
        MacroValue { compilation: Compilation::Deferred(scalars), recipe, limits: Limits::DEFAULT };
    Monexp::new(Core::interpreted(Source::Macro(value)))
}

const fn compiled<W: Semiring, I: ?Sized + Word, G>(
    engine: AnyEngine<W>,
    recipe: Recipe<W, I>,
) -> Monexp<W, I, G> {
    Monexp::new(Core::compiled(MacroValue {
        compilation: Compilation::Done(engine),
        recipe,
        limits: Limits::DEFAULT,
    }))
}
