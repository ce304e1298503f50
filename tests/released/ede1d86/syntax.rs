//! The macro's syntax.

use monexp::{Monexp, PlanKind, Tropical, monexp};
use std::sync::Arc;

enum Event {
    Send(u64),
    Named(String),
}

#[test]
fn a_sym_has_a_guard_a_weight_and_a_symbol_before() {
    use Event::*;
    let (most, names) = (1500, Arc::new([String::from("x")]));
    let events = [Send(100), Named("x".into()), Send(9000), Send(20)];
    assert_eq!(monexp!(u64 over Event: _* Sym(Send(n) if n <= most => n) _*).weight(&events), 120);
    assert_eq!(
        monexp!(u64 over Event: _* Sym(Named(ref name) if names.contains(name)) _*).weight(&events),
        1
    );
    assert_eq!(
        monexp!(u64 over Event: _* Sym(Send(a), Send(b) if b < a => a - b) _*).weight(&events),
        8980
    );
    static DIGITS: Monexp<u64> = monexp!(_* Sym(c @ '0'..='9' => u64::from(c) - 48) _*);
    assert_eq!((DIGITS.weight("4 and 38"), DIGITS.plan()), (15, PlanKind::Registers));
    assert_eq!(monexp!(u64 over u8: a Sym(byte => byte.into())).weight(b"a\x07"), 7);
}

#[test]
fn assertions_see_the_whole_text() {
    assert_eq!(monexp!(_* Re(r"\bcat\b") (?!" food") _*).weight("cat, concat, cat food, cat"), 2);
    assert_eq!(monexp!(_* (?<=a) b (?=c) _*).weight("abc bc ab"), 1);
    assert_eq!(monexp!(_* (?<!a) Re("(?m)b$") _*).weight("b\nab\nb"), 2);
    assert_eq!(monexp!(bool: Re("^a")).find_iter("aa").count(), 1);
    assert_eq!(monexp!(bool: Re("<.+?>")).find("<a><b>").unwrap().as_str(), "<a>");
}

#[test]
fn a_tilde_allows_edits() {
    assert_eq!(monexp!(Tropical: "cat"~).weight("coats"), Tropical::new(2.0));
    assert_eq!(["cot", "dot"].map(|word| monexp!("cat"~1).weight(word)), [1, 0]);
    let e = monexp!(Tropical: "cat"~{max = 2, insert = inf, delete = 0.5, replace = 2, swap = 1, "c" => "k" = 0});
    assert_eq!(["kta", "a", "cats"].map(|word| e.weight(word).value()), [1.0, 1.0, f64::INFINITY]);
}

#[test]
fn explain_has_a_method() {
    assert!(
        monexp!(_* a _*).explain().method.is_some() && monexp!(bool: a).explain().method.is_none()
    );
}
