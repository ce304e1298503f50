//! Which plan each kind of expression gets.

use crate::{E, compile};
use monexp_core::PlanKind::{Contexts, General, Registers, Table};
use monexp_core::monad::LinComb;
use monexp_core::{Gf2, Lang};

#[test]
fn the_static_test_for_constant_memory() {
    for (text, plan) in [
        (E.into(), Registers),
        (format!("{E} c*"), Registers),
        (format!("c? c{{2,4}} {E} + {E}"), Registers),
        (format!("Max(a, bb) Max({E} c, c)"), Registers),
        ("(_* a & b _*)* !(a _*)".into(), Registers),
        ("_* (a* -> b _) Re(\"(a|a)+\")".into(), Registers),
        (format!("({E} c)*"), General),
        (format!("c* {E}"), General),
        (format!("_* ({E} & _*)"), General),
        ("!a Max(a, b)".into(), General),
        ("(a)_x $x".into(), Contexts),
    ] {
        let (e, word) = (compile::<u64>(&text), "ccaaaccabac");
        assert_eq!(e.plan(), plan, "{text}");
        for end in 0..=word.len() {
            assert_eq!(
                e.try_weight(&word[..end]),
                e.expr().weight_via::<LinComb<u64>>(&word[..end]),
                "{text}"
            );
        }
    }
    assert_eq!(compile::<bool>(&format!("(!({E}) c & _*)*")).plan(), Table);
    assert_eq!(
        [compile::<i64>("_* !a").plan(), compile::<i64>("_* !([-1]*>a + a)").plan()],
        [Registers, General]
    );
    assert_eq!(compile::<Lang>("_* (a & a)").plan(), General);
    assert_eq!(compile::<Gf2>("_* !(a + a)").plan(), General);
}

#[test]
fn explain_names_the_call_that_forces_the_general_plan() {
    let reason = |text: &str| compile::<u64>(text).explain().reason;
    assert_eq!(reason(&format!("Max(a, b) ({E} c)*")), format!("the call `{E}` is under a star"));
    assert_eq!(
        reason("Min(a* Max(a, b))"),
        "the call `Max(a, b)` follows a part of unbounded length"
    );
    assert_eq!(
        reason("_{0,200} Max(0{999}, b)"),
        "the call `Max(0{999}, b)` can start at too many offsets"
    );
    assert!(compile::<u64>(E).explain().to_string().starts_with("plan: registers\nsize: "));
}
