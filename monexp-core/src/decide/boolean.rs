//! Emptiness, inclusion and equivalence of languages: the product construction, breadth first over pairs of derivatives.
//!
//! By `a`, the pair of `a*` and `(aa)*` leads to `a*` and `a(aa)*`. Only the first of those matches the empty word, so `a`
//! is a shortest word that tells the two apart.

use super::refusals::{refuse_looks, undecided};
use super::word_tree::WordTree;
use crate::expr::{Formula, Side, Symbol, Tree};
use crate::plan::analysis::Analysis;
use crate::plan::blocks::Blocks;
use crate::plan::dfa::derivatives::{Derivatives, Scope};
use crate::prelude::*;

/// A shortest word for which `wanted` holds of whether `a` and `b` match it.
pub(crate) fn witness<W: Semiring>(
    a: &Formula<W>,
    b: &Formula<W>,
    wanted: fn(bool, bool) -> bool,
) -> Result<Option<Vec<Symbol>>> {
    let sides = [a, b].map(|formula| (&formula.tree, Analysis::of(formula)));
    search(&sides, &a.limits, wanted)
}

fn search(
    [a, b]: &[(&Tree, Analysis); 2],
    limits: &Limits,
    wanted: fn(bool, bool) -> bool,
) -> Result<Option<Vec<Symbol>>> {
    let classes = [a.0, b.0].map(|tree| tree.classes_under(tree.root)).concat();
    let blocks = Blocks::new(a.0.alphabet, &classes)?;
    let language = |(tree, analysis): &(&Tree, Analysis)| {
        refuse_looks(tree)?;
        if !analysis.is_exact(tree.root) {
            return Err(undecided(
                "which words match, with back-references, or with weights that can cancel",
            ));
        }
        Ok(Derivatives::over(blocks.clone(), tree, analysis, tree.root, Scope::WholeText))
    };
    let (sources, mut words) = ([language(a)?, language(b)?], WordTree::default());
    let mut pairs =
        Map::from_iter([(sources.each_ref().map(|source| source.start(Side::Edge)), None)]);
    let mut breadth = 0;
    for index in 0.. {
        let Some((pair, &path)) = pairs.get_index(index) else { break };
        if wanted(sources[0].accepts(&pair[0]).at_end(), sources[1].accepts(&pair[1]).at_end()) {
            return Ok(Some(words.word(path)));
        }
        let pair = pair.clone();
        // Equal derivatives agree on every word.
        for block in (0..blocks.count()).filter(|_| pair[0] != pair[1] || wanted(true, true)) {
            let next = [0, 1].map(|side| sources[side].next(&pair[side], block));
            pairs.entry(next).or_insert_with_key(|next| {
                breadth += next[0].term.breadth() + next[1].term.breadth();
                words.extend(path, blocks.example(block))
            });
        }
        limits.check_states(pairs.len())?;
        limits.check_memory(breadth * 64)?;
    }
    Ok(None)
}
