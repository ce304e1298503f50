//! Finds an offset at which some nearby bytes are all allowed, 32 offsets at a time. This is Hyperscan's Teddy, with its
//! bytes at any offsets.
//!
//! A *probe* looks at one byte and says which of eight buckets allow it. Two tables of sixteen give
//! the buckets for the byte's low and high halves, so a byte shuffle does 32 lookups at once. An
//! offset passes if some bucket is allowed by all the probes.
//!
//! Only the first few probes, the *scouts*, see the whole text. The others see the vectors in which those let an offset pass. So
//! where the scouts' bytes are not rare after all, as in DNA, a false hit still costs no more than a few shuffles.

use super::Native;
use super::vectors::Vectors;
use alloc::vec::Vec;

/// A probe looks fewer than this many bytes ahead.
pub(crate) const DEEPEST: usize = 16;
pub(crate) const MOST_SCOUTS: usize = 3;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Probe {
    pub offset: usize,
    pub low: [u8; 16],
    pub high: [u8; 16],
    /// The byte, while it allows only one, and only in the first bucket. A comparison then does.
    pub only: Option<u8>,
}

impl Probe {
    /// A probe that allows nothing yet.
    pub fn at(offset: usize) -> Self {
        Self { offset, low: [0; 16], high: [0; 16], only: None }
    }

    /// One that allows these bytes. If they are ASCII it allows no others, since each high half has a bucket of its own.
    pub fn of_bytes(bytes: impl Iterator<Item = u8>) -> Self {
        // The bytes past ASCII share that of some control characters, which few texts have.
        const SHARED: usize = 1;
        let mut probe = Self::at(0);
        bytes.for_each(|byte| {
            probe.allow(byte, if byte.is_ascii() { usize::from(byte >> 4) } else { SHARED })
        });
        probe
    }

    /// The first of `bytes` that it allows.
    pub fn find(&self, bytes: &[u8]) -> Option<usize> {
        find(core::slice::from_ref(self), (1, false), bytes, bytes.len().checked_sub(self.offset)?)
    }

    pub fn allow(&mut self, byte: u8, bucket: usize) {
        self.only = (bucket == 0 && self.low == [0; 16]).then_some(byte);
        self.low[usize::from(byte & 0x0f)] |= 1 << bucket;
        self.high[usize::from(byte >> 4)] |= 1 << bucket;
    }

    #[inline]
    pub fn buckets(&self, byte: u8) -> u8 {
        self.low[usize::from(byte & 0x0f)] & self.high[usize::from(byte >> 4)]
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Probes {
    pub all: Vec<Probe>,
    /// From one to [`MOST_SCOUTS`].
    pub scouts: usize,
    /// Whether each scout is a comparison.
    are_plain: bool,
    /// The largest offset of a probe.
    reach: usize,
}

impl Probes {
    pub fn new(all: Vec<Probe>, scouts: usize) -> Self {
        let are_plain = all[..scouts].iter().all(|probe| probe.only.is_some());
        let reach = all.iter().map(|probe| probe.offset).max().unwrap_or(0);
        Self { all, scouts, are_plain, reach }
    }

    /// The first offset that passes.
    #[inline]
    pub fn find(&self, bytes: &[u8]) -> Option<usize> {
        find(&self.all, (self.scouts, self.are_plain), bytes, bytes.len().checked_sub(self.reach)?)
    }
}

/// The first of so many `offsets` that passes. The bytes reach as far as the probes do from the last.
#[inline]
fn find(probes: &[Probe], scouts: (usize, bool), bytes: &[u8], offsets: usize) -> Option<usize> {
    let Some(native) = Native::detect().filter(|native| native.are_native()) else {
        return find_one_by_one(probes, bytes, offsets);
    };
    macro_rules! with_scouts {
        ($count:literal, $are_plain:literal) => {
            native.run(
                #[inline(always)]
                |v| Scouts::<_, $count, $are_plain>::new(v, probes).find(bytes, offsets),
            )
        };
    }
    match scouts {
        (1, true) => with_scouts!(1, true),
        (2, true) => with_scouts!(2, true),
        (_, true) => with_scouts!(3, true),
        (1, false) => with_scouts!(1, false),
        (2, false) => with_scouts!(2, false),
        (_, false) => with_scouts!(3, false),
    }
}

fn find_one_by_one(probes: &[Probe], bytes: &[u8], offsets: usize) -> Option<usize> {
    (0..offsets).find(|&at| {
        let narrow = |buckets: u8, probe: &Probe| {
            Some(buckets & probe.buckets(bytes[at + probe.offset])).filter(|&left| left != 0)
        };
        probes.iter().try_fold(u8::MAX, narrow).is_some()
    })
}

/// The bytes that the probes need for 64 offsets.
type Window = [u8; 64 + DEEPEST];

/// The scouts, held in registers: the offset of each and its two tables, or else its only byte.
struct Scouts<'p, V: Vectors, const COUNT: usize, const ARE_PLAIN: bool> {
    v: V,
    probes: &'p [Probe],
    tables: [(usize, V::Bytes, V::Bytes); COUNT],
}

impl<'p, V: Vectors, const COUNT: usize, const ARE_PLAIN: bool> Scouts<'p, V, COUNT, ARE_PLAIN> {
    #[inline(always)]
    fn new(v: V, probes: &'p [Probe]) -> Self {
        let mut tables = [(0, v.splat(0), v.splat(0)); COUNT];
        for (table, probe) in tables.iter_mut().zip(&probes[..COUNT]) {
            let low =
                if ARE_PLAIN { v.splat(probe.only.unwrap_or(0)) } else { v.table(&probe.low) };
            *table = (probe.offset % DEEPEST, low, v.table(&probe.high));
        }
        Self { v, probes, tables }
    }

    #[inline(always)]
    fn find(&self, bytes: &[u8], offsets: usize) -> Option<usize> {
        // After the first window, the loads of one scout stay within cache lines.
        let (v, mut at, mut step) =
            (self.v, 0, 64 - (bytes.as_ptr().addr() + self.tables[0].0) % 32);
        while let Some(window) = bytes[at..].first_chunk() {
            if let passed @ 1.. = self.passing_in(window) {
                return Some(at + passed.trailing_zeros() as usize);
            }
            (at, step) = (at + step, 64);
        }
        // The rest is all there is of a short line, so it gets vectors too: two halves of sixteen offsets, which may overlap.
        let Some(last) = offsets.checked_sub(16) else {
            return find_one_by_one(self.probes, bytes, offsets);
        };
        while at < offsets {
            let starts = [last.min(at), last.min(at + 16)];
            let halves = Halves(starts.map(|start| &bytes[start..]));
            let mut buckets = self.scouted(halves);
            if !v.is_zero(buckets) {
                for probe in &self.probes[COUNT..] {
                    buckets = v.and(buckets, self.allowed(probe, halves));
                }
                if let passed @ 1.. = !v.equal(buckets, v.splat(0)) {
                    let place = passed.trailing_zeros() as usize;
                    return Some(starts[place / 16] + place % 16);
                }
            }
            at += 32;
        }
        None
    }

    /// A bit for each offset that passes.
    #[inline(always)]
    fn passing_in(&self, window: &Window) -> u64 {
        let (v, first, second) = (self.v, &window[..], &window[32..]);
        let (mut early, mut late) = (self.scouted(first), self.scouted(second));
        if v.is_zero(v.or(early, late)) {
            return 0;
        }
        for probe in &self.probes[COUNT..] {
            early = v.and(early, self.allowed(probe, first));
            late = v.and(late, self.allowed(probe, second));
        }
        !(u64::from(v.equal(early, v.splat(0))) | u64::from(v.equal(late, v.splat(0))) << 32)
    }

    /// The buckets that all the scouts allow.
    #[inline(always)]
    fn scouted(&self, text: impl Stretch) -> V::Bytes {
        let (v, mut all) = (self.v, self.v.splat(u8::MAX));
        for (offset, low, high) in self.tables {
            let bytes = text.load(v, offset);
            all = v.and(
                all,
                if ARE_PLAIN { v.compare(bytes, low) } else { buckets(v, low, high, bytes) },
            );
        }
        all
    }

    /// The buckets that one of the other probes allows.
    #[inline(always)]
    fn allowed(&self, probe: &Probe, text: impl Stretch) -> V::Bytes {
        let (v, bytes) = (self.v, text.load(self.v, probe.offset % DEEPEST));
        match probe.only {
            Some(only) if ARE_PLAIN => v.compare(bytes, v.splat(only)),
            _ => buckets(v, v.table(&probe.low), v.table(&probe.high), bytes),
        }
    }
}

#[inline(always)]
fn buckets<V: Vectors>(v: V, low: V::Bytes, high: V::Bytes, bytes: V::Bytes) -> V::Bytes {
    v.and(v.look_up(low, v.and(bytes, v.splat(0x0f))), v.look_up(high, v.high_halves(bytes)))
}

/// The text at 32 offsets.
trait Stretch: Copy {
    /// The byte that lies so far `ahead` of each.
    fn load<V: Vectors>(self, v: V, ahead: usize) -> V::Bytes;
}

impl Stretch for &[u8] {
    #[inline(always)]
    fn load<V: Vectors>(self, v: V, ahead: usize) -> V::Bytes {
        v.load_from(&self[ahead..])
    }
}

/// Sixteen offsets from the start of each.
#[derive(Clone, Copy)]
struct Halves<'t>([&'t [u8]; 2]);

impl Stretch for Halves<'_> {
    #[inline(always)]
    fn load<V: Vectors>(self, v: V, ahead: usize) -> V::Bytes {
        let half = |index: usize| &self.0[index][ahead..].as_chunks().0[0];
        v.join(half(0), half(1))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_vector_scan_agrees_with_its_portable_twin() {
        let text = "It is a capital mistake, Watson. Шерлок знал: Irene Adler 221b!".repeat(3);
        let lists: [&[&str]; _] =
            [&["Watson", "Irene", "знал"], &["221b!"], &["Adler"], &["знал", "Irene"]];
        for (words, count) in
            lists.into_iter().flat_map(|words| (1..=5).map(move |count| (words, count)))
        {
            let probe = |&offset: &usize| {
                let mut probe = Probe::at(offset);
                (0..words.len()).for_each(|i| probe.allow(words[i].as_bytes()[offset], i));
                probe
            };
            let offsets = &[2, 0, 4, 3, 1][..count];
            let passes = |at: usize, word: &str| {
                offsets.iter().all(|&i| text.as_bytes()[at + i] == word.as_bytes()[i])
            };
            let first = (0..text.len()).find(|&at| words.iter().any(|word| passes(at, word)));
            for scouts in 1..=count.min(MOST_SCOUTS) {
                let probes = Probes::new(offsets.iter().map(probe).collect(), scouts);
                assert_eq!(probes.find(text.as_bytes()), first, "{words:?}");
                for (from, length) in
                    (0..80).flat_map(|from| (0..100).map(move |length| (from, length)))
                {
                    let part = &text.as_bytes()[from..from + length];
                    let expected =
                        find_one_by_one(&probes.all, part, length.saturating_sub(probes.reach));
                    assert_eq!(probes.find(part), expected, "{words:?}");
                }
            }
        }
    }
}
