//! `{|x, y| …}(E, F)`: reading a closure, and writing the one that runs them all.

use crate::names::{Names, local, number};
use proc_macro2::{Delimiter, Group, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::{Error, ExprClosure, Result};

pub struct Closure {
    /// What the parser knows it by. No path is spelt so.
    pub name: String,
    code: ExprClosure,
}

impl Closure {
    /// Whether braces hold a closure, and not the counts of a repeat or the options of a `~`.
    pub fn is_in(braces: &Group) -> bool {
        braces.delimiter() == Delimiter::Brace && starts_closure(braces.stream())
    }

    /// The closure with this `number`, which must have arguments `after` it.
    pub fn parse(braces: &Group, after: Option<&TokenTree>, number: usize) -> Result<Self> {
        const HELP: &str = "help: write `{|x, y| x + y}(E, F)`";
        let mut code: ExprClosure = syn::parse2(braces.stream()).map_err(|error| {
            Error::new(error.span(), format!("these braces must hold one closure: {error}\n{HELP}"))
        })?;
        if !matches!(after, Some(TokenTree::Group(list)) if list.delimiter() == Delimiter::Parenthesis)
        {
            return Err(Error::new(braces.span(), format!("a closure must be called\n{HELP}")));
        }
        // It borrows from the closure around it, which moves.
        code.capture = None;
        Ok(Self { name: format!("{{{number}}}"), code })
    }

    pub fn arity(&self) -> usize {
        self.code.inputs.len()
    }

    pub fn check_arity(&self, given: usize) -> Result<()> {
        let takes = self.arity();
        if takes == given {
            return Ok(());
        }
        let (noun, verb) = (
            if takes == 1 { "argument" } else { "arguments" },
            if given == 1 { "was" } else { "were" },
        );
        let help = "give it one expression for each parameter; any other value it can capture";
        let message =
            format!("this closure takes {takes} {noun}, but {given} {verb} given\nhelp: {help}");
        let ExprClosure { inputs_begin, inputs, inputs_end, .. } = &self.code;
        Err(Error::new_spanned(quote!(#inputs_begin #inputs #inputs_end), message))
    }

    /// A call on the slice `arguments`. The closure goes through a function that tells rustc its signature.
    fn call(&self, weight: &TokenStream, arguments: impl ToTokens) -> TokenStream {
        let (code, typed) = (&self.code, local("typed"));
        let parameters = vec![quote!(W); self.arity()];
        let values = (0..self.arity()).map(number);
        quote!({
            fn #typed<W, F: ::core::ops::Fn(#(#parameters),*) -> W>(closure: F) -> F { closure }
            #typed::<#weight, _>(#code)(#(::core::clone::Clone::clone(&#arguments[#values])),*)
        })
    }
}

fn starts_closure(tokens: TokenStream) -> bool {
    match &Vec::from_iter(tokens.into_iter().take(2))[..] {
        [TokenTree::Ident(word), TokenTree::Punct(bar)] => word == "move" && bar.as_char() == '|',
        [TokenTree::Punct(bar), ..] => bar.as_char() == '|',
        [TokenTree::Group(fragment)] => {
            fragment.delimiter() == Delimiter::None && starts_closure(fragment.stream())
        }
        _ => false,
    }
}

/// The `Closures` of the expression, if it has any.
pub fn closures(names: &Names<'_>) -> Option<TokenStream> {
    let (runtime, weight, all) = (names.runtime(), &names.header.weight, &names.lexed.closures);
    let [which, arguments] = ["which", "arguments"].map(local);
    let numbers = (0..all.len()).map(number);
    let calls = all.iter().map(|closure| closure.call(weight, &arguments));
    (!all.is_empty()).then(|| {
        quote!(#runtime::Closures::<#weight>::new(move |#which, #arguments| match #which {
            #(#numbers => #calls,)*
            _ => ::core::unreachable!(),
        }))
    })
}
