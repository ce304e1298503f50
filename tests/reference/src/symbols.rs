//! Weights that come from the symbols: a few `Sym`s, as text and by their definition.

use crate::generate::Choices;
use crate::model::Model;
use crate::series::Ast;
use crate::{agree, ranked};
use monexp_core::compiler::{self, Alphabet, Scalar, TokenKind};
use monexp_core::generated::{self, Bindings, Recipe, Scalars, Syms, View};
use monexp_core::monad::{GradComb, LinComb};
use monexp_core::{ErrorKind, Limits, Monexp};

/// As the macro reads them, with [`score`] in scope.
pub const TEXTS: [&str; 4] = [
    "Sym(c => score(c))",
    "Sym(c if c != 'b')",
    "Sym(x, y if x <= y => score(x))",
    "Sym('a', 'b' | 'é')",
];

/// Some weight for each symbol.
pub fn score<W: Model>(symbol: char) -> W {
    W::read(W::SCALARS[symbol as usize % W::SCALARS.len()])
}

/// What the `Sym` with this index gives `symbol`.
pub fn weight<W: Model>(index: usize, before: Option<char>, symbol: char) -> W {
    match (index, before) {
        (0, _) => score(symbol),
        (1, _) if symbol != 'b' => W::one(),
        (2, Some(before)) if before <= symbol => score(before),
        (3, Some('a')) if "bé".contains(symbol) => W::one(),
        _ => W::zero(),
    }
}

/// What the macro makes of `ast` when it writes no loop, if the expression has a meaning.
pub fn interpreted<W: Model>(ast: &Ast) -> Option<Monexp<W>> {
    let names = ["A", "B", "C", "D"];
    let text =
        TEXTS.iter().zip(names).fold(ast.to_string(), |text, (sym, name)| text.replace(sym, name));
    let mut tokens = compiler::lex(&text, Alphabet::Chars).unwrap();
    for token in &mut tokens {
        if let weight @ Some(_) = names.iter().position(|name| text[token.span.clone()] == **name) {
            token.kind = TokenKind::Sym { pattern: None, weight };
        }
    }
    let parsed = compiler::parse(&tokens, Alphabet::Chars, false, &Limits::DEFAULT).unwrap();
    let literal = |scalar: &(Scalar, _)| match &scalar.0 {
        Scalar::Literal(literal) => W::from_literal(literal),
        Scalar::Rust(_) => None,
    };
    let rest = parsed.scalars.iter().filter_map(literal).collect();
    let see = |before: Option<&char>, &symbol: &char| {
        (0, [0, 1, 2, 3].map(|i| weight(i, before.copied(), symbol)))
    };
    let recipe = Recipe {
        tree: compiler::encode(&parsed.tree).leak(),
        view: View::Chars,
        syms: Some(Syms::new(
            0,
            Some(|c| generated::Keeper::of(c).keep(c)),
            see,
            |_, _, _| unreachable!(),
        )),
        splices: Vec::new(),
        bindings: |scalars, _| {
            Ok(Bindings {
                scalars: scalars.rest.clone(),
                functions: Vec::new(),
                splices: Vec::new(),
            })
        },
    };
    let value = generated::interpreted(
        Scalars { inline: [const { None }; _], rest, closures: None },
        recipe,
    );
    match value.try_expr().map_err(|error| error.kind()) {
        Err(ErrorKind::Improper | ErrorKind::UnknownName) => None,
        _ => Some(value),
    }
}

/// Makes an expression with `Sym`s, and checks all that the library says of some words. `more` is given
/// them too, with a bound.
pub fn everything<W: Model>(
    choices: Choices,
    captures: bool,
    more: fn(&Monexp<W>, &Ast, &str, &W),
) {
    let choices = &mut choices.with_syms();
    let depth = 2 + choices.below(2);
    let ast = choices.expression::<W>(depth, captures);
    let Some(compiled) = interpreted::<W>(&ast) else { return };
    for _ in 0..3 {
        let word = choices.word(6);
        agree::matcher(&compiled, &ast, &word);
        agree::derivatives::<LinComb<W>>(compiled.expr(), &ast, &word);
        agree::derivatives::<GradComb<W>>(compiled.expr(), &ast, &word);
        more(&compiled, &ast, &word, &W::read(choices.pick(W::SCALARS)));
    }
}

/// The same, with the searches by weight. The weights must be selective.
pub fn with_searches<W: Model>(choices: Choices, captures: bool) {
    everything::<W>(choices, captures, ranked::check);
}
