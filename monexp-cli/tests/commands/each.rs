//! `--each`: which of several expressions matched.

use crate::{fails, prints, run, saved};

const LOG: &str = "disk full\nok\ntimeout after 250 ms, disk 7\n";
const BARCODES: &[u8] = b"\xef\xbb\xbf>bc1 first\r\nACGTAC\r\nGT\r\n\r\n>bc2\r\nTTGGCCAA\r\n";

fn path(file: &tempfile::NamedTempFile) -> &str {
    file.path().to_str().unwrap()
}

#[test]
fn grep_names_the_members_of_each_line() {
    let grep = |flags: &[&str], status, expected| {
        let args = ["grep", "--each", "-E", "-e", "disk", "-e", "[0-9]+", "-e", "fire|ok"];
        prints(&[&args, flags].concat(), LOG, status, expected);
    };
    grep(&["-n"], 0, "1\t1:disk full\n3\t2:ok\n1,2\t3:timeout after 250 ms, disk 7\n");
    grep(&["-o"], 0, "1\tdisk\n3\tok\n2\t250\n1\tdisk\n2\t7\n");
    grep(&["-c"], 0, "1\t2\n2\t1\n3\t1\n");
    grep(&["-cx"], 0, "1\t0\n2\t0\n3\t1\n");
    grep(&["-l"], 0, "1,2,3\t(standard input)\n");
    grep(&["-vx"], 0, "\tdisk full\n\ttimeout after 250 ms, disk 7\n");
    grep(&["-vc"], 1, "\t0\n");
    grep(
        &["-x", "--json"],
        0,
        "{\"pattern\":\"3\",\"file\":\"(standard input)\",\"line\":2,\"text\":\"ok\"}\n",
    );
    let overlapping = ["grep", "--each", "--color=always", "-F", "-e", "abc", "-e", "bcd"];
    prints(&["grep", "-x", "--near", "1e-12", "ok"], LOG, 0, "ok\n");
    prints(&overlapping, "abcd\n", 0, "1,2\t\x1b[01;31mabc\x1b[m\x1b[01;31md\x1b[m\n");
    prints(
        &["grep", "--each", "-xF", "--near", "1", "-e", "cat", "-e", "cut"],
        "cat\ncats\nx\n",
        0,
        "1,2\tcat\n1\tcats\n",
    );
}

#[test]
fn a_member_has_the_number_of_its_line() {
    let rules = saved(b"// rules\n\"ok\"\n\n\"disk\" _* '7'\n");
    prints(&["grep", "--each", "-c", "-f", path(&rules)], LOG, 0, "2\t1\n4\t1\n");
    prints(&["grep", "--each", "-c", "-e", "z", "-f", path(&rules)], LOG, 0, "1\t0\n3\t1\n5\t1\n");
    prints(&["grep", "--each", "-f", path(&saved(b""))], LOG, 1, "");
    prints(&["grep", "--each", "\"ok\""], LOG, 0, "1\tok\n");
}

#[test]
fn find_gives_all_matches_by_start_and_then_by_member() {
    let find = |flags: &[&str], expected| {
        prints(
            &[&["find", "--each", "-e", "b (a)_x", "-e", "a + ba"], flags, &["aba"]].concat(),
            "",
            0,
            expected,
        );
    };
    find(&[], "2\t0..1\t1\t\"a\"\n1\t1..3\t1\t\"ba\"\n2\t1..3\t1\t\"ba\"\n");
    find(&["-w", "tropical", "--best"], "2\t0..1\t0\t\"a\"\n1\t1..3\t0\t\"ba\"\n");
    let (_, json, _) = run(&["find", "--each", "--json", "-e", "c", "-e", "b (a)_x"], b"aba\n");
    assert_eq!(
        json,
        "{\"pattern\":\"2\",\"start\":1,\"end\":3,\"weight\":\"1\",\"groups\":[[2,3]]}\n"
    );
    let overlapping =
        ["find", "--each", "--near", "1", "--overlapping", "-e", "xyz", "-e", "abc", "ab"];
    prints(&overlapping, "", 0, "2\t0..2\t1\t\"ab\"\n");
    prints(&["find", "-e", "a", "-e", "ab", "ab"], "", 0, "0..2\t1\t\"ab\"\n");
    fails(&["find", "--each", "--best", "-e", "a", "xyz"], b"", "", "selective");
    fails(&["find", "--each", "-e", "a", "--replace", "b", "a"], b"", "", "--replace");
}

#[test]
fn the_records_of_a_fasta_file_are_literals_with_names() {
    let (barcodes, reads) = (saved(BARCODES), ">r1\nGGACGTTCGTA\n>r2\nAAAA\n>r3\nTTGGCCAA\n");
    let find = ["find", "--each", "--expr-file", path(&barcodes), "--fasta", "--near", "1"];
    prints(&find, reads, 0, "r1\tbc1\t2..10\t1\t\"ACGTTCGT\"\nr3\tbc2\t0..8\t0\t\"TTGGCCAA\"\n");
    let grep = ["grep", "--each", "-f", path(&barcodes), "--fasta"];
    prints(&grep, reads, 0, "r3\tbc2\tTTGGCCAA\n");
    prints(&[&grep[..], &["-c", "--near", "1"]].concat(), reads, 0, "bc1\t1\nbc2\t1\n");

    let quotes = saved(b"> +q\n[0-9]\n");
    prints(&["grep", "--each", "-E", "-f", path(&quotes)], ">  q1\n", 0, "1,2\t>  q1\n");
    let cut = saved(b">one\nACGT\n>two\n");
    fails(&["grep", "--each", "-f", path(&cut)], b"", "", ":3: this record has no sequence");
}

#[test]
fn weight_gives_each_that_is_not_zero() {
    let weight = ["weight", "--each", "-e", "a*a*", "-e", "b*", "-e", "_*"];
    prints(&[&weight[..], &["aa"]].concat(), "", 0, "1\t3\n3\t1\n");
    let rows = "{\"pattern\":\"2\",\"line\":1,\"weight\":\"1\"}\n{\"pattern\":\"3\",\"line\":1,\"weight\":\"1\"}\n";
    prints(&[&weight[..], &["--json"]].concat(), "b\n", 0, rows);
    prints(&[&weight[..], &["--fasta"]].concat(), ">r\nc\n", 0, "r\t3\t1\n");
}

#[test]
fn an_error_names_the_file_and_the_line_of_its_member() {
    let rules = saved(b"fine\nalso\nbad(\n");
    fails(&["grep", "--each", "-E", "-f", path(&rules)], b"", "", &format!("{}:3: ", path(&rules)));
    fails(&["find", "--each", "-e", "a", "-e", "a +", "a"], b"", "", "pattern 2: ");
    let (rules, word) = (saved(b"a\n(a + a)*\n"), format!("a\n{}\n", "a".repeat(70)));
    let place = format!(":2: {}:2: ", path(&rules));
    fails(
        &["weight", "--each", "--expr-file", path(&rules)],
        word.as_bytes(),
        "1\t1\n2\t2\n",
        &place,
    );
}
