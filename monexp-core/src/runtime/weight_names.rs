//! How rustc checks the name of a weight, which the macro can only guess at. Nothing here is public API.

use crate::prelude::*;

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

/// The weights under their Rust names, with the command's names as aliases, from which rustc makes a suggestion.
#[allow(non_camel_case_types)]
pub mod spellings {
    #[doc(alias = "nat")]
    pub type u64 = core::primitive::u64;
    #[doc(alias = "int")]
    pub type i64 = core::primitive::i64;
    #[doc(alias = "real")]
    pub type f64 = core::primitive::f64;
    #[doc(alias = "tropical")]
    pub type Tropical = crate::algebra::weights::tropical::Tropical;
    #[doc(alias = "arctic")]
    pub type Arctic = crate::algebra::weights::tropical::Arctic;
    #[doc(alias = "viterbi")]
    pub type Viterbi = crate::algebra::weights::tropical::Viterbi;
    #[doc(alias = "log")]
    pub type Log = crate::algebra::weights::log::Log;
    #[doc(alias = "gf2")]
    pub type Gf2 = crate::algebra::weights::boolean::Gf2;
    #[doc(alias = "lang")]
    pub type Lang = crate::algebra::weights::lang::Lang;
    #[cfg(feature = "num")]
    #[doc(alias = "bigint")]
    pub type BigInt = num_bigint::BigInt;
    #[cfg(feature = "num")]
    #[doc(alias = "rat")]
    pub type BigRational = num_rational::BigRational;
}
