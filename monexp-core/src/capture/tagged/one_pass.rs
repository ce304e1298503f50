//! A one-pass automaton, as in RE2: from each state, a symbol has one way on, so the groups are set as the
//! text is read, in constant memory.
//!
//! `(\d+),(\d+)` has one. `(\d+)(\d+)` has not, as a digit may belong to either group.

use super::columns::Columns;
use super::nfa::TaggedNfa;
use super::state::{Tag, TaggedState};
use crate::capture::record::Record;
use crate::expr::Alphabet;
use crate::input::Haystack;
use crate::prelude::*;

const MOST_MOVES: usize = 1 << 19;
const NOWHERE: u32 = u32::MAX;
/// Where the end of a match leads.
const END: u32 = u32::MAX - 1;

#[derive(Clone, Copy)]
struct OnePassMove {
    /// The offset of the next row.
    to: u32,
    tags: Tags,
    /// The run of the next row.
    run: Run,
}

/// The most usual tags are held in place, and others by their index.
#[derive(Clone, Copy, PartialEq)]
enum Tags {
    None,
    Open(u32),
    Close(u32),
    Other(u32),
}

/// A quick way over the symbols on which a row stays as it is.
#[derive(Clone, Copy)]
enum Run {
    None,
    /// Over the bytes of the set with this index.
    While(u32),
    Until(u8),
    ToEnd,
}

pub(super) struct OnePass {
    moves: Vec<OnePassMove>,
    tags: Vec<Vec<Tag>>,
    sets: Vec<[bool; 256]>,
}

impl OnePass {
    pub fn new(nfa: &TaggedNfa) -> Option<Self> {
        let (columns, width) = (&nfa.columns, nfa.columns.width());
        let length =
            Some(width.saturating_mul(nfa.entries.len())).filter(|&length| length <= MOST_MOVES)?;
        let (mut moves, mut all_tags) = (Vec::<OnePassMove>::new(), OrderedSet::default());
        let (blocks, mut work) = (nfa.blocks_of_classes(), 0);
        while moves.len() < length {
            let (first, mut is_decided, seen) = (moves.len(), true, &mut OrderedSet::default());
            moves.resize(
                first + columns.end() + 1,
                OnePassMove { to: NOWHERE, tags: Tags::None, run: Run::None },
            );
            let is_unique = nfa.follow(
                nfa.entries[first / width],
                columns.split(first % width).1,
                seen,
                &mut |state, tags| {
                    let (blocks, to) = match *state {
                        TaggedState::Read(class, entry) => {
                            (&blocks[class][..], (entry * width) as u32)
                        }
                        _ => (&[columns.end()][..], END),
                    };
                    let tags = match *tags {
                        [] => Tags::None,
                        [Tag::Open { group, inner: 0 }] => Tags::Open(group),
                        [Tag::Close(group)] => Tags::Close(group),
                        _ => Tags::Other(all_tags.insert_full(tags.to_vec()).0 as u32),
                    };
                    for &block in blocks {
                        is_decided &= core::mem::replace(
                            &mut moves[first + block],
                            OnePassMove { to, tags, run: Run::None },
                        )
                        .to == NOWHERE;
                    }
                },
            );
            work += seen.len();
            if !is_unique || !is_decided || work > MOST_MOVES {
                return None;
            }
        }
        let mut sets = OrderedSet::default();
        let runs = Vec::from_iter(
            moves
                .chunks(width)
                .enumerate()
                .map(|(entry, row)| Run::new(columns, row, entry * width, &mut sets)),
        );
        moves
            .iter_mut()
            .filter(|own| own.to < END)
            .for_each(|own| own.run = runs[own.to as usize / width]);
        Some(Self {
            moves,
            tags: all_tags.into_iter().collect_vec(),
            sets: sets.into_iter().collect_vec(),
        })
    }

    pub fn find(
        &self,
        columns: &Columns,
        text: &Haystack<'_>,
        Range { start: mut at, end }: Range<usize>,
        record: &mut Record,
    ) -> bool {
        let (bytes, mut row) = (text.bytes().get(..end).unwrap_or_default(), 0);
        // The outer loop takes the first symbol, the end, and each symbol whose first byte tells too little.
        loop {
            let (column, after) = columns.at(text, at, end);
            let own = self.moves[row + column];
            if own.to == NOWHERE || at == end {
                self.apply(own.tags, at, record);
                return own.to != NOWHERE;
            }
            (row, at) = (own.to as usize, self.take(own, bytes, at..after, record));
            while let Some(&byte) = bytes.get(at)
                && let block = columns.by_byte[usize::from(byte)] as usize
                && let own = self.moves[row + block]
                && own.to < END
            {
                (row, at) = (own.to as usize, self.take(own, bytes, at..at + 1, record));
            }
        }
    }

    #[inline(always)]
    fn apply(&self, tags: Tags, at: usize, record: &mut Record) {
        match tags {
            Tags::None => {}
            Tags::Open(group) => record.open(group as usize, 0, at),
            Tags::Close(group) => record.close(group as usize, at),
            Tags::Other(index) => record.apply(&self.tags[index as usize], at),
        }
    }

    /// Makes a move over a symbol, and gives the offset after the run that follows it.
    #[inline(always)]
    fn take(
        &self,
        own: OnePassMove,
        bytes: &[u8],
        Range { start, end: at }: Range<usize>,
        record: &mut Record,
    ) -> usize {
        self.apply(own.tags, start, record);
        match own.run {
            Run::None => at,
            Run::While(set) => {
                let stays = &self.sets[set as usize];
                at + bytes[at..].iter().take_while(|&&byte| stays[usize::from(byte)]).count()
            }
            Run::Until(byte) => {
                memchr::memchr(byte, &bytes[at..]).map_or(bytes.len(), |skip| at + skip)
            }
            Run::ToEnd => bytes.len(),
        }
    }
}

impl Run {
    fn new(
        columns: &Columns,
        row: &[OnePassMove],
        own: usize,
        sets: &mut OrderedSet<[bool; 256]>,
    ) -> Self {
        let (blocks, stays) = (&columns.blocks, |block: usize| {
            row[block].to as usize == own && row[block].tags == Tags::None
        });
        if !columns.is_plain_inside
            || blocks.alphabet == Alphabet::Tokens
            || !(0..columns.end()).any(stays)
        {
            return Self::None;
        }
        let wide_stay = blocks.runs[blocks.run_of(0x80)..].iter().all(|run| stays(run.1 as usize));
        let bytes = columns.by_byte.map(|block| {
            if block as usize == columns.end() { wide_stay } else { stays(block as usize) }
        });
        match Vec::from_iter((0..=u8::MAX).filter(|&byte| !bytes[usize::from(byte)]))[..] {
            [] => Self::ToEnd,
            [only] => Self::Until(only),
            _ => Self::While(sets.insert_full(bytes).0 as u32),
        }
    }
}
