//! The linear capture engines beside the search that defines the preferred way, which a `cache` of 0 selects.

use crate::generate::Choices;
use crate::model::Model;
use crate::series::Ast;
use monexp_core::{Captures, Expr, Limit, Limits, Monexp, Semiring};
use std::ops::Range;

/// The match, which group it is, and the last and all captures of each group.
type Seen = (Range<usize>, Option<String>, Vec<(Option<Range<usize>>, Vec<Range<usize>>)>);

fn seen<W: Semiring>(captures: Captures<'_, W>) -> Seen {
    let groups = captures.iter().map(|(_, group)| (group.range(), group.ranges().to_vec()));
    (captures.whole().range(), captures.which().map(String::from), groups.collect())
}

fn all<W: Semiring>(e: &Monexp<W>, text: &str) -> Option<(Option<Seen>, Vec<Seen>)> {
    let found = e.try_captures_iter(text).map(|captures| captures.map(seen));
    Some((e.try_captures_whole(text).ok()?.map(seen), found.collect::<Result<_, _>>().ok()?))
}

/// Checks the captures and the lexemes of `texts`, with a roomy cache and with one that is soon full.
pub fn check<W: Semiring>(expr: &Expr<W>, written: &str, texts: &[String]) {
    let limits = Limits::DEFAULT.with(Limit::Work, 10_000_000);
    let compile =
        |cache| expr.clone().with_limits(limits.with(Limit::Cache, cache)).compile().unwrap();
    let [search, engines @ ..] = [0, 1 << 20, 600].map(compile);
    for (text, expected) in texts.iter().filter_map(|text| Some((text, all(&search, text)?))) {
        let named = Vec::from_iter(
            expected.1.iter().filter_map(|(span, name, _)| Some((span.clone(), name.as_deref()?))),
        );
        for e in &engines {
            assert_eq!(
                all(e, text).as_ref(),
                Some(&expected),
                "`{written}` over {} on {text:?}",
                W::NAME
            );
            let lexemes = e.lex(text).map(|lexeme| (lexeme.found.range(), lexeme.name));
            assert_eq!(Vec::from_iter(lexemes), named, "lexemes of `{written}` in {text:?}");
        }
    }
}

/// An expression with more groups than [`Choices::expression`] gives, and no reference.
fn grouped<W: Model>(choices: &mut Choices, depth: usize) -> Ast {
    let Some(depth) = depth.checked_sub(1) else {
        let depth = choices.below(2);
        return choices.expression::<W>(depth, false);
    };
    let first = Box::new(grouped::<W>(choices, depth));
    match choices.below(9) {
        0..=2 => Ast::Group(choices.pick(&["x", "y", "z"]), first),
        3..=5 => Ast::Product(first, grouped::<W>(choices, depth).into()),
        6 => Ast::Sum(vec![*first, grouped::<W>(choices, depth)]),
        7 => Ast::Left(choices.pick(W::SCALARS), first),
        _ => Ast::Repeat(first, choices.below(2), choices.pick(&[None, None, Some(2)])),
    }
}

/// Makes an expression, or a sum of groups, and checks it on some texts.
pub fn everything<W: Model>(choices: &mut Choices, is_lexer: bool) {
    let alternative = |name| match (choices.below(5), grouped::<W>(choices, 1)) {
        (0, body) => body,
        (_, body) => Ast::Group(
            name,
            Ast::Product(choices.expression::<W>(0, false).into(), body.into()).into(),
        ),
    };
    let ast = if is_lexer {
        Ast::Sum(["p", "q", "r", "p"].map(alternative).into())
    } else {
        grouped::<W>(choices, 4)
    };
    let texts = [3, 5, 8, if is_lexer { 200 } else { 30 }].map(|longest| choices.word(longest));
    if let Ok(expr) = Expr::<W>::parse(&ast.to_string()) {
        check(&expr, &ast.to_string(), &texts);
    }
}
