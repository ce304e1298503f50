//! How `grep` prints a line that it selected.

use super::row::{edit_json, with_record};
use crate::args::Grep;
use crate::erased::search::{Found, Visit};
use crate::failure::{Failure, Result};
use crate::input::words::Origin;
use crate::paint::{Colour, Painter};
use serde_json::{Value, json};
use std::io::Write;

/// Visits each match in the line.
pub type Each<'a> = &'a mut dyn FnMut(Visit<'_>) -> Result<()>;

pub struct Printer<'a> {
    pub args: &'a Grep,
    pub origin: Origin<'a>,
    pub names_files: bool,
    pub has_edits: bool,
    pub painter: Painter,
    pub out: &'a mut dyn Write,
}

impl Printer<'_> {
    /// Prints a match on a line of its own, unless it is empty.
    pub fn part(&mut self, found: Found<'_>) -> Result<()> {
        let (text, start) = (found.text, found.span.start);
        let edits: Vec<_> = found
            .edits
            .iter()
            .cloned()
            .map(|mut edit| {
                edit.range = edit.range.start - start..edit.range.end - start;
                edit
            })
            .collect();
        let alone = &mut |visit: Visit<'_>| {
            visit(Found { origin: 0, span: 0..text.len(), edits: &edits, ..found })
        };
        if text.is_empty() { Ok(()) } else { self.line(text, alone) }
    }

    pub fn line(&mut self, text: &str, each: Each<'_>) -> Result<()> {
        let (origin, painter, out) = (self.origin, self.painter, &mut *self.out);
        if self.args.common.json {
            let mut row = json!({ "file": origin.file, "line": origin.line, "text": text });
            if self.has_edits {
                row["edits"] = edits(each)?;
            }
            return Ok(writeln!(out, "{}", with_record(row, origin.record))?);
        }
        origin.record.map_or(Ok(()), |name| write!(out, "{name}\t"))?;
        if self.names_files {
            painter.write(out, Colour::File, origin.file).and_then(|()| write!(out, ":"))?;
        }
        if let Some(number) = origin.line.filter(|_| self.args.line_number) {
            painter.write(out, Colour::Line, number).and_then(|()| write!(out, ":"))?;
        }
        let mut written = 0;
        let paint = &mut |found: Found<'_>| {
            let start = found.origin as usize + found.span.start;
            out.write_all(
                &text.as_bytes()[std::mem::replace(&mut written, start + found.text.len())..start],
            )?;
            Ok(painter.write_match(out, &found, str::to_owned)?)
        };
        // Colour is no reason to lose a line, so only a failure to write counts.
        if painter.is_on
            && let Err(failure @ Failure::Output(_)) = each(paint)
        {
            return Err(failure);
        }
        Ok(writeln!(out, "{}", &text[written..])?)
    }
}

/// The edits of all the matches, with offsets in the text that is printed.
fn edits(each: Each<'_>) -> Result<Value> {
    let mut all = Vec::new();
    each(&mut |found| {
        let place = |at: usize| found.origin + at as u64;
        all.extend(
            found
                .edits
                .iter()
                .map(|edit| edit_json(edit, [edit.range.start, edit.range.end].map(place))),
        );
        Ok(())
    })?;
    Ok(all.into())
}
