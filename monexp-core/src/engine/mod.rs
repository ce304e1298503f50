//! What reads a word: one [`Engine`](interface::Engine) interface, and a folder for each plan that
//! implements it. The code that the macro writes is one more implementation.
//!
//! A whole word, a stream, a batch, a thread's share and a search all go through that interface.
//! Only [`choose`] knows which engines there are.

pub(crate) mod accel;
pub(crate) mod any;
pub(crate) mod cache;
pub(crate) mod choose;
pub(crate) mod contexts;
mod general;
pub(crate) mod interface;
pub(crate) mod lookaround;
pub(crate) mod pool;
pub(crate) mod progress;
pub(crate) mod registers;
pub(crate) mod table;
mod vector;
