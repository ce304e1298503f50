//! The [seeds](crate::engine::seeds) of many words, or of long ones. Each hit asks for one word to be compared there, where lanes
//! would step all the words at each offset.

use super::letters::Letters;
use super::seeds::{HIT, rarity};
use crate::engine::seeds::index::SeedIndex;
use crate::engine::seeds::{Prefixes, Seed, pieces};
use crate::input::Input;
use crate::prelude::*;
use core::ops::ControlFlow::{Break, Continue};

/// Classes may cut a seed short, which makes it more common than its piece. It must keep so many bytes.
const RARE_ENOUGH: usize = 5;

pub(super) struct ListSeeds {
    index: SeedIndex,
    /// For each seed, its word and the letters of that word before it.
    places: Vec<(usize, usize)>,
    edits: usize,
}

impl ListSeeds {
    /// `None` if they are not expected to take less than half of so many `steps` for each symbol, or if some piece has no seed.
    pub fn new(letters: &Letters, edits: usize, steps: usize) -> Option<Self> {
        let (words, gap) = (letters.words(), usize::from(letters.has_swaps));
        let pieces_of = |word: &Vec<usize>| pieces(word.len(), edits, gap);
        let shortest = words.iter().flat_map(pieces_of).map(|piece| piece.len()).min()?;
        let windows: usize =
            words.iter().map(|word| (edits + 1) * (word.len() + 2 * edits + HIT)).sum();
        if 2 * windows / rarity(shortest, letters.blocks.count()) >= steps {
            return None;
        }

        let (spellings, mut seeds, mut places) = (letters.spellings(), Vec::new(), Vec::new());
        for (index, word) in words.iter().enumerate() {
            for piece in pieces_of(word) {
                let from = |start: usize| {
                    let mut prefixes = Prefixes::new();
                    for &letter in word[start..piece.end].iter().take(Seed::LONGEST) {
                        prefixes.add(spellings[letter].as_deref());
                    }
                    Some((start, prefixes.finish(shortest.min(RARE_ENOUGH))?))
                };
                let (start, own) = piece.clone().find_map(from)?;
                seeds.extend(own);
                places.resize(seeds.len(), (index, start));
            }
        }
        Some(Self { index: SeedIndex::new(seeds), places, edits })
    }

    /// The parts of `range` in which each word may match, or `None` if reading those would take more steps than the `budget`.
    pub fn windows(
        &self,
        letters: &Letters,
        text: &Input<'_>,
        range: Range<usize>,
        mut budget: usize,
    ) -> Option<Vec<(usize, Range<usize>)>> {
        let (text, mut windows) = (&text.narrowed(range.clone()), Vec::new());
        let scan = self.index.scan(text.bytes(), range.clone(), &mut |seed, at| {
            let (word, before) = self.places[seed];
            let after = letters.words()[word].len() - before;
            let start = text.back(at, before + self.edits).unwrap_or(0).max(range.start);
            let end = text.ahead(at, after + self.edits).min(range.end);
            windows.push((word, start..end));
            // The windows of one match overlap, and are read once.
            let Some(left) = budget.checked_sub(HIT + (end - start) / 2) else { return Break(()) };
            budget = left;
            Continue(())
        });
        scan.continue_value()?;
        windows.sort_unstable_by_key(|(word, window)| (*word, window.start));
        windows.dedup_by(|next, kept| {
            let overlaps = next.0 == kept.0 && next.1.start < kept.1.end;
            if overlaps {
                kept.1.end = kept.1.end.max(next.1.end);
            }
            overlaps
        });
        Some(windows)
    }
}
