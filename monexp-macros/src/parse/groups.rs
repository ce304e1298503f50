//! A record's groups, held against its fields: each has one of the other, and a field's type fits how often its group can match.
//!
//! In `#a (',' #a)* #b?`, `a` matches at least once and perhaps more, so it needs a `Vec`. `b` needs an `Option` or a `Vec`.

use super::field::{Container, Field};
use crate::tokens::Lexed;
use monexp_core::Builtin;
use monexp_core::compiler::{CONJUNCTION, Callee, Node, NodeId, Note, Parsed, Tree};
use quote::ToTokens;
use std::ops::Range;
use syn::{Error, Result};

/// Where a field's value comes from.
#[derive(Clone, Copy, PartialEq)]
pub enum Source {
    /// `#field`: its type reads it.
    Type,
    /// `(E)_field`: it is converted from the text.
    Text,
}

/// How often a group captures on one way to match.
#[derive(Clone, Copy, Default)]
struct Count {
    least: usize,
    most: usize,
}

impl Count {
    const ONCE: Self = Self { least: 1, most: 1 };

    fn then(self, other: Self) -> Self {
        Self {
            least: self.least.saturating_add(other.least),
            most: self.most.saturating_add(other.most),
        }
    }

    fn or(self, other: Self) -> Self {
        Self { least: self.least.min(other.least), most: self.most.max(other.most) }
    }

    fn repeated(self, min: usize, max: Option<usize>) -> Self {
        Self {
            least: self.least.saturating_mul(min),
            most: self.most.saturating_mul(max.unwrap_or(usize::MAX)),
        }
    }
}

const AND: Callee = Callee::Builtin(Builtin::And);

/// The name of a node that is a group.
pub fn group_name<'t>(tree: &'t Tree, node: &Node) -> Option<&'t str> {
    match *node {
        Node::Group { variable, .. } => Some(&tree.variables[variable].name),
        Node::Note(Note::Group(index), _) => Some(&tree.pattern_groups[index]),
        _ => None,
    }
}

/// The tree with a group around each `#field`, and around each `&` with a group in it, whose span is to be matched again.
/// If a side of the `&` is a field, the name ends with that, for the sake of errors.
pub fn with_groups_added(parsed: &Parsed, is_field: &[bool]) -> Tree {
    let old = &parsed.tree;
    let mut tree = Tree::new(old.alphabet);
    (tree.variables, tree.pattern_groups) = (old.variables.clone(), old.pattern_groups.clone());
    let has_group = old.anywhere_under(|node| {
        node.is_group() || matches!(*node, Node::Splice(index) if is_field[index])
    });
    let mut copies: Vec<NodeId> = Vec::new();
    for (id, node) in old.nodes().enumerate() {
        let name = match *node {
            Node::Splice(index) if is_field[index] => Some(parsed.splices[index].0.clone()),
            Node::Call(AND, ref sides) if has_group[id] => {
                let field =
                    sides.iter().find_map(|&side| group_name(&tree, tree.node(copies[side])));
                Some(format!("{CONJUNCTION}{id}{CONJUNCTION}{}", field.unwrap_or_default()))
            }
            _ => None,
        };
        let mut node = node.clone();
        node.children_mut().iter_mut().for_each(|child| *child = copies[*child]);
        let body = tree.push(node, old.span(id));
        copies.push(name.map_or(body, |name| {
            let variable = tree.variable(&name);
            tree.push(Node::Group { variable, captured: Vec::new(), body }, old.span(id))
        }));
    }
    tree.root = copies[old.root];
    tree
}

/// The checks of a tree [with its groups added](with_groups_added).
pub struct Groups<'a> {
    pub lexed: &'a Lexed,
    pub parsed: &'a Parsed,
    pub fields: &'a [Field<'a>],
}

impl Groups<'_> {
    /// The source of each field.
    pub fn check(&self) -> Result<Vec<Source>> {
        let tree = &self.parsed.tree;
        let reached = tree.under(tree.root);
        for &id in &reached {
            self.check_node(id)?;
        }
        super::all(self.fields.iter().map(|field| {
            let source = self.source(field, &reached)?;
            self.check_container(field).map(|()| source)
        }))
    }

    fn is_field(&self, name: &str) -> bool {
        self.fields.iter().any(|field| field.name == name)
    }

    /// That of the node, or of the `Re` around it.
    fn span(&self, id: NodeId) -> Option<Range<usize>> {
        let tree = &self.parsed.tree;
        (id..tree.nodes().len())
            .find_map(|outer| tree.span(outer).filter(|_| tree.under(outer).contains(&id)))
    }

    fn check_node(&self, id: NodeId) -> Result<()> {
        let tree = &self.parsed.tree;
        let node = tree.node(id);
        if let Some(name) = group_name(tree, node) {
            let is_read = |node: &Node| matches!(*node, Node::Reference(own) if tree.variables[own].name == name);
            if !self.is_field(name) && !name.starts_with(CONJUNCTION) && !tree.nodes().any(is_read)
            {
                return Err(self.no_field(name, self.span(id), "or leave the name out"));
            }
        }
        if matches!(*node, Node::Look { .. } | Node::Call(..))
            && !matches!(*node, Node::Call(AND, _))
        {
            let is_field = |&inner: &NodeId| {
                group_name(tree, tree.node(inner)).is_some_and(|name| self.is_field(name))
            };
            if let Some(inner) = tree.under(id).into_iter().find(is_field) {
                let message =
                    "a group captures nothing inside a look-around, or a call other than `&`";
                let help = "put it beside the condition, as in `#port & !\"0\"`";
                return Err(self.lexed.error(self.span(inner), message, Some(help)));
            }
        }
        Ok(())
    }

    pub fn no_field(&self, name: &str, span: Option<Range<usize>>, alternative: &str) -> Error {
        let names = Vec::from_iter(self.fields.iter().map(|field| format!("`{}`", field.name)));
        let help = match names.is_empty() {
            true => format!("add one, {alternative}"),
            false => format!("the fields are {}; add one, {alternative}", names.join(", ")),
        };
        self.lexed.error(span, &format!("there is no field `{name}`"), Some(&help))
    }

    fn source(&self, field: &Field<'_>, reached: &[NodeId]) -> Result<Source> {
        let (tree, name) = (&self.parsed.tree, &field.name);
        let source_of = |id: NodeId| match *tree.node(tree.node(id).children()[0]) {
            Node::Splice(index) if self.parsed.splices[index].0 == *name => Source::Type,
            _ => Source::Text,
        };
        let mut groups =
            reached.iter().filter(|&&id| group_name(tree, tree.node(id)) == Some(name));
        let Some(source) = groups.next().map(|&id| source_of(id)) else {
            let message = format!(
                "the field `{name}` has no group\nhelp: write `#{name}` in the expression, or `(…)_{name}`"
            );
            return Err(Error::new(field.span(), message));
        };
        match groups.find(|&&id| source_of(id) != source) {
            None => Ok(source),
            Some(&other) => {
                let message = format!("`{name}` is written both as `#{name}` and as `(…)_{name}`");
                Err(self.lexed.error(
                    self.span(other),
                    &message,
                    Some("write it one way, or give the field an enum"),
                ))
            }
        }
    }

    fn count(&self, name: &str) -> Count {
        let (tree, mut counts) = (&self.parsed.tree, Vec::<Count>::new());
        for node in tree.nodes() {
            let parts = node.children().iter().map(|&child| counts[child]);
            let own =
                if group_name(tree, node) == Some(name) { Count::ONCE } else { Count::default() };
            counts.push(match *node {
                Node::Sum(_) => parts.reduce(Count::or).unwrap_or_default(),
                Node::Repeat { body, min, max } => counts[body].repeated(min, max),
                _ => parts.fold(own, Count::then),
            });
        }
        counts[tree.root]
    }

    fn check_container(&self, field: &Field<'_>) -> Result<()> {
        let (name, element) = (&field.name, spelling(field.element));
        let message = match (self.count(name), field.container) {
            (Count { most: 2.., .. }, Container::None | Container::Option) => {
                let element = spelling(field.innermost());
                format!(
                    "the group `{name}` may match more than once\nhelp: make this `Vec<{element}>`"
                )
            }
            (Count { least: 0, .. }, Container::None) => {
                format!(
                    "the group `{name}` may not match at all\nhelp: make this `Option<{element}>`"
                )
            }
            _ => return Ok(()),
        };
        Err(Error::new_spanned(field.ty, message))
    }
}

/// A type as people write it.
pub fn spelling(ty: &syn::Type) -> String {
    let spaced = ty.to_token_stream().to_string();
    [" <", "< ", " >", "& ", " ::", ":: ", " ,"]
        .iter()
        .fold(spaced, |text, sign| text.replace(sign, sign.trim()))
}
