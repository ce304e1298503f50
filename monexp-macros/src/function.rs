//! `#[monexp::function]`: the `Function` type of a plain `fn`.

use crate::manifest;
use crate::names::{local, number};
use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, quote};
use syn::ext::IdentExt;
use syn::parse::{ParseStream, Parser};
use syn::{Error, FnArg, ItemFn, Result, ReturnType, Token};

const MOST_ARGUMENTS: usize = 64;

/// The item is kept even after an error, so that its callers raise no more.
pub fn expand(options: TokenStream, item: TokenStream) -> TokenStream {
    let message = "`#[function]` goes on a `fn`\nhelp: for any other item, implement `Function`";
    let function = syn::parse2(item.clone()).map_err(|_| Error::new_spanned(&item, message));
    let definition = function.and_then(|function| define(&crate_path(options)?, &function));
    let definition = definition.unwrap_or_else(Error::into_compile_error);
    quote!(#item #definition)
}

fn crate_path(options: TokenStream) -> Result<TokenStream> {
    if options.is_empty() {
        return Ok(manifest::crate_path());
    }
    let option = |input: ParseStream<'_>| {
        input.parse::<Token![crate]>()?;
        input.parse::<Token![=]>()?;
        input.parse::<syn::Path>().map(ToTokens::into_token_stream)
    };
    option
        .parse2(options.clone())
        .map_err(|_| Error::new_spanned(options, "the only option is `crate = path`"))
}

fn define(krate: &TokenStream, function: &ItemFn) -> Result<TokenStream> {
    let (signature, visibility) = (&function.sig, &function.vis);
    let weight = weight_type(function)?;
    let (ident, (generics, _, bounds)) = (&signature.ident, signature.generics.split_for_impl());
    let capitalised = |word: &str| {
        let mut letters = word.chars();
        letters.next().into_iter().flat_map(char::to_uppercase).chain(letters).collect::<String>()
    };
    let name: String = ident.unraw().to_string().split('_').map(capitalised).collect();
    if monexp_core::compiler::is_reserved(&name)
        || !name.starts_with(char::is_uppercase)
        || name == "Self"
    {
        let message =
            format!("expressions cannot call a function of your own as `{name}`\nhelp: rename it");
        return Err(Error::new(ident.span(), message));
    }
    let (ty, count) = (Ident::new(&name, ident.span()), number(signature.inputs.len()));
    let values: Vec<_> =
        (0..signature.inputs.len()).map(|index| local(format_args!("x{index}"))).collect();
    let (doc, arguments) =
        (format!("The function `{ident}`, as expressions call it."), local("arguments"));
    // The type takes over a deprecation, so that the warning is at the expressions that call it.
    let deprecated =
        function.attrs.iter().find(|attribute| attribute.path().is_ident("deprecated"));
    let allowed = deprecated.map(|_| quote!(#[allow(deprecated)]));
    Ok(quote!(
        #[doc = #doc]
        #deprecated
        #[derive(::core::clone::Clone, ::core::marker::Copy, ::core::fmt::Debug)]
        #visibility struct #ty {}

        #allowed
        impl #generics #krate::Function<#weight> for #ty #bounds {
            type Arity = #krate::typenum::U<#count>;
            const NAME: &'static ::core::primitive::str = #name;

            #[inline]
            fn apply(#arguments: #krate::GenericArray<#weight, Self::Arity>) -> #weight {
                let [#(#values),*] = #arguments.into_array::<#count>();
                #ident(#(#values),*)
            }
        }
    ))
}

/// The one type of the arguments and the result.
fn weight_type(function: &ItemFn) -> Result<&syn::Type> {
    let signature = &function.sig;
    let ReturnType::Type(_, weight) = &signature.output else {
        return Err(Error::new(
            signature.ident.span(),
            "this function must return a weight\nhelp: add `-> u64`",
        ));
    };
    if signature.inputs.len() > MOST_ARGUMENTS {
        return Err(Error::new(
            signature.ident.span(),
            format!("the limit is {MOST_ARGUMENTS} arguments"),
        ));
    }
    let text = weight.to_token_stream().to_string();
    for input in &signature.inputs {
        let guilty = match input {
            FnArg::Typed(argument) if argument.ty.to_token_stream().to_string() == text => continue,
            FnArg::Typed(argument) => argument.ty.to_token_stream(),
            FnArg::Receiver(receiver) => receiver.to_token_stream(),
        };
        let closure = "to pass any other value, capture it in a closure: `{|x| f(x, value)}(E)`";
        let message = format!(
            "every argument must be a weight, like the result\nhelp: make it `{text}`; {closure}"
        );
        return Err(Error::new_spanned(guilty, message));
    }
    Ok(weight)
}
