//! The procedural macros of the `monexp` crate, which re-exports them. They lex Rust tokens, call
//! `monexp-core`'s parser and planner, and write the plan as Rust.

mod any_weight;
mod checks;
mod closure;
mod derivative;
mod expand;
mod function;
mod growth;
mod habits;
mod header;
mod loops;
mod manifest;
mod names;
mod parse;
mod pattern;
mod registers;
mod sym;
mod symbols;
#[cfg(test)]
mod tests;
mod tokens;
mod weights;

use proc_macro::TokenStream;

/// The body of `monexp!`, which puts `$crate` before the user's tokens.
#[doc(hidden)]
#[proc_macro]
pub fn expand(input: TokenStream) -> TokenStream {
    expand::expand(input.into()).unwrap_or_else(syn::Error::into_compile_error).into()
}

/// The body of `derivative!`, likewise.
#[doc(hidden)]
#[proc_macro]
pub fn derivative(input: TokenStream) -> TokenStream {
    derivative::expand(input.into()).unwrap_or_else(syn::Error::into_compile_error).into()
}

/// Makes a plain `fn` callable from expressions: `fn my_gap` also defines the type `MyGap`.
///
/// Every argument and the result must have one type, the weight. Where Cargo does not build the
/// crate, name the library with `#[function(crate = path)]`.
#[proc_macro_attribute]
pub fn function(options: TokenStream, item: TokenStream) -> TokenStream {
    function::expand(options.into(), item.into()).into()
}

/// Implements the trait `Parse` from the expression in `#[monexp(…)]`, and `FromStr` too for a type with no lifetime. The
/// manual's page on parsing has the rules.
#[proc_macro_derive(Parse, attributes(monexp))]
pub fn derive_parse(input: TokenStream) -> TokenStream {
    parse::expand(input.into()).into()
}
