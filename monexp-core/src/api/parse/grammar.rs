//! What the derive writes about a type, as a constant. Nothing here is public API.
//!
//! A grammar holds those of its fields' types, so rustc refuses types that hold each other.

use super::compiled::{Compiled, compile};
use crate::expr::{NodeId, Tree};
use crate::input::frame::Scalars;
use crate::prelude::*;
use crate::runtime::recipe::Recipe;
use core::any::{Any, TypeId};

pub struct Grammar {
    pub shape: Shape,
    /// Those that the type declares. With none, it is over `bool`.
    pub weights: Option<Weights>,
    /// What a lexer passes over.
    pub skip: Option<Record>,
}

pub enum Shape {
    Struct(Record),
    Enum(&'static [Record]),
    /// It adds its own nodes, which give no word two ways.
    Builtin(fn(&mut Tree) -> NodeId),
}

/// A struct or a variant.
pub struct Record {
    pub expression: Written,
    /// The name of each field's group.
    pub fields: &'static [&'static str],
    /// The grammar of each `#field`, in the order of the splices.
    pub parts: &'static [&'static Grammar],
}

pub enum Written {
    /// An encoded tree with no scalar, function, `Sym` or `static`, and so the same for all weights.
    Plain(&'static [u8]),
    /// Gives a [`WithRust`] of the type's weights.
    WithRust(fn() -> Box<dyn Any>),
}

pub struct WithRust<W: Semiring> {
    pub(super) scalars: Scalars<W>,
    pub(super) recipe: Recipe<W, str>,
}

impl<W: Semiring> WithRust<W> {
    pub fn boxed(scalars: Scalars<W>, recipe: Recipe<W, str>) -> Box<dyn Any> {
        Box::new(Self { scalars, recipe })
    }
}

#[derive(Clone, Copy)]
pub struct Weights {
    pub(super) id: fn() -> TypeId,
    pub(super) name: &'static str,
    pub(super) compile: fn(&'static Grammar, Purpose) -> Result<Compiled>,
}

impl Weights {
    pub const fn of<W: Semiring>() -> Self {
        Self { id: TypeId::of::<W>, name: W::NAME, compile: compile::<W> }
    }
}

/// A lexer's expression also matches what it skips.
#[derive(Clone, Copy)]
pub(super) enum Purpose {
    Parse,
    Lex,
}

impl Grammar {
    /// The weights that this type declares, or else the first type inside it that does.
    pub(super) fn weights(&self) -> Option<Weights> {
        self.find_weights(&mut OrderedSet::default())
    }

    fn find_weights(&self, seen: &mut OrderedSet<*const Self>) -> Option<Weights> {
        let records = match &self.shape {
            _ if !seen.insert(self) => &[][..],
            Shape::Struct(record) => core::slice::from_ref(record),
            Shape::Enum(variants) => variants,
            Shape::Builtin(_) => &[],
        };
        let mut parts = records.iter().flat_map(|record| record.parts);
        self.weights.or_else(|| parts.find_map(|part| part.find_weights(seen)))
    }
}
