//! The tokens of the grammar, and the lexer for text.

use crate::algebra::Literal;
use crate::algebra::literal::find_outside_brackets;
use crate::expr::Alphabet;
use crate::prelude::*;
use crate::quoted;

#[derive(Clone, Debug, PartialEq)]
pub enum TokenKind {
    /// Letters, digits and underscores, not starting with a digit.
    Name(String),
    Digits(String),
    /// `is_bytes` means that each character stands for the byte of its value.
    Quoted {
        text: String,
        is_char: bool,
        is_bytes: bool,
    },
    /// One character: operators of several are sequences of these, so spacing never matters.
    Punct(char),
    Scalar(Scalar),
    /// A Rust path of more than one segment, or the name that the macro gives a closure.
    Path(String),
    /// A `Sym(…)`, in the macro: the index of its pattern if it is over tokens, and of its weight. Over
    /// text and bytes it always has a weight, which is zero where it does not match.
    Sym {
        pattern: Option<usize>,
        weight: Option<usize>,
    },
}

#[derive(Clone, Debug, PartialEq)]
pub enum Scalar {
    Literal(Literal),
    /// The Rust expression with this index, in the macro.
    Rust(usize),
}

/// A span counts bytes in text, and Rust tokens in the macro.
#[derive(Clone, Debug, PartialEq)]
pub struct Token {
    pub kind: TokenKind,
    pub span: Range<usize>,
    /// Whether no space parts it from the token before. The macro finds that out only around a `+`.
    pub is_joined: bool,
}

pub fn lex(text: &str, alphabet: Alphabet) -> Result<Vec<Token>> {
    let mut tokens = Vec::<Token>::new();
    let mut at = text.len() - text.trim_start_matches('\u{feff}').len();
    while at < text.len() {
        let (kind, length) = token(&text[at..], alphabet).map_err(|error| error.shifted(at))?;
        let is_joined = tokens.last().is_some_and(|last| last.span.end == at);
        tokens.extend(kind.map(|kind| Token { kind, span: at..at + length, is_joined }));
        at += length;
    }
    Ok(tokens)
}

/// The token that `rest` starts with, or none for a space or comment, and its length.
fn token(rest: &str, alphabet: Alphabet) -> Result<(Option<TokenKind>, usize)> {
    let prefix = usize::from(alphabet == Alphabet::Bytes && rest.starts_with('b'));
    if let Some(quoted) = quoted::read(&rest[prefix..]) {
        let quoted::Quoted { text, length, is_char, has_high_byte, has_high_char } =
            quoted.map_err(|error| error.shifted(prefix))?;
        let length = prefix + length;
        if has_high_byte && (alphabet != Alphabet::Bytes || has_high_char) {
            let error = Error::syntax("`\\x80` and above are bytes, not characters", 0..length);
            return Err(error.with_help("write `\\u{e9}` for `\\xe9`"));
        }
        let kind = TokenKind::Quoted { text, is_char, is_bytes: has_high_byte };
        return Ok((Some(kind), length));
    }
    for (sign, name) in [("/*/", "Mean"), ("/**/", "GeoMean")] {
        if rest.starts_with(sign) {
            return Ok((Some(TokenKind::Name(name.into())), sign.len()));
        }
    }
    let run = |holds: fn(char) -> bool| &rest[..rest.find(|c| !holds(c)).unwrap_or(rest.len())];
    let Some(c) = rest.chars().next() else { return Ok((None, 0)) };
    let (kind, length) = match c {
        ' ' | '\t' | '\n' | '\r' | '\x0c' => return Ok((None, 1)),
        '/' if rest.starts_with("//") => return Ok((None, run(|c| c != '\n' && c != '\r').len())),
        '0'..='9' => {
            let digits = run(|c| c.is_ascii_digit());
            (TokenKind::Digits(digits.into()), digits.len())
        }
        'ε' | 'Ɛ' => (TokenKind::Digits("1".into()), c.len_utf8()),
        '∅' => (TokenKind::Digits("0".into()), c.len_utf8()),
        _ if is_name_char(c) => {
            let name = run(is_name_char);
            (TokenKind::Name(name.into()), name.len())
        }
        '[' => {
            let end = find_outside_brackets(&rest[1..], ']').ok_or_else(|| {
                Error::syntax("this `[` is never closed", 0..1).with_help("add `]`")
            })?;
            (TokenKind::Scalar(Scalar::Literal(Literal::new(&rest[1..=end]))), end + 2)
        }
        '·' => (TokenKind::Punct('.'), c.len_utf8()),
        '¬' => (TokenKind::Punct('!'), c.len_utf8()),
        _ if c.is_ascii_punctuation() => (TokenKind::Punct(c), 1),
        _ => return Err(stray(c)),
    };
    Ok((Some(kind), length))
}

fn is_name_char(c: char) -> bool {
    (c.is_alphanumeric() || c == '_') && !matches!(c, 'ε' | 'Ɛ')
}

/// What a word processor puts in place of plain characters: its name, and the remedy.
pub(crate) fn pasted(c: char) -> Option<(&'static str, &'static str)> {
    Some(match c {
        '“' | '”' | '„' | '«' | '»' => ("a curly quote", "use a straight one: \""),
        '‘' | '’' | '‚' => ("a curly quote", "use a straight one: '"),
        '\u{a0}' | '\u{202f}' | '\u{2007}' => ("a non-breaking space", "use a plain space"),
        '\u{200b}'..='\u{200f}' | '\u{2060}' | '\u{feff}' => {
            ("an invisible character", "delete it")
        }
        '–' | '—' | '−' => ("a typographic dash", "use a hyphen: -"),
        _ if c.is_whitespace() && !c.is_ascii() => ("a typographic space", "use a plain space"),
        _ => return None,
    })
}

pub(crate) fn stray(c: char) -> Error {
    let (code, span) = (u32::from(c), 0..c.len_utf8());
    match pasted(c) {
        Some((name, help)) => {
            Error::syntax(format!("this is {name} (U+{code:04X})"), span).with_help(help)
        }
        None => Error::syntax(format!("unexpected character U+{code:04X}"), span)
            .with_help(format!("to match it, quote it: `{c:?}`")),
    }
}
