//! How `grep` prints a line that it selected.

use super::row::{Labels, write_edit, write_with_edits};
use crate::args::Grep;
use crate::erased::search::{Each, Found, Visit};
use crate::failure::{Failure, Result, how_to_set};
use crate::input::words::Origin;
use crate::paint::{Colour, Painter};
use monexp::Limit;
use serde_json::json;
use std::io::Write;

pub struct Printer<'a> {
    pub args: &'a Grep,
    pub origin: Origin<'a>,
    pub names_files: bool,
    /// Those of the members, if there is a set.
    pub names: Option<&'a [String]>,
    pub has_edits: bool,
    pub painter: Painter,
    pub out: &'a mut dyn Write,
}

/// The names of some `members`, with commas between them, if there is a set.
pub fn joined(
    names: Option<&[String]>,
    members: impl IntoIterator<Item = usize>,
) -> Option<String> {
    names.map(|names| Vec::from_iter(members.into_iter().map(|index| &names[index][..])).join(","))
}

impl Printer<'_> {
    /// Prints a match on a line of its own, unless it is empty.
    pub fn part(&mut self, found: Found<'_>) -> Result<()> {
        let alone = &mut |visit: Visit<'_>| visit(Found { span: found.span.clone(), ..found });
        if found.text.is_empty() {
            Ok(())
        } else {
            self.print(found.text, found.start(), &[found.member], alone)
        }
    }

    /// Prints a line that these `members` match.
    pub fn line(&mut self, text: &str, members: &[usize], each: Each<'_>) -> Result<()> {
        self.print(text, 0, members, each)
    }

    /// Prints `text`, which starts at this `offset` of its line.
    fn print(&mut self, text: &str, offset: u64, members: &[usize], each: Each<'_>) -> Result<()> {
        let (origin, painter, out) = (self.origin, self.painter, &mut *self.out);
        let pattern = joined(self.names, members.iter().copied());
        let labels = Labels { record: origin.record, pattern: pattern.as_deref() };
        if self.args.common.json {
            let row = json!({ "file": origin.file, "line": origin.line, "text": text });
            let row = labels.before(row);
            if !self.has_edits {
                return Ok(writeln!(out, "{row}")?);
            }
            let edits = edits(each, offset, self.args.common.limits().memory)?;
            return Ok(write_with_edits(out, &row, &mut |out| out.write_all(&edits))?);
        }
        labels.write(out)?;
        if self.names_files {
            painter.write(out, Colour::File, origin.file).and_then(|()| write!(out, ":"))?;
        }
        if let Some(number) = origin.line.filter(|_| self.args.line_number) {
            painter.write(out, Colour::Line, number).and_then(|()| write!(out, ":"))?;
        }
        let mut written = 0;
        let paint = &mut |found: Found<'_>| {
            let start = (found.start() - offset) as usize;
            // The matches of two members may overlap.
            let Some(between) = text.get(written..start) else { return Ok(()) };
            written = start + found.text.len();
            out.write_all(between.as_bytes())?;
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

/// The JSON of the edits of all the matches, with offsets that count from `offset`. It is held, in at most so
/// many bytes, so that an error in a later match leaves no half of a row.
fn edits(each: Each<'_>, offset: u64, most: usize) -> Result<Vec<u8>> {
    let mut json = Vec::new();
    each(&mut |found| {
        for edit in found.edits {
            let span =
                [edit.range.start, edit.range.end].map(|at| found.origin + at as u64 - offset);
            let is_first = json.is_empty();
            write_edit(&mut json, edit, span, is_first)?;
            if json.len() > most {
                let message = format!(
                    "this line has too many edits to hold: the memory limit is {most} bytes"
                );
                return Err(Failure::new(message).help(how_to_set(Limit::Memory)));
            }
        }
        Ok(())
    })?;
    Ok(json)
}
