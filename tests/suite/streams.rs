//! What the random tests of streams leave out: readers, bad UTF-8, and early verdicts.

use crate::compile;
use monexp::{ErrorKind, Monexp, Semiring, Status, Tropical, monexp};
use std::io::Read;

fn statuses<W: Semiring>(e: &Monexp<W>, word: &str) -> String {
    let mut stream = e.stream();
    let status = |byte| match stream.feed_bytes(&[byte]).and_then(|()| stream.status()).unwrap() {
        Status::Match => 'M',
        Status::NotYet => '.',
        Status::Never => 'x',
    };
    word.bytes().map(status).collect()
}

#[test]
fn never_comes_as_soon_as_it_is_true() {
    assert_eq!(statuses(&monexp!(bool: (ab)* & !(_* "abab" _*)), "abab"), ".Mxx");
    assert_eq!(statuses(&monexp!((a 'é')*), "aéaa"), "..M.x");
    assert_eq!(statuses(&compile::<Tropical>("a{300} + ab"), "aba"), ".Mx");
    assert_eq!(statuses(&compile::<u64>("(Max(a, aa) b)*"), "abb"), ".Mx");
    assert_eq!(statuses(&compile::<u64>("a* b & a* c"), "abc"), ".xx");
    assert_eq!(statuses(&compile::<bool>("a ((a+b)* a (a+b){24} & !(_* c _*))"), "abc"), "..x");
    assert_eq!(statuses(&compile::<bool>("(a)_x b $x"), "aba"), "..M");
    assert_eq!(statuses(&compile::<bool>("(a)_x b $x"), "aa"), ".x");
}

#[test]
fn readers_and_iterators() {
    let e = monexp!(_* 'é' _*);
    let text = "aé".repeat(9000);
    assert_eq!(
        e.weight_of_reader(text.as_bytes()[..2].chain(&text.as_bytes()[2..])).unwrap(),
        9000
    );
    assert_eq!(e.weight_of_iter(text.chars()), Ok(9000));
    assert_eq!(
        e.weight_of_reader(&b"a\xff"[..]).unwrap_err().kind(),
        std::io::ErrorKind::InvalidData
    );
}

#[test]
fn bad_utf8_is_an_error_until_a_reset() {
    let e = monexp!(bool: _*);
    for (bytes, offset) in [
        (&b"ab\xffc"[..], 2),
        (b"a\xe8\xaaz", 1),
        (b"\xc3\xa9\xc3", 2),
        (b"\xed\xa0\x80", 0),
        (b"\x80", 0),
    ] {
        for cut in 0..=bytes.len() {
            let mut stream = e.stream();
            let _ = stream.feed_bytes(&bytes[..cut]);
            let error =
                stream.feed_bytes(&bytes[cut..]).and_then(|()| stream.finish()).unwrap_err();
            assert_eq!(
                (error.kind(), error.message()),
                (ErrorKind::Encoding, &*format!("the text is not UTF-8 at byte {offset}"))
            );
            assert_eq!(stream.feed("a"), Err(error));
            stream.reset();
            assert_eq!(stream.finish(), Ok(true));
        }
    }
}

#[test]
fn a_refused_weight_does_not_restart_the_stream() {
    let mut limits = monexp::Limits::default();
    limits.weight = 100;
    let e = compile::<monexp::Lang>(r#"([["s", "t"]]*>a)*"#).with_limits(limits);
    let mut stream = e.stream();
    stream.feed("aa").unwrap();
    assert_eq!(
        [stream.weight(), stream.weight()].map(|weight| weight.map_err(|error| error.kind())),
        [const { Err(ErrorKind::Limit) }; 2]
    );
}
