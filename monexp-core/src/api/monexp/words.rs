//! Summing over words, and making them: the best ones, or one at random.

use super::compiled::Monexp;
use super::questions::spell;
use crate::algebra::semiring::not_selective;
use crate::input::word::Text;
use crate::prelude::*;

use core::borrow::Borrow;

/// These work on the expression's weighted automaton, in which a class counts as all its symbols. It has
/// none if it has a back-reference, a look-around or a `Sym`, or, unless the weights are `bool`, a function
/// other than `&`, `!` and `->`. The error then says which.
impl<W: Semiring, I: ?Sized + Text, G> Monexp<W, I, G> {
    /// The sum of the weights of all words. A sum that diverges is an error of kind [`ErrorKind::Improper`].
    ///
    /// ```
    /// # use monexp_core::Monexp;
    /// assert_eq!("([1/4]*>a + [1/2]*>b)*".parse::<Monexp<f64>>()?.total_weight()?, 4.0);
    /// assert!("a*".parse::<Monexp<u64>>()?.total_weight().is_err());
    /// # Ok::<(), monexp_core::Error>(())
    /// ```
    pub fn total_weight(&self) -> Result<W> {
        self.core.program()?.decider.total_weight()
    }

    /// The sum of the weights of the words of `length` symbols.
    pub fn weight_of_length(&self, length: usize) -> Result<W> {
        self.core.program()?.decider.weight_of_length(length)
    }

    /// The `count` best words and their weights, or all of them if they are fewer. Ties go by length, and then
    /// by symbol; floats that differ only by rounding are a tie. The semiring must be selective, and no cycle may improve a weight for ever.
    pub fn best_words(&self, count: usize) -> Result<Vec<(I::Owned, W)>> {
        if const { !W::LAWS.is_selective() } {
            return Err(not_selective::<W>("a list of the best words"));
        }
        let weigh = |symbols: &[_]| {
            let word = spell::<I>(symbols);
            self.try_weight(word.borrow()).map(|weight| (word, weight))
        };
        let words = self.core.program()?.decider.best_words(count)?;
        words.iter().map(|word| weigh(word)).collect()
    }

    /// A word with one of these `lengths`, drawn in proportion to its weight. With `bool` weights all words
    /// are equally likely, so most are of the greatest length.
    ///
    /// The weights must be `bool`, `Log`, or numbers that are not negative. The first draw makes a table of
    /// the automaton's states times the greatest length, and later ones take time linear in the word.
    #[cfg(feature = "rand")]
    pub fn sample<R: rand_core::Rng + ?Sized>(
        &self,
        rng: &mut R,
        lengths: impl core::ops::RangeBounds<usize>,
    ) -> Result<I::Owned> {
        let no_length = || {
            Error::new(
                ErrorKind::Unsupported,
                "there is no word to draw: the range of lengths is empty",
            )
        };
        let lengths = crate::api::expr::build::inclusive(&lengths)
            .map(|(min, max)| (min, max.unwrap_or(usize::MAX)));
        let (min, max) = lengths.filter(|(min, max)| min <= max).ok_or_else(no_length)?;
        let word = self.core.program()?.decider.draw(min, max, &mut || rng.next_u64())?;
        Ok(spell::<I>(&word))
    }
}
