//! Runs for matches that come thick, which go on past a match without a branch.
//!
//! `\w+` ends every few bytes of English, and `(?<=g)` holds at every fourth letter of DNA. The processor cannot foresee where,
//! so a run that stops at each spends most of its time on wrong guesses.

use super::{Cursor, DEAD, DfaCache, LOOSE, LazyDfa, WIDE};
use crate::engine::cache::UNKNOWN;
use crate::engine::table::subset::{FROM_ORIGIN, MATCHED};
use crate::expr::Side;
use crate::input::Haystack;
use crate::plan::graph::Direction;
use crate::prelude::*;
use core::hint::select_unpredictable;

/// The flags of an entry at which a run dies, on the symbol after a match whose start it knows.
const JUST_ENDED: u32 = DEAD | MATCHED | FROM_ORIGIN;
/// A run that goes on further than this past its match is left to a search that keeps the time linear.
const SOON: usize = 8;

impl LazyDfa {
    /// Writes to `found` the next matches of a search from the start of `range`, for as long as they are plain: all their entries
    /// are known, they are not empty, and the run knows their starts and dies soon after their ends. It gives their number.
    /// There must be no assertion, and `found` must be longer than the range.
    pub fn plain_matches(
        &self,
        cache: &mut DfaCache,
        text: &Haystack<'_>,
        range: Range<usize>,
        found: &mut [Range<usize>],
    ) -> usize {
        let (first, table) = (cache.starts[1][Side::Other as usize], &cache.states.table.next[..]);
        let (mut from, mut count) = (range.start, 0);
        while first >= LOOSE && self.has_codes(text) {
            let (mut cursor, more) =
                self.abutting_runs(table, first, text, from..range.end, &mut found[count..]);
            count += more;
            self.look_up::<true>(table, &mut cursor, text, range.end, DEAD);
            match cursor.start().zip(cursor.end()) {
                Some((start, end)) if cursor.is_dead() && start < end && cursor.at < end + SOON => {
                    found[count] = start..end;
                    (from, count) = (end, count + 1);
                }
                _ => break,
            }
        }
        cache.read += found[..count].last().map_or(0, |last| last.end - range.start);
        count
    }

    /// Goes on for as long as each run dies on the symbol after its match, so that the next can start on that same symbol. It
    /// gives the last run, and the number of matches before it.
    #[inline(never)]
    fn abutting_runs(
        &self,
        table: &[u32],
        first: u32,
        text: &Haystack<'_>,
        range: Range<usize>,
        found: &mut [Range<usize>],
    ) -> (Cursor, usize) {
        let mut cursor = Cursor::new(first, range.start);
        let (codes, mut count) = (text.codes(), 0);
        while cursor.at < range.end {
            let (column, after) = self.column_by_codes::<true>(text, codes, cursor.at);
            let (onward, afresh) =
                (table[column..][cursor.entry as usize], table[column..][first as usize]);
            let has_ended = onward & (JUST_ENDED | UNKNOWN) == JUST_ENDED;
            let entry = select_unpredictable(has_ended, afresh, onward);
            if entry & (DEAD | UNKNOWN) != 0 || afresh & MATCHED != 0 {
                break;
            }
            found[count] = cursor.origin..cursor.at;
            count += usize::from(has_ended);
            cursor.origin = select_unpredictable(has_ended, cursor.at, cursor.origin);
            cursor.match_entry = select_unpredictable(has_ended, 0, cursor.match_entry);
            cursor.take(entry, after);
        }
        (cursor, count)
    }

    /// The column of the next symbol of a text that has these `codes`, and the offset past it.
    #[inline(always)]
    fn column_by_codes<const FORWARD: bool>(
        &self,
        text: &Haystack<'_>,
        codes: &[u8],
        at: usize,
    ) -> (usize, usize) {
        match self.by_byte[usize::from(codes[if FORWARD { at } else { at - 1 }])] {
            WIDE => self.wide::<FORWARD>(text, at),
            column => (column as usize, if FORWARD { at + 1 } else { at - 1 }),
        }
    }

    /// Reads up to `limit`, and sets the bit of each offset on the way at which a match ends. The run must be one that restarts.
    pub fn mark_matches(
        &self,
        cache: &mut DfaCache,
        cursor: &mut Cursor,
        text: &Haystack<'_>,
        limit: usize,
        bits: &mut [u64],
    ) {
        while cursor.at != limit {
            if self.has_codes(text) && self.nfa.marks.is_empty() {
                let (from, table) = (cursor.at, &cache.states.table.next[..]);
                match self.nfa.direction {
                    Direction::Forward => self.mark_known::<true>(table, cursor, text, limit, bits),
                    Direction::Backward => {
                        self.mark_known::<false>(table, cursor, text, limit, bits)
                    }
                }
                cache.read += from.abs_diff(cursor.at);
            }
            if cursor.at != limit {
                self.mark_one(cache, cursor, text, bits);
            }
        }
    }

    /// The same for one symbol, or for the end of the text.
    pub fn mark_one(
        &self,
        cache: &mut DfaCache,
        cursor: &mut Cursor,
        text: &Haystack<'_>,
        bits: &mut [u64],
    ) {
        let at = cursor.at;
        self.step(cache, cursor, text);
        bits[at / 64] |= u64::from(cursor.end() == Some(at)) << (at % 64);
    }

    /// As [`mark_matches`](Self::mark_matches), up to an entry that is not known yet.
    fn mark_known<const FORWARD: bool>(
        &self,
        table: &[u32],
        cursor: &mut Cursor,
        text: &Haystack<'_>,
        limit: usize,
        bits: &mut [u64],
    ) {
        let (codes, mut entry, mut at) = (text.codes(), cursor.entry, cursor.at);
        while at != limit {
            let (column, after) = self.column_by_codes::<FORWARD>(text, codes, at);
            let next = table[column..][entry as usize];
            if next & (DEAD | UNKNOWN) != 0 {
                break;
            }
            bits[at / 64] |= u64::from(next & MATCHED != 0) << (at % 64);
            (entry, at) = (next, after);
        }
        (cursor.entry, cursor.at) = (entry, at);
    }
}
