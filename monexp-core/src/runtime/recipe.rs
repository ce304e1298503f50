//! Builds a macro's expression at run time, with what its `#name`s hold. Nothing here is public API.

use crate::algebra::Operator;
use crate::expr::Formula;
use crate::expr::encode::decode;
use crate::input::frame::Scalars;
use crate::input::syms::Syms;
use crate::input::{View, Word};
use crate::prelude::*;
use crate::program::linked::{Linked, Linker};

/// What the indices of a tree stand for.
pub struct Bindings<W: Semiring, I: ?Sized + Word> {
    pub scalars: Vec<W>,
    pub functions: Vec<Operator<W>>,
    /// `None` is the next of the recipe's own splices.
    pub splices: Vec<Option<Linked<W, I>>>,
}

/// It is told how many splices lead to this expression.
type MakeBindings<W, I> = fn(&Scalars<W>, usize) -> Result<Bindings<W, I>>;

/// How to build a macro's expression, when something needs it at run time.
pub struct Recipe<W: Semiring, I: ?Sized + Word> {
    pub tree: &'static [u8],
    pub view: View<I::Symbol>,
    pub syms: Option<Syms<W, I>>,
    pub splices: Vec<Result<Linked<W, I>>>,
    pub bindings: MakeBindings<W, I>,
}

impl<W: Semiring, I: ?Sized + Word> Clone for Recipe<W, I> {
    fn clone(&self) -> Self {
        Self { splices: self.splices.clone(), syms: self.syms.clone(), ..*self }
    }
}

/// A macro's own part of an expression, with holes for its splices.
pub(crate) struct Unlinked<W: Semiring, I: ?Sized + Word> {
    pub formula: Formula<W>,
    pub syms: Option<Arc<Syms<W, I>>>,
    /// What each `static` holds. The caller knows the others.
    pub splices: Vec<Option<Linked<W, I>>>,
}

impl<W: Semiring, I: ?Sized + Word> Recipe<W, I> {
    pub(crate) fn unlinked(
        &self,
        scalars: &Scalars<W>,
        limits: Limits,
        depth: usize,
    ) -> Result<Unlinked<W, I>> {
        let Bindings { scalars, functions, splices } = (self.bindings)(scalars, depth)?;
        let formula = Formula { tree: decode(self.tree), scalars, functions, limits };
        Ok(Unlinked { formula, syms: self.syms.clone().map(Arc::new), splices })
    }

    pub(crate) fn link(
        &self,
        scalars: &Scalars<W>,
        limits: Limits,
        depth: usize,
    ) -> Result<Linked<W, I>> {
        let mut linker = Linker::new(self.view, limits);
        let Unlinked { formula: own, syms, splices } = self.unlinked(scalars, limits, depth)?;
        let numbers = linker.reader.share(syms.as_slice())?;
        if splices.is_empty() {
            return Linker { formula: own, ..linker }.finish();
        }
        // The macro's own groups keep their numbers.
        linker.formula.tree.variables.clone_from(&own.tree.variables);
        let (mut roots, mut local) = (Vec::new(), self.splices.iter().cloned());
        for splice in splices.into_iter().filter_map(|late| late.map(Ok).or_else(|| local.next())) {
            roots.push(linker.add(&splice?)?);
        }
        linker.formula.graft(&own, &numbers, &roots);
        linker.finish()
    }
}
