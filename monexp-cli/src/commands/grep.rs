//! `monexp grep`.

use super::grep_output::{Each, Printer};
use crate::args::{Grep, Syntax};
use crate::erased::compiled::Compiled;
use crate::erased::search::{Found, Searcher, Test, Visit};
use crate::failure::{Failure, Result, warn};
use crate::input::bytes::{refuse_own_output, unreadable};
use crate::input::hints::Hints;
use crate::input::words::{Origin, Split};
use crate::paint::{Colour, Painter};
use crate::source::Source;
use crate::weights::Weights;
use monexp::{ErrorKind, Limit};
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
    let (args, near) = (&args, args.matching.near.as_deref());
    let weights = args.common.search_weights(near.is_some(), Weights::Bool)?;
    let (mut source, paths) = operands(args)?;
    source.whole_words = args.word_regexp;
    let compiled =
        compile(&mut source, args, weights).map_err(|failure| match failure.remedy() {
            _ if failure.kind() != Some(ErrorKind::Syntax) || !source.looks_plain() => failure,
            Some(remedy) => {
                let both = format!("{AS_WRITTEN}; or {remedy}");
                failure.help(both)
            }
            None => failure.help(AS_WRITTEN),
        })?;
    let hints = &mut source.hints(Some(&args.reading));
    let has_folder = args.recursive && (paths.is_empty() || paths.iter().any(|path| path.is_dir()));
    let names_files = args.with_filename || paths.len() > 1 || has_folder;
    let painter = Painter::new(args.matching.color);
    let has_edits = compiled.has_near() && (painter.is_on || args.common.json);
    let is_near = near.map(|bound| compiled.contains_within(bound)).transpose()?;
    let prints_spans = !args.line_regexp
        && (args.only_matching
            || args.common.json && has_edits && !args.invert_match && args.prints_lines());
    let spans = match compiled
        .searcher(&near.map_or(monexp::Search::Leftmost, monexp::Search::Within), has_edits)
    {
        Err(failure) if prints_spans => return Err(failure),
        // A line is selected whether or not its spans can be told, as with a lazy repeat.
        spans => spans.ok(),
    };
    let mut search =
        Search { args, compiled: &*compiled, is_near, spans, names_files, painter, out };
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
    if !found
        && !failed
        && !args.quiet
        && !args.invert_match
        && source.looks_plain()
        && source.has_gap()
    {
        search.out.flush()?;
        warn(
            "nothing was found, and a space or a `.` in an expression matches no symbol",
            AS_WRITTEN,
        );
    }
    Ok(ExitCode::from(if failed { 2 } else { u8::from(!found) }))
}

/// A search prunes by its bound, but the weight of a whole line can do so only by a `max`. That makes the automaton larger, so it is
/// left out again if it passes a limit.
fn compile(source: &mut Source<'_>, args: &Grep, weights: Weights) -> Result<Box<dyn Compiled>> {
    let near = args.matching.near.as_deref();
    source.near = near.filter(|_| args.line_regexp).and_then(|most| most.parse().ok());
    if source.near.is_some()
        && let Ok(bounded) = source.compile(weights)
    {
        return Ok(bounded);
    }
    source.near = near.map(|_| f64::INFINITY);
    source.compile(weights)
}

impl Grep {
    fn prints_lines(&self) -> bool {
        !(self.count || self.quiet || self.files_with_matches)
    }
}

/// The expression and the paths. The first argument is a path if a flag gives the expression.
fn operands(args: &Grep) -> Result<(Source<'_>, Vec<PathBuf>)> {
    let (common, mut first) = (&args.common, args.common.first.clone());
    let mut lines: Vec<String> = args.regexp.iter().map(|text| format!("{text}\n")).collect();
    for path in &args.file {
        lines.push(common.pattern_file(path)?);
    }
    if lines.is_empty() && common.expr_file.is_empty() && common.syntax.has_lines() {
        lines.extend(first.take().map(|text| text + "\n"));
    }
    let (source, first) = match (&lines[..], &args.file[..]) {
        ([], _) => common.sources([]).map(|([source], mut first)| (source, first.pop()))?,
        ([_], [path]) => (common.source(lines.concat(), Some(path), true), first),
        _ => (common.source(lines.concat(), None, true), first),
    };
    Ok((source, first.into_iter().map(PathBuf::from).chain(args.files.clone()).collect()))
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
    compiled: &'a dyn Compiled,
    /// With `--near`, whether a line holds a match.
    is_near: Option<Test<'a>>,
    spans: Option<Box<dyn Searcher + 'a>>,
    names_files: bool,
    painter: Painter,
    out: &'a mut dyn Write,
}

impl Search<'_> {
    /// Searches one file, and counts the lines selected.
    fn file(&mut self, path: &Path, hints: &mut Hints) -> Result<u64> {
        let Grep { common, reading, count: counts, quiet, files_with_matches: lists, .. } =
            self.args;
        if self.args.prints_lines() {
            refuse_own_output(Some(path))?;
        }
        let mut input = reading.open(common, Some(path), hints)?;
        let (name, mut count) = (input.name().to_owned(), 0);
        input.words(
            reading.split(Split::Lines),
            (Limit::Memory, common.limits().memory),
            |word| {
                match word {
                    Some((origin, line)) => {
                        count += u64::from(self.line(origin, line).map_err(|f| f.at(origin))?)
                    }
                    None => self.out.flush()?,
                }
                Ok(!((*quiet || *lists) && count > 0))
            },
        )?;
        match (common.json, self.names_files) {
            _ if *quiet || *lists && count == 0 || !lists && !counts => return Ok(count),
            (true, _) if *lists => write!(self.out, "{}", json!({ "file": name }))?,
            _ if *lists => self.painter.write(self.out, Colour::File, name)?,
            (true, _) => write!(self.out, "{}", json!({ "file": name, "count": count }))?,
            (_, true) => self
                .painter
                .write(self.out, Colour::File, name)
                .and_then(|()| write!(self.out, ":{count}"))?,
            _ => write!(self.out, "{count}")?,
        }
        Ok(writeln!(self.out).map(|()| count)?)
    }

    fn line(&mut self, origin: Origin<'_>, line: &str) -> Result<bool> {
        let (args, mut spans) = (self.args, self.spans.take());
        let mut search =
            |visit: Visit<'_>| spans.as_mut().map_or(Ok(()), |spans| spans.feed(line, true, visit));
        let selected = self.matches(line).and_then(|matches| {
            let is_selected = matches != args.invert_match;
            let is_silent = !args.prints_lines() || args.only_matching && args.invert_match;
            // The spans of a whole line, or of one that is selected for having none.
            let mut whole = |visit: Visit<'_>| match self.compiled.has_near() {
                _ if args.invert_match => Ok(()),
                true => self.compiled.captures_whole(line, visit),
                false => visit(Found {
                    origin: 0,
                    span: 0..line.len(),
                    text: line,
                    weight: &"",
                    groups: &[],
                    edits: &[],
                }),
            };
            let each: Each<'_> =
                if args.line_regexp || args.invert_match { &mut whole } else { &mut search };
            let mut printer = Printer {
                args,
                origin,
                names_files: self.names_files,
                painter: self.painter,
                has_edits: self.compiled.has_near(),
                out: self.out,
            };
            match args.only_matching {
                _ if !is_selected || is_silent => {}
                true => each(&mut |found| printer.part(found))?,
                false => printer.line(line, each)?,
            }
            Ok(is_selected)
        });
        self.spans = spans;
        selected
    }

    fn matches(&self, line: &str) -> Result<bool> {
        Ok(match (&self.args.matching.near, self.args.line_regexp) {
            (None, true) => self.compiled.is_match(line)?,
            (_, false) if let Some(is_near) = &self.is_near => is_near(line)?,
            (_, false) => self.compiled.contains(line)?,
            (Some(most), true) => {
                // Costs count to nine decimal places, as they do in the library's searches.
                let number = |text: &str| (text.parse().unwrap_or(f64::NAN) * 1e9).round();
                let cost = number(&self.compiled.weight(line)?);
                cost.is_finite() && cost <= number(most)
            }
        })
    }
}
