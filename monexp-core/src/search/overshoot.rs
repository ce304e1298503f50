//! Keeps a search linear when it must read far past the end of a match.
//!
//! In `aaa…`, `a + a* b` matches each `a`, but each time the `a* b` lives to the end of the text in
//! vain. Threads that once came to nothing will do so again, so they are carried along, and a later
//! run stops as soon as it has no others. Unlike a memo of states, this takes no memory for each
//! offset, and it outlives the emptying of a cache.

use crate::engine::table::subset::{Determinizer, MatchKind, Subset};
use crate::input::Haystack;
use crate::plan::graph::image::BooleanNfa;
use crate::prelude::*;

/// Threads, and the offset at which they stand.
type Threads = (Subset, usize);

#[derive(Default)]
pub(super) struct Overshoot {
    /// Threads that lead to no match.
    doomed: Option<Threads>,
    trial: Option<Trial>,
    determinizer: Determinizer,
}

/// A run that has gone on past a match.
struct Trial {
    end: usize,
    /// Its threads at its first pause. They are doomed unless it finds a longer match.
    suspects: Threads,
    /// The doomed threads, at its latest pause.
    doomed: Option<Threads>,
}

impl Overshoot {
    /// A run may go this far past a match unchecked.
    pub const SHORT: usize = 32;

    /// Whether `threads` can lead to no match. They stand at the end of `past`, which starts at the
    /// end of the run's last match.
    pub fn is_in_vain(
        &mut self,
        nfa: &BooleanNfa,
        text: &Haystack<'_>,
        threads: &Subset,
        past: Range<usize>,
    ) -> bool {
        if self.doomed.as_ref().is_some_and(|doomed| doomed.1 > past.end) {
            return false;
        }
        let mut advance = |doomed: &mut Option<Threads>| {
            while let Some((subset, at)) = doomed.as_mut().filter(|doomed| doomed.1 < past.end) {
                subset.marks = text.marks_at(*at);
                let symbol = text.next(*at).inspect(|pair| *at = pair.1).map(|pair| pair.0);
                self.determinizer.advance(nfa, MatchKind::All, subset, symbol);
                doomed.take_if(|doomed| doomed.0.is_dead());
            }
        };
        self.trial.take_if(|trial| trial.end != past.start);
        let trial = self.trial.get_or_insert_with(|| {
            advance(&mut self.doomed);
            Trial {
                end: past.start,
                suspects: (threads.clone(), past.end),
                doomed: self.doomed.clone(),
            }
        });
        advance(&mut trial.doomed);
        trial.doomed.as_ref().is_some_and(|doomed| doomed.0.includes(threads, nfa))
    }

    /// Learns from a run whose last match ended at `end`.
    pub fn settle(&mut self, end: usize) {
        let Some(Trial { suspects, .. }) = self.trial.take().filter(|trial| trial.end == end)
        else {
            return;
        };
        match &mut self.doomed {
            Some(doomed) => doomed.0.join(&suspects.0),
            None => self.doomed = Some(suspects),
        }
    }
}
