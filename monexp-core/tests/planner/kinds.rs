//! Which plan each kind of expression gets.

use crate::{E, compile, parse, plan};
use monexp_core::PlanKind::{Contexts, General, Registers, Table};
use monexp_core::compiler::{Analysis, Parsed, Plan};
use monexp_core::monad::LinComb;
use monexp_core::typenum::U2;
use monexp_core::{Function, GenericArray, Gf2, Lang, Limit, Limits, Parser, Tropical, Verdict};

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
    let in_gf2 = |text| compile::<Gf2>(text).plan();
    assert_eq!(["_* !(a + a)", r#"_* Re("a|a")"#].map(in_gf2), [General, Registers]);
    // A pattern that matches no word in two ways needs no deterministic automaton.
    assert_eq!(plan::<u64>(r#"_* Re(".*a.{14}")"#).kind(), Registers);
    let large = r#"_* Re(".*a.{14}|b")"#;
    assert_eq!([plan::<u64>(large).kind(), plan::<Tropical>(large).kind()], [General, Registers]);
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

#[test]
fn what_only_rustc_can_see_is_not_assumed() {
    let kind = |text| plan::<u64>(text).kind();
    assert_eq!(["_* !([2]*>a)", "_* !([k]*>a)"].map(kind), [Registers, General]);
    assert_eq!(["Max(a, b) Max(a, b)", "Mine(a, b) Max(a, b)"].map(kind), [Registers, General]);
    assert_eq!(
        ["Max(a, b)", "[k]*>a", "Mine(a)"].map(|t| plan::<bool>(t).kind()),
        [Table, Registers, Registers]
    );

    let of_any_weight = |text| {
        let Parsed { tree, scalars, functions, .. } = parse(text);
        let analysis = Analysis::of_any_weight(&tree, scalars.len(), functions.len());
        Plan::new(&tree, &analysis, &Limits::DEFAULT).kind()
    };
    let texts = ["Max(a, b) Min(a, b)", "Spread(a, b) Min(a, b)", "_* !a", "_* (a & b)"];
    assert_eq!(texts.map(of_any_weight), [Registers, General, General, General]);
}

#[test]
fn lengths_bound_the_offsets_of_a_call() {
    let kind = |before| compile::<u64>(&format!("{before} Max(a, b)")).plan();
    assert_eq!(["(_* & a)", "(a*){0}"].map(kind), [Registers; 2]);
    assert_eq!(["(_* + a)", "(a*){2}", "(a -> b)"].map(kind), [General; 3]);
}

struct Differ;

impl Function<bool> for Differ {
    type Arity = U2;
    const NAME: &'static str = "Differ";
    fn apply(arguments: GenericArray<bool, U2>) -> bool {
        arguments[0] != arguments[1]
    }
}

#[test]
fn a_boolean_function_known_at_run_time_fits_a_table() {
    let compile = |text| Parser::new().function::<Differ>().parse(text).unwrap().compile().unwrap();
    let e = compile("(Differ(a _, _ b) c)*");
    assert_eq!((e.plan(), e.is_match("aacbbc"), e.is_match("abc")), (Table, true, false));
    // The table that guides a search must not let a reference's guess cancel a match.
    assert!(compile("(a)_x Differ($x, b)").contains("ab"));
}

#[test]
fn a_search_skips_what_cannot_match_without_weighing_it() {
    let limits = Limits::DEFAULT.with(Limit::Work, 0);
    for text in ["Max(a, b)", "Max(a, b) & !([-1]*>c)", "[0]*>c + Max(a, b)"] {
        assert_eq!(
            compile::<i64>(text).with_limits(limits).try_contains("cc"),
            Ok(false),
            "{text}"
        );
    }
}

#[test]
fn a_witness_is_spelt_in_plain_symbols() {
    let witness = |text| compile::<bool>(text).emptiness().unwrap();
    let expected = ["a", "0", " ", "é"].map(|word| Verdict::Fails(word.into()));
    assert_eq!(["_", "_ & !('a'..='z')", r"'\0'..='/'", "'é'"].map(witness), expected);
}
