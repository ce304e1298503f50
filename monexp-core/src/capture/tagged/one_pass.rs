//! A one-pass automaton, as in RE2: from each state, a symbol has one way on, so the groups are set as the
//! text is read, in constant memory.
//!
//! `(\d+),(\d+)` has one. `(\d+)(\d+)` has not, as a digit may belong to either group.
//!
//! Most moves do not depend on any assertion: inside `\b(\w+)\b`, a letter is read whether or not there is a boundary. So each row starts
//! with the *sure* move for each block, and only where there is none are the assertions tested.

use super::columns::Columns;
use super::nfa::TaggedNfa;
use super::run::{Run, Runs};
use super::state::{PackedTags, Tag, TaggedState, Tagger};
use crate::capture::record::CaptureRecord;
use crate::capture::trail::Trail;
use crate::input::Haystack;
use crate::prelude::*;

const MOST_MOVES: usize = 1 << 19;
const NOWHERE: u32 = u32::MAX;
/// Where the end of a match leads.
const END: u32 = u32::MAX - 1;

#[derive(Clone, Copy, PartialEq)]
struct OnePassMove {
    /// The offset of the next row.
    to: u32,
    tags: PackedTags,
    more: More,
    /// Whether a match may end in the next row, before another symbol.
    may_end: bool,
}

/// What few moves have.
#[derive(Clone, Copy, PartialEq)]
enum More {
    Nothing,
    /// It stays in its row, with no tags, and so do the bytes of the run with this index.
    Run(u32),
    /// Its tags cannot be packed, and are the list with this index.
    Tags(u32),
}

const NO_MOVE: OnePassMove =
    OnePassMove { to: NOWHERE, tags: PackedTags::NONE, more: More::Nothing, may_end: false };

/// How far a walk has come.
#[derive(Clone, Copy)]
struct Place {
    row: usize,
    at: usize,
    /// Whether it may have passed the end of a match.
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
    runs: Vec<Run>,
}

impl OnePass {
    pub fn new(nfa: &TaggedNfa) -> Option<Self> {
        let (columns, blocks) = (&nfa.columns, nfa.columns.end() + 1);
        let first_column = if columns.tests.is_empty() { 0 } else { blocks };
        let width = first_column + columns.width();
        if width.saturating_mul(nfa.entries.len()) > MOST_MOVES {
            return None;
        }
        let (mut moves, mut lists) = (Vec::new(), OrderedSet::default());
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
                    let (tags, more) = match PackedTags::can_hold(tags) {
                        true => (PackedTags::of(tags.iter().copied()), More::Nothing),
                        false => (
                            PackedTags::NONE,
                            More::Tags(lists.insert_full(tags.to_vec()).0 as u32),
                        ),
                    };
                    for &block in blocks {
                        is_decided &= own[block].to == NOWHERE;
                        own[block] = OnePassMove { to, tags, more, ..NO_MOVE };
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
        let (mut runs, block_of_byte) = (Runs::default(), Box::new(columns.blocks.by_byte()));
        for (entry, row) in moves.chunks_mut(width).enumerate() {
            let stays = |own: &OnePassMove| {
                own.to as usize == entry * width && own.tags.is_empty() && own.more == More::Nothing
            };
            // A row starts with its sure moves.
            let run = runs.add(&columns.blocks, |block| stays(&row[block]));
            for own in row.iter_mut().filter(|own| own.to < END) {
                own.may_end = may_end[own.to as usize / width];
                own.more = run.filter(|_| stays(own)).map_or(own.more, More::Run);
            }
        }
        let (tags, runs) = (lists.into_iter().collect_vec(), runs.into_list());
        let may_match_empty = moves[..width].iter().any(|own| own.to == END);
        Some(Self { is_greedy, may_match_empty, moves, first_column, block_of_byte, tags, runs })
    }

    /// Records the way to match all of `span`, and tells whether there is one.
    pub fn find(
        &self,
        columns: &Columns,
        text: &Haystack<'_>,
        span: Range<usize>,
        record: &mut CaptureRecord,
    ) -> bool {
        self.write(columns, text, span, record)
    }

    /// The same for a trail. Neither is generic, so that a user's crate does not compile them again.
    pub fn trace(
        &self,
        columns: &Columns,
        text: &Haystack<'_>,
        span: Range<usize>,
        trail: &mut Trail,
    ) -> bool {
        self.write(columns, text, span, trail)
    }

    #[inline(always)]
    fn write(
        &self,
        columns: &Columns,
        text: &Haystack<'_>,
        span: Range<usize>,
        tagger: &mut impl Tagger,
    ) -> bool {
        let end = span.end;
        let (halt, column) = self.walk(columns, text, span, tagger);
        halt.at == end && self.accept(halt, columns.of_end(column), tagger)
    }

    /// Records the match that a search would find at the start of the text, if there is no need to go back for it.
    pub fn find_at_start(
        &self,
        columns: &Columns,
        text: &Haystack<'_>,
        record: &mut CaptureRecord,
    ) -> Outcome {
        let (halt, column) = self.walk(columns, text, 0..text.len(), record);
        match self.accept(halt, columns.of_end(column), record) {
            true => Outcome::Ends(halt.at),
            false if halt.may_have_matched => Outcome::Unknown,
            false => Outcome::Fails,
        }
    }

    /// Moves on through `span` for as long as it can. It gives the place where it found no move, and the column there.
    #[inline(always)]
    fn walk(
        &self,
        columns: &Columns,
        text: &Haystack<'_>,
        Range { start: at, end }: Range<usize>,
        tagger: &mut impl Tagger,
    ) -> (Place, usize) {
        let bytes = text.bytes().get(..end).unwrap_or_default();
        let mut place = Place { row: 0, at, may_have_matched: self.may_match_empty };
        // A move is sure only between two symbols, unless there is no assertion.
        if self.first_column == 0 {
            self.take_sure_moves(columns, text, bytes, &mut place, tagger);
        }
        loop {
            let (column, after) = columns.at(text, place.at, end);
            let own = &self.moves[place.row + self.first_column + column];
            if own.to >= END {
                return (place, column);
            }
            self.take(own, bytes, after, &mut place, tagger);
            self.take_sure_moves(columns, text, bytes, &mut place, tagger);
        }
    }

    #[inline(always)]
    fn take_sure_moves(
        &self,
        columns: &Columns,
        text: &Haystack<'_>,
        bytes: &[u8],
        place: &mut Place,
        tagger: &mut impl Tagger,
    ) {
        loop {
            self.take_bytes(bytes, place, tagger);
            while bytes.get(place.at).is_some_and(|&byte| {
                self.block_of_byte[usize::from(byte)] as usize == columns.end()
            }) {
                let (block, after) = text.wide_block_at(&columns.blocks, place.at);
                let own = &self.moves[place.row + block];
                if own.to == NOWHERE {
                    return;
                }
                self.take(own, bytes, after, place, tagger);
            }
            let next =
                bytes.get(place.at).map(|&byte| self.block_of_byte[usize::from(byte)] as usize);
            if next.is_none_or(|block| self.moves[place.row + block].to == NOWHERE) {
                return;
            }
        }
    }

    /// The inner loop: the sure moves over symbols of one byte. A wider one has the column of the end. On its own, this
    /// keeps all that it needs in registers.
    #[inline(never)]
    fn take_bytes(&self, bytes: &[u8], place: &mut Place, tagger: &mut impl Tagger) {
        let (moves, block_of_byte, mut here) = (&self.moves[..], &*self.block_of_byte, *place);
        while let Some(&byte) = bytes.get(here.at) {
            let own = &moves[here.row + block_of_byte[usize::from(byte)] as usize];
            if own.to >= END {
                break;
            }
            self.take(own, bytes, here.at + 1, &mut here, tagger);
        }
        *place = here;
    }

    /// Ends the match where a walk has halted, if it can end there.
    #[inline(always)]
    fn accept(&self, mut halt: Place, column: usize, tagger: &mut impl Tagger) -> bool {
        let own = &self.moves[halt.row + self.first_column + column];
        self.take(own, &[], halt.at, &mut halt, tagger);
        own.to == END
    }

    /// Makes a move over the symbol that ends at `after`, and over any run that follows.
    #[inline(always)]
    fn take(
        &self,
        own: &OnePassMove,
        bytes: &[u8],
        mut after: usize,
        place: &mut Place,
        tagger: &mut impl Tagger,
    ) {
        if !own.tags.is_empty() {
            tagger.apply_packed(own.tags, place.at);
        } else if let More::Run(index) = own.more {
            after = self.runs[index as usize].end(bytes, after);
        } else if let More::Tags(index) = own.more {
            cold_path();
            tagger.apply(&self.tags[index as usize], place.at);
        }
        let may_have_matched = place.may_have_matched | own.may_end;
        *place = Place { row: own.to as usize, at: after, may_have_matched };
    }
}
