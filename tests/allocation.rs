//! `table` and `registers` never allocate, and their streams use constant memory.

use monexp::{Lang, Limits, Monexp, NBest, Parse, Semiring, Status, Tropical, monexp};
// For its instances of the library.
use monexp_reference as _;
use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;
use std::io::{self, Read};

thread_local! {
    /// This thread's allocations, the bytes that it holds, and the most that it has held.
    static USE: Cell<(usize, isize, isize)> = const { Cell::new((0, 0, 0)) };
    /// The bytes of all this thread's allocations.
    static TOTAL: Cell<usize> = const { Cell::new(0) };
}

struct Counting;

#[allow(unsafe_code)]
// SAFETY: every call goes to the system's allocator unchanged.
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        TOTAL.set(TOTAL.get() + layout.size());
        let (count, held, peak) = USE.get();
        USE.set((
            count + 1,
            held + layout.size() as isize,
            peak.max(held + layout.size() as isize),
        ));
        // SAFETY: the caller's promises are passed on.
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        let (count, held, peak) = USE.get();
        USE.set((count, held - layout.size() as isize, peak));
        // SAFETY: the caller's promises are passed on.
        unsafe { System.dealloc(pointer, layout) }
    }
}

#[global_allocator]
static ALLOCATOR: Counting = Counting;

/// The allocations that `work` makes, and the most bytes that it holds.
fn measure(work: impl FnOnce()) -> (usize, isize) {
    USE.set((0, 0, 0));
    work();
    (USE.get().0, USE.get().2)
}

#[test]
fn generated_code_never_allocates() {
    let (word, k) = ("a".repeat(5000), Tropical::new(0.5));
    let (count, _) = measure(|| {
        assert_eq!(monexp!(ExtDist(a*b* + b*a*, b*a*b*, a*b*a*) c*).weight(&word), 5000);
        assert_eq!(monexp!(Tropical: ([k]*>a + [2]*>'é')*).weight(&word), Tropical::new(2500.0));
        assert_eq!(
            monexp!(bool: Re(r"\w+") & !(_* b))
                .weights([&word; 40])
                .filter(|&matches| matches)
                .count(),
            40
        );
        assert_eq!(
            monexp!(u64 over Option<u8>: _* Sym(Some(1..)) _*).weight(&[Some(1), None, Some(2)]),
            2
        );
        let limit = 'b';
        assert_eq!(monexp!(_* Sym(x, y if x == y && y < limit => 2) _*).weight(&word), 9998);
        assert_eq!(
            monexp!(u64 over u32: _* Sym(x, y if y > x) _*).weight_of_iter(0..1000),
            Ok(999)
        );
        assert_eq!(monexp_embedded::IMBALANCE.weight("(("), 2);
        assert_eq!(monexp_embedded::COMMAND.weight_of_reader(&b"AT\r\n"[..]).ok(), Some(true));
    });
    assert_eq!(count, 0);
}

#[test]
fn streams_of_generated_code_never_allocate() {
    fn check<W: Semiring>(e: &Monexp<W>, expected: W) {
        let mut stream = e.stream();
        (0..20).for_each(|_| stream.feed_bytes(&[b'a'; 1000]).unwrap());
        assert_eq!(stream.clone().finish(), Ok(expected.clone()));
        assert_eq!(stream.feed("c").and(stream.status()), Ok(Status::Never));
        stream.reset();
        assert_eq!(stream.weight(), e.try_weight(""));
        assert_eq!(e.weight_of_reader(io::repeat(b'a').take(20_000)).unwrap(), expected);
        assert_eq!(e.weight_of_iter(std::iter::repeat_n('a', 20_000)), Ok(expected));
    }
    let (count, _) = measure(|| {
        check(&monexp!(a* a{40} a*), 19_961);
        check(&monexp!(Tropical: ([2]*>a + [3]*>aa)*), Tropical::new(30_000.0));
        check(&monexp!(ExtDist(a*b* + b*a*, b*a*b*, a*b*a*)), 20_000);
        let some = monexp!(u64 over Option<u8>: _* Sym(Some(_)) _*);
        assert_eq!(some.weight(&[Some(1); 1000]), 1000);
        assert_eq!(some.weight_of_iter([Some(1); 1000]), Ok(1000));
    });
    assert_eq!(count, 0);
}

#[test]
fn states_of_a_table_or_a_few_registers_never_allocate() {
    fn check<W: Semiring, I: ?Sized + monexp::Word>(e: &Monexp<W, I>, chunk: &I) {
        // The expression builds its engine.
        e.start().unwrap();
        let (count, _) = measure(|| {
            let mut state = e.start().unwrap();
            for _ in 0..1000 {
                state = state.clone();
                e.step(&mut state, chunk).unwrap();
                assert_eq!(
                    e.status_at(&state) == Ok(Status::Match),
                    !e.weight_at(&state).unwrap().is_zero()
                );
            }
            assert_eq!(e.status_at(&state), Ok(Status::Match));
        });
        assert_eq!(count, 0, "{e:?}");
    }
    check(&monexp!(bool: _* "ab" _{3} _*), "a b ab");
    check(&monexp!(_* a _* b _* c _*), &"abc".repeat(100)[..]);
    check(&"_* a _* b _* c _*".parse::<Monexp<u64>>().unwrap(), "abc");
    check(&r#"_* "detective"~1 _*"#.parse::<Monexp<bool>>().unwrap(), "defective");
    let rise = monexp!(u64 over u32: _* Sym(x, y if y > x => u64::from(y - x)) _*);
    check(&rise, &[1, 5]);
    check(&monexp!(u64 over u32: Sym(1) #rise), &[1, 5]);
}

#[test]
fn a_search_by_generated_code_allocates_only_the_first_time() {
    let (e, text) = (monexp!(i64: a b* + [-1]*>ab), "ab abb ".repeat(500));
    let search = || assert_eq!(e.find_iter(&text).map(|m| m.range().len()).sum::<usize>(), 2000);
    search();
    assert_eq!(measure(search).0, 0);
}

#[test]
fn compiled_values_and_streams_allocate_only_when_made() {
    fn check<W: Semiring>(text: &str, expected: W) {
        let (e, chunk): (Monexp<W>, _) = (text.parse().unwrap(), "a".repeat(1000));
        let mut stream = e.stream();
        let (count, _) = measure(|| {
            (0..20).for_each(|_| stream.feed_bytes(chunk.as_bytes()).unwrap());
            assert_eq!(stream.finish(), Ok(expected));
            assert!(e.is_match(&chunk));
        });
        assert_eq!(count, 0, "{text}");
    }
    check("ExtDist(a*b* + b*a*, b*a*b*, a*b*a*) c*", 20_000u64);
    check("(aa)* & !(_* b)", true);
}

#[test]
fn a_lazy_table_stays_within_its_cache() {
    let mut limits = Limits::default();
    limits.cache = 200_000;
    let e = "_* a _{24}".parse::<Monexp<bool>>().unwrap().with_limits(limits);
    let word: String = (0..30_000u32)
        .map(|n| if n.wrapping_mul(n).wrapping_mul(2_654_435_761) >> 31 == 0 { 'a' } else { 'b' })
        .collect();
    e.is_match("");
    let (_, peak) =
        measure(|| assert_eq!(e.is_match(&word), word.as_bytes()[word.len() - 25] == b'a'));
    assert!(peak < 400_000, "{peak}");
}

#[test]
fn bounded_look_around_streams_in_constant_memory() {
    // The first is built into the registers. The second holds an assertion, and so takes a pass of its own.
    for e in [monexp!(_* (?<=a _*) b (?!c{1,3} d) _*), monexp!(_* (?<=a _*) b (?!c{1,3} (?=d)) _*)]
    {
        let peak = |chunks: u64| {
            let (_, peak) = measure(|| {
                let mut stream = e.stream();
                (0..chunks).for_each(|_| stream.feed(&"abcabcd".repeat(500)).unwrap());
                assert_eq!(stream.finish(), Ok(500 * chunks));
            });
            peak
        };
        peak(100);
        assert!(peak(100) <= 2 * peak(10));
    }
}

#[test]
fn captures_allocate_only_for_the_list_of_a_repeated_group() {
    let fields = monexp!(bool: (Re("[^;]*"))_first (';' (Re("[^;]*"))_next)*);
    let parts = monexp!(u64: (_*)_x ';' (_*)_y);
    let read = || {
        assert_eq!(fields.captures_whole("a;b;cé").unwrap().next.get(), Some("cé"));
        assert_eq!(
            parts.captures_iter("a;b;cé").map(|captures| captures["x"].len()).sum::<usize>(),
            3
        );
    };
    read();
    assert_eq!(measure(read).0, 0);
    assert!(fields.captures_whole("a;b;cé").unwrap().next.all().eq(["b", "cé"]));
}

#[test]
fn a_record_with_no_vec_allocates_nothing_once_it_has_been_used() {
    #[derive(Debug, PartialEq, Parse)]
    #[monexp(#0 ('.' #1)?)]
    struct Pair<T>(T, Option<T>);
    #[derive(Debug, PartialEq, Parse)]
    #[monexp(skip = ' ')]
    enum Token<'t> {
        Version(Pair<u8>),
        #[monexp('<' (_*)_name ':' (#size & _{2}) '>')]
        Tag {
            name: &'t str,
            size: u8,
        },
        #[monexp('.')]
        Dot,
    }
    #[derive(Debug, PartialEq, Parse)]
    #[monexp(weights = Tropical, "set"~1 ' ' #0)]
    struct Set(Pair<char>);
    let read = || {
        assert_eq!(Token::parse("1.2"), Ok(Token::Version(Pair(1, Some(2)))));
        assert_eq!(Token::parse("<a:é:12>"), Ok(Token::Tag { name: "a:é", size: 12 }));
        assert_eq!(Set::parse("sat é"), Ok(Set(Pair('é', None))));
        assert_eq!(Token::lex("1.2 3. <a:12>").filter(Result::is_ok).count(), 4);
        let least = std::hint::black_box(2);
        assert_eq!(monexp!({|n| u64::from(n >= least)}(_* a _*)).weight("aba"), 1);
    };
    read();
    assert_eq!(measure(read).0, 0);
}

#[test]
fn locations_allocate_only_the_first_time_however_many_groups_there_are() {
    let e: Monexp<bool> =
        Vec::from_iter((0..20).map(|n| format!("(a)_x{n}"))).join(" ").parse().unwrap();
    let (mut locations, word) = (e.capture_locations(), "a".repeat(20));
    let mut read = || {
        assert!(e.captures_read(&mut locations, &word).unwrap().is_some());
        assert_eq!(locations.get(20), Some((19, 20)));
    };
    read();
    assert_eq!(measure(read).0, 0);
}

#[test]
fn compiling_builds_no_table_that_the_text_has_not_paid_for() {
    TOTAL.set(0);
    let e: Monexp<bool> = r#"Re("[a-z]{10} .{0,100}Result.{0,100} [a-z]{10}")"#.parse().unwrap();
    let text = "abcdefghij a Result klmnopqrst";
    assert!(e.is_match(text) && e.contains(text));
    assert!(TOTAL.get() < 500_000, "{}", TOTAL.get());
}

#[test]
fn a_long_match_holds_little() {
    let word = "ab".repeat(500_000) + "cab";
    let peak = |e: Monexp<bool>, last| {
        e.captures_whole("abc");
        measure(|| assert_eq!(e.captures_whole(&word).unwrap()["y"].len(), last)).1 as usize
    };
    assert_eq!(peak(monexp!(#[groups(())] bool: ((a + b)_x)* (c _*)_y), 3), 0);
    assert!(peak(monexp!(#[groups(())] bool: ((a + b)_x)* (_*)_y), 3) <= 16 * word.len());
}

#[test]
fn outputs_are_shared_and_not_copied_at_each_symbol() {
    fn is_linear<W: Semiring>(text: &str) -> bool {
        let e: Monexp<W> = text.parse().unwrap();
        let bytes = |length| {
            TOTAL.set(0);
            assert!(!e.weight(&format!("c{}", "a".repeat(length))).is_zero());
            TOTAL.get()
        };
        bytes(16_000) < 5 * bytes(4000)
    }
    let text = r#"(["k"]*>c + ["s"]*>c + ["a"]*>a + ["aa"]*>aa)*"#;
    assert!(is_linear::<NBest<Tropical, 2>>(text) && is_linear::<Lang>(text));
}

#[test]
fn an_edit_takes_tens_of_bytes_and_a_symbol_with_none_takes_nothing() {
    let (length, limits) = (1 << 16, Limits::DEFAULT.with(monexp::Limit::Cache, 1 << 14));
    let peak = |text: &str, letter: &str| {
        let (e, word) =
            (text.parse::<Monexp<Tropical>>().unwrap().with_limits(limits), letter.repeat(length));
        measure(|| assert!(e.captures_whole(&word).is_some())).1 as usize
    };
    // While a list grows, this allocator holds it twice.
    assert!(peak("(a*)~", "b") < 120 * length);
    assert!(peak("(a*)~1", "a") < 2 * length);
    assert!(peak("((a)_x (?!z))*", "a") < 28 * length);
}

#[test]
fn the_cache_limit_bounds_a_set_as_a_whole() {
    let mut state = 1u32;
    let mut letter = || {
        state = state.wrapping_mul(1_664_525).wrapping_add(1_013_904_223);
        if state >> 31 == 0 { 'a' } else { 'b' }
    };
    let text: String = "key".chars().chain((0..4000).map(|_| letter())).collect();
    let mut limits = Limits::DEFAULT;
    limits.cache = 200_000;
    // Each alone would fill the cache. Half have a seed, and the others share a table.
    let rule = |n: usize| format!("{} (a + b)* a (a + b){{{}}} c", ["key", "_"][n % 2], 14 + n % 3);
    let set = monexp::Parser::<bool>::new().limits(limits).parse_set((0..40).map(rule)).unwrap();
    assert_eq!(set.find_all("keyab and ab, and ab again").unwrap().len(), 0);
    let (_, peak) = measure(|| {
        assert_eq!(set.find_all(&text).unwrap().len(), 0);
        assert_eq!(set.weights(&text).unwrap().len(), 0);
    });
    assert!(peak < 5 * 200_000, "{peak} bytes");
}
