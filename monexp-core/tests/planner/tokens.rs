//! Plans over an alphabet of tokens, whose classes overlap.

use monexp_core::compiler::{self, Alphabet, TokenKind};
use monexp_core::generated::{self, Bindings, Recipe, Scalars, Syms, View};
use monexp_core::{Limits, Monexp};

/// What the macro makes of `text`, where `A` and `B` match the tokens with bit 0 and bit 1.
fn over_bits(text: &str) -> Monexp<u64, [u64]> {
    let mut tokens = compiler::lex(text, Alphabet::Chars).unwrap();
    for token in &mut tokens {
        if let Some(index) = ["A", "B"].iter().position(|name| text[token.span.clone()] == **name) {
            token.kind = TokenKind::Sym { pattern: Some(index), weight: None };
        }
    }
    let tree = compiler::parse(&tokens, Alphabet::Tokens, false, &Limits::DEFAULT).unwrap().tree;
    let recipe = Recipe {
        tree: compiler::encode(&tree).leak(),
        view: View::Tokens,
        syms: Some(Syms::new(2, None, |_, &bits| (bits, []), |_, _, _| unreachable!())),
        splices: Vec::new(),
        bindings: |_, _| {
            Ok(Bindings { scalars: Vec::new(), functions: Vec::new(), splices: Vec::new() })
        },
    };
    generated::interpreted(Scalars::NONE, recipe)
}

#[test]
fn tokens_weigh_as_the_classes_that_they_stand_for() {
    for text in [
        "(A + B)* B",
        "_* A _?",
        "_* (A _* & _* B)",
        "_* !(A + B B) A",
        "(!A B)*",
        "_* !(A _ + B _)",
    ] {
        let plain = text.replace('A', "Re(\"[bd]\")").replace('B', "Re(\"[cd]\")");
        let (tokens, plain) = (over_bits(text), crate::compile::<u64>(&plain));
        for word in monexp_reference::generate::all_words("abcd", 3) {
            let bits: Vec<u64> = word.bytes().map(|byte| u64::from(byte - b'a')).collect();
            assert_eq!(tokens.weight(&bits), plain.weight(&word), "{text} on {word}");
            assert_eq!(tokens.contains(&bits), plain.contains(&word), "{text} in {word}");
        }
    }
}
