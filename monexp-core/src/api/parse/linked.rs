//! The grammars of a type and of all the types inside it, as one expression.
//!
//! Each use of a record gets groups of its own, so the two `Date`s of `#from ".." #to` do not share a `year`. Each
//! variant of an enum is a group too, by which the way shows which it took.

use super::grammar::{Grammar, Purpose, Record, Shape, WithRust, Written};
use crate::capture::tagged::state::PackedTags;
use crate::capture::tracer::CONJUNCTION;
use crate::expr::encode::decode;
use crate::expr::{Alphabet, Formula, Node, NodeId};
use crate::input::View;
use crate::input::syms::Syms;
use crate::prelude::*;
use crate::program::linked::{Linked, Linker};
use crate::runtime::recipe::Unlinked;
use core::any::{Any, TypeId};

/// What a group of the whole expression stands for.
#[derive(Clone, Copy)]
pub(super) struct Role {
    /// Its place among the fields of its record, or among the variants of its enum. What a lexer skips has none.
    pub place: Option<u32>,
    /// The field that an error in it names. For the group around `#port & !"0"`, that is `port`.
    pub name: Option<&'static str>,
    /// For a variant, whether it has groups inside.
    pub has_groups: bool,
}

/// Linking takes time that is quadratic in the groups, and a trail packs their tags.
fn check_groups(count: usize) -> Result<()> {
    const MOST: usize = 10_000;
    const _: () = assert!(MOST <= PackedTags::MOST_GROUPS);
    if count <= MOST {
        return Ok(());
    }
    let message =
        format!("too many fields and variants: the limit is {MOST}, counting each use of a type");
    Err(Error::new(ErrorKind::Limit, message)
        .with_help("take a part as `&str`, and parse that apart"))
}

impl Role {
    const NONE: Self = Self { place: None, name: None, has_groups: false };
}

/// The expression, and the role of each of its groups.
pub(super) fn link<W: Semiring>(
    grammar: &Grammar,
    purpose: Purpose,
) -> Result<(Linked<W, str>, Vec<Role>)> {
    let linker = Linker::new(View::Chars, Limits::DEFAULT);
    let mut assembly = Assembly { linker, roles: Map::default() };
    let root = match purpose {
        Purpose::Parse => assembly.add(grammar)?,
        Purpose::Lex => assembly.add_tokens(grammar)?,
    };
    let Assembly { mut linker, roles } = assembly;
    linker.formula.tree.root = root;
    let linked = linker.finish()?;
    let tree = &linked.formula.tree;
    let of_groups = tree.group_names().map(|name| roles.get(name).copied().unwrap_or(Role::NONE));
    let all = of_groups.chain(tree.nears.iter().map(|_| Role::NONE)).collect_vec();
    check_groups(all.len())?;
    Ok((linked, all))
}

struct Assembly<W: Semiring> {
    linker: Linker<W, str>,
    /// By the name that each group was given.
    roles: Map<String, Role>,
}

impl<W: Semiring> Assembly<W> {
    fn push(&mut self, node: Node) -> NodeId {
        self.linker.formula.tree.push(node, None)
    }

    /// Makes a group's `name` differ from all others.
    fn rename(&mut self, name: &str, role: Role) -> String {
        let unique = format!("{name} {}", self.roles.len());
        self.roles.insert(unique.clone(), role);
        unique
    }

    fn add(&mut self, grammar: &Grammar) -> Result<NodeId> {
        let root = match grammar.shape {
            Shape::Struct(ref record) => self.add_record(grammar, record)?,
            Shape::Enum(_) => {
                let variants = self.add_variants(grammar)?;
                self.push(Node::Sum(variants))
            }
            Shape::Builtin(add) => add(&mut self.linker.formula.tree),
        };
        // A type may use another many times, and so on down.
        let Formula { tree, limits, .. } = &self.linker.formula;
        limits.check_size(tree.nodes().len())?;
        check_groups(self.roles.len())?;
        tree.check_limits(root, limits).map(|()| root)
    }

    /// A group for each variant. Any other type is its own only variant.
    fn add_variants(&mut self, grammar: &Grammar) -> Result<Vec<NodeId>> {
        let Shape::Enum(variants) = grammar.shape else {
            return Ok(vec![self.add_variant(Some(0), |assembly| assembly.add(grammar))?]);
        };
        let add =
            |(record, place)| self.add_variant(Some(place), |own| own.add_record(grammar, record));
        variants.iter().zip(0..).map(add).collect()
    }

    fn add_variant(
        &mut self,
        place: Option<u32>,
        add_body: impl FnOnce(&mut Self) -> Result<NodeId>,
    ) -> Result<NodeId> {
        let known = self.roles.len();
        let body = add_body(self)?;
        let role = Role { place, name: None, has_groups: self.roles.len() > known };
        let name = self.rename("", role);
        let variable = self.linker.formula.tree.variable(&name);
        Ok(self.push(Node::Group { variable, captured: Vec::new(), body }))
    }

    /// What is skipped comes last, so a token of the same length wins.
    fn add_tokens(&mut self, grammar: &Grammar) -> Result<NodeId> {
        let mut all = self.add_variants(grammar)?;
        if let Some(skip) = &grammar.skip {
            all.push(self.add_variant(None, |own| own.add_record(grammar, skip))?);
        }
        Ok(self.push(Node::Sum(all)))
    }

    /// Adds a `record` of the type that has this `grammar`.
    fn add_record(&mut self, grammar: &Grammar, record: &Record) -> Result<NodeId> {
        let Unlinked { mut formula, syms, splices } = in_weights::<W>(grammar, record)?;
        let mut rename = |name: &str| {
            let place =
                record.fields.iter().position(|field| *field == name).map(|place| place as u32);
            let shown = name.rsplit(CONJUNCTION).next();
            let shown = record.fields.iter().copied().find(|&field| Some(field) == shown);
            self.rename(name, Role { place, name: shown, has_groups: false })
        };
        let tree = &mut formula.tree;
        tree.variables.iter_mut().for_each(|variable| variable.name = rename(&variable.name));
        tree.pattern_groups = tree.pattern_groups.iter().map(|name| rename(name)).collect();

        let (mut roots, mut parts) = (Vec::new(), record.parts.iter());
        for splice in splices {
            roots.extend(match splice {
                Some(linked) => Some(self.linker.add(&linked)?),
                None => parts.next().map(|part| self.add(part)).transpose()?,
            });
        }
        let numbers = self.linker.reader.share(syms.as_slice())?;
        Ok(self.linker.formula.graft(&formula, &numbers, &roots))
    }
}

/// A record's expression over `W`. If its type declares no weights, it was written for `bool`, and each word then weighs one.
fn in_weights<W: Semiring>(grammar: &Grammar, record: &Record) -> Result<Unlinked<W, str>> {
    match grammar.weights {
        Some(own) if (own.id)() != TypeId::of::<W>() => {
            let message = format!("one type has {} weights, and another has {}", W::NAME, own.name);
            Err(Error::new(ErrorKind::Weight, message).with_help(
                "give the same `weights` to all types that are parsed together and have any",
            ))
        }
        None if TypeId::of::<W>() != TypeId::of::<bool>() => {
            let Unlinked { mut formula, syms, splices } = unlinked::<bool>(record)?;
            formula.prepare()?;
            let splices =
                splices.iter().map(|splice| splice.as_ref().map(Linked::indicator).transpose());
            Ok(Unlinked {
                formula: formula.with_groups_kept()?,
                syms: syms.as_ref().map(Syms::indicating),
                splices: splices.collect::<Result<_>>()?,
            })
        }
        _ => unlinked(record),
    }
}

/// The same, where `W` are the weights that it was written for.
fn unlinked<W: Semiring>(record: &Record) -> Result<Unlinked<W, str>> {
    match record.expression {
        Written::Plain(tree) => {
            let formula =
                Formula { tree: decode(tree), ..Formula::empty(Alphabet::Chars, Limits::DEFAULT) };
            Ok(Unlinked { formula, syms: None, splices: vec![None; record.parts.len()] })
        }
        Written::WithRust(write) => {
            let written: Box<dyn Any> = write();
            let WithRust::<W> { scalars, recipe } =
                written.downcast_ref().expect("a record is written for the weights of its type");
            recipe.unlinked(scalars, Limits::DEFAULT, 0)
        }
    }
}
