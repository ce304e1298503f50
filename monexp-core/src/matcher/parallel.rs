//! Weighing on rayon's threads.

use super::Monexp;
use crate::expr::Word;
use crate::prelude::*;
use rayon::prelude::*;

impl<W: Semiring, I: ?Sized + Word, G> Monexp<W, I, G> {
    /// The weight of each word, in order, computed on all threads.
    pub fn par_weights<S: AsRef<I> + Sync>(&self, words: &[S]) -> Vec<Result<W>> {
        words.par_iter().map(|word| self.try_weight(word.as_ref())).collect()
    }
}
