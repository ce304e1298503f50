//! Where a word goes wrong: the last of its derivatives that is not zero.
//!
//! `(a+)_x ';'` can go on after `aa` but not after `aab`, so `aab` goes wrong at 2, where `a` or `;` could have come.

use super::next::Inquiry;
use crate::engine::interface::After;
use crate::engine::progress::Progress;
use crate::expr::{Alphabet, Class, Side};
use crate::input::Input;
use crate::prelude::*;

/// The longest prefix of a word after which a match is still possible.
pub(crate) struct Impasse {
    pub offset: usize,
    /// The blocks of symbols that could come next.
    pub next: Vec<Class>,
    /// Whether the prefix itself matches.
    pub may_end: bool,
}

impl<W: Semiring> Inquiry<'_, W> {
    /// It gallops: the stride doubles until a prefix can lead to no match, and is halved from then on. So the word is read about
    /// twice, and the costly question is asked only of a logarithm of its prefixes.
    pub fn impasse(&mut self, word: &Input<'_>) -> Result<Impasse> {
        let (engine, mut progress, mut offset) = (self.engine, Progress::new(), 0);
        engine.start(&mut progress, Side::Edge)?;
        // No prefix past this one can lead to a match.
        let (mut furthest, mut stride) = (word.len(), 16);
        while offset < furthest {
            let end = word.ceiling(offset + stride.min((furthest - offset).div_ceil(2)));
            let mut further = progress.clone();
            engine.read(&mut further, &word.slice(offset..end))?;
            let last = word.previous(end).map(|pair| pair.0);
            if self.can_match(&further, last)? {
                (progress, offset, stride) = (further, end, stride.saturating_mul(2));
            } else {
                furthest = word.floor(end - 1);
            }
        }
        let weight = engine.weight(&progress, After::END)?;
        Ok(Impasse { offset, next: self.next_symbols(&progress)?, may_end: !weight.is_zero() })
    }
}

/// The same symbols as these `blocks`, as a class for each range.
pub(crate) fn merged(blocks: &[Class], alphabet: Alphabet) -> Vec<Class> {
    let all = Class::union(alphabet, blocks);
    all.ranges(alphabet).iter().map(|&range| Class::new(alphabet, [range])).collect_vec()
}
