//! Each library behind one interface, and each model written once over that.

use crate::row::{Model, Row};
use monexp::{CaptureLocations, Monexp, Parser, Syntax, Word};
use std::hint::black_box;
use std::ops::Range;

/// One run of a row, which gives its count.
pub type Job<'r> = Box<dyn FnMut() -> u64 + 'r>;

pub trait Engine: Sized + 'static {
    type Text: ?Sized + Lines;

    /// `None` if it refuses the pattern.
    fn compile(row: &Row) -> Option<Self>;
    fn contains(&mut self, text: &Self::Text) -> bool;
    /// The sum of what `value` gives for each match.
    fn sum(&mut self, text: &Self::Text, value: impl Fn(Range<usize>) -> usize) -> usize;
    /// The groups that are set in all matches, the whole match included.
    fn count_groups(&mut self, text: &Self::Text) -> usize;
}

/// `None` if the engine refuses the pattern or the text.
pub fn job<E: Engine>(row: &Row) -> Option<Job<'_>> {
    let (mut engine, text) = (E::compile(row)?, E::Text::from_bytes(&row.text)?);
    Some(Box::new(move || {
        let text = black_box(text);
        let count = match row.model {
            Model::Count => engine.sum(text, |_| 1),
            Model::CountSpans => engine.sum(text, |span| span.len()),
            Model::CountCaptures => engine.count_groups(text),
            Model::Grep => text.each_line().filter(|line| engine.contains(line)).count(),
            Model::GrepCaptures => text.each_line().map(|line| engine.count_groups(line)).sum(),
            Model::Compile => E::compile(row).map_or(0, |mut new| new.sum(text, |_| 1)),
        };
        count as u64
    }))
}

pub trait Lines: AsRef<[u8]> + std::ops::Index<Range<usize>, Output = Self> + 'static {
    fn from_bytes(bytes: &[u8]) -> Option<&Self>;

    /// The lines, without their ends.
    fn each_line(&self) -> impl Iterator<Item = &Self> {
        let (bytes, mut start) = (self.as_ref(), 0);
        let last_end = bytes.last().is_some_and(|&last| last != b'\n').then_some(bytes.len());
        memchr::memchr_iter(b'\n', bytes).chain(last_end).map(move |end| {
            let start = std::mem::replace(&mut start, end + 1);
            &self[start..end - usize::from(bytes[start..end].ends_with(b"\r"))]
        })
    }
}

impl Lines for str {
    fn from_bytes(bytes: &[u8]) -> Option<&Self> {
        str::from_utf8(bytes).ok()
    }
}

impl Lines for [u8] {
    fn from_bytes(bytes: &[u8]) -> Option<&Self> {
        Some(bytes)
    }
}

/// As in rebar, each library fills one list of groups again and again.
macro_rules! count_groups {
    ($places:expr, $text:ident, |$at:ident| $search:expr) => {{
        let (mut count, mut $at, mut last_end) = (0, 0, None);
        while $at <= $text.len()
            && let Some(found) = $search
        {
            $at = found.end() + usize::from(found.start() == found.end());
            // An empty match may not touch the match before it.
            if last_end.replace(found.end()) != Some(found.end()) {
                count += (0..$places.len()).filter(|&group| $places.get(group).is_some()).count();
            }
        }
        count
    }};
}

/// Unless it `REUSES` its locations, it builds a `Captures` for each match.
pub struct Ours<I: ?Sized + Word, const REUSES: bool>(Monexp<bool, I>, CaptureLocations);

macro_rules! ours_over {
    ($($text:ty: $parse:ident),*) => {$(
        impl<const REUSES: bool> Engine for Ours<$text, REUSES> {
            type Text = $text;

            fn compile(row: &Row) -> Option<Self> {
                let expr = Parser::new().syntax(Syntax::Regex).$parse(&row.flagged_pattern()).ok()?;
                let compiled = expr.compile().ok()?;
                let locations = compiled.capture_locations();
                Some(Self(compiled, locations))
            }

            fn contains(&mut self, text: &$text) -> bool {
                self.0.contains(text)
            }

            fn sum(&mut self, text: &$text, value: impl Fn(Range<usize>) -> usize) -> usize {
                self.0.find_iter(text).map(|found| value(found.range())).sum()
            }

            fn count_groups(&mut self, text: &$text) -> usize {
                if REUSES {
                    return count_groups!(self.1, text, |at| self.0.captures_read_at(&mut self.1, text, at).unwrap());
                }
                let mut count = 0;
                for captures in self.0.captures_iter(text) {
                    count += 1 + captures.iter().filter(|(_, group)| group.range().is_some()).count();
                }
                count
            }
        }
    )*};
}

ours_over!(str: parse, [u8]: parse_bytes);

pub struct Regex(regex::bytes::Regex, regex::bytes::CaptureLocations);

impl Engine for Regex {
    type Text = [u8];

    fn compile(row: &Row) -> Option<Self> {
        let mut builder = regex::bytes::RegexBuilder::new(&row.flagged_pattern());
        let regex = builder.size_limit(100 << 20).build().ok()?;
        let places = regex.capture_locations();
        Some(Self(regex, places))
    }

    fn contains(&mut self, text: &[u8]) -> bool {
        self.0.is_match(text)
    }

    fn sum(&mut self, text: &[u8], value: impl Fn(Range<usize>) -> usize) -> usize {
        self.0.find_iter(text).map(|found| value(found.range())).sum()
    }

    fn count_groups(&mut self, text: &[u8]) -> usize {
        count_groups!(self.1, text, |at| self.0.captures_read_at(&mut self.1, text, at))
    }
}

/// A search that fails at one of its limits finds nothing, so its count is wrong and it is left out.
pub struct Pcre2(pcre2::bytes::Regex, pcre2::bytes::CaptureLocations);

impl Engine for Pcre2 {
    type Text = [u8];

    fn compile(row: &Row) -> Option<Self> {
        let mut builder = pcre2::bytes::RegexBuilder::new();
        builder.jit(true).max_jit_stack_size(Some(10 << 20));
        builder.utf(row.is_unicode).ucp(row.is_unicode).caseless(row.ignores_case);
        let regex = builder.build(&row.pattern).ok()?;
        let places = regex.capture_locations();
        Some(Self(regex, places))
    }

    fn contains(&mut self, text: &[u8]) -> bool {
        self.0.is_match(text).unwrap_or(false)
    }

    fn sum(&mut self, text: &[u8], value: impl Fn(Range<usize>) -> usize) -> usize {
        let matches = self.0.find_iter(text).map_while(Result::ok);
        matches.map(|found| value(found.start()..found.end())).sum()
    }

    fn count_groups(&mut self, text: &[u8]) -> usize {
        count_groups!(self.1, text, |at| self
            .0
            .captures_read_at(&mut self.1, text, at)
            .ok()
            .flatten())
    }
}
