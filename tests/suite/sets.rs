//! Many expressions at once. A set means the loop over its members.

use monexp::{
    ErrorKind, Expr, Limit, Limits, Monexp, MonexpSet, Near, Parser, Semiring, Syntax, Tropical,
    Viterbi, monexp,
};
use monexp_reference::generate::Choices;
use monexp_reference::model::Model;
use monexp_reference::sets::{check, check_within, everything, within};

/// A set, and its members compiled alone.
fn both<W: Model>(parser: &Parser<W>, texts: &[String]) -> (MonexpSet<W>, Vec<Monexp<W>>) {
    let alone = texts.iter().map(|text| parser.parse(text).unwrap().compile().unwrap());
    (parser.parse_set(texts).unwrap(), alone.collect())
}

/// Enough further members that a set seeks seeds.
fn padded(texts: &[&str]) -> Vec<String> {
    texts
        .iter()
        .map(|&text| text.into())
        .chain((0..80).map(|n| format!("(zq){{{}}}", n + 2)))
        .collect()
}

fn regex<W: Semiring>() -> Parser<W> {
    Parser::new().syntax(Syntax::Regex)
}

fn bases(seed: u64, length: usize) -> String {
    let mut choices = (0..).flat_map(|part| {
        let mut choices = Choices::seeded(seed << 20 | part);
        (0..1000).map(move |_| choices.pick(&['a', 'c', 'g', 't']))
    });
    choices.by_ref().take(length).collect()
}

#[test]
fn each_method_agrees_with_the_loop() {
    for seed in 0..25 {
        everything::<bool>(&mut Choices::seeded(seed));
        everything::<i64>(&mut Choices::seeded(seed + 1000));
        everything::<Tropical>(&mut Choices::seeded(seed + 2000));
        within::<Tropical>(
            &mut Choices::seeded(seed + 3000),
            &["0", "0.75", "1", "1.5", "2", "-1", "40"],
        );
    }
    for seed in 0..5 {
        within::<Viterbi>(&mut Choices::seeded(seed), &["1", "1/4"]);
        within::<bool>(&mut Choices::seeded(seed), &["true"]);
    }
}

#[test]
fn pasted_patterns_keep_their_priorities_and_their_edges() {
    let rules = [
        "abc|abcd",
        r"<tag.*?>",
        r"^from\b",
        r"(?m)^from\b",
        r"end$",
        r"(?i)\bσίσυφος\b",
        r"(?i)kiss",
        r"\w+@example\.org",
        r"\d{3}",
        r"^\s*$",
        r"\b[A-Z]{2}\b",
        r"[^;]{0,50}key=[^;]+",
        "x*",
        "",
        "abc|abcd",
    ];
    let (set, members) = both(&regex::<bool>(), &padded(&rules));
    let lines = [
        "from abcd <tag a><tag>",
        "ΣΊΣΥΦΟΣ \u{212a}iſs; 1234 key=é",
        " ",
        "",
        "é@example.org OK end",
    ];
    for gap in [0, 300] {
        check(&set, &members, &lines.join(&format!("{}\n", " .".repeat(gap))).repeat(3));
    }
    lines.iter().for_each(|line| check(&set, &members, line));
}

#[test]
fn words_near_their_places_in_dna_are_all_found() {
    let dna = bases(1, 12_000);
    for costs in [Near::new(), Near::new().swap(1.0), Near::new().insert(1.5).rule("ac", "g", 1.0)]
    {
        let word = |number: usize| {
            let mut word = dna[97 * number..][..[20, 24, 31, 70][number % 4]].to_owned();
            word.replace_range(number % 17..number % 17 + number % 3, &"ca"[..number / 3 % 3]);
            Expr::<Tropical>::word(&word[..]).near(costs.clone())
        };
        let set = MonexpSet::new((0..40).map(word)).unwrap();
        let members = Vec::from_iter((0..40).map(|number| word(number).compile().unwrap()));
        for bound in [0.0, 2.0] {
            check_within(&set, &members, &dna, &Tropical::new(bound));
        }
        assert!(set.find_all_within(&dna, Tropical::new(3.0)).unwrap().len() >= 40);
    }
}

#[test]
fn a_text_in_which_every_seed_hits_gets_the_answer_of_the_loop() {
    let rules = Vec::from_iter((0..60).map(|n| format!(r"abc\d{{{}}}|w{n}x", n % 5)));
    let (set, members) = both(&regex::<bool>(), &rules);
    let all_words: String = (0..60).map(|n| format!("w{n}x")).collect();
    for text in ["abc".repeat(2000), "abc12".repeat(900), all_words.repeat(20)] {
        check(&set, &members, &text);
    }
}

#[test]
fn a_seed_across_the_border_of_two_rounds_is_found() {
    let set = regex::<bool>().parse_set(padded(&["needle in a haystack", r"\.+pin"])).unwrap();
    for start in (1000..1030).chain(2030..2050) {
        let text = ".".repeat(start) + "needle in a haystack" + &".".repeat(3000) + "pin";
        assert_eq!(set.containing(&text).unwrap(), [0, 1]);
    }
}

#[test]
fn an_empty_set_matches_nothing() {
    let set = MonexpSet::<Tropical>::new([]).unwrap();
    for text in ["", "abc"] {
        assert_eq!((set.containing(text), set.weights(text)), (Ok(vec![]), Ok(vec![])));
        assert_eq!(set.find_all(text), Ok(vec![]));
        assert_eq!(set.find_all_within(text, Tropical::new(1.0)), Ok(vec![]));
    }
}

#[test]
fn bytes_tokens_and_macros_can_be_members() {
    let parse = |text: &String| regex::<bool>().parse_bytes(text).unwrap();
    let set =
        MonexpSet::new(padded(&[r"(?-u)\xffPNG", r"\bété\b", r"(?-u)\x00."]).iter().map(parse))
            .unwrap();
    let bytes = b"\xffPNG \xdfPNG \xc3\xa9t\xc3\xa9 \0\0";
    let starts =
        set.find_all(bytes).unwrap().into_iter().map(|(index, found)| (index, found.start()));
    assert_eq!(Vec::from_iter(starts), [(0, 0), (1, 10), (2, 16)]);

    let (rise, big) = (monexp!(u64 over i32: Sym(..0) Sym(0..)), monexp!(u64 over i32: Sym(100..)));
    let set = MonexpSet::new([rise.expr().clone(), big.expr().clone()]).unwrap();
    assert_eq!(set.containing(&[3, -1, 2]).unwrap(), [0]);
    assert_eq!(set.weights(&[-1, 200]).unwrap(), [(0, 1)]);
    assert_eq!(set.find_all(&[-1, 200]).unwrap().len(), 2);

    let k = 7;
    let scored = monexp!(([k]*>"key") '=' (_{2})_value).expr().clone();
    let others = padded(&[]).into_iter().map(|text| Expr::parse(&text).unwrap());
    let set = MonexpSet::new([scored].into_iter().chain(others)).unwrap();
    let text = "a key=42";
    let [(0, found)] = &set.find_all(text).unwrap()[..] else { panic!("one match") };
    let captures = set.members()[0].captures_of(text, found);
    assert_eq!((*found.weight(), &captures["value"]), (7, "42"));
}

#[test]
fn an_error_names_its_member() {
    let error = regex::<bool>().parse_set(["a", "b", "c(", "("]).unwrap_err();
    assert_eq!(
        (error.member(), error.kind(), error.span()),
        (Some(2), ErrorKind::Syntax, Some(1..2))
    );
    assert!(error.to_string().starts_with("member 2: "), "{error}");

    let improper = MonexpSet::new([Expr::<u64>::word("a"), Expr::word("").star()]).unwrap_err();
    assert_eq!((improper.member(), improper.kind()), (Some(1), ErrorKind::Improper));

    let text = "abc".to_owned() + &"d".repeat(70);
    let set = Parser::<u64>::new().parse_set(padded(&["abc", "abc (d + d)*", "(_ + _)*"])).unwrap();
    assert_eq!(set.containing(&text).unwrap(), [0, 1, 2]);
    for error in [set.weights(&text).unwrap_err(), set.find_all(&text).unwrap_err()] {
        assert_eq!((error.member(), error.kind()), (Some(1), ErrorKind::Overflow));
    }

    let parser = Parser::<u64>::new().limits(Limits::DEFAULT.with(Limit::Work, 100));
    let error = parser.parse_set(["a", "_* (_*)_x $x _*"]).unwrap().weights(&text).unwrap_err();
    assert_eq!((error.member(), error.limit()), (Some(1), Some(Limit::Work)));

    // A loop would refuse this member whatever the text.
    let set = Parser::<bool>::new().parse_set(padded(&["a", r#""key" Re("b+?")"#])).unwrap();
    assert_eq!(set.find_all("no hit").unwrap_err().member(), Some(1));
}

#[test]
fn a_search_within_a_bound_needs_selective_weights() {
    let error =
        MonexpSet::new([Expr::<u64>::word("a")]).unwrap().find_all_within("a", 1).unwrap_err();
    assert_eq!(error.member(), None);
    assert!(error.message().contains("selective"), "{error}");
}

/// Were they all to take the same seed, each line would run them all, which takes minutes here.
#[test]
fn members_with_a_common_start_are_told_apart() {
    let address = |number: usize| format!("https://example.org/catalogue/item/{number}/");
    let set = MonexpSet::<bool>::new((0..3000).map(|n| Expr::word(&address(n)[..]))).unwrap();
    let shared = set.clone();
    let lines =
        move || (0..60_000).all(|n| shared.containing(&address(n % 3000)).unwrap() == [n % 3000]);
    assert!(std::thread::spawn(lines).join().unwrap());
}

#[test]
fn a_later_seed_may_start_a_match_before_an_earlier_one() {
    for (rule, start, end) in [
        ("^GET|^x.*needle", "x GET", "needle"),
        ("abc.*;|x.*needle", "x abc", "needle"),
        ("foo$|BEGIN.*finished$", "BEGIN foo", "finished"),
        (r"<[^>]*onclick|href=[^>]*\.exe", "<a href=", "onclick"),
    ] {
        let set = regex::<bool>().parse_set(padded(&[rule])).unwrap();
        let text = [start, &" ".repeat(2000), end].concat();
        assert_eq!(set.containing(&text).unwrap(), [0], "{rule}");
    }
}
