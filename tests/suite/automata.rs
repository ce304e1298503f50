//! Derivative automata, and their formats.

use crate::E;
use monexp::automata::Exploration;
use monexp::monad::{GradComb, LinComb, Maybe, MonadicSupport, Set};
use monexp::{ErrorKind, Expr, Lang, Tropical};
use monexp_reference::agree;
use monexp_reference::generate::Choices;
use serde_json::{Value, json};

fn explore<M: MonadicSupport>(text: &str, most: usize) -> Exploration<M::Weight> {
    Expr::parse(text).unwrap().automaton::<M>().unwrap().explore(most).unwrap()
}

fn finals(part: &Exploration<u64>) -> Vec<(String, u64)> {
    part.states().iter().map(|state| (state.term.to_string(), state.final_weight)).collect()
}

#[test]
fn figure_2_has_seven_states() {
    let part = explore::<GradComb<u64>>(E, 7);
    assert!(part.is_complete());
    assert_eq!(
        finals(&part),
        [E, "a*b*", "a*", "a*b*a*", "b*", "b*a*", "b*a*b*"].map(|term| (term.into(), 1))
    );
    assert!(!explore::<GradComb<u64>>(E, 6).is_complete());
    assert!(!explore::<GradComb<u64>>(&format!("{E} c*"), 50).is_complete());
}

#[test]
fn figure_1_is_infinite() {
    let part = explore::<LinComb<u64>>(E, 50);
    assert!(!part.is_complete() && part.states().len() == 50);
    assert!(part.transitions().iter().all(|transition| transition.to().unwrap() < 50));
    for (term, weight) in [
        (E, 1),
        ("ExtDist(a*b* + a*, a*b*, a*b*a* + a*)", 1),
        ("ExtDist(a*b* + a*, a*b*, a*b*a* + [2]*>a*)", 2),
        ("ExtDist(a*b* + a*, a*b*, a*b*a* + [9]*>a*)", 9),
        ("ExtDist(b* + b*a*, b*a*b* + b*, b*a*)", 1),
        ("ExtDist(b* + b*a*, b*a*b* + [2]*>b*, b*a*)", 2),
        ("ExtDist(b*, b*, b*a*)", 0),
        ("ExtDist(a*, a*b*, a*)", 0),
        ("ExtDist(0, 0, a*)", 1),
        ("ExtDist(0, b*, 0)", 1),
    ] {
        assert!(finals(&part).contains(&(term.into(), weight)), "{term}");
    }
}

#[test]
fn a_class_is_one_edge() {
    assert_eq!(
        (
            explore::<Maybe>("_* a _{3}", 99).states().len(),
            explore::<Set>("_* a _{3}", 99).states().len()
        ),
        (16, 5)
    );
    let labels = |text| {
        explore::<Set>(text, 9)
            .transitions()
            .iter()
            .map(|t| t.class.to_string())
            .collect::<Vec<_>>()
    };
    assert_eq!(labels(r#"_* Re(r"\pL")"#), ["_", r#"Re(r"\pL")"#]);
    assert_eq!(labels("a + b + c"), ["'a'..='c'"]);
}

/// The weight of `word` from `state`, by the JSON alone.
fn weigh(automaton: &Value, target: &Value, word: &str) -> i64 {
    let number = |value: &Value| value.as_str().unwrap().parse::<i64>().unwrap();
    let Some(state) = target.as_u64() else {
        let all: Vec<_> = target["arguments"]
            .as_array()
            .unwrap()
            .iter()
            .map(|part| weigh(automaton, part, word))
            .collect();
        let (max, min) = (all.iter().max().unwrap_or(&0), all.iter().min().unwrap_or(&0));
        return match target["function"].as_str().unwrap() {
            "+" => all.iter().sum(),
            "*>" => number(&target["scalar"]) * all[0],
            "And" => all.iter().product(),
            "Not" => (all[0] == 0).into(),
            "Impl" => (all[0] == 0 || all[1] != 0).into(),
            "Max" => *max,
            "Min" => *min,
            "ExtMult" => max * min,
            _ => max - min,
        };
    };
    let Some(symbol) = word.chars().next() else {
        return number(&automaton["states"][state as usize]["final"]);
    };
    let holds =
        |range: &Value| (range[0].as_u64()..=range[1].as_u64()).contains(&Some(symbol.into()));
    let taken = automaton["transitions"].as_array().unwrap().iter();
    let taken =
        taken.filter(|t| t["from"] == state && t["ranges"].as_array().unwrap().iter().any(holds));
    taken
        .map(|t| number(&t["weight"]) * weigh(automaton, &t["to"], &word[symbol.len_utf8()..]))
        .sum()
}

#[test]
fn exported_json_weighs_as_the_reference_does_and_all_of_it_draws() {
    let mut complete = 0;
    for choices in &mut (0..200).map(Choices::seeded).collect::<Vec<_>>() {
        let Some((ast, expr)) = agree::proper::<i64>(choices, 3, false) else { continue };
        for part in [
            expr.automaton::<GradComb<i64>>().unwrap().explore(12),
            expr.automaton::<LinComb<i64>>().unwrap().explore(12),
        ] {
            let (part, word) = (part.unwrap(), choices.word(4));
            let automaton: Value = serde_json::from_str(&part.to_json()).unwrap();
            if automaton["complete"] == true && !automaton["initial"].is_null() {
                assert_eq!(
                    weigh(&automaton, &automaton["initial"], &word),
                    ast.weight::<i64>(&word),
                    "{ast} on {word}"
                );
                complete += 1;
            }
            assert_eq!(
                part.to_svg().unwrap().matches("<g id=\"state-").count(),
                part.states().len()
            );
        }
    }
    assert!(complete > 200);
}

#[test]
fn json_version_1() {
    let automaton: Value =
        serde_json::from_str(&explore::<GradComb<u64>>("[2]*>Max(a, [3]*>ab)", 9).to_json())
            .unwrap();
    let state = |id, expr, weight| json!({ "id": id, "expr": expr, "final": weight, "cut": false });
    let call = json!({ "function": "Max", "arguments": [1, { "function": "*>", "scalar": "3", "arguments": [2] }] });
    let expected = json!({
        "format": "monexp-automaton", "version": 1, "initial": 0, "complete": true,
        "states": [state(0, "[2]*>Max(a, [3]*>(ab))", "0"), state(1, "1", "1"), state(2, "b", "0")],
        "transitions": [
            { "from": 0, "label": "a", "ranges": [[97, 97]], "weight": "2", "to": call },
            { "from": 2, "label": "b", "ranges": [[98, 98]], "weight": "1", "to": 1 },
        ],
    });
    assert_eq!(automaton, expected);
}

#[test]
fn text_stays_text_and_functions_are_dashed() {
    let part = explore::<Set>(r#""<script>&amp;\"\\\0""#, 1);
    assert!(part.to_svg().unwrap().contains(r#">"&lt;script&gt;&amp;amp;\"\\\0"<"#));
    assert!(
        part.to_dot().contains(r#"[label="\"<script>&amp;amp;\\\"\\\\\\0\"\n… cut here""#),
        "{}",
        part.to_dot()
    );
    let part = explore::<GradComb<u64>>(E, 7);
    assert!(
        part.to_dot().contains("[label=\"ExtDist\", style=dashed]")
            && part.to_dot().contains("a*b*\\n⇒ 1")
    );
    assert_eq!(part.to_svg().unwrap().matches("stroke-dasharray").count(), 6);
}

#[test]
fn att_holds_what_it_can_and_refuses_the_rest() {
    assert_eq!(
        explore::<LinComb<Tropical>>("[0.5]*>'a'..='b' <*[2]", 9).to_att().unwrap(),
        "0\t1\t97\t97\t0.5\n0\t1\t98\t98\t0.5\n1\t2\n"
    );
    assert_eq!(explore::<Maybe>("'é'*", 9).to_att().unwrap(), "0\t0\t233\t233\n0\n");
    for (result, cause) in [
        (explore::<GradComb<u64>>(E, 9).to_att(), "functions"),
        (explore::<LinComb<u64>>(E, 9).to_att(), "cut"),
        (explore::<Set>("_", 9).to_att(), "U+0000"),
        (explore::<LinComb<Lang>>("a", 9).to_att(), "weight"),
    ] {
        assert!(
            result
                .is_err_and(|error| error.kind() == ErrorKind::Unsupported
                    && error.message().contains(cause)),
            "{cause}"
        );
    }
}

#[test]
fn every_label_sits_on_an_arrow() {
    let svg = explore::<GradComb<u64>>("Max(ab + [2]*>ba, c Min(ab, ca))", 20).to_svg().unwrap();
    let labels: Vec<_> = svg.split("<text class=\"label\" x=\"").skip(1).collect();
    assert!(labels.len() > 10);
    for label in labels {
        let fields: Vec<&str> = label.split('"').collect();
        let bend = format!(" {} {:.1} ", fields[0], fields[2].parse::<f64>().unwrap() - 5.0);
        assert!(svg.contains(&bend), "{bend}");
    }
}
