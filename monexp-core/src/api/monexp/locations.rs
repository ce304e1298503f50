//! The spans of a match's groups, in a value that is filled again and again.

use super::compiled::Monexp;
use super::find::Match;
use crate::capture::record::CaptureRecord;
use crate::input::Word;
use crate::prelude::*;

/// Where each group last captured. It holds offsets alone, so one value serves a whole loop, which is quicker than building
/// [`Captures`](crate::Captures) for each match.
///
/// ```
/// # use monexp_core::Monexp;
/// let pair: Monexp<bool> = r#"(Re(r"\w+"))_key '=' (Re(r"\d+"))_value?"#.parse()?;
/// let mut locations = pair.capture_locations();
/// for (line, value) in [("a=12", Some((2, 4))), ("b=", None)] {
///     assert!(pair.captures_read(&mut locations, line)?.is_some());
///     assert_eq!((locations.get(1), locations.get(2)), (Some((0, 1)), value));
/// }
/// # Ok::<(), monexp_core::Error>(())
/// ```
#[derive(Clone)]
pub struct CaptureLocations {
    /// `None` if the last search found nothing, and the record then means nothing.
    whole: Option<Range<usize>>,
    groups: usize,
    record: CaptureRecord,
}

impl CaptureLocations {
    /// The start and the end of a group's last capture, unless it is unset or the last search found nothing. Zero is the
    /// whole match, and the groups count from one, in the order of [`Captures::iter`](crate::Captures::iter).
    #[inline]
    pub fn get(&self, number: usize) -> Option<(usize, usize)> {
        let whole = self.whole.as_ref()?;
        let Some(index) = number.checked_sub(1) else { return Some((whole.start, whole.end)) };
        let last = self.record.last(index);
        last.is_set.then_some((last.start, last.end))
    }

    /// The number of groups, the whole match included.
    #[inline]
    #[allow(clippy::len_without_is_empty, reason = "it never is")]
    pub fn len(&self) -> usize {
        self.groups + 1
    }

    /// Takes the outcome of a search that has filled the record.
    #[inline(always)]
    fn keep<'t, W, I: ?Sized + Word>(
        &mut self,
        found: Result<Option<Match<'t, W, I>>>,
    ) -> Result<Option<Match<'t, W, I>>> {
        self.whole = found.as_ref().ok().and_then(|found| Some(found.as_ref()?.range()));
        if self.whole.is_some() {
            self.groups = self.record.named;
        }
        found
    }
}

impl fmt::Debug for CaptureLocations {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries((0..self.len()).map(|number| self.get(number))).finish()
    }
}

impl<W: Semiring, I: ?Sized + Word, G> Monexp<W, I, G> {
    /// A value for [`captures_read`](Self::captures_read) and its kind to fill.
    pub fn capture_locations(&self) -> CaptureLocations {
        let groups =
            self.core.program().map_or(0, |program| program.source.tree().group_names().len());
        CaptureLocations { whole: None, groups, record: CaptureRecord::default() }
    }

    /// The match that [`find`](Self::find) gives. Its groups are put in `locations`.
    #[inline]
    pub fn captures_read<'t>(
        &self,
        locations: &mut CaptureLocations,
        text: &'t I,
    ) -> Result<Option<Match<'t, W, I>>> {
        self.captures_read_at(locations, text, 0)
    }

    /// The same for the match that [`find_at`](Self::find_at) gives.
    pub fn captures_read_at<'t>(
        &self,
        locations: &mut CaptureLocations,
        text: &'t I,
        start: usize,
    ) -> Result<Option<Match<'t, W, I>>> {
        let found = self.matches_from(text, start).next_recorded(|_| &mut locations.record);
        locations.keep(found.transpose())
    }

    /// The same for the whole of `word`, unless its weight is zero.
    #[inline]
    pub fn captures_read_whole<'t>(
        &self,
        locations: &mut CaptureLocations,
        word: &'t I,
    ) -> Result<Option<Match<'t, W, I>>> {
        let weight = self.core.program().and_then(|program| {
            let mut prepared = None;
            self.record_whole(
                program,
                word,
                self.core.haystack_in(&mut prepared, program, word)?,
                &mut locations.record,
            )
        });
        locations.keep(weight.map(|weight| Some(Match::new(word, 0..word.units(), weight?))))
    }
}
