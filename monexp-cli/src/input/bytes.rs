//! A file's bytes, unpacked if they are compressed.

use super::packed::{self, Format, Unpacked};
use crate::failure::{Failure, Result};
use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};
use same_file::Handle;
use std::fs::File;
use std::io::{self, Cursor, Read};
use std::path::Path;

/// A smaller file is read too soon for a progress bar to help.
const LONG_FILE: u64 = 8 << 20;
/// A file can be made that unpacks to itself.
const MOST_LAYERS: usize = 4;
pub const STANDARD_INPUT: &str = "(standard input)";
pub const UTF32_MARKS: [&[u8]; 2] = [b"\xff\xfe\0\0", b"\0\0\xfe\xff"];

pub struct Bytes {
    pub name: String,
    reader: Box<dyn Read>,
    /// The first bytes, which are given again before the reader's.
    head: Vec<u8>,
}

impl Bytes {
    /// Opens a file; no path, or `-`, is standard input. Unpacking may take so much `memory`.
    pub fn open(path: Option<&Path>, memory: usize) -> Result<Self> {
        Self::open_as(named_file(path), name_of(path), memory)
    }

    /// The same, where only no path is standard input, and messages call it by this `name`.
    pub fn open_as(path: Option<&Path>, name: String, memory: usize) -> Result<Self> {
        let reader = match path {
            Some(path) => {
                with_progress(File::open(path).map_err(|error| unreadable(&name, &error))?)
            }
            None => Box::new(io::stdin()),
        };
        let mut bytes = Self::new(name, reader)?;
        for _ in 0..=MOST_LAYERS {
            let Some(format) = Format::of(&bytes.head) else { return Ok(bytes) };
            let packed = Box::new(Cursor::new(bytes.head).chain(bytes.reader));
            bytes = Self::new(bytes.name, Box::new(Unpacked::new(format, packed, memory)))?;
        }
        Err(Failure::new(format!(
            "cannot read {}: it is packed more than {MOST_LAYERS} times",
            bytes.name
        )))
    }

    /// Reads until it is plain which mark the bytes start with, if any. A pipe may give them singly.
    pub fn new(name: String, reader: Box<dyn Read>) -> Result<Self> {
        let (mut bytes, mut head) = (Self { name, reader, head: Vec::new() }, Vec::new());
        let marks =
            || packed::marks().chain([&b"\xef\xbb\xbf"[..], b"\xfe\xff"]).chain(UTF32_MARKS);
        while marks().any(|mark| mark.len() > head.len() && packed::agree(&head, mark)) {
            let mut more = [0; 1 << 16];
            match bytes.read(&mut more)? {
                0 => break,
                length => head.extend(&more[..length]),
            }
        }
        Ok(Self { head, ..bytes })
    }

    /// Whether it is packed in a format that is not unpacked.
    pub fn is_archive(&self) -> bool {
        packed::other_format(&self.head).is_some()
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
                other => return other.map_err(|error| unreadable(&self.name, &error)),
            }
        }
    }
}

fn named_file(path: Option<&Path>) -> Option<&Path> {
    path.filter(|path| *path != Path::new("-"))
}

fn name_of(path: Option<&Path>) -> String {
    named_file(path).map_or(STANDARD_INPUT.into(), |path| path.display().to_string())
}

/// Refuses the file to which the output goes, for a command that prints as it reads and so would never end.
pub fn refuse_own_output(path: Option<&Path>) -> Result<()> {
    let is_file = |handle: &Handle| handle.as_file().metadata().is_ok_and(|about| about.is_file());
    let Some(output) = Handle::stdout().ok().filter(is_file) else { return Ok(()) };
    let input = match named_file(path) {
        // To open a pipe and close it again would disturb its writer.
        Some(path) if !path.is_file() => return Ok(()),
        Some(path) => Handle::from_path(path),
        None => Handle::stdin(),
    };
    let name = name_of(path);
    match input.is_ok_and(|input| input == output) {
        true => Err(Failure::new(format!("{name} is skipped: this input file is also the output"))
            .help("write the output somewhere else")
            .unreadable()),
        false => Ok(()),
    }
}

pub fn unreadable(name: &str, error: &io::Error) -> Failure {
    Failure::new(format!("cannot read {name}: {error}")).unreadable()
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
