//! From bytes to text, in any encoding, and back from an offset in the text to one in the file.

use super::bytes::{Bytes, UTF32_MARKS};
use super::packed::other_format;
use crate::failure::{Failure, Result};
use encoding_rs::{Decoder, DecoderResult, Encoding, UTF_8};
use std::cell::RefCell;
use std::collections::VecDeque;
use std::rc::Rc;

const CHUNK: usize = 1 << 20;

/// Offsets in the text, each with that in the file. Between them the two advance together.
#[derive(Default)]
pub struct Offsets(VecDeque<(u64, u64)>);

impl Offsets {
    fn note(&mut self, text: u64, file: u64) {
        if self.0.back().map_or(text != file, |last| text - last.0 != file - last.1) {
            self.0.push_back((text, file));
        }
    }

    /// Drops what only offsets before `text` need.
    pub fn forget(&mut self, text: u64) {
        self.0.drain(..self.0.partition_point(|pair| pair.0 <= text).saturating_sub(1));
    }

    pub fn in_file(&self, text: u64) -> u64 {
        let last = self.0.partition_point(|pair| pair.0 <= text).checked_sub(1);
        last.map_or(text, |last| self.0[last].1 + text - self.0[last].0)
    }
}

pub struct Decoded {
    pub bytes: Bytes,
    buffer: Vec<u8>,
    /// Where the decoder writes.
    room: String,
    decoder: Decoder,
    is_lossy: bool,
    has_mark: bool,
    /// Whether some character of several bytes was decoded.
    has_wide: bool,
    /// The bytes decoded, and those that they gave.
    decoded: (u64, u64),
    /// Kept only if it is set.
    pub offsets: Option<Rc<RefCell<Offsets>>>,
    /// What follows the text given out so far, if not more text.
    end: Option<Result<()>>,
}

impl Decoded {
    /// A byte-order mark overrules `encoding`, and is dropped.
    pub fn new(
        mut bytes: Bytes,
        encoding: Option<&'static Encoding>,
        is_lossy: bool,
    ) -> Result<Self> {
        if let Some(format) = other_format(bytes.head()) {
            let message = format!("{} is packed as {format}, which is not unpacked", bytes.name);
            let packed = Failure::new(message)
                .help("unpack it first; gzip, bzip2, xz and zstd are read as they are");
            if !is_lossy {
                return Err(packed);
            }
            packed.warn();
        }
        if encoding.is_none() || UTF32_MARKS.iter().any(|mark| bytes.head().starts_with(mark)) {
            refuse_wide_text(bytes.head())
                .map_err(|failure| failure.at(format_args!("{}:1", bytes.name)))?;
        }
        let (encoding, mark) =
            Encoding::for_bom(bytes.head()).unwrap_or((encoding.unwrap_or(UTF_8), 0));
        if mark > 0 {
            bytes.read(&mut [0; 3][..mark])?;
        }
        Ok(Self {
            bytes,
            buffer: vec![0; CHUNK],
            room: " ".repeat(1 << 14),
            decoder: encoding.new_decoder_without_bom_handling(),
            is_lossy,
            has_mark: mark > 0,
            has_wide: false,
            decoded: (mark as u64, 0),
            offsets: None,
            end: None,
        })
    }

    /// The next piece of the text. All that comes before a fault is given before the error, which
    /// is put at `line`.
    pub fn chunk(&mut self, line: u64) -> Result<Option<String>> {
        if let Some(end) = &mut self.end {
            let at_line = |failure: Failure| failure.at(format_args!("{}:{line}", self.bytes.name));
            return std::mem::replace(end, Ok(())).map(|()| None).map_err(at_line);
        }
        let length = self.bytes.read(&mut self.buffer)?;
        let (mut text, mut at) = (String::with_capacity(length), 0);
        // Where characters differ in length from their UTF-8, each needs its own offset.
        let is_singly = self.offsets.is_some() && self.decoder.encoding() != UTF_8;
        if self.decoded.1 == 0
            && self.offsets.as_ref().is_some_and(|known| known.borrow().0.is_empty())
        {
            self.note_offset(0, 0);
        }
        loop {
            let bytes = &self.buffer[at..if is_singly { length.min(at + 1) } else { length }];
            let (before, room) = (text.len(), &mut self.room[..]);
            let (result, read, written) =
                self.decoder.decode_to_str_without_replacement(bytes, room, length == 0);
            text.push_str(&room[..written]);
            at += read;
            match result {
                DecoderResult::Malformed(_, past) if self.is_lossy => {
                    text.push(char::REPLACEMENT_CHARACTER);
                    self.note_offset(at as i64 - i64::from(past), text.len());
                    continue;
                }
                DecoderResult::Malformed(..) => {
                    self.end = Some(Err(self.malformed(&self.buffer[..length])));
                    break;
                }
                _ if is_singly && text.len() > before => self.note_offset(at as i64, text.len()),
                _ => {}
            }
            if at == length && result == DecoderResult::InputEmpty {
                self.end = (length == 0).then_some(Ok(()));
                break;
            }
        }
        self.has_wide = self.has_wide || !text.is_ascii();
        self.decoded = (self.decoded.0 + length as u64, self.decoded.1 + text.len() as u64);
        Ok(Some(text))
    }

    /// Notes that so many bytes of this chunk gave so many of text.
    fn note_offset(&mut self, read: i64, written: usize) {
        if let Some(offsets) = &self.offsets {
            offsets
                .borrow_mut()
                .note(self.decoded.1 + written as u64, self.decoded.0.saturating_add_signed(read));
        }
    }

    fn malformed(&self, bytes: &[u8]) -> Failure {
        let (mut wide, mut broken) = (0, 0);
        for chunk in bytes.utf8_chunks() {
            wide += chunk.valid().chars().filter(|c| !c.is_ascii()).count();
            broken += usize::from(!chunk.invalid().is_empty());
        }
        let is_mostly_utf8 =
            self.decoder.encoding() == UTF_8 && (self.has_wide || wide >= broken.max(1));
        let mut detector = chardetng::EncodingDetector::new();
        detector.feed(bytes, false);
        let guess = detector.guess(None, false).name().to_lowercase();
        let lossy = "`--lossy` reads on past bad bytes";
        Failure::new(format!("this line is not valid {}", self.decoder.encoding().name())).help(match () {
            () if self.has_mark => format!("the file's byte-order mark names that encoding; {lossy}"),
            () if is_mostly_utf8 => format!("the rest is UTF-8; {lossy}"),
            () => format!("name the file's encoding; it may be `--encoding {guess}`. If it is right, {lossy}"),
        })
    }
}

/// UTF-32, and UTF-16 without a byte-order mark, can pass for UTF-8 with NULs in it.
fn refuse_wide_text(bytes: &[u8]) -> Result<()> {
    let is_utf32 = |unit: &[u8]| unit.starts_with(&[0, 0]) || unit.ends_with(&[0, 0]);
    let has_no_mark = bytes.len() >= 4
        && bytes.len().is_multiple_of(4)
        && bytes.chunks(4).take(16).all(is_utf32)
        && bytes[..4] != [0; 4];
    if has_no_mark || UTF32_MARKS.iter().any(|mark| bytes.starts_with(mark)) {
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
