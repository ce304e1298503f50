//! `monexp grep`.

use crate::args::Grep;
use crate::erased::compiled::Compiled;
use crate::failure::{Failure, Result};
use crate::weights::Weights;
use serde_json::json;
use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::ExitCode;

pub fn run(args: &Grep, out: &mut dyn Write) -> Result<ExitCode> {
    let weights = args.common.weights(None, Weights::Bool)?;
    let ([source], first) = args.common.sources([])?;
    let mut paths: Vec<PathBuf> =
        first.into_iter().map(PathBuf::from).chain(args.files.clone()).collect();
    paths.extend(paths.is_empty().then(|| "-".into()));
    let mut search =
        Search { args, compiled: source.compile(weights)?, names_files: paths.len() > 1, out };
    let (mut found, mut failed) = (false, false);
    for path in paths {
        match search.file(&path) {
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
    Ok(ExitCode::from(if failed { 2 } else { u8::from(!found) }))
}

struct Search<'a> {
    args: &'a Grep,
    compiled: Box<dyn Compiled>,
    names_files: bool,
    out: &'a mut dyn Write,
}

impl Search<'_> {
    /// Searches one file, and counts the lines selected.
    fn file(&mut self, path: &Path) -> Result<u64> {
        let Grep { common, count: counts, quiet, .. } = self.args;
        let mut input = common.open(Some(path))?;
        let (name, mut count) = (input.name.clone(), 0);
        input.lines(common.limits().memory, |first, lines| {
            for (number, line) in (first..).zip(lines) {
                let is_selected = self
                    .line(&name, number, line)
                    .map_err(|f| f.at(format_args!("{name}:{number}")))?;
                count += u64::from(is_selected);
            }
            self.out.flush()?;
            Ok(!(*quiet && count > 0))
        })?;
        match (*counts && !quiet, common.json, self.names_files) {
            (false, ..) => {}
            (_, true, _) => writeln!(self.out, "{}", json!({ "file": name, "count": count }))?,
            (_, _, true) => writeln!(self.out, "{name}:{count}")?,
            _ => writeln!(self.out, "{count}")?,
        }
        Ok(count)
    }

    fn line(&mut self, name: &str, number: u64, line: &str) -> Result<bool> {
        let args = self.args;
        let matches = if args.line_regexp {
            self.compiled.is_match(line)
        } else {
            self.compiled.contains(line)
        };
        let is_selected = matches? != args.invert_match;
        if !is_selected || args.count || args.quiet || args.only_matching && args.invert_match {
            return Ok(is_selected);
        }
        let mut parts = vec![line];
        if args.only_matching && !args.line_regexp {
            parts.clear();
            self.compiled.find(line, &mut |found| {
                parts.push(&line[found.span]);
                Ok(())
            })?;
        }
        for text in parts.into_iter().filter(|text| !(args.only_matching && text.is_empty())) {
            if args.common.json {
                writeln!(self.out, "{}", json!({ "file": name, "line": number, "text": text }))?;
                continue;
            }
            if self.names_files {
                write!(self.out, "{name}:")?;
            }
            if args.line_number {
                write!(self.out, "{number}:")?;
            }
            writeln!(self.out, "{text}")?;
        }
        Ok(true)
    }
}
