//! Source code into an enum with payloads: the derive beside logos. Each enum derives both.

use crate::corpus::{Corpus, Random};
use crate::race::Race;
use logos::Logos;
use monexp::Parse;
use std::hint::black_box;

/// An enum in which each of the words is a variant too, for both lexers.
macro_rules! with_words {
    ($(#[$attribute:meta])* enum $name:ident<$text:lifetime> { $($variants:tt)* } $($word:ident: $($spelling:literal)*,)*) => {
        #[derive(Debug, PartialEq, Logos, Parse)]
        $(#[$attribute])*
        enum $name<$text> {
            $($(#[token($spelling)])* #[monexp($($spelling)|*)] $word,)*
            $($variants)*
        }
    };
}

with_words! {
    #[logos(skip r"[ \t\r\n]+")]
    #[monexp(skip = Re(r"[ \t\r\n]+"))]
    enum Veryl<'t> {
        #[regex(r"//[^\n]*|/\*([^*]|\*+[^*/])*\*+/", allow_greedy = true)]
        #[monexp(Re(r"//[^\n]*|/\*([^*]|\*+[^*/])*\*+/"))]
        Comment(&'t str),
        #[regex(r"[0-9]+\.[0-9]+([eE][+-]?[0-9]+)?", |lexer| lexer.slice().parse().ok())]
        #[monexp(Re(r"[0-9]+\.[0-9]+([eE][+-]?[0-9]+)?"))]
        Real(f64),
        #[regex("[0-9]+'[bodh][0-9a-fA-FxzXZ_]+|'[01xzXZ]")]
        #[monexp(Re("[0-9]+'[bodh][0-9a-fA-FxzXZ_]+|'[01xzXZ]"))]
        Based(&'t str),
        #[regex("[0-9]+", |lexer| lexer.slice().parse().ok())]
        Integer(u64),
        #[regex("[a-zA-Z_][0-9a-zA-Z_]*")]
        #[monexp(Re("[a-zA-Z_][0-9a-zA-Z_]*"))]
        Name(&'t str),
    }
    Range: "-:" "+:" "..", Arrow: "->", Power: "**", Quotient: "/" "%", Sign: "+" "-", Shift: "<<<" ">>>" "<<" ">>",
    Update: "+=" "-=" "*=" "/=" "%=" "&=" "|=" "^=" "<<=" ">>=" "<<<=" ">>>=", Order: "<=" ">=" "<" ">",
    Equality: "===" "==?" "!==" "!=?" "==" "!=", AndAnd: "&&", OrOr: "||", And: "&", Xor: "^~" "^" "~^", Or: "|",
    Unary: "~&" "~|" "!" "~", Path: "::", Colon: ":", Comma: ",", Dollar: "$", Dot: ".", Equals: "=", Hash: "#",
    OpenBrace: "{", OpenBracket: "[", Open: "(", CloseBrace: "}", CloseBracket: "]", Close: ")", Semicolon: ";", Star: "*",
    AlwaysComb: "always_comb", AlwaysFf: "always_ff", Assign: "assign", AsyncHigh: "async_high", AsyncLow: "async_low",
    As: "as", Bit: "bit", Case: "case", Default: "default", Else: "else", Enum: "enum", Export: "export", F32: "f32",
    F64: "f64", For: "for", Function: "function", I32: "i32", I64: "i64", IfReset: "if_reset", If: "if", Import: "import",
    Inout: "inout", Input: "input", Inst: "inst", Interface: "interface", In: "in", Localparam: "localparam",
    Logic: "logic", Modport: "modport", Module: "module", Negedge: "negedge", Output: "output", Package: "package",
    Parameter: "parameter", Posedge: "posedge", Ref: "ref", Repeat: "repeat", Return: "return", Step: "step",
    Struct: "struct", SyncHigh: "sync_high", SyncLow: "sync_low", Tri: "tri", U32: "u32", U64: "u64", Var: "var",
}

/// Keeps a token from being optimised away, and gives something to add up.
fn used<T>(token: T, end: usize) -> u64 {
    black_box(&token);
    end as u64
}

/// A race for a type with one mode.
macro_rules! race {
    ($title:expr, $text:expr, $token:ident) => {{
        let text: &str = $text;
        let theirs =
            || $token::lexer(black_box(text)).spanned().map(|(token, span)| (token.unwrap(), span));
        let ours = || <$token as Parse>::lex(black_box(text)).map(Result::unwrap);
        assert!(ours().eq(theirs()));
        let mut race = Race::new($title, text.len());
        race.add("derive", || ours().map(|(token, span)| used(token, span.end)).sum())
            .add("logos", || theirs().map(|(token, span)| used(token, span.end)).sum());
        race.run().compare("derive", &["logos"], 0.8);
    }};
}

pub fn veryl(corpus: &Corpus) {
    race!("Veryl into an enum of 81 variants", &corpus.veryl, Veryl);
}

with_words! {
    #[logos(skip r"[ \n]+")]
    #[monexp(skip = Re(r"[ \n]+"))]
    enum Code<'t> {
        #[regex("[0-9]+", |lexer| lexer.slice().parse().ok())]
        Integer(u64),
        #[regex("[a-z_]+")]
        #[monexp(Re("[a-z_]+"))]
        Name(&'t str),
    }
    Let: "let", Equals: "=", Open: "(", Close: ")", Comma: ",", Semicolon: ";", Quote: "\"",
}

with_words! {
    enum InString<'t> {
        #[regex(r#"[^"\\]+"#)]
        #[monexp(Re(r#"[^"\\]+"#))]
        Text(&'t str),
        #[regex(r#"\\["\\nt]"#)]
        #[monexp(Re(r#"\\["\\nt]"#))]
        Escape(&'t str),
    }
    End: "\"",
}

with_words! {
    #[logos(skip r"[ \n]+")]
    #[monexp(skip = Re(r"[ \n]+"))]
    enum OneMode<'t> {
        #[regex("[0-9]+", |lexer| lexer.slice().parse().ok())]
        Integer(u64),
        #[regex("[a-z_]+")]
        #[monexp(Re("[a-z_]+"))]
        Name(&'t str),
        #[regex(r#""([^"\\]|\\["\\nt])*""#)]
        #[monexp(Re(r#""([^"\\]|\\["\\nt])*""#))]
        String(&'t str),
    }
    Let: "let", Equals: "=", Open: "(", Close: ")", Comma: ",", Semicolon: ";",
}

/// A call for each line of `prose`, with its start and all of it as string literals.
fn source_with_strings(prose: &str) -> String {
    let mut random = Random(29);
    let statement = |line: &str| {
        let first = line.split(' ').next().unwrap_or_default();
        let [first, line] = [first, line].map(|text| text.replace('\\', "").replace('"', "\\\""));
        let (length, number) = (1 + random.below(9), random.below(1000));
        format!(
            "let {} = say(\"{first}\", {number}, \"{line}\\n\");\n",
            random.word("aeilnrst_", length)
        )
    };
    prose.lines().map(statement).collect()
}

fn two_modes(text: &str) -> u64 {
    let (mut code, mut sum) = (<Code as Parse>::lex(text), 0);
    while let Some((token, span)) = code.next().map(Result::unwrap) {
        if matches!(token, Code::Quote) {
            let mut string = code.switch::<InString>();
            while let Some((part, span)) =
                string.next().map(Result::unwrap).filter(|own| !matches!(own.0, InString::End))
            {
                sum += used(part, span.end);
            }
            code = string.switch();
        }
        sum += used(token, span.end);
    }
    sum
}

fn two_modes_by_logos(text: &str) -> u64 {
    let (mut code, mut sum) = (Code::lexer(text), 0);
    while let Some(token) = code.next().map(Result::unwrap) {
        let end = code.span().end;
        if matches!(token, Code::Quote) {
            let mut string = code.morph::<InString>();
            while let Some(part) =
                string.next().map(Result::unwrap).filter(|own| !matches!(own, InString::End))
            {
                sum += used(part, string.span().end);
            }
            code = string.morph();
        }
        sum += used(token, end);
    }
    sum
}

pub fn strings(corpus: &Corpus) {
    let text = source_with_strings(&corpus.english);
    let mut race = Race::new("A source full of strings, in two modes", text.len());
    race.add("derive", || two_modes(black_box(&text)))
        .add("logos", || two_modes_by_logos(black_box(&text)));
    race.run().compare("derive", &["logos"], 0.8);
    race!("The same in one mode", &text, OneMode);
}
