//! The paper's monads and supports (Sections 2, 4, 7 and 9), and the one derivative over them.

pub(crate) mod derivative;
mod expressive;
pub(crate) mod gradcomb;
pub(crate) mod gradmod;
pub(crate) mod lincomb;
pub(crate) mod maybe;
mod monad;
mod monadic;
pub(crate) mod set;
pub(crate) mod state;
pub(crate) mod typed;

pub use expressive::Support;
pub use monad::{Element, Monad};
pub use monadic::MonadicSupport;
pub(crate) use monadic::derive_weighted;
