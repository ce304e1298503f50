//! Searching a text that arrives in pieces.
//!
//! After `one tw`, the match `one` of `Re(r"\w+")` is *settled*: no later text can change it. A [`window`] tells which
//! matches are, and how much text can be let go. Each chunk starts a [`round`], in which a search goes on from where it
//! paused. One that cannot pause is repeated when a [`watch`] says that it may find something new.

pub(crate) mod round;
pub(crate) mod watch;
pub(crate) mod window;
