//! What the code that the macro writes calls, and what it hands over. Nothing here is public API.
//!
//! `monexp!(_* ab _*)` becomes a [`value`] with a loop, which uses a few [`helpers`], and a [`recipe`] for the
//! expression itself, in case it is searched for or printed. [`calls`] and [`weight_names`] make rustc check what the
//! macro cannot see.

pub(crate) mod calls;
pub(crate) mod helpers;
pub(crate) mod recipe;
pub(crate) mod value;
pub(crate) mod weight_names;
