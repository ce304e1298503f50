//! A struct, a variant or what a lexer skips: its fields, and its expression as data.

use super::field::{Container, Field, mention};
use super::groups::{Groups, Source, group_name, with_groups_added};
use super::text_lifetime;
use crate::expand::{self, parse};
use crate::header::Header;
use crate::names::{Names, is_static, local};
use crate::tokens::{Lexed, Twins};
use crate::weights::WeightFacts;
use crate::{checks, habits};
use monexp_core::compiler::{self, Node, Parsed};
use proc_macro2::{Ident, Literal, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::{Generics, Result};

#[derive(Clone, Copy)]
pub enum Kind<'a> {
    Struct(&'a Ident),
    Variant(&'a Ident),
    Skip,
}

pub struct Record<'a> {
    header: &'a Header,
    pub kind: Kind<'a>,
    lexed: Lexed,
    pub parsed: Parsed,
    weights: WeightFacts,
    pub fields: Vec<Field<'a>>,
    pub sources: Vec<Source>,
    /// Whether its one unnamed field takes the whole text, and so needs no group.
    pub is_whole: bool,
}

impl<'a> Record<'a> {
    pub fn new(
        header: &'a Header,
        kind: Kind<'a>,
        tokens: &[TokenTree],
        mut fields: Vec<Field<'a>>,
    ) -> Result<Self> {
        let (lexed, mut parsed) = parse(header, tokens, Twins::Apart)?;
        let weights = WeightFacts::analyse(header, &lexed, &mut parsed)?;
        let is_field = Vec::from_iter(
            parsed.splices.iter().map(|(name, _)| fields.iter().any(|own| own.name == *name)),
        );
        for ((name, span), &is_field) in parsed.splices.iter().zip(&is_field) {
            if !is_field && !is_static(name) {
                let groups = Groups { lexed: &lexed, parsed: &parsed, fields: &fields };
                return Err(groups.no_field(
                    name,
                    Some(span.clone()),
                    "or bind the name with `let`",
                ));
            }
        }

        let whole = whole_source(&parsed, &fields, &is_field);
        if whole.is_some() {
            (fields[0].container, fields[0].element) = (Container::None, fields[0].ty);
        }
        if whole != Some(Source::Type) {
            parsed.tree = with_groups_added(&parsed, &is_field);
        }
        let in_groups = if whole.is_some() { &[][..] } else { &fields };
        let mut sources = Groups { lexed: &lexed, parsed: &parsed, fields: in_groups }.check()?;
        sources.extend(whole);

        compiler::refuse_lazy(&parsed.tree, matches!(kind, Kind::Struct(_)))
            .and_then(|()| compiler::check_references(&parsed.tree))
            .map_err(|error| lexed.report(&error))?;
        Ok(Self {
            header,
            kind,
            lexed,
            parsed,
            weights,
            fields,
            sources,
            is_whole: whole.is_some(),
        })
    }

    pub fn names(&self) -> Names<'_> {
        Names { header: self.header, lexed: &self.lexed, parsed: &self.parsed }
    }

    fn field(&self, name: &str) -> Option<&Field<'a>> {
        self.fields.iter().find(|field| field.name == name)
    }

    pub fn warnings(&self) -> TokenStream {
        habits::warnings(&self.lexed, &self.parsed.warnings)
    }

    /// The core's `Record`.
    pub fn written(&self) -> TokenStream {
        let (runtime, names) =
            (self.names().runtime(), self.fields.iter().map(|field| &field.name));
        let parts = self.parsed.splices.iter().filter_map(|(name, _)| self.field(name));
        let (expression, parts) =
            (self.expression(), parts.map(|field| self.of_type(field, quote!(GRAMMAR))));
        quote!(#runtime::Record { expression: #expression, fields: &[#(#names),*], parts: &[#(#parts),*] })
    }

    fn expression(&self) -> TokenStream {
        let (names, Parsed { scalars, functions, splices, tree, .. }) =
            (self.names(), &self.parsed);
        let (runtime, weight) = (names.runtime(), &self.header.weight);
        let is_static = Vec::from_iter(splices.iter().map(|(name, _)| self.field(name).is_none()));
        if scalars.is_empty()
            && functions.is_empty()
            && !names.has_syms()
            && !is_static.contains(&true)
        {
            let tree = Literal::byte_string(&compiler::encode(tree));
            return quote!(#runtime::Written::Plain(#tree));
        }
        let (checks, scalars) = (checks::all(&names, &self.weights), expand::scalars(&names));
        let (recipe, written) =
            (expand::recipe(&names, None, &is_static, Vec::new()), local("written"));
        // As an item it has none of the type's parameters, which would keep a closure from being `'static`.
        quote!({
            fn #written() -> #runtime::Box<dyn ::core::any::Any> {
                #checks
                #runtime::WithRust::<#weight>::boxed(#scalars, #recipe)
            }
            #runtime::Written::WithRust(#written)
        })
    }

    /// An `item` of the `Parse` of a field's type. Every use is spelt alike, so that rustc reports a type without one once.
    pub fn of_type(&self, Field { element, .. }: &Field<'_>, item: TokenStream) -> TokenStream {
        let (krate, text) = (&self.header.krate, text_lifetime());
        quote!(<#element as #krate::Parse<#text>>::#item)
    }

    /// What the fields ask of the type's parameters.
    pub fn bounds(&self, krate: &TokenStream, generics: &Generics) -> Vec<TokenStream> {
        let is_parameter =
            |name: &Ident| generics.type_params().any(|parameter| parameter.ident == *name);
        let (text, from_str) = (text_lifetime(), quote!(::core::str::FromStr));
        let bound = |(Field { element, .. }, source): (&Field<'_>, &Source)| {
            mention(element.to_token_stream(), &is_parameter)?;
            Some(match source {
                Source::Type => quote!(#element: #krate::Parse<#text>),
                Source::Text => {
                    quote!(#element: #from_str<Err: ::core::convert::Into<#krate::__runtime::BoxedError>>)
                }
            })
        };
        self.fields.iter().zip(&self.sources).filter_map(bound).collect()
    }
}

/// The source of a lone unnamed field, if it takes the whole text: the expression is just `#0`, or does not name it.
fn whole_source(parsed: &Parsed, fields: &[Field<'_>], is_field: &[bool]) -> Option<Source> {
    let (tree, [only]) = (&parsed.tree, fields) else { return None };
    let is_named = is_field.contains(&true)
        || tree.nodes().any(|node| group_name(tree, node) == Some(&only.name));
    match *tree.node(tree.root) {
        _ if !only.is_unnamed() => None,
        Node::Splice(index) if is_field[index] && only.container == Container::None => {
            Some(Source::Type)
        }
        _ => (!is_named).then_some(Source::Text),
    }
}
