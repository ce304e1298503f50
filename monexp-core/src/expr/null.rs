//! The paper's contextual `Null` (Section 9), weighted.

use super::context::Context;
use super::term::{Kind, Term};
use crate::algebra::semiring;
use crate::algebra::semiring::is_boolean;
use crate::prelude::*;

type Contexts<W> = Map<Context, W>;

fn merge<W: Semiring>(pairs: impl IntoIterator<Item = (Context, W)>) -> Contexts<W> {
    let mut merged = Contexts::<W>::default();
    for (context, k) in pairs {
        merged.entry(context).and_modify(|sum| *sum = sum.plus(&k)).or_insert(k);
    }
    without_zeros(merged)
}

fn without_zeros<W: Semiring>(mut contexts: Contexts<W>) -> Contexts<W> {
    contexts.retain(|_, k| !k.is_zero());
    contexts
}

impl<W: Semiring> Term<W> {
    /// The paper's contextual `Null`: each context that matching the empty word from `context`
    /// can leave, with its weight.
    pub fn null_from(&self, context: &Context) -> Vec<(Context, W)> {
        self.after(merge([(context.clone(), W::one())])).into_iter().collect_vec()
    }

    /// `start >>= Null(self)`.
    fn after(&self, start: Contexts<W>) -> Contexts<W> {
        let scale = |start: Contexts<W>, by: &dyn Fn(&Context) -> W| {
            merge(start.into_iter().map(|(context, k)| (context.clone(), k.times(&by(&context)))))
        };
        match self.kind() {
            _ if start.is_empty() || !self.can_be_empty() => Contexts::default(),
            Kind::Sum(parts) if self.is_contextual() => {
                merge(parts.iter().flat_map(|part| part.after(start.clone())))
            }
            Kind::Product(..) if self.is_contextual() => {
                self.factors().fold(start, |reached, factor| factor.after(reached))
            }
            Kind::Repeat(body, min, max) if self.is_contextual() => {
                let powers = core::iter::successors(Some(start), |r| Some(body.after(r.clone())));
                merge(powers.take(max + 1).skip(*min).flatten())
            }
            // Other weights are proper only if such a body cannot match the empty word.
            Kind::Star(body) if self.is_contextual() => {
                let (mut closed, mut known) = (start, 0);
                while is_boolean::<W>() && known < closed.len() {
                    known = closed.len();
                    closed.extend(body.after(closed.clone()));
                }
                closed
            }
            Kind::Left(k, body) => body.after(scale(start, &|_| k.clone())),
            Kind::Right(body, k) => scale(body.after(start), &|_| k.clone()),
            Kind::Call(function, arguments) => scale(start, &|context| {
                let total = |e: &Self| semiring::sum(e.null_from(context).into_iter().map(|p| p.1));
                function.apply(&arguments.iter().map(total).collect_vec())
            }),
            Kind::Group(body, name, captured) => {
                merge(body.after(start).into_iter().map(|(c, k)| (c.with(name, captured), k)))
            }
            Kind::Reference(name) => {
                merge(start.into_iter().filter(|(context, _)| context.get(name) == Some(&[])))
            }
            Kind::Assertion(_) => Contexts::default(),
            Kind::Enter(context) => merge(start.into_values().map(|k| (context.clone(), k))),
            _ => scale(start, &|_| self.null()),
        }
    }
}
