//! A live feed: the events of many users come interleaved, and a map holds a state for each user.

use crate::corpus::{Corpus, Random};
use crate::events::Visit::{self, *};
use crate::race::Race;
use monexp::{Monexp, Semiring, State, Status, Tropical, monexp};
use std::collections::HashMap;
use std::hint::black_box;

const EVENTS: usize = 2_000_000;
const USERS: usize = 50_000;
const BY_HAND: &str = "state machine";

type Feed = [(u32, Visit)];

fn interleaved() -> Vec<(u32, Visit)> {
    let (random, mut now) = (&mut Random(1), 0.0);
    let event = |_| {
        now += 1.0;
        let kind = [0, 0, 0, 0, 0, 0, 1, 1, 2, 3][random.below(10)];
        (random.below(USERS) as u32, [View(now), Search, Cart, Buy(now)][kind])
    };
    (0..EVENTS).map(event).collect()
}

/// The sum of what `step` gives for each event and the state of its user.
fn total<S>(feed: &Feed, start: impl Fn() -> S, step: impl Fn(&mut S, Visit) -> u64) -> u64 {
    let mut states = HashMap::new();
    let each =
        |&(user, visit): &(u32, Visit)| step(states.entry(user).or_insert_with(&start), visit);
    black_box(feed).iter().map(each).sum()
}

/// The same for an expression, which is asked one question after each event.
fn total_of<W: Semiring>(
    feed: &Feed,
    e: &Monexp<W, [Visit]>,
    ask: impl Fn(&State<W, [Visit]>) -> u64,
) -> u64 {
    let step = |state: &mut _, visit| {
        e.step(state, &[visit]).unwrap();
        ask(state)
    };
    total(feed, || e.start().unwrap(), step)
}

fn minutes(time: f64) -> u64 {
    if time.is_finite() { time as u64 } else { 0 }
}

fn quickest(feed: &Feed) {
    let whole = monexp!(Tropical over Visit:
        _* Sym(View(t) => Tropical::new(-t)) _* Sym(Cart) _* Sym(Buy(t) => Tropical::new(t)) _*
    );
    let cart = monexp!(Tropical over Visit: _* Sym(Cart) _*);
    let spliced = monexp!(Tropical over Visit:
        _* Sym(View(t) => Tropical::new(-t)) #cart Sym(Buy(t) => Tropical::new(t)) _*
    );
    let by_hand = |[viewed, carted, least]: &mut [f64; 3], visit| {
        match visit {
            View(t) => *viewed = t,
            Cart => *carted = *viewed,
            Buy(t) => *least = least.min(t - *carted),
            Search => {}
        }
        minutes(*least)
    };
    let mut race =
        Race::new("The quickest way through a funnel so far, for each user", size_of_val(feed));
    for (name, e) in [("monexp!", &whole), ("with a splice", &spliced)] {
        race.add(name, move || {
            total_of(feed, e, |state| minutes(e.weight_at(state).unwrap().value()))
        });
    }
    race.add(BY_HAND, || {
        total(feed, || [f64::NEG_INFINITY, f64::NEG_INFINITY, f64::INFINITY], by_hand)
    });
    race.run().compare("monexp!", &[BY_HAND], 0.5).compare("with a splice", &[BY_HAND], 0.5);
}

fn counted(feed: &Feed) {
    let e = monexp!(u64 over Visit:
        _* Sym(Search) _* Sym(View(_)) _* Sym(Search) _* Sym(View(_)) _* Sym(Cart) _* Sym(Buy(_)) _*
    );
    let by_hand = |ways: &mut [u64; 6], visit| {
        match visit {
            Search => (ways[2], ways[0]) = (ways[2] + ways[1], ways[0] + 1),
            View(_) => (ways[3], ways[1]) = (ways[3] + ways[2], ways[1] + ways[0]),
            Cart => ways[4] += ways[3],
            Buy(_) => ways[5] += ways[4],
        }
        ways[5]
    };
    let mut race =
        Race::new("The ways through a funnel of six steps, for each user", size_of_val(feed));
    race.add("monexp!", || total_of(feed, &e, |state| e.weight_at(state).unwrap()));
    race.add(BY_HAND, || total(feed, || [0; 6], by_hand));
    race.run().compare("monexp!", &[BY_HAND], 0.5);
}

fn status(feed: &Feed) {
    let e = monexp!(bool over Visit: Sym(View(_) | Search | Buy(_))* Sym(Cart) Sym(View(_) | Search | Cart)*);
    let by_hand = |status: &mut Status, visit| {
        match (*status, visit) {
            (Status::NotYet, Cart) => *status = Status::Match,
            (Status::Match, Buy(_)) => *status = Status::Never,
            _ => {}
        }
        *status as u64
    };
    let mut race = Race::new("The status of a protocol, for each user", size_of_val(feed));
    race.add("monexp!", || total_of(feed, &e, |state| e.status_at(state).unwrap() as u64));
    race.add(BY_HAND, || total(feed, || Status::NotYet, by_hand));
    race.run().compare("monexp!", &[BY_HAND], 0.5);
}

pub fn run(_: &Corpus) {
    let feed = interleaved();
    quickest(&feed);
    counted(&feed);
    status(&feed);
}
