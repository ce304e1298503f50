//! The struct or enum that derives `Parse`, and its records: the struct itself, or each variant.

use super::attributes::Attributes;
use super::field::{Field, name_of};
use super::groups::Source;
use super::record::{Kind, Record};
use crate::header::{Header, type_name};
use crate::manifest;
use proc_macro2::{Ident, TokenStream, TokenTree};
use quote::{ToTokens, quote, quote_spanned};
use syn::{Attribute, Error, Fields, Generics, Result, Variant};

pub struct Item<'a> {
    pub name: &'a Ident,
    pub generics: &'a Generics,
    pub header: Header,
    attrs: &'a [Attribute],
    attributes: Attributes,
    data: Data<'a>,
}

enum Data<'a> {
    Struct(&'a Fields),
    Enum(Vec<&'a Variant>),
}

impl<'a> Item<'a> {
    pub fn new(item: &'a syn::Item) -> Result<Self> {
        let (name, generics, attrs, data) = match item {
            syn::Item::Struct(own) => {
                (&own.ident, &own.generics, &own.attrs, Data::Struct(&own.fields))
            }
            syn::Item::Enum(own) => {
                (&own.ident, &own.generics, &own.attrs, Data::Enum(own.variants.iter().collect()))
            }
            _ => {
                return Err(Error::new_spanned(
                    item,
                    "only a struct or an enum can derive `Parse`",
                ));
            }
        };
        let header = Header::of_text(manifest::crate_path(), quote!(::core::primitive::bool));
        Ok(Self { name, generics, header, attrs, attributes: Attributes::default(), data })
    }

    pub fn read_attributes(&mut self) -> Result<()> {
        let result = self.attributes.read(self.attrs);
        let Attributes { krate, weights, .. } = &self.attributes;
        krate.iter().for_each(|path| self.header.krate = path.clone());
        weights.iter().for_each(|ty| self.header.weight = ty.clone());
        result
    }

    pub fn is_enum(&self) -> bool {
        matches!(self.data, Data::Enum(_))
    }

    /// Whether they are other than `bool`.
    pub fn has_weights(&self) -> bool {
        type_name(&self.header.weight).is_none_or(|name| name != "bool")
    }

    pub fn records(&self) -> Result<Vec<Record<'_>>> {
        match (&self.data, &self.attributes.expression) {
            (Data::Struct(fields), Some(tokens)) => {
                Ok(vec![self.record(Kind::Struct(self.name), tokens, Field::all(fields)?)?])
            }
            (Data::Struct(fields), None) => Err(no_expression(self.name, fields)),
            (Data::Enum(variants), None) => {
                super::all(variants.iter().map(|own| self.variant(own)))
            }
            (Data::Enum(_), Some(tokens)) => Err(Error::new_spanned(
                TokenStream::from_iter(tokens.clone()),
                "an enum is the sum of its variants, and has no expression of its own\nhelp: put one on each variant, or put the enum in a struct",
            )),
        }
    }

    fn variant(&self, variant: &'a Variant) -> Result<Record<'_>> {
        let mut attributes = Attributes::default();
        attributes.read(&variant.attrs)?;
        if let Some(option) = attributes.first_option {
            let message =
                format!("`{option}` is an option of the whole type\nhelp: move it to the enum");
            return Err(Error::new(option.span(), message));
        }
        let (name, fields) = (&variant.ident, Field::all(&variant.fields)?);
        let tokens: Vec<TokenTree> = match (attributes.expression, &fields[..]) {
            (Some(tokens), _) => tokens,
            // Its one field has an expression, or rustc will say that it has none.
            (None, [only]) if only.is_unnamed() && only.may_have_expression() => {
                let hash =
                    proc_macro2::Punct::new('#', proc_macro2::Spacing::Alone).into_token_stream();
                quote_spanned!(name.span()=> #hash 0).into_iter().collect()
            }
            (None, _) => return Err(no_expression(name, &variant.fields)),
        };
        self.record(Kind::Variant(name), &tokens, fields)
    }

    fn record(
        &self,
        kind: Kind<'a>,
        tokens: &[TokenTree],
        fields: Vec<Field<'a>>,
    ) -> Result<Record<'_>> {
        let record = Record::new(&self.header, kind, tokens, fields)?;
        for (field, &source) in record.fields.iter().zip(&record.sources) {
            if source == Source::Type {
                field.refuse_recursion(self.name)?;
            }
        }
        Ok(record)
    }

    pub fn skip(&self) -> Result<Option<Record<'_>>> {
        let record = |tokens: &Vec<_>| Record::new(&self.header, Kind::Skip, tokens, Vec::new());
        self.attributes.skip.as_ref().map(record).transpose()
    }
}

fn no_expression(name: &Ident, fields: &Fields) -> Error {
    let example = match fields {
        Fields::Unit => format!("{:?}", name.to_string().to_lowercase()),
        Fields::Unnamed(fields) if fields.unnamed.len() == 1 => r#"Re("[a-z]+")"#.into(),
        _ => {
            Vec::from_iter(fields.members().map(|own| format!("#{}", name_of(&own)))).join(" ' ' ")
        }
    };
    let message = format!(
        "`{name}` has no expression\nhelp: put one before it, such as `#[monexp({example})]`"
    );
    Error::new(name.span(), message)
}
