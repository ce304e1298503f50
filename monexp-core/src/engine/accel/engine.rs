//! An accelerated engine, behind the interface. Its progress is that of the engine inside it, so the two can take
//! turns on one word.

use super::methods::Accelerated;
use crate::engine::interface::{After, End, Engine, RegisterEngine, StateKey, Want};
use crate::engine::progress::Progress;
use crate::engine::vector::{Registers, Vector};
use crate::expr::Side;
use crate::input::{Haystack, Input};
use crate::prelude::*;

impl<W: Semiring> RegisterEngine<W> for Accelerated<W> {
    fn registers(&self, progress: &Progress<W>) -> Registers<W> {
        self.engine.registers(progress)
    }

    fn load(&self, progress: &mut Progress<W>, registers: &[(usize, W)]) -> bool {
        self.engine.load(progress, registers)
    }
}

impl<W: Semiring> Engine<W> for Accelerated<W> {
    fn start(&self, progress: &mut Progress<W>, before: Side) -> Result<()> {
        self.engine.start(progress, before)
    }

    fn read(&self, progress: &mut Progress<W>, chunk: &Input<'_>) -> Result<()> {
        self.read_chunk(progress, chunk)
    }

    fn weight(&self, progress: &Progress<W>, after: After) -> Result<W> {
        self.engine.weight(progress, after)
    }

    fn state_key(&self, progress: &Progress<W>) -> Option<StateKey<W>> {
        Some(StateKey::Registers(Vector(self.engine.registers(progress))))
    }

    fn can_match(&self, progress: &Progress<W>) -> bool {
        self.engine.can_match(progress)
    }

    fn weigh(&self, word: &Input<'_>) -> Result<W> {
        let by_table = self.table.as_ref().ok().and_then(|table| table.weigh_short(word));
        by_table.map_or_else(|| self.weigh_word(word), Ok)
    }

    #[cfg(feature = "rayon")]
    fn weigh_on_threads(&self, word: &Input<'_>) -> Result<W> {
        self.share_among_threads(word)
    }

    /// The text around the span does not matter, since an expression with assertions has another engine for spans.
    fn weigh_span(&self, text: &Haystack<'_>, span: Range<usize>) -> Result<W> {
        self.weigh(&text.slice(span))
    }

    fn match_at(
        &self,
        progress: &mut Progress<W>,
        text: &Haystack<'_>,
        start: usize,
        want: Want,
        work: &mut u64,
    ) -> Result<End<W>> {
        self.engine.match_at(progress, text, start, want, work)
    }
}
