//! The flags that `grep` shares with its namesake.

use crate::{command, prints, saved};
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
