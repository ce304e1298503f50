//! Builds a macro's expression at run time, with what its `#name`s hold. Nothing here is public API.

use super::expression::Expr;
use crate::algebra::Operator;
use crate::engine::generated::{Generated, Scalars};
use crate::expr::encode::decode;
use crate::expr::{Formula, Reader, Word};
use crate::prelude::*;

/// A token's patterns are the bits of one word.
const MOST_PATTERNS: u32 = u64::BITS;

/// What the indices of a tree stand for.
pub struct Parts<W: Semiring, I: ?Sized + Word> {
    pub scalars: Vec<W>,
    pub functions: Vec<Operator<W>>,
    /// `None` is the next of the recipe's own splices.
    pub splices: Vec<Option<Expr<W, I>>>,
}

/// It is told how many splices lead to this expression.
type MakeParts<W, I> = fn(&Scalars<W>, usize) -> Result<Parts<W, I>>;

/// How to build a macro's expression, when something needs it at run time.
pub struct Recipe<W: Semiring, I: ?Sized + Word> {
    pub tree: &'static [u8],
    pub reader: Reader<I::Symbol>,
    pub splices: Vec<Result<Expr<W, I>>>,
    pub parts: MakeParts<W, I>,
}

impl<W: Semiring, I: ?Sized + Word> Clone for Recipe<W, I> {
    fn clone(&self) -> Self {
        Self { splices: self.splices.clone(), ..*self }
    }
}

impl<W: Semiring, I: ?Sized + Word> Recipe<W, I> {
    pub(super) fn link(&self, generated: &Generated<W>, depth: usize) -> Result<Expr<W, I>> {
        let (reader, limits) = (self.reader, generated.limits);
        let Parts { scalars, functions, splices } = (self.parts)(&generated.scalars, depth)?;
        let own = Formula { tree: decode(self.tree), scalars, functions, limits };
        let mut readers = vec![reader];
        if splices.is_empty() {
            return Expr::new(own, readers);
        }
        let mut linked = Formula::empty(own.tree.alphabet, limits);
        // The macro's own groups keep their numbers.
        linked.tree.variables.clone_from(&own.tree.variables);
        let (mut roots, mut local) = (Vec::new(), self.splices.iter().cloned());
        for splice in splices.into_iter().filter_map(|late| late.map(Ok).or_else(|| local.next())) {
            let splice = splice?;
            check_fit(&splice.formula, &own)?;
            let patterns = share_readers(&mut readers, &splice.readers)?;
            roots.push(linked.graft(&splice.formula, &patterns, &[]));
        }
        linked.graft(&own, &Vec::from_iter(0..reader.patterns()), &roots);
        Expr::new(linked, readers)
    }
}

fn check_fit<W>(splice: &Formula<W>, host: &Formula<W>) -> Result<()> {
    let tree = &splice.tree;
    let problem = if tree.alphabet != host.tree.alphabet {
        "an expression of `Sym` patterns and one `over u8` cannot be spliced together"
    } else if tree.ignore_case && tree.facts(tree.root).has_reference {
        "references that ignore case cannot be spliced"
    } else {
        return Ok(());
    };
    Err(Error::new(ErrorKind::Unsupported, problem))
}

/// Adds those of `more` that are new, and gives the number that each of their patterns now has.
fn share_readers<T>(readers: &mut Vec<Reader<T>>, more: &[Reader<T>]) -> Result<Vec<u32>> {
    let mut numbers = Vec::new();
    for reader in more.iter().filter(|reader| reader.patterns() > 0) {
        let place = readers.iter().position(|known| known.is_same(reader)).unwrap_or_else(|| {
            readers.push(*reader);
            readers.len() - 1
        });
        let first: u32 = readers[..place].iter().map(Reader::patterns).sum();
        check_patterns((first + reader.patterns()) as usize)?;
        numbers.extend(first..first + reader.patterns());
    }
    Ok(numbers)
}

pub fn check_patterns(count: usize) -> Result<()> {
    if count <= MOST_PATTERNS as usize {
        return Ok(());
    }
    let message = format!("too many `Sym` patterns: the limit is {MOST_PATTERNS} different ones");
    Err(Error::new(ErrorKind::Limit, message))
}
