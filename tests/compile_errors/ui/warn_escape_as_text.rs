#![deny(deprecated)]

use monexp::monexp;

fn main() {
    let e = monexp!(r"\d+");
    e.is_match("a");
}
