//! A one-pass automaton, as in RE2: from each state, a symbol has one way on, so the groups are set as the
//! text is read, in constant memory.
//!
//! `(\d+),(\d+)` has one. `(\d+)(\d+)` has not, as a digit may belong to either group.
//!
//! Most moves do not depend on any assertion: inside `\b(\w+)\b`, a letter is read whether or not there is a boundary. So each row starts
//! with the *sure* move for each block, and only where there is none are the assertions tested.

use super::columns::Columns;
use super::nfa::TaggedNfa;
use super::state::{Tag, TaggedState};
use crate::capture::record::Record;
use crate::expr::Alphabet;
use crate::input::Haystack;
use crate::plan::blocks::Blocks;
use crate::prelude::*;

const MOST_MOVES: usize = 1 << 19;
const NOWHERE: u32 = u32::MAX;
/// Where the end of a match leads.
const END: u32 = u32::MAX - 1;

#[derive(Clone, Copy, PartialEq)]
struct OnePassMove {
    /// The offset of the next row.
    to: u32,
    tags: Tags,
    /// The run of the next row.
    run: Run,
    /// Whether a match may end in the next row, before another symbol.
    may_end: bool,
}

const NO_MOVE: OnePassMove =
    OnePassMove { to: NOWHERE, tags: Tags::None, run: Run::None, may_end: false };

/// The most usual tags are held in place, and others by their index.
#[derive(Clone, Copy, PartialEq)]
enum Tags {
    None,
    Open(u32),
    Close(u32),
    Other(u32),
}

/// A quick way over the symbols on which a row stays as it is.
#[derive(Clone, Copy, PartialEq)]
enum Run {
    None,
    /// Over the bytes of the set with this index.
    While(u32),
    Until(u8),
    ToEnd,
}

/// Where a walk found no move.
#[derive(Clone, Copy)]
struct Halt {
    row: usize,
    column: usize,
    at: usize,
    /// Whether it may have passed the end of a shorter match.
    may_have_matched: bool,
}

/// What one pass can tell of a match at the start of a text.
#[derive(Clone, Copy)]
pub(crate) enum Outcome {
    Ends(usize),
    Fails,
    Unknown,
}

pub(super) struct OnePass {
    /// Whether no end of a match is preferred to reading on, as it is after `a*?`.
    pub is_greedy: bool,
    may_match_empty: bool,
    moves: Vec<OnePassMove>,
    /// Where the columns start in a row, after the sure moves. With no assertion, they are those.
    first_column: usize,
    block_of_byte: Box<[u32; 256]>,
    tags: Vec<Vec<Tag>>,
    sets: Vec<[bool; 256]>,
}

impl OnePass {
    pub fn new(nfa: &TaggedNfa) -> Option<Self> {
        let (columns, blocks) = (&nfa.columns, nfa.columns.end() + 1);
        let first_column = if columns.tests.is_empty() { 0 } else { blocks };
        let width = first_column + columns.width();
        if width.saturating_mul(nfa.entries.len()) > MOST_MOVES {
            return None;
        }
        let (mut moves, mut all_tags) = (Vec::new(), OrderedSet::default());
        let (blocks_of_classes, tests_inside, mut work) =
            (nfa.blocks_of_classes(), columns.tests_inside(), 0);
        let (mut is_greedy, mut may_end) = (true, Vec::new());
        for &entry in &nfa.entries {
            let row = moves.len();
            moves.resize(row + width, NO_MOVE);
            let (sure, tested) = moves[row..].split_at_mut(first_column);
            for (tests, own) in tested.chunks_mut(blocks).enumerate() {
                let (mut is_decided, seen) = (true, &mut OrderedSet::default());
                let is_unique = nfa.follow(entry, tests, seen, &mut |state, tags| {
                    let (blocks, to) = match *state {
                        TaggedState::Read(class, entry) => {
                            (&blocks_of_classes[class][..], (entry * width) as u32)
                        }
                        _ => (&[columns.end()][..], END),
                    };
                    is_greedy &= own[columns.end()].to == NOWHERE;
                    let tags = Tags::new(tags, &mut all_tags);
                    for &block in blocks {
                        is_decided &= own[block].to == NOWHERE;
                        own[block] = OnePassMove { to, tags, ..NO_MOVE };
                    }
                });
                work += seen.len();
                if !is_unique || !is_decided || work > MOST_MOVES {
                    return None;
                }
            }
            may_end.push(
                tests_inside.iter().any(|&tests| tested[tests * blocks + columns.end()].to == END),
            );
            for (block, sure) in sure.iter_mut().enumerate() {
                let mut all = tests_inside.iter().map(|&tests| tested[tests * blocks + block]);
                *sure =
                    all.next().filter(|&first| all.all(|other| other == first)).unwrap_or(NO_MOVE);
            }
        }
        let (mut sets, block_of_byte) = (OrderedSet::default(), Box::new(columns.blocks.by_byte()));
        let run =
            |(entry, row)| Run::new(&columns.blocks, &block_of_byte, row, entry * width, &mut sets);
        let runs = moves.chunks(width).enumerate().map(run).collect_vec();
        for own in moves.iter_mut().filter(|own| own.to < END) {
            (own.run, own.may_end) =
                (runs[own.to as usize / width], may_end[own.to as usize / width]);
        }
        let (tags, sets) = (all_tags.into_iter().collect_vec(), sets.into_iter().collect_vec());
        let may_match_empty = moves[..width].iter().any(|own| own.to == END);
        Some(Self { is_greedy, may_match_empty, moves, first_column, block_of_byte, tags, sets })
    }

    /// Records the way to match all of `span`, and tells whether there is one.
    pub fn find(
        &self,
        columns: &Columns,
        text: &Haystack<'_>,
        span: Range<usize>,
        record: &mut Record,
    ) -> bool {
        let end = span.end;
        let halt = self.walk(columns, text, span, record);
        halt.at == end && self.accept(halt, columns, record)
    }

    /// Records the match that a search would find at the start of the text, if there is no need to go back for it.
    pub fn find_at_start(
        &self,
        columns: &Columns,
        text: &Haystack<'_>,
        record: &mut Record,
    ) -> Outcome {
        let halt = self.walk(columns, text, 0..text.len(), record);
        match self.accept(halt, columns, record) {
            true => Outcome::Ends(halt.at),
            false if halt.may_have_matched => Outcome::Unknown,
            false => Outcome::Fails,
        }
    }

    /// Moves on through `span` for as long as it can.
    #[inline(always)]
    fn walk(
        &self,
        columns: &Columns,
        text: &Haystack<'_>,
        Range { start: mut at, end }: Range<usize>,
        record: &mut Record,
    ) -> Halt {
        let (bytes, mut row) = (text.bytes().get(..end).unwrap_or_default(), 0);
        let mut may_have_matched = self.may_match_empty;
        // The outer loop takes the first symbol, the end, and each symbol that has no sure move.
        loop {
            let (column, after) = columns.at(text, at, end);
            let own = &self.moves[row + self.first_column + column];
            if own.to >= END {
                return Halt { row, column, at, may_have_matched };
            }
            may_have_matched |= own.may_end;
            (row, at) = (own.to as usize, self.take(own, bytes, at..after, record));
            while let Some(&byte) = bytes.get(at) {
                let (block, after) = match self.block_of_byte[usize::from(byte)] as usize {
                    block if block == columns.end() => text.wide_block_at(&columns.blocks, at),
                    block => (block, at + 1),
                };
                let own = &self.moves[row + block];
                if own.to == NOWHERE {
                    break;
                }
                may_have_matched |= own.may_end;
                (row, at) = (own.to as usize, self.take(own, bytes, at..after, record));
            }
        }
    }

    /// Ends the match where a walk has halted, if it can end there.
    #[inline(always)]
    fn accept(
        &self,
        Halt { row, column, at, .. }: Halt,
        columns: &Columns,
        record: &mut Record,
    ) -> bool {
        let own = &self.moves[row + self.first_column + columns.of_end(column)];
        self.apply(own.tags, at, record);
        own.to == END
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
        own: &OnePassMove,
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

impl Tags {
    fn new(tags: &[Tag], others: &mut OrderedSet<Vec<Tag>>) -> Self {
        match *tags {
            [] => Self::None,
            [Tag::Open { group, inner: 0 }] => Self::Open(group),
            [Tag::Close(group)] => Self::Close(group),
            _ => Self::Other(others.insert_full(tags.to_vec()).0 as u32),
        }
    }
}

impl Run {
    /// That of the `row` with the offset `own`, by its sure moves.
    fn new(
        blocks: &Blocks,
        block_of_byte: &[u32; 256],
        row: &[OnePassMove],
        own: usize,
        sets: &mut OrderedSet<[bool; 256]>,
    ) -> Self {
        let stays = |block: usize| row[block].to as usize == own && row[block].tags == Tags::None;
        if blocks.alphabet == Alphabet::Tokens || !(0..blocks.count()).any(stays) {
            return Self::None;
        }
        let wide_stay = blocks.runs[blocks.run_of(0x80)..].iter().all(|run| stays(run.1 as usize));
        let bytes = block_of_byte.map(|block| {
            if block as usize == blocks.count() { wide_stay } else { stays(block as usize) }
        });
        match Vec::from_iter((0..=u8::MAX).filter(|&byte| !bytes[usize::from(byte)]))[..] {
            [] => Self::ToEnd,
            [only] => Self::Until(only),
            _ => Self::While(sets.insert_full(bytes).0 as u32),
        }
    }
}
