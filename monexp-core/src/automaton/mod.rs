//! Derivative automata in the Kleisli category of any support (the paper's Section 6), and the
//! formats that they are written in.

mod att;
mod diagram;
mod dot;
pub(crate) mod exploration;
mod json;
#[cfg(feature = "svg")]
mod placement;
#[cfg(feature = "svg")]
mod svg;

use crate::algebra::semiring::checked;
use crate::expr::class::partition;
use crate::expr::{Alphabet, Class, Formula, Symbol, Term};
use crate::prelude::*;
use crate::support::MonadicSupport;

/// The derivative automaton of an expression, in the monad `M`.
///
/// Its states are terms, its initial value is `pure(E)`, its transitions are derivatives, and its
/// final weights are `Null`. It may be infinite, so states are found only as it is walked.
///
/// ```
/// # use monexp_core::{Expr, monad::Set};
/// let mut antimirov = Expr::<bool>::parse("(a+b)*ab")?.automaton::<Set>()?;
/// assert!(antimirov.weight("bab".chars())?);
/// assert_eq!(antimirov.explore(100)?.states().len(), 3);
/// # Ok::<(), monexp_core::Error>(())
/// ```
#[derive(Clone)]
pub struct Automaton<M: MonadicSupport> {
    initial: Term<M::Weight>,
    /// The states found so far, with the transitions of those that were asked for them.
    states: Map<Term<M::Weight>, Option<Transitions<M>>>,
    size: usize,
    alphabet: Alphabet,
    limits: Limits,
}

type Transitions<M> = Vec<(Class, M)>;

impl<M: MonadicSupport> Automaton<M> {
    pub(crate) fn new(formula: &Formula<M::Weight>) -> Result<Self> {
        let Formula { tree, limits, .. } = formula;
        formula.refuse_assertions("derivative automata")?;
        formula.refuse_weighted("an automaton")?;
        if tree.facts(tree.root).has_reference {
            let message =
                "an expression with back-references has no automaton on classes of symbols";
            return Err(Error::new(ErrorKind::Unsupported, message)
                .with_help("derive it by a word instead"));
        }
        let initial = formula.term(false);
        let states = (!initial.is_zero()).then(|| (initial.clone(), None)).into_iter().collect();
        Ok(Self { initial, states, size: 0, alphabet: tree.alphabet, limits: *limits })
    }

    /// The initial value, `pure(E)`.
    pub fn initial(&self) -> M {
        M::unit(self.initial.clone())
    }

    /// The final weight of a state.
    pub fn final_weight(&self, state: &Term<M::Weight>) -> Result<M::Weight> {
        checked(state.null())
    }

    /// The derivative of `state` by each class of symbols that does not lead to zero.
    ///
    /// # Errors
    /// If the states found so far pass a limit.
    pub fn transitions(&mut self, state: &Term<M::Weight>) -> Result<&[(Class, M)]> {
        if !matches!(self.states.get(state), Some(Some(_))) {
            let transitions = self.derive(state)?;
            self.states.insert(state.clone(), Some(transitions));
        }
        Ok(self.states[state].as_deref().unwrap_or_default())
    }

    fn derive(&mut self, state: &Term<M::Weight>) -> Result<Transitions<M>> {
        /// All the states together may be this many times the size limit.
        const SHARE: usize = 16;
        let mut first = Vec::new();
        state.first_classes(&mut first);
        let first: Vec<Class> =
            first.into_iter().collect::<OrderedSet<_>>().into_iter().collect_vec();
        let mut transitions = Vec::new();
        for class in partition(self.alphabet, &first)? {
            let value = M::unit(state.clone()).derive(class.sample(self.alphabet));
            let whole = value.to_exp();
            self.size = self.size.saturating_add(whole.size());
            self.limits.check_size(self.size / SHARE)?;
            self.limits.check_weight_size(whole.largest_weight())?;
            if !whole.is_zero() {
                value
                    .to_op()
                    .items
                    .into_iter()
                    .for_each(|target| _ = self.states.entry(target).or_default());
                transitions.push((class, value));
            }
        }
        Ok(transitions)
    }

    /// The Kleisli transition: `value >>= δ(symbol)`.
    pub fn step(&mut self, value: &M, symbol: impl Into<Symbol>) -> Result<M> {
        let symbol = symbol.into();
        for state in value.to_op().items() {
            self.limits.check_states(self.states.len())?;
            self.transitions(state)?;
        }
        Ok(value.bind::<Term<M::Weight>>(|state| {
            let mut known = self.states.get(state).into_iter().flatten().flatten();
            known
                .find(|(class, _)| class.contains(symbol))
                .map_or_else(M::zero, |found| found.1.clone())
        }))
    }

    /// The weight of a word: the initial value, a transition for each symbol, then the final
    /// weights.
    pub fn weight(&mut self, word: impl IntoIterator<Item: Into<Symbol>>) -> Result<M::Weight> {
        let reached =
            word.into_iter().try_fold(self.initial(), |value, symbol| self.step(&value, symbol))?;
        checked(reached.weigh(Term::null))
    }
}

impl<M: MonadicSupport> fmt::Debug for Automaton<M> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Automaton").field("states", &self.states.keys()).finish_non_exhaustive()
    }
}
