//! The words of a breadth-first search, as a tree: each is an earlier one and a symbol more.

use crate::expr::Symbol;
use crate::prelude::*;

/// A word is named by its last symbol's index here. `None` is the empty word.
#[derive(Default)]
pub(super) struct WordTree(Vec<(Option<usize>, Symbol)>);

impl WordTree {
    pub fn extend(&mut self, path: Option<usize>, symbol: Symbol) -> Option<usize> {
        self.0.push((path, symbol));
        Some(self.0.len() - 1)
    }

    pub fn word(&self, path: Option<usize>) -> Vec<Symbol> {
        let mut word = core::iter::successors(path, |&step| self.0[step].0)
            .map(|step| self.0[step].1)
            .collect_vec();
        word.reverse();
        word
    }
}
