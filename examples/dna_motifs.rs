//! Counts a gapped motif in DNA, and finds the best score of a position weight matrix.

use monexp::{Arctic, monexp};

const DNA: &str = "ccttgacagctagctcagtcctaggtataatgctagcttgacgtatgatcc";

fn main() {
    let pairs = monexp!(_* ttga _{4,30} tat _*);
    let starts =
        |motif: &'static str| (0..DNA.len()).filter(move |&at| DNA[at..].starts_with(motif));
    let gaps = starts("ttga")
        .flat_map(|first| starts("tat").filter_map(move |second| second.checked_sub(first + 4)));
    println!("ttga…tat pairs: {}", pairs.weight(DNA));
    assert_eq!(pairs.weight(DNA), gaps.filter(|gap| (4..=30).contains(gap)).count() as u64);

    // With max for a sum, `_*` on both sides picks the best window.
    let best = monexp!(Arctic: _* ([2]*>t + [-1]*>_) ([3]*>a + [-2]*>_) ([1]*>(t + c) + [-1]*>_) ([2]*>a + _) _*);
    let matrix: [(&[u8], f64, f64); 4] =
        [(b"t", 2.0, -1.0), (b"a", 3.0, -2.0), (b"tc", 1.0, -1.0), (b"a", 2.0, 0.0)];
    let score = |window: &[u8]| {
        window
            .iter()
            .zip(matrix)
            .map(|(base, (good, hit, miss))| if good.contains(base) { hit } else { miss })
            .sum()
    };
    println!("best window score: {}", best.weight(DNA));
    assert_eq!(
        best.weight(DNA).value(),
        DNA.as_bytes().windows(4).map(score).fold(f64::MIN, f64::max)
    );
}
