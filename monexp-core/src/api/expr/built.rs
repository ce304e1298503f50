//! An expression that is built from Rust values.
//!
//! An operator only notes its parts, so it takes constant time and cannot fail. The tree is made once, at
//! the first use. `(a + b) + c` then becomes one sum of three, as `a + b + c` is parsed, so a long fold
//! is shallow.

use super::expression::{Expr, Form};
use crate::algebra::{Builtin, Operator};
use crate::expr::near::costs::Costs;
use crate::expr::tree::check_variables;
use crate::expr::{Alphabet, Class, Node, NodeId};
use crate::input::syms::Syms;
use crate::input::{View, Word};
use crate::prelude::*;
use crate::program::linked::{Linked, Linker};
use once_cell::race::OnceBox;

/// What is done with the parts.
pub(crate) enum Constructor<W, I: ?Sized + Word> {
    Mistake(Error),
    /// The product of these classes.
    Symbols(Vec<Class>),
    /// A closure of the user's: as a pattern for tokens, if it gives no weight, and as a weight.
    Sym(Option<Arc<Syms<W, I>>>, Arc<Syms<W, I>>),
    Sum,
    Product,
    Repeat(usize, Option<usize>),
    Left(W),
    Right(W),
    Call(Operator<W>),
    Group(String),
    Reference(String),
    Near(Arc<Costs>),
}

pub(crate) struct Built<W: Semiring, I: ?Sized + Word> {
    constructor: Arc<Constructor<W, I>>,
    parts: Vec<Expr<W, I>>,
    view: View<I::Symbol>,
    pub limits: Limits,
    linked: OnceBox<Result<Linked<W, I>>>,
}

impl<W: Semiring, I: ?Sized + Word> Expr<W, I> {
    pub(crate) fn leaf(constructor: Constructor<W, I>, view: View<I::Symbol>) -> Self {
        Built::expr(constructor, Vec::new(), view)
    }

    pub(crate) fn view(&self) -> View<I::Symbol> {
        match &self.0 {
            Form::Linked(linked) => linked.reader.view,
            Form::Built(built) => built.view,
        }
    }

    /// It is over bytes if any part is.
    pub(crate) fn built(constructor: Constructor<W, I>, parts: impl Into<Vec<Self>>) -> Self {
        let mut parts = parts.into();
        // A part that has been used keeps its own tree, and a growing sum would keep every one so far.
        for Expr(part) in &mut parts {
            if let Form::Built(built) = part
                && built.linked.get().is_some()
            {
                *built = Arc::new(built.with_limits(built.limits));
            }
        }
        let mut views = parts.iter().map(Self::view);
        let view = views.find(|view| !matches!(view, View::Tokens)).unwrap_or(I::PLAINEST);
        Built::expr(constructor, parts, view)
    }
}

impl<W: Semiring, I: ?Sized + Word> Built<W, I> {
    fn expr(
        constructor: Constructor<W, I>,
        parts: Vec<Expr<W, I>>,
        view: View<I::Symbol>,
    ) -> Expr<W, I> {
        let (constructor, limits, linked) =
            (Arc::new(constructor), Limits::DEFAULT, OnceBox::new());
        Expr(Form::Built(Arc::new(Self { constructor, parts, view, limits, linked })))
    }

    pub fn with_limits(&self, limits: Limits) -> Self {
        Self {
            constructor: self.constructor.clone(),
            parts: self.parts.clone(),
            view: self.view,
            limits,
            linked: OnceBox::new(),
        }
    }

    pub fn linked(&self) -> Result<&Linked<W, I>> {
        once(&self.linked, || {
            let mut assembly = Assembly {
                linker: Linker::new(self.view, self.limits),
                done: Map::default(),
                parts: 0,
            };
            assembly.linker.formula.tree.root = assembly.add_built(self, 0)?;
            assembly.linker.finish()
        })
    }

    /// Whether the parts of `inner` may stand in its place among this one's.
    fn absorbs(&self, inner: &Self) -> bool {
        let is_and = |f: &Operator<W>| f.as_builtin() == Some(Builtin::And);
        let is_alike = match (&*self.constructor, &*inner.constructor) {
            (Constructor::Sum, Constructor::Sum) | (Constructor::Product, Constructor::Product) => {
                true
            }
            (Constructor::Call(f), Constructor::Call(g)) => is_and(f) && is_and(g),
            _ => false,
        };
        is_alike && inner.parts.len() > 1
    }
}

impl<W: Semiring, I: ?Sized + Word> Drop for Built<W, I> {
    /// Frees the parts in a loop, since a fold is as deep as it is long.
    fn drop(&mut self) {
        while let Some(Expr(part)) = self.parts.pop() {
            if let Form::Built(built) = part
                && let Some(mut built) = Arc::into_inner(built)
            {
                self.parts.append(&mut built.parts);
            }
        }
    }
}

struct Assembly<W, I: ?Sized + Word> {
    linker: Linker<W, I>,
    /// The node of each part, by its address, since clones share.
    done: Map<*const (), NodeId>,
    /// The parts met so far, which are no more than the size of the whole.
    parts: usize,
}

impl<W: Semiring, I: ?Sized + Word> Assembly<W, I> {
    fn add(&mut self, expr: &Expr<W, I>, depth: usize) -> Result<NodeId> {
        let address = match &expr.0 {
            Form::Linked(linked) => Arc::as_ptr(&linked.formula).cast(),
            Form::Built(built) => Arc::as_ptr(built).cast(),
        };
        if let Some(&id) = self.done.get(&address) {
            return Ok(id);
        }
        let id = match &expr.0 {
            Form::Linked(linked) => self.linker.add(linked)?,
            Form::Built(built) => self.add_built(built, depth)?,
        };
        self.done.insert(address, id);
        Ok(id)
    }

    fn add_built(&mut self, built: &Built<W, I>, depth: usize) -> Result<NodeId> {
        let limits = self.linker.formula.limits;
        limits.check_depth(depth)?;
        // A group is numbered where it opens, before those inside it.
        let variable = match &*built.constructor {
            Constructor::Group(name) | Constructor::Reference(name) => {
                self.linker.formula.tree.variable(name)
            }
            _ => 0,
        };
        check_variables(self.linker.formula.tree.variables.len())?;
        let (mut parts, mut pending) = (Vec::new(), Vec::from_iter(built.parts.iter().rev()));
        while let Some(part) = pending.pop() {
            match &part.0 {
                Form::Built(inner) if built.absorbs(inner) => {
                    pending.extend(inner.parts.iter().rev())
                }
                _ => {
                    self.parts += 1;
                    limits.check_size(self.parts)?;
                    parts.push(self.add(part, depth + 1)?);
                }
            }
        }
        let node = self.node(&built.constructor, parts, variable)?;
        let tree = &mut self.linker.formula.tree;
        let id = tree.push(node, None);
        tree.check_limits(id, &limits).map(|()| id)
    }

    fn node(
        &mut self,
        constructor: &Constructor<W, I>,
        parts: Vec<NodeId>,
        variable: usize,
    ) -> Result<Node> {
        let Linker { formula, reader } = &mut self.linker;
        let (tree, scalar) = (&mut formula.tree, formula.scalars.len());
        if let Constructor::Left(k) | Constructor::Right(k) = constructor {
            formula.scalars.push(k.clone());
        }
        Ok(match constructor {
            Constructor::Mistake(error) => return Err(error.clone()),
            Constructor::Symbols(classes) => match &classes[..] {
                [only] => Node::Class(only.clone()),
                _ => Node::Product(
                    classes
                        .iter()
                        .map(|class| tree.push(Node::Class(class.clone()), None))
                        .collect(),
                ),
            },
            Constructor::Sym(Some(pattern), _) if tree.alphabet == Alphabet::Tokens => Node::Class(
                Class::pattern(reader.share(core::slice::from_ref(pattern))?.patterns[0]),
            ),
            Constructor::Sym(_, weight) => {
                let index = reader.share(core::slice::from_ref(weight))?.weights[0];
                Node::Weighted(index, tree.push(Node::Class(Class::ANY), None))
            }
            Constructor::Sum => Node::Sum(parts),
            Constructor::Product => Node::Product(parts),
            &Constructor::Repeat(min, max) => Node::Repeat { body: parts[0], min, max },
            Constructor::Left(_) => Node::Left(scalar, parts[0]),
            Constructor::Right(_) => Node::Right(parts[0], scalar),
            Constructor::Call(function) => {
                function.check_arity(parts.len())?;
                Node::Call(formula.callee(function), parts)
            }
            Constructor::Group(_) => Node::Group { variable, captured: Vec::new(), body: parts[0] },
            Constructor::Reference(_) if tree.alphabet == Alphabet::Tokens => {
                return Err(Error::new(
                    ErrorKind::Unsupported,
                    "a back-reference needs text or bytes",
                ));
            }
            Constructor::Reference(_) => Node::Reference(variable),
            Constructor::Near(costs) => Node::Near(costs.clone(), parts[0]),
        })
    }
}
