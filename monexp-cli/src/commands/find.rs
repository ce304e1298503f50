//! `monexp find`.

use super::replace::Rewriter;
use super::row::{with_record, write_edit, write_with_edits};
use crate::args::Find;
use crate::erased::search::{Found, Searcher};
use crate::failure::{Failure, Result};
use crate::input::bytes::refuse_own_output;
use crate::input::decode::Offsets;
use crate::input::words::{Piece, Split};
use crate::paint::Painter;
use crate::source::refuse_extra;
use crate::weights::Weights;
use monexp::Search;
use serde_json::{Value, json};
use std::cell::RefCell;
use std::io::Write;
use std::ops::Range;
use std::path::PathBuf;
use std::rc::Rc;

/// Tells whether there was a match.
pub fn run(args: &Find, out: &mut dyn Write) -> Result<bool> {
    let Find { common, reading, text, file, matching, .. } = args;
    let weights = common.search_weights(matching.near.is_some(), Weights::Nat)?;
    let ([mut source], mut texts) = common.sources(text.clone())?;
    source.near = matching.near.as_ref().map(|_| f64::INFINITY);
    let search = match args.within.as_deref().or(matching.near.as_deref()) {
        Some(bound) if args.overlapping => Search::Overlapping(bound),
        Some(bound) => Search::Within(bound),
        None if args.best => Search::Best,
        None => Search::Leftmost,
    };
    let (compiled, painter, offsets) =
        (source.compile(weights)?, Painter::new(matching.color), Rc::default());
    let has_edits = compiled.has_near();
    let mut searcher = compiled.searcher(&search, common.json || painter.is_on && has_edits)?;
    let rewriter = args.replace.as_deref().map(|template| {
        searcher.replace_by(template);
        Rewriter::default()
    });
    let mut printer = Printer {
        json: common.json,
        has_edits,
        painter,
        offsets: &offsets,
        rewriter,
        out,
        any: false,
    };
    // Records come only in files, so with `--fasta` the argument names one.
    let file = file.clone().or_else(|| texts.pop_if(|_| reading.fasta).map(PathBuf::from));
    if let Some(text) = texts.pop() {
        if file.is_some() {
            return Err(Failure::new("give TEXT or read a file, not both")
                .help("leave out TEXT or `--file`"));
        }
        let text = refuse_extra(&texts).map(|()| common.normalized(text))?;
        source.hints(None).check("the text", &text, false);
        printer.feed(&mut *searcher, &text, true, None)?;
        if printer.rewriter.is_some() {
            writeln!(printer.out)?;
        }
        return Ok(printer.any);
    }
    if reading.raw && common.normalize {
        return Err(Failure::new("a normalised text has no offsets in the file")
            .help("leave out `--raw` or `--normalize`"));
    }
    if !args.best || reading.fasta || args.replace.is_some() {
        refuse_own_output(file.as_deref())?;
    }
    let hints = &mut source.hints(Some(reading));
    let mut input = reading.open(common, file.as_deref(), hints)?;
    input.decoded.offsets = reading.raw.then(|| offsets.clone());
    input.pieces(reading.split(Split::Whole), &mut |piece| {
        if let Piece::Part(origin, text, is_last) = piece {
            printer
                .feed(&mut *searcher, text, is_last, origin.record)
                .map_err(|failure| failure.at(origin))?;
            offsets.borrow_mut().forget(searcher.horizon());
            if !is_last {
                printer.out.flush()?;
            }
        }
        Ok(true)
    })?;
    // The last line end is no part of the text that is searched.
    let has_line =
        printer.rewriter.as_ref().is_some_and(|rewriter| rewriter.has_text || input.line() > 1);
    if has_line && !reading.raw && !reading.fasta {
        writeln!(printer.out)?;
    }
    Ok(printer.any)
}

struct Printer<'a> {
    json: bool,
    has_edits: bool,
    painter: Painter,
    offsets: &'a RefCell<Offsets>,
    /// Given if the text itself is printed, with its matches replaced.
    rewriter: Option<Rewriter>,
    out: &'a mut dyn Write,
    any: bool,
}

impl Printer<'_> {
    /// Searches one more piece. A `record` that is rewritten becomes a line, after its name.
    fn feed(
        &mut self,
        searcher: &mut dyn Searcher,
        text: &str,
        is_last: bool,
        record: Option<&str>,
    ) -> Result<()> {
        let Some(rewriter) = &mut self.rewriter else {
            return searcher.feed(text, is_last, &mut |found| self.print(&found, record));
        };
        if let Some(name) =
            record.filter(|_| rewriter.is_at_start() && (is_last || !text.is_empty()))
        {
            write!(self.out, "{name}\t")?;
        }
        rewriter.feed(searcher, text, is_last, self.out)?;
        self.any = rewriter.has_match;
        if is_last && record.is_some() {
            writeln!(self.out)?;
        }
        Ok(())
    }

    fn print(&mut self, found: &Found<'_>, record: Option<&str>) -> Result<()> {
        let offsets = self.offsets.borrow();
        let in_file = |span: Range<usize>| {
            [span.start, span.end].map(|at| offsets.in_file(found.origin + at as u64))
        };
        let ([start, end], weight) = (in_file(found.span.clone()), found.weight);
        self.any = true;
        if !self.json {
            record.map_or(Ok(()), |name| write!(self.out, "{name}\t"))?;
            write!(self.out, "{start}..{end}\t{weight}\t\"")?;
            self.painter.write_match(self.out, found, escaped)?;
            return Ok(writeln!(self.out, "\"")?);
        }
        let groups: Value =
            found.groups.iter().map(|pair| json!(pair.1.range().map(in_file))).collect();
        let row =
            json!({ "start": start, "end": end, "weight": weight.to_string(), "groups": groups });
        let row = with_record(row, record);
        if !self.has_edits {
            return Ok(writeln!(self.out, "{row}")?);
        }
        Ok(write_with_edits(self.out, &row, &mut |out| {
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
