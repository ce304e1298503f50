//! The closures that one `monexp!` calls. Nothing here is public API.
//!
//! For `{|n| n + k}(a*) + {|x, y| x * y}(a, b)` the macro writes one closure, which holds `k`. It is given the number of
//! one of those two, and its arguments.

#![allow(unsafe_code)]

use super::inline::{Erase, Inline};
use crate::algebra::Operator;
use crate::algebra::function::{CLOSURE, Closure, unless_overflow};
use crate::prelude::*;
use core::any::TypeId;

type Dispatch<W> = dyn Fn(usize, &[W]) -> W;

// SAFETY: the pointer is only coerced.
unsafe impl<W, T> Erase<Dispatch<W>> for T
where
    T: Fn(usize, &[W]) -> W + Clone + Send + Sync + 'static,
{
    fn erase(this: *mut Self) -> *mut Dispatch<W> {
        this
    }
}

#[derive(Clone)]
pub struct Closures<W> {
    dispatch: Inline<Dispatch<W>>,
    /// Gives the closure's type, if it captures nothing: all values of that type are then alike.
    kind: Option<fn() -> TypeId>,
}

impl<W: Semiring> Closures<W> {
    pub const fn new<F>(dispatch: F) -> Self
    where
        F: Fn(usize, &[W]) -> W + Clone + Send + Sync + 'static,
    {
        let kind: fn() -> TypeId = TypeId::of::<F>;
        Self {
            dispatch: Inline::new(dispatch),
            kind: if size_of::<F>() == 0 { Some(kind) } else { None },
        }
    }

    /// `None` if they capture anything.
    #[inline]
    pub(crate) fn kind(&self) -> Option<TypeId> {
        self.kind.map(|kind| kind())
    }

    #[inline]
    pub fn apply(&self, number: usize, arguments: &[W]) -> W {
        unless_overflow(arguments, || (self.dispatch)(number, arguments))
    }

    pub fn operator(&self, number: usize, arity: usize) -> Operator<W> {
        let closures = self.clone();
        Operator::closure(Closure {
            name: CLOSURE,
            arity,
            identity: self.kind().map(|kind| (kind, number)),
            apply: Box::new(move |arguments| closures.apply(number, arguments)),
        })
    }
}
