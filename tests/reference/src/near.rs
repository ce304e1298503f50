//! `E~` by its definition: the distance to each word of `E`, by every way to cut both into pieces.

use crate::generate::Choices;
use crate::model::{Model, Tropical};
use crate::series::Ast;
use std::fmt;

const NEVER: f64 = f64::INFINITY;

/// A `~` whose body is a sum of terms `[cost]*>(first (again)* last)`.
#[derive(Clone, Debug)]
pub struct Near {
    terms: Vec<(f64, [&'static str; 3])>,
    /// `max`, `insert`, `delete`, `replace` and `swap`.
    options: [f64; 5],
    rules: Vec<(&'static str, &'static str, f64)>,
}

impl Near {
    /// A random one that has a meaning over `W`.
    pub fn new<W: Model>(choices: &mut Choices) -> Self {
        let is_cost = W::CLI == "tropical";
        let term = |choices: &mut Choices| {
            let parts = [&["", "a", "ab", "bé"], &["", "", "b", "ab"], &["", "a", "ba", "c"]];
            (
                if is_cost { choices.pick(&[0.0, 0.0, 0.5, 2.0, -1.0]) } else { 0.0 },
                parts.map(|part| choices.pick(part)),
            )
        };
        let terms = (0..=choices.below(3)).map(|_| term(choices)).collect();
        let mut options = [(); 5].map(|()| choices.pick(&[1.0, 1.0, 0.5, 1.5, NEVER, 0.0]));
        options[0] =
            choices.pick(&[1.0, 0.0, 1.5, 2.0, NEVER, NEVER][..if is_cost { 6 } else { 4 }]);
        let rules = [("ab", "c", 0.25), ("b", "", 0.5), ("", "aa", 0.75), ("a", "éb", 0.0)];
        Self {
            terms,
            options,
            rules: (0..choices.below(3)).map(|_| choices.pick(&rules)).collect(),
        }
    }

    /// One for `Tropical`, and a length past which no span is the best at its end or costs one or less.
    pub fn bounded(choices: &mut Choices) -> (Ast, usize) {
        let mut near = Self::new::<Tropical>(choices);
        near.terms.iter_mut().for_each(|term| term.1[1] = "");
        near.options[1..4].iter_mut().for_each(|cost| *cost = cost.clamp(1.0, 1.5));
        near.rules.retain(|rule| rule.0.len() >= rule.1.len());
        (Ast::Near(near), 10)
    }

    /// The weight of `text`.
    pub fn weight<W: Model>(&self, text: &str) -> W {
        let costs = self.terms.iter().flat_map(|&(cost, [first, again, last])| {
            // More repeats than this only add symbols to delete.
            (0..if again.is_empty() { 1 } else { text.len() + 2 }).map(move |n| {
                cost + self.distance(&format!("{first}{}{last}", again.repeat(n)), text)
            })
        });
        match costs.fold(NEVER, f64::min) {
            least if least > self.options[0] || least == NEVER => W::zero(),
            least if W::CLI == "tropical" => W::read(&least.to_string()),
            _ => W::one(),
        }
    }

    fn distance(&self, word: &str, text: &str) -> f64 {
        let (u, w): (Vec<_>, Vec<_>) = (word.chars().collect(), text.chars().collect());
        let [_, insert, delete, replace, swap] = self.options;
        let pair = |x: &[char], y: &[char]| {
            let plain = match (x, y) {
                ([a], [b]) if a == b => 0.0,
                ([], [_]) => insert,
                ([_], []) => delete,
                ([_], [_]) => replace,
                ([a, b], [c, d]) if (a, b) == (d, c) => swap,
                _ => NEVER,
            };
            let rules = self.rules.iter().filter(|rule| {
                rule.0.chars().eq(x.iter().copied()) && rule.1.chars().eq(y.iter().copied())
            });
            rules.map(|rule| rule.2).fold(plain, f64::min)
        };
        let mut least = vec![vec![NEVER; w.len() + 1]; u.len() + 1];
        least[0][0] = 0.0;
        for (i, j) in (0..=u.len()).flat_map(|i| (0..=w.len()).map(move |j| (i, j))) {
            for (p, q) in (i.saturating_sub(2)..=i)
                .flat_map(|p| (j.saturating_sub(2)..=j).map(move |q| (p, q)))
            {
                least[i][j] = least[i][j].min(least[p][q] + pair(&u[p..i], &w[q..j]));
            }
        }
        least[u.len()][w.len()]
    }
}

impl fmt::Display for Near {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let term = |&(cost, [first, again, last]): &(f64, [&str; 3])| {
            let scalar = if cost == 0.0 { String::new() } else { format!("[{cost}]*>") };
            let star = if again.is_empty() { String::new() } else { format!("{again:?}*") };
            format!("{scalar}({first:?} {star} {last:?})")
        };
        let [max, insert, delete, replace, swap] = self.options;
        write!(f, "(({})", self.terms.iter().map(term).collect::<Vec<_>>().join(" + "))?;
        write!(
            f,
            "~{{max = {max}, insert = {insert}, delete = {delete}, replace = {replace}, swap = {swap}"
        )?;
        self.rules
            .iter()
            .try_for_each(|(from, to, cost)| write!(f, ", {from:?} => {to:?} = {cost}"))?;
        f.write_str("})")
    }
}
