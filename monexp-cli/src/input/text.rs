//! Decoded text, with its line ends and accents in one form.

use super::decode::Decoded;
use super::hints::Hints;
use super::offsets::FileOffsets;
use crate::failure::{Failure, Result};
use unicode_normalization::char::canonical_combining_class;
use unicode_normalization::{IsNormalized, UnicodeNormalization, is_nfc_quick};

/// No script puts this many bytes of accents on one letter.
const MOST_ACCENTS: usize = 1 << 20;

/// How the lines of a file end once it has been seen to be binary.
#[derive(Clone, Copy, PartialEq)]
pub enum BinaryLines {
    /// As those of a text.
    Usual,
    AtLineFeeds,
    /// Also at each NUL, as in GNU grep. That keeps them short.
    AtNuls,
}

pub struct Input<'a> {
    pub decoded: Decoded,
    /// Whether line ends are left as they are.
    pub is_raw: bool,
    pub binary_lines: BinaryLines,
    /// Kept only if they were asked for, with the bytes that were decoded and those that were given out.
    offsets: Option<(FileOffsets, u64, u64)>,
    /// If accents are to be joined to their letters: the last letter, which more may follow.
    unfinished: Option<String>,
    hints: &'a mut Hints,
    is_first: bool,
    /// The line ends given out so far.
    lines: u64,
    after_carriage_return: bool,
    has_line_feed: bool,
    /// The first line that a CR ends alone, with more text after it.
    lone_return: Option<u64>,
}

impl<'a> Input<'a> {
    pub fn new(decoded: Decoded, is_raw: bool, normalizes: bool, hints: &'a mut Hints) -> Self {
        let unfinished = normalizes.then(String::new);
        Self {
            decoded,
            is_raw,
            binary_lines: BinaryLines::Usual,
            offsets: None,
            unfinished,
            hints,
            is_first: true,
            lines: 0,
            after_carriage_return: false,
            has_line_feed: false,
            lone_return: None,
        }
    }

    /// Keeps these `offsets` up to date. Accents must not be normalised.
    pub fn track(&mut self, offsets: &FileOffsets) {
        self.decoded.offsets = Some(offsets.decoding.clone());
        self.offsets = Some((offsets.clone(), 0, 0));
    }

    pub fn name(&self) -> &str {
        &self.decoded.bytes.name
    }

    /// The number of the line that the next piece starts in.
    pub fn line(&self) -> u64 {
        self.lines + 1
    }

    /// The next piece of the text, which may be empty.
    pub fn chunk(&mut self) -> Result<Option<String>> {
        let Some(mut text) = self.decoded.chunk(self.line())? else {
            let last = self.unfinished.take().filter(|last| !last.is_empty());
            return Ok(last.map(|last| last.nfc().collect()));
        };
        if let Some(doubt) =
            self.decoded.doubt.take().filter(|_| std::mem::take(&mut self.hints.wide_text))
        {
            doubt.warn();
        }
        let is_binary = self.decoded.content.is_binary && self.binary_lines != BinaryLines::Usual;
        if is_binary && self.binary_lines == BinaryLines::AtNuls {
            text = text.replace('\0', "\n");
        } else if !is_binary && !self.is_raw {
            if self.hints.lone_return {
                self.watch_line_ends(&text);
            }
            self.note_line_ends(&text);
            text = self.with_line_feeds(text);
        }
        if let Some(unfinished) = &mut self.unfinished {
            text = normalized(unfinished, &text);
            if unfinished.len() > MOST_ACCENTS {
                let message =
                    format!("too many accents on one letter: the limit is {MOST_ACCENTS} bytes");
                return Err(Failure::new(message).at(format_args!(
                    "{}:{}",
                    self.name(),
                    self.line()
                )));
            }
        }
        if !is_binary {
            self.hints.check(&self.decoded.bytes.name, &text, self.is_first);
        }
        self.is_first &= text.is_empty();
        self.lines += text.bytes().filter(|&byte| byte == b'\n').count() as u64;
        Ok(Some(text))
    }

    /// A file whose lines all end in CR is an old Mac's. Among LFs, a CR more likely belongs to its line.
    fn watch_line_ends(&mut self, text: &str) {
        let has_pair = self.after_carriage_return && text.starts_with('\n');
        let first_alone = || {
            let is_alone =
                |&at: &usize| text.as_bytes().get(at + 1).is_some_and(|&next| next != b'\n');
            let at = text.match_indices('\r').map(|pair| pair.0).find(is_alone)?;
            Some(self.line() + text[usize::from(has_pair)..at].matches('\n').count() as u64)
        };
        let was_cut = self.after_carriage_return && !has_pair && !text.is_empty();
        self.lone_return = self.lone_return.or(was_cut.then_some(self.lines)).or_else(first_alone);
        self.has_line_feed = self.has_line_feed || text.contains('\n');
        if let Some(line) = self.lone_return.filter(|_| self.has_line_feed) {
            self.hints.warn_of_lone_return(&self.decoded.bytes.name, line);
        }
    }

    /// Notes by how much the text after each CRLF moves.
    fn note_line_ends(&mut self, text: &str) {
        let Some((offsets, decoded, given)) = &mut self.offsets else { return };
        let first = (self.after_carriage_return && text.starts_with('\n')).then_some(1);
        let mut dropped = 0;
        for after in
            first.into_iter().chain(text.match_indices("\r\n").map(|pair| pair.0 as u64 + 2))
        {
            dropped += 1;
            offsets.line_ends.borrow_mut().note(*given + after - dropped, *decoded + after);
        }
        *decoded += text.len() as u64;
        *given += text.len() as u64 - dropped;
    }

    fn with_line_feeds(&mut self, mut text: String) -> String {
        let ends_in_return = text.ends_with('\r') || text.is_empty() && self.after_carriage_return;
        if std::mem::replace(&mut self.after_carriage_return, ends_in_return)
            && text.starts_with('\n')
        {
            text.remove(0);
        }
        if text.contains('\r') { text.replace("\r\n", "\n").replace('\r', "\n") } else { text }
    }
}

/// The NFC of `unfinished` and then `text`, up to the last letter that more accents may join. That
/// is left in `unfinished`.
fn normalized(unfinished: &mut String, text: &str) -> String {
    let stands_alone = |c| {
        canonical_combining_class(c) == 0 && is_nfc_quick(std::iter::once(c)) == IsNormalized::Yes
    };
    let Some(cut) =
        (if text.ends_with('\n') { Some(text.len()) } else { text.rfind(stands_alone) })
    else {
        unfinished.push_str(text);
        return String::new();
    };
    let done = std::mem::replace(unfinished, text[cut..].into()) + &text[..cut];
    if done.is_ascii() { done } else { done.nfc().collect() }
}
