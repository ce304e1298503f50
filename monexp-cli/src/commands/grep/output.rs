//! How `grep` prints lines, matches, counts and names.

use super::files::File;
use crate::args::Grep;
use crate::commands::row::{Labels, write_edit, write_with_edits};
use crate::erased::search::{Each, Found, Visit};
use crate::failure::{Failure, Result, how_to_set};
use crate::input::kept::Restoring;
use crate::input::offsets::FileOffsets;
use crate::input::words::Origin;
use crate::matcher::{Matcher, Spans};
use crate::paint::{Colour, Painter};
use crate::strands::spans_on_both;
use monexp::{Limit, Search};
use serde_json::{Value, json};
use std::ffi::{OsStr, OsString};
use std::io::{self, Write};
use std::ops::Range;

#[derive(Clone, Copy)]
pub struct Line<'a> {
    pub origin: Origin<'a>,
    pub text: &'a str,
    /// The lines or records of its file before it, and their bytes as they were read.
    pub index: u64,
    pub offset: u64,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Role {
    Selected,
    Context,
}

/// What all the lines of the output have in common.
#[derive(Clone, Copy)]
struct Style<'a> {
    args: &'a Grep,
    /// Those of the members, if there is a set.
    names: Option<&'a [String]>,
    names_files: bool,
    has_edits: bool,
    painter: Painter,
}

pub struct Printer<'a> {
    style: Style<'a>,
    matcher: &'a Matcher<'a>,
    /// `None` if they cannot be told, as with a lazy repeat. A line is selected all the same.
    spans: Option<Spans<'a>>,
    pub out: &'a mut dyn Write,
    file: OsString,
    pub offsets: FileOffsets,
    /// The index of the line that would follow the last that was printed of this file, and whether any was of any file.
    next_index: Option<u64>,
    has_printed: bool,
}

impl<'a> Printer<'a> {
    pub fn new(
        args: &'a Grep,
        matcher: &'a Matcher<'a>,
        has_several_files: bool,
        out: &'a mut dyn Write,
    ) -> Result<Self> {
        let (painter, has_edits) = (Painter::new(args.matching.color), matcher.has_near());
        let shows_edits = has_edits && (painter.is_on || args.common.json);
        let needs_spans = !args.line_regexp
            && (args.only_matching
                || args.common.json && has_edits && !args.invert_match && args.prints_lines());
        let search = args.matching.near.as_deref().map_or(Search::Leftmost, Search::Within);
        let spans = match matcher.spans(search, shows_edits) {
            Err(failure) if needs_spans => return Err(failure),
            spans => {
                spans.ok().map(|spans| if args.common.dna { spans_on_both(spans) } else { spans })
            }
        };
        let names_files = args.with_filename || has_several_files && !args.no_filename;
        Ok(Self {
            style: Style { args, names: matcher.names(), names_files, has_edits, painter },
            matcher,
            spans,
            out,
            file: OsString::new(),
            offsets: FileOffsets::default(),
            next_index: None,
            has_printed: false,
        })
    }

    pub fn start_file(&mut self, file: &File, offsets: FileOffsets) {
        (self.file, self.offsets, self.next_index) = (file.name.clone(), offsets, None);
    }

    /// Prints a line that these `members` match, or with `-o` their matches in it.
    pub fn print(&mut self, line: Line<'_>, role: Role, members: &[usize]) -> Result<()> {
        let Self { style, matcher, spans, file, offsets, .. } = self;
        let args = style.args;
        let is_apart = self.next_index.replace(line.index + 1) != Some(line.index);
        if std::mem::replace(&mut self.has_printed, true)
            && is_apart
            && args.context().is_some()
            && !args.common.json
        {
            writeln!(self.out, "--")?;
        }
        let each: Each<'_> = &mut |visit| match spans {
            _ if members.is_empty() => Ok(()),
            _ if args.line_regexp => {
                whole_line(matcher, members, args.common.dna)(line.text, visit)
            }
            Some(spans) => spans(line.text, visit),
            None => Ok(()),
        };
        let restoring = &mut Restoring { out: self.out, is_text: args.common.json };
        let out = if line.origin.content.has_kept_bytes {
            restoring as &mut dyn Write
        } else {
            &mut *restoring.out
        };
        let row = Row { style: *style, file, offsets, line, role };
        match args.only_matching {
            true if args.common.dna => row.print_matches_in_order(each, out),
            true => each(&mut |found| row.print_match(found, out)),
            false => row.print_line(members, each, out),
        }
    }

    pub fn note_binary_match(&mut self) -> Result<()> {
        self.has_printed = true;
        self.out.flush()?;
        // With standard error closed there is nowhere left to say it.
        _ = writeln!(io::stderr(), "monexp: {}: binary file matches", self.file.display());
        Ok(())
    }

    /// Prints what `-l`, `-L` or `-c` asks for, of a file in which so many lines were selected, in all and by each member.
    pub fn summarise(&mut self, count: u64, counts: &[u64]) -> Result<()> {
        let Style { args, names, .. } = self.style;
        if args.quiet
            || args.prints_lines()
            || args.lists_files() && (count > 0) != args.files_with_matches
        {
            Ok(())
        } else if args.lists_files() {
            let members = self.style.joined((0..counts.len()).filter(|&member| counts[member] > 0));
            self.print_summary(members.as_deref(), None)
        } else if let Some(names) = names.filter(|_| !args.invert_match) {
            names
                .iter()
                .zip(counts)
                .try_for_each(|(name, &count)| self.print_summary(Some(name), Some(count)))
        } else {
            self.print_summary(names.map(|_| ""), Some(count))
        }
    }

    fn print_summary(&mut self, pattern: Option<&str>, count: Option<u64>) -> Result<()> {
        let (Style { args, names_files, painter, .. }, labels) =
            (self.style, Labels { record: None, pattern });
        if args.common.json {
            let file = self.file.to_string_lossy();
            let row = count
                .map_or(json!({ "file": file }), |count| json!({ "file": file, "count": count }));
            return Ok(writeln!(self.out, "{}", labels.before(row))?);
        }
        labels.write(self.out)?;
        if names_files || count.is_none() {
            painter.write(self.out, Colour::File, self.file.as_encoded_bytes())?;
        }
        Ok(match count {
            Some(count) => writeln!(self.out, "{}{count}", if names_files { ":" } else { "" }),
            None => writeln!(self.out),
        }?)
    }
}

/// A whole line as the match of each of these `members`.
fn whole_line<'a>(matcher: &'a Matcher<'_>, members: &'a [usize], has_strands: bool) -> Spans<'a> {
    let spans: Spans<'_> = Box::new(move |line, visit| {
        members.iter().try_for_each(|&member| {
            let visit: Visit<'_> = &mut |found| visit(Found { member, ..found });
            match matcher.member(member) {
                near if near.has_near() => near.captures_whole(line, visit),
                other if has_strands && !other.is_match(line)? => Ok(()),
                _ => visit(Found::plain(0, line, &"")),
            }
        })
    });
    if has_strands { spans_on_both(spans) } else { spans }
}

impl Style<'_> {
    /// The names of some `members`, with commas between them, if there is a set.
    fn joined(self, members: impl Iterator<Item = usize>) -> Option<String> {
        self.names.map(|names| Vec::from_iter(members.map(|index| &names[index][..])).join(","))
    }
}

/// What is printed of one line.
struct Row<'a> {
    style: Style<'a>,
    file: &'a OsStr,
    offsets: &'a FileOffsets,
    line: Line<'a>,
    role: Role,
}

impl Row<'_> {
    /// Prints a match on a line of its own, unless it is empty.
    fn print_match(&self, found: Found<'_>, out: &mut dyn Write) -> Result<()> {
        if found.text.is_empty() {
            return Ok(());
        }
        if self.style.args.common.json {
            // Its edits count within its own text, on whichever strand.
            let first = found.origin + found.span.start as u64;
            let alone = &mut |visit: Visit<'_>| {
                visit(Found { reversed_in: None, span: found.span.clone(), ..found })
            };
            let mut row = self.json(found.text, found.start(), &[found.member]);
            if self.style.args.common.dna {
                row["strand"] = found.strand().into();
            }
            return self.print_json(&row, &self.edits(alone, first)?, out);
        }
        self.print_head(found.start(), &[found.member], out)?;
        self.style.painter.write_match(out, &found, str::to_owned)?;
        Ok(writeln!(out)?)
    }

    /// Those of the two strands come one strand after the other.
    fn print_matches_in_order(&self, each: Each<'_>, out: &mut dyn Write) -> Result<()> {
        let mut rows = Vec::new();
        each(&mut |found| {
            let (place, mut printed) = ((found.start(), found.member), Vec::new());
            self.print_match(found, &mut printed).map(|()| rows.push((place, printed)))
        })?;
        rows.sort_by_key(|(place, _)| *place);
        Ok(rows.iter().try_for_each(|(_, printed)| out.write_all(printed))?)
    }

    fn print_line(&self, members: &[usize], each: Each<'_>, out: &mut dyn Write) -> Result<()> {
        let (text, mut written) = (self.line.text, 0);
        if self.style.args.common.json {
            return self.print_json(&self.json(text, 0, members), &self.edits(each, 0)?, out);
        }
        self.print_head(0, members, out)?;
        for (span, painted) in self.painted(each) {
            // The matches of two members or strands may overlap.
            if let Some(between) = text.get(written..span.start) {
                out.write_all(between.as_bytes()).and_then(|()| out.write_all(&painted))?;
            } else if let Some(tail) = text.get(written..span.end).filter(|tail| !tail.is_empty()) {
                self.style.painter.write(out, Colour::Match, tail.as_bytes())?;
            }
            written = written.max(span.end);
        }
        Ok(writeln!(out, "{}", &text[written..])?)
    }

    /// The spans to be coloured, in order, each with what is written for it.
    fn painted(&self, each: Each<'_>) -> Vec<(Range<usize>, Vec<u8>)> {
        let (painter, mut all) = (self.style.painter, Vec::new());
        let paint = &mut |found: Found<'_>| {
            let (span, mut painted) = (found.in_text(&found.span), Vec::new());
            let span = span.start as usize..span.end as usize;
            let forward = Found::plain(0, &self.line.text[span.clone()], &"");
            painter.write_match(
                &mut painted,
                if found.reversed_in.is_some() { &forward } else { &found },
                str::to_owned,
            )?;
            all.push((span, painted));
            Ok(())
        };
        if painter.is_on {
            // Colour is no reason to lose a line.
            _ = each(paint);
        }
        all.sort_by_key(|(span, _)| span.start);
        all
    }

    /// The offset in the file of one in the line, if that is to be printed.
    fn byte_offset(&self, in_line: u64) -> Option<u64> {
        self.style.args.byte_offset.then(|| self.offsets.in_file(self.line.offset + in_line))
    }

    /// Prints all that stands before a text that starts so far `in_line`.
    fn print_head(&self, in_line: u64, members: &[usize], out: &mut dyn Write) -> io::Result<()> {
        let (Style { args, names_files, painter, .. }, origin) = (self.style, self.line.origin);
        let pattern = self.style.joined(members.iter().copied());
        Labels { record: origin.record, pattern: pattern.as_deref() }.write(out)?;
        let mut field = |colour, text: &[u8]| {
            painter.write(out, colour, text)?;
            out.write_all(if self.role == Role::Selected { b":" } else { b"-" })
        };
        if names_files {
            field(Colour::File, self.file.as_encoded_bytes())?;
        }
        let mut numbers =
            origin.line.filter(|_| args.line_number).into_iter().chain(self.byte_offset(in_line));
        numbers.try_for_each(|number| field(Colour::Line, number.to_string().as_bytes()))
    }

    fn json(&self, text: &str, in_line: u64, members: &[usize]) -> Value {
        let (origin, pattern) = (self.line.origin, self.style.joined(members.iter().copied()));
        let mut row = json!({ "file": origin.file, "line": origin.line, "text": text });
        if let Some(offset) = self.byte_offset(in_line) {
            row["offset"] = offset.into();
        }
        if self.role == Role::Context {
            row["context"] = true.into();
        }
        Labels { record: origin.record, pattern: pattern.as_deref() }.before(row)
    }

    fn print_json(&self, row: &Value, edits: &[u8], out: &mut dyn Write) -> Result<()> {
        Ok(match self.style.has_edits {
            true => write_with_edits(out, row, &mut |out| out.write_all(edits)),
            false => writeln!(out, "{row}"),
        }?)
    }

    /// The JSON of the edits of `each` match, with offsets that count from `first`. It is held, within the memory limit, so that an
    /// error in a later match leaves no half of a row.
    fn edits(&self, each: Each<'_>, first: u64) -> Result<Vec<u8>> {
        let (most, mut json) = (self.style.args.common.limits().memory, Vec::new());
        let add = &mut |found: Found<'_>| {
            for edit in found.edits {
                let (Range { start, end }, is_first) =
                    (found.in_text(&edit.range), json.is_empty());
                write_edit(&mut json, edit, [start - first, end - first], is_first)?;
                if json.len() > most {
                    let message = format!(
                        "this line has too many edits to hold: the memory limit is {most} bytes"
                    );
                    return Err(Failure::new(message).help(how_to_set(Limit::Memory)));
                }
            }
            Ok(())
        };
        if self.style.has_edits {
            each(add)?;
        }
        Ok(json)
    }
}
