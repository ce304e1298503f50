//! What a generated loop is given besides its word. Nothing here is public API.
//!
//! The loop of `monexp!([k]*>a*)` is a plain function, so it cannot hold `k`. It gets that in its [`Scalars`].

use super::closures::Closures;
use crate::algebra::semiring::checked;
use crate::expr::Side;
use crate::prelude::*;
use core::any::TypeId;

/// Scalars up to this number need no allocation, so they fit a `static`.
pub const INLINE_SCALARS: usize = 32;

/// The values of an expression's Rust scalars, and its closures.
#[derive(Clone)]
pub struct Scalars<W> {
    pub inline: [Option<W>; INLINE_SCALARS],
    pub rest: Vec<W>,
    pub closures: Option<Closures<W>>,
}

impl<W: Semiring> Scalars<W> {
    pub const NONE: Self =
        Self { inline: [const { None }; INLINE_SCALARS], rest: Vec::new(), closures: None };

    #[inline]
    pub(crate) fn values(&self) -> impl Iterator<Item = &W> {
        self.inline.iter().map_while(Option::as_ref).chain(&self.rest)
    }

    /// Whether other values of the same `monexp!` may differ in more than their scalars.
    #[inline]
    pub(crate) fn has_captures(&self) -> bool {
        self.closures.as_ref().is_some_and(|closures| closures.kind().is_none())
    }

    /// What tells closures that capture nothing from those of another instance of the same generic code.
    #[inline]
    pub(crate) fn kind_of_closures(&self) -> Option<TypeId> {
        self.closures.as_ref()?.kind()
    }

    #[inline]
    pub fn closures(&self) -> &Closures<W> {
        self.closures.as_ref().expect("the macro calls only the closures that it wrote")
    }

    #[inline]
    pub fn get(&self, index: usize) -> Result<W> {
        let scalar = match self.inline.get(index) {
            Some(inline) => inline.as_ref(),
            None => self.rest.get(index - INLINE_SCALARS),
        };
        checked(scalar.cloned().unwrap_or_else(W::zero))
    }
}

/// What a loop does with the registers that it is lent, and what lies around its word.
#[derive(Clone, Copy)]
pub struct Portion {
    /// Whether it goes on from them, and not from the start of a word.
    pub loads: bool,
    /// Whether it leaves its registers in them, and computes no weight.
    pub stores: bool,
    pub before: Side,
    pub after: Side,
}

impl Portion {
    pub const WHOLE_WORD: Self =
        Self { loads: false, stores: false, before: Side::Edge, after: Side::Edge };
}

/// All that, for the loop that `Sym`s run themselves.
pub struct LoopFrame<'a, W> {
    pub scalars: &'a Scalars<W>,
    pub limits: &'a Limits,
    pub portion: Portion,
    pub carried: &'a mut [W],
}
