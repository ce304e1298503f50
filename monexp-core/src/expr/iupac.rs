//! The IUPAC codes for nucleotides, by which `R` in an expression is `A` or `G`.
//!
//! A code in the text is matched only by one that stands for all of its bases. So an `N` there is matched by `N`, and never by `R`.

use super::class::{Alphabet, Class};
use super::tree::{Node, Tree};
use crate::prelude::*;

/// Each code, at the index that has a bit for each of its bases: `A`, `C`, `G` and `T`.
const CODES: &[u8; 16] = b"-ACMGRSVTWYHKDBN";
const T: usize = 8;

/// The letters of each code, in both cases, and its bases.
fn letters() -> impl Iterator<Item = (u32, usize)> + Clone {
    let capitals = CODES.iter().copied().zip(0..).skip(1).chain([(b'U', T)]);
    capitals.flat_map(|(code, bases)| {
        [code, code.to_ascii_lowercase()].map(|code| (code.into(), bases))
    })
}

/// The symbols that a `class` matches, if its codes stand for their bases.
fn as_bases(class: &Class, alphabet: Alphabet) -> Class {
    let (named, left_out): (Vec<_>, Vec<_>) =
        letters().partition(|&(code, _)| class.contains(alphabet.symbol(code)));
    // `[^A]` holds `N` only as it holds everything else, so it goes by what it leaves out.
    let is_negated = class.contains(alphabet.symbol(0));
    let is_matched = |&(_, bases): &(u32, usize)| match is_negated {
        true => left_out.iter().all(|&(_, other)| bases & other == 0),
        false => named.iter().any(|&(_, other)| bases & !other == 0),
    };
    let class_of = |codes: &mut dyn Iterator<Item = (u32, usize)>| {
        Class::new(alphabet, codes.map(|(code, _)| (code, code)))
    };
    let others = class.intersection(&class_of(&mut letters()).complement(alphabet));
    Class::union(alphabet, &[others, class_of(&mut letters().filter(is_matched))])
}

impl Tree {
    /// Lets each code stand for its bases, in the rules of a `~` too.
    pub(crate) fn read_as_bases(&mut self) {
        let alphabet = self.alphabet;
        let changed = |(id, node): (usize, &Node)| match node {
            Node::Class(class) => Some((id, Node::Class(as_bases(class, alphabet)))),
            Node::Near(costs, body) => {
                let mut costs = Arc::unwrap_or_clone(costs.clone());
                let sides = costs
                    .rules
                    .iter_mut()
                    .flat_map(|rule| rule.from.iter_mut().chain(&mut rule.to));
                sides.for_each(|class| *class = as_bases(class, alphabet));
                Some((id, Node::Near(Arc::new(costs), *body)))
            }
            _ => None,
        };
        self.replace(self.nodes().enumerate().filter_map(changed).collect_vec());
    }
}
