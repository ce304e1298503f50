//! The planner: that its plans are right, which kind each expression gets, and how small they are.
//! It needs no macro, so it builds quickly enough to run on every mutant.

mod circuits;
mod kinds;
mod priority;
mod reference;
mod sizes;
mod tables;
mod thresholds;
mod tokens;

use monexp_core::compiler::{self, Alphabet, Analysis, Parsed, Plan, Scalar};
use monexp_core::{Limits, Monexp, Semiring};

/// The paper's running example.
const E: &str = "ExtDist(a*b* + b*a*, b*a*b*, a*b*a*)";

fn compile<W: Semiring>(text: &str) -> Monexp<W> {
    text.parse().unwrap_or_else(|error| panic!("`{text}`: {error}"))
}

fn parse(text: &str) -> Parsed {
    let tokens = compiler::lex(text, Alphabet::Chars).unwrap();
    compiler::parse(&tokens, Alphabet::Chars, false, &Limits::DEFAULT).unwrap()
}

/// The plan as the macro makes it, where a scalar that `W` cannot read is a Rust expression.
fn plan<W: Semiring>(text: &str) -> Plan {
    let parsed = parse(text);
    let read = |(scalar, _): &(Scalar, _)| match scalar {
        Scalar::Literal(literal) => W::from_literal(literal),
        Scalar::Rust(_) => None,
    };
    let scalars: Vec<_> = parsed.scalars.iter().map(read).collect();
    let analysis = Analysis::new(&parsed.tree, &scalars, &vec![None; parsed.functions.len()]);
    Plan::new(&parsed.tree, &analysis, &Limits::DEFAULT)
}
