//! The plain edit distance to a list of words, by the textbook's table, for words too long for [`near`](crate::near).

use crate::generate::Choices;
use crate::model::Tropical;
use crate::ranked::{self, Row};
use monexp_core::{Monexp, Search, Semiring, Status};

/// They lie on both sides of each width of a lane, and of a strip.
const LENGTHS: [usize; 16] = [9, 1, 2, 5, 12, 16, 17, 24, 32, 33, 63, 64, 65, 128, 129, 200];

/// An assertion, and whether it holds between two characters.
type Edge = (&'static str, fn(Option<char>, Option<char>) -> bool);

const NO_EDGE: Edge = ("", |_, _| true);
const EDGES: [Edge; 5] = [
    ("(?=a)", |_, after| after == Some('a')),
    ("(?<!a)", |before, _| before != Some('a')),
    (r#"Re(r"\b")"#, |before, after| {
        before.is_some_and(char::is_alphabetic) != after.is_some_and(char::is_alphabetic)
    }),
    ("(?<=a)", |before, _| before == Some('a')),
    ("(?!b)", |_, after| after != Some('b')),
];

struct Case {
    /// A `_` in a word matches any character.
    words: Vec<Vec<char>>,
    each: f64,
    max: f64,
    has_swaps: bool,
    edges: [Edge; 2],
}

/// For each prefix of `text`, the edits to each prefix of `word`.
fn table(word: &[char], text: &[char], has_swaps: bool) -> Vec<Vec<usize>> {
    let fits =
        |row: usize, column: usize| word[row - 1] == '_' || word[row - 1] == text[column - 1];
    let mut table = vec![Vec::from_iter(0..=word.len())];
    for column in 1..=text.len() {
        let mut costs = vec![column];
        for row in 1..=word.len() {
            let replaced = table[column - 1][row - 1] + usize::from(!fits(row, column));
            let mut least = replaced.min(table[column - 1][row] + 1).min(costs[row - 1] + 1);
            if has_swaps && row > 1 && column > 1 && fits(row, column - 1) && fits(row - 1, column)
            {
                least = least.min(table[column - 2][row - 2] + 1);
            }
            costs.push(least);
        }
        table.push(costs);
    }
    table
}

/// So many of `letters`, for one choice.
fn noise(choices: &mut Choices, letters: &[char], length: usize) -> Vec<char> {
    let choices = &mut Choices::seeded(choices.below(256) as u64);
    (0..length).map(|_| choices.pick(letters)).collect()
}

impl Case {
    fn new(choices: &mut Choices, letters: &[char]) -> Self {
        let (count, usual) = (choices.pick(&[1, 1, 1, 2, 3, 18]), choices.pick(&LENGTHS));
        let word = |choices: &mut Choices| {
            let length = match choices.below(12) {
                _ if count > 3 => 3 + choices.below(usual.min(20)),
                11 => 0,
                8.. => choices.pick(&LENGTHS),
                _ => usual,
            };
            noise(choices, &[&letters.repeat(8)[..], &['_']].concat(), length)
        };
        let edge = |choices: &mut Choices| {
            if choices.below(3) == 2 { choices.pick(&EDGES) } else { NO_EDGE }
        };
        Self {
            words: (0..count).map(|_| word(choices)).collect(),
            each: choices.pick(&[1.0, 1.0, 0.5]),
            max: choices.pick(&[f64::INFINITY, f64::INFINITY, 3.0, 1.0, 70.0]),
            has_swaps: choices.below(2) == 1,
            edges: [edge(choices), edge(choices)],
        }
    }

    fn written(&self, [before, after]: [&str; 2]) -> String {
        let letter = |&c: &char| if c == '_' { "_ ".into() } else { format!("{c:?} ") };
        let words = Vec::from_iter(
            self.words.iter().map(|word| String::from_iter(word.iter().map(letter)) + "1"),
        );
        let (each, swap) = (self.each, if self.has_swaps { self.each } else { f64::INFINITY });
        let costs = format!(
            "max = {}, insert = {each}, delete = {each}, replace = {each}, swap = {swap}",
            self.max
        );
        format!("({before} ({}) {after})~{{{costs}}}", words.join(" + "))
    }

    /// One of the words, with a few edits.
    fn misspelt(&self, choices: &mut Choices, letters: &[char]) -> Vec<char> {
        let word = &self.words[choices.below(self.words.len())];
        let mut word = Vec::from_iter(word.iter().map(|&c| if c == '_' { 'z' } else { c }));
        for _ in 0..choices.pick(&[1, 0, 2, 3, 5]) {
            let at = choices.below(word.len() + 1);
            match choices.below(4) {
                0 if at < word.len() => drop(word.remove(at)),
                1 if at + 1 < word.len() => word.swap(at, at + 1),
                2 if at < word.len() => word[at] = choices.pick(letters),
                _ => word.insert(at, choices.pick(letters)),
            }
        }
        word
    }

    fn weight_of(&self, edits: usize) -> Tropical {
        Some(edits as f64 * self.each)
            .filter(|&cost| cost <= self.max)
            .map_or(Tropical::zero(), Tropical::new)
    }

    /// For each prefix of `text`, its edits to the nearest word, and to the nearest prefix of one.
    fn prefixes(&self, text: &[char]) -> Vec<(usize, usize)> {
        let mut least = vec![(usize::MAX, usize::MAX); text.len() + 1];
        for word in &self.words {
            for (own, costs) in least.iter_mut().zip(table(word, text, self.has_swaps)) {
                *own = (own.0.min(costs[word.len()]), costs.into_iter().fold(own.1, usize::min));
            }
        }
        least
    }

    fn spans(&self, text: &[char]) -> Vec<Row<Tropical>> {
        let offsets = Vec::from_iter(
            (0..=text.len()).map(|at| text[..at].iter().map(|c| c.len_utf8()).sum()),
        );
        let holds =
            |(_, test): Edge, at: usize| test(text[..at].last().copied(), text.get(at).copied());
        let mut spans = Vec::new();
        for start in (0..text.len()).filter(|&start| holds(self.edges[0], start)) {
            for (end, (edits, _)) in (start..).zip(self.prefixes(&text[start..])) {
                let weight = self.weight_of(edits);
                spans.extend(
                    (holds(self.edges[1], end) && !weight.is_zero())
                        .then(|| (offsets[start], offsets[end], weight)),
                );
            }
        }
        spans
    }

    fn check_word(&self, compiled: &Monexp<Tropical>, word: &[char]) {
        let (mut stream, text) = (compiled.stream(), String::from_iter(word));
        let prefixes = self.prefixes(word);
        for (c, &(edits, to_a_prefix)) in word.iter().zip(&prefixes[1..]) {
            stream.feed(&c.to_string()).unwrap();
            assert_eq!(stream.weight(), Ok(self.weight_of(edits)), "`{compiled}` in {text:?}");
            assert_eq!(
                stream.status() == Ok(Status::Never),
                self.weight_of(to_a_prefix).is_zero(),
                "`{compiled}` in {text:?}"
            );
        }
        assert_eq!(
            compiled.weight(&text),
            self.weight_of(prefixes[word.len()].0),
            "`{compiled}` on {text:?}"
        );
    }
}

/// Makes a list of words and a text that is near some of them, and checks its weight and each search by weight.
pub fn everything(choices: &mut Choices) {
    let letters = choices.pick::<&[char]>(&[
        &['a', 'b', 'c', 'd'],
        &['a', 'b'],
        &['a', 'b', 'é', '語', ' '],
        &['a', 'b', 'c', 'd', 'e', 'f', ' '],
    ]);
    let (case, mut text) = (Case::new(choices, letters), Vec::new());
    let bare: Monexp<Tropical> = case.written(["", ""]).parse().unwrap();
    for _ in 0..6 {
        if text.len() > 90 {
            break;
        }
        let word = case.misspelt(choices, letters);
        case.check_word(&bare, &word);
        text.extend(word);
        let gap = choices.pick(&[1, 0, 3, 30]);
        text.extend(noise(choices, letters, gap));
    }
    case.check_word(&bare, &text);

    let compiled: Monexp<Tropical> = case.written(case.edges.map(|edge| edge.0)).parse().unwrap();
    let bound = Tropical::new(choices.pick(&[2.0, 0.0, 1.0, 3.0, 5.5, 40.0, f64::INFINITY]));
    let (spans, text) = (case.spans(&text), String::from_iter(&text));
    for search in [Search::Best, Search::Within(bound), Search::Overlapping(bound)] {
        let expected = ranked::expected(spans.clone(), &search);
        assert_eq!(
            ranked::found(&compiled, &text, &search),
            expected,
            "{search:?} of `{compiled}` in {text:?}"
        );
        let streamed =
            ranked::streamed(&compiled, text.as_bytes().chunks(choices.pick(&[7, 1, 50])), &search);
        assert_eq!(streamed, expected, "{search:?} of `{compiled}` in the chunks of {text:?}");
    }
}
