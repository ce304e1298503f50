//! The bytes sent in each well-formed connection of a trace, and in all of them.

use monexp::monexp;

#[derive(Clone, Copy, Debug)]
enum Event {
    Open,
    Send(u64),
    Reset,
    Close,
}

use Event::*;

fn by_hand(trace: &[Event], limit: u64) -> Vec<u64> {
    let (mut totals, mut open) = (Vec::new(), None);
    for event in trace {
        open = match (event, open) {
            (Open, _) => Some(0),
            (&Send(size), Some(total)) if size <= limit => Some(total + size),
            (Close, Some(total @ 1..)) => {
                totals.push(total);
                None
            }
            _ => None,
        };
    }
    totals
}

fn main() {
    let limit = 1500;
    // Each way to match picks one packet and weighs its size, and the ways add up.
    let connection = monexp!(u64 over Event:
        let packets = Sym(Send(size) if size <= limit)*;
        Sym(Open) #packets Sym(Send(size) if size <= limit => size) #packets Sym(Close)
    );
    let all = monexp!(u64 over Event: _* #connection _*);
    let totals =
        |trace: &[Event]| Vec::from_iter(connection.find_iter(trace).map(|found| *found.weight()));

    let events = [Open, Send(100), Send(20), Send(9000), Reset, Close];
    let trace = [0, 1, 2, 5, 0, 1, 4, 5, 0, 3, 5, 0, 2, 5].map(|index| events[index]);
    println!("{trace:?}\nsent {:?}, and {} in all", totals(&trace), all.weight(&trace));
    for code in 0..6usize.pow(5) {
        let trace: [Event; 5] =
            std::array::from_fn(|place| events[code / 6usize.pow(place as u32) % 6]);
        assert_eq!(totals(&trace), by_hand(&trace, limit));
        assert_eq!(all.weight(&trace), by_hand(&trace, limit).iter().sum::<u64>());
    }
}
