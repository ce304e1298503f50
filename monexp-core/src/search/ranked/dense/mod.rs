//! The [sweep](super::sweep) as a dense step, where a symbol can lead to only a few states.
//!
//! All that a sweep does between two symbols is then one small matrix of [`steps`]. For `([1]*>g + [-2]*>a){1,}` it has a single
//! entry, and the pass is Kadane's algorithm: go on with the [`way`] so far, or start a new one, whichever is better.

pub(crate) mod steps;
pub(crate) mod way;

use super::pass::{Pass, PausedPass, Span};
use crate::input::Haystack;
use crate::prelude::*;
use core::array::from_fn;
use steps::{MOST_STATES, Steps};
use way::{Score, Way};

pub(crate) struct DenseSweep<'p, W, S> {
    steps: &'p Steps<S>,
    /// The leading way into each state.
    ways: [Way<S>; MOST_STATES],
    bound: W,
    at: usize,
    /// Only text that is read again counts as work, so that length alone never reaches the limit.
    furthest: usize,
}

impl<'p, W: Semiring, S: Score<W>> DenseSweep<'p, W, S> {
    pub fn new(steps: &'p Steps<S>) -> Self {
        Self { steps, ways: Self::no_ways(), bound: W::zero(), at: 0, furthest: 0 }
    }

    fn no_ways() -> [Way<S>; MOST_STATES] {
        from_fn(|_| Way::new(S::of(&W::zero()), 0))
    }

    /// A test of whether a score is not zero, and at least as good as `bound`.
    #[inline(always)]
    fn within(bound: &W) -> impl Fn(&S) -> bool + use<W, S> {
        let (is_endless, bound) = (bound.is_zero(), S::of(bound));
        move |score| if is_endless { score.beats(&bound) } else { !bound.beats(score) }
    }

    /// A way that is not within this can never come within the bound.
    fn cut(&self) -> W {
        if self.steps.is_monotone { self.bound.clone() } else { W::zero() }
    }

    fn work_for(&self, units: usize) -> u64 {
        (units * (4 * self.steps.states + 16)) as u64
    }

    /// Reads until a span within the bound ends, and gives its way.
    fn read<const N: usize>(&mut self, text: &Haystack<'_>, limit: usize) -> Option<Way<S>> {
        let (steps, codes, limit) = (self.steps, text.codes(), limit.min(text.len()));
        let (is_found, matters) = (Self::within(&self.bound), &Self::within(&self.cut()));
        let (mut ways, mut at, mut found) =
            (from_fn::<_, N, _>(|state| self.ways[state].clone()), self.at, None);
        let (mut step, mut after) =
            steps.at(text, codes, steps.offset_after(text.side_before(at)), at);
        while at < limit {
            ways = from_fn(|to| {
                let old = leader(|from| ways[from].times(&step.from[from][to]), N, matters);
                old.or_fresh(&step.first[to], at, matters)
            });
            at = after;
            (step, after) = steps.at(text, codes, if steps.sides > 1 { step.next } else { 0 }, at);
            let ended = leader(|from| ways[from].times(&step.end[from]), N, matters);
            if is_found(&ended.score) || !S::IS_STRICT && ended.score.weight().is_overflow() {
                found = Some(ended);
                break;
            }
        }
        self.ways[..N].clone_from_slice(&ways);
        self.at = at;
        found
    }

    /// The leftmost start of a span that ends here with the score of `way`, by the same steps taken backwards.
    #[cold]
    fn leftmost_start(&self, text: &Haystack<'_>, way: &Way<S>) -> usize {
        let step_at = |at| {
            self.steps.at(text, text.codes(), self.steps.offset_after(text.side_before(at)), at).0
        };
        let best = |steps: &[S; MOST_STATES], onward: &[S; MOST_STATES]| {
            steps
                .iter()
                .zip(onward)
                .fold(S::of(&W::zero()), |best, (step, rest)| best.or(&step.times(rest)))
        };
        let (mut onward, mut at, mut start) = (step_at(self.at).end.clone(), self.at, way.start);
        while let Some((_, before)) = text.previous(at).filter(|_| at > way.earliest()) {
            let step = step_at(before);
            if !way.score.beats(&best(&step.first, &onward)) {
                start = start.min(before);
            }
            (onward, at) = (step.from.each_ref().map(|row| best(row, &onward)), before);
        }
        start
    }

    /// A way in a state from which no symbol can be read has ended.
    fn under_way(&self) -> impl Iterator<Item = &Way<S>> {
        let (matters, ways) = (Self::within(&self.cut()), self.ways.iter().zip(self.steps.goes_on));
        ways.filter_map(move |(way, goes_on)| (goes_on && matters(&way.score)).then_some(way))
    }
}

/// The leader of the ways from so many states.
#[inline(always)]
fn leader<W, S: Score<W>>(
    from: impl Fn(usize) -> Way<S>,
    states: usize,
    matters: impl Fn(&S) -> bool + Copy,
) -> Way<S> {
    (1..states).fold(from(0), |leader, state| leader.or(from(state), matters))
}

impl<W: Semiring, S: Score<W>> Pass<W> for DenseSweep<'_, W, S> {
    fn restart(&mut self, at: usize) {
        (self.ways, self.at) = (Self::no_ways(), at);
    }

    fn at(&self) -> usize {
        self.at
    }

    fn advance(
        &mut self,
        text: &Haystack<'_>,
        limit: usize,
        bound: &W,
        work: &mut u64,
    ) -> Result<Option<Span<W>>> {
        let from = self.at;
        self.bound = bound.clone();
        let found = match self.steps.states {
            ..=1 => self.read::<1>(text, limit),
            2 => self.read::<2>(text, limit),
            _ => self.read::<MOST_STATES>(text, limit),
        };
        *work += self.work_for(self.furthest.min(self.at).saturating_sub(from));
        self.furthest = self.furthest.max(self.at);
        let Some(mut way) = found else { return Ok(None) };
        if !S::IS_STRICT && !way.score.beats(&way.rival) {
            *work += self.work_for(self.at - way.earliest());
            way.start = self.leftmost_start(text, &way);
        }
        Ok(Some(Span { range: way.start..self.at, weight: way.score.weight() }))
    }

    fn horizon(&self) -> usize {
        self.under_way().map(Way::earliest).fold(self.at, usize::min)
    }

    fn threatens(&self, _: &Haystack<'_>, span: &Span<W>) -> bool {
        let score = S::of(&span.weight);
        let may_lead = |way: &Way<S>| {
            !self.steps.is_monotone
                || way.score.beats(&score)
                || !score.beats(&way.score) && way.earliest() <= span.range.start
        };
        self.under_way().any(|way| way.earliest() < span.range.end && may_lead(way))
    }

    fn pause(&mut self) -> Option<PausedPass> {
        Some(Box::new((self.ways.clone(), self.at)))
    }

    fn unpause(&mut self, ways: PausedPass) {
        (self.ways, self.at) = *ways.downcast().expect("a dense sweep's");
    }
}
