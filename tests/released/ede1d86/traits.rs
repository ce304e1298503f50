//! The traits that each new type has, the automatic ones too. The compiler checks this file.

use monexp::iter::*;
use monexp::monad::TypedGradMod;
use monexp::*;
use std::fmt::{Debug, Display};
use std::hash::Hash;
use std::panic::{RefUnwindSafe, UnwindSafe};

macro_rules! each_has {
    ($($bound:path),+; $($ty:ty),+) => {{
        fn has<T: $($bound +)+>() {}
        $(has::<$ty>();)+
    }};
}

const _: fn() = || {
    each_has!(Debug, Send, Sync, Unpin, UnwindSafe, RefUnwindSafe;
        Edit, EditKind, Near, Search<Tropical>, Lexeme<'_, '_, u64>, SearchStream<'_, u64>,
        SearchStream<'_, bool, [u32]>, Settled<'_, u64>, Matches<'_, '_, u64>, CaptureMatches<'_, '_, u64>,
        Split<'_, '_, u64>, Lexemes<'_, '_, u64>, PrefixWeights<'_, u64>, TypedGradMod<u64, u8, 2>,
        Lang, NBest<Tropical, 2>);
    each_has!(Debug, Unpin; RankedMatches<'_, '_, Tropical>);
    each_has!(Clone, PartialEq; Edit, Near, Search<Tropical>, TypedGradMod<u64, u8, 2>);
    each_has!(Clone, Eq; Lexeme<'_, '_, u64>);
    each_has!(Copy, Eq, Hash, Display; EditKind);
    each_has!(Eq, Hash; Expr<u64>, Expr<Tropical, [u8]>);
    each_has!(Display; Group<'_>);
};

/// A search stream may be kept for less long than its expression lives.
const _: for<'a> fn(SearchStream<'static, u64>, &'a u8) -> SearchStream<'a, u64> =
    |stream, _| stream;
