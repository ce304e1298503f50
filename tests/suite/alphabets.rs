//! Bytes, and tokens of the user's own type.

use monexp::monad::LinComb;
use monexp::{Monexp, Parser, PlanKind, Status, monexp};
use monexp_reference::generate::all_words;

#[derive(Clone, Debug, PartialEq)]
enum Token<'a> {
    Num(i32),
    Name(&'a str),
    Plus,
}

use Token::*;

#[test]
fn bytes() {
    static MAGIC: Monexp<bool, [u8]> =
        monexp!(bool over u8: b"\x89PNG" _ b'\x80'..=b'\xff'* "é" Re(r"(?-u:\xff)\w"));
    let file = b"\x89PNG\0\x80\xff\xc3\xa9\xff\xd0\xa8";
    assert!(MAGIC.is_match(file) && !MAGIC.is_match(&file[..11]));
    let reparsed =
        Parser::<bool>::new().parse_bytes(&MAGIC.to_string()).unwrap().compile().unwrap();
    assert!(reparsed.equivalence(&MAGIC).unwrap().holds());
    let high = monexp!(u64 over u8: _* b'\x80'..=b'\xff' _*);
    assert_eq!((high.weight("é!".as_bytes()), high.weight_of_reader(&file[..]).unwrap()), (2, 8));
    let doubled = monexp!(bool over u8: (_ _)_x $x);
    assert_eq!(doubled.find(b"\0\xff\x01\xff\x01").unwrap().range(), 1..5);
    assert!(doubled.expr().weight_via::<LinComb<bool>>(b"\xff\0\xff\0").unwrap());
}

#[test]
fn overlapping_patterns_agree_with_classes() {
    let token = |c| [Num(0), Num(7), Name("x"), Plus][c as usize - 'a' as usize].clone();
    macro_rules! same {
        ($($ty:ty: [$($tokens:tt)*] [$($text:tt)*];)*) => {$({
            let (tokens, text) = (monexp!($ty over Token<'_>: $($tokens)*), monexp!($ty: $($text)*));
            let interpreted = tokens.expr().compile().unwrap();
            for word in all_words("abcd", 4) {
                let (slice, expected): (Vec<_>, _) = (word.chars().map(token).collect(), text.weight(&word));
                assert_eq!((tokens.weight(&slice), interpreted.weight(&slice)), (expected, expected), "{word}");
                assert_eq!(tokens.expr().weight_via::<LinComb<$ty>>(&slice), Ok(expected));
                assert_eq!(tokens.weight_of_iter(slice.clone()), Ok(expected));
                assert!(tokens.find_iter(&slice).map(|m| m.range()).eq(text.find_iter(&word).map(|m| m.range())), "{word}");
            }
        })*};
    }
    same! {
        u64: [(Sym(Num(_)) + Sym(Num(0) | Plus))* Sym(Name(_))?] [('a'..='b' + (a + d))* c?];
        u64: [((Sym(Num(_))* & _* Sym(Num(n) if n > 0)) Sym(Plus))*] [(('a'..='b'* & _* b) d)*];
        bool: [(!(_* Sym(Num(0)) _*) Sym(Num(_)))*] [(!(_* a _*) 'a'..='b')*];
        f64: [_* Max([0.5]*>Sym(Num(_))*, _ Sym(Plus))] [_* Max([0.5]*>'a'..='b'*, _ d)];
    }
}

#[test]
fn token_expressions_splice_capture_and_stream() {
    let number = monexp!(bool over Token<'_>: Sym(Num(_)));
    let sum =
        monexp!(bool over Token<'_>: (#number)_first (Sym(Plus) (#number + Sym(Name(_)))_rest)*);
    let tokens = [Num(1), Plus, Name("x"), Plus, Num(2)];
    let captures = sum.captures_whole(&tokens).unwrap();
    assert_eq!(captures.rest.all().collect::<Vec<_>>(), [&tokens[2..3], &tokens[4..]]);
    assert_eq!(
        (number.plan(), sum.final_contexts(&tokens).unwrap().len()),
        (PlanKind::Registers, 1)
    );
    let mut stream = sum.stream();
    let statuses = [Num(1), Plus, Plus]
        .map(|token| stream.feed(&[token]).and_then(|()| stream.status()).unwrap());
    assert_eq!(statuses, [Status::Match, Status::NotYet, Status::Never]);
}

#[test]
fn an_alias_of_u8_is_a_token() {
    type Byte = u8;
    let (tokens, bytes) = (monexp!(bool over Byte: Sym(0xff)*), monexp!(bool over u8: a*));
    assert!(tokens.weight_of_reader(&b"\xff\xff"[..]).unwrap());
    assert_eq!(tokens.to_string(), "Sym(#0)*");
    let errors = [
        tokens.emptiness().err(),
        tokens.equivalence(&tokens).err(),
        bytes.inclusion(&tokens).err(),
        tokens.first_words(2).err(),
        monexp!(bool over u8: #tokens).try_weight(b"").err(),
        monexp!(bool over Byte: #bytes).try_weight(b"").err(),
    ];
    assert_eq!(errors.map(|e| e.map(|e| e.kind())), [Some(monexp::ErrorKind::Unsupported); 6]);
}

#[test]
#[rustfmt::skip]
fn a_sym_takes_every_form_of_pattern() {
    const TWO: i8 = 2;
    macro_rules! count {
        ($($pattern:tt)*) => {
            monexp!(u64 over i8: _* Sym($($pattern)*) _*).weight(&[i8::MIN, -1, 0, 1, 2, 3])
        };
    }
    macro_rules! count_fragment {
        ($pattern:pat) => { count!($pattern) };
    }
    assert_eq!([count!(..=0), count!(..0), count!(2..), count!(-1..=2), count!(-1..2)], [3, 2, 2, 4, 3]);
    assert_eq!([count!(| 1 | 3), count!(..0 | 3..), count!(_), count!(TWO), count!(<i8>::MIN)], [2, 3, 6, 1, 1]);
    assert_eq!([count!(n @ ..=1 if n % 2 == 0), count!(::core::primitive::i8::MIN)], [2, 1]);
    assert_eq!([count_fragment!(1 | 3), count_fragment!(| 0 | 2 | 3), count_fragment!(1..)], [2, 3, 3]);
}
