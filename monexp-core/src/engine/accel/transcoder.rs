//! A text as the vector kernels read it: one small number for each symbol, whatever its length in UTF-8.
//!
//! For `_* 'é' a _*` the blocks are all else, `a` and `é`. So the five bytes of `café` are the four numbers `0 1 0 2`.

use crate::expr::{Alphabet, Symbol};
use crate::input::Input;
use crate::plan::blocks::Blocks;
use crate::prelude::*;
use crate::simd::translate::{GROUP, Translation};
use crate::simd::utf8::WideTranslation;

/// The characters of one or two bytes.
const SHORT: usize = 0x800;

/// The bytes that are read as wide characters before ASCII is tried again.
const WIDE_STRETCH: usize = 8 * GROUP + 1;
/// With more pages than this, vectors are no faster than decoding.
const MOST_PAGES: usize = 16;

/// Spells each symbol as its block, less any multiple of `count`.
pub(crate) struct Transcoder {
    blocks: Blocks,
    count: usize,
    short: Box<[u8; SHORT]>,
    bytes: Translation,
    /// Given for text, if the blocks tell few characters past ASCII apart.
    wide: Option<WideTranslation>,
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
        Self { blocks: blocks.clone(), count, short, bytes, wide: wide_translation(blocks, count) }
    }

    /// Writes the symbols of `text` to `out` from the index `length` on, and cuts it after them.
    pub fn transcode(&self, text: &Input<'_>, out: &mut Vec<u8>, mut length: usize) {
        let (bytes, mut at) = (text.bytes(), 0);
        out.resize(length + bytes.len(), 0);
        while at < bytes.len() {
            let done = self.bytes.apply(&bytes[at..], &mut out[length..]);
            (at, length) = (at + done, length + done);
            // Where a text leaves ASCII, it is likely to stay away.
            if let (Some(wide), Some(from)) = (&self.wide, at.checked_sub(2)) {
                let stretch = &bytes[from..bytes.len().min(at + WIDE_STRETCH)];
                if let (read @ 1.., written) = wide.apply(&self.bytes, stretch, &mut out[length..])
                {
                    (at, length) = (text.floor(at + read), length + written);
                    continue;
                }
            }
            let group = at..text.floor(bytes.len().min(at + 2 * GROUP));
            at = group.end;
            length += self.transcode_slowly(&text.slice(group), &mut out[length..]);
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

fn wide_translation(blocks: &Blocks, count: usize) -> Option<WideTranslation> {
    let entry = |c: char| (blocks.of(Symbol::Char(c)) % count) as u8;
    let runs = (blocks.alphabet == Alphabet::Chars).then(|| blocks.wide_runs())?;
    let (usual, mut pages) = (entry(char::MAX), Vec::new());
    for pair in runs.windows(2).filter(|pair| pair[0].1 as usize % count != usize::from(usual)) {
        for page in pair[0].0.max(0x80) / 64..=(pair[1].0 - 1) / 64 {
            if pages.last() != Some(&page) {
                pages.push(page);
            }
            if pages.len() > MOST_PAGES || page >= 0x10000 / 64 {
                return None;
            }
        }
    }
    let mut wide = WideTranslation::new(usual);
    for page in pages {
        let character = |index: usize| char::from_u32(64 * page + index as u32);
        wide.add_page(
            character(0)?,
            &core::array::from_fn(|index| character(index).map_or(usual, entry)),
        );
    }
    Some(wide)
}
