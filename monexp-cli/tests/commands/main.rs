//! The command, as a user runs it.

mod dna;
mod each;
mod files;
#[cfg(target_os = "linux")]
mod gnu;
mod grep;
#[cfg(unix)]
mod manual;
mod near;

use std::io::{BufRead, BufReader, Write};
use std::process::{Command, Stdio};

const E: &str = "ExtDist(a*b* + b*a*, b*a*b*, a*b*a*)";

fn command(args: &[&str]) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_monexp"));
    command.args(args).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    command
}

/// The status, output and errors, with `input` as a file on standard input.
fn run(args: &[&str], input: &[u8]) -> (i32, String, String) {
    let file = saved(input);
    let done = command(args).stdin(file.reopen().unwrap()).output().unwrap();
    (
        done.status.code().unwrap(),
        String::from_utf8(done.stdout).unwrap(),
        String::from_utf8(done.stderr).unwrap(),
    )
}

fn saved(bytes: &[u8]) -> tempfile::NamedTempFile {
    let mut file = tempfile::NamedTempFile::new().unwrap();
    file.write_all(bytes).unwrap();
    file
}

#[track_caller]
fn prints(args: &[&str], input: &str, status: i32, expected: &str) {
    assert_eq!(run(args, input.as_bytes()), (status, expected.into(), String::new()), "{args:?}");
}

#[track_caller]
fn fails(args: &[&str], input: &[u8], printed: &str, cause: &str) {
    let (status, out, errors) = run(args, input);
    assert!(
        status == 2 && out == printed && errors.contains(cause),
        "{args:?}: {status} {out:?} {errors}"
    );
}

#[test]
fn weight() {
    prints(&["weight", E, "aaa", "aab"], "", 0, "3\n0\n");
    for via in ["maybe", "set"] {
        prints(&["weight", "--via", via, "a*"], "aa\n\nb", 0, "true\ntrue\nfalse\n");
    }
    prints(&["weight", "--via", "gradcomb", "--whole", "_* a _*"], "a\na\n", 0, "2\n");
    prints(
        &["weight", "-w", "lang", "--json", "[\"x\"]*>a", "a"],
        "",
        0,
        "{\"word\":\"a\",\"weight\":\"[\\\"x\\\"]\"}\n",
    );
    prints(&["weight", "--json", "a"], "b\n", 0, "{\"line\":1,\"weight\":\"0\"}\n");
    prints(&["weight", "a"], "", 0, "");
    let long = format!("a\n{}\r\naa", "é".repeat(1_200_000));
    prints(&["weight", "_* _ _*"], &long, 0, "1\n1200000\n2\n");
}

#[test]
fn every_thread_has_room_for_the_deepest_nesting() {
    let deep = format!("{}(a)_x $x{}", "!(".repeat(490), ")".repeat(490));
    prints(&["weight", "--limit", "depth=1000", &deep], &"\n".repeat(130), 0, &"0\n".repeat(130));
}

#[test]
fn derive_explain_and_automaton() {
    prints(&["derive", "--via", "lincomb", "a*a*", "aa"], "", 0, "a*a* + [2]*>a*\n");
    let steps = "\"\": {((a)_x $x, {})}\n\"a\": {((1)_x^\"a\" $x, {})}\n(1)_x^\"a\" $x\n";
    prints(&["derive", "--via", "set", "--steps", "(a)_x $x", "a"], "", 0, steps);
    assert!(run(&["explain", &format!("{E} c*")], b"").1.starts_with("plan: registers\n"));
    assert!(
        run(&["explain", "--json", &format!("({E} c)*")], b"")
            .1
            .starts_with("{\"plan\":\"general\"")
    );
    let json =
        run(&["automaton", "--via", "lincomb", "--format", "json", "--max-states", "50", E], b"").1;
    assert!(json.contains("\"complete\":false") && json.matches("\"expr\"").count() == 50);
    prints(&["automaton", "--via", "maybe", "--format", "att", "a"], "", 0, "0\t1\t97\t97\n1\n");
    fails(
        &["automaton", "--via", "gradcomb", "--format", "att", E],
        b"",
        "",
        "cannot hold functions",
    );
}

#[test]
fn the_pictures_in_the_docs_are_what_the_command_draws() {
    for (name, via, most) in [("figure-1", "lincomb", "11"), ("figure-2", "gradcomb", "7")] {
        let picture = std::fs::read_to_string(format!("../docs/{name}.svg")).unwrap();
        prints(
            &["automaton", "--via", via, "--format", "svg", "--max-states", most, E],
            "",
            0,
            &picture,
        );
    }
}

#[test]
fn captures_and_find() {
    prints(
        &["captures", "(a*)_x (b)_y? a*", "a"],
        "",
        0,
        "{\"weight\":\"1\",\"context\":{\"x\":\"\"}}\n{\"weight\":\"1\",\"context\":{\"x\":\"a\"}}\n",
    );
    prints(
        &["captures", "--best", "((_)_x)*", "ab"],
        "",
        0,
        "{\"weight\":\"1\",\"context\":{\"x\":\"b\"},\"all\":{\"x\":[\"a\",\"b\"]}}\n",
    );
    prints(
        &["find", "--syntax", "posix", "-i", "--json", "(a)|(b)", "éA"],
        "",
        0,
        "{\"start\":2,\"end\":3,\"weight\":\"true\",\"groups\":[[2,3],null]}\n",
    );
    prints(&["find", "a a*a*"], "aa\na", 0, "0..2\t2\t\"aa\"\n3..4\t1\t\"a\"\n");
    prints(&["find", "--syntax", "posix", r"^((a|a)*)*b\1$", &("a".repeat(40) + "cb")], "", 1, "");
}

#[test]
fn totals_best_words_and_draws() {
    prints(&["total", "-w", "rat", "([1/4]*>a + [1/2]*>b)*"], "", 0, "4\n");
    prints(&["total", "--json", "--length", "3", "(a + b)*"], "", 0, "{\"weight\":\"8\"}\n");
    fails(&["total", "a*"], b"", "", "diverges");
    let best = ["words", "--best", "-n", "2", "-w", "tropical", "[3]*>a + [2]*>bb + [4]*>c"];
    prints(&best, "", 0, "\"bb\"\t2\n\"a\"\t3\n");
    fails(&["words", "--best", "a"], b"", "", "selective");

    let draw = |seed| {
        run(&["words", "--sample", "--length", "2..3", "--seed", seed, "-n", "40", "a*"], b"").1
    };
    let drawn = std::collections::BTreeSet::from_iter(draw("1").lines().map(String::from));
    assert_eq!(Vec::from_iter(drawn), ["\"aa\"\t1", "\"aaa\"\t1"]);
    assert!(draw("1") == draw("1") && draw("1") != draw("2"));
    fails(&["words", "--sample", "--length", "3", "(aa)*"], b"", "", "no word of length 3");
    fails(&["words", "--sample", "--length", "3..2", "a*"], b"", "", "backwards");
}

#[test]
fn habits_get_hints_on_standard_error() {
    let hints = |args: &[&str], printed: &str, hint: &str| {
        let (_, out, errors) = run(args, b"main.rs: foo bar\n");
        assert!(out == printed && errors.matches(hint).count() == 1, "{args:?}: {out:?} {errors}");
    };
    hints(&["weight", "a+ b", "b"], "1\n", "warning: this `+` is a sum");
    hints(&["grep", "-e", "z", "-e", "\"[a-z]+\""], "", "Re(\"[a-z]+\")");
    hints(&["weight", "(0|1)*", "0"], "", "write `'0'` and `'1'`");
    hints(&["grep", "main.rs"], "", "`-F`");
    hints(&["grep", "Foo-bar"], "", "`-F`");
    hints(&["grep", "-c", "foo bar"], "0\n", "`-F`");
    hints(&["find", "(a + a)*", &"a".repeat(70)], "", "`-w bool`");
    for quiet in [&["grep", "zebra"][..], &["grep", "-F", "no.rs"], &["grep", "-q", "main.rs"]] {
        prints(quiet, "main.rs\n", 1, "");
    }
}

#[test]
fn grep() {
    let text = "one two\nTwo\nthree\n";
    prints(&["grep", "two"], text, 0, "one two\n");
    prints(&["grep", "-in", "two"], text, 0, "1:one two\n2:Two\n");
    prints(&["grep", "-vc", "two"], text, 0, "2\n");
    prints(&["grep", "-x", "_ wo"], text, 0, "Two\n");
    prints(&["grep", "-on", "e*"], text, 0, "1:e\n3:ee\n");
    prints(&["grep", "-c", "four"], text, 1, "0\n");
    prints(&["grep", "-q", "two"], text, 0, "");
    let file = saved(b"two");
    let path = file.path().to_str().unwrap();
    fails(&["grep", "two", "missing", path], b"", &format!("{path}:two\n"), "cannot read missing");
}

#[test]
fn equiv_words_and_completions() {
    prints(&["equiv", "-w", "bool", "(a+b)*", "(a*b*)*"], "", 0, "equivalent\n");
    prints(&["equiv", "a*", "a*a*"], "", 1, "\"a\"\nweighs 1 in the first and 2 in the second\n");
    fails(&["equiv", "-w", "tropical", "a*", "a*a*"], b"", "", "cannot decide");
    prints(&["words", "-n", "3", "(a + aa)*"], "", 0, "\"\"\t1\n\"a\"\t1\n\"aa\"\t2\n");
    assert!(run(&["completions", "bash"], b"").1.contains("--expr-file"));
}

#[test]
fn errors_name_their_place() {
    fails(&["weight", "'é' (b", "a"], b"", "", "1 | 'é' (b\n  |     ^\n");
    fails(&["weight", "", "a"], b"", "", "empty");
    fails(
        &["weight", "(a+a)*"],
        format!("a\n{}\na", "a".repeat(70)).as_bytes(),
        "2\n",
        "(standard input):2: overflow",
    );
    fails(&["weight", "--via", "set", "-w", "nat", "a", "a"], b"", "", "needs bool");
    fails(&["weight", "--limit", "size=2", "abc", "a"], b"", "", "`--limit size=N`");
    fails(&["derive", "a"], b"", "", "WORD is missing");
    let file = saved("a\r\n“b”".as_bytes());
    fails(&["explain", "--expr-file", file.path().to_str().unwrap()], b"", "", "curly quote");
    let file = saved("(".repeat(100_000).as_bytes());
    let (status, _, errors) = run(&["explain", "--expr-file", file.path().to_str().unwrap()], b"");
    assert!(status == 2 && errors.contains("depth limit") && errors.len() < 1000, "{errors}");
}

/// The same text as other programs save it.
fn variants(text: &str) -> Vec<Vec<u8>> {
    let lines =
        [text.into(), text.replace('\n', "\r\n"), text.replace('\n', "\r"), text.trim_end().into()];
    let encode = |text: String| {
        let marked = format!("\u{feff}{text}");
        let wide = |bytes: fn(u16) -> [u8; 2]| marked.encode_utf16().flat_map(bytes).collect();
        [wide(u16::to_le_bytes), wide(u16::to_be_bytes), marked.into_bytes(), text.into_bytes()]
    };
    lines.into_iter().flat_map(encode).collect()
}

#[test]
fn a_file_gives_one_result_however_it_was_saved() {
    for (words, expr) in
        variants("café\n\nab\n").into_iter().zip(variants("// two words\n\"café\" +\n[2]*>ab\n"))
    {
        let expr = saved(&expr);
        assert_eq!(
            run(&["weight", "--expr-file", expr.path().to_str().unwrap()], &words).1,
            "1\n0\n2\n"
        );
        assert_eq!(run(&["weight", "--whole", r#""café\n\nab""#], &words).1, "1\n");
    }
}

#[test]
fn other_encodings_are_named_not_guessed() {
    let legacy = b"ab\ncaf\xe9\nab\n";
    fails(&["weight", "ab"], legacy, "1\n", "(standard input):2: this line is not valid UTF-8");
    fails(&["weight", "ab"], legacy, "1\n", "--encoding windows-1252");
    assert_eq!(run(&["weight", "--encoding", "windows-1252", "\"café\""], legacy).1, "0\n1\n0\n");
    fails(&["weight", "ab"], b"\xef\xbb\xbfab\n\xe9\n", "1\n", "byte-order mark");
    fails(&["weight", "ab"], b"ab\n\xc3", "1\n", ":2:");
    for text in ["ab\ncd\n", "да\nнет\n"] {
        let bare: Vec<u8> = text.encode_utf16().flat_map(u16::to_le_bytes).collect();
        fails(&["weight", "_ _"], &bare, "", "--encoding utf-16le");
        assert!(run(&["weight", "--encoding", "utf-16le", "_ _"], &bare).1.starts_with("1\n"));
    }
    fails(&["weight", "a"], b"\xff\xfe\0\0a\0\0\0", "", "UTF-32");
    prints(&["weight", r"a '\0' bc"], "a\0bc\n", 0, "1\n");
}

#[test]
fn answers_come_as_lines_do_and_a_closed_pipe_ends_quietly() {
    let mut child = command(&["weight", "a*a*"]).spawn().unwrap();
    let (mut input, mut output) =
        (child.stdin.take().unwrap(), BufReader::new(child.stdout.take().unwrap()).lines());
    // The line end arrives in two halves.
    for (line, weight) in [("a\r", "2"), ("\naa\n", "3")] {
        input.write_all(line.as_bytes()).unwrap();
        assert_eq!(output.next().unwrap().unwrap(), weight);
    }
    drop(output);
    while input.write_all(b"a\n").is_ok() {}
    let done = child.wait_with_output().unwrap();
    assert_eq!((done.status.code(), done.stderr), (Some(0), Vec::new()));
}
