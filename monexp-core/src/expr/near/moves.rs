//! The derivatives of a term by all symbols at once: Antimirov's linear form, with costs.

use crate::algebra::Builtin;
use crate::algebra::weights::tropical::Tropical;
use crate::expr::class::{Alphabet, Class, partition};
use crate::expr::term::{Kind, Term};
use crate::expr::trie::Branches;
use crate::prelude::*;

/// What stands under a `~`, whatever the weights outside it.
pub(crate) type Body = Term<Tropical>;

/// A class of symbols, the cost of reading one, and what is then left.
pub(super) type Move = (Class, f64, Body);

pub(super) fn moves(term: &Body, alphabet: Alphabet, limits: &Limits) -> Result<Vec<Move>> {
    let of = |term: &Body| moves(term, alphabet, limits);
    let then = |first: &Body, cost: f64, rest: &Body| -> Result<Vec<Move>> {
        let extend = |(class, k, left): Move| (class, cost + k, left.product(rest));
        Ok(of(first)?.into_iter().map(extend).collect_vec())
    };
    let mut all = Vec::new();
    match term.kind() {
        Kind::Class(class) if !class.is_empty() => all.push((class.clone(), 0.0, Term::one())),
        // The words of a list share their prefixes, so that few are near any one text.
        Kind::Sum(parts) => {
            let mut words = Branches::new();
            for part in parts {
                for (class, cost, left) in of(part)? {
                    match is_word(part) {
                        true => words.add(&class, left.scale_left(&cost.into())),
                        false => all.push((class, cost, left)),
                    }
                }
            }
            all.extend(words.take().map(|(class, rests)| {
                let rest = Term::sum(rests);
                if let Kind::Left(k, left) = rest.kind() {
                    (class, k.value(), left.clone())
                } else {
                    (class, 0.0, rest)
                }
            }));
        }
        Kind::Product(..) | Kind::Repeat(..) => {
            for (before, factor, rest) in term.splits() {
                all.extend(then(&factor, before.null().value(), &rest)?);
                limits.check_size(all.len())?;
            }
        }
        Kind::Star(body) => all = then(body, 0.0, term)?,
        Kind::Left(k, body) | Kind::Right(body, k) => all = then(body, k.value(), &Term::one())?,
        Kind::Call(f, parts) if f.as_builtin() == Some(Builtin::And) => {
            let mut tuples = vec![(Class::ANY, 0.0, Vec::new())];
            for part in parts {
                let (own, before) = (of(part)?, core::mem::take(&mut tuples));
                limits.check_size(own.len().saturating_mul(before.len()))?;
                for ((a, j, lefts), (b, k, left)) in
                    before.iter().flat_map(|tuple| own.iter().map(move |edge| (tuple, edge)))
                {
                    let both = Some(a.intersection(b)).filter(|both| !both.is_empty());
                    tuples.extend(
                        both.map(|both| {
                            (both, j + k, [lefts, core::slice::from_ref(left)].concat())
                        }),
                    );
                }
            }
            all.extend(
                tuples.into_iter().map(|(class, cost, lefts)| (class, cost, Term::call(f, lefts))),
            );
        }
        // `!` and `->` ask only whether a word matches, so costs inside them are dropped.
        Kind::Call(f, parts) => {
            let parts = parts.iter().map(of).collect::<Result<Vec<_>>>()?;
            let classes = parts.iter().flatten().map(|edge| edge.0.clone()).collect_vec();
            for block in partition(alphabet, &classes)? {
                let sample = block.sample(alphabet);
                let left = |part: &Vec<Move>| {
                    Term::sum(
                        part.iter()
                            .filter(|edge| edge.0.contains(sample))
                            .map(|edge| edge.2.clone()),
                    )
                };
                all.push((block, 0.0, Term::call(f, parts.iter().map(left).collect_vec())));
            }
        }
        Kind::Near(inner) => {
            all.extend(
                inner
                    .moves::<Tropical>(|_| true)
                    .map(|(class, k, left)| (class.clone(), k.value(), left)),
            );
        }
        _ => {}
    }
    all.retain(|edge| !edge.2.is_zero());
    Ok(all)
}

fn is_word(term: &Body) -> bool {
    match term.kind() {
        Kind::Left(_, body) | Kind::Right(body, _) => is_word(body),
        Kind::Product(..) => term.factors().all(is_word),
        kind => matches!(kind, Kind::Class(_) | Kind::One),
    }
}
