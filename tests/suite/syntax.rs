//! The grammar: binding, printing, and mistakes.

use crate::compile;
use monexp::{Expr, Lang, Parser};

#[test]
fn printing_uses_the_fewest_parentheses() {
    for (text, expected) in [
        ("(a -> (b -> c))", "a -> b -> c"),
        ("(a -> b) -> c", "(a -> b) -> c"),
        ("((a + b) + (c & (d e)))", "a + b + c & de"),
        ("(a | b) & c", "(a + b) & c"),
        ("[2]*>(a*) (b<*[3])?", "[2]*>a* b<*[3]?"),
        ("([2]*>a)* [2]*>(ab)", "([2]*>a)* [2]*>(ab)"),
        ("(!(a)) Not(b*) (!c)?", "!a !(b*) (!c)?"),
        ("(a+b)._b", "(a + b)._ b"),
        ("Or(a, And(b, c))", "a + b & c"),
        (r#"("GET /")* 'É' '\n'"#, r#""GET /"* "É\n""#),
        (r##"r#"a"b"# '\u{e9}'..='\u{ff}'"##, r#""a\"b" 'é'..='ÿ'"#),
        (r#"Re("[^,]+|\\d{2}\"")"#, r#"Re(r"[^,]+|\d{2}\x22")"#),
        ("let d = a{2}; (let d = b{1,}; #d) #d", "b{1,} a{2}"),
        ("a // a comment\n ( b ) _x $x", "a (b)_x $x"),
        ("¬(a·b)+∅+Ɛ+ε", "!(ab) + 0 + 1 + 1"),
        ("\u{feff}a\r\n{ 2 , 3 }", "a{2,3}"),
    ] {
        assert_eq!(compile::<u64>(text).to_string(), expected);
        assert_eq!(compile::<u64>(expected).to_string(), expected);
    }
    let text = r#"[["","\"]\u0001"]]*>a"#;
    assert_eq!(compile::<Lang>(text).to_string(), text);
}

#[test]
fn a_mistake_has_a_place_and_a_cause() {
    for (text, guilty, cause) in [
        ("", "", "empty"),
        ("a+", "+", "{1,}"),
        ("(a+)b", "+", "{1,}"),
        ("a |", "|", "must follow"),
        ("*a", "*", "expected an expression"),
        ("a)", ")", "no `(`"),
        ("b(a", "(", "no `)`"),
        ("(a, b)", ",", "function"),
        ("!ab", "!ab", "ambiguous"),
        ("!a{2}", "!a{2}", "ambiguous"),
        ("a b1", "b1", "digit"),
        ("Holmes", "Holmes", "capital"),
        ("é", "é", "quote it"),
        ("a 12", "12", "bare numbers"),
        ("a@", "@", "quote it"),
        ("[a-z]", "[a-z]", "Re("),
        ("[2*>a", "[", "never closed"),
        ("a<*2", "<*", "scalar"),
        ("[0.5]*>a", "[0.5]", "nat"),
        ("[18446744073709551615]*>a", "[18446744073709551615]", "nat"),
        ("[1/0]*>a", "[1/0]", "divides by zero"),
        ("'ab'", "'ab'", "one symbol"),
        ("\"ab", "\"", "never closed"),
        (r#""\d""#, r"\d", "escape"),
        (r"'\xff'", r"'\xff'", "bytes"),
        ("'z'..='a'", "'z'..='a'", "backwards"),
        ("'a'..'z'", "'a'..'z'", "..="),
        ("a{,2}", "{,2}", "repetition"),
        ("a{3,2}", "{3,2}", "{2,3}"),
        ("Re(\"(\")", "\"(\"", "unclosed group"),
        (r#"Re(r"(?=a)")"#, r#"r"(?=a)""#, "look-around"),
        ("Re(a)", "a", "one string"),
        ("Sym(a)", "Sym", "macro"),
        ("Max()", "Max", "at least 1 argument,"),
        ("ExtDist(a)", "ExtDist", "Spread"),
        ("a Mean(a)", "Mean", "real"),
        ("let x = a #x", "let", "`;`"),
        ("(let x = a; #x) #x", "#x", "let"),
        ("(a)_x $y", "$y", "no group"),
        ("b (a?){2,}", "{2,}", "improper"),
        ("((a)_x + 1)*", "*", "group"),
        ("(a*)_x $x*", "*", "reference"),
        ("“a”", "“", "curly quote"),
        ("'a' ‘b’", "‘", "curly quote"),
        ("a\u{a0}b", "\u{a0}", "non-breaking space"),
        ("[−1]*>a", "[−1]", "dash"),
    ] {
        let error = Expr::<u64>::parse(text).unwrap_err();
        assert_eq!(&text[error.span().unwrap()], guilty, "{text}: {error}");
        assert!(error.to_string().contains(cause), "{text}: {error}");
    }
}

#[test]
fn options() {
    let caseless =
        Parser::<u64>::new().ignore_case(true).parse(r#"ab 'É' Re("x+") 'm'..='n'"#).unwrap();
    assert_eq!(caseless.compile().unwrap().weight("aBéxXN"), 1);
    let doubled = Parser::<u64>::new().ignore_case(true).parse("(_)_x $x").unwrap();
    assert_eq!(
        ["ßẞ", "ıi", "k\u{212a}"].map(|word| doubled.compile().unwrap().weight(word)),
        [1, 0, 1]
    );
    assert_eq!(
        ["aabéxma", "aabéxmA"].map(|word| monexp::monexp!((_)_y #caseless $y).weight(word)),
        [1, 0]
    );
    assert_eq!(
        monexp::monexp!(#doubled).try_weight("aA").unwrap_err().kind(),
        monexp::ErrorKind::Unsupported
    );
    let anchored = compile::<u64>(r#"Re("^a|b$") (a)_x $x*"#);
    assert_eq!(["aaaa", "baaa"].map(|word| anchored.weight(word)), [1, 0]);
}
