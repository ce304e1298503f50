//! [`monexp`]'s expressions as SQL functions, for DataFusion and Ballista.
//!
//! | Function | Gives |
//! |---|---|
//! | `monexp_weight(text, expression [, weights])` | The weight of the whole text |
//! | `monexp_contains(text, expression [, weights])` | Whether some part of the text matches |
//! | `monexp_find(text, expression [, weights [, bound]])` | A list of `{start, end, weight}` |
//!
//! `docs/sql.md` in the repository has the types, the errors, and how to run a cluster.

mod cache;
mod function;
mod rows;
mod weights;

use datafusion_common::Result;
use datafusion_expr::ScalarUDF;
use datafusion_expr::registry::FunctionRegistry;
use function::{Function, Kind};
use std::sync::Arc;

/// Adds the functions to a `SessionContext`, a `SessionState` or any other registry.
pub fn register(registry: &mut dyn FunctionRegistry) -> Result<()> {
    for kind in [Kind::Weight, Kind::Contains, Kind::Find] {
        registry.register_udf(Arc::new(ScalarUDF::from(Function::new(kind))))?;
    }
    Ok(())
}

#[cfg(doctest)]
#[doc = include_str!("../../docs/sql.md")]
struct Manual;
