//! `#[derive(Parse)]`: read the [`item`] and its [`attributes`], match each [`record`]'s fields with its [`groups`], and write
//! the `impl`s. Nothing is planned here, since the expression of a `#field` is that of a type which the macro cannot see.

mod attributes;
mod field;
mod groups;
mod item;
mod reader;
mod record;

use crate::names::{local, option};
use item::Item;
use proc_macro2::{Span, TokenStream};
use quote::quote;
use record::Record;
use syn::{Error, Lifetime, Result};

/// What the `impl` of `Parse` holds.
struct Body {
    grammar: TokenStream,
    /// The body of `__read`.
    reader: TokenStream,
    bounds: Vec<TokenStream>,
    warnings: TokenStream,
}

pub fn expand(input: TokenStream) -> TokenStream {
    let input = match syn::parse2(input) {
        Ok(input) => input,
        Err(error) => return error.into_compile_error(),
    };
    let mut item = match Item::new(&input) {
        Ok(item) => item,
        Err(error) => return error.into_compile_error(),
    };
    // After an error the type still has its traits, so that their uses raise no more.
    let (body, error) = match item.read_attributes().and_then(|()| body(&item)) {
        Ok(body) => (body, None),
        Err(error) => (stub(&item), Some(error.into_compile_error())),
    };
    let impls = impls(&item, body);
    quote!(#error #impls)
}

/// The lifetime of the text.
fn text_lifetime() -> Lifetime {
    Lifetime::new("'__text", Span::call_site())
}

fn body(item: &Item<'_>) -> Result<Body> {
    let mut records = item.records()?;
    let skip = item.skip()?;
    let (krate, runtime) = (&item.header.krate, item.header.runtime());
    let written = records.iter().map(Record::written);
    let shape = match item.is_enum() {
        true => quote!(#runtime::Shape::Enum(&[#(#written),*])),
        false => quote!(#runtime::Shape::Struct(#(#written)*)),
    };
    let weight = &item.header.weight;
    let weights = option(item.has_weights().then(|| quote!(#runtime::Weights::of::<#weight>())));
    let skipped = option(skip.as_ref().map(Record::written));
    let body = Body {
        grammar: quote!(#runtime::Grammar { shape: #shape, weights: #weights, skip: #skipped }),
        reader: reader::of_type(&runtime, &records),
        bounds: records.iter().flat_map(|record| record.bounds(krate, item.generics)).collect(),
        warnings: TokenStream::new(),
    };
    records.extend(skip);
    Ok(Body { warnings: records.iter().map(Record::warnings).collect(), ..body })
}

fn stub(item: &Item<'_>) -> Body {
    let (runtime, none) = (item.header.runtime(), option(None::<TokenStream>));
    Body {
        grammar: quote!(#runtime::Grammar { shape: #runtime::Shape::Enum(&[]), weights: #none, skip: #none }),
        reader: reader::of_type(&runtime, &[]),
        bounds: Vec::new(),
        warnings: TokenStream::new(),
    }
}

fn impls(item: &Item<'_>, Body { grammar, reader, bounds, warnings }: Body) -> TokenStream {
    let (krate, runtime, name, text) =
        (&item.header.krate, item.header.runtime(), item.name, text_lifetime());
    let (declared, arguments, where_clause) = item.generics.split_for_impl();
    let own_bounds = Vec::from_iter(where_clause.iter().flat_map(|clause| &clause.predicates));
    let lifetimes = Vec::from_iter(item.generics.lifetimes().map(|parameter| &parameter.lifetime));
    let is_generic = item.generics.params.len() > lifetimes.len();
    // These are the parameters with their bounds and without their defaults, and a `<` and a `>` around them.
    let mut parameters = Vec::from_iter(quote!(#declared).into_iter().skip(1));
    parameters.pop();

    let [variant, cursor, word] = ["variant", "cursor", "word"].map(local);
    let result = quote!(::core::result::Result);
    // A lexer has no call for each token.
    let inline = if item.is_enum() { quote!(#[inline(always)]) } else { quote!(#[inline]) };
    let from_str = lifetimes.is_empty().then(|| {
        quote!(
            #[automatically_derived]
            impl #declared ::core::str::FromStr for #name #arguments
            where #(#own_bounds,)* Self: for<#text> #krate::Parse<#text>
            {
                type Err = #krate::Mismatch;

                #[inline]
                fn from_str(#word: &::core::primitive::str) -> #result<Self, #krate::Mismatch> {
                    <Self as #krate::Parse<'_>>::parse(#word)
                }
            }
        )
    });
    quote!(
        #[automatically_derived]
        impl<#text, #(#parameters)*> #krate::Parse<#text> for #name #arguments
        where #(#own_bounds,)* #(#text: #lifetimes,)* #(#bounds,)*
        {
            const GRAMMAR: &'static #runtime::Grammar = &#grammar;

            #[inline]
            fn __cache() -> &'static #runtime::Cache {
                static CACHE: #runtime::Cache = #runtime::Cache::new(#is_generic);
                &CACHE
            }

            #inline
            fn __read(
                #variant: ::core::primitive::u32,
                #cursor: &mut #runtime::Cursor<'_, #text>,
            ) -> #result<Self, #krate::Mismatch> {
                #warnings
                #reader
            }
        }
        #from_str
    )
}

/// All the results, or all their errors.
fn all<T>(results: impl Iterator<Item = Result<T>>) -> Result<Vec<T>> {
    let (mut values, mut errors) = (Vec::new(), Vec::<Error>::new());
    results.for_each(|result| {
        result.map_or_else(|error| errors.push(error), |value| values.push(value))
    });
    let combined = errors.into_iter().reduce(|mut first, next| {
        first.combine(next);
        first
    });
    combined.map_or(Ok(values), Err)
}
