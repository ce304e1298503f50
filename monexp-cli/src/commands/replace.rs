//! `monexp find --replace`: the text is copied to the output as it arrives, but for its matches.

use crate::erased::search::Searcher;
use crate::failure::Result;
use std::collections::VecDeque;
use std::io::Write;

/// The text that may still turn out to be part of a match.
#[derive(Default)]
pub struct Rewriter {
    held: VecDeque<u8>,
    /// The offset of its first byte in the whole text.
    origin: u64,
    pub has_text: bool,
    pub has_match: bool,
}

impl Rewriter {
    /// Whether the next piece starts a text.
    pub fn is_at_start(&self) -> bool {
        self.origin == 0 && self.held.is_empty()
    }

    /// Reads a piece. The `searcher` must give each match's replacement as its text.
    pub fn feed(
        &mut self,
        searcher: &mut dyn Searcher,
        text: &str,
        is_last: bool,
        out: &mut dyn Write,
    ) -> Result<()> {
        self.has_text |= !text.is_empty();
        self.held.extend(text.as_bytes());
        searcher.feed(text, is_last, &mut |found| {
            self.has_match = true;
            self.pass_on(found.start(), out)?;
            self.pass_on(found.origin + found.span.end as u64, &mut std::io::sink())?;
            Ok(out.write_all(found.text.as_bytes())?)
        })?;
        self.pass_on(if is_last { u64::MAX } else { searcher.horizon() }, out)?;
        if is_last {
            self.origin = 0;
        }
        Ok(())
    }

    /// Writes what is held up to the offset `end`.
    fn pass_on(&mut self, end: u64, out: &mut dyn Write) -> Result<()> {
        let mut part = std::io::Read::take(&mut self.held, end.saturating_sub(self.origin));
        self.origin += std::io::copy(&mut part, out)?;
        Ok(())
    }
}
