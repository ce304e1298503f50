//! The paper's derivatives and automata, in any of the monads.

use super::Text;
use crate::weights::{Monad, Via, Weight, Weights, WithMonad};
use monexp::automata::{Automaton, Exploration};
use monexp::monad::Term;
use monexp::{Error, Expr, Literal, Semiring};
use std::fmt::Display;
use std::marker::PhantomData;

pub type Values<'a> = Box<dyn Iterator<Item = Result<Box<dyn Value>, Error>> + 'a>;

/// An expression, and a monad to derive it in.
pub trait Derived {
    fn weight(&self, word: &str) -> Result<String, Error>;
    /// The derivative by each prefix of `word`.
    fn derivatives<'a>(&'a self, word: &'a str) -> Values<'a>;
    fn automaton(&self) -> Result<Box<dyn Walk>, Error>;
}

/// A monadic value.
pub trait Value: Display {
    fn check_overflow(&self) -> Result<(), Error>;
    fn expression(&self) -> String;
    /// The weight of the empty word, unless it overflows.
    fn weight(&self) -> Option<String>;
}

/// An automaton, a part of it to show, and a walk through it from its initial value.
pub trait Walk {
    /// Makes the first states the part to show.
    fn explore(&mut self, most: usize) -> Result<(), Error>;
    fn part(&self) -> &dyn Part;
    fn step(&mut self, symbol: char) -> Result<(), Error>;
    /// The number of each live state, unless it is past the cut.
    fn live(&self) -> Vec<Option<usize>>;
}

pub trait Part {
    fn states(&self) -> usize;
    fn is_complete(&self) -> bool;
    fn dot(&self) -> String;
    fn svg(&self) -> Result<String, Error>;
    fn json(&self) -> String;
    /// `cost` turns the number of a weight into its cost.
    fn att(&self, cost: Option<fn(f64) -> f64>) -> Result<String, Error>;
}

impl Text<'_> {
    pub fn derive(self, via: Via, weights: Weights) -> Result<Box<dyn Derived>, Error> {
        via.run(weights, self)
    }
}

impl WithMonad for Text<'_> {
    type Output = Result<Box<dyn Derived>, Error>;

    fn run<M: Monad>(self) -> Self::Output {
        Ok(Box::new(In::<M>(self.parse()?, PhantomData)))
    }
}

struct In<M: Monad>(Expr<M::Weight>, PhantomData<M>);

impl<M: Monad> Derived for In<M> {
    fn weight(&self, word: &str) -> Result<String, Error> {
        Ok(self.0.weight_via::<M>(word)?.to_string())
    }

    fn derivatives<'a>(&'a self, word: &'a str) -> Values<'a> {
        Box::new(self.0.derivatives::<M>(word).map(|value| Ok(Box::new(value?) as Box<dyn Value>)))
    }

    fn automaton(&self) -> Result<Box<dyn Walk>, Error> {
        let automaton = self.0.automaton::<M>()?;
        Ok(Box::new(Walker { value: automaton.initial(), automaton, part: None }))
    }
}

impl<M: Monad> Value for M {
    fn check_overflow(&self) -> Result<(), Error> {
        self.to_exp().check_overflow()
    }

    fn expression(&self) -> String {
        self.to_exp().to_string()
    }

    fn weight(&self) -> Option<String> {
        Some(self.weigh(Term::null)).filter(|k| !k.is_overflow()).map(|k| k.to_string())
    }
}

struct Walker<M: Monad> {
    automaton: Automaton<M>,
    part: Option<Exploration<M::Weight>>,
    value: M,
}

impl<M: Monad> Walk for Walker<M> {
    fn explore(&mut self, most: usize) -> Result<(), Error> {
        self.part = Some(self.automaton.explore(most)?);
        Ok(())
    }

    fn part(&self) -> &dyn Part {
        self.part.as_ref().expect("a part was explored")
    }

    fn step(&mut self, symbol: char) -> Result<(), Error> {
        self.value = self.automaton.step(&self.value, symbol)?;
        Ok(())
    }

    fn live(&self) -> Vec<Option<usize>> {
        let states = self.part.as_ref().map_or(&[][..], Exploration::states);
        let number = |term: &Term<M::Weight>| states.iter().position(|state| state.term == *term);
        self.value.to_op().items().iter().map(number).collect()
    }
}

impl<W: Weight> Part for Exploration<W> {
    fn states(&self) -> usize {
        self.states().len()
    }

    fn is_complete(&self) -> bool {
        self.is_complete()
    }

    fn dot(&self) -> String {
        self.to_dot()
    }

    fn svg(&self) -> Result<String, Error> {
        self.to_svg()
    }

    fn json(&self) -> String {
        self.to_json()
    }

    fn att(&self, cost: Option<fn(f64) -> f64>) -> Result<String, Error> {
        let number = |weight: &W| Literal::new(&weight.to_string()).as_f64().unwrap_or(f64::NAN);
        cost.map_or_else(|| self.to_att(), |cost| self.to_att_costs(|weight| cost(number(weight))))
    }
}
