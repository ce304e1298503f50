//! The one place that picks the method for a search, and keeps what the searches of one expression share.

use super::leftmost::{Judgement, Leftmost};
use super::ranked::column::{Column, ExactRows};
use super::ranked::dense::DenseSweep;
use super::ranked::dense::steps::Steps;
use super::ranked::dense::way::{AnyScore, SmallCost};
use super::ranked::fallback::Fallback;
use super::ranked::filtered::Filtered;
use super::ranked::pass::{Pass, Span};
use super::ranked::select::{Ranked, Search};
use super::ranked::starts::Starts;
use super::ranked::sweep::SweepGraph;
use super::ranked::words::WordSearcher;
use super::scan::{Scan, Spans};
use super::scanner::{Glance, Scanner, Source};
use super::set::windows::Windowed;
use super::stream::watch::Watcher;
use super::stream::window::OpenMatches;
use crate::engine::accel::lanes::rows::{Extent, RowPlan, Rows};
use crate::engine::accel::methods::may_be_accelerated;
use crate::engine::choose::{EngineSource, Engines};
use crate::engine::interface::Want;
use crate::engine::pool::Pool;
use crate::engine::reserve::Reserve;
use crate::expr::Tree;
use crate::input::{Haystack, Input};
use crate::plan::analysed::Analysed;
use crate::plan::analysis::Analysis;
use crate::plan::lazy_repeats::check_spans;
use crate::prelude::*;
use once_cell::race::OnceBox;

/// For words of up to so many letters in all, lanes are faster than bit vectors on a text this long, which pays for their set-up.
const FEW_LETTERS: usize = 64;
const LONG_FOR_LANES: usize = 16 << 10;
/// A window of a set that is shorter than this most likely lies around one seed, and holds no match.
const SHORT_WINDOW: usize = 128;

/// Each part is built at its first use.
pub(crate) struct Searcher<W> {
    pub(super) source: Arc<Analysed<W>>,
    reserve: Reserve,
    is_by_priority: bool,
    scanner: OnceBox<Scanner>,
    pub(super) judgements: Pool<Judgement<W>>,
    words: OnceBox<Option<WordSearcher>>,
    rows: OnceBox<Option<RowMethods>>,
    sweep: OnceBox<Result<Option<SweepMethod<W>>>>,
    open_matches: OnceBox<OpenMatches>,
    watcher: OnceBox<Watcher>,
    /// Whether a lazy repeat rules out a search for spans.
    has_spans: OnceBox<Result<()>>,
}

/// The rows that a search by weight filters with, and their cells if the costs are exact.
struct RowMethods {
    rows: Rows,
    cells: Option<ExactRows>,
}

enum SweepMethod<W> {
    DenseCosts(Steps<SmallCost>),
    Dense(Steps<AnyScore<W>>),
    Sparse(SweepGraph<W>),
}

/// The `pass`, behind a filter if there are rows for one.
fn filtered<'p, W: Semiring>(
    pass: impl Pass<W> + 'p,
    rows: Option<&'p Rows>,
) -> Box<dyn Pass<W> + 'p> {
    match rows {
        Some(rows) => Box::new(Filtered::new(pass, rows)),
        None => Box::new(pass),
    }
}

impl<W: Semiring> Searcher<W> {
    pub fn new(source: Arc<Analysed<W>>, reserve: Reserve) -> Self {
        Self {
            is_by_priority: source.tree().is_searched_by_priority(),
            source,
            reserve,
            scanner: OnceBox::new(),
            judgements: Pool::new(),
            words: OnceBox::new(),
            rows: OnceBox::new(),
            sweep: OnceBox::new(),
            open_matches: OnceBox::new(),
            watcher: OnceBox::new(),
            has_spans: OnceBox::new(),
        }
    }

    /// Refuses a search for spans that would ignore a lazy repeat. Only a leftmost search honours any.
    #[inline]
    pub fn check_spans(&self, is_leftmost: bool) -> Result<()> {
        let source = &*self.source;
        if !source.facts.has_lazy || is_leftmost && self.is_by_priority {
            return Ok(());
        }
        once(&self.has_spans, || check_spans(source.tree(), &source.analysis, source.limits()))
            .copied()
    }

    /// Whether `text` has a match, if a scan alone can tell. On a short line, setting up a whole search would take
    /// longer than the line does.
    #[inline(always)]
    pub fn quickly_contains(&self, glance: Glance, text: &Haystack<'_>) -> Option<bool> {
        let is_enough = self.source.is_exact && !self.source.facts.has_look;
        is_enough.then(
            #[inline(always)]
            || Scan::new(self.scanner(), &self.source, glance).next(text, 0, Want::Any).is_some(),
        )
    }

    /// `None` if it is seen at once that a text with these bytes has no match from `from` on.
    #[inline(always)]
    pub fn glance(&self, bytes: &[u8], from: usize) -> Option<Glance> {
        self.scanner().glance(Source::of(&self.source), bytes, from)
    }

    /// A search from `from` on, where that `glance` has been taken.
    #[inline(always)]
    pub fn leftmost_after<'p>(
        &'p self,
        glance: Glance,
        from: usize,
        engine: EngineSource<'p, W>,
    ) -> Leftmost<'p, W> {
        Leftmost::new(Scan::new(self.scanner(), &self.source, glance), self, engine, from)
    }

    #[inline(always)]
    pub fn leftmost<'p>(&'p self, engine: EngineSource<'p, W>) -> Leftmost<'p, W> {
        self.leftmost_after(Glance::default(), 0, engine)
    }

    /// A search for the matches that start in one of these `windows`, as all must.
    #[inline]
    pub fn leftmost_in<'p>(
        &'p self,
        windows: &'p [Range<usize>],
        engine: EngineSource<'p, W>,
    ) -> Leftmost<'p, W, Windowed<'p>> {
        Leftmost::new(Windowed::new(self.scan(), windows), self, engine, 0)
    }

    /// Shows `visit` the spans that a search `within` a bound takes, where each span within it lies in one of these `windows`.
    pub fn each_within(
        &self,
        engines: &Engines<W>,
        text: &Haystack<'_>,
        windows: &[Range<usize>],
        bound: &W,
        visit: &mut dyn FnMut(Span<W>),
    ) -> Result<()> {
        let (words, mut search) = (self.words(), None::<Ranked<'_, W>>);
        for window in windows {
            let is_ruled_out = |words: &WordSearcher| {
                window.len() < SHORT_WINDOW && !words.may_match(text, window.clone(), bound)
            };
            match &mut search {
                _ if words.is_some_and(is_ruled_out) => continue,
                Some(search) => search.go_through(window.clone()),
                None => {
                    let within = Search::Within(bound.clone());
                    search = self.ranked(engines, text, within, window.clone(), false)?;
                }
            }
            let Some(search) = &mut search else { continue };
            while let Some(span) = search.next(text)? {
                visit(span);
            }
        }
        Ok(())
    }

    /// The first span in rank in a short text, if bit vectors alone can tell.
    #[inline]
    pub fn quickly_best(&self, text: &Input<'_>) -> Option<Option<Span<W>>> {
        self.words().filter(|_| text.len() < LONG_FOR_LANES)?.best(text)
    }

    /// A search by weight through `range`, or `None` if it is seen at once to find nothing. If it `is_open`, more text follows.
    #[inline]
    pub fn ranked<'p>(
        &'p self,
        engines: &'p Engines<W>,
        text: &Haystack<'_>,
        search: Search<W>,
        range: Range<usize>,
        is_open: bool,
    ) -> Result<Option<Ranked<'p, W>>> {
        let open_end = is_open.then_some(range.end);
        let by_words = self.words().and_then(|words| Some((words, words.pass(&search, open_end)?)));
        let pass: Box<dyn Pass<W>> = match by_words {
            Some((words, mut pass)) => {
                let has_lanes = words.size <= FEW_LETTERS && range.len() >= LONG_FOR_LANES;
                let rows = has_lanes.then(|| self.rows()).flatten().map(|methods| &methods.rows);
                if rows.is_none() && !is_open && pass.rules_out(text, range.clone()) {
                    return Ok(None);
                }
                filtered(pass, rows)
            }
            _ => self.by_automaton(engines, text, range.clone(), is_open)?,
        };
        Ok(Some(Ranked::new(pass, search, range, is_open, &self.source.formula)))
    }

    #[inline]
    fn words(&self) -> Option<&WordSearcher> {
        self.built(&self.words, |tree, _, limits| WordSearcher::new(tree, limits)).as_ref()
    }

    #[inline(never)]
    fn by_automaton<'p>(
        &'p self,
        engines: &'p Engines<W>,
        text: &Haystack<'_>,
        range: Range<usize>,
        is_open: bool,
    ) -> Result<Box<dyn Pass<W> + 'p>> {
        let each_start = move |text: &Haystack<'_>| -> Result<Box<dyn Pass<W> + 'p>> {
            let open = if is_open { self.open_matches().open(text, range) } else { usize::MAX };
            Ok(Box::new(Starts::new(engines.for_spans()?, self.scanner(), &self.source, open)))
        };
        if let Some(RowMethods { rows, cells: Some(cells) }) = self.rows() {
            return Ok(Box::new(Filtered::new(Column::new(rows, cells), rows)));
        }
        let rows = self.rows().map(|methods| &methods.rows);
        Ok(match self.sweep()? {
            Some(SweepMethod::DenseCosts(steps)) => filtered(DenseSweep::new(steps), rows),
            Some(SweepMethod::Dense(steps)) => {
                Box::new(Fallback::new(Box::new(DenseSweep::new(steps)), each_start))
            }
            Some(SweepMethod::Sparse(graph)) => filtered(graph.sweep(text, is_open), rows),
            None => each_start(text)?,
        })
    }

    #[inline(always)]
    pub(super) fn scan(&self) -> Scan<'_> {
        Scan::new(self.scanner(), &self.source, Glance::default())
    }

    #[inline(always)]
    fn scanner(&self) -> &Scanner {
        self.built(&self.scanner, |tree, analysis, limits| {
            Scanner::new(tree, analysis, limits, &self.reserve)
        })
    }

    pub(super) fn open_matches(&self) -> &OpenMatches {
        self.built(&self.open_matches, OpenMatches::new)
    }

    pub(super) fn watcher(&self) -> &Watcher {
        self.built(&self.watcher, Watcher::new)
    }

    fn rows(&self) -> Option<&RowMethods> {
        let build = |tree: &Tree, analysis: &Analysis, limits: &Limits| {
            let plan = RowPlan::new(tree, analysis, limits).ok()?;
            let rows = plan.rows(&self.source.formula, tree.alphabet, Extent::Whole).ok()?;
            Some(RowMethods { cells: ExactRows::new(&rows), rows })
        };
        self.built(&self.rows, build).as_ref()
    }

    fn sweep(&self) -> Result<Option<&SweepMethod<W>>> {
        let build = || {
            let is_strict = SweepGraph::<W>::has_strict_weights();
            if !is_strict && const { !may_be_accelerated::<W>() } {
                return Ok(None);
            }
            let graph = SweepGraph::new(&self.source.formula, &self.source.analysis)?;
            Ok(graph.and_then(|graph| match is_strict {
                true => Some(
                    Steps::new(&graph).map_or(SweepMethod::Sparse(graph), SweepMethod::DenseCosts),
                ),
                false => Steps::new(&graph).map(SweepMethod::Dense),
            }))
        };
        once(&self.sweep, build).map(Option::as_ref)
    }

    #[inline]
    fn built<'p, T>(
        &self,
        part: &'p OnceBox<T>,
        build: impl FnOnce(&Tree, &Analysis, &Limits) -> T,
    ) -> &'p T {
        let source = &self.source;
        part.get_or_init(|| Box::new(build(source.tree(), &source.analysis, source.limits())))
    }
}
