//! Weighing on rayon's threads.

use super::compiled::Monexp;
use crate::algebra::semiring::checked;
use crate::engine::stand_in::Use;
use crate::input::Word;
use crate::prelude::*;
use rayon::prelude::*;

/// Less work than this is not worth another thread.
const FEWEST_WORDS: usize = 64;

impl<W: Semiring, I: ?Sized + Word, G> Monexp<W, I, G> {
    /// The weight of each word, in order, computed on all threads.
    pub fn par_weights<S: AsRef<I> + Sync>(&self, words: &[S]) -> Vec<Result<W>> {
        words
            .par_iter()
            .with_min_len(FEWEST_WORDS)
            .map(|word| self.try_weight(word.as_ref()))
            .collect()
    }

    /// The weight of one long word. A small table, masks, lanes and most weighted tables share the word among
    /// all threads; anything else reads it on this one.
    pub fn par_weight(&self, word: &I) -> Result<W> {
        let weigher = self.core.weigher(Use::Word(word.units()))?;
        match weigher.plain(word) {
            Some(input) => checked(weigher.engine.weigh_on_threads(&input)?),
            None => self.try_weight(word),
        }
    }
}
