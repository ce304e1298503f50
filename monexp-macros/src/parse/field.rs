//! A field, and how many values its type holds. As in other derives, `Option` and `Vec` are known by their names.

use super::attributes;
use crate::tokens::is_sign;
use proc_macro2::{Ident, Span, TokenStream, TokenTree};
use quote::ToTokens;
use syn::ext::IdentExt;
use syn::spanned::Spanned;
use syn::{Error, Fields, GenericArgument, Member, PathArguments, Result, Type};

#[derive(Clone, Copy, PartialEq)]
pub enum Container {
    None,
    Option,
    Vec,
}

pub struct Field<'a> {
    pub member: Member,
    /// That of its group.
    pub name: String,
    pub ty: &'a Type,
    pub container: Container,
    /// The type of each value.
    pub element: &'a Type,
}

impl<'a> Field<'a> {
    pub fn all(fields: &'a Fields) -> Result<Vec<Self>> {
        super::all(
            fields.iter().zip(fields.members()).map(|(field, member)| Self::new(field, member)),
        )
    }

    fn new(field: &'a syn::Field, member: Member) -> Result<Self> {
        let name = name_of(&member);
        if let Some(attribute) = attributes::ours(&field.attrs).next() {
            let message = format!(
                "a field takes no attribute\nhelp: write `(…)_{name}` in the expression of its struct or variant"
            );
            return Err(Error::new_spanned(attribute, message));
        }
        let (container, element) = contents(&field.ty).unwrap_or((Container::None, &field.ty));
        Ok(Self { member, name, ty: &field.ty, container, element })
    }

    /// Refuses a `#field` whose expression would hold that of the type `owner`, which it is a field of.
    pub fn refuse_recursion(&self, owner: &Ident) -> Result<()> {
        let is_owner = |name: &Ident| name == owner || name == "Self";
        let Some(own) = mention(self.ty.to_token_stream(), &is_owner) else { return Ok(()) };
        let message = format!(
            "`{owner}` holds itself, but an expression cannot be recursive\nhelp: make the nested parts a flat `Vec`, or cut the text into tokens with `lex` and nest those by hand"
        );
        Err(Error::new(own.span(), message))
    }

    /// The type of each value, in a `Vec` too that is itself in an `Option`.
    pub fn innermost(&self) -> &'a Type {
        match contents(self.element) {
            Some((Container::Vec, element)) => element,
            _ => self.element,
        }
    }

    pub fn is_unnamed(&self) -> bool {
        matches!(self.member, Member::Unnamed(_))
    }

    pub fn is_borrowed(&self) -> bool {
        matches!(bare(self.element), Type::Reference(_))
    }

    /// False for the usual types that are known to have none.
    pub fn may_have_expression(&self) -> bool {
        self.container == Container::None
            && !self.is_borrowed()
            && self.ty.to_token_stream().to_string() != "String"
    }

    /// That of its name, or of its type if it has none.
    pub fn span(&self) -> Span {
        if self.is_unnamed() { self.ty.span() } else { self.member.span() }
    }
}

/// That of a field's group: `type` for `r#type`.
pub fn name_of(member: &Member) -> String {
    match member {
        Member::Named(name) => name.unraw().to_string(),
        Member::Unnamed(index) => index.index.to_string(),
    }
}

/// The type without the brackets that `macro_rules!` or the user put around it.
fn bare(ty: &Type) -> &Type {
    match ty {
        Type::Group(group) => bare(&group.elem),
        Type::Paren(parenthesis) => bare(&parenthesis.elem),
        _ => ty,
    }
}

fn contents(ty: &Type) -> Option<(Container, &Type)> {
    let Type::Path(path) = bare(ty) else { return None };
    let last = path.path.segments.last()?;
    let container = match last.ident.to_string().as_str() {
        "Option" => Container::Option,
        "Vec" => Container::Vec,
        _ => return None,
    };
    let PathArguments::AngleBracketed(arguments) = &last.arguments else { return None };
    let GenericArgument::Type(element) = arguments.args.first()? else { return None };
    Some((container, element))
}

/// The first name in `tokens` that `is_sought`, and does not follow a `::`.
pub fn mention(tokens: TokenStream, is_sought: &dyn Fn(&Ident) -> bool) -> Option<Ident> {
    let mut is_in_path = false;
    tokens.into_iter().find_map(|token| {
        let follows_colon = std::mem::replace(&mut is_in_path, is_sign(&token, ':'));
        match token {
            TokenTree::Group(group) => mention(group.stream(), is_sought),
            TokenTree::Ident(name) if !follows_colon && is_sought(&name) => Some(name),
            _ => None,
        }
    })
}
