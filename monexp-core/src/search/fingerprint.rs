//! Chooses three of a match's first bytes that ordinary text seldom has.
//!
//! The ways to begin a match are sorted into eight buckets. For `Watson|Irene` there are two, and
//! the rarest bytes to look for are `W` or `I` at offset 0.

use crate::plan::table::layout::Table;
use crate::prelude::*;
use crate::simd::probes::{DEEPEST, Probe, Probes};
use alloc::collections::BTreeSet;

const BUCKETS: usize = 8;
const MOST_STATES: usize = 512;

/// The bytes allowed at each offset so far, and where they lead: to a state, with so many bytes of
/// a character still to come.
#[derive(Clone, Default)]
struct Bucket {
    bytes: Vec<Vec<u8>>,
    states: BTreeSet<(u32, u32)>,
}

impl Bucket {
    /// The bucket one byte deeper, split into at most `room` by the state reached.
    fn deepen(&self, table: &Table, is_text: bool, room: usize) -> Vec<Self> {
        let mut parts = vec![Self::default(); room];
        let mut targets = OrderedSet::default();
        for &(state, to_come) in &self.states {
            for byte in 0..=u8::MAX {
                // The table lets bytes pass where UTF-8 has none, which would blur the sets.
                let to_come = match (byte, to_come) {
                    _ if !is_text => 0,
                    (..0x80, 0) => 0,
                    (0xc2..=0xf4, 0) => byte.leading_ones() - 1,
                    (0x80..0xc0, 1..) => to_come - 1,
                    _ => continue,
                };
                if let target @ 1.. = table.step(state, byte) {
                    let part = &mut parts[targets.insert_full(target).0 % room];
                    part.bytes.resize(1, Vec::new());
                    part.bytes[0].push(byte);
                    part.states.insert((target, to_come));
                }
            }
        }
        parts.truncate(targets.len());
        parts
            .into_iter()
            .map(|part| Self { bytes: [self.bytes.clone(), part.bytes].concat(), ..part })
            .collect()
    }
}

/// Three probes that the start of every match passes. `None` if a match can be empty, or too many offsets would pass.
pub(super) fn fingerprint(table: &Table, is_text: bool) -> Option<Probes> {
    let mut buckets =
        vec![Bucket { bytes: Vec::new(), states: BTreeSet::from([(table.starts[1], 0)]) }];
    let mut depth = 0;
    let can_deepen = |bucket: &Bucket| {
        bucket.states.len() <= MOST_STATES
            && bucket.states.iter().all(|&(state, _)| !table.accepts_at_end(state))
    };
    while depth < DEEPEST && buckets.iter().all(can_deepen) {
        let mut deeper = Vec::new();
        for (index, bucket) in buckets.iter().enumerate() {
            let room = BUCKETS - deeper.len() - (buckets.len() - 1 - index);
            deeper.extend(bucket.deepen(table, is_text, room));
        }
        (buckets, depth) = (deeper, depth + 1);
    }
    let mut probes: Vec<Probe> = (0..depth).map(|offset| probe(&buckets, offset)).collect();
    probes.sort_by(|a, b| pass_rate(a).total_cmp(&pass_rate(b)));
    let rate: f64 = probes.iter().take(3).map(pass_rate).product();
    (rate < 0.25).then(|| Probes(core::array::from_fn(|index| probes[index.min(depth - 1)])))
}

fn probe(buckets: &[Bucket], offset: usize) -> Probe {
    let mut probe = Probe::at(offset);
    for (index, bucket) in buckets.iter().enumerate() {
        bucket.bytes[offset].iter().for_each(|&byte| probe.allow(byte, index));
    }
    probe
}

/// A guess at the share of ordinary text that passes.
fn pass_rate(probe: &Probe) -> f64 {
    let share = |byte: u8| match byte {
        b' ' => 0.15,
        b'e' | b't' | b'a' | b'o' | b'i' | b'n' | b's' | b'h' | b'r' => 0.06,
        b'a'..=b'z' | b',' | b'.' | b'\n' => 0.015,
        // In a script of its own, a few lead bytes make half the text.
        0xc2..=0xef => 0.3,
        0x80..=0x8f | 0xb0..=0xbf => 0.015,
        _ => 0.002,
    };
    (0..=u8::MAX).filter(|&byte| probe.buckets(byte) != 0).map(share).sum::<f64>().min(1.0)
}
