//! An expression once it is whole and checked, and the joining of several into one.
//!
//! Linking `monexp!(#digit+)` copies the tree of `digit` in, and renumbers its scalars, groups and `Sym`s.

use crate::expr::{Formula, Node, NodeId};
use crate::input::reader::Reader;
use crate::input::syms::Syms;
use crate::input::{View, Word};
use crate::prelude::*;

pub struct Linked<W, I: ?Sized + Word> {
    pub(crate) formula: Arc<Formula<W>>,
    pub(crate) reader: Reader<W, I>,
}

impl<W, I: ?Sized + Word> Clone for Linked<W, I> {
    fn clone(&self) -> Self {
        Self { formula: self.formula.clone(), reader: self.reader.clone() }
    }
}

impl<I: ?Sized + Word> Linked<bool, I> {
    /// A part that gives one to each word that this matches. It is checked with the whole that it goes into.
    pub(crate) fn indicator<W: Semiring>(&self) -> Result<Linked<W, I>> {
        let syms = self.reader.syms.iter().map(Syms::indicating).collect();
        let reader = Reader { view: self.reader.view, syms };
        Ok(Linked { formula: Arc::new(self.formula.indicator()?), reader })
    }
}

/// An expression that is being put together.
pub(crate) struct Linker<W, I: ?Sized + Word> {
    pub formula: Formula<W>,
    pub reader: Reader<W, I>,
}

impl<W: Semiring, I: ?Sized + Word> Linker<W, I> {
    pub fn new(view: View<I::Symbol>, limits: Limits) -> Self {
        Self::of(Formula::empty(view.alphabet(), limits), view)
    }

    pub fn of(formula: Formula<W>, view: View<I::Symbol>) -> Self {
        Self { formula, reader: Reader::new(view) }
    }

    /// Copies `part` in.
    pub fn add(&mut self, part: &Linked<W, I>) -> Result<NodeId> {
        let tree = &part.formula.tree;
        let names_symbols = |node: &Node| matches!(node, Node::Class(class) if !class.is_any());
        let problem =
            if tree.alphabet != self.formula.tree.alphabet && tree.nodes().any(names_symbols) {
                "an expression of `Sym` patterns and one `over u8` cannot be spliced together"
            } else if tree.has_caseless_reference() {
                "references that ignore case cannot be spliced"
            } else {
                return Ok(self.formula.graft(
                    &part.formula,
                    &self.reader.share(&part.reader.syms)?,
                    &[],
                ));
            };
        Err(Error::new(ErrorKind::Unsupported, problem))
    }

    pub fn finish(mut self) -> Result<Linked<W, I>> {
        self.formula.prepare()?;
        Ok(Linked { formula: Arc::new(self.formula), reader: self.reader })
    }
}
