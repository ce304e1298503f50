//! How the text of a group that is written by hand becomes its field. Nothing here is public API.

use crate::api::monexp::mismatch::Cause;
use crate::prelude::*;
use core::convert::Infallible;
use core::marker::PhantomData;
use core::str::FromStr;

/// `How` and `E` are left to inference. `How` only keeps the `impl`s apart, should `&str` ever get `FromStr`.
#[diagnostic::on_unimplemented(
    message = "a group's text cannot become `{Self}`",
    label = "this must be `&str`, or have `FromStr`",
    note = "if the type derives `Parse`, write `#field` in the place of `(…)_field`"
)]
pub trait FromText<'t, How, E>: Sized {
    fn from_text(text: &'t str) -> Result<Self, E>;
}

pub struct Parsed;
pub struct Borrowed;

#[diagnostic::do_not_recommend]
impl<T: FromStr<Err = E>, E> FromText<'_, Parsed, E> for T {
    #[inline(always)]
    fn from_text(text: &str) -> Result<Self, E> {
        text.parse()
    }
}

macro_rules! borrowed {
    ($($ty:ty),*) => {$(
        #[diagnostic::do_not_recommend]
        impl<'a, 't: 'a> FromText<'t, Borrowed, Infallible> for $ty {
            #[inline(always)]
            fn from_text(text: &'t str) -> Result<Self, Infallible> {
                Ok(text.into())
            }
        }
    )*};
}
borrowed!(&'a str, Cow<'a, str>, Box<str>);

pub type BoxedError = Box<dyn core::error::Error + Send + Sync>;

/// `AnError::of(&error).cause(error)` keeps as much as the error's type allows. If that is no error that can be boxed, the call
/// reaches `AMessage`, and if it cannot be printed either, `NoCause`.
pub struct AnError<E>(AMessage<E>);
pub struct AMessage<E>(PhantomData<E>);
pub struct NoCause;

impl<E> AnError<E> {
    pub fn of(_: &E) -> Self {
        Self(AMessage(PhantomData))
    }
}

impl<E: Into<BoxedError>> AnError<E> {
    pub fn cause(&self, error: E) -> Option<Cause> {
        Some(error.into().into())
    }
}

impl<E: fmt::Display> AMessage<E> {
    pub fn cause(&self, error: E) -> Option<Cause> {
        Some(BoxedError::from(error.to_string()).into())
    }
}

impl NoCause {
    pub fn cause<E>(&self, _: E) -> Option<Cause> {
        None
    }
}

impl<E> core::ops::Deref for AnError<E> {
    type Target = AMessage<E>;

    fn deref(&self) -> &AMessage<E> {
        &self.0
    }
}

impl<E> core::ops::Deref for AMessage<E> {
    type Target = NoCause;

    fn deref(&self) -> &NoCause {
        &NoCause
    }
}
