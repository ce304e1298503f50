//! An engine behind a [`Marker`].
//!
//! A stream of `a (?=bc)` cannot know a mark until two more symbols have come, so it holds those
//! back. Only a look-ahead of unbounded length makes it hold everything.

use super::marker::{Behind, Marker};
use crate::engine::any::AnyEngine;
use crate::engine::interface::{After, Engine};
use crate::engine::progress::Progress;
use crate::expr::{Side, Symbol};
use crate::input::haystack::OwnedHaystack;
use crate::input::{Haystack, Input};
use crate::prelude::*;

pub(crate) struct MarkedEngine<W: 'static> {
    pub inner: AnyEngine<W>,
    pub marker: Marker,
    /// The symbols to hold back, if not all.
    pub delay: Option<usize>,
    pub limits: Limits,
}

/// The symbols that are held back, and all else as it stands before the first of them.
#[derive(Clone)]
struct Window<W> {
    held: OwnedHaystack<W>,
    before: Option<Symbol>,
    behind: Behind,
    inner: Progress<W>,
}

impl<W: Semiring> MarkedEngine<W> {
    fn window(progress: &mut Progress<W>) -> &mut Window<W> {
        progress.memory_or(|| Window {
            held: OwnedHaystack::default(),
            before: None,
            behind: Behind::default(),
            inner: Progress::new(),
        })
    }

    fn weigh_whole(&self, word: Haystack<'_>) -> Result<W> {
        let word = self.marker.marked(word)?;
        self.inner.weigh_span(&word, 0..word.len())
    }

    /// Lets the inner engine read up to `end`, and says what comes after.
    fn release(&self, window: &mut Window<W>, end: usize) -> Result<After> {
        let mut haystack = Haystack { before: window.before, ..window.held.borrow() };
        self.marker.mark(&mut haystack, &mut window.behind, end)?;
        self.inner.read_span(&mut window.inner, &haystack, 0..end)?;
        let after = After::of(&haystack, end);
        window.before = haystack.symbol_before(end).map(|pair| pair.0);
        drop(haystack);
        window.held.forget(end);
        Ok(after)
    }
}

impl<W: Semiring> Engine<W> for MarkedEngine<W> {
    fn start(&self, progress: &mut Progress<W>, before: Side) -> Result<()> {
        let window = Self::window(progress);
        (window.held, window.before, window.behind) =
            (OwnedHaystack::default(), before.sample(), Behind::default());
        self.inner.start(&mut window.inner, before)
    }

    fn read(&self, progress: &mut Progress<W>, chunk: &Input<'_>) -> Result<()> {
        self.read_span(progress, &Haystack::of(chunk), 0..chunk.len())
    }

    fn read_span(
        &self,
        progress: &mut Progress<W>,
        text: &Haystack<'_>,
        span: Range<usize>,
    ) -> Result<()> {
        const PIECE: usize = 1 << 16;
        let (window, mut at) = (Self::window(progress), span.start);
        while at < span.end {
            let end = text.floor(span.end.min(at + PIECE));
            window.held.push(text, core::mem::replace(&mut at, end)..end);
            let Some(delay) = self.delay else {
                self.limits.check_memory(window.held.bytes())?;
                continue;
            };
            let held = window.held.borrow().input;
            // Waiting until at least half can go keeps the time linear.
            let settled = (held.len() > 2 * delay).then(|| held.back(held.len(), delay));
            if let Some(end) = settled.flatten().filter(|&end| 2 * end >= held.len()) {
                self.release(window, end)?;
            }
        }
        Ok(())
    }

    fn weight(&self, progress: &Progress<W>, _: After) -> Result<W> {
        let window: &Window<W> = progress.started();
        if self.delay.is_none() {
            return self.weigh_whole(window.held.borrow());
        }
        let window = &mut window.clone();
        let end = window.held.borrow().len();
        let after = self.release(window, end)?;
        self.inner.weight(&window.inner, after)
    }

    fn can_match(&self, progress: &Progress<W>) -> bool {
        progress.memory::<Window<W>>().is_none_or(|window| self.inner.can_match(&window.inner))
    }

    fn weigh(&self, word: &Input<'_>) -> Result<W> {
        self.weigh_whole(Haystack::of(word))
    }
}
