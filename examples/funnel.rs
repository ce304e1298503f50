//! A funnel for each user of a live feed: a view, then the cart, then a purchase, all within 30 minutes.
//!
//! The events of all users come interleaved. Each user has a `State`, and the alert comes at the event that completes the funnel.

use monexp::{Error, Monexp, State, Tropical, monexp};
use std::collections::HashMap;
use std::collections::hash_map::Entry;

/// Times are in minutes.
#[derive(Clone, Copy, Debug)]
enum Event {
    View(f64),
    Cart,
    Buy(f64),
}

use Event::*;

type User = u32;

const WINDOW: f64 = 30.0;

/// Tropical weights add up along a match, so one weighs the time of its purchase less that of its view. The weight of a user's events
/// is the quickest funnel that ends with the last of them.
static FUNNEL: Monexp<Tropical, [Event]> = monexp!(Tropical over Event:
    _* Sym(View(t) => Tropical::new(-t)) _* Sym(Cart) _* Sym(Buy(t) => Tropical::new(t))
);

#[derive(Default)]
struct Monitor {
    users: HashMap<User, State<Tropical, [Event]>>,
}

impl Monitor {
    /// The minutes that the funnel took, if this event completes it in time.
    fn see(&mut self, user: User, event: Event) -> Result<Option<f64>, Error> {
        let state = match self.users.entry(user) {
            Entry::Occupied(known) => known.into_mut(),
            Entry::Vacant(new) => new.insert(FUNNEL.start()?),
        };
        FUNNEL.step(state, &[event])?;
        Ok(Some(FUNNEL.weight_at(state)?.value()).filter(|&minutes| minutes <= WINDOW))
    }
}

/// The index of each event that completes a funnel in time, and the minutes that it took.
fn by_hand(feed: &[(User, Event)]) -> Vec<(usize, f64)> {
    let (mut users, mut sales) = (HashMap::new(), Vec::new());
    for (index, &(user, event)) in feed.iter().enumerate() {
        let (viewed, carted) = users.entry(user).or_insert((None, None));
        match (event, *carted) {
            (View(t), _) => *viewed = Some(t),
            (Cart, _) => *carted = *viewed,
            (Buy(t), Some(start)) if t - start <= WINDOW => sales.push((index, t - start)),
            _ => {}
        }
    }
    sales
}

/// Sixteen events a minute, of a hundred users.
fn feed() -> Vec<(User, Event)> {
    let event = |n: u32| {
        let (random, now) = (n.wrapping_mul(n).wrapping_mul(2_654_435_761), f64::from(n) / 16.0);
        ((random >> 12) % 100, [View(now), View(now), Cart, Buy(now)][(random >> 30) as usize])
    };
    (0..10_000).map(event).collect()
}

fn main() -> Result<(), Error> {
    let (feed, mut monitor, mut alerts) = (feed(), Monitor::default(), Vec::new());
    for (index, &(user, event)) in feed.iter().enumerate() {
        if let Some(minutes) = monitor.see(user, event)? {
            if alerts.len() < 3 {
                println!("event {index}: user {user} bought {minutes:.0} minutes after a view");
            }
            alerts.push((index, minutes));
        }
    }
    println!("{} quick sales among {} users", alerts.len(), monitor.users.len());
    assert_eq!(alerts, by_hand(&feed));
    Ok(())
}
