//! x

mod backward;
pub(crate) mod columns;
pub(crate) mod lexer;
pub(crate) mod matcher;
pub(crate) mod nfa;
mod one_pass;
mod score;
mod two_pass;
mod unfold;
