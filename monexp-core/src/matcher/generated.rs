//! The door through which generated code enters. Nothing here is public API: the facade pins the
//! macro's version to this crate's.

use super::compiled::{Monexp, Source};
use super::recipe::Recipe;
use crate::engine::generated::{Code, Generated, Scalars};
use crate::expr::Word;
use crate::prelude::*;

pub const fn monexp<W: Semiring, I: ?Sized + Word, G>(
    code: Code<W>,
    scalars: Scalars<W>,
    recipe: Recipe<W, I>,
) -> Monexp<W, I, G> {
    Monexp::new(Source::Macro(
        Generated { code, scalars, limits: Limits::DEFAULT }.fronted(),
        recipe,
    ))
}

/// Holds if a weight's name means the built-in type that the macro took it for.
#[diagnostic::on_unimplemented(
    message = "`monexp!` takes this name for `{Builtin}`, but here it means `{Self}`",
    label = "give your type another name, as in `type Mine = …;`"
)]
pub trait Is<Builtin> {}
#[diagnostic::do_not_recommend]
impl<W> Is<W> for W {}

pub const fn confirm<W: Is<Builtin>, Builtin>() {}

#[inline]
pub fn star<W: Semiring>(k: &W) -> Result<W> {
    k.star().ok_or_else(crate::expr::check::improper::<W>)
}

#[inline]
pub fn bounded<W: Semiring>(weight: W, limits: &Limits) -> Result<W> {
    limits.check_weight(&weight).map(|()| weight)
}

/// Signed bytes as whole words, so that an instruction can use one straight from memory.
pub const fn widen<const N: usize>(bytes: &[u8; N]) -> [i64; N] {
    let (mut wide, mut index) = ([0; N], 0);
    while index < N {
        wide[index] = bytes[index] as i8 as i64;
        index += 1;
    }
    wide
}

/// The block of the character that starts at `at`, from the first code point of each run of
/// characters that share a block.
pub fn block_at(text: &str, at: usize, runs: &[(u32, u32)]) -> usize {
    let c = text.get(at..).and_then(|rest| rest.chars().next()).map_or(0, u32::from);
    runs[runs.partition_point(|run| run.0 <= c) - 1].1 as usize
}
