//! The expression that a command was given, and the options for reading it.

use crate::args::{Common, Reading, Syntax};
use crate::erased::Text;
use crate::erased::compiled::Compiled;
use crate::erased::derived::Derived;
use crate::failure::{Excerpt, Failure, Result};
use crate::input::bytes::Bytes;
use crate::input::decode::{BadBytes, Decoded};
use crate::input::hints::{
    Hints, check_blank_lines, check_negated_bases, check_return, other_accents,
};
use crate::input::text::Input;
use crate::input::words::Split;
use crate::weights::{Via, Weights, name};
use monexp::{Limit, Limits};
use std::ffi::OsString;
use std::path::Path;
use unicode_normalization::UnicodeNormalization;

pub struct Source<'a> {
    common: &'a Common,
    pub text: String,
    pub syntax: Syntax,
    /// Its file, and the line at which it starts there.
    pub path: Option<String>,
    pub line: usize,
    /// Whether each line is an alternative.
    lines: bool,
    pub whole_words: bool,
    /// The `max` of a `~` that is put around it.
    pub near: Option<f64>,
}

impl Reading {
    /// How to cut the input into words, where that would be `usual`.
    pub fn split(&self, usual: Split) -> Split {
        if self.fasta { Split::Records } else { usual }
    }

    pub fn open<'a>(
        &self,
        common: &Common,
        path: Option<&Path>,
        hints: &'a mut Hints,
    ) -> Result<Input<'a>> {
        let bad_bytes = if self.lossy { BadBytes::Replaced } else { BadBytes::Refused };
        self.read(Bytes::open(path, common.limits().memory)?, common, bad_bytes, hints)
    }

    pub fn read<'a>(
        &self,
        bytes: Bytes,
        common: &Common,
        bad_bytes: BadBytes,
        hints: &'a mut Hints,
    ) -> Result<Input<'a>> {
        Ok(Input::new(
            Decoded::new(bytes, common.encoding, bad_bytes)?,
            self.raw,
            common.normalize,
            hints,
        ))
    }
}

impl Common {
    pub fn limits(&self) -> Limits {
        self.limit.iter().fold(Limits::DEFAULT, |limits, &(limit, value)| limits.with(limit, value))
    }

    /// The weights to use, where `default` holds unless the syntax or the monad implies `bool`.
    pub fn weights(&self, via: Option<Via>, default: Weights) -> Result<Weights> {
        match (via.filter(|via| via.is_boolean()), self.weights) {
            (Some(via), Some(weights)) if weights != Weights::Bool => Err(Failure::new(format!(
                "`--via {}` needs bool weights, not {}",
                name(&via),
                name(&weights)
            ))
            .help("leave out `-w`, or use `--via lincomb`")),
            (_, Some(weights)) => Ok(weights),
            (None, None) if self.syntax == Syntax::Monexp => Ok(default),
            _ => Ok(Weights::Bool),
        }
    }

    /// The weights of `find` or `grep`, which `--near` makes tropical.
    pub fn search_weights(&self, is_near: bool, default: Weights) -> Result<Weights> {
        match self.weights {
            _ if !is_near => self.weights(None, default),
            None | Some(Weights::Tropical) => Ok(Weights::Tropical),
            Some(other) => {
                Err(Failure::new(format!("`--near` needs tropical weights, not {}", name(&other)))
                    .help("leave out `-w`"))
            }
        }
    }

    /// The first argument, where it is no path.
    pub fn first(&self) -> Result<Option<String>> {
        let text = self.first.clone().map(OsString::into_string).transpose();
        text.map_err(|first| Failure::new(format!("the argument {first:?} is not UTF-8")))
    }

    pub fn normalized(&self, text: String) -> String {
        if self.normalize { text.nfc().collect() } else { text }
    }

    /// The text of a file of expressions, with a line end after each line. If it is valid UTF-8, it is
    /// read as that, for `--encoding` is meant for the input.
    pub fn expression_file(&self, path: &Path) -> Result<String> {
        let (mut file, mut bytes, most) =
            (Bytes::open(Some(path), self.limits().memory)?, Vec::new(), self.limits().length);
        let mut buffer = vec![0; 1 << 16];
        // In UTF-16, and with CRLF, a file may be four times as long as its text.
        while bytes.len() / 4 <= most
            && let length @ 1.. = file.read(&mut buffer)?
        {
            bytes.extend(&buffer[..length]);
        }
        let is_utf8 = !bytes.contains(&0) && str::from_utf8(&bytes).is_ok();
        let bytes = Bytes::new(file.name, Box::new(std::io::Cursor::new(bytes)))?;
        let (hints, decoded) = (
            &mut Hints::default(),
            Decoded::new(bytes, self.encoding.filter(|_| !is_utf8), BadBytes::Refused)?,
        );
        let (mut input, mut text) = (Input::new(decoded, false, false, hints), String::new());
        input.words(Split::Lines, (Limit::Length, most), |line| {
            text.extend(line.into_iter().flat_map(|pair| [pair.1, "\n"]));
            Ok(text.len() <= most.saturating_add(1))
        })?;
        Ok(text)
    }

    /// The same for a file whose lines are alternatives. Only in monexp's own syntax is a blank one skipped.
    pub fn pattern_file(&self, path: &Path) -> Result<String> {
        let patterns = self.expression_file(path)?;
        if self.syntax != Syntax::Monexp {
            check_blank_lines(&patterns, path);
        }
        Ok(patterns)
    }

    /// An expression. If it has `lines`, each ends in a line end and is an alternative.
    pub fn source(&self, text: String, path: Option<&Path>, lines: bool) -> Source<'_> {
        let source = self.unchecked_source(text, path, lines);
        source.warn();
        source
    }

    /// The same, with no warning of any habit.
    pub fn unchecked_source(&self, text: String, path: Option<&Path>, lines: bool) -> Source<'_> {
        Source {
            common: self,
            text: self.normalized(text),
            syntax: self.syntax,
            path: path.map(|path| path.display().to_string()),
            line: 1,
            lines,
            whole_words: false,
            near: None,
        }
    }

    /// The first `N` expressions, from the files and then from the arguments, and the arguments
    /// that are left. `more` are those that clap found after the first.
    pub fn sources<const N: usize>(
        &self,
        more: impl IntoIterator<Item = String>,
    ) -> Result<([Source<'_>; N], Vec<String>)> {
        let (mut arguments, mut sources) = (self.first()?.into_iter().chain(more), Vec::new());
        for path in &self.expr_file {
            let lines = self.syntax.has_lines();
            let mut text =
                if lines { self.pattern_file(path) } else { self.expression_file(path) }?;
            text.truncate(text.len() - usize::from(!lines && !text.is_empty()));
            sources.push(self.source(text, Some(path), lines));
        }
        let missing = N.saturating_sub(sources.len());
        sources.extend(arguments.by_ref().take(missing).map(|text| self.source(text, None, false)));
        let wanted = if N == 1 { "one expression" } else { "two expressions" };
        let wrong = |_| {
            Failure::new(format!("this command takes {wanted}"))
                .help("give each as EXPR, or with `--expr-file PATH`")
        };
        Ok((sources.try_into().map_err(wrong)?, arguments.collect()))
    }

    /// The expression, of a command that takes nothing else.
    pub fn only_source(&self) -> Result<Source<'_>> {
        let ([source], extra) = self.sources([])?;
        refuse_extra(&extra).map(|()| source)
    }

    /// The expression, and the one word that follows it.
    pub fn source_and_word(&self, word: Option<String>) -> Result<(Source<'_>, String)> {
        let ([source], mut words) = self.sources(word)?;
        let word = words.pop().ok_or_else(|| {
            Failure::new("the WORD is missing").help("write `''` for the empty word")
        })?;
        refuse_extra(&words).map(|()| (source, self.normalized(word)))
    }
}

impl Syntax {
    /// Whether the lines of a file are alternatives, as they are for grep.
    pub fn has_lines(self) -> bool {
        matches!(self, Self::Posix | Self::Literal)
    }
}

pub fn refuse_extra(arguments: &[String]) -> Result<()> {
    arguments.first().map_or(Ok(()), |extra| {
        Err(Failure::new(format!("unexpected argument {extra:?}"))
            .help("`--expr-file` takes the place of EXPR"))
    })
}

impl Source<'_> {
    pub fn text(&self) -> Text<'_> {
        let (Common { ignore_case, dna, .. }, limits) = (self.common, self.common.limits());
        let syntax = match self.syntax {
            Syntax::Monexp => monexp::Syntax::Monexp,
            Syntax::Posix => monexp::Syntax::Posix,
            Syntax::Regex => monexp::Syntax::Regex,
            Syntax::Literal => monexp::Syntax::Literal,
        };
        let (text, lines, whole_words) = (&self.text, self.lines, self.whole_words);
        Text {
            text,
            syntax,
            lines,
            whole_words,
            near: self.near,
            ignore_case: *ignore_case,
            dna: *dna,
            limits,
            later_limits: limits,
        }
    }

    pub fn warn(&self) {
        self.text().warnings().into_iter().for_each(|warning| self.blame(warning).warn());
    }

    /// What to watch for in the files that are read for this expression, or in arguments.
    pub fn hints(&self, files: Option<&Reading>) -> Hints {
        if files.is_some_and(|reading| !reading.raw) {
            check_return(&self.text, self.syntax != Syntax::Literal);
        }
        if self.common.dna && self.syntax != Syntax::Literal {
            check_negated_bases(&self.text);
        }
        let accents = if self.common.normalize { Vec::new() } else { other_accents(&self.text) };
        let is_plain_text = files.is_some_and(|reading| !reading.fasta);
        Hints { fasta: is_plain_text, accents, lone_return: is_plain_text, ..Hints::default() }
    }

    /// Whether it is read as an expression, yet has only the letters, digits and marks of a name or a phrase.
    pub fn looks_plain(&self) -> bool {
        let is_plain = |c: char| c.is_alphanumeric() || " ._-/:,@=\n".contains(c);
        self.syntax == Syntax::Monexp
            && self.text.chars().all(is_plain)
            && !self.text.trim().is_empty()
    }

    /// Whether it has a space or a dot, which the grammar does not take for a symbol.
    pub fn has_gap(&self) -> bool {
        self.text.trim().contains([' ', '.'])
    }

    pub fn blame(&self, error: impl Into<Failure>) -> Failure {
        let (text, path) = (self.text.clone(), self.path.clone());
        error.into().in_source(Excerpt { text, path, line: self.line })
    }

    pub fn compile(&self, weights: Weights) -> Result<Box<dyn Compiled>> {
        self.text().compile(weights).map_err(|error| self.blame(error))
    }

    pub fn derive(&self, via: Via, weights: Weights) -> Result<Box<dyn Derived>> {
        self.text().derive(via, weights).map_err(|error| self.blame(error))
    }
}
