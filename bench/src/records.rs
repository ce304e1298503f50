//! Lines into structs with nested types: the derive beside `regex`'s captures with the same conversions, and winnow.

use crate::corpus::Corpus;
use crate::race::Race;
use monexp::Parse;
use regex::{CaptureLocations, Regex};
use std::hint::black_box;
use std::str::FromStr;
use winnow::ascii::{dec_int, dec_uint, digit1};
use winnow::combinator::{alt, delimited, opt, preceded, separated, seq, terminated};
use winnow::prelude::*;
use winnow::token::{one_of, rest, take_till, take_while};

type Parsed<T> = winnow::Result<T, winnow::error::EmptyError>;

/// Checks that the three parsers give equal values, and times them.
fn race<'t, T: Parse<'t> + PartialEq>(
    title: &str,
    text: &'t str,
    (pattern, convert): (&str, impl Fn(Groups<'_, 't>) -> Option<T>),
    by_winnow: impl Fn(&mut &'t str) -> Parsed<T>,
) {
    let (regex, lines) = (Regex::new(pattern).unwrap(), Vec::from_iter(text.lines()));
    let mut locations = regex.capture_locations();
    let mut by_regex = |line| {
        regex.captures_read(&mut locations, line)?;
        convert(Groups { locations: &locations, line })
    };
    let by_winnow = |mut line| by_winnow(&mut line).ok().filter(|_| line.is_empty());
    for &line in &lines {
        let value = T::parse(line).ok();
        assert!(value.is_some() && value == by_regex(line) && value == by_winnow(line), "{line}");
    }
    fn count<'t, T>(lines: &[&'t str], mut parse: impl FnMut(&'t str) -> Option<T>) -> u64 {
        black_box(lines).iter().map(|line| u64::from(black_box(&parse(line)).is_some())).sum()
    }
    let mut race = Race::new(title, text.len());
    race.add("derive", || count(&lines, |line| T::parse(line).ok()))
        .add("regex", || count(&lines, &mut by_regex))
        .add("winnow", || count(&lines, by_winnow));
    race.run().compare("derive", &["regex"], 1.5).compare("derive", &["winnow"], 1.0);
}

struct Groups<'l, 't> {
    locations: &'l CaptureLocations,
    line: &'t str,
}

impl<'t> Groups<'_, 't> {
    fn text(&self, group: usize) -> Option<&'t str> {
        self.locations.get(group).map(|(start, end)| &self.line[start..end])
    }

    fn value<T: FromStr>(&self, group: usize) -> Option<T> {
        self.text(group)?.parse().ok()
    }

    /// The outer `None` means that it does not convert.
    fn optional<T: FromStr>(&self, group: usize) -> Option<Option<T>> {
        self.text(group).map(str::parse).transpose().ok()
    }
}

#[derive(PartialEq)]
struct Code(u32);

impl FromStr for Code {
    type Err = std::num::ParseIntError;

    fn from_str(digits: &str) -> Result<Self, Self::Err> {
        u32::from_str_radix(digits, 16).map(Self)
    }
}

#[derive(PartialEq, Parse)]
#[monexp(('<' (Re("[A-Za-z]+"))_tag "> ")? (Re("[0-9A-F]+"))_codes (' ' (Re("[0-9A-F]+"))_codes)*)]
struct Decomposition<'t> {
    tag: Option<&'t str>,
    codes: Vec<Code>,
}

#[derive(PartialEq, Parse)]
#[monexp(#numerator ('/' #denominator)?)]
struct Fraction {
    numerator: i64,
    denominator: Option<u32>,
}

#[derive(Clone, PartialEq, Parse)]
enum Mirrored {
    #[monexp('Y')]
    Yes,
    #[monexp('N')]
    No,
}

#[derive(PartialEq, Parse)]
#[monexp(let code = Re("[0-9A-F]+"); (#code)_upper? ';' (#code)_lower? ';' (#code)_title?)]
struct Cases {
    upper: Option<Code>,
    lower: Option<Code>,
    title: Option<Code>,
}

#[derive(PartialEq, Parse)]
#[monexp(
    let text = Re("[^;]*");
    (Re("[0-9A-F]+"))_code ';' (#text)_name ';' (#text)_category ';' #combining ';' (#text)_direction ';'
    #decomposition? ';' #decimal? ';' #digit? ';' #numeric? ';' #mirrored ';' (#text)_old_name ';' #text ';' #cases
)]
struct Character<'t> {
    code: Code,
    name: &'t str,
    category: &'t str,
    combining: u8,
    direction: &'t str,
    decomposition: Option<Decomposition<'t>>,
    decimal: Option<u8>,
    digit: Option<u8>,
    numeric: Option<Fraction>,
    mirrored: Mirrored,
    old_name: &'t str,
    cases: Cases,
}

const CHARACTER: &str = concat!(
    "^([0-9A-F]+);([^;]*);([^;]*);([0-9]+);([^;]*);(?:(?:<([A-Za-z]+)> )?([0-9A-F]+(?: [0-9A-F]+)*))?;([0-9]+)?;([0-9]+)?;",
    "(?:([+-]?[0-9]+)(?:/([0-9]+))?)?;([YN]);([^;]*);[^;]*;([0-9A-F]+)?;([0-9A-F]+)?;([0-9A-F]+)?$"
);

fn character_by_regex<'t>(groups: Groups<'_, 't>) -> Option<Character<'t>> {
    let codes =
        groups.text(7).map(|codes| codes.split(' ').map(str::parse).collect::<Result<_, _>>());
    let denominator = groups.optional(11)?;
    Some(Character {
        code: groups.value(1)?,
        name: groups.text(2)?,
        category: groups.text(3)?,
        combining: groups.value(4)?,
        direction: groups.text(5)?,
        decomposition: codes
            .transpose()
            .ok()?
            .map(|codes| Decomposition { tag: groups.text(6), codes }),
        decimal: groups.optional(8)?,
        digit: groups.optional(9)?,
        numeric: groups.optional(10)?.map(|numerator| Fraction { numerator, denominator }),
        mirrored: if groups.text(12)? == "Y" { Mirrored::Yes } else { Mirrored::No },
        old_name: groups.text(13)?,
        cases: Cases {
            upper: groups.optional(14)?,
            lower: groups.optional(15)?,
            title: groups.optional(16)?,
        },
    })
}

fn character_by_winnow<'t>(line: &mut &'t str) -> Parsed<Character<'t>> {
    let hex = || take_while(1.., ('0'..='9', 'A'..='F')).parse_to::<Code>();
    let text = || terminated(take_till(0.., ';'), ';');
    let tag = || delimited('<', take_while(1.., ('a'..='z', 'A'..='Z')), "> ");
    let decomposition =
        || seq!(Decomposition { tag: opt(tag()), codes: separated(1.., hex(), ' ') });
    let fraction =
        || seq!(Fraction { numerator: dec_int, denominator: opt(preceded('/', dec_uint)) });
    seq!(Character {
        code: terminated(hex(), ';'),
        name: text(),
        category: text(),
        combining: terminated(dec_uint, ';'),
        direction: text(),
        decomposition: terminated(opt(decomposition()), ';'),
        decimal: terminated(opt(dec_uint), ';'),
        digit: terminated(opt(dec_uint), ';'),
        numeric: terminated(opt(fraction()), ';'),
        mirrored: alt(("Y;".value(Mirrored::Yes), "N;".value(Mirrored::No))),
        old_name: text(),
        _: text(),
        cases: seq!(Cases { upper: opt(hex()), _: ';', lower: opt(hex()), _: ';', title: opt(hex()) }),
    })
    .parse_next(line)
}

pub fn characters(corpus: &Corpus) {
    let title = "Each line of UnicodeData into a struct";
    race(title, &corpus.unicode_data, (CHARACTER, character_by_regex), character_by_winnow);
}

#[derive(PartialEq, Parse)]
#[monexp(#0 '/' #1 '/' #2)]
struct Date(u16, u8, u8);

#[derive(PartialEq, Parse)]
#[monexp(#0 ':' #1 ':' #2)]
struct Time(u8, u8, u8);

#[derive(Clone, PartialEq, Parse)]
enum Level {
    #[monexp('D' + 'I')]
    Info,
    #[monexp('W')]
    Warning,
    #[monexp('E' + 'F')]
    Error,
}

impl Level {
    fn of(letter: char) -> Self {
        match letter {
            'D' | 'I' => Self::Info,
            'W' => Self::Warning,
            _ => Self::Error,
        }
    }
}

#[derive(PartialEq, Parse)]
#[monexp('[' #process ':' #thread ":(" #task ")]")]
struct Origin {
    process: u32,
    thread: u64,
    task: u32,
}

#[derive(PartialEq, Parse)]
#[monexp((Re("[^:{]*"))_file ':' (Re("[^:{]*"))_function ':' #line)]
struct Place<'t> {
    file: &'t str,
    function: &'t str,
    line: u32,
}

/// A message may hold braces, so only the end of the line tells where it ends.
#[derive(PartialEq, Parse)]
#[monexp(#date ' ' #time ' ' #level #verbosity ": " #origin ": (" (Re("[^)]*"))_request "): " (_*)_message " {" #place '}')]
struct Entry<'t> {
    date: Date,
    time: Time,
    level: Level,
    verbosity: u8,
    origin: Origin,
    request: &'t str,
    message: &'t str,
    place: Place<'t>,
}

const ENTRY: &str = concat!(
    r"(?s)^([0-9]+)/([0-9]+)/([0-9]+) ([0-9]+):([0-9]+):([0-9]+) ([DIWEF])([0-9]+): \[([0-9]+):([0-9]+):\(([0-9]+)\)\]: ",
    r"\(([^)]*)\): (.*) \{([^:{]*):([^:{]*):([0-9]+)\}$"
);

fn entry_by_regex<'t>(groups: Groups<'_, 't>) -> Option<Entry<'t>> {
    Some(Entry {
        date: Date(groups.value(1)?, groups.value(2)?, groups.value(3)?),
        time: Time(groups.value(4)?, groups.value(5)?, groups.value(6)?),
        level: Level::of(groups.value(7)?),
        verbosity: groups.value(8)?,
        origin: Origin {
            process: groups.value(9)?,
            thread: groups.value(10)?,
            task: groups.value(11)?,
        },
        request: groups.text(12)?,
        message: groups.text(13)?,
        place: Place {
            file: groups.text(14)?,
            function: groups.text(15)?,
            line: groups.value(16)?,
        },
    })
}

fn entry_by_winnow<'t>(line: &mut &'t str) -> Parsed<Entry<'t>> {
    /// `dec_uint` takes no leading zero.
    fn number<T: FromStr>(line: &mut &str) -> Parsed<T> {
        digit1.parse_to().parse_next(line)
    }
    fn message<'t>(line: &mut &'t str) -> Parsed<&'t str> {
        let (before, after) = rest.verify_map(|all: &str| all.rsplit_once('{')).parse_next(line)?;
        *line = after;
        before.strip_suffix(' ').ok_or(winnow::error::EmptyError)
    }
    let name = || terminated(take_till(0.., ':'), ':');
    seq!(Entry {
        date: seq!(Date(number, _: '/', number, _: '/', number, _: ' ')),
        time: seq!(Time(number, _: ':', number, _: ':', number, _: ' ')),
        level: one_of(['D', 'I', 'W', 'E', 'F']).map(Level::of),
        verbosity: number,
        origin: seq!(Origin { _: ": [", process: number, _: ':', thread: number, _: ":(", task: number, _: ")]" }),
        request: delimited(": (", take_till(0.., ')'), "): "),
        message: message,
        place: seq!(Place { file: name(), function: name(), line: number, _: '}' }),
    })
    .parse_next(line)
}

pub fn log(corpus: &Corpus) {
    race(
        "Each line of a log into a struct",
        &corpus.log.repeat(20),
        (ENTRY, entry_by_regex),
        entry_by_winnow,
    );
}
