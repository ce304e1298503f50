//! How small plans are. A wrong size gives no wrong weight, so only these tests notice a lost
//! optimisation.

use crate::{compile, plan};
use monexp_core::compiler::Plan;
use monexp_core::{Semiring, Tropical};

#[test]
fn plans_are_as_small_as_hand_written_loops() {
    let size = |text: &str| compile::<u64>(text).explain().size;
    assert_eq!(size("_* gat _* aca _*"), "6 registers");
    assert_eq!(size("_* ab _* + _* ab _* c"), "3 registers");
    assert!(compile::<bool>("_* a _{3}").explain().size.starts_with("17 states"));
    assert!(compile::<bool>("(a + b)* & (a*b*)* + 0").explain().size.starts_with("2 states"));
    // Edit distance to a word of n letters has n² transitions, but a step shares its sums.
    let cost = |letters| {
        let text = "([1]*>_)*".to_owned() + &" (a + [1]*>_ + [1]*>1) ([1]*>_)*".repeat(letters);
        compile::<Tropical>(&text)
            .explain()
            .cost
            .split(' ')
            .nth(2)
            .unwrap()
            .parse::<usize>()
            .unwrap()
    };
    assert!(cost(40) <= 2 * cost(20), "{} and {}", cost(20), cost(40));
}

/// The registers and the operations in a step.
fn size<W: Semiring>(text: &str) -> (usize, usize) {
    let Plan::Circuits(circuits, None) = plan::<W>(text) else { panic!("{text}") };
    (circuits[0].registers.len(), circuits[0].cost())
}

#[test]
fn each_saving_is_made() {
    for (saving, text, expected) in [
        ("a constant register", "_*", (0, 0)),
        ("a constant register", "_* a", (1, 1)),
        ("equal terms", "a + a", (2, 1)),
        ("equal registers", "ab + ac", (3, 3)),
        ("equal registers", "[2]*>a b + [2]*>a c", (3, 3)),
        ("a shared rest", "ab + cb", (3, 3)),
        ("a dead part", "a 0 b + c", (2, 1)),
        ("a dead part", "Max(a, b)<*[0]", (0, 0)),
        ("a dead part", "_* (a & b)", (0, 0)),
        ("shared prefixes", "aab + abc + acd + ade + aef", (8, 11)),
        ("shared prefixes", "[2]*>(aab) + [3]*>(abc) + acd + ade + aef", (8, 11)),
        ("no latch at the start", "Max(a, b)", (3, 2)),
        ("no gate at one offset", "a Max(Max(a, b), b)", (6, 8)),
        ("one clock", "a? Max(a, b)", (9, 16)),
        ("pairs of terms", "_* (a* & a* & a*)", (1, 3)),
        ("one guard for one target", r#"_* Re("[a-c]|d")"#, (1, 1)),
        ("a minimal automaton", r#"Re("a*a*")"#, (1, 1)),
    ] {
        assert_eq!(size::<u64>(text), expected, "{saving} in {text}");
    }
}
