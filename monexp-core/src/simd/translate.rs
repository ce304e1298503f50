//! Replaces each byte by its entry in a table, 128 at a time.
//!
//! A byte shuffle looks up sixteen entries. Most tables have one value nearly everywhere, so only the
//! rows of sixteen that differ from it take a shuffle: two, for `acgt`.

use crate::simd::vectors::Vectors;
use alloc::vec::Vec;

pub(crate) const GROUP: usize = 128;

pub(crate) struct Translation {
    usual: u8,
    /// The first byte of each other row, 32 times, and how its entries differ from the usual one.
    rows: Vec<([u8; 32], [u8; 16])>,
    is_ascii: bool,
}

impl Translation {
    /// The table has 256 entries, or 128 for ASCII alone.
    pub fn new(table: &[u8]) -> Self {
        let (usual, rows) = (table[0], (0..=u8::MAX).step_by(16).zip(table.as_chunks::<16>().0));
        let rows = rows.map(|(first, row)| ([first; 32], row.map(|entry| entry ^ usual)));
        Self {
            usual,
            rows: rows.filter(|row| row.1 != [0; 16]).collect(),
            is_ascii: table.len() < 256,
        }
    }

    /// Translates whole groups until one has a byte with no entry, and counts the bytes done.
    pub fn apply(&self, bytes: &[u8], out: &mut [u8]) -> usize {
        dispatch!(|vectors| self.apply_by(vectors, bytes, out))
    }

    #[inline(always)]
    fn apply_by(&self, v: impl Vectors, bytes: &[u8], out: &mut [u8]) -> usize {
        let (last, mut done) = (v.splat(if self.is_ascii { 0x7f } else { 0xff }), 0);
        for (group, out) in bytes.as_chunks::<GROUP>().0.iter().zip(out.as_chunks_mut::<GROUP>().0)
        {
            let mut parts = [last; GROUP / 32];
            for (part, bytes) in parts.iter_mut().zip(group.as_chunks().0) {
                *part = v.load(bytes);
            }
            let mut have_entries = u32::MAX;
            for part in parts {
                have_entries &= v.equal(v.min(part, last), part);
            }
            if have_entries != u32::MAX {
                break;
            }
            let mut entries = [v.splat(self.usual); GROUP / 32];
            for (first, row) in &self.rows {
                for (entry, part) in entries.iter_mut().zip(parts) {
                    // The bytes of any other row get their high bit set.
                    let indices = v.add(v.xor(part, v.load(first)), v.splat(0x70));
                    *entry = v.xor(*entry, v.look_up(v.table(row), indices));
                }
            }
            for (out, entry) in out.as_chunks_mut().0.iter_mut().zip(entries) {
                *out = v.store(entry);
            }
            done += GROUP;
        }
        done
    }
}

#[cfg(test)]
mod tests {
    use super::super::vectors::Portable;
    use super::*;

    #[test]
    fn both_forms_give_each_byte_its_entry() {
        let bytes: Vec<u8> = (0..=255).collect();
        let table: Vec<u8> = bytes.iter().map(|byte| byte % 7 * (byte / 40 % 2) + 3).collect();
        for length in [128, 256] {
            let (translation, mut outs) = (Translation::new(&table[..length]), [[0; 256]; 2]);
            assert_eq!(translation.apply(&bytes, &mut outs[0]), length);
            assert_eq!(translation.apply_by(Portable, &bytes, &mut outs[1]), length);
            outs.iter().for_each(|out| assert_eq!(out[..length], table[..length]));
        }
    }
}
