//! Parsing into Rust values. The derive writes a [`grammar`] for each type, and a function that reads the type's fields from a
//! [`cursor`]. At its first use, the grammars of a type and of its fields' types are [`linked`] into one ordinary
//! expression, which is [`compiled`] as any other. A [`lexer`] does the same for the longest match at each offset.

mod builtin;
#[allow(missing_docs, reason = "public only for the macro")]
pub(crate) mod compiled;
#[allow(missing_docs, reason = "public only for the macro")]
pub(crate) mod convert;
#[allow(missing_docs, reason = "public only for the macro")]
pub(crate) mod cursor;
#[allow(missing_docs, reason = "public only for the macro")]
pub(crate) mod grammar;
pub(crate) mod lexer;
mod linked;
mod searches;

use crate::api::monexp::mismatch::Mismatch;
use compiled::Cache;
use cursor::Cursor;
use grammar::{Grammar, Purpose};
use lexer::Lexer;

/// A type whose values are read from text by an expression. `#[derive(Parse)]` implements it, as the manual's page on parsing
/// describes; so do the integers, the floats, `bool`, `char`, and a `Box` of any such type.
///
/// `'t` is the lifetime of the text, which a value may borrow.
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no expression",
    label = "`#field` takes its expression from this type",
    note = "write the group by hand, as in `(Re(\"[^,]*\"))_field`, or derive `Parse` for the type"
)]
pub trait Parse<'t>: Sized {
    #[doc(hidden)]
    const GRAMMAR: &'static Grammar;

    #[doc(hidden)]
    fn __cache() -> &'static Cache;

    /// The value whose group the `cursor` has entered. For an enum it is of the `variant` with this place.
    #[doc(hidden)]
    fn __read(variant: u32, cursor: &mut Cursor<'_, 't>) -> Result<Self, Mismatch>;

    /// The value that the whole of `text` spells.
    ///
    /// # Errors
    /// If the text does not match, or a field's text is no value of its type. An [`Error`](crate::Error), such as a limit
    /// that was reached, is the `source` of the mismatch.
    #[inline]
    fn parse(text: &'t str) -> Result<Self, Mismatch> {
        let compiled = Self::__cache().get(Self::GRAMMAR, Purpose::Parse);
        compiled.map_err(|error| Mismatch::undecided(0, error.clone()))?.parse(text)
    }

    /// The tokens of `text`, each with its span: the longest match, and of those the first variant.
    #[inline]
    fn lex(text: &'t str) -> Lexer<'t, Self> {
        Lexer::new(text)
    }
}
