//! What `#[monexp(…)]` may hold: an expression, and on a type the options `weights`, `skip` and `crate`, with commas between.

use proc_macro2::{Ident, TokenStream, TokenTree};
use quote::ToTokens;
use syn::ext::IdentExt;
use syn::parse::ParseStream;
use syn::{Attribute, Error, Result, Token};

#[derive(Default)]
pub struct Attributes {
    pub expression: Option<Vec<TokenTree>>,
    pub weights: Option<TokenStream>,
    pub krate: Option<TokenStream>,
    pub skip: Option<Vec<TokenTree>>,
    /// The name of the first option.
    pub first_option: Option<Ident>,
}

pub fn ours(attributes: &[Attribute]) -> impl Iterator<Item = &Attribute> {
    attributes.iter().filter(|attribute| attribute.path().is_ident("monexp"))
}

impl Attributes {
    /// Reads on until a mistake. What came before that stays.
    pub fn read(&mut self, attributes: &[Attribute]) -> Result<()> {
        ours(attributes).try_for_each(|attribute| {
            if !attribute.meta.require_list().is_ok_and(|list| !list.tokens.is_empty()) {
                let message = "this attribute has no expression\nhelp: write it in parentheses, as in `#[monexp(\"let\")]`";
                return Err(Error::new_spanned(attribute, message));
            }
            attribute.parse_args_with(|input: ParseStream<'_>| {
                while !input.is_empty() {
                    self.entry(input)?;
                    if !input.is_empty() {
                        input.parse::<Token![,]>()?;
                    }
                }
                Ok(())
            })
        })
    }

    fn entry(&mut self, input: ParseStream<'_>) -> Result<()> {
        if !(input.peek(Ident::peek_any) && input.peek2(Token![=])) {
            let tokens = expression(input)?;
            let second = Error::new_spanned(
                TokenStream::from_iter(tokens.clone()),
                "this is a second expression\nhelp: for either of two, write `E + F`",
            );
            return self.expression.replace(tokens).map_or(Ok(()), |_| Err(second));
        }
        let name = Ident::parse_any(input)?;
        input.parse::<Token![=]>()?;
        let (is_repeated, help) = match name.to_string().as_str() {
            "weights" => {
                let ty = input.parse::<syn::Type>()?.into_token_stream();
                (self.weights.replace(ty).is_some(), "remove one")
            }
            "crate" => {
                let path = input.parse::<syn::Path>()?.into_token_stream();
                (self.krate.replace(path).is_some(), "remove one")
            }
            "skip" => (self.skip.replace(expression(input)?).is_some(), "write `skip = E + F`"),
            _ => {
                let message = "unknown option\nhelp: the options are `weights = Type`, `skip = E` and `crate = path`";
                return Err(Error::new(name.span(), message));
            }
        };
        if is_repeated {
            return Err(Error::new(name.span(), format!("`{name}` is given twice\nhelp: {help}")));
        }
        self.first_option.get_or_insert(name);
        Ok(())
    }
}

/// The tokens up to the next comma. An expression has none outside brackets.
fn expression(input: ParseStream<'_>) -> Result<Vec<TokenTree>> {
    let mut tokens = Vec::new();
    while !input.is_empty() && !input.peek(Token![,]) {
        tokens.push(input.parse()?);
    }
    if tokens.is_empty() {
        return Err(input.error("expected an expression\nhelp: to match a comma, quote it: `','`"));
    }
    Ok(tokens)
}
