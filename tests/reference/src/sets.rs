//! Holds a set to the loop over its members, which the other modules hold to the definitions.

use crate::generate::Choices;
use crate::model::Model;
use monexp_core::{Error, Expr, Limit, Limits, Match, Monexp, MonexpSet, Semiring};
use std::ops::Range;

/// Words that make seeds, of which some hold or overlap others.
const WORDS: [&str; 10] = [
    "cab",
    "abab",
    "dccd",
    "cabcd",
    "d語d",
    "Éac",
    "bbadcab",
    "ddaccbbdacadbcdabbcc",
    "é c",
    "acdc",
];

/// Each takes two of those words, and two random expressions.
const SHAPES: [&str; 23] = [
    r#""{x}""#,
    r#"({e}) "{x}""#,
    r#""{x}" ({e})"#,
    r#"({e}) "{x}" ({f})"#,
    r#""{x}" ({e}) + ({f}) "{y}""#,
    r#"("{x}" ({e})){1,3} "{y}"?"#,
    r#"("{x}" + "{y}" + 1) "{x}"{2}"#,
    r#"Re(r"(?i)\b{x}[ab]?{y}|{y}\b")"#,
    r#"Re(r"[ab ]*{x}[a-d]{0,40}")"#,
    r#"Re(r"(?s).{0,40}{x}.*?{y}")"#,
    r#"Re(r"{x}[^é]*;|b[^é]*{y}")"#,
    r#"Re(r"^{x}") + Re(r"\w+{y}$")"#,
    r#"(_{0,3} "{x}" _{0,3}) & !({e})"#,
    r#"({e})_g "{x}" $g"#,
    r#"(?<="{y}") "{x}" (?!{e})"#,
    r#""{x}{y}"~1"#,
    r#"({e}) ("{x}{y}{x}" + "{y}" a* "{y}{x}")~{max = 2, swap = 1}"#,
    r#""{x}{y}{y}"~{max = 1, "ab" => "ccc" = 0.5, "" => "dd" = 1}"#,
    r#""{x}{y}{x}"~"#,
    r#"Re(r"\b") "{y}{x}"~{insert = 0.75} ({e})"#,
    r#"[-1]*>("{x}{y}"~) + ([-1]*>"{y}{x}")~1"#,
    "{e}",
    "({e}) ({f}) c",
];

type Row<W> = (usize, Range<usize>, W);

fn row<W: Semiring>((index, found): (usize, Match<'_, W>)) -> Row<W> {
    (index, found.range(), found.weight().clone())
}

/// What `each` gives for one member after another, or the first error and its member.
fn by_loop<W: Semiring, T>(
    members: &[Monexp<W>],
    each: impl Fn(usize, &Monexp<W>) -> Result<Vec<T>, Error>,
) -> Result<Vec<T>, (usize, Error)> {
    let mut all = Vec::new();
    for (index, member) in members.iter().enumerate() {
        all.extend(each(index, member).map_err(|error| (index, error))?);
    }
    Ok(all)
}

/// A set reads less, and so may stay within a limit that a member alone passes.
#[track_caller]
fn same<T: std::fmt::Debug>(
    found: Result<Vec<T>, Error>,
    expected: Result<Vec<T>, (usize, Error)>,
    are_alike: impl Fn(&T, &T) -> bool,
    case: impl Fn() -> String,
) {
    let agrees = match (&found, &expected) {
        (_, Err((_, error))) if error.limit().is_some() => true,
        (Ok(found), Ok(expected)) => {
            found.len() == expected.len()
                && found.iter().zip(expected).all(|(a, b)| are_alike(a, b))
        }
        (Err(found), Err((index, error))) => {
            (found.member(), found.kind()) == (Some(*index), error.kind())
        }
        _ => false,
    };
    assert!(agrees, "{}\ngives {found:?}\nand not {expected:?}", case());
}

fn same_rows<W: Model>(
    found: Result<Vec<(usize, Match<'_, W>)>, Error>,
    mut expected: Result<Vec<Row<W>>, (usize, Error)>,
    case: impl Fn() -> String,
) {
    expected.iter_mut().for_each(|rows| rows.sort_by_key(|row| row.1.start));
    let found = found.map(|all| all.into_iter().map(row).collect());
    same(found, expected, |a, b| (a.0, &a.1) == (b.0, &b.1) && a.2.close(&b.2), case);
}

/// Checks `containing`, `weights` and `find_all` of a `set` of these `members`.
pub fn check<W: Model>(set: &MonexpSet<W>, members: &[Monexp<W>], text: &str) {
    let case = |method| move || format!("{method} of {members:#?} over {} in {text:?}", W::CLI);
    let containing = by_loop(members, |index, member| {
        Ok(Vec::from_iter(member.try_contains(text)?.then_some(index)))
    });
    same(set.containing(text), containing, usize::eq, case("containing"));
    let weights = by_loop(members, |index, member| {
        Ok(Vec::from_iter(Some((index, member.try_weight(text)?)).filter(|pair| !pair.1.is_zero())))
    });
    same(set.weights(text), weights, |a, b| a.0 == b.0 && a.1.close(&b.1), case("weights"));
    let matches = by_loop(members, |index, member| {
        member.try_find_iter(text).map(|found| Ok(row((index, found?)))).collect()
    });
    same_rows(set.find_all(text), matches, case("find_all"));
}

/// Checks `find_all_within`, for selective weights.
pub fn check_within<W: Model>(set: &MonexpSet<W>, members: &[Monexp<W>], text: &str, bound: &W) {
    let matches = by_loop(members, |index, member| {
        member.try_find_within(text, bound.clone()).map(|found| Ok(row((index, found?)))).collect()
    });
    let case = || format!("within {bound} of {members:#?} in {text:?}");
    same_rows(set.find_all_within(text, bound.clone()), matches, case);
}

/// A set, its members compiled alone, and texts that hold their seeds thickly and thinly.
struct Case<W: Semiring> {
    set: MonexpSet<W>,
    members: Vec<Monexp<W>>,
    texts: Vec<String>,
}

impl<W: Model> Case<W> {
    /// Each byte of the `choices` seeds a member or a text.
    fn new(choices: &mut Choices) -> Self {
        let cache = choices.pick(&[Limits::DEFAULT.cache as u64, 100_000, 0]);
        let limits = Limits::DEFAULT.with(Limit::Work, 300_000).with(Limit::Cache, cache);
        let mut further = || Choices::seeded((choices.below(256) << 8 | choices.below(256)) as u64);
        let mut exprs =
            Vec::from_iter((0..10).filter_map(|_| member(&mut further().with_assertions())));
        // With too few members, a set is a loop.
        exprs.extend((0..40).map(|number| Expr::word(&format!("unused {number}")[..])));
        exprs.extend(
            (0..8).map(|count| Expr::word("c").repeat(count + 1..=count + 1) * Expr::any()),
        );
        let exprs = Vec::from_iter(exprs.into_iter().map(|expr| expr.with_limits(limits)));
        Self {
            members: exprs.iter().map(|expr| expr.compile().unwrap()).collect(),
            set: MonexpSet::new(exprs).unwrap(),
            texts: [(1, 0), (2, 0), (3, 0), (4, 4), (12, 3), (6, 60), (8, 250), (24, 250)]
                .map(|(words, gap)| text(&mut further().with_assertions(), words, gap))
                .into(),
        }
    }
}

fn member<W: Model>(choices: &mut Choices) -> Option<Expr<W>> {
    let mut text = choices.pick(&SHAPES).to_owned();
    for name in ["{x}", "{y}"] {
        text = text.replace(name, choices.pick(&WORDS));
    }
    for name in ["{e}", "{f}"] {
        let depth = choices.below(3);
        text = text.replace(name, &choices.expression::<W>(depth, false).to_string());
    }
    Expr::parse(&text).ok()
}

/// So many runs of `words`, some with a typo, and up to `gap` dashes after each.
fn text(choices: &mut Choices, words: usize, gap: usize) -> String {
    let mut text = String::new();
    for _ in 0..words {
        let (x, y) = (choices.pick(&WORDS), choices.pick(&WORDS));
        let run =
            choices.pick(&[&[x][..], &[x], &[x, y], &[x, y, x], &[x, y, y], &[x, x, x]]).concat();
        let mut letters = Vec::from_iter(run.chars().map(String::from));
        let at = choices.below(letters.len() - 1);
        match choices.below(8) {
            0 => letters.swap(at, at + 1),
            1 => letters[at] = choices.word(3),
            2 => letters[at] = letters[at].to_uppercase(),
            _ => {}
        }
        let around = if words == 1 { 1 } else { 3 };
        text += &(choices.word(around) + &letters.concat() + &choices.word(around));
        text += &"-".repeat(choices.below(gap + 1));
    }
    text
}

/// Makes a set and texts, and checks the methods that all weights have.
pub fn everything<W: Model>(choices: &mut Choices) {
    let Case { set, members, texts } = Case::<W>::new(choices);
    texts.iter().for_each(|text| check(&set, &members, text));
}

/// The same for the search within a bound, at each of these `bounds`.
pub fn within<W: Model>(choices: &mut Choices, bounds: &[&str]) {
    let Case { set, members, texts } = Case::<W>::new(choices);
    for text in &texts {
        check_within(&set, &members, text, &W::read(choices.pick(bounds)));
    }
}
