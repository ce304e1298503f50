//! Replaces each byte by its entry in a table, 128 at a time.
//!
//! A byte shuffle looks up sixteen entries. Most tables have one value nearly everywhere, so only the
//! rows of sixteen that differ from it take a shuffle: two, for `acgt`.

use crate::simd::vectors::Vectors;
use alloc::vec::Vec;

pub(crate) const GROUP: usize = 128;

/// Sixteen bytes in a row, of which some have another entry than the usual one.
pub(super) struct Row {
    /// The first, 32 times.
    first: [u8; 32],
    /// How their entries differ from the usual one.
    differences: [u8; 16],
}

impl Row {
    /// Those of the bytes from `first` on, which have these `entries`.
    pub fn all(first: u8, entries: &[u8], usual: u8) -> Vec<Self> {
        let rows = (first..=u8::MAX).step_by(16).zip(entries.as_chunks::<16>().0);
        let rows = rows.map(|(first, row)| Self {
            first: [first; 32],
            differences: row.map(|entry| entry ^ usual),
        });
        rows.filter(|row| row.differences != [0; 16]).collect()
    }

    /// The difference for each byte of this row, and zero for any other.
    #[inline(always)]
    pub fn differences<V: Vectors>(&self, v: V, bytes: V::Bytes) -> V::Bytes {
        // The bytes of any other row get their high bit set.
        v.look_up(
            v.table(&self.differences),
            v.add(v.xor(bytes, v.load(&self.first)), v.splat(0x70)),
        )
    }
}

pub(crate) struct Translation {
    pub(super) usual: u8,
    pub(super) rows: Vec<Row>,
    is_ascii: bool,
}

impl Translation {
    /// The table has 256 entries, or 128 for ASCII alone.
    pub fn new(table: &[u8]) -> Self {
        Self { usual: table[0], rows: Row::all(0, table, table[0]), is_ascii: table.len() < 256 }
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
            for row in &self.rows {
                for (entry, part) in entries.iter_mut().zip(parts) {
                    *entry = v.xor(*entry, row.differences(v, part));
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
