//! The macro in a caller that has macros, names and lints of its own.

#![deny(warnings)]

use monexp::{Semiring, Tropical, monexp};

#[test]
fn it_is_hygienic() {
    #[allow(dead_code, non_camel_case_types)]
    mod hostile {
        struct Option;
        struct Some;
        struct Ok;
        struct Vec;
        struct usize;
        mod core {}
        pub fn weigh() -> u64 {
            let (word, key, scalars, __word) = (2, 3, 5, 7);
            monexp::monexp!([word * key]*>a* <*[scalars * __word]).weight("aa")
        }
    }
    assert_eq!(hostile::weigh(), 210);

    macro_rules! occurrences {
        ($weight:ty, $needle:literal, $k:expr) => { monexp!($weight: _* [$k]*>$needle _*) };
    }
    assert_eq!(occurrences!(f64, "ab", 1 / 2).weight("abab"), 1.0);
    assert_eq!(occurrences!(i64, 'b', -1 - 2).weight("abab"), -6);

    fn generic<W: Semiring>(k: W) -> W {
        monexp!(W: _* [k]*>a _* & !b).weight("aa")
    }
    assert_eq!(
        (generic(3u64), generic(Tropical::new(2.0)), generic(true)),
        (6, Tropical::new(2.0), true)
    );
}

#[test]
fn a_fragment_stays_one_part() {
    macro_rules! show {
        ($e:expr) => { monexp!($e* $e _a).to_string() };
    }
    assert_eq!(show!(a + b), "(a + b)* (a + b)._ a");
    assert_eq!(show!(ab), "(ab)* ab _ a");
    assert_eq!(show!("x" | "y"), "(x + y)* (x + y)._ a");

    macro_rules! parts {
        ($f:path, $low:expr, $count:expr, $pattern:expr, $name:expr) => {
            monexp!($f($low..='z'{$count}, Re($pattern), #$name))
        };
    }
    let rest = monexp!([2]*>ab);
    assert_eq!(parts!(Max, 'a', 2, "a.", rest).weight("ab"), 2);
    macro_rules! call {
        ($f:path) => { monexp!($f(a, [3]*>a)) };
    }
    assert_eq!(call!(monexp_embedded::Gap).weight("a"), 2);
}

#[no_implicit_prelude]
#[forbid(dead_code, non_snake_case, unused)]
mod strict {
    #[allow(non_upper_case_globals)]
    const field: u64 = 2;

    #[deprecated]
    #[::monexp::function]
    fn first(x: u64, _: u64) -> u64 {
        x
    }

    #[test]
    #[expect(deprecated)]
    fn needs_no_prelude_and_allows_no_lint() {
        let e = ::monexp::monexp!([field]*>First(a, b) (b)_Last);
        ::core::assert_eq!(e.weight("ab"), 2);
    }
}
