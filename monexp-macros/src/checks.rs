//! The checks of each call and of the weight's name. Most are left for rustc to make.

use crate::header::Header;
use crate::names::{Names, last_span, located, number};
use crate::weights::WeightFacts;
use monexp_core::Builtin;
use monexp_core::compiler::{Callee, Node};
use proc_macro2::{Span, TokenStream};
use quote::{format_ident, quote, quote_spanned};

pub fn all(names: &Names<'_>, weights: &WeightFacts) -> TokenStream {
    let (weight, runtime, tree) = (&names.header.weight, names.runtime(), &names.parsed.tree);
    let name = weights
        .builtin
        .iter()
        .map(|ty| &ty.path)
        .map(|ty| quote!(#runtime::confirm::<#weight, #ty>();));
    let calls = tree.nodes().enumerate().filter_map(|(id, node)| {
        let Node::Call(callee, arguments) = node else { return None };
        let source = tree.span(id).map(|span| names.lexed.source(&span));
        let span = source.as_ref().map_or_else(Span::call_site, last_span);
        match *callee {
            Callee::User(index) if names.closure(index).is_some() => None,
            Callee::User(index) => Some(arity(names, index, arguments.len(), span)),
            Callee::Builtin(f) => weights.builtin.is_none().then(|| offered(names.header, f, span)),
        }
    });
    name.chain(calls).collect()
}

/// The macro can count a closure's parameters itself.
pub fn closures(names: &Names<'_>) -> syn::Result<()> {
    names.parsed.tree.nodes().try_for_each(|node| match node {
        Node::Call(Callee::User(index), arguments) => names
            .closure(*index)
            .map_or(Ok(()), |(_, closure)| closure.check_arity(arguments.len())),
        _ => Ok(()),
    })
}

fn offered(Header { krate, weight, .. }: &Header, builtin: Builtin, span: Span) -> TokenStream {
    let name = format_ident!("{}", builtin.name());
    let message = format!("`{name}` is not defined for these weights: set `Semiring::ARITHMETIC`");
    let offered = located(quote!(#krate::Builtin::#name), span);
    quote_spanned!(span=> const { ::core::assert!(#offered.is_offered_by::<#weight>(), #message) };)
}

/// It is in a closure, since a `static` may call no method of a trait.
fn arity(names: &Names<'_>, function: usize, given: usize, span: Span) -> TokenStream {
    let (runtime, function, count) = (names.runtime(), names.function(function), number(given));
    let wordings = match given {
        1 => vec![quote!(TakesButOne<_>)],
        _ => vec![quote!(TakesOne<#count, _>), quote!(Takes<_, #count, _>)],
    };
    let guilty = quote_spanned!(span=> _);
    quote!(let _ = || { #(<#guilty as #runtime::#wordings>::check(#function);)* };)
}
