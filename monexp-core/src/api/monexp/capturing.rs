//! The methods that give captures: of the preferred way, or of every final context.

use super::captures::{Captures, Groups, Seen};
use super::compiled::{Monexp, expect};
use super::find::Match;
use super::iter::{CaptureMatches, Expecting, TryMatches};
use crate::algebra::semiring::{checked, is_boolean};
use crate::capture::choose::Capturer;
use crate::capture::finals::Final;
use crate::capture::record::CaptureRecord;
use crate::capture::tagged::one_pass::Outcome;
use crate::expr::Context;
use crate::input::{Haystack, Word};
use crate::prelude::*;
use crate::program::parts::Program;
use crate::search::leftmost::Found;

/// One context in which a word can end, and the weight of the ways that leave it.
#[derive(Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct FinalContext<'t, W, I: ?Sized = str> {
    /// The sum of the weights of those ways.
    pub weight: W,
    /// Each variable that is set, and a part of the word that holds its value.
    pub groups: Vec<(String, &'t I)>,
    /// The same values as a derivative shows them, with any part that was captured beforehand.
    pub context: Context,
}

impl<W: Clone, I: ?Sized> Clone for FinalContext<'_, W, I> {
    fn clone(&self) -> Self {
        let Self { weight, groups, context } = self;
        Self { weight: weight.clone(), groups: groups.clone(), context: context.clone() }
    }
}

impl<'m, 't, W: Semiring, I: ?Sized + Word, G> TryMatches<'m, 't, W, I, G> {
    /// The next match, with its captures.
    #[inline(always)]
    pub(crate) fn next_captures<H: Groups>(&mut self) -> Option<Result<Captures<'t, W, I, H>>> {
        let mut lease = None;
        let whole = match self.next_recorded(
            #[inline(always)]
            |capturer| &mut **lease.insert(capturer.lease_record()),
        )? {
            Ok(whole) => whole,
            Err(error) => return Some(Err(error)),
        };
        let (text, searching, record) = (self.text, self.searching.as_mut()?, lease.as_mut()?);
        let capturer = &searching.program.capturer;
        searching.with(
            text,
            #[inline(always)]
            |_, haystack| {
                Captures::recorded(
                    capturer,
                    Seen::whole(text, haystack),
                    record,
                    whole,
                    |captures| Some(Ok(captures)),
                )
            },
        )
    }

    /// The next match, whose preferred way it puts in a `record`. It asks for that only once there may be a match.
    #[inline(always)]
    pub(super) fn next_recorded<'r>(
        &mut self,
        record: impl FnOnce(&'m Capturer<W>) -> &'r mut CaptureRecord,
    ) -> Option<Result<Match<'t, W, I>>> {
        let (text, Some(searching)) = (self.text, &mut self.searching) else {
            return self.take_error();
        };
        let Program { source, capturer, .. } = searching.program;
        let is_anchored = searching.search.is_at_its_only_start() && source.is_exact;
        let (found, record) = match is_anchored.then(|| capturer.replayer()).flatten() {
            // One pass then finds the match as well as its groups.
            Some(tagged) if tagged.can_search() => {
                let record = record(capturer);
                match searching.with(
                    text,
                    #[inline(always)]
                    |_, haystack| tagged.find_at_start(haystack, record),
                ) {
                    Outcome::Ends(end) => {
                        searching.search.pass_over(0..end);
                        return Some(self.weighed((0..end, None)));
                    }
                    Outcome::Fails => {
                        self.searching = None;
                        return None;
                    }
                    Outcome::Unknown => (self.next_span_slowly()?, record),
                }
            }
            _ => (self.next_span()?, record(capturer)),
        };
        Some(match found {
            Ok(found) => self.recorded(found, record),
            Err(error) => Err(error),
        })
    }

    #[cold]
    fn next_span_slowly(&mut self) -> Option<Result<Found<W>>> {
        self.next_span()
    }

    /// The match of a span that this search has found, with its way put in `record`.
    #[inline(always)]
    fn recorded(&mut self, found: Found<W>, record: &mut CaptureRecord) -> Result<Match<'t, W, I>> {
        let searching = self.searching.as_mut().expect("a search that gives a span goes on");
        let capturer = &searching.program.capturer;
        let recorded = searching.with(
            self.text,
            #[inline(always)]
            |_, haystack| capturer.record(haystack, found.0.clone(), record),
        );
        recorded.inspect_err(|_| self.searching = None)?;
        self.weighed(found)
    }
}

/// From [`try_captures_iter`](Monexp::try_captures_iter).
#[must_use]
pub struct TryCaptureMatches<'m, 't, W: Semiring, I: ?Sized + Word = str, G = ()>(
    TryMatches<'m, 't, W, I, G>,
);

impl<'t, W: Semiring, I: ?Sized + Word, G: Groups> Iterator for TryCaptureMatches<'_, 't, W, I, G> {
    type Item = Result<Captures<'t, W, I, G>>;

    #[inline(always)]
    fn next(&mut self) -> Option<Self::Item> {
        self.0.next_captures()
    }
}

impl<W: Semiring, I: ?Sized + Word, G: Groups> Monexp<W, I, G> {
    /// The captures of the match that [`find`](Self::find) gives. If the whole text matches, that
    /// is the match.
    #[track_caller]
    pub fn captures<'t>(&self, text: &'t I) -> Option<Captures<'t, W, I, G>> {
        expect(self.try_captures(text))
    }

    /// As [`captures`](Self::captures), with errors returned.
    pub fn try_captures<'t>(&self, text: &'t I) -> Result<Option<Captures<'t, W, I, G>>> {
        self.try_captures_iter(text).next().transpose()
    }

    /// The captures of the match that [`find_at`](Self::find_at) gives.
    pub fn captures_at<'t>(
        &self,
        text: &'t I,
        start: usize,
    ) -> Result<Option<Captures<'t, W, I, G>>> {
        self.matches_from(text, start).next_captures().transpose()
    }

    /// The captures of each match that [`find_iter`](Self::find_iter) gives.
    #[inline(always)]
    pub fn captures_iter<'m, 't>(&'m self, text: &'t I) -> CaptureMatches<'m, 't, W, I, G> {
        Expecting(self.try_captures_iter(text))
    }

    /// As [`captures_iter`](Self::captures_iter), with errors returned.
    #[inline(always)]
    pub fn try_captures_iter<'m, 't>(&'m self, text: &'t I) -> TryCaptureMatches<'m, 't, W, I, G> {
        TryCaptureMatches(self.matches(text))
    }

    /// The captures of `found`, which a search of this expression in `text` gave.
    #[track_caller]
    pub fn captures_of<'t>(&self, text: &'t I, found: &Match<'t, W, I>) -> Captures<'t, W, I, G> {
        expect(self.try_captures_of(text, found))
    }

    /// As [`captures_of`](Self::captures_of), with errors returned.
    pub fn try_captures_of<'t>(
        &self,
        text: &'t I,
        found: &Match<'t, W, I>,
    ) -> Result<Captures<'t, W, I, G>> {
        let program = self.core.program()?.searched();
        if !found.is_part_of(text) {
            return Err(Error::new(ErrorKind::Unsupported, "this match is no part of this text"));
        }
        // Unless something looks around it, only the match itself need be read.
        let looks_around = program.source.facts.has_assertion || self.core.reader()?.looks_back();
        let (read, origin) = if looks_around { (text, 0) } else { (found.word(), found.start()) };
        let haystack = &self.core.haystack(program, read)?;
        Captures::of(&program.capturer, Seen { text, haystack, origin }, found.clone())
    }

    /// The captures of the whole of `word`, unless its weight is zero.
    #[inline]
    #[track_caller]
    pub fn captures_whole<'t>(&self, word: &'t I) -> Option<Captures<'t, W, I, G>> {
        // Not by way of the `try_` twin, whose result is large and would have to be moved.
        let program = expect(self.core.program());
        let (record, mut prepared) = (&mut *program.capturer.lease_record(), None);
        let haystack = expect(self.core.haystack_in(&mut prepared, program, word));
        let weight = expect(self.record_whole(program, word, haystack, record))?;
        let whole = Match::new(word, 0..word.units(), weight);
        Captures::recorded(&program.capturer, Seen::whole(word, haystack), record, whole, Some)
    }

    /// As [`captures_whole`](Self::captures_whole), with errors returned.
    pub fn try_captures_whole<'t>(&self, word: &'t I) -> Result<Option<Captures<'t, W, I, G>>> {
        let program = self.core.program()?;
        let (record, mut prepared) = (&mut *program.capturer.lease_record(), None);
        let haystack = self.core.haystack_in(&mut prepared, program, word)?;
        let Some(weight) = self.record_whole(program, word, haystack, record)? else {
            return Ok(None);
        };
        let (seen, whole) =
            (Seen::whole(word, haystack), Match::new(word, 0..word.units(), weight));
        Captures::recorded(&program.capturer, seen, record, whole, |captures| Ok(Some(captures)))
    }
}

impl<W: Semiring, I: ?Sized + Word, G> Monexp<W, I, G> {
    /// Records the preferred way to match `word`, and gives its weight.
    #[inline(always)]
    pub(super) fn record_whole(
        &self,
        program: &Program<W>,
        word: &I,
        haystack: &Haystack<'_>,
        record: &mut CaptureRecord,
    ) -> Result<Option<W>> {
        // A `Sym` has seen the word once already.
        let weigh = || match self.core.reader()?.syms[..] {
            [] => self.try_weight(word),
            _ => checked(
                self.core.engine_of(program).get()?.weigh_span(haystack, 0..haystack.len())?,
            ),
        };
        let Some(tagged_matcher) = program.capturer.replayer().filter(|_| program.source.is_exact)
        else {
            let weight = Some(weigh()?).filter(|weight| !weight.is_zero());
            if weight.is_some() {
                program.capturer.record(haystack, 0..haystack.len(), record)?;
            }
            return Ok(weight);
        };
        // The way itself tells whether the word matches, even if its weight is too small for a float.
        record.prepare(tagged_matcher.groups, 0..0);
        match tagged_matcher.find(haystack, 0..haystack.len(), record)? {
            false => Ok(None),
            true if is_boolean::<W>() || program.source.is_indicator => Ok(Some(W::one())),
            true => weigh().map(Some),
        }
    }

    /// Every context in which `word` can end with a non-zero weight. Their weights add up to that
    /// of the word. Contexts of tokens are told apart by their spans.
    pub fn final_contexts<'t>(&self, word: &'t I) -> Result<Vec<FinalContext<'t, W, I>>> {
        let program = self.core.program()?;
        let wrap = |Final { weight, spans, context }| {
            let groups = spans.into_iter().map(|(name, span)| (name, word.slice(span))).collect();
            FinalContext { weight, groups, context }
        };
        Ok(program
            .capturer
            .finals(&self.core.haystack(program, word)?)?
            .into_iter()
            .map(wrap)
            .collect())
    }
}
