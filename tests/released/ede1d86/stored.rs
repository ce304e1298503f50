//! Expression text 1 with the syntax that this release added, as its `serde` wrote it; and its automata.

use crate::stored::extends;
use monexp::monad::LinComb;
use monexp::{Expr, Monexp, Tropical};
use monexp_reference::model::Model;
use serde_json::{Value, json};

fn rows(weights: &str) -> Vec<Value> {
    let all = include_str!("stored/expressions.jsonl").lines().map(|line| line.parse().unwrap());
    all.filter(|row: &Value| row["weights"] == weights).collect()
}

#[test]
fn stored_expressions_give_the_same_weights_and_matches() {
    fn check<W: Model>() -> usize {
        for row in rows(W::CLI) {
            let e: Monexp<W> = serde_json::from_value(row["expr"].clone()).unwrap();
            assert_eq!([json!(e), json!(e.expr())], [row["expr"].clone(), row["expr"].clone()]);
            for (word, weight) in row["words"].as_object().unwrap() {
                assert!(
                    e.weight(word).close(&W::read(weight.as_str().unwrap())),
                    "{row} on {word:?}"
                );
            }
            let spans = e
                .find_iter(row["text"].as_str().unwrap())
                .map(|found| json!([found.start(), found.end()]));
            assert_eq!(Value::from_iter(spans), row["matches"], "{row}");
        }
        rows(W::CLI).len()
    }
    assert_eq!([check::<bool>(), check::<u64>(), check::<Tropical>()], [3, 3, 2]);
    let bytes: Expr<u64, [u8]> = serde_json::from_str(r#""b'\\xff' a""#).unwrap();
    assert_eq!(bytes.compile().unwrap().weight(b"\xffa"), 1);
}

#[test]
fn the_automaton_of_a_near_keeps_its_fields_and_its_states_parse() {
    let stored: Value = include_str!("stored/near.json").parse().unwrap();
    let mut automaton = Expr::parse(r#""ab"~1"#).unwrap().automaton::<LinComb<Tropical>>().unwrap();
    let explored = automaton.explore(1000).unwrap();
    assert!(extends(&explored.to_json().parse().unwrap(), &stored));
    for state in stored["states"].as_array().unwrap() {
        let null =
            Expr::<Tropical>::parse(state["expr"].as_str().unwrap()).unwrap().null().unwrap();
        assert_eq!(null.to_string(), state["final"].as_str().unwrap());
    }
}

#[test]
fn exported_costs_are_as_they_were() {
    let mut automaton = Expr::parse("[2]*>a").unwrap().automaton::<LinComb<u64>>().unwrap();
    let text = automaton.explore(8).unwrap().to_att_costs(|&weight| weight as f64 / 4.0);
    assert_eq!(text.unwrap(), "0\t1\t97\t97\t0.5\n1\t0.25\n");
}
