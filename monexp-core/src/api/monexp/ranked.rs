//! Search by weight, and the weight at each position.

use super::captures::{Captures, Groups, Seen};
use super::compiled::{Monexp, expect};
use super::find::Match;
use super::iter::{Expecting, PrefixWeights, RankedMatches};
use crate::algebra::semiring::{checked, not_selective};
use crate::engine::interface::After;
use crate::engine::progress::Progress;
use crate::engine::stand_in::Use;
use crate::expr::Side;
use crate::input::syms::Chunk;
use crate::input::{Haystack, Word};
use crate::prelude::*;
use crate::program::weigher::Weigher;
use crate::search::ranked::select::{Ranked, Search};

impl<W: Semiring, I: ?Sized + Word, G> Monexp<W, I, G> {
    /// A search through the whole of `text`, and the text as it reads it, unless there is plainly no match.
    #[inline(always)]
    fn ranked<'m, 't>(
        &'m self,
        text: &'t I,
        search: Search<W>,
    ) -> Result<Option<(Ranked<'m, W>, Haystack<'t>)>> {
        let program = self.core.program()?.searched();
        let haystack = self.core.haystack(program, text)?;
        let ranked = program.searcher.ranked(
            &program.engines,
            &haystack,
            search,
            0..haystack.len(),
            false,
        )?;
        Ok(ranked.map(|ranked| (ranked, haystack)))
    }

    #[inline]
    fn by_weight<'m, 't>(
        &'m self,
        text: &'t I,
        search: Search<W>,
    ) -> TryRankedMatches<'m, 't, W, I> {
        const {
            assert!(
                W::LAWS.is_selective(),
                "a search by weight needs selective weights, whose sum is the better of two, such as `Tropical`"
            );
        }
        let state = search
            .check()
            .and_then(|()| {
                self.core.program()?.searched().searcher.check_spans(false)?;
                self.ranked(text, search)
            })
            .transpose();
        TryRankedMatches { state, text }
    }

    /// Whether some non-empty part of `text` has a weight at least as good as `bound`. The weights must be
    /// selective. It asks for no span, so a lazy repeat is no obstacle.
    pub fn contains_within(&self, text: &I, bound: W) -> Result<bool> {
        if const { !W::LAWS.is_selective() } {
            return Err(not_selective::<W>("a search by weight"));
        }
        let search = Search::Overlapping(bound);
        search.check()?;
        let Some((mut ranked, haystack)) = self.ranked(text, search)? else { return Ok(false) };
        Ok(ranked.next(&haystack)?.is_some())
    }

    /// The non-empty part of `text` with the best weight; of those the leftmost, and then the longest.
    ///
    /// This and the other searches by weight need a selective semiring:
    ///
    /// ```compile_fail,E0080
    /// "a".parse::<monexp_core::Monexp<u64>>().unwrap().find_best("a");
    /// ```
    #[track_caller]
    pub fn find_best<'t>(&self, text: &'t I) -> Option<Match<'t, W, I>> {
        expect(self.try_find_best(text))
    }

    /// As [`find_best`](Self::find_best), with errors returned.
    pub fn try_find_best<'t>(&self, text: &'t I) -> Result<Option<Match<'t, W, I>>> {
        let searcher = &self.core.program()?.searched().searcher;
        searcher.check_spans(false)?;
        if let Some(input) = self.core.reader()?.plain(text)
            && let Some(best) = searcher.quickly_best(&input)
        {
            return Ok(best.map(|span| Match::new(text, span.range, span.weight)));
        }
        self.by_weight(text, Search::Best).next().transpose()
    }

    /// The parts of `text` whose weight is at least as good as `bound`, without overlap. They are taken
    /// in the order of [`find_best`](Self::find_best), skipping each that overlaps one taken, and come
    /// from left to right.
    pub fn find_within<'m, 't>(&'m self, text: &'t I, bound: W) -> RankedMatches<'m, 't, W, I> {
        Expecting(self.try_find_within(text, bound))
    }

    /// As [`find_within`](Self::find_within). An error is the last item.
    pub fn try_find_within<'m, 't>(
        &'m self,
        text: &'t I,
        bound: W,
    ) -> TryRankedMatches<'m, 't, W, I> {
        self.by_weight(text, Search::Within(bound))
    }

    /// For each offset in turn, the best part of `text` that ends there, if its weight is at least as
    /// good as `bound`. Of equal ones it is the longest.
    pub fn find_overlapping<'m, 't>(
        &'m self,
        text: &'t I,
        bound: W,
    ) -> RankedMatches<'m, 't, W, I> {
        Expecting(self.try_find_overlapping(text, bound))
    }

    /// As [`find_overlapping`](Self::find_overlapping). An error is the last item.
    pub fn try_find_overlapping<'m, 't>(
        &'m self,
        text: &'t I,
        bound: W,
    ) -> TryRankedMatches<'m, 't, W, I> {
        self.by_weight(text, Search::Overlapping(bound))
    }

    /// The weight of each prefix of `word`, the empty one first. With `_* E`, that is a score of `E` at
    /// every position.
    pub fn prefix_weights<'a>(&'a self, word: &'a I) -> PrefixWeights<'a, W, I> {
        Expecting(self.try_prefix_weights(word))
    }

    /// As [`prefix_weights`](Self::prefix_weights). An error is the last item.
    pub fn try_prefix_weights<'a>(&'a self, word: &'a I) -> TryPrefixWeights<'a, W, I> {
        TryPrefixWeights {
            weigher: self.core.weigher(Use::Word(word.units())),
            word,
            progress: Progress::new(),
            next: Some(0..0),
        }
    }
}

/// From [`try_find_within`](Monexp::try_find_within) and [`try_find_overlapping`](Monexp::try_find_overlapping).
#[must_use]
pub struct TryRankedMatches<'m, 't, W: Semiring, I: ?Sized + Word = str> {
    state: Option<Result<(Ranked<'m, W>, Haystack<'t>)>>,
    text: &'t I,
}

impl<'t, W: Semiring, I: ?Sized + Word> TryRankedMatches<'_, 't, W, I> {
    /// The captures of the match that it has just given, with no second pass for the look-arounds.
    pub(super) fn captures_of<G: Groups>(
        &self,
        monexp: &Monexp<W, I, G>,
        found: Match<'t, W, I>,
    ) -> Result<Captures<'t, W, I, G>> {
        let Some(Ok((_, haystack))) = &self.state else {
            unreachable!("a search that gives a match goes on")
        };
        Captures::of(
            &monexp.core.program()?.searched().capturer,
            Seen::whole(self.text, haystack),
            found,
        )
    }
}

impl<'t, W: Semiring, I: ?Sized + Word> Iterator for TryRankedMatches<'_, 't, W, I> {
    type Item = Result<Match<'t, W, I>>;

    fn next(&mut self) -> Option<Self::Item> {
        let found = match self.state.as_mut()? {
            Ok((ranked, haystack)) => ranked.next(haystack),
            Err(error) => Err(error.clone()),
        };
        self.state.take_if(|_| !matches!(found, Ok(Some(_))));
        Some(found.transpose()?.map(|span| Match::new(self.text, span.range, span.weight)))
    }
}

/// From [`try_prefix_weights`](Monexp::try_prefix_weights).
#[must_use]
pub struct TryPrefixWeights<'a, W: Semiring, I: ?Sized + Word = str> {
    weigher: Result<Weigher<'a, W, I>>,
    word: &'a I,
    progress: Progress<W>,
    /// The symbol to read, which is empty at first.
    next: Option<Range<usize>>,
}

impl<W: Semiring, I: ?Sized + Word> Iterator for TryPrefixWeights<'_, W, I> {
    type Item = Result<W>;

    fn next(&mut self) -> Option<Result<W>> {
        let (symbol, word, progress) = (self.next.take()?, self.word, &mut self.progress);
        Some(self.weigher.clone().and_then(|weigher| {
            match symbol.end {
                0 => weigher.engine.start(progress, Side::Edge)?,
                _ => Chunk::whole(word)
                    .with_part(symbol.clone(), |one| weigher.read(progress, one))?,
            }
            let weight = checked(weigher.engine.weight(progress, After::END)?)?;
            let ends = symbol.end + 1..=word.units();
            self.next = ends.map(|end| symbol.end..end).find(|span| word.has_span(span.clone()));
            Ok(weight)
        }))
    }
}
