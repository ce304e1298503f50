//! `monexp grep`.

use super::grep_output::{Printer, joined};
use super::row::Labels;
use crate::args::{Grep, Syntax};
use crate::erased::search::{Each, Found, Visit};
use crate::failure::{Failure, Result, warn};
use crate::input::bytes::{refuse_own_output, unreadable};
use crate::input::hints::Hints;
use crate::input::words::{Origin, Split};
use crate::matcher::{Matcher, Select, Spans};
use crate::paint::{Colour, Painter};
use crate::patterns::Patterns;
use crate::source::Source;
use crate::weights::Weights;
use monexp::{ErrorKind, Limit, Tropical};
use serde_json::json;
use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::ExitCode;
use walkdir::WalkDir;

const AS_WRITTEN: &str = "`-F` searches for the text as it is written";

pub fn run(mut args: Grep, out: &mut dyn Write) -> Result<ExitCode> {
    if args.extended_regexp || args.fixed_strings {
        args.common.syntax = if args.fixed_strings { Syntax::Literal } else { Syntax::Posix };
    }
    // As in grep, the lines of a pattern are alternatives.
    let has_list = !(args.several.regexp.is_empty()
        && args.file.is_empty()
        && args.common.expr_file.is_empty());
    if !has_list && args.common.syntax.has_lines() {
        args.several.regexp.extend(args.common.first.take());
    }
    let (args, near) = (&args, args.matching.near.as_deref());
    let weights = args.common.search_weights(near.is_some(), Weights::Bool)?;
    let (mut patterns, first) =
        Patterns::read(&args.common, &args.several, &args.file, Vec::new())?;
    let paths = Vec::from_iter(first.into_iter().map(PathBuf::from).chain(args.files.clone()));
    set_options(&mut patterns, args);
    let looks_plain = patterns.sources().iter().any(Source::looks_plain);
    let has_gap = patterns.sources().iter().any(|source| source.looks_plain() && source.has_gap());
    let matcher = patterns.compile(weights).map_err(|failure| match failure.remedy() {
        _ if failure.kind() != Some(ErrorKind::Syntax) || !looks_plain => failure,
        Some(remedy) => {
            let both = format!("{AS_WRITTEN}; or {remedy}");
            failure.help(both)
        }
        None => failure.help(AS_WRITTEN),
    })?;
    let hints = &mut patterns.hints(Some(&args.reading));
    let has_folder = args.recursive && (paths.is_empty() || paths.iter().any(|path| path.is_dir()));
    let names_files = args.with_filename || paths.len() > 1 || has_folder;
    let (painter, has_near) = (Painter::new(args.matching.color), matcher.has_near());
    let has_edits = has_near && (painter.is_on || args.common.json);
    let select = matcher.selector(near, args.line_regexp)?;
    let prints_spans = !args.line_regexp
        && (args.only_matching
            || args.common.json && has_edits && !args.invert_match && args.prints_lines());
    let spans = match matcher
        .spans(near.map_or(monexp::Search::Leftmost, monexp::Search::Within), has_edits)
    {
        Err(failure) if prints_spans => return Err(failure),
        // A line is selected whether or not its spans can be told, as with a lazy repeat.
        spans => spans.ok(),
    };
    let mut search = Search {
        args,
        matcher: &matcher,
        select,
        spans,
        members: Vec::new(),
        has_near,
        names_files,
        painter,
        out,
    };
    let (mut found, mut failed) = (false, false);
    for path in files(paths, args.recursive) {
        match path.and_then(|path| search.file(&path, hints)) {
            Ok(1..) if args.quiet => return Ok(ExitCode::SUCCESS),
            Ok(count) => found |= count > 0,
            Err(failure @ Failure::Output(_)) => return Err(failure),
            // As in grep, one bad file does not stop the others.
            Err(failure) => {
                search.out.flush()?;
                failure.report();
                failed = true;
            }
        }
    }
    if !found && !failed && !args.quiet && !args.invert_match && has_gap {
        search.out.flush()?;
        warn(
            "nothing was found, and a space or a `.` in an expression matches no symbol",
            AS_WRITTEN,
        );
    }
    Ok(ExitCode::from(if failed { 2 } else { u8::from(!found) }))
}

/// A search prunes by its bound, but the weight of a whole line can do so only by a `max`. That makes the automaton larger, so it is
/// left out again if it is refused, as at a limit.
fn set_options(patterns: &mut Patterns<'_>, args: &Grep) {
    let near = args.matching.near.as_deref();
    for source in patterns.sources() {
        source.whole_words = args.word_regexp;
        source.near = near.filter(|_| args.line_regexp).and_then(|most| most.parse().ok());
        if source.near.is_none() || source.text().parse::<Tropical>().is_err() {
            source.near = near.map(|_| f64::INFINITY);
        }
    }
}

impl Grep {
    fn prints_lines(&self) -> bool {
        !(self.count || self.quiet || self.files_with_matches)
    }
}

/// The files to search, in order. As in grep, a link is followed only if it was named.
fn files(paths: Vec<PathBuf>, is_recursive: bool) -> impl Iterator<Item = Result<PathBuf>> {
    let implied = paths.is_empty().then(|| PathBuf::from(if is_recursive { "." } else { "-" }));
    let prefix = PathBuf::from(if is_recursive && paths.is_empty() { "." } else { "" });
    paths.into_iter().chain(implied).flat_map(move |path| {
        let folder =
            (is_recursive && path.is_dir()).then(|| WalkDir::new(&path).sort_by_file_name());
        let (itself, prefix) = (folder.is_none().then_some(Ok(path)), prefix.clone());
        let inside = folder.into_iter().flatten().filter_map(move |entry| match entry {
            Ok(entry) if !entry.file_type().is_file() => None,
            Ok(entry) => {
                Some(Ok(entry.path().strip_prefix(&prefix).unwrap_or(entry.path()).into()))
            }
            Err(error) => {
                let name = error.path().map(|path| path.display().to_string()).unwrap_or_default();
                Some(Err(unreadable(&name, &error.into())))
            }
        });
        itself.into_iter().chain(inside)
    })
}

struct Search<'a> {
    args: &'a Grep,
    matcher: &'a Matcher<'a>,
    select: Select<'a>,
    spans: Option<Spans<'a>>,
    /// Those that match the last line.
    members: Vec<usize>,
    has_near: bool,
    names_files: bool,
    painter: Painter,
    out: &'a mut dyn Write,
}

impl Search<'_> {
    /// Searches one file, and counts the lines selected.
    fn file(&mut self, path: &Path, hints: &mut Hints) -> Result<u64> {
        let Grep { common, reading, quiet, files_with_matches: lists, .. } = self.args;
        if self.args.prints_lines() {
            refuse_own_output(Some(path))?;
        }
        let mut input = reading.open(common, Some(path), hints)?;
        let (name, mut count) = (input.name().to_owned(), 0);
        let (mut counts, mut unseen) = (vec![0; self.matcher.count()], self.matcher.count());
        input.words(
            reading.split(Split::Lines),
            (Limit::Memory, common.limits().memory),
            |word| {
                let Some((origin, line)) = word else {
                    return Ok(self.out.flush().map(|()| true)?);
                };
                if self.line(origin, line).map_err(|failure| failure.at(origin))? {
                    count += 1;
                    for &member in &self.members {
                        unseen -= usize::from(counts[member] == 0);
                        counts[member] += 1;
                    }
                }
                let is_known = *quiet || *lists && (unseen == 0 || self.args.invert_match);
                Ok(!(is_known && count > 0))
            },
        )?;
        self.summarise(&name, count, &counts).map(|()| count)
    }

    /// Prints what `-l` or `-c` asks for, of a file in which so many lines were selected, in all and by each member.
    fn summarise(&mut self, file: &str, count: u64, counts: &[u64]) -> Result<()> {
        let (args, names) = (self.args, self.matcher.names());
        if args.quiet || args.prints_lines() {
            Ok(())
        } else if args.files_with_matches {
            let members = joined(names, (0..counts.len()).filter(|&member| counts[member] > 0));
            if count > 0 { self.print_summary(members.as_deref(), file, None) } else { Ok(()) }
        } else if let Some(names) = names.filter(|_| !args.invert_match) {
            let mut each = names.iter().zip(counts);
            each.try_for_each(|(name, &count)| self.print_summary(Some(name), file, Some(count)))
        } else {
            self.print_summary(names.map(|_| ""), file, Some(count))
        }
    }

    fn print_summary(
        &mut self,
        pattern: Option<&str>,
        file: &str,
        count: Option<u64>,
    ) -> Result<()> {
        let labels = Labels { record: None, pattern };
        if self.args.common.json {
            let row = count
                .map_or(json!({ "file": file }), |count| json!({ "file": file, "count": count }));
            return Ok(writeln!(self.out, "{}", labels.before(row))?);
        }
        labels.write(self.out)?;
        if self.names_files || count.is_none() {
            self.painter.write(self.out, Colour::File, file)?;
        }
        Ok(match count {
            Some(count) => writeln!(self.out, "{}{count}", if self.names_files { ":" } else { "" }),
            None => writeln!(self.out),
        }?)
    }

    /// Prints a line if that is due, and tells whether it is selected.
    fn line(&mut self, origin: Origin<'_>, line: &str) -> Result<bool> {
        let Self { args, matcher, spans, members, .. } = self;
        members.clear();
        (self.select)(line, members)?;
        let is_selected = members.is_empty() == args.invert_match;
        if !is_selected || !args.prints_lines() || args.only_matching && args.invert_match {
            return Ok(is_selected);
        }
        let mut search =
            |visit: Visit<'_>| spans.as_mut().map_or(Ok(()), |spans| spans(line, visit));
        // The spans of a whole line, or of one that is selected for having none.
        let mut whole = |visit: Visit<'_>| {
            members.iter().try_for_each(|&member| {
                let visit: Visit<'_> = &mut |found| visit(Found { member, ..found });
                match matcher.member(member) {
                    near if near.has_near() => near.captures_whole(line, visit),
                    _ => visit(Found::plain(0, line, &"")),
                }
            })
        };
        let each: Each<'_> =
            if args.line_regexp || args.invert_match { &mut whole } else { &mut search };
        let mut printer = Printer {
            args,
            origin,
            names_files: self.names_files,
            names: matcher.names(),
            painter: self.painter,
            has_edits: self.has_near,
            out: self.out,
        };
        match args.only_matching {
            true => each(&mut |found| printer.part(found))?,
            false => printer.line(line, members, each)?,
        }
        Ok(true)
    }
}
