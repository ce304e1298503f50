//! The algebra, derivatives, planner and interpreters behind the `monexp` crate. Depend on that
//! crate, which re-exports all that is public here.
//!
//! The layers, each using only those before it: `algebra`, `expr`, `syntax`, `support`, `automaton`, `plan`, `simd`,
//! `input`, `engine`; then `search`, `capture` and `decide` side by side; then `program`, `runtime` and `api`.

#![no_std]

extern crate alloc;
#[cfg(feature = "std")]
extern crate std;

mod algebra;

mod api;
mod automaton;
mod by_pointer;
mod capture;
mod collect;
mod decide;
mod display;
mod engine;
mod error;
mod expr;
mod hashing;
mod hint;
mod input;
mod limits;
mod once;
#[allow(missing_docs, reason = "public only for the macro")]
mod plan;
mod prelude;
mod program;
mod quoted;
#[allow(missing_docs, reason = "public only for the macro")]
mod runtime;
mod search;
mod simd;
mod support;
#[allow(missing_docs, reason = "public only for the macro")]
mod syntax;

pub use algebra::arithmetic::Arithmetic;
pub use algebra::builtin::Builtin;
pub use algebra::function::Function;
pub use algebra::literal::Literal;
pub use algebra::semiring::{Laws, Semiring};
pub use algebra::weights::best::NBest;
pub use algebra::weights::boolean::Gf2;
pub use algebra::weights::expectation::Expectation;
pub use algebra::weights::lang::Lang;
pub use algebra::weights::log::Log;
pub use algebra::weights::product::Product;
pub use algebra::weights::tropical::{Arctic, Tropical, Viterbi};
pub use api::expr::as_word::AsWord;
pub use api::expr::build::Arguments;
pub use api::expr::expression::Expr;
pub use api::expr::near::Near;
pub use api::expr::parser::{Parser, Syntax};
#[cfg(feature = "fst")]
pub use api::lookup::{FstAutomaton, FstState, Lookup};
pub use api::monexp::captures::{Captures, Groups};
pub use api::monexp::capturing::FinalContext;
pub use api::monexp::compiled::Monexp;
pub use api::monexp::explain::Explanation;
pub use api::monexp::find::Match;
pub use api::monexp::group::Group;
pub use api::monexp::iter;
pub use api::monexp::lex::Lexeme;
pub use api::monexp::locations::CaptureLocations;
pub use api::monexp::mismatch::Mismatch;
pub use api::monexp::questions::Verdict;
pub use api::monexp::replace::Replacer;
pub use api::monexp::search_stream::{SearchStream, Settled};
pub use api::monexp::state::{State, Status};
pub use api::monexp::stream::Stream;
pub use api::parse::Parse;
pub use api::parse::lexer::Lexer;
pub use api::set::MonexpSet;
pub use capture::edits::{Edit, EditKind};
pub use error::{Error, ErrorKind};
pub use generic_array::{self, GenericArray};
pub use input::word::{Buffered, Text, Word};
pub use limits::{Limit, Limits};
#[cfg(feature = "num")]
pub use num_bigint::BigInt;
#[cfg(feature = "num")]
pub use num_rational::BigRational;
pub use plan::PlanKind;
pub use search::ranked::select::Search;
pub use typenum;

/// The paper's monads and supports, and the one derivative that is written over them.
pub mod monad {
    pub use crate::algebra::function::Operator;
    pub use crate::expr::class::Symbol;
    pub use crate::expr::context::Context;
    pub use crate::expr::term::Term;
    pub use crate::support::derivative::derivative;
    pub use crate::support::gradcomb::GradComb;
    pub use crate::support::gradmod::GradMod;
    pub use crate::support::lincomb::LinComb;
    pub use crate::support::maybe::Maybe;
    pub use crate::support::set::Set;
    pub use crate::support::state::StateT;
    pub use crate::support::typed::TypedGradMod;
    pub use crate::support::{Element, Monad, MonadicSupport, Support};
}

/// Derivative automata over any monad, and their formats.
pub mod automata {
    pub use crate::automaton::Automaton;
    pub use crate::automaton::exploration::{Exploration, State, Transition};
    pub use crate::expr::class::Class;
}

/// The operad of the n-ary functions over a semiring, and its graded vectors.
pub mod operad {
    pub use crate::algebra::graded::{Cons, Graded, Member, Nil};
    pub use crate::algebra::operad::{Arity, Count, Counted, Operation, Slot};
}

/// For this workspace's tests. Not public API.
#[cfg(feature = "tally")]
#[doc(hidden)]
pub use engine::accel::tally::Method;

/// What the macro reads at compile time. Not public API.
#[doc(hidden)]
pub mod compiler {
    pub use crate::algebra::semiring::overflow;
    pub use crate::api::macros::derived::{Derived, derive};
    pub use crate::capture::tracer::CONJUNCTION;
    pub use crate::engine::accel::plan::AccelPlan;
    pub use crate::expr::assertion::{Assertion, Sides};
    pub use crate::expr::check::{check, check_references};
    pub use crate::expr::class::Alphabet;
    pub use crate::expr::encode::encode;
    pub use crate::expr::tree::{Callee, Node, NodeId, Note, Tree};
    pub use crate::plan::Plan;
    pub use crate::plan::analysis::Analysis;
    pub use crate::plan::blocks::Blocks;
    pub use crate::plan::circuit::{Circuit, Feed, Op, OpId, Register, UNIT};
    pub use crate::plan::constants::{Constant, ConstantId, ONE, ZERO};
    pub use crate::plan::lazy_repeats::refuse_lazy;
    pub use crate::syntax::atom::is_reserved;
    pub use crate::syntax::lexer::{Scalar, Token, TokenKind, lex};
    pub use crate::syntax::parser::{Parsed, parse};
}

/// What generated code calls. Not public API.
#[doc(hidden)]
pub mod generated {
    pub use crate::algebra::builtin::apply;
    pub use crate::algebra::semiring::indicator;
    pub use crate::algebra::weights::whole::{LARGEST_WHOLE_STEP, LONGEST_WHOLE_WORD, Whole};
    pub use crate::api::expr::parser::read_literal;
    pub use crate::api::macros::derived::{builtin, term, weight};
    pub use crate::api::macros::splice::Spliced;
    pub use crate::api::macros::value::{from_loop, from_table, interpreted};
    pub use crate::api::parse::compiled::Cache;
    pub use crate::api::parse::convert::{AnError, BoxedError, FromText};
    pub use crate::api::parse::cursor::{Cursor, incomplete};
    pub use crate::api::parse::grammar::{Grammar, Record, Shape, Weights, WithRust, Written};
    pub use crate::engine::registers::deferred::Deferred;
    pub use crate::engine::registers::generated::{Acceleration, Loop};
    pub use crate::expr::assertion::Side;
    pub use crate::input::closures::Closures;
    pub use crate::input::frame::{INLINE_SCALARS, LoopFrame, Portion, Scalars};
    pub use crate::input::reader::check_patterns;
    pub use crate::input::syms::{Keeper, Syms, check_weights};
    pub use crate::input::word::View;
    pub use crate::plan::circuit::wiring::Wiring;
    pub use crate::plan::dfa::table::Table;
    pub use crate::runtime::calls::*;
    pub use crate::runtime::helpers::*;
    pub use crate::runtime::recipe::{Bindings, Recipe};
    pub use crate::runtime::weight_names::*;
    pub use alloc::borrow::Cow;
    pub use alloc::boxed::Box;
    pub use alloc::vec::Vec;
}
