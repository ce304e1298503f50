//! The paper's worked examples.

use monexp_core::Expr;
use monexp_core::monad::{
    Context, GradComb, LinComb, Maybe, Monad, Set, StateT, Support, derivative,
};

const E: &str = "ExtDist(a*b* + b*a*, b*a*b*, a*b*a*)";

#[test]
fn derivatives_of_the_running_example() {
    let e = Expr::<u64>::parse(E).unwrap();
    for (word, expected) in [
        ("a", "ExtDist(a*b* + a*, a*b*, a*b*a* + a*)"),
        ("aa", "ExtDist(a*b* + a*, a*b*, a*b*a* + [2]*>a*)"),
        ("aaa", "ExtDist(a*b* + a*, a*b*, a*b*a* + [3]*>a*)"),
        ("aab", "ExtDist(b*, b*, b*a*)"),
        ("c", "0"),
    ] {
        assert_eq!(e.derive::<LinComb<u64>>(word).unwrap().to_exp().to_string(), expected);
    }
    assert_eq!(["aaa", "aab"].map(|word| e.weight_via::<LinComb<u64>>(word).unwrap()), [3, 0]);
}

#[test]
fn graded_derivatives_keep_their_size() {
    let e = Expr::<u64>::parse(E).unwrap();
    let show = |word: &str| e.derive::<GradComb<u64>>(word).unwrap().to_string();
    let terms = "(a*b*, a*, a*b*, a*b*a*, a*)";
    assert_eq!(show("a"), format!("(ExtDist∘(+, id, +), {terms})"));
    assert_eq!(show("aaa"), format!("(ExtDist∘(+, id, +∘(id, 3×)), {terms})"));
    assert_eq!(show(&"a".repeat(500)), format!("(ExtDist∘(+, id, +∘(id, 500×)), {terms})"));
    assert_eq!(show("aab"), "(ExtDist, (b*, b*, b*a*))");
}

#[test]
fn brzozowski_keeps_one_term_and_antimirov_a_set() {
    let e = Expr::<bool>::parse("(a+b)*ab").unwrap();
    assert_eq!(e.derive::<Maybe>("a").unwrap().to_string(), "Just((a + b)* ab + b)");
    assert_eq!(e.derive::<Set>("a").unwrap().to_string(), "{(a + b)* ab, b}");
    assert_eq!(e.derive::<Maybe>("c").unwrap().to_string(), "Nothing");
}

#[test]
fn part_null_needs_every_starred_part_to_be_proper() {
    let nulls =
        |text| Expr::<f64>::parse(text).map(|e| (e.null().unwrap(), e.part_null())).unwrap();
    assert_eq!(nulls("a* + [2]*>1"), (3.0, Some(3.0)));
    assert_eq!(nulls("([1/2]*>a*)*"), (2.0, None));
    assert_eq!(nulls("0 ([1/2]*>1)*"), (0.0, None));
}

#[test]
fn derivatives_with_captures() {
    let e = Expr::<bool>::parse("((a*)_x b $x)* c $x").unwrap();
    let rest = "((a*)_x b $x)* c $x";
    for (word, expected) in [
        ("a", format!("{{((a*)_x^\"a\" b $x {rest}, {{}})}}")),
        ("b", format!("{{($x {rest}, {{x = \"\"}})}}")),
        ("c", "{($x, {})}".into()),
        ("ab", format!("{{($x {rest}, {{x = \"a\"}})}}")),
        ("aba", format!("{{({rest}, {{x = \"a\"}})}}")),
        ("abac", "{($x, {x = \"a\"})}".into()),
        ("abaca", "{(1, {x = \"a\"})}".into()),
    ] {
        assert_eq!(e.derive::<Set>(word).unwrap().to_string(), expected, "by {word}");
    }
}

#[test]
fn binding_in_state_t_derives_by_a_word() {
    let e = Expr::<u64>::parse("_* (_{1,})_x $x _*").unwrap();
    let start = StateT::<LinComb<u64>>::unit(e.term().unwrap());
    let reached = "aaaa".chars().fold(start, |m, a| m.bind(move |term| derivative(term, a.into())));
    let pairs = reached.run(&Context::new());
    assert_eq!(pairs, e.derive("aaaa").unwrap());
    assert_eq!(reached.to_exp().null(), 4);
    let contexts = pairs.map(|pair| pair.split_context().1.to_string());
    assert!(contexts.iter().any(|(_, context)| context == "{x = \"aa\"}"));
}
