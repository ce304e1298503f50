//! Regular expressions that compute. An expression gives each word a *weight*: a count, a cost, a
//! probability, a set of outputs, or a value of your own [`Semiring`].
//!
//! ```
//! use monexp::{Tropical, monexp};
//!
//! let pairs = monexp!(_* a _* b _*);
//! assert_eq!(pairs.weight("aabb"), 4);
//!
//! let strong = monexp!(bool: _* '0'..='9' _* & _{12,} & !(_* "password" _*));
//! assert!(strong.is_match("correct horse 9"));
//!
//! let cost = monexp!(Tropical: ([1]*>a + [3]*>ab + [1]*>b)*);
//! assert_eq!(cost.weight("abab"), Tropical::new(4.0));
//!
//! #[monexp::function]
//! fn gap(x: u64, y: u64) -> u64 {
//!     x.abs_diff(y)
//! }
//! assert_eq!(monexp!(Gap(_* a _*, _* b _*)).weight("abaa"), 2);
//! ```
//!
//! - [`monexp!`] checks and compiles an expression along with your program, and [`Expr::parse`]
//!   does so at run time. Both lead to a [`Monexp`], which weighs, searches and captures.
//! - [`MonexpSet`] seeks many expressions at once, and tells which of them matched.
//! - [`derive@Parse`] reads text into your own structs and enums, and cuts it into tokens.
//! - [`monad`], [`operad`] and [`automata`] hold the theory of *Monadic Expressions and their
//!   Derivatives*, by Attou, Mignot, Miklarz and Nicart.
//! - [`guide`] is the manual. Start with [`guide::tutorial`].
//!
//! | Feature | Adds |
//! |---|---|
//! | `std` (default) | `io::Read` input, and AVX2 on x86-64 |
//! | `num` | `BigInt` and `BigRational` weights, and exact equivalence |
//! | `fst` | Looking words up in an `fst::Set` or `fst::Map` |
//! | `svg` | Pictures of automata |
//! | `rayon` | Weighing on several threads |
//! | `rand` | Drawing words at random, with any generator of `rand` 0.10 |
//! | `serde` | Reading and writing `Expr` and `Monexp` as their text |

#![no_std]

pub use monexp_core::{
    Arctic, Arguments, Arithmetic, AsWord, Buffered, Builtin, CaptureLocations, Captures, Edit,
    EditKind, Error, ErrorKind, Expectation, Explanation, Expr, FinalContext, Function,
    GenericArray, Gf2, Group, Groups, Lang, Laws, Lexeme, Lexer, Limit, Limits, Literal, Log,
    Match, Mismatch, Monexp, MonexpSet, NBest, Near, Parse, Parser, PlanKind, Product, Replacer,
    Search, SearchStream, Semiring, Settled, State, Status, Stream, Syntax, Text, Tropical,
    Verdict, Viterbi, Word, automata, generic_array, graded, groups, iter, monad, operad, typenum,
};
#[cfg(feature = "num")]
pub use monexp_core::{BigInt, BigRational};
#[cfg(feature = "fst")]
pub use monexp_core::{FstAutomaton, FstState, Lookup};
pub use monexp_macros::{Parse, function};

#[doc(hidden)]
pub use monexp_core::generated as __runtime;
#[doc(hidden)]
pub use monexp_macros::{derivative as __derivative, expand as __expand};

/// Checks an expression and compiles it to a [`Monexp`].
///
/// `monexp!(EXPR)` has `u64` weights, `monexp!(TYPE: EXPR)` picks the weight, and
/// `monexp!(TYPE over SYMBOL: EXPR)` also picks the alphabet. [`guide::syntax`] has the grammar.
///
/// Two options may come first. `#[constant_memory]` makes it a compile error if memory could grow
/// with the word. `#[groups(Type)]` names the type of the groups: one from [`groups!`], or `()`.
///
/// ```
/// use monexp::{Monexp, monexp};
///
/// const BONUS: u64 = 10;
/// static SCORE: Monexp<u64> = monexp!(#[constant_memory] _* (a + [BONUS]*>b) _*);
/// assert_eq!(SCORE.weight("abba"), 22);
/// ```
#[macro_export]
macro_rules! monexp {
    ($($tokens:tt)*) => { $crate::__expand!($crate $($tokens)*) };
}

/// Derives an expression by a word while compiling, over [`GradComb`](monad::GradComb), and gives a
/// [`TypedGradMod`](monad::TypedGradMod) of [`Term`](monad::Term)s whose arity rustc has computed.
///
/// It takes the header of [`monexp!`]. The weights must be built in, and the scalars literal. A splice,
/// a capture, a function of your own, a `Sym` or an arity over 64 is an error.
///
/// ```
/// use monexp::operad::Operation;
///
/// let d = monexp::derivative!(ExtDist(a*b* + b*a*, b*a*b*, a*b*a*), "aaa");
/// let operation: &Operation<u64, 5> = d.operation();
/// assert_eq!(operation.to_string(), "ExtDist∘(+, id, +∘(id, 3×))");
/// assert_eq!(d.evaluate(|term| term.null()), 3);
/// ```
#[macro_export]
macro_rules! derivative {
    ($($tokens:tt)*) => { $crate::__derivative!($crate $($tokens)*) };
}

/// The manual.
///
/// - **Learning:** [`tutorial`](guide::tutorial), [`cookbook`](guide::cookbook), [`from_regex`](guide::from_regex).
/// - **Jobs:** [`matching`](guide::matching), [`near`](guide::near), [`captures`](guide::captures), [`parsing`](guide::parsing),
///   [`events`](guide::events), [`words`](guide::words), [`automata`](guide::automata).
/// - **Reference:** [`syntax`](guide::syntax), [`weights`](guide::weights), [`plans`](guide::plans),
///   [`command_line`](guide::command_line), [`performance`](guide::performance).
/// - **Internals:** [`architecture`](guide::architecture), [`testing`](guide::testing).
#[cfg(not(doctest))] // `tests/manual.rs` runs its examples, with every feature.
pub mod guide {
    #[doc = include_str!("../docs/tutorial.md")]
    pub mod tutorial {}
    #[doc = include_str!("../docs/cookbook.md")]
    pub mod cookbook {}
    #[doc = include_str!("../docs/from-regex.md")]
    pub mod from_regex {}
    #[doc = include_str!("../docs/syntax.md")]
    pub mod syntax {}
    #[doc = include_str!("../docs/weights.md")]
    pub mod weights {}
    #[doc = include_str!("../docs/matching.md")]
    pub mod matching {}
    #[doc = include_str!("../docs/near.md")]
    pub mod near {}
    #[doc = include_str!("../docs/events.md")]
    pub mod events {}
    #[doc = include_str!("../docs/captures.md")]
    pub mod captures {}
    #[doc = include_str!("../docs/parsing.md")]
    pub mod parsing {}
    #[doc = include_str!("../docs/words.md")]
    pub mod words {}
    #[doc = include_str!("../docs/plans.md")]
    pub mod plans {}
    #[doc = include_str!("../docs/automata.md")]
    pub mod automata {}
    #[doc = include_str!("../docs/command-line.md")]
    pub mod command_line {}
    #[doc = include_str!("../docs/performance.md")]
    pub mod performance {}
    #[doc = include_str!("../docs/architecture.md")]
    pub mod architecture {}
    #[doc = include_str!("../docs/testing.md")]
    pub mod testing {}

    // Each of these is a section of that page, and its path must keep working.
    #[doc(hidden)]
    pub use {automata as paper, command_line as playground, syntax as building};
}
