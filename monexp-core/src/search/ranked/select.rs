//! The three searches by weight, from the first span in rank at each end.
//!
//! To take spans in rank without overlap, there is no need to sort them all. A span is taken once no better one overlaps
//! it: `"cat"~` within 1 sees `ca` end first, but takes `cat`. The text on each side of it is then a search of its own.

use super::pass::{Pass, PausedPass, Ranking, Span};
use crate::algebra::semiring::{checked, not_selective};
use crate::engine::interface::Work;
use crate::expr::Formula;
use crate::input::Haystack;
use crate::prelude::*;

/// Which spans a search gives. All but the first need a selective semiring, and give only spans that
/// are not empty. They rank them: the best weight first, then the leftmost, then the longest.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Search<W> {
    /// Those of [`find_iter`](crate::Monexp::find_iter).
    Leftmost,
    /// That of [`find_best`](crate::Monexp::find_best).
    Best,
    /// Those of [`find_within`](crate::Monexp::find_within), with this bound.
    Within(W),
    /// Those of [`find_overlapping`](crate::Monexp::find_overlapping), with this bound.
    Overlapping(W),
}

impl<W: Semiring> Search<W> {
    pub(crate) fn check(&self) -> Result<()> {
        match self {
            Self::Leftmost => Ok(()),
            _ if !W::LAWS.is_selective() => Err(not_selective::<W>("a search by weight")),
            Self::Within(bound) | Self::Overlapping(bound) if bound.is_overflow() => Err(
                Error::new(ErrorKind::Weight, format!("the bound is not a weight of {}", W::NAME)),
            ),
            _ => Ok(()),
        }
    }
}

/// Spans that overlap one another, of which one is about to be taken.
struct Contest<W> {
    /// None of them starts before this offset, or ends before `first_end`.
    from: usize,
    first_end: usize,
    /// What beats the chosen span may itself be beaten, but the best so far is not.
    chosen: Span<W>,
    best: Span<W>,
}

enum Task<W> {
    Search(Range<usize>),
    /// The same, from where the pass stands.
    GoOn(Range<usize>),
    Give(Span<W>),
}

/// A search that has come to the end of the text so far.
pub(crate) struct PausedRanking<W> {
    threads: PausedPass,
    contest: Option<Contest<W>>,
}

/// One search by weight, through a part of a text.
pub(crate) struct Ranked<'p, W> {
    pass: Box<dyn Pass<W> + 'p>,
    search: Search<W>,
    ranking: Ranking,
    /// The bound of a search for the best, which tightens as it goes.
    floor: W,
    limit: usize,
    /// Whether more text follows the limit.
    is_open: bool,
    /// What is left to do, the leftmost last.
    tasks: Vec<Task<W>>,
    /// The contest that only more text can decide.
    undecided: Option<Contest<W>>,
    /// Once it has ended: where to search from when there is more text.
    pub resume: usize,
    work: Work,
    limits: &'p Limits,
}

impl<'p, W: Semiring> Ranked<'p, W> {
    pub fn new(
        mut pass: Box<dyn Pass<W> + 'p>,
        search: Search<W>,
        range: Range<usize>,
        is_open: bool,
        Formula { tree, limits, .. }: &'p Formula<W>,
    ) -> Self {
        pass.restart(range.start);
        let ranking = Ranking::of(tree);
        let search = match search {
            Search::Within(bound) => Search::Within(ranking.loosened(&bound)),
            Search::Overlapping(bound) => Search::Overlapping(ranking.loosened(&bound)),
            other => other,
        };
        // A split leaves three.
        let mut tasks = Vec::with_capacity(4);
        tasks.push(Task::GoOn(range.clone()));
        Self {
            pass,
            search,
            ranking,
            floor: W::zero(),
            limit: range.end,
            is_open,
            resume: range.start,
            tasks,
            undecided: None,
            work: Work::default(),
            limits,
        }
    }

    /// What a search of the same text, once that is longer, can go on from. This one must have ended.
    pub fn pause(mut self) -> Option<PausedRanking<W>> {
        Some(PausedRanking { threads: self.pass.pause()?, contest: self.undecided })
    }

    pub fn unpause(&mut self, PausedRanking { threads, contest }: PausedRanking<W>) {
        self.pass.unpause(threads);
        self.undecided = contest;
    }

    /// Sends a search within a bound, which must have ended, through a later `range` of a whole text.
    pub fn go_through(&mut self, range: Range<usize>) {
        self.limit = range.end;
        self.tasks.push(Task::Search(range));
    }

    /// Lets a search for the best skip all that is worse than `weight`.
    pub fn raise_floor(&mut self, weight: &W) {
        self.floor = self.floor.plus(&self.ranking.loosened(weight));
    }

    pub fn next(&mut self, text: &Haystack<'_>) -> Result<Option<Span<W>>> {
        let found = match self.search.clone() {
            Search::Within(bound) => self.next_apart(text, &bound)?,
            Search::Overlapping(bound) => {
                let found = self.pass.advance(text, self.limit, &bound, &mut self.work.steps)?;
                self.noting(found, self.limit)?
            }
            _ => self.best(text)?,
        };
        found.map(|Span { range, weight }| Ok(Span { range, weight: checked(weight)? })).transpose()
    }

    /// Reads on to a span that may be ranked before all so far, the `rival` among them.
    fn advance(
        &mut self,
        text: &Haystack<'_>,
        limit: usize,
        bound: &W,
        rival: Option<&Span<W>>,
    ) -> Result<Option<Span<W>>> {
        let found = self.pass.advance_to_leader(text, limit, bound, rival, &mut self.work.steps)?;
        self.noting(found, limit)
    }

    /// Notes where to resume, if the pass has `found` nothing up to `limit`.
    fn noting(&mut self, found: Option<Span<W>>, limit: usize) -> Result<Option<Span<W>>> {
        if found.is_none() && self.is_open && limit == self.limit {
            self.resume = self.pass.horizon();
        }
        self.limits.check_work(self.work.steps).map(|()| found)
    }

    fn best(&mut self, text: &Haystack<'_>) -> Result<Option<Span<W>>> {
        let mut best: Option<Span<W>> = None;
        while let Some(span) = self.advance(text, self.limit, &self.floor.clone(), best.as_ref())? {
            if best.as_ref().is_none_or(|best| span.leads(best, self.ranking)) {
                self.raise_floor(&best.insert(span).weight);
            }
        }
        Ok(best)
    }

    fn next_apart(&mut self, text: &Haystack<'_>, bound: &W) -> Result<Option<Span<W>>> {
        loop {
            match self.tasks.pop() {
                Some(Task::Search(range)) => {
                    self.pass.restart(range.start);
                    self.split(text, range, bound)?;
                }
                Some(Task::GoOn(range)) => self.split(text, range, bound)?,
                Some(Task::Give(span)) => return Ok(Some(span)),
                None => return Ok(None),
            }
        }
    }

    /// Reads on to the first span in `range`, which starts a contest.
    fn first_contest(
        &mut self,
        text: &Haystack<'_>,
        range: &Range<usize>,
        bound: &W,
    ) -> Result<Option<Contest<W>>> {
        let Some(first) = self.advance(text, range.end, bound, None)? else { return Ok(None) };
        let earliest = self.pass.passed_over().unwrap_or(first.range.clone());
        Ok(Some(Contest {
            from: self.pass.horizon().min(earliest.start).max(range.start),
            first_end: earliest.end,
            chosen: first.clone(),
            best: first,
        }))
    }

    /// Finds one span in `range` that is taken, and leaves it and its two sides as tasks.
    fn split(&mut self, text: &Haystack<'_>, range: Range<usize>, bound: &W) -> Result<()> {
        if self.tasks.is_empty() {
            self.work.move_to(range.start);
        }
        let contest = match self.undecided.take() {
            None => self.first_contest(text, &range, bound)?,
            undecided => undecided,
        };
        let Some(mut contest) = contest else { return Ok(()) };
        while self.pass.threatens(text, &contest.chosen) {
            let Some((_, after)) = text.next(self.pass.at()).filter(|_| self.pass.at() < range.end)
            else {
                if self.is_open && range.end == self.limit {
                    (self.resume, self.undecided) = (contest.from, Some(contest));
                    return Ok(());
                }
                break;
            };
            if let Some(span) = self.advance(text, after, bound, Some(&contest.chosen))? {
                contest.add(span, self.ranking);
            }
        }
        let Contest { from, first_end, chosen, .. } = contest;
        let Range { start, end } = chosen.range;
        self.tasks.extend([Task::Search(end..range.end), Task::Give(chosen)]);
        self.tasks.extend((first_end <= start).then_some(Task::Search(from..start)));
        self.limits.check_memory(size_of_val(&self.tasks[..]))
    }
}

impl<W: Semiring> Contest<W> {
    /// Adds a span that ends after all the others.
    fn add(&mut self, span: Span<W>, ranking: Ranking) {
        let beats_chosen =
            span.range.start < self.chosen.range.end && span.leads(&self.chosen, ranking);
        if span.leads(&self.best, ranking) {
            self.best = span;
        }
        if beats_chosen {
            self.chosen = self.best.clone();
        }
    }
}
