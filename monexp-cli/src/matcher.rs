//! What `find` and `grep` ask of a text that they hold whole, whether they have one expression or a set.

use crate::erased::compiled::Compiled;
use crate::erased::search::{Found, Visit};
use crate::erased::set::Set;
use crate::failure::Result;
use crate::patterns::{Members, Patterns};
use crate::weights::Weights;
use monexp::Search;

pub enum Matcher<'a> {
    One(Box<dyn Compiled>),
    Each(Box<dyn Set>, &'a Members<'a>),
}

/// Visits each match in a text.
pub type Spans<'a> = Box<dyn FnMut(&str, Visit<'_>) -> Result<()> + 'a>;
/// Adds the members that match a text to an empty list, in order. One expression is the member zero.
pub type Select<'a> = Box<dyn Fn(&str, &mut Vec<usize>) -> Result<()> + 'a>;

impl Patterns<'_> {
    pub fn compile(&self, weights: Weights) -> Result<Matcher<'_>> {
        Ok(match self {
            Self::One(source) => Matcher::One(source.compile(weights)?),
            Self::Each(members) => Matcher::Each(members.compile(weights)?, members),
        })
    }
}

impl<'a> Matcher<'a> {
    /// Those of the members, if there is a set.
    pub fn names(&self) -> Option<&'a [String]> {
        if let Self::Each(_, members) = self { Some(members.names()) } else { None }
    }

    pub fn count(&self) -> usize {
        self.names().map_or(1, <[String]>::len)
    }

    pub fn member(&self, index: usize) -> &dyn Compiled {
        match self {
            Self::One(compiled) => &**compiled,
            Self::Each(set, _) => set.member(index),
        }
    }

    pub fn has_near(&self) -> bool {
        (0..self.count()).any(|index| self.member(index).has_near())
    }

    /// A set gives the matches of `find_all` and `find_all_within` by their starts, and any others by their members.
    pub fn spans<'s>(&'s self, search: Search<&'s str>, has_captures: bool) -> Result<Spans<'s>> {
        let (set, members) = match self {
            Self::One(compiled) => {
                let mut searcher = compiled.searcher(&search, has_captures)?;
                return Ok(Box::new(move |text, visit| searcher.feed(text, true, visit)));
            }
            Self::Each(set, members) => (set, members),
        };
        let bound = match search {
            Search::Within(bound) | Search::Overlapping(bound) => Some(bound),
            _ => None,
        };
        let find_all = move |text: &str, visit: Visit<'_>| {
            set.find_all(text, bound, has_captures, visit).map_err(|failure| members.blame(failure))
        };
        // What would be refused for any text is refused at once.
        find_all("", &mut |_| Ok(()))?;
        if matches!(search, Search::Leftmost | Search::Within(_)) {
            return Ok(Box::new(find_all));
        }
        if self.count() > 0 {
            self.member(0).searcher(&search, has_captures)?;
        }
        let select = self.selector(bound, false)?;
        Ok(Box::new(move |text, visit| {
            let mut chosen = Vec::new();
            select(text, &mut chosen)?;
            chosen.into_iter().try_for_each(|member| {
                let visit: Visit<'_> = &mut |found| visit(Found { member, ..found });
                let searcher = set.member(member).searcher(&search, has_captures);
                let searched = searcher.and_then(|mut searcher| searcher.feed(text, true, visit));
                searched.map_err(|failure| members.blame(failure.of_member(member)))
            })
        }))
    }

    /// For the members that match a part of a text, or else all of it if it `is_whole`. With a `bound`, they must do so within that.
    pub fn selector<'s>(&'s self, bound: Option<&'s str>, is_whole: bool) -> Result<Select<'s>> {
        fn of_one<'s>(test: impl Fn(&str) -> Result<bool, monexp::Error> + 's) -> Select<'s> {
            Box::new(move |text, chosen| {
                chosen.extend(test(text)?.then_some(0));
                Ok(())
            })
        }
        Ok(match (self, bound, is_whole) {
            (Self::One(one), None, false) => of_one(|text| one.contains(text)),
            (Self::One(one), None, true) => of_one(|text| one.is_match(text)),
            (Self::One(one), Some(bound), false) => of_one(one.contains_within(bound)?),
            (Self::One(one), Some(most), true) => {
                of_one(move |text| Ok(is_within(&one.weight(text)?, most)))
            }
            (Self::Each(set, members), None, false) => Box::new(|text, chosen| {
                *chosen = set.containing(text).map_err(|error| members.blame(error))?;
                Ok(())
            }),
            (Self::Each(set, members), Some(_), false) => Box::new(move |text, chosen| {
                let add: Visit<'_> = &mut |found| {
                    chosen.push(found.member);
                    Ok(())
                };
                set.find_all(text, bound, false, add).map_err(|failure| members.blame(failure))?;
                chosen.sort_unstable();
                chosen.dedup();
                Ok(())
            }),
            (Self::Each(set, members), _, true) => Box::new(move |text, chosen| {
                let mut weights = set.weights(text).map_err(|error| members.blame(error))?;
                weights.retain(|(_, cost)| bound.is_none_or(|most| is_within(cost, most)));
                chosen.extend(weights.into_iter().map(|pair| pair.0));
                Ok(())
            }),
        })
    }
}

/// Costs count to nine decimal places, as they do in the library's searches.
fn is_within(cost: &str, most: &str) -> bool {
    let number = |text: &str| (text.parse().unwrap_or(f64::NAN) * 1e9).round();
    number(cost).is_finite() && number(cost) <= number(most)
}
