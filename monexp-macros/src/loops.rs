//! The `registers` plan as an engine: the functions of `monexp_core`'s `Loop`, around the steps that
//! [`registers`](crate::registers) writes.

use crate::growth::has_small_whole_costs;
use crate::header::Header;
use crate::names::{Names, local, number, option};
use crate::registers::{Generator, clone, constant_name, register_name};
use crate::weights::{Style, WeightFacts};
use monexp_core::compiler::{AccelPlan, Alphabet, Circuit, Op, UNIT, ZERO};
use monexp_core::generated::Wiring;
use proc_macro2::{Literal, TokenStream};
use quote::quote;

/// Past this many operations, constants or parts of one sum, rustc's time would show, and the
/// interpreter takes over.
const BUDGET: usize = 1000;

/// A loop that branches on each guard takes so many times as long as one that does not.
const BRANCH_COST: usize = 4;

/// Where a loop gets its symbols.
#[derive(Clone, Copy)]
enum Source {
    Text,
    Syms,
    /// It only starts a word.
    Nowhere,
}

/// The `Loop` of `circuit`, unless it is too large. With it, the loop that the `Sym`s run, if there are any.
pub fn code(
    names: &Names<'_>,
    weights: &WeightFacts,
    circuit: &Circuit,
) -> Option<(TokenStream, Option<TokenStream>)> {
    let style = weights.style;
    let operands: usize = circuit.ops.iter().map(|op| op.operands().len()).sum();
    if operands + circuit.feeds().count() + circuit.constants.iter().len() > BUDGET {
        return None;
    }
    let (runtime, weight) = (names.runtime(), &names.header.weight);
    let [scalars, limits, word, portion, carried] =
        ["scalars", "limits", "word", "portion", "carried"].map(local);
    let [before, after, stop, test] = ["before", "after", "stop", "test"].map(local);
    let generator = || Generator::new(names, style, circuit);
    let reads = |source| {
        let (on_integers, read) =
            (on_integers(names, style, circuit, source), read(generator()?, circuit, source, None));
        Some(quote!(#on_integers #read))
    };
    let (weigh, read, prefixes, fused) = if names.has_syms() {
        let ([chunk, lent], fused) = (["chunk", "lent"].map(local), reads(Source::Syms)?);
        let fused = quote!({
            let #runtime::LoopFrame { scalars: #scalars, limits: #limits, portion: #portion, carried: #carried } = #lent;
            let #word = #chunk.word;
            #fused
        });
        let never = quote!(::core::unreachable!());
        (never.clone(), read(generator()?, circuit, Source::Nowhere, None), never, Some(fused))
    } else {
        let view = match names.header.alphabet {
            Alphabet::Chars => quote!(let #word = #word.text();),
            _ => quote!(let #word = #word.bytes();),
        };
        let (read, prefixes) = (reads(Source::Text)?, prefixes(names, generator()?, circuit));
        let whole = quote!(let (#portion, #carried): (_, &mut [#weight]) = (#runtime::Portion::WHOLE_WORD, &mut []););
        (quote!({ #whole #view #read }), quote!({ #view #read }), quote!({ #view #prefixes }), None)
    };
    let finish = finish(&generator()?, circuit);
    let result = option(match circuit.ops[circuit.result] {
        Op::Register(index) => Some(quote!(#index)),
        _ => None,
    });
    let conditions = conditions(names, &generator()?, circuit);
    let (registers, cost) = (circuit.registers.len(), circuit.cost() as u64 + 1);
    let wiring = wiring(&runtime, &circuit.wiring());
    let acceleration = acceleration(names, weights, circuit)
        .unwrap_or_else(|| quote!(::core::option::Option::None));
    let code = quote!(#runtime::Loop::<#weight> {
        registers: #registers,
        cost: #cost,
        weigh: |#scalars, #limits, #word| #weigh,
        read: |#scalars, #limits, #word, #portion, #carried| #read,
        finish: |#scalars, #limits, #carried, #before, #after| #finish,
        result: #result,
        prefixes: |#scalars, #limits, #word, #before, #stop| #prefixes,
        wiring: #wiring,
        conditions: |#scalars, #limits, #test| #conditions,
        acceleration: #acceleration,
    });
    Some((code, fused))
}

/// The plan of the accelerators as data, if the circuit may have one that is faster than its loop.
fn acceleration(
    names: &Names<'_>,
    weights: &WeightFacts,
    circuit: &Circuit,
) -> Option<TokenStream> {
    let (runtime, weight) = (names.runtime(), &names.header.weight);
    let plan = AccelPlan::new(circuit, names.header.alphabet).ok().filter(|_| !names.has_syms())?;
    let starts_anywhere = circuit.needed_by_step()[UNIT];
    let cost = (circuit.cost() + 1) * if weights.style == Style::General { BRANCH_COST } else { 1 };
    let matches_table = plan.tables_match(cost);
    if matches_table && !starts_anywhere {
        return None;
    }
    // A loop is a dense step already, but for the logarithms of `Log`, which any type not known here may be.
    let with_all = !circuit.is_linear()
        || weights.style == Style::General && (weights.builtin.is_some() || !starts_anywhere);
    let (plan, parameter) = (Literal::byte_string(&plan.encode()), local("scalars"));
    let (scalars, functions) = (names.all_scalars(), names.all_functions());
    Some(quote!({
        static SITE: #runtime::Deferred = #runtime::Deferred::new();
        #runtime::Acceleration::<#weight>::new::<#with_all>(#plan, |#parameter| ::core::result::Result::Ok((#scalars, #functions)), #matches_table, &SITE)
    }))
}

/// Reads the word on integers and returns, if the costs are whole and small enough for that.
fn on_integers(
    names: &Names<'_>,
    style: Style,
    circuit: &Circuit,
    source: Source,
) -> Option<TokenStream> {
    let (Style::Cost(sign), true) = (style, has_small_whole_costs(circuit, names.parsed)) else {
        return None;
    };
    let (runtime, [word, carried]) = (names.runtime(), ["word", "carried"].map(local));
    let whole = quote!(#runtime::Whole<{ #sign }>);
    let header = Header { weight: whole.clone(), ..names.header.clone() };
    let integers = Names { header: &header, ..*names };
    let generator = Generator::new(&integers, Style::Whole, circuit)?;
    let read = read(generator, circuit, source, Some((&whole, &names.header.weight)));
    Some(quote!(
        if #word.len() <= #runtime::LONGEST_WHOLE_WORD
            && ::core::iter::Iterator::all(&mut #carried.iter(), <#whole>::holds)
        {
            return #read;
        }
    ))
}

/// A block that reads the word. `types` are those of the variables and of the weights, if they differ.
fn read(
    mut generator: Generator<'_>,
    circuit: &Circuit,
    source: Source,
    types: Option<(&TokenStream, &TokenStream)>,
) -> TokenStream {
    let step = generator.step();
    let each = match source {
        Source::Text => {
            let quick = generator.unchecked_step();
            generator.symbols.each(&step, quick)
        }
        Source::Syms => generator.symbols.each_seen(&step),
        Source::Nowhere => TokenStream::new(),
    };
    let prologue = generator.prologue();
    let ([portion, carried, before, after], ok) =
        (["portion", "carried", "before", "after"].map(local), quote!(::core::result::Result::Ok));
    let to_variable = |held: TokenStream| match types {
        Some((variable, _)) => quote!(<#variable>::of(&#held)),
        None => clone(held),
    };
    let to_weight = |variable: TokenStream| match types {
        Some((_, weight)) => quote!((#variable).weight::<#weight>()?),
        None => variable,
    };
    let (mut loads, mut stores) = (TokenStream::new(), TokenStream::new());
    for index in 0..circuit.registers.len() {
        let (name, held) = (register_name(index), quote!(#carried[#index]));
        let (loaded, stored) = (to_variable(held.clone()), to_weight(name.clone()));
        loads.extend(quote!(#name = #loaded;));
        stores.extend(quote!(#held = #stored;));
    }
    let (zero, weight) = (to_weight(constant_name(ZERO)), to_weight(generator.weight()));
    quote!({
        #prologue
        if #portion.loads { #loads }
        let mut #before = #portion.before as ::core::primitive::i64;
        #each
        let #after = #portion.after as ::core::primitive::i64;
        #ok(if #portion.stores { #stores #zero } else { #weight })
    })
}

/// A block that gives the weight of the carried registers.
fn finish(generator: &Generator<'_>, circuit: &Circuit) -> TokenStream {
    let [carried, before, after] = ["carried", "before", "after"].map(local);
    let loads = (0..circuit.registers.len()).map(|index| {
        let (name, held) = (register_name(index), clone(quote!(#carried[#index])));
        quote!(let #name = #held;)
    });
    let (constants, weight) = (generator.constants(), generator.weight());
    quote!({
        #constants
        #(#loads)*
        let (#before, #after) = (#before as ::core::primitive::i64, #after as ::core::primitive::i64);
        ::core::result::Result::Ok(#weight)
    })
}

/// A block that weighs each prefix, and gives the last that matches and the length read.
fn prefixes(names: &Names<'_>, mut generator: Generator<'_>, circuit: &Circuit) -> TokenStream {
    let [word, index, stop, found, weight] =
        ["word", "index", "stop", "found", "weight"].map(local);
    let (semiring, value, step) = (generator.semiring(), generator.weight(), generator.step());
    let runtime = names.runtime();
    let edge = quote!(#runtime::Side::Edge as ::core::primitive::i64);
    let done = quote!(::core::result::Result::Ok((#found, #index)));
    let note = quote!(
        let #weight = #value;
        if !#semiring::is_zero(&#weight) {
            #found = ::core::option::Option::Some((#index, #weight));
            if #stop.at_first_match { return #done; }
        }
    );
    let registers = (0..circuit.registers.len()).map(register_name);
    let all = quote!([#stop.when_all_are_zero #(, #semiring::is_zero(&#registers))*]);
    let (side, [before, after]) = (generator.side(), ["before", "after"].map(local));
    let step = quote!(#side #note if !#all.contains(&false) { return #done; } #step);
    let (each, prologue) = (generator.symbols.each(&step, None), generator.prologue());
    quote!({
        #prologue
        let mut #found = ::core::option::Option::None;
        let mut #before = #before as ::core::primitive::i64;
        #each
        let (#index, #after) = (#word.len(), #edge);
        #note
        #done
    })
}

/// A block that shows the test which constants, and which calls on zeros, are not zero.
fn conditions(names: &Names<'_>, generator: &Generator<'_>, circuit: &Circuit) -> TokenStream {
    let on_zeros =
        circuit.calls().map(|(f, arity)| names.call(f, &vec![constant_name(ZERO); arity]));
    let values = (0..circuit.constants.iter().len()).map(constant_name).chain(on_zeros);
    let (constants, semiring, test) = (generator.constants(), generator.semiring(), local("test"));
    quote!({ #constants ::core::result::Result::Ok(#test(&[#(!#semiring::is_zero(&#values)),*])) })
}

fn wiring(runtime: &TokenStream, wiring: &Wiring) -> TokenStream {
    let Wiring { wires, nodes, unit, result } = wiring;
    let wires = wires.iter().map(|wire| {
        let numbers = wire.map(|part| number(part as usize));
        quote!([#(#numbers),*])
    });
    quote!({
        static WIRING: #runtime::Wiring = #runtime::Wiring {
            wires: #runtime::Cow::Borrowed(&[#(#wires),*]),
            nodes: #nodes,
            unit: #unit,
            result: #result,
        };
        &WIRING
    })
}
