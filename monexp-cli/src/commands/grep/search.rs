//! The search of one file: which lines are selected, which are context, and when to stop.
//!
//! As in GNU grep, a file is binary from the chunk that has its first NUL. Its lines are then counted, but not printed.

use super::files::File;
use super::output::{Line, Printer, Role};
use crate::args::Grep;
use crate::failure::{Failure, Result, how_to_set};
use crate::input::bytes::{Bytes, refuse_own_output};
use crate::input::decode::BadBytes;
use crate::input::hints::Hints;
use crate::input::kept;
use crate::input::offsets::FileOffsets;
use crate::input::text::{BinaryLines, Input};
use crate::input::words::{Origin, Split};
use crate::matcher::{Matcher, Select};
use crate::strands::select_on_both;
use monexp::Limit;
use std::collections::VecDeque;
use std::io::{self, Write};

/// What is done with a binary file.
#[derive(Clone, Copy, PartialEq)]
enum Binary {
    /// It is said to match, in the place of its lines.
    Noted,
    AsText,
    Skipped,
}

pub struct Search<'a> {
    args: &'a Grep,
    select: Select<'a>,
    binary: Binary,
    has_several_files: bool,
    printer: Printer<'a>,
    /// The members that match the last line. One expression is the member zero.
    members: Vec<usize>,
    member_count: usize,
}

/// How far one file has been searched.
#[derive(Default)]
struct Progress {
    /// The lines and the bytes before the next line.
    lines: u64,
    offset: u64,
    /// The selected lines: in all, and by each member.
    count: u64,
    counts: Vec<u64>,
    /// The members that have selected none.
    unseen: usize,
    /// The lines that may yet be printed before a selected one, and their bytes.
    before: VecDeque<HeldLine>,
    held_bytes: usize,
    /// The lines that are yet to be printed after one.
    after: usize,
    /// Whether a selected line was not printed, as it is no text.
    has_hidden_line: bool,
}

struct HeldLine {
    text: String,
    record: Option<String>,
    number: Option<u64>,
    index: u64,
    offset: u64,
}

impl<'a> Search<'a> {
    pub fn new(
        args: &'a Grep,
        matcher: &'a Matcher<'a>,
        has_several_files: bool,
        out: &'a mut dyn Write,
    ) -> Result<Self> {
        let select = matcher.selector(args.matching.near.as_deref(), args.line_regexp)?;
        let binary = match () {
            () if args.skips_binary => Binary::Skipped,
            // The last two say how to read whatever the file holds.
            () if args.text
                || args.reading.lossy
                || args.common.encoding == Some(encoding_rs::UTF_8) =>
            {
                Binary::AsText
            }
            () => Binary::Noted,
        };
        Ok(Self {
            args,
            select: if args.common.dna { select_on_both(select) } else { select },
            binary,
            has_several_files,
            printer: Printer::new(args, matcher, has_several_files, out)?,
            members: Vec::new(),
            member_count: matcher.count(),
        })
    }

    pub fn flush(&mut self) -> io::Result<()> {
        self.printer.out.flush()
    }

    /// Searches one file, and counts the lines selected.
    pub fn file(&mut self, file: &File, hints: &mut Hints) -> Result<u64> {
        let (args, offsets) = (self.args, FileOffsets::default());
        let mut input = self.open(file, hints)?;
        if args.byte_offset {
            input.track(&offsets);
        }
        self.printer.start_file(file, offsets);
        let progress = &mut Progress {
            counts: vec![0; self.member_count],
            unseen: self.member_count,
            ..Progress::default()
        };
        let most = (Limit::Memory, args.common.limits().memory);
        input.words(args.reading.split(Split::Lines), most, |word| match word {
            Some((origin, text)) => {
                self.line(origin, text, progress).map_err(|failure| failure.at(origin))
            }
            None => Ok(self.flush().map(|()| true)?),
        })?;
        if progress.has_hidden_line && self.binary == Binary::Noted {
            self.printer.note_binary_match()?;
        }
        self.printer.summarise(progress.count, &progress.counts).map(|()| progress.count)
    }

    fn open<'h>(&self, file: &File, hints: &'h mut Hints) -> Result<Input<'h>> {
        let (Grep { common, reading, text, skips_binary, .. }, path) =
            (self.args, file.path.as_deref());
        if self.args.prints_lines() {
            refuse_own_output(path)?;
        }
        let bytes = Bytes::open_as(path, file.name.display().to_string(), common.limits().memory)?;
        // Whoever names a text file would want to hear that its encoding is another. In a folder there may be anything.
        let bad_bytes = match () {
            () if reading.lossy => BadBytes::Replaced,
            () if reading.fasta => BadBytes::Refused,
            () if *text || *skips_binary || !file.was_named => BadBytes::Kept,
            () if self.has_several_files && bytes.is_archive() => BadBytes::Kept,
            () => BadBytes::KeptIfBinary,
        };
        let mut input = reading.read(bytes, common, bad_bytes, hints)?;
        input.binary_lines = match self.binary {
            _ if reading.fasta => BinaryLines::Usual,
            Binary::AsText if *text => BinaryLines::AtLineFeeds,
            Binary::AsText => BinaryLines::Usual,
            _ => BinaryLines::AtNuls,
        };
        Ok(input)
    }

    /// Deals with one line, and tells whether to go on.
    fn line(&mut self, origin: Origin<'_>, text: &str, progress: &mut Progress) -> Result<bool> {
        let (args, is_binary) =
            (self.args, origin.content.is_binary && self.binary != Binary::AsText);
        if is_binary && self.binary == Binary::Skipped {
            progress.count = 0;
            progress.counts.fill(0);
            return Ok(false);
        }
        let line = Line { origin, text, index: progress.lines, offset: progress.offset };
        progress.lines += 1;
        progress.offset += text.len() as u64 + 1;

        self.members.clear();
        let is_selected = progress.count < args.most_lines() && {
            (self.select)(text, &mut self.members)?;
            self.members.is_empty() == args.invert_match
        };
        if is_selected {
            progress.count_selected(&self.members);
        }
        match (args.prints_lines(), is_selected) {
            (false, _) => {}
            (_, true) if is_binary => {
                progress.has_hidden_line = true;
                return Ok(false);
            }
            (_, true) => self.print_with_context(line, progress)?,
            _ if is_binary => progress.after = 0,
            _ if progress.after > 0 => {
                progress.after -= 1;
                self.print(line, Role::Context, progress)?;
            }
            _ => self.hold(line, progress)?,
        }
        if args.byte_offset {
            self.printer
                .offsets
                .forget(progress.before.front().map_or(line.offset, |held| held.offset));
        }

        let has_all_members = progress.unseen == 0 || args.invert_match || args.files_without_match;
        let is_answered =
            progress.count > 0 && (args.quiet || args.lists_files() && has_all_members);
        Ok(!is_answered && (progress.count < args.most_lines() || progress.after > 0))
    }

    fn print_with_context(&mut self, line: Line<'_>, progress: &mut Progress) -> Result<()> {
        while let Some(HeldLine { text, record, number, index, offset }) =
            progress.before.pop_front()
        {
            let origin = Origin { line: number, record: record.as_deref(), ..line.origin };
            self.print(Line { origin, text: &text, index, offset }, Role::Context, progress)?;
        }
        (progress.held_bytes, progress.after) =
            (0, self.args.context().map_or(0, |(_, after)| after));
        self.print(line, Role::Selected, progress)
    }

    fn print(&mut self, line: Line<'_>, role: Role, progress: &mut Progress) -> Result<()> {
        let may_be_hidden = line.origin.content.has_kept_bytes && self.binary != Binary::AsText;
        if may_be_hidden && !self.args.only_matching && kept::any_in(line.text) {
            progress.has_hidden_line = true;
            return Ok(());
        }
        // What is context for `-v` has members, which a line that was held no longer knows.
        if role == Role::Context && self.args.invert_match {
            let mut members = Vec::new();
            (self.select)(line.text, &mut members)?;
            return self.printer.print(line, role, &members);
        }
        self.printer.print(line, role, if role == Role::Selected { &self.members } else { &[] })
    }

    /// Keeps a line in case one of the next is selected.
    fn hold(
        &self,
        Line { origin, text, index, offset }: Line<'_>,
        progress: &mut Progress,
    ) -> Result<()> {
        let Some((most_lines @ 1.., _)) = self.args.context() else { return Ok(()) };
        let bytes = |text: &str| size_of::<HeldLine>() + text.len();
        if progress.before.len() == most_lines {
            progress.held_bytes -= progress.before.pop_front().map_or(0, |held| bytes(&held.text));
        }
        progress.held_bytes += bytes(text);
        let record = origin.record.map(String::from);
        progress.before.push_back(HeldLine {
            text: text.into(),
            record,
            number: origin.line,
            index,
            offset,
        });
        match self.args.common.limits().memory {
            most if progress.held_bytes > most => {
                let message =
                    format!("the context is too long to hold: the memory limit is {most} bytes");
                Err(Failure::new(message).help(how_to_set(Limit::Memory)))
            }
            _ => Ok(()),
        }
    }
}

impl Progress {
    fn count_selected(&mut self, members: &[usize]) {
        self.count += 1;
        for &member in members {
            self.unseen -= usize::from(self.counts[member] == 0);
            self.counts[member] += 1;
        }
    }
}
