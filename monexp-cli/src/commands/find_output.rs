//! How `find` prints a match.

use super::row::{Labels, write_edit, write_with_edits};
use crate::erased::search::{Each, Found};
use crate::failure::Result;
use crate::input::decode::Offsets;
use crate::paint::Painter;
use serde_json::{Value, json};
use std::cell::RefCell;
use std::io::Write;
use std::ops::Range;

pub struct Printer<'a> {
    pub json: bool,
    pub has_edits: bool,
    pub painter: Painter,
    /// Those of the members, if there is a set.
    pub names: Option<&'a [String]>,
    pub offsets: &'a RefCell<Offsets>,
    /// Whether there was a match.
    pub any: bool,
}

impl Printer<'_> {
    /// Prints `each` match, by their starts and then by their members.
    pub fn print_sorted(
        &mut self,
        each: Each<'_>,
        record: Option<&str>,
        out: &mut dyn Write,
    ) -> Result<()> {
        let (mut printed, mut rows) = (Vec::new(), Vec::new());
        each(&mut |found| {
            let first = printed.len();
            self.print(&found, record, &mut printed)?;
            rows.push(((found.start(), found.member), first..printed.len()));
            Ok(())
        })?;
        rows.sort_by_key(|row| row.0);
        Ok(rows.into_iter().try_for_each(|(_, row)| out.write_all(&printed[row]))?)
    }

    pub fn print(
        &mut self,
        found: &Found<'_>,
        record: Option<&str>,
        out: &mut dyn Write,
    ) -> Result<()> {
        let offsets = self.offsets.borrow();
        let in_file = |span: Range<usize>| {
            [span.start, span.end].map(|at| offsets.in_file(found.origin + at as u64))
        };
        let ([start, end], weight) = (in_file(found.span.clone()), found.weight);
        let labels = Labels { record, pattern: self.names.map(|names| &names[found.member][..]) };
        self.any = true;
        if !self.json {
            labels.write(out)?;
            write!(out, "{start}..{end}\t{weight}\t\"")?;
            self.painter.write_match(out, found, escaped)?;
            return Ok(writeln!(out, "\"")?);
        }
        let groups: Value =
            found.groups.iter().map(|pair| json!(pair.1.range().map(in_file))).collect();
        let row =
            json!({ "start": start, "end": end, "weight": weight.to_string(), "groups": groups });
        let row = labels.before(row);
        if !self.has_edits {
            return Ok(writeln!(out, "{row}")?);
        }
        Ok(write_with_edits(out, &row, &mut |out| {
            let mut edits = found.edits.iter().enumerate();
            edits.try_for_each(|(index, edit)| {
                write_edit(out, edit, in_file(edit.range.clone()), index == 0)
            })
        })?)
    }
}

/// The inside of a JSON string.
fn escaped(text: &str) -> String {
    let quoted = json!(text).to_string();
    quoted[1..quoted.len() - 1].into()
}
