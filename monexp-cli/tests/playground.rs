//! The playground's API and its guards, on a server that each test starts for itself.

use serde_json::{Value, json};
use std::io::{BufRead, BufReader, Read, Write};
use std::net::TcpStream;
use std::process::{Child, Command, Stdio};

struct Server(Child, String);

impl Server {
    fn start() -> Self {
        let mut child = Command::new(env!("CARGO_BIN_EXE_monexp"))
            .args(["serve", "--port", "0"])
            .stdout(Stdio::piped())
            .spawn()
            .unwrap();
        let url = BufReader::new(child.stdout.take().unwrap()).lines().next().unwrap().unwrap();
        assert!(url.starts_with("http://127.0.0.1:"));
        Self(child, url["http://".len()..].trim_end_matches('/').into())
    }

    /// The status, the headers in lower case, and the body.
    fn send(&self, start: &str, host: &str, kind: &str, body: &str) -> (u16, String, String) {
        let (mut stream, mut response) = (TcpStream::connect(&self.1).unwrap(), Vec::new());
        let head = format!(
            "{start} HTTP/1.1\r\nHost: {host}\r\nContent-Type: {kind}\r\nConnection: close"
        );
        stream
            .write_all(format!("{head}\r\nContent-Length: {}\r\n\r\n{body}", body.len()).as_bytes())
            .unwrap();
        // A server that refuses a body unread may reset the connection after its answer.
        let _ = stream.read_to_end(&mut response);
        let (head, body) = str::from_utf8(&response).unwrap().split_once("\r\n\r\n").unwrap();
        (head[9..12].parse().unwrap(), head.to_lowercase(), body.into())
    }

    fn ask(&self, query: Value) -> (u16, Value) {
        self.post("evaluate", query)
    }

    fn post(&self, route: &str, query: Value) -> (u16, Value) {
        let (status, _, body) = self.send(
            &format!("POST /api/{route}"),
            &self.1,
            "application/json",
            &query.to_string(),
        );
        (status, serde_json::from_str(&body).unwrap())
    }
}

impl Drop for Server {
    fn drop(&mut self) {
        self.0.kill().and_then(|()| self.0.wait()).unwrap();
    }
}

#[test]
fn the_authors_input_works_as_typed() {
    let (status, answer) = Server::start()
        .ask(json!({ "expr": "ExtDist(a*.b*+b*.a*,b*.a*.b*,a*.b*.a*)", "word": "aaa" }));
    assert_eq!(
        (status, &answer["result"]["weight"], &answer["plan"]["plan"]),
        (200, &json!("3"), &json!("registers"))
    );
    assert_eq!(answer["macro"], "monexp!(u64: ExtDist(a*b* + b*a*, b*a*b*, a*b*a*))");
    let weights: Vec<_> =
        answer["monads"].as_array().unwrap().iter().map(|cell| &cell["weight"]).collect();
    assert_eq!(weights, ["false", "false", "false", "false", "3", "3", "3", "3"]);
    let automaton = &answer["walk"]["automaton"];
    assert_eq!(
        (&automaton["states"], &automaton["complete"], &automaton["live"][1]),
        (&json!(7), &json!(true), &json!([1, 2, 1, 3, 2]))
    );
}

#[test]
fn the_manuals_request_is_answered() {
    let command = include_str!("../../docs/command-line.md")
        .lines()
        .find(|line| line.starts_with("curl"))
        .unwrap();
    let (body, route) = (command.split('\'').nth(3).unwrap(), command.rsplit('/').next().unwrap());
    assert_eq!(Server::start().post(route, body.parse().unwrap()).1["result"]["weight"], "3");
}

#[test]
fn a_search_and_a_draw() {
    let server = Server::start();
    let (_, found) = server.post(
        "search",
        json!({ "expr": "(cat)_x~", "text": "😀 cot", "bound": "1", "weights": "tropical" }),
    );
    let edit = json!({ "kind": "replace", "span": [4, 5], "cost": "1", "expected": "a" });
    let groups = json!([{ "name": "x", "spans": [[3, 6]] }]);
    assert_eq!(
        found["matches"],
        json!([{ "span": [3, 6], "weight": "1", "groups": groups, "edits": [edit] }])
    );
    let (_, many) = server.post("search", json!({ "expr": "a+ b", "text": "a".repeat(5000) }));
    assert_eq!((&many["count"], many["matches"].as_array().unwrap().len()), (&json!(5000), 200));
    assert_eq!(many["warnings"][0]["span"], json!([1, 2]));
    assert_eq!(server.post("search", json!({ "expr": "a", "text": "a".repeat(5001) })).0, 422);

    let (_, drawn) = server.post("sample", json!({ "expr": "a* a*", "length": 2 }));
    assert_eq!(
        (&drawn["words"][11], &drawn["total"]["weight"]),
        (&json!({ "word": "aa", "weight": "3" }), &json!("3"))
    );
    let (_, none) = server.post("sample", json!({ "expr": "a", "length": 2 }));
    assert_eq!(none["error"]["message"], "there is no word of length 2 to draw");
    assert_eq!(server.post("sample", json!({ "expr": "a*", "length": 201 })).0, 422);
}

#[test]
fn each_part_that_does_not_apply_says_why() {
    let server = Server::start();
    let (_, answer) = server.ask(json!({ "expr": "[2]*>(a)_x $x", "word": "aa" }));
    assert_eq!(answer["monads"][0]["error"]["message"], "`2` is not a weight of bool");
    assert_eq!(answer["contexts"]["first"], json!([{ "context": "{x = \"a\"}", "weight": "2" }]));
    assert!(
        answer["walk"]["automaton"]["error"]["message"]
            .as_str()
            .unwrap()
            .contains("back-references")
    );
    assert_eq!(server.ask(json!({ "expr": "'😀' a+" })).1["error"]["span"], json!([6, 7]));
}

#[test]
fn limits_are_refusals() {
    let server = Server::start();
    for (query, expected, cause) in [
        (json!({ "expr": "a".repeat(40_000) }), 413, "too large"),
        (json!({ "expr": "a", "word": "a".repeat(201) }), 422, "200 symbols"),
        (json!({ "expr": "a", "via": "set", "weights": "nat" }), 422, "bool"),
        (json!({ "expr": "a", "weights": "complex" }), 422, "complex"),
        (json!({ "expr": "a".repeat(5000) }), 200, "length limit"),
        (json!({ "expr": "(".repeat(3000) }), 200, "depth limit"),
        (json!({ "expr": "a{1000000000}" }), 200, "size limit"),
        (
            json!({ "expr": "([\"x\"]*>1 + [\"y\"]*>1){40}", "weights": "lang" }),
            200,
            "weight limit",
        ),
    ] {
        let (status, answer) = server.ask(query);
        assert!(
            status == expected && answer["error"]["message"].as_str().unwrap().contains(cause),
            "{status} {answer}"
        );
    }
    assert_eq!(server.send("POST /api/evaluate", &server.1, "application/json", "{").0, 400);
}

#[test]
fn a_heavy_request_is_refused_while_others_are_answered() {
    let server = Server::start();
    std::thread::scope(|scope| {
        let heavy = scope.spawn(|| {
            server.ask(
                json!({ "expr": "_* (_*)_x (_*)_y (_*)_z $x $y $z b", "word": "a".repeat(200) }),
            )
        });
        assert_eq!(server.ask(json!({ "expr": "a", "word": "a" })).1["result"]["weight"], "1");
        let (_, answer) = heavy.join().unwrap();
        assert_eq!(
            [&answer["result"], &answer["walk"], &answer["monads"][7]]
                .map(|part| &part["error"]["kind"]),
            ["limit"; 3]
        );
    });
}

/// No limit on steps stops this search, which would take many seconds.
fn endless_search() -> Value {
    json!({ "expr": "_* ([1/3]*>_ + [1/7]*>1){190}", "text": "a".repeat(5000), "weights": "rat" })
}

#[test]
fn work_ends_at_the_deadline_or_when_its_client_leaves() {
    let (server, body) = (Server::start(), endless_search().to_string());
    let request = format!(
        "POST /api/search HTTP/1.1\r\nHost: localhost\r\nContent-Type: application/json\r\nContent-Length: {}\r\n\r\n{body}",
        body.len()
    );
    // These would hold every turn for longer than the next request waits.
    let clients = [(); 12].map(|()| {
        let mut client = TcpStream::connect(&server.1).unwrap();
        client.write_all(request.as_bytes()).map(|()| client).unwrap()
    });
    assert_eq!(server.send("GET /", &server.1, "text/plain", "").0, 200);
    drop(clients);
    let (status, answer) = server.post("search", endless_search());
    assert_eq!(
        (status, &answer["error"]["message"]),
        (200, &json!("this takes too long: the time limit is 2 seconds"))
    );
}

#[test]
fn other_sites_are_kept_out() {
    let server = Server::start();
    for host in ["rebound.example", "127.0.0.1.rebound.example:80", "localhost:80@rebound.example"]
    {
        assert_eq!(server.send("GET /", host, "text/plain", "").0, 403, "{host}");
    }
    assert_eq!(
        server.send("POST /api/evaluate", &server.1, "text/plain", "{\"expr\":\"a\"}").0,
        415
    );
    for (start, expected) in [("GET /", 200), ("GET /nothing", 404), ("OPTIONS /api/evaluate", 405)]
    {
        let (status, head, _) = server.send(start, "localhost:1", "text/plain", "");
        assert!(
            status == expected
                && head.contains("content-security-policy: default-src 'none'")
                && !head.contains("access-control"),
            "{head}"
        );
    }
}

#[test]
fn a_half_sent_request_is_dropped() {
    let server = Server::start();
    let head = format!("POST /api/evaluate HTTP/1.1\r\nHost: {}\r\n", server.1);
    let body = format!("{head}Content-Type: application/json\r\nContent-Length: 9\r\n\r\n{{");
    let streams = [head, body].map(|part| {
        let mut stream = TcpStream::connect(&server.1).unwrap();
        stream.set_read_timeout(Some(std::time::Duration::from_secs(60))).unwrap();
        stream.write_all(part.as_bytes()).map(|()| stream).unwrap()
    });
    for mut stream in streams {
        let mut response = String::new();
        stream.read_to_string(&mut response).expect("the server closes the connection");
        assert!(response.is_empty() || response.starts_with("HTTP/1.1 408"), "{response}");
    }
}

#[test]
fn answers_help_with_habits_and_dead_ends() {
    let server = Server::start();
    let warning = |route, query| {
        server.post(route, query).1["warnings"][0]["help"].as_str().map(String::from)
    };
    for (expr, help) in
        [("a.c", "`_`"), ("'.' (ab)+c", "{1,}"), ("(a|b)+c", "{1,}"), (r#"re("a")"#, "`Re`")]
    {
        assert!(warning("evaluate", json!({ "expr": expr })).unwrap().contains(help), "{expr}");
    }
    for expr in
        ["a*.b.c", "\"a.c\" + '('", "a(b+c)+d", "Max(a)+b", "(ab) + c", "ab // x.y", "'a'..='c'"]
    {
        assert_eq!(warning("evaluate", json!({ "expr": expr })), None, "{expr}");
    }
    for expr in ["(cat)~1", "(cat)~{swap = 1, max = 2}", "'~'"] {
        assert_eq!(warning("search", json!({ "expr": expr, "text": "a cot" })), None, "{expr}");
    }
    let unbounded = json!({ "expr": "(cat)~", "weights": "tropical", "text": "a cot" });
    assert!(warning("search", unbounded).unwrap().contains("bound"));
    assert!(
        warning("sample", json!({ "expr": r#"Re(r"\w+")"#, "length": 4 }))
            .unwrap()
            .contains("(?-u:")
    );
    assert_eq!(warning("sample", json!({ "expr": r#"Re(r"(?-u:\w)+")"#, "length": 4 })), None);

    let error = &server.post("sample", json!({ "expr": "a{3} + a{11}", "length": 8 })).1["error"];
    assert_eq!(error["help"], "the nearest length that has one is 11");
    let mismatch = &server.ask(json!({ "expr": "'😀' ab", "word": "😀ac" })).1["mismatch"];
    assert!(
        mismatch["offset"] == 3 && mismatch["message"].as_str().unwrap().contains("expected 'b'")
    );

    let text = "a".repeat(70);
    for answer in [
        server.ask(json!({ "expr": "(a + a)*", "word": text })),
        server.post("search", json!({ "expr": "(a + a)*", "text": text })),
    ] {
        let said = answer.1.to_string();
        assert!(said.contains("use bigint weights") && !said.contains("`-w"), "{said}");
    }
}
