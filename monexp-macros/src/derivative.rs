//! `derivative!`: derives over `GradComb`, and writes the result as compositions of typed values. It
//! writes the length of each graded vector, and leaves their arities to rustc.

use crate::expand::parse;
use crate::header::Header;
use crate::names::number;
use crate::tokens::{Lexed, Twins, is_sign};
use crate::weights::{BuiltinType, WeightFacts};
use monexp_core::compiler::{self, Alphabet, Callee, Derived, Node, Parsed, Scalar, Tree};
use monexp_core::{ErrorKind, Semiring, Tropical};
use proc_macro2::{Literal, Span, TokenStream, TokenTree};
use quote::{format_ident, quote};
use syn::{Error, Lit, Result};

const AT_RUN_TIME: &str = "derive it at run time, with `Expr::derive`";

pub fn expand(input: TokenStream) -> Result<TokenStream> {
    let (header, mut tokens) = Header::parse(input)?;
    if header.constant_memory || header.groups.is_some() {
        return Err(Error::new(
            Span::call_site(),
            "a derivative has no plan and no groups\nhelp: remove the option",
        ));
    }
    let word = take_word(&mut tokens, &header)?;
    let (lexed, mut parsed) = parse(&header, &tokens, Twins::Merged)?;
    refuse_unknowns(&lexed, &parsed)?;
    let tree = parsed.tree.clone();
    let Some(ty) = WeightFacts::analyse(&header, &lexed, &mut parsed)?.builtin else {
        let message =
            format!("the macro can compute only with the built-in weights\nhelp: {AT_RUN_TIME}");
        return Err(Error::new_spanned(&header.weight, message));
    };
    let derived = derive(&tree, &ty, &word).map_err(|error| lexed.report(&error))?;
    let (Header { krate, weight, .. }, path) = (&header, &ty.path);
    let value = write(&header, &derived);
    Ok(quote!({ #krate::__runtime::confirm::<#weight, #path>(); #value }))
}

/// Removes the last argument, and gives its bytes.
fn take_word(tokens: &mut Vec<TokenTree>, header: &Header) -> Result<Vec<u8>> {
    let is_comma = |token: &TokenTree| is_sign(token, ',');
    if header.alphabet == Alphabet::Tokens {
        let message = format!("the macro can derive only by text or bytes\nhelp: {AT_RUN_TIME}");
        return Err(Error::new_spanned(&header.symbol, message));
    }
    tokens.pop_if(|token| is_comma(token));
    let last = tokens.pop();
    let literal = tokens.pop_if(|token| is_comma(token)).and(last.clone());
    match literal.and_then(|literal| syn::parse2(literal.into()).ok()) {
        Some(Lit::Str(word)) => Ok(word.value().into_bytes()),
        Some(Lit::ByteStr(word)) if header.alphabet == Alphabet::Bytes => Ok(word.value()),
        _ => Err(Error::new(
            last.map_or_else(Span::call_site, |token| token.span()),
            "the last argument must be the word, as a string literal\nhelp: write `derivative!(a*b*, \"aa\")`",
        )),
    }
}

fn refuse_unknowns(lexed: &Lexed, parsed: &Parsed) -> Result<()> {
    let tree = &parsed.tree;
    let nodes = tree.nodes().enumerate().filter_map(|(id, node)| {
        let cause = match node {
            Node::Splice(_) => "the macro cannot see inside this splice",
            Node::Group { .. } | Node::Reference(_) => "`GradComb` has no place for a capture",
            Node::Call(Callee::User(_), _) => "the macro cannot run a function of your own",
            Node::Weighted(..) => "the macro cannot run a `Sym`",
            _ => return None,
        };
        Some((tree.span(id), cause))
    });
    let rust = parsed.scalars.iter().filter(|scalar| matches!(scalar.0, Scalar::Rust(_)));
    let rust = rust.map(|scalar| (Some(scalar.1.clone()), "the macro cannot evaluate this scalar"));
    nodes
        .chain(rust)
        .next()
        .map_or(Ok(()), |(span, cause)| Err(lexed.error(span, cause, Some(AT_RUN_TIME))))
}

/// `bool` has rewrites of its own, and `Tropical` has the costs of a `~`, so the core must see those two types.
fn derive(
    tree: &Tree,
    ty: &BuiltinType,
    word: &[u8],
) -> std::result::Result<Derived, monexp_core::Error> {
    fn literals_as<W: Semiring>(ty: &BuiltinType) -> Option<Vec<W>> {
        ty.one.get::<W>()?;
        ty.literals.iter().map(|literal| literal.get().cloned()).collect()
    }
    if let Some(scalars) = literals_as::<bool>(ty) {
        compiler::derive(tree, scalars, word)
    } else if let Some(scalars) = literals_as::<Tropical>(ty) {
        compiler::derive(tree, scalars, word)
    } else {
        ty.one.use_its_type();
        compiler::derive(tree, ty.literals.clone(), word).map_err(|error| match error.kind() {
            ErrorKind::Overflow => ty.overflow.clone(),
            _ => error,
        })
    }
}

fn write(header: &Header, derived: &Derived) -> TokenStream {
    let Header { krate, weight, .. } = header;
    let (runtime, operad) = (quote!(#krate::__runtime), quote!(#krate::operad));
    let typed = quote!(#krate::monad::TypedGradMod::<#weight, #krate::monad::Term<#weight>, _>);
    let (operation, parts) = match derived {
        Derived::Item(tree, scalars) => {
            let tree = Literal::byte_string(tree);
            return quote!(#typed::pure(#runtime::term(#tree, &[#(#scalars),*])));
        }
        Derived::Sum(parts) => {
            let length = number(parts.len());
            (quote!(#operad::Operation::<_, #length>::sum()), &parts[..])
        }
        Derived::Left(k, body) => (
            quote!(#operad::Operation::scale_left(#runtime::weight(#k))),
            std::slice::from_ref(&**body),
        ),
        Derived::Right(body, k) => (
            quote!(#operad::Operation::scale_right(#runtime::weight(#k))),
            std::slice::from_ref(&**body),
        ),
        Derived::Call(builtin, parts) => {
            let (name, length) = (format_ident!("{}", builtin.name()), number(parts.len()));
            (quote!(#runtime::builtin::<_, #length>(#krate::Builtin::#name)), &parts[..])
        }
    };
    let parts = parts.iter().map(|part| write(header, part));
    quote!(#typed::compose(#operation, #krate::graded![#(#parts),*]))
}
