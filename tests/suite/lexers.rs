//! `#[derive(Parse)]` as a lexer.

use monexp::{Lexer, Parse, Tropical};
use monexp_reference::generate::Choices;
use std::fmt::Debug;
use std::ops::Range;

#[derive(Debug, PartialEq, Parse)]
#[monexp(skip = ' '* + "//" Re("[^\n]*\n"))]
enum Token<'t> {
    #[monexp("if")]
    If,
    #[monexp(Re(r"[a-zé]+"))]
    Name(&'t str),
    Byte(u8),
    #[monexp(#whole '.' #tenths)]
    Decimal {
        whole: u32,
        tenths: u32,
    },
    #[monexp('.' + "...")]
    Dots,
    #[monexp('/')]
    Slash,
    #[monexp('"')]
    Quote,
}

#[derive(Debug, PartialEq, Parse)]
enum InString<'t> {
    #[monexp(Re(r#"[^"\\]+"#))]
    Text(&'t str),
    #[monexp('\\' #0)]
    Escape(char),
    #[monexp('"' (?!'!'))]
    End,
}

/// Each token with its span, or the offset of an error.
type Items<T> = Vec<Result<(T, Range<usize>), usize>>;

fn items<'t, T: Parse<'t>>(text: &'t str) -> Items<T> {
    T::lex(text).map(|item| item.map_err(|error| error.offset())).collect()
}

#[test]
fn the_longest_match_wins_and_then_the_first_variant() {
    use Token::*;
    let expected = [(If, 0..2), (Name("iffé"), 3..8), (Decimal { whole: 1, tenths: 5 }, 9..12)];
    assert_eq!(items("if iffé 1.5 // no\n"), expected.map(Ok));
    assert_eq!(
        items("1..2"),
        [(Byte(1), 0..1), (Dots, 1..2), (Dots, 2..3), (Byte(2), 3..4)].map(Ok)
    );
    assert_eq!(items::<u8>("1,20"), [Ok((1, 0..1)), Err(1), Ok((20, 2..4))]);
    assert!(Token::parse(" if").is_err() && Token::lex("").next().is_none());
}

#[test]
fn lexing_goes_on_after_an_error() {
    assert_eq!(
        items("a€?300 b"),
        [Ok((Token::Name("a"), 0..1)), Err(1), Err(4), Err(5), Ok((Token::Name("b"), 9..10))]
    );
    let errors = Vec::from_iter(Token::lex("€300").map(Result::unwrap_err));
    assert_eq!(errors[0].to_string(), "at byte 0: no token starts with '€'");
    assert!(errors[0].expected().iter().any(|class| class.contains('é'.into())));
    assert_eq!(errors[1].group(), Some("Byte"));
    let unfinished = InString::lex("\\").next().unwrap().unwrap_err();
    assert_eq!(unfinished.offset(), 0);
}

/// The tokens by their definition, where `skips` tells whether a text is skipped.
fn by_definition<'t, T: Parse<'t>>(text: &'t str, skips: fn(&str) -> bool) -> Items<T> {
    let (mut all, mut at) = (Vec::new(), 0);
    while let Some(first) = text[at..].chars().next() {
        let matches = |&end: &usize| {
            let word = text.get(at..end);
            word.is_some_and(|word| {
                skips(word)
                    || T::parse(word).err().is_none_or(|e| std::error::Error::source(&e).is_some())
            })
        };
        let end = (at + 1..=text.len()).rfind(matches);
        match end.map(|end| (T::parse(&text[at..end]), end)) {
            Some((Ok(token), end)) => all.push(Ok((token, at..end))),
            Some((Err(_), end)) if skips(&text[at..end]) => {}
            Some((Err(error), _)) => all.push(Err(at + error.offset())),
            None => all.push(Err(at)),
        }
        at = end.unwrap_or(at + first.len_utf8());
    }
    all
}

#[test]
fn random_texts_give_the_tokens_of_the_definition() {
    #[derive(Debug, PartialEq, Parse)]
    #[monexp(weights = Tropical, skip = [9]*>' ')]
    enum Near {
        #[monexp("iff"~1)]
        Iff,
        #[monexp("if"~1 & !1)]
        If,
        #[monexp(#0? '.'*)]
        Number(Option<u8>),
    }
    fn check<'t, T: Parse<'t> + Debug + PartialEq>(text: &'t str, skips: fn(&str) -> bool) {
        assert_eq!(items::<T>(text), by_definition(text, skips), "{text:?}");
    }
    for seed in 0..400 {
        let choices = &mut Choices::seeded(seed);
        let pieces = ["if", "f", "é", "1", "29", ".", ".", "/", "/", " ", "\n", "€"];
        let text: String = (0..choices.below(12)).map(|_| choices.pick(&pieces)).collect();
        check::<Token>(&text, |word| {
            word.bytes().all(|byte| byte == b' ')
                || word.starts_with("//") && word.find('\n') == Some(word.len() - 1)
        });
        check::<Near>(&text, |word| word == " ");
    }
}

#[test]
fn a_switch_goes_on_from_the_same_offset() {
    fn string<'t>(lexer: Lexer<'t, Token<'t>>, text: &mut String) -> Lexer<'t, Token<'t>> {
        let mut inside = lexer.switch::<InString>();
        loop {
            match inside.next().unwrap().map(|item| item.0) {
                Ok(InString::Text(part)) => text.push_str(part),
                Ok(InString::Escape(c)) => text.push(c),
                Ok(InString::End) => return inside.switch(),
                Err(_) => text.push('?'),
            }
        }
    }
    // The look-around is found for the whole text, and not again at each switch.
    let source = r#"if "a \"é"! " "#.repeat(20_000);
    let (mut lexer, mut strings) = (Token::lex(&source), 0);
    while let Some(item) = lexer.next() {
        if item.unwrap().0 == Token::Quote {
            let mut text = String::new();
            lexer = string(lexer, &mut text);
            strings += 1;
            assert_eq!((text.as_str(), lexer.offset()), ("a \"é?! ", 15 * strings - 1));
        }
    }
    assert_eq!(strings, 20_000);
}

#[test]
fn going_back_takes_linear_time() {
    let text = "/".repeat(100_000) + "a?";
    let mut lexer = Token::lex(&text);
    assert!(lexer.by_ref().take(100_000).all(|item| item.unwrap().0 == Token::Slash));
    let rest = lexer.clone().map(|item| item.map_err(|error| error.offset()));
    assert_eq!(Vec::from_iter(rest), [Ok((Token::Name("a"), 100_000..100_001)), Err(100_001)]);
    std::thread::scope(|scope| assert_eq!(scope.spawn(|| lexer.count()).join().unwrap(), 2));
}

#[test]
fn clones_of_a_searching_lexer_agree_from_any_point() {
    #[derive(Debug, PartialEq, Parse)]
    #[monexp(skip = ' ')]
    enum Call<'t> {
        #[monexp(Re("[a-z]+") (?='('))]
        Name(&'t str),
        #[monexp('(')]
        Open,
    }
    let text = "ab( c (de(f";
    let all = Vec::from_iter(Call::lex(text));
    assert_eq!(all[2].as_ref().unwrap_err().to_string(), "at byte 4: no token matches at 'c'");
    let (mut lexer, mut clones) = (Call::lex(text), Vec::new());
    for item in &all {
        clones.push(lexer.clone());
        assert_eq!(lexer.clone().next().as_ref(), Some(item));
        assert_eq!(lexer.next().as_ref(), Some(item));
    }
    for (index, clone) in clones.into_iter().enumerate().rev() {
        assert_eq!(Vec::from_iter(clone), all[index..]);
    }

    // After a step as another type, it is at an offset that its clone went past.
    #[derive(Debug, PartialEq, Parse)]
    #[monexp(_)]
    struct Any(char);
    let mut lexer = Call::lex("(ab(");
    assert_eq!((lexer.next().is_some(), lexer.clone().count()), (true, 2));
    let mut other = lexer.switch();
    assert_eq!(other.next(), Some(Ok((Any('a'), 1..2))));
    assert_eq!(other.switch().next(), Some(Ok((Call::Name("b"), 2..3))));
}
