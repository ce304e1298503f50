//! The plain edit distance to a list of words, by [bit vectors](crate::simd::myers).
//!
//! For `"detective"~` there is nothing to build but a mask for each letter, of the places that have it. So a new query is ready in
//! microseconds, and a text of any length is read at one speed.
//!
//! | The words | Are read |
//! |---|---|
//! | One, of up to 64 symbols | In the processor's registers, behind [`seeds`] where those are rare: [`short`] |
//! | Several such | Side by side, in lanes as narrow as they fit: [`several`] |
//! | Longer | In a band of 64 rows at a time: [`long`] |
//!
//! A search for several words, or for a long one, first finds their seeds in one pass: [`list_seeds`].
//! The [`engine`] weighs whole words so, and a search by weight finds its ends and then their starts.

pub(super) mod engine;
mod letters;
mod list_seeds;
mod long;
mod seeds;
mod several;
mod short;

use crate::expr::Tree;
use crate::input::Input;
use crate::plan::near_words::NearWords;
use crate::prelude::*;
use core::ops::ControlFlow::{self, Break, Continue};
use letters::Letters;
use list_seeds::ListSeeds;
use once_cell::race::OnceBox;
use several::{Several, SeveralRun};
use short::{Short, ShortRun};

/// No word of a list is cut into more pieces.
const MOST_SEEDS: usize = 32;

/// Masks of so many bytes are no larger than the expression, and need no room in a cache. A member of a large set has next to none.
const SMALL_MASKS_FOR_A_LETTER: usize = 32;

/// How a run goes through a text.
#[derive(Clone, Copy)]
struct Goal {
    /// Whether a match must start where the run does.
    is_anchored: bool,
    /// A cost above this may be given as any other that is.
    most: usize,
}

enum Masks {
    Short(Short),
    Several(Box<Several>),
}

/// The columns after some symbols.
#[derive(Clone)]
enum Run {
    Short(ShortRun),
    Several(SeveralRun),
}

pub(crate) struct BitVectors {
    letters: Letters,
    forward: Masks,
    /// Those of the words from their ends.
    backward: OnceBox<Masks>,
    /// The seeds of several words, for each number of edits.
    indices: Vec<OnceBox<Option<ListSeeds>>>,
    /// The lengths of the words.
    pub shortest: usize,
    pub longest: usize,
}

impl Run {
    /// Lets no match start after the symbols so far.
    fn anchor(&mut self) {
        match self {
            Self::Short(run) => run.anchor(),
            Self::Several(run) => run.anchor(),
        }
    }
}

impl Masks {
    fn new(letters: &Letters, is_backward: bool) -> Self {
        match letters.words() {
            [only] if (1..=short::LONGEST).contains(&only.len()) => {
                Self::Short(Short::new(letters, is_backward))
            }
            _ => Self::Several(Box::new(Several::new(letters, is_backward))),
        }
    }

    #[inline(always)]
    fn start(&self, goal: Goal) -> Run {
        match self {
            Self::Short(word) => Run::Short(word.start(goal)),
            Self::Several(words) => Run::Several(words.start(goal)),
        }
    }

    /// Shows `visit` the least that a match can cost if it goes on from each row, always in the same order.
    fn each_row(&self, run: &Run, visit: &mut dyn FnMut(usize)) {
        match (self, run) {
            (Self::Short(word), Run::Short(run)) => word.each_row(run, visit),
            (Self::Several(words), Run::Several(run)) => words.each_row(run, visit),
            _ => unreachable!("a run is read by the masks that started it"),
        }
    }

    /// Reads `symbols`, which are blocks with an offset each, and shows `visit` that offset and the least cost there.
    #[inline(always)]
    fn read(
        &self,
        run: &mut Run,
        mut symbols: impl Iterator<Item = (usize, usize)>,
        mut visit: impl FnMut(usize, usize) -> ControlFlow<()>,
    ) {
        match (self, run) {
            (Self::Short(word), Run::Short(run)) => word.read(run, symbols, visit),
            (Self::Several(words), Run::Several(run)) => {
                _ = symbols.try_for_each(|(block, at)| visit(at, words.step(run, block)))
            }
            _ => unreachable!("a run is read by the masks that started it"),
        }
    }
}

impl BitVectors {
    /// `None` if the masks would pass the limit on a cache.
    pub fn new(tree: &Tree, near: &NearWords<'_>, limits: &Limits) -> Option<Self> {
        let always_allowed = SMALL_MASKS_FOR_A_LETTER * tree.facts(tree.root).size;
        let most = if limits.cache == 0 { 0 } else { limits.cache.max(always_allowed) };
        let letters =
            Letters::new(tree, near).filter(|letters| 2 * letters.mask_bytes() <= most)?;
        let lengths = || near.words.iter().map(|word| word.len());
        let forward = Masks::new(&letters, false);
        let indices = if matches!(forward, Masks::Several(_)) { MOST_SEEDS } else { 0 };
        Some(Self {
            forward,
            indices: (0..indices).map(|_| OnceBox::new()).collect_vec(),
            backward: OnceBox::new(),
            shortest: lengths().min()?,
            longest: lengths().max()?,
            letters,
        })
    }

    fn backward(&self) -> &Masks {
        self.backward.get_or_init(|| Box::new(Masks::new(&self.letters, true)))
    }

    /// The symbols of all the words.
    pub fn size(&self) -> usize {
        self.letters.words().iter().map(Vec::len).sum()
    }

    /// The edits between `word` and the nearest of the list. Any number above `most` says only that.
    #[inline(always)]
    pub fn distance(&self, word: &Input<'_>, most: usize) -> usize {
        if let (Masks::Short(short), Input::Text(_) | Input::Bytes(_)) = (&self.forward, word) {
            let bytes = word.bytes();
            if bytes.len().abs_diff(self.longest) > most {
                if bytes.len() < self.longest || bytes.is_ascii() {
                    return usize::MAX;
                }
            } else if let Some(edits) = short.distance(bytes) {
                return edits;
            }
        }
        self.distance_in_bands(word, most)
    }

    /// A band that is too narrow shows itself in the result, so ever wider ones are tried (Ukkonen, 1985).
    #[inline(never)]
    fn distance_in_bands(&self, word: &Input<'_>, most: usize) -> usize {
        let length = word.len();
        let is_too_long = length.saturating_sub(self.longest) > most
            && word.back(length, self.longest + most + 1).is_some();
        if is_too_long || self.shortest.saturating_sub(length) > most {
            return usize::MAX;
        }
        let mut band = short::LONGEST + length.saturating_sub(self.longest);
        loop {
            let goal = Goal {
                is_anchored: true,
                most: if 8 * band < self.longest { most.min(band) } else { most },
            };
            let mut cost = self.shortest;
            self.read_on(&mut self.forward.start(goal), &mut cost, word);
            if cost <= goal.most || goal.most == most {
                return cost;
            }
            band *= 4;
        }
    }

    /// Reads all of `chunk` forward, and leaves in `cost` the least after its last symbol, if it has one.
    #[inline(always)]
    fn read_on(&self, run: &mut Run, cost: &mut usize, chunk: &Input<'_>) {
        self.forward.read(run, self.letters.symbols::<true>(chunk, 0..chunk.len()), |_, here| {
            *cost = here;
            Continue(())
        });
    }

    /// Shows `found` each offset at which a part of `range` ends that is within `most` edits, and the least cost of those.
    /// That gives the `most` from there on, which may be less.
    #[inline(always)]
    pub fn ends(
        &self,
        text: &Input<'_>,
        range: Range<usize>,
        mut most: usize,
        mut found: impl FnMut(usize, usize) -> usize,
    ) {
        let words = match &self.forward {
            Masks::Short(short) => return short.ends(&self.letters, text, range, most, found),
            Masks::Several(words) => words,
        };
        if let Some(ends) = self.ends_by_seeds(words, text, range.clone(), most) {
            for (at, cost) in ends {
                if cost <= most {
                    most = found(at, cost);
                }
            }
            return;
        }
        let run = &mut self.forward.start(Goal { is_anchored: false, most });
        self.forward.read(run, self.letters.symbols::<true>(text, range), |at, cost| {
            if cost <= most {
                most = found(at, cost);
            }
            Continue(())
        });
    }

    /// Whether a part of a short `range` is within `most` edits.
    #[inline]
    pub fn has_part_within(&self, text: &Input<'_>, range: Range<usize>, most: usize) -> bool {
        let (goal, mut is_within) = (Goal { is_anchored: false, most }, false);
        if let Masks::Short(word) = &self.forward {
            return word.least_in::<true>(&self.letters, text, range, goal, |_| true).is_some();
        }
        self.ends(text, range, most, |_, _| {
            is_within = true;
            most
        });
        is_within
    }

    /// The cost of each row at the end of `range`, where a match starts in it no later than `last_start`. Any number above `most`
    /// says only that.
    pub fn rows_under_way(
        &self,
        text: &Input<'_>,
        range: Range<usize>,
        last_start: usize,
        most: usize,
    ) -> Vec<usize> {
        let read = |run: &mut Run, part| {
            self.forward.read(run, self.letters.symbols::<true>(text, part), |_, _| Continue(()))
        };
        let (run, mut costs) =
            (&mut self.forward.start(Goal { is_anchored: false, most }), Vec::new());
        read(run, range.start..last_start);
        run.anchor();
        read(run, last_start..range.end);
        self.forward.each_row(run, &mut |cost| costs.push(cost));
        costs
    }

    /// The ends that [`ends`](Self::ends) finds, in order, from each word alone around its seeds. `None` if those are too many to pay.
    fn ends_by_seeds(
        &self,
        words: &Several,
        text: &Input<'_>,
        range: Range<usize>,
        most: usize,
    ) -> Option<Vec<(usize, usize)>> {
        let build = || Box::new(ListSeeds::new(&self.letters, most, words.steps()));
        let index = self.indices.get(most)?.get_or_init(build).as_ref()?;
        let mut ends = Vec::new();
        for (word, window) in
            index.windows(&self.letters, text, range.clone(), range.len() * words.steps())?
        {
            words.search_one(word, most, self.letters.symbols::<true>(text, window), &mut ends);
        }
        ends.sort_unstable();
        ends.dedup_by_key(|end| end.0);
        Some(ends)
    }

    /// The leftmost and then longest of the parts of `text` with the fewest edits, if those are at `most` so many. A run backward
    /// finds its start, and a short one forward its end. The outer `None` leaves the search to [`ends`](Self::ends), which is
    /// faster where it has seeds or a band.
    pub fn best_part(
        &self,
        text: &Input<'_>,
        most: usize,
    ) -> Option<Option<(usize, Range<usize>)>> {
        let (Masks::Short(forward), Masks::Short(backward)) = (&self.forward, self.backward())
        else {
            return None;
        };
        (!forward.has_seeds(most)).then(|| {
            let (edits, start) = backward.least_in::<false>(
                &self.letters,
                text,
                0..text.len(),
                Goal { is_anchored: false, most },
                |_| true,
            )?;
            let (reach, goal) = (
                start..text.ahead(start, self.longest + edits),
                Goal { is_anchored: true, most: edits },
            );
            Some((
                edits,
                start..forward.least_in::<true>(&self.letters, text, reach, goal, |_| true)?.1,
            ))
        })
    }

    /// The least cost, up to `most`, of a part of `range` that ends with it and is not empty, and the leftmost start that has it.
    /// Only a start that `is_allowed` counts.
    #[inline]
    pub fn best_start(
        &self,
        text: &Input<'_>,
        range: Range<usize>,
        mut most: usize,
        is_allowed: impl Fn(usize) -> bool,
    ) -> Option<(usize, usize)> {
        let masks = self.backward();
        if let Masks::Short(short) = masks {
            let range =
                text.back(range.end, self.longest + most).unwrap_or(0).max(range.start)..range.end;
            return short.least_in::<false>(
                &self.letters,
                text,
                range,
                Goal { is_anchored: true, most },
                is_allowed,
            );
        }
        let (mut best, mut length) = (None, 0);
        masks.read(
            &mut masks.start(Goal { is_anchored: true, most }),
            self.letters.symbols::<false>(text, range),
            |start, cost| {
                if cost <= most && is_allowed(start) {
                    (best, most) = (Some((cost, start)), cost);
                }
                length += 1;
                if length < self.longest + most { Continue(()) } else { Break(()) }
            },
        );
        best
    }
}
