//! Colours, as GNU grep has them.

use crate::args::When;
use crate::erased::search::Found;
use std::fmt::Display;
use std::io::{self, IsTerminal, Write};

#[derive(Clone, Copy)]
pub enum Colour {
    Match,
    /// A part of a match that differs from the expression.
    Edit,
    File,
    Line,
}

#[derive(Clone, Copy)]
pub struct Painter {
    pub is_on: bool,
}

impl Painter {
    pub fn new(when: When) -> Self {
        let is_wanted = io::stdout().is_terminal() && std::env::var_os("NO_COLOR").is_none();
        Self { is_on: when == When::Always || when == When::Auto && is_wanted }
    }

    /// Writes a match, with each part as `show` gives it. Where a symbol is missing, the next one is marked,
    /// or else the last.
    pub fn write_match(
        self,
        out: &mut dyn Write,
        found: &Found<'_>,
        show: fn(&str) -> String,
    ) -> io::Result<()> {
        let (text, mut written) = (found.text, 0);
        let mut part = |colour, end: usize| match text.get(written..end) {
            None | Some("") => Ok(()),
            Some(part) => {
                written = end;
                self.write(out, colour, show(part))
            }
        };
        for edit in found.edits {
            let start = text.floor_char_boundary(
                (edit.range.start - found.span.start).min(text.len().saturating_sub(1)),
            );
            part(Colour::Match, start)?;
            part(
                Colour::Edit,
                text.ceil_char_boundary((edit.range.end - found.span.start).max(start + 1)),
            )?;
        }
        part(Colour::Match, text.len())
    }

    pub fn write(self, out: &mut dyn Write, colour: Colour, text: impl Display) -> io::Result<()> {
        let code = match colour {
            Colour::Match => "01;31",
            Colour::Edit => "01;04;33",
            Colour::File => "35",
            Colour::Line => "32",
        };
        if self.is_on { write!(out, "\x1b[{code}m{text}\x1b[m") } else { write!(out, "{text}") }
    }
}
