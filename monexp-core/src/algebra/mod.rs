//! Semirings, functions over them, and the operad of those functions.
//! Nothing here knows of expressions.

pub(crate) mod arithmetic;
pub(crate) mod arity;
pub(crate) mod builtin;
pub(crate) mod function;
pub(crate) mod graded;
pub(crate) mod literal;
pub(crate) mod meter;
mod metered;
pub(crate) mod operad;
pub(crate) mod operation;
pub(crate) mod semiring;
pub(crate) mod weights;

pub(crate) use builtin::Builtin;
pub(crate) use function::Operator;
pub(crate) use literal::Literal;
pub(crate) use semiring::{Laws, Semiring};
