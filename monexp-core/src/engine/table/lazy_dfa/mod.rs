//! A lazy DFA, as in RE2: the subset construction of a Thompson automaton, one transition at a time.
//!
//! On `abab`, `_* a _{24}` computes four transitions and keeps them in a [state cache](crate::engine::cache), where
//! the full table would have 2²⁵ rows. If the cache fills with states that are never used again, it *rests*: for a
//! while the threads are stepped directly, so time stays linear.

mod run;
mod thick;

use super::subset::{Determinizer, FROM_ORIGIN, IDLE, MATCHED, MatchKind, Subset};
use crate::engine::cache::{StateCache, UNKNOWN};
use crate::engine::reserve::Reserve;
use crate::expr::{Alphabet, Side, Symbol};
use crate::input::Haystack;
use crate::plan::graph::Direction;
use crate::plan::graph::image::BooleanNfa;
use core::hint::select_unpredictable;

/// An entry of the table is the offset of a row, with this bit if the run is over. The three lowest bits of
/// that offset are its state's flags, so that no work on them delays the next lookup.
const DEAD: u32 = 1 << 30;
const FLAGS: u32 = MATCHED | FROM_ORIGIN | IDLE;
/// The rows below this hold no entries. They stand for the one state outside the table.
const LOOSE: u32 = FLAGS + 1;
/// The column of a byte that is not a whole symbol.
const WIDE: u32 = u32::MAX;

/// A table is of use if it reads this many units for each state that it finds.
const FAIR_USE: usize = 10;
/// One that is not is set aside for this many steps for each state that it found.
const REST: usize = 64;

pub(crate) struct LazyDfa {
    pub nfa: BooleanNfa,
    kind: MatchKind,
    pub capacity: usize,
    reserve: Reserve,
    /// The columns are the blocks of symbols, the end of the text, and then the marks.
    pub blocks: usize,
    by_byte: [u32; 256],
    /// Whether it reads text or bytes, and tests no mark.
    reads_bytes: bool,
}

/// What one thread has learnt of a [`LazyDfa`].
pub(crate) struct DfaCache {
    states: StateCache<Subset, (), { LOOSE as usize }>,
    /// The entry of each first state, or zero.
    starts: [[u32; 6]; 2],
    /// The state that is being added, or the present one while the table rests.
    loose: Subset,
    pub determinizer: Determinizer,
    /// How often the table was emptied, which voids every entry.
    emptied: u64,
    /// The units read since the table was emptied.
    read: usize,
    /// The steps to go until the table is used again.
    resting: usize,
}

impl DfaCache {
    /// Whether the table has been set aside, as it filled up with states that were not used again.
    pub fn is_resting(&self) -> bool {
        self.resting > 0
    }

    #[inline]
    fn subset(&self, entry: u32) -> &Subset {
        subset_at(&self.states, &self.loose, entry)
    }
}

#[inline]
fn subset_at<'c>(
    states: &'c StateCache<Subset, (), { LOOSE as usize }>,
    loose: &'c Subset,
    entry: u32,
) -> &'c Subset {
    match entry & !DEAD {
        ..LOOSE => loose,
        row => states.state(row),
    }
}

/// Where a run stands.
#[derive(Clone, Copy)]
pub(crate) struct Cursor {
    entry: u32,
    pub at: usize,
    /// The offset of the last match, and the entry that told of it, which is zero if there is none.
    last_match: usize,
    match_entry: u32,
    /// The offset at which the run was last idle, or began.
    origin: usize,
}

/// A run that waits for more text.
pub(crate) struct PausedRun {
    subset: Subset,
    cursor: Cursor,
}

impl PausedRun {
    /// No match of the run starts before this offset.
    pub fn origin(&self) -> usize {
        self.cursor.origin
    }
}

impl Cursor {
    #[inline(always)]
    fn new(entry: u32, at: usize) -> Self {
        Self { entry, at, last_match: 0, match_entry: 0, origin: at }
    }

    pub fn is_dead(&self) -> bool {
        self.entry & DEAD != 0
    }

    pub fn is_idle(&self) -> bool {
        self.entry & IDLE != 0
    }

    /// Whether a match ended before the symbol that was just read.
    pub fn has_just_matched(&self) -> bool {
        self.entry & MATCHED != 0
    }

    /// The offset at which the run last saw a match.
    pub fn end(&self) -> Option<usize> {
        (self.match_entry != 0).then_some(self.last_match)
    }

    /// Where that match began, if it is known.
    pub fn start(&self) -> Option<usize> {
        (self.match_entry & FROM_ORIGIN != 0).then_some(self.origin)
    }

    #[inline(always)]
    fn take(&mut self, entry: u32, after: usize) {
        self.last_match = select_unpredictable(entry & MATCHED != 0, self.at, self.last_match);
        self.match_entry = select_unpredictable(entry & MATCHED != 0, entry, self.match_entry);
        self.origin = select_unpredictable(entry & IDLE != 0, after, self.origin);
        (self.entry, self.at) = (entry, after);
    }
}

impl LazyDfa {
    pub fn new(nfa: BooleanNfa, kind: MatchKind, capacity: usize) -> Self {
        let mut by_byte = [WIDE; 256];
        if let Some(blocks) = &nfa.blocks {
            let whole = if nfa.alphabet == Alphabet::Chars { 128 } else { 256 };
            by_byte[..whole].copy_from_slice(&blocks.low[..whole]);
        }
        let blocks = nfa.blocks.as_ref().map_or(0, |blocks| blocks.count());
        let reads_bytes = nfa.alphabet != Alphabet::Tokens && nfa.marks.is_empty();
        Self { nfa, kind, capacity, reserve: Reserve::default(), blocks, by_byte, reads_bytes }
    }

    /// The same, whose caches may grow past their capacity by what the `reserve` grants.
    pub fn drawing_on(self, reserve: &Reserve) -> Self {
        Self { reserve: reserve.clone(), ..self }
    }

    /// An empty cache, which takes no memory until it is used.
    pub fn cache(&self) -> DfaCache {
        DfaCache {
            // A quarter is left for the table and the map to grow in.
            states: StateCache::new(self.width(), self.capacity / 4 * 3),
            starts: Default::default(),
            loose: Subset::default(),
            determinizer: Determinizer::default(),
            emptied: 0,
            read: 0,
            resting: 0,
        }
    }

    /// The cache in `place`, which is put there at its first use.
    #[inline(always)]
    pub fn cache_in<'c>(&self, place: &'c mut Option<DfaCache>) -> &'c mut DfaCache {
        match place {
            Some(cache) => cache,
            None => self.put_cache(place),
        }
    }

    #[cold]
    fn put_cache<'c>(&self, place: &'c mut Option<DfaCache>) -> &'c mut DfaCache {
        place.insert(self.cache())
    }

    fn width(&self) -> usize {
        self.blocks + 1 + self.nfa.marks.len()
    }

    /// A run from `at`. If it `restarts`, a match may also start further on.
    #[inline(always)]
    pub fn start(
        &self,
        cache: &mut DfaCache,
        text: &Haystack<'_>,
        at: usize,
        restarts: bool,
    ) -> Cursor {
        let last = match self.nfa.direction {
            _ if self.nfa.sides.are_all_alike() => Side::Other,
            Direction::Forward => text.simple_side_before(self.nfa.sides, at),
            Direction::Backward => text.simple_side_after(self.nfa.sides, at),
        };
        let mut entry = cache.starts[usize::from(restarts)][last as usize];
        if entry < LOOSE {
            entry = self.first_entry(cache, last, restarts);
        }
        Cursor::new(entry, at)
    }

    #[cold]
    fn first_entry(&self, cache: &mut DfaCache, last: Side, restarts: bool) -> u32 {
        let entry = self.resume(cache, Subset::start(&self.nfa, last, restarts), 0).entry;
        cache.starts[usize::from(restarts)][last as usize] = entry;
        entry
    }

    /// A run that goes on from `subset`.
    pub fn resume(&self, cache: &mut DfaCache, subset: Subset, at: usize) -> Cursor {
        cache.loose = subset;
        Cursor::new(self.keep_loose(cache), at)
    }

    /// The run as a value that needs no cache.
    pub fn pause(&self, cache: &DfaCache, cursor: Cursor) -> PausedRun {
        PausedRun { subset: self.subset(cache, cursor).clone(), cursor }
    }

    pub fn unpause(&self, cache: &mut DfaCache, PausedRun { subset, cursor }: PausedRun) -> Cursor {
        Cursor { entry: self.resume(cache, subset, cursor.at).entry, ..cursor }
    }

    /// Whether no symbol that is yet to come can change the run's last match, or the one that ends here.
    pub fn is_decided(&self, cache: &DfaCache, cursor: Cursor) -> bool {
        self.subset(cache, cursor).is_decided(&self.nfa, self.kind)
    }

    #[inline]
    pub fn subset<'c>(&self, cache: &'c DfaCache, cursor: Cursor) -> &'c Subset {
        cache.subset(cursor.entry)
    }

    #[inline(never)]
    fn column(&self, text: &Haystack<'_>, at: usize) -> (usize, usize) {
        match self.symbol(text, at) {
            Some((symbol, after)) => {
                (self.nfa.blocks.as_ref().map_or(0, |all| all.of(symbol)), after)
            }
            None => (self.blocks, at),
        }
    }

    fn symbol(&self, text: &Haystack<'_>, at: usize) -> Option<(Symbol, usize)> {
        if self.nfa.direction == Direction::Forward {
            text.next(at)
        } else {
            text.symbol_before(at)
        }
    }

    /// Reads one symbol, or the end of the text. Only then is a match at this offset seen.
    #[inline(always)]
    pub fn step(&self, cache: &mut DfaCache, cursor: &mut Cursor, text: &Haystack<'_>) {
        if !cursor.is_dead() {
            let (entry, after) = self.entry_after(cache, cursor.entry, text, cursor.at);
            cursor.take(entry, after);
        }
    }

    /// The same where the run is likely to be at its end of the text, which is where it stops on a short line.
    #[inline(always)]
    pub fn last_step(&self, cache: &mut DfaCache, cursor: &mut Cursor, text: &Haystack<'_>) {
        let is_at_end = match self.nfa.direction {
            Direction::Forward => cursor.at == text.len(),
            Direction::Backward => cursor.at == 0 && text.before.is_none(),
        };
        // A dead run has no row.
        match cache.states.table.next.get(cursor.entry as usize + self.blocks) {
            Some(&entry @ ..UNKNOWN) if is_at_end && self.reads_bytes => {
                cursor.take(entry, cursor.at)
            }
            _ => self.step(cache, cursor, text),
        }
    }

    fn entry_after(
        &self,
        cache: &mut DfaCache,
        mut entry: u32,
        text: &Haystack<'_>,
        at: usize,
    ) -> (u32, usize) {
        let marks = text.marks_at(at);
        for (index, mark) in
            self.nfa.marks.iter().enumerate().filter(|pair| marks >> pair.1 & 1 == 1)
        {
            entry = self.follow(cache, entry, self.blocks + 1 + index, |determinizer, from| {
                *determinizer.output() = from.clone();
                determinizer.output().marks |= 1 << mark;
            });
        }
        let (column, after) = self.column(text, at);
        entry = self.follow(cache, entry, column, |determinizer, from| {
            determinizer.step(&self.nfa, self.kind, from, self.symbol(text, at).map(|pair| pair.0));
        });
        cache.read += 1;
        (entry, after)
    }

    /// The entry in `column`. If it is not known yet, `find` leaves its state in the determinizer.
    #[inline]
    fn follow(
        &self,
        cache: &mut DfaCache,
        from: u32,
        column: usize,
        find: impl FnOnce(&mut Determinizer, &Subset),
    ) -> u32 {
        let place = from as usize + column;
        let known = cache.states.table.next[place];
        if known != UNKNOWN {
            return known;
        }
        find(&mut cache.determinizer, subset_at(&cache.states, &cache.loose, from));
        core::mem::swap(&mut cache.loose, cache.determinizer.output());
        let emptied = cache.emptied;
        let entry = self.keep_loose(cache);
        if from >= LOOSE && cache.emptied == emptied {
            cache.states.table.next[place] = entry;
        }
        entry
    }

    /// The entry for the loose state, which is put in the table unless that is resting.
    fn keep_loose(&self, cache: &mut DfaCache) -> u32 {
        let flags = cache.loose.flags();
        let dead = if cache.loose.is_dead() { DEAD } else { 0 };
        if cache.resting == 0
            && let Some(row) = cache.states.row_of(&cache.loose)
        {
            return row | dead;
        }
        if cache.emptied == 0
            || cache.states.count() > 0 && cache.states.is_full_despite(&self.reserve)
        {
            self.empty(cache);
        }
        if cache.resting > 0 || self.nfa.blocks.is_none() {
            cache.resting = cache.resting.saturating_sub(1);
            cache.read = 0;
            return flags | dead;
        }
        cache.states.charge(cache.loose.heap_size());
        cache.states.insert(cache.loose.clone(), flags, ()) | dead
    }

    /// Empties the table, and lets it rest if it was of little use.
    #[cold]
    fn empty(&self, cache: &mut DfaCache) {
        let found = cache.states.count();
        cache.resting = if cache.read < FAIR_USE * found { REST * found } else { 0 };
        cache.starts = Default::default();
        cache.read = 0;
        cache.emptied += 1;
        cache.states.clear();
        cache.states.extend_to(LOOSE as usize + self.width(), ());
    }
}
