//! Accelerators: faster ways to step the registers of a linear circuit, in front of any `registers` engine.
//!
//! A loop for `_* "Holmes" _*` updates six registers at every byte, though nearly all are zero nearly always.
//!
//! | Method | For | Example |
//! |---|---|---|
//! | [`lanes`] | The least cost of `_* E _*`, where a good match is short | `_* "Holmes"~2 _*` |
//! | [`skip`] | A sum over the matches, where those start with rare bytes | `_* "Holmes" _*` |
//! | [`masks`] | Chains of symbols between `_*`s | `_* gat _* aca _*` |
//! | [`memo`] | Registers that come back to the same values | `"detective"~` |
//! | [`dense`] | A few registers that are all in use | A hidden Markov model |
//! | [`arguments`] | A call of the whole text | `Max(_* a _*, _* b _*)` |
//! | [`sides`] | A pair of costs or of probabilities | A model in `Product<Log, Tropical>` |
//!
//! A [`plan`] says all that the methods need to know of an expression, and holds no weight, so the macro can write it
//! as [data](coded). [`methods`] joins it to the weights, and picks among the methods for each chunk. Each reads as
//! much as it does well on, and hands the registers to the next. The engine behind them reads what is left.

pub(crate) mod arguments;
mod best_match;
mod coded;
mod dense;
mod engine;
pub(crate) mod fingerprint;
pub(crate) mod frequencies;
pub(crate) mod lanes;
mod masks;
pub(crate) mod memo;
pub(crate) mod methods;
pub(crate) mod optional;
#[allow(missing_docs, reason = "public only for the macro")]
pub(crate) mod plan;
pub(crate) mod sides;
mod skip;
pub(crate) mod tally;
#[cfg(feature = "rayon")]
mod threads;
mod transcoder;

/// Below this length, setting out by lanes, masks or skips takes longer than it saves.
pub(crate) const LONG: usize = 1 << 10;

/// A method, or what rules it out.
pub(crate) type Planned<T> = Result<T, &'static str>;
