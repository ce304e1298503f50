//! Copies of a user's pattern, for a `match` that only steers the optimiser and uses none of the bindings.
//!
//! A lint would mind those, and an `allow` is an error in a crate that has a `forbid`. So each copy is marked as
//! the macro's own code, which that lint leaves alone.

use crate::tokens::is_sign;
use proc_macro2::{Group, Span, TokenStream, TokenTree};
use std::collections::BTreeSet;

/// One for each alternative of `pattern`. Marking drops hygiene, which may be all that tells two bindings apart, so
/// an alternative that has a name twice is left out.
pub fn copies(pattern: &TokenStream) -> Vec<TokenStream> {
    let tokens = Vec::from_iter(pattern.clone());
    let alternatives = tokens.split(|token| is_sign(token, '|'));
    alternatives
        .filter(|tokens| !tokens.is_empty() && !repeats_a_binding(tokens, &mut BTreeSet::new()))
        .map(|tokens| tokens.iter().cloned().map(as_generated).collect())
        .collect()
}

fn repeats_a_binding(tokens: &[TokenTree], seen: &mut BTreeSet<String>) -> bool {
    tokens.iter().enumerate().any(|(at, token)| match (token, tokens.get(at + 1)) {
        (TokenTree::Group(group), _) => repeats_a_binding(&Vec::from_iter(group.stream()), seen),
        // A variant with fields, a field's name, or a part of a path.
        (_, Some(next)) if matches!(next, TokenTree::Group(_)) || is_sign(next, ':') => false,
        (TokenTree::Ident(name), _) => {
            let name = name.to_string();
            !["_", "ref", "mut", "true", "false", "None"].contains(&&*name) && !seen.insert(name)
        }
        _ => false,
    })
}

fn as_generated(mut token: TokenTree) -> TokenTree {
    let span = Span::mixed_site().located_at(token.span());
    match &token {
        // This names a crate by its span alone.
        TokenTree::Ident(name) if name == "$crate" => return token,
        TokenTree::Group(group) => {
            let inside = group.stream().into_iter().map(as_generated).collect();
            token = Group::new(group.delimiter(), inside).into();
        }
        _ => {}
    }
    token.set_span(span);
    token
}
