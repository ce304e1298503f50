//! The traits that each type has, the automatic ones too. The compiler checks this file.

use monexp::automata::{Automaton, Class, Exploration, State, Transition};
use monexp::monad::*;
use monexp::operad::{Arity, Nil, Operation, Slot};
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

fn is_shareable<T: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe>(_: T) {}

const _: fn(&Monexp<u64>) = |e| {
    each_has!(Clone, Debug, Send, Sync, Unpin, UnwindSafe, RefUnwindSafe;
        Monexp<u64>, Monexp<Lang, [u8]>, Monexp<bool, [std::rc::Rc<u8>]>, Expr<u64>, Parser<u64>,
        Captures<'_, u64>, Automaton<Set>, Arithmetic<u64>, Error);
    each_has!(Clone, Debug, Send, Unpin, UnwindSafe, std::io::Write; Stream<'_, u64>);
    each_has!(Clone, Debug; StateT<Set>);
    each_has!(Clone, Debug, Send, Sync, PartialEq;
        Exploration<u64>, State<u64>, Transition<u64>, GradMod<u64, u8>, Operation<u64, 2>, Literal,
        NBest<Tropical, 2>);
    each_has!(Copy, Debug, Display, Send, Sync, PartialEq; Tropical, Arctic, Viterbi, Log, Expectation);
    each_has!(Clone, Debug, Send, Sync, Eq;
        Error, Group<'_>, FinalContext<'_, u64>, Set, GradComb<u64>);
    each_has!(Clone, Debug, Send, Sync, Eq, Hash;
        Match<'_, u64>, Verdict, Explanation, Term<u64>, Context, Class, Operator<u64>, Maybe,
        LinComb<u64>, Lang);
    each_has!(Copy, Debug, Send, Sync, Eq, Hash;
        ErrorKind, Limit, Limits, Laws, Builtin, PlanKind, Status, Syntax, Symbol, Gf2);
    each_has!(Copy, Debug, Default, Eq; Nil, Arity<2>, Slot<1>);
    each_has!(Display;
        Monexp<u64>, Expr<u64>, Term<u64>, Limit, Builtin, PlanKind, Literal, Explanation, Context,
        Class, Maybe, Set, LinComb<u64>, GradComb<u64>, Lang, Gf2, Product<u64, bool>,
        NBest<Tropical, 2>);
    each_has!(Default; Limits, Laws, Parser<u64>, Syntax, Context, Set, LinComb<u64>, Lang);
    each_has!(std::error::Error; Error);
    each_has!(MonadicSupport; Maybe, Set, LinComb<u64>, GradComb<u64>);

    is_shareable(e.weights(["a"]));
    is_shareable(e.find_iter("a"));
    is_shareable(e.captures_iter("a"));
    is_shareable(e.split("a"));
};

/// A stream may be kept for less long than its expression lives.
const _: for<'a> fn(Stream<'static, u64>, &'a u8) -> Stream<'a, u64> = |stream, _| stream;
