//! How time and memory grow with the word.

use crate::corpus::Corpus;
use crate::race::seconds;
use monexp::{Monexp, Parser, Syntax};
use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;

thread_local! {
    /// The bytes that this thread holds, and the most that it has held.
    static HELD: Cell<(isize, isize)> = const { Cell::new((0, 0)) };
}

struct Measuring;

// SAFETY: every call goes to the system's allocator unchanged.
unsafe impl GlobalAlloc for Measuring {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        let (held, peak) = HELD.get();
        HELD.set((held + layout.size() as isize, peak.max(held + layout.size() as isize)));
        // SAFETY: the caller's promises are passed on.
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        HELD.set((HELD.get().0 - layout.size() as isize, HELD.get().1));
        // SAFETY: the caller's promises are passed on.
        unsafe { System.dealloc(pointer, layout) }
    }
}

#[global_allocator]
static ALLOCATOR: Measuring = Measuring;

/// Prints the least time and the peak heap at two sizes, and the power that joins the times.
pub fn report(title: &str, sizes: [usize; 2], word: impl Fn(usize) -> String, job: impl Fn(&str)) {
    let [small, large] = sizes.map(|size| {
        let (word, mut least, mut spent) = (word(size), f64::INFINITY, 0.0);
        HELD.set((0, 0));
        while spent < 0.3 {
            let (time, ()) = seconds(|| job(&word));
            (least, spent) = (least.min(time), spent + time);
        }
        (least * 1e3, HELD.get().1)
    });
    let power = (large.0 / small.0).ln() / (sizes[1] as f64 / sizes[0] as f64).ln();
    println!(
        "  {title}: n^{power:.2}; {:.3} ms and {} bytes at {}, {:.3} ms and {} bytes at {}",
        small.0, small.1, sizes[0], large.0, large.1, sizes[1]
    );
}

pub fn calls(_: &Corpus) {
    println!("\nGrowth with the paper's E, parsed at run time");
    for (text, unit) in [("#e c*", "a"), ("(#e c)*", "ac"), ("_* #e", "a")] {
        // The last keeps an instance for each offset, which is the worst case.
        let sizes = if text.starts_with('_') { [200, 2000] } else { [1000, 10_000] };
        let e: Monexp<u64> =
            format!("let e = ExtDist(a*b* + b*a*, b*a*b*, a*b*a*); {text}").parse().unwrap();
        let word = |size: usize| unit.repeat(size / unit.len());
        report(&format!("{text} ({})", e.plan()), sizes, word, |word| assert!(e.is_match(word)));
    }
}

pub fn references(_: &Corpus) {
    const PATTERN: &str = r"^((a|a)*)*b\1$";
    println!("\nGrowth of {PATTERN}, which never matches here");
    let e = Parser::<bool>::new().syntax(Syntax::Posix).parse(PATTERN).unwrap().compile().unwrap();
    let hard = |size: usize| "a".repeat(size) + "b" + &"a".repeat(size + 1);
    report(
        "search in a^n cb",
        [40, 400],
        |size| "a".repeat(size) + "cb",
        |word| assert!(!e.contains(word)),
    );
    report(
        "whole a^n cb",
        [40, 400],
        |size| "a".repeat(size) + "cb",
        |word| assert!(!e.is_match(word)),
    );
    report("whole a^n b a^(n+1)", [40, 400], hard, |word| assert!(!e.is_match(word)));
    let word = "a".repeat(40) + "cb";
    println!(
        "  fancy-regex at 40: {:?}",
        fancy_regex::Regex::new(PATTERN).unwrap().is_match(&word).map_err(|e| e.to_string())
    );
    println!(
        "  PCRE2 JIT at 40: {:?}",
        crate::validate::pcre2(PATTERN).is_match(word.as_bytes()).map_err(|e| e.to_string())
    );
}
