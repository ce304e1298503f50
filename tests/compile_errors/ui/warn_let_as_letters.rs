#![deny(deprecated)]

use monexp::monexp;

fn main() {
    let e = monexp!(let digit = '0'..='9'; digit*);
    e.is_match("a");
}
