//! Expressions and words from a string of bytes, so that a seed and a fuzzer drive one generator.

use crate::model::Model;
use crate::near::Near;
use crate::series::Ast;

/// The bytes left to choose by. When they run out, every choice is the first.
pub struct Choices {
    bytes: std::vec::IntoIter<u8>,
    asserts: bool,
    edits: bool,
    syms: bool,
}

const ATOMS: [Ast; 14] = [
    Ast::Atom("a", |w| w == "a"),
    Ast::Atom("b", |w| w == "b"),
    Ast::Atom("a", |w| w == "a"),
    Ast::Atom("_", |w| w.chars().count() == 1),
    Ast::Atom("1", str::is_empty),
    Ast::Atom("0", |_| false),
    Ast::Atom("'é'", |w| w == "é"),
    Ast::Atom("\"ab\"", |w| w == "ab"),
    Ast::Atom("'a'..='b'", |w| w == "a" || w == "b"),
    Ast::Atom("(_*)", |_| true),
    Ast::Atom("(b*)", |w| w.chars().all(|c| c == 'b')),
    Ast::Atom("Re(\"(a|a)b?\")", |w| w == "a" || w == "ab"),
    Ast::Atom("Re(\"[^a]+\")", |w| !w.is_empty() && !w.contains('a')),
    Ast::Atom("Re(\"(?i)(A*|[語É])*\")", |w| w.chars().all(|c| "aAéÉ語".contains(c))),
];

/// Whether the characters before and after `at` are those of words.
fn words_around(text: &str, at: usize) -> (bool, bool) {
    (text[..at].ends_with(char::is_alphabetic), text[at..].starts_with(char::is_alphabetic))
}

fn is_boundary(text: &str, at: usize) -> bool {
    words_around(text, at).0 != words_around(text, at).1
}

/// The first five read nothing.
pub(crate) const ANCHORED: [Ast; 9] = [
    Ast::Anchored("Start()", |_, span| span.end == 0),
    Ast::Anchored("End()", |text, span| span.start == text.len()),
    Ast::Anchored(r#"Re(r"\b")"#, |text, span| span.is_empty() && is_boundary(text, span.end)),
    Ast::Anchored(r#"Re(r"\>")"#, |text, span| {
        span.is_empty() && words_around(text, span.end) == (true, false)
    }),
    Ast::Anchored(r#"Re("(?m)^")"#, |text, span| {
        span.is_empty() && (span.end == 0 || text[..span.end].ends_with('\n'))
    }),
    Ast::Anchored(r#"Re(r"\b|\b|a")"#, |text, span| {
        span.is_empty() && is_boundary(text, span.end) || text[span] == *"a"
    }),
    Ast::Anchored(r#"Re(r"\Ba+")"#, |text, span| {
        !is_boundary(text, span.start) && !span.is_empty() && text[span].chars().all(|c| c == 'a')
    }),
    Ast::Anchored(r#"Re(r"(?m)[ab]*$")"#, |text, span| {
        text[span.end..].chars().next().is_none_or(|c| c == '\n')
            && text[span].chars().all(|c| "ab".contains(c))
    }),
    Ast::Anchored(r#"Re(r"(?s).(?-u:\b)")"#, |text, span| {
        let (before, after) = text.split_at(span.end);
        let is_word = |c: char| c.is_ascii_alphabetic();
        text[span].chars().count() == 1 && before.ends_with(is_word) != after.starts_with(is_word)
    }),
];

impl Choices {
    /// Chooses by these bytes.
    pub fn new(bytes: &[u8]) -> Self {
        Self { bytes: Vec::from(bytes).into_iter(), asserts: false, edits: false, syms: false }
    }

    /// Puts assertions in the expressions, and spaces and line ends in the words.
    #[must_use]
    pub fn with_assertions(self) -> Self {
        Self { asserts: true, ..self }
    }

    /// Puts `~` in the expressions.
    #[must_use]
    pub fn with_edits(self) -> Self {
        Self { edits: true, ..self }
    }

    /// Puts `Sym`s in the expressions.
    #[must_use]
    pub fn with_syms(self) -> Self {
        Self { syms: true, ..self }
    }

    /// Chooses by a fixed pseudo-random sequence.
    pub fn seeded(seed: u64) -> Self {
        let mix = |index: u64| {
            let x = (seed << 10 | index).wrapping_mul(0x9e37_79b9_7f4a_7c15);
            ((x ^ x >> 29).wrapping_mul(0xbf58_476d_1ce4_e5b9) >> 56) as u8
        };
        Self::new(&(1..1024).map(mix).collect::<Vec<_>>())
    }

    /// A number below `bound`.
    pub fn below(&mut self, bound: usize) -> usize {
        usize::from(self.bytes.next().unwrap_or(0)) % bound
    }

    /// One of `items`.
    pub fn pick<T: Clone>(&mut self, items: &[T]) -> T {
        items[self.below(items.len())].clone()
    }

    /// A word of at most `longest` symbols.
    pub fn word(&mut self, longest: usize) -> String {
        let symbols = &['a', 'b', 'a', 'b', 'a', 'é', 'c', '語', ' ', '\n', ' ']
            [..if self.asserts { 11 } else { 8 }];
        (0..self.below(longest + 1)).map(|_| self.pick(symbols)).collect()
    }

    /// An expression, with groups and references if `captures`. It may be improper, and a
    /// reference may have no group.
    pub fn expression<W: Model>(&mut self, depth: usize, captures: bool) -> Ast {
        if self.syms && depth == 0 && self.below(2) == 0 {
            return Ast::Sym(self.below(crate::symbols::TEXTS.len()));
        }
        if self.edits && self.below(4) == 0 {
            return Ast::Near(Near::new::<W>(self));
        }
        if self.asserts && self.below(if depth == 0 { 4 } else { 7 }) == 0 {
            let Some(depth) = depth.checked_sub(1) else { return self.pick(&ANCHORED) };
            return Ast::Look(
                self.pick(&["=", "!", "<=", "<!"]),
                self.expression::<W>(depth, false).into(),
            );
        }
        let Some(depth) = depth.checked_sub(1) else { return self.pick(&ATOMS) };
        let part = |choices: &mut Self| Box::new(choices.expression::<W>(depth, captures));
        let parts = |choices: &mut Self, count| (0..count).map(|_| *part(choices)).collect();
        match self.below(if captures { 22 } else { 16 }) {
            0 => self.pick(&ATOMS),
            1 | 2 => {
                let count = self.pick(&[2, 2, 2, 3, 2, 2, if depth < 2 { 6 } else { 2 }]);
                Ast::Sum(parts(self, count))
            }
            3..=6 | 16 => Ast::Product(part(self), part(self)),
            7 | 8 => Ast::Repeat(part(self), 0, None),
            9 => {
                let (min, max) =
                    self.pick(&[(0, Some(1)), (1, None), (2, Some(2)), (1, Some(3)), (2, None)]);
                Ast::Repeat(part(self), min, max)
            }
            10 => Ast::Left(self.pick(W::SCALARS), part(self)),
            11 => Ast::Right(part(self), self.pick(W::SCALARS)),
            12 | 13 if !W::FUNCTIONS.is_empty() => {
                let name = self.pick(W::FUNCTIONS);
                Ast::Call(name, parts(self, if name == "ExtDist" { 3 } else { 2 }))
            }
            12..=15 => {
                let (name, count) =
                    self.pick(&[("And", 2), ("Not", 1), ("Impl", 2), ("And", 3), ("Not", 1)]);
                Ast::Call(name, parts(self, count))
            }
            17 | 18 => Ast::Group(self.pick(&["x", "x", "y"]), part(self)),
            19 => Ast::Product(Box::new(Ast::Group("x", part(self))), part(self)),
            _ => Ast::Reference(self.pick(&["x", "x", "x", "y"])),
        }
    }
}

/// Every word over `alphabet` of at most `longest` symbols, by length and then by symbol.
pub fn all_words(alphabet: &str, longest: usize) -> Vec<String> {
    let longer = |words: &Vec<String>| {
        Some(words.iter().flat_map(|w| alphabet.chars().map(move |c| format!("{w}{c}"))).collect())
    };
    std::iter::successors(Some(vec![String::new()]), longer).take(longest + 1).flatten().collect()
}
