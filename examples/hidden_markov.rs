//! One expression for a casino that switches between a fair and a loaded coin. Over `f64` it gives
//! the forward probability, and over `Viterbi` that of the likeliest path, with the path itself.

use monexp::{Monexp, Semiring, Viterbi, monexp};

/// It starts with the fair coin, and before each further toss it switches with probability 0.2.
fn casino<W: Semiring>() -> Monexp<W> {
    monexp!(#[groups(())] W:
        let fair = [0.5]*>(h + t);
        let loaded = [0.9]*>h + [0.1]*>t;
        let honest = #fair ([0.8]*>#fair)*;
        let cheating = (#loaded ([0.8]*>#loaded)*)_loaded;
        #honest ([0.2]*>#cheating [0.2]*>#honest)* ([0.2]*>#cheating)?
    )
}

/// The probability of `tosses` along the path whose bits mark the loaded ones.
fn along(path: u32, tosses: &str) -> f64 {
    let toss = |(index, side): (usize, char)| {
        let (is_loaded, was_loaded) = (path >> index & 1 == 1, path << 1 >> index & 1 == 1);
        let stay = if index == 0 {
            f64::from(!is_loaded)
        } else if is_loaded == was_loaded {
            0.8
        } else {
            0.2
        };
        stay * if !is_loaded {
            0.5
        } else if side == 'h' {
            0.9
        } else {
            0.1
        }
    };
    tosses.chars().enumerate().map(toss).product()
}

fn main() {
    let tosses = "thtthhhhhhhhtt";
    let (forward, best) = (
        casino::<f64>().weight(tosses),
        casino::<Viterbi>().captures_whole(tosses).expect("a possible run"),
    );
    let loaded = best.name("loaded").expect("a group of the expression").ranges();
    println!(
        "forward {forward:.3e}, Viterbi {:.3e}, loaded at {loaded:?}",
        best.whole().weight().value()
    );

    let paths = || (0..1 << tosses.len()).map(|path| along(path, tosses));
    let chosen = loaded.iter().cloned().flatten().map(|index| 1 << index).sum();
    assert!((forward / paths().sum::<f64>() - 1.0).abs() < 1e-9);
    assert!((best.whole().weight().value() / paths().fold(0.0, f64::max) - 1.0).abs() < 1e-9);
    assert_eq!(along(chosen, tosses), paths().fold(0.0, f64::max));
}
