//! A `registers` engine with its shortcuts in front of it, behind the interface.

use super::methods::{Accelerators, may_have_shortcuts};
use crate::engine::interface::{After, End, Engine, StateKey, Want};
use crate::engine::progress::Progress;
use crate::engine::vector::{Registers, Vector};
use crate::expr::Side;
use crate::input::{Haystack, Input};
use crate::prelude::*;
use core::borrow::Borrow;
use core::panic::AssertUnwindSafe;
use core::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use once_cell::race::OnceBox;

/// An engine that steps one circuit, and lets others do some of its steps.
pub(crate) trait RegisterEngine<W: Semiring>: Engine<W> {
    fn registers(&self, progress: &mut Progress<W>) -> Registers<W>;

    /// Goes on from `registers`. If it cannot, it changes nothing and gives `false`.
    fn load(&self, progress: &mut Progress<W>, registers: &[(usize, W)]) -> bool;

    /// Its shortcuts, if they were not made with it.
    fn shortcuts(&self) -> Option<Accelerators<W>> {
        None
    }
}

/// The patience of an engine that is never asked for shortcuts.
pub(crate) const ENDLESS: usize = usize::MAX;

pub(crate) type Interpreter<W> = Fronted<W, Box<dyn RegisterEngine<W>>>;

pub(crate) struct Fronted<W, E> {
    pub engine: E,
    shortcuts: AssertUnwindSafe<OnceBox<Accelerators<W>>>,
    /// The text that is yet to be read before shortcuts are worth making.
    patience: AtomicUsize,
}

impl<W: Semiring, E: Borrow<dyn RegisterEngine<W>> + Send + Sync> Fronted<W, E> {
    pub const fn after(patience: usize, engine: E) -> Self {
        Self {
            engine,
            shortcuts: AssertUnwindSafe(OnceBox::new()),
            patience: AtomicUsize::new(patience),
        }
    }

    pub fn new(shortcuts: Accelerators<W>, engine: E) -> Self {
        Self {
            shortcuts: AssertUnwindSafe(OnceBox::with_value(Box::new(shortcuts))),
            ..Self::after(0, engine)
        }
    }

    #[inline(always)]
    fn stepper(&self) -> &dyn RegisterEngine<W> {
        self.engine.borrow()
    }

    /// The shortcuts for a text of this length.
    #[inline(always)]
    fn shortcuts(&self, length: usize) -> Option<&Accelerators<W>> {
        if const { !may_have_shortcuts::<W>() } {
            return None;
        }
        // Threads may lose each other's counts, which only makes them wait a little longer.
        match self.patience.load(Relaxed) {
            ENDLESS => None,
            0 if let made @ Some(_) = self.shortcuts.get() => made,
            patience if patience > length => {
                self.patience.store(patience - length, Relaxed);
                None
            }
            _ => self.make_shortcuts(),
        }
    }

    #[inline(never)]
    fn weigh_in_turn(&self, word: &Input<'_>) -> Result<W> {
        let weight =
            self.shortcuts(word.len()).and_then(|shortcuts| shortcuts.weigh(self.stepper(), word));
        weight.map_or_else(|| self.stepper().weigh(word), Ok)
    }

    #[cold]
    fn make_shortcuts(&self) -> Option<&Accelerators<W>> {
        let made =
            self.shortcuts.get_or_try_init(|| self.stepper().shortcuts().map(Box::new).ok_or(()));
        self.patience.store(if made.is_ok() { 0 } else { ENDLESS }, Relaxed);
        made.ok()
    }
}

/// The weight of all that was read, with the parts that were settled before the engine last started.
pub(crate) fn weight<W: Semiring>(
    engine: &dyn RegisterEngine<W>,
    progress: &mut Progress<W>,
    after: After,
) -> Result<W> {
    let weight = engine.weight(progress, after)?;
    Ok(progress.settled.iter().fold(weight, |weight, settled| weight.plus(settled)))
}

impl<W: Semiring, E: Borrow<dyn RegisterEngine<W>> + Send + Sync> Engine<W> for Fronted<W, E> {
    fn start(&self, progress: &mut Progress<W>, before: Side) -> Result<()> {
        progress.settled = None;
        self.stepper().start(progress, before)
    }

    fn read(&self, progress: &mut Progress<W>, chunk: &Input<'_>) -> Result<()> {
        match self.shortcuts(chunk.len()) {
            Some(shortcuts) if const { may_have_shortcuts::<W>() } => {
                shortcuts.read(self.stepper(), progress, chunk)
            }
            _ => self.stepper().read(progress, chunk),
        }
    }

    fn weight(&self, progress: &mut Progress<W>, after: After) -> Result<W> {
        weight(self.stepper(), progress, after)
    }

    fn state_key(&self, progress: &mut Progress<W>) -> Option<StateKey<W>> {
        Some(StateKey::Registers(Vector(self.stepper().registers(progress))))
    }

    fn can_match(&self, progress: &Progress<W>) -> bool {
        self.stepper().can_match(progress)
    }

    #[inline(always)]
    fn weigh(&self, word: &Input<'_>) -> Result<W> {
        if const { !may_have_shortcuts::<W>() } {
            return self.stepper().weigh(word);
        }
        match self.shortcuts.get() {
            Some(Accelerators { table: Ok(table), .. })
                if let Some(weight) = table.weigh_short(word) =>
            {
                Ok(weight)
            }
            None if self.patience.load(Relaxed) == ENDLESS => self.stepper().weigh(word),
            _ => self.weigh_in_turn(word),
        }
    }

    #[cfg(feature = "rayon")]
    fn weigh_on_threads(&self, word: &Input<'_>) -> Result<W> {
        match self.shortcuts(word.len()) {
            Some(shortcuts) if const { may_have_shortcuts::<W>() } => {
                shortcuts.weigh_on_threads(self.stepper(), word)
            }
            _ => self.stepper().weigh(word),
        }
    }

    /// With shortcuts there is no assertion, so the text around the span does not matter.
    fn weigh_span(&self, text: &Haystack<'_>, span: Range<usize>) -> Result<W> {
        match self.shortcuts.get() {
            Some(_) => self.weigh(&text.slice(span)),
            None => self.stepper().weigh_span(text, span),
        }
    }

    fn match_at(
        &self,
        progress: &mut Progress<W>,
        from: (&Haystack<'_>, usize),
        want: Want,
        work: &mut u64,
    ) -> Result<End<W>> {
        self.stepper().match_at(progress, from, want, work)
    }
}
