//! The bytes of a character that has not ended yet, for text that comes as bytes.

/// `é` is `c3 a9`. After `c3` this holds that byte, and `a9` then gives the character.
#[derive(Clone, Copy, Default)]
pub(crate) struct Unfinished {
    bytes: [u8; 4],
    length: u8,
}

pub(crate) struct NotUtf8;

impl Unfinished {
    #[inline]
    pub fn is_empty(self) -> bool {
        self.length == 0
    }

    /// The character that `byte` ends, if it does.
    #[inline]
    pub fn push(&mut self, byte: u8) -> Result<Option<char>, NotUtf8> {
        let held = usize::from(core::mem::take(&mut self.length));
        self.bytes[held] = byte;
        match self.bytes[..=held] {
            // Most alphabets take two bytes, and are spared the general test.
            [0xc2..=0xf4] => {}
            [first @ ..=0xdf, 0x80..=0xbf] => {
                return Ok(char::from_u32(u32::from(first & 0x1f) << 6 | u32::from(byte & 0x3f)));
            }
            ref all => match str::from_utf8(all) {
                Ok(character) => return Ok(character.chars().next()),
                Err(error) if error.error_len().is_some() => return Err(NotUtf8),
                Err(_) => {}
            },
        }
        self.length = held as u8 + 1;
        Ok(None)
    }
}
