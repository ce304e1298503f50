//! The edits that turn the nearest word of a `~` into the text that it matched: an alignment.
//!
//! `"cat"~` matches `cot` with one edit, which replaces the `a` at offset 1.

use super::alignment::cheapest_path;
use crate::expr::near::costs::{Costs, Label};
use crate::expr::near::machine::Machine;
use crate::expr::{Alphabet, Symbol};
use crate::input::Input;
use crate::prelude::*;

/// What an [`Edit`] does to the expression's word.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum EditKind {
    /// The text has a symbol more.
    Insert,
    /// The text lacks a symbol.
    Delete,
    /// The text has another symbol.
    Replace,
    /// The text has two symbols in the other order.
    Swap,
    /// The text has the right side of a rule.
    Rule,
}

impl fmt::Display for EditKind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(["insert", "delete", "replace", "swap", "rule"][*self as usize])
    }
}

/// One difference between the text and the nearest word of a `~`.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Edit {
    /// What differs.
    pub kind: EditKind,
    /// Its place in the text, which is empty where something is missing.
    pub range: Range<usize>,
    /// What it costs.
    pub cost: f64,
    /// The symbols that the expression has there. Of a class, it is the least.
    pub expected: Vec<Symbol>,
}

impl Edit {
    /// The [`expected`](Self::expected) symbols as text, which would mend this edit.
    pub fn expected_text(&self) -> String {
        String::from_utf8_lossy(&Symbol::bytes_of(&self.expected)).into()
    }

    /// The edit that a step with this label begins at the offset `start`.
    fn at(
        label: &Label,
        costs: &Costs,
        text: &Input<'_>,
        start: usize,
        alphabet: Alphabet,
    ) -> Self {
        let (length, kind) = match *label {
            Label::Insert => (1, EditKind::Insert),
            Label::Delete(_) => (0, EditKind::Delete),
            Label::Replace(_) => (1, EditKind::Replace),
            Label::Swap => (2, EditKind::Swap),
            Label::Rule(index) => (costs.rules[index].to.len(), EditKind::Rule),
            Label::Free => unreachable!("such a step begins no edit"),
        };
        let read =
            || core::iter::successors(text.next(start), |last| text.next(last.1)).take(length);
        let expected = match label {
            Label::Free | Label::Insert => Vec::new(),
            Label::Swap => Vec::from_iter(read().map(|pair| pair.0)).into_iter().rev().collect(),
            Label::Delete(class) | Label::Replace(class) => vec![class.sample(alphabet)],
            Label::Rule(index) => {
                costs.rules[*index].from.iter().map(|class| class.sample(alphabet)).collect()
            }
        };
        let end = read().last().map_or(start, |pair| pair.1);
        Self { kind, range: start..end, cost: costs.of(label), expected }
    }

    /// The bytes that it takes, with what the allocator keeps beside a small block.
    pub(super) fn bytes(&self) -> usize {
        const BLOCK: usize = 16;
        size_of::<Self>()
            + if self.expected.is_empty() { 0 } else { BLOCK + size_of_val(&self.expected[..]) }
    }
}

/// Gives `visit` the edits of a cheapest alignment of `span`, which the machine matches, from right to left.
pub(super) fn align(
    machine: &Machine,
    text: &Input<'_>,
    span: Range<usize>,
    alphabet: Alphabet,
    limits: &Limits,
    visit: &mut dyn FnMut(Edit) -> Result<()>,
) -> Result<()> {
    cheapest_path(machine, &text.slice(span.clone()), limits, &mut |step, at| {
        visit(Edit::at(&step.label, &machine.costs, text, span.start + at, alphabet))
    })
}
