//! The macro, the parser, and all that a compiled expression does.

use monexp::*;
use std::borrow::Cow;
use std::io::Write;

groups!(struct Date { year, month });

const BONUS: u64 = 10;
static DIGIT: Monexp<bool> = monexp!(bool: '0'..='9');
static SCORE: Monexp<u64> = monexp!(#[constant_memory] _* (a + [BONUS]*>b) _*);
static DATE: Monexp<bool, str, Date> =
    monexp!(#[groups(Date)] bool: (#DIGIT{4})_year '-' (Re(r"\d\d"))_month);
static DOUBLE: Monexp<bool> = monexp!(#[groups(())] bool: (_)_x $x);

#[derive(Clone, Copy)]
enum Event {
    Open,
    Send(u32),
}

#[test]
fn macro_syntax() {
    let (part, k) = (monexp!(a | 'é'), 3);
    let e = monexp!(let w = "x y"; [k]*>#part . #w? (b{2} + c{1,} + d{0,2})<*[2] (ε + 0) 1);
    assert_eq!(e.weight("éx ybb"), 6);
    assert!(monexp!(bool: (a* -> _{2}) & !b).is_match("aa"));
    assert!(monexp!(bool: Start() (a)_x^"b" $x End()).is_match("aba"));
    assert_eq!(monexp!(u64 over u8: b"\xff" b'a'..=b'z' "é").weight(b"\xffq\xc3\xa9"), 1);
    let big = monexp!(u64 over Event: _* Sym(Event::Send(n) if n > 9) _*);
    assert_eq!(big.weight(&[Event::Open, Event::Send(10), Event::Send(1)]), 1);
    assert_eq!(big.weight_of_iter([Event::Send(10); 3000]), Ok(3000));
    assert!(DOUBLE.is_match("zz"));
    let whole = monexp!(bool: Re("^a$") ',' Re("^b+?$"));
    assert!(whole.is_match("a,bb"));
}

#[test]
fn whole_words() {
    assert_eq!((SCORE.weight("abba"), SCORE.try_weight("c")), (22, Ok(0)));
    assert_eq!((SCORE.is_match("a"), SCORE.try_is_match("")), (true, Ok(false)));
    assert_eq!(SCORE.weights(["a", "b"]).collect::<Vec<_>>(), [1, 10]);
    assert_eq!(DIGIT.try_weights([String::from("7")]).next(), Some(Ok(true)));
    assert_eq!(SCORE.par_weights(&["a", "b"]), [Ok(1), Ok(10)]);
    assert_eq!((SCORE.par_weight("ab"), SCORE.weight_of_iter("ab".chars())), (Ok(11), Ok(11)));
    assert_eq!(SCORE.weight_of_reader(&b"ab"[..]).unwrap(), 11);
}

#[test]
fn streams() {
    let mut stream: Stream<'static, u64> = SCORE.stream();
    assert_eq!(stream.status(), Ok(Status::NotYet));
    stream.feed("a").unwrap();
    stream.feed_bytes(b"\xc3").unwrap();
    stream.write_all(b"\xa9").unwrap();
    stream.feed_iter(['b']).unwrap();
    assert_eq!((stream.weight(), stream.clone().finish()), (Ok(11), Ok(11)));
    stream.reset();
    assert_eq!(stream.finish(), Ok(0));
    let mut stream = DIGIT.try_stream().unwrap();
    let statuses = ["1", "2"].map(|chunk| match stream.feed(chunk).and(stream.status()).unwrap() {
        Status::Match => 'M',
        Status::NotYet => '.',
        Status::Never => 'x',
    });
    assert_eq!(statuses, ['M', 'x']);
}

#[test]
fn search() {
    let (e, text) = (monexp!(([2]*>a){1,}), "baa a");
    let found: Match<'_, u64> = e.find(text).unwrap();
    assert_eq!((found.start(), found.end(), found.range()), (1, 3, 1..3));
    assert_eq!((found.word(), found.as_str(), *found.weight()), ("aa", "aa", 4));
    assert_eq!(e.try_find(text), Ok(Some(found.clone())));
    assert_eq!((e.contains(text), e.try_contains("b")), (true, Ok(false)));
    assert_eq!((e.find_iter(text).count(), e.try_find_iter(text).flatten().count()), (2, 2));
    assert_eq!(e.split(text).collect::<Vec<_>>(), ["b", " ", ""]);
    assert_eq!(e.try_split(text).next(), Some(Ok("b")));
    assert_eq!(monexp!(bool over u8: b'\xff').find(b"a\xff").unwrap().word(), b"\xff");
}

#[test]
fn captures() {
    let text = "due 2031-04";
    let captures: Captures<'_, bool, str, Date> = DATE.captures(text).unwrap();
    let year: &Group<'_> = &captures.year;
    assert_eq!((year.get(), year.range()), (Some("2031"), Some(4..8)));
    let ranges: &[std::ops::Range<usize>] = year.ranges();
    assert_eq!((year.all().len(), ranges[0].clone()), (1, 4..8));
    assert_eq!(captures.name("month"), Some(&captures.month));
    assert_eq!(captures.iter().map(|pair| pair.0).collect::<Vec<_>>(), ["year", "month"]);
    assert_eq!(captures.clone().whole().range(), 4..11);
    assert!(DATE.try_captures(text).unwrap().is_some() && DATE.captures_whole(text).is_none());
    assert!(DATE.try_captures_whole(&text[4..]).unwrap().is_some());
    assert_eq!((DATE.captures_iter(text).count(), DATE.try_captures_iter(text).count()), (1, 1));
    assert_eq!(monexp!(((_)_last)*).captures("ab").unwrap().last.get(), Some("b"));
    assert_eq!(Date::fill(str::len), Date { year: 4, month: 5 });

    let contexts = DOUBLE.final_contexts("aa").unwrap();
    let FinalContext { weight, groups, context, .. } = contexts[0].clone();
    assert_eq!((weight, groups), (true, vec![("x".into(), "a")]));
    assert_eq!(context.to_string(), "{x = \"a\"}");
}

#[test]
fn replacing() {
    struct Stars;
    impl<G: Groups> Replacer<bool, G> for Stars {
        fn append(&mut self, captures: &Captures<'_, bool, str, G>, out: &mut String) {
            out.push_str(&"*".repeat(captures.whole().range().len()));
        }
        fn fixed(&self) -> Option<&str> {
            None
        }
    }
    let text = "2031-04!";
    let replaced: Cow<'_, str> = DATE.replace_all(text, "$month/${year} $$ $0");
    assert_eq!(replaced, "04/2031 $ 2031-04!");
    assert_eq!(DATE.try_replace_all(text, Stars).unwrap(), "*******!");
    assert_eq!(DATE.replace_all(text, String::from("-")), "-!");
    assert_eq!(DIGIT.replace_all(text, |_: &Captures<'_, bool>| ""), "-!");
    assert_eq!(DATE.replace_all_with(text, |c| c.year.get().unwrap().into()), "2031!");
    assert_eq!(DATE.try_replace_all_with(text, |_| String::new()).unwrap(), "!");
}

#[test]
fn questions() {
    let (any, pairs) = (monexp!(bool: a*), monexp!(bool: (aa)*));
    assert_eq!(any.inclusion(&pairs), Ok(Verdict::Fails("a".into())));
    assert!(pairs.inclusion(&any).unwrap().holds());
    assert!(match monexp!(a + a).equivalence(&monexp!([2]*>a)).unwrap() {
        Verdict::Holds => true,
        Verdict::Fails(_) => false,
    });
    assert_eq!(monexp!(bool over u8: b'\xff').emptiness(), Ok(Verdict::Fails(vec![0xff])));
    assert_eq!(monexp!((a + aa)*).first_words(4).unwrap()[3], ("aaa".into(), 3));
    assert!(monexp!(Re("^a$")).equivalence(&monexp!(a)).unwrap().holds());
}

#[test]
fn plans() {
    use PlanKind::*;
    let general = monexp!((Max(a*, b) c)*);
    let plans = [DIGIT.plan(), SCORE.plan(), general.plan(), DOUBLE.try_plan().unwrap()];
    assert_eq!(plans, [Table, Registers, General, Contexts]);
    let Explanation { plan, size, cost, memory, reason, .. } = general.explain();
    assert!(plan == General && [size, cost, memory, reason].iter().all(|line| !line.is_empty()));
    assert!(SCORE.try_explain().unwrap().to_string().starts_with("plan: registers\n"));
}

#[test]
fn parsing() {
    fn length<I: ?Sized + Word>(e: &Monexp<u64, I>, word: &I) -> u64 {
        e.weight(word)
    }
    fn first<I: ?Sized + Text>(e: &Monexp<u64, I>) -> I::Owned {
        e.first_words(1).unwrap().remove(0).0
    }
    let e: Monexp<u64> = "_* _ _*".parse().unwrap();
    let bytes = Parser::default().parse_bytes("_* _ _*").unwrap().compile().unwrap();
    assert_eq!((length(&e, "é"), length(&bytes, "é".as_bytes())), (1, 2));
    assert_eq!((first(&e).len(), first(&bytes).len()), (1, 1));
    let expr: &Expr<u64> = e.expr();
    assert_eq!(
        [expr.to_string(), e.try_expr().unwrap().to_string(), e.to_string()],
        ["_* _ _*"; 3]
    );
    assert_eq!("(a)_x".parse::<Expr<u64>>().unwrap().group_names().collect::<Vec<_>>(), ["x"]);
    let parser = Parser::<bool>::new().syntax(Syntax::Posix).ignore_case(true);
    let doubled = parser.limits(Limits::DEFAULT).parse(r"^(.+)\1$").unwrap().compile().unwrap();
    assert_eq!(doubled.captures("Murmur").unwrap().name("1").unwrap().get(), Some("Mur"));
    assert_eq!(Syntax::default(), Syntax::Monexp);
}

#[test]
fn errors_and_limits() {
    let error: Error = Expr::<u64>::parse("a ExtDist(a)").unwrap_err();
    assert_eq!((error.kind(), error.span(), error.limit()), (ErrorKind::Arity, Some(2..9), None));
    assert!(error.message().contains("ExtDist") && error.help().is_some());
    assert_eq!(std::io::Error::from(error).kind(), std::io::ErrorKind::InvalidData);
    let kinds = ["(", "F(a)", "[-1]*>a", "1*"].map(|e| Expr::<u64>::parse(e).unwrap_err().kind());
    use ErrorKind::{Improper, UnknownName, Weight};
    assert_eq!(kinds, [ErrorKind::Syntax, UnknownName, Weight, Improper]);
    let errors = [
        monexp!((a + a)*).try_weight(&"a".repeat(70)).unwrap_err(),
        SCORE.stream().feed_bytes(b"\xff").unwrap_err(),
        DOUBLE.emptiness().unwrap_err(),
    ];
    use ErrorKind::{Encoding, Overflow, Unsupported};
    assert_eq!(errors.map(|error| error.kind()), [Overflow, Encoding, Unsupported]);

    let Limits { length, depth, size, states, cache, memory, weight, work, .. } = Limits::default();
    assert!([length, depth, size, states, cache, memory, weight].iter().all(|&most| most >= 200));
    let _: u64 = work;
    use Limit::{Cache, Depth, Length, Memory, Size, States, Work};
    let limits = [Length, Depth, Size, States, Cache, Work, Memory, Limit::Weight];
    assert!(limits.iter().all(|limit| Limit::ALL.contains(limit)));
    assert_eq!(
        limits.map(Limit::name).join(" "),
        "length depth size states cache work memory weight"
    );
    let (tight, word) = (Limits::DEFAULT.with(Work, 1000), "a".repeat(99));
    let squares = monexp!(_* (_{1,})_x $x _*);
    let parsed = squares.expr().clone().with_limits(tight).compile().unwrap();
    for error in [parsed.try_weight(&word), squares.with_limits(tight).try_weight(&word)] {
        assert_eq!(error.map_err(|e| (e.kind(), e.limit())), Err((ErrorKind::Limit, Some(Work))));
    }
}
