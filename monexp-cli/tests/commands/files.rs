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

/// `a\nb\n`, as `bzip2`, `xz` and `zstd` pack it.
const PACKED: [(&str, &[u8]); 3] = [
    ("bzip2", b"BZh91AY\x26SY<\x85A\x12\x00\x00\x01A\x00\x00\x100\x00\x20\x000\xcc\x0cz\x82qw\x24S\x85\x09\x03\xc8T\x11\x20"),
    ("xz", b"\xfd7zXZ\x00\x00\x04\xe6\xd6\xb4F\x02\x00\x21\x01\x16\x00\x00\x00t\x2f\xe5\xa3\x01\x00\x03a\x0ab\x0a\x00D\x8e\x2c\xb5\xad\xa0\xcd\xac\x00\x01\x1c\x04o\x2c\x9c\xc1\x1f\xb6\xf3\x7d\x01\x00\x00\x00\x00\x04YZ"),
    ("zstd", b"\x28\xb5\x2f\xfd\x04X\x21\x00\x00a\x0ab\x0a\x25P\xb3\x23"),
];

#[test]
fn packed_files_are_read_whole_or_refused_by_name() {
    let gzipped = gzip("a\nb\n");
    for (name, bytes) in PACKED.into_iter().chain([("gzip", &gzipped[..])]) {
        let count = |bytes: &[u8]| run(&["grep", "-c", "b"], bytes);
        assert_eq!(count(bytes), (0, "1\n".into(), String::new()), "{name}");
        assert_eq!(count(&[bytes, &[0; 8], bytes, &[0; 1001]].concat()).1, "2\n", "{name}");
        for cut in 11..bytes.len() {
            fails(
                &["grep", "-c", "b"],
                &bytes[..cut],
                "",
                &format!("the {name} data is cut short"),
            );
        }
        fails(&["grep", "-c", "b"], &[bytes, b"\0b\n"].concat(), "", "other bytes follow");
        let mut damaged = bytes.to_vec();
        damaged[bytes.len() - 3] ^= 1;
        fails(&["grep", "-c", "b"], &damaged, "", &format!("the {name} data is damaged"));
    }
    let skippable = b"P*M\x18\x02\0\0\0zz";
    assert_eq!(run(&["grep", "b"], &[skippable, PACKED[2].1, skippable].concat()).1, "b\n");
    fails(&["grep", "--limit", "memory=1000", "b"], PACKED[1].1, "", "the memory limit is 1000");
    fails(&["grep", "b"], b"PK\x03\x04\xff\0", "", "zip");
    prints(&["grep", "-c", "h"], "BZh9 is text\n", 0, "1\n");
}

#[test]
fn comments_are_no_part_of_a_record() {
    let fasta = "# made today\n>r\nga\n# note\n; note\n  # note\nt\n";
    prints(&["grep", "--fasta", "_"], fasta, 0, "r\tgat\n");
    prints(&["grep", "--fasta", "_"], "@r\nga\n+\n#I\n# note\n", 0, "r\tga\n");
}

#[test]
fn a_lone_return_among_line_feeds_is_pointed_out() {
    warns(&["grep", "-n", "c"], "a\nb\rc\n", ":2: a lone CR");
    warns(&["weight", "c"], "a\r\r\nb\r\r\n", ":1: a lone CR");
    // The CR is the last byte of a chunk.
    warns(&["grep", "c"], &format!("\n{}\rc\n", "a".repeat((1 << 16) - 2)), ":2: a lone CR");
    for text in ["a\rc\r", "a\r\nc\r\n", "a\nc\r"] {
        prints(&["grep", "-n", "c"], text, 0, "2:c\n");
    }
    prints(&["grep", "--raw", "-c", "c"], "a\nb\rc\n", 0, "1\n");
}

#[test]
fn a_blank_line_in_a_pattern_file_is_pointed_out() {
    let list = saved(b"x\r\n\r\ny\r\n");
    let path = list.path().to_str().unwrap();
    for [syntax, flag] in [["-F", "-f"], ["-E", "--expr-file"], ["--syntax=regex", "-f"]] {
        warns(&["grep", syntax, flag, path], "a\n", ":2: this blank line");
    }
    prints(&["grep", "-f", path], "a\n", 1, "");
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
