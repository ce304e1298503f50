//! One expression doing one job, whatever its weights, in each way of reading a text.

use crate::own::Own;
use monexp::{Arctic, Log, Monexp, Product, Search, Semiring, Tropical};
use std::fmt::Display;
use std::hint::black_box;

const CHUNK: usize = 64 << 10;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Reading {
    Whole,
    Lines,
    Stream,
}

pub struct Sample {
    pub text: String,
    pub lines: Vec<String>,
}

/// Gives a number that sums up the answers.
pub type Subject = Box<dyn Fn(&Sample, Reading) -> f64>;

pub trait Number: Semiring + Display {
    fn value(&self) -> f64;

    /// The same, with zero for no match.
    fn number(&self) -> f64 {
        if self.is_zero() { 0.0 } else { self.value() }
    }
}

macro_rules! numbers {
    ($($weights:ty $(where $inner:ident)? = |$k:ident| $value:expr;)*) => {$(
        impl$(<$inner: Number>)? Number for $weights {
            fn value(&self) -> f64 {
                let $k = self;
                $value
            }
        }
    )*};
}

numbers! {
    u64 = |k| *k as f64;
    Tropical = |k| f64::from(*k);
    Arctic = |k| f64::from(*k);
    Log = |k| f64::from(*k);
    Product<W, W> where W = |k| k.1.value();
    Own<W> where W = |k| k.0.value();
}

type Job<W> = fn(&Monexp<W>, &Sample, Reading) -> f64;

/// The macro's value, and the same expression parsed.
fn both<W: Number>(compiled: Monexp<W>, job: Job<W>) -> [Subject; 2] {
    let parsed = compiled.to_string().parse().unwrap();
    [compiled, parsed]
        .map(|e| Box::new(move |sample: &Sample, reading| job(&e, black_box(sample), reading)) as _)
}

pub fn weighing<W: Number>(compiled: Monexp<W>) -> [Subject; 2] {
    both(compiled, |e, Sample { text, lines }, reading| match reading {
        Reading::Whole => e.weight(text).number(),
        Reading::Lines => lines.iter().map(|line| e.weight(line).number()).sum(),
        Reading::Stream => {
            let mut stream = e.stream();
            text.as_bytes().chunks(CHUNK).for_each(|chunk| stream.feed_bytes(chunk).unwrap());
            stream.finish().unwrap().number()
        }
    })
}

pub fn finding_best<W: Number>(compiled: Monexp<W>) -> [Subject; 2] {
    both(compiled, |e, Sample { text, lines }, reading| {
        let best = |text: &str| e.find_best(text).map_or(0.0, |found| found.weight().number());
        match reading {
            Reading::Whole => best(text),
            Reading::Lines => lines.iter().map(|line| best(line)).sum(),
            Reading::Stream => {
                let mut best = 0.0;
                e.search_reader(text.as_bytes(), Search::Best, |found| {
                    best = found.weight().number()
                })
                .unwrap();
                best
            }
        }
    })
}
