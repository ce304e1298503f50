//! Repairs scanned text. Rules make the misreadings of a scanner cheap, and all other edits dear.

use monexp::{Tropical, monexp};

fn main() {
    let known = monexp!(Tropical:
        Re(r"\b")
        ("modern" + "close" + "Illinois" + "hill")~{"m" => "rn" = 0.25, "rn" => "m" = 0.25, "cl" => "d" = 0.25, "l" => "1" = 0.1}
        Re(r"\b")
    );
    let scanned = "A rnodem house dose to a hi1l in I11inois, by a mill";
    let (mut repaired, mut copied) = (String::new(), 0);
    for found in known.find_within(scanned, Tropical::new(0.5)) {
        for edit in known.captures_of(scanned, &found).edits() {
            repaired += &scanned[copied..edit.range.start];
            repaired += &edit.expected_text();
            copied = edit.range.end;
        }
    }
    repaired += &scanned[copied..];
    println!("{scanned}\n{repaired}");
    assert_eq!(repaired, "A modern house close to a hill in Illinois, by a mill");
}
