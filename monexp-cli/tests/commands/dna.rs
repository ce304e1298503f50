//! `--dna`: both strands, IUPAC codes and any case.

use crate::{fails, prints, run, saved};

const RECORDS: &str = ">one\nccGATTac\nnntaatccg\n>two\nGGGGGG\n";

#[test]
fn find_gives_forward_offsets_the_text_as_it_was_matched_and_the_strand() {
    let rows = "one\t2..7\t1\t\"GATTa\"\t+\none\t10..15\t1\t\"gatta\"\t-\n";
    prints(&["find", "--dna", "--fasta", "\"GAYUA\""], RECORDS, 0, rows);
    prints(
        &["find", "--dna", "gaattc", "GAATTC"],
        "",
        0,
        "0..6\t1\t\"GAATTC\"\t+\n0..6\t1\t\"GAATTC\"\t-\n",
    );
    prints(&["find", "--dna", "ttg", "UCAAG"], "", 0, "1..4\t1\t\"UUG\"\t-\n");
    let row = "{\"start\":1,\"end\":4,\"weight\":\"1\",\"groups\":[[3,4]],\"strand\":\"-\"}\n";
    prints(&["find", "--dna", "--json", "(g)_x at", "CATC"], "", 0, row);
    fails(&["find", "--dna", "--replace", "x", "a", "a"], b"", "", "--dna");
}

#[test]
fn an_n_in_the_text_is_matched_only_by_n_or_any_symbol() {
    for (expr, status) in [("acn", 0), ("ac_", 0), ("acr", 1), ("ac (a + c + g + t)", 1)] {
        assert_eq!(run(&["find", "--dna", expr, "ACN"], b"").0, status, "{expr}");
    }
    prints(&["weight", "--dna", "_* r _*", "ACGTn"], "", 0, "2\n");
}

#[test]
fn near_matches_and_the_best_are_on_either_strand() {
    let text = "ggGATTACCgggTGTAATCgg";
    let best = ["find", "--dna", "-w", "tropical", "--best", "\"GATTACA\"~", text];
    prints(&best, "", 0, "12..19\t0\t\"GATTACA\"\t-\n");
    let (_, json, _) =
        run(&["find", "--dna", "--near", "1", "--json", "gattaca", "ggTGTCATCgg"], b"");
    assert!(
        json.contains(r#""start":2,"end":9"#)
            && json.contains(r#"{"kind":"replace","start":5,"end":6"#),
        "{json}"
    );
    let primers = saved(b">left\nGATTACA\n>right\nCCCGG\n");
    let each = ["find", "--dna", "--each", "--expr-file", primers.path().to_str().unwrap(), text];
    prints(&each, "", 0, "right\t7..12\t1\t\"cccGG\"\t-\nleft\t12..19\t1\t\"GATTACA\"\t-\n");
}

#[test]
fn grep_selects_by_either_strand() {
    prints(&["grep", "--dna", "--fasta", "-c", "-F", "CCCC"], RECORDS, 0, "1\n");
    prints(&["grep", "--dna", "-ob", "caaa"], "TTTG CAAA\n", 0, "0:CAAA\n5:CAAA\n");
    assert!(run(&["grep", "--dna", "-o", "--json", "caaa"], b"TTTG").1.contains(r#""strand":"-""#));
    for class in ["[^N]", "[^acgt]"] {
        assert!(
            run(&["grep", "--dna", "-E", class], b"ACN").2.contains("no nucleotide"),
            "{class}"
        );
    }
    prints(&["grep", "--dna", "-xo", "aac"], "GTT\nAAC\nACC\n", 0, "AAC\nAAC\n");
    prints(
        &["grep", "--dna", "--color=always", "aac"],
        "gttgaac\n",
        0,
        "\x1b[01;31mgtt\x1b[mg\x1b[01;31maac\x1b[m\n",
    );
}

#[test]
fn it_is_mentioned_when_nothing_is_found_in_nucleotides() {
    for command in ["find", "grep"] {
        let (status, _, said) = run(&[command, "--fasta", "cccc"], RECORDS.as_bytes());
        assert!(status == 1 && said.contains("`--dna`"), "{said}");
        prints(&[command, "--fasta", "cccc"], ">protein\nMKVLEQIPRSEW\n", 1, "");
        prints(&[command, "--fasta", "--dna", "acacac"], RECORDS, 1, "");
    }
}
