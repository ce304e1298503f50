//! The shared cases, at run time and in each monad.

use monexp::monad::{GradComb, LinComb, Maybe, MonadicSupport, Set};
use monexp::{Expr, Monexp};
use monexp_reference::model::Model;
use monexp_reference::{cases, for_each_model};

fn of<W: Model>() -> impl Iterator<Item = cases::Case> {
    cases::all().into_iter().filter(|case| case.field("weights") == Some(W::CLI))
}

fn compiled<W: Model>() {
    for case in of::<W>() {
        match case.expr().parse::<Monexp<W>>() {
            Ok(compiled) => case.check(&compiled),
            Err(error) => {
                assert!(error.to_string().contains(case.field("error").unwrap()), "{error}")
            }
        }
    }
}

fn via<M: MonadicSupport<Weight: Model>>() {
    for case in of::<M::Weight>().filter(|case| case.field("error").is_none()) {
        let expr = Expr::parse(case.expr()).unwrap();
        if let Err(error) = expr.term() {
            assert!(error.message().contains("assertions, such as `"), "{error}");
            continue;
        }
        for (word, expected) in case.words::<M::Weight>() {
            assert!(expr.weight_via::<M>(word).unwrap().close(&expected), "`{expr}` on {word:?}");
        }
    }
}

#[test]
fn hold_in_the_compiled_plans() {
    for_each_model!(compiled());
}

#[test]
fn hold_in_every_monad() {
    fn weighted<W: Model>() {
        via::<LinComb<W>>();
        via::<GradComb<W>>();
    }
    for_each_model!(weighted());
    via::<Maybe>();
    via::<Set>();
}
