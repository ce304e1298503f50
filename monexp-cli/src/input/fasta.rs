//! The records of a FASTA or FASTQ file, from lines that may arrive in parts.
//!
//! A record is handed on as it is read, so a chromosome takes no more memory than a short read.

use crate::failure::{Failure, Result};

/// A longer name is no name, but a file that has lost its line ends.
const LONGEST_NAME: usize = 1 << 16;

#[derive(Clone, Copy, Default, PartialEq)]
enum Line {
    /// A comment or a blank line.
    #[default]
    Skipped,
    Name,
    Sequence,
    /// FASTQ's `+`.
    Divider,
    Quality,
}

/// Takes a record's name, the line that it starts in, some of its sequence, and whether that is all.
/// It tells whether to go on.
pub type Emit<'a> = &'a mut dyn FnMut(&str, u64, &str, bool) -> Result<bool>;

#[derive(Default)]
pub struct Records {
    /// The kind of the line being read, unless the next character starts one.
    line: Option<Line>,
    /// The header's line and its first character, while there is a record.
    header: Option<(u64, char)>,
    name: String,
    sequence: String,
    /// The symbols of this record that have no quality yet, and whether its `+` was seen.
    unrated: usize,
    is_divided: bool,
}

impl Records {
    /// Reads a part of the line `number`, with its line end if it has one.
    pub fn read(&mut self, part: &str, number: u64, emit: Emit<'_>) -> Result<bool, Fault> {
        let (mut text, mut goes_on) = (part.trim_end_matches('\n'), true);
        if self.line.is_none() {
            text = text.trim_start_matches([' ', '\t']);
            if text.is_empty() && !part.ends_with('\n') {
                return Ok(true);
            }
        }
        let is_fastq = self.header.is_some_and(|header| header.1 == '@');
        let line = match (self.line, text.chars().next()) {
            (Some(line), _) => line,
            _ if self.is_divided && self.unrated > 0 => Line::Quality,
            (_, Some(sign @ ('>' | '@'))) => {
                goes_on = self.finish(emit)?;
                (self.header, self.unrated, self.is_divided, text) =
                    (Some((number, sign)), 0, false, &text[1..]);
                self.name.clear();
                Line::Name
            }
            (_, Some('+')) if is_fastq && !self.is_divided => Line::Divider,
            (_, Some(';' | '#')) => Line::Skipped,
            _ if self.header.is_some() && !self.is_divided => Line::Sequence,
            _ if text.trim().is_empty() => Line::Skipped,
            _ => return Err(Fault::Format("a record must start with `>` or `@`")),
        };
        self.line = (!part.ends_with('\n')).then_some(line);
        match line {
            Line::Name => {
                let text = if self.name.is_empty() { text.trim_start() } else { text };
                let name = text.split(char::is_whitespace).next().unwrap_or("");
                self.name.push_str(name);
                self.line = self
                    .line
                    .map(|line| if name.len() < text.len() { Line::Skipped } else { line });
                if self.name.len() > LONGEST_NAME {
                    return Err(Fault::Format("this record's name is longer than 65,536 bytes"));
                }
            }
            Line::Sequence => {
                for symbols in text.split_ascii_whitespace() {
                    self.sequence.push_str(symbols);
                    self.unrated += symbols.len();
                }
            }
            Line::Divider => self.is_divided = true,
            Line::Quality => {
                let left = self.unrated.checked_sub(text.trim().len());
                self.unrated = left.ok_or(Fault::Format("the qualities outnumber the symbols"))?;
            }
            Line::Skipped => {}
        }
        Ok(goes_on)
    }

    /// Hands on the sequence read so far.
    pub fn flush(&mut self, emit: Emit<'_>) -> Result<bool> {
        match self.header {
            Some((line, _)) if !self.sequence.is_empty() => {
                emit(&self.name, line, &std::mem::take(&mut self.sequence), false)
            }
            _ => Ok(true),
        }
    }

    /// Ends the record, if there is one.
    pub fn finish(&mut self, emit: Emit<'_>) -> Result<bool, Fault> {
        let Some((line, sign)) = self.header.take() else { return Ok(true) };
        if sign == '@' && (self.unrated > 0 || !self.is_divided) {
            return Err(Fault::Format("a FASTQ record ends before all its qualities"));
        }
        let goes_on = emit(&self.name, line, &self.sequence, true).map_err(Fault::Other);
        self.sequence.clear();
        goes_on
    }
}

/// A record of a file that is held whole.
pub struct Record {
    pub name: String,
    pub line: u64,
    pub sequence: String,
}

/// The records of a file of patterns, if it is FASTA or FASTQ. Other patterns may start with `>` too, so its first sequence must be letters.
pub fn records_in(text: &str) -> Option<Vec<Record>> {
    let (mut reader, mut all) = (Records::default(), Vec::new());
    let emit: Emit<'_> = &mut |name, line, sequence, _| {
        all.push(Record { name: name.into(), line, sequence: sequence.into() });
        Ok(true)
    };
    for (number, line) in (1..).zip(text.split_inclusive('\n')) {
        reader.read(line, number, emit).ok()?;
    }
    reader.finish(emit).ok()?;
    let first = all.iter().find(|record| !record.sequence.is_empty())?;
    let is_symbol = |c: char| c.is_ascii_alphabetic() || "*-".contains(c);
    first.sequence.chars().all(is_symbol).then_some(all)
}

pub enum Fault {
    Format(&'static str),
    Other(Failure),
}

impl Fault {
    pub fn at(self, name: &str, line: u64) -> Failure {
        match self {
            Self::Format(message) => Failure::new(message)
                .at(format_args!("{name}:{line}"))
                .help("`--fasta` reads FASTA and FASTQ files"),
            Self::Other(failure) => failure,
        }
    }
}
