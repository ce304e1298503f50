//! A compiled expression over any of the weights.

use super::search::{Searcher, Test, Visit, read_bound, searcher, visit_captures};
use super::{Shown, Text};
use crate::failure;
use crate::weights::{Weight, Weights, WithWeight};
use monexp::monad::Context;
use monexp::{Error, Explanation, Monexp, Search, Stream, Verdict};
use rand::Rng;
use std::any::Any;
use std::ops::RangeInclusive;

/// What is printed in place of a weight that is only a remark, and overflows.
pub const TOO_MUCH: &str = "too much for its type";

/// The methods of [`Monexp`] that the command uses.
pub trait Compiled: Any {
    fn weight(&self, word: &str) -> Result<String, Error>;
    /// Weighs on all threads, and shows the results in order.
    fn weights(
        &self,
        words: &[&str],
        show: &mut dyn FnMut(Result<Shown<'_>, Error>) -> failure::Result<()>,
    ) -> failure::Result<()>;
    fn stream(&self) -> Result<Box<dyn Feed + '_>, Error>;
    fn is_match(&self, word: &str) -> Result<bool, Error>;
    fn contains(&self, text: &str) -> Result<bool, Error>;
    /// The bound, here and of a search, is the text of a weight.
    fn contains_within(&self, bound: &str) -> failure::Result<Test<'_>>;
    fn searcher(
        &self,
        search: &Search<&str>,
        has_captures: bool,
    ) -> failure::Result<Box<dyn Searcher + '_>>;
    /// Whether one weight beats another, each as it is printed. They must be selective.
    fn is_better(&self, weight: &str, other: &str) -> bool;
    /// The offset at which a word that does not match goes wrong, and a sentence on that.
    fn mismatch(&self, word: &str) -> Result<Option<(usize, String)>, Error>;
    fn captures_whole(&self, word: &str, visit: Visit<'_>) -> failure::Result<()>;
    fn final_contexts(&self, word: &str) -> Result<Vec<(Context, String)>, Error>;
    fn has_groups(&self) -> bool;
    fn has_near(&self) -> bool;
    fn explain(&self) -> Explanation;
    fn first_words(&self, count: usize) -> Result<Vec<(String, String)>, Error>;
    fn best_words(&self, count: usize) -> Result<Vec<(String, String)>, Error>;
    fn sample(&self, rng: &mut dyn Rng, lengths: RangeInclusive<usize>) -> Result<String, Error>;
    /// Of the words of one length, or of all.
    fn total(&self, length: Option<usize>) -> Result<String, Error>;
    /// `other` must have the same weights.
    fn equivalence(&self, other: &dyn Compiled) -> Result<Verdict, Error>;
    fn print(&self) -> String;
}

pub trait Feed {
    fn feed(&mut self, text: &str) -> Result<(), Error>;
    /// The weight of the word, after which another begins.
    fn finish(&mut self) -> Result<String, Error>;
}

impl Text<'_> {
    pub fn compile(self, weights: Weights) -> Result<Box<dyn Compiled>, Error> {
        weights.run(self)
    }
}

impl WithWeight for Text<'_> {
    type Output = Result<Box<dyn Compiled>, Error>;

    fn run<W: Weight>(self) -> Self::Output {
        Ok(Box::new(self.parse::<W>()?.compile()?))
    }
}

impl<W: Weight> Compiled for Monexp<W> {
    fn weight(&self, word: &str) -> Result<String, Error> {
        Ok(self.try_weight(word)?.to_string())
    }

    fn weights(
        &self,
        words: &[&str],
        show: &mut dyn FnMut(Result<Shown<'_>, Error>) -> failure::Result<()>,
    ) -> failure::Result<()> {
        for weight in &self.par_weights(words) {
            show(weight.as_ref().map(|weight| weight as Shown<'_>).map_err(Error::clone))?;
        }
        Ok(())
    }

    fn stream(&self) -> Result<Box<dyn Feed + '_>, Error> {
        Ok(Box::new(self.try_stream()?))
    }

    fn is_match(&self, word: &str) -> Result<bool, Error> {
        self.try_is_match(word)
    }

    fn contains(&self, text: &str) -> Result<bool, Error> {
        self.try_contains(text)
    }

    fn contains_within(&self, bound: &str) -> failure::Result<Test<'_>> {
        let bound: W = read_bound(bound)?;
        Ok(Box::new(move |text| self.contains_within(text, bound.clone())))
    }

    fn searcher(
        &self,
        search: &Search<&str>,
        has_captures: bool,
    ) -> failure::Result<Box<dyn Searcher + '_>> {
        searcher(self, search, has_captures)
    }

    fn is_better(&self, weight: &str, other: &str) -> bool {
        matches!((read_bound::<W>(weight), read_bound::<W>(other)), (Ok(weight), Ok(other)) if weight.plus(&other) != other)
    }

    fn mismatch(&self, word: &str) -> Result<Option<(usize, String)>, Error> {
        Ok(self.mismatch(word)?.map(|mismatch| (mismatch.offset(), mismatch.to_string())))
    }

    fn captures_whole(&self, word: &str, visit: Visit<'_>) -> failure::Result<()> {
        self.try_captures_whole(word)?.map_or(Ok(()), |found| visit_captures(&found, 0, visit))
    }

    fn final_contexts(&self, word: &str) -> Result<Vec<(Context, String)>, Error> {
        let all = self.final_contexts(word)?;
        Ok(all.iter().map(|found| (found.context.clone(), found.weight.to_string())).collect())
    }

    fn has_near(&self) -> bool {
        self.expr().has_near()
    }

    fn has_groups(&self) -> bool {
        self.expr().group_names().len() > 0
    }

    fn explain(&self) -> Explanation {
        self.explain()
    }

    fn first_words(&self, count: usize) -> Result<Vec<(String, String)>, Error> {
        self.first_words(count).map(shown)
    }

    fn best_words(&self, count: usize) -> Result<Vec<(String, String)>, Error> {
        self.best_words(count).map(shown)
    }

    fn sample(&self, rng: &mut dyn Rng, lengths: RangeInclusive<usize>) -> Result<String, Error> {
        self.sample(rng, lengths)
    }

    fn total(&self, length: Option<usize>) -> Result<String, Error> {
        Ok(length
            .map_or_else(|| self.total_weight(), |length| self.weight_of_length(length))?
            .to_string())
    }

    fn equivalence(&self, other: &dyn Compiled) -> Result<Verdict, Error> {
        self.equivalence((other as &dyn Any).downcast_ref::<Self>().expect("the same weights"))
    }

    fn print(&self) -> String {
        self.to_string()
    }
}

fn shown<W: Weight>(words: Vec<(String, W)>) -> Vec<(String, String)> {
    words.into_iter().map(|(word, weight)| (word, weight.to_string())).collect()
}

impl<W: Weight> Feed for Stream<'_, W> {
    fn feed(&mut self, text: &str) -> Result<(), Error> {
        self.feed(text)
    }

    fn finish(&mut self) -> Result<String, Error> {
        let weight = Stream::finish(self)?.to_string();
        self.reset();
        Ok(weight)
    }
}

pub fn explanation_json(explanation: &Explanation) -> serde_json::Value {
    let Explanation { plan, size, cost, memory, reason, method, .. } = explanation;
    let mut json = serde_json::json!({ "plan": plan.to_string(), "size": size, "cost": cost, "memory": memory, "reason": reason });
    if let Some(method) = method {
        json["method"] = method.as_str().into();
    }
    json
}
