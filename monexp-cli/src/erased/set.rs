//! A set of expressions over any of the weights.

use super::Text;
use super::compiled::Compiled;
use super::search::{Found, Visit, read_bound, visit_captures};
use crate::failure::{Failure, Result};
use crate::weights::{Weight, Weights, WithWeight};
use monexp::{Error, MonexpSet};

/// The methods of [`MonexpSet`] that the command uses. An error says which member is at fault.
pub trait Set {
    fn member(&self, index: usize) -> &dyn Compiled;
    fn containing(&self, text: &str) -> Result<Vec<usize>, Error>;
    fn weights(&self, word: &str) -> Result<Vec<(usize, String)>, Error>;
    /// The leftmost matches, or those within a `bound`, which is the text of a weight.
    fn find_all(
        &self,
        text: &str,
        bound: Option<&str>,
        has_captures: bool,
        visit: Visit<'_>,
    ) -> Result<()>;
}

pub fn compile_set(texts: &[Text<'_>], weights: Weights) -> Result<Box<dyn Set>> {
    weights.run(texts)
}

impl WithWeight for &[Text<'_>] {
    type Output = Result<Box<dyn Set>>;

    fn run<W: Weight>(self) -> Self::Output {
        let mut members = Vec::new();
        for (index, text) in self.iter().enumerate() {
            members.push(text.parse::<W>().map_err(|error| Failure::from(error).of_member(index))?);
        }
        Ok(Box::new(MonexpSet::new(members)?))
    }
}

impl<W: Weight> Set for MonexpSet<W> {
    fn member(&self, index: usize) -> &dyn Compiled {
        &self.members()[index]
    }

    fn containing(&self, text: &str) -> Result<Vec<usize>, Error> {
        self.containing(text)
    }

    fn weights(&self, word: &str) -> Result<Vec<(usize, String)>, Error> {
        Ok(self.weights(word)?.iter().map(|(index, weight)| (*index, weight.to_string())).collect())
    }

    fn find_all(
        &self,
        text: &str,
        bound: Option<&str>,
        has_captures: bool,
        visit: Visit<'_>,
    ) -> Result<()> {
        let all = match bound {
            Some(bound) => self.find_all_within(text, read_bound(bound)?)?,
            None => self.find_all(text)?,
        };
        for (index, found) in all {
            let visit: Visit<'_> = &mut |found| visit(Found { member: index, ..found });
            let member = &self.members()[index];
            if has_captures && (member.has_groups() || member.has_near()) {
                let captures = member.try_captures_of(text, &found);
                visit_captures(
                    &captures.map_err(|error| Failure::from(error).of_member(index))?,
                    0,
                    visit,
                )?;
            } else {
                visit(Found::plain(found.start() as u64, found.as_str(), found.weight()))?;
            }
        }
        Ok(())
    }
}
