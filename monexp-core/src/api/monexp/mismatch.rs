//! [`Mismatch`]: where a text goes wrong, and what could have come there.

use super::compiled::Monexp;
use crate::decide::mismatch::merged;
use crate::engine::stand_in::Use;
use crate::expr::class::unrank;
use crate::expr::{Alphabet, Class, Symbol};
use crate::input::{Input, Word};
use crate::prelude::*;

pub(crate) type Cause = Arc<dyn core::error::Error + Send + Sync>;

/// Why a text does not match, or does not [parse](crate::Parse). It prints as
/// ``at byte 17, in `level`: expected 'E', 'I' or 'W', found 'X'``.
#[derive(Clone)]
pub struct Mismatch(Box<Details>);

#[derive(Clone)]
struct Details {
    offset: usize,
    expected: Vec<Class>,
    group: Option<String>,
    problem: Problem,
    cause: Option<Cause>,
}

#[derive(Clone, PartialEq)]
pub(crate) enum Problem {
    /// No match goes on with this symbol, or ends where the text does.
    Unexpected { found: Option<Symbol>, may_end: bool },
    /// No token starts at this character.
    NoToken(char),
    /// A field matches, but its text is no value of its type.
    Unreadable { text: String, ty: &'static str },
    /// The text does not match, but where is unknown.
    Somewhere,
    /// Whether it matches is unknown. The cause is an [`Error`].
    Undecided,
}

// A cause is only ever read.
impl core::panic::UnwindSafe for Mismatch {}
impl core::panic::RefUnwindSafe for Mismatch {}

impl Mismatch {
    #[cold]
    pub(crate) fn new(offset: usize, problem: Problem, cause: Option<Cause>) -> Self {
        Self(Box::new(Details { offset, expected: Vec::new(), group: None, problem, cause }))
    }

    #[cold]
    pub(crate) fn undecided(offset: usize, error: Error) -> Self {
        Self::new(offset, Problem::Undecided, Some(Arc::new(error)))
    }

    /// For a field whose `text`, from `offset` on, is no value of the type `ty`.
    #[cold]
    pub(crate) fn unreadable(
        text: &str,
        offset: usize,
        ty: &'static str,
        cause: Option<Cause>,
    ) -> Self {
        const LONGEST_SHOWN: usize = 60;
        let text = abridge(text.chars().take(LONGEST_SHOWN + 1).collect(), LONGEST_SHOWN);
        Self::new(offset, Problem::Unreadable { text, ty }, cause)
    }

    pub(crate) fn expecting(mut self, expected: Vec<Class>) -> Self {
        self.0.expected = expected;
        self
    }

    /// Names the group, unless one further inside has been named.
    #[cold]
    pub(crate) fn within(mut self, group: &str) -> Self {
        self.0.group.get_or_insert_with(|| group.into());
        self
    }

    /// The length in bytes of the longest prefix after which a match is still possible. For a field that does not convert,
    /// or text that starts no token, it is where that starts. It is 0 where the place is unknown.
    pub fn offset(&self) -> usize {
        self.0.offset
    }

    /// The symbols that could have come there: a class for each range, in order.
    pub fn expected(&self) -> &[Class] {
        &self.0.expected
    }

    /// The innermost group or field in which any of those symbols would be read, if there is one.
    pub fn group(&self) -> Option<&str> {
        self.0.group.as_deref()
    }
}

impl<W: Semiring, I: ?Sized + Word, G> Monexp<W, I, G> {
    /// Where `word` goes wrong, or `None` if it matches.
    ///
    /// # Errors
    /// For a word that does not match, those of [`next_symbols`](crate::Stream::next_symbols).
    ///
    /// ```
    /// # use monexp_core::Monexp;
    /// let time: Monexp<bool> = r#"(Re("[0-2][0-9]"))_hour ':' (Re("[0-5][0-9]"))_minute"#.parse()?;
    /// let mismatch = time.mismatch("12:75")?.unwrap();
    /// assert_eq!(mismatch.to_string(), "at byte 3, in `minute`: expected '0'..='5', found '7'");
    /// assert_eq!(time.mismatch("12:57")?, None);
    /// # Ok::<(), monexp_core::Error>(())
    /// ```
    pub fn mismatch(&self, word: &I) -> Result<Option<Mismatch>> {
        if self.try_is_match(word)? {
            return Ok(None);
        }
        let tree = self.core.program()?.source.tree();
        self.locate(word, usize::MAX, &|group| Some(tree.group_name(group))).map(Some)
    }

    /// Where a `word` that does not match goes wrong, if a search of `budget` states can tell. Each group is called what `name`
    /// makes of its index.
    pub(crate) fn locate<'n>(
        &self,
        word: &I,
        budget: usize,
        name: &dyn Fn(usize) -> Option<&'n str>,
    ) -> Result<Mismatch> {
        let (program, weigher) = (self.core.program()?, self.core.weigher(Use::Ongoing)?);
        // Tokens have no view, and are refused.
        let word = word.view(weigher.view).unwrap_or(Input::EMPTY);
        let impasse = program.decider.impasse(&**weigher.engine, &word, budget)?;
        let group = program.decider.open_group(&word.slice(0..impasse.offset), &impasse.next, name);
        let found = word.next(impasse.offset).map(|pair| pair.0);
        Ok(Mismatch(Box::new(Details {
            offset: impasse.offset,
            expected: merged(&impasse.next, program.source.tree().alphabet),
            group: group.map(String::from),
            problem: Problem::Unexpected { found, may_end: impasse.may_end },
            cause: None,
        })))
    }
}

impl fmt::Display for Mismatch {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Details { offset, expected, group, problem, cause } = &*self.0;
        if !matches!(problem, Problem::Somewhere | Problem::Undecided) {
            write!(f, "at byte {offset}")?;
            group.iter().try_for_each(|group| write!(f, ", in `{group}`"))?;
            f.write_str(": ")?;
        }
        match *problem {
            Problem::Unexpected { may_end: false, .. } if expected.is_empty() => {
                f.write_str("the expression matches nothing")?;
            }
            Problem::Unexpected { found, may_end } => {
                let mut choices = describe(expected);
                choices.extend(may_end.then(|| "the end".into()));
                let found = found.map_or_else(|| "the end".into(), quote);
                write!(f, "expected {}, found {found}", one_of(&choices))?;
            }
            // What tokens start with is unknown.
            Problem::NoToken(c) if expected.is_empty() => write!(f, "no token matches at {c:?}")?,
            Problem::NoToken(c) if expected.iter().any(|class| class.contains(c.into())) => {
                write!(f, "the token that starts with {c:?} is unfinished or malformed")?;
            }
            Problem::NoToken(c) => write!(f, "no token starts with {c:?}")?,
            Problem::Unreadable { ref text, ty } => write!(f, "cannot read {text:?} as `{ty}`")?,
            Problem::Somewhere => f.write_str("the text does not match")?,
            Problem::Undecided => f.write_str("cannot tell whether the text matches")?,
        }
        cause.iter().try_for_each(|cause| write!(f, ": {cause}"))
    }
}

fn quote(symbol: Symbol) -> String {
    match symbol {
        Symbol::Byte(byte) => format!("b'{}'", byte.escape_ascii()),
        symbol => format!("{:?}", unrank(symbol.rank().unwrap_or_default())),
    }
}

/// The `classes` in words: each of a few ranges, or the few that are left out, or the first of many.
fn describe(classes: &[Class]) -> Vec<String> {
    const FEW_LEFT_OUT: usize = 4;
    const MOST_LISTED: usize = 10;
    let is_bytes = classes.iter().any(|class| !class.is_over(Alphabet::Chars));
    let alphabet = if is_bytes { Alphabet::Bytes } else { Alphabet::Chars };
    let list = |class: &Class| {
        let symbol = |rank| quote(alphabet.symbol(rank));
        let items = |&(low, high): &(u32, u32)| match high - low {
            0 | 1 => (low..=high).map(symbol).collect_vec(),
            _ => vec![format!("{}..={}", symbol(low), symbol(high))],
        };
        class.ranges(alphabet).iter().flat_map(items).collect_vec()
    };
    let all = Class::union(alphabet, classes);
    let others = all.complement(alphabet);
    let (mut listed, left_out) = (list(&all), list(&others));
    if others.is_empty() {
        return vec!["any symbol".into()];
    }
    if left_out.len() <= FEW_LEFT_OUT && others.size(alphabet) < all.size(alphabet) {
        return vec![format!("any symbol (but {})", one_of(&left_out))];
    }
    if listed.len() > MOST_LISTED + 1 {
        listed.truncate(MOST_LISTED);
        listed.push("one of many more".into());
    }
    listed
}

/// `a, b or c`.
fn one_of(choices: &[String]) -> String {
    match choices {
        [others @ .., last] if !others.is_empty() => format!("{} or {last}", others.join(", ")),
        _ => choices.concat(),
    }
}

impl fmt::Debug for Mismatch {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Mismatch({self})")
    }
}

/// Causes are compared by their messages.
impl PartialEq for Mismatch {
    fn eq(&self, Self(other): &Self) -> bool {
        let Details { offset, expected, group, problem, cause } = &*self.0;
        let message = |cause: &Option<Cause>| cause.as_ref().map(ToString::to_string);
        (offset, expected, group, problem)
            == (&other.offset, &other.expected, &other.group, &other.problem)
            && message(cause) == message(&other.cause)
    }
}

impl Eq for Mismatch {}

impl core::error::Error for Mismatch {
    fn source(&self) -> Option<&(dyn core::error::Error + 'static)> {
        self.0.cause.as_deref().map(|cause| cause as _)
    }
}

#[cfg(feature = "std")]
impl From<Mismatch> for std::io::Error {
    fn from(mismatch: Mismatch) -> Self {
        Self::new(std::io::ErrorKind::InvalidData, mismatch)
    }
}
