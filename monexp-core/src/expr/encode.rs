//! A tree as a [byte string](super::codec), which is how generated code carries its expression.

use super::assertion::Anchor;
use super::class::{Alphabet, Class, Members};
use super::codec::{Decoder, Encoder};
use super::near::costs::{Cost, Costs, Rule};
use super::tree::{Callee, Node, Note, Tree};
use crate::algebra::Builtin;
use crate::prelude::*;

pub fn encode(tree: &Tree) -> Vec<u8> {
    let mut out = Encoder::default();
    out.numbers(&[tree.alphabet as usize, tree.root, tree.variables.len()]);
    tree.variables.iter().for_each(|variable| out.list(variable.name.bytes().map(usize::from)));
    out.numbers(&[tree.pattern_groups.len()]);
    tree.pattern_groups.iter().for_each(|name| out.list(name.bytes().map(usize::from)));
    for node in tree.nodes() {
        let (tag, fields) = match *node {
            Node::Class(Class(Members::Tokens { all, .. })) => (0, vec![all.ilog2() as usize]),
            Node::Class(ref class) => {
                let ranges = class.ranges(tree.alphabet);
                (
                    1,
                    ranges
                        .iter()
                        .flat_map(|&(low, high)| [low as usize, high as usize])
                        .collect_vec(),
                )
            }
            Node::Sum(_) => (2, vec![]),
            Node::Product(_) => (3, vec![]),
            Node::Repeat { min, max, .. } => (4, [min].into_iter().chain(max).collect_vec()),
            Node::Left(k, _) => (5, vec![k]),
            Node::Right(_, k) => (6, vec![k]),
            Node::Call(Callee::Builtin(builtin), _) => (7, vec![builtin as usize]),
            Node::Call(Callee::User(index), _) => (8, vec![index]),
            Node::Language(_) => (9, vec![]),
            Node::Group { variable, ref captured, .. } => {
                (10, [variable].into_iter().chain(captured.iter().map(|&b| b.into())).collect_vec())
            }
            Node::Reference(variable) => (11, vec![variable]),
            Node::Anchor(anchor) => (12, vec![anchor.0 as usize]),
            Node::Splice(index) => (13, vec![index]),
            Node::Look { is_ahead, is_negated, .. } => {
                (14, vec![is_ahead.into(), is_negated.into()])
            }
            Node::Note(Note::Lazy, _) => (15, vec![]),
            Node::Note(Note::Group(index), _) => (16, vec![index]),
            Node::Note(Note::Edge(anchor), _) => (17, vec![anchor.0 as usize]),
            Node::Note(Note::Priority, _) => (18, vec![]),
            Node::Note(Note::WholeWords, _) => (19, vec![]),
            Node::Near(ref costs, _) => (20, cost_fields(costs, tree.alphabet)),
            Node::Weighted(index, _) => (21, vec![index]),
            Node::Note(Note::BranchEdge(anchor), _) => (22, vec![anchor.0 as usize]),
        };
        out.numbers(&[tag]);
        out.list(fields);
        out.list(node.children().iter().copied());
    }
    out.0
}

/// Each cost as its eight bytes, and each side of a rule as its length and its ranks.
fn cost_fields(costs: &Costs, alphabet: Alphabet) -> Vec<usize> {
    let bytes = |cost: &Cost| cost.0.to_le_bytes().map(usize::from);
    let mut fields = costs.options.iter().flat_map(bytes).collect_vec();
    for rule in &costs.rules {
        for side in [&rule.from, &rule.to] {
            fields.push(side.len());
            fields.extend(side.iter().map(|class| class.ranges(alphabet)[0].0 as usize));
        }
        fields.extend(bytes(&rule.cost));
    }
    fields
}

fn read_costs(mut fields: &[usize], alphabet: Alphabet) -> Costs {
    let cost = |fields: &mut &[usize]| {
        let bytes = fields.split_off(..8).unwrap_or_default();
        Cost(f64::from_le_bytes(core::array::from_fn(|index| bytes[index] as u8)))
    };
    let side = |fields: &mut &[usize]| {
        let ranks = fields.split_off(..=fields[0]).unwrap_or_default();
        ranks[1..].iter().map(|&rank| Class::single(alphabet, rank as u32)).collect_vec()
    };
    let mut costs =
        Costs { options: core::array::from_fn(|_| cost(&mut fields)), rules: Vec::new() };
    while !fields.is_empty() {
        costs.rules.push(Rule {
            from: side(&mut fields),
            to: side(&mut fields),
            cost: cost(&mut fields),
        });
    }
    costs
}

pub(crate) fn decode(bytes: &[u8]) -> Tree {
    let as_bytes = |list: &[usize]| list.iter().map(|&byte| byte as u8).collect::<Vec<u8>>();
    let mut input = Decoder(bytes);
    let alphabet = [Alphabet::Chars, Alphabet::Bytes, Alphabet::Tokens][input.number()];
    let (mut tree, root) = (Tree::new(alphabet), input.number());
    for _ in 0..input.number() {
        tree.variable(&String::from_utf8_lossy(&as_bytes(&input.list())));
    }
    for _ in 0..input.number() {
        tree.pattern_groups.insert(String::from_utf8_lossy(&as_bytes(&input.list())).into());
    }
    while !input.0.is_empty() {
        let (tag, fields, children) = (input.number(), input.list(), input.list());
        let node = match tag {
            0 => Node::Class(Class::pattern(fields[0])),
            1 => {
                let ranges = fields.chunks(2).map(|pair| (pair[0] as u32, pair[1] as u32));
                Node::Class(Class::new(alphabet, ranges))
            }
            2 => Node::Sum(children),
            3 => Node::Product(children),
            4 => Node::Repeat { body: children[0], min: fields[0], max: fields.get(1).copied() },
            5 => Node::Left(fields[0], children[0]),
            6 => Node::Right(children[0], fields[0]),
            7 => Node::Call(Callee::Builtin(Builtin::ALL[fields[0]]), children),
            8 => Node::Call(Callee::User(fields[0]), children),
            9 => Node::Language(children[0]),
            10 => {
                let captured = as_bytes(&fields[1..]);
                Node::Group { variable: fields[0], captured, body: children[0] }
            }
            11 => Node::Reference(fields[0]),
            12 => Node::Anchor(Anchor(fields[0] as u32)),
            13 => Node::Splice(fields[0]),
            14 => Node::Look {
                is_ahead: fields[0] == 1,
                is_negated: fields[1] == 1,
                body: children[0],
            },
            15 => Node::Note(Note::Lazy, children[0]),
            16 => Node::Note(Note::Group(fields[0]), children[0]),
            17 => Node::Note(Note::Edge(Anchor(fields[0] as u32)), children[0]),
            18 => Node::Note(Note::Priority, children[0]),
            19 => Node::Note(Note::WholeWords, children[0]),
            20 => Node::Near(Arc::new(read_costs(&fields, alphabet)), children[0]),
            21 => Node::Weighted(fields[0], children[0]),
            _ => Node::Note(Note::BranchEdge(Anchor(fields[0] as u32)), children[0]),
        };
        tree.push(node, None);
    }
    tree.root = root;
    tree
}
