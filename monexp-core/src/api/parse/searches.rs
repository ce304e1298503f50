//! The searches of a lexer whose tokens have no table.
//!
//! A new search may read the whole text, to mark its look-arounds. So a lexer keeps one for each type that it has been switched to,
//! and shares them with its clones, by which a parser looks ahead.

use super::compiled::Compiled;
use crate::api::monexp::find::Searching;
use crate::capture::tracer::Tracer;
use crate::capture::trail::Trail;
use crate::prelude::*;
use alloc::collections::VecDeque;
use core::panic::AssertUnwindSafe;
use try_lock::TryLock;

/// A search through one text, with the type of its weights hidden.
pub(super) trait TokenSearch: Send + Sync {
    /// The first match that starts at `from` or later. `from` never goes back.
    fn next(&mut self, from: usize) -> Result<Option<Range<usize>>>;

    /// Adds the captures of such a match to the trail, and tells whether it has a way.
    fn trace(&mut self, span: Range<usize>, trail: &mut Trail) -> Result<bool>;
}

pub(super) struct TracedSearch<'t, W: Semiring> {
    pub text: &'t str,
    /// `None` if the text has no match.
    pub searching: Option<Searching<'static, 't, W>>,
    pub tracer: &'static Tracer<W>,
}

impl<W: Semiring> TokenSearch for TracedSearch<'_, W> {
    fn next(&mut self, from: usize) -> Result<Option<Range<usize>>> {
        let Some(searching) = &mut self.searching else { return Ok(None) };
        searching.search.from = from;
        Ok(searching
            .with(self.text, |search, haystack| search.next(haystack))?
            .map(|found| found.0))
    }

    fn trace(&mut self, span: Range<usize>, trail: &mut Trail) -> Result<bool> {
        let Some(searching) = &mut self.searching else { return Ok(false) };
        searching.with(self.text, |_, haystack| self.tracer.trace(haystack, span, trail))
    }
}

/// The first match at `from` or later.
struct Answer {
    from: usize,
    found: Option<Range<usize>>,
}

impl Answer {
    fn holds_at(&self, start: usize) -> bool {
        self.from <= start && self.found.as_ref().is_none_or(|span| start <= span.start)
    }
}

/// The search for the tokens of one type.
struct Lookahead<'t> {
    compiled: &'static Compiled,
    search: Box<dyn TokenSearch + 't>,
    /// In order. The earlier ones are for a lexer that is behind its clone.
    answers: VecDeque<Answer>,
}

impl<'t> Lookahead<'t> {
    fn new(compiled: &'static Compiled, text: &'t str) -> Result<Self> {
        Ok(Self { compiled, search: compiled.matcher.search(text)?, answers: VecDeque::new() })
    }

    /// The end of the longest match at `start`, unless there is none or it is empty. A lexer that `is_alone` will ask for nothing
    /// before that.
    fn end_of_match(
        &mut self,
        text: &'t str,
        start: usize,
        is_alone: bool,
    ) -> Result<Option<usize>> {
        let mut earlier = self.answers.partition_point(|answer| answer.from <= start);
        if earlier == 0 || !self.answers[earlier - 1].holds_at(start) {
            if earlier < self.answers.len() {
                *self = Self::new(self.compiled, text)?;
            }
            self.answers.push_back(Answer { from: start, found: self.search.next(start)? });
            earlier = self.answers.len();
        }
        let found = self.answers[earlier - 1].found.clone();
        if is_alone {
            self.answers.drain(..earlier - 1);
        }
        Ok(found.filter(|span| span.start == start && !span.is_empty()).map(|span| span.end))
    }
}

#[derive(Default)]
pub(super) struct Searches<'t>(AssertUnwindSafe<Option<Arc<TryLock<Vec<Lookahead<'t>>>>>>);

impl<'t> Searches<'t> {
    /// Gives `read` the end of the longest match of `compiled` at `start`, and the search that found it.
    pub fn with_match<R>(
        &mut self,
        compiled: &'static Compiled,
        text: &'t str,
        start: usize,
        read: impl FnOnce(usize, &mut dyn TokenSearch) -> R,
    ) -> Result<Option<R>> {
        let shared = self.0.get_or_insert_with(|| Arc::new(TryLock::new(Vec::new())));
        let (is_alone, shared) = (Arc::strong_count(shared) == 1, shared.clone());
        let Some(mut all) = shared.try_lock() else {
            // A clone is at work on another thread, so from here on this lexer has searches of its own.
            *self = Self::default();
            return self.with_match(compiled, text, start, read);
        };
        let known = all.iter().position(|own| core::ptr::eq(own.compiled, compiled));
        if known.is_none() {
            all.push(Lookahead::new(compiled, text)?);
        }
        let index = known.unwrap_or(all.len() - 1);
        let lookahead = &mut all[index];
        let end = lookahead.end_of_match(text, start, is_alone)?;
        Ok(end.map(|end| read(end, &mut *lookahead.search)))
    }
}

impl Clone for Searches<'_> {
    fn clone(&self) -> Self {
        Self(AssertUnwindSafe(self.0.clone()))
    }
}
