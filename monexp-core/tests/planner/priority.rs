//! The graph that lists choices by POSIX's priority, seen through the captures that it prefers.

use monexp_core::{Monexp, Parser, Syntax, Tropical};
use monexp_reference::generate::{Choices, all_words};
use monexp_reference::series::Ast;
use std::ops::Range;

fn posix(pattern: &str) -> Monexp<bool> {
    Parser::new().syntax(Syntax::Posix).parse(pattern).unwrap().compile().unwrap()
}

fn spans(e: &Monexp<bool>, text: &str) -> String {
    let Some(captures) = e.captures(text) else { return "none".into() };
    let all = [Some(captures.whole().range())]
        .into_iter()
        .chain(captures.iter().map(|pair| pair.1.range()));
    all.map(|span| span.map_or("-".into(), |span| format!("{span:?}")))
        .collect::<Vec<_>>()
        .join(" ")
}

#[test]
fn posix_syntax_and_submatches() {
    for (pattern, text, expected) in [
        ("(x|xy)(z|yzw)(w*)", "xyzw", "0..4 0..2 2..3 3..4"),
        ("(x|xy)(z|yzw)(w*)|v", "xyzw", "0..4 0..2 2..3 3..4"),
        ("((x|xy)(z|yzw)(w*))", "xyzw", "0..4 0..4 0..2 2..3 3..4"),
        (r"(x)(y{0}|\1)(x?)", "xx", "0..2 0..1 1..2 2..2"),
        ("(x*)?", "y", "0..0 0..0"),
        ("((x)|y)*", "xy", "0..2 1..2 -"),
        ("(x*)*", "y", "0..0 0..0"),
        ("(x*)*y", "xxy", "0..3 0..2"),
        ("(x?){3}", "xx", "0..2 2..2"),
        ("(x?){1,3}", "xx", "0..2 1..2"),
        ("(x*y*)*z", "xyyxz", "0..5 3..4"),
        (r"(x*)*y\1$", "xy", "0..2 1..1"),
        (r"([[:alpha:]]+) \1", "он сказал ал", "13..22 13..17"),
        ("^x|y$", "yxy", "2..3"),
        ("(^|,)x($|,)", "ax,x", "2..4 2..3 4..4"),
        ("$^", "", "0..0"),
        ("x^y", "x^y", "none"),
        (r"[]x-z[:digit:]-]+[^]]\.{", "a]y7-\n.{", "1..8"),
        ("[[.-.][=x=]]{,2}", "-xx", "0..2"),
        (r"\d\s\w\t", "1 é\t", "0..5"),
    ] {
        assert_eq!(spans(&posix(pattern), text), expected, "{pattern}");
        let reprinted: Monexp<bool> = posix(pattern).to_string().parse().unwrap();
        assert_eq!(reprinted.find(text), posix(pattern).find(text), "{reprinted}");
    }
    let caseless = Parser::<bool>::new()
        .syntax(Syntax::Posix)
        .ignore_case(true)
        .parse(r"(é[^x])\1")
        .unwrap()
        .compile()
        .unwrap();
    assert_eq!(["Éaéa", "éAÉa", "éXéX"].map(|word| caseless.is_match(word)), [true, true, false]);
    let counted = Parser::<u64>::new()
        .syntax(Syntax::Posix)
        .parse("^(a|a)|(a|a|a)$")
        .unwrap()
        .compile()
        .unwrap();
    assert_eq!(counted.find_iter("aaa").map(|found| *found.weight()).collect::<Vec<_>>(), [2, 3]);
}

/// POSIX's rule, from the top down: the longest first part that leaves a match for the rest.
fn posix_groups(e: &Ast, word: &str, span: Range<usize>, out: &mut Vec<Range<usize>>) {
    let matches = |e: &Ast, span: Range<usize>| e.weight::<bool>(&word[span]);
    let mut split = |first: &Ast, rest: &Ast| {
        let cut = (span.start..=span.end)
            .rfind(|&cut| matches(first, span.start..cut) && matches(rest, cut..span.end))
            .unwrap();
        posix_groups(first, word, span.start..cut, out);
        posix_groups(rest, word, cut..span.end, out);
    };
    match e {
        Ast::Product(first, rest) => split(first, rest),
        Ast::Repeat(body, min, max) if !span.is_empty() => {
            split(body, &Ast::Repeat(body.clone(), min.saturating_sub(1), max.map(|max| max - 1)));
        }
        Ast::Sum(parts) => {
            posix_groups(parts.iter().find(|e| matches(e, span.clone())).unwrap(), word, span, out)
        }
        Ast::Group(_, body) => {
            posix_groups(body, word, span.clone(), out);
            out.push(span);
        }
        _ => {}
    }
}

#[test]
fn preferred_captures_follow_the_posix_rule() {
    let mut checked = 0;
    for choices in &mut (0..1500).map(Choices::seeded).collect::<Vec<_>>() {
        let ast = choices.expression::<bool>(4, true);
        let is_beyond = |e: &Ast| match e {
            Ast::Repeat(body, ..) => body.weight("") && body.is_contextual(),
            _ => matches!(e, Ast::Reference(_) | Ast::Group("y", _)),
        };
        if !ast.is_contextual()
            || ast.any(&is_beyond)
            || ast.any(&|e| matches!(e, Ast::Left(..) | Ast::Right(..)))
        {
            continue;
        }
        let e = crate::compile::<bool>(&ast.to_string());
        for word in all_words("ab", 4) {
            let (Some(captures), mut expected) = (e.captures_whole(&word), Vec::new()) else {
                continue;
            };
            posix_groups(&ast, &word, 0..word.len(), &mut expected);
            assert_eq!(captures.name("x").unwrap().ranges(), expected, "`{ast}` on {word}");
            checked += 1;
        }
    }
    assert!(checked > 500, "{checked}");
}

#[test]
fn scalars_and_calls_take_part_in_the_choice() {
    for (text, expected) in [
        ("(([2]*>a)*)_x a*", ""),
        ("((a<*[2])*)_x a*", ""),
        ("((a<*[-2])*)_x a*", "aa"),
        ("[2]*>((a + aa)_x a*)", "aa"),
        ("((a + aa)_x a*)<*[2]", "aa"),
        ("(Re(\"a|aa\"))_x a*", "aa"),
        ("(a* & !(aa))_x a*", "a"),
    ] {
        let captures = crate::compile::<Tropical>(text).captures_whole("aa").unwrap();
        assert_eq!(captures.name("x").unwrap().get(), Some(expected), "{text}");
    }
}
