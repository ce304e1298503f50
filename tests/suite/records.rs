//! `#[derive(Parse)]` on whole texts.

#![deny(warnings)]

use monexp::{Arctic, ErrorKind, Mismatch, Monexp, Parse, Tropical, monexp};
use monexp_reference::generate::Choices;
use std::borrow::Cow;
use std::error::Error;
use std::fmt::{self, Debug, Display};
use std::net::Ipv4Addr;
use std::num::ParseIntError;

#[derive(Clone, Copy, Debug, PartialEq, Parse)]
#[monexp(#year '-' #month)]
struct Date {
    year: u16,
    month: u8,
}

#[derive(Debug, PartialEq, Parse)]
enum Value<'t> {
    #[monexp("nil")]
    Nil,
    Flag(bool),
    Whole(i64),
    #[monexp(#0 'f')]
    Real(f64),
    #[monexp('\'' #0 '\'')]
    Letter(char),
    #[monexp(#from ".." #to?)]
    Period {
        from: Date,
        to: Option<Date>,
    },
    #[monexp(Re("[a-zé]+!"))]
    Shout(&'t str),
}

#[derive(Debug, PartialEq, Parse)]
#[monexp((Re("[a-z]*"))_key ('=' #values (',' #values)*)?)]
struct Entry<'t> {
    key: String,
    values: Vec<Value<'t>>,
}

#[derive(Debug, PartialEq, Parse)]
#[monexp((#entries ';')* ('#' (_*)_note)?)]
struct Line<'t> {
    entries: Vec<Entry<'t>>,
    note: Option<Cow<'t, str>>,
}

impl Display for Date {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}-{:02}", self.year, self.month)
    }
}

impl Display for Value<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Nil => write!(f, "nil"),
            Self::Flag(flag) => write!(f, "{flag}"),
            Self::Whole(whole) => write!(f, "{whole}"),
            Self::Real(real) => write!(f, "{real:?}f"),
            Self::Letter(letter) => write!(f, "'{letter}'"),
            Self::Period { from, to: None } => write!(f, "{from}.."),
            Self::Period { from, to: Some(to) } => write!(f, "{from}..{to}"),
            Self::Shout(text) => write!(f, "{text}"),
        }
    }
}

impl Display for Line<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for Entry { key, values } in &self.entries {
            let values = Vec::from_iter(values.iter().map(Value::to_string));
            write!(f, "{key}{}{};", if values.is_empty() { "" } else { "=" }, values.join(","))?;
        }
        self.note.iter().try_for_each(|note| write!(f, "#{note}"))
    }
}

fn random_value(choices: &mut Choices) -> Value<'static> {
    let bits = u64::from_le_bytes([(); 8].map(|()| choices.below(256) as u8));
    let date = Date { year: bits as u16, month: (bits >> 16) as u8 };
    match choices.below(7) {
        0 => Value::Nil,
        1 => Value::Flag(bits % 2 == 0),
        2 => Value::Whole(choices.pick(&[bits as i64, bits as i8 as i64, i64::MIN])),
        3 => Value::Real(choices.pick(&[f64::from_bits(bits >> 2), -0.5, 1e21, f64::NEG_INFINITY])),
        4 => Value::Letter(choices.pick(&['a', ',', ';', '\'', '\n', '語'])),
        5 => {
            Value::Period { from: date, to: (bits >> 63 == 0).then_some(Date { year: 7, ..date }) }
        }
        _ => Value::Shout(choices.pick(&["nil!", "é!", "true!"])),
    }
}

#[test]
fn random_values_parse_back() {
    for seed in 0..500 {
        let choices = &mut Choices::seeded(seed);
        let entry = |_| Entry {
            key: choices.pick(&["", "a", "nil"]).into(),
            values: (0..choices.below(4)).map(|_| random_value(choices)).collect(),
        };
        let entries = (0..seed % 5).map(entry).collect();
        let line =
            Line { entries, note: choices.pick(&[None, Some(""), Some("a=1; é")]).map(Cow::from) };
        assert_eq!(Line::parse(&line.to_string()).as_ref(), Ok(&line));
    }
}

#[track_caller]
fn message<'t, T: Parse<'t> + Debug>(text: &'t str) -> String {
    T::parse(text).unwrap_err().to_string()
}

#[test]
fn an_error_has_the_place_and_the_innermost_field() {
    assert_eq!(
        message::<Date>("2031-"),
        "at byte 5, in `month`: expected '0'..='9', found the end"
    );
    assert_eq!(message::<Date>("2031/4"), "at byte 4: expected '-' or '0'..='9', found '/'");
    assert_eq!(
        message::<Date>("1-2 "),
        "at byte 3, in `month`: expected '0'..='9' or the end, found ' '"
    );
    assert_eq!(
        message::<Line>("a=1-2..3-x"),
        "at byte 9, in `month`: expected '0'..='9', found 'x'"
    );
    assert_eq!(message::<Line>("a=1-2.x"), "at byte 6, in `values`: expected '.', found 'x'");
    assert_eq!(message::<u8>(""), "at byte 0: expected '0'..='9', found the end");
}

#[test]
fn a_field_that_does_not_convert_is_named_with_its_cause() {
    let error = Line::parse("a=1-2..3-300;").unwrap_err();
    assert_eq!((error.offset(), error.group()), (9, Some("month")));
    assert!(error.source().unwrap().is::<ParseIntError>());
    let too_large = "cannot read \"300\" as `u8`: number too large to fit in target type";
    assert_eq!(error.to_string(), format!("at byte 9, in `month`: {too_large}"));
    assert_eq!(Value::parse(&"9".repeat(5000)).unwrap_err().group(), Some("Whole"));
    assert!(message::<Value>(&"9".repeat(5000)).len() < 200);

    macro_rules! failing {
        ($name:ident: $error:ty = $value:expr) => {
            #[derive(Debug)]
            struct $name;
            impl std::str::FromStr for $name {
                type Err = $error;
                fn from_str(_: &str) -> Result<Self, $error> {
                    Err($value)
                }
            }
        };
    }
    failing!(Silent: () = ());
    failing!(Worded: String = "no".into());
    failing!(Coded: u8 = 7);
    #[derive(Debug, Parse)]
    #[expect(dead_code)]
    enum Each {
        #[monexp(a)]
        Silent(Silent),
        #[monexp(b)]
        Worded(Worded),
        #[monexp(c)]
        Coded(Coded),
        #[monexp(d (_*)_at)]
        Host { at: Ipv4Addr },
    }
    let cause = |text| Each::parse(text).unwrap_err().source().map(ToString::to_string);
    assert_eq!(["a", "b", "c"].map(cause), [None, Some("no".into()), Some("7".into())]);
    assert_eq!(
        message::<Each>("d1.2"),
        "at byte 1, in `at`: cannot read \"1.2\" as `Ipv4Addr`: invalid IPv4 address syntax"
    );
}

#[test]
fn types_may_be_generic_borrow_and_have_unnamed_fields() {
    #[derive(Debug, PartialEq, Parse)]
    #[monexp('(' #0 ',' #1 ')')]
    struct Pair<A, B = A>(A, B)
    where
        A: Debug;

    #[derive(Debug, PartialEq, Parse)]
    #[monexp((Re("[^:]*"))_type ':' (Re("[^:]*"))_value ':' #rest)]
    struct Tagged<'a, 'b: 'a, T: PartialEq, const N: usize> {
        r#type: &'a str,
        value: T,
        rest: Box<Value<'b>>,
    }

    #[derive(Debug, PartialEq, Parse)]
    #[monexp(Re("[a-z]+"))]
    struct Name<'t>(&'t str);

    #[derive(Debug, PartialEq, Parse)]
    #[monexp("-")]
    struct Dash;

    #[derive(Debug, PartialEq, Parse)]
    enum Never {}

    assert_eq!("(1,2)".parse(), Ok(Pair(1u8, 2u8)));
    assert_eq!("(1,2)".parse(), Ok(Pair('1', 2.0f32)));
    assert_eq!("((1,-),true)".parse(), Ok(Pair(Pair(1u8, Dash), true)));
    assert_eq!(Pair::parse("(a,bc)"), Ok(Pair(Name("a"), Name("bc"))));
    let tagged = Tagged::<Ipv4Addr, 3> {
        r#type: "ip",
        value: Ipv4Addr::LOCALHOST,
        rest: Box::new(Value::Nil),
    };
    assert_eq!(Tagged::parse("ip:127.0.0.1:nil"), Ok(tagged));
    assert_eq!(message::<Never>("a"), "at byte 0: the expression matches nothing");
    assert!(f64::parse("NaN").unwrap().is_nan() && f64::parse("1.").is_err());
    assert_eq!([".5", "+1E2", "7"].map(f64::parse), [Ok(0.5), Ok(100.0), Ok(7.0)]);
}

#[test]
fn the_way_is_that_of_the_preferred_captures() {
    #[derive(Debug, PartialEq, Parse)]
    #[monexp((a + ab)_x (b?)_y ((_)_rest)*)]
    struct Split<'t> {
        x: &'t str,
        y: &'t str,
        rest: Vec<char>,
    }
    assert_eq!(Split::parse("abbcd"), Ok(Split { x: "ab", y: "b", rest: vec!['c', 'd'] }));

    #[derive(Debug, PartialEq, Parse)]
    #[monexp(Re(r"^(?<key>.*?)=(?<value>\d+)?(?<rest>.*)$"))]
    struct Pasted<'t> {
        key: &'t str,
        value: Option<u8>,
        rest: &'t str,
    }
    assert_eq!(Pasted::parse("a=1=2"), Ok(Pasted { key: "a", value: Some(1), rest: "=2" }));

    // The group around a field is no part of its type, and each empty capture belongs to its own item.
    #[derive(Debug, PartialEq, Parse)]
    #[monexp((b*)_before a (c*)_after)]
    struct Item {
        before: String,
        after: String,
    }
    #[derive(Debug, PartialEq, Parse)]
    #[monexp((#items*)_all)]
    struct Items {
        items: Vec<Item>,
        all: String,
    }
    let item = |before: &str, after: &str| Item { before: before.into(), after: after.into() };
    let items = vec![item("", ""), item("", "c"), item("b", "")];
    assert_eq!("aacba".parse(), Ok(Items { items, all: "aacba".into() }));
}

#[test]
fn fields_may_stand_under_and_beside_conditions() {
    #[derive(Debug, PartialEq, Parse)]
    #[monexp((#year & _{4}) (#month & _{2} & !"00"))]
    struct Packed {
        year: u16,
        month: u8,
    }
    #[derive(Debug, PartialEq, Parse)]
    #[monexp((#packed '/' #date) & (_* '/' (_)_first _*) & _{0,12})]
    struct Both {
        packed: Packed,
        date: Date,
        first: char,
    }
    let (packed, date) = (Packed { year: 2031, month: 4 }, Date { year: 98, month: 7 });
    assert_eq!("203104/98-7".parse(), Ok(Both { packed, date, first: '9' }));
    assert_eq!(Packed::parse("203100").unwrap_err().offset(), 5);
    assert_eq!(Packed::parse("203100").unwrap_err().group(), Some("month"));
    assert_eq!(Both::parse("203104/9876-7").unwrap_err().offset(), 10);
}

#[test]
fn references_look_arounds_and_rust_work_in_a_type() {
    #[derive(Debug, PartialEq, Parse)]
    #[monexp(('"' + '\'')_quote (Re("[a-z]*"))_text $quote)]
    struct Quoted<'t> {
        text: &'t str,
    }
    #[derive(Debug, PartialEq, Parse)]
    #[monexp((_)_quote #inner $quote)]
    struct Outer<'t> {
        quote: char,
        inner: Quoted<'t>,
    }
    assert_eq!(Outer::parse("|'a'|"), Ok(Outer { quote: '|', inner: Quoted { text: "a" } }));
    // With a reference the place is unknown, and none is claimed.
    let error = Outer::parse("|'a''").unwrap_err();
    assert_eq!(
        (error.to_string().as_str(), error.expected(), error.group()),
        ("the text does not match", &[][..], None)
    );

    static GAP: Monexp<bool> = monexp!(bool: (' ' + '\t'){1,});
    const ARROW: &str = "->";
    #[derive(Debug, PartialEq, Parse)]
    #[monexp(let word = Sym(c if c.is_alphabetic()){1,}; (#word)_from #GAP #ARROW (?!'0') #to)]
    struct Edge {
        from: String,
        to: u8,
    }
    assert_eq!("é \t->12".parse(), Ok(Edge { from: "é".into(), to: 12 }));
    assert!(Edge::parse("é ->012").is_err());

    #[derive(Debug, PartialEq, Parse)]
    #[monexp(weights = u64, ({|n| u64::from(n % 2 == 0)}(_* a _*))_even ';' #edge)]
    struct Even {
        even: String,
        edge: Edge,
    }
    assert_eq!(Even::parse("aba;x ->1").map(|own| own.even), Ok("aba".into()));
    assert!(Even::parse("ab;x ->1").is_err());
}

#[derive(Debug, PartialEq, Parse)]
#[monexp(weights = Tropical)]
enum Verb {
    #[monexp("deplete"~2)]
    Deplete,
    #[monexp("delete"~1)]
    Delete,
    #[monexp([5]*>Re("[a-z]+"))]
    Other(String),
}

#[test]
fn the_cheapest_way_wins_also_inside_a_type_with_no_weights() {
    #[derive(Debug, PartialEq, Parse)]
    #[monexp(#verb ':' (' ' + ' ')* #date (("!"~1) & !'?'))]
    struct Command {
        verb: Verb,
        date: Date,
    }
    let verbs = ["delete", "delet", "deplet", "run"].map(|text| Verb::parse(text).unwrap());
    assert_eq!(verbs, [Verb::Delete, Verb::Delete, Verb::Deplete, Verb::Other("run".into())]);
    let date = Date { year: 1, month: 2 };
    assert_eq!("delete:  1-2!".parse(), Ok(Command { verb: Verb::Delete, date }));

    #[derive(Debug, PartialEq, Parse)]
    enum Unit {
        #[monexp("metres")]
        Metres,
        #[monexp("yards")]
        Yards,
    }
    #[derive(Debug, PartialEq, Parse)]
    #[monexp(weights = Tropical, (#count ' ' #unit)~1)]
    struct Length {
        count: u8,
        unit: Unit,
    }
    assert_eq!("12 yrds".parse(), Ok(Length { count: 12, unit: Unit::Yards }));
    assert_eq!("12 metre".parse(), Ok(Length { count: 12, unit: Unit::Metres }));
}

#[test]
fn an_expression_with_no_meaning_is_the_source_of_the_error() {
    fn kind(error: Mismatch) -> ErrorKind {
        error.source().unwrap().downcast_ref::<monexp::Error>().unwrap().kind()
    }
    #[derive(Debug, Parse)]
    #[monexp(weights = Arctic, #0)]
    #[expect(dead_code)]
    struct Mixed(Verb);
    assert_eq!(kind(Mixed::parse("delete").unwrap_err()), ErrorKind::Weight);
    assert_eq!(
        Vec::from_iter(Mixed::lex("a b").map(|item| kind(item.unwrap_err()))),
        [ErrorKind::Weight]
    );

    #[derive(Debug, Parse)]
    #[monexp(#0 #1 #2 #3)]
    #[expect(dead_code)]
    struct Four<T>(Box<T>, Box<T>, Box<T>, Box<T>);
    type Many<T> = Four<Four<Four<Four<T>>>>;
    assert_eq!(kind(Many::<Many<char>>::parse("a").unwrap_err()), ErrorKind::Limit);
}

#[test]
fn a_long_text_takes_linear_time() {
    let text = "a=1,'b',2-3..;".repeat(20_000);
    assert_eq!(Line::parse(&text).unwrap().entries.len(), 20_000);
    let error = Line::parse(&format!("{text}a=?{text}")).unwrap_err();
    assert_eq!((error.offset(), error.group()), (text.len() + 2, Some("values")));
}

#[test]
fn an_error_whose_place_is_costly_to_find_has_none() {
    #[derive(Debug, PartialEq, Parse)]
    #[monexp((_* ':' _{24} & _{60}) ';')]
    struct Frame(String);
    assert!(Frame::parse(&format!("{0}:{1};", "a".repeat(35), "b".repeat(24))).is_ok());
    let error = Frame::parse(&"a".repeat(40)).unwrap_err();
    assert!(matches!((error.offset(), error.expected().len()), (0, 0) | (35, 1)), "{error}");
}

#[test]
fn a_field_from_text_may_name_its_own_type() {
    #[derive(Debug, PartialEq)]
    struct Id<T>(u32, std::marker::PhantomData<T>);
    impl<T> std::str::FromStr for Id<T> {
        type Err = ParseIntError;
        fn from_str(text: &str) -> Result<Self, ParseIntError> {
            Ok(Self(text.parse()?, std::marker::PhantomData))
        }
    }
    #[derive(Debug, PartialEq, Parse)]
    #[monexp('#' (Re("[0-9]+"))_id)]
    struct User {
        id: Id<User>,
    }
    assert_eq!(User::parse("#7").unwrap().id.0, 7);
}
