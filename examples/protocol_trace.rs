//! Checks a trace of events as it happens, and stops at the first one that breaks the protocol.

use monexp::{Monexp, Status, monexp};

#[derive(Clone, Copy, Debug)]
enum Event {
    Open,
    Login { ok: bool },
    Send(usize),
    Close,
}

use Event::*;

/// At most two failed logins, and no data before a good one or above 1,500 bytes.
static SESSION: Monexp<bool, [Event]> = monexp!(bool over Event:
    (Sym(Open) Sym(Login { ok: false }){0,2} (Sym(Login { ok: true }) Sym(Send(..=1500))*)? Sym(Close))*
);

fn first_fault(trace: &[Event]) -> Option<usize> {
    let mut stream = SESSION.stream();
    trace.iter().position(|&event| {
        stream.feed(&[event]).and_then(|()| stream.status()) == Ok(Status::Never)
    })
}

fn by_hand(trace: &[Event]) -> Option<usize> {
    let (mut is_open, mut is_in, mut failures) = (false, false, 0);
    trace.iter().position(|event| {
        match event {
            Open if !is_open => (is_open, is_in, failures) = (true, false, 0),
            Login { ok } if is_open && !is_in && (*ok || failures < 2) => {
                (is_in, failures) = (*ok, failures + 1)
            }
            Send(size) if is_open && is_in && *size <= 1500 => {}
            Close if is_open => is_open = false,
            _ => return true,
        }
        false
    })
}

fn main() {
    let events = [Open, Login { ok: false }, Login { ok: true }, Send(512), Send(9000), Close];
    let trace = [0, 1, 2, 3, 5, 0, 3].map(|index| events[index]);
    println!("{trace:?} breaks at event {:?}", first_fault(&trace));
    for code in 0..6usize.pow(5) {
        let trace: [Event; 5] =
            std::array::from_fn(|place| events[code / 6usize.pow(place as u32) % 6]);
        assert_eq!(first_fault(&trace), by_hand(&trace));
    }
}
