//! Expression text 1 and automaton JSON 1, as the release wrote them.

use monexp::monad::{GradComb, LinComb, Maybe, MonadicSupport, Set};
use monexp::{Expr, Monexp};
use monexp_reference::for_each_model;
use monexp_reference::model::Model;
use serde_json::Value;

fn read(name: &str) -> String {
    let folder = concat!(env!("CARGO_MANIFEST_DIR"), "/released/stored");
    std::fs::read_to_string(format!("{folder}/{name}")).unwrap()
}

/// The rows of an index for the weight `W`.
fn rows<W: Model>(index: &str) -> Vec<Value> {
    let rows = read(index).lines().map(|line| line.parse().unwrap()).collect::<Vec<Value>>();
    rows.into_iter().filter(|row| row["weights"] == W::CLI).collect()
}

fn text(value: &Value) -> &str {
    value.as_str().unwrap()
}

#[test]
fn expression_files_give_the_same_weights() {
    fn check<W: Model>() {
        let rows = rows::<W>("expressions.jsonl");
        assert!(!rows.is_empty(), "{}", W::CLI);
        for row in rows {
            let e: Monexp<W> = read(text(&row["file"])).parse().unwrap();
            for (word, weight) in row["words"].as_object().unwrap() {
                assert!(e.weight(word).close(&W::read(text(weight))), "{row} on {word:?}");
            }
        }
    }
    for_each_model!(check());
}

/// Whether `now` is `stored`, perhaps with more fields.
pub fn extends(now: &Value, stored: &Value) -> bool {
    match (now, stored) {
        (Value::Object(now), Value::Object(stored)) => {
            stored.iter().all(|(key, old)| now.get(key).is_some_and(|new| extends(new, old)))
        }
        (Value::Array(now), Value::Array(stored)) => {
            now.len() == stored.len() && now.iter().zip(stored).all(|(new, old)| extends(new, old))
        }
        _ => now == stored,
    }
}

#[test]
fn automata_keep_their_fields_and_their_states_parse() {
    fn check<M: MonadicSupport<Weight: Model>>(via: &str) {
        let mut rows = rows::<M::Weight>("automata.jsonl");
        rows.retain(|row| row["via"] == via);
        assert!(!rows.is_empty(), "{via}");
        for row in rows {
            let stored: Value = read(text(&row["file"])).parse().unwrap();
            let mut automaton = Expr::parse(text(&row["expr"])).unwrap().automaton::<M>().unwrap();
            assert!(extends(&automaton.explore(8).unwrap().to_json().parse().unwrap(), &stored));
            for state in stored["states"].as_array().unwrap() {
                let null = Expr::<M::Weight>::parse(text(&state["expr"])).unwrap().null().unwrap();
                assert_eq!(null.to_string(), text(&state["final"]), "{row}");
            }
        }
    }
    check::<Maybe>("maybe");
    check::<Set>("set");
    check::<LinComb<u64>>("lincomb");
    check::<LinComb<monexp::Tropical>>("lincomb");
    check::<GradComb<u64>>("gradcomb");
    check::<GradComb<monexp::Lang>>("gradcomb");
}
