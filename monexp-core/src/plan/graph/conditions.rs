//! An assertion as two languages: one for the text before its offset, and one for the text after it.
//!
//! `(?<!x)` asks that the text before, read backwards, is not in `x _*`. `\b` has two cases, and one of them asks for
//! `\w _*` before and `1 + \W _*` after. What such a *condition* still asks once a symbol has been read is its
//! Brzozowski derivative.

use super::Direction;
use crate::algebra::{Builtin, Operator};
use crate::expr::{Alphabet, Assertion, Class, Node, NodeId, Position, Side, Sides, Term, Tree};
use crate::plan::analysis::Analysis;
use crate::plan::blocks::Blocks;
use crate::plan::constants::{ConstantId, Constants, ZERO};
use crate::prelude::*;
use crate::support::Support;
use crate::support::derivative::derivative;
use crate::support::maybe::Maybe;

/// Each look-around of a constant doubles its cases.
const MOST_LOOKS: usize = 4;
/// A condition that has grown past this size has too many derivatives to be worth listing.
const LARGEST_CONDITION: usize = 512;

/// An index into [`Conditions`].
pub(super) type ConditionId = usize;
/// The condition that every text meets.
pub(super) const ALWAYS: ConditionId = 0;

/// What a positional constant is, where the text on both sides meets these conditions.
#[derive(Clone, Copy)]
pub(super) struct Case {
    pub weight: ConstantId,
    pub past: ConditionId,
    pub future: ConditionId,
}

struct LookAround {
    number: u32,
    direction: Direction,
    /// The texts on its side at which it holds.
    holds: Term<bool>,
}

/// A bit for each [`Side`].
type SideSet = u8;

pub(super) struct Conditions {
    terms: OrderedSet<Term<bool>>,
    looks: Vec<LookAround>,
    /// The symbols that no assertion tells apart.
    blocks: Blocks,
    derivatives: Map<ConditionId, Vec<(Class, ConditionId)>>,
}

fn not(term: Term<bool>) -> Term<bool> {
    Term::call(&Operator::builtin(Builtin::Not), vec![term])
}

fn both(first: Term<bool>, second: Term<bool>) -> Term<bool> {
    Term::call(&Operator::builtin(Builtin::And), vec![first, second])
}

impl Conditions {
    /// `None` if a look-around holds another assertion or has weights that may cancel, or if an anchor needs marks.
    pub fn new(tree: &Tree, analysis: &Analysis, root: NodeId) -> Option<Self> {
        let mut classes = Sides::told_apart_by(tree.assertions_under(root)).classes(tree.alphabet);
        let mut looks = Vec::new();
        for id in tree.reached(root, |id| tree.facts(id).has_look) {
            if tree.is_marked_anchor(tree.node(id)) {
                return None;
            }
            let Node::Look { is_ahead, is_negated, body } = *tree.node(id) else { continue };
            if tree.facts(body).has_assertion || !analysis.has_exact_image(tree, body) {
                return None;
            }
            classes.extend(tree.classes_under(body));
            let begins = analysis.boolean_image(tree, body, !is_ahead).product(&Term::everything());
            looks.push(LookAround {
                number: tree.assertion(id)?.mark()?,
                direction: if is_ahead { Direction::Forward } else { Direction::Backward },
                holds: if is_negated { not(begins) } else { begins },
            });
        }
        Some(Self {
            terms: OrderedSet::from_iter([Term::everything()]),
            looks,
            blocks: Blocks::new(tree.alphabet, &classes).ok()?,
            derivatives: Map::default(),
        })
    }

    fn add(&mut self, term: Term<bool>) -> ConditionId {
        self.terms.insert_full(term).0
    }

    pub fn both(&mut self, first: ConditionId, second: ConditionId) -> ConditionId {
        match (first.min(second), first.max(second)) {
            (one, other) if one == ALWAYS || one == other => other,
            (one, other) => self.add(both(self.terms[one].clone(), self.terms[other].clone())),
        }
    }

    /// Whether the condition holds at an end of the text.
    pub fn allows_no_text(&self, condition: ConditionId) -> bool {
        self.terms[condition].null()
    }

    /// The classes of symbols that the condition allows next, each with what it then asks of the rest.
    pub fn derivatives(&mut self, condition: ConditionId) -> Option<Vec<(Class, ConditionId)>> {
        if let Some(known) = self.derivatives.get(&condition) {
            return Some(known.clone());
        }
        let term = Some(self.terms[condition].clone()).filter(|t| t.size() <= LARGEST_CONDITION)?;
        let mut blocks_of = Map::<ConditionId, Vec<usize>>::default();
        for block in 0..self.blocks.count() {
            let rest = derivative::<Maybe>(&term, self.blocks.sample(block)).to_exp();
            if !rest.is_zero() {
                blocks_of.entry(self.add(rest)).or_default().push(block);
            }
        }
        let mut all = Vec::new();
        for (rest, blocks) in blocks_of {
            all.extend(self.classes(&blocks).into_iter().map(|class| (class, rest)));
        }
        self.derivatives.insert(condition, all.clone());
        Some(all)
    }

    /// As few classes as can hold the symbols of these blocks. Those of tokens have no union.
    fn classes(&self, blocks: &[usize]) -> Vec<Class> {
        let classes = blocks.iter().map(|&block| &self.blocks.classes[block]);
        match self.blocks.alphabet {
            _ if blocks.len() == self.blocks.count() => vec![Class::ANY],
            Alphabet::Tokens => classes.cloned().collect_vec(),
            alphabet => vec![Class::union(alphabet, classes)],
        }
    }

    /// The cases in which the constant `k` is not zero. No offset is in two of them.
    pub fn cases(&mut self, k: ConstantId, constants: &mut Constants) -> Option<Vec<Case>> {
        let tested = constants.assertions_in(k);
        let is_tested = |&look: &usize| tested.contains(&Assertion::Mark(self.looks[look].number));
        let looks = (0..self.looks.len()).filter(is_tested).collect_vec();
        if looks.len() > MOST_LOOKS {
            return None;
        }
        let mut cases = Vec::new();
        for holding in 0..1usize << looks.len() {
            let (mut marks, mut past, mut future) = (0, ALWAYS, ALWAYS);
            for (bit, &look) in looks.iter().enumerate() {
                let LookAround { number, direction, ref holds } = self.looks[look];
                let is_holding = holding >> bit & 1 == 1;
                marks |= u64::from(is_holding) << number;
                let asked = self.add(if is_holding { holds.clone() } else { not(holds.clone()) });
                let side = if direction == Direction::Forward { &mut future } else { &mut past };
                *side = self.both(*side, asked);
            }
            for ((weight, afters), befores) in by_sides(k, marks, constants) {
                let (before, after) = (self.beside(befores), self.beside(afters));
                let (past, future) = (self.both(past, before), self.both(future, after));
                cases.push(Case { weight, past, future });
            }
        }
        Some(cases)
    }

    /// That the nearest symbol, or the lack of one, is on one of these sides.
    fn beside(&mut self, sides: SideSet) -> ConditionId {
        let has = |side: Side| sides >> side as u8 & 1 == 1;
        let is_inside = |&block: &usize| has(Side::of(Some(self.blocks.sample(block))));
        let blocks = (0..self.blocks.count()).filter(is_inside).collect_vec();
        if blocks.len() == self.blocks.count() && has(Side::Edge) {
            return ALWAYS;
        }
        let begins = |class| Term::class(class).product(&Term::everything());
        let texts = self.classes(&blocks).into_iter().map(begins);
        self.add(Term::sum(texts.chain(has(Side::Edge).then(Term::one))))
    }
}

/// For each value of `k` but zero, and the sides after an offset that give it, the sides before it.
fn by_sides(
    k: ConstantId,
    marks: u64,
    constants: &mut Constants,
) -> Map<(ConstantId, SideSet), SideSet> {
    let mut cases = Map::default();
    for before in Side::ALL {
        let values = Side::ALL.map(|after| constants.at(k, Position { before, after, marks }));
        for &weight in values.iter().filter(|&&weight| weight != ZERO) {
            let afters = (0..values.len()).map(|side| u8::from(values[side] == weight) << side);
            *cases.entry((weight, afters.sum())).or_default() |= 1 << before as u8;
        }
    }
    cases
}
