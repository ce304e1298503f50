//! `monexp!`: parse, check, plan, and write the value.

use crate::header::Header;
use crate::names::{Names, is_static, last_span, list, local, located, option};
use crate::tokens::{Lexed, Twins};
use crate::weights::WeightFacts;
use crate::{checks, closure, habits, loops, sym};
use monexp_core::Limits;
use monexp_core::compiler::{self, Alphabet, Circuit, Node, Parsed, Plan};
use monexp_core::generated::{INLINE_SCALARS, Table};
use proc_macro2::{Ident, Literal, Span, TokenStream, TokenTree};
use quote::{format_ident, quote};
use syn::Result;

/// The plan of a larger expression would take seconds of the build, only to prove too large to
/// write as code.
const LARGEST_PLANNED: usize = 1 << 16;

pub fn expand(input: TokenStream) -> Result<TokenStream> {
    let (mut header, tokens) = Header::parse(input)?;
    let alias =
        habits::misnamed_weight(&mut header).or_else(|| habits::suggestion(&header, &tokens));
    let (lexed, parsed) = parse(&header, &tokens, Twins::Merged)?;
    let warnings = habits::warnings(&lexed, &parsed.warnings);
    let (groups, groups_item) = groups(&Names { header: &header, lexed: &lexed, parsed: &parsed });
    let value = match value(&header, &lexed, parsed, &groups) {
        // A habit may be the cause of the error, as in `(0|1)*`, whose star has no value.
        Err(error) if !warnings.is_empty() => error.into_compile_error(),
        Ok(merged) if !lexed.twins_are_equal.is_empty() => {
            let apart = parse(&header, &tokens, Twins::Apart)
                .and_then(|(lexed, parsed)| value(&header, &lexed, parsed, &groups));
            choose_by_hygiene(&lexed.twins_are_equal, &merged, apart)
        }
        value => value?,
    };
    Ok(quote!({ #alias #warnings #groups_item #value }))
}

pub fn parse(header: &Header, tokens: &[TokenTree], twins: Twins) -> Result<(Lexed, Parsed)> {
    let lexed = Lexed::new(tokens, header.alphabet, twins)?;
    let parsed = compiler::parse(&lexed.tokens, header.alphabet, false, &Limits::DEFAULT);
    let parsed = parsed.map_err(|error| lexed.report(&error))?;
    checks::closures(&Names { header, lexed: &lexed, parsed: &parsed })?;
    Ok((lexed, parsed))
}

/// Only rustc knows whether [`Twins`] are equal, so it is given the value for each case. It compiles one.
fn choose_by_hygiene(
    tests: &[TokenStream],
    merged: &TokenStream,
    apart: Result<TokenStream>,
) -> TokenStream {
    let all = local("all");
    let are_equal = quote!({ let mut #all = true; #(#all &= #tests;)* #all });
    match apart {
        Ok(apart) => quote!(if const #are_equal { #merged } else { #apart }),
        Err(error) => {
            let message = format!(
                "{error}\nnote: `Sym`s from different macro calls count apart, even if they are spelt alike"
            );
            quote!(const _: () = ::core::assert!(#are_equal, "{}", #message); #merged)
        }
    }
}

/// The statements that give the `Monexp`, whose type names its groups by `groups`.
fn value(
    header: &Header,
    lexed: &Lexed,
    mut parsed: Parsed,
    groups: &TokenStream,
) -> Result<TokenStream> {
    let weights = WeightFacts::analyse(header, lexed, &mut parsed)?;
    let names = Names { header, lexed, parsed: &parsed };

    // What a splice holds is known only at run time, so the plan is made then.
    let mut plan = None;
    if parsed.splices.is_empty() {
        compiler::check_references(&parsed.tree).map_err(|error| lexed.report(&error))?;
        let is_wanted =
            header.constant_memory || parsed.tree.facts(parsed.tree.root).size <= LARGEST_PLANNED;
        plan = is_wanted.then(|| Plan::new(&parsed.tree, &weights.analysis, &Limits::DEFAULT));
    }
    if header.constant_memory {
        demand_constant_memory(&names, &weights, plan.as_ref())?;
    }

    let (runtime, weight, word) = (names.runtime(), &header.weight, header.word());
    let scalars = scalars(&names);
    let as_loop = match &plan {
        Some(Plan::Circuits(circuits, None)) if can_be_a_loop(&names, &weights, &circuits[0]) => {
            loops::code(&names, &weights, &circuits[0])
        }
        _ => None,
    };
    let (constructor, arguments, fused) = match (&plan, as_loop) {
        (Some(Plan::Table(table)), _) if lexed.scalars.is_empty() && lexed.closures.is_empty() => {
            (quote!(from_table), table_code(&runtime, table), None)
        }
        (_, Some((code, fused))) => (quote!(from_loop), quote!(#code, #scalars), fused),
        _ => (quote!(interpreted), scalars, None),
    };
    let are_static = Vec::from_iter(parsed.splices.iter().map(|(name, _)| is_static(name)));
    let locals = (0..are_static.len()).filter(|&splice| !are_static[splice]);
    let locals = locals.map(|splice| names.splice(splice, 0usize)).collect();
    let (checks, recipe) =
        (checks::all(&names, &weights), recipe(&names, fused, &are_static, locals));

    Ok(quote!(
        #checks
        #runtime::#constructor::<#weight, #word, #groups>(#arguments, #recipe)
    ))
}

/// A loop reads no marks, and most registers of a `~` are zero, which the interpreter skips. Nor can it tell that a
/// star with an anchor is improper, so that must have been ruled out here.
fn can_be_a_loop(names: &Names<'_>, weights: &WeightFacts, circuit: &Circuit) -> bool {
    let tree = &names.parsed.tree;
    let is_checked = weights.builtin.is_some()
        && names.lexed.scalars.is_empty()
        && names.parsed.functions.is_empty();
    let asserts = |node: &Node| matches!(*node, Node::Repeat { body, max: None, .. } if tree.facts(body).has_assertion);
    !weights.owns_memory
        && !circuit.reads_marks()
        && !tree.facts(tree.root).has_near
        && (is_checked || !tree.nodes().any(asserts))
}

fn demand_constant_memory(
    names: &Names<'_>,
    weights: &WeightFacts,
    plan: Option<&Plan>,
) -> Result<()> {
    let tree = &names.parsed.tree;
    let (span, cause, help) = match plan {
        Some(Plan::Circuits(_, Some(obstacle))) => (
            tree.span(obstacle.call),
            format!("this call {}", obstacle.reason),
            "put it where it can start at only a few offsets",
        ),
        Some(Plan::Contexts) => {
            let id = tree.nodes().position(|node| matches!(node, Node::Reference(_)));
            (id.and_then(|id| tree.span(id)), "this reads the context".into(), "do without it")
        }
        None => (
            names.parsed.splices.first().map(|splice| splice.1.clone()),
            "the macro cannot see inside this splice".into(),
            "write it as a `let` in the macro",
        ),
        Some(_) => match weights.analysis.look_ahead(tree) {
            Ok(_) => return Ok(()),
            Err(look) => (
                tree.span(look),
                "this may depend on the whole text".into(),
                "bound its length, with weights that cannot cancel",
            ),
        },
    };
    let message = format!("{cause}, so memory may grow with the word");
    Err(names.lexed.error(span, &message, Some(&format!("{help}, or remove `#[constant_memory]`"))))
}

fn table_code(runtime: &TokenStream, table: &Table) -> TokenStream {
    let Table { columns, width, next, pairs, start, accepting, full } = table;
    let (columns, next) =
        (Literal::byte_string(columns), Literal::byte_string(next.as_flattened()));
    let pairs = Literal::byte_string(pairs.as_flattened());
    quote!({
        static TABLE: #runtime::Table = #runtime::Table {
            columns: *#columns,
            width: #width,
            next: #runtime::Cow::Borrowed(#next.as_chunks().0),
            pairs: #runtime::Cow::Borrowed(#pairs.as_chunks().0),
            start: #start,
            accepting: #accepting,
            full: #full,
        };
        &TABLE
    })
}

fn view(names: &Names<'_>) -> TokenStream {
    let runtime = names.runtime();
    match names.header.alphabet {
        Alphabet::Chars => quote!(#runtime::View::Chars),
        Alphabet::Bytes => quote!(#runtime::View::BYTES),
        Alphabet::Tokens => quote!(#runtime::View::Tokens),
    }
}

/// The values of the Rust scalars, each evaluated once, and the closures.
pub fn scalars(names: &Names<'_>) -> TokenStream {
    let (runtime, weight, value) = (names.runtime(), &names.header.weight, local("value"));
    let mut rust =
        names.lexed.scalars.iter().map(|scalar| quote!({ let #value: #weight = #scalar; #value }));
    let inline: Vec<_> = (0..INLINE_SCALARS).map(|_| option(rust.next())).collect();
    let (rest, closures) = (list(&runtime, rust.collect()), option(closure::closures(names)));
    quote!(#runtime::Scalars { inline: [#(#inline),*], rest: #rest, closures: #closures })
}

/// The splices that `are_static` are read when the expression is built. `locals` are the values of the others.
pub fn recipe(
    names: &Names<'_>,
    fused: Option<TokenStream>,
    are_static: &[bool],
    locals: Vec<TokenStream>,
) -> TokenStream {
    let (runtime, parsed, view) = (names.runtime(), names.parsed, view(names));
    let syms = option(names.has_syms().then(|| sym::syms(names, fused)));
    let depth = local("depth");
    let late = |(splice, &is_static): (usize, &bool)| {
        let expr = names.splice(splice, &depth);
        option(is_static.then(|| quote!(#expr?)))
    };
    let statics = list(&runtime, are_static.iter().enumerate().map(late).collect());
    let locals = list(&runtime, locals);

    let (scalars, functions) = (names.all_scalars(), names.all_functions());
    let (tree, parameter) =
        (Literal::byte_string(&compiler::encode(&parsed.tree)), local("scalars"));
    quote!(#runtime::Recipe {
        tree: #tree,
        view: #view,
        syms: #syms,
        splices: #locals,
        bindings: |#parameter, #depth| {
            ::core::result::Result::Ok(#runtime::Bindings { scalars: #scalars, functions: #functions, splices: #statics })
        },
    })
}

/// The type that names the groups, and what defines or checks it.
fn groups(names: &Names<'_>) -> (TokenStream, TokenStream) {
    let field = |name: &str| match name {
        "self" | "Self" | "super" | "crate" => format_ident!("_{name}"),
        _ if name.starts_with(|c: char| c.is_ascii_digit()) => format_ident!("_{name}"),
        _ => Ident::new_raw(name, Span::call_site()),
    };
    let fields: Vec<_> =
        names.parsed.tree.variables.iter().map(|variable| field(&variable.name)).collect();
    let krate = &names.header.krate;
    match &names.header.groups {
        Some(ty) if syn::parse2::<syn::Path>(ty.clone()).is_ok() => {
            let (groups, pattern) =
                (local("groups"), located(quote!({ #(#fields: _),* }), last_span(ty)));
            (ty.clone(), quote!(let _: fn(#ty) = |#groups| { let #ty #pattern = #groups; };))
        }
        Some(ty) => (ty.clone(), quote!()),
        None if fields.is_empty() => (quote!(()), quote!()),
        None => {
            (quote!(MonexpGroups), quote!(#krate::groups!(struct MonexpGroups { #(#fields),* });))
        }
    }
}
