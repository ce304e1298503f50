//! Help for habits from elsewhere: the parser's warnings, and weights under a name that Rust does not know.

use crate::header::Header;
use crate::names::{last_span, located};
use crate::tokens::Lexed;
use monexp_core::Error;
use proc_macro2::{Ident, Span, TokenStream};
use quote::quote;

/// Stable Rust gives a macro one way to warn: the use of something deprecated.
pub fn warnings(lexed: &Lexed, warnings: &[Error]) -> TokenStream {
    let warn = |warning: &Error| {
        let span =
            warning.span().map_or_else(Span::call_site, |span| last_span(&lexed.source(&span)));
        let note = format!("{}\nhelp: {}", warning.message(), warning.help().unwrap_or_default());
        let used = located(quote!(regex_habit!();), span);
        quote!({ #[deprecated(note = #note)] macro_rules! regex_habit { () => {}; } #used })
    };
    warnings.iter().map(warn).collect()
}

/// The weight that is probably meant by one of the command's names, or by a primitive type that is none.
fn meant(name: &str, krate: &TokenStream) -> Option<TokenStream> {
    Some(match name {
        "nat" | "u8" | "u16" | "u32" | "u128" | "usize" => quote!(::core::primitive::u64),
        "int" | "i8" | "i16" | "i32" | "i128" | "isize" => quote!(::core::primitive::i64),
        "real" | "f32" => quote!(::core::primitive::f64),
        "tropical" => quote!(#krate::Tropical),
        "arctic" => quote!(#krate::Arctic),
        "viterbi" => quote!(#krate::Viterbi),
        "gf2" => quote!(#krate::Gf2),
        "lang" => quote!(#krate::Lang),
        "bigint" if cfg!(feature = "num") => quote!(#krate::BigInt),
        "rat" if cfg!(feature = "num") => quote!(#krate::BigRational),
        _ => return None,
    })
}

/// If the header has such a name, puts an alias in its place, and gives the items that define the alias.
///
/// The user may have a weight of that name, which the macro cannot see. If so, the alias is that weight. If not,
/// it is the one meant, so that rustc has nothing to report but our one error.
pub fn misnamed_weight(header: &mut Header) -> Option<TokenStream> {
    let (name, krate) = (syn::parse2::<Ident>(header.weight.clone()).ok()?, &header.krate);
    let meant = meant(&name.to_string(), krate)?;
    let runtime = quote!(#krate::__runtime);
    let is_weight = quote!({ use #runtime::NoWeight as _; #runtime::Probe::<__Named>::IS_WEIGHT });
    let guilty = located(meant.clone(), name.span());
    // With this span the name is blind to variables, which no import may meet.
    let name = Ident::new(&name.to_string(), Span::mixed_site());
    header.weight = quote!(__Weight);
    // The import always finds the macro, and hides the caller's `__Named` only if it finds a type too.
    Some(quote! {
        #[allow(unused)]
        macro_rules! #name { () => {}; }
        #[allow(unused)]
        use #name as __Named;
        #[allow(unused)]
        const __IS_WEIGHT: ::core::primitive::bool = #is_weight;
        const _: () = <#guilty as #runtime::Spelt<__IS_WEIGHT>>::CHECKED;
        type __Weight = <#meant as #runtime::Pick<__IS_WEIGHT, __Named>>::Weight;
    })
}
