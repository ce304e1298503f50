//! Files as people save them.

use crate::{fails, prints, run, saved};
use flate2::{Compression, write::GzEncoder};
use std::io::Write;

fn gzip(text: &str) -> Vec<u8> {
    let mut packed = GzEncoder::new(Vec::new(), Compression::fast());
    packed.write_all(text.as_bytes()).unwrap();
    packed.finish().unwrap()
}

#[track_caller]
fn warns(args: &[&str], input: &str, flag: &str) {
    let errors = run(args, input.as_bytes()).2;
    assert!(errors.starts_with("warning") && errors.contains(flag), "{args:?}: {errors}");
}

#[test]
fn records_are_words_without_their_line_breaks() {
    let (count, fasta) = ("_* gat _*", ">one first\r\nga\r\ntga\r\nt\r\n>two\r\n\r\n>3\r\ncgat");
    prints(&["weight", "--fasta", count], fasta, 0, "one\t2\ntwo\t0\n3\t1\n");
    prints(&["weight", "--fasta", count], "@r\ngat\n+\n@>I\n@s\ng\n+s\n+\n", 0, "r\t1\ns\t0\n");
    prints(&["find", "--fasta", "cg"], fasta, 0, "3\t0..2\t1\t\"cg\"\n");
    prints(&["grep", "--fasta", "atga"], fasta, 0, "one\tgatgat\n");
    assert!(
        run(&["find", "--fasta", "--json", "cg"], fasta.as_bytes()).1.contains(r#""record":"3""#)
    );
    fails(&["weight", "--fasta", count], b"@r\ngat\n+\nI\n", "", "qualities");
    fails(&["weight", "--fasta", count], b"gat\n", "", ":1");
    warns(&["weight", "--whole", count], ">one\nGATTACAGATTACAGATTACA\nGATTACA\n", "--fasta");
}

#[test]
fn gzip_is_known_by_its_first_bytes() {
    let two = [gzip("a\nb"), gzip("a\n")].concat();
    assert_eq!(run(&["grep", "a"], &two), (0, "a\nba\n".into(), String::new()));
    fails(&["grep", "-c", "a"], &two[..two.len() - 5], "", "gzip");
}

#[test]
fn raw_input_keeps_its_line_ends_and_offsets() {
    prints(&["find", "b"], "\u{feff}a\r\nb", 0, "2..3\t1\t\"b\"\n");
    prints(&["find", "--raw", "b"], "\u{feff}a\r\nb", 0, "6..7\t1\t\"b\"\n");
    assert_eq!(run(&["find", "--raw", "b"], b"\xff\xfea\0b\0").1, "4..6\t1\t\"b\"\n");
    prints(&["grep", "--raw", "-c", r"'\r'"], "a\rb\r\nc\n", 0, "1\n");
    warns(&["grep", r"'\r'"], "a\r\n", "--raw");
}

#[test]
fn a_cut_character_is_met_with_the_right_advice() {
    let cut = ["héé\n".as_bytes(), b"\xc3\n", "é\n".as_bytes()].concat();
    fails(&["grep", "-c", "'é'"], &cut, "", "--lossy");
    assert_eq!(run(&["grep", "--lossy", r"'\u{fffd}'"], &cut).1, "\u{fffd}\n");
}

#[test]
fn accents_are_joined_on_request() {
    prints(&["grep", "--normalize", "-c", "\"café\""], "cafe\u{301}\n", 0, "1\n");
    prints(&["grep", "--normalize", "-c", "\"cafe\u{301}\""], "café\n", 0, "1\n");
    warns(&["grep", "\"café\""], "cafe\u{301}\n", "--normalize");
}

#[test]
fn encodings_go_by_their_usual_names() {
    let expression = saved("'é'".as_bytes());
    let path = expression.path().to_str().unwrap();
    for (label, bytes) in [
        ("latin1", &b"\xe9"[..]),
        ("latin9", b"\xe9"),
        ("utf16", b"\xe9\0"),
        ("utf-8-sig", b"\xc3\xa9"),
    ] {
        assert_eq!(
            run(&["grep", "--encoding", label, "--expr-file", path], bytes).1,
            "é\n",
            "{label}"
        );
    }
    assert_eq!(run(&["grep", "--encoding", "cp932", "_"], b"\x82\xa0").1, "あ\n");
    fails(&["grep", "a"], b"\xff\xfe\0\0a\0\0\0", "", "UTF-32");
}

#[test]
fn exported_weights_say_how_to_read_them() {
    let (_, plain, note) = run(&["automaton", "--format", "att", "a"], b"");
    assert!(plain == "0\t1\t97\t97\t1\n1\t1\n" && note.contains("--costs"), "{plain}{note}");
    prints(&["automaton", "--format", "att", "--costs", "a"], "", 0, "0\t1\t97\t97\t0\n1\t0\n");
    assert_eq!(run(&["automaton", "--json", "a b"], b"").1.lines().count(), 1);
}
