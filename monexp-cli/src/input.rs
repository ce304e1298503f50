//! The one place where files are read. It streams, decodes, drops a byte-order mark, and makes
//! every line end `\n`, so that a file gives the same result however it was saved.

use crate::failure::{Failure, Result, how_to_set};
use encoding_rs::{Decoder, DecoderResult, Encoding, UTF_8};
use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};
use monexp::Limit;
use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

const CHUNK: usize = 1 << 20;
/// A smaller file is read too soon for a progress bar to help.
const LONG_FILE: u64 = 8 << 20;

pub struct Input {
    pub name: String,
    reader: Box<dyn Read>,
    decoder: Decoder,
    /// Whether the encoding is a guess that the first bytes should confirm.
    is_unconfirmed: bool,
    has_mark: bool,
    bytes: Vec<u8>,
    /// The line ends given out so far.
    lines: u64,
    after_carriage_return: bool,
    /// What follows the text given out so far, if not more text.
    end: Option<Result<()>>,
}

impl Input {
    /// Opens a file; no path, or `-`, is standard input.
    pub fn open(path: Option<&Path>, encoding: Option<&'static Encoding>) -> Result<Self> {
        let (name, reader): (_, Box<dyn Read>) = match path.filter(|path| *path != Path::new("-")) {
            Some(path) => {
                let name = path.display().to_string();
                let file = File::open(path).map_err(|error| unreadable(&name, &error))?;
                (name, with_progress(file))
            }
            None => ("(standard input)".into(), Box::new(io::stdin())),
        };
        let decoder = encoding.unwrap_or(UTF_8).new_decoder();
        let (is_unconfirmed, bytes) = (encoding.is_none(), vec![0; CHUNK]);
        Ok(Self {
            name,
            reader,
            decoder,
            is_unconfirmed,
            has_mark: false,
            bytes,
            lines: 0,
            after_carriage_return: false,
            end: None,
        })
    }

    /// The next piece of the text. All that comes before a fault is given before the error.
    fn chunk(&mut self) -> Result<Option<String>> {
        if let Some(end) = &mut self.end {
            return std::mem::replace(end, Ok(())).map(|()| None);
        }
        let length = loop {
            match self.reader.read(&mut self.bytes) {
                Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
                other => break other.map_err(|error| unreadable(&self.name, &error))?,
            }
        };
        let bytes = &self.bytes[..length];
        self.has_mark |= self.lines == 0 && Encoding::for_bom(bytes).is_some();
        if std::mem::take(&mut self.is_unconfirmed) {
            refuse_wide_text(bytes)
                .map_err(|failure| failure.at(format_args!("{}:1", self.name)))?;
        }
        let room = self.decoder.max_utf8_buffer_length_without_replacement(length);
        let mut text = String::with_capacity(room.unwrap_or(4 * CHUNK));
        let (result, _) =
            self.decoder.decode_to_string_without_replacement(bytes, &mut text, length == 0);

        let ends_in_return = text.ends_with('\r') || text.is_empty() && self.after_carriage_return;
        if std::mem::replace(&mut self.after_carriage_return, ends_in_return)
            && text.starts_with('\n')
        {
            text.remove(0);
        }
        if text.contains('\r') {
            text = text.replace("\r\n", "\n").replace('\r', "\n");
        }
        self.lines += text.bytes().filter(|&byte| byte == b'\n').count() as u64;
        self.end = match result {
            DecoderResult::Malformed(..) => Some(Err(self.malformed(bytes))),
            _ => (length == 0).then_some(Ok(())),
        };
        Ok(Some(text))
    }

    fn malformed(&self, bytes: &[u8]) -> Failure {
        let mut detector = chardetng::EncodingDetector::new();
        detector.feed(bytes, false);
        let guess = detector.guess(None, false).name().to_lowercase();
        Failure::new(format!("this line is not valid {}", self.decoder.encoding().name()))
            .at(format_args!("{}:{}", self.name, self.lines + 1))
            .help(match self.has_mark {
                true => "the file's byte-order mark names that encoding; mend the line".into(),
                false => format!("name the file's encoding; it may be `--encoding {guess}`"),
            })
    }

    /// Gives `read` the whole text in pieces, without its last line end.
    pub fn whole(&mut self, mut read: impl FnMut(&str) -> Result<()>) -> Result<()> {
        let mut held_back = "";
        while let Some(chunk) = self.chunk()? {
            if !chunk.is_empty() {
                read(held_back)?;
                let (text, line_end) =
                    chunk.strip_suffix('\n').map_or((&chunk[..], ""), |text| (text, "\n"));
                read(text)?;
                held_back = line_end;
            }
        }
        Ok(())
    }

    /// The whole text, without its last line end. It may not pass `most` bytes, the named `limit`.
    pub fn into_string(mut self, limit: Limit, most: usize) -> Result<String> {
        let (mut text, name) = (String::new(), self.name.clone());
        self.whole(|piece| {
            append(&mut text, piece, limit, most).map_err(|failure| failure.at(&name))
        })?;
        Ok(text)
    }

    /// Gives `read` each line, until it returns `false`.
    pub fn pieces(&mut self, mut read: impl FnMut(Piece<'_>) -> Result<bool>) -> Result<()> {
        let (mut is_mid_line, mut line) = (false, 1);
        while let Some(chunk) = self.chunk()? {
            let mut pieces = Vec::new();
            let mut rest = &chunk[..];
            if is_mid_line && let Some((text, after)) = rest.split_once('\n') {
                pieces.push(Piece::Part { line, text, is_last: true });
                (rest, is_mid_line, line) = (after, false, line + 1);
            }
            let (complete, text) = rest.split_at(rest.rfind('\n').map_or(0, |end| end + 1));
            pieces.push(Piece::Lines {
                first: line,
                lines: complete.split_terminator('\n').collect(),
            });
            (line, is_mid_line) = (self.lines + 1, is_mid_line || !text.is_empty());
            pieces.extend(is_mid_line.then_some(Piece::Part { line, text, is_last: false }));
            for piece in pieces {
                if !read(piece)? {
                    return Ok(());
                }
            }
        }
        if is_mid_line {
            read(Piece::Part { line, text: "", is_last: true })?;
        }
        Ok(())
    }

    /// Gives `read` the number of a line, and that line and those after it, until it returns
    /// `false`. No line may pass `most` bytes.
    pub fn lines(
        &mut self,
        most: usize,
        mut read: impl FnMut(u64, &[&str]) -> Result<bool>,
    ) -> Result<()> {
        let (mut unfinished, name) = (String::new(), self.name.clone());
        self.pieces(|piece| match piece {
            Piece::Lines { first, lines } => read(first, &lines),
            Piece::Part { line, text, is_last } => {
                append(&mut unfinished, text, Limit::Memory, most)
                    .map_err(|f| f.at(format_args!("{name}:{line}")))?;
                if is_last { read(line, &[&std::mem::take(&mut unfinished)]) } else { Ok(true) }
            }
        })
    }
}

pub enum Piece<'a> {
    /// Whole lines, from the one numbered `first`.
    Lines { first: u64, lines: Vec<&'a str> },
    /// Some of a line that did not arrive at once.
    Part { line: u64, text: &'a str, is_last: bool },
}

fn append(text: &mut String, piece: &str, limit: Limit, most: usize) -> Result<()> {
    if text.len() + piece.len() > most {
        return Err(Failure::new(format!(
            "this is too long to hold: the {limit} limit is {most} bytes"
        ))
        .help(how_to_set(limit)));
    }
    text.push_str(piece);
    Ok(())
}

fn unreadable(name: &str, error: &io::Error) -> Failure {
    Failure::new(format!("cannot read {name}: {error}"))
}

/// indicatif draws nothing unless standard error is a terminal.
fn with_progress(file: File) -> Box<dyn Read> {
    let length = file.metadata().map_or(0, |metadata| metadata.len());
    let style = ProgressStyle::with_template("{wide_bar} {bytes}/{total_bytes}, {eta} left");
    match style {
        Ok(style) if length >= LONG_FILE => Box::new(
            ProgressBar::new(length)
                .with_style(style)
                .with_finish(ProgressFinish::AndClear)
                .wrap_read(file),
        ),
        _ => Box::new(file),
    }
}

/// UTF-32, and UTF-16 without a byte-order mark, can pass for UTF-8 with NULs in it.
fn refuse_wide_text(bytes: &[u8]) -> Result<()> {
    let is_utf32 = |unit: &[u8]| unit.starts_with(&[0, 0]) || unit.ends_with(&[0, 0]);
    if bytes.len() >= 4
        && bytes.len().is_multiple_of(4)
        && bytes.chunks(4).take(16).all(is_utf32)
        && bytes[..4] != [0; 4]
    {
        return Err(Failure::new("this looks like UTF-32").help("save the file as UTF-8"));
    }
    if Encoding::for_bom(bytes).is_some() || bytes.len() < 4 {
        return Ok(());
    }
    let (units, _) = bytes[..bytes.len().min(4096)].as_chunks::<2>();
    for (high, label) in [(1, "utf-16le"), (0, "utf-16be")] {
        let narrow: Vec<u8> =
            units.iter().filter(|unit| unit[high] == 0).map(|unit| unit[1 - high]).collect();
        let has_spaces = narrow.iter().any(u8::is_ascii_whitespace)
            && units.iter().filter(|unit| unit[high] < 9).count() * 2 > units.len();
        if !narrow.contains(&0) && (narrow.len() * 3 > units.len() * 2 || has_spaces) {
            return Err(Failure::new("this looks like UTF-16 with no byte-order mark")
                .help(format!("read it with `--encoding {label}`, or with `--encoding utf-8` if its NULs are meant")));
        }
    }
    Ok(())
}
