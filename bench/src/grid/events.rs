//! The grid's jobs over events. They have Rust in them, so there is no parsed twin.

use super::subject::{Number, Reading};
use super::{Grid, READINGS, assert_close};
use crate::events::{Packet, Packet::*, trace};
use crate::own::Own;
use monexp::{Monexp, Product, monexp};
use std::hint::black_box;

const EVENTS: usize = 300_000;
const LINE: usize = 48;
const CHUNK: usize = 8 << 10;

type Subject = Box<dyn Fn(&[Packet], Reading) -> f64>;

fn weighing<W: Number>(e: Monexp<W, [Packet]>) -> Subject {
    Box::new(move |trace, reading| match reading {
        Reading::Whole => e.weight(trace).number(),
        Reading::Lines => trace.chunks(LINE).map(|line| e.weight(line).number()).sum(),
        Reading::Stream => {
            let mut stream = e.stream();
            trace.chunks(CHUNK).for_each(|chunk| stream.feed(chunk).unwrap());
            stream.finish().unwrap().number()
        }
    })
}

/// Each variation of the sum over the connections in which one packet is `Sym($($chosen)*)`. `$k` converts its weight.
macro_rules! variations {
    ($k:ident, $($chosen:tt)*) => {{
        macro_rules! job {
            ($weights:ty, $convert:expr, $before:tt $after:tt) => {{
                #[allow(unused)]
                const $k: fn(u64) -> $weights = $convert;
                weighing(monexp!($weights over Packet:
                    _* $before Sym(Open) Sym(Send(_))* Sym($($chosen)*) Sym(Send(_))* Sym(Close) $after _*
                ))
            }};
        }
        #[allow(unused)]
        const $k: fn(u64) -> u64 = |k| k;
        static CONNECTION: Monexp<u64, [Packet]> =
            monexp!(u64 over Packet: Sym(Open) Sym(Send(_))* Sym($($chosen)*) Sym(Send(_))* Sym(Close));
        let in_a_call = monexp!(u64 over Packet:
            Max(_* Sym(Open) Sym(Send(_))* Sym($($chosen)*) Sym(Send(_))* Sym(Close) _*, _* Sym(Reset) _*)
        );
        [
            ("plain", job!(u64, |k| k, (1) (1))),
            ("look-ahead", job!(u64, |k| k, (1) (?!Sym(Reset)))),
            ("look-behind", job!(u64, |k| k, (?<=Sym(Close)) (1))),
            ("a splice", weighing(monexp!(u64 over Packet: _* #CONNECTION _*))),
            ("a call", weighing(in_a_call)),
            ("Product", job!(Product<u64, u64>, |k| Product(k, k), (1) (1))),
            ("own weights", job!(Own<u64>, Own, (1) (1))),
        ]
    }};
}

pub fn run(grid: &mut Grid) {
    let trace = trace(EVENTS);
    let bytes = size_of_val(&trace[..]);
    for (job, variations) in [
        ("a count of events", variations!(WEIGHT, Send(_))),
        ("a total over events", variations!(WEIGHT, Send(size) => WEIGHT(size.into()))),
    ] {
        println!("\n{job}");
        for (variation, varied) in &variations {
            print!("  {variation:<14}");
            let answers = READINGS.map(|reading| {
                let [plain, varied] = [&variations[0].1, varied]
                    .map(|subject| || subject(black_box(&trace), reading));
                grid.measure(
                    format!("{job}, {variation}, {reading:?}"),
                    (&plain, bytes),
                    (&varied, bytes),
                )
            });
            assert_close(answers[2], answers[0], variation);
            println!();
        }
    }
}
