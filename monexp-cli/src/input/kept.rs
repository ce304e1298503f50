//! Bytes that are not UTF-8, as characters of a text, so that `grep -a` can print them as they were.
//!
//! Each has a character of its own near the end of the last plane for private use, as it has a surrogate in Python.

use std::io::{self, Write};

const FIRST: u32 = 0x10_fe00;

pub fn character(byte: u8) -> char {
    char::from_u32(FIRST + u32::from(byte)).expect("the last plane has no gap")
}

fn byte(character: char) -> Option<u8> {
    u32::from(character).checked_sub(FIRST)?.try_into().ok()
}

pub fn any_in(text: &str) -> bool {
    !text.is_ascii() && text.chars().any(|c| byte(c).is_some())
}

/// Puts the bytes back in the place of their characters; or for JSON, which is text, U+FFFD. No character may be written in parts.
pub struct Restoring<'a> {
    pub out: &'a mut dyn Write,
    pub is_text: bool,
}

impl Write for Restoring<'_> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        for chunk in bytes.utf8_chunks() {
            for c in chunk.valid().chars() {
                match byte(c) {
                    Some(_) if self.is_text => write!(self.out, "{}", char::REPLACEMENT_CHARACTER),
                    Some(byte) => self.out.write_all(&[byte]),
                    None => self.out.write_all(c.encode_utf8(&mut [0; 4]).as_bytes()),
                }?;
            }
            self.out.write_all(chunk.invalid())?;
        }
        Ok(bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        self.out.flush()
    }
}
