//! The door through which generated code enters. Nothing here is public API: the facade pins the
//! macro's version to this crate's.

use super::recipe::Recipe;
use crate::api::monexp::compiled::{Monexp, Source};
use crate::engine::registers::generated::{Code, Generated, Scalars};
use crate::input::Word;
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

/// `WeightTest::<T>::IS_WEIGHT` tells whether `T` is a semiring, since an inherent constant hides a trait's.
pub struct WeightTest<T: ?Sized>(core::marker::PhantomData<T>);
impl<W: Semiring> WeightTest<W> {
    pub const IS_WEIGHT: bool = true;
}

pub trait NoWeight {
    const IS_WEIGHT: bool = false;
}
impl<T: ?Sized> NoWeight for WeightTest<T> {}

/// Carries a weight type out of the block in which its name was looked up.
pub trait Header {
    type Weight;
}

/// The type that a header names if that is a weight, or else the one that was probably meant.
pub trait Pick<const IS_WEIGHT: bool, Named: ?Sized> {
    type Weight;
}
impl<Meant, Named> Pick<true, Named> for Meant {
    type Weight = Named;
}
impl<Meant, Named: ?Sized> Pick<false, Named> for Meant {
    type Weight = Meant;
}

#[diagnostic::on_unimplemented(
    message = "write `{Self}:`, since this is not the name of a weight type",
    label = "no `Semiring` has this name"
)]
pub trait Spelt<const IS_WEIGHT: bool> {
    const CHECKED: () = ();
}
#[diagnostic::do_not_recommend]
impl<Meant> Spelt<true> for Meant {}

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
