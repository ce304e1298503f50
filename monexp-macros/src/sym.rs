//! `Sym(BEFORE, PATTERN if GUARD => WEIGHT)`: reading one, and writing the closure that runs them all.

use crate::names::{Names, local, option};
use crate::tokens::is_sign;
use monexp_core::compiler::Alphabet;
use proc_macro2::{Delimiter, Group, Ident, Spacing, Span, TokenStream, TokenTree};
use quote::quote;
use syn::parse::Parser;
use syn::{Error, Result};

pub struct Sym {
    before: Option<TokenStream>,
    pub pattern: TokenStream,
    guard: Option<TokenStream>,
    weight: Option<TokenStream>,
}

/// rustc ignores the invisible brackets of an `$e:expr` or a `$p:pat` once a macro has taken them apart, so they
/// become parentheses. A path or a literal needs none, and in a pattern may have none.
fn kept_whole(token: TokenTree) -> TokenTree {
    match &token {
        TokenTree::Group(group)
            if group.delimiter() == Delimiter::None
                && group.stream().into_iter().nth(1).is_some()
                && syn::parse2::<syn::Path>(group.stream()).is_err()
                && syn::parse2::<syn::Lit>(group.stream()).is_err() =>
        {
            let mut whole = Group::new(Delimiter::Parenthesis, group.stream());
            whole.set_span(Span::mixed_site().located_at(group.span()));
            whole.into()
        }
        _ => token,
    }
}

/// Any of these may be a variable's, whatever its spelling.
fn names_in(tokens: TokenStream) -> Vec<Ident> {
    let names = |token: TokenTree| match token {
        TokenTree::Group(group) => names_in(group.stream()),
        TokenTree::Ident(name) if name != "$crate" => vec![name],
        _ => Vec::new(),
    };
    tokens.into_iter().flat_map(names).collect()
}

impl Sym {
    pub fn parse(group: &Group) -> Result<Self> {
        let tokens: Vec<_> = group.stream().into_iter().map(kept_whole).collect();
        let stream = |tokens: &[TokenTree]| tokens.iter().cloned().collect::<TokenStream>();
        let is_arrow = |pair: &[TokenTree]| {
            matches!(&pair[0], TokenTree::Punct(p) if p.as_char() == '=' && p.spacing() == Spacing::Joint)
                && is_sign(&pair[1], '>')
        };
        let arrow = tokens.windows(2).position(is_arrow);
        let (head, weight) =
            (&tokens[..arrow.unwrap_or(tokens.len())], arrow.map(|at| stream(&tokens[at + 2..])));
        let word =
            head.iter().position(|token| matches!(token, TokenTree::Ident(word) if word == "if"));
        let (patterns, guard) =
            (&head[..word.unwrap_or(head.len())], word.map(|at| stream(&head[at + 1..])));

        // A comma may also stand among a path's generic arguments.
        let commas = (0..patterns.len()).filter(|&at| is_sign(&patterns[at], ','));
        let pairs = commas.map(|at| (Some(stream(&patterns[..at])), stream(&patterns[at + 1..])));
        let is_pattern = |tokens: &TokenStream| {
            syn::Pat::parse_multi_with_leading_vert.parse2(tokens.clone()).is_ok()
        };
        let is_expression = |tokens: &TokenStream| syn::parse2::<syn::Expr>(tokens.clone()).is_ok();
        let mut splits = [(None, stream(patterns))].into_iter().chain(pairs);
        match splits.find(|(before, pattern)| before.iter().chain([pattern]).all(is_pattern)) {
            Some((before, pattern)) if guard.iter().chain(&weight).all(is_expression) => {
                Ok(Self { before, pattern, guard, weight })
            }
            _ => Err(Error::new(
                group.span(),
                "`Sym` takes a Rust pattern, or two for a symbol and the one before it\nhelp: write `Sym(Num(_))`, `Sym(a, b if b > a)` or `Sym(Send(n) if n > 0 => n)`",
            )),
        }
    }

    /// Over text and bytes the engines know a `Sym` only by its weight.
    pub fn has_weight(&self, alphabet: Alphabet) -> bool {
        self.weight.is_some() || alphabet != Alphabet::Tokens
    }

    /// Whether it has a guard or a weight, which may read a variable.
    pub fn has_code(&self) -> bool {
        self.guard.is_some() || self.weight.is_some()
    }

    pub fn tokens(&self) -> TokenStream {
        let Self { before, pattern, guard, weight } = self;
        quote!((#before)(#pattern)(#guard)(#weight))
    }

    /// For each name, a constant expression that tells whether it has the same hygiene in `twin`, which is spelt alike.
    /// It has if a `let` with the span of the one is hidden by a `let` with the span of the other.
    pub fn same_hygiene(&self, twin: &Self) -> Vec<TokenStream> {
        let pairs = names_in(self.tokens()).into_iter().zip(names_in(twin.tokens()));
        let test = |(first, second): (Ident, Ident)| {
            let [first, second] =
                [first, second].map(|name| Ident::new("_monexp_twin", name.span()));
            quote!({ let #first = false; let #second = true; #first })
        };
        pairs.map(test).collect()
    }

    /// An `Option` of the weight, or of `one` if it has none.
    fn matched(&self, ty: &TokenStream, one: &TokenStream) -> TokenStream {
        let [before, symbol, value] = ["before", "symbol", "value"].map(local);
        let (pattern, weight) = (&self.pattern, self.weight.as_ref().unwrap_or(one));
        let weight = quote!({ let #value: #ty = #weight; ::core::option::Option::Some(#value) });
        // With a guard no arm is unreachable, and `1..` does not fuse with `=>`.
        let (guard, none) =
            (self.guard.clone().unwrap_or_else(|| quote!(true)), option(None::<&TokenStream>));
        let own = quote!(match *#symbol { #pattern if #guard => #weight, _ => #none });
        let Some(earlier) = &self.before else { return own };
        quote!(match #before {
            ::core::option::Option::Some(#before) => match *#before { #earlier if true => #own, _ => #none },
            #none => #none,
        })
    }
}

/// The `Syms` of the expression, with the generated loop that `read` is the body of.
pub fn syms(names: &Names<'_>, read: Option<TokenStream>) -> TokenStream {
    let (header, all, runtime) = (names.header, &names.lexed.syms, names.runtime());
    let (krate, weight, word) = (&header.krate, &header.weight, header.word());
    let [before, symbol, see, chunk, lent] =
        ["before", "symbol", "see", "chunk", "lent"].map(local);
    let semiring = quote!(<#weight as #krate::Semiring>);
    let (mut matches, mut bits, mut weights) = (Vec::new(), Vec::new(), Vec::new());
    for (index, sym) in all.iter().enumerate() {
        let (found, has_weight) =
            (local(format_args!("found{index}")), sym.has_weight(header.alphabet));
        let (ty, one) = if has_weight {
            (weight.clone(), quote!(#semiring::one()))
        } else {
            (quote!(()), quote!(()))
        };
        let matched = sym.matched(&ty, &one);
        matches.push(quote!(let #found = #matched;));
        if header.alphabet == Alphabet::Tokens {
            bits.push(quote!((#found.is_some() as ::core::primitive::u64) << #index));
        }
        weights.extend(has_weight.then(|| quote!(#found.unwrap_or_else(#semiring::zero))));
    }
    let looks_back = all.iter().any(|sym| sym.before.is_some());
    let keep =
        option(looks_back.then(|| quote!(|#symbol| #runtime::Keeper::of(#symbol).keep(#symbol))));
    let (patterns, read) = (bits.len(), read.unwrap_or_else(|| quote!(::core::unreachable!())));
    quote!(#runtime::Syms::<#weight, #word>::new(
        #patterns,
        #keep,
        #[inline(always)] move |#before, #symbol| { #(#matches)* (0 #(| #bits)*, [#(#weights),*]) },
        |#see, #chunk, #lent| #read,
    ))
}
