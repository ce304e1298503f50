//! `StateT(Context, M)`, which adds captures to any monad (the paper's Section 9).

use crate::algebra::Operator;
use crate::expr::class::rank;
use crate::expr::{Alphabet, Class, Context, Symbol, Term};
use crate::prelude::*;
use crate::support::{MonadicSupport, Support};
use alloc::rc::Rc;

/// A function from a context to pairs of a term and a context, in the monad `M`.
///
/// A pair is held as one term, which [`Term::split_context`] takes apart. So `M`'s own support
/// does the work, and even `Maybe` can hold a sum of pairs.
#[derive(Clone)]
pub struct StateT<M>(Rc<dyn Fn(&Context) -> M>);

impl<M: MonadicSupport> StateT<M> {
    fn new(run: impl Fn(&Context) -> M + 'static) -> Self {
        Self(Rc::new(run))
    }

    /// The pairs reached from `context`.
    pub fn run(&self, context: &Context) -> M {
        (self.0)(context)
    }

    /// The paper's `>>=`: each pair's term goes on in that pair's context.
    pub fn bind(self, f: impl Fn(&Term<M::Weight>) -> Self + 'static) -> Self {
        self.lift(move |pairs| {
            pairs.bind::<Term<M::Weight>>(|pair| {
                let (term, context) = pair.split_context();
                f(&term).run(&context)
            })
        })
    }

    fn lift(self, f: impl Fn(M) -> M + 'static) -> Self {
        Self::new(move |context| f(self.run(context)))
    }
}

impl<M: MonadicSupport> Support for StateT<M> {
    type Weight = M::Weight;

    fn unit(term: Term<M::Weight>) -> Self {
        Self::new(move |context| M::unit(term.clone().in_context(context)))
    }
    fn zero() -> Self {
        Self::new(|_| M::zero())
    }
    fn plus(self, other: Self) -> Self {
        Self::sum(vec![self, other])
    }
    fn sum(parts: Vec<Self>) -> Self {
        Self::new(move |context| M::sum(parts.iter().map(|part| part.run(context)).collect_vec()))
    }
    fn then(self, rest: &Term<M::Weight>) -> Self {
        let rest = rest.clone();
        self.lift(move |pairs| pairs.then(&rest))
    }
    fn scale_left(self, k: &M::Weight) -> Self {
        let k = k.clone();
        self.lift(move |pairs| pairs.scale_left(&k))
    }
    fn scale_right(self, k: &M::Weight) -> Self {
        let k = Term::one().scale_left(k);
        self.then(&k)
    }
    /// What the arguments capture stays inside the call, which keeps its own context.
    fn apply(function: &Operator<M::Weight>, arguments: Vec<Self>) -> Self {
        let function = function.clone();
        Self::new(move |context| {
            let arguments = arguments.iter().map(|part| part.run(context).to_exp()).collect_vec();
            M::unit(Term::call(&function, arguments).in_context(context))
        })
    }
    fn to_exp(&self) -> Term<M::Weight> {
        self.run(&Context::new()).to_exp()
    }

    fn after(self, before: &Term<M::Weight>) -> Self {
        let before = before.clone();
        Self::new(move |context| {
            let reached = before.null_from(context);
            M::sum(reached.iter().map(|(context, k)| self.run(context).scale_left(k)).collect_vec())
        })
    }
    fn capture(self, name: &Arc<str>, captured: Arc<[u8]>) -> Self {
        let name = name.clone();
        self.lift(move |pairs| {
            pairs.bind::<Term<M::Weight>>(|pair| M::unit(pair.clone().group(&name, &captured)))
        })
    }
    fn recall(name: &Arc<str>, symbol: Symbol) -> Self {
        let name = name.clone();
        Self::new(move |context| match context.get(&name).and_then(|word| quotient(word, symbol)) {
            Some(rest) => M::unit(rest.in_context(context)),
            None => M::zero(),
        })
    }
}

impl<M: MonadicSupport + fmt::Debug> fmt::Debug for StateT<M> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("StateT").field(&self.run(&Context::new())).finish()
    }
}

/// The rest of `word` as a term, if it starts with `symbol`.
fn quotient<W: Semiring>(word: &[u8], symbol: Symbol) -> Option<Term<W>> {
    let (alphabet, ranks): (_, Vec<u32>) = match symbol {
        Symbol::Char(_) => {
            (Alphabet::Chars, str::from_utf8(word).ok()?.chars().map(rank).collect_vec())
        }
        _ => (Alphabet::Bytes, word.iter().map(|&byte| byte.into()).collect_vec()),
    };
    let (_, rest) = ranks.split_first().filter(|(first, _)| symbol.rank() == Some(**first))?;
    let prepend = |rest, &rank| Term::class(Class::single(alphabet, rank)).product(&rest);
    Some(rest.iter().rfold(Term::one(), prepend))
}
