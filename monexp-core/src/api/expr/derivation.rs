//! Derivatives by one symbol after another, within the limits.

use crate::algebra::meter::Meter;
use crate::engine::interface::Work;
use crate::expr::{Formula, Term};
use crate::prelude::*;
use crate::support::Support;

/// The term that derivatives start from.
pub(crate) fn initial_term<W: Semiring>(formula: &Formula<W>) -> Result<Term<W>> {
    formula.refuse_assertions("the paper's derivatives")?;
    if formula.tree.has_caseless_reference() {
        let message = "the paper's derivatives have no references that ignore case";
        return Err(Error::new(ErrorKind::Unsupported, message)
            .with_help("only a compiled plan runs this expression"));
    }
    let term = formula.term(true);
    formula.limits.check_weight_size(term.largest_weight()).map(|()| term)
}

/// The work that one word's derivatives have taken so far.
pub(crate) struct Derivation<'a> {
    limits: &'a Limits,
    work: u64,
}

impl<'a> Derivation<'a> {
    pub fn new(limits: &'a Limits) -> Self {
        Self { limits, work: 0 }
    }

    /// Counts the work that the `next` derivative took, and gives it back if it is within the limits.
    pub fn admit<M: Support>(&mut self, next: M) -> Result<M> {
        let operation = next.to_op();
        // This comes first, so that nothing walks a term that is too large.
        self.limits
            .check_size(operation.items().iter().map(Term::size).fold(0, usize::saturating_add))?;
        let term = next.to_exp();
        let spent = derivative_work(&term, operation.items().len()).saturating_mul(M::__WORK);
        self.work = self.work.saturating_sub(Work::PER_UNIT).saturating_add(spent);
        self.limits.check_weight_size(term.largest_weight())?;
        self.limits.check_work(self.work).map(|()| next)
    }
}

/// About the steps that it takes to derive a monadic value, which denotes `term` and holds so many `items`.
fn derivative_work<W: Semiring>(term: &Term<W>, items: usize) -> u64 {
    const PART_WORK: u64 = 192;
    /// Past the first few parts, each of a term with groups carries captured words, and takes this much more.
    const CONTEXT_WORK: u64 = 1024;
    const FEW: u64 = 8;
    let parts = (term.breadth() + items) as u64;
    let contexts = if term.is_contextual() { parts.saturating_sub(FEW) } else { 0 };
    let for_each = PART_WORK + Meter::estimate::<W>(term.largest_weight());
    for_each.saturating_mul(parts).saturating_add(CONTEXT_WORK * contexts)
}
