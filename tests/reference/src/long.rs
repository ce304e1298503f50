//! The accelerators, on words that cross their batches, with and without assertions and calls.
//!
//! A match of a *motif* is short, so the definition can weigh every span of a long text. `_* E _* F _*`
//! and `E*` then follow from those weights.

use crate::generate::{ANCHORED, Choices};
use crate::model::Model;
use crate::near::Near;
use crate::ranked::{self, Row};
use crate::series::Ast;
pub use monexp_core::Method;
use monexp_core::{Expr, Limit, Limits, Monexp, Search};
use std::collections::{BTreeMap, HashMap};

const SETS: [Ast; 7] = [
    Ast::Atom("a", |w| w == "a"),
    Ast::Atom("b", |w| w == "b"),
    Ast::Atom("'Q'", |w| w == "Q"),
    Ast::Atom("'é'", |w| w == "é"),
    Ast::Atom("'a'..='c'", |w| ["a", "b", "c"].contains(&w)),
    Ast::Atom("Re(\"[^a]\")", |w| w.chars().count() == 1 && w != "a"),
    Ast::Atom("_", |w| w.chars().count() == 1),
];

/// No assertion of a motif sees further than so many symbols.
const MARGIN: usize = 3;

/// An anchor, or a look-around of one or two symbols.
fn assertion(choices: &mut Choices) -> Ast {
    let sign = choices.pick(&["=", "!", "<=", "<!"]);
    match choices.below(4) {
        0 | 1 => choices.pick(&ANCHORED[..5]),
        2 => Ast::Look(sign, choices.pick(&SETS).into()),
        _ => Ast::Look(
            sign,
            Ast::Product(choices.pick(&SETS).into(), choices.pick(&SETS).into()).into(),
        ),
    }
}

/// A motif, which in half the cases has an assertion before it, after it, inside it, or in two of those places.
fn varied_motif<W: Model>(choices: &mut Choices, depth: usize) -> (Ast, usize) {
    if choices.below(2) == 0 {
        return motif::<W>(choices, depth);
    }
    let ((first, m), (second, n)) =
        (motif::<W>(choices, depth - 1), motif::<W>(choices, depth - 1));
    let mut parts = vec![first, second];
    for _ in 0..=choices.below(2) {
        parts.insert(choices.pick(&[0, 1, parts.len()]), assertion(choices));
    }
    (parts.into_iter().reduce(|a, b| Ast::Product(a.into(), b.into())).unwrap(), m + n)
}

/// An expression, and the most symbols in a match.
fn motif<W: Model>(choices: &mut Choices, depth: usize) -> (Ast, usize) {
    let Some(depth) = depth.checked_sub(1) else { return (choices.pick(&SETS), 1) };
    let (a, m) = motif::<W>(choices, depth);
    match choices.below(8) {
        0 => (Ast::Left(choices.pick(W::SCALARS), a.into()), m),
        1 => (
            Ast::Repeat(
                Ast::Right(a.into(), choices.pick(W::SCALARS)).into(),
                choices.below(2),
                Some(2),
            ),
            2 * m,
        ),
        kind => match (kind, motif::<W>(choices, depth)) {
            (2 | 3, (b, n)) => {
                (Ast::Sum(vec![a, Ast::Left(choices.pick(W::SCALARS), b.into())]), m.max(n))
            }
            (_, (b, n)) => (Ast::Product(a.into(), b.into()), m + n),
        },
    }
}

/// A few words, strung together at random. The stretches between them make some matches rare.
fn text(choices: &mut Choices, length: usize) -> String {
    let symbols = &['a', 'b', 'a', 'c', 'Q', '\n', 'é', '語'][..choices.pick(&[5, 6, 7, 8])];
    let words: Vec<String> =
        (0..8).map(|_| (0..=choices.below(5)).map(|_| choices.pick(symbols)).collect()).collect();
    let (rarity, mut state, mut text) =
        (choices.pick(&[0, 0, 1, 8, 200]), choices.below(256) as u64, String::new());
    while text.len() < length {
        state =
            state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        text +=
            if (state >> 40) % (rarity + 1) == 0 { &words[(state >> 61) as usize] } else { "--" };
    }
    text
}

/// Every span of non-zero weight, in the order of their starts.
fn spans<W: Model>((ast, longest): &(Ast, usize), text: &str) -> Vec<Row<W>> {
    let cuts: Vec<_> = (0..=text.len()).filter(|&at| text.is_char_boundary(at)).collect();
    let (mut known, mut all) = (HashMap::<(&str, usize), BTreeMap<usize, W>>::new(), Vec::new());
    let margin = if ast.has_assertion() { MARGIN } else { 0 };
    for (index, &start) in cuts.iter().enumerate() {
        let first = cuts[index.saturating_sub(margin)];
        let window = &text[first..cuts[(index + longest + margin).min(cuts.len() - 1)]];
        let ends =
            known.entry((window, start - first)).or_insert_with(|| ast.ends(window, start - first));
        all.extend(ends.iter().map(|(end, weight)| (start, first + end, weight.clone())));
    }
    all
}

/// The weight of `text` in these motifs, with `_*` around each.
fn weight<W: Model>(motifs: &[(Ast, usize)], text: &str) -> W {
    let mut up_to = vec![W::one(); text.len() + 1];
    for motif in motifs {
        let mut sums = vec![W::zero(); text.len() + 1];
        for (start, end, weight) in spans::<W>(motif, text) {
            sums[end] = sums[end].plus(&up_to[start].times(&weight));
        }
        (1..sums.len()).for_each(|at| sums[at] = sums[at].plus(&sums[at - 1]));
        up_to = sums;
    }
    up_to[text.len()].clone()
}

/// The weight of `text` in the star of a motif that has no empty match.
fn weight_in_star<W: Model>(motif: &(Ast, usize), text: &str) -> W {
    let mut up_to = vec![W::zero(); text.len() + 1];
    up_to[0] = W::one();
    for (start, end, weight) in spans::<W>(motif, text) {
        up_to[end] = up_to[end].plus(&up_to[start].times(&weight));
    }
    up_to[text.len()].clone()
}

/// Checks the weight of `text` as a word, in chunks, and on threads.
#[track_caller]
pub fn weighs<W: Model>(compiled: &Monexp<W>, text: &str, expected: &W) {
    let streamed = |size: usize| {
        let mut stream = compiled.stream();
        text.as_bytes()
            .chunks(size)
            .try_for_each(|chunk| stream.feed_bytes(chunk))
            .and_then(|()| stream.finish())
    };
    let all = [compiled.try_weight(text), streamed(301), streamed(1500), compiled.par_weight(text)];
    for (way, found) in all.into_iter().enumerate() {
        let agrees = found.as_ref().map_or(expected.is_overflow(), |found| found.close(expected));
        assert!(agrees, "`{compiled}` over {}, way {way}: {found:?}, not {expected}", W::CLI);
    }
}

/// The methods that [`tally`] counts, in its order.
pub const METHODS: [Method; 6] = [
    Method::Lanes,
    Method::Skipping,
    Method::Masks,
    Method::WeightedTable,
    Method::DenseStep,
    Method::Parts,
];

/// The units that lanes left out, and that each other method read, on this thread during `work`.
pub fn tally(work: impl FnOnce()) -> [usize; 6] {
    _ = METHODS.map(Method::take_tally);
    work();
    METHODS.map(Method::take_tally)
}

/// The text of an expression, and the weight that the definition gives a word.
type Case<W> = (String, Box<dyn Fn(&str) -> W>);

/// Motifs between `_*`s.
fn between_stars<W: Model>(choices: &mut Choices) -> Case<W> {
    let motifs: Vec<_> =
        (0..choices.pick(&[1, 1, 1, 2, 3])).map(|_| varied_motif::<W>(choices, 3)).collect();
    let written: String = motifs.iter().map(|motif| format!("_* {} ", motif.0)).collect();
    (written + "_*", Box::new(move |text| weight(&motifs, text)))
}

/// A star that reads any text in many ways, as a hidden Markov model does.
fn any_text<W: Model>(choices: &mut Choices) -> Case<W> {
    let scaled =
        |choices: &mut Choices, body: Ast| Ast::Left(choices.pick(W::SCALARS), body.into());
    let ((rest, length), any) = (varied_motif::<W>(choices, 1), || SETS[6].clone());
    let ways =
        [any(), Ast::Product(any().into(), any().into()), Ast::Product(any().into(), rest.into())];
    let motif = (Ast::Sum(ways.map(|way| scaled(choices, way)).into()), length + 2);
    (format!("({})*", motif.0), Box::new(move |text| weight_in_star(&motif, text)))
}

/// The case, or in one of four a call with it and another such case as its arguments.
fn perhaps_in_a_call<W: Model>(
    choices: &mut Choices,
    make: fn(&mut Choices) -> Case<W>,
) -> Case<W> {
    let (first, weigh_first) = make(choices);
    if choices.below(4) > 0 {
        return (first, weigh_first);
    }
    let (second, weigh_second) = make(choices);
    (
        format!("({first}) & ({second})"),
        Box::new(move |text| weigh_first(text).times(&weigh_second(text))),
    )
}

fn check<W: Model>(choices: &mut Choices, (written, weigh): Case<W>, length: usize) {
    let limits = Limits::DEFAULT.with(Limit::Cache, choices.pick(&[1 << 21, 1 << 21, 2000]));
    let compiled = Expr::<W>::parse(&written).unwrap().with_limits(limits).compile().unwrap();
    let text = text(choices, length);
    weighs(&compiled, &text, &weigh(&text));
    for word in text.as_bytes().chunks(9).take(200).filter_map(|word| str::from_utf8(word).ok()) {
        assert!(compiled.weight(word).close(&weigh(word)), "`{compiled}` on {word:?}");
    }
}

/// Makes a sum over matches and a text of about this length, and checks its weight.
pub fn sums<W: Model>(choices: &mut Choices, length: usize) {
    let case = perhaps_in_a_call::<W>(choices, between_stars);
    check(choices, case, length);
}

/// Likewise for a star whose registers are all in use.
pub fn models<W: Model>(choices: &mut Choices, length: usize) {
    let case = perhaps_in_a_call::<W>(choices, any_text);
    check(choices, case, length);
}

/// Likewise for the searches by weight, whose weights must be selective.
pub fn searches<W: Model>(choices: &mut Choices, length: usize) {
    let (bound, text) = (W::read(choices.pick(W::SCALARS)), text(choices, length));
    let motif = match choices.below(2) {
        0 if W::CLI == "tropical" => Near::bounded(choices),
        _ => varied_motif::<W>(choices, 3),
    };
    let (compiled, spans): (Monexp<W>, _) =
        (motif.0.to_string().parse().unwrap(), spans(&motif, &text));
    for search in [Search::Best, Search::Within(bound.clone()), Search::Overlapping(bound)] {
        let expected = ranked::expected(spans.clone(), &search);
        assert!(ranked::found(&compiled, &text, &search) == expected, "{search:?} of `{compiled}`");
        let streamed = ranked::streamed(&compiled, text.as_bytes().chunks(700), &search);
        assert!(streamed == expected, "{search:?} of `{compiled}` in chunks");
    }
    let anywhere = format!("_* {} _*", motif.0).parse().unwrap();
    weighs(&anywhere, &text, &weight::<W>(&[motif], &text));
}
