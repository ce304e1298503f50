//! Expressions inside expressions, by `#name`.

use crate::compile;
use monexp::{ErrorKind, Expr, Gf2, Lang, Limit, Monexp, Tropical, monexp};
use monexp_reference::generate::Choices;
use monexp_reference::model::Model;
use monexp_reference::series::Ast;
use monexp_reference::symbols;
use std::sync::{Arc, LazyLock};

#[test]
fn of_statics_locals_and_lets() {
    static DIGIT: Monexp<u64> = monexp!('0'..='9');
    static NUMBER: Monexp<u64> = monexp!(#DIGIT{1,});
    let (sign, k) = (compile::<u64>("[2]*>'-' + 1"), 5);
    let borrowed = sign.expr();
    assert_eq!(monexp!([k]*>#sign #NUMBER #borrowed).weight("-42-"), 20);
    assert_eq!(monexp!(let sign = a; #sign).weight("a"), 1);
    let word = monexp!(bool: ('a'..='z'{1,})_w);
    assert!(monexp!(bool: #word ' ' $w).is_match("so so"));
    assert_eq!(monexp!(#sign*).try_weight("").unwrap_err().kind(), ErrorKind::Improper);
}

#[test]
fn through_pointers_and_names_without_case() {
    static LAZY: LazyLock<Monexp<u64>> = LazyLock::new(|| compile("a"));
    let (shared, 数) = (Arc::new(monexp!(b)), Box::new(monexp!(c)));
    assert_eq!(monexp!(#LAZY #shared #数).to_string(), "abc");
}

#[test]
fn two_variables_of_one_name_stay_apart() {
    macro_rules! after_b {
        ($theirs:ident) => {{
            let e = monexp!(b);
            monexp!(#e #$theirs)
        }};
    }
    let e = monexp!(a);
    assert_eq!(after_b!(e).to_string(), "ba");
}

#[test]
fn a_cycle_is_an_error() {
    static NESTED: Monexp<bool> = monexp!(bool: 1 + '(' #NESTED ')' #NESTED);
    static EVEN: Monexp<bool> = monexp!(bool: 1 + a #ODD);
    static ODD: Monexp<bool> = monexp!(bool: a #EVEN);
    for e in [&NESTED, &EVEN, &ODD] {
        let error = e.try_weight("").unwrap_err();
        assert!(error.limit() == Some(Limit::Depth) && error.to_string().contains("recursive"));
    }
}

#[test]
fn an_expression_built_in_a_loop_stays_shallow() {
    let (mut any, mut all) = (monexp!(0), monexp!(u64 over i32: 1));
    let (positive, even) = (monexp!(u64 over i32: Sym(1..)), monexp!(u64 over i32: Sym(0 | 2)));
    for number in 0..300 {
        let word = compile::<u64>(&format!("\"{number}\""));
        any = monexp!(#any + #word);
        all = monexp!(u64 over i32: #all (#even + #positive + Sym(2 | 3)<*[0]));
    }
    assert_eq!(["0", "299", "300"].map(|word| any.weight(word)), [1, 1, 0]);
    let tokens = |last| [vec![1; 298], vec![0, last]].concat();
    assert_eq!([-1, 3, 2].map(|last| all.weight(&tokens(last))), [0, 1, 2]);
}

#[test]
fn a_spliced_product_is_one_subexpression_to_captures() {
    let front = monexp!(bool: a? (ab)?);
    let e = monexp!(bool: #front (b?)_x);
    assert_eq!(e.captures_whole("ab").unwrap().x.get(), Some(""));
}

/// Splices random `bool` expressions into `W`, alone and between others.
fn indicators<W: Model>(flavour: fn(Choices) -> Choices, captures: bool) {
    let cancels = W::CLI == "gf2";
    for seed in 0..150 {
        let choices = &mut flavour(Choices::seeded(seed));
        let ast = choices.expression::<bool>(3, captures);
        let Some(part) = symbols::interpreted::<bool>(&ast) else { continue };
        let (alone, twice) = (monexp!(W: #part), monexp!(W: (#part + #part) _*));
        if let Err(error) = alone.try_expr() {
            let has_no_automaton = ast.is_contextual() || ast.any(&|e| matches!(e, Ast::Sym(_)));
            let is_expected = match error.kind() {
                ErrorKind::Unsupported => cancels && has_no_automaton,
                kind => kind == ErrorKind::Improper && ast.any(&|e| matches!(e, Ast::Reference(_))),
            };
            assert!(is_expected, "{ast} in {}: {error}", W::CLI);
            continue;
        }
        let text = alone.to_string();
        let printed = (!text.contains("Sym")).then(|| compile::<W>(&text));
        for _ in 0..6 {
            let word = choices.word(5);
            let expected = if ast.weight::<bool>(&word) { W::one() } else { W::zero() };
            assert_eq!(alone.weight(&word), expected, "{ast} as {text} on {word:?}");
            assert!(printed.iter().all(|e| e.weight(&word) == expected), "{text} on {word:?}");
            let ends = ast.ends::<bool>(&word, 0).len();
            let sum = (0..2 * ends).fold(W::zero(), |sum, _| sum.plus(&W::one()));
            assert_eq!(twice.weight(&word), sum, "{ast} as {text}, twice, on {word:?}");
        }
    }
}

#[test]
fn each_word_of_a_bool_expression_weighs_one() {
    fn each_flavour<W: Model>() {
        indicators::<W>(|choices| choices, false);
        indicators::<W>(|choices| choices, true);
        indicators::<W>(Choices::with_assertions, false);
        indicators::<W>(Choices::with_edits, false);
        indicators::<W>(Choices::with_syms, false);
    }
    each_flavour::<u64>();
    each_flavour::<Tropical>();
    each_flavour::<Gf2>();
}

#[test]
fn a_bool_splice_may_be_a_static_call_functions_and_read_tokens() {
    #[monexp::function]
    fn differ(x: bool, y: bool) -> bool {
        x != y
    }
    static VOWEL: Monexp<bool> = monexp!(bool: a + a + e);
    static VOWELS: Monexp<u64> = monexp!(_* #VOWEL _*);
    assert_eq!(VOWELS.weight("area"), 3);
    let one_end = monexp!(bool: Differ(a _*, _* a));
    assert_eq!(monexp!(_* #one_end _*).weight("aba"), 2);
    assert_eq!(monexp!(Gf2: #one_end (b + b)?).weight("ab"), Gf2(true));
    assert_eq!(monexp!(Lang: ["x"]*>#one_end).weight("ab").to_string(), "[\"x\"]");

    let names = [String::from("a"), String::new()];
    let words = [&*names[0], &*names[0], &*names[1]];
    let named = monexp!(bool over &str: (Sym(word if !word.is_empty()) + Sym("a")){1,});
    assert_eq!(monexp!(u64 over &str: _* #named _*).weight(&words), 3);
}

#[test]
fn a_plain_bool_splice_reports_its_groups() {
    let date = monexp!(bool: (Re("[0-9]+"))_year '-' (Re("[0-9]+"))_month + ("now")_year);
    let due = monexp!(Tropical: "due "~ #date);
    assert_eq!(&due.captures_whole("du 2031-04").unwrap()["month"], "04");
    assert_eq!(compile::<Tropical>(&due.to_string()).weight("du now"), Tropical::new(1.0));
}

#[test]
fn weights_that_are_yet_to_be_inferred_are_those_of_the_macro() {
    let word = Expr::word("ab");
    assert_eq!(monexp!(f64: #word).weight("ab"), 1.0);
    let _: Expr<f64> = word;
}

#[test]
fn the_edges_of_a_spliced_pattern_stay_its_own() {
    let pair = monexp!(bool: Re("^a$") ',' Re("^b$"));
    let (many, alone) = (monexp!(bool: (Re("b$"))*), monexp!(bool: Re("^a") b));
    for (e, word) in [(monexp!(#pair), "a,b"), (monexp!(#many), "bb"), (monexp!(#alone), "ab")] {
        assert_eq!([e.weight(word), compile::<u64>(&e.to_string()).weight(word)], [1, 1], "{e}");
    }
    for e in [monexp!(bool: Re("^a") b), monexp!(bool: Re("^a") + b), monexp!(bool: Re("^a*") a* b)]
    {
        let spliced = monexp!(#e);
        for text in ["ab", "xab", "xa", "b"] {
            assert_eq!(
                spliced.find(text).map(|m| m.range()),
                e.find(text).map(|m| m.range()),
                "{spliced} in {text}"
            );
        }
    }
}

#[test]
fn a_trait_of_the_user_does_not_take_a_splice_over() {
    trait ToExpr: Sized {
        fn to_expr(self) -> usize {
            1
        }
    }
    impl<T> ToExpr for T {}
    let word = "ab";
    assert_eq!(monexp!(#word).weight("ab").to_expr(), 1);
}
