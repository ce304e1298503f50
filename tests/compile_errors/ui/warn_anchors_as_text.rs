#![deny(deprecated)]

use monexp::monexp;

fn main() {
    let e = monexp!("^ab$");
    e.is_match("a");
}
