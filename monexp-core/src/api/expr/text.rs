//! An [`Expr`] as its text: printing it, comparing by it, and with the feature `serde`, storing it.

use super::expression::Expr;
use crate::algebra::Operator;
use crate::expr::{Formula, Node, Note};
use crate::input::Word;
use crate::prelude::*;
use crate::program::linked::Linked;
use core::cell::RefCell;

impl<W: Semiring, I: ?Sized + Word> Expr<W, I> {
    fn write(&self, f: &mut fmt::Formatter<'_>, show: fn(&W) -> String) -> fmt::Result {
        match self.formula() {
            Ok(formula) => f.write_str(&formula.print(formula.tree.root, show)),
            Err(error) => write!(f, "<{error}>"),
        }
    }
}

impl<W: Semiring + fmt::Display, I: ?Sized + Word> fmt::Display for Expr<W, I> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.write(f, W::to_string)
    }
}

impl<W: Semiring, I: ?Sized + Word> fmt::Debug for Expr<W, I> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.write(f, |k| format!("{k:?}"))
    }
}

/// The text with a hole for each scalar, what stands in it, and the options that it does not show.
#[derive(PartialEq)]
struct Structure<'a, W> {
    text: String,
    scalars: Vec<&'a W>,
    functions: Vec<&'a Operator<W>>,
    hidden: [Option<&'static str>; 3],
}

impl<'a, W: Semiring> Structure<'a, W> {
    fn of(formula: &'a Formula<W>) -> Self {
        let (scalars, functions) = (RefCell::new(Vec::new()), RefCell::new(Vec::new()));
        let scalar = |k: usize| {
            scalars.borrow_mut().push(&formula.scalars[k]);
            String::new()
        };
        let function = |index: usize| {
            functions.borrow_mut().push(&formula.functions[index]);
            formula.functions[index].name()
        };
        let text = formula.tree.print(formula.tree.root, &scalar, &function);
        Self { text, scalars: scalars.take(), functions: functions.take(), hidden: hidden(formula) }
    }
}

/// What matters to a search, but is not in the text.
fn hidden<W>(Formula { tree, .. }: &Formula<W>) -> [Option<&'static str>; 3] {
    [
        tree.is_regex_syntax().then_some("the priorities of `Syntax::Regex`"),
        tree.nodes()
            .any(|node| matches!(node, Node::Note(Note::WholeWords, _)))
            .then_some("whole words"),
        tree.has_caseless_reference().then_some("references that ignore case"),
    ]
}

impl<W: Semiring, I: ?Sized + Word> PartialEq for Expr<W, I> {
    fn eq(&self, other: &Self) -> bool {
        match (self.linked(), other.linked()) {
            (Ok(Linked { formula: a, reader: x }), Ok(Linked { formula: b, reader: y })) => {
                x.has_same_syms(y) && (Arc::ptr_eq(a, b) || Structure::of(a) == Structure::of(b))
            }
            (a, b) => a.err() == b.err(),
        }
    }
}

/// No scalar is a NaN.
impl<W: Semiring, I: ?Sized + Word> Eq for Expr<W, I> {}

impl<W: Semiring, I: ?Sized + Word> Hash for Expr<W, I> {
    fn hash<H: Hasher>(&self, hasher: &mut H) {
        if let Ok(Structure { text, scalars, .. }) = self.formula().map(Structure::of) {
            text.hash(hasher);
            scalars.into_iter().for_each(|k| k.hash_weight(hasher));
        }
    }
}

#[cfg(feature = "serde")]
mod stored {
    use super::*;
    use crate::algebra::Literal;
    use crate::algebra::function::CLOSURE;
    use crate::api::expr::parser::Parser;
    use crate::api::monexp::compiled::Monexp;
    use crate::input::word::Text;
    use serde_core::{Deserialize, Deserializer, Serialize, Serializer, de, ser};

    /// It fails where the text would be read back with another meaning. The limits are not stored.
    impl<W: Semiring + fmt::Display, I: ?Sized + Text> Serialize for Expr<W, I> {
        fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
            let formula = self.formula().map_err(ser::Error::custom)?;
            let has_sym = formula.tree.nodes().any(|node| match node {
                Node::Class(class) => class.patterns() != (0, 0),
                node => matches!(node, Node::Weighted(..)),
            });
            let is_read_back =
                |k: &W| W::from_literal(&Literal::new(&k.to_string())).as_ref() == Some(k);
            let lost = [
                has_sym.then_some("a `Sym`"),
                formula.functions.iter().any(|f| f.name() == CLOSURE).then_some("a closure"),
                (!formula.scalars.iter().all(is_read_back))
                    .then_some("a scalar that does not print as a literal"),
            ];
            match hidden(formula).into_iter().chain(lost).flatten().next() {
                Some(lost) => {
                    Err(ser::Error::custom(format_args!("an expression's text cannot hold {lost}")))
                }
                None => serializer.collect_str(self),
            }
        }
    }

    impl<W: Semiring + fmt::Display, I: ?Sized + Text, G> Serialize for Monexp<W, I, G> {
        fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
            self.try_expr().map_err(ser::Error::custom)?.serialize(serializer)
        }
    }

    /// It knows the built-in functions. For your own, read a `String` and give it to a [`Parser`].
    impl<'de, W: Semiring, I: ?Sized + Text> Deserialize<'de> for Expr<W, I> {
        fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
            Parser::new().parse_over(&String::deserialize(deserializer)?).map_err(de::Error::custom)
        }
    }

    impl<'de, W: Semiring, I: ?Sized + Text> Deserialize<'de> for Monexp<W, I> {
        fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
            Expr::deserialize(deserializer)?.compile().map_err(de::Error::custom)
        }
    }
}
