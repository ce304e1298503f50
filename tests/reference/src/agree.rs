//! Checks every engine against the reference.

use crate::generate::Choices;
use crate::model::Model;
use crate::series::Ast;
use monexp_core::monad::{GradComb, LinComb, Maybe, MonadicSupport, Set};
use monexp_core::{BigInt, Error, ErrorKind, Expr, Groups, Limits, Monexp, Status};
use std::any::Any;
use std::ops::Range;

/// A random expression that has a meaning over `W`, if these choices make one.
pub fn proper<W: Model>(
    choices: &mut Choices,
    depth: usize,
    captures: bool,
) -> Option<(Ast, Expr<W>)> {
    let ast = choices.expression::<W>(depth, captures);
    let parsed = Expr::<W>::parse(&ast.to_string());
    match parsed.as_ref().map_err(Error::kind) {
        Ok(_) | Err(ErrorKind::Improper) if !ast.is_contextual() => {
            assert_eq!(parsed.is_err(), ast.is_improper::<W>(), "{ast} over {}", W::CLI);
        }
        Ok(_) | Err(ErrorKind::Improper | ErrorKind::UnknownName | ErrorKind::Limit) => {}
        Err(_) => panic!("{ast} over {}: {parsed:?}", W::CLI),
    }
    parsed.ok().map(|expr| (ast, expr))
}

/// Whether a weight is so large that an engine may fairly refuse it.
fn is_huge<W: Model>(weight: &W) -> bool {
    weight.is_overflow() || weight.heap_size() > 1 << 12
}

/// Checks an answer against the `expected` weight. If that has overflowed, it must be the weight of `word`.
#[track_caller]
fn same<W: Model>(found: Result<W, Error>, expected: &W, what: &str, ast: &Ast, word: &str) {
    let agrees = match &found {
        Ok(found) if expected.is_overflow() => is_right_past_overflow(found, ast, word),
        Ok(found) => found.close(expected),
        Err(error) => {
            matches!(error.kind(), ErrorKind::Overflow | ErrorKind::Limit)
                && (is_huge(expected) || expected.number().abs() > 1e6)
        }
    };
    assert!(agrees, "{what} of `{ast}` over {} on {word:?}: {found:?}, not {expected}", W::CLI);
}

/// An engine adds in another order than the reference, and so may escape an overflow. Its weight must then be exact.
fn is_right_past_overflow<W: Model>(found: &W, ast: &Ast, word: &str) -> bool {
    ["nat", "int"].contains(&W::CLI) && found.to_string() == ast.weight::<BigInt>(word).to_string()
}

/// Makes an expression and words, and checks all that the library says of them.
pub fn everything<W: Model>(choices: &mut Choices, captures: bool) {
    let depth = 2 + choices.below(3);
    let Some((ast, expr)) = proper::<W>(choices, depth, captures) else { return };
    let compiled = expr.compile().unwrap();
    // With no room for states, tables are lazy and calls have no automata.
    let mut tight = Limits::default();
    (tight.states, tight.cache) = (1, 2000);
    let cramped = expr.clone().with_limits(tight).compile().unwrap();
    let printed =
        Expr::<W>::parse(&expr.to_string()).unwrap_or_else(|error| panic!("`{expr}`: {error}"));
    assert_eq!(printed.to_string(), expr.to_string());
    let printed = printed.compile().unwrap();
    for _ in 0..3 {
        let word = choices.word(5);
        matcher(&compiled, &ast, &word);
        matcher(&cramped, &ast, &word);
        same(printed.try_weight(&word), &ast.weight(&word), "the printed form", &ast, &word);
        monad::<LinComb<W>>(&expr, &ast, &word);
        monad::<GradComb<W>>(&expr, &ast, &word);
        if let Some(expr) = (&expr as &dyn Any).downcast_ref() {
            monad::<Maybe>(expr, &ast, &word);
            monad::<Set>(expr, &ast, &word);
        }
    }
}

/// Checks the derivatives and the automaton in one monad, and that a derivative parses back.
pub fn monad<M: MonadicSupport<Weight: Model>>(expr: &Expr<M::Weight>, ast: &Ast, word: &str) {
    derivatives::<M>(expr, ast, word);
    let (read, rest) = word.split_at(floor(word, word.len() / 2));
    if let Ok(derivative) = expr.derive::<M>(read) {
        let (text, name) = (derivative.to_exp().to_string(), std::any::type_name::<M>());
        let weight = text.parse::<Monexp<M::Weight>>().and_then(|parsed| parsed.try_weight(rest));
        same(weight, &ast.weight(word), &format!("the derivative `{text}` in {name}"), ast, word);
    }
}

/// The part of [`monad`] that needs no plan.
pub fn derivatives<M: MonadicSupport<Weight: Model>>(
    expr: &Expr<M::Weight>,
    ast: &Ast,
    word: &str,
) {
    if ast.has_assertion() {
        return assert_eq!(expr.weight_via::<M>(word).unwrap_err().kind(), ErrorKind::Unsupported);
    }
    let (expected, name) = (ast.weight::<M::Weight>(word), std::any::type_name::<M>());
    same(expr.weight_via::<M>(word), &expected, name, ast, word);
    if let Ok(mut automaton) = expr.automaton::<M>() {
        same(
            automaton.weight(word.chars()),
            &expected,
            &format!("the automaton in {name}"),
            ast,
            word,
        );
    }
}

/// Checks the weight alone.
pub fn weight<W: Model, G>(compiled: &Monexp<W, str, G>, ast: &Ast, word: &str) {
    same(compiled.try_weight(word), &ast.weight(word), "the weight", ast, word);
}

/// Checks a compiled value: weight, contexts, captures, streams, states and search.
pub fn matcher<W: Model, G: Groups>(compiled: &Monexp<W, str, G>, ast: &Ast, word: &str) {
    let expected = ast.weight::<W>(word);
    same(compiled.try_weight(word), &expected, "the weight", ast, word);
    let cuts = (0..=word.len()).filter(|&at| word.is_char_boundary(at));
    let from = |start| ast.ends(word, start).into_iter().map(move |(end, k)| (start..end, k));
    let weights: Vec<(Range<usize>, W)> = cuts.flat_map(from).collect();
    if weights.iter().any(|(_, weight)| {
        is_huge(weight) || weight.number().abs() > 1e6 && weight.number().is_finite()
    }) {
        return;
    }
    contexts(compiled, ast, word);
    search(compiled, ast, word, &weights);
    // A look-around would be weighed all over that long text.
    if !ast.has_assertion() {
        earn_prefilters(compiled);
        search(compiled, ast, word, &weights);
    }
    for cut in 0..=word.len() {
        let mut stream = compiled.stream();
        stream.feed_bytes(&word.as_bytes()[..cut]).unwrap();
        let so_far = &ast.weight(&word[..floor(word, cut)]);
        same(stream.weight(), so_far, "a stream's weight so far", ast, word);
        let status = stream.status().unwrap();
        assert_eq!(
            status == Status::Match,
            word.is_char_boundary(cut) && !so_far.is_zero(),
            "`{ast}` on {word:?}"
        );
        assert!(
            status != Status::Never || expected.is_zero(),
            "`{ast}` gave up on {word:?} at {cut}"
        );
        let mut copy = stream.clone();
        copy.feed_bytes(&word.as_bytes()[cut..]).unwrap();
        same(copy.finish(), &expected, "a stream", ast, word);
        stream.reset();
        stream.feed(word).unwrap();
        same(stream.finish(), &expected, "a reset stream", ast, word);
    }
    states(compiled, ast, word, &expected);
    // A stream has made a full table take the place of a lazy one.
    same(compiled.try_weight(word), &expected, "the weight after a stream", ast, word);
}

/// Steps a state by single symbols, and a clone from each point by the rest at once, with a clone of the expression.
fn states<W: Model, G>(compiled: &Monexp<W, str, G>, ast: &Ast, word: &str, expected: &W) {
    let (twin, mut state) = (compiled.clone(), compiled.start().unwrap());
    for (at, symbol) in word.char_indices() {
        let (mut copy, so_far) = (state.clone(), ast.weight::<W>(&word[..at]));
        twin.step(&mut copy, &word[at..]).unwrap();
        same(twin.weight_at(&copy), expected, "a cloned state", ast, word);
        same(compiled.weight_at(&state), &so_far, "a state so far", ast, word);
        let is_right = match compiled.status_at(&state).unwrap() {
            Status::Match => !so_far.is_zero(),
            Status::NotYet => so_far.is_zero(),
            Status::Never => so_far.is_zero() && expected.is_zero(),
        };
        assert!(is_right, "the status of `{ast}` on {word:?} at {at}");
        compiled.step(&mut state, &word[at..at + symbol.len_utf8()]).unwrap();
        compiled.step(&mut state, "").unwrap();
    }
    same(compiled.weight_at(&state), expected, "a state", ast, word);
}

fn contexts<W: Model, G: Groups>(compiled: &Monexp<W, str, G>, ast: &Ast, word: &str) {
    let (found, expected) = (compiled.final_contexts(word).unwrap(), ast.contexts::<W>(word));
    let find = |pairs: Vec<(&str, &str)>| {
        expected.iter().find(|(c, _)| {
            c.len() == pairs.len() && pairs.iter().all(|(x, w)| c.get(x).is_some_and(|v| v == w))
        })
    };
    assert_eq!(
        found.len(),
        expected.len(),
        "contexts of `{ast}` over {} on {word:?}: {found:?}",
        W::CLI
    );
    for context in &found {
        let weight =
            find(context.groups.iter().map(|(name, word)| (name.as_str(), *word)).collect());
        same(
            Ok(context.weight.clone()),
            weight.map_or(&W::zero(), |pair| pair.1),
            "a context",
            ast,
            word,
        );
    }
    let captures = compiled.captures_whole(word);
    assert_eq!(
        captures.is_some(),
        !ast.weight::<W>(word).is_zero(),
        "captures of `{ast}` on {word:?}"
    );
    if let Some(captures) = captures.filter(|_| W::LAWS.is_positive()) {
        let chosen =
            find(captures.iter().filter_map(|(name, group)| Some((name, group.get()?))).collect());
        let is_best = |weight: &W| !W::LAWS.is_selective() || weight.close(&ast.weight(word));
        assert!(
            chosen.is_some_and(|pair| is_best(pair.1)),
            "`{ast}` over {} on {word:?}: {captures:?}",
            W::CLI
        );
    }
}

fn search<W: Model, G>(
    compiled: &Monexp<W, str, G>,
    ast: &Ast,
    text: &str,
    weights: &[(Range<usize>, W)],
) {
    let mut candidates: Vec<_> = weights.iter().collect();
    candidates.sort_by_key(|(span, _)| (span.start, std::cmp::Reverse(span.end)));
    let mut expected = Vec::<&(Range<usize>, W)>::new();
    for candidate in candidates {
        if expected
            .last()
            .is_none_or(|last| last.0.end <= candidate.0.start && last.0.end < candidate.0.end)
        {
            expected.push(candidate);
        }
    }
    let found: Vec<_> = compiled.find_iter(text).collect();
    let spans: Vec<_> = found.iter().map(|found| found.range()).collect();
    assert!(
        spans.iter().eq(expected.iter().map(|pair| &pair.0)),
        "`{ast}` over {} in {text:?}: {spans:?}",
        W::CLI
    );
    found
        .iter()
        .zip(&expected)
        .for_each(|(found, pair)| same(Ok(found.weight().clone()), &pair.1, "a match", ast, text));
    assert_eq!(compiled.contains(text), !expected.is_empty(), "`{ast}` in {text:?}");
    for from in [text.len().div_ceil(2), text.len()] {
        let later = weights.iter().map(|pair| pair.0.clone()).filter(|span| span.start >= from);
        let first = later.min_by_key(|span| (span.start, std::cmp::Reverse(span.end)));
        let found = compiled.find_at(text, from).unwrap().map(|found| found.range());
        assert_eq!(found, first, "`{ast}` over {} in {text:?} from {from}", W::CLI);
    }
}

/// Begins a search of so much text that later ones use prefilters.
pub fn earn_prefilters<W: Model, G>(compiled: &Monexp<W, str, G>) {
    drop(compiled.try_find_iter(&" ".repeat(1 << 14)));
}

/// The start of the character that holds the offset `at`.
fn floor(word: &str, at: usize) -> usize {
    (0..=at).rfind(|&start| word.is_char_boundary(start)).unwrap_or(0)
}
