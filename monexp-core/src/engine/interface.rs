//! The interface between every engine and every way of reading text.
//!
//! An engine never changes, so threads share it. What changes as it reads is a [`Progress`], which
//! the caller owns:
//!
//! ```text
//! engine.start(progress, Edge); engine.read(progress, "ab"); engine.read(progress, "c");
//! engine.weight(progress, END) == engine.weigh("abc")
//! ```

use super::progress::Progress;
use super::table::subset::Subset;
use super::vector::{Registers, Vector};
use crate::expr::{Position, Side};
use crate::input::haystack::AnyWeights;
use crate::input::{Haystack, Input};
use crate::prelude::*;
use crate::simd::myers::ColumnKey;

/// Which match is wanted.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Want {
    /// Whichever is found soonest.
    Any,
    Longest,
}

/// What assertions see at the offset where a word ends.
#[derive(Clone, Copy)]
pub(crate) struct After {
    pub side: Side,
    pub marks: u64,
}

impl After {
    /// The end of a text that has no marks.
    pub const END: Self = Self { side: Side::Edge, marks: 0 };

    #[inline]
    pub fn of(text: &Haystack<'_>, at: usize) -> Self {
        Self { side: text.side_after(at), marks: text.marks_at(at) }
    }

    pub fn position(self, before: Side) -> Position {
        Position { before, after: self.side, marks: self.marks }
    }
}

/// All of a progress that its future depends on, but for the side of the last symbol.
#[derive(PartialEq)]
pub(crate) enum StateKey<W> {
    State(usize),
    Subset(Subset),
    Registers(Vector<W>),
    /// A column of the table of edit distances.
    Column(ColumnKey),
}

impl<W: Semiring> StateKey<W> {
    /// Roughly the bytes that it owns.
    #[cfg(feature = "fst")]
    pub fn heap_size(&self) -> usize {
        match self {
            Self::State(_) | Self::Column(_) => 0,
            Self::Subset(subset) => subset.heap_size(),
            Self::Registers(Vector(all)) => {
                size_of_val(&all[..]) + all.iter().map(|pair| pair.1.heap_size()).sum::<usize>()
            }
        }
    }

    /// The same, with one for each weight.
    pub fn support(mut self) -> Self {
        if let Self::Registers(Vector(registers)) = &mut self {
            registers.iter_mut().for_each(|register| register.1 = W::one());
        }
        self
    }
}

// A NaN would only keep two keys apart.
impl<W: Semiring> Eq for StateKey<W> {}

impl<W: Semiring> Hash for StateKey<W> {
    fn hash<H: Hasher>(&self, hasher: &mut H) {
        match self {
            Self::State(state) => state.hash(hasher),
            Self::Subset(subset) => subset.hash(hasher),
            Self::Registers(vector) => vector.hash(hasher),
            Self::Column(column) => column.hash(hasher),
        }
    }
}

/// The end of a match, and its weight.
pub(crate) type End<W> = Option<(usize, W)>;

/// Four methods are required. The others are written in terms of those, and an engine overrides
/// them to be faster. A weight that any of them gives may be an overflow.
pub(crate) trait Engine<W: Semiring>: Send + Sync {
    /// Puts `progress`, which is new or was last used by this engine, at the start of a word
    /// that has `before` before it.
    fn start(&self, progress: &mut Progress<W>, before: Side) -> Result<()>;

    /// Reads the next symbols.
    fn read(&self, progress: &mut Progress<W>, chunk: &Input<'_>) -> Result<()>;

    /// The weight of what was read.
    fn weight(&self, progress: &Progress<W>, after: After) -> Result<W>;

    /// Whether what was read may start a word of non-zero weight. A wrong `true` costs only time;
    /// a wrong `false` loses matches.
    fn can_match(&self, progress: &Progress<W>) -> bool;

    /// The same, for a caller that asks at every symbol: it does not look ahead, and so may be more hopeful.
    fn is_alive(&self, progress: &Progress<W>) -> bool {
        self.can_match(progress)
    }

    /// Whether [`can_match`](Self::can_match) is never wrong, for any expression that has this engine.
    fn knows_what_can_match(&self) -> bool {
        false
    }

    /// Lets a search through continuations see that it has been here before. `None` costs it time, and it may
    /// then end at a limit.
    fn state_key(&self, _: &Progress<W>) -> Option<StateKey<W>> {
        None
    }

    /// Reads a part of a text. An engine that is given look-arounds or weights from symbols must
    /// override this, and is then given no bare chunk.
    fn read_span(
        &self,
        progress: &mut Progress<W>,
        text: &Haystack<'_>,
        span: Range<usize>,
    ) -> Result<()> {
        self.read(progress, &text.slice(span))
    }

    /// Reads a chunk whose `Sym`s have given each offset a row of so many weights.
    fn read_weighted(
        &self,
        progress: &mut Progress<W>,
        chunk: &Input<'_>,
        rows: &[W],
        width: usize,
    ) -> Result<()> {
        let weights = AnyWeights::of_rows(rows.to_vec(), width);
        self.read_span(progress, &Haystack { weights, ..Haystack::of(chunk) }, 0..chunk.len())
    }

    /// The weight of a whole word.
    fn weigh(&self, word: &Input<'_>) -> Result<W> {
        let progress = &mut Progress::new();
        self.start(progress, Side::Edge)?;
        self.read(progress, word)?;
        self.weight(progress, After::END)
    }

    /// The weight of a long word, which may be shared among rayon's threads.
    #[cfg(feature = "rayon")]
    fn weigh_on_threads(&self, word: &Input<'_>) -> Result<W> {
        self.weigh(word)
    }

    /// The weight of a part of `text`, whose assertions see all of it.
    fn weigh_span(&self, text: &Haystack<'_>, span: Range<usize>) -> Result<W> {
        let progress = &mut Progress::new();
        self.start(progress, text.side_before(span.start))?;
        self.read_span(progress, text, span.clone())?;
        self.weight(progress, After::of(text, span.end))
    }

    /// The wanted match from `start`, with the steps that it took added to `work`. `progress` is
    /// the engine's own for all its matches in this text, and is new at the first.
    fn match_at(
        &self,
        progress: &mut Progress<W>,
        text: &Haystack<'_>,
        start: usize,
        want: Want,
        work: &mut u64,
    ) -> Result<End<W>> {
        self.start(progress, text.side_before(start))?;
        walk_prefixes(text, start, want, |next| {
            let weight = self.weight(progress, After::of(text, next.start))?;
            self.read_span(progress, text, next)?;
            *work += PREFIX_WORK;
            Ok((weight, self.can_match(progress)))
        })
    }
}

/// An engine that steps one circuit, and lets an accelerator do some of its steps.
pub(crate) trait RegisterEngine<W: Semiring>: Engine<W> {
    fn registers(&self, progress: &Progress<W>) -> Registers<W>;

    /// Goes on from `registers`. If it cannot, it changes nothing and gives `false`.
    fn load(&self, progress: &mut Progress<W>, registers: &[(usize, W)]) -> bool;
}

/// Weighing one more prefix costs about so many steps, besides its semiring operations.
pub(super) const PREFIX_WORK: u64 = 16;

/// The wanted match from `start`. `step` gives the weight so far; then it reads the symbol in the
/// range, which is empty at the end, and says whether a match may still come.
#[inline]
pub(super) fn walk_prefixes<W: Semiring>(
    text: &Input<'_>,
    mut at: usize,
    want: Want,
    mut step: impl FnMut(Range<usize>) -> Result<(W, bool)>,
) -> Result<End<W>> {
    let mut found = None;
    loop {
        let after = text.next(at).map(|pair| pair.1);
        let (weight, is_alive) = step(at..after.unwrap_or(at))?;
        if !weight.is_zero() {
            found = Some((at, weight));
        }
        match after {
            Some(after) if is_alive && (found.is_none() || want == Want::Longest) => at = after,
            _ => return Ok(found),
        }
    }
}

/// An engine in words, for `explain`.
pub(crate) struct Description {
    pub size: String,
    pub cost: String,
    pub memory: String,
    pub reason: Reason,
}

/// Why there is no faster plan.
pub(crate) enum Reason {
    Text(String),
    /// A call, which only someone who can print weights can name.
    Call(crate::plan::graph::Obstacle),
}

/// The steps of one search. Each unit of text that it leaves behind pays some of them off, so the
/// limit bounds the whole search in proportion to the text.
#[derive(Default)]
pub(crate) struct Work {
    pub steps: u64,
    at: usize,
}

impl Work {
    pub const PER_UNIT: u64 = 8192;

    pub fn move_to(&mut self, at: usize) {
        let paid = Self::PER_UNIT.saturating_mul(at.saturating_sub(self.at) as u64);
        (self.steps, self.at) = (self.steps.saturating_sub(paid), at);
    }
}
