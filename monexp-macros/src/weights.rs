//! What the macro can find out about the weights. For a built-in type it runs the library's own
//! checks, with the literal scalars read; for any other it assumes nothing.

use crate::any_weight::AnyWeight;
use crate::header::{Header, type_name};
use crate::tokens::Lexed;
use monexp_core::compiler::{self, Analysis, Parsed, Scalar, Tree};
use monexp_core::generated::read_literal;
use monexp_core::{Arctic, Gf2, Lang, Limits, Log, Semiring, Tropical, Viterbi};
use proc_macro2::TokenStream;
use quote::quote;
use std::any::Any;
use std::fmt::Display;
use syn::Result;

/// The best way to write a step for a weight type.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Style {
    /// Bits: a guard is a conditional move.
    Bit,
    /// Machine integers: likewise, and sums may go unchecked while they cannot overflow.
    Unsigned,
    Signed,
    /// Floats, which have no conditional move: a guard picks a coefficient from an array.
    Float,
    /// `Tropical` or `Arctic`: floats that may be replaced by integers, times this sign.
    Cost(i64),
    /// Those integers: a guard picks one of two coefficients by a mask.
    Whole,
    /// Operations may be costly, so a guard is a branch.
    General,
}

pub struct WeightFacts {
    pub analysis: Analysis,
    pub style: Style,
    pub builtin: Option<BuiltinType>,
    /// Whether it is known to own memory. A loop would then never run, as only the interpreter counts that work.
    pub owns_memory: bool,
}

/// The built-in type that the weight's name was taken for.
pub struct BuiltinType {
    pub path: TokenStream,
    pub one: AnyWeight,
    /// The value of each scalar that is a literal.
    pub literals: Vec<AnyWeight>,
    /// The error for an overflow, which names this type and its remedy.
    pub overflow: monexp_core::Error,
}

impl WeightFacts {
    pub fn analyse(header: &Header, lexed: &Lexed, parsed: &mut Parsed) -> Result<Self> {
        use Style::*;
        #[cfg(feature = "num")]
        use monexp_core::{BigInt, BigRational};
        let krate = &header.krate;
        macro_rules! known {
            ($ty:ident, $style:expr, $($module:tt)*) => {
                Self::of::<$ty>(lexed, parsed, $style, quote!($($module)*::$ty))
            };
        }
        match type_name(&header.weight).unwrap_or_default().as_str() {
            "bool" => known!(bool, Bit, ::core::primitive),
            "u64" => known!(u64, Unsigned, ::core::primitive),
            "i64" => known!(i64, Signed, ::core::primitive),
            "f64" => known!(f64, Float, ::core::primitive),
            "Gf2" => known!(Gf2, Bit, #krate),
            "Tropical" => known!(Tropical, Cost(1), #krate),
            "Arctic" => known!(Arctic, Cost(-1), #krate),
            "Viterbi" => known!(Viterbi, Float, #krate),
            "Log" => known!(Log, General, #krate),
            "Lang" => known!(Lang, General, #krate),
            #[cfg(feature = "num")]
            "BigInt" => known!(BigInt, General, #krate),
            #[cfg(feature = "num")]
            "BigRational" => known!(BigRational, General, #krate),
            _ => Self::of_unknown_type(lexed, parsed),
        }
    }

    fn of_unknown_type(lexed: &Lexed, parsed: &mut Parsed) -> Result<Self> {
        // These may be tropical under another name, which allows every `~`.
        build_machines(lexed, parsed, Some(&|_| Tropical::one()))?;
        let (scalars, functions) = (parsed.scalars.len(), parsed.functions.len());
        let analysis = Analysis::of_any_weight(&parsed.tree, scalars, functions);
        Ok(Self { analysis, style: Style::General, builtin: None, owns_memory: false })
    }

    fn of<W: Semiring + Display>(
        lexed: &Lexed,
        parsed: &mut Parsed,
        style: Style,
        path: TokenStream,
    ) -> Result<Self> {
        let (mut scalars, mut literals) = (Vec::new(), Vec::new());
        for (scalar, span) in &parsed.scalars {
            let Scalar::Literal(literal) = scalar else {
                scalars.push(None);
                continue;
            };
            let value: W = read_literal(literal)
                .map_err(|error| lexed.error(Some(span.clone()), error.message(), error.help()))?;
            literals.push(AnyWeight::new(value.clone()));
            scalars.push(Some(value));
        }
        let functions = vec![None; parsed.functions.len()];
        let check = |tree: &Tree| {
            compiler::check(tree, &scalars, &functions, W::star, &Limits::DEFAULT)
                .map_err(|error| lexed.report(&error))
        };
        check(&parsed.tree)?;
        // A Rust scalar is taken as free. That serves to find the plan's kind, but not to check a star.
        let costs = (&scalars as &dyn Any).downcast_ref::<Vec<Option<Tropical>>>();
        let cost = costs.map(|costs| |k: usize| costs[k].unwrap_or_else(Tropical::one));
        if build_machines(lexed, parsed, cost.as_ref().map(|cost| cost as _))?
            && lexed.scalars.is_empty()
        {
            check(&parsed.tree)?;
        }
        Ok(Self {
            analysis: Analysis::new(&parsed.tree, &scalars, &functions),
            style,
            builtin: Some(BuiltinType {
                path,
                one: AnyWeight::new(W::one()),
                literals,
                overflow: compiler::overflow::<W>(),
            }),
            owns_memory: std::mem::needs_drop::<W>(),
        })
    }
}

/// Tells whether there was a `~` to build. What a splice holds is known only at run time.
fn build_machines(
    lexed: &Lexed,
    parsed: &mut Parsed,
    cost: Option<&dyn Fn(usize) -> Tropical>,
) -> Result<bool> {
    let is_wanted = parsed.tree.facts(parsed.tree.root).has_near && parsed.splices.is_empty();
    if is_wanted {
        parsed.tree.build_machines(cost, &Limits::DEFAULT).map_err(|error| lexed.report(&error))?;
    }
    Ok(is_wanted)
}
