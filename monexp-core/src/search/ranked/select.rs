//! The three searches by weight, from the first span in rank at each end.
//!
//! To take spans in rank without overlap, there is no need to sort them all. A span is taken once no
//! better one overlaps it. The text on each side of it is then a search of its own.

use super::pass::{Pass, Span};
use crate::algebra::semiring::{checked, not_selective};
use crate::engine::interface::Work;
use crate::expr::Scene;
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

enum Task<W> {
    Search(Range<usize>),
    Give(Span<W>),
}

/// One search by weight, through a part of a text.
pub(crate) struct Ranked<'p, W> {
    pass: Box<dyn Pass<W> + 'p>,
    search: Search<W>,
    /// The bound of a search for the best, which tightens as it goes.
    pub floor: W,
    limit: usize,
    /// Whether more text follows the limit.
    is_open: bool,
    /// What is left to do, the leftmost last.
    tasks: Vec<Task<W>>,
    /// Once it has ended: where to search from when there is more text.
    pub resume: usize,
    work: (Work, &'p Limits),
}

impl<'p, W: Semiring> Ranked<'p, W> {
    pub fn new(
        mut pass: Box<dyn Pass<W> + 'p>,
        search: Search<W>,
        (range, is_open): (Range<usize>, bool),
        limits: &'p Limits,
    ) -> Self {
        pass.restart(range.start);
        let (limit, resume, work) = (range.end, range.start, (Work::default(), limits));
        Self {
            pass,
            search,
            floor: W::zero(),
            limit,
            is_open,
            tasks: vec![Task::Search(range)],
            resume,
            work,
        }
    }

    pub fn next(&mut self, text: &Scene<'_>) -> Result<Option<Span<W>>> {
        let found = match self.search.clone() {
            Search::Within(bound) => self.next_apart(text, &bound)?,
            Search::Overlapping(bound) => self.advance(text, self.limit, &bound)?,
            _ => self.best(text)?,
        };
        found.map(|Span { range, weight }| Ok(Span { range, weight: checked(weight)? })).transpose()
    }

    fn advance(&mut self, text: &Scene<'_>, limit: usize, bound: &W) -> Result<Option<Span<W>>> {
        let found = self.pass.advance(text, limit, bound, &mut self.work.0.steps)?;
        if found.is_none() && self.is_open && limit == self.limit {
            self.resume = self.pass.horizon();
        }
        self.work.1.check_work(self.work.0.steps).map(|()| found)
    }

    fn best(&mut self, text: &Scene<'_>) -> Result<Option<Span<W>>> {
        let mut best: Option<Span<W>> = None;
        while let Some(span) = self.advance(text, self.limit, &self.floor.clone())? {
            if best.as_ref().is_none_or(|best| span.leads(best)) {
                self.floor = best.insert(span).weight.clone();
            }
        }
        Ok(best)
    }

    fn next_apart(&mut self, text: &Scene<'_>, bound: &W) -> Result<Option<Span<W>>> {
        loop {
            match self.tasks.pop() {
                Some(Task::Search(range)) => self.split(text, range, bound)?,
                Some(Task::Give(span)) => return Ok(Some(span)),
                None => return Ok(None),
            }
        }
    }

    /// Finds one span in `range` that is taken, and leaves it and its two sides as tasks.
    fn split(&mut self, text: &Scene<'_>, range: Range<usize>, bound: &W) -> Result<()> {
        if self.tasks.is_empty() {
            self.work.0.move_to(range.start);
        }
        self.pass.restart(range.start);
        let Some(first) = self.advance(text, range.end, bound)? else { return Ok(()) };
        let (from, first_end) =
            (self.pass.horizon().min(first.range.start).max(range.start), first.range.end);
        // What beats the chosen span may itself be beaten, but the best so far is not.
        let (mut chosen, mut best) = (first.clone(), first);
        while self.pass.threatens(&chosen) {
            let Some((_, after)) = text.next(self.pass.at()).filter(|_| self.pass.at() < range.end)
            else {
                if self.is_open && range.end == self.limit {
                    self.resume = from;
                    return Ok(());
                }
                break;
            };
            if let Some(span) = self.advance(text, after, bound)? {
                let beats_chosen = span.range.start < chosen.range.end && span.leads(&chosen);
                if span.leads(&best) {
                    best = span;
                }
                if beats_chosen {
                    chosen = best.clone();
                }
            }
        }
        let Range { start, end } = chosen.range;
        self.tasks.extend([Task::Search(end..range.end), Task::Give(chosen)]);
        self.tasks.extend((first_end <= start).then_some(Task::Search(from..start)));
        Ok(())
    }
}
