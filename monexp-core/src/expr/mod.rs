//! Expressions, in two forms: the [`Tree`] as written, which plans are made from,
//! and the normalised [`Term`], which derivatives act on.

#[allow(missing_docs, reason = "public only for the macro")]
pub(crate) mod assertion;
pub(crate) mod check;
pub(crate) mod class;
pub(crate) mod codec;
pub(crate) mod context;
mod cover;
#[allow(missing_docs, reason = "public only for the macro")]
pub(crate) mod encode;
pub(crate) mod formula;
mod iupac;
pub(crate) mod lowering;
#[allow(missing_docs, reason = "public only for the macro")]
pub(crate) mod near;
mod null;
mod searched;
mod simplify;
pub(crate) mod term;
#[allow(missing_docs, reason = "public only for the macro")]
pub(crate) mod tree;
pub(crate) mod trie;
pub(crate) mod weighted_nfa;

pub(crate) use assertion::{Anchor, Assertion, Position, Side, Sides};
pub(crate) use class::{Alphabet, Class, Symbol};
pub(crate) use context::Context;
pub(crate) use formula::Formula;

pub(crate) use term::Term;
pub(crate) use tree::{Callee, Node, NodeId, Note, Tree};
