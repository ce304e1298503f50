//! Colours, as GNU grep has them.

use crate::args::When;
use crate::erased::search::Found;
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

/// An empty `NO_COLOR` counts as none.
pub fn wants_colour(stream: &impl IsTerminal) -> bool {
    let is_refused = std::env::var_os("NO_COLOR").is_some_and(|value| !value.is_empty());
    let is_dumb = std::env::var_os("TERM").is_some_and(|name| name == "dumb");
    stream.is_terminal() && !is_refused && !is_dumb
}

impl Painter {
    pub fn new(when: When) -> Self {
        Self { is_on: when == When::Always || when == When::Auto && wants_colour(&io::stdout()) }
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
                self.write(out, colour, show(part).as_bytes())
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

    pub fn write(self, out: &mut dyn Write, colour: Colour, text: &[u8]) -> io::Result<()> {
        let code = match colour {
            Colour::Match => "01;31",
            Colour::Edit => "01;04;33",
            Colour::File => "35",
            Colour::Line => "32",
        };
        if !self.is_on {
            return out.write_all(text);
        }
        write!(out, "\x1b[{code}m")?;
        out.write_all(text)?;
        write!(out, "\x1b[m")
    }
}
