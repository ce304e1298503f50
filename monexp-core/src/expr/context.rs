//! Contexts, and the paper's contextual `Null` (Section 9), weighted.

use super::term::{Kind, Term};
use crate::algebra::semiring::{self, is_boolean};
use crate::prelude::*;
use crate::quoted::byte_string;
use alloc::collections::BTreeMap;

/// What each capture variable holds, in a derivative. It prints as `{x = "ab"}`.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Context(BTreeMap<Arc<str>, Arc<[u8]>>);

impl Context {
    /// The context in which no variable is set.
    pub fn new() -> Self {
        Self::default()
    }

    /// Whether no variable is set.
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// The word that `name` holds; text is in UTF-8.
    pub fn get(&self, name: &str) -> Option<&[u8]> {
        self.0.get(name).map(|word| &**word)
    }

    /// The variables that are set, by name.
    pub fn iter(&self) -> impl ExactSizeIterator<Item = (&str, &[u8])> {
        self.0.iter().map(|(name, word)| (&**name, &**word))
    }

    pub(crate) fn with(mut self, name: &Arc<str>, word: &Arc<[u8]>) -> Self {
        self.0.insert(name.clone(), word.clone());
        self
    }
}

impl fmt::Display for Context {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let entry = |(name, word)| match str::from_utf8(word) {
            Ok(text) => format!("{name} = {}", Json(text)),
            Err(_) => format!("{name} = {}", byte_string(word)),
        };
        f.write_str("{")?;
        write_list(f, self.iter().map(entry), ", ")?;
        f.write_str("}")
    }
}

type Contexts<W> = Map<Context, W>;

fn merge<W: Semiring>(pairs: impl IntoIterator<Item = (Context, W)>) -> Contexts<W> {
    let mut merged = Contexts::<W>::default();
    for (context, k) in pairs {
        merged.entry(context).and_modify(|sum| *sum = sum.plus(&k)).or_insert(k);
    }
    merged.retain(|_, k| !k.is_zero());
    merged
}

impl<W: Semiring> Term<W> {
    /// The paper's contextual `Null`: each context that matching the empty word from `context`
    /// can leave, with its weight.
    pub fn null_from(&self, context: &Context) -> Vec<(Context, W)> {
        self.after(merge([(context.clone(), W::one())])).into_iter().collect()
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
                function.apply(&arguments.iter().map(total).collect::<Vec<_>>())
            }),
            Kind::Group(body, name, captured) => {
                merge(body.after(start).into_iter().map(|(c, k)| (c.with(name, captured), k)))
            }
            Kind::Reference(name) => {
                merge(start.into_iter().filter(|(context, _)| context.get(name) == Some(&[])))
            }
            Kind::Enter(context) => merge(start.into_values().map(|k| (context.clone(), k))),
            _ => scale(start, &|_| self.null()),
        }
    }
}
