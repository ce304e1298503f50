//! Past a limit there is a quick error that names it; below, nothing recurses on a length.
//! These run on the test threads' small stacks.

use crate::compile;
use monexp::monad::{GradComb, LinComb, Maybe, Set, Support};
use monexp::{BigInt, Error, ErrorKind, Expr, Lang, Limit, Limits, Parser, Syntax, Tropical};
use std::fmt::Debug;

#[track_caller]
fn refused(result: Result<impl Debug, Error>, limit: &str) {
    let error = result.unwrap_err();
    assert!(
        error.kind() == ErrorKind::Limit
            && error.limit().map(Limit::name) == Some(limit)
            && error.message().contains(&format!("the {limit} limit is")),
        "{error}"
    );
}

fn with(set: fn(&mut Limits)) -> Limits {
    let mut limits = Limits::default();
    set(&mut limits);
    limits
}

#[test]
fn huge_expressions_are_refused() {
    let many = |text: &str| text.repeat(100_000);
    for text in [
        many("(") + "a" + &many(")"),
        "a".to_owned() + &many("*"),
        many("!") + "a",
        many("[2]*>") + "a",
        many("a->") + "a",
        many("Max("),
    ] {
        refused(Expr::<u64>::parse(&text), "depth");
    }
    let doubling: String = (0..40).map(|i| format!("let v{} = #v{i} #v{i};", i + 1)).collect();
    for text in [
        "a{1000000000}",
        "a{99999999999999999999,}",
        "((a{1000}){1000}){1000}",
        "Re(\"(a{1000}){9999}\")",
        &format!("let v0 = a; {doubling} #v40"),
    ] {
        refused(Expr::<bool>::parse(text), "size");
    }
    refused(Expr::<bool>::parse(&" ".repeat(5 << 20)), "length");
    for text in [many("("), "a".to_owned() + &many("*")] {
        refused(Parser::<bool>::new().syntax(Syntax::Posix).parse(&text), "depth");
    }
    refused(Expr::<bool>::parse(&format!("Re(\"{}{}\")", many("("), many(")"))), "depth");
}

#[test]
fn the_deepest_expressions_work() {
    let depth = Limits::default().depth - 2;
    for (open, close) in [("Max(", ", b)"), ("(", ")_x"), ("(", ")?"), ("!(", ")")] {
        let e = compile::<u64>(&format!(
            "{}a{}",
            open.repeat(depth / open.len().min(2)),
            close.repeat(depth / open.len().min(2))
        ));
        let weight = e.weight("a");
        assert_eq!(e.expr().weight_via::<GradComb<u64>>("a"), Ok(weight));
        assert_eq!(compile::<u64>(&e.to_string()).captures_whole("a").is_some(), weight != 0);
    }
}

#[test]
fn a_long_literal_works() {
    let word = "ab".repeat(50_000);
    let e = compile::<u64>(&format!("({word})_x"));
    assert_eq!(
        (e.weight(&word), e.weight(&word[1..]), e.to_string().len()),
        (1, 0, word.len() + 4)
    );
    assert_eq!(e.captures(&word).unwrap().name("x").unwrap().get(), Some(&*word));
    let e = compile::<bool>(&format!("\"{word}\"*"));
    assert!(e.is_match(&word) && e.expr().weight_via::<Maybe>(&word).unwrap());
    assert_eq!(
        e.expr().derive::<Set>("ab").unwrap().to_exp().to_string().len(),
        2 * word.len() + 2
    );
}

#[test]
fn a_long_sum_works() {
    let words: Vec<String> = (0..20_000u32).map(|n| (n * 7919).to_string()).collect();
    let sum = words.iter().map(|word| format!("{word:?}")).collect::<Vec<_>>().join(" + ");
    let (count, language) = (compile::<u64>(&format!("_* ({sum}) _*")), compile::<bool>(&sum));
    let text = words[19_000..].join(" ");
    assert_eq!(
        count.weight(&text[..99]),
        words
            .iter()
            .map(|w| (0..99).filter(|&i| text[i..99].starts_with(w)).count() as u64)
            .sum::<u64>()
    );
    assert!(language.is_match(&words[19_999]) && !language.is_match("7918"));
    assert_eq!(language.find_iter(&text).count(), 1000);
    assert!(language.expr().weight_via::<LinComb<bool>>("7919").unwrap());
    assert!(language.to_string().ends_with(&format!("{:?}", words[19_999])));
}

#[test]
fn work_memory_states_and_weights_are_bounded() {
    let (general, word) = (compile::<u64>("_* Spread(_* a _*, 0)"), "a".repeat(500));
    refused(general.clone().with_limits(with(|l| l.work = 10_000)).try_weight(&word), "work");
    refused(general.with_limits(with(|l| l.memory = 10_000)).try_weight(&word), "memory");
    let squares = compile::<u64>("_* (_*)_x _* $x _*").with_limits(with(|l| l.memory = 100_000));
    refused(squares.try_weight(&word), "memory");
    refused(
        compile::<bool>("(a*)_x $x")
            .with_limits(with(|l| l.memory = 10_000))
            .try_captures_whole(&word),
        "memory",
    );
    let wide = compile::<bool>("_* a _{24}").with_limits(with(|l| l.states = 100));
    refused(wide.expr().automaton::<Maybe>().unwrap().explore(1000), "states");
    refused(wide.emptiness(), "states");
    refused(wide.first_words(1), "states");
    refused(wide.with_limits(with(|l| l.memory = 10_000)).first_words(1), "memory");

    let (doubling, small) = (r#"(["x"]*>a + ["y"]*>a)*"#, with(|l| l.weight = 1000));
    refused(compile::<Lang>(doubling).try_weight(&word), "weight");
    refused(
        monexp::monexp!(Lang: (["x"]*>a + ["y"]*>a)*).with_limits(small).try_weight(&word),
        "weight",
    );
    refused(
        Expr::<Lang>::parse(doubling)
            .unwrap()
            .with_limits(small)
            .weight_via::<LinComb<Lang>>(&word),
        "weight",
    );
    refused(Expr::<Lang>::parse(r#"(["x"]*>1 + ["y"]*>1){40}"#), "weight");
    let squared = |inner| format!("{}{inner}{}", "ExtMult(".repeat(60), ")".repeat(60));
    refused(Parser::<BigInt>::new().limits(small).parse(&squared("[3]*>1")), "weight");
    let e = Parser::<BigInt>::new().limits(small).parse(&squared("[3]*>a")).unwrap();
    refused(e.compile().unwrap().try_weight("a"), "weight");
    refused(e.weight_via::<LinComb<BigInt>>("a"), "weight");
    refused(e.weight_via::<GradComb<BigInt>>("a"), "weight");
}

#[test]
fn a_long_run_of_optional_parts_is_not_quadratic() {
    let e = compile::<bool>(&"a?b?".repeat(4000));
    assert!(e.is_match("abba") && !e.is_match("abc"));
    refused(e.expr().weight_via::<Set>("abba"), "size");
    let short = compile::<bool>(&"a?b?".repeat(20));
    assert_eq!([19, 20].map(|count| short.is_match(&"ba".repeat(count))), [true, false]);
}

#[test]
fn nested_counts_keep_their_derivatives_narrow() {
    let e = compile::<bool>("(a{1,200} b?){1,200}").with_limits(with(|l| l.work = 10_000_000));
    assert_eq!(e.expr().weight_via::<Maybe>(&"a".repeat(1000)), Ok(true));
    let e = compile::<bool>("(a{1,60} b?){1,60}");
    assert_eq!([3600, 3601].map(|count| e.is_match(&"a".repeat(count))), [true, false]);
}

#[test]
fn edits_lists_and_marks_count_as_memory() {
    let (word, small) = ("a".repeat(50_000), with(|l| l.memory = 100_000));
    let captures = |text, word| {
        compile::<Tropical>(text).with_limits(small).try_captures_whole(word).map(drop)
    };
    for text in ["(b*)~", "((a)_x (?!z))*", "(((a)_x)*)~1", "(b~){1,}"] {
        refused(captures(text, &word), "memory");
    }
    assert_eq!(captures("(a*)~1", &word), Ok(()));
    let looks = compile::<bool>(&format!("({} a)*", "(?!z)".repeat(40))).with_limits(small);
    refused(looks.try_weight(&word), "memory");
}

#[test]
fn an_operation_of_the_general_plan_counts_as_the_steps_that_it_takes() {
    // 500 symbols take half a million operations on instances.
    let e = compile::<u64>("_* Max(_* a _*, _* c _*) _*").with_limits(with(|l| l.work = 2_000_000));
    refused(e.try_weight(&"ac".repeat(250)), "work");
}
