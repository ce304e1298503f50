//! From bytes to text, in any encoding.

use super::bytes::{Bytes, UTF32_MARKS};
use super::kept;
use super::offsets::Offsets;
use super::packed::other_format;
use crate::failure::{Failure, Result};
use encoding_rs::{Decoder, DecoderResult, Encoding, UTF_8};
use std::cell::RefCell;
use std::rc::Rc;

const CHUNK: usize = 1 << 20;
/// No bad sequence of UTF-8 starts further before the byte that shows it to be bad.
const TAIL: usize = 4;

/// What becomes of bytes that do not decode.
#[derive(Clone, Copy, PartialEq)]
pub enum BadBytes {
    Refused,
    /// By U+FFFD.
    Replaced,
    /// As [characters that stand for them](super::kept), if the file is binary, or in any case.
    KeptIfBinary,
    Kept,
}

/// What a file has been seen to hold so far.
#[derive(Clone, Copy, Default)]
pub struct Content {
    /// A NUL, which no text has.
    pub is_binary: bool,
    pub has_kept_bytes: bool,
}

pub struct Decoded {
    pub bytes: Bytes,
    buffer: Vec<u8>,
    /// Where the decoder writes.
    room: String,
    decoder: Decoder,
    bad_bytes: BadBytes,
    pub content: Content,
    /// Why it would have been refused, had its bad bytes not been kept in any case.
    pub doubt: Option<Failure>,
    /// The last bytes of the chunks before, in which a bad sequence may have begun.
    tail: Vec<u8>,
    has_mark: bool,
    /// Whether some character of several bytes was decoded.
    has_wide: bool,
    /// The bytes decoded, and those that they gave.
    decoded: (u64, u64),
    /// Kept only if it is set.
    pub(super) offsets: Option<Rc<RefCell<Offsets>>>,
    /// What follows the text given out so far, if not more text.
    end: Option<Result<()>>,
}

impl Decoded {
    /// A byte-order mark overrules `encoding`, and is dropped.
    pub fn new(
        mut bytes: Bytes,
        encoding: Option<&'static Encoding>,
        bad_bytes: BadBytes,
    ) -> Result<Self> {
        if let Some(format) = other_format(bytes.head()).filter(|_| bad_bytes != BadBytes::Kept) {
            let message = format!("{} is packed as {format}, which is not unpacked", bytes.name);
            let packed = Failure::new(message)
                .help("unpack it first; gzip, bzip2, xz and zstd are read as they are");
            if bad_bytes != BadBytes::Replaced {
                return Err(packed);
            }
            packed.warn();
        }
        let mut doubt = None;
        if encoding.is_none() || UTF32_MARKS.iter().any(|mark| bytes.head().starts_with(mark)) {
            match refuse_wide_text(bytes.head())
                .map_err(|failure| failure.at(format_args!("{}:1", bytes.name)))
            {
                Err(failure) if bad_bytes == BadBytes::Kept => doubt = Some(failure),
                verdict => verdict?,
            }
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
            bad_bytes,
            content: Content::default(),
            doubt,
            tail: Vec::new(),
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
        let is_wide = !self.decoder.encoding().is_ascii_compatible();
        self.content.is_binary |= !is_wide && self.buffer[..length].contains(&0);
        let goes_on = match self.bad_bytes {
            BadBytes::KeptIfBinary => self.content.is_binary,
            other => other != BadBytes::Refused,
        };
        // Where characters differ in length from their UTF-8, each needs its own offset.
        let is_singly = self.offsets.is_some() && self.decoder.encoding() != UTF_8;
        if self.decoded.1 == 0
            && self.offsets.as_ref().is_some_and(|known| known.borrow().is_empty())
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
                DecoderResult::Malformed(count, past) if goes_on => {
                    self.stand_in(at, count.into(), past.into(), &mut text);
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
        self.tail.extend(&self.buffer[length.saturating_sub(TAIL)..length]);
        self.tail.drain(..self.tail.len().saturating_sub(TAIL));
        self.has_wide = self.has_wide || !text.is_ascii();
        self.decoded = (self.decoded.0 + length as u64, self.decoded.1 + text.len() as u64);
        Ok(Some(text))
    }

    /// Adds to `text` what stands for a `count` of bad bytes, which end so far `past` before the offset `at` of this chunk.
    fn stand_in(&mut self, at: usize, count: usize, past: usize, text: &mut String) {
        if self.bad_bytes == BadBytes::Replaced || self.decoder.encoding() != UTF_8 {
            return text.push(char::REPLACEMENT_CHARACTER);
        }
        let byte = |back: usize| match at.checked_sub(back) {
            Some(index) => self.buffer[index],
            None => self.tail[self.tail.len() + at - back],
        };
        text.extend((past + 1..=past + count).rev().map(byte).map(kept::character));
        self.content.has_kept_bytes = true;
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
    let (units, rest) = bytes.as_chunks::<4>();
    let is_text = |c: char| !c.is_control() || c.is_whitespace();
    let is_utf32 = |read: fn([u8; 4]) -> u32| {
        units.iter().take(16).all(|&unit| char::from_u32(read(unit)).is_some_and(is_text))
    };
    let has_no_mark = !units.is_empty()
        && rest.is_empty()
        && [u32::from_le_bytes, u32::from_be_bytes].into_iter().any(is_utf32);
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
