//! x

mod backward;
pub(crate) mod columns;
pub(crate) mod lexer;
pub(crate) mod matcher;
pub(crate) mod nfa;
mod one_pass;
mod score;
pub(crate) mod state;
mod two_pass;
mod unfold;
