//! The edits that turn the nearest word of a `~` into the text that it matched.

use super::alignment::cheapest_path;
use crate::expr::near::costs::Label;
use crate::expr::near::machine::Machine;
use crate::expr::{Alphabet, Input, Symbol};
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
        let mut bytes = Vec::new();
        self.expected.iter().for_each(|symbol| symbol.append_to(&mut bytes));
        String::from_utf8_lossy(&bytes).into()
    }
}

/// A word of the body, and how it became the text.
#[derive(Default)]
pub(super) struct Alignment {
    pub edits: Vec<Edit>,
    /// Each symbol of the word, and the part of the text that stands for it.
    pub word: Vec<(Symbol, Range<usize>)>,
}

/// A cheapest alignment of `span`, which the machine matches.
pub(super) fn align(
    machine: &Machine,
    (text, span): (&Input<'_>, Range<usize>),
    alphabet: Alphabet,
    limits: &Limits,
) -> Result<Alignment> {
    let (mut alignment, mut at) = (Alignment::default(), span.start);
    let path = cheapest_path(machine, text, span, limits)?;
    let mut steps = path.iter();
    while let Some(step) = steps.next() {
        let (length, kind) = match step.label {
            Label::Free => (1, None),
            Label::Insert => (1, Some(EditKind::Insert)),
            Label::Delete(_) => (0, Some(EditKind::Delete)),
            Label::Replace(_) => (1, Some(EditKind::Replace)),
            Label::Swap => (2, Some(EditKind::Swap)),
            Label::Rule(index) => (machine.costs.rules[index].to.len(), Some(EditKind::Rule)),
        };
        steps.by_ref().take(length.saturating_sub(1)).for_each(drop);
        let (start, mut read) = (at, Vec::new());
        while read.len() < length
            && let Some((symbol, after)) = text.next(at)
        {
            read.insert(0, symbol);
            at = after;
        }
        let expected = match &step.label {
            Label::Free | Label::Swap => read,
            Label::Insert => Vec::new(),
            Label::Delete(class) | Label::Replace(class) => vec![class.sample(alphabet)],
            Label::Rule(index) => machine.costs.rules[*index]
                .from
                .iter()
                .map(|class| class.sample(alphabet))
                .collect(),
        };
        // The first symbol of a longer edit takes all of its text.
        let place = |index| if index == 0 { start..at } else { at..at };
        alignment
            .word
            .extend(expected.iter().enumerate().map(|(index, &symbol)| (symbol, place(index))));
        let cost = machine.costs.of(&step.label);
        alignment.edits.extend(kind.map(|kind| Edit { kind, range: start..at, cost, expected }));
    }
    Ok(alignment)
}
