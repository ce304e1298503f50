//! A file's bytes, unpacked if they start as gzip's do.

use crate::failure::{Failure, Result};
use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};
use std::fs::File;
use std::io::{self, Cursor, Read};
use std::path::Path;

/// A smaller file is read too soon for a progress bar to help.
const LONG_FILE: u64 = 8 << 20;
const GZIP: &[u8] = b"\x1f\x8b\x08";
pub const UTF32_MARKS: [&[u8]; 2] = [b"\xff\xfe\0\0", b"\0\0\xfe\xff"];

pub struct Bytes {
    pub name: String,
    reader: Box<dyn Read>,
    /// The first bytes, which are given again before the reader's.
    head: Vec<u8>,
}

impl Bytes {
    /// Opens a file; no path, or `-`, is standard input.
    pub fn open(path: Option<&Path>) -> Result<Self> {
        let (name, reader): (_, Box<dyn Read>) = match path.filter(|path| *path != Path::new("-")) {
            Some(path) => {
                let name = path.display().to_string();
                let file = File::open(path).map_err(|error| unreadable(&name, &error))?;
                (name, with_progress(file))
            }
            None => ("(standard input)".into(), Box::new(io::stdin())),
        };
        let bytes = Self::new(name, reader)?;
        if !bytes.head.starts_with(GZIP) {
            return Ok(bytes);
        }
        let packed = Cursor::new(bytes.head).chain(bytes.reader);
        Self::new(bytes.name, Box::new(flate2::read::MultiGzDecoder::new(packed)))
    }

    /// Reads until it is plain which mark the bytes start with, if any. A pipe may give them singly.
    pub fn new(name: String, reader: Box<dyn Read>) -> Result<Self> {
        let (mut bytes, mut head) = (Self { name, reader, head: Vec::new() }, Vec::new());
        let marks = [GZIP, b"\xef\xbb\xbf", b"\xfe\xff", UTF32_MARKS[0], UTF32_MARKS[1]];
        while marks.iter().any(|mark| mark.len() > head.len() && mark.starts_with(&head)) {
            let mut more = [0; 1 << 16];
            match bytes.read(&mut more)? {
                0 => break,
                length => head.extend(&more[..length]),
            }
        }
        Ok(Self { head, ..bytes })
    }

    pub fn head(&self) -> &[u8] {
        &self.head
    }

    /// Fills some of `buffer`, and none of it only at the end.
    pub fn read(&mut self, buffer: &mut [u8]) -> Result<usize> {
        if !self.head.is_empty() {
            let length = self.head.len().min(buffer.len());
            buffer[..length].copy_from_slice(self.head.drain(..length).as_slice());
            return Ok(length);
        }
        loop {
            match self.reader.read(buffer) {
                Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
                // A plain file just ends; only unpacking expects more.
                Err(error) if error.kind() == io::ErrorKind::UnexpectedEof => {
                    return Err(Failure::new(format!(
                        "cannot read {}: the gzip data is cut short",
                        self.name
                    )));
                }
                other => return other.map_err(|error| unreadable(&self.name, &error)),
            }
        }
    }
}

pub fn unreadable(name: &str, error: &io::Error) -> Failure {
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
