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
        "log" => quote!(#krate::Log),
        "gf2" => quote!(#krate::Gf2),
        "lang" => quote!(#krate::Lang),
        "bigint" if cfg!(feature = "num") => quote!(#krate::BigInt),
        "rat" if cfg!(feature = "num") => quote!(#krate::BigRational),
        _ => return None,
    })
}

/// Whether its file has the name where a type parameter is declared, as in `<real: Semiring>`. No import may
/// name a parameter, and nothing but the source tells a macro of one.
fn may_be_parameter(name: &Ident) -> bool {
    let file = proc_macro::is_available().then(|| name.span().unwrap().local_file()).flatten();
    let source = file.and_then(|file| std::fs::read_to_string(file).ok()).unwrap_or_default();
    let is_declared = |(at, name): (usize, &str)| {
        source[..at].trim_end().ends_with(['<', ','])
            && source[at + name.len()..].trim_start().starts_with([':', ',', '>', '='])
    };
    // Primitive types are written so all the time, as arguments.
    let name = name.to_string();
    let is_primitive = name.ends_with(char::is_numeric) && name != "gf2" || name.ends_with("size");
    !is_primitive && source.match_indices(&name).any(is_declared)
}

/// If the header has such a name, puts an alias in its place, and gives the items that define the alias.
///
/// The user may have a weight of that name, which the macro cannot see. If so, the alias is that weight. If not,
/// it is the one meant, so that rustc has nothing to report but our one error.
pub fn misnamed_weight(header: &mut Header) -> Option<TokenStream> {
    let (name, krate) = (syn::parse2::<Ident>(header.weight.clone()).ok()?, &header.krate);
    let meant = meant(&name.to_string(), krate).filter(|_| !may_be_parameter(&name))?;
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
