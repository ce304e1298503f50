//! Weights from symbols on ten million events, beside the state machine that one would write by hand.

use crate::corpus::Corpus;
use crate::race::Race;
use monexp::{Tropical, monexp};
use std::hint::black_box;

const EVENTS: usize = 10_000_000;
const BY_HAND: &str = "state machine";

/// A fixed pseudo-random sequence.
fn random() -> impl FnMut(u64) -> u64 {
    let mut state = 1u64;
    move |below| {
        state =
            state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        (state >> 33) % below
    }
}

#[derive(Clone, Copy)]
pub enum Packet {
    Open,
    Send(u32),
    Reset,
    Close,
}

fn sent_by_hand(trace: &[Packet], limit: u32) -> u64 {
    let (mut is_open, mut pending, mut total) = (false, 0, 0);
    for packet in trace {
        match *packet {
            Packet::Open => (is_open, pending) = (true, 0),
            Packet::Send(size) if size <= limit => pending += u64::from(size),
            Packet::Close if is_open => (is_open, total) = (false, total + pending),
            _ => is_open = false,
        }
    }
    total
}

/// About so many `events` of connections.
pub fn trace(events: usize) -> Vec<Packet> {
    use Packet::*;
    let (mut random, mut trace) = (random(), Vec::new());
    while trace.len() < events {
        trace.push(Open);
        trace.extend((0..random(16)).map(|_| Send(random(1520) as u32)));
        trace.push(if random(20) == 0 { Reset } else { Close });
    }
    trace
}

pub fn connections(_: &Corpus) {
    use Packet::*;
    let (trace, limit) = (trace(EVENTS), black_box(1500));
    let sent = monexp!(u64 over Packet:
        let packets = Sym(Send(size) if size <= limit)*;
        _* Sym(Open) #packets Sym(Send(size) if size <= limit => size.into()) #packets Sym(Close) _*
    );
    let mut race = Race::new("The bytes sent in well-formed connections", size_of_val(&trace[..]));
    race.add("monexp!", || sent.weight(black_box(&trace)));
    race.add(BY_HAND, || sent_by_hand(black_box(&trace), limit));
    race.run().compare("monexp!", &[BY_HAND], 0.9);
}

#[derive(Clone, Copy)]
pub enum Visit {
    View(f64),
    Search,
    Cart,
    Buy(f64),
}

fn quickest_by_hand(visits: &[Visit]) -> f64 {
    let (mut viewed, mut carted, mut least) = (f64::NEG_INFINITY, f64::NEG_INFINITY, f64::INFINITY);
    for visit in visits {
        match *visit {
            Visit::View(t) => viewed = t,
            Visit::Cart => carted = viewed,
            Visit::Buy(t) => least = least.min(t - carted),
            Visit::Search => {}
        }
    }
    least
}

pub fn funnel(_: &Corpus) {
    use Visit::*;
    let (mut random, mut now) = (random(), 0.0);
    let visit = |_| {
        now += 1.0 + random(60) as f64;
        [View(now), Search, Cart, Buy(now)][[0, 0, 0, 0, 0, 0, 1, 1, 2, 3][random(10) as usize]]
    };
    let visits: Vec<_> = (0..EVENTS).map(visit).collect();
    let quickest = monexp!(Tropical over Visit:
        _* Sym(View(t) => Tropical::new(-t)) _* Sym(Cart) _* Sym(Buy(t) => Tropical::new(t)) _*
    );
    let mut race = Race::new("The quickest way through a funnel", size_of_val(&visits[..]));
    race.add("monexp!", || quickest.weight(black_box(&visits)).value() as u64);
    race.add(BY_HAND, || quickest_by_hand(black_box(&visits)) as u64);
    race.run().compare("monexp!", &[BY_HAND], 0.9);
}

/// The total length of the valleys: runs that fall and then rise.
fn valleys_by_hand(heights: &[u32]) -> u64 {
    let (mut at, mut total) = (1, 0);
    while at < heights.len() {
        let start = at;
        while at < heights.len() && heights[at] < heights[at - 1] {
            at += 1;
        }
        let bottom = at;
        while at < heights.len() && heights[at] > heights[at - 1] {
            at += 1;
        }
        if start < bottom && bottom < at {
            total += (at - start) as u64;
        }
        at = at.max(start + 1);
    }
    total
}

pub fn valleys(_: &Corpus) {
    let mut random = random();
    let heights: Vec<u32> = (0..EVENTS / 10).map(|_| random(1000) as u32).collect();
    let valley = monexp!(bool over u32: Sym(a, b if b < a){1,} Sym(a, b if b > a){1,});
    let mut race =
        Race::new("find_iter of the valleys in a million numbers", size_of_val(&heights[..]));
    race.add("monexp!", || {
        valley.find_iter(black_box(&heights)).map(|found| found.word().len() as u64).sum()
    });
    race.add("loop", || valleys_by_hand(black_box(&heights)));
    race.run().compare("monexp!", &["loop"], 0.4);
}
