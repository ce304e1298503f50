//! The code that makes a value from the trail of its way.
//!
//! A record asks for its fields in the order of its expression, and starts over if more follow. Each of those branches is far easier to
//! predict than one jump by the next field's number.

use super::field::{Container, Field};
use super::groups::{Source, group_name, spelling};
use super::record::{Kind, Record};
use super::text_lifetime;
use crate::names::{list, local, located};
use proc_macro2::TokenStream;
use quote::quote;
use syn::ext::IdentExt;
use syn::spanned::Spanned;

/// The body of `__read`.
pub fn of_type(runtime: &TokenStream, records: &[Record<'_>]) -> TokenStream {
    let ([variant, cursor], result) =
        (["variant", "cursor"].map(local), quote!(::core::result::Result));
    let arms = records.iter().zip(0u32..).map(|(record, place)| {
        let path = path(record);
        let reader = match record.kind {
            _ if record.fields.is_empty() => quote!(#result::Ok(#path {})),
            _ if record.is_whole => of_whole(record),
            Kind::Variant(_) => {
                let reader = of_fields(record);
                quote!(#cursor.apart(|#cursor| #reader))
            }
            _ => of_fields(record),
        };
        quote!(#place => #reader,)
    });
    quote!(match #variant { #(#arms)* _ => #result::Err(#runtime::incomplete()) })
}

fn path(record: &Record<'_>) -> TokenStream {
    match record.kind {
        Kind::Variant(name) => quote!(Self::#name),
        Kind::Struct(_) | Kind::Skip => quote!(Self),
    }
}

/// For a lone field that takes the whole text. An error has the name of the record.
fn of_whole(record: &Record<'_>) -> TokenStream {
    let (Kind::Variant(name) | Kind::Struct(name)) = record.kind else { return TokenStream::new() };
    let (name, field, cursor) = (name.unraw().to_string(), &record.fields[0], local("cursor"));
    let value = match record.sources[0] {
        Source::Type => by_type(record, field, quote!(named_value), &name),
        Source::Text => converted(record, field, quote!(#cursor.whole()), &name),
    };
    let path = path(record);
    quote!(::core::result::Result::Ok(#path(#value)))
}

fn of_fields(record: &Record<'_>) -> TokenStream {
    let ([cursor, open], runtime) = (["cursor", "open"].map(local), record.names().runtime());
    let (mut slots, mut steps, mut members) = (Vec::new(), Vec::new(), Vec::new());
    for (index, (field, source)) in record.fields.iter().zip(&record.sources).enumerate() {
        let (Field { member, name, container, .. }, place) = (field, index as u32);
        let slot = local(format_args!("slot{index}"));
        let value = match source {
            Source::Type => by_type(record, field, quote!(field), name),
            Source::Text if holds_fields(record, name) => {
                converted(record, field, quote!(#cursor.outer(&mut #open)), name)
            }
            Source::Text => converted(record, field, quote!(#cursor.leaf()), name),
        };
        let (empty, step) = match container {
            Container::Vec => (
                list(&runtime, Vec::new()),
                quote!(while #cursor.opens(#place) { #slot.push(#value); }),
            ),
            _ => (
                quote!(::core::option::Option::None),
                quote!(if #cursor.opens(#place) { #slot = ::core::option::Option::Some(#value); }),
            ),
        };
        let required =
            (*container == Container::None).then(|| quote!(.ok_or_else(#runtime::incomplete)?));
        slots.push(quote!(let mut #slot = #empty;));
        steps.push((first_node(record, name), step));
        members.push(quote!(#member: #slot #required));
    }
    steps.sort_by_key(|step| step.0);
    let (steps, path) = (steps.into_iter().map(|step| step.1), path(record));
    quote!({
        let mut #open = 0;
        #(#slots)*
        loop {
            #(#steps)*
            if !#cursor.has_more(&mut #open) {
                break ::core::result::Result::Ok(#path { #(#members),* });
            }
        }
    })
}

fn first_node(record: &Record<'_>, name: &str) -> Option<usize> {
    let tree = &record.parsed.tree;
    tree.nodes().position(|node| group_name(tree, node) == Some(name))
}

/// Whether a group of this `name` has another inside.
fn holds_fields(record: &Record<'_>, name: &str) -> bool {
    let tree = &record.parsed.tree;
    let has_group = tree.anywhere_under(|node| node.is_group());
    tree.nodes().any(|node| group_name(tree, node) == Some(name) && has_group[node.children()[0]])
}

/// One value of a `#field`, by this `method` of the cursor. An error is returned with this `name`.
fn by_type(record: &Record<'_>, field: &Field<'_>, method: TokenStream, name: &str) -> TokenStream {
    let [grammar, read] = [quote!(GRAMMAR), quote!(__read)].map(|item| record.of_type(field, item));
    let cursor = local("cursor");
    quote!(#cursor.#method(#grammar, #read, #name)?)
}

/// The same for a group that is written by hand, from the text of a `capture`.
fn converted(
    record: &Record<'_>,
    Field { element, .. }: &Field<'_>,
    capture: TokenStream,
    name: &str,
) -> TokenStream {
    let (runtime, text, [captured, error]) =
        (record.names().runtime(), text_lifetime(), ["captured", "error"].map(local));
    let (ty, from_text) =
        (spelling(element), located(quote!(#runtime::FromText<#text, _, _>), element.span()));
    quote!({
        let #captured = #capture;
        <#element as #from_text>::from_text(#captured.text).map_err(|#error| {
            #captured.unconverted(#ty, #name, #runtime::AnError::of(&#error).cause(#error))
        })?
    })
}
