//! The flags and routes of the releases `16eb1dd` and `ede1d86`, as a script would use them.
//!
//! Nothing here may be edited, except to correct a wrong result.

use serde_json::{Value, json};
use std::io::{BufRead, BufReader, Read, Write};
use std::process::{Command, Stdio};

/// The status and the output of a command line whose arguments are parted by `¦`.
fn run(line: &str) -> (i32, String) {
    let folder = tempfile::tempdir().unwrap();
    for (name, bytes) in [
        ("e", &b"a*a*\n"[..]),
        ("t", b"aa\r\nb\xe9\r\n"),
        ("u", b"aa b\nB\n"),
        ("p", b"b\nB\n"),
        ("f", b">r x\nga\nt\n"),
    ] {
        std::fs::write(folder.path().join(name), bytes).unwrap();
    }
    let mut command = Command::new(env!("CARGO_BIN_EXE_monexp"));
    command.args(line.split('¦')).current_dir(&folder);
    let done =
        command.stdin(std::fs::File::open(folder.path().join("u")).unwrap()).output().unwrap();
    (done.status.code().unwrap(), String::from_utf8(done.stdout).unwrap())
}

#[test]
fn commands_print_what_they_did() {
    for (line, status, expected) in [
        ("weight¦a*a*¦aa¦b", 0, "3\n0\n"),
        ("weight¦_* a _*", 0, "2\n0\n"),
        ("weight¦--expr-file¦e¦--file¦t¦--encoding¦latin-1", 0, "3\n0\n"),
        ("weight¦--whole¦-f¦u¦--json¦--ignore-case¦_* b _*", 0, "{\"weight\":\"2\"}\n"),
        ("weight¦--via¦maybe¦--json¦a¦a", 0, "{\"word\":\"a\",\"weight\":\"true\"}\n"),
        ("weight¦--via¦gradcomb¦--weights¦int¦--syntax¦monexp¦[-1]*>a¦a", 0, "-1\n"),
        ("weight¦--limit¦size=2¦abc¦a", 2, ""),
        ("derive¦a*a*¦aa", 0, "a*a* + [2]*>a*\n"),
        ("derive¦--via¦set¦--steps¦ab¦a", 0, "\"\": {ab}\n\"a\": {b}\nb\n"),
        ("derive¦--json¦ab¦a", 0, "{\"word\":\"a\",\"derivative\":\"b\"}\n"),
        ("automaton¦--via¦lincomb¦--format¦att¦a", 0, "0\t1\t97\t97\t1\n1\t1\n"),
        ("captures¦(a)_x¦a", 0, "{\"weight\":\"1\",\"context\":{\"x\":\"a\"}}\n"),
        ("captures¦--best¦(a)_x¦b", 0, ""),
        ("find¦a{1,}¦baa", 0, "1..3\t1\t\"aa\"\n"),
        ("find¦-f¦u¦b", 0, "3..4\t1\t\"b\"\n"),
        ("find¦--file¦u¦c", 1, ""),
        ("grep¦-inv¦a", 0, "2:B\n"),
        ("grep¦--count¦--line-regexp¦_¦u", 0, "1\n"),
        (
            "grep¦--only-matching¦--line-number¦--syntax¦posix¦a+|b¦u¦-",
            0,
            "u:1:aa\nu:1:b\n(standard input):1:aa\n(standard input):1:b\n",
        ),
        ("grep¦-cxo¦-w¦nat¦--invert-match¦_¦u", 0, "1\n"),
        ("grep¦--expr-file¦e¦-c¦u", 0, "2\n"),
        ("grep¦-q¦a", 0, ""),
        ("grep¦--quiet¦c", 1, ""),
        ("grep¦--json¦b¦u", 0, "{\"file\":\"u\",\"line\":1,\"text\":\"aa b\"}\n"),
        ("equiv¦-w¦bool¦(a+b)*¦(a*b*)*", 0, "equivalent\n"),
        (
            "equiv¦--json¦--expr-file¦e¦a*",
            1,
            "{\"equivalent\":false,\"word\":\"a\",\"weights\":[\"2\",\"1\"]}\n",
        ),
        ("words¦-n¦2¦a*", 0, "\"\"\t1\n\"a\"\t1\n"),
        ("words¦--count¦1¦--json¦a", 0, "{\"word\":\"a\",\"weight\":\"1\"}\n"),
    ] {
        assert_eq!(run(line), (status, expected.into()), "{line}");
    }
    for weights in "bool nat int bigint rat real tropical arctic viterbi log gf2 lang".split(' ') {
        assert_eq!(run(&format!("weight¦-w¦{weights}¦a¦a")).0, 0, "{weights}");
    }
    for (line, start) in [
        ("automaton¦a", "digraph"),
        ("automaton¦--format¦dot¦--max-states¦1¦a", "digraph"),
        ("automaton¦--format¦svg¦a", "<svg"),
        ("automaton¦--format¦json¦a", "{"),
        ("explain¦--via¦set¦a", "plan: table\n"),
        ("explain¦--json¦a", "{\"plan\":\"registers\""),
        ("find¦--json¦(a)_x¦a", "{\"start\":0,\"end\":1,\"weight\":\"1\",\"groups\":[[0,1]]"),
        ("completions¦bash", "_monexp"),
        ("--version", "monexp "),
    ] {
        assert!(run(line).1.starts_with(start), "{line}");
    }
    assert_eq!(run("automaton¦--json¦a").1.parse::<Value>().unwrap()["version"], 1);
}

#[test]
fn the_flags_of_the_second_release_print_what_they_did() {
    for (line, expected) in [
        ("grep¦-E¦-e¦a+ ¦-e¦^B¦u", "aa b\nB\n"),
        ("grep¦--extended-regexp¦--regexp¦a{2}¦--with-filename¦u", "u:aa b\n"),
        ("grep¦-F¦-H¦-f¦p¦u", "u:aa b\nu:B\n"),
        ("grep¦--fixed-strings¦--file¦p¦--files-with-matches¦u¦e", "u\n"),
        ("grep¦-rl¦--lossy¦g", "f\n"),
        ("grep¦--recursive¦--lossy¦-c¦--word-regexp¦b¦u", "1\n"),
        ("grep¦--raw¦--lossy¦-o¦b _ _¦t", "b�\r\n"),
        ("grep¦--color=always¦b", "aa \x1b[01;31mb\x1b[m\n"),
        ("grep¦--colour=never¦--syntax¦literal¦--normalize¦a b", "aa b\n"),
        (
            "grep¦--near¦1¦-o¦--json¦abb",
            "{\"file\":\"(standard input)\",\"line\":1,\"text\":\"a b\",\"edits\":[{\"kind\":\"replace\",\"start\":1,\"end\":2,\"cost\":\"1\",\"expected\":\"b\"}]}\n",
        ),
        ("grep¦--fasta¦at¦f", "r\tgat\n"),
        ("weight¦--fasta¦--json¦-f¦f¦_* a _*", "{\"record\":\"r\",\"weight\":\"1\"}\n"),
        ("find¦--syntax¦regex¦a|aa¦aa", "0..1\ttrue\t\"a\"\n1..2\ttrue\t\"a\"\n"),
        (
            "find¦--near¦1¦--json¦cat¦cot",
            "{\"start\":0,\"end\":3,\"weight\":\"1\",\"groups\":[],\"edits\":[{\"kind\":\"replace\",\"start\":1,\"end\":2,\"cost\":\"1\",\"expected\":\"a\"}]}\n",
        ),
        ("find¦--near¦0¦--overlapping¦aa¦aaa", "0..2\t0\t\"aa\"\n1..3\t0\t\"aa\"\n"),
        ("find¦-w¦arctic¦--best¦[1]*>a + [2]*>b¦ab", "1..2\t2\t\"b\"\n"),
        ("find¦-w¦arctic¦--within¦-1¦[-1]*>a + [-2]*>b¦ab", "0..1\t-1\t\"a\"\n"),
        ("find¦--raw¦--lossy¦-f¦t¦b", "4..5\t1\t\"b\"\n"),
        ("find¦--fasta¦--color=never¦at¦f", "r\t1..3\t1\t\"at\"\n"),
        ("automaton¦--format¦att¦--costs¦a", "0\t1\t97\t97\t0\n1\t0\n"),
        ("words¦--best¦-n¦2¦-w¦tropical¦[2]*>a + [1]*>b", "\"b\"\t1\n\"a\"\t2\n"),
        ("words¦--sample¦--length¦2..2¦--seed¦1¦-n¦1¦a*", "\"aa\"\t1\n"),
        ("total¦-w¦rat¦([1/2]*>a)*", "2\n"),
        ("total¦--json¦--length¦3¦(a + b)*", "{\"weight\":\"8\"}\n"),
    ] {
        assert_eq!(run(line), (0, expected.into()), "{line}");
    }
}

/// The whole response to each request, which is the start of its first line and its body.
fn responses(requests: &[(String, String)]) -> Vec<String> {
    let mut command = Command::new(env!("CARGO_BIN_EXE_monexp"));
    let mut server = command.args(["serve", "--port", "0"]).stdout(Stdio::piped()).spawn().unwrap();
    let url = BufReader::new(server.stdout.take().unwrap()).lines().next().unwrap().unwrap();
    let host = url["http://".len()..].trim_end_matches('/');
    let send = |(start, body): &(String, String)| {
        let (mut stream, mut answer) = (std::net::TcpStream::connect(host).unwrap(), String::new());
        let kind = "Content-Type: application/json\r\nConnection: close";
        let head = format!("{start} HTTP/1.1\r\nHost: {host}\r\n{kind}");
        let request = format!("{head}\r\nContent-Length: {}\r\n\r\n{body}", body.len());
        stream.write_all(request.as_bytes()).and_then(|()| stream.read_to_string(&mut answer)).ok();
        answer
    };
    let all = requests.iter().map(send).collect();
    server.kill().and_then(|()| server.wait()).unwrap();
    all
}

fn post(route: &str, query: Value) -> Value {
    let response = responses(&[(format!("POST /api/{route}"), query.to_string())]).remove(0);
    response.split_once("\r\n\r\n").unwrap().1.parse().unwrap()
}

#[test]
fn routes_answer_as_they_did() {
    let paths = ["", "style.css", "icon.svg", "app.js", "view.js", "picture.js", "examples.js"];
    let pages = responses(&paths.map(|path| (format!("GET /{path}"), String::new())));
    let query = json!({ "expr": "(a*)_x a*", "word": "a", "weights": "int", "via": "lincomb" });
    let answer = post("evaluate", query);

    assert!(pages.iter().all(|page| page.starts_with("HTTP/1.1 200")));
    for (pointer, expected) in [
        ("/result/weight", json!("2")),
        ("/macro", json!("monexp!(i64: (a*)_x a*)")),
        ("/plan/plan", json!("registers")),
        ("/contexts/count", json!(2)),
        ("/contexts/first/0/weight", json!("1")),
        ("/walk/steps/1/weight", json!("2")),
        ("/walk/automaton/states", json!(2)),
        ("/walk/automaton/complete", json!(true)),
        ("/walk/automaton/live/1", json!([0, 1])),
        ("/monads/7/via", json!("gradcomb")),
        ("/monads/7/weights", json!("real")),
        ("/monads/7/weight", json!("2")),
    ] {
        assert_eq!(answer.pointer(pointer), Some(&expected), "{pointer}");
    }
}

#[test]
fn the_routes_of_the_second_release_answer_as_they_did() {
    let pages =
        responses(&["dom.js", "matches.js"].map(|path| (format!("GET /{path}"), String::new())));
    assert!(pages.iter().all(|page| page.starts_with("HTTP/1.1 200")));
    let word = post("evaluate", json!({ "expr": "(a)_x+ b", "word": "a" }));
    let found = post(
        "search",
        json!({ "expr": "(cat)_x~", "text": "cot", "bound": "1", "weights": "tropical" }),
    );
    let drawn =
        post("sample", json!({ "expr": "a* a*", "length": 2, "seed": 1, "weights": "nat" }));
    for (answer, pointer, expected) in [
        (&word, "/warnings/0/span", json!([5, 6])),
        (&word, "/captures/groups/0/name", json!("x")),
        (&found, "/count", json!(1)),
        (&found, "/matches/0/span", json!([0, 3])),
        (&found, "/matches/0/weight", json!("1")),
        (&found, "/matches/0/groups/0/spans", json!([[0, 3]])),
        (&found, "/matches/0/edits/0/kind", json!("replace")),
        (&found, "/matches/0/edits/0/span", json!([1, 2])),
        (&found, "/matches/0/edits/0/cost", json!("1")),
        (&found, "/matches/0/edits/0/expected", json!("a")),
        (&drawn, "/words/11/word", json!("aa")),
        (&drawn, "/words/11/weight", json!("3")),
        (&drawn, "/total/weight", json!("3")),
    ] {
        assert_eq!(answer.pointer(pointer), Some(&expected), "{pointer}");
    }
}
