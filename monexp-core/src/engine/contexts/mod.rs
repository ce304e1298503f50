//! The engine of the `contexts` plan, for expressions that refer back to what they captured.
//!
//! [`automaton`] holds the graph and moves a configuration along it, [`simulation`] sums over all
//! the configurations, and [`backtrack`] is a quicker first attempt for `bool`.

pub(crate) mod automaton;
mod backtrack;
pub(super) mod engine;
pub(crate) mod simulation;
