#![deny(deprecated)]

use monexp::monexp;

fn main() {
    let e = monexp!(bool: (0|1)*);
    e.is_match("a");
}
