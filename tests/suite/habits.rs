//! Habits from regex syntax: what gets a warning, what silences it, and what each error leads with.

#![deny(warnings)]

use monexp::{Expr, Parser, Syntax, monexp};

fn guilty(text: &str) -> Vec<&str> {
    let warnings = Parser::<bool>::new().warnings(text);
    warnings.iter().map(|warning| &text[warning.span().unwrap()]).collect()
}

#[test]
fn a_warning_is_on_its_token() {
    for (text, token) in [
        ("'a'..='z'+ '@'", "+"),
        ("(ab)+\n c", "+"),
        ("let digit = '0'..='9'; digit*", "digit"),
        ("let digit = '0'..='9'; #digit (digit)", "digit"),
        ("let d = '0'..='9'; d*", "d"),
        ("let digit = '0'..='9'; _*digit_*", "digit_"),
        ("(0|1)*", "0"),
        ("(1|0){8}", "0"),
        ("a 0*", "0"),
        (r#"x re("[0-9]")"#, "re"),
    ] {
        assert_eq!(guilty(text), [token], "{text}");
    }
    for text in [r#""[a-z]+""#, r#"r"\d+""#, r#""^ab$""#, r#""a.*c""#, r#""(ab)+""#, r#""[ab]*""#] {
        assert_eq!(guilty(text), [text]);
    }
    let lines = Parser::<bool>::new().lines(true).warnings("ab\n\"^ab\"\n");
    assert_eq!(Vec::from_iter(lines.iter().map(|warning| warning.span())), [Some(3..8)]);
    assert_eq!(guilty(&("a+ ".repeat(1000) + "a")).len(), 10);
}

#[test]
fn what_is_meant_as_written_has_none() {
    for text in [
        "a+b + c +d",
        "a| b",
        r#""*.*""#,
        r#"("[a-z]+")"#,
        r#"Re("[a-z]+")"#,
        r#""[a-z]+" b"#,
        r#""C++""#,
        r#"r"C:\data""#,
        r#""100$""#,
        r#""[ok] 1.5*""#,
        "let a = b; #a a",
        "let ab = ab; #ab",
        "(let ab = c; #ab) ab",
        "(0)*",
        "∅ + ε",
        "1 + 0",
        "a{0,1}",
        r#"re ("ad" + "ed")"#,
    ] {
        assert_eq!(guilty(text), [""; 0], "{text}");
    }
    assert!(Parser::<bool>::new().syntax(Syntax::Posix).warnings("a+ b").is_empty());

    assert!(monexp!(a + b + c + d).is_match("d") && monexp!(("[a-z]+")).is_match("[a-z]+"));
    #[allow(deprecated)]
    let silenced = monexp!(bool: (0|1)* a+ b);
    assert!(silenced.is_match("a") && silenced.is_match("b"));
}

#[test]
fn an_error_leads_with_the_spelling() {
    for (text, spelling) in [
        ("[a-z]+", r#"Re("[a-z]+")"#),
        ("x [^,]", r#"Re("[^,]")"#),
        (r"[\d_]*", r#"Re(r"[\d_]*")"#),
        ("[^ ]+", r#"Re("[…]+")"#),
        (r"\d+", r#"Re(r"\d+")"#),
        (r"(a)\1", "(…)_x $x"),
        ("a.*c", "_*"),
        (".*c", "_*"),
        ("a.+c", "_{1,}"),
        ("a..=z", "'a'..='z'"),
        ("0..=9", "'0'..='9'"),
        ("(?i)abc", r#"Re("(?i)abc")"#),
        ("(?<x>a)", "(a)_x"),
        ("(?P<x>a*)", "(…)_x"),
        ("(?:ab)", "(…)"),
        (r"a\d", r#"Re(r"\d")"#),
        ("^ab$", "Start() ab End()"),
        ("^a*", "Start()"),
        ("ab$", "End()"),
    ] {
        let error = Expr::<bool>::parse(text).unwrap_err();
        assert!(error.message().starts_with(&format!("write `{spelling}`")), "{text}: {error}");
    }
    assert!(Expr::<u64>::parse("[2]*a").unwrap_err().message().starts_with("a scalar must"));
}

#[test]
#[allow(non_camel_case_types)]
fn a_weight_may_still_have_the_commands_name() {
    type real = f64;
    static HALF: monexp::Monexp<f64> = monexp!(real: [1/2]*>a);
    assert_eq!(HALF.weight("a"), 0.5);
    fn scaled<int: monexp::Semiring>(k: int) -> int {
        monexp!(int: [k]*>a).weight("a")
    }
    assert_eq!(scaled(2u64), 2);
    type nat = monexp::BigInt;
    let nat = nat::from(3);
    assert_eq!(monexp!(nat: ([nat]*>a)_x*).weight("aa"), 9.into());
}

#[test]
#[allow(non_camel_case_types)]
fn what_comes_through_a_macro_is_no_habit() {
    macro_rules! scaled {
        ($ty:ty, $k:expr, $e:tt) => {
            monexp!($ty: $k*>a+$e)
        };
    }
    let k = 2;
    assert_eq!(scaled!(u64, [k + 1], b).weight("a"), 3);
    assert_eq!(scaled!(monexp::Lang, ["x y"], b).weight("a").to_string(), r#"["x y"]"#);

    type nat = u64;
    macro_rules! nat {
        ($k:literal) => {
            $k
        };
    }
    assert_eq!(monexp!(nat: [nat!(2)]*>a).weight("a"), 2);
}

#[test]
fn an_overflow_in_a_search_suggests_bool() {
    let (e, text) = (monexp!((a + a)*), "a".repeat(70));
    assert!(e.try_find(&text).unwrap_err().help().unwrap().contains("`bool:`"));
    assert!(!e.try_weight(&text).unwrap_err().help().unwrap().contains("`bool:`"));
}
