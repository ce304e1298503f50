//! Text to tree and back: one parser behind two lexers (the macro has the other), the `regex`
//! and POSIX front ends, and the printer.

pub(crate) mod atom;
mod habits;
pub(crate) mod lexer;
mod near;
pub(crate) mod parser;
pub(crate) mod posix;
pub(crate) mod printer;
pub(crate) mod regex;
