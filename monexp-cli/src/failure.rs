//! Errors, as the command reports them.

use crate::paint::wants_colour;
use annotate_snippets::{AnnotationKind, Group, Level, Renderer, Snippet};
use monexp::{ErrorKind, Limit};
use std::io::{self, Write};
use std::ops::Range;

pub type Result<T, E = Failure> = std::result::Result<T, E>;

pub enum Failure {
    Message(Box<Message>),
    Output(io::Error),
}

#[derive(Default)]
pub struct Message {
    text: String,
    help: Option<String>,
    kind: Option<ErrorKind>,
    /// Whether a file could not be opened or read, whatever it holds.
    is_unreadable: bool,
    span: Option<Range<usize>>,
    /// The member of a set that is at fault.
    member: Option<usize>,
    source: Option<Excerpt>,
}

/// The text that a span lies in.
pub struct Excerpt {
    pub text: String,
    /// The file that holds it, and the line at which it starts there.
    pub path: Option<String>,
    pub line: usize,
}

impl Failure {
    pub fn new(text: impl Into<String>) -> Self {
        Self::Message(Box::new(Message { text: text.into(), ..Message::default() }))
    }

    fn edit(mut self, edit: impl FnOnce(&mut Message)) -> Self {
        if let Self::Message(message) = &mut self {
            edit(message);
        }
        self
    }

    pub fn help(self, help: impl Into<String>) -> Self {
        self.edit(|message| message.help = Some(help.into()))
    }

    /// What is wrong, without the place or the remedy.
    pub fn message(&self) -> String {
        match self {
            Self::Message(message) => message.text.clone(),
            Self::Output(error) => format!("cannot write the output: {error}"),
        }
    }

    pub fn remedy(&self) -> Option<&str> {
        if let Self::Message(message) = self { message.help.as_deref() } else { None }
    }

    /// Its kind, if it came from the library.
    pub fn kind(&self) -> Option<ErrorKind> {
        if let Self::Message(message) = self { message.kind } else { None }
    }

    pub fn unreadable(self) -> Self {
        self.edit(|message| message.is_unreadable = true)
    }

    pub fn is_unreadable(&self) -> bool {
        matches!(self, Self::Message(message) if message.is_unreadable)
    }

    pub fn member(&self) -> Option<usize> {
        if let Self::Message(message) = self { message.member } else { None }
    }

    pub fn of_member(self, index: usize) -> Self {
        self.edit(|message| message.member = Some(index))
    }

    /// Names the word or line at which this happened.
    pub fn at(self, place: impl std::fmt::Display) -> Self {
        self.edit(|message| message.text = format!("{place}: {}", message.text))
    }

    pub fn in_source(self, source: Excerpt) -> Self {
        self.edit(|message| message.source = Some(source))
    }

    pub fn report(&self) {
        self.report_as(Level::ERROR);
    }

    pub fn warn(&self) {
        self.report_as(Level::WARNING);
    }

    fn report_as(&self, level: Level<'_>) {
        let Self::Message(message) = self else { return Self::new(self.message()).report() };
        let mut report = Group::with_title(level.primary_title(&message.text));
        if let Some((Excerpt { text, path, line }, span)) =
            message.source.as_ref().zip(message.span.clone())
        {
            // A long span or line would bury the place, so only its start and surroundings show.
            const AROUND: usize = 200;
            let span = span.start..span.end.min(text.floor_char_boundary(span.start + AROUND));
            let shown = Snippet::source(&text[..text.floor_char_boundary(span.end + AROUND)]);
            report = report.element(
                shown
                    .path(path.as_deref())
                    .line_start(*line)
                    .annotation(AnnotationKind::Primary.span(span)),
            );
        }
        if let Some(help) = &message.help {
            report = report.element(Level::HELP.message(with_flags(help)));
        }
        print(report);
    }
}

/// The library's `help` names weights as the playground and SQL do too. Here a flag picks them.
fn with_flags(help: &str) -> String {
    ["bool", "bigint"].iter().fold(help.into(), |help: String, name| {
        help.replace(&format!("use {name} weights"), &format!("use {name} weights (`-w {name}`)"))
    })
}

pub fn warn(text: &str, help: &str) {
    Failure::new(text).help(help).warn();
}

fn print(report: Group<'_>) {
    let renderer = if wants_colour(&io::stderr()) { Renderer::styled() } else { Renderer::plain() };
    // With standard error closed there is nowhere left to report to.
    let _ = writeln!(io::stderr(), "{}", renderer.render(&[report]));
}

pub fn how_to_set(limit: Limit) -> String {
    format!("`--limit {limit}=N` sets it")
}

impl From<monexp::Error> for Failure {
    fn from(error: monexp::Error) -> Self {
        let help = error.help().map(str::to_owned).or(error.limit().map(how_to_set));
        Self::Message(Box::new(Message {
            text: error.message().into(),
            help,
            span: error.span(),
            kind: Some(error.kind()),
            member: error.member(),
            ..Message::default()
        }))
    }
}

impl From<io::Error> for Failure {
    fn from(error: io::Error) -> Self {
        Self::Output(error)
    }
}
