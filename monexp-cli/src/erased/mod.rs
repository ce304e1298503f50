//! The library with its weight types hidden behind traits.
//!
//! The weights are named at run time, so whatever is generic in them is compiled twelve times.
//! These wrappers are the only such code: they hand out each weight as something to print, and the
//! commands and the playground are compiled once.

pub mod compiled;
pub mod derived;
pub mod search;
pub mod set;

use monexp::{Expr, Limits, Parser, Semiring, Syntax};

/// A weight, as something to print.
pub type Shown<'a> = &'a dyn std::fmt::Display;

/// An expression's text, and how to read it.
#[derive(Clone, Copy)]
pub struct Text<'a> {
    pub text: &'a str,
    pub syntax: Syntax,
    pub ignore_case: bool,
    pub dna: bool,
    pub lines: bool,
    pub whole_words: bool,
    pub near: Option<f64>,
    pub limits: Limits,
    /// The limits for all that is done after parsing.
    pub later_limits: Limits,
}

impl Text<'_> {
    fn parser<W: Semiring>(&self) -> Parser<W> {
        let parser = Parser::new().syntax(self.syntax).ignore_case(self.ignore_case).dna(self.dna);
        let parser = parser.lines(self.lines).whole_words(self.whole_words).limits(self.limits);
        self.near.into_iter().fold(parser, Parser::near_with)
    }

    #[inline(never)]
    pub fn parse<W: Semiring>(&self) -> Result<Expr<W>, monexp::Error> {
        Ok(self.parser().parse(self.text)?.with_limits(self.later_limits))
    }

    /// A long text was not typed, so it has no habits, and is not worth reading twice.
    pub fn warnings(&self) -> Vec<monexp::Error> {
        if self.text.len() > 1 << 16 {
            Vec::new()
        } else {
            self.parser::<bool>().warnings(self.text)
        }
    }
}
