//! Whether an expression is proper, and what it gives to the empty word.
//!
//! This reads the tree as written, so no simplification can hide an improper star. The macro
//! runs it too, with `None` for each scalar and function that only rustc can see.

use super::tree::{Callee, Node, NodeId, Tree};
use crate::algebra::meter::Meter;
use crate::algebra::semiring::{indicator, is_boolean};
use crate::algebra::{Builtin, Operator};
use crate::prelude::*;

/// What is known of a node on the empty word.
#[derive(Clone)]
enum Null<W> {
    Known(W),
    /// It depends on a Rust expression. The check is repeated when that has a value.
    Opaque,
    /// It changes the context or depends on it. The total is known if it does not depend on it.
    Contextual(Option<W>),
}

use Null::*;

impl<W: Semiring> Null<W> {
    fn is_zero(&self) -> bool {
        matches!(self, Known(k) if k.is_zero())
    }

    fn total(&self) -> Option<W> {
        match self {
            Known(k) => Some(k.clone()),
            Contextual(total) => total.clone(),
            Opaque => None,
        }
    }

    fn join(&self, other: &Self, known: impl FnOnce(&W, &W) -> W) -> Self {
        match (self, other) {
            (Known(a), Known(b)) => Known(known(a, b)),
            (Opaque, _) | (_, Opaque) => Opaque,
            _ => Contextual(self.total().zip(other.total()).map(|(a, b)| known(&a, &b))),
        }
    }

    fn plus(&self, other: &Self, meter: &mut Meter) -> Self {
        self.join(other, |a, b| meter.plus(a, b))
    }

    fn times(&self, other: &Self, meter: &mut Meter) -> Self {
        if self.is_zero() || other.is_zero() {
            Known(W::zero())
        } else {
            self.join(other, |a, b| meter.times(a, b))
        }
    }
}

struct Checker<'a, W> {
    tree: &'a Tree,
    scalars: &'a [Option<W>],
    functions: &'a [Option<Operator<W>>],
    limits: &'a Limits,
    star: fn(&W) -> Option<W>,
    /// Whether each variable is known to be able to hold the empty word.
    can_be_empty: Vec<bool>,
    nulls: Vec<Option<Null<W>>>,
    meter: Meter,
}

/// Refuses a tree that has no meaning over `W`, where `star` gives the stars that exist.
pub fn check<W: Semiring>(
    tree: &Tree,
    scalars: &[Option<W>],
    functions: &[Option<Operator<W>>],
    star: fn(&W) -> Option<W>,
    limits: &Limits,
) -> Result<()> {
    let can_be_empty = vec![false; tree.variables.len()];
    let mut checker = Checker {
        tree,
        scalars,
        functions,
        limits,
        star,
        can_be_empty,
        nulls: Vec::new(),
        meter: Meter::new(limits),
    };
    loop {
        let before = checker.can_be_empty.clone();
        checker.nulls = vec![None; tree.nodes().len()];
        checker.null(tree.root)?;
        if before == checker.can_be_empty || !tree.facts(tree.root).has_reference {
            return Ok(());
        }
    }
}

/// Refuses a reference that no group binds, or that is inside a look-around.
pub fn check_references(tree: &Tree) -> Result<()> {
    let refers =
        |&id: &NodeId| matches!(tree.node(id), Node::Look { .. }) && tree.facts(id).has_reference;
    if let Some(look) = (0..tree.nodes().len()).find(refers) {
        return Err(Error::new(
            ErrorKind::Unsupported,
            "a look-around cannot hold a back-reference",
        )
        .with_help("match the reference outside it, or compare with `&` and `!`")
        .at_known(tree.span(look)));
    }
    let Some(&id) = tree.unbound_references().iter().min() else { return Ok(()) };
    let Node::Reference(variable) = *tree.node(id) else { return Ok(()) };
    let name = &tree.variables[variable].name;
    Err(Error::new(ErrorKind::UnknownName, format!("no group captures `{name}`"))
        .with_help(format!("write `(…)_{name}` around the part that `${name}` repeats"))
        .at_known(tree.span(id)))
}

impl<W: Semiring> Checker<'_, W> {
    fn null(&mut self, id: NodeId) -> Result<Null<W>> {
        if let Some(null) = &self.nulls[id] {
            return Ok(null.clone());
        }
        let mut parts = Vec::new();
        if !matches!(self.tree.node(id), Node::Language(_)) {
            for &child in self.tree.node(id).children() {
                parts.push(self.null(child)?);
            }
        }
        let null = self.combine(id, parts).map_err(|error| error.at_known(self.tree.span(id)))?;
        Ok(self.nulls[id].insert(null).clone())
    }

    fn combine(&mut self, id: NodeId, parts: Vec<Null<W>>) -> Result<Null<W>> {
        let scalar = |k: usize| self.scalars[k].clone().map_or(Opaque, Known);
        let null = match *self.tree.node(id) {
            Node::Class(_) | Node::Weighted(..) => Known(W::zero()),
            Node::Sum(_) => parts.iter().fold(Known(W::zero()), |a, b| a.plus(b, &mut self.meter)),
            Node::Product(_) => {
                parts.iter().try_fold(Known(W::one()), |a, b| self.product(&a, b))?
            }
            Node::Repeat { max: None, .. } if self.loops_in_context(id, &parts[0]) => {
                return Err(improper_with_context());
            }
            Node::Repeat { min, max, .. } => self.repeat(&parts[0], min, max)?,
            Node::Left(k, _) => scalar(k).times(&parts[0], &mut self.meter),
            Node::Right(_, k) => parts[0].times(&scalar(k), &mut self.meter),
            Node::Call(callee, _) => self.call(callee, &parts)?,
            Node::Language(body) if !matches_empty(self.tree, body) => Known(W::zero()),
            Node::Language(_) if self.tree.facts(id).has_assertion => Contextual(None),
            Node::Language(_) => Known(W::one()),
            Node::Near(..) => {
                self.tree.near(id).map_or(Opaque, |near| Known(near.weight(near.null_cost())))
            }
            Node::Note(..) => parts[0].clone(),
            Node::Group { .. } if parts[0].is_zero() => Known(W::zero()),
            Node::Group { .. } if matches!(parts[0], Opaque) => Opaque,
            Node::Group { variable, ref captured, .. } => {
                self.can_be_empty[variable] |= captured.is_empty();
                Contextual(parts[0].total())
            }
            Node::Reference(variable) if !self.can_be_empty[variable] => Known(W::zero()),
            Node::Reference(_) | Node::Anchor(_) | Node::Look { .. } => Contextual(None),
            Node::Splice(_) => Opaque,
        };
        self.bounded(null)
    }

    fn loops_in_context(&self, star: NodeId, body: &Null<W>) -> bool {
        let can_be_empty = !body.is_zero() && !matches!(body, Opaque);
        can_be_empty && !is_boolean::<W>() && self.tree.facts(star).is_contextual()
    }

    fn bounded(&self, null: Null<W>) -> Result<Null<W>> {
        if let Known(weight) = &null {
            self.limits.check_weight(weight)?;
        }
        self.meter.check().map(|()| null)
    }

    fn product(&mut self, a: &Null<W>, b: &Null<W>) -> Result<Null<W>> {
        let product = a.times(b, &mut self.meter);
        self.bounded(product)
    }

    fn call(&mut self, callee: Callee, parts: &[Null<W>]) -> Result<Null<W>> {
        let function = match callee {
            Callee::Builtin(builtin) => {
                builtin.check_offered::<W>()?;
                Some(Operator::builtin(builtin))
            }
            Callee::User(index) => self.functions[index].clone(),
        };
        if callee == Callee::Builtin(Builtin::And) && parts.iter().any(Null::is_zero) {
            return Ok(Known(W::zero()));
        }
        let Some(function) = function else { return Ok(Opaque) };
        function.check_arity(parts.len())?;
        Ok(match parts.iter().map(Null::total).collect::<Option<Vec<W>>>() {
            Some(arguments) => Known(self.meter.apply(&function, arguments.iter())),
            None if parts.iter().any(|part| matches!(part, Opaque)) => Opaque,
            None => Contextual(None),
        })
    }

    fn repeat(&mut self, body: &Null<W>, min: usize, max: Option<usize>) -> Result<Null<W>> {
        let mut null = match body {
            _ if max.is_some() => Known(W::one()),
            Known(k) => Known((self.star)(k).ok_or_else(improper::<W>)?),
            Contextual(_) => Contextual(Some(W::one())),
            Opaque => Opaque,
        };
        if body.is_zero() {
            return Ok(Known(indicator(min == 0)));
        }
        for copy in (0..max.unwrap_or(min)).rev() {
            null = self.product(body, &null)?;
            if copy >= min {
                null = null.plus(&Known(W::one()), &mut self.meter);
            }
        }
        Ok(null)
    }
}

/// Whether the inside of a `Re` matches the empty word, where its anchors hold.
pub(crate) fn matches_empty(tree: &Tree, id: NodeId) -> bool {
    match tree.node(id) {
        Node::Sum(parts) => parts.iter().any(|&part| matches_empty(tree, part)),
        Node::Product(parts) => parts.iter().all(|&part| matches_empty(tree, part)),
        Node::Repeat { body, min, .. } => *min == 0 || matches_empty(tree, *body),
        Node::Note(_, body) => matches_empty(tree, *body),
        node => matches!(node, Node::Anchor(_)),
    }
}

#[cold]
pub fn improper<W: Semiring>() -> Error {
    let name = W::NAME;
    let message = format!(
        "improper star: its body matches the empty word, and {name} has no sum for endless repeats of that"
    );
    Error::new(ErrorKind::Improper, message)
        .with_help("make the body read at least one symbol, as in `a*` for `(a?)*`")
}

fn improper_with_context() -> Error {
    let message = "improper star: its body holds a group, reference or assertion, and can match the empty word";
    Error::new(ErrorKind::Improper, message)
        .with_help("make the body read at least one symbol, or use bool weights")
}
