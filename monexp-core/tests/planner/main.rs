//! The planner: that its plans are right, which kind each expression gets, and how small they are.
//! It needs no macro, so it builds quickly enough to run on every mutant.

mod kinds;
mod priority;
mod reference;
mod sizes;
mod tables;
mod thresholds;

use monexp_core::compiler::{self, Alphabet, Knowledge, Plan, Scalar};
use monexp_core::{Limits, Monexp, Semiring};

/// The paper's running example.
const E: &str = "ExtDist(a*b* + b*a*, b*a*b*, a*b*a*)";

fn compile<W: Semiring>(text: &str) -> Monexp<W> {
    text.parse().unwrap_or_else(|error| panic!("`{text}`: {error}"))
}

/// The plan as the macro makes it, where a scalar that `W` cannot read is a Rust expression.
fn plan<W: Semiring>(text: &str, alphabet: Alphabet) -> Plan {
    let tokens = compiler::lex(text, alphabet).unwrap();
    let parsed = compiler::parse(&tokens, alphabet, false, &Limits::DEFAULT).unwrap();
    let read = |(scalar, _): &(Scalar, _)| match scalar {
        Scalar::Literal(literal) => W::from_literal(literal),
        Scalar::Rust(_) => None,
    };
    let scalars: Vec<_> = parsed.scalars.iter().map(read).collect();
    let knowledge = Knowledge::new(&parsed.tree, &scalars, &vec![None; parsed.functions.len()]);
    Plan::new(&parsed.tree, &knowledge, &Limits::DEFAULT)
}
