//! The captures inside a `~`. Its body is matched against the nearest word, and each span is then carried over to the
//! text.
//!
//! `(c (at)_x)~1` matches `cart`. The nearest word is `cat`, where `x` is `at`, and that stands for `art` in the text.

use super::choose::Capturer;
use super::edits::{Edit, align};
use super::record::CaptureRecord;
use crate::expr::NodeId;
use crate::expr::near::machine::Machine;
use crate::input::symbols::OwnedInput;
use crate::input::{Haystack, Input};
use crate::prelude::*;

impl<W: Semiring> Capturer<W> {
    /// Adds to `found` what the `index`th `~` captured in `span`.
    pub(super) fn add_near(
        &self,
        index: usize,
        text: &Haystack<'_>,
        span: Range<usize>,
        found: &mut CaptureRecord,
    ) -> Result<()> {
        let (tree, limits) = (self.source.tree(), self.source.limits());
        let Some((&id, _)) = tree.nears.get_index(index) else { return Ok(()) };
        let Some(machine) = tree.machine(id) else { return Ok(()) };
        let known = found.edits.len();
        self.add_edits(machine, text, span.clone(), &mut found.edits, &mut found.bytes)?;
        let body: NodeId = tree.node(id).children()[0];
        let facts = tree.facts(body);
        if !facts.has_group && !facts.has_near && tree.pattern_groups.is_empty() {
            return Ok(());
        }
        let nearest = Nearest::new(text, span, &found.edits[known..]);
        let capturer =
            self.bodies[index].get_or_init(|| Box::new(Self::new(self.source.part(body))));
        let word = Haystack::new(nearest.word.borrow());
        let inner = capturer.preferred(&word, 0..word.len(), found.bytes + nearest.bytes())?;
        // Each inner list is dropped once it is copied, so at most the longest stands twice.
        let longest = inner.lists.iter().map(|list| size_of_val(&list[..])).max().unwrap_or(0);
        limits.check_memory(inner.bytes + longest)?;
        for (group, spans) in inner.lists.into_iter().enumerate() {
            spans.iter().for_each(|span| found.push(group, nearest.in_text(span)));
        }
        found.first = found.first.or(inner.first);
        for mut edit in inner.edits {
            edit.range = nearest.in_text(&edit.range);
            found.bytes += edit.bytes();
            found.edits.push(edit);
        }
        limits.check_memory(found.bytes)
    }

    /// Adds the edits that lead from the nearest word of a `~` to `span`, and counts their `bytes`.
    pub(super) fn add_edits(
        &self,
        machine: &Machine,
        text: &Haystack<'_>,
        span: Range<usize>,
        edits: &mut Vec<Edit>,
        bytes: &mut usize,
    ) -> Result<()> {
        let (known, limits) = (edits.len(), self.source.limits());
        align(machine, text, span, self.source.tree().alphabet, limits, &mut |edit| {
            *bytes += edit.bytes();
            edits.push(edit);
            limits.check_memory(*bytes)
        })?;
        edits[known..].reverse();
        Ok(())
    }
}

/// The word of a `~`'s body that is nearest to a part of the text.
pub(super) struct Nearest {
    pub word: OwnedInput,
    /// The offset of that part.
    origin: usize,
    /// The span of each edit in the word, and in the text. Between them, the two go on together.
    edits: Vec<(Range<usize>, Range<usize>)>,
}

impl Nearest {
    pub fn new(text: &Input<'_>, span: Range<usize>, edits: &[Edit]) -> Self {
        let (mut word, mut copied) = (OwnedInput::default(), span.start);
        let mend = |Edit { range, expected, .. }: &Edit| {
            word.push(&text.slice(core::mem::replace(&mut copied, range.end)..range.start));
            let start = word.borrow().len();
            expected.iter().for_each(|&symbol| word.push_symbol(symbol));
            (start..word.borrow().len(), range.clone())
        };
        let edits = edits.iter().map(mend).collect();
        word.push(&text.slice(copied..span.end));
        Self { word, origin: span.start, edits }
    }

    fn bytes(&self) -> usize {
        let word = self.word.borrow();
        word.size() + size_of_val(&self.edits[..])
    }

    /// The text that stands for a span of the word. What was inserted at either end is no part of it, and
    /// the first symbol of a longer edit takes all of that edit's text.
    pub fn in_text(&self, &Range { start, end }: &Range<usize>) -> Range<usize> {
        let after = |edits: usize, at: usize| match edits.checked_sub(1) {
            Some(last) => self.edits[last].1.end + at.saturating_sub(self.edits[last].0.end),
            None => self.origin + at,
        };
        let end_in_text = after(self.edits.partition_point(|edit| edit.0.start < end), end);
        if start == end {
            return end_in_text..end_in_text;
        }
        let before = self.edits.partition_point(|edit| edit.0.start < start || edit.0.end <= start);
        after(before, start)..end_in_text
    }
}
