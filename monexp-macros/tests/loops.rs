//! Generated code against the interpreter of the same expression.

#![deny(warnings)]

use monexp::{ErrorKind, Gf2, Monexp, PlanKind, Semiring, Tropical, monexp};

/// Every word of up to three of these, each also after a long run of ASCII and of other text.
fn words() -> Vec<String> {
    let letters = ["", "a", "b", "c", "é", "語", "\x7f", "𝒜"];
    let short = letters.iter().flat_map(|a| letters.map(|b| [a, b].concat()));
    let short = short.flat_map(|start| letters.map(|c| start.clone() + c));
    let long = [0, 1, 2, 3].map(|n| "abc".repeat(400) + &"a".repeat(n)).into_iter();
    short.chain(long.flat_map(|run| [run.clone(), format!("é{run}語a{run}éb")])).collect()
}

#[track_caller]
fn agrees<W: Semiring>(e: Monexp<W>) {
    let interpreted = e.expr().compile().unwrap();
    let mut matched = 0;
    for word in words() {
        assert_eq!(e.try_weight(&word), interpreted.try_weight(&word), "{e:?} on {word:?}");
        let (mut ours, mut theirs) = (e.stream(), interpreted.stream());
        for chunk in word.as_bytes().chunks(word.len() / 3 + 1) {
            assert_eq!(ours.feed_bytes(chunk), theirs.feed_bytes(chunk));
            assert_eq!(ours.weight(), theirs.weight(), "{e:?} on {word:?}");
        }
        if word.len() < 20 {
            assert!(
                e.try_find_iter(&word).eq(interpreted.try_find_iter(&word)),
                "{e:?} in {word:?}"
            );
        }
        matched += usize::from(e.try_weight(&word) != Ok(W::zero()));
    }
    assert!(matched > 0, "{e:?}");
}

#[monexp::function]
fn first_twice(x: u64, y: u64) -> u64 {
    2 * x + y
}

#[test]
fn each_style_of_guard_agrees_with_the_interpreter() {
    type Unknown = u64;
    let k = 3;
    agrees(monexp!(_* a _* [2]*>b c?));
    agrees(monexp!(_* ('é' + [2]*>'語' + [3]*>'\x7f') _* a?));
    agrees(monexp!(([k]*>1 + [2]*>1) [k]*>(a + [k]*>1) _*));
    agrees(monexp!(a? FirstTwice(_* a _*, _* b _*) Max(c*, _)?));
    agrees(monexp!(Re("[ab]*a[ab]{12}|[ab]*é?")));
    agrees(monexp!(Unknown: _* a _* [k]*>('é' + b) Min(_, c)?));
    agrees(monexp!(Unknown: [k]*>a? Min(_*, _* c _*) b?));
    agrees(monexp!(Gf2: _* (a + ab + 'é') _*));
    agrees(monexp!(f64: ([0.5]*>1)* (a + [2]*>b + [4]*>'b'..='é') _*));
    agrees(monexp!(Tropical: ([1]*>_ + [-2]*>a)* b?));
    agrees(monexp!(Tropical: ([1]*>a + [2]*>b + [3]*>c + [4]*>'é')*));
    agrees(monexp!(Tropical: ([0.5]*>_ + a)* [1]*>b?));
    agrees(monexp!(Tropical: Max([2]*>_*, a _*) b?));
    agrees(monexp!(bool: _* a 'é'? & !(b _*)));
}

#[test]
fn bytes_and_tokens_agree_with_the_interpreter() {
    let bytes = monexp!(u64 over u8: _* (b'\xff' + [2]*>b'\x80'..=b'\xc3') a?);
    let tokens = monexp!(u64 over i8: (Sym(1..) + [2]*>Sym(0 | 1))* Sym(-1)? & _* !Sym(2));
    let costs = monexp!(Tropical over i8: ([1]*>Sym(1..) + [2]*>Sym(0 | 1) + [3]*>Sym(_))*);
    let (bytes_again, tokens_again) = (bytes.expr().compile(), tokens.expr().compile());
    for word in (0..=255).map(|byte| [b'a', byte, b'a']) {
        assert_eq!(bytes.weight(&word), bytes_again.as_ref().unwrap().weight(&word));
    }
    for word in (0..64).map(|n| [n % 4 - 1, n / 4 % 4 - 1, n / 16 - 1]) {
        assert_eq!(tokens.weight(&word), tokens_again.as_ref().unwrap().weight(&word));
    }
    assert_eq!(monexp!(u64 over i8: Sym(..=0) Sym(| 1 | 2)).weight(&[-5, 2]), 1);
    assert_eq!((bytes.weight(b"\xc3a"), costs.weight(&[0, 1, 2]).value()), (2, 4.0));
}

#[test]
fn groups_splices_and_scalars_reach_the_expression() {
    static DIGIT: Monexp<u64> = monexp!('0'..='9');
    static NUMBER: Monexp<u64> = monexp!(#DIGIT{1,});
    let sign = monexp!([2]*>'-');
    let e = monexp!((#sign)_self (#NUMBER)_1 (a?)_type);
    let captures = e.captures("-42").unwrap();
    let groups = [&captures._self, &captures._1, &captures.r#type].map(|group| group.get());
    assert_eq!((groups, *captures.whole().weight()), ([Some("-"), Some("42"), Some("")], 2));
    // A name with no capital is a local, even if it has no small letter either.
    let 符号 = sign;
    assert_eq!(monexp!(#符号 a).weight("-a"), 2);
    monexp::groups!(struct Named { x });
    let named: Monexp<Gf2, str, Named> = monexp!(#[groups(Named)] Gf2: [true]*>(a)_x);
    assert_eq!(named.captures("a").unwrap().x.get(), Some("a"));
}

#[test]
fn unchecked_stretches_never_hide_an_overflow() {
    let (doubling, signed) = (monexp!((a + a + b)*), monexp!(i64: ([-2]*>a + b)*));
    let counting = monexp!([1_000_000_000_000]*>_* a _* 'é'? a _*);
    assert_eq!(doubling.plan(), PlanKind::Registers);
    for e in [&doubling, &counting] {
        let interpreted = e.expr().compile().unwrap();
        for length in (0..80).chain([2000, 5000, 7000]) {
            for word in ["a".repeat(length), "ab".repeat(length), "a".repeat(length) + "éa"] {
                assert_eq!(e.try_weight(&word), interpreted.try_weight(&word), "{length}");
            }
        }
    }
    assert_eq!(doubling.weight(&"a".repeat(63)), 1 << 63);
    assert_eq!(counting.try_weight(&"a".repeat(7000)).unwrap_err().kind(), ErrorKind::Overflow);
    assert_eq!(doubling.weight(&("a".repeat(99) + "c")), 0);
    assert_eq!(signed.weight(&"ab".repeat(61)), -(1 << 61));
    assert_eq!(signed.try_weight(&"a".repeat(65)).unwrap_err().kind(), ErrorKind::Overflow);
}

#[test]
fn a_large_expression_falls_back_to_the_interpreter() {
    let e = monexp!(_* a{1500} _*);
    assert_eq!((e.plan(), e.weight(&"a".repeat(1502))), (PlanKind::Registers, 3));
    let letters = monexp!(bool: Re(r"\pL{1,10}"));
    assert_eq!(
        ["Шерлок", "語", "a1", "ééééééééééé", "𝒜𝒝"].map(|word| letters.is_match(word)),
        [true, true, false, false, false]
    );
}

#[test]
fn whole_costs_on_integers_agree_with_floats() {
    fn check<W: Semiring>(e: Monexp<W>) {
        let interpreted = e.expr().compile().unwrap();
        // The integers stop at a quarter of a million symbols.
        for length in [0, 1, 2, 7, (1 << 18) - 1, 1 << 18, 1 << 19] {
            for word in
                ["a".repeat(length), "a".repeat(length) + "b", "c".to_owned() + &"a".repeat(length)]
            {
                assert_eq!(e.weight(&word), interpreted.weight(&word), "{e:?} on {length}");
            }
        }
    }
    check(monexp!(Tropical: ([-250000]*>a + [3]*>b)*));
    check(monexp!(monexp::Arctic: ([2]*>a + [-7]*>(a + b) + [1]*>'b'..='z' a)* ([-1]*>1)*));
    check(monexp!(Tropical: ([-600000]*>[-600000]*>[-9000000]*>a)* b));
}

#[test]
fn whole_costs_are_carried_between_chunks_until_they_grow_too_large() {
    let (e, chunk) = (monexp!(Tropical: ([-250000]*>a)* b?), "a".repeat(1 << 18));
    let mut stream = e.stream();
    for chunks in 1..=20 {
        stream.feed(&chunk).unwrap();
        assert_eq!(stream.weight().unwrap().value(), -250_000.0 * f64::from(chunks << 18));
    }
    stream.feed("bb").unwrap();
    assert_eq!(stream.finish(), Ok(Tropical::zero()));
}
