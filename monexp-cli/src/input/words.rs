//! Cuts a text into words: its lines, its records, or all of it.

use super::decode::Content;
use super::fasta::Records;
use super::text::Input;
use crate::failure::{Failure, Result, how_to_set};
use monexp::Limit;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Split {
    Lines,
    Records,
    /// One word. Unless the input is raw, it is without its last line end.
    Whole,
}

/// Where a word came from.
#[derive(Clone, Copy)]
pub struct Origin<'a> {
    pub file: &'a str,
    /// The line that it starts in, unless it is the whole file.
    pub line: Option<u64>,
    pub record: Option<&'a str>,
    /// What the file holds, up to the chunk of this line.
    pub content: Content,
}

impl std::fmt::Display for Origin<'_> {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str(self.file)?;
        self.line.map_or(Ok(()), |line| write!(f, ":{line}"))
    }
}

impl Origin<'_> {
    /// The origin of the line that is `later` lines on.
    pub fn after(self, later: usize) -> Self {
        Self { line: self.line.map(|line| line + later as u64), ..self }
    }
}

pub enum Piece<'a> {
    /// Whole lines, and the origin of the first. They may be none, when there is a pause.
    Lines(Origin<'a>, Vec<&'a str>),
    /// Some of a word, and whether that is the last of it.
    Part(Origin<'a>, &'a str, bool),
}

/// Takes a piece, and tells whether to go on.
pub type Read<'a> = &'a mut dyn FnMut(Piece<'_>) -> Result<bool>;

impl Input<'_> {
    /// Gives `read` each word in pieces, as they arrive.
    pub fn pieces(&mut self, split: Split, read: Read<'_>) -> Result<()> {
        let file = self.name().to_owned();
        let origin = Origin { file: &file, line: None, record: None, content: Content::default() };
        match split {
            Split::Lines => self.lines(origin, read),
            Split::Records => self.records(origin, read),
            Split::Whole => self.whole(origin, read),
        }
    }

    fn whole(&mut self, origin: Origin<'_>, read: Read<'_>) -> Result<()> {
        let mut held_back = "";
        while let Some(chunk) = self.chunk()? {
            if !chunk.is_empty() {
                let trimmed = chunk.strip_suffix('\n').filter(|_| !self.is_raw);
                let texts = [held_back, trimmed.unwrap_or(&chunk)];
                held_back = if trimmed.is_some() { "\n" } else { "" };
                for text in texts {
                    if !read(Piece::Part(origin, text, false))? {
                        return Ok(());
                    }
                }
            }
        }
        read(Piece::Part(origin, "", true)).map(drop)
    }

    fn lines(&mut self, origin: Origin<'_>, read: Read<'_>) -> Result<()> {
        let (mut is_mid_line, mut origin) = (false, Origin { line: Some(1), ..origin });
        while let Some(chunk) = self.chunk()? {
            origin.content = self.decoded.content;
            let (mut pieces, mut rest) = (Vec::new(), &chunk[..]);
            if is_mid_line && let Some((text, after)) = rest.split_once('\n') {
                pieces.push(Piece::Part(origin, text, true));
                (rest, is_mid_line, origin) = (after, false, origin.after(1));
            }
            let (complete, text) = rest.split_at(rest.rfind('\n').map_or(0, |end| end + 1));
            pieces.push(Piece::Lines(origin, complete.split_terminator('\n').collect()));
            (origin.line, is_mid_line) = (Some(self.line()), is_mid_line || !text.is_empty());
            pieces.extend(is_mid_line.then_some(Piece::Part(origin, text, false)));
            for piece in pieces {
                if !read(piece)? {
                    return Ok(());
                }
            }
        }
        if is_mid_line { read(Piece::Part(origin, "", true)).map(drop) } else { Ok(()) }
    }

    fn records(&mut self, origin: Origin<'_>, read: Read<'_>) -> Result<()> {
        let (mut records, mut line) = (Records::default(), 1);
        while let Some(chunk) = self.chunk()? {
            let emit = &mut emitter(origin, read);
            for part in chunk.split_inclusive('\n') {
                if !records.read(part, line, emit).map_err(|fault| fault.at(origin.file, line))? {
                    return Ok(());
                }
                line += u64::from(part.ends_with('\n'));
            }
            if !records.flush(emit)? {
                return Ok(());
            }
        }
        records
            .finish(&mut emitter(origin, read))
            .map(drop)
            .map_err(|fault| fault.at(origin.file, line))
    }

    /// Gives `read` each word whole, and `None` when there is a pause, until it returns `false`. No
    /// word may pass `most` bytes, which is the named limit.
    pub fn words(
        &mut self,
        split: Split,
        (limit, most): (Limit, usize),
        mut read: impl FnMut(Option<(Origin<'_>, &str)>) -> Result<bool>,
    ) -> Result<()> {
        let mut unfinished = String::new();
        self.pieces(split, &mut |piece| match piece {
            Piece::Lines(first, lines) => {
                for (index, line) in lines.into_iter().enumerate() {
                    if !read(Some((first.after(index), line)))? {
                        return Ok(false);
                    }
                }
                read(None)
            }
            Piece::Part(origin, text, _) if unfinished.len() + text.len() > most => {
                let message =
                    format!("this is too long to hold: the {limit} limit is {most} bytes");
                Err(Failure::new(message).help(how_to_set(limit)).at(origin))
            }
            Piece::Part(origin, text, is_last) => {
                unfinished.push_str(text);
                let word = is_last.then(|| std::mem::take(&mut unfinished));
                read(word.as_deref().map(|word| (origin, word)))
            }
        })
    }
}

fn emitter<'a>(
    origin: Origin<'a>,
    read: Read<'a>,
) -> impl FnMut(&str, u64, &str, bool) -> Result<bool> + 'a {
    move |name, line, text, is_last| {
        read(Piece::Part(Origin { line: Some(line), record: Some(name), ..origin }, text, is_last))
    }
}
