//! Compiles the library once for each weight type, on behalf of every test program.
//!
//! Up to `opt-level = 1`, rustc uses the instances of generic functions that a dependency already has. Without
//! these, each test program would compile its own, and that is most of the time of `cargo test`.

use crate::model::Model;
use crate::{agree, for_each_model};
use std::hint::black_box;

fn instantiate<W: Model>() {
    black_box(agree::everything::<W> as fn(_, _));
}

/// It has done its job by being compiled, and need not be called.
pub fn of_every_model() {
    for_each_model!(instantiate());
}
