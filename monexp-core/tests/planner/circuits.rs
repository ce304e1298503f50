//! What the generator and the interpreters may assume of a circuit.

use crate::{compile, parse, plan};
use monexp_core::compiler::{Alphabet, Blocks, Circuit, Constant, Op, Plan, ZERO};
use monexp_core::{PlanKind, Semiring, Tropical};
use monexp_reference::agree;
use monexp_reference::generate::Choices;

fn is_well_formed(circuit: &Circuit) -> bool {
    let (mut registers, mut ports) = (0..circuit.registers.len(), 0..circuit.ports.len());
    let is_in_order = circuit.ops.iter().enumerate().all(|(id, op)| match op {
        Op::Register(index) => registers.next() == Some(*index),
        Op::Port(index) => ports.next() == Some(*index),
        Op::Linear(parts) if parts.iter().any(|part| part.1 == ZERO) => false,
        _ => op.operands().iter().all(|&operand| operand < id),
    });
    let needed = circuit.needed_by_step().into_iter().zip(circuit.needed_by([circuit.result]));
    is_in_order
        && registers.chain(ports).next().is_none()
        && needed.skip(1).all(|(by_step, by_result)| by_step || by_result)
        && circuit.feeds().all(|feed| feed.weight != ZERO)
}

#[test]
fn operations_are_in_order_and_all_of_use() {
    for seed in 0..400 {
        let Some((ast, _)) = agree::proper::<u64>(&mut Choices::seeded(seed), 4, false) else {
            continue;
        };
        let Plan::Circuits(circuits, _) = plan::<u64>(&ast.to_string()) else { panic!("{ast}") };
        assert!(circuits.iter().all(is_well_formed), "{ast}");
    }
}

/// The constants besides zero, one and the scalars.
fn computed<W: Semiring>(text: &str) -> usize {
    let Plan::Circuits(circuits, _) = plan::<W>(text) else { panic!("{text}") };
    let is_computed = |k: &&Constant| !matches!(k, Constant::Bit(_) | Constant::Scalar(_));
    circuits[0].constants.iter().filter(is_computed).count()
}

#[test]
fn constants_are_folded_where_the_laws_allow() {
    for (text, expected) in [
        ("1 + 1", 1),
        ("[1]*>1 + [0]*>1", 0),
        ("[2]*>[3]*>1", 1),
        ("[2]*>a", 0),
        ("a*", 0),
        ("!a", 0),
        ("!1", 0),
        ("!([2]*>[3]*>1 + 1)", 2),
        ("!([k]*>1)", 1),
        ("a -> 1", 0),
        ("1 & [2]*>1", 0),
        ("Max(a, b)", 0),
        ("Max(1, b)", 1),
        ("Mine(a, b)", 1),
    ] {
        assert_eq!(computed::<u64>(text), expected, "{text}");
    }
    assert_eq!(["1 + 1", "[2]*>1 + [3]*>1"].map(computed::<Tropical>), [0, 1]);
    assert_eq!(computed::<bool>("([k]*>1)*"), 0);
}

#[test]
fn constants_that_may_cancel_are_not_taken_for_non_zero() {
    // After a star, a call's weight on the empty word is a constant of the circuit.
    for text in ["a* !([2]*>1 + [-2]*>1)", "a* !([2]*>[-3]*>1 + [6]*>1)"] {
        assert_eq!(compile::<i64>(text).weight(""), 1, "{text}");
    }
}

#[test]
fn a_language_too_large_for_an_automaton_still_counts_each_word_once() {
    let e = compile::<u64>(r#"Re("(?s).*.*a.{14}")"#);
    assert_eq!([14, 15, 20].map(|length| e.weight(&"a".repeat(length))), [0, 1, 1]);
    let e = compile::<u64>(r#"Re("(?s).*a.{14}(?:a.|.a).")"#);
    assert_eq!([17, 18, 20].map(|length| e.weight(&"a".repeat(length))), [0, 1, 1]);
}

#[test]
fn words_may_share_a_prefix_of_any_length() {
    let words = ["b", "c", "d", "e", "f"].map(|last| "a".repeat(20_000) + last);
    assert_eq!(plan::<u64>(&words.join(" + ")).kind(), PlanKind::Registers);
}

#[test]
fn blocks_are_found_from_bytes_and_from_code_points() {
    let tree = parse("a + 'a'..='é' + '\u{e000}'").tree;
    let blocks = Blocks::new(Alphabet::Chars, &tree.classes_under(tree.root)).unwrap();
    assert_eq!([0, b'a', b'b', 0x7f].map(|byte| blocks.of_byte(byte)), [0, 1, 2, 2]);
    assert_eq!(blocks.wide_runs(), [(0x62, 2), (0xea, 0), (0xe000, 3), (0xe001, 0)]);
}
