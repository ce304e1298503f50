//! What stands before the expression: options, the weight type and the alphabet.

use monexp_core::compiler::Alphabet;
use proc_macro2::{Delimiter, Spacing, TokenStream, TokenTree};
use quote::quote;
use syn::{Error, Result};

#[derive(Clone)]
pub struct Header {
    /// The path of the `monexp` crate.
    pub krate: TokenStream,
    pub weight: TokenStream,
    pub symbol: TokenStream,
    pub alphabet: Alphabet,
    pub constant_memory: bool,
    pub groups: Option<TokenStream>,
}

impl Header {
    /// One over `char`, with no options.
    pub fn of_text(krate: TokenStream, weight: TokenStream) -> Self {
        let (symbol, alphabet) = (quote!(::core::primitive::char), Alphabet::Chars);
        Self { krate, weight, symbol, alphabet, constant_memory: false, groups: None }
    }

    /// Splits the input into its header and the tokens of its expression.
    pub fn parse(input: TokenStream) -> Result<(Self, Vec<TokenTree>)> {
        let mut tokens: Vec<TokenTree> = input.into_iter().collect();
        let krate = tokens.drain(..tokens.len().min(1)).collect();
        let mut header = Self::of_text(krate, quote!(::core::primitive::u64));
        if let [TokenTree::Punct(open), .., TokenTree::Punct(close)] = &tokens[..]
            && [open.as_char(), close.as_char()] == ['<', '>']
        {
            let message = "an expression takes no angle brackets\nhelp: drop the `<` and the `>`, as in `monexp!(a*b*)`";
            return Err(Error::new(open.span(), message));
        }
        while let [TokenTree::Punct(hash), TokenTree::Group(option), ..] = &tokens[..]
            && hash.as_char() == '#'
            && option.delimiter() == Delimiter::Bracket
        {
            header.option(option)?;
            tokens.drain(..2);
        }
        if let Some(colon) = lone_colon(&tokens) {
            header.types(&tokens[..colon], &tokens[colon])?;
            tokens.drain(..=colon);
        }
        Ok((header, tokens))
    }

    fn option(&mut self, option: &proc_macro2::Group) -> Result<()> {
        match &option.stream().into_iter().collect::<Vec<_>>()[..] {
            [TokenTree::Ident(name)] if name == "constant_memory" => self.constant_memory = true,
            [TokenTree::Ident(name), TokenTree::Group(ty)] if name == "groups" => {
                self.groups = Some(ty.stream());
            }
            _ => {
                let message = "unknown option\nhelp: the options are `#[constant_memory]` and `#[groups(Type)]`";
                return Err(Error::new(option.span(), message));
            }
        }
        Ok(())
    }

    fn types(&mut self, tokens: &[TokenTree], colon: &TokenTree) -> Result<()> {
        let parse = |tokens: &[TokenTree]| {
            let stream: TokenStream = tokens.iter().cloned().collect();
            let message = "expected a type before `:`\nhelp: write `monexp!(f64: …)` or `monexp!(bool over u8: …)`; to match a colon, quote it: `':'`";
            syn::parse2::<syn::Type>(stream.clone())
                .map(|_| stream)
                .map_err(|_| Error::new(colon.span(), message))
        };
        let over = tokens
            .iter()
            .position(|token| matches!(token, TokenTree::Ident(word) if word == "over"));
        self.weight = parse(&tokens[..over.unwrap_or(tokens.len())])?;
        if let Some(over) = over {
            self.symbol = parse(&tokens[over + 1..])?;
            self.alphabet = match type_name(&self.symbol).as_deref() {
                Some("char") => Alphabet::Chars,
                Some("u8") => Alphabet::Bytes,
                _ => Alphabet::Tokens,
            };
        }
        Ok(())
    }

    /// The module that generated code calls.
    pub fn runtime(&self) -> TokenStream {
        let krate = &self.krate;
        quote!(#krate::__runtime)
    }

    /// The type of a word.
    pub fn word(&self) -> TokenStream {
        let symbol = &self.symbol;
        if self.alphabet == Alphabet::Chars {
            quote!(::core::primitive::str)
        } else {
            quote!([#symbol])
        }
    }
}

/// The first `:` that is not half of a `::`.
fn lone_colon(tokens: &[TokenTree]) -> Option<usize> {
    let colon = |index: usize| match tokens.get(index) {
        Some(TokenTree::Punct(punct)) if punct.as_char() == ':' => Some(punct.spacing()),
        _ => None,
    };
    let mut index = 0;
    while index < tokens.len() {
        index += match (colon(index), colon(index + 1)) {
            (Some(Spacing::Joint), Some(_)) => 2,
            (Some(_), _) => return Some(index),
            _ => 1,
        };
    }
    None
}

/// The last name of a plain path that may lead to a built-in type.
pub fn type_name(ty: &TokenStream) -> Option<String> {
    let path: syn::Path = syn::parse2(ty.clone()).ok()?;
    let is_own = ["crate", "self", "super", "Self"].iter().any(|own| path.segments[0].ident == own);
    let last = path.segments.last().filter(|last| !is_own && last.arguments.is_none())?;
    Some(last.ident.to_string())
}
