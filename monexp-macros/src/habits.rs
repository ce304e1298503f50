//! Help for habits from elsewhere: the parser's warnings, and weights under a name that Rust does not know.

use crate::header::Header;
use crate::names::{last_span, located};
use crate::tokens::Lexed;
use monexp_core::Error;
use proc_macro2::{Ident, Span, TokenStream, TokenTree};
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

/// The weight that is probably meant by a primitive type that is none.
fn meant(primitive: &str) -> Option<TokenStream> {
    Some(match primitive {
        "u8" | "u16" | "u32" | "u128" | "usize" => quote!(::core::primitive::u64),
        "i8" | "i16" | "i32" | "i128" | "isize" => quote!(::core::primitive::i64),
        "f32" => quote!(::core::primitive::f64),
        _ => return None,
    })
}

/// If the header has the command's name for a weight, such as `real`, an import from which rustc suggests `f64` when
/// it finds no such type. The name itself stays, since it may be the user's alias or type parameter.
pub fn suggestion(header: &Header, expression: &[TokenTree]) -> Option<TokenStream> {
    let meant = match header.weight.to_string().as_str() {
        "nat" => "u64",
        "int" => "i64",
        "real" => "f64",
        "tropical" => "Tropical",
        "arctic" => "Arctic",
        "viterbi" => "Viterbi",
        "log" => "Log",
        "gf2" => "Gf2",
        "lang" => "Lang",
        "bigint" if cfg!(feature = "num") => "BigInt",
        "rat" if cfg!(feature = "num") => "BigRational",
        _ => return None,
    };
    // The import would hide whatever the user's own tokens mean by that name.
    let (krate, symbol, groups) = (&header.krate, &header.symbol, &header.groups);
    let is_mentioned = quote!(#symbol #groups #(#expression)*).to_string().contains(meant);
    let meant = Ident::new(meant, Span::call_site());
    (!is_mentioned).then(|| quote!(use #krate::__runtime::spellings::#meant;))
}

/// If the header has such a primitive type, puts an alias in its place, and gives the items that define the alias.
///
/// The user may have a weight of that name, which the macro cannot see. If so, the alias is that weight. If not,
/// it is the one meant, so that rustc has nothing to report but our one error.
pub fn misnamed_weight(header: &mut Header) -> Option<TokenStream> {
    let (name, krate) = (syn::parse2::<Ident>(header.weight.clone()).ok()?, &header.krate);
    let meant = meant(&name.to_string())?;
    let runtime = quote!(#krate::__runtime);
    let is_weight =
        quote!({ use #runtime::NoWeight as _; #runtime::WeightTest::<__Named>::IS_WEIGHT });
    let guilty = located(meant.clone(), name.span());
    // With this span the name is blind to variables, which no import may meet.
    let name = Ident::new(&name.to_string(), Span::mixed_site());
    header.weight = quote!(__Weight);
    // The import always finds the function, and hides the first `__Named` only if it finds a type too.
    Some(quote! {
        struct __Header;
        type __Weight = <__Header as #runtime::Header>::Weight;
        const _: () = {
            type __Named = ();
            {
                fn #name() {}
                use #name as __Named;
                const IS_WEIGHT: ::core::primitive::bool = #is_weight;
                impl #runtime::Header for __Header {
                    type Weight = <#meant as #runtime::Pick<IS_WEIGHT, __Named>>::Weight;
                }
                <#guilty as #runtime::Spelt<IS_WEIGHT>>::CHECKED
            }
        };
    })
}
