//! The captures inside a `~`. Its body is matched against the nearest word, and each span is then
//! carried over to the text.

use super::edits::align;
use super::record::Record;
use super::{Capturer, Source};
use crate::expr::input::OwnedInput;
use crate::expr::{Formula, NodeId, Scene};
use crate::prelude::*;

impl<W: Semiring> Capturer<W> {
    /// Adds to `found` what the `index`th `~` captured in `span`.
    pub(super) fn add_near(
        &self,
        (formula, analysis): Source<'_, W>,
        index: usize,
        (text, span): (&Scene<'_>, Range<usize>),
        found: &mut Record,
    ) -> Result<()> {
        let (tree, limits) = (&formula.tree, &formula.limits);
        let Some((&id, machine)) = tree.machines.get_index(index) else { return Ok(()) };
        let alignment = align(machine, (text, span.clone()), tree.alphabet, limits)?;
        found.edits.extend(alignment.edits);
        let body: NodeId = tree.node(id).children()[0];
        let facts = tree.facts(body);
        if !facts.has_group && !facts.has_near && tree.pattern_groups.is_empty() {
            return Ok(());
        }
        let (mut word, mut starts) = (OwnedInput::default(), Vec::new());
        for (symbol, _) in &alignment.word {
            starts.push(word.borrow().len());
            word.push_symbol(*symbol);
        }
        let in_text = |own: &Range<usize>| {
            let [first, end] =
                [own.start, own.end].map(|at| starts.partition_point(|&start| start < at));
            let end = end.checked_sub(1).map_or(span.start, |last| alignment.word[last].1.end);
            (if own.is_empty() { end } else { alignment.word[first].1.start })..end
        };
        let (part, capturer) = self.bodies[index].get_or_init(|| {
            let mut part = Formula::clone(formula);
            part.tree.root = body;
            Box::new((Arc::new(part), Self::new(tree)))
        });
        let word = Scene::new(word.borrow());
        let inner = capturer.preferred((part, analysis), &word, 0..word.len())?;
        for (group, spans) in inner.lists.iter().enumerate() {
            spans.iter().for_each(|span| found.push(group, in_text(span)));
        }
        found.first = found.first.or(inner.first);
        for mut edit in inner.edits {
            edit.range = in_text(&edit.range);
            found.edits.push(edit);
        }
        Ok(())
    }
}
