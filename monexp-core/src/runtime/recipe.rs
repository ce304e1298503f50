//! Builds a macro's expression at run time, with what its `#name`s hold. Nothing here is public API.

use crate::algebra::Operator;
use crate::api::expr::expression::Expr;
use crate::engine::registers::generated::{Generated, Scalars};
use crate::expr::Formula;
use crate::expr::encode::decode;
use crate::input::syms::Syms;
use crate::input::{View, Word};
use crate::prelude::*;
use crate::program::linked::Linker;

/// What the indices of a tree stand for.
pub struct Bindings<W: Semiring, I: ?Sized + Word> {
    pub scalars: Vec<W>,
    pub functions: Vec<Operator<W>>,
    /// `None` is the next of the recipe's own splices.
    pub splices: Vec<Option<Expr<W, I>>>,
}

/// It is told how many splices lead to this expression.
type MakeParts<W, I> = fn(&Scalars<W>, usize) -> Result<Bindings<W, I>>;

/// How to build a macro's expression, when something needs it at run time.
pub struct Recipe<W: Semiring, I: ?Sized + Word> {
    pub tree: &'static [u8],
    pub view: View<I::Symbol>,
    pub syms: Option<Syms<W, I>>,
    pub splices: Vec<Result<Expr<W, I>>>,
    pub parts: MakeParts<W, I>,
}

impl<W: Semiring, I: ?Sized + Word> Clone for Recipe<W, I> {
    fn clone(&self) -> Self {
        Self { splices: self.splices.clone(), syms: self.syms.clone(), ..*self }
    }
}

impl<W: Semiring, I: ?Sized + Word> Recipe<W, I> {
    pub(crate) fn link(&self, generated: &Generated<W>, depth: usize) -> Result<Expr<W, I>> {
        let (mut linker, limits) = (Linker::new(self.view, generated.limits), generated.limits);
        let Bindings { scalars, functions, splices } = (self.parts)(&generated.scalars, depth)?;
        let own = Formula { tree: decode(self.tree), scalars, functions, limits };
        let numbers = linker.reader.share(self.syms.clone().map(Arc::new).as_slice())?;
        if splices.is_empty() {
            return Ok(Linker { formula: own, ..linker }.finish()?.into());
        }
        // The macro's own groups keep their numbers.
        linker.formula.tree.variables.clone_from(&own.tree.variables);
        let (mut roots, mut local) = (Vec::new(), self.splices.iter().cloned());
        for splice in splices.into_iter().filter_map(|late| late.map(Ok).or_else(|| local.next())) {
            roots.push(linker.add(splice?.linked()?)?);
        }
        linker.formula.graft(&own, &numbers, &roots);
        Ok(linker.finish()?.into())
    }
}
