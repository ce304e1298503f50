//! Equivalence over the rationals, by Schützenberger's method.
//!
//! The derivatives of `a − b` are vectors over derived terms. The series is zero if `Null` is zero
//! on a basis of their span, and a breadth-first search finds such a basis. Without functions the
//! terms are finitely many, so it ends.

use super::refusals::undecided;
use super::word_tree::WordTree;
use crate::algebra::Semiring;
use crate::algebra::meter::Meter;
use crate::expr::{Formula, Node, Symbol, Term};
use crate::plan::blocks::Blocks;
use crate::prelude::*;
use crate::support::lincomb::LinComb;
use crate::support::{MonadicSupport, Support};
use alloc::collections::{BTreeMap, VecDeque};
use core::any::Any;
use num_bigint::BigInt;
use num_rational::BigRational;

/// With functions the span may be infinite, so the search gives up at this dimension.
const MOST_WITH_FUNCTIONS: usize = 500;
/// An operation on fractions costs about so many on machine integers.
const FRACTION_WORK: u64 = 256;

/// `None` if the weights are not exact numbers.
pub(super) fn difference<W: Semiring>(
    a: &Formula<W>,
    b: &Formula<W>,
) -> Option<Result<Option<Vec<Symbol>>>> {
    Some(search(&rational(a)?, &rational(b)?))
}

fn rational<W: Semiring>(formula: &Formula<W>) -> Option<Formula<BigRational>> {
    let convert = |k: &W| {
        let k: &dyn Any = k;
        let integer = k.downcast_ref::<u64>().map(|&k| BigInt::from(k));
        let integer = integer
            .or_else(|| k.downcast_ref::<i64>().map(|&k| k.into()))
            .or_else(|| k.downcast_ref().cloned());
        integer.map(BigRational::from_integer).or_else(|| k.downcast_ref().cloned())
    };
    convert(&W::one()).filter(|_| formula.functions.is_empty())?;
    let scalars = formula.scalars.iter().map(convert).collect::<Option<_>>()?;
    Some(Formula {
        tree: formula.tree.clone(),
        scalars,
        functions: Vec::new(),
        limits: formula.limits,
    })
}

fn search(a: &Formula<BigRational>, b: &Formula<BigRational>) -> Result<Option<Vec<Symbol>>> {
    let classes = [a, b].map(|formula| formula.tree.classes_under(formula.tree.root)).concat();
    let (blocks, one) = (Blocks::new(a.tree.alphabet, &classes)?, BigRational::one());
    let has_calls = [a, b]
        .iter()
        .any(|formula| formula.tree.nodes().any(|node| matches!(node, Node::Call(..))));
    let start: LinComb<BigRational> =
        [(one.clone(), a.term(false)), (-one, b.term(false))].into_iter().collect();
    let (mut pending, mut words, mut basis) =
        (VecDeque::from([(start, None)]), WordTree::default(), Basis::new(&a.limits));
    while let Some((vector, path)) = pending.pop_front() {
        if !vector.weigh(Term::null).is_zero() {
            return Ok(Some(words.word(path)));
        }
        if basis.add(&vector, &a.limits)? {
            for symbol in (0..blocks.count()).map(|block| blocks.example(block)) {
                let next = vector.derive(symbol);
                if next != LinComb::zero() {
                    pending.push_back((next, words.extend(path, symbol)));
                }
            }
        }
        if has_calls && (basis.rows.len() > MOST_WITH_FUNCTIONS || basis.size > a.limits.size) {
            return Err(undecided("equivalence with these functions")
                .with_help("no short word tells them apart"));
        }
    }
    Ok(None)
}

/// Independent vectors in echelon form: each is filed under its last term, where it is one.
struct Basis {
    terms: OrderedSet<Term<BigRational>>,
    rows: Map<usize, BTreeMap<usize, BigRational>>,
    size: usize,
    bytes: usize,
    meter: Meter,
}

impl Basis {
    fn new(limits: &Limits) -> Self {
        let (terms, rows) = Default::default();
        Self { terms, rows, size: 0, bytes: 0, meter: Meter::new(limits) }
    }

    /// Adds `vector`, and tells whether it was outside the span.
    fn add(&mut self, vector: &LinComb<BigRational>, limits: &Limits) -> Result<bool> {
        let mut row: BTreeMap<_, _> = vector
            .iter()
            .map(|(k, term)| (self.terms.insert_full(term.clone()).0, k.clone()))
            .collect();
        limits.check_states(self.terms.len())?;
        while let Some((last, k)) = row.pop_last() {
            if k.is_zero() {
                continue;
            }
            limits.check_weight(&k)?;
            let Some(known) = self.rows.get(&last) else {
                let inverse = k.recip();
                row.values_mut().for_each(|entry| *entry = self.meter.times(entry, &inverse));
                self.meter.check()?;
                self.size = self.size.saturating_add(self.terms[last].size());
                self.bytes += row.values().map(|entry| 128 + entry.heap_size()).sum::<usize>();
                self.rows.insert(last, row);
                return limits.check_memory(self.bytes).map(|()| true);
            };
            self.meter.charge(FRACTION_WORK * (known.len() * (1 + k.heap_size() / 8)) as u64);
            let negated = -k;
            for (&term, entry) in known {
                let product = self.meter.times(&negated, entry);
                self.meter.add(row.entry(term).or_insert_with(BigRational::zero), &product);
                self.meter.check()?;
            }
        }
        Ok(false)
    }
}
