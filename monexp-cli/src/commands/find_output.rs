//! How `find` prints a match.

use super::row::{Labels, write_edit, write_with_edits};
use crate::erased::search::{Each, Found};
use crate::failure::Result;
use crate::input::offsets::FileOffsets;
use crate::matcher::Matcher;
use crate::paint::Painter;
use serde_json::{Value, json};
use std::io::Write;
use std::ops::Range;

pub struct Printer<'a> {
    pub matcher: &'a Matcher<'a>,
    pub json: bool,
    pub has_edits: bool,
    pub has_strands: bool,
    /// Whether each member is to have only its best match, on whichever strand.
    pub keeps_best: bool,
    pub painter: Painter,
    pub offsets: FileOffsets,
    /// Whether there was a match.
    pub any: bool,
}

/// A match that waits for its turn.
struct Row {
    start: u64,
    member: usize,
    /// Its bytes among all that are printed.
    printed: Range<usize>,
    /// It is kept only where the best is to be picked.
    weight: Option<String>,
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
            let (first, weight) =
                (printed.len(), self.keeps_best.then(|| found.weight.to_string()));
            self.print(&found, record, &mut printed)?;
            rows.push(Row {
                start: found.start(),
                member: found.member,
                printed: first..printed.len(),
                weight,
            });
            Ok(())
        })?;
        if self.keeps_best {
            self.keep_best(&mut rows);
        }
        rows.sort_by_key(|row| (row.start, row.member));
        Ok(rows.into_iter().try_for_each(|row| out.write_all(&printed[row.printed]))?)
    }

    /// Of equal matches it keeps the leftmost, and then that on the forward strand.
    fn keep_best(&self, rows: &mut Vec<Row>) {
        rows.sort_by_key(|row| (row.member, row.start));
        rows.dedup_by(|next, kept| {
            let [weight, other] = [&*next, &*kept].map(|row| row.weight.as_deref().unwrap_or(""));
            let are_rivals = next.member == kept.member;
            if are_rivals && self.matcher.member(kept.member).is_better(weight, other) {
                std::mem::swap(next, kept);
            }
            are_rivals
        });
    }

    pub fn print(
        &mut self,
        found: &Found<'_>,
        record: Option<&str>,
        out: &mut dyn Write,
    ) -> Result<()> {
        self.any = true;
        let in_file = |span: &Range<usize>| {
            let Range { start, end } = found.in_text(span);
            [start, end].map(|at| self.offsets.in_file(at))
        };
        let ([start, end], weight) = (in_file(&found.span), found.weight);
        let labels =
            Labels { record, pattern: self.matcher.names().map(|names| &names[found.member][..]) };
        let strand = self.has_strands.then(|| found.strand());
        if !self.json {
            labels.write(out)?;
            write!(out, "{start}..{end}\t{weight}\t\"")?;
            self.painter.write_match(out, found, escaped)?;
            return Ok(match strand {
                Some(strand) => writeln!(out, "\"\t{strand}"),
                None => writeln!(out, "\""),
            }?);
        }
        let groups: Value =
            found.groups.iter().map(|pair| json!(pair.1.range().as_ref().map(in_file))).collect();
        let mut row =
            json!({ "start": start, "end": end, "weight": weight.to_string(), "groups": groups });
        if let Some(strand) = strand {
            row["strand"] = strand.into();
        }
        let row = labels.before(row);
        if !self.has_edits {
            return Ok(writeln!(out, "{row}")?);
        }
        Ok(write_with_edits(out, &row, &mut |out| {
            let mut edits = found.edits.iter().enumerate();
            edits.try_for_each(|(index, edit)| {
                write_edit(out, edit, in_file(&edit.range), index == 0)
            })
        })?)
    }
}

/// The inside of a JSON string.
fn escaped(text: &str) -> String {
    let quoted = json!(text).to_string();
    quoted[1..quoted.len() - 1].into()
}
