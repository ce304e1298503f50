//! Colours, as GNU grep has them.

use crate::args::When;
use std::fmt::Display;
use std::io::{self, IsTerminal, Write};

#[derive(Clone, Copy)]
pub enum Colour {
    Match,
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

    pub fn write(self, out: &mut dyn Write, colour: Colour, text: impl Display) -> io::Result<()> {
        let code = match colour {
            Colour::Match => "01;31",
            Colour::File => "35",
            Colour::Line => "32",
        };
        if self.is_on { write!(out, "\x1b[{code}m{text}\x1b[m") } else { write!(out, "{text}") }
    }
}
