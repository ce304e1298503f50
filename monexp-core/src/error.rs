//! The one error type: what is wrong, where, and what to write instead.

use crate::limits::Limit;
use crate::prelude::*;

pub(crate) type Result<T, E = Error> = core::result::Result<T, E>;

/// Why an expression was refused, or a word could not be weighed.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error(Box<Details>);

#[derive(Clone, Debug, PartialEq, Eq)]
struct Details {
    kind: ErrorKind,
    message: String,
    help: Option<String>,
    span: Option<Range<usize>>,
    limit: Option<Limit>,
    member: Option<usize>,
}

/// The broad cause of an [`Error`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ErrorKind {
    /// The text is not in the grammar.
    Syntax,
    /// A function, a named part or a group is used but never defined.
    UnknownName,
    /// A function was given the wrong number of arguments.
    Arity,
    /// The weight type has no such scalar or function.
    Weight,
    /// A star has no value, because of what its body gives to the empty word.
    Improper,
    /// The weight does not fit its type.
    Overflow,
    /// One of the [`Limits`] was reached, or a bound that is fixed.
    Limit,
    /// A stream is not UTF-8.
    Encoding,
    /// The request has no answer for this expression: a format cannot hold it, or a question
    /// about it cannot be decided.
    Unsupported,
}

impl Error {
    #[cold]
    pub(crate) fn new(kind: ErrorKind, message: impl Into<String>) -> Self {
        Self(Box::new(Details {
            kind,
            message: message.into(),
            help: None,
            span: None,
            limit: None,
            member: None,
        }))
    }

    pub(crate) fn at_limit(limit: Limit, message: String) -> Self {
        let mut error = Self::new(ErrorKind::Limit, message);
        error.0.limit = Some(limit);
        error
    }

    pub(crate) fn syntax(message: impl Into<String>, span: Range<usize>) -> Self {
        Self::new(ErrorKind::Syntax, message).at(span)
    }

    pub(crate) fn at(mut self, span: Range<usize>) -> Self {
        self.0.span = Some(span);
        self
    }

    pub(crate) fn at_known(mut self, span: Option<Range<usize>>) -> Self {
        self.0.span = span;
        self
    }

    /// The same error, for a text with `offset` more bytes before it.
    pub(crate) fn shifted(self, offset: usize) -> Self {
        let span = self.span().map(|span| offset + span.start..offset + span.end);
        self.at_known(span)
    }

    /// The same error, which now names its `subject` first.
    #[cfg(feature = "fst")]
    pub(crate) fn about(mut self, subject: &str) -> Self {
        self.0.message = format!("{subject}: {}", self.0.message);
        self
    }

    pub(crate) fn of_member(mut self, index: usize) -> Self {
        self.0.member = Some(index);
        self
    }

    pub(crate) fn with_help(mut self, help: impl Into<String>) -> Self {
        self.0.help = Some(help.into());
        self
    }

    /// The broad cause.
    pub fn kind(&self) -> ErrorKind {
        self.0.kind
    }

    /// The limit that was reached, if it is one that can be raised.
    pub fn limit(&self) -> Option<Limit> {
        self.0.limit
    }

    /// The index of the member at fault, if the error is that of a set. Any span lies in that member's text.
    pub fn member(&self) -> Option<usize> {
        self.0.member
    }

    /// What is wrong, without the place or the remedy.
    pub fn message(&self) -> &str {
        &self.0.message
    }

    /// What to do instead, where there is a remedy.
    pub fn help(&self) -> Option<&str> {
        self.0.help.as_deref()
    }

    /// The bytes of the expression's text that are at fault, where there are any.
    pub fn span(&self) -> Option<Range<usize>> {
        self.0.span.clone()
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(index) = self.member() {
            write!(f, "member {index}: ")?;
        }
        f.write_str(self.message())?;
        if let Some(span) = self.span() {
            write!(f, " (at byte {})", span.start)?;
        }
        self.help().map_or(Ok(()), |help| write!(f, "; {help}"))
    }
}

impl core::error::Error for Error {}

#[cfg(feature = "std")]
impl From<Error> for std::io::Error {
    fn from(error: Error) -> Self {
        Self::new(std::io::ErrorKind::InvalidData, error)
    }
}
