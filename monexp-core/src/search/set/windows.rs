//! *Windows*: the parts of a text, around the hits of a member's seeds, to which its search can be confined.
//!
//! If `\w+ Holmes` has a hit at the space, its match starts among the word characters before that.

use crate::engine::interface::Want;
use crate::expr::{Alphabet, Class};
use crate::input::{Haystack, Input};
use crate::prelude::*;
use crate::search::scan::{FromStarts, Scan, Spans};

/// A part that is no longer is taken at its full length, with no look at the text.
pub(super) const SHORT: usize = 32;

/// How far a part of a match can reach.
#[derive(Clone, Copy)]
pub(super) struct Extent {
    /// The most symbols, which is `usize::MAX` if there is no bound.
    pub symbols: usize,
    /// A bit for each ASCII character that it may have. It may have any other.
    pub ascii: u128,
}

impl Extent {
    pub const EMPTY: Self = Self { symbols: 0, ascii: 0 };

    pub fn of_any(symbols: usize) -> Self {
        Self { symbols, ascii: u128::MAX }
    }

    pub fn of_class(class: &Class, alphabet: Alphabet) -> Self {
        let bits =
            |&(low, high): &(u32, u32)| u128::MAX << low & u128::MAX >> (127 - high.min(127));
        let ranges = class.ranges(alphabet);
        Self { symbols: 1, ascii: ranges.iter().take_while(|range| range.0 < 128).map(bits).sum() }
    }

    pub fn then(self, other: Self) -> Self {
        Self {
            symbols: self.symbols.saturating_add(other.symbols),
            ascii: self.ascii | other.ascii,
        }
    }

    pub fn or(self, other: Self) -> Self {
        Self { symbols: self.symbols.max(other.symbols), ascii: self.ascii | other.ascii }
    }

    pub fn repeated(self, copies: Option<usize>) -> Self {
        Self { symbols: self.symbols.saturating_mul(copies.unwrap_or(usize::MAX)), ..self }
    }

    /// Whether it may be any line, as `.*` may.
    pub fn is_open(&self) -> bool {
        self.symbols == usize::MAX && self.ascii.count_zeros() <= 2
    }

    /// A guess at the symbols that it covers of a text. It stops at a character that it may not have, or else at its bound.
    pub fn usual_length(&self) -> usize {
        const LINE: usize = 64;
        self.symbols.min(match self.ascii.count_zeros() {
            0 => LINE << 14,
            1..8 if self.ascii >> b'\n' & 1 == 1 => LINE << 4,
            _ => LINE,
        })
    }

    /// No fewer units than it covers of these `bytes`, which lead away from a hit, unless those are more than the `most`.
    fn span<'t>(&self, bytes: impl ExactSizeIterator<Item = &'t u8>, most: usize) -> Option<usize> {
        let (all, mut left) = (bytes.len(), self.symbols);
        let span = if self.ascii == u128::MAX && left >= all {
            all
        } else {
            let may_have = |&&byte: &&u8| {
                let has_room = left > 0;
                left = left.saturating_sub(usize::from(byte.is_ascii()));
                has_room && (!byte.is_ascii() || self.ascii >> byte & 1 == 1)
            };
            let longest = self.symbols.saturating_mul(char::MAX.len_utf8()).min(most + 1);
            bytes.take(longest).take_while(may_have).count()
        };
        (span <= most).then_some(span)
    }

    /// The earliest start of a part that ends at `at`, unless it is further than the `most`. It need not look before the offset `known`.
    #[inline]
    fn start(&self, text: &Input<'_>, at: usize, known: usize, most: usize) -> Option<usize> {
        Some(match self.symbols {
            0..=SHORT => text.back(at, self.symbols).unwrap_or(0),
            _ => text.floor(at - self.span(text.bytes()[known..at].iter().rev(), most)?),
        })
    }

    /// The same for the latest end of a part that starts at `at`.
    #[inline]
    fn end(&self, text: &Input<'_>, at: usize, most: usize) -> Option<usize> {
        Some(match self.symbols {
            0..=SHORT => text.ahead(at, self.symbols),
            _ => text.ceiling(at + self.span(text.bytes()[at..].iter(), most)?),
        })
    }
}

/// What a match has on each side of the start of a seed.
#[derive(Clone, Copy)]
pub(super) struct Reach {
    pub before: Extent,
    pub after: Extent,
}

impl Reach {
    /// Adds windows in which the matches around these `hits` start. If they must be `whole`, the matches also end there. It gives
    /// what is left of the `room` for their units, or `None` as soon as they need more.
    pub fn add_windows(
        &self,
        text: &Input<'_>,
        hits: &[usize],
        are_whole: bool,
        mut room: usize,
        windows: &mut Vec<Range<usize>>,
    ) -> Option<usize> {
        let (mut last_hit, mut end) = (0, 0);
        for &hit in hits {
            let start = self.before.start(text, hit, last_hit, room)?;
            room = room.checked_sub(hit - start)?;
            // With no bound on its length, a part ends at the same place from any hit before that.
            if are_whole && (self.after.symbols != usize::MAX || hit >= end) {
                end = self.after.end(text, hit, room)?;
                room = room.checked_sub(end - hit)?;
            }
            windows.push(start..end.max(hit + 1));
            last_hit = hit;
        }
        Some(room)
    }
}

/// Sorts `windows`, and joins those that overlap.
pub(super) fn join(windows: &mut Vec<Range<usize>>) {
    windows.sort_unstable_by_key(|window| window.start);
    windows.dedup_by(|next, kept| {
        let overlaps = next.start < kept.end;
        if overlaps {
            kept.end = kept.end.max(next.end);
        }
        overlaps
    });
}

/// A scan for the matches that start in some windows.
pub(crate) struct Windowed<'p> {
    scan: Scan<'p>,
    /// Those that the scan has yet to pass.
    windows: &'p [Range<usize>],
    /// Whether a run from one of them went on to the end of the text, in vain.
    pub has_run_to_the_end: bool,
}

impl<'p> Windowed<'p> {
    #[inline]
    pub(in crate::search) fn new(scan: Scan<'p>, windows: &'p [Range<usize>]) -> Self {
        Self { scan, windows, has_run_to_the_end: false }
    }
}

impl Spans for Windowed<'_> {
    fn next(&mut self, text: &Haystack<'_>, mut from: usize, want: Want) -> Option<Range<usize>> {
        while let [window, later @ ..] = self.windows {
            if from < window.end {
                match self.scan.starting_in(text, from.max(window.start)..window.end, want) {
                    FromStarts::Match(span) => return Some(span),
                    FromStarts::NoneBefore(offset) => from = offset,
                    FromStarts::None => {
                        (self.windows, self.has_run_to_the_end) = (&[], true);
                        return None;
                    }
                }
            }
            self.windows = later;
        }
        None
    }

    fn take_read(&mut self) -> u64 {
        self.scan.take_read()
    }
}
