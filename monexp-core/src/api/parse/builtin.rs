//! The expressions of Rust's own types. They are built node by node, so that a program need not link a parser for them.

use super::Parse;
use super::compiled::Cache;
use super::cursor::Cursor;
use super::grammar::{Grammar, Shape};
use crate::api::monexp::mismatch::Mismatch;
use crate::expr::{Alphabet, Class, Node, NodeId, Tree};
use crate::prelude::*;

fn one_of(tree: &mut Tree, symbols: &str) -> NodeId {
    let ranges = symbols.bytes().map(|byte| (byte.into(), byte.into()));
    tree.push(Node::Class(Class::new(Alphabet::Chars, ranges)), None)
}

fn word(tree: &mut Tree, word: &str) -> NodeId {
    let letters = (0..word.len()).map(|at| one_of(tree, &word[at..=at])).collect_vec();
    tree.push(Node::Product(letters), None)
}

fn optional(tree: &mut Tree, body: NodeId) -> NodeId {
    tree.push(Node::Repeat { body, min: 0, max: Some(1) }, None)
}

fn with_sign(tree: &mut Tree, magnitude: NodeId) -> NodeId {
    let sign = one_of(tree, "+-");
    let sign = optional(tree, sign);
    tree.push(Node::Product(vec![sign, magnitude]), None)
}

/// `[0-9]+`
fn unsigned(tree: &mut Tree) -> NodeId {
    let body = one_of(tree, "0123456789");
    tree.push(Node::Repeat { body, min: 1, max: None }, None)
}

/// `[+-]?[0-9]+`
fn signed(tree: &mut Tree) -> NodeId {
    let digits = unsigned(tree);
    with_sign(tree, digits)
}

/// `[+-]?(([0-9]+(\.[0-9]+)?|\.[0-9]+)([eE][+-]?[0-9]+)?|inf)|NaN`
fn float(tree: &mut Tree) -> NodeId {
    let (digits, point) = (unsigned(tree), one_of(tree, "."));
    let fraction = tree.push(Node::Product(vec![point, digits]), None);
    let whole = Node::Product(vec![digits, optional(tree, fraction)]);
    let mantissa = Node::Sum(vec![tree.push(whole, None), fraction]);
    let exponent = Node::Product(vec![one_of(tree, "eE"), signed(tree)]);
    let exponent = tree.push(exponent, None);
    let finite = Node::Product(vec![tree.push(mantissa, None), optional(tree, exponent)]);
    let magnitude = Node::Sum(vec![tree.push(finite, None), word(tree, "inf")]);
    let magnitude = tree.push(magnitude, None);
    let any = Node::Sum(vec![with_sign(tree, magnitude), word(tree, "NaN")]);
    tree.push(any, None)
}

fn boolean(tree: &mut Tree) -> NodeId {
    let either = Node::Sum(vec![word(tree, "true"), word(tree, "false")]);
    tree.push(either, None)
}

fn character(tree: &mut Tree) -> NodeId {
    tree.push(Node::Class(Class::ANY), None)
}

macro_rules! builtin {
    ($($expression:ident: $($ty:ident)*;)*) => {$($(
        #[diagnostic::do_not_recommend]
        impl<'t> Parse<'t> for $ty {
            const GRAMMAR: &'static Grammar =
                &Grammar { shape: Shape::Builtin($expression), weights: None, skip: None };

            fn __cache() -> &'static Cache {
                static CACHE: Cache = Cache::new(false);
                &CACHE
            }

            #[inline(always)]
            fn __read(_: u32, cursor: &mut Cursor<'_, 't>) -> Result<Self, Mismatch> {
                let captured = cursor.whole();
                let value = captured.text.parse();
                value.map_err(|error| captured.unreadable(stringify!($ty), Some(Arc::new(error))))
            }
        }
    )*)*};
}

builtin! {
    unsigned: u8 u16 u32 u64 u128 usize;
    signed: i8 i16 i32 i64 i128 isize;
    float: f32 f64;
    boolean: bool;
    character: char;
}

#[diagnostic::do_not_recommend]
impl<'t, T: Parse<'t>> Parse<'t> for Box<T> {
    const GRAMMAR: &'static Grammar = T::GRAMMAR;

    fn __cache() -> &'static Cache {
        T::__cache()
    }

    #[inline]
    fn __read(variant: u32, cursor: &mut Cursor<'_, 't>) -> Result<Self, Mismatch> {
        T::__read(variant, cursor).map(Box::new)
    }
}
