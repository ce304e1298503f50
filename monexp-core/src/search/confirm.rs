//! Matches by their real weights.
//!
//! The Boolean image of `a + [-1]*>a` matches `a`, but the weights cancel. Where the image may have
//! more words than the expression, it only proposes starts, and the engine has the last word.

use super::longest::{Finder, Scan};
use crate::engine::handle::Handle;
use crate::engine::interface::{Engine, Want};
use crate::engine::progress::Progress;
use crate::expr::Input;
use crate::prelude::*;

/// A span that matches, and its weight if finding it gave that.
pub(crate) type Found<W> = (Range<usize>, Option<W>);

/// One search through one text.
pub(crate) struct Search<'p, W> {
    scan: Scan<'p>,
    /// `None` if the image is exact.
    judge: Option<Handle<'p, W>>,
    progress: Progress<W>,
    limits: &'p Limits,
}

impl<'p, W: Semiring> Search<'p, W> {
    /// `engine` is asked for only if the finder needs one.
    #[inline]
    pub fn new(
        finder: &'p Finder,
        engine: impl FnOnce() -> Result<Handle<'p, W>>,
        limits: &'p Limits,
    ) -> Result<Self> {
        let judge = if finder.is_exact { None } else { Some(engine()?) };
        Ok(Self { scan: Scan::new(finder), judge, progress: Progress::new(), limits })
    }

    /// The leftmost match that starts at `from` or later.
    #[inline]
    pub fn next(&mut self, text: &Input<'_>, from: usize, want: Want) -> Result<Option<Found<W>>> {
        match self.judge {
            Some(engine) => self.confirmed(&*engine, text, from, want),
            None => Ok(self.scan.next(text, from, want).map(|span| (span, None))),
        }
    }

    fn confirmed(
        &mut self,
        engine: &dyn Engine<W>,
        text: &Input<'_>,
        mut from: usize,
        want: Want,
    ) -> Result<Option<Found<W>>> {
        let mut work = 0;
        while let Some(Range { start, .. }) = self.scan.next(text, from, Want::Any) {
            let found = engine.match_at(&mut self.progress, (text, start), want, &mut work)?;
            self.limits.check_work(work)?;
            match found {
                Some((end, weight)) => return Ok(Some((start..end, Some(weight)))),
                None => from = start + 1,
            }
        }
        Ok(None)
    }
}
