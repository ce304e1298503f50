//! Least costs and best scores in DNA, beside sassy and lightmotif.

use crate::corpus::Corpus;
use crate::race::Race;
use crate::sassy::Sassy;
use lightmotif::abc::{Background, Dna};
use lightmotif::dense::DenseMatrix;
use lightmotif::scan::Scanner;
use lightmotif::{EncodedSequence, ScoringMatrix, StripedSequence};
use monexp::{Arctic, Monexp, Tropical, monexp};
use std::hint::black_box;

const WORD: &str = "gattacagcgtaccgattagcca";

pub fn edits(corpus: &Corpus) {
    let text = &corpus.bases();
    let (sassy, compiled) = (Sassy::start(text), monexp!(Tropical: "gattacagcgtaccgattagcca"~));
    let parsed: Monexp<Tropical> = compiled.to_string().parse().unwrap();
    for bound in 3..=6 {
        // The two choose among overlapping matches by different rules, so all the ends are compared.
        let within = Tropical::new(bound as f64);
        let ends = parsed.find_overlapping(text, within);
        let ends = ends.map(|found| found.end() as u64 * (found.weight().value() as u64 + 1));
        assert_eq!(ends.sum::<u64>(), sassy.ask("ends", WORD, bound).1);
        let least = |e: &Monexp<Tropical>| {
            let costs =
                e.find_within(black_box(text), within).map(|found| found.weight().value() as u64);
            costs.fold(bound + 1, u64::min)
        };
        let mut race =
            Race::new(&format!("Find 23 letters within {bound} edits in DNA"), text.len());
        race.add("monexp!", || least(&compiled)).add("run-time", || least(&parsed));
        race.add_timed("sassy", || sassy.ask("spans", WORD, bound))
            .run()
            .compare_both(&["sassy"], 0.8);
    }

    let compiled = monexp!(Tropical:
        let i = ([1]*>_)*;
        let x = [1]*>_?;
        let a = (a + #x) #i; let c = (c + #x) #i; let g = (g + #x) #i; let t = (t + #x) #i;
        _* #g #a #t #t #a #c #a #g #c #g #t #a #c #c #g #a #t #t #a #g #c #c #a _*
    );
    let parsed: Monexp<Tropical> = compiled.to_string().parse().unwrap();
    let least = |e: &Monexp<Tropical>| e.weight(black_box(text)).value() as u64;
    // sassy needs a bound, and is given the best there is.
    let bound = least(&parsed);
    let mut race = Race::new("The least edits to those letters anywhere, spelt out", text.len());
    race.add("monexp!", || least(&compiled)).add("run-time", || least(&parsed));
    race.add_timed("sassy", || sassy.ask("least", WORD, bound)).run().compare_both(&["sassy"], 0.5);
}

/// The rows of a score matrix, for `a`, `c`, `t` and `g`, and the expression of its best window.
macro_rules! matrix {
    ($([$a:literal, $c:literal, $t:literal, $g:literal])*) => {
        (
            [$([$a, $c, $t, $g, f32::NEG_INFINITY]),*],
            monexp!(Arctic: _* $(([$a]*>'A' + [$c]*>'C' + [$t]*>'T' + [$g]*>'G'))* _*),
        )
    };
}

pub fn matrix(corpus: &Corpus) {
    let text = &corpus.bases().to_uppercase();
    let (rows, compiled) = matrix! {
        [-1.31, -0.74, 0.22, 0.96] [-2.05, 0.13, 1.18, -1.42] [-3.17, -1.66, 1.77, -2.31]
        [-2.48, -2.92, -1.73, 1.79] [1.64, -1.21, -2.07, -1.58] [-0.93, 1.12, 0.07, -1.89]
        [0.31, 0.58, -0.42, -0.97] [-0.12, -0.35, 0.49, -0.18] [0.44, -0.81, 0.37, -0.39]
        [-0.27, -1.53, -0.06, 0.91] [-1.94, -1.37, 1.59, -1.15] [-2.66, 1.83, -2.24, -2.79]
        [1.71, -2.13, -1.47, -2.02] [1.26, -1.08, -0.63, -1.61] [-1.19, 1.04, -0.22, -0.86]
    };
    let parsed: Monexp<Arctic> = compiled.to_string().parse().unwrap();
    let peer = ScoringMatrix::<Dna>::new(Background::uniform(), DenseMatrix::from_rows(rows));
    let striped = || {
        let mut striped: StripedSequence<Dna> =
            EncodedSequence::encode(black_box(text)).unwrap().to_striped();
        striped.configure(&peer);
        striped
    };
    let hundredths = |score: f64| (100.0 * score).round() as u64;
    let mut race = Race::new("The best window of a score matrix of 15 columns in DNA", text.len());
    race.add("monexp!", || hundredths(compiled.weight(black_box(text)).value()))
        .add("run-time", || hundredths(parsed.weight(black_box(text)).value()))
        .add("lightmotif", || hundredths(peer.score(striped()).max().unwrap().into()))
        .add("lightmotif's scanner", || {
            hundredths(Scanner::new(&peer, striped()).max().unwrap().score().into())
        });
    race.run().compare_both(&["lightmotif", "lightmotif's scanner"], 1.0);
}
