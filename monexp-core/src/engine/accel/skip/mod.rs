//! Skipping: a prefilter in front of the weighted table.
//!
//! In `_* "Holmes" _*` nothing happens between one `Holmes` and the next. So a vector scan finds the next *hit*, an
//! offset that has the rarest bytes of a match, and the table reads on only from there.

pub(super) mod plan;

use crate::input::Input;
use crate::simd::probes::DEEPEST;
use plan::SkipPlan;

/// A text starts with savings for so many hits, and can save for at most so many.
const FIRST_HITS: usize = 16;
const MOST_HITS: usize = 1024;

/// Reading so many bytes with no chance to skip counts as more than a hit.
pub(super) const AWAKE: usize = 32;
/// So many bytes show whether skipping pays on a text.
const SAMPLE: usize = 1 << 13;

/// The skips through one text, and whether they still pay.
pub(crate) struct Skip<'p> {
    plan: &'p SkipPlan,
    /// A hit takes as long as the next best method does for so many bytes.
    hit_cost: usize,
    /// The bytes skipped so far, less the cost of the hits.
    savings: usize,
}

impl<'p> Skip<'p> {
    pub fn new(plan: &'p SkipPlan, hit_cost: usize) -> Self {
        Self { plan, hit_cost, savings: FIRST_HITS * hit_cost }
    }

    #[inline]
    pub fn pays(&self) -> bool {
        self.savings >= self.hit_cost
    }

    /// Counts [`AWAKE`] bytes in which a match was under way. It may be called only while it pays.
    #[inline]
    pub fn stay_awake(&mut self) {
        // What was saved on an idle text says little of one that has stopped being idle.
        self.savings = (self.savings - self.hit_cost) / 8 * 7;
    }

    /// Whether it still pays after a sample from the middle of `text`, whose start may be a header.
    pub fn pays_on(mut self, text: &Input<'_>) -> bool {
        let start = text.len().saturating_sub(SAMPLE) / 2;
        let sample = text.slice(text.floor(start)..text.floor(text.len().min(start + SAMPLE)));
        let (end, mut at) = (sample.len().saturating_sub(2 * DEEPEST), 0);
        while at < end && self.pays() {
            at = sample.next(self.next_hit(&sample, at)).map_or(end, |(_, after)| after);
        }
        self.pays()
    }

    /// Where to go on reading, from `at`, for the symbols before a `hit` that a match needs. `None` if nothing can be left out.
    #[inline]
    pub fn landing(&self, text: &Input<'_>, at: usize, hit: usize) -> Option<usize> {
        let landing = if self.plan.lead_in == 0 { hit } else { text.back(hit, self.plan.lead_in)? };
        (landing > at).then_some(landing)
    }

    /// The first offset from `from` on at which a match may start. It may be asked only while it pays.
    #[inline(always)]
    pub fn next_hit(&mut self, text: &Input<'_>, from: usize) -> usize {
        // What starts in the last few bytes may pass the probes once there is more text.
        let last = text.floor(text.len().saturating_sub(DEEPEST));
        if from >= last {
            return from;
        }
        let skipped = self.plan.probes.find(&text.bytes()[from..]);
        let hit = skipped.map_or(last, |skipped| text.floor(from + skipped).min(last));
        let saved = self.savings + (hit - from);
        self.savings = saved.min(MOST_HITS * self.hit_cost) - self.hit_cost;
        hit
    }
}
