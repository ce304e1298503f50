//! All that is built from an expression at run time. Each part waits for its first use.

use crate::capture::Capturer;
use crate::capture::finals::Final;
use crate::capture::record::Record;
use crate::capture::tagged::lexer::Lexer;
use crate::capture::tagged::matcher::TaggedMatcher;
use crate::decide::choose::Decider;
use crate::engine::accel::lanes::rows::{Extent, RowPlan, Rows};
use crate::engine::choose::{Chosen, choose, for_spans, marker};
use crate::engine::lookaround::marker::Marker;
use crate::expr::tree::Facts;
use crate::expr::{Alphabet, Formula};
use crate::input::Haystack;
use crate::plan::analysed::Analysed;
use crate::plan::analysis::Analysis;
use crate::prelude::*;
use crate::search::lazy_repeats::{check_captures, check_spans};
use crate::search::ranked::column::Cells;
use crate::search::ranked::sweep::SweepGraph;
use crate::search::scan::Scanner;
use crate::search::stream::watch::Watcher;
use crate::search::stream::window::OpenMatches;

use once_cell::race::OnceBox;

pub(crate) struct Program<W> {
    pub formula: Arc<Formula<W>>,
    pub analysis: Analysis,
    /// Whether every match weighs one.
    pub is_indicator: bool,
    /// Whether every way to match has a weight, and no two cancel.
    pub is_exact: bool,
    is_replayable: bool,
    /// Those of the root, which each search of a short line would otherwise fetch from afar.
    facts: Facts,
    chosen: OnceBox<Result<Chosen<W>>>,
    for_spans: OnceBox<Result<Chosen<W>>>,
    marker: OnceBox<Result<Marker>>,
    scanner: OnceBox<Scanner>,
    prefixes: OnceBox<OpenMatches>,
    watcher: OnceBox<Watcher>,
    network: OnceBox<Result<Option<SweepGraph<W>>>>,
    rows: OnceBox<Option<(Rows, Option<Cells>)>>,
    /// The same expression with its edges anchored, if it has any.
    searched: OnceBox<Self>,
    /// Whether a lazy repeat rules out a search for spans.
    has_spans: OnceBox<Result<()>>,
    capturer: Capturer<W>,
    lexer: OnceBox<Option<Lexer>>,
    pub decider: Decider<W>,
}

impl<W: Semiring> Program<W> {
    pub fn new(formula: Arc<Formula<W>>) -> Self {
        let (chosen, for_spans, marker, scanner, prefixes, network, rows, searched, has_spans) =
            Default::default();
        let (analysis, capturer) = (Analysis::of(&formula), Capturer::new(&formula.tree));
        let is_indicator = analysis.is_indicator(&formula.tree, formula.tree.root);
        let is_exact = analysis.has_exact_image(&formula.tree, formula.tree.root);
        let (tree, facts) = (&formula.tree, formula.tree.facts(formula.tree.root));
        let is_replayable = !facts.has_look
            && tree.machines.is_empty()
            && tree.alphabet != Alphabet::Tokens
            && (!facts.has_lazy || tree.is_searched_by_priority());
        Self {
            decider: Decider::new(Analysed::new(formula.clone())),
            formula,
            analysis,
            is_indicator,
            is_exact,
            is_replayable,
            facts,
            chosen,
            for_spans,
            marker,
            scanner,
            prefixes,
            watcher: OnceBox::new(),
            network,
            rows,
            searched,
            has_spans,
            capturer,
            lexer: OnceBox::new(),
        }
    }

    #[inline]
    pub fn facts(&self) -> Facts {
        self.facts
    }

    #[inline]
    pub fn chosen(&self) -> Result<&Chosen<W>> {
        once(&self.chosen, || choose(&self.formula, &self.analysis))
    }

    pub fn for_spans(&self) -> Result<&Chosen<W>> {
        once(&self.for_spans, || for_spans(&self.formula, &self.analysis))
    }

    /// The program that searches for this expression.
    #[inline]
    pub fn searched(&self) -> &Self {
        if !self.facts().has_edge {
            return self;
        }
        self.searched.get_or_init(|| {
            let tree = self.formula.tree.with_edges_anchored();
            Box::new(Self::new(Arc::new(Formula { tree, ..Formula::clone(&self.formula) })))
        })
    }

    /// `text`, with the marks of the look-arounds.
    #[inline]
    pub fn marked<'a>(&self, text: Haystack<'a>) -> Result<Haystack<'a>> {
        if !self.facts().has_look {
            return Ok(text);
        }
        once(&self.marker, || marker(&self.formula, &self.analysis))?.marked(text)
    }

    #[inline]
    pub fn scanner(&self) -> &Scanner {
        let Formula { tree, limits, .. } = &*self.formula;
        self.scanner.get_or_init(|| Box::new(Scanner::new(tree, &self.analysis, limits)))
    }

    pub fn prefixes(&self) -> &OpenMatches {
        let Formula { tree, limits, .. } = &*self.formula;
        self.prefixes.get_or_init(|| Box::new(OpenMatches::new(tree, &self.analysis, limits)))
    }

    pub fn watcher(&self) -> &Watcher {
        let Formula { tree, limits, .. } = &*self.formula;
        self.watcher.get_or_init(|| Box::new(Watcher::new(tree, &self.analysis, limits)))
    }

    /// The rows that a search by weight sifts with, and their cells if the costs are exact.
    pub fn rows(&self) -> Option<&(Rows, Option<Cells>)> {
        let build = || {
            let rows = RowPlan::new(&self.formula.tree, &self.analysis, &self.formula.limits)
                .ok()?
                .rows(&self.formula, Extent::Whole)
                .ok()?;
            let cells = Cells::new(&rows);
            Some((rows, cells))
        };
        self.rows.get_or_init(|| Box::new(build())).as_ref()
    }

    /// What a search by weight sweeps, if one pass can do.
    pub fn network(&self) -> Result<Option<&SweepGraph<W>>> {
        once(&self.network, || SweepGraph::new(&self.formula, &self.analysis)).map(Option::as_ref)
    }

    /// Refuses a leftmost search that would ignore a lazy repeat.
    #[inline]
    pub fn check_spans(&self) -> Result<()> {
        let is_honoured = !self.facts().has_lazy || self.formula.tree.is_searched_by_priority();
        if is_honoured { Ok(()) } else { self.check_ranked_spans() }
    }

    /// The same for a search by weight, which honours none.
    pub fn check_ranked_spans(&self) -> Result<()> {
        let Formula { tree, limits, .. } = &*self.formula;
        once(&self.has_spans, || check_spans(tree, &self.analysis, limits)).copied()
    }

    /// What finds the preferred way from the bytes of a match and its two neighbours alone, if they can tell.
    #[inline]
    pub fn tagged_matcher(&self) -> Option<&Arc<TaggedMatcher>> {
        self.is_replayable.then(|| self.capturer.tagged_matcher((&self.formula, &self.analysis)))?
    }

    pub fn lexer(&self) -> Option<&Lexer> {
        let tree = &self.formula.tree;
        let fits = self.is_exact && !self.facts().has_lazy && !tree.is_searched_by_priority();
        let build = || {
            Lexer::new(
                tree,
                fits.then(|| self.capturer.tagged_matcher((&self.formula, &self.analysis)))??,
            )
        };
        self.lexer.get_or_init(|| Box::new(build())).as_ref()
    }

    /// Fills a new `record` with the preferred way to match `span`, and lists all captures only if they could
    /// not be found again. Without a [`tagged_matcher`](Self::pathfinder), the span must be known to match.
    #[inline]
    pub fn record(
        &self,
        text: &Haystack<'_>,
        span: Range<usize>,
        record: &mut Record,
    ) -> Result<bool> {
        match self.tagged_matcher().filter(|_| text.before.is_none()) {
            Some(tagged_matcher) => {
                record.prepare(tagged_matcher.groups, 0..0);
                tagged_matcher.find(text, span, record)
            }
            None => self.list(text, span, record).map(|()| true),
        }
    }

    #[inline(never)]
    fn list(&self, text: &Haystack<'_>, span: Range<usize>, record: &mut Record) -> Result<()> {
        check_captures(&self.formula.tree)?;
        *record = self.capturer.preferred((&self.formula, &self.analysis), text, span, 0)?;
        Ok(())
    }

    pub fn finals(&self, word: &Haystack<'_>) -> Result<Vec<Final<W>>> {
        self.capturer.finals((&self.formula, &self.analysis), word)
    }
}
