//! Replaces each character of UTF-8 by one byte, 32 bytes of text at a time.
//!
//! A *page* is the 64 characters that differ only in their last byte. Most expressions name characters on only a few: `кот` on
//! two. Each byte is [translated](super::translate) as if it were the last of its character, by the page that the bytes before it
//! spell. The bytes that are not last are then squeezed out, eight at a time, by a shuffle from a table.

use super::translate::{Row, Translation};
use super::vectors::Vectors;
use alloc::vec::Vec;

/// For each eight bits, the places of those that are set. One more entry lets the last be read as sixteen bytes.
static PLACES: [[u8; 8]; 257] = {
    let (mut all, mut bits) = ([[0; 8]; 257], 0);
    while bits < 256 {
        let (mut left, mut count) = (bits as u8, 0);
        while left != 0 {
            all[bits][count] = left.trailing_zeros() as u8;
            (left, count) = (left & (left - 1), count + 1);
        }
        bits += 1;
    }
    all
};

struct Page {
    /// The byte before the last, and the one before that if there are three.
    previous: u8,
    earlier: Option<u8>,
    rows: Vec<Row>,
}

pub(crate) struct WideTranslation {
    /// The entry of a character past ASCII that is on none of the pages.
    usual: u8,
    pages: Vec<Page>,
}

impl WideTranslation {
    pub fn new(usual: u8) -> Self {
        Self { usual, pages: Vec::new() }
    }

    /// Adds the entries of the page that starts with `first`, which has two or three bytes.
    pub fn add_page(&mut self, first: char, entries: &[u8; 64]) {
        let mut bytes = [0; 4];
        let (previous, earlier) = match *first.encode_utf8(&mut bytes).as_bytes() {
            [earlier, previous, _] => (previous, Some(earlier)),
            _ => (bytes[0], None),
        };
        self.pages.push(Page { previous, earlier, rows: Row::all(0x80, entries, self.usual) });
    }

    /// Translates the characters of `text` from the offset 2 on, but for some at its end. It gives the bytes of text that it has
    /// looked at from there, which may end inside a character, and the entries written. Without vectors it does nothing.
    pub fn apply(&self, ascii: &Translation, text: &[u8], out: &mut [u8]) -> (usize, usize) {
        dispatch!(|vectors| if vectors.are_native() {
            self.apply_by(vectors, ascii, text, out)
        } else {
            (0, 0)
        })
    }

    #[inline(always)]
    fn apply_by<V: Vectors>(
        &self,
        v: V,
        ascii: &Translation,
        text: &[u8],
        out: &mut [u8],
    ) -> (usize, usize) {
        let (mut read, mut written) = (0, 0);
        while let Some(window) = text[read..].first_chunk::<35>()
            && let Some(out) = out[written..].first_chunk_mut::<32>()
        {
            let mut shifted = [v.splat(0); 4];
            for (shift, bytes) in shifted.iter_mut().enumerate() {
                *bytes = v.load_from(&window[shift..]);
            }
            let [earlier, previous, bytes, next] = shifted;
            let entries = self.entries(v, ascii, [earlier, previous, bytes]);
            // A byte that goes on with a character is between 0x80 and 0xbf.
            let flipped = v.xor(next, v.splat(0x80));
            let is_last = !v.equal(v.min(flipped, v.splat(0x3f)), flipped);
            (read, written) = (read + 32, written + squeeze(v, entries, is_last, out));
        }
        (read, written)
    }

    #[inline(always)]
    fn entries<V: Vectors>(
        &self,
        v: V,
        ascii: &Translation,
        [earlier, previous, bytes]: [V::Bytes; 3],
    ) -> V::Bytes {
        let if_wide = v.look_up(v.splat(self.usual ^ ascii.usual), v.xor(bytes, v.splat(0x80)));
        let mut entries = v.xor(v.splat(ascii.usual), if_wide);
        for row in &ascii.rows {
            entries = v.xor(entries, row.differences(v, bytes));
        }
        for page in &self.pages {
            let mut mismatch = v.xor(previous, v.splat(page.previous));
            if let Some(byte) = page.earlier {
                mismatch = v.add(mismatch, v.xor(earlier, v.splat(byte)));
            }
            let is_on_page = v.look_up(v.splat(u8::MAX), v.add(mismatch, v.splat(0x7f)));
            for row in &page.rows {
                entries = v.xor(entries, v.min(row.differences(v, bytes), is_on_page));
            }
        }
        entries
    }
}

/// Writes the bytes whose bits are set in `kept` one after the other, and gives their number.
#[inline(always)]
fn squeeze<V: Vectors>(v: V, bytes: V::Bytes, kept: u32, out: &mut [u8; 32]) -> usize {
    let quarters = kept.to_le_bytes();
    let places = |quarter: usize| {
        PLACES.as_flattened()[8 * usize::from(quarters[quarter])..]
            .first_chunk()
            .unwrap_or(&[0; 16])
    };
    let firsts = v.store(v.look_up(bytes, v.join(places(0), places(2))));
    let seconds = v.store(v.look_up(bytes, v.add(v.join(places(1), places(3)), v.splat(8))));
    let mut length = 0;
    for (quarter, squeezed) in
        quarters.into_iter().zip([&firsts[..8], &seconds[..8], &firsts[16..24], &seconds[16..24]])
    {
        out[length..length + 8].copy_from_slice(squeezed);
        length += quarter.count_ones() as usize;
    }
    length
}

#[cfg(test)]
mod tests {
    use super::super::vectors::Portable;
    use super::*;

    #[test]
    fn both_forms_give_each_character_its_entry() {
        let entry = |c: char| match c {
            'a' | 'é' => 1,
            'к' | 'т' => 2,
            '語' => 3,
            ..'\u{80}' => 4,
            _ => 5,
        };
        let text = "--кот a é Ω 語 誝 🦀 aaéé語語 т".repeat(9);
        let ascii = Translation::new(&Vec::from_iter(('\0'..'\u{80}').map(entry)));
        let mut wide = WideTranslation::new(5);
        for first in ['é', 'к', 'т', '語'].map(|c| c as u32 & !63) {
            let character = |index: usize| char::from_u32(first + index as u32).unwrap();
            wide.add_page(character(0), &core::array::from_fn(|index| entry(character(index))));
        }
        let (expected, mut outs) = (Vec::from_iter(text[2..].chars().map(entry)), [[0; 512]; 2]);
        let (read, written) = wide.apply_by(Portable, &ascii, text.as_bytes(), &mut outs[0]);
        assert_eq!(
            written,
            text[2..].char_indices().filter(|&(at, c)| at + c.len_utf8() <= read).count()
        );
        assert!(read + 35 > text.len() && outs[0][..written] == expected[..written]);
        let (_, written) = wide.apply(&ascii, text.as_bytes(), &mut outs[1]);
        assert_eq!(outs[1][..written], expected[..written]);
    }
}
