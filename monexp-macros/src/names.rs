//! How generated code spells the library's items, the user's scalars and functions, and its own
//! variables.

use crate::closure::Closure;
use crate::header::Header;
use crate::tokens::Lexed;
use monexp_core::compiler::{Alphabet, Callee, Parsed, Scalar};
use proc_macro2::{Group, Ident, Literal, Span, TokenStream, TokenTree};
use quote::{ToTokens, format_ident, quote, quote_spanned};

pub struct Names<'a> {
    pub header: &'a Header,
    pub lexed: &'a Lexed,
    pub parsed: &'a Parsed,
}

/// A variable that the user's code can neither see nor shadow.
pub fn local(name: impl std::fmt::Display) -> Ident {
    Ident::new(&format!("__{name}"), Span::mixed_site())
}

pub fn number(value: usize) -> Literal {
    Literal::usize_unsuffixed(value)
}

pub fn option(value: Option<impl ToTokens>) -> TokenStream {
    value.map_or_else(
        || quote!(::core::option::Option::None),
        |v| quote!(::core::option::Option::Some(#v)),
    )
}

/// `tokens`, reported at `span` but resolved as before.
pub fn located(tokens: TokenStream, span: Span) -> TokenStream {
    let relocate = |mut token: TokenTree| {
        if let TokenTree::Group(group) = &token {
            token = Group::new(group.delimiter(), located(group.stream(), span)).into();
        }
        token.set_span(token.span().located_at(span));
        token
    };
    tokens.into_iter().map(relocate).collect()
}

pub fn last_span(tokens: &TokenStream) -> Span {
    tokens.clone().into_iter().last().map_or_else(Span::call_site, |token| token.span())
}

impl Names<'_> {
    pub fn runtime(&self) -> TokenStream {
        self.header.runtime()
    }

    /// Whether the symbols are read through the `Sym`s.
    pub fn has_syms(&self) -> bool {
        self.header.alphabet == Alphabet::Tokens || !self.lexed.syms.is_empty()
    }

    /// The value of a scalar, in a closure that has `scalars` and returns a `Result`.
    pub fn scalar(&self, index: usize) -> TokenStream {
        let (Header { krate, weight, .. }, runtime) = (self.header, self.runtime());
        let literal = match &self.parsed.scalars[index].0 {
            Scalar::Literal(literal) => literal,
            Scalar::Rust(index) => {
                let scalars = local("scalars");
                return quote!(#scalars.get(#index)?);
            }
        };
        let (text, integer) = (literal.text(), option(literal.as_integer()));
        // A constant is never dropped, which spares a call for each word.
        let literal = match literal.as_f64().map(f64::to_bits) {
            Some(bits) => {
                let float = option(Some(quote!(::core::primitive::f64::from_bits(#bits))));
                quote!(const { &#krate::Literal::number(#text, #integer, #float) })
            }
            None => match literal.as_bool() {
                Some(value) => quote!(const { &#krate::Literal::boolean(#value) }),
                None => quote!(&#krate::Literal::new(#text)),
            },
        };
        quote!(#runtime::read_literal::<#weight>(#literal)?)
    }

    /// A `Vec` of all the scalars, in such a closure.
    pub fn all_scalars(&self) -> TokenStream {
        list(
            &self.runtime(),
            (0..self.parsed.scalars.len()).map(|index| self.scalar(index)).collect(),
        )
    }

    /// A `Vec` of all the user's functions and closures, as operators, where `scalars` is in scope.
    pub fn all_functions(&self) -> TokenStream {
        let operator = |index| match self.closure(index) {
            Some((number, closure)) => {
                let (scalars, arity) = (local("scalars"), closure.arity());
                quote!(#scalars.closures().operator(#number, #arity))
            }
            None => {
                let function = self.function(index);
                quote!(#function.operator())
            }
        };
        list(&self.runtime(), (0..self.parsed.functions.len()).map(operator).collect())
    }

    /// The closure that the parser took for the function with this index, and its number.
    pub fn closure(&self, index: usize) -> Option<(usize, &Closure)> {
        let name = &self.parsed.functions[index].0;
        self.lexed.closures.iter().enumerate().find(|(_, closure)| closure.name == *name)
    }

    /// A user function. Every use is spelt alike, so that rustc reports a wrong name or weight once.
    pub fn function(&self, index: usize) -> TokenStream {
        let (path, runtime) = (self.lexed.source(&self.parsed.functions[index].1), self.runtime());
        let weight = &self.header.weight;
        let [before, after] = [quote!(#runtime::function::<), quote!(, _, _>())]
            .map(|part| located(part, last_span(&path)));
        quote!(#before #path, #weight #after)
    }

    pub fn call(&self, callee: Callee, arguments: &[TokenStream]) -> TokenStream {
        let (Header { krate, weight, .. }, runtime) = (self.header, self.runtime());
        let arguments = arguments.iter().map(|value| quote!(::core::clone::Clone::clone(&#value)));
        match callee {
            Callee::Builtin(builtin) => {
                let name = format_ident!("{}", builtin.name());
                quote!(#runtime::apply::<#weight>(#krate::Builtin::#name, &[#(#arguments),*]))
            }
            Callee::User(index) => match self.closure(index) {
                Some((number, _)) => {
                    let scalars = local("scalars");
                    quote!(#scalars.closures().apply(#number, &[#(#arguments),*]))
                }
                None => {
                    let function = self.function(index);
                    quote!(#function.apply(&[#(#arguments),*]))
                }
            },
        }
    }

    /// The expression that a `#name` stands for, as a `Result`, where `depth` splices lead to it.
    pub fn splice(&self, index: usize, depth: impl ToTokens) -> TokenStream {
        let name = self.lexed.source(&self.parsed.splices[index].1);
        let (runtime, weight, word) = (self.runtime(), &self.header.weight, self.header.word());
        let value = quote_spanned!(last_span(&name)=> &#name);
        quote!(#runtime::Spliced::<#weight, #word, _>::of(#value).__splice(#value, #depth))
    }
}

/// Whether a spliced name is written like a `static`, which can be read later.
pub fn is_static(name: &str) -> bool {
    name.contains(char::is_uppercase) && !name.contains(char::is_lowercase)
}

/// A `Vec`. An empty one is a constant, which a `static` needs.
pub fn list(runtime: &TokenStream, items: Vec<TokenStream>) -> TokenStream {
    match items.is_empty() {
        true => quote!(#runtime::Vec::new()),
        false => quote!(<#runtime::Vec<_> as ::core::convert::From<_>>::from([#(#items),*])),
    }
}
