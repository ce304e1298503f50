//! Searches by weight.

use crate::{fails, prints, saved};

#[test]
fn find_ranks_its_matches() {
    let (text, both) = ("the cot sat", "4..7\t1\t\"cot\"\n8..11\t1\t\"sat\"\n");
    prints(&["find", "--near", "1", "cat"], text, 0, both);
    prints(&["find", "--near", "1", "--syntax", "regex", "ca[t]", text], "", 0, both);
    prints(&["find", "-w", "tropical", "--best", "\"sit\"~"], text, 0, "8..11\t1\t\"sat\"\n");
    prints(
        &["find", "--near", "0", "--overlapping", "aa", "aaa"],
        "",
        0,
        "0..2\t0\t\"aa\"\n1..3\t0\t\"aa\"\n",
    );
    let genome = saved(b">r\nccga\ncttc\n");
    prints(
        &["find", "--fasta", "--near", "1", "gatt", genome.path().to_str().unwrap()],
        "",
        0,
        "r\t2..7\t1\t\"gactt\"\n",
    );
    let edit = r#"{"kind":"replace","start":1,"end":2,"cost":"1","expected":"a"}"#;
    let row =
        format!("{{\"start\":0,\"end\":3,\"weight\":\"1\",\"groups\":[],\"edits\":[{edit}]}}\n");
    prints(&["find", "--json", "--near", "1", "cat", "cot"], "", 0, &row);
}

#[test]
fn grep_selects_lines_that_are_near() {
    let text = "a detectve\nnone\ndetectiv\n";
    prints(
        &["grep", "-n", "-F", "--near", "1", "detective"],
        text,
        0,
        "1:a detectve\n3:detectiv\n",
    );
    prints(&["grep", "-x", "--near", "1", "detective"], text, 0, "detectiv\n");
    prints(&["grep", "-x", "--near", "inf", "0"], text, 1, "");
    prints(&["grep", "-v", "--near", "1", "detective"], text, 0, "none\n");
    prints(&["grep", "-o", "--word-regexp", "--near", "1", "cat"], "concat cot\n", 0, "cot\n");
    let painted = "a \x1b[01;31mc\x1b[m\x1b[01;04;33mo\x1b[m\x1b[01;31mt\x1b[m!\n";
    prints(&["grep", "--color=always", "--near", "1", "cat"], "a cot!\n", 0, painted);
}

#[test]
fn a_search_that_has_no_meaning_is_refused() {
    fails(&["find", "--best", "a", "a"], b"", "", "selective");
    fails(&["find", "-w", "tropical", "--within", "near", "a", "a"], b"", "", "bound `near`");
    fails(&["find", "--near", "-1", "a", "a"], b"", "", "negative");
    fails(&["find", "--overlapping", "a", "a"], b"", "", "--within");
    fails(&["grep", "-w", "nat", "--near", "1", "a"], b"", "", "tropical");
}

#[test]
fn a_lazy_repeat_selects_lines_but_gives_no_spans() {
    let (pattern, text) =
        (["--syntax", "regex", "--near", "1", "<b>.*?</b>"], "<b>x</b> <b>y</b>\n");
    prints(&[&["grep"], &pattern[..]].concat(), text, 0, text);
    for command in [&["find"][..], &["grep", "-o"], &["grep", "--json"]] {
        fails(&[command, &pattern].concat(), text.as_bytes(), "", "lazy repeat");
    }
}

#[test]
fn edits_are_listed_within_the_memory_limit() {
    let edit = |at| {
        format!(r#"{{"kind":"replace","start":{at},"end":{},"cost":"1","expected":"\""}}"#, at + 1)
    };
    let row = |text, edits: &[usize]| {
        let edits = Vec::from_iter(edits.iter().copied().map(edit)).join(",");
        format!(
            "{{\"file\":\"(standard input)\",\"line\":1,\"text\":\"{text}\",\"edits\":[{edits}]}}\n"
        )
    };
    let grep = ["grep", "--json", "-F", "--near", "1", "a\"b"];
    prints(&grep, "-axb-ayb\n", 0, &row("-axb-ayb", &[2, 6]));
    prints(
        &[&grep[..], &["-o"]].concat(),
        "-axb-ayb\n",
        0,
        &(row("axb", &[1]) + &row("ayb", &[1])),
    );
    let find = ["find", "--json", "-w", "tropical", "--limit", "memory=100000", "(a*)~"];
    fails(&find, "b".repeat(5000).as_bytes(), "", "the memory limit is 100000");
    fails(
        &[&grep[..], &["--limit", "memory=20000"]].concat(),
        "axb".repeat(1000).as_bytes(),
        "",
        "memory limit",
    );
}

#[test]
fn pasted_patterns_keep_their_anchors() {
    let text = "789\n780\n1789\n11789\nscatter\na cot\n";
    prints(&["grep", "-E", "--near", "1", "^789$"], text, 0, "789\n780\n1789\n");
    prints(&["grep", "-xE", "--near", "1", "^789$"], text, 0, "789\n780\n1789\n");
    prints(
        &["grep", "-E", "--near", "1", "-e", r"\bcat\b", "-e", "^780$"],
        text,
        0,
        "789\n780\na cot\n",
    );
    fails(&["grep", "-E", "--near", "1", r"a\b b"], b"", "", "two ends");
}

#[test]
fn find_prints_the_text_with_its_matches_replaced() {
    let near = ["find", "--near", "1", "--syntax", "literal", "Holmes", "--replace"];
    prints(&[&near[..], &["<$0>", "Mr Halmes said"]].concat(), "", 0, "Mr <Halmes> said\n");
    let long = "Mr Holms said é\n\n".repeat(20_000);
    prints(&[&near[..], &["X"]].concat(), &long, 0, &long.replace("Holms", "X"));
    prints(&[&near[..], &["X"]].concat(), "Watson\r\n", 1, "Watson\n");
    prints(&[&near[..], &["X", "--raw"]].concat(), "Holmes\r\nand", 0, "X\r\nand");
    prints(
        &["find", "--syntax", "regex", r"(\d+)-(\d+)", "--replace", "$2/$1"],
        "1-2, 3-4\n",
        0,
        "2/1, 4/3\n",
    );
    prints(
        &["find", "-w", "tropical", "--best", "\"sit\"~", "--replace", ""],
        "cot sat on\n",
        0,
        "cot  on\n",
    );
    let records = ">one\nccga\nttc\n>two\n>three\ngatt\n";
    prints(
        &["find", "--fasta", "gatt", "--replace", "nn"],
        records,
        0,
        "one\tccnnc\ntwo\t\nthree\tnn\n",
    );
    fails(&[&near[..], &["X", "--overlapping"]].concat(), b"", "", "--overlapping");
}
