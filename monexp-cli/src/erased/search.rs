//! A search through a text that arrives in pieces, over any of the weights.

use super::Shown;
use crate::failure::{Failure, Result};
use crate::weights::Weight;
use monexp::{Captures, Edit, Group, Literal, Monexp, Replacer, Search, SearchStream, Settled};
use std::ops::Range;

/// A match. Its groups and edits are there only if they were asked for.
pub struct Found<'a> {
    /// Its index in a set, and zero if it has none.
    pub member: usize,
    /// If it lies in the reverse complement of the text, the length of that.
    pub reversed_in: Option<u64>,
    /// The offset in the whole text from which all the spans here count.
    pub origin: u64,
    pub span: Range<usize>,
    pub text: &'a str,
    pub weight: Shown<'a>,
    pub groups: &'a [(&'a str, &'a Group<'a>)],
    pub edits: &'a [Edit],
}

impl<'a> Found<'a> {
    /// One with no groups and no edits, which starts at the `origin`.
    pub fn plain(origin: u64, text: &'a str, weight: Shown<'a>) -> Self {
        Self {
            member: 0,
            reversed_in: None,
            origin,
            span: 0..text.len(),
            text,
            weight,
            groups: &[],
            edits: &[],
        }
    }

    /// Where one of its spans lies in the whole text, on the forward strand.
    pub fn in_text(&self, span: &Range<usize>) -> Range<u64> {
        let [start, end] = [span.start, span.end].map(|at| self.origin + at as u64);
        self.reversed_in.map_or(start..end, |length| length - end..length - start)
    }

    pub fn start(&self) -> u64 {
        self.in_text(&self.span).start
    }

    pub fn strand(&self) -> &'static str {
        if self.reversed_in.is_some() { "-" } else { "+" }
    }
}

pub type Visit<'a> = &'a mut dyn FnMut(Found<'_>) -> Result<()>;

/// Visits each match in some text.
pub type Each<'a> = &'a mut dyn FnMut(Visit<'_>) -> Result<()>;

/// Tells whether a text holds a match.
pub type Test<'a> = Box<dyn Fn(&str) -> Result<bool, monexp::Error> + 'a>;

pub trait Searcher {
    /// Reads a piece. After the one that `is_last`, another text begins.
    fn feed(&mut self, text: &str, is_last: bool, visit: Visit<'_>) -> Result<()>;
    /// No match that is yet to come starts before this offset.
    fn horizon(&self) -> u64;
    /// Makes the text of each match what `template` replaces it with.
    fn replace_by(&mut self, template: &str);
}

pub(super) fn visit_captures<W: Weight>(
    found: &Captures<'_, W>,
    origin: u64,
    visit: Visit<'_>,
) -> Result<()> {
    let (whole, groups) = (found.whole(), &found.iter().collect::<Vec<_>>());
    visit(Found {
        member: 0,
        reversed_in: None,
        origin,
        span: whole.range(),
        text: whole.as_str(),
        weight: whole.weight(),
        groups,
        edits: found.edits(),
    })
}

fn visit_replaced<W: Weight>(
    found: &Settled<'_, W>,
    mut template: &str,
    visit: Visit<'_>,
) -> Result<()> {
    let mut text = String::new();
    match Replacer::<W, ()>::fixed(&template) {
        Some(fixed) => text += fixed,
        None => template.append(&found.captures()?, &mut text),
    }
    let replacement = Found::plain(found.range().start, &text, found.weight());
    visit(Found { span: 0..found.word().len(), ..replacement })
}

pub(super) fn searcher<'m, W: Weight>(
    compiled: &'m Monexp<W>,
    search: &Search<&str>,
    has_captures: bool,
) -> Result<Box<dyn Searcher + 'm>> {
    let search = match *search {
        Search::Best => Search::Best,
        Search::Within(bound) => Search::Within(read_bound(bound)?),
        Search::Overlapping(bound) => Search::Overlapping(read_bound(bound)?),
        _ => Search::Leftmost,
    };
    Ok(Box::new(Streamed { stream: compiled.search_stream(search)?, has_captures, template: None }))
}

pub(super) fn read_bound<W: Weight>(bound: &str) -> Result<W> {
    W::from_literal(&Literal::new(bound)).ok_or_else(|| unreadable_bound(bound, W::NAME))
}

fn unreadable_bound(bound: &str, weights: &str) -> Failure {
    Failure::new(format!("the bound `{bound}` is not a weight of {weights}"))
        .help("pick the weights with `-w`")
}

struct Streamed<'m, W: Weight> {
    stream: SearchStream<'m, W>,
    has_captures: bool,
    template: Option<String>,
}

impl<W: Weight> Searcher for Streamed<'_, W> {
    fn feed(&mut self, text: &str, is_last: bool, visit: Visit<'_>) -> Result<()> {
        let mut outcome = Ok(());
        let mut give = |found: Settled<'_, W>| {
            let (text, weight) = (found.word(), found.weight());
            outcome = match self.has_captures {
                _ if outcome.is_err() => return,
                _ if let Some(template) = &self.template => visit_replaced(&found, template, visit),
                true => found
                    .captures()
                    .map_err(Failure::from)
                    .and_then(|all| visit_captures(&all, found.origin(), visit)),
                false => visit(Found::plain(found.range().start, text, weight)),
            };
        };
        let fed = self.stream.feed(text, &mut give);
        let finished = if is_last { self.stream.finish(&mut give) } else { Ok(()) };
        outcome.and(fed.and(finished).map_err(Failure::from))
    }

    fn horizon(&self) -> u64 {
        self.stream.horizon()
    }

    fn replace_by(&mut self, template: &str) {
        self.template = Some(template.into());
    }
}
