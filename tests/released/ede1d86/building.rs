//! Expressions from Rust values.

use monexp::monad::{LinComb, Support};
use monexp::operad::Arity;
use monexp::{Arguments, AsWord, Builtin, Expr, Near, Parser, Syntax, Tropical, monexp};
use std::borrow::Cow;
use std::collections::HashSet;
use std::rc::Rc;
use std::sync::{Arc, LazyLock};

#[monexp::function]
fn gap(x: u64, y: u64) -> u64 {
    x.abs_diff(y)
}

fn letter(c: char) -> Expr<u64> {
    Expr::word(c)
}

#[test]
fn each_constructor_is_its_text() {
    fn call(arguments: impl Arguments<Expr<u64>, Arity<2>>) -> Expr<u64> {
        Expr::call::<Gap>(arguments)
    }
    let (a, b) = (letter('a'), letter('b'));
    let mut assigned = a.clone();
    assigned += b.clone();
    assigned *= a.clone();
    assigned &= Expr::any().star();
    for (built, text) in [
        (Expr::range('a'..='z') * Expr::any(), "'a'..='z' _"),
        (Expr::zero() + Expr::one(), "0 + 1"),
        (&a + &b, "a + b"),
        (&a * &b, "a b"),
        (&a & &b, "a & b"),
        (!a.clone(), "!a"),
        (assigned, "((a + b) a) & _*"),
        ("abc".chars().map(letter).sum(), "a + b + c"),
        ("abc".chars().map(letter).product(), "a b c"),
        (a.clone().repeat(2..=5) * b.clone().repeat(1..), "a{2,5} b{1,}"),
        (a.clone().scale_left(2) + b.clone().scale_right(3), "[2]*>a + b<*[3]"),
        (a.clone().group("x") * Expr::reference("x"), "(a)_x $x"),
        (Expr::builtin(Builtin::Max, [a.clone(), b.clone()]), "Max(a, b)"),
        (call([a.clone(), b.clone()]), "Gap(a, b)"),
        (a.clone().near(1), "a~1"),
    ] {
        let parsed = Parser::new().function::<Gap>().parse(text).unwrap();
        assert_eq!(HashSet::from([built, parsed]).len(), 1, "{text}");
    }
    assert!(Expr::<u64>::reference("x").compile().is_err());
}

#[test]
fn any_string_or_byte_string_is_a_word() {
    fn text(word: impl AsWord<Word = str>) -> u64 {
        Expr::word(word).compile().unwrap().weight("a*")
    }
    fn bytes(word: impl AsWord<Word = [u8]>) -> u64 {
        Expr::word(word).compile().unwrap().weight(b"\xff")
    }
    let owned = String::from("a*");
    let texts = [text("a*"), text(&owned), text(Cow::from("a*")), text(Box::<str>::from("a*"))];
    let shared = [text(Rc::<str>::from("a*")), text(Arc::<str>::from("a*")), text(owned.clone())];
    assert_eq!((texts, shared), ([1; 4], [1; 3]));
    assert_eq!([bytes(0xff), bytes(b"\xff"), bytes(&b"\xff"[..]), bytes(vec![0xff])], [1; 4]);
    assert_eq!(Expr::<u64, [u8]>::range(0x80..=0xff).compile().unwrap().weight(b"\xff"), 1);
}

#[test]
fn a_near_has_its_options() {
    let options = Near::default().max(3.0).insert(2.0).delete(0.5).replace(1.5).swap(0.75);
    let word = |options: Near| Expr::<Tropical>::word("modern").near(options);
    let e = word(options.rule("rn", 'm', 0.25));
    assert!(e.has_near() && !letter('a').has_near());
    let e = e.compile().unwrap();
    let costs =
        ["moderns", "moder", "madern", "mdoern", "modem", "x"].map(|text| e.weight(text).value());
    assert_eq!(costs, [2.0, 0.5, 1.5, 0.75, 0.25, f64::INFINITY]);
    assert_eq!([Near::from(2), Near::from(2.0)], [Near::new().max(2.0), Near::new().max(2.0)]);
}

#[test]
fn closures_are_symbols_and_terms_are_expressions() {
    let odd = Expr::<u64, [u32]>::symbol(|n| n % 2 == 1);
    let e = odd * Expr::weighted_symbol(|&n| u64::from(n)).star();
    assert_eq!(e.compile().unwrap().weight(&[1, 2, 3]), 6);
    let rest = e.derive::<LinComb<u64>>(&[1, 2]).unwrap().to_exp();
    assert_eq!(e.with_term(&rest).compile().unwrap().weight(&[5]), 10);
    let term = Expr::<u64>::parse("a*a*").unwrap().derive::<LinComb<u64>>("a").unwrap().to_exp();
    assert_eq!(Expr::from(term).compile().unwrap().weight("a"), 3);
}

#[test]
fn strings_and_built_expressions_splice() {
    static LAZY: LazyLock<Expr<u64>> = LazyLock::new(|| Expr::word("+"));
    let (owned, borrowed, built) = (String::from("1"), " ", Arc::new(letter('2')));
    assert_eq!(monexp!(#owned #borrowed #LAZY #borrowed #built).weight("1 + 2"), 1);
}

#[test]
fn the_parser_has_its_options() {
    let spans = |parser: Parser<Tropical>, pattern, text| {
        let e = parser.parse(pattern).unwrap().compile().unwrap();
        Vec::from_iter(e.find_iter(text).map(|found| (found.start(), found.end())))
    };
    let of = |syntax| Parser::new().syntax(syntax);
    assert_eq!(spans(of(Syntax::Regex), "a|ab", "ab"), [(0, 1)]);
    assert_eq!(spans(of(Syntax::Literal).lines(true), "a.\nb\n", "ab a."), [(1, 2), (3, 5)]);
    assert_eq!(spans(of(Syntax::Posix).whole_words(true), "a+", "ab aa"), [(3, 5)]);
    let near = of(Syntax::Literal).near(true).parse("cat").unwrap().compile().unwrap();
    assert_eq!(near.weight("cot"), Tropical::new(1.0));
    assert_eq!(Parser::<u64>::new().warnings("a+ b")[0].span(), Some(1..2));
}
