//! What reads a word: one [`Engine`](interface::Engine) interface, and a folder for each way to implement it.
//!
//! | Folder | Reads |
//! |---|---|
//! | [`table`] | A DFA, built ahead or on demand |
//! | [`registers`] | A small circuit, as bytecode or as the loop that the macro wrote |
//! | [`general`] | Any circuits, with an instance of a call for each of its starts |
//! | [`contexts`] | A graph with back-references |
//! | [`bit_vectors`] | The plain edit distance to a list of words, with no automaton |
//! | [`lookaround`] | Wraps any of those, to mark where look-arounds hold |
//! | [`seeds`] | Nothing itself: it finds the places at which another need read |
//! | [`accel`] | Stands in front of registers, to skip or batch their steps |
//!
//! A whole word, a stream, a batch, a thread's share and a search all go through that interface. Only [`choose`] picks
//! among the engines. All that are built on demand keep their states in one kind of [`cache`], and each thread's is in a
//! [`pool`]. The members of a set share a [`reserve`] of room for them.

pub(crate) mod accel;
pub(crate) mod any;
pub(crate) mod bit_vectors;
pub(crate) mod cache;
pub(crate) mod choose;
pub(crate) mod contexts;
pub(crate) mod dynamic;
mod general;
pub(crate) mod interface;
pub(crate) mod lookaround;
pub(crate) mod patience;
pub(crate) mod pool;
pub(crate) mod progress;
pub(crate) mod registers;
pub(crate) mod reserve;
pub(crate) mod seeds;
pub(crate) mod stand_in;
pub(crate) mod table;
mod vector;
