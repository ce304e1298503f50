//! The iterators that a [`Monexp`](crate::Monexp) gives, by name, so that a struct can hold one.
//!
//! `'m` is the lifetime of the expression, and `'t` that of the text.
//!
//! ```
//! # use monexp_core::{Monexp, iter::Matches};
//! struct Words<'m, 't>(Matches<'m, 't, bool>);
//!
//! let word: Monexp<bool> = r#"Re(r"\w+")"#.parse()?;
//! assert_eq!(Words(word.find_iter("one, two")).0.count(), 2);
//! # Ok::<(), monexp_core::Error>(())
//! ```

pub use crate::api::monexp::capturing::TryCaptureMatches;
pub use crate::api::monexp::find::{TryMatches, TrySplit};
pub use crate::api::monexp::lex::TryLexemes;
pub use crate::api::monexp::ranked::{TryPrefixWeights, TryRankedMatches};

use super::compiled::expect;
use crate::input::Word;
use crate::prelude::*;
use core::iter::FusedIterator;

/// Gives the items of an iterator of results, and panics at an error.
#[derive(Debug)]
#[must_use]
pub struct Expecting<T>(pub(crate) T);

impl<T, Results: Iterator<Item = Result<T>>> Iterator for Expecting<Results> {
    type Item = T;

    #[inline(always)]
    fn next(&mut self) -> Option<T> {
        match self.0.next()? {
            Ok(item) => Some(item),
            Err(error) => expect(Err(error)),
        }
    }
}

impl<T, Results: FusedIterator<Item = Result<T>>> FusedIterator for Expecting<Results> {}

/// From `find_iter`.
pub type Matches<'m, 't, W, I = str, G = ()> = Expecting<TryMatches<'m, 't, W, I, G>>;
/// From `captures_iter`.
pub type CaptureMatches<'m, 't, W, I = str, G = ()> = Expecting<TryCaptureMatches<'m, 't, W, I, G>>;
/// From `split`.
pub type Split<'m, 't, W, I = str, G = ()> = Expecting<TrySplit<'m, 't, W, I, G>>;
/// From `lex`.
pub type Lexemes<'m, 't, W, I = str, G = ()> = Expecting<TryLexemes<'m, 't, W, I, G>>;
/// From `find_within` and `find_overlapping`.
pub type RankedMatches<'m, 't, W, I = str> = Expecting<TryRankedMatches<'m, 't, W, I>>;
/// From `prefix_weights`.
pub type PrefixWeights<'a, W, I = str> = Expecting<TryPrefixWeights<'a, W, I>>;

/// Each shows nothing of itself, and gives no more items after its last.
macro_rules! opaque {
    ($($name:ident<$($lifetime:lifetime),*> $($groups:ident)?;)*) => {$(
        impl<W: Semiring, I: ?Sized + Word $(, $groups)?> fmt::Debug
            for $name<$($lifetime,)* W, I $(, $groups)?>
        {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.debug_struct(stringify!($name)).finish_non_exhaustive()
            }
        }

        impl<W: Semiring, I: ?Sized + Word $(, $groups)?> FusedIterator for $name<$($lifetime,)* W, I $(, $groups)?>
        where
            Self: Iterator,
        {
        }
    )*};
}

opaque! {
    TryMatches<'_, '_> G;
    TryCaptureMatches<'_, '_> G;
    TrySplit<'_, '_> G;
    TryLexemes<'_, '_> G;
    TryRankedMatches<'_, '_>;
    TryPrefixWeights<'_>;
}
