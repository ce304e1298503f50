//! The loops that follow the known entries of a lazy DFA, forward or backward.
//!
//! Each lookup waits for the one before, which sets the pace. Where a run stays in one state, as `[^"]*` does in a long string,
//! the next row is known beforehand, and a second loop is four times as fast. If the stay goes on, a vector scan looks for its end.

use super::{Cursor, DEAD, DfaCache, LazyDfa};
use crate::engine::cache::UNKNOWN;
use crate::input::Haystack;
use crate::plan::graph::Direction;
use crate::prelude::*;
use crate::simd::probes::Probe;

/// A run looks whether it is staying in one state after so many bytes, and from then on after every so many.
const FIRST_LEG: usize = 16;
const LEG: usize = 64;
/// Reading so many bytes of a stay takes as long as listing those that would end it.
const LONG_STAY: usize = 256;
/// The next mark is sought among so many offsets.
const MARKS_AHEAD: usize = 512;

impl LazyDfa {
    /// Reads up to `limit`, or until the run is dead or has just reached one of the flags in `stop`.
    pub fn run(
        &self,
        cache: &mut DfaCache,
        cursor: &mut Cursor,
        text: &Haystack<'_>,
        limit: usize,
        stop: u32,
    ) {
        match self.nfa.direction {
            Direction::Forward => self.run_towards::<true>(cache, cursor, text, limit, stop | DEAD),
            Direction::Backward => {
                self.run_towards::<false>(cache, cursor, text, limit, stop | DEAD)
            }
        }
    }

    /// The same for a forward automaton, in the caller's own loop.
    #[inline(always)]
    pub fn run_forward(
        &self,
        cache: &mut DfaCache,
        cursor: &mut Cursor,
        text: &Haystack<'_>,
        limit: usize,
        stop: u32,
    ) {
        self.run_towards::<true>(cache, cursor, text, limit, stop | DEAD);
    }

    /// Runs a backward automaton from the end of `range` to its start, and sees a match there too.
    #[inline]
    pub fn run_back(
        &self,
        cache: &mut DfaCache,
        text: &Haystack<'_>,
        range: Range<usize>,
    ) -> Cursor {
        self.run_back_until(cache, text, range, 0)
    }

    /// The same, but it may end soon after it has reached one of the flags in `stop`.
    #[inline]
    pub fn run_back_until(
        &self,
        cache: &mut DfaCache,
        text: &Haystack<'_>,
        range: Range<usize>,
        stop: u32,
    ) -> Cursor {
        let mut cursor = self.start(cache, text, range.end, false);
        self.run_towards::<false>(cache, &mut cursor, text, range.start, stop | DEAD);
        self.last_step(cache, &mut cursor, text);
        cursor
    }

    #[inline(always)]
    fn run_towards<const FORWARD: bool>(
        &self,
        cache: &mut DfaCache,
        cursor: &mut Cursor,
        text: &Haystack<'_>,
        limit: usize,
        stop: u32,
    ) {
        if self.reads_bytes && !cursor.is_dead() {
            let from = cursor.at;
            let is_done =
                self.look_up::<FORWARD>(&cache.states.table.next, cursor, text, limit, stop);
            cache.read += if FORWARD { cursor.at - from } else { from - cursor.at };
            if is_done {
                return;
            }
        }
        self.run_and_learn::<FORWARD>(cache, cursor, text, limit, stop);
    }

    /// The same for any text, and for entries that are not known yet.
    #[inline(never)]
    fn run_and_learn<const FORWARD: bool>(
        &self,
        cache: &mut DfaCache,
        cursor: &mut Cursor,
        text: &Haystack<'_>,
        limit: usize,
        stop: u32,
    ) {
        let is_before = |at: usize| if FORWARD { at < limit } else { at > limit };
        let has_codes = self.has_codes(text);
        while is_before(cursor.at) && !cursor.is_dead() {
            if has_codes {
                let (from, table) = (cursor.at, &cache.states.table.next);
                let unmarked = match self.nfa.marks.is_empty() {
                    true => limit,
                    false => unmarked_end::<FORWARD>(text, from, limit),
                };
                let is_done = self.look_up::<FORWARD>(table, cursor, text, unmarked, stop);
                cache.read += from.abs_diff(cursor.at);
                let has_stopped = cursor.at != from && cursor.entry & stop != 0;
                if is_done && (has_stopped || !is_before(cursor.at)) {
                    return;
                }
            }
            self.step(cache, cursor, text);
            if cursor.entry & stop != 0 {
                return;
            }
        }
    }

    /// Whether the codes of `text` tell the columns of its symbols.
    #[inline(always)]
    pub(super) fn has_codes(&self, text: &Haystack<'_>) -> bool {
        self.blocks > 0 && text.codes().len() == text.len()
    }

    /// The inner loop. It returns `false` at an entry that is not known yet. Inlined in a large function, it would run short of
    /// registers.
    #[inline(never)]
    pub(super) fn look_up<const FORWARD: bool>(
        &self,
        table: &[u32],
        cursor: &mut Cursor,
        text: &Haystack<'_>,
        limit: usize,
        stop: u32,
    ) -> bool {
        let (codes, mut here, mut leg) = (text.codes(), *cursor, FIRST_LEG);
        let is_done = 'run: loop {
            let (first, end) = (
                here.entry,
                if FORWARD {
                    limit.min(here.at + leg)
                } else {
                    limit.max(here.at.saturating_sub(leg))
                },
            );
            let ahead = if FORWARD { &codes[..end] } else { codes };
            while if FORWARD { here.at < ahead.len() } else { here.at > end } {
                let code = ahead[if FORWARD { here.at } else { here.at - 1 }];
                // Slicing first leaves the load as the only work that waits for the entry before.
                let (column, after) = match table.get(self.by_byte[usize::from(code)] as usize..) {
                    Some(column) => (column, if FORWARD { here.at + 1 } else { here.at - 1 }),
                    None => {
                        let (column, after) = self.wide::<FORWARD>(text, here.at);
                        (&table[column..], after)
                    }
                };
                let entry = column[here.entry as usize];
                if entry & (UNKNOWN | stop) != 0 {
                    if entry & UNKNOWN == 0 {
                        here.take(entry, after);
                    }
                    break 'run entry & UNKNOWN == 0;
                }
                here.take(entry, after);
            }
            if end == limit {
                break true;
            } else if here.entry == first {
                self.stay::<FORWARD>(&table[first as usize..], &mut here, codes, limit);
            }
            leg = LEG;
        };
        *cursor = here;
        is_done
    }

    /// Reads on for as long as the run stays in its `row`, as in `[^"]*`. No lookup then waits for the one before.
    #[inline(always)]
    fn stay<const FORWARD: bool>(
        &self,
        row: &[u32],
        cursor: &mut Cursor,
        codes: &[u8],
        limit: usize,
    ) {
        let entry = cursor.entry;
        let rest = if FORWARD { codes.get(cursor.at..limit) } else { codes.get(limit..cursor.at) };
        let length = self.length_of_stay::<FORWARD>(row, entry, rest.unwrap_or_default());
        if length > 0 {
            let after = if FORWARD { cursor.at + length } else { cursor.at - length };
            cursor.at = if FORWARD { after - 1 } else { after + 1 };
            cursor.take(entry, after);
        }
    }

    #[inline(never)]
    fn length_of_stay<const FORWARD: bool>(&self, row: &[u32], entry: u32, codes: &[u8]) -> usize {
        let stays = |&code: &u8| row.get(self.by_byte[usize::from(code)] as usize) == Some(&entry);
        let all_stay = |eight: &&[u8; 8]| eight.iter().all(stays);
        if FORWARD {
            let first = &codes[..codes.len().min(LONG_STAY)];
            let mut most = 8 * first.as_chunks().0.iter().take_while(all_stay).count();
            if most == LONG_STAY {
                let leaving = Probe::of_bytes((0..=u8::MAX).filter(|code| !stays(code)));
                most += leaving.find(&codes[most..]).unwrap_or(codes.len() - most);
            }
            most + codes[most..].iter().take_while(|code| stays(code)).count()
        } else {
            let most = 8 * codes.as_rchunks().1.iter().rev().take_while(all_stay).count();
            most + codes[..codes.len() - most].iter().rev().take_while(|code| stays(code)).count()
        }
    }

    /// The column of a character of several bytes, and the offset past it.
    #[inline(always)]
    pub(super) fn wide<const FORWARD: bool>(
        &self,
        text: &Haystack<'_>,
        at: usize,
    ) -> (usize, usize) {
        let Some(blocks) = &self.nfa.blocks else { return self.column(text, at) };
        let bytes = if FORWARD { &text.bytes()[at..] } else { &text.bytes()[..at] };
        let (two, three) = match FORWARD {
            true => (bytes.first_chunk(), bytes.first_chunk()),
            false => (bytes.last_chunk(), bytes.last_chunk()),
        };
        let bits = |byte: u8| u32::from(byte & 0x3f);
        // Before the surrogates, a character's rank is its code.
        let (rank, length) = match (two, three) {
            (Some(&[lead @ 0xc0..0xe0, last]), _) => (bits(lead) << 6 | bits(last), 2),
            (_, Some(&[lead @ 0xe0..=0xed, middle, last])) => {
                (u32::from(lead & 0x0f) << 12 | bits(middle) << 6 | bits(last), 3)
            }
            _ => return self.column(text, at),
        };
        (blocks.of_wide(rank), if FORWARD { at + length } else { at - length })
    }
}

/// How far a run can go from `at` towards `limit` and leave no offset that has a mark.
#[inline(never)]
fn unmarked_end<const FORWARD: bool>(text: &Haystack<'_>, at: usize, limit: usize) -> usize {
    let mut end = if FORWARD {
        limit.min(at + MARKS_AHEAD)
    } else {
        limit.max(at.saturating_sub(MARKS_AHEAD))
    };
    for (_, bits) in &text.marks {
        let mut here = at;
        while if FORWARD { here < end } else { here > end } {
            let (word, place) = (bits[here / 64], here % 64);
            let (clear, left) = match FORWARD {
                true => ((word >> place).trailing_zeros() as usize, 64 - place),
                false => ((word << (63 - place)).leading_zeros() as usize, place + 1),
            };
            here =
                if FORWARD { here + clear.min(left) } else { here.saturating_sub(clear.min(left)) };
            if clear < left {
                end = if FORWARD { end.min(here) } else { end.max(here) };
            }
        }
    }
    end
}
