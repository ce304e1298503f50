//! The flags that `grep` shares with its namesake.

use crate::{command, fails, prints, run, saved};
use std::fs;

#[test]
fn patterns_are_alternatives() {
    let (text, list) = ("a.c\nabc\nx\n", saved(b"^x\r\nb+\r\n"));
    prints(&["grep", "-F", "a.c"], text, 0, "a.c\n");
    prints(&["grep", "-E", "-e", "^x", "-e", "b+"], text, 0, "abc\nx\n");
    prints(&["grep", "-e", "x", "-e", "'.'"], text, 0, "a.c\nx\n");
    for flag in ["-f", "--expr-file"] {
        prints(&["grep", "-E", flag, list.path().to_str().unwrap()], text, 0, "abc\nx\n");
    }
    prints(&["grep", "-E", "-e", r"(a)\1", "-e", r"(b)\1"], "ab\nbb\n", 0, "bb\n");
    prints(&["grep", "-F", "-f", saved(b"").path().to_str().unwrap()], text, 1, "");
}

#[test]
fn whole_words_and_colours() {
    prints(&["grep", "--word-regexp", "-o", "-E", "cat|cats"], "concat cats_ cats\n", 0, "cats\n");
    prints(&["grep", "--color=always", "b"], "abc\n", 0, "a\x1b[01;31mb\x1b[mc\n");
    prints(&["grep", "--color", "b"], "abc\n", 0, "abc\n");
}

#[test]
fn folders_and_file_names() {
    let folder = tempfile::tempdir().unwrap();
    fs::create_dir(folder.path().join("in")).unwrap();
    fs::write(folder.path().join("in/one"), "a\na\n").unwrap();
    fs::write(folder.path().join("two"), "b\n").unwrap();
    let grep = |args: &[&str]| {
        let done = command(&[&["grep"], args].concat()).current_dir(&folder).output().unwrap();
        String::from_utf8(done.stdout).unwrap()
    };
    assert_eq!(grep(&["-r", "a"]), "in/one:a\nin/one:a\n");
    assert_eq!(grep(&["-r", "-l", "_", "."]), "./in/one\n./two\n");
    assert_eq!(grep(&["-H", "-n", "b", "two"]), "two:1:b\n");
}

#[test]
fn the_output_is_not_read_as_input() {
    let folder = tempfile::tempdir().unwrap();
    let output = folder.path().join("out");
    fs::write(folder.path().join("in"), "foo\n").unwrap();
    let run = |args: &[&str]| {
        fs::write(&output, "foo\n").unwrap();
        let file = fs::OpenOptions::new().append(true).open(&output).unwrap();
        let mut command = command(args);
        let done = command
            .current_dir(&folder)
            .stdin(fs::File::open(&output).unwrap())
            .stdout(file)
            .output()
            .unwrap();
        let is_said = String::from_utf8(done.stderr).unwrap().contains("is also the output");
        (done.status.code().unwrap(), is_said, fs::read_to_string(&output).unwrap())
    };
    assert_eq!(run(&["grep", "-rF", "foo", "."]), (2, true, "foo\n./in:foo\n".into()));
    for args in [&["grep", "foo"][..], &["find", "foo", "--file", "out"], &["weight", "foo"]] {
        assert_eq!(run(args), (2, true, "foo\n".into()), "{args:?}");
    }
    assert_eq!(run(&["grep", "-c", "foo", "out"]), (0, false, "foo\n1\n".into()));
}

#[test]
fn a_binary_file_is_said_to_match() {
    let bytes = b"\x7fELF\0\xff foo\n";
    let noted = "monexp: (standard input): binary file matches\n";
    assert_eq!(run(&["grep", "foo"], bytes), (0, String::new(), noted.into()));
    assert_eq!(run(&["grep", "-I", "foo"], bytes), (1, String::new(), String::new()));
    let row =
        "{\"file\":\"(standard input)\",\"line\":1,\"text\":\"\x7fELF\\u0000\u{fffd} foo\"}\n";
    assert_eq!(run(&["grep", "-a", "--json", "foo"], bytes).1, row);

    fails(&["grep", "-s", "foo"], b"caf\xe9 foo\n", "", "--encoding");
    let numbers = Vec::from_iter((40..80).flat_map(u16::to_le_bytes));
    assert!(run(&["grep", "-a", "foo"], &numbers).2.contains("UTF-16"));
    assert_eq!(run(&["grep", "-I", "foo"], &numbers), (1, String::new(), String::new()));

    // A bad sequence may lie across the end of the first chunk.
    for before in (1 << 16) - 4..=1 << 16 {
        let bytes = [&vec![b'a'; before][..], b"\xf0\x9f\x98 foo\n"].concat();
        let file = saved(&bytes);
        let done = command(&["grep", "-a", "foo", file.path().to_str().unwrap()]).output().unwrap();
        assert!(done.stdout == bytes, "{before}");
    }
}

#[test]
fn byte_offsets_are_those_of_the_file_however_it_was_saved() {
    let utf16 = Vec::from_iter("\u{feff}é\r\nx foo\r\n".encode_utf16().flat_map(u16::to_le_bytes));
    let across_chunks = "a".repeat((1 << 16) - 1) + "\r\nx foo";
    for (bytes, line, found) in [
        (&b"a\r\nb\r\nx foo\r\n"[..], 6, 8),
        (b"\xef\xbb\xbfa\nx foo", 5, 7),
        (&utf16, 8, 12),
        (across_chunks.as_bytes(), 65_537, 65_539),
    ] {
        assert_eq!(run(&["grep", "-b", "foo"], bytes).1, format!("{line}:x foo\n"));
        assert_eq!(run(&["grep", "-bo", "foo"], bytes).1, format!("{found}:foo\n"));
    }
}

#[test]
fn context_has_its_place_in_json_and_in_a_set() {
    let rows = run(&["grep", "--json", "-B1", "-b", "b"], b"a\nb\n").1;
    assert!(
        rows.starts_with(
            r#"{"file":"(standard input)","line":1,"text":"a","offset":0,"context":true}"#
        ),
        "{rows}"
    );
    prints(
        &["grep", "--each", "-nA1", "-e", "a", "-e", "d"],
        "a\nb\nc\nd\n",
        0,
        "1\t1:a\n\t2-b\n--\n2\t4:d\n",
    );
    fails(
        &["grep", "-B9999", "--limit", "memory=5000", "b"],
        "a\n".repeat(999).as_bytes(),
        "",
        "memory limit",
    );
}

#[test]
fn habits_from_gnu_grep_get_help() {
    let (status, help, _) = run(&["grep", "-h"], b"");
    assert!(status == 0 && help.contains("--exclude-dir"), "{help}");
    for args in [&["grep", "-w", "foo"][..], &["grep", "-wn", "foo"], &["grep", "-w", "-n", "foo"]]
    {
        fails(args, b"", "", "--word-regexp");
    }
    prints(
        &["weight", "-w", "nat", "-w", "bool", "--json", "--json", "a", "a"],
        "",
        0,
        "{\"word\":\"a\",\"weight\":\"true\"}\n",
    );
}

/// `script` gives the command a terminal.
#[test]
#[cfg(target_os = "linux")]
fn a_terminal_gets_colours_unless_it_refuses_them() {
    let file = saved(b"abc\n");
    let line = format!("'{}' grep b '{}'", env!("CARGO_BIN_EXE_monexp"), file.path().display());
    for (term, no_color, is_coloured) in
        [("xterm", "", true), ("xterm", "1", false), ("dumb", "", false)]
    {
        let mut script = std::process::Command::new("script");
        script.args(["-qc", &line, "/dev/null"]).env("TERM", term).env("NO_COLOR", no_color);
        let Ok(done) = script.stdin(std::process::Stdio::null()).output() else { return };
        assert!(done.stdout.contains(&b'c'));
        assert_eq!(done.stdout.contains(&0x1b), is_coloured, "TERM={term} NO_COLOR={no_color}");
    }
}
