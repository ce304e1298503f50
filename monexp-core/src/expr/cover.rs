//! Over `bool`, the summands that add no word to a sum. Dropping them keeps derivatives narrow
//! where they would otherwise hold a term for each way to count.

use super::term::{Kind, Term};
use crate::prelude::*;

/// A sum of up to this many terms keeps them all, as the textbooks' derivatives do.
const FEW: usize = 16;
/// Counts are compared in this many factors at the front, so that a long tail costs nothing.
const FRONT: usize = 8;

/// Some of `terms` whose words are all among those of the others, and perhaps some other terms.
pub(super) fn covered<'a, W: Semiring>(
    terms: impl ExactSizeIterator<Item = &'a Term<W>> + Clone,
) -> OrderedSet<&'a Term<W>> {
    let mut covered = OrderedSet::default();
    if terms.len() > FEW {
        suffixes(terms.clone(), &mut covered);
        lower_counts(terms, &mut covered);
    }
    covered
}

/// `E·F` has every word of `F` if `E` matches the empty word, as in `a?b?a?b?…`.
fn suffixes<'a, W: Semiring>(
    terms: impl Iterator<Item = &'a Term<W>>,
    covered: &mut OrderedSet<&'a Term<W>>,
) {
    for mut term in terms {
        while let Kind::Product(first, rest) = term.kind()
            && first.can_be_empty()
            && !first.is_contextual()
            && covered.insert(rest)
        {
            term = rest;
        }
    }
}

/// `E{0,m}·F{0,n}` has every word of the same product with lower counts, as in `(a{1,99}){1,99}`.
fn lower_counts<'a, W: Semiring>(
    terms: impl Iterator<Item = &'a Term<W>>,
    covered: &mut OrderedSet<&'a Term<W>>,
) {
    let at_most = |low: &[usize], high: &[usize]| low.iter().zip(high).all(|(a, b)| a <= b);
    let mut highest = Map::<_, Vec<(Counts, &Term<W>)>>::default();
    for term in terms {
        let Some((shape, counts)) = without_counts(term) else { continue };
        let rivals = highest.entry(shape).or_default();
        if rivals.iter().any(|rival| at_most(&counts, &rival.0)) {
            covered.insert(term);
        } else {
            covered.extend(rivals.extract_if(.., |rival| at_most(&rival.0, &counts)).map(|r| r.1));
            rivals.push((counts, term));
        }
    }
}

type Counts = [usize; FRONT];

/// The factors at the front, where `true` marks the body of an `E{0,n}`, and then the rest.
type Skeleton<'a, W> = ([Option<(&'a Term<W>, bool)>; FRONT], Option<&'a Term<W>>);

/// What is left of `term` without the `n` of each `E{0,n}` at its front, and those, if it has any.
fn without_counts<W: Semiring>(term: &Term<W>) -> Option<(Skeleton<'_, W>, Counts)> {
    let (mut front, mut rest, mut counts) = ([None; FRONT], Some(term), [0; FRONT]);
    for (place, count) in front.iter_mut().zip(&mut counts) {
        let Some(term) = rest else { break };
        let factor;
        (factor, rest) = match term.kind() {
            Kind::Product(first, rest) => (first, Some(rest)),
            _ => (term, None),
        };
        (*place, *count) = match factor.kind() {
            Kind::Repeat(body, 0, max) => (Some((body, true)), *max),
            _ => (Some((factor, false)), 0),
        };
    }
    (counts != [0; FRONT]).then_some(((front, rest), counts))
}
