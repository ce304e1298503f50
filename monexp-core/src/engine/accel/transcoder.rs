//! A text as the vector kernels read it: one small number for each symbol, whatever its length in UTF-8.
//!
//! For `_* 'é' a _*` the blocks are all else, `a` and `é`. So the five bytes of `café` are the four numbers `0 1 0 2`.

use crate::expr::{Alphabet, Symbol};
use crate::input::Input;
use crate::plan::blocks::Blocks;
use crate::prelude::*;
use crate::simd::translate::{GROUP, Translation};

/// The characters of one or two bytes.
const SHORT: usize = 0x800;

/// Spells each symbol as its block, less any multiple of `count`.
pub(crate) struct Transcoder {
    blocks: Blocks,
    count: usize,
    short: Box<[u8; SHORT]>,
    bytes: Translation,
}

impl Transcoder {
    /// For text or bytes, and a `count` of at most 256.
    pub fn new(blocks: &Blocks, count: usize) -> Self {
        let mut short = Box::new([0; SHORT]);
        let ends = blocks.runs.iter().skip(1).map(|run| run.0).chain([u32::MAX]);
        for (&(first, block), end) in blocks.runs.iter().zip(ends) {
            let [first, end] = [first, end].map(|rank| SHORT.min(rank as usize));
            short[first..end].fill((block as usize % count) as u8);
        }
        let bytes =
            Translation::new(&short[..if blocks.alphabet == Alphabet::Bytes { 256 } else { 128 }]);
        Self { blocks: blocks.clone(), count, short, bytes }
    }

    /// Writes the symbols of `text` to `out` from the index `length` on, and cuts it after them.
    pub fn transcode(&self, text: &Input<'_>, out: &mut Vec<u8>, mut length: usize) {
        let (bytes, mut at) = (text.bytes(), 0);
        out.resize(length + bytes.len(), 0);
        while at < bytes.len() {
            let done = self.bytes.apply(&bytes[at..], &mut out[length..]);
            // Where a text leaves ASCII, it is likely to stay away.
            let group = at + done..text.floor(bytes.len().min(at + done + 2 * GROUP));
            at = group.end;
            length += done + self.transcode_slowly(&text.slice(group), &mut out[length + done..]);
        }
        out.truncate(length);
    }

    fn transcode_slowly(&self, text: &Input<'_>, out: &mut [u8]) -> usize {
        let (bytes, mut length) = (text.bytes(), 0);
        if let Input::Bytes(_) = text {
            out.iter_mut().zip(bytes).for_each(|(out, &byte)| *out = self.short[usize::from(byte)]);
            return bytes.len();
        }
        if bytes.iter().fold(0, |most, &byte| byte.max(most)) >= 0xe0 {
            for c in text.text().chars() {
                let far = || (self.blocks.of(Symbol::Char(c)) % self.count) as u8;
                (out[length], length) =
                    (self.short.get(c as usize).copied().unwrap_or_else(far), length + 1);
            }
            return length;
        }
        // No branch depends on the text: the second byte of a character overwrites what its first wrote.
        let mut high = 0;
        for byte in bytes.iter().copied().map(usize::from) {
            out[length] = self.short[(high | byte & 0x7f) % SHORT];
            high = core::hint::select_unpredictable(byte < 0xc0, 0, byte << 6);
            length += usize::from(byte < 0xc0);
        }
        length
    }
}
