//! A funnel with a time window: a view, then the cart, then a purchase, all within 30 minutes.

use monexp::{Monexp, Tropical, monexp};

/// Times are in minutes.
#[derive(Clone, Copy, Debug)]
enum Event {
    View(f64),
    Cart,
    Buy(f64),
}

use Event::*;

const WINDOW: f64 = 30.0;

/// Tropical weights add up along a match, so one weighs the time of its purchase less that of its view.
static FUNNEL: Monexp<Tropical, [Event]> = monexp!(Tropical over Event:
    Sym(View(t) => Tropical::new(-t)) _* Sym(Cart) _* Sym(Buy(t) => Tropical::new(t))
);

/// The end of each quick sale, and the minutes that it took.
fn by_hand(events: &[Event]) -> Vec<(usize, f64)> {
    let (mut viewed, mut carted, mut sales) = (None, None, Vec::new());
    for (index, event) in events.iter().enumerate() {
        match (*event, carted) {
            (View(t), _) => viewed = Some(t),
            (Cart, _) => carted = viewed,
            (Buy(t), Some(start)) if t - start <= WINDOW => sales.push((index + 1, t - start)),
            _ => {}
        }
    }
    sales
}

fn main() {
    let event = |n: u32| {
        [View, View, |_| Cart, Buy][(n.pow(2).wrapping_mul(2_654_435_761) >> 30) as usize](
            7.0 * f64::from(n),
        )
    };
    let events: Vec<Event> = (0..10_000).map(event).collect();
    let sales: Vec<_> = FUNNEL.find_overlapping(&events, Tropical::new(WINDOW)).collect();
    println!("{} quick sales; the first is {:?}", sales.len(), sales[0].word());
    assert!(sales.iter().map(|sale| (sale.end(), sale.weight().value())).eq(by_hand(&events)));
}
