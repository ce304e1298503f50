//! A lexer is an enum. The longest match wins, and then the first variant, so `let` is a keyword and `letter` a name.
//! Inside a string other tokens apply, so there the lexer switches to a second enum.

use monexp::{Lexer, Mismatch, Parse};

#[derive(Debug, PartialEq, Parse)]
#[monexp(skip = Re(r"\s+|#.*"))]
enum Token<'t> {
    #[monexp("let")]
    Let,
    #[monexp("in")]
    In,
    #[monexp(Re(r"[\p{L}_]\w*"))]
    Name(&'t str),
    #[monexp(Re(r"[0-9]+(\.[0-9]+)?"))]
    Number(f64),
    #[monexp(Re(r"[-+*/=()]|<=?|>=?"))]
    Sign(&'t str),
    #[monexp('"')]
    Quote,
}

#[derive(Parse)]
enum InString<'t> {
    #[monexp(Re(r#"[^"\\]+"#))]
    Text(&'t str),
    #[monexp(r"\n")]
    Newline,
    #[monexp('\\' ('"' + '\\')_0)]
    Escaped(char),
    #[monexp('"')]
    Quote,
}

/// Reads on to the end of a string, and gives its value.
fn string<'t>(lexer: &mut Lexer<'t, InString<'t>>) -> Result<String, Mismatch> {
    let mut value = String::new();
    for part in lexer {
        match part?.0 {
            InString::Text(text) => value.push_str(text),
            InString::Newline => value.push('\n'),
            InString::Escaped(symbol) => value.push(symbol),
            InString::Quote => break,
        }
    }
    Ok(value)
}

fn main() -> Result<(), Mismatch> {
    let source = r#"let letter = 2.5 in letter <= π € "say \"hi\"" # enough"#;
    let (mut lexer, mut strings, mut errors) = (Token::lex(source), Vec::new(), Vec::new());
    while let Some(item) = lexer.next() {
        match item {
            Ok((Token::Quote, span)) => {
                let mut inside = lexer.switch();
                let value = string(&mut inside)?;
                lexer = inside.switch();
                println!("{:>2}  String({value:?})", span.start);
                strings.push(value);
            }
            Ok((token, span)) => println!("{:>2}  {token:?}", span.start),
            Err(error) => {
                println!("{error}");
                errors.push(error.offset());
            }
        }
    }
    assert_eq!((strings, errors), (vec![r#"say "hi""#.to_owned()], vec![33]));
    assert_eq!(Token::parse("2.5"), Ok(Token::Number(2.5)));
    Ok(())
}
