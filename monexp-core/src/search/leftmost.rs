//! Matches by their real weights.
//!
//! The Boolean image of `a + [-1]*>a` matches `a`, but the weights cancel. Where the image may have
//! more words than the expression, it only proposes starts, and the engine has the last word.

use super::scan::Scan;
use crate::engine::handle::Handle;
use crate::engine::interface::{Engine, Want, Work};
use crate::engine::progress::Progress;
use crate::input::Haystack;
use crate::prelude::*;

/// A span that matches, and its weight if finding it gave that.
pub(crate) type Found<W> = (Range<usize>, Option<W>);

/// One search through one text.
pub(crate) struct Leftmost<'p, W> {
    scan: Scan<'p>,
    /// `None` if the image is exact.
    judge: Option<(Handle<'p, W>, &'p Limits)>,
    progress: Progress<W>,
    work: Work,
}

impl<'p, W: Semiring> Leftmost<'p, W> {
    #[inline]
    pub fn new(scan: Scan<'p>, judge: Option<(Handle<'p, W>, &'p Limits)>) -> Self {
        Self { scan, judge, progress: Progress::new(), work: Work::default() }
    }

    /// The leftmost match that starts at `from` or later. If any is wanted, its span is of no use.
    #[inline]
    pub fn next(
        &mut self,
        text: &Haystack<'_>,
        from: usize,
        want: Want,
    ) -> Result<Option<Found<W>>> {
        match self.judge {
            Some((engine, limits)) => self.confirmed(&*engine, limits, (text, from), want),
            None => Ok(self.scan.next(text, from, want).map(|span| (span, None))),
        }
    }

    fn confirmed(
        &mut self,
        engine: &dyn Engine<W>,
        limits: &Limits,
        (text, mut from): (&Haystack<'_>, usize),
        want: Want,
    ) -> Result<Option<Found<W>>> {
        while let Some(Range { start, .. }) = self.scan.next(text, from, Want::Longest) {
            self.work.steps += core::mem::take(&mut self.scan.read);
            self.work.move_to(start);
            let found =
                engine.match_at(&mut self.progress, (text, start), want, &mut self.work.steps)?;
            limits.check_work(self.work.steps)?;
            match found {
                Some((end, weight)) => return Ok(Some((start..end, Some(weight)))),
                None => from = start + 1,
            }
        }
        Ok(None)
    }
}
