//! The interface between every engine and every way of reading text.
//!
//! An engine never changes, so threads share it. What changes as it reads is a [`Progress`], which
//! the caller owns:
//!
//! ```text
//! engine.start(progress); engine.read(progress, "ab"); engine.read(progress, "c");
//! engine.weight(progress) == engine.weigh("abc")
//! ```

use super::progress::Progress;
use crate::expr::Input;
use crate::prelude::*;

/// Which match is wanted.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Want {
    /// Whichever is found soonest.
    Any,
    Longest,
}

/// The end of a match, and its weight.
pub(crate) type End<W> = Option<(usize, W)>;

/// Four methods are required. The others are written in terms of those, and an engine overrides
/// them to be faster. A weight that any of them gives may be an overflow.
pub(crate) trait Engine<W: Semiring>: Send + Sync {
    /// Puts `progress`, which is new or was last used by this engine, at the start of a word.
    fn start(&self, progress: &mut Progress<W>) -> Result<()>;

    /// Reads the next symbols.
    fn read(&self, progress: &mut Progress<W>, chunk: &Input<'_>) -> Result<()>;

    /// The weight of what was read. Reading may go on afterwards.
    fn weight(&self, progress: &mut Progress<W>) -> Result<W>;

    /// Whether what was read may start a word of non-zero weight. A wrong `true` costs only time;
    /// a wrong `false` loses matches.
    fn can_match(&self, progress: &Progress<W>) -> bool;

    /// The weight of a whole word.
    fn weigh(&self, word: &Input<'_>) -> Result<W> {
        let progress = &mut Progress::new();
        self.start(progress)?;
        self.read(progress, word)?;
        self.weight(progress)
    }

    /// Whether [`weigh_pair`](Self::weigh_pair) is quicker than one word after the other.
    fn prefers_pairs(&self) -> bool {
        false
    }

    fn weigh_pair(&self, words: &[Input<'_>; 2]) -> [Result<W>; 2] {
        [self.weigh(&words[0]), self.weigh(&words[1])]
    }

    /// The weight of a long word, which may be shared among rayon's threads.
    #[cfg(feature = "rayon")]
    fn weigh_on_threads(&self, word: &Input<'_>) -> Result<W> {
        self.weigh(word)
    }

    /// The weight of a part of `text`. An engine whose anchors look outside the part must
    /// override this, and [`match_at`](Self::match_at).
    fn weigh_span(&self, text: &Input<'_>, span: Range<usize>) -> Result<W> {
        self.weigh(&text.slice(span))
    }

    /// The wanted match from `start`, with the steps that it took added to `work`. `progress` is
    /// the engine's own for all its matches in this text, and is new at the first.
    fn match_at(
        &self,
        progress: &mut Progress<W>,
        (text, start): (&Input<'_>, usize),
        want: Want,
        work: &mut u64,
    ) -> Result<End<W>> {
        self.start(progress)?;
        walk_prefixes(text, start, want, |next| {
            let weight = self.weight(progress)?;
            next.map_or(Ok(()), |next| self.read(progress, &text.slice(next)))?;
            *work += 1;
            Ok((weight, self.can_match(progress)))
        })
    }
}

/// The wanted match from `start`. `step` gives the weight so far; then it reads the symbol in the
/// range, if there is one, and says whether a match may still come.
#[inline]
pub(super) fn walk_prefixes<W: Semiring>(
    text: &Input<'_>,
    mut at: usize,
    want: Want,
    mut step: impl FnMut(Option<Range<usize>>) -> Result<(W, bool)>,
) -> Result<End<W>> {
    let mut found = None;
    loop {
        let after = text.next(at).map(|pair| pair.1);
        let (weight, is_alive) = step(after.map(|after| at..after))?;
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
