//! `monexp grep`: the [`files`] to read, the [`search`] of one, and its [`output`].

mod files;
mod glob;
mod output;
mod search;

use crate::args::{Cli, Grep, Syntax};
use crate::failure::{Failure, Result, warn};
use crate::patterns::Patterns;
use crate::source::Source;
use crate::weights::Weights;
use clap::CommandFactory;
use files::Files;
use monexp::{ErrorKind, Tropical};
use search::Search;
use std::io::Write;
use std::path::PathBuf;
use std::process::ExitCode;

const AS_WRITTEN: &str = "`-F` searches for the text as it is written";

pub fn run(mut args: Grep, out: &mut dyn Write) -> Result<ExitCode> {
    if args.extended_regexp || args.fixed_strings {
        args.common.syntax = if args.fixed_strings { Syntax::Literal } else { Syntax::Posix };
    }
    if !(args.several.regexp.is_empty() && args.file.is_empty() && args.common.expr_file.is_empty())
    {
        args.files.splice(..0, args.common.first.take().map(PathBuf::from));
    } else if args.common.first.is_none() && args.no_filename {
        return print_help(out);
    } else if args.common.syntax.has_lines() {
        // As in grep, the lines of a pattern are alternatives.
        args.several.regexp.extend(args.common.first()?);
        args.common.first = None;
    }
    let args = &args;
    let weights = args.common.search_weights(args.matching.near.is_some(), Weights::Bool)?;
    let (mut patterns, _) = Patterns::read(&args.common, &args.several, &args.file, Vec::new())?;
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
    if args.most_lines() == 0 && !args.files_without_match {
        return Ok(ExitCode::FAILURE);
    }

    let (files, hints) = (Files::new(args)?, &mut patterns.hints(Some(&args.reading)));
    hints.wide_text = !args.no_messages && !args.skips_binary;
    let mut search = Search::new(args, &matcher, files.are_several(), out)?;
    let (mut found, mut failed) = (false, false);
    for file in files.each() {
        match file.and_then(|file| search.file(&file, hints)) {
            Ok(1..) if args.quiet => return Ok(ExitCode::SUCCESS),
            Ok(count) => found |= count > 0,
            Err(failure @ Failure::Output(_)) => return Err(failure),
            // As in grep, one bad file does not stop the others.
            Err(failure) => {
                failed = true;
                if !(args.no_messages && failure.is_unreadable()) {
                    search.flush()?;
                    failure.report();
                }
            }
        }
    }
    if !found && !failed && !args.quiet && !args.invert_match {
        search.flush()?;
        if has_gap {
            warn(
                "nothing was found, and a space or a `.` in an expression matches no symbol",
                AS_WRITTEN,
            );
        } else if args.reading.fasta && !args.common.dna {
            hints.mention_dna();
        }
    }
    Ok(ExitCode::from(if failed { 2 } else { u8::from(!found) }))
}

/// What `-h` does if there is nothing to search for.
fn print_help(out: &mut dyn Write) -> Result<ExitCode> {
    let mut command = Cli::command();
    command.build();
    let help = command.find_subcommand_mut("grep").expect("this is that command").render_help();
    Ok(write!(out, "{help}").map(|()| ExitCode::SUCCESS)?)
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
