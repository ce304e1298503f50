//! The leading way into one state, and the scores by which ways are compared.
//!
//! Of two ways into a state, the one with the better weight leads. With costs it then leads for ever. But in another semiring a
//! product can make two weights equal, as a bottleneck of 3 does to 5 and 9, and then the way that began first should have led.
//! No law says which it is. So a way remembers its *rival*, the best of those that began earlier and lost to it. For as long as it
//! beats its rival, its start is right.

use crate::algebra::weights::cost::{cost_of, weight_of};
use crate::prelude::*;
use core::hint::select_unpredictable;

/// A selective weight `W`, as a dense sweep holds it.
pub(crate) trait Score<W>: Clone + Send + Sync + 'static {
    /// Whether a product is known to keep a better score strictly better.
    const IS_STRICT: bool;

    /// Whether a step may have this weight.
    fn suits(weight: &W) -> bool;
    fn of(weight: &W) -> Self;
    fn weight(&self) -> W;
    fn times(&self, other: &Self) -> Self;
    /// Whether it is strictly better.
    fn beats(&self, other: &Self) -> bool;

    #[inline(always)]
    fn or(&self, other: &Self) -> Self {
        if self.beats(other) { self.clone() } else { other.clone() }
    }
}

/// The cost of a `Tropical` or an `Arctic`, whose sums need no test for overflow.
#[derive(Clone, Copy)]
pub(crate) struct SmallCost(f64);

impl<W: Semiring> Score<W> for SmallCost {
    const IS_STRICT: bool = true;

    fn suits(weight: &W) -> bool {
        /// No sum of costs up to this leaves the range of a float.
        const LARGEST: f64 = 1e100;
        let is_small =
            weight.is_zero() || cost_of(weight).is_some_and(|cost| cost.abs() <= LARGEST);
        is_small && weight_of::<W>(0.0).is_some()
    }
    #[inline(always)]
    fn of(weight: &W) -> Self {
        Self(cost_of(weight).unwrap_or(f64::INFINITY))
    }
    #[inline(always)]
    fn weight(&self) -> W {
        weight_of(self.0).unwrap_or_else(W::zero)
    }
    #[inline(always)]
    fn times(&self, other: &Self) -> Self {
        Self(self.0 + other.0)
    }
    #[inline(always)]
    fn beats(&self, other: &Self) -> bool {
        self.0 < other.0
    }
}

/// Any other weight.
#[derive(Clone)]
pub(crate) struct AnyScore<W>(W);

impl<W: Semiring> Score<W> for AnyScore<W> {
    const IS_STRICT: bool = false;

    fn suits(weight: &W) -> bool {
        !weight.is_overflow()
    }
    #[inline(always)]
    fn of(weight: &W) -> Self {
        Self(weight.clone())
    }
    #[inline(always)]
    fn weight(&self) -> W {
        self.0.clone()
    }
    #[inline(always)]
    fn times(&self, other: &Self) -> Self {
        Self(self.0.times(&other.0))
    }
    #[inline(always)]
    fn beats(&self, other: &Self) -> bool {
        self.0.plus(&other.0) != other.0
    }
    #[inline(always)]
    fn or(&self, other: &Self) -> Self {
        Self(self.0.plus(&other.0))
    }
}

#[derive(Clone)]
pub(super) struct Way<S> {
    pub score: S,
    pub start: usize,
    /// No way that began before `start` is better than this. Strict scores leave it zero.
    pub rival: S,
    /// None of those that still matter began before this offset.
    earliest: usize,
}

impl<S> Way<S> {
    #[inline(always)]
    pub fn new<W: Semiring>(score: S, start: usize) -> Self
    where
        S: Score<W>,
    {
        Self { score, start, rival: S::of(&W::zero()), earliest: start }
    }

    /// The first offset at which a way into this state began that may yet lead.
    #[inline(always)]
    pub fn earliest<W>(&self) -> usize
    where
        S: Score<W>,
    {
        if S::IS_STRICT { self.start } else { self.earliest }
    }

    #[inline(always)]
    pub fn times<W>(&self, step: &S) -> Self
    where
        S: Score<W>,
    {
        let rival = if S::IS_STRICT { self.rival.clone() } else { self.rival.times(step) };
        Self { score: self.score.times(step), rival, ..*self }
    }

    /// The better of the two, and of equals the leftmost. Only a way that `matters` becomes its rival.
    #[inline(always)]
    pub fn or<W>(self, other: Self, matters: impl Fn(&S) -> bool) -> Self
    where
        S: Score<W>,
    {
        let leads = self.score.beats(&other.score)
            | !other.score.beats(&self.score) & (self.start <= other.start);
        if S::IS_STRICT {
            let start = select_unpredictable(leads, self.start, other.start);
            return Self { score: self.score.or(&other.score), start, ..self };
        }
        let (leader, loser) = if leads { (self, other) } else { (other, self) };
        let earlier = if loser.start < leader.start { &loser.score } else { &loser.rival };
        match matters(earlier) {
            true => Self {
                rival: leader.rival.or(earlier),
                earliest: leader.earliest.min(loser.earliest),
                ..leader
            },
            false => leader,
        }
    }

    /// The same beside a way that begins at `at`, which is later than any other.
    #[inline(always)]
    pub fn or_fresh<W>(self, fresh: &S, at: usize, matters: impl Fn(&S) -> bool) -> Self
    where
        S: Score<W>,
    {
        let is_beaten = fresh.beats(&self.score);
        let (score, start) =
            (self.score.or(fresh), select_unpredictable(is_beaten, at, self.start));
        if S::IS_STRICT {
            return Self { score, start, ..self };
        }
        let rival = select_unpredictable(is_beaten, self.score, self.rival);
        let earliest = select_unpredictable(matters(&rival), self.earliest, start);
        Self { score, start, rival, earliest }
    }
}
